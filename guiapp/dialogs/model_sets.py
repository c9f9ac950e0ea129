"""Crossing factors into a grid of operating models, and keeping weighted sets of them."""

import math

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QPushButton, QWidget

from guiapp.dialogs.form import FormDialog, WorkingDialog
from guiapp.dialogs.setting_fields import typed_value
from guiapp.models import edits
from guiapp.models.document import Document
from guiapp.widgets.labels import Note
from guiapp.widgets.text import exact, plain_label, tooltip
from simcore.editing import crossing, robustness, variations
from simcore.errors import InputError
from simcore.language import as_stored, tr
from simcore.study.curves import SteepnessCurve
from simcore.variants.named_tests import TESTS


def _numbers(line: QLineEdit) -> tuple[float, ...]:
    found = typed_value(line.text(), tuple[float, ...], line.accessibleName())
    assert isinstance(found, tuple)
    return found


class GridDialog(WorkingDialog):
    def __init__(self, document: Document, base: str, parent: QWidget) -> None:
        super().__init__(tr("A grid of models from {}").format(base), document, parent)
        self._base, study = base, document.study
        self.name, self._count = QLineEdit(edits.unused_model_name(study, tr("Grid"))), Note()
        self.factors: dict[str, tuple[QCheckBox, QLineEdit, QLineEdit]] = {}
        grid = QGridLayout()
        for column, text in enumerate((tr("Factor"), tr("Levels"), tr("Their weights"))):
            grid.addWidget(plain_label(text, bold=True), 0, column)
        model = study.operating_model(base)
        for name, factor in crossing.FACTORS.items():
            if name == "h" and not isinstance(model.recruitment.curve, SteepnessCurve):
                continue
            if name in TESTS and robustness.obstacle(study, model, name):
                continue
            label = tr(factor.label)
            row = QCheckBox(label), QLineEdit("  ".join(map(exact, factor.example))), QLineEdit()
            self.factors[name] = row
            if name in TESTS:
                row[0].setToolTip(
                    tooltip(tr(TESTS[name].wording).format("x"), tr(TESTS[name].description))
                )
            row[1].setAccessibleName(label)
            row[2].setAccessibleName(tr("A weight"))
            row[2].setPlaceholderText(tr("equal"))
            row[0].toggled.connect(self._show_count)
            row[1].textEdited.connect(self._show_count)
            for line in row[1:]:
                line.textEdited.connect(lambda _, box=row[0]: box.setChecked(True))
            for column, widget in enumerate(row):
                grid.addWidget(widget, len(self.factors), column)
        self.form.addRow(tr("Name"), self.name)
        self.form.addRow(grid)
        self.form.addRow(self._count)
        self._show_count()

    @Slot()
    def _show_count(self) -> None:
        counts = [
            len(levels.text().split())
            for box, levels, _ in self.factors.values()
            if box.isChecked()
        ]
        text = tr("Every combination becomes a model, {} in all. Together they make a set.")
        self._count.say(
            text.format(math.prod(counts)) if counts else tr("Tick the factors to cross.")
        )

    def begin(self) -> None:
        levels = {}
        for name, (box, values_line, weights_line) in self.factors.items():
            if box.isChecked():
                values, weights = _numbers(values_line), _numbers(weights_line)
                if weights and len(weights) != len(values):
                    raise InputError(
                        tr("{}: give a weight for each level, or none.").format(box.text())
                    )
                levels[name] = list(zip(values, weights or [1.0] * len(values), strict=True))
        study, name = self._document.study, self.name.text().strip()
        self.start(
            tr("grid {}").format(name),
            lambda progress: crossing.with_grid(study, self._base, name, levels, progress),
        )


class SetDialog(FormDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(tr("Keep the ticked models as a set"), parent)
        self._document, study = document, document.study
        selection, members = study.run.selection, Note()
        same = study.set_matching(selection)
        self.name = QLineEdit(same.name if same else edits.unused_model_name(study, tr("Set")))
        self._old_label = same.label if same else ""
        self.label = QLineEdit(tr(self._old_label))
        self.is_reference = QCheckBox(tr("Make it the reference set"))
        self.is_reference.setChecked(same is not None and same.name == study.reference_set)
        self.form.addRow(members)
        self.form.addRow(tr("Name"), self.name)
        self.form.addRow(tr("Label"), self.label)
        self.form.addRow(self.is_reference)
        listed = ", ".join(f"{name} ({share:.0%})" for name, share in selection.pooled.items())
        members.say(listed + "\n" + tr("Tick and weight the models in the list on the left first."))
        self.delete_button = QPushButton(tr("Delete this set"))
        self.delete_button.clicked.connect(self._delete)
        if same:
            self.buttons.addButton(self.delete_button, self.buttons.ButtonRole.ResetRole)

    @Slot()
    def _delete(self) -> None:
        name = self.name.text().strip()
        try:
            self._document.edit(
                tr("set {}").format(name), variations.without_set(self._document.study, name)
            )
        except InputError as error:
            self.problem.say(str(error))
        else:
            self.reject()

    def apply(self) -> None:
        name, label = self.name.text().strip(), as_stored(self.label.text(), self._old_label)
        study = variations.with_set(
            self._document.study, name, label, self.is_reference.isChecked()
        )
        self._document.edit(tr("set {}").format(name), study)
