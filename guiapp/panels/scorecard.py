"""Each ticked procedure against each objective."""

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QToolButton,
    QVBoxLayout,
)

from guiapp.panels.themed import ThemedPanel
from guiapp.state.results import LiveResults, Status
from guiapp.study_widgets.values import shown
from guiapp.study_widgets.verdicts import MARKS, SIGNS, STANDINGS, error_text, verdict_colour
from guiapp.widgets import theme
from guiapp.widgets.asking import show_text
from guiapp.widgets.labels import ElidedLabel
from guiapp.widgets.text import fixed, plain_label, tooltip
from simcore.language import tr
from simcore.statistics.evaluation import Evaluation
from simcore.statistics.objectives import Score, Verdict
from simcore.statistics.outcome import Outcome
from simcore.study.management import shown_name
from simcore.study.performance import Objective, Statistic
from simcore.study.sentences import sentence_of, threshold_text
from simcore.study.wording import formula_of

_ROWS_WITHOUT_SCROLLING = 5
_PADDING = 9
_MOST_IN_TOOLTIP = 12


def _two_lines(label: str) -> str:
    """Break at the space that leaves the longer line shortest; Qt does not wrap headers."""
    words = label.split(" ")
    splits = [(" ".join(words[:at]), " ".join(words[at:])) for at in range(1, len(words) + 1)]
    return "\n".join(min(splits, key=lambda lines: max(map(len, lines)), default=("", "")))


def _mean_text(statistic: Statistic) -> str:
    if statistic.is_year:
        return tr("year")
    if statistic.is_one_figure:
        if statistic.is_chance_of_conditions:
            return tr("highest chance") if statistic.reducer == "highest" else tr("lowest chance")
        return tr("highest year") if statistic.reducer == "highest" else tr("lowest year")
    if statistic.is_chance_of_conditions:
        chances = {"highest": tr("chance, at least once"), "lowest": tr("chance, throughout")}
        return chances.get(statistic.reducer, tr("mean chance"))
    return tr("chance") if statistic.is_chance else tr("mean")


