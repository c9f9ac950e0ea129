"""Every procedure on one set of axes: trajectories, distributions and a spider plot."""

from collections.abc import Mapping, Sequence

import numpy as np
from PySide6.QtGui import QPen

from guiapp.figures.figure import Figure, Plot, Row, fitted
from guiapp.figures.parts import colour_of, columns_for, headline, procedure_key
from guiapp.plots.chart import padded
from guiapp.plots.envelope_sketch import quantity_title
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.study_widgets.values import shown
from guiapp.widgets import theme
from simcore.language import tr
from simcore.statistics.comparison import Spread, scaled_scores
from simcore.statistics.evaluation import Evaluation
from simcore.statistics.outcome import Outcome
from simcore.statistics.summaries import MEDIAN, PERCENTILES, interval_columns
from simcore.study.management import shown_name
from simcore.study.performance import Statistic
from simcore.study.study import Study

_COLUMNS = ("quantity", "year", "percentile", "value")
_Lines = Mapping[str, tuple[Outcome, QPen]]


def _trajectories(study: Study, lines: _Lines, interval: int) -> tuple[list[Plot], list[Row]]:
    """Draw medians beside lower percentiles, with a row for each of the study's usual plots."""
    lower, display = interval_columns(interval)[0], study.display
    ahead = slice(len(study.past_years) - 1, None)
    years = np.array(study.years[ahead], dtype=np.float64)
    relative = display.references[0] if display.relative and display.references else None
    plots, data = list[Plot](), list[Row]()
    for quantity in (study.quantity(name) for name in display.plots):
        reference = relative if quantity.is_biomass else None
        title = quantity_title(quantity, reference)
        drawn = {
            name: outcome.envelopes[quantity.name, reference].summaries[ahead]
            for name, (outcome, _) in lines.items()
        }
        values = [0, *np.ravel([each[:, [lower, MEDIAN]] for each in drawn.values()])]
        ranges = (years[0], years[-1]), padded(np.nanmin(values), np.nanmax(values))
        for column, words in (
            (MEDIAN, tr("Median")),
            (lower, tr("{:g}th percentile").format(PERCENTILES[lower])),
        ):
            sketch = Sketch()
            for name, summaries in drawn.items():
                sketch.series(years, summaries[:, column], lines[name][1])
                data += [
                    [name, title, int(year), PERCENTILES[column], value]
                    for year, value in zip(years, summaries[:, column], strict=True)
                ]
            plots.append(Plot(title, sketch, *ranges, y_label=words, x_is_years=True))
    return plots, data


def trajectories_by_procedure(evaluation: Evaluation, interval: int) -> Figure:
    study = evaluation.study
    lines = {
        name: (outcome, theme.procedure_pen(study.procedure(name).colour))
        for name, outcome in evaluation.outcomes.items()
    }
    plots, rows = _trajectories(study, lines, interval)
    data = [["cmp", *_COLUMNS], *rows]
    return Figure(
        tr("trajectories"),
        plots,
        data,
        tr("Each row shares a scale."),
        procedure_key(study, lines),
        2,
    )


def trajectories_by_model(
    study: Study, alone: Mapping[str, Evaluation], procedure: str, interval: int
) -> Figure:
    reference = study.selection(study.reference_set).pooled
    lines = {
        model: (
            each.outcomes[procedure],
            theme.procedure_pen(place, 2.4 if model in reference else 1.1),
        )
        for place, (model, each) in enumerate(alone.items())
    }
    plots, rows = _trajectories(study, lines, interval)
    data: list[Row] = [["cmp", "om", *_COLUMNS], *([procedure, *row] for row in rows)]
    caption = tr("{} under each operating model alone. Thick lines are the reference set.").format(
        procedure
    )
    legend = [LegendEntry(model, pen) for model, (_, pen) in lines.items()]
    return Figure(
        tr("{} by operating model").format(shown_name(procedure)), plots, data, caption, legend, 2
    )


