"""A model's first projection, and the picture of each finding in it."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPen

from guiapp.figures import fits, points, stock
from guiapp.plots.envelope_sketch import quantity_title
from guiapp.plots.figure import Figure, Plot, Row
from guiapp.plots.legend import LegendEntry
from guiapp.plots.sketch import Sketch
from guiapp.widgets import theme
from simcore.diagnostics.findings import Finding, shown
from simcore.diagnostics.first_projection import FirstProjection
from simcore.language import tr
from simcore.study.quantities import HARVEST_RATE, RECRUITMENT, SPAWNING_BIOMASS

_PAST_NEAR_A_JUMP, _FUTURE_NEAR_A_JUMP = 15, 6


def _pens() -> dict[str, QPen]:
    return {
        "past": QPen(theme.ink(0.85), 1.8),
        "recent catch": QPen(theme.procedure_colour(0), 2),
        "no catch": QPen(theme.procedure_colour(1), 1.6, Qt.PenStyle.DashLine),
    }


def _plot(look: FirstProjection, name: str, close_up: bool, data: list[Row]) -> Plot:
    """Draw one quantity's past and futures, and add what is drawn to `data`."""
    study, sketch, pens = look.study, Sketch(), _pens()
    before = study.past_years[-_PAST_NEAR_A_JUMP if close_up else 0 :]
    after = study.projected_years[: _FUTURE_NEAR_A_JUMP if close_up else None]
    is_index, fished = name in look.model.surveys, look.fished[name][: len(after)]
    past = study.observations.series(name, before) if is_index else look.past[name][:, 1]
    lines = {
        "past": (before, past[-len(before) :]),
        "recent catch": (after, fished[:, 1]),
        "no catch": (after, look.unfished[name][: len(after), 1]),
    }
    ground = theme.translucent(theme.procedure_colour(0), 0.15)
    sketch.band(np.array(after, dtype=np.float64), fished[:, 0], fished[:, 2], ground)
    spots = []
    for key, (years, values) in lines.items():
        sketch.series(np.array(years, dtype=np.float64), values, pens[key])
        spots += stock.value_spots(years, values)
        data += [[name, key, *each] for each in zip(years, values.tolist(), strict=True)]
    if is_index or close_up:
        for year, value in zip(*lines["past"], strict=True):
            sketch.dot(year, value, theme.ink(0.85), 2.2)
    sketch.marks.append((after[0] - 0.5, ""))
    # The scale follows the medians, which a wide band would flatten.
    drawn = 1.2 * np.concatenate([values for _, values in lines.values()])
    title = quantity_title(study.quantity(name), None)
    return stock.yearly_plot(title, sketch, range(before[0], after[-1] + 1), drawn, spots)


def first_projection_figure(look: FirstProjection, finding: Finding | None) -> Figure | str:
    study, model = look.study, look.model
    if finding is None:
        names = [SPAWNING_BIOMASS, RECRUITMENT, HARVEST_RATE, *list(model.surveys)[:1]]
        charts = [(name, False) for name in names]
    elif finding.kind == "msy":
        return points.msy_figure(study, model, look.points)
    elif finding.kind == "retrospective":
        return fits.retrospective_figure(study, model, look.vpa)
    elif finding.kind == "growth":
        charts = [(SPAWNING_BIOMASS, False), (RECRUITMENT, False)]
    else:
        charts = [(finding.quantity, False), (finding.quantity, True)]
    data: list[Row] = [["quantity", "series", "year", "median"]]
    plots, pens = [_plot(look, name, close_up, data) for name, close_up in charts], _pens()
    labels = (
        tr("Past"),
        tr("Recent catch ({} {})").format(shown(look.catch), study.units.biomass),
        tr("No catch"),
    )
    legend = [LegendEntry(*each) for each in zip(labels, pens.values(), strict=True)]
    caption = tr("Lines are medians. The band holds 90% of the futures under the recent catch.")
    title = tr("first projection of {}").format(model.name)
    return Figure(title, plots, list(dict.fromkeys(map(tuple, data))), caption, legend, columns=2)
