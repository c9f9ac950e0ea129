"""Exporting the table and the plots that are on show, and the report."""

import math
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal, Slot
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QTabWidget, QWidget

from guiapp.figures.figure import Row
from guiapp.panels.figure_panel import FigurePanel
from guiapp.panels.projections import ProjectionsView
from guiapp.panels.tables import TablesView
from guiapp.report.document import report
from guiapp.report.material import Material, gather
from guiapp.state.preferences import Preferences
from guiapp.state.results import LiveResults, Status
from guiapp.state.task import Task
from guiapp.widgets.asking import ask_file_to_write, show_problem
from guiapp.widgets.number_box import commit_typing
from guiapp.window.report_progress import ReportProgress
from simcore import InputError
from simcore.formats.atomic import write_atomically
from simcore.formats.table_export import table_text, table_workbook
from simcore.formats.text import delimited
from simcore.language import tr
from simcore.statistics.brief import Brief
from simcore.statistics.evaluation import Evaluation
from simcore.study.study_parts import AS_SAVED

Writers = dict[str, tuple[str, Callable[[Evaluation], bytes]]]
"""By file suffix: a description, and what makes the file's contents."""


def _csv(rows: list[Row]) -> bytes:
    def tidy(cell: str | float | None) -> str | float | None:
        if isinstance(cell, float):
            return None if math.isnan(cell) else float(f"{cell:.6g}")
        return cell

    return delimited([[tidy(cell) for cell in row] for row in rows], ",").encode("utf-8-sig")


class Exports(QObject):
    done = Signal(str)
    tabs_wanted = Signal()

    def __init__(
        self,
        window: QWidget,
        results: LiveResults,
        preferences: Preferences,
        projections: ProjectionsView,
        tables: TablesView,
        tabs: QTabWidget,
    ) -> None:
        super().__init__(window)
        self._window, self._results, self._preferences = window, results, preferences
        self._projections, self._tables, self._tabs = projections, tables, tabs
        self._brief: Brief | None = None
        self.task = Task(self)
        self.task.succeeded.connect(self._write_report)
        # Queued, so that the progress dialog has closed first.
        self.task.ended.connect(self._on_report_ended, Qt.ConnectionType.QueuedConnection)

    def _current(self) -> Evaluation | None:
        """Return the results, unless they no longer match the inputs."""
        commit_typing()
        if self._results.matches_inputs:
            return self._results.evaluation
        text = tr("There are no results for the present settings yet. Run them first (F5).")
        if self._results.status is Status.RUNNING:
            text = tr("The latest edit is still running. Export again when it has finished.")
        show_problem(self._window, tr("Nothing to export"), text)
        return None

    def _ask(self, title: str, name: str, kinds: dict[str, str]) -> tuple[Path, Evaluation] | None:
        """Return the file to write, and the results to write in it."""
        if (evaluation := self._current()) is None:
            return None
        path = ask_file_to_write(
            self._window, self._preferences, title, f"{evaluation.study.name}-{name}", kinds
        )
        # A run may have firmed up while the dialog was open.
        if path is None or (evaluation := self._current()) is None:
            return None
        return path, evaluation

    def _export(self, title: str, name: str, writers: Writers) -> None:
        kinds = {suffix: description for suffix, (description, _) in writers.items()}
        if chosen := self._ask(title, name, kinds):
            path, evaluation = chosen
            self._write(path, writers[path.suffix.lower()][1](evaluation))

    def _write(self, path: Path, contents: bytes) -> None:
        try:
            write_atomically({path: contents})
        except InputError as error:
            show_problem(self._window, tr("Nothing was exported"), str(error))
        else:
            self.done.emit(tr("Exported {}").format(path))

    @Slot()
    def table_to_csv(self) -> None:
        def contents(evaluation: Evaluation) -> bytes:
            # Without the byte-order mark, Excel would misread every accent and dash.
            return table_text(self._tables.result_table(evaluation)).encode("utf-8-sig")

        self._export(tr("Export table"), tr("table"), {".csv": (tr("CSV"), contents)})

    @Slot()
    def table_to_workbook(self) -> None:
        def contents(evaluation: Evaluation) -> bytes:
            return table_workbook(self._tables.result_table(evaluation))

        self._export(
            tr("Export table"),
            tr("table"),
            {".xlsx": (tr("Excel workbook"), contents)},
        )

    @Slot()
    def table_to_clipboard(self) -> None:
        if (evaluation := self._current()) is not None:
            QGuiApplication.clipboard().setText(
                table_text(self._tables.result_table(evaluation), "\t")
            )
            self.done.emit(tr("Copied the table"))

    @Slot(object)
    def keep_brief(self, brief: Brief) -> None:
        """Spare a report the tests that the briefing has run."""
        self._brief = brief

    @Slot()
    def report(self) -> None:
        kinds = {".pdf": tr("PDF document"), ".docx": tr("Word document"), ".html": tr("Web page")}
        if chosen := self._ask(tr("Write a report"), tr("report"), kinds):
            (path, evaluation), known = chosen, self._brief
            ReportProgress(self.task, self._window).open()
            self.task.start(
                lambda progress: (
                    path,
                    gather(evaluation.study, {AS_SAVED: evaluation}, progress, known),
                )
            )

    @Slot(object)
    def _write_report(self, gathered: tuple[Path, Material]) -> None:
        path, material = gathered
        with QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor):  # type: ignore[attr-defined]
            contents = report(material, path.suffix)
        self._write(path, contents)

    @Slot(str)
    def _on_report_ended(self, failure: str) -> None:
        if failure:
            show_problem(self._window, tr("Nothing was exported"), failure)

    @Slot()
    def plots(self) -> None:
        """Export the picture or the data of the tab on show; from Tables, the projections."""
        self.tabs_wanted.emit()
        shown = self._tabs.currentWidget()
        view = shown if isinstance(shown, FigurePanel) else self._projections
        # Hidden charts are not laid out, so they must be on show to be exported.
        self._tabs.setCurrentWidget(view)
        name = tr("projections")
        if isinstance(view, FigurePanel):
            if view.figure is None or view.task.busy:
                text = tr("This view has no finished figure yet.")
                show_problem(self._window, tr("Nothing to export"), text)
                return
            name = view.figure.title
        writers: Writers = {
            ".png": (tr("PNG picture"), lambda evaluation: view.picture(evaluation).png()),
            ".svg": (tr("SVG drawing"), lambda evaluation: view.picture(evaluation).svg()),
            ".csv": (tr("Data as CSV"), lambda evaluation: _csv(view.data(evaluation))),
        }
        self._export(tr("Export plots"), name, writers)
