"""Stock status against MSY levels."""

from collections.abc import Mapping

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from guiapp.figures.parts import colour_of, columns_for, procedure_key
from guiapp.plots.figure import Figure, Plot, Row
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.widgets import theme
from simcore.language import QT_TR_NOOP, tr
from simcore.performance.comparison import Spread
from simcore.study.base import span_text
from simcore.study.management import shown_name
from simcore.study.study import Study

_QUADRANTS = {
    QT_TR_NOOP("Neither"): "#009E73",
    QT_TR_NOOP("Overfishing only"): "#E69F00",
    QT_TR_NOOP("Overfished only"): "#F0E442",
    QT_TR_NOOP("Both"): "#CC3311",
}


def _caveat(study: Study, spreads: Mapping[str, Spread]) -> str:
    bound = any(spread.kobe.at_bound for spread in spreads.values())
    own = tr("MSY is each future's own, and may differ from the study's reference points.")
    at_bound = tr(" In some futures MSY is at the highest harvest allowed.")
    return f" {own}" * bool(study.reference_points) + at_bound * bound


def kobe_plot(study: Study, spreads: Mapping[str, Spread]) -> Figure:
    start = len(study.past_years) - study.has_history
    paths = np.vstack([spread.kobe.path[start:] for spread in spreads.values()])
    finals = np.vstack([spread.kobe.final for spread in spreads.values()])
    limits = np.nanmax([[2, 2], *paths, np.nanpercentile(finals, 90, axis=0)], axis=0)
    right, top = (1.08 * limits).tolist()
    sketch, spots = Sketch(), []
    areas = ((1, 0, right - 1, 1), (1, 1, right - 1, top - 1), (0, 0, 1, 1), (0, 1, 1, top - 1))
    for area, colour in zip(areas, _QUADRANTS.values(), strict=True):
        sketch.boxes.append((QRectF(*area), theme.tint(QColor(colour), 0.2), ""))
    data: list[Row] = [["cmp", "kind", "year", "SSB / SSB at MSY", "F / F at MSY"]]
    for name, spread in spreads.items():
        cloud = spread.kobe.final[:: len(spreads)]
        for x, y in cloud:
            sketch.dot(x, y, theme.translucent(colour_of(study, name), 0.35), 1.8)
        data += [[name, "one future", study.years[-1], *point] for point in cloud]
    for name, spread in spreads.items():
        path = spread.kobe.path[start:]
        sketch.line(path[:, 0], path[:, 1], theme.procedure_pen(study.procedure(name).colour, 1.6))
        sketch.dot(path[-1, 0], path[-1, 1], colour_of(study, name), 5.5)
        for year, (x, y) in zip(study.years[start:], path, strict=True):
            spots.append(Spot(x, y, f"{shown_name(name)}, {year}: {x:.2f}, {y:.2f}"))
            data.append([name, "median", year, x, y])
    beyond = np.mean((finals > [right, top]).any(axis=1))
    caption = tr(
        "Lines follow the medians from {} to the large dots of {}. Small dots are single futures "
        "then; {:.0%} lie off the plot."
    ).format(study.years[start], study.years[-1], beyond)
    plot = Plot(
        "",
        sketch,
        (0, right),
        (0, top),
        tr("Spawning biomass / its level at MSY"),
        tr("Mean F at ages {} / its level at MSY").format(span_text(study.fbar_ages)),
        spots=spots,
    )
    return Figure(
        tr("Kobe plot"),
        [plot],
        data,
        caption + _caveat(study, spreads),
        procedure_key(study, spreads),
    )


def kobe_chances(study: Study, spreads: Mapping[str, Spread]) -> Figure:
    years, plots = np.array(study.projected_years, dtype=np.float64), []
    colours = [theme.tint(QColor(each), 0.75) for each in _QUADRANTS.values()]
    data: list[Row] = [["cmp", "year", *_QUADRANTS]]
    for name, spread in spreads.items():
        chances, sketch = spread.kobe.quadrants[-len(years) :], Sketch()
        tops = chances.cumsum(axis=1)
        for place, colour in enumerate(colours):
            sketch.band(years, tops[:, place] - chances[:, place], tops[:, place], colour)
        span = (years[0], max(years[-1], years[0] + 1))
        plots.append(
            Plot(shown_name(name), sketch, span, (0, 1.02), x_is_years=True, shares=(False, True))
        )
        data += [[name, int(year), *row] for year, row in zip(years, chances, strict=True)]
    caption = tr(
        "The chance of each state. Overfished is spawning biomass below its level at MSY; "
        "overfishing is fishing mortality above its own."
    )
    legend = [
        LegendEntry(tr(text), fill=fill) for text, fill in zip(_QUADRANTS, colours, strict=True)
    ]
    return Figure(
        tr("Kobe probabilities"),
        plots,
        data,
        caption + _caveat(study, spreads),
        legend,
        columns_for(len(plots)),
    )
