"""The wait while a report's tests and checks are run."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from guiapp.state.task import Task
from guiapp.widgets.on_screen import Dialog
from guiapp.widgets.task_bar import TaskBar
from guiapp.widgets.text import plain_label
from simcore.language import tr


class ReportProgress(Dialog):
    """It closes when its task ends or is stopped, and closing it stops the task."""

    def __init__(self, task: Task, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Write a report"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.bar = TaskBar(task)
        layout = QVBoxLayout(self)
        layout.addWidget(
            plain_label(tr("Running the tests of robustness and checking the models…"))
        )
        layout.addWidget(self.bar)
        task.ended.connect(self.accept)
        self.rejected.connect(task.stop)
