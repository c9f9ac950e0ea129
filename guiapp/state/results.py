"""The results on show, and the running of new ones. The newest request wins."""

from enum import Enum, auto

from PySide6.QtCore import QObject, QThread, QTimer, Signal, Slot

from guiapp.state.document import Document
from guiapp.state.worker import Request, Worker
from simcore.statistics.evaluation import Evaluation

_UNTIL_PAINTED_MS = 20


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
    _requested = Signal(object)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self.evaluation: Evaluation | None = None
        self.live = True
        self.failure = ""
        self._running: Request | None = None
        self._waiting: Request | None = None

        self._thread = QThread(self)
        self._worker = Worker()
        self._worker.moveToThread(self._thread)
        self._requested.connect(self._worker.work)
        self._worker.progressed.connect(self.progressed)
        self._worker.evaluated.connect(self._on_evaluated)
        self._worker.finished.connect(self._on_finished)
        self._thread.start()
        document.opened.connect(self._on_opened)
        document.changed.connect(self._on_edited)

    @property
    def matches_inputs(self) -> bool:
        return self.evaluation is not None and self.evaluation.study == self._document.study

    @property
    def status(self) -> Status:
        if not self._runnable:
            return Status.NOTHING_TICKED
        if self._waiting or (self._running and not self._running.stop.is_set()):
            return Status.RUNNING
        if self.failure:
            return Status.FAILED
        if self.evaluation is None or not self.matches_inputs:
            return Status.OUT_OF_DATE
        return Status.CURRENT if self.evaluation.complete else Status.STOPPED

    @property
    def busy(self) -> bool:
        """Whether the worker has anything in hand, even a request that was stopped."""
        return self._running is not None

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
        study, running = self._document.study, self._running
        if running is None:
            self._start(Request(study))
        elif running.study is not study or running.stop.is_set() or running.superseded.is_set():
            running.superseded.set()
            self._waiting = Request(study)
        self.status_changed.emit()

    @Slot()
    def stop(self) -> None:
        self._waiting = None
        if self._running:
            self._running.stop.set()
        self.status_changed.emit()

    @Slot(bool)
    def set_live(self, live: bool) -> None:
        self.live = live
        if live and self.status is not Status.CURRENT:
            self.run()

    def shut_down(self) -> None:
        """Stop work and wait for the thread, which must end before the window is destroyed."""
        self.stop()
        self._thread.quit()
        self._thread.wait()

    def _start(self, request: Request) -> None:
        self._running = request
        self.progressed.emit(0.0)
        self._requested.emit(request)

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

    @Slot(object, object)
    def _on_evaluated(self, request: Request, evaluation: Evaluation) -> None:
        shown = self.evaluation
        has_better = (
            shown is not None and self.matches_inputs and shown.replicates > evaluation.replicates
        )
        if not request.stop.is_set() and not has_better:
            self.evaluation = evaluation
            self.changed.emit()
            self.status_changed.emit()
        QTimer.singleShot(_UNTIL_PAINTED_MS, request.drawn.set)

    @Slot(object, str)
    def _on_finished(self, request: Request, failure: str) -> None:
        self._running, waiting, self._waiting = None, self._waiting, None
        if waiting is not None:
            self._start(waiting)
        elif request.study == self._document.study:
            self.failure = failure
        self.status_changed.emit()
