"""The stock before and after an update, and the new years against the old projection."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPen

from guiapp.figures.figure import Figure, Plot, Row
from guiapp.plots.chart import padded
from guiapp.plots.envelope_sketch import quantity_title
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.widgets import theme
from guiapp.widgets.text import rounded
from simcore.advice.exceptional import DataCheck
from simcore.language import tr
from simcore.statistics.summaries import interval_columns
from simcore.updating.changes import INTERVAL, Changes

_YEARS_BACK, _YEARS_AHEAD = 15, 3


def _pens() -> tuple[QPen, QPen]:
    return QPen(theme.ink(0.45), 3.5, Qt.PenStyle.DotLine), QPen(theme.ink(0.9), 1.5)


def _plot(changes: Changes, check: DataCheck) -> Plot:
    old, name, sketch = changes.old, check.quantity, Sketch()
    first = max(old.years[0], old.projection[0] - _YEARS_BACK)
    years = np.arange(first, changes.new.projection[0] + _YEARS_AHEAD)
    ahead = np.array([year for year in check.years if year <= years[-1]], dtype=np.float64)
    lower, upper = (check.summaries[: len(ahead), each] for each in interval_columns(INTERVAL))
    # Each year's interval is a block, so that a dot in the first year lies inside it.
    edges = (ahead[:, None] + [-0.5, 0.5]).ravel()
    sketch.band(edges, lower.repeat(2), upper.repeat(2), theme.ink(0.14))
    series = [table.series(name, years) for table in (changes.before, changes.after)]
    for values, pen in zip(series, _pens(), strict=True):
        known = ~np.isnan(values)
        sketch.line(years[known].astype(np.float64), values[known], pen)
    flags = check.flags(INTERVAL)
    for flag in flags:
        colour = theme.signal_colour("bad" if flag.outside else "good")
        sketch.dot(flag.year, flag.observed, colour, 5.5 if flag.outside else 4)
    return Plot(
        "✘ " * any(flag.outside for flag in flags) + quantity_title(old.quantity(name), None),
        sketch,
        (first, years[-1] + 0.5),
        padded(0, 1.05 * np.nanmax(np.r_[series[0], series[1], upper, 1e-9])),
        x_is_years=True,
        spots=[Spot(flag.year, flag.observed, rounded(flag.observed)) for flag in flags],
    )


def update_figure(changes: Changes) -> Figure:
    data: list[Row] = [["quantity", "year", "new", "lower", "upper"]]
    data += [
        [flag.quantity, flag.year, flag.observed, flag.lower, flag.upper]
        for check in changes.checks
        for flag in check.flags(INTERVAL)
    ]
    before, after = _pens()
    return Figure(
        tr("what the update changes"),
        [_plot(changes, check) for check in changes.checks],
        data,
        tr(
            "The intervals are the old reference set's, given the real catches; later years follow "
            "the first ticked procedure. New indices are drawn on their old scale."
        ),
        [
            LegendEntry(tr("Before"), pen=before),
            LegendEntry(tr("After"), pen=after),
            LegendEntry(tr("Projected {}% interval").format(INTERVAL), fill=theme.ink(0.14)),
            LegendEntry(tr("New, and within it"), fill=theme.signal_colour("good")),
            LegendEntry(tr("✘ Outside it"), fill=theme.signal_colour("bad")),
        ],
        columns=2,
    )
