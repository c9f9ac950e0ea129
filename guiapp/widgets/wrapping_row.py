"""A row of controls that goes on to a second line in a narrow window."""

from collections.abc import Iterable, Iterator

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtWidgets import QLayout, QLayoutItem, QWidget

_ACROSS, _DOWN = 6, 3


class WrappingRow(QLayout):
    def __init__(self, controls: Iterable[QWidget], at_right: QWidget | None = None) -> None:
        super().__init__()
        self._items: list[QLayoutItem] = []
        self._at_right = at_right
        self.setContentsMargins(0, 0, 0, 0)
        for control in (*controls, *filter(None, [at_right])):
            self.addWidget(control)

    def addItem(self, item: QLayoutItem) -> None:
        self._items.append(item)

    def count(self) -> int:
        return len(self._items)

    def itemAt(self, index: int) -> QLayoutItem | None:
        return self._items[index] if 0 <= index < len(self._items) else None

    def takeAt(self, index: int) -> QLayoutItem | None:
        return self._items.pop(index) if 0 <= index < len(self._items) else None

    def expandingDirections(self) -> Qt.Orientation:
        return Qt.Orientation(0)

    def hasHeightForWidth(self) -> bool:
        return True

    def _places(self, area: QRect) -> Iterator[tuple[QLayoutItem, QRect]]:
        area = area.marginsRemoved(self.contentsMargins())
        shown = [(each, each.sizeHint()) for each in self._items if not each.isEmpty()]
        height = max((size.height() for _, size in shown), default=0)
        x, y, end = area.x(), area.y(), area.x() + area.width()
        for item, size in shown:
            if x > area.x() and x + size.width() > end:
                x, y = area.x(), y + height + _DOWN
            if item.widget() is self._at_right:
                x = max(x, end - size.width())
            yield item, QRect(x, y, size.width(), height)
            x += size.width() + _ACROSS

    def heightForWidth(self, width: int) -> int:
        bottoms = (box.bottom() + 1 for _, box in self._places(QRect(0, 0, width, 0)))
        return max(bottoms, default=0) + self.contentsMargins().bottom()

    def setGeometry(self, area: QRect) -> None:
        super().setGeometry(area)
        for item, box in self._places(area):
            item.setGeometry(box)

    def minimumSize(self) -> QSize:
        size = QSize(0, 0)
        for item in self._items:
            size = size.expandedTo(item.sizeHint())
        return size.grownBy(self.contentsMargins())

    def sizeHint(self) -> QSize:
        return self.minimumSize()
