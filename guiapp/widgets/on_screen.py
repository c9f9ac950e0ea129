"""Keeping windows inside the part of the screen that the task bar leaves."""

from PySide6.QtCore import QEvent, QMargins, QRect, QSize
from PySide6.QtWidgets import QDialog, QWidget

FRAME = QMargins(8, 31, 8, 8)
"""Windows' title bar and borders. A window's own are not known until it is on the screen."""


def work_area(window: QWidget) -> QRect:
    return window.screen().availableGeometry()


def keep_on_screen(window: QWidget) -> None:
    """Shrink and move the window as little as will bring all of it, and its frame, into sight."""
    if window.isMaximized() or window.isFullScreen():
        return
    box, outer = window.geometry(), window.frameGeometry()
    own = QMargins(
        box.left() - outer.left(),
        box.top() - outer.top(),
        outer.right() - box.right(),
        outer.bottom() - box.bottom(),
    )
    room = work_area(window).marginsRemoved(own | FRAME)
    if not room.contains(box):
        box.setSize(box.size().boundedTo(room.size()).expandedTo(window.minimumSize()))
        box.moveTo(
            max(min(box.x(), room.x() + room.width() - box.width()), room.x()),
            max(min(box.y(), room.y() + room.height() - box.height()), room.y()),
        )
        window.setGeometry(box)


class Dialog(QDialog):
    """A dialog that opens on the screen, and stays there when its contents make it grow."""

    _placed_at = QSize()

    def event(self, event: QEvent) -> bool:
        handled = super().event(event)
        watched = event.type() in (QEvent.Type.Show, QEvent.Type.LayoutRequest)
        if watched and self.isVisible() and self.size() != self._placed_at:
            keep_on_screen(self)
            self._placed_at = self.size()
        return handled
