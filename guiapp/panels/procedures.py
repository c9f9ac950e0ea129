"""The list of procedures: add, tick, copy, rename, delete and reset."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QAction, QKeySequence, QResizeEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QSizePolicy,
    QStyledItemDelegate,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
)

from guiapp.dialogs.gallery import GalleryDialog
from guiapp.panels.grid_chooser import GridChooser
from guiapp.panels.themed import ThemedPanel
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.widgets import theme
from guiapp.widgets.labels import Note
from guiapp.widgets.number_box import commit_typing
from guiapp.widgets.text import plain_label, tooltip, with_name
from simcore.errors import InputError
from simcore.language import tr
from simcore.study.management import shown_name

NAME, STATE = range(2)


class _ReadOnly(QStyledItemDelegate):
    def createEditor(self, *_: object) -> None:  # type: ignore[override]
        return None


class ProceduresPanel(ThemedPanel):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown: list[tuple[str, int, bool, bool]] = []

        self.list = QTreeWidget()
        self.list.setAccessibleName(tr("Procedures"))
        self.list.setColumnCount(2)
        self.list.setHeaderHidden(True)
        self.list.setRootIsDecorated(False)
        self.list.setAllColumnsShowFocus(True)
        self.list.setEditTriggers(QTreeWidget.EditTrigger.DoubleClicked)
        self.list.setItemDelegateForColumn(STATE, _ReadOnly(self))
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        self.list.header().setSectionResizeMode(STATE, QHeaderView.ResizeMode.ResizeToContents)
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.message = Note("bad")

        self.new_action = self._action(
            tr("New procedure…"), tr("Ne&w procedure…"), self._choose_new, "Ctrl+Shift+N"
        )
        self._action(tr("Copy"), tr("&Copy procedure"), self._copy, "Ctrl+D")
        self._action(tr("Rename"), tr("Re&name procedure"), self._rename, "F2")
        self.delete_action = self._action(tr("Delete"), tr("&Delete procedure"), self._delete)
        self.reset_action = self._action(tr("Reset"), tr("Re&set procedure"), self._reset)
        self.reset_action.setToolTip(tr("Go back to the values before editing"))
        self._all_action = self._action(tr("All"), tr("Tick &all procedures"), self._tick_all)
        self._only_action = self._action(
            tr("Only this"), tr("Tick &only this procedure"), self._tick_only
        )

        self.grid_action = self._action(
            tr("Choose by factor…"), tr("Choose by &factor…"), self._choose_by_factor
        )
        self._grid_button, self.new_button = QToolButton(), QToolButton()
        wide = {self.grid_action: self._grid_button, self.new_action: self.new_button}

        heading, buttons = QHBoxLayout(), QHBoxLayout()
        heading.addWidget(plain_label(tr("Procedures"), bold=True), 1)
        for action in self.list.actions():
            button = wide.get(action) or QToolButton()
            button.setDefaultAction(action)
            if action in wide:
                button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            elif action in (self._all_action, self._only_action):
                button.setAutoRaise(True)
                heading.addWidget(button)
            else:
                button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
                buttons.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 0, 2, 2)
        layout.setSpacing(3)
        layout.addLayout(heading)
        layout.addWidget(self._grid_button)
        layout.addWidget(self.list, 1)
        layout.addWidget(self.message)
        layout.addWidget(self.new_button)
        layout.addLayout(buttons)

        self.list.itemChanged.connect(self._on_item_changed)
        self.list.currentItemChanged.connect(self._on_current_changed)
        document.opened.connect(self.restyle)
        document.changed.connect(self._refresh)
        document.procedure_selected.connect(self._refresh)
        self._refresh()

    def _action(
        self, button_text: str, text: str, slot: Callable[[], None], keys: str = ""
    ) -> QAction:
        action = QAction(text, self)
        action.setIconText(button_text)
        action.setShortcut(QKeySequence(keys))
        action.triggered.connect(commit_typing)
        action.triggered.connect(slot)
        self.list.addAction(action)
        return action

    @Slot()
    def restyle(self) -> None:
        self._shown = []
        self._refresh()

    @Slot()
    def _refresh(self) -> None:
        study, current = self._document.study, self._document.procedure
        rows = [
            (item.name, item.colour, item.edited, item.name in study.run.procedures)
            for item in study.procedures
        ]
        self.list.blockSignals(True)
        if rows != self._shown:
            self._shown = rows
            self._fill()
        item = self.list.topLevelItem(study.procedures.index(current))
        if item is not None and item is not self.list.currentItem():
            self.list.setCurrentItem(item)
        self.list.blockSignals(False)
        self.grid_action.setVisible(bool(study.grids))
        self._grid_button.setVisible(bool(study.grids))
        self.delete_action.setEnabled(len(rows) > 1)
        self.reset_action.setEnabled(current.edited)
        self.message.say("")

    def _fill(self) -> None:
        """Rewrite the rows in place, since Qt may be in the middle of a click on one."""
        study = self._document.study
        while self.list.topLevelItemCount() > len(study.procedures):
            self.list.takeTopLevelItem(self.list.topLevelItemCount() - 1)
        for row, procedure in enumerate(study.procedures):
            item = self.list.topLevelItem(row) or QTreeWidgetItem(self.list)
            item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            item.setText(NAME, shown_name(procedure.name))
            item.setIcon(NAME, theme.procedure_icon(procedure.colour))
            item.setToolTip(
                NAME,
                tooltip(with_name(shown_name(procedure.name), procedure.name), procedure.about),
            )
            ticked = procedure.name in study.run.procedures
            item.setCheckState(NAME, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
            item.setText(STATE, tr("edited") if procedure.edited else "")

    @Slot()
    def _on_current_changed(self) -> None:
        row = self.list.currentIndex().row()
        if row >= 0:
            self._document.select_procedure(self._document.study.procedures[row].name)

    @Slot(QTreeWidgetItem)
    def _on_item_changed(self, item: QTreeWidgetItem) -> None:
        study = self._document.study
        procedure = study.procedures[self.list.indexOfTopLevelItem(item)]
        if item.text(NAME) == shown_name(procedure.name):
            ticks = {procedure.name: item.checkState(NAME) == Qt.CheckState.Checked}
            self._document.edit(
                tr("tick {}").format(procedure.name), edits.with_ticks(study, ticks)
            )
            return
        name, fault = item.text(NAME).strip(), ""
        try:
            renamed = edits.with_procedure(study, procedure.name, procedure.replace(name=name))
            self._document.edit(tr("rename {}").format(procedure.name), renamed, select=name)
        except InputError as error:
            fault = tr("Not renamed: {}.").format(str(error).removeprefix("name: "))
        self.restyle()
        self.message.say(fault)

    @Slot()
    def _choose_new(self) -> None:
        GalleryDialog(self._document, self).open()

    @Slot()
    def _copy(self) -> None:
        study, name = self._document.study, self._document.procedure.name
        copy = edits.unused_name(study, name)
        self._document.edit(
            tr("copy {}").format(name), edits.with_copy(study, name, copy), select=copy
        )

    @Slot()
    def _rename(self) -> None:
        if item := self.list.currentItem():
            self.list.editItem(item, NAME)

    @Slot()
    def _delete(self) -> None:
        study, procedure = self._document.study, self._document.procedure
        remaining = edits.without_procedure(study, procedure.name)
        neighbour = remaining.procedures[max(study.procedures.index(procedure) - 1, 0)]
        self._document.edit(
            tr("delete {}").format(procedure.name), remaining, select=neighbour.name
        )

    @Slot()
    def _reset(self) -> None:
        procedure = self._document.procedure
        study = edits.with_procedure(self._document.study, procedure.name, procedure.reset())
        self._document.edit(tr("reset {}").format(procedure.name), study)

    @Slot()
    def _choose_by_factor(self) -> None:
        GridChooser(self._document, self).open()

    @Slot()
    def _tick_all(self) -> None:
        study = self._document.study
        ticks = {procedure.name: True for procedure in study.procedures}
        self._document.edit(tr("tick all"), edits.with_ticks(study, ticks))

    @Slot()
    def _tick_only(self) -> None:
        name = self._document.procedure.name
        study = edits.with_run(self._document.study, procedures=(name,))
        self._document.edit(tr("tick only {}").format(name), study)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.list.scrollTo(self.list.currentIndex())
