"""One measure against another, or against the parameters of a sweep."""

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPen

from guiapp.figures.figure import Figure, Plot, Row, fitted
from guiapp.figures.parts import colour_of, procedure_key
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.study_widgets.measure_choice import measure_text
from guiapp.study_widgets.parameter_names import labels_of, titles_of
from guiapp.study_widgets.values import shown
from guiapp.study_widgets.verdicts import MARKS, verdict_colour
from guiapp.widgets import theme
from guiapp.widgets.text import short
from simcore.arrays import Floats
from simcore.language import QT_TR_NOOP, tr
from simcore.statistics.evaluation import Evaluation
from simcore.statistics.objectives import Verdict
from simcore.statistics.summaries import interval_columns
from simcore.study.management import shown_name
from simcore.tuning.search import Exploration, frontier
from simcore.tuning.trials import Measure, Trial

_STANDINGS = {
    Verdict.MET: QT_TR_NOOP("Meets every objective"),
    Verdict.TOO_CLOSE: QT_TR_NOOP("Too close to call"),
    Verdict.NOT_MET: QT_TR_NOOP("Misses one or more"),
}


def _standing(trial: Trial) -> Verdict:
    if trial.meets_all:
        return Verdict.MET
    return Verdict.TOO_CLOSE if trial.misses_none else Verdict.NOT_MET


def _colour(verdict: Verdict, strength: float) -> QColor:
    if verdict is Verdict.NOT_MET:
        return theme.ink(0.3 * strength)
    return theme.tint(verdict_colour(verdict), strength)


def _key(strength: float) -> list[LegendEntry]:
    return [
        LegendEntry(tr(text), fill=_colour(each, strength)) for each, text in _STANDINGS.items()
    ]


def settings_text(exploration: Exploration, trial: Trial) -> str:
    values, ties = trial.procedure.parameters, trial.procedure.references
    labels = labels_of(exploration.study, trial.procedure)
    return ", ".join(
        f"{labels[name]} = {short(values[name])}" + (f" × {ties[name]}" if name in ties else "")
        for name in exploration.ranges
    )


def _spot(exploration: Exploration, trial: Trial, x: float, y: float) -> Spot:
    lines = [f"{MARKS[each.verdict]} {tr(each.objective.label)}" for each in trial.scores]
    return Spot(x, y, "\n".join([settings_text(exploration, trial), *lines]), trial)


def trade_off(
    evaluation: Evaluation, x: Measure, y: Measure, interval: int, explored: Exploration | None
) -> Figure:
    study, sketch, spots = evaluation.study, Sketch(), []
    across, up = x.place(study), y.place(study)
    labels = measure_text(study, x), measure_text(study, y)
    data: list[Row] = [["cmp", "standing", *labels, "x lower", "x upper", "y lower", "y upper"]]
    points: list[tuple[float, float]] = []
    legend = procedure_key(study, evaluation.outcomes)
    caption = tr("Crosses span the {}% intervals of medians.").format(interval)
    if explored:
        points = [(each.statistics[across], each.statistics[up]) for each in explored.trials]
        for trial, point in zip(explored.trials, points, strict=True):
            sketch.dot(*point, _colour(_standing(trial), 1), 2.8)
            spots.append(_spot(explored, trial, *point))
            name = f"{shown_name(explored.procedure)}: {settings_text(explored, trial)}"
            data.append([name, _STANDINGS[_standing(trial)], *point])
        higher = [study.statistic(each.statistic).higher_is_better for each in (x, y)]
        edge = np.array([points[place] for place in frontier(points, *higher)]).reshape(-1, 2)
        pen = QPen(theme.ink(0.7), 1.2)
        sketch.line(edge[:, 0], edge[:, 1], pen)
        legend += [*_key(1), LegendEntry(tr("Frontier"), pen)]
        caption += tr(" Small dots are trials of {}; click one to load it.").format(
            explored.procedure
        )
    for name, outcome in evaluation.outcomes.items():
        results, colour = outcome.statistics, colour_of(study, name)
        centre = float(results[across]), float(results[up])
        wide, tall = (
            results[place[0], list(interval_columns(interval))]
            if each.summary == "p50"
            else np.full(2, np.nan)
            for each, place in ((x, across), (y, up))
        )
        sketch.line(wide, np.full(2, centre[1]), QPen(theme.translucent(colour, 0.7), 1.5))
        sketch.line(np.full(2, centre[0]), tall, QPen(theme.translucent(colour, 0.7), 1.5))
        sketch.dot(*centre, colour, 5.5)
        figures = [
            shown(value, study.statistic(each.statistic))
            for value, each in zip(centre, (x, y), strict=True)
        ]
        spots.append(Spot(*centre, f"{shown_name(name)}: {'; '.join(figures)}", name))
        data.append([name, None, *centre, *wide, *tall])
        points += [centre, *zip(wide, tall, strict=True)]
        if np.isnan(centre).any():
            caption += " " + tr("{} cannot be drawn: {}.").format(
                shown_name(name), "; ".join(figures)
            )
    for goal in study.objectives:
        if Measure(goal.statistic, goal.summary) == x:
            sketch.marks.append((goal.threshold, tr(goal.label)))
            points.append((goal.threshold, np.nan))
        if Measure(goal.statistic, goal.summary) == y:
            sketch.levels.append((goal.threshold, tr(goal.label)))
            points.append((np.nan, goal.threshold))
    xs, ys = np.array(points).T
    shares = study.statistic(x.statistic).is_share, study.statistic(y.statistic).is_share
    plot = Plot(
        "",
        sketch,
        fitted(xs),
        fitted(ys),
        *labels,
        shares=shares,
        spots=spots,
        x_is_years=study.statistic(x.statistic).is_year,
    )
    return Figure(tr("trade-off"), [plot], data, caption, legend)


