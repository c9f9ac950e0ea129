"""The study's objectives and statistics, to add to, edit or remove."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QListWidget,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from guiapp.dialogs.objective import ObjectiveDialog
from guiapp.dialogs.statistic import StatisticDialog
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.study_widgets.verdicts import STANDINGS
from guiapp.widgets.labels import Note
from guiapp.widgets.on_screen import Dialog
from guiapp.widgets.search import SearchBox
from simcore.errors import InputError
from simcore.language import tr
from simcore.presets.not_agreed import with_examples_settled
from simcore.study.sentences import objective_sentence
from simcore.study.wording import formula_of


class CriteriaDialog(Dialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self.setWindowTitle(tr("Objectives and statistics"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(720, 440)
        self.objectives, self.statistics, self.tabs = QListWidget(), QListWidget(), QTabWidget()
        for page, title in (
            (self.objectives, tr("Objectives")),
            (self.statistics, tr("Statistics")),
        ):
            page.setAlternatingRowColors(True)
            page.setWordWrap(True)
            page.itemDoubleClicked.connect(self._edit)
            self.tabs.addTab(page, title)
        self.search, self.problem = SearchBox(self.statistics), Note("bad")
        self.tabs.setCornerWidget(self.search)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        self.add_button, self.edit_button, self.remove_button = (
            buttons.addButton(text, QDialogButtonBox.ButtonRole.ActionRole)
            for text in (tr("&Add…"), tr("&Edit…"), tr("&Remove"))
        )
        self.add_button.clicked.connect(self._add)
        self.edit_button.clicked.connect(self._edit)
        self.remove_button.clicked.connect(self._remove)
        layout = QVBoxLayout(self)
        for widget in (self.tabs, self.problem, buttons):
            layout.addWidget(widget)
        document.changed.connect(self._fill)
        for signal in (self.tabs.currentChanged, self.search.textChanged):
            signal.connect(self._fit_controls)
        self._fill()

    @Slot()
    def _fill(self) -> None:
        study = self._document.study
        for page, lines in (
            (
                self.objectives,
                [
                    f"{tr(one.label)}  ·  {tr(STANDINGS[one.standing])}\n"
                    f"    {objective_sentence(study, one)}"
                    for one in study.objectives
                ],
            ),
            (
                self.statistics,
                [f"{tr(one.label)}\n    {formula_of(study, one)}" for one in study.statistics],
            ),
        ):
            row = page.currentRow()
            page.clear()
            page.addItems(lines)
            page.setCurrentRow(min(max(row, 0), len(lines) - 1))
        self.problem.say("")
        self.search.narrow()
        self._fit_controls()

    @Slot()
    def _fit_controls(self) -> None:
        on_statistics = self.tabs.currentWidget() is self.statistics
        self.search.setVisible(on_statistics)
        for button in (self.edit_button, self.remove_button):
            button.setEnabled(not on_statistics or self.statistics.currentRow() >= 0)

    def _open(self, is_new: bool) -> None:
        document, study = self._document, self._document.study
        if self.tabs.currentWidget() is self.statistics:
            statistic = None if is_new else study.statistics[self.statistics.currentRow()]
            StatisticDialog(document, statistic, self).open()
        else:
            is_new = is_new or not study.objectives
            objective = None if is_new else study.objectives[self.objectives.currentRow()]
            ObjectiveDialog(document, objective, self).open()

    @Slot()
    def _add(self) -> None:
        self._open(is_new=True)

    @Slot()
    def _edit(self) -> None:
        self._open(is_new=False)

    @Slot()
    def _remove(self) -> None:
        study = self._document.study
        try:
            if self.tabs.currentWidget() is self.statistics:
                study = edits.without_statistic(
                    study, study.statistics[self.statistics.currentRow()]
                )
            elif study.objectives:
                gone = study.objectives[self.objectives.currentRow()]
                study = study.replace(objectives=[one for one in study.objectives if one != gone])
                study = with_examples_settled(study)
        except InputError as error:
            self.problem.say(str(error))
        else:
            self._document.edit(tr("removal"), study)
