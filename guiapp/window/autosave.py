"""Keeping a copy of unsaved work, and offering it back after a crash."""

import json
import uuid
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal, Slot

from guiapp.state.document import Document
from simcore import InputError, Study, load_study, save_study
from simcore.formats.atomic import make_folder, write_atomically

DELAY_MILLISECONDS = 3000


class Copy:
    """A study, where it belongs, and a lock that shows whether its window is still running."""

    def __init__(self, stem: Path) -> None:
        self.file, self._note = stem.with_suffix(".mse"), stem.with_suffix(".json")
        self.lock = QLockFile(str(stem.with_suffix(".lock")))
        self.lock.setStaleLockTime(0)  # only the death of its process frees it

    def write(self, study: Study, path: Path | None, on_disk: Study | None) -> None:
        note = {"path": path and str(path), "on_disk": on_disk and on_disk.fingerprint()}
        write_atomically({self._note: json.dumps(note).encode()})
        save_study(study, self.file)

    def read(self) -> tuple[Study, Path | None, Study | None]:
        """Return the study, its path, and what is there unless that has changed since the copy."""
        path = on_disk = None
        with suppress(OSError, ValueError, LookupError, TypeError, InputError):
            note = json.loads(self._note.read_text("utf-8"))
            path = Path(note["path"])
            if (found := load_study(path)).fingerprint() == note["on_disk"]:
                on_disk = found
        return load_study(self.file), path, on_disk

    def set_aside(self) -> None:
        """Keep a copy that cannot be read, but do not offer it again."""
        with suppress(OSError):
            self.file.replace(self.file.with_suffix(".unreadable"))

    def remove(self) -> None:
        for file in (self.file, self._note):
            with suppress(OSError):
                file.unlink()


def abandoned(folder: Path) -> Iterator[Copy]:
    """Yield the copies that no running window holds, newest first, each locked meanwhile."""
    with suppress(OSError):
        for file in sorted(
            folder.glob("*.mse"), key=lambda each: each.stat().st_mtime, reverse=True
        ):
            copy = Copy(file)
            if copy.lock.tryLock(0):
                try:
                    yield copy
                finally:
                    copy.lock.unlock()


class Autosave(QObject):
    failed = Signal(str)

    def __init__(self, document: Document, folder: Path, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._folder = document, folder
        self._copy = Copy(folder / uuid.uuid4().hex)
        self._executor = ThreadPoolExecutor(1)
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MILLISECONDS)
        self._timer.timeout.connect(self.save_now)
        document.changed.connect(self._schedule)
        document.noted.connect(self._schedule)
        document.undo_stack.cleanChanged.connect(self._schedule)

    @Slot()
    def _schedule(self) -> None:
        # Steady editing must not put the copy off for ever.
        if not self._timer.isActive():
            self._timer.start()

    def _write(self, study: Study, path: Path | None, on_disk: Study | None) -> None:
        try:
            make_folder(self._folder)
            self._copy.lock.tryLock(0)
            self._copy.write(study, path, on_disk)
        except InputError as error:
            self.failed.emit(str(error))

    @Slot()
    def save_now(self) -> Future[None]:
        document = self._document
        self._timer.stop()
        if document.dragging:
            self._timer.start()  # the writing would make the drag stutter
            return self._executor.submit(lambda: None)
        if document.undo_stack.isClean():
            return self._executor.submit(self._copy.remove)
        return self._executor.submit(self._write, document.whole, document.path, document.on_disk)

    @Slot(object)
    def take_over(self, recovered: Copy) -> None:
        """Let go of a recovered copy only once this window has its own."""
        self.save_now().result()
        if self._copy.file.exists():
            recovered.remove()

    def shut_down(self) -> None:
        """The window is closing in good order, so the copy is not needed."""
        self._timer.blockSignals(True)
        self._executor.shutdown()
        self._copy.remove()
        self._copy.lock.unlock()
