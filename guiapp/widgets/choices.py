"""Drop-down lists whose entries stand for Python values."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox


class Choice(QComboBox):
    """Keeps its values in Python, since Qt would turn a tuple into a list and lose None."""

    def __init__(self, name: str, characters: int | None = None) -> None:
        """With `characters` the box may shrink to that many; otherwise it fits its entries."""
        super().__init__()
        self._entries: list[tuple[str, object]] = []
        self.setAccessibleName(name)
        self.setToolTip(name)
        policy = QComboBox.SizeAdjustPolicy
        if characters is None:
            self.setSizeAdjustPolicy(policy.AdjustToContents)
        else:
            self.setSizeAdjustPolicy(policy.AdjustToMinimumContentsLengthWithIcon)
            self.setMinimumContentsLength(characters)

    @property
    def value(self) -> object:
        return self._entries[self.currentIndex()][1] if self.currentIndex() >= 0 else None

    def offer(self, entries: Sequence[tuple[str, object]]) -> None:
        """List (text, value) pairs, and keep the present choice if it is among them."""
        if list(entries) == self._entries:
            return
        had_choice, chosen = self.currentIndex() >= 0, self.value
        self._entries = list(entries)
        self.clear()
        self.addItems([text for text, _ in entries])
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        if had_choice and any(value == chosen for _, value in entries):
            self.choose(chosen)

    def choose(self, value: object) -> None:
        """Show `value`, or the placeholder if it is not on offer. `activated` is not emitted."""
        values = [each for _, each in self._entries]
        self.setCurrentIndex(values.index(value) if value in values else -1)


class FormChoice(Choice):
    """A choice in a form that scrolls, and that shows what has been edited."""

    def __init__(self, name: str, characters: int) -> None:
        super().__init__(name, characters)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def show_choice(self, value: object, edited: bool) -> None:
        self.choose(value)
        if edited != (font := self.font()).bold():
            font.setBold(edited)
            self.setFont(font)

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling the form past it must not change it.
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()
