"""The base of dialogs that are one form."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from guiapp.state.document import Document
from guiapp.state.task import Task
from guiapp.widgets.labels import Note
from guiapp.widgets.on_screen import Dialog
from guiapp.widgets.task_bar import TaskBar
from simcore.errors import InputError
from simcore.progress import Progress
from simcore.study.study import Study

Buttons = QDialogButtonBox.StandardButton


class FormDialog(Dialog):
    """It stays open, with the reason, while `apply` refuses what is entered."""

    def __init__(self, title: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(580)
        self.form, self.problem = QFormLayout(), Note("bad")
        self.buttons = QDialogButtonBox(Buttons.Ok | Buttons.Cancel)
        self.ok_button = self.buttons.button(Buttons.Ok)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout = self._layout = QVBoxLayout(self)
        layout.addLayout(self.form, 1)
        layout.addWidget(self.problem)
        layout.addWidget(self.buttons)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        # Qt opens a window at no more than two thirds of the screen, even if rows then overlap.
        self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))

    def apply(self) -> None:
        raise NotImplementedError

    def accept(self) -> None:
        try:
            self.apply()
        except InputError as error:
            self.problem.say(str(error))
        else:
            super().accept()


class WorkingDialog(FormDialog):
    """A form whose edit may take a while. It stays open, with a progress bar, until then."""

    def __init__(self, title: str, document: Document, parent: QWidget) -> None:
        super().__init__(title, parent)
        self._document, self._text = document, ""
        self.task = Task(self)
        self._layout.insertWidget(1, TaskBar(self.task))
        self.task.succeeded.connect(self._on_succeeded)
        self.finished.connect(self.task.shut_down)

    def begin(self) -> None:
        """Read the form, and then `start` or `finish`."""
        raise NotImplementedError

    def start(self, text: str, work: Callable[[Progress], Study]) -> None:
        self._text = text
        self.task.start(work)

    def finish(self, text: str, study: Study) -> None:
        self._document.edit(text, study)
        Dialog.accept(self)

    def conclude(self, outcome: Any) -> None:
        self.finish(self._text, outcome)

    @Slot(object)
    def _on_succeeded(self, outcome: object) -> None:
        self.conclude(outcome)

    def accept(self) -> None:
        self.problem.say("")
        try:
            self.begin()
        except InputError as error:
            self.problem.say(str(error))
