"""The panels of the main window, and how they are laid out."""

from pathlib import Path

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtGui import QAction, QResizeEvent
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
from guiapp.panels.compare import CompareView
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
from guiapp.state.document import Document
from guiapp.state.preferences import Preferences
from guiapp.state.results import LiveResults
from guiapp.widgets.labels import Notice
from guiapp.window.exports import Exports
from guiapp.window.study_files import StudyFiles
from simcore import Study
from simcore.language import tr

_SHORT_WINDOW = 740


class Workspace(QMainWindow):
    """All that the menus act on."""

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
