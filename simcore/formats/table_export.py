"""A results table as CSV, as clipboard text, or as a formatted workbook."""

import io
import math
from collections.abc import Sequence
from typing import Any

from simcore.formats.described import point_rows, setting_value
from simcore.formats.notes import evaluation_notes
from simcore.formats.text import delimited
from simcore.language import tr
from simcore.performance.evaluation import Evaluation
from simcore.performance.tables import Cell, ResultTable, Row, percent_decimals
from simcore.study.management import ESTIMATOR, shown_name
from simcore.study.sentences import sentence_of, summary_text
from simcore.study.wording import formula_of
from simcore.version import VERSION

Value = str | float | None


class _Share(float):
    """A fraction that a workbook shows as a percentage."""


def _parts(table: ResultTable, *, in_words: bool = True) -> list[str]:
    tail = (100 - table.interval) / 2
    statistics = {item.name: item for item in table.evaluation.study.statistics}
    medians = all(
        row.name in statistics and statistics[row.name].headline == "p50" for row in table.rows
    )
    ends = [f"p{tail:g}", f"p{100 - tail:g}"]
    parts = [
        tr("median") if medians else tr("value"),
        *(map(summary_text, ends) if in_words else ends),
    ]
    return parts if table.baseline is None else [*parts, tr("% from {}").format(table.baseline)]


def _figures(cell: Cell, row: Row, table: ResultTable) -> list[Value]:
    centre = (row.never or None) if cell.centre is None else cell.centre
    figures: list[Value] = [centre, cell.lower, cell.upper]
    return figures if table.baseline is None else [*figures, cell.difference]


def table_notes(table: ResultTable) -> list[str]:
    heading = f"{tr(table.evaluation.study.title)}: {table.title}."
    summary = tr("Medians and {}% intervals; a value with no interval is a mean or a rank.").format(
        table.interval
    )
    return [f"{heading} {summary}", *evaluation_notes(table.evaluation)]


def table_text(table: ResultTable, delimiter: str = ",") -> str:
    """Write one number to a cell, with the notes below a blank row.

    Programs may read a CSV file, so its headings stay short. The clipboard's are words.
    """
    parts = _parts(table, in_words=delimiter != ",")
    header = [f"{column} {part}" for column in table.columns for part in parts]
    rows: list[Sequence[Value]] = [["statistic", "label", *header]]
    for row in table.rows:
        figures = [figure for cell in row.cells for figure in _figures(cell, row, table)]
        rounded = [float(f"{each:.6g}") if isinstance(each, float) else each for each in figures]
        rows.append([row.name, row.label, *rounded])
    notes = table_notes(table)
    if delimiter == ",":
        notes.append(
            tr("{} and {} are the percentiles at the interval's ends.").format(*parts[1:3])
        )
    if any(row.is_share for row in table.rows):
        notes.append(tr("Chances and shares of years are given here as fractions of 1."))
    return delimited([*rows, [], *([note] for note in notes)], delimiter)


def _settings(evaluation: Evaluation) -> list[tuple[str, list[Sequence[Value]]]]:
    """Return titled sections, each with its header row first."""
    study = evaluation.study
    selection = study.run.selection
    models = [study.operating_model(name) for name in selection.pooled]
    procedures = [study.procedure(name) for name in evaluation.outcomes]
    run: list[Sequence[Value]] = [
        [tr("Setting"), tr("Value")],
        [tr("Study"), tr(study.title)],
        [tr("Notice"), tr(study.notice)],
        [tr("Replicates for each operating model"), evaluation.replicates],
        [tr("Seed"), study.run.seed],
        [tr("Stress"), selection.stress or tr("none")],
        [tr("MSE Workbench version"), VERSION],
        [tr("Study hash"), study.fingerprint()],
        *([tr("Caution"), tr(caution)] for caution in study.cautions),
        *([tr("Edited"), f"{tr(each.input)} {tr(each.detail)}"] for each in study.edits),
        *([tr("Source"), tr(source)] for source in study.sources),
    ]
    pool = [[model.name, selection.pooled[model.name], tr(model.label)] for model in models]
    parameters = [
        [
            shown_name(procedure.name),
            procedure.family.equation if procedure.formula else tr(procedure.family.label),
            f"{label} ({name})",
            setting_value(procedure, name),
            setting_value(procedure.reset(), name),
        ]
        for procedure in procedures
        for name, label in (
            *[(ESTIMATOR, tr("Estimator"))] * bool(procedure.estimates_by),
            *((each.name, tr(each.label)) for each in study.parameters_of(procedure)),
        )
    ]
    inputs = [
        [model.name, tr(item.status), tr(item.input), tr(item.detail)]
        for model in models
        for item in model.provenance
    ]
    formulas = [[item.name, tr(item.label), formula_of(study, item)] for item in study.statistics]
    sections: list[tuple[str, list[Any]]] = [
        (tr("Run"), run),
        (tr("Operating models"), [[tr("Name"), tr("Share of the pool"), tr("Assumes")], *pool]),
        (
            tr("Procedures"),
            [
                [tr("Name"), tr("Rule"), tr("Parameter"), tr("Value"), tr("Before editing")],
                *parameters,
            ],
        ),
        (tr("Inputs"), [[tr("Operating model"), tr("Status"), tr("Input"), tr("Detail")], *inputs]),
        (tr("Statistics"), [[tr("Name"), tr("Label"), tr("Formula")], *formulas]),
    ]
    if study.reference_points:
        sections.insert(2, (tr("Reference points"), point_rows(study)))
    return sections


