"""Editing one table."""

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSpinBox, QWidget

from guiapp.dialogs.form import FormDialog
from guiapp.study_widgets.table_editor import TableEditor
from guiapp.widgets.labels import Note
from simcore.errors import InputError
from simcore.language import tr
from simcore.study.table import Table


class TableDialog(FormDialog):
    def __init__(self, title: str, table: Table, rows_hold: bool, parent: QWidget) -> None:
        super().__init__(title, parent)
        self.resize(860, 560)
        self.editor = TableEditor(editable=True, rows_hold=rows_hold)
        self.year, hint = QSpinBox(), Note()
        self.editor.show_table(table)
        self.editor.refused.connect(self.problem.say)
        self.year.setRange(0, 9999)
        self.year.setValue(table.years[-1] + 1)
        self.year.setAccessibleName(tr("Year"))
        self.add_button, self.remove_button = (
            QPushButton(tr("Add this year")),
            QPushButton(tr("Remove this year")),
        )
        copy, paste = QPushButton(tr("Copy")), QPushButton(tr("Paste"))
        row = QHBoxLayout()
        for button in (copy, paste, self.add_button, self.remove_button):
            button.setAutoDefault(False)
        for widget in (copy, paste, None, self.year, self.add_button, self.remove_button):
            row.addStretch() if widget is None else row.addWidget(widget)
        copy.clicked.connect(self.editor.copy)
        paste.clicked.connect(self.editor.paste)
        self.add_button.clicked.connect(lambda: self._set_row(present=True))
        self.remove_button.clicked.connect(lambda: self._set_row(present=False))
        self.form.addRow(row)
        self.form.addRow(self.editor)
        self.form.addRow(hint)
        hint.say(
            tr(
                "Paste bare numbers at the selected cell, or a table with its years and headings "
                "anywhere."
            )
        )

    def _set_row(self, *, present: bool) -> None:
        self.problem.say("")
        try:
            self.editor.set_row(self.year.value(), present=present)
        except InputError as error:
            self.problem.say(str(error))

    def apply(self) -> None:
        self.editor.setFocus()  # which makes it take a cell that is being typed in
