"""Work other than the main run, done off the GUI thread. The newest request wins."""

import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from threading import Event

from PySide6.QtCore import QObject, Signal, Slot

from simcore.errors import InputError
from simcore.progress import Progress


class _Stopped(Exception):
    pass


class Task(QObject):
    started = Signal()
    progressed = Signal(float)
    succeeded = Signal(object)
    ended = Signal(str)
    """Why it failed; empty after success or a stop."""
    _returned = Signal(object, object, str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._executor = ThreadPoolExecutor(1)
        self._stop: Event | None = None
        self._returned.connect(self._on_returned)

    @property
    def busy(self) -> bool:
        return self._stop is not None

    def start(self, work: Callable[[Progress], object]) -> None:
        if self._stop:
            self._stop.set()
        self._stop = Event()
        self.started.emit()
        self._executor.submit(self._work, work, self._stop)

    @Slot()
    def stop(self) -> None:
        if self._stop:
            self._stop.set()
            self._stop = None
            self.ended.emit("")

    @Slot()
    def shut_down(self) -> None:
        """Stop, and wait for the thread, which must end before its owner is destroyed."""
        self.stop()
        self._executor.shutdown()

    def _work(self, work: Callable[[Progress], object], stop: Event) -> None:
        def progress(share: float | None) -> None:
            if stop.is_set():
                raise _Stopped
            if share is not None:
                self.progressed.emit(share)

        try:
            progress(None)
            self._returned.emit(stop, work(progress), "")
        except _Stopped:
            pass
        except InputError as error:
            self._returned.emit(stop, None, str(error))
        except Exception as error:
            logging.getLogger(__name__).exception("A task failed")
            self._returned.emit(stop, None, f"{type(error).__name__}: {error}")

    @Slot(object, object, str)
    def _on_returned(self, stop: Event, result: object, failure: str) -> None:
        if stop is self._stop:
            self._stop = None
            self.ended.emit(failure)
            if not failure:
                self.succeeded.emit(result)
