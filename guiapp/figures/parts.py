"""What several figures share."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QFontMetrics, QGuiApplication

from guiapp.figures.figure import Plot
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.widgets import theme
from simcore.editing.robustness import tests_in_words
from simcore.language import tr
from simcore.statistics.summaries import MEAN, MEDIAN
from simcore.study.operating_model import OperatingModel
from simcore.study.performance import Objective, Statistic
from simcore.study.sentences import summary_text
from simcore.study.study import Study

Shaded = tuple[str, QColor, str]
"""A cell's text, its ground and its tooltip."""


def colour_of(study: Study, procedure: str) -> QColor:
    return theme.procedure_colour(study.procedure(procedure).colour)


def procedure_key(study: Study, names: Iterable[str]) -> list[LegendEntry]:
    return [
        LegendEntry(
            each.title,
            theme.procedure_pen(each.colour, 2.6),
        )
        for each in map(study.procedure, names)
    ]


def model_title(model: OperatingModel, with_base: bool = True) -> str:
    """Call a named test by what it does, and any other model by its name."""
    if not model.tests or tr(model.label) != tests_in_words(model.tests):
        return model.name
    return f"{model.base}: {tr(model.label)}" if with_base else tr(model.label)


def model_entries(study: Study) -> list[tuple[str, str]]:
    """Give each model's title and name. A test names its base only if there could be another."""
    several = sum(not each.tests for each in study.operating_models) > 1
    return [(model_title(each, several), each.name) for each in study.operating_models]


def objective_title(study: Study, objective: Objective) -> str:
    """Add the summary where another objective has the same label."""
    label = tr(objective.label)
    if sum(each.label == objective.label for each in study.objectives) == 1:
        return label
    return f"{label}, {summary_text(objective.summary)}"


def headline(statistic: Statistic) -> int:
    return MEAN if statistic.headline == "mean" else MEDIAN


def line_height() -> int:
    return QFontMetrics(QGuiApplication.font()).height()


def columns_for(count: int) -> int:
    return 2 if count == 4 else 3


def shaded_table(
    rows: Sequence[str],
    columns: Sequence[str],
    cells: Sequence[Sequence[Shaded]],
    heading: float,
    fewest_lines: int = 10,
) -> Plot:
    """Draw a table whose heading is `heading` rows tall. Each spot's key is its column."""
    sketch, spots = Sketch(), []
    for x, text in enumerate(columns):
        sketch.boxes.append((QRectF(x, 0.5, 1, heading), theme.ink(0.06), text))
        spots += [Spot(x + across, 0.5 + heading / 2, text, x) for across in (0.2, 0.5, 0.8)]
    for y, row in enumerate(cells):
        for x, (text, ground, tip) in enumerate(row):
            sketch.boxes.append((QRectF(x, -y - 0.5, 1, 1), ground, text))
            spots.append(Spot(x + 0.5, -y, tip))
    line = line_height()
    longest = max((word for text in columns for word in text.split()), key=len, default="")
    width = max(
        QFontMetrics(QGuiApplication.font()).horizontalAdvance(longest), round(line * (2 + heading))
    )
    lines = max(len(rows), fewest_lines)  # or a single row would fill the view
    return Plot(
        "",
        sketch,
        (0, len(columns)),
        (0.5 - lines, 0.5 + heading),
        rows=rows,
        bare=True,
        smallest=(
            100 + width * len(columns),
            round((line + 5) * (lines + heading)),
        ),
        spots=spots,
    )
