"""A task's progress, its Stop button, and why it failed."""

from PySide6.QtCore import QTimer, Slot
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QWidget

from guiapp.state.task import Task
from guiapp.widgets.labels import Note
from simcore.language import tr

_SLOW_MS = 500


class TaskBar(QWidget):
    def __init__(self, task: Task) -> None:
        super().__init__()
        self._bar, self.stop_button = QProgressBar(), QPushButton(tr("Stop"))
        self.stop_button.setAutoDefault(False)
        self.problem = Note("bad")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget, stretch in ((self._bar, 1), (self.stop_button, 0), (self.problem, 1)):
            layout.addWidget(widget, stretch)
        self._delay = QTimer(self, singleShot=True, interval=0)
        self._delay.timeout.connect(lambda: self._show(True, ""))
        self.stop_button.clicked.connect(task.stop)
        task.started.connect(self._on_started)
        task.progressed.connect(self._on_progressed)
        task.ended.connect(self.say)
        self.say("")

    def show_only_if_slow(self) -> None:
        self._delay.setInterval(_SLOW_MS)

    def _show(self, running: bool, problem: str) -> None:
        self._bar.setVisible(running)
        self.stop_button.setVisible(running)
        self.problem.say(problem)
        self.setHidden(not (running or problem))

    @Slot(str)
    def say(self, problem: str) -> None:
        self._delay.stop()
        self._show(False, problem)

    @Slot()
    def _on_started(self) -> None:
        self._bar.setValue(0)
        if self._delay.interval():
            self._delay.start()
        else:
            self._show(True, "")

    @Slot(float)
    def _on_progressed(self, share: float) -> None:
        self._bar.setValue(round(100 * share))
