"""The key to the lines and bands, which wraps to its width."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from guiapp.widgets import theme

_SWATCH, _GAP, _MARGIN = 20, 12, 6


@dataclass(frozen=True)
class LegendEntry:
    text: str
    pen: QPen | None = None
    fill: QColor | None = None


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.entries: Sequence[LegendEntry] = ()
        policy = QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def show_entries(self, entries: Sequence[LegendEntry]) -> None:
        if entries != self.entries:
            self.entries = entries
            self.setAccessibleName(", ".join(entry.text for entry in entries))
            self.updateGeometry()
            self.update()

    def _flow(self, width: int) -> Iterator[tuple[LegendEntry, QRectF]]:
        metrics = self.fontMetrics()
        x, y, height = _MARGIN, 3, metrics.height() + 3
        for entry in self.entries:
            length = metrics.horizontalAdvance(entry.text) + 2
            length += _SWATCH + 4 if entry.pen or entry.fill else 0
            if x > _MARGIN and x + length > width - _MARGIN:
                x, y = _MARGIN, y + height
            yield entry, QRectF(x, y, length, height)
            x += length + _GAP

    def heightForWidth(self, width: int) -> int:
        return int(max((box.bottom() for _, box in self._flow(width)), default=0)) + 1

    def sizeHint(self) -> QSize:
        return QSize(100, self.fontMetrics().height() + 7)

    def paint(self, painter: QPainter, width: int) -> None:
        painter.setFont(self.font())
        for entry, box in self._flow(width):
            middle = box.center().y()
            if entry.fill:
                painter.fillRect(QRectF(box.left(), middle - 5, _SWATCH, 10), entry.fill)
            if entry.pen:
                painter.setPen(entry.pen)
                painter.drawLine(QPointF(box.left(), middle), QPointF(box.left() + _SWATCH, middle))
            painter.setPen(theme.ink())
            indent = _SWATCH + 4 if entry.pen or entry.fill else 0
            painter.drawText(
                box.adjusted(indent, 0, 9, 0), Qt.AlignmentFlag.AlignVCenter, entry.text
            )

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.background())
            self.paint(painter, self.width())
