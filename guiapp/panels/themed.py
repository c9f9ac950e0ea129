"""The base of panels that pick their own colours."""

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtWidgets import QWidget


class ThemedPanel(QWidget):
    def restyle(self) -> None:
        """Draw again in the colours of the present theme."""
        raise NotImplementedError

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            QTimer.singleShot(0, self, self.restyle)