def _cells(values: Floats) -> dict[float, tuple[float, float]]:
    """Give each value a stretch that reaches halfway to its neighbours, as a start and a length."""
    steps = np.unique(values)
    gaps = np.diff(steps) if len(steps) > 1 else np.ones(1)
    edges = np.r_[steps[0] - gaps[0] / 2, (steps[1:] + steps[:-1]) / 2, steps[-1] + gaps[-1] / 2]
    return dict(zip(steps, zip(edges, np.diff(edges), strict=False), strict=True))


def sweep_figure(explored: Exploration, measure: Measure) -> Figure:
    """Draw a curve for one parameter, or a map for two."""
    study, names, trials = explored.study, list(explored.ranges), explored.trials
    label, statistic = measure_text(study, measure), study.statistic(measure.statistic)
    results = np.array([trial.statistics[measure.place(study)] for trial in trials])
    settings = np.array(
        [[trial.procedure.parameters[name] for name in names] for trial in trials]
    ).T
    titles = titles_of(study, trials[0].procedure)
    is_map, sketch, spots = len(names) == 2, Sketch(), []
    xs, ys = settings[0], settings[1] if is_map else results
    low, high = fitted(results)
    columns, rows = _cells(xs), _cells(ys) if is_map else {}
    data: list[Row] = [[*names, label, "standing"]]
    for trial, x, y, result, setting in zip(trials, xs, ys, results, settings.T, strict=True):
        (left, width), (bottom, height) = columns[x], rows[y] if is_map else (low, high - low)
        text = shown(result, statistic) if is_map else ""
        sketch.boxes.append(
            (QRectF(left, bottom, width, height), _colour(_standing(trial), 0.3), text)
        )
        if not is_map:
            sketch.dot(x, y, theme.ink(), 3)
        spots.append(_spot(explored, trial, x, y))
        data.append([*setting, result, _STANDINGS[_standing(trial)]])
    if not is_map:
        sketch.line(xs, ys, QPen(theme.ink(), 1.6))
    x_range, y_range = (
        (cells[min(cells)][0], sum(cells[max(cells)])) if cells else (low, high)
        for cells in (columns, rows)
    )
    plot = Plot(
        label if is_map else "",
        sketch,
        x_range,
        y_range,
        titles[names[0]],
        titles[names[1]] if is_map else label,
        shares=(False, statistic.is_share and not is_map),
        smallest=(600, 280) if is_map else (300, 200),
        spots=spots,
    )
    caption = tr("A sweep of {}. Click a point to load it.").format(shown_name(explored.procedure))
    return Figure(tr("sweep"), [plot], data, caption, _key(0.3))
