"""Setting up a sweep or a search."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from guiapp.dialogs.form import FormDialog
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.state.task import Task
from guiapp.study_widgets.measure_choice import MeasureChoice
from guiapp.study_widgets.parameter_names import parameter_title
from guiapp.widgets.choices import Choice
from guiapp.widgets.text import exact, typed_number
from simcore.language import tr
from simcore.study.management import shown_name
from simcore.tuning.search import check_ranges, search, sweep
from simcore.tuning.trials import Measure


class SearchDialog(FormDialog):
    def __init__(self, document: Document, task: Task, goal: Measure, parent: QWidget) -> None:
        study, procedure = document.study, document.procedure
        super().__init__(tr("Sweep or search {}").format(shown_name(procedure.name)), parent)
        self._study, self._procedure, self._task = study, procedure, task
        self._parameters = [
            each
            for each in edits.acting_parameters(study, procedure)
            if each.name in procedure.parameters
        ]
        self.method = Choice(tr("Method"))
        self.method.offer(
            [
                (tr("Search for the highest that meets every objective"), True),
                (tr("Search for the lowest that meets every objective"), False),
                (tr("Sweep one or two parameters"), None),
            ]
        )
        self.goal = MeasureChoice(study)
        self.goal.choose(goal.statistic, goal.summary)
        self.ranges = QTableWidget(len(self._parameters), 3)
        self.ranges.setHorizontalHeaderLabels([tr("Vary"), tr("From"), tr("To")])
        self.ranges.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.ranges.verticalHeader().hide()
        self.ranges.setMinimumHeight(240)
        self.ticks: dict[str, QTableWidgetItem] = {}
        for row, each in enumerate(self._parameters):
            item = self.ticks[each.name] = QTableWidgetItem(parameter_title(study, each))
            item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
            item.setCheckState(Qt.CheckState.Unchecked)
            self.ranges.setItem(row, 0, item)
            for column, end in enumerate(study.slider_range(each), start=1):
                self.ranges.setItem(
                    row, column, QTableWidgetItem(exact(each.nearest_allowed(end, 4)))
                )
        self.form.addRow(tr("Method"), self.method)
        self.form.addRow(tr("Of"), self.goal)
        self.form.addRow(self.ranges)
        self.ok_button.setText(tr("Start"))
        self.method.activated.connect(self._on_method)
        self.ranges.itemChanged.connect(self._tick_its_row)

    @Slot(QTableWidgetItem)
    def _tick_its_row(self, item: QTableWidgetItem) -> None:
        if item.column() > 0:
            self.ticks[self._parameters[item.row()].name].setCheckState(Qt.CheckState.Checked)

    @Slot()
    def _on_method(self) -> None:
        self.goal.setEnabled(self.method.value is not None)

    def _end(self, row: int, column: int) -> float:
        item = self.ranges.item(row, column)
        place = tr("The range of {}").format(self._parameters[row].name)
        return typed_number(item.text() if item else "", place)

    def apply(self) -> None:
        ranges = {
            name: (self._end(row, 1), self._end(row, 2))
            for row, (name, item) in enumerate(self.ticks.items())
            if item.checkState() == Qt.CheckState.Checked
        }
        study, procedure, goal, highest = (
            self._study,
            self._procedure,
            self.goal.value,
            self.method.value,
        )
        check_ranges(study, procedure, ranges, is_sweep=highest is None)
        if highest is None:
            self._task.start(lambda progress: sweep(study, procedure, ranges, progress))
        else:
            self._task.start(
                lambda progress: search(study, procedure, ranges, goal, bool(highest), progress)
            )
