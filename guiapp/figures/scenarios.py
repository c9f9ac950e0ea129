"""The table of catch scenarios, and the answers on rebuilding, each with its assumptions."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QRectF

from guiapp.figures.figure import Figure, Plot, Row
from guiapp.figures.parts import line_height, shaded_table
from guiapp.plots.sketch import Sketch
from guiapp.widgets import theme
from simcore.advice.rebuilding import Answer
from simcore.advice.report import Statement
from simcore.advice.scenarios import ScenarioTable
from simcore.language import tr

_HEADING_ROWS = 1.7
_LETTERS_IN_A_LINE = 105


def statements_plot(title: str, statements: Sequence[Statement], divide: float = 0.3) -> Plot:
    """Draw each subject beside its text, with `divide` of the width for the subjects."""
    sketch, top = Sketch(), 0.0
    for subject, text in statements:
        lines = (
            math.ceil(max(len(subject) / divide, len(text) / (1 - divide), 1) / _LETTERS_IN_A_LINE)
            + 0.2
        )
        sketch.boxes.append((QRectF(0, top - lines + 0.05, 1, lines - 0.1), theme.ink(0.04), ""))
        sketch.texts += [
            (divide - 0.01, top - lines / 2, subject, -1),
            (divide + 0.01, top - lines / 2, text, 1),
        ]
        top -= lines
    size = (480, round(line_height() * (2.2 - top)))
    return Plot(title, sketch, (0, 1), (top, 0), rows=[], bare=True, wide=True, smallest=size)


def _table_plot(table: ScenarioTable) -> Plot:
    texts, ground = [column.texts for column in table.columns], theme.ink(0.04)
    cells = [
        [(column[row], ground, each.note or each.name) for column in texts] if each.fished else []
        for row, each in enumerate(table.scenarios)
    ]
    names = [each.name + " *" * bool(each.fished and each.note) for each in table.scenarios]
    plot = shaded_table(names, [each.heading for each in table.columns], cells, _HEADING_ROWS)
    for row, each in enumerate(table.scenarios):
        if each.fished is None:
            plot.sketch.boxes.append((QRectF(0, -row - 0.5, len(texts), 1), ground, each.note))
    plot.title, plot.wide = tr("Catch scenarios for {}").format(table.year), True
    plot.y_range = (0.5 - len(cells), 0.5 + _HEADING_ROWS)
    plot.smallest = (
        plot.smallest[0],
        round((line_height() + 5) * (len(cells) + _HEADING_ROWS + 1.5)),
    )
    return plot


def _stated(statements: Sequence[Statement]) -> list[Row]:
    return [[], *map(list, statements)]


def scenario_figure(table: ScenarioTable) -> Figure:
    data: list[Row] = [["scenario", *(column.heading for column in table.columns), "note"]]
    data += [
        [each.name, *(column.values[row] for column in table.columns), each.note]
        for row, each in enumerate(table.scenarios)
    ]
    notes = [
        f"* {each.name}: {each.note}." for each in table.scenarios if each.fished and each.note
    ]
    return Figure(
        tr("catch scenarios for {}").format(table.year),
        [_table_plot(table), statements_plot(tr("Assumptions"), table.assumptions)],
        data + _stated(table.assumptions),
        " ".join(notes),
        columns=1,
    )


def chance_figure(answer: Answer) -> Figure:
    data: list[Row] = [("figure", "value"), *answer.figures.items()]
    needless = answer.figures.get("Tmin") == 0 and answer.figures["Frebuild"] > 0
    caution = tr(
        "With no fishing the chance is met at once, so there is nothing to rebuild. Frebuild is "
        "here the F that leaves the stock at this level, and is not a target."
    )
    return Figure(
        tr("rebuilding") if "Tmin" in answer.figures else tr("catch at a P star"),
        [
            statements_plot(answer.title, answer.results),
            statements_plot(tr("Assumptions"), answer.assumptions),
        ],
        data + _stated([(answer.title, ""), *answer.results, *answer.assumptions]),
        caution * needless,
        columns=1,
    )