def _objectives(evaluation: Evaluation) -> list[Sequence[Value]]:
    header = [tr("Procedure"), tr("Objective"), tr("Requirement"), tr("Value"), tr("Verdict")]
    rows: list[Sequence[Value]] = [header]
    for name, outcome in evaluation.outcomes.items():
        for score in outcome.scores:
            goal = score.objective
            statistic = evaluation.study.statistic(goal.statistic)
            requirement = sentence_of(evaluation.study, statistic, goal)
            value: Value = _Share(score.value) if statistic.is_share else score.value
            if math.isinf(score.value):
                value = statistic.never_text
            rows.append(
                [shown_name(name), tr(goal.label), requirement, value, tr(score.verdict.value)]
            )
    return rows


class _Workbook:
    """Writes text as text whatever it looks like, and makes each format once."""

    def __init__(self, buffer: io.BytesIO) -> None:
        import xlsxwriter

        self.book = xlsxwriter.Workbook(buffer, {"in_memory": True})
        self._formats: dict[object, object] = {}

    def style(self, **properties: object) -> object:
        key = frozenset(properties.items())
        if key not in self._formats:
            self._formats[key] = self.book.add_format(properties)
        return self._formats[key]

    def put(self, sheet: Any, row: int, column: int, value: Value, **properties: object) -> None:
        if isinstance(value, str):
            sheet.write_string(row, column, value, self.style(**properties))
        elif isinstance(value, _Share):
            sheet.write_number(row, column, value, self.style(num_format="0.0%", **properties))
        elif value is not None:
            sheet.write_number(row, column, value, self.style(**properties))

    def put_rows(self, sheet: Any, top: int, rows: Sequence[Sequence[Value]]) -> None:
        for offset, row in enumerate(rows):
            for column, value in enumerate(row):
                look = _HEADER if offset == 0 else {}
                self.put(sheet, top + offset, column, value, align="left", **look)


_HEADER = {"bold": True, "bg_color": "#E8EEF4", "bottom": 1}


def _write_results(workbook: _Workbook, table: ResultTable) -> None:
    sheet, parts = workbook.book.add_worksheet(tr("Results")), _parts(table)
    workbook.put(sheet, 0, 0, table.title, bold=True, font_size=13)
    workbook.put(sheet, 2, 0, tr("Statistic"), **_HEADER)
    for position, name in enumerate(table.columns):
        left = 1 + position * len(parts)
        look = {"bold": True, "align": "center", "left": 1, "bg_color": _HEADER["bg_color"]}
        sheet.merge_range(1, left, 1, left + len(parts) - 1, "", workbook.style(**look))
        workbook.put(sheet, 1, left, shown_name(name) if table.procedure is None else name, **look)
        for offset, part in enumerate(parts):
            edge = int(offset == 0)
            workbook.put(
                sheet, 2, left + offset, part, align="right", text_wrap=True, left=edge, **_HEADER
            )
    for line, row in enumerate(table.rows, start=3):
        workbook.put(sheet, line, 0, row.label, bold=row.has_objective)
        pattern = f"#,##0.{'0' * row.decimals}".rstrip(".")
        if row.never:
            pattern = "0"
        elif row.is_share:
            pattern = f"0.{'0' * percent_decimals(row.decimals)}%"
        for position, cell in enumerate(row.cells):
            for offset, figure in enumerate(_figures(cell, row, table)):
                workbook.put(
                    sheet,
                    line,
                    1 + position * len(parts) + offset,
                    figure,
                    num_format='+0"%";-0"%";0"%"' if offset == 3 else pattern,
                    bold=row.has_objective and offset == 0,
                    font_color="#000000" if offset == 0 else "#555555",
                    left=int(offset == 0),
                )
    for line, note in enumerate(table_notes(table), start=len(table.rows) + 4):
        workbook.put(sheet, line, 0, note, italic=True)
    sheet.set_column(0, 0, 4 + max(len(row.label) for row in table.rows))
    sheet.set_column(1, len(table.columns) * len(parts), 10.5)
    sheet.freeze_panes(3, 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)


def table_workbook(table: ResultTable) -> bytes:
    """Return an xlsx file with the table, the objectives, and the settings behind them."""
    buffer = io.BytesIO()
    workbook = _Workbook(buffer)
    _write_results(workbook, table)

    sheet = workbook.book.add_worksheet(tr("Objectives"))
    workbook.put_rows(sheet, 0, _objectives(table.evaluation))
    sheet.autofit()

    sheet, top = workbook.book.add_worksheet(tr("Settings")), 0
    sheet.set_column(0, 4, 36)
    for title, rows in _settings(table.evaluation):
        workbook.put(sheet, top, 0, title, bold=True, font_size=13)
        workbook.put_rows(sheet, top + 1, rows)
        top += len(rows) + 2
    workbook.book.close()
    return buffer.getvalue()
