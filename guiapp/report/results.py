"""The appendices that give the results under each pool of operating models."""

from collections.abc import Iterator
from dataclasses import replace

from guiapp.figures import briefing_table
from guiapp.figures.briefing_words import unbroken, value_text
from guiapp.figures.figure import Figure, Plot
from guiapp.panels.tables import cell_text
from guiapp.plots.envelope_sketch import Panel
from guiapp.report.blocks import Block, Heading, Paragraph, ReportCell, ReportTable
from guiapp.report.front import in_parts, side_by_side
from guiapp.report.material import Material
from guiapp.report.pictures import illustration
from guiapp.study_widgets.verdicts import MARKS, MEANINGS, STANDINGS
from simcore.editing.briefings import plain_name
from simcore.language import tr
from simcore.statistics.evaluation import Evaluation
from simcore.statistics.tables import result_table
from simcore.study.performance import Reference
from simcore.study.sentences import objective_sentence

_MOST_COLUMNS = 4
_YEARS_OF_HISTORY = 20


def _names(evaluation: Evaluation) -> list[str]:
    return [plain_name(evaluation.study, name) for name in evaluation.outcomes]


def _envelope_plot(
    evaluation: Evaluation, name: str, quantity: str, reference: Reference | None
) -> Plot:
    """The scale is that of all the procedures, so that it holds still from one to the next."""
    study, everyone = evaluation.study, list(evaluation.outcomes)
    first_year = study.past_years[-_YEARS_OF_HISTORY:][0]
    panel = Panel(
        evaluation, study.quantity(quantity), reference, [name], [name], first_year, False, True
    )
    scale = replace(panel, procedures=everyone, banded=everyone).y_range()
    return Plot(panel.title, panel.sketch(), panel.x_range, scale, x_is_years=True)


def _objective_rows(evaluation: Evaluation, part: slice) -> Iterator[list[ReportCell]]:
    study, outcomes = evaluation.study, list(evaluation.outcomes.values())[part]
    for standing, title in STANDINGS.items():
        places = [n for n, each in enumerate(study.objectives) if each.standing == standing]
        if places:
            yield [ReportCell(tr(title), "band")]
        for place in places:
            objective = study.objectives[place]
            statistic = study.statistic(objective.statistic)
            cells = [
                ReportCell(
                    f"{MARKS[each.verdict]} {value_text(study, statistic, each.value)}",
                    MEANINGS[each.verdict],
                )
                for each in (outcome.scores[place] for outcome in outcomes)
            ]
            sentence, note = objective_sentence(study, objective), tr(objective.description)
            yield [ReportCell(unbroken(study, sentence), note=unbroken(study, note)), *cells]


def _objectives(evaluation: Evaluation) -> Iterator[Block]:
    if not evaluation.study.objectives:
        return
    names = _names(evaluation)
    yield Heading(tr("Objectives under {}").format(evaluation.pool_title), 3)
    for part in in_parts(len(names), _MOST_COLUMNS):
        rows = list(_objective_rows(evaluation, part))
        yield ReportTable([tr("Objective"), *names[part]], rows, [100 - 15 * len(names[part])])
    key = ", ".join(f"{mark} {tr(verdict.value)}" for verdict, mark in MARKS.items())
    yield Paragraph(
        tr("{}: the threshold lies within the error of the simulation.").format(key), "note"
    )


def projections(evaluation: Evaluation) -> Iterator[Block]:
    study, display = evaluation.study, evaluation.study.display
    relative = display.references[0] if display.relative and display.references else None
    yield Heading(tr("Projections under {}").format(evaluation.pool_title), 3)
    yield Paragraph(
        tr("Lines are medians, and the bands hold 50, 75 and 95% of the futures."), "note"
    )
    for name, title in zip(evaluation.outcomes, _names(evaluation), strict=True):
        plots = [
            _envelope_plot(
                evaluation, name, each, relative if study.quantity(each).is_biomass else None
            )
            for each in display.plots[:3]
        ]
        if plots:
            yield Heading(title, 4)
            yield illustration(Figure(title, plots, []), 180)


def _statistics(evaluation: Evaluation) -> Iterator[Block]:
    study, names = evaluation.study, _names(evaluation)
    groups = {tr(group.name): group.statistics for group in study.statistic_groups}
    listed = {name for statistics in groups.values() for name in statistics}
    if rest := tuple(each.name for each in study.statistics if each.name not in listed):
        groups[tr("Other statistics") if groups else ""] = rest
    yield Heading(tr("Statistics under {}").format(evaluation.pool_title), 3)
    text = tr("Medians and {}% intervals; a value with no interval is a mean or a rank.")
    yield Paragraph(text.format(study.display.interval), "note")
    for title, statistics in groups.items():
        table = result_table(evaluation, statistics, study.display.interval)
        if title:
            yield Heading(title, 4)
        for part in in_parts(len(names), _MOST_COLUMNS):
            rows = [
                [
                    row.label,
                    *(
                        cell_text(cell, row, False).replace("; ", ";\u00a0")
                        for cell in row.cells[part]
                    ),
                ]
                for row in table.rows
            ]
            yield ReportTable(
                [tr("Statistic"), *names[part]], rows, [max(100 - 24 * len(names[part]), 26)]
            )


def all_tables(material: Material) -> Iterator[Block]:
    yield Paragraph(
        tr(
            "Every result in this report was simulated by MSE Workbench. None is taken from a "
            "published table, even where a heading names one."
        )
    )
    for brief in material.briefs.values():
        if len(material.briefs) > 1:
            yield Heading(tr("Summary under {}").format(brief.evaluation.pool_title), 3)
            names, lines = briefing_table.column_names(brief), briefing_table.figure_lines(brief)
            yield from side_by_side(names, lines)
        yield from _objectives(brief.evaluation)
        yield from _statistics(brief.evaluation)
