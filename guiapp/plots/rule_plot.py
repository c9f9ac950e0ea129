"""The control rule: TAC against the indicator."""

import numpy as np
import pyqtgraph as pg

from guiapp.plots.chart import Chart, Sketch, padded
from guiapp.widgets import theme
from guiapp.widgets.text import tooltip
from simcore.performance.control_rule import control_rule
from simcore.study.management import Procedure
from simcore.study.study import Study

_USUAL_RIGHT_END = 1.2


class RulePlot(pg.GraphicsView):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.chart = Chart(x_is_years=False)
        self.setCentralItem(self.chart)
        self.setMinimumHeight(150)
        self.setToolTip(
            tooltip(
                self.tr(
                    "The TAC that the rule asks for at each level of the index, before the limits "
                    "on change. Thin lines are the other ticked procedures."
                )
            )
        )

    def show_rule(self, study: Study, procedure: Procedure, hold: bool) -> None:
        """Draw the procedure over the other ticked ones. With `hold`, the axes stay as they are."""
        self.setBackground(theme.background())
        marks = [(procedure.parameters[name], name) for name in procedure.family.marks]
        right = max([_USUAL_RIGHT_END, *(1.25 * value for value, _ in marks)])
        indicator = np.linspace(0, self.chart.x_range[1] if hold else right, 241)

        sketch, highest = Sketch(marks=marks), study.recent_tac
        others = [study.procedure(name) for name in study.run.procedures if name != procedure.name]
        for each in (*others, procedure):
            tac = control_rule(study, each, indicator)
            sketch.line(
                indicator, tac, theme.procedure_pen(each.colour, 2.6 if each is procedure else 1.1)
            )
            highest = max(highest, float(tac.max()))

        name = procedure.indicator or next((item.name for item in study.indicators), None)
        self.chart.title.set_text(
            self.tr("TAC ({}) before limits on change").format(study.units.biomass)
        )
        self.chart.x_label.set_text(study.indicator(name).label if name else self.tr("Index"))
        if not hold:
            self.chart.restyle()
            self.chart.set_ranges((0, right), padded(0, highest))
        self.chart.draw(sketch)
