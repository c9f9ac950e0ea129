"""Exporting the table and the plots that are on show."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal, Slot
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from guiapp.models.preferences import Preferences
from guiapp.models.results import Results, Status
from guiapp.panels.projections import ProjectionsView
from guiapp.panels.tables import TablesView
from guiapp.widgets.number_box import commit_typing
from guiapp.window.dialogs import ask_file_to_write, show_problem
from simcore import InputError
from simcore.formats.atomic import write_atomically
from simcore.formats.table_export import table_text, table_workbook
from simcore.performance.evaluation import Evaluation

Writers = dict[str, tuple[str, Callable[[Evaluation], bytes]]]
"""By file suffix: a description, and what makes the file's contents."""


class Exports(QObject):
    done = Signal(str)
    plots_needed = Signal()
    """Hidden charts are not laid out, so they must be on show to be exported."""

    def __init__(
        self,
        window: QWidget,
        results: Results,
        preferences: Preferences,
        projections: ProjectionsView,
        tables: TablesView,
    ) -> None:
        super().__init__(window)
        self._window, self._results, self._preferences = window, results, preferences
        self._projections, self._tables = projections, tables

    def _current(self) -> Evaluation | None:
        """Return the results, unless they no longer match the inputs."""
        commit_typing()
        if self._results.matches_inputs:
            return self._results.evaluation
        text = self.tr("There are no results for the present settings yet. Run them first (F5).")
        if self._results.status is Status.RUNNING:
            text = self.tr("The latest edit is still running. Export again when it has finished.")
        show_problem(self._window, self.tr("Nothing to export"), text)
        return None

    def _export(self, title: str, name: str, writers: Writers) -> None:
        if (evaluation := self._current()) is None:
            return
        kinds = {suffix: description for suffix, (description, _) in writers.items()}
        path = ask_file_to_write(
            self._window, self._preferences, title, f"{evaluation.study.name}-{name}", kinds
        )
        # A run may have firmed up while the dialog was open.
        if path is not None and (evaluation := self._current()) is not None:
            self._write(path, writers[path.suffix.lower()][1](evaluation))

    def _write(self, path: Path, contents: bytes) -> None:
        try:
            write_atomically({path: contents})
        except InputError as error:
            show_problem(self._window, self.tr("Nothing was exported"), str(error))
        else:
            self.done.emit(self.tr("Exported {}").format(path))

    @Slot()
    def table_to_csv(self) -> None:
        def contents(evaluation: Evaluation) -> bytes:
            # Without the byte-order mark, Excel would misread every accent and dash.
            return table_text(self._tables.result_table(evaluation)).encode("utf-8-sig")

        self._export(
            self.tr("Export table"), self.tr("table"), {".csv": (self.tr("CSV"), contents)}
        )

    @Slot()
    def table_to_workbook(self) -> None:
        def contents(evaluation: Evaluation) -> bytes:
            return table_workbook(self._tables.result_table(evaluation))

        self._export(
            self.tr("Export table"),
            self.tr("table"),
            {".xlsx": (self.tr("Excel workbook"), contents)},
        )

    @Slot()
    def table_to_clipboard(self) -> None:
        if (evaluation := self._current()) is not None:
            QGuiApplication.clipboard().setText(
                table_text(self._tables.result_table(evaluation), "\t")
            )
            self.done.emit(self.tr("Copied the table"))

    @Slot()
    def plots(self) -> None:
        self.plots_needed.emit()
        picture = self._projections.picture
        writers: Writers = {
            ".png": (self.tr("PNG picture"), lambda evaluation: picture(evaluation).png()),
            ".svg": (self.tr("SVG drawing"), lambda evaluation: picture(evaluation).svg()),
        }
        self._export(self.tr("Export plots"), self.tr("projections"), writers)
