"""Labels that follow the theme."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QLabel, QSizePolicy

from guiapp.widgets import theme
from guiapp.widgets.text import tooltip


class Note(QLabel):
    """Wrapped plain text that takes no room while it is empty.

    It is grey, or with a `meaning` (see `theme.signal_colour`) coloured on a tinted ground.
    """

    def __init__(self, meaning: str | None = None) -> None:
        super().__init__()
        self._meaning = meaning
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop)
        if meaning:
            self.setContentsMargins(6, 3, 6, 3)
        self.hide()

    def say(self, text: str) -> None:
        self.setText(text)
        self.setVisible(bool(text))

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = theme.signal_colour(self._meaning) if self._meaning else theme.ink(0.72)
        with QPainter(self) as painter:
            if self._meaning:
                painter.fillRect(self.rect(), theme.tint(colour, 0.14))
            painter.setPen(colour)
            painter.drawText(self.contentsRect(), Qt.TextFlag.TextWordWrap, self.text())


class ElidedLabel(QLabel):
    """One line of plain text that shortens itself to fit, and gives the whole in its tooltip."""

    def __init__(self, *, bold: bool = False) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        font = self.font()
        font.setBold(bold)
        self.setFont(font)

    def say(self, text: str) -> None:
        self.setText(text)
        self.setToolTip(tooltip(text))

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        area = self.contentsRect()
        text = self.fontMetrics().elidedText(
            self.text(), Qt.TextElideMode.ElideRight, area.width() + 1
        )
        with QPainter(self) as painter:
            painter.drawText(area, self.alignment(), text)


class Notice(QLabel):
    """Plain text in a status bar, which takes further lines only when one is too short."""

    _MOST_LINES = 5

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def say(self, text: str) -> None:
        self.setText(text)
        self.setToolTip(tooltip(text))
        self._fit()

    def _fit(self) -> None:
        """A main window does not go by its status bar's height for a width."""
        metrics, room = self.fontMetrics(), QRect(0, 0, self.contentsRect().width(), 0)
        needed = metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, self.text()).height()
        self.setFixedHeight(min(needed, self._MOST_LINES * metrics.lineSpacing()))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()
