"""A scroll area that is a Tab stop only while the keys have something to scroll."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QScrollArea


class ScrollArea(QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        for bar in (self.horizontalScrollBar(), self.verticalScrollBar()):
            bar.rangeChanged.connect(self._on_range)
        self._on_range()

    @Slot()
    def _on_range(self) -> None:
        scrolls = self.horizontalScrollBar().maximum() or self.verticalScrollBar().maximum()
        # A click still takes the focus, and so ends any typing elsewhere.
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus if scrolls else Qt.FocusPolicy.ClickFocus)