class Scorecard(ThemedPanel):
    height_wanted = Signal(int)
    edit_wanted = Signal()

    def __init__(self, results: LiveResults) -> None:
        super().__init__()
        self._results = results
        self._headings: object = None
        self._outcomes: dict[int, Outcome] = {}
        self.title = ElidedLabel(bold=True)
        self.table = QTableWidget()
        self.table.setAccessibleName(tr("Objectives"))
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.table.setTabKeyNavigation(False)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.table.verticalHeader().setMaximumWidth(170)
        self.table.verticalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)

        self._words = {
            Verdict.MET: tr("met"),
            Verdict.NOT_MET: tr("not met"),
            Verdict.TOO_CLOSE: tr("too close to call"),
        }
        heading = QHBoxLayout()
        heading.addWidget(self.title, 1)
        self.shortfalls = self._link(tr("Catch shortfalls…"))
        self.shortfalls.clicked.connect(self._show_shortfalls)
        heading.addWidget(self.shortfalls)
        heading.addWidget(
            plain_label("    ".join(f"{MARKS[key]} {word}" for key, word in self._words.items()))
        )
        edit = self._link(tr("Edit…"))
        edit.clicked.connect(self.edit_wanted)
        heading.addWidget(edit)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 2, 0, 2)
        layout.setSpacing(3)
        layout.addLayout(heading)
        layout.addWidget(self.table)

        self._scrolls = False
        self.table.horizontalScrollBar().rangeChanged.connect(self._on_range)
        results.changed.connect(self._refresh)
        results.status_changed.connect(self._show_status)
        self._refresh()

    def _link(self, text: str) -> QToolButton:
        button = QToolButton()
        button.setText(text)
        button.setAutoRaise(True)
        button.setFixedHeight(self.title.sizeHint().height() + 2)
        return button

    def _shortfall_lines(self) -> list[str]:
        evaluation = self._results.evaluation
        return [f"{each}." for each in evaluation.shortfalls] if evaluation else []

    @Slot()
    def _show_shortfalls(self) -> None:
        show_text(self, tr("Catch shortfalls"), "\n".join(self._shortfall_lines()))

    def restyle(self) -> None:
        self._headings = None
        self._refresh()

    def _requirement(self, objective: Objective, statistic: Statistic) -> str:
        words = {"p50": tr("median"), "mean": _mean_text(statistic)}
        summary = words.get(objective.summary) or tr("{}%ile").format(objective.summary[1:])
        threshold = threshold_text(statistic, objective.threshold)
        return f"{summary}\n{SIGNS[objective.comparison]} {threshold}"

    def _set_headings(self, evaluation: Evaluation) -> None:
        study = evaluation.study
        procedures = [study.procedure(name) for name in evaluation.outcomes]
        headings = (
            study.objectives,
            study.statistics,
            [(item.name, item.colour) for item in procedures],
        )
        if headings == self._headings:
            return
        self._headings, self._outcomes = headings, {}
        table = self.table
        table.setColumnCount(len(study.objectives))
        table.setRowCount(len(procedures))
        widest = 0
        for column, objective in enumerate(study.objectives):
            statistic = study.statistic(objective.statistic)
            text = f"{_two_lines(tr(objective.label))}\n{self._requirement(objective, statistic)}"
            item = QTableWidgetItem(text)
            sentence = sentence_of(study, statistic, objective)
            item.setToolTip(
                tooltip(
                    tr(STANDINGS[objective.standing]),
                    sentence,
                    tr(objective.description),
                    formula_of(study, statistic),
                )
            )
            table.setHorizontalHeaderItem(column, item)
            widest = max(widest, *map(self.fontMetrics().horizontalAdvance, text.split("\n")))
        table.horizontalHeader().setMinimumSectionSize(widest + 4)
        for row, procedure in enumerate(procedures):
            icon = theme.procedure_icon(procedure.colour)
            table.setVerticalHeaderItem(row, QTableWidgetItem(icon, shown_name(procedure.name)))
        self._fit_rows()

    @Slot(int, int)
    def _on_range(self, _least: int, most: int) -> None:
        if (most > 0) != self._scrolls:
            self._fit_rows()

    def _fit_rows(self) -> None:
        """Ask for room for a few rows; the user may drag the panel open to all of them."""
        table, count, bar = self.table, self.table.rowCount(), self.table.horizontalScrollBar()
        self._scrolls = bar.maximum() > 0
        frame = table.horizontalHeader().sizeHint().height() + 2 * table.frameWidth()
        frame += bar.sizeHint().height() * self._scrolls
        row = table.verticalHeader().defaultSectionSize()
        table.setMinimumHeight(frame + row)
        table.setMaximumHeight(frame + row * max(count, 1))
        heading = self.title.sizeHint().height() + _PADDING
        self.height_wanted.emit(heading + frame + row * min(count, _ROWS_WITHOUT_SCROLLING))

    def _cell(self, score: Score, statistic: Statistic, replicates: int) -> QTableWidgetItem:
        colour = verdict_colour(score.verdict)
        item = QTableWidgetItem(f"{MARKS[score.verdict]} {shown(score.value, statistic)}")
        item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
        item.setForeground(colour)
        item.setBackground(theme.tint(colour, 0.12))
        error = error_text(score.lower, score.upper, statistic)
        if score.verdict is Verdict.TOO_CLOSE and not statistic.is_year:
            needed = score.replicates_to_settle(replicates)
            error += " " + (
                tr("About {} replicates should settle it.").format(fixed(needed))
                if needed
                else tr("It is so near the threshold that no run is likely to settle it.")
            )
        if score.deciding_year:
            error += " " + tr("The objective is decided by the year {}.").format(
                score.deciding_year
            )
        item.setToolTip(
            tooltip(
                tr(score.objective.description),
                f"{self._words[score.verdict].capitalize()}. {error}",
            )
        )
        return item

    @Slot()
    def _refresh(self) -> None:
        evaluation = self._results.evaluation
        if evaluation is None:
            self._headings = None
            self.table.setRowCount(0)
            self.table.setColumnCount(0)
        else:
            self._set_headings(evaluation)
            statistics = {item.name: item for item in evaluation.study.statistics}
            for row, outcome in enumerate(evaluation.outcomes.values()):
                if self._outcomes.get(row) is outcome:
                    continue
                self._outcomes[row] = outcome
                for column, score in enumerate(outcome.scores):
                    self.table.setItem(
                        row,
                        column,
                        self._cell(
                            score, statistics[score.objective.statistic], evaluation.replicates
                        ),
                    )
        lines = self._shortfall_lines()
        self.shortfalls.setVisible(bool(lines))
        self.shortfalls.setToolTip(tooltip(*lines[:_MOST_IN_TOOLTIP]))
        self._show_status()

    @Slot()
    def _show_status(self) -> None:
        evaluation = self._results.evaluation
        if evaluation is None:
            self.title.say(tr("Objectives"))
            return
        text = tr("Objectives under {}").format(evaluation.pool_name)
        if not self._results.matches_inputs:
            updating = self._results.status is Status.RUNNING
            text += " " + (tr("(updating)") if updating else tr("(out of date)"))
        self.title.say(text)
