"""The results on show, and the running of new ones. The newest request wins."""

from enum import Enum, auto
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal, Slot

from guiapp.state.document import Document
from guiapp.state.previews import evaluate_with_previews
from guiapp.state.task import Task
from simcore.statistics.evaluation import Evaluation, Evaluator
from simcore.study.study import Study

_QUIET_MS = 150
"""In a drag, a run is announced only after this long, or the status would flicker at each step."""


class Status(Enum):
    CURRENT = auto()
    RUNNING = auto()
    STOPPED = auto()
    """The results match the inputs, but have fewer replicates than were asked for."""
    OUT_OF_DATE = auto()
    NOTHING_TICKED = auto()
    FAILED = auto()


class LiveResults(QObject):
    changed = Signal()
    status_changed = Signal()
    progressed = Signal(float)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document, self._evaluator = document, Evaluator()
        self.evaluation: Evaluation | None = None
        self.live = True
        self.failure = ""
        self._asked: Study | None = None
        self._announcer = QTimer(self, singleShot=True, interval=_QUIET_MS)
        self._announcer.timeout.connect(self.status_changed)
        self.status_changed.connect(self._announcer.stop)
        self.task = Task(self, patient=True)
        self.task.progressed.connect(self.progressed)
        self.task.previewed.connect(self._on_evaluated)
        self.task.succeeded.connect(self._on_evaluated)
        self.task.ended.connect(self._on_ended)
        document.opened.connect(self._on_opened)
        document.changed.connect(self._on_edited)
        document.drag_ended.connect(self._finish)

    @property
    def matches_inputs(self) -> bool:
        return self.evaluation is not None and self.evaluation.study == self._document.study

    @property
    def status(self) -> Status:
        if not self._runnable:
            return Status.NOTHING_TICKED
        if self.task.busy:
            return Status.RUNNING
        if self.failure:
            return Status.FAILED
        if self.evaluation is None or not self.matches_inputs:
            return Status.OUT_OF_DATE
        return Status.CURRENT if self.evaluation.complete else Status.STOPPED

    @property
    def busy(self) -> bool:
        """Whether its thread has anything in hand, even a request that was stopped."""
        return self.task.running is not None

    @property
    def _runnable(self) -> bool:
        run = self._document.study.run
        return bool(run.procedures and run.selection.pooled)

    @Slot()
    def run(self) -> None:
        self.failure = ""
        if not self._runnable:
            self._clear()
            return
        if not (self.task.busy and self._asked is self._document.study):
            if not self.task.busy:
                self.progressed.emit(0.0)
            self._asked = self._document.study
            draft = self._document.dragging
            self.task.start(partial(evaluate_with_previews, self._asked, self._evaluator, draft))
        if not self._document.dragging:
            self.status_changed.emit()
        elif not self._announcer.isActive():
            self._announcer.start()

    @Slot()
    def stop(self) -> None:
        self.task.stop()
        self.status_changed.emit()

    @Slot(bool)
    def set_live(self, live: bool) -> None:
        self.live = live
        if live and self.status is not Status.CURRENT:
            self.run()

    def _clear(self) -> None:
        self.evaluation = None
        self.stop()
        self.changed.emit()

    @Slot()
    def _on_opened(self) -> None:
        self._clear()
        self.run()

    @Slot()
    def _on_edited(self) -> None:
        self.failure = ""
        if self.live:
            self.run()
        else:
            self.status_changed.emit()

    @Slot()
    def _finish(self) -> None:
        """Once a drag is over, have the worker summarise the rest, and let its projections go."""
        has_draft = self.evaluation is not None and self.evaluation.has_draft
        if has_draft and not self._document.dragging and self.status is Status.CURRENT:
            self.run()

    @Slot(object)
    def _on_evaluated(self, evaluation: Evaluation) -> None:
        shown = self.evaluation
        if not (shown and self.matches_inputs and shown.replicates > evaluation.replicates):
            self.evaluation = evaluation
            self._finish()
            self.changed.emit()
        self.status_changed.emit()

    @Slot(str)
    def _on_ended(self, failure: str) -> None:
        """After a success, the status changes with the results that follow."""
        if failure:
            self.failure = failure if self._asked == self._document.study else ""
            self.status_changed.emit()
