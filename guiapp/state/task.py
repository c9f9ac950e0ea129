"""The one runner of work off the GUI thread. The newest request wins."""

import logging
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from threading import Event

from PySide6.QtCore import QObject, QTimer, Signal, Slot

from simcore.errors import InputError

_PATIENCE_SECONDS = 1.0
_LONGEST_DRAWING_SECONDS = 0.12
_UNTIL_PAINTED_MS = 20


class _Abandoned(Exception):
    pass


class Request:
    """One piece of work. That work is handed its request, which serves as its `Progress`."""

    def __init__(self, task: "Task", work: Callable[["Request"], object]) -> None:
        self._task, self.work = task, work
        self.stopped, self.superseded, self.drawn = Event(), Event(), Event()
        self._patient_until = 0.0

    def begin(self) -> None:
        self._patient_until = time.monotonic() + _PATIENCE_SECONDS

    def __call__(self, share: float | None) -> None:
        is_late = self.superseded.is_set() and time.monotonic() > self._patient_until
        if is_late or self.stopped.is_set():
            raise _Abandoned
        if share is not None:
            self._task.progressed.emit(share)

    def preview(self, result: object) -> None:
        """Hand over a rough result, and rest while it is drawn.

        Sharing the interpreter's lock would make the drawing several times slower.
        """
        self._patient_until = 0.0
        self.drawn.clear()
        self._task.roughed_out.emit(self, result)
        if not self.superseded.is_set():
            self.drawn.wait(_LONGEST_DRAWING_SECONDS)
        self(None)


class Task(QObject):
    started = Signal()
    progressed = Signal(float)
    previewed = Signal(object)
    """A result that is rough, or that answers a request which a newer one has followed."""
    succeeded = Signal(object)
    ended = Signal(str)
    """Why it failed; empty after success or a stop."""
    roughed_out = Signal(object, object)
    """For `Request` alone."""
    _returned = Signal(object, str)

    def __init__(self, parent: QObject, *, patient: bool = False) -> None:
        """A `patient` one lets old work reach a quick first result, or a drag would show none."""
        super().__init__(parent)
        self._executor, self._patient = ThreadPoolExecutor(1), patient
        self.running: Request | None = None
        """What the thread has in hand, even if it has been stopped."""
        self._waiting: Request | None = None
        self._returned.connect(self._on_returned)
        self.roughed_out.connect(self._on_roughed_out)

    @property
    def busy(self) -> bool:
        return bool(self._waiting or (self.running and not self.running.stopped.is_set()))

    def start(self, work: Callable[[Request], object]) -> None:
        self._waiting = Request(self, work)
        if self.running:
            (self.running.superseded if self._patient else self.running.stopped).set()
        self.started.emit()
        self._take_up_next()

    @Slot()
    def stop(self) -> None:
        was_busy, self._waiting = self.busy, None
        if self.running:
            self.running.stopped.set()
        if was_busy:
            self.ended.emit("")

    @Slot()
    def shut_down(self) -> None:
        """Stop, and wait for the thread, which must end before its owner is destroyed."""
        self.stop()
        self._executor.shutdown()

    def _take_up_next(self) -> None:
        if self._waiting and not self.running:
            self.running, self._waiting = self._waiting, None
            self._executor.submit(self._work, self.running)

    def _work(self, request: Request) -> None:
        result, failure = None, ""
        try:
            request.begin()
            request(None)
            result = request.work(request)
        except _Abandoned:
            result = _Abandoned
        except InputError as error:
            failure = str(error)
        except Exception as error:
            logging.getLogger(__name__).exception("A task failed")
            failure = f"{type(error).__name__}: {error}"
        self._returned.emit(result, failure)

    @Slot(object, object)
    def _on_roughed_out(self, request: Request, result: object) -> None:
        if not request.stopped.is_set():
            self.previewed.emit(result)
        QTimer.singleShot(_UNTIL_PAINTED_MS, request.drawn.set)

    @Slot(object, str)
    def _on_returned(self, result: object, failure: str) -> None:
        request, self.running = self.running, None
        assert request is not None
        is_wanted = result is not _Abandoned and not request.stopped.is_set()
        if is_wanted and not self._waiting:
            self.ended.emit(failure)
            if not failure:
                self.succeeded.emit(result)
        elif is_wanted and not failure:
            self.previewed.emit(result)
        self._take_up_next()