def distributions(
    evaluation: Evaluation, spreads: Mapping[str, Spread], statistics: Sequence[Statistic]
) -> Figure:
    """Draw each procedure's histogram on a row of its own."""
    study, plots = evaluation.study, []
    data: list[Row] = [["statistic", "cmp", "from", "to", "share"]]
    for statistic in statistics:
        place, sketch = study.statistics.index(statistic), Sketch()
        for row, (name, spread) in enumerate(spreads.items()):
            edges, shares = spread.edges[place], spread.shares[place]
            x = np.repeat(edges, 2)[1:-1]
            floor = np.full(len(x), -row - 0.4)
            top = floor + 0.85 * np.repeat(shares, 2) / (shares.max() or 1)
            sketch.band(x, floor, top, colour_of(study, name))
            if np.count_nonzero(shares) == 1:  # every future alike: too thin a bar to see
                middle = np.full(2, x[top > floor].mean())
                pen = theme.procedure_pen(study.procedure(name).colour, 2)
                sketch.line(middle, np.array([floor[0], top.max()]), pen)
            data += [
                [statistic.name, name, *each]
                for each in zip(edges, edges[1:], shares, strict=False)
            ]
        x_range = fitted([spread.edges[place] for spread in spreads.values()])
        size = (235, 70 + 26 * max(len(spreads), 2))
        plots.append(
            Plot(
                tr(statistic.label),
                sketch,
                x_range,
                (0.5 - len(spreads), 0.5),
                rows=list(spreads),
                shares=(statistic.is_share, False),
                smallest=size,
            )
        )
    caption = tr(
        "Histograms of the futures, each scaled to its tallest bar. The end bars include the "
        "outer 0.5%."
    )
    return Figure(tr("distributions"), plots, data, caption, columns=columns_for(len(plots)))


def spider(evaluation: Evaluation, statistics: Sequence[Statistic]) -> Figure:
    study, sketch, spots = evaluation.study, Sketch(), []
    angles = np.linspace(0, 2 * np.pi, len(statistics) + 1)
    x, y = np.sin(angles), np.cos(angles)
    for ring in (0.25, 0.5, 0.75, 1):
        sketch.line(ring * x, ring * y, QPen(theme.ink(0.2), 1))
    for statistic, across, up in zip(statistics, x, y, strict=False):
        sketch.line(np.array([0, across]), np.array([0, up]), QPen(theme.ink(0.3), 1))
        side = 0 if abs(across) < 0.1 else int(np.sign(across))
        sketch.texts.append((1.06 * across, 1.1 * up, tr(statistic.label), side))
    values = np.array(
        [
            [
                outcome.statistics[study.statistics.index(each), headline(each)]
                for each in statistics
            ]
            for outcome in evaluation.outcomes.values()
        ]
    )
    radii = scaled_scores(values, [each.higher_is_better for each in statistics])
    data: list[Row] = [["statistic", "cmp", "value", "radius"]]
    for name, own, radius in zip(evaluation.outcomes, values, radii, strict=True):
        closed = np.r_[radius, radius[:1]]
        sketch.line(closed * x, closed * y, theme.procedure_pen(study.procedure(name).colour))
        for statistic, value, length, across, up in zip(
            statistics, own, radius, x, y, strict=False
        ):
            sketch.dot(length * across, length * up, colour_of(study, name), 3)
            spots.append(
                Spot(length * across, length * up, f"{shown_name(name)}: {shown(value, statistic)}")
            )
            data.append([statistic.name, name, value, length])
    span = (-1.22, 1.22)
    plot = Plot(
        "", sketch, span, span, rows=(), bare=True, round=True, smallest=(500, 260), spots=spots
    )
    caption = tr(
        "On each spoke the best of these procedures is at the rim and the worst on the inner "
        "ring, however small the difference. Point at a dot for its value."
    )
    return Figure(
        tr("spider plot"), [plot], data, caption, procedure_key(study, evaluation.outcomes)
    )
