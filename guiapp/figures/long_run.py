"""Long-run yield, spawning biomass and risk against F, from which FMSY and Fp05 are read."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPen

from guiapp.figures.figure import Figure, Plot, Row
from guiapp.plots.chart import padded
from guiapp.plots.legend import LegendEntry
from guiapp.plots.sketch import Sketch, Threshold
from guiapp.plots.thresholds import draw_points
from guiapp.widgets import theme
from guiapp.widgets.text import rounded
from simcore.diagnostics.stochastic_msy import ACCEPTED_RISK, StochasticMsy
from simcore.language import tr
from simcore.projection.points import agreed_value
from simcore.statistics.point_lines import PointLine
from simcore.study.quantities import FBAR, SPAWNING_BIOMASS
from simcore.study.study import Study

_HIGHEST_RISK_SHOWN = 0.5


def _marks(found: StochasticMsy, *names: str) -> list[tuple[float, str]]:
    return [
        (value, f"{name.removesuffix('_stochastic')} = {rounded(value)}")
        for name in names
        if (value := found.points[name]) is not None
    ]


def _data(found: StochasticMsy) -> list[Row]:
    columns = [
        f"{name}_p{percentile}"
        for name in (found.yield_quantity, SPAWNING_BIOMASS)
        for percentile in (5, 50, 95)
    ]
    rows: list[Row] = [["trigger", FBAR, *columns, "risk"]]
    for trigger, run in ((None, found.constant), (found.trigger, found.triggered)):
        if run is not None:
            figures = np.column_stack([run.fbar, run.yields, run.spawners]).tolist()
            risks = [None] * len(figures) if run.risk is None else run.risk.tolist()
            rows += [[trigger, *row, risk] for row, risk in zip(figures, risks, strict=True)]
    return [*rows, [], *([name, value] for name, value in found.points.items())]


def long_run_figure(study: Study, model: str, found: StochasticMsy) -> Figure:
    run, colour = found.constant, theme.procedure_colour(0)
    solid, band = QPen(colour, 2), theme.translucent(colour, 0.16)
    dashed = QPen(theme.procedure_colour(1), 2, Qt.PenStyle.DashLine)
    runs = [(run, solid), *([(found.triggered, dashed)] if found.triggered else [])]
    across = (0, float(run.fbar[-1]))
    axis, plots = study.quantity(FBAR).title, []
    for name, values in ((found.yield_quantity, run.yields), (SPAWNING_BIOMASS, run.spawners)):
        sketch = Sketch()
        sketch.band(run.fbar, values[:, 0], values[:, 2], band)
        sketch.line(run.fbar, values[:, 1], solid)
        # The scale follows the median, which a wide band would flatten.
        highest = min(1.25 * values.max(), 2 * values[:, 1].max())
        title = tr("In the long run: {}").format(study.quantity(name).title)
        plots.append(Plot(title, sketch, across, padded(0, highest), axis))
    plots[0].wide = found.limit is not None
    plots[0].sketch.marks = _marks(found, "FMSY_lower", "FMSY_stochastic", "FMSY_upper")
    plots[1].sketch.marks = _marks(found, "FMSY_stochastic")
    levels = [
        PointLine(name, study.reference_point(name).role, (agreed_value(study, name),))
        for name in filter(None, (found.limit, found.trigger))
    ]
    draw_points(plots[1].sketch, SPAWNING_BIOMASS, levels, np.array(across))
    legend = [
        LegendEntry(tr("At a constant F"), solid),
        LegendEntry(tr("90% of the years"), fill=theme.tint(colour, 0.16)),
    ]
    if found.limit:
        risk = Sketch(marks=_marks(found, "FMSY_stochastic", "Fp05"))
        reach = (0, max(float(each.fbar[-1]) for each, _ in runs))
        accepted = np.full(2, ACCEPTED_RISK)
        key = tr("{:.0%}").format(ACCEPTED_RISK)
        risk.thresholds.append(
            Threshold(np.array(reach), accepted, key, theme.signal_colour("bad"))
        )
        for each, pen in runs:
            assert each.risk is not None
            risk.line(each.fbar, each.risk, pen)
        title, shown = tr("Share of years below {}").format(found.limit), _HIGHEST_RISK_SHOWN
        plots.append(Plot(title, risk, reach, padded(0, shown), axis, shares=(False, True)))
    if found.triggered:
        legend.append(LegendEntry(tr("With F cut below {}").format(found.trigger), dashed))
    title = tr("stochastic FMSY of {}").format(model)
    return Figure(title, plots, _data(found), " ".join(found.notes), legend, columns=2)
