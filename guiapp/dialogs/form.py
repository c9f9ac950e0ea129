"""The base of dialogs that are one form."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from guiapp.widgets.labels import Note
from simcore.errors import InputError

Buttons = QDialogButtonBox.StandardButton


class FormDialog(QDialog):
    """It stays open, with the reason, while `apply` refuses what is entered."""

    def __init__(self, title: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(580)
        self.form, self.problem = QFormLayout(), Note("bad")
        self.buttons = QDialogButtonBox(Buttons.Ok | Buttons.Cancel)
        self.ok_button = self.buttons.button(Buttons.Ok)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addLayout(self.form, 1)
        layout.addWidget(self.problem)
        layout.addWidget(self.buttons)

    def apply(self) -> None:
        raise NotImplementedError

    def accept(self) -> None:
        try:
            self.apply()
        except InputError as error:
            self.problem.say(str(error))
        else:
            super().accept()
