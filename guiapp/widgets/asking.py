"""Messages, and questions about files."""

import re
from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QFileDialog,
    QMessageBox,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from guiapp.state.preferences import Preferences
from guiapp.widgets.on_screen import Dialog
from guiapp.widgets.text import plain_message
from simcore.language import tr


def show_problem(parent: QWidget | None, title: str, text: str) -> None:
    plain_message(parent, QMessageBox.Icon.Warning, title, text).exec()


def show_text(parent: QWidget, title: str, text: str) -> None:
    """Show text that may be too long for a message box."""
    dialog, page = Dialog(parent), QPlainTextEdit(text, readOnly=True)
    dialog.setWindowTitle(title)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.resize(720, 460)
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    buttons.rejected.connect(dialog.reject)
    layout = QVBoxLayout(dialog)
    layout.addWidget(page)
    layout.addWidget(buttons)
    dialog.open()


def ask_files_to_open(parent: QWidget, preferences: Preferences, title: str) -> list[Path]:
    dialog = QFileDialog(parent, title, str(preferences.folder))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
    return [Path(name) for name in dialog.selectedFiles()] if _run(dialog, preferences) else []


def ask_folder(parent: QWidget, preferences: Preferences, title: str) -> Path | None:
    dialog = QFileDialog(parent, title, str(preferences.folder))
    dialog.setFileMode(QFileDialog.FileMode.Directory)
    return _run(dialog, preferences)


def safe_file_name(name: str) -> str:
    return "".join(mark if mark.isalnum() or mark in " +-_" else "_" for mark in name)


def _run(dialog: QFileDialog, preferences: Preferences) -> Path | None:
    # Qt's own French lacks these two.
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, tr("Look in:"))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, tr("Files of type:"))
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        return None
    path = Path(dialog.selectedFiles()[0])
    preferences.folder = path.parent
    return path


def ask_file_to_open(
    parent: QWidget, preferences: Preferences, title: str, kinds: str
) -> Path | None:
    dialog = QFileDialog(parent, title, str(preferences.folder), kinds)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return _run(dialog, preferences)


def ask_file_to_write(
    parent: QWidget, preferences: Preferences, title: str, name: str, kinds: Mapping[str, str]
) -> Path | None:
    """Ask for a path that ends in one of `kinds`, which maps a suffix to its description."""
    filters = {f"{description} (*{suffix})": suffix for suffix, description in kinds.items()}
    dialog = QFileDialog(parent, title, str(preferences.folder), ";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    dialog.selectFile(safe_file_name(name))
    path = _run(dialog, preferences)
    if path is None or path.suffix.lower() in kinds:
        return path
    if re.fullmatch(r"\.[A-Za-z]{2,4}", path.suffix):
        text = tr("This cannot be written as a {} file. Give a name that ends in {}.")
        show_problem(parent, title, text.format(path.suffix, ", ".join(kinds)))
        return None
    # A name such as "J0 0.42" looks to the dialog as if it had a suffix already.
    path = path.with_name(f"{path.name}.{dialog.defaultSuffix()}")
    if path.exists():
        question = tr("{} already exists. Replace it?").format(path.name)
        box = plain_message(parent, QMessageBox.Icon.Question, title, question)
        box.setStandardButtons(QMessageBox.StandardButton.Yes | QMessageBox.StandardButton.No)
        return path if box.exec() == QMessageBox.StandardButton.Yes else None
    return path
