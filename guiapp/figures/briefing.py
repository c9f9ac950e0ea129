"""The pictures beside a briefing's figures."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPen

from guiapp.figures import briefing_words as words
from guiapp.figures.parts import colour_of
from guiapp.plots.chart import padded
from guiapp.plots.figure import Figure, Plot, fitted
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.plots.thresholds import draw_points
from guiapp.widgets import theme
from simcore.editing.briefings import plain_name
from simcore.language import tr
from simcore.performance.brief import Brief
from simcore.performance.point_lines import PointLine
from simcore.projection.points import agreed_value
from simcore.study.briefed import DRAWN, HEADINGS, Gauge, gauge_of, gauges_of, limit_of
from simcore.study.briefing import Role
from simcore.study.study import Study

_YEARS_OF_HISTORY = 12
_BAND_OPACITY = 0.16
_THIN = 0.9


def _no_fishing_pen() -> QPen:
    return QPen(theme.ink(0.5), 1.6, Qt.PenStyle.DotLine)


def _title(study: Study, gauge: Gauge) -> str:
    unit = "" if gauge.point or gauge.reference else study.quantity(gauge.quantity).unit
    return words.gauge_text(study, gauge) + f" ({unit})" * bool(unit)


def _mark_figures(sketch: Sketch, brief: Brief, gauge: Gauge) -> list[float]:
    """Shade the years that each figure is about, and put the figures there as dots."""
    values = []
    for role in DRAWN:
        statistic = brief.figures[role]
        if gauge_of(statistic) != gauge:
            continue
        first, last = statistic.years
        years = np.array([first - 0.5, last + 0.5])
        sketch.zones.append((years, np.full(2, -np.inf), np.full(2, np.inf), theme.ink(0.06)))
        for option in brief.options if statistic.reducer == "mean" else ():
            values.append(brief.reading(option, role).figure.value)
            sketch.dot((first + last) / 2, values[-1], colour_of(brief.study, option), 5)
    return values


def path_plot(brief: Brief, gauge: Gauge, chosen: str) -> Plot:
    """Draw each option's typical future, and the range of the chosen one's.

    The scale does not depend on which is chosen.
    """
    study, limit, sketch = brief.study, limit_of(brief.study), Sketch()
    years = np.array(study.years, dtype=np.float64)
    join = len(study.past_years) - 1
    past, ahead = slice(max(join - _YEARS_OF_HISTORY, 0), join + 1), slice(join, None)
    paths = {each: brief.key_figures(each).paths[gauge] for each in brief.options}
    heights = [*_mark_figures(sketch, brief, gauge), *paths[chosen][past, 0]]
    heights += [value for path in paths.values() for value in path[ahead, 2]]
    if limit and limit.gauge == gauge:
        heights.append(limit.level * (agreed_value(study, limit.of) if limit.of else 1))
        line = PointLine(words.limit_name(limit), "limit", (heights[-1],))
        draw_points(sketch, "SSB", [line], years)
    fill = theme.translucent(colour_of(study, chosen), _BAND_OPACITY)
    sketch.band(years[ahead], paths[chosen][ahead, 1], paths[chosen][ahead, 2], fill)
    sketch.line(years[past], paths[chosen][past, 0], QPen(theme.ink(0.85), 1.6))
    is_of_stock = gauge not in (gauge_of(brief.figures[role]) for role in DRAWN[:2])
    if is_of_stock and brief.no_fishing and brief.no_fishing.key_figures:
        unfished = brief.no_fishing.key_figures.paths[gauge][ahead, 0]
        sketch.line(years[ahead], unfished, _no_fishing_pen())
        heights.append(np.nanmax(unfished))
    for option in sorted(brief.options, key=chosen.__eq__):
        pen = theme.procedure_pen(study.procedure(option).colour, 3 if option == chosen else 2)
        sketch.line(years[ahead], paths[option][ahead, 0], pen)
        if is_of_stock:
            sketch.line(years[ahead], paths[option][ahead, 1], QPen(pen.color(), _THIN))
    x_range = years[past][0], years[-1] + 0.5
    scale = padded(0, np.nanmax(heights))
    return Plot(_title(study, gauge), sketch, x_range, scale, x_is_years=True)


def trade_off_plot(brief: Brief, across: Role, up: Role) -> Plot:
    study, sketch, spots = brief.study, Sketch(), []
    for option in brief.options:
        x, y = (brief.reading(option, role).figure.value for role in (across, up))
        sketch.dot(x, y, colour_of(study, option), 7)
        sketch.names.append((x, y, plain_name(study, option)))
        spots.append(Spot(x, y, plain_name(study, option), option))

    def axis(role: Role, values: list[float]) -> tuple[str, tuple[float, float]]:
        statistic, (low, high) = brief.figures[role], fitted(values)
        unit = words.with_unit(study, statistic, "").strip()
        margin = 0.15 * (high - low)
        label = tr(HEADINGS[role]) + f" ({unit})" * bool(unit)
        return label, (max(low - margin, -0.04 * high), high + margin)

    (x_label, x_range), (title, y_range) = (
        axis(across, [each.x for each in spots]),
        axis(up, [each.y for each in spots]),
    )
    shares = False, brief.figures[up].is_share
    return Plot(title, sketch, x_range, y_range, x_label, shares=shares, spots=spots)


def options_key(brief: Brief) -> list[LegendEntry]:
    study = brief.study
    return [
        LegendEntry(plain_name(study, each), theme.procedure_pen(study.procedure(each).colour, 2.6))
        for each in brief.options
    ]


def briefing_figure(brief: Brief, chosen: str, columns: int = 1) -> Figure:
    study = brief.study
    band = tr("9 futures in 10, under {}").format(words.quoted(study, chosen))
    legend = [
        *options_key(brief),
        *[LegendEntry(tr("No fishing"), _no_fishing_pen())] * bool(brief.no_fishing),
        LegendEntry(tr("A poor future, 1 in 20"), QPen(theme.ink(0.7), _THIN)),
        LegendEntry(band, fill=theme.translucent(colour_of(study, chosen), 2 * _BAND_OPACITY)),
    ]
    caption = tr(
        "Thick lines are the middle future of each year; any one future is rougher. Dots are the "
        "table's figures, for the shaded years."
    )
    plots = [path_plot(brief, gauge, chosen) for gauge in gauges_of(study)]
    return Figure(tr("The options"), plots, [], caption, legend, columns)
