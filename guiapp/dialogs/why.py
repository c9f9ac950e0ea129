"""Why one future had the TAC that it did."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from guiapp.state.task import Task
from guiapp.study_widgets.values import step_text
from guiapp.widgets.labels import Note
from guiapp.widgets.on_screen import Dialog
from guiapp.widgets.text import plain_label
from simcore.advice.working import Working, explain_replicate
from simcore.language import tr
from simcore.study.labels import step_label
from simcore.study.study import Study

Worm = tuple[str, str, int, int]
"""A procedure, a model, a replicate and a year."""


class WhyDialog(Dialog):
    def __init__(self, study: Study, worm: Worm, task: Task, parent: QWidget) -> None:
        """The task outlives the dialog, so that closing need not wait for the work."""
        super().__init__(parent)
        self.setWindowTitle(tr("Why this TAC?"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(540, 340)
        procedure, model, replicate, year = worm
        self._study = study
        self.working: Working | None = None
        self._steps, self.problem = QTreeWidget(), Note("bad")
        self._steps.setRootIsDecorated(False)
        self._steps.setAlternatingRowColors(True)
        self._steps.setHeaderLabels([tr("Step"), tr("Value")])
        QTreeWidgetItem(self._steps, [tr("Working…")])
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        heading = tr("{} in {}, in future {} of {}").format(procedure, year, replicate + 1, model)
        layout = QVBoxLayout(self)
        for widget in (plain_label(heading, bold=True), self._steps, self.problem, buttons):
            layout.addWidget(widget)
        task.ended.connect(self._on_ended)
        task.succeeded.connect(self._show_steps)
        self.finished.connect(task.stop)
        task.start(
            lambda _: explain_replicate(study, study.procedure(procedure), model, replicate, year)
        )

    @Slot(str)
    def _on_ended(self, failure: str) -> None:
        self._steps.clear()
        self.problem.say(failure)

    @Slot(object)
    def _show_steps(self, working: Working) -> None:
        self.working = working
        for step, value in working.steps:
            QTreeWidgetItem(self._steps, [step_label(self._study, step), step_text(value)])
        self._steps.resizeColumnToContents(0)
