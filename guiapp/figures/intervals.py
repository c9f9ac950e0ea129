"""Statistics as a point and an interval, by procedure or by operating model."""

from collections.abc import Mapping, Sequence

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPen

from guiapp.figures.figure import Figure, Plot, Row, fitted
from guiapp.figures.parts import colour_of, columns_for, headline, line_height, procedure_key
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.study_widgets.values import shown
from guiapp.widgets import theme
from simcore.arrays import Floats
from simcore.language import tr
from simcore.statistics.evaluation import Evaluation
from simcore.statistics.summaries import interval_columns
from simcore.study.management import shown_name
from simcore.study.performance import Statistic
from simcore.study.study import Study

_Entry = tuple[float, str, str, Floats]
"""A height on the chart, a pool, a procedure, and its `(statistic, summary)` results."""


def _figure(
    study: Study,
    statistics: Sequence[Statistic],
    interval: int,
    rows: Sequence[str],
    entries: Sequence[_Entry],
) -> Figure:
    plots = []
    data: list[Row] = [["statistic", "om", "cmp", "summary", "value", "lower", "upper"]]
    crowded = len(entries) > 3 * len(rows)
    for statistic in statistics:
        place, wanted = study.statistics.index(statistic), interval_columns(interval)
        ends = [each.threshold for each in study.objectives if each.statistic == statistic.name]
        sketch, spots = Sketch(marks=[(threshold, "") for threshold in ends]), []
        for y, pool, name, results in entries:
            centre, low, high = results[place, [headline(statistic), *wanted]].tolist()
            if statistic.headline == "mean":
                low = high = np.nan
            colour = colour_of(study, name)
            if statistic.is_year:
                ends += statistic.years
                if np.isnan(centre) and not crowded:
                    sketch.texts.append((statistic.years[1], y, statistic.never_text, -1))
            sketch.line(np.array([low, high]), np.full(2, y), QPen(colour, 1.3 if crowded else 2))
            sketch.dot(centre, y, colour, 2.2 if crowded else 4)
            figures = [shown(each, statistic) for each in (centre, low, high)]
            text = figures[0] if np.isnan(low) else "{} ({}; {})".format(*figures)
            spots.append(Spot(centre, y, f"{shown_name(name)}, {pool}\n{text}"))
            data.append([statistic.name, pool, name, statistic.headline, centre, low, high])
            ends += [centre, low, high]
        height = max(len(rows) * (line_height() + 1), 5 * len(entries)) + 55
        y_range = (0.5 - len(rows), 0.5)
        plots.append(
            Plot(
                tr(statistic.label),
                sketch,
                fitted(ends),
                y_range,
                rows=rows,
                x_is_years=statistic.is_year,
                shares=(statistic.is_share, False),
                smallest=(235, max(height, 110)),
                spots=spots,
            )
        )
    caption = tr(
        "Medians with {}% intervals; a point alone is a mean. Dotted lines are the objectives' "
        "thresholds."
    ).format(interval)
    return Figure("statistics", plots, data, caption, columns=columns_for(len(plots)))


def by_procedure(evaluation: Evaluation, statistics: Sequence[Statistic], interval: int) -> Figure:
    entries = [
        (-place, evaluation.pool_name, name, outcome.statistics)
        for place, (name, outcome) in enumerate(evaluation.outcomes.items())
    ]
    return _figure(
        evaluation.study, statistics, interval, [*map(shown_name, evaluation.outcomes)], entries
    )


def by_operating_model(
    evaluation: Evaluation,
    alone: Mapping[str, Evaluation],
    statistics: Sequence[Statistic],
    interval: int,
) -> Figure:
    study, count = evaluation.study, len(evaluation.outcomes)
    entries = [
        (0.4 - row - 0.8 * (place + 0.5) / count, model, name, outcome.statistics)
        for row, (model, each) in enumerate(alone.items())
        for place, (name, outcome) in enumerate(each.outcomes.items())
    ]
    figure = _figure(study, statistics, interval, list(alone), entries)
    reference, ground = study.selection(study.reference_set).pooled, theme.ink(0.1)
    for plot in figure.plots:
        left, right = plot.x_range
        plot.sketch.boxes += [
            (QRectF(left, -row - 0.5, right - left, 1), ground, "")
            for row, model in enumerate(alone)
            if model in reference
        ]
    figure.title = tr("statistics by operating model")
    figure.legend = [
        *procedure_key(study, evaluation.outcomes),
        LegendEntry(tr("Reference set"), fill=ground),
    ]
    return figure
