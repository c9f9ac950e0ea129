"""The control rule: TAC against the indicator."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from guiapp.plots.chart import Chart, padded
from guiapp.plots.pointer import Pointer, Spot
from guiapp.plots.rule_axes import answer_title, signal_title
from guiapp.plots.sketch import Sketch
from guiapp.widgets import theme
from guiapp.widgets.text import short, tooltip
from simcore.language import tr
from simcore.procedures.family import F_AXIS, SPAWNERS_AXIS
from simcore.procedures.parameters import Parameter, Unit
from simcore.projection.points import agreed_value
from simcore.study.management import Procedure
from simcore.study.point_checks import points_used
from simcore.study.quantities import SPAWNING_BIOMASS
from simcore.study.study import Study
from simcore.tuning.control_rule import control_rule, handle_position, levels_of, signal_range


def _shares_axes(study: Study, other: Procedure, shown: Procedure) -> bool:
    """A rule that ignores the data is a level line on any plot of the TAC."""
    ours, theirs = shown.family.plot, other.family.plot
    if other is shown or theirs.y_label != ours.y_label:
        return False
    is_level = other.family.ignores_indices and theirs.x_label != SPAWNERS_AXIS
    return is_level or signal_title(study, other) == signal_title(study, shown)


def _named(procedure: Procedure, parameter: Parameter) -> str:
    """Name a level after its reference point, or else after the parameter."""
    point, times = procedure.references.get(parameter.name), procedure.parameters[parameter.name]
    if point is None:
        return parameter.symbol or tr(parameter.label)
    return point if times == 1 else f"{short(times)} × {point}"


def _marks(study: Study, procedure: Procedure) -> list[tuple[float, str]]:
    """Return the levels that shape the rule, and any others of the stock that it reads."""
    plot, levels = procedure.family.plot, levels_of(study, procedure)
    of_stock = plot.x_label == SPAWNERS_AXIS
    marks = {
        _named(procedure, each): levels[each.name]
        for each in study.parameters_of(procedure.replace(references={}))
        if each.name in plot.marks or (of_stock and each.unit is Unit.BIOMASS)
        if each.name in levels and (levels[each.name] or not of_stock)
    }
    if of_stock:
        for name in sorted(points_used(study, procedure) - set(procedure.references.values())):
            if study.root_of(name).quantity == SPAWNING_BIOMASS:
                marks[name] = agreed_value(study, name)
    return sorted((level, name) for name, level in marks.items())


class RulePlot(pg.GraphicsView):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)  # it answers to no key
        self.chart = Chart(x_is_years=False)
        self.setCentralItem(self.chart)
        self.setMinimumHeight(150)
        self.handles: list[Spot] = []
        self.pointer = Pointer(self, lambda: [(self.chart, spot) for spot in self.handles])
        self.setToolTip(
            tooltip(
                tr(
                    "What the rule asks for at each level of its main signal, before the limits "
                    "on change. Thin lines are other ticked procedures of its kind. Drag a dot to "
                    "move it."
                )
            )
        )

    def show_rule(self, study: Study, procedure: Procedure, hold: bool) -> None:
        """Draw the procedure over the other ticked ones. With `hold`, the axes stay as they are."""
        self.setBackground(theme.background())
        plot = procedure.family.plot
        marks, x_range = _marks(study, procedure), signal_range(study, procedure)
        signal = np.linspace(*(self.chart.x_range if hold else x_range), 241)

        sketch, highest = Sketch(marks=marks), 0.0 if plot.y_label else study.recent_tac
        others = [
            each
            for each in map(study.procedure, study.run.procedures)
            if _shares_axes(study, each, procedure)
        ]
        for each in (*others, procedure):
            curve = control_rule(study, each, signal)
            sketch.line(
                signal, curve, theme.procedure_pen(each.colour, 2.6 if each is procedure else 1.1)
            )
            highest = max(highest, float(np.nan_to_num(curve).max()))
        self.handles = [
            Spot(*handle_position(study, procedure, each), key=each) for each in plot.handles
        ]
        for spot in self.handles:
            sketch.dot(spot.x, spot.y, theme.procedure_colour(procedure.colour), 6)
            sketch.dot(spot.x, spot.y, theme.background(), 3.5)

        self.chart.title.set_text(answer_title(study, procedure))
        self.chart.x_label.set_text(signal_title(study, procedure))
        if not hold:
            self.chart.restyle()
            # A ramp's top is its highest point, and needs room above it to be dragged into.
            room = 1.3 if plot.y_label == F_AXIS else 1
            self.chart.set_ranges(x_range, padded(0, room * highest))
        self.chart.draw(sketch)
