"""Choosing and weighting the operating models."""

from collections import Counter
from typing import Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import (
    QFormLayout,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from guiapp.figures.parts import model_entries
from guiapp.panels.model_inputs import ModelInputsDialog
from guiapp.panels.robustness import AmountSliders, RobustnessMenu
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.study_widgets.values import provenance_words
from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from guiapp.widgets.text import exact, parse_number, plain_label, tooltip, with_name
from simcore.editing.robustness import how_it_differs
from simcore.language import tr
from simcore.study.operating_model import OperatingModel
from simcore.study.selection import Selection

NAME, LABEL, WEIGHT = range(3)
_LARGEST_WEIGHT = 1e6
_SHORT_NAME = 10


class OperatingModelsPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown: Selection | None = None
        self._listed: tuple[Any, ...] = ()

        self.sets = Choice(tr("A ready-made set of operating models"), characters=10)
        self.sets.setPlaceholderText(tr("Your own choice"))
        self.stresses = Choice(tr("A hardship to lay on every ticked model"), characters=10)
        self.list = QTreeWidget()
        self.list.setAccessibleName(tr("Operating models"))
        self.list.setHeaderLabels([tr("Model"), tr("Assumes"), tr("Weight")])
        self.list.headerItem().setToolTip(
            WEIGHT,
            tooltip(tr("How much a model counts in the pool. Click a weight to change it.")),
        )
        self.list.setRootIsDecorated(False)
        self.list.setAllColumnsShowFocus(True)
        self.list.setEditTriggers(QTreeWidget.EditTrigger.NoEditTriggers)
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.list.header().setSectionResizeMode(LABEL, QHeaderView.ResizeMode.Stretch)
        self.message = Note("bad")
        self.description = Note()
        self.description.setFixedHeight(4 * self.fontMetrics().lineSpacing())
        self.inputs_button = QPushButton(tr("&Inputs…"))
        self.inputs_button.setToolTip(
            tooltip(tr("Which of this model's inputs are published, assumed or calibrated."))
        )
        self._input_counts = Note()
        self.tests = RobustnessMenu(document, lambda: self._model, self)
        self.amounts, test_button = AmountSliders(document), QToolButton()
        test_button.setText(tr("Add a test"))
        test_button.setAutoRaise(True)
        test_button.setMenu(self.tests)
        test_button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

        heading = QHBoxLayout()
        title = plain_label(tr("Operating models"), bold=True)
        test_button.setFixedHeight(title.sizeHint().height() + 2)
        heading.addWidget(title, 1)
        heading.addWidget(test_button)
        choices = self._choices = QFormLayout()
        choices.setVerticalSpacing(3)
        choices.addRow(tr("Set"), self.sets)
        choices.addRow(tr("Stress"), self.stresses)
        footer = QHBoxLayout()
        footer.addWidget(self._input_counts, 1)
        footer.addWidget(self.inputs_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 6, 2, 2)
        layout.setSpacing(4)
        layout.addLayout(heading)
        layout.addLayout(choices)
        layout.addWidget(self.list, 1)
        layout.addWidget(self.amounts)
        layout.addWidget(self.message)
        layout.addWidget(self.description)
        layout.addLayout(footer)

        self.sets.activated.connect(self._on_set)
        self.stresses.activated.connect(self._on_stress)
        self.list.itemChanged.connect(self._on_item_changed)
        self.list.itemClicked.connect(self._on_clicked)
        self.list.itemActivated.connect(self._edit_weight)
        self.list.currentItemChanged.connect(self._describe)
        self.inputs_button.clicked.connect(self._show_inputs)
        self.tests.added.connect(self._highlight)
        self.tests.refused.connect(self.message.say)
        self.amounts.refused.connect(self.message.say)
        document.changed.connect(self._refresh)
        self._rebuild()

    @property
    def _model(self) -> OperatingModel:
        return self._document.study.operating_models[max(self.list.currentIndex().row(), 0)]

    @Slot()
    def _rebuild(self) -> None:
        study, row_before = self._document.study, max(self.list.currentIndex().row(), 0)
        same_study = self._listed[:1] and self._listed[0][0].name == study.operating_models[0].name
        self._listed = (study.operating_models, study.sets, study.stresses)
        self.sets.offer(
            [(f"{item.name}: {tr(item.label)}".strip(": "), item.name) for item in study.sets]
        )
        for row, item in enumerate(study.sets):
            self.sets.setItemData(row, tooltip(tr(item.description)), Qt.ItemDataRole.ToolTipRole)
        stresses = [(tr(item.label) or item.name, item.name) for item in study.stresses]
        self.stresses.offer([(tr("None"), None), *stresses])
        for row, stress in enumerate(study.stresses, start=1):
            self.stresses.setItemData(
                row, tooltip(tr(stress.description)), Qt.ItemDataRole.ToolTipRole
            )
        self._choices.setRowVisible(self.stresses, bool(stresses))
        self.sets.setEnabled(bool(study.sets))
        # A long name says what the model assumes, and would leave no room to say it again.
        long_names = max(len(model.name) for model in study.operating_models) > _SHORT_NAME
        self.list.setColumnHidden(LABEL, long_names)
        modes = QHeaderView.ResizeMode
        self.list.header().setSectionResizeMode(
            NAME, modes.Stretch if long_names else modes.ResizeToContents
        )

        self.list.blockSignals(True)
        scrolled = self.list.verticalScrollBar().value()
        self.list.clear()
        for model, (title, _) in zip(study.operating_models, model_entries(study), strict=True):
            row_item = QTreeWidgetItem(self.list, [title, tr(model.label)])
            about = tooltip(with_name(tr(model.label), model.name), tr(model.description))
            row_item.setFlags(row_item.flags() | Qt.ItemFlag.ItemIsEditable)
            row_item.setTextAlignment(WEIGHT, Qt.AlignmentFlag.AlignCenter)
            for column in (NAME, LABEL):
                row_item.setToolTip(column, about)
        self.list.doItemsLayout()
        self.list.verticalScrollBar().setValue(scrolled)
        self.list.setCurrentIndex(
            self.list.model().index(
                min(row_before, len(study.operating_models) - 1) * bool(same_study), NAME
            )
        )
        self.list.blockSignals(False)
        self._shown = None
        self._refresh()
        self._describe()

    @Slot()
    def _refresh(self) -> None:
        study = self._document.study
        selection = study.run.selection
        if (study.operating_models, study.sets, study.stresses) != self._listed:
            self._rebuild()
        if selection == self._shown:
            return
        self._shown = selection
        self.message.say("")
        matching = study.set_matching(selection)
        self.sets.choose(matching and matching.name)
        self.stresses.choose(selection.stress)
        self.list.blockSignals(True)
        for row, model in enumerate(study.operating_models):
            item, weight = self.list.topLevelItem(row), selection.weights.get(model.name)
            assert item is not None
            state = Qt.CheckState.Unchecked if weight is None else Qt.CheckState.Checked
            item.setCheckState(NAME, state)
            item.setText(WEIGHT, "" if weight is None else exact(weight))
        self.list.blockSignals(False)

    @Slot(str)
    def _highlight(self, name: str) -> None:
        row = [model.name for model in self._document.study.operating_models].index(name)
        self.list.setCurrentIndex(self.list.model().index(row, NAME))

    @Slot()
    def _describe(self) -> None:
        model = self._model
        text = f"{model.name}: {tr(model.description) or tr(model.label)}"
        lines = [text]
        if model.base:
            changes = "; ".join(how_it_differs(self._document.study, model)) or tr("no change")
            differences = tr("{base}, with {changes}.").format(base=model.base, changes=changes)
            lines = [text, differences] if model.description else [f"{model.name}: {differences}"]
        self.description.say(" ".join(lines))
        self.description.setToolTip(tooltip(*lines))
        self.amounts.show_model(model)
        counts: Counter[str] = Counter(item.status for item in model.provenance)
        words = provenance_words()
        self._input_counts.say(
            ", ".join(
                f"{name.lower()}\N{NO-BREAK SPACE}{counts[status]}"
                for status, (name, _) in words.items()
                if counts[status]
            ).capitalize()
        )

    @Slot()
    def _on_set(self) -> None:
        study = self._document.study
        selection = study.selection(str(self.sets.value))
        self._document.edit(tr("choose set"), edits.with_run(study, selection=selection))

    @Slot()
    def _on_stress(self) -> None:
        stress = None if self.stresses.value is None else str(self.stresses.value)
        self._document.edit(tr("choose stress"), edits.with_stress(self._document.study, stress))

    @Slot(QTreeWidgetItem, int)
    def _on_clicked(self, item: QTreeWidgetItem, column: int) -> None:
        if column == WEIGHT:
            self._edit_weight(item)

    @Slot(QTreeWidgetItem)
    def _edit_weight(self, item: QTreeWidgetItem) -> None:
        self.list.editItem(item, WEIGHT)

    @Slot(QTreeWidgetItem, int)
    def _on_item_changed(self, item: QTreeWidgetItem, column: int) -> None:
        study = self._document.study
        name = study.operating_models[self.list.indexOfTopLevelItem(item)].name
        if column == NAME:
            weight = 1.0 if item.checkState(NAME) == Qt.CheckState.Checked else None
            self._document.edit(tr("tick {}").format(name), edits.with_weight(study, name, weight))
            return
        typed = item.text(WEIGHT)
        weight = parse_number(typed)
        acceptable = weight is not None and 0 <= weight <= _LARGEST_WEIGHT
        if acceptable:
            self._document.edit(
                tr("weight {}").format(name), edits.with_weight(study, name, weight)
            )
        self._shown = None
        self._refresh()
        if not acceptable:
            text = tr("The weight of {name} must be a number from 0 to a million, not '{typed}'.")
            self.message.say(text.format(name=name, typed=typed))

    @Slot()
    def _show_inputs(self) -> None:
        ModelInputsDialog(self._document.study, self._model, self).open()
