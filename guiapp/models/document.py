"""The open study, and the one undo stack that every edit goes through."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from simcore.study import quantities
from simcore.study.management import Procedure
from simcore.study.names import introduce
from simcore.study.notebook import Notebook
from simcore.study.study import Study

UNDO_STEPS = 500


@dataclass(frozen=True)
class _State:
    study: Study
    procedure: str


def _shape(study: Study) -> object:
    # Fbar's unit names its ages, which may shift with a model; that alone is no new shape.
    return study.years, [each for each in study.quantities if each.name != quantities.FBAR]


class _Edit(QUndoCommand):
    """Studies are immutable and share their tables, so an edit can keep both whole."""

    def __init__(
        self, text: str, show: Callable[[_State], None], before: _State, after: _State, gesture: int
    ) -> None:
        super().__init__(text)
        self._show, self._before, self._after, self._gesture = show, before, after, gesture

    def id(self) -> int:
        return self._gesture

    def mergeWith(self, other: QUndoCommand) -> bool:
        assert isinstance(other, _Edit)
        self._after = other._after
        self.setObsolete(self._after.study == self._before.study)
        return True

    def redo(self) -> None:
        self._show(self._after)

    def undo(self) -> None:
        self._show(self._before)


class Document(QObject):
    replaced = Signal()
    """There is another study, by no edit. `opened` follows."""
    opened = Signal()
    """There is another study, or one of other years or quantities. `changed` follows."""
    changed = Signal()
    procedure_selected = Signal()
    drag_ended = Signal()
    noted = Signal()
    """The notebook has changed."""

    def __init__(self, study: Study, path: Path | None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.undo_stack.setUndoLimit(UNDO_STEPS)
        self.path = path
        """Where Save writes; None for a bundled study."""
        self.on_disk: Study | None = study
        """What that file held when it was last read or written; None if it has changed since."""
        self.dragging = False
        self._drags = 0
        self.notebook = study.notebook or Notebook()
        """It is held apart from `study`, so that writing in it reruns nothing."""
        self._state = self._first_state(study)
        introduce(study)

    @staticmethod
    def _first_state(study: Study) -> _State:
        plain = study.replace(notebook=None) if study.notebook else study
        return _State(plain, (*study.run.procedures, study.procedures[0].name)[0])

    @property
    def study(self) -> Study:
        return self._state.study

    @property
    def whole(self) -> Study:
        """The study with its notebook, as it is saved."""
        empty = self.notebook == Notebook()
        return self.study if empty else self.study.replace(notebook=self.notebook)

    def note(self, **changes: object) -> None:
        """Write in the notebook. That needs saving, but is no step of undo."""
        if (notebook := self.notebook.replace(**changes)) != self.notebook:
            self.notebook = notebook
            self.undo_stack.resetClean()
            self.noted.emit()

    @property
    def procedure(self) -> Procedure:
        """The procedure in the editor."""
        return self.study.procedure(self._state.procedure)

    def open(self, study: Study, path: Path | None) -> None:
        self.path, self.on_disk, self.dragging = path, study, False
        self.notebook = study.notebook or Notebook()
        self._state = self._first_state(study)
        introduce(study)
        self.undo_stack.clear()
        self.undo_stack.setClean()  # clearing a stack that is empty leaves it as it was
        self.replaced.emit()
        self.opened.emit()
        self.changed.emit()

    def select_procedure(self, name: str) -> None:
        if name != self._state.procedure:
            self._state = _State(self.study, name)
            self.procedure_selected.emit()

    def edit(self, text: str, study: Study, select: str | None = None) -> None:
        """Replace the study, as one step of undo called `text`, and move the editor to `select`."""
        if study != self.study:
            after = _State(study, select or self._state.procedure)
            gesture = self._drags if self.dragging else -1
            self.undo_stack.push(_Edit(text, self._show, self._state, after, gesture))

    def begin_drag(self) -> None:
        """Merge the edits until `end_drag` into one step of undo."""
        self.dragging = True
        self._drags += 1

    def end_drag(self) -> None:
        self.dragging = False
        self.drag_ended.emit()

    def _show(self, state: _State) -> None:
        reshaped, self._state = _shape(state.study) != _shape(self.study), state
        introduce(state.study)
        if reshaped:
            self.opened.emit()
        self.changed.emit()
