"""Typing or pasting an assessment's numbers at age."""

import re

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialogButtonBox, QFormLayout, QPlainTextEdit, QWidget

from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from guiapp.widgets.on_screen import Dialog
from guiapp.widgets.text import plain_label, typed_number
from simcore.advice.new_data import column_labels, numbers_columns
from simcore.errors import InputError
from simcore.language import tr
from simcore.study.study import Study


def _cells(text: str) -> list[str]:
    """Spaces and commas can be part of a number, so they divide only if nothing else does."""
    for separator in (r"[\t\n;]+", r",? +", ","):
        cells = [cell for cell in re.split(separator, text.strip()) if cell.strip()]
        if len(cells) > 1:
            break
    return cells


class NumbersDialog(Dialog):
    entered = Signal(int, object)
    """The year, and the number for each column."""

    def __init__(self, study: Study, years: range, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Numbers at age"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(460, 340)
        labels, model = column_labels(study), study.base_model
        self._labels = {name: labels[name] for name in numbers_columns(study)}
        self.year, self.text, self.problem = Choice(tr("Year")), QPlainTextEdit(), Note("bad")
        self.year.offer([(str(year), year) for year in years])
        self.year.choose(study.projection[0])
        self.text.setTabChangesFocus(True)
        how = tr(
            "Type or paste the assessment's numbers in the stock, as a row or a column: "
            "ages {} to {}, in {}."
        ).format(
            model.ages[0], f"{model.ages[-1]}{'+' * model.plus_group}", tr(study.units.numbers)
        )
        if model.structure.sexes == 2:
            how += " " + tr("Give the females, and then the males.")
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QFormLayout(self)
        layout.addRow(tr("At the start of"), self.year)
        for widget in (plain_label(how, wrap=True), self.text, self.problem, buttons):
            layout.addRow(widget)
        self.text.setFocus()

    def _numbers(self) -> dict[str, float]:
        cells = _cells(self.text.toPlainText())
        if len(cells) != len(self._labels):
            raise InputError(
                tr("{} numbers are needed, one for each age, and there are {}.").format(
                    len(self._labels), len(cells)
                )
            )
        numbers = {}
        for (name, label), cell in zip(self._labels.items(), cells, strict=True):
            numbers[name] = typed_number(cell.strip(), label)
            if numbers[name] < 0:
                raise InputError(tr("{} cannot be negative").format(label))
        return numbers

    def accept(self) -> None:
        try:
            numbers = self._numbers()
        except InputError as error:
            self.problem.say(str(error))
            return
        self.entered.emit(self.year.value, numbers)
        super().accept()
