"""Answers the questions that hold the window up: message boxes, and dialogs for files."""

import re

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit, QListView, QMessageBox

from resources.recipes.example_stock import FOLDER


class Answers(QTimer):
    """Whatever is written goes to a new name in `folder`."""

    def __init__(self, random, folder):
        super().__init__(interval=5)
        self._random, self._folder, self._files = random, folder, 0
        self.messages = []
        self.timeout.connect(self._answer)

    def _path_for(self, dialog):
        kinds = dialog.nameFilters()
        if dialog.acceptMode() == QFileDialog.AcceptMode.AcceptSave:
            self._files += 1
            suffix = self._random.choice(re.findall(r"\*(\.\w+)", " ".join(kinds)))
            return self._folder / f"written {self._files}{suffix}"
        if dialog.fileMode() == QFileDialog.FileMode.Directory:
            return FOLDER
        if ".mse" in kinds[0]:
            return self._random.choice(sorted(self._folder.glob("*.mse")) or [None])
        (data := self._folder / "new data.csv").write_text("year,I\n2000,18\n2001,22\n")
        return self._random.choice([data, data, *sorted(FOLDER.iterdir())[:1]])

    def _answer(self):
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, QFileDialog) and not dialog.property("answered"):
            dialog.setProperty("answered", True)
            path = self._path_for(dialog)
            dialog.findChild(QListView, "listView").clearSelection()  # it would outrank the name
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
            # This timer must be free for a question.
            QTimer.singleShot(0, dialog, dialog.accept if path else dialog.reject)
        elif isinstance(dialog, QMessageBox):
            self.messages.append(dialog.text())
            discard = dialog.button(QMessageBox.StandardButton.Discard)
            self._random.choice([*dialog.buttons(), *[discard] * 4 * bool(discard)]).click()
