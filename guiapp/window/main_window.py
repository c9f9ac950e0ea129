"""The main window: it lays out the panels and gives them menus."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QAction, QCloseEvent, QKeySequence
from PySide6.QtWidgets import (
    QDialog,
    QMainWindow,
    QMenu,
    QMessageBox,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from guiapp.dialogs.criteria import CriteriaDialog
from guiapp.dialogs.formula import FormulaDialog
from guiapp.dialogs.tune import TuneDialog
from guiapp.models.document import Document
from guiapp.models.preferences import Preferences
from guiapp.models.results import Results
from guiapp.models.task import Task
from guiapp.panels.advice import AdviceView
from guiapp.panels.banner import Banner
from guiapp.panels.compare import CompareView
from guiapp.panels.operating_models import OperatingModelsPanel
from guiapp.panels.procedure_editor import ProcedureEditor
from guiapp.panels.procedures import ProceduresPanel
from guiapp.panels.projections import ProjectionsView
from guiapp.panels.run_bar import RunBar
from guiapp.panels.scorecard import Scorecard
from guiapp.panels.tables import TablesView
from guiapp.panels.trade_offs import TradeOffsView
from guiapp.panels.what_if import WhatIfView
from guiapp.widgets.labels import ElidedLabel
from guiapp.widgets.number_box import commit_typing
from guiapp.widgets.text import menu_text, plain_message
from guiapp.window.dialogs import ask_file_to_open, show_problem
from guiapp.window.exports import Exports
from guiapp.window.study_files import StudyFiles
from simcore import InputError, Study, __version__
from simcore.formats.table_file import read_table_file

Keys = QKeySequence.StandardKey
_MESSAGE_MILLISECONDS = 5000


class MainWindow(QMainWindow):
    def __init__(self, study: Study, path: Path | None, preferences: Preferences) -> None:
        super().__init__()
        self._preferences = preferences
        document = self.document = Document(study, path, self)
        results = self.results = Results(document, self)
        results.run()

        self.run_bar = RunBar(document, results)
        self.operating_models = OperatingModelsPanel(document)
        self.procedures = ProceduresPanel(document)
        self.banner = Banner(results)
        self.projections = ProjectionsView(document, results)
        self.tables = TablesView(document, results)
        self.compare = CompareView(document, results)
        self.trade_offs = TradeOffsView(document, results)
        self.what_if = WhatIfView(document, results)
        self.advice = AdviceView(document, results)
        self.scorecard = Scorecard(results)
        self.editor = ProcedureEditor(document)
        self.notice = ElidedLabel()
        self.tabs = QTabWidget()
        self.files = StudyFiles(self, document, preferences)
        self.exports = Exports(self, results, preferences, self.projections, self.tables, self.tabs)
        self._lay_out()
        self._add_file_menu()
        self._add_other_menus()

        for signal in (document.opened, document.undo_stack.cleanChanged, self.files.saved):
            signal.connect(self._show_study)
        self.advice.file_wanted.connect(self._open_new_data)
        self.exports.done.connect(self._show_message)
        self._show_study()
        self.procedures.list.setFocus()

    def _lay_out(self) -> None:
        self.addToolBar(self.run_bar)
        self.notice.setContentsMargins(6, 0, 0, 0)
        self.statusBar().addWidget(self.notice, 1)
        self.tabs.addTab(self.projections, self.tr("Projections"))
        self.tabs.addTab(self.tables, self.tr("Tables"))
        for view, title in (
            (self.compare, self.tr("Compare")),
            (self.trade_offs, self.tr("Trade-offs")),
            (self.what_if, self.tr("What if")),
            (self.advice, self.tr("Advice")),
        ):
            self.tabs.addTab(view, title)
            view.export_wanted.connect(self.exports.plots)

        left = self._left = QSplitter(Qt.Orientation.Vertical)
        left.addWidget(self.operating_models)
        left.addWidget(self.procedures)
        left.setSizes([426, 254])
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(2, 4, 2, 0)
        layout.setSpacing(3)
        layout.addWidget(self.banner)
        rows = self._rows = QSplitter(Qt.Orientation.Vertical)
        rows.addWidget(self.tabs)
        rows.addWidget(self.scorecard)
        rows.setStretchFactor(0, 1)
        self.scorecard.height_wanted.connect(self._size_scorecard)
        layout.addWidget(rows, 1)
        columns = QSplitter()
        for place, column in enumerate((left, centre, self.editor)):
            columns.addWidget(column)
            columns.setStretchFactor(place, 4 if column is centre else 1)
        columns.setSizes([290, 780, 290])
        for splitter in (left, rows, columns):
            splitter.setChildrenCollapsible(False)
        self.setCentralWidget(columns)

    @Slot()
    def _open_new_data(self) -> None:
        kinds = self.tr("Tables (*.csv *.tsv *.txt);;All files (*)")
        if path := ask_file_to_open(self, self._preferences, self.tr("Open new data"), kinds):
            try:
                self.advice.take(read_table_file(path))
            except InputError as error:
                show_problem(self, self.tr("The data were not opened"), str(error))

    @Slot()
    def _search(self) -> None:
        self.tabs.setCurrentWidget(self.trade_offs)
        self.trade_offs.ask()

    def _open_dialog(self, dialog: Callable[[Document, QWidget], QDialog]) -> None:
        commit_typing()
        dialog(self.document, self).open()

    @Slot(int)
    def _size_scorecard(self, height: int) -> None:
        self._rows.setSizes([sum(self._rows.sizes()) - height, height])

    def _add(
        self,
        menu: QMenu,
        text: str,
        slot: Callable[[], object],
        keys: str | Keys = "",
        button: str = "",
    ) -> QAction:
        action = menu.addAction(text)
        action.setShortcut(QKeySequence(keys))
        action.triggered.connect(slot)
        if button:
            action.setIconText(button)
            self.tables.add_button(action)
        return action

    def _add_file_menu(self) -> None:
        menu, files, exports = self.menuBar().addMenu(self.tr("&File")), self.files, self.exports
        self._add(menu, self.tr("&Open…"), files.choose_and_open, Keys.Open)
        menu.addMenu(files.recent_menu)
        menu.addMenu(files.bundled_menu)
        self._add(menu, self.tr("&Save"), files.save, Keys.Save)
        self._add(menu, self.tr("Save &as…"), files.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        self._add(
            menu,
            self.tr("Copy &table"),
            exports.table_to_clipboard,
            "Ctrl+Shift+C",
            self.tr("Copy"),
        )
        self._add(menu, self.tr("Export table as &CSV…"), exports.table_to_csv, "", self.tr("CSV…"))
        self._add(
            menu,
            self.tr("Export table as &Excel…"),
            exports.table_to_workbook,
            "Ctrl+E",
            self.tr("Excel…"),
        )
        self._add(menu, self.tr("Export &plots…"), exports.plots, "Ctrl+Shift+E")
        menu.addSeparator()
        self._add(menu, self.tr("&Quit"), self.close, "Ctrl+Q")

    def _add_other_menus(self) -> None:
        menu, stack = self.menuBar().addMenu(self.tr("&Edit")), self.document.undo_stack
        self._undo = self._add(menu, "", stack.undo, Keys.Undo)
        self._redo = self._add(menu, "", stack.redo)
        self._redo.setShortcuts(Keys.Redo)
        stack.indexChanged.connect(self._name_history)
        self._name_history()
        menu.addSeparator()
        menu.addActions(self.procedures.list.actions())
        menu.addSeparator()
        self._add(menu, self.tr("Rule from a for&mula…"), lambda: self._open_dialog(FormulaDialog))
        criteria = self._add(
            menu, self.tr("O&bjectives and statistics…"), lambda: self._open_dialog(CriteriaDialog)
        )
        self.scorecard.edit_wanted.connect(criteria.trigger)

        menu = self.menuBar().addMenu(self.tr("&Run"))
        menu.addActions([self.run_bar.run_action, self.run_bar.stop_action])
        menu.addSeparator()
        tune = self._add(
            menu, self.tr("&Tune to a target…"), lambda: self._open_dialog(TuneDialog), "Ctrl+T"
        )
        self.editor.tune_button.clicked.connect(tune.trigger)
        self._add(menu, self.tr("S&weep or search…"), self._search)

        menu = self.menuBar().addMenu(self.tr("&View"))
        for place in range(self.tabs.count()):
            show = partial(self.tabs.setCurrentIndex, place)
            menu.addAction(self.tabs.tabText(place), QKeySequence(f"Ctrl+{place + 1}"), show)
        menu.addSeparator()
        for text, keys, panel in (
            (self.tr("&Models and procedures"), "F8", self._left),
            (self.tr("Procedure &editor"), "F9", self.editor),
        ):
            action = menu.addAction(text)
            action.setShortcut(QKeySequence(keys))
            action.setCheckable(True)
            action.setChecked(True)
            action.toggled.connect(panel.setVisible)

        menu = self.menuBar().addMenu(self.tr("&Help"))
        self._add(menu, self.tr("About this &study"), self._about_study)
        self._add(menu, self.tr("&About MSE Workbench"), self._about)

    @Slot()
    def _name_history(self) -> None:
        """Qt's own undo actions would read an ampersand in a procedure's name as a shortcut."""
        stack = self.document.undo_stack
        self._undo.setText(self.tr("&Undo {}").format(menu_text(stack.undoText())).strip())
        self._undo.setEnabled(stack.canUndo())
        self._redo.setText(self.tr("&Redo {}").format(menu_text(stack.redoText())).strip())
        self._redo.setEnabled(stack.canRedo())

    @Slot()
    def _show_study(self) -> None:
        study, path = self.document.study, self.document.path
        name = f"{study.title} ({path.name})" if path else study.title
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – MSE Workbench")
        self.setWindowModified(not self.document.undo_stack.isClean())
        self.notice.say(f"{study.title}. {study.notice}")

    @Slot(str)
    def _show_message(self, text: str) -> None:
        self.statusBar().showMessage(text, _MESSAGE_MILLISECONDS)

    @Slot()
    def _about_study(self) -> None:
        study = self.document.study
        text = "\n\n".join(filter(None, [study.description, study.notice, *study.sources]))
        plain_message(self, QMessageBox.Icon.Information, study.title, text or study.title).open()

    @Slot()
    def _about(self) -> None:
        text = self.tr("MSE Workbench {}\n\nManagement strategy evaluation for fisheries.")
        plain_message(
            self, QMessageBox.Icon.Information, self.tr("About"), text.format(__version__)
        ).open()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_discard():
            event.ignore()
            return
        self._preferences.geometry = self.saveGeometry()
        self.results.shut_down()
        for task in self.findChildren(Task):
            task.shut_down()
        # The stack signals as it is destroyed, by when there is nothing left to tell.
        self.document.undo_stack.blockSignals(True)
        event.accept()
