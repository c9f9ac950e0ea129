"""Packaging a study for managers."""

from pathlib import Path

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHeaderView,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from guiapp.dialogs.briefing import BriefingDialog
from guiapp.dialogs.form import WorkingDialog
from guiapp.figures.briefing_words import cautions
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.state.preferences import Preferences
from guiapp.state.program import program_folder, write_ready_folder
from guiapp.widgets.asking import ask_file_to_write, ask_folder, safe_file_name
from guiapp.widgets.labels import Note
from guiapp.widgets.text import exact, short, typed_number
from simcore import Study, save_study
from simcore.editing.briefings import Sliders, option_of, packaged
from simcore.formats.study_file import ARCHIVE_SUFFIX
from simcore.language import tr
from simcore.study.briefed import briefing_of
from simcore.study.management import Procedure

_ON, _OFF = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class PackageDialog(WorkingDialog):
    written = Signal(str)

    def __init__(self, document: Document, preferences: Preferences, parent: QWidget) -> None:
        super().__init__(tr("Package for managers"), document, parent)
        self.resize(760, 600)
        self._preferences, study = preferences, document.study
        self._destination = Path()
        self.tree, hint = QTreeWidget(), Note()
        self.tree.setHeaderLabels(
            [tr("Options, and what may be moved"), tr("Now"), tr("From"), tr("To")]
        )
        self.tree.header().setStretchLastSection(False)
        self.tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.tree.setEditTriggers(QTreeWidget.EditTrigger.NoEditTriggers)
        self.tree.itemClicked.connect(self._edit_end)
        self.tree.itemActivated.connect(self._edit_end)
        self.items = {each.name: self._add(study, each) for each in study.procedures}
        self.briefing_button = QPushButton(tr("Edit briefing…"), autoDefault=False)
        self.briefing_button.clicked.connect(lambda: BriefingDialog(document, self).open())
        self.with_program = QCheckBox(tr("Write a ready folder, with the program in it"))
        self.with_program.setEnabled(program_folder() is not None)
        self.form.addRow(self.tree)
        self.form.addRow(tr("Names, notes and figures"), self.briefing_button)
        self.form.addRow(self.with_program)
        self.form.addRow(hint)
        self.cautions = Note("caution")
        self.form.addRow(self.cautions)
        self.cautions.say(cautions(study))
        document.changed.connect(self._show_names)
        self._show_names()
        self.ok_button.setText(tr("Save…"))
        text = tr("It will open on {}, with {} replicates each and seed {}.")
        text = text.format(
            ", ".join(study.run.selection.pooled), study.run.replicates, study.run.seed
        )
        hint.say(
            text
            if program_folder()
            else f"{text} " + tr("Only the stand-alone program can write a ready folder.")
        )

    @Slot()
    def _show_names(self) -> None:
        labels = briefing_of(self._document.study).labels
        for name, item in self.items.items():
            plain = tr(labels.get(name, ""))
            item.setText(0, tr("{}: {}").format(name, plain) if plain else name)

    def _add(self, study: Study, procedure: Procedure) -> QTreeWidgetItem:
        item, option = (
            QTreeWidgetItem(self.tree, [procedure.name]),
            option_of(study, procedure.name),
        )
        item.setCheckState(0, _ON if procedure.name in study.run.procedures else _OFF)
        permitted = option.sliders if option else {}
        for parameter in edits.acting_parameters(study, procedure):
            if (value := procedure.parameters.get(parameter.name)) is not None:
                low, high = permitted.get(parameter.name) or (
                    parameter.nearest_allowed(end, 3) for end in study.slider_range(parameter)
                )
                child = QTreeWidgetItem(
                    item,
                    [
                        tr(parameter.label) + f" (× {parameter.times})" * bool(parameter.times),
                        short(value),
                        exact(min(low, value)),
                        exact(max(high, value)),
                    ],
                )
                child.setData(0, Qt.ItemDataRole.UserRole, parameter.name)
                child.setFlags(child.flags() | Qt.ItemFlag.ItemIsEditable)
                child.setCheckState(0, _ON if parameter.name in permitted else _OFF)
        item.setExpanded(procedure.name == self._document.procedure.name)
        return item

    @Slot(QTreeWidgetItem, int)
    def _edit_end(self, item: QTreeWidgetItem, column: int) -> None:
        if column > 1 and item.parent():
            item.setCheckState(0, _ON)
            self.tree.editItem(item, column)

    def _sliders(self, item: QTreeWidgetItem) -> Sliders:
        sliders = {}
        for child in filter(None, map(item.child, range(item.childCount()))):
            if child.checkState(0) == _ON:
                low, high = (
                    typed_number(child.text(column), tr("The range of {}").format(child.text(0)))
                    for column in (2, 3)
                )
                sliders[child.data(0, Qt.ItemDataRole.UserRole)] = (low, high)
        return sliders

    def begin(self) -> None:
        self.ok_button.setFocus()  # which makes the tree take a range that is being typed
        chosen = {
            name: self._sliders(item)
            for name, item in self.items.items()
            if item.checkState(0) == _ON
        }
        study = packaged(self._document.study, chosen)
        name = tr("{} for managers").format(study.name)
        if self.with_program.isChecked():
            if folder := ask_folder(self, self._preferences, tr("Choose where to put the folder")):
                self._destination = destination = folder / safe_file_name(name)
                self.task.start(lambda progress: write_ready_folder(study, destination, progress))
        elif path := ask_file_to_write(
            self, self._preferences, self.windowTitle(), name, {ARCHIVE_SUFFIX: tr("Study")}
        ):
            self._destination = path
            self.task.start(lambda _: save_study(study, path))

    def conclude(self, outcome: object) -> None:
        self.written.emit(tr("Exported {}").format(self._destination))
        QDialog.accept(self)
