"""Shaded tables: of statistics, and of objectives under each model."""

import math
from collections.abc import Mapping, Sequence

from guiapp.figures.figure import Figure, Row
from guiapp.figures.parts import Shaded, model_title, shaded_table
from guiapp.plots.legend import LegendEntry
from guiapp.study_widgets.values import shown
from guiapp.study_widgets.verdicts import MARKS, verdict_colour
from guiapp.widgets import theme
from guiapp.widgets.text import fixed, short
from simcore.language import tr
from simcore.statistics.evaluation import Evaluation
from simcore.statistics.objectives import Verdict
from simcore.statistics.tables import ranks_of, result_table
from simcore.study.management import shown_name
from simcore.study.performance import Statistic


def statistics_table(
    evaluation: Evaluation,
    statistics: Sequence[Statistic],
    baseline: str | None,
    as_ranks: bool,
    sort_by: str | None,
) -> Figure:
    """Tabulate values, or ranks, or percent differences from `baseline`; shade by rank."""
    names = list(evaluation.outcomes)
    table = result_table(evaluation, [each.name for each in statistics], 50, baseline=baseline)
    cells: dict[str, list[Shaded]] = {name: [] for name in names}
    data: list[Row] = [
        ["statistic", "cmp", "value", "rank", tr("% from {}").format(baseline or "baseline")]
    ]
    order = names
    for statistic, row in zip(statistics, table.rows, strict=False):
        ranks = ranks_of([cell.centre for cell in row.cells], statistic.higher_is_better)
        if statistic.name == sort_by:
            order = [name for _, name in sorted(zip(ranks, names, strict=True))]
        for name, cell, rank in zip(names, row.cells, ranks, strict=True):
            text = value = shown(math.nan if cell.centre is None else cell.centre, statistic)
            if as_ranks:
                text = short(rank)
            elif baseline and name != baseline:
                change = cell.difference
                text = "–" if change is None else f"{'+' * (round(change) > 0)}{fixed(change)}%"
            strength = 0.05 + 0.4 * (len(names) - rank) / max(len(names) - 1, 1)
            ground = theme.tint(theme.procedure_colour(0), strength)
            cells[name].append(
                (text, ground, tr("{}: {}, rank {}").format(shown_name(name), value, short(rank)))
            )
            data.append([statistic.name, name, cell.centre, rank, cell.difference])
    headings = [
        f"{'▼ ' * (each.name == sort_by)}{tr(each.label)} {'↑' if each.higher_is_better else '↓'}"
        for each in statistics
    ]
    caption = tr(
        "Medians, or means for chances. A stronger shade is a better rank, and the arrow shows "
        "which way is taken as better. Click a heading to sort."
    )
    plot = shaded_table(
        [*map(shown_name, order)], headings, [cells[name] for name in order], heading=3.2
    )
    return Figure(tr("ranked statistics"), [plot], data, caption)


def robustness(
    evaluation: Evaluation, alone: Mapping[str, Evaluation], objective: str | None
) -> Figure:
    """Show one objective's value, or the worst verdict, for each procedure under each model."""
    study, names = evaluation.study, list(evaluation.outcomes)
    reference = study.selection(study.reference_set).pooled
    data: list[Row] = [["om", "cmp", "objective", "value", "verdict"]]
    cells: list[list[Shaded]] = []
    for model, each in alone.items():
        cells.append([])
        for name in names:
            scores = [
                score
                for score in each.outcomes[name].scores
                if objective in (None, score.objective.name)
            ]
            data += [
                [model, name, one.objective.name, one.value, one.verdict.value] for one in scores
            ]
            verdicts = [score.verdict for score in scores]
            worst = next(
                (one for one in (Verdict.NOT_MET, Verdict.TOO_CLOSE) if one in verdicts),
                Verdict.MET,
            )
            text = f"{verdicts.count(worst)}/{len(scores)}"
            if objective:
                text = shown(scores[0].value, study.statistic(scores[0].objective.statistic))
            missed = verdicts.count(Verdict.NOT_MET) / max(len(scores), 1)
            ground = theme.tint(verdict_colour(worst), 0.18 + 0.4 * missed * (not objective))
            tip = "\n".join(f"{MARKS[one.verdict]} {tr(one.objective.label)}" for one in scores)
            cells[-1].append(
                (f"{MARKS[worst]} {text}", ground, f"{shown_name(name)}, {model}\n{tip}")
            )
    rows = [
        f"{'● ' * (model in reference)}{model_title(study.operating_model(model))}"
        for model in alone
    ]
    legend = [
        LegendEntry(f"{mark} {tr(verdict.value)}", fill=theme.tint(verdict_colour(verdict), 0.3))
        for verdict, mark in MARKS.items()
    ]
    what = next(
        (tr(one.label) for one in study.objectives if one.name == objective),
        tr("The worst verdict, and how many of the objectives have it"),
    )
    return Figure(
        tr("robustness"),
        [shaded_table(rows, [*map(shown_name, names)], cells, heading=1.6)],
        data,
        tr("{}, under each operating model alone.").format(what),
        [*legend, LegendEntry(tr("● reference set"))],
    )
