"""The Tables tab."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QAction, QFontMetrics
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QToolButton,
    QVBoxLayout,
)

from guiapp.panels.themed import LazyPanel
from guiapp.state.document import Document
from guiapp.state.results import LiveResults
from guiapp.study_widgets.interval_choice import IntervalChoice
from guiapp.study_widgets.values import figure_text
from guiapp.study_widgets.verdicts import error_text
from guiapp.widgets import theme
from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from guiapp.widgets.text import fixed, tooltip
from simcore.language import tr
from simcore.statistics.evaluation import Evaluation
from simcore.statistics.tables import ResultCell, ResultRow, ResultTable, result_table
from simcore.study.management import shown_name


def cell_text(cell: ResultCell, row: ResultRow, with_difference: bool) -> str:
    def figure(value: float) -> str:
        return f"{value:.0f}" if row.never else figure_text(value, row.decimals, row.is_share)

    text = (row.never or "–") if cell.centre is None else figure(cell.centre)
    if cell.lower is not None and cell.upper is not None:
        text += f" ({figure(cell.lower)}; {figure(cell.upper)})"
    if not with_difference:
        return text
    if cell.difference is None:
        return f"{text}\n–"
    return f"{text}\n{'+' if round(cell.difference) > 0 else ''}{fixed(cell.difference)}%"


class TablesView(LazyPanel):
    def __init__(self, document: Document, results: LiveResults) -> None:
        super().__init__()
        self._document, self._results = document, results
        self.columns = Choice(tr("What to compare"), characters=20)
        self.group = Choice(tr("Which statistics to list"), characters=20)
        self.interval = IntervalChoice(document.study.display.interval)
        self.differences = QCheckBox(tr("Percent difference from"))
        self.baseline = Choice(tr("The column that the others are compared with"), characters=10)
        self._caption = Note()
        self.table = QTableWidget()
        self.table.setAccessibleName(tr("Results"))
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setAlternatingRowColors(True)
        self.table.setTabKeyNavigation(False)
        self.table.setWordWrap(False)
        self.table.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

        first_row, self._second_row = QHBoxLayout(), QHBoxLayout()
        first_row.addWidget(self.columns, 1)
        first_row.addWidget(self.group, 1)
        first_row.addWidget(self.interval)
        self._second_row.addWidget(self.differences)
        self._second_row.addWidget(self.baseline)
        self._second_row.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 5, 6, 5)
        layout.setSpacing(5)
        layout.addLayout(first_row)
        layout.addLayout(self._second_row)
        layout.addWidget(self.table, 1)
        layout.addWidget(self._caption)

        choices = (self.columns, self.group, self.interval, self.baseline)
        for signal in (
            *(choice.activated for choice in choices),
            self.differences.toggled,
            results.changed,
        ):
            signal.connect(self.restyle)
        document.opened.connect(self._use_the_studys_interval)

    @Slot()
    def _use_the_studys_interval(self) -> None:
        self.interval.choose(self._document.study.display.interval)

    def add_button(self, action: QAction) -> None:
        button = QToolButton()
        button.setDefaultAction(action)
        self._second_row.addWidget(button)

    def result_table(self, evaluation: Evaluation) -> ResultTable:
        """Build the table that the controls describe, after bringing their entries up to date."""
        study = evaluation.study
        by_model = tr("{}, model by model")
        self.columns.offer(
            [
                (tr("Procedures side by side"), None),
                *((by_model.format(shown_name(name)), name) for name in evaluation.outcomes),
            ]
        )
        everything = (tr("All statistics"), None)
        self.group.offer(
            [*((tr(group.name), group.name) for group in study.statistic_groups), everything]
        )
        statistics = next(
            (
                group.statistics
                for group in study.statistic_groups
                if group.name == self.group.value
            ),
            tuple(statistic.name for statistic in study.statistics),
        )
        procedure = None if self.columns.value is None else str(self.columns.value)
        names = study.run.procedures if procedure is None else study.run.selection.pooled
        self.baseline.offer([(shown_name(name), name) for name in names])
        self.baseline.setEnabled(self.differences.isChecked())
        baseline = str(self.baseline.value) if self.differences.isChecked() else None
        return result_table(evaluation, statistics, self.interval.percent, procedure, baseline)

    def draw(self) -> None:
        evaluation = self._results.evaluation
        if evaluation is None:
            self.table.setRowCount(0)
            self.table.setColumnCount(0)
            self._caption.say("")
            return
        table = self.result_table(evaluation)
        self._show_headings(table)
        self._show_cells(table)
        caption = tr(
            "{title}: medians, with {width}% intervals in brackets; a figure alone is a mean "
            "or a rank. Bold rows have objectives."
        )
        self._caption.say(caption.format(title=table.title, width=table.interval))

    def _show_headings(self, table: ResultTable) -> None:
        study = table.evaluation.study
        self.table.setRowCount(len(table.rows))
        self.table.setColumnCount(len(table.columns))
        for column, name in enumerate(table.columns):
            item = QTableWidgetItem(name)
            if table.procedure is None:
                procedure = study.procedure(name)
                item.setIcon(theme.procedure_icon(procedure.colour))
                item.setText(procedure.title)
                item.setToolTip(tooltip(shown_name(name), procedure.about))
            else:
                item.setToolTip(tooltip(name, tr(study.operating_model(name).description)))
            self.table.setHorizontalHeaderItem(column, item)
        for line, row in enumerate(table.rows):
            item = QTableWidgetItem(row.label)
            item.setToolTip(tooltip(*row.help))
            self.table.setVerticalHeaderItem(line, item)

    def _show_cells(self, table: ResultTable) -> None:
        bold = self.table.font()
        bold.setBold(True)
        two_lines, longest = table.baseline is not None, ""
        for line, row in enumerate(table.rows):
            for column, cell in enumerate(row.cells):
                text = cell_text(cell, row, two_lines)
                item = QTableWidgetItem(text)
                item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
                if cell.error:
                    statistic = table.evaluation.study.statistic(row.name)
                    item.setToolTip(
                        tooltip(error_text(cell.error.lower, cell.error.upper, statistic))
                    )
                if row.has_objective:
                    item.setFont(bold)
                self.table.setItem(line, column, item)
                longest = max(longest, text.partition("\n")[0], key=len)
        metrics = QFontMetrics(bold)
        self.table.horizontalHeader().setMinimumSectionSize(metrics.horizontalAdvance(longest) + 14)
        self.table.verticalHeader().setDefaultSectionSize(
            (1 + two_lines) * metrics.lineSpacing() + 9
        )
