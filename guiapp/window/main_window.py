"""The main window: it lays out the panels."""

from pathlib import Path

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtGui import QAction, QCloseEvent, QResizeEvent
from PySide6.QtWidgets import (
    QFrame,
    QMainWindow,
    QScrollArea,
    QSplitter,
    QStackedWidget,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from guiapp.panels.advice import AdviceView
from guiapp.panels.banner import Banner
from guiapp.panels.briefing import BriefingView
from guiapp.panels.compare import CompareView, View
from guiapp.panels.operating_models import OperatingModelsPanel
from guiapp.panels.procedure_editor import ProcedureEditor
from guiapp.panels.procedures import ProceduresPanel
from guiapp.panels.projections import ProjectionsView
from guiapp.panels.run_bar import RunBar
from guiapp.panels.scorecard import Scorecard
from guiapp.panels.stock import StockView
from guiapp.panels.tables import TablesView
from guiapp.panels.trade_offs import TradeOffsView
from guiapp.panels.what_if import WhatIfView
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.state.preferences import Preferences
from guiapp.state.results import LiveResults
from guiapp.state.task import Task
from guiapp.widgets.asking import ask_file_to_open, show_problem
from guiapp.widgets.labels import Notice
from guiapp.widgets.number_box import commit_typing
from guiapp.widgets.on_screen import keep_on_screen
from guiapp.widgets.year_table import Entries
from guiapp.window.autosave import Autosave
from guiapp.window.exports import Exports
from guiapp.window.menus import Menus
from guiapp.window.study_files import StudyFiles
from guiapp.wizard.wizard import Wizard
from simcore import InputError, Study
from simcore.formats.length_file import read_new_data
from simcore.language import tr
from simcore.study.briefed import is_package

_MESSAGE_MILLISECONDS = 5000
_SHORT_WINDOW = 740


class MainWindow(QMainWindow):
    language_wanted = Signal(str)

    def __init__(self, study: Study, path: Path | None, preferences: Preferences) -> None:
        super().__init__()
        self._preferences, self._scorecard_height = preferences, 0
        document = self.document = Document(study, path, self)
        results = self.results = LiveResults(document, self)
        results.run()

        self.run_bar = RunBar(document, results)
        self.operating_models = OperatingModelsPanel(document)
        self.procedures = ProceduresPanel(document)
        self.banner = Banner(document, results)
        self.projections = ProjectionsView(document, results)
        self.tables = TablesView(document, results)
        self.compare = CompareView(document, results)
        self.trade_offs = TradeOffsView(document, results)
        self.what_if = WhatIfView(document, results)
        self.advice = AdviceView(document, results)
        self.stock = StockView(document, results)
        self.scorecard = Scorecard(results)
        self.editor = ProcedureEditor(document)
        self.briefing = BriefingView(document, results)
        self.briefing_action = QAction(tr("&Briefing view"), self, checkable=True)
        self.notice = Notice()
        self.tabs = QTabWidget()
        self.files = StudyFiles(self, document, preferences)
        self.exports = Exports(self, results, preferences, self.projections, self.tables, self.tabs)
        self._lay_out()
        self.autosave = Autosave(document, preferences.recovery_folder, self)
        Menus(self, preferences)

        for signal in (document.changed, document.undo_stack.cleanChanged, self.files.saved):
            signal.connect(self._show_study)
        self.advice.file_wanted.connect(self._open_new_data)
        self.editor.form.check_wanted.connect(self._check_assessment)
        self.stock.data_wanted.connect(self._import_history)
        self.autosave.failed.connect(self._on_autosave_failed)
        self.files.recovered.connect(self.autosave.take_over)
        self.exports.done.connect(self._show_message)
        self.briefing.briefs.task.succeeded.connect(self.exports.keep_brief)
        self.briefing_action.toggled.connect(self._show_briefing)
        self.briefing.full_button.clicked.connect(self.briefing_action.toggle)
        self.exports.tabs_wanted.connect(lambda: self.briefing_action.setChecked(False))
        document.replaced.connect(self._choose_view)
        self.tabs.currentChanged.connect(self._share_height)
        self._choose_view()
        self._show_study()
        self.procedures.list.setFocus()

    def _lay_out(self) -> None:
        self.addToolBar(self.run_bar)
        self.notice.setContentsMargins(6, 0, 0, 0)
        self.statusBar().addWidget(self.notice, 1)
        self.tabs.addTab(self.projections, tr("Projections"))
        self.tabs.addTab(self.tables, tr("Tables"))
        for view, title in (
            (self.compare, tr("Compare")),
            (self.trade_offs, tr("Trade-offs")),
            (self.what_if, tr("What if")),
            (self.stock, tr("Stock")),
            (self.advice, tr("Advice")),
        ):
            self.tabs.addTab(view, title)
            view.export_wanted.connect(self.exports.plots)

        left = self.choices = QSplitter(Qt.Orientation.Vertical)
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
        # Whatever the font, the panels must not push the window's edges off the screen.
        self.panels = QScrollArea()
        self.panels.setWidgetResizable(True)
        self.panels.setFrameShape(QFrame.Shape.NoFrame)
        self.panels.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.panels.setWidget(columns)
        self.views = QStackedWidget()
        self.views.addWidget(self.panels)
        self.views.addWidget(self.briefing)
        self.setCentralWidget(self.views)

    @Slot(bool)
    def _show_briefing(self, shown: bool) -> None:
        commit_typing()
        self.views.setCurrentIndex(shown)
        self.run_bar.setVisible(not shown)
        if shown:
            self.run_bar.live.setChecked(True)

    @Slot()
    def _choose_view(self) -> None:
        self.briefing_action.setChecked(is_package(self.document.study))

    def typed(self) -> Entries:
        """Return what the user has entered that is not saved with the study."""
        return self.what_if.values.entries()

    def take_over_from(self, old: "MainWindow", typed: Entries) -> None:
        """Stand in for a window of the same study, without its undo history."""
        self.restoreGeometry(old.saveGeometry())
        keep_on_screen(self)
        self.document.select_procedure(old.document.procedure.name)
        self.tabs.setCurrentIndex(old.tabs.currentIndex())
        self.briefing_action.setChecked(old.briefing_action.isChecked())
        self.run_bar.live.setChecked(old.run_bar.live.isChecked())
        self.what_if.values.show_entries(typed)
        self.advice.kind.choose(old.advice.kind.value)
        self.document.on_disk = old.document.on_disk
        if not old.document.undo_stack.isClean():
            self.document.undo_stack.resetClean()
            self.autosave.save_now().result()  # the old window's copy goes with it
        self.show()
        old.document.undo_stack.setClean()
        old.close()
        old.deleteLater()

    @Slot()
    def _check_assessment(self) -> None:
        name, study = self.document.procedure.name, self.document.study
        if name not in study.run.procedures:
            ticked = edits.with_ticks(study, {name: True})
            self.document.edit(tr("tick of {}").format(name), ticked)
        self.compare.show_view(View.ASSESSMENT)
        self.tabs.setCurrentWidget(self.compare)
        self.compare.assessment.ask()

    @Slot()
    def _open_new_data(self) -> None:
        kinds = tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)")
        if path := ask_file_to_open(self, self._preferences, tr("Open new data"), kinds):
            try:
                self.advice.take(read_new_data([path]))
            except InputError as error:
                show_problem(self, tr("The data were not opened"), str(error))

    @Slot(int)
    def _size_scorecard(self, height: int) -> None:
        self._scorecard_height = height
        self._rows.setSizes([sum(self._rows.sizes()) - height, height])

    @Slot()
    def _share_height(self) -> None:
        """In a short window, the tabs that do not show the run take the scorecard's room."""
        apart = self.tabs.currentWidget() in (self.what_if, self.stock, self.advice)
        hidden = apart and self.height() < _SHORT_WINDOW
        if hidden != self.scorecard.isHidden():
            self.scorecard.setHidden(hidden)
            if not hidden:
                self._rows.refresh()
                self._size_scorecard(self._scorecard_height)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_height()

    @Slot()
    def _show_study(self) -> None:
        study, path = self.document.study, self.document.path
        name = f"{tr(study.title)} ({path.name})" if path else tr(study.title)
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – MSE Workbench")
        if self.isWindowModified() == self.document.undo_stack.isClean():
            self.setWindowModified(not self.isWindowModified())  # which sends the title again
        self.notice.say(f"{tr(study.title)}. {tr(study.notice)}")

    @Slot(str)
    def _show_message(self, text: str) -> None:
        self.statusBar().showMessage(text, _MESSAGE_MILLISECONDS)

    @Slot(str)
    def _on_autosave_failed(self, cause: str) -> None:
        self._show_message(tr("No recovery copy could be kept. {}").format(cause))

    @Slot(str)
    def _import_history(self, model: str) -> None:
        wizard = Wizard(self._preferences, self, (self.document.study, model))
        wizard.accepted.connect(lambda: self.document.edit(tr("history from files"), wizard.study))
        wizard.open()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_discard():
            event.ignore()
            return
        self._preferences.geometry = self.saveGeometry()
        self.autosave.shut_down()
        for task in self.findChildren(Task):
            task.shut_down()
        # The stack signals as it is destroyed, by when there is nothing left to tell.
        self.document.undo_stack.blockSignals(True)
        event.accept()
