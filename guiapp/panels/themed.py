"""The base of panels that pick their own colours."""

import sys

from PySide6.QtCore import QEvent, QTimer, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget


class ThemedPanel(QWidget):
    def restyle(self) -> None:
        """Draw again in the colours of the present theme."""
        raise NotImplementedError

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            QTimer.singleShot(0, self, self.restyle)


class LazyPanel(ThemedPanel):
    """A tab that draws only while it is on show, so that hidden ones cost a drag nothing."""

    def draw(self) -> None:
        raise NotImplementedError

    @Slot()
    def restyle(self) -> None:
        if self.isVisible():
            self.draw()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        try:
            self.restyle()
        except Exception as error:  # PySide6 can crash on one that leaves an event handler
            sys.excepthook(type(error), error, error.__traceback__)
