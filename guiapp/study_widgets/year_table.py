"""Numbers to type in, by year."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem

from guiapp.state.document import Document
from guiapp.widgets.text import exact, parse_number, tooltip, typed_number
from simcore.advice.new_data import column_label, column_labels
from simcore.language import tr
from simcore.study.table import Table

_ROWS_ON_SHOW = 3


def as_entry(text: str) -> float | str:
    """Return a number, which can then be written in any language, or else the text as it is."""
    number = parse_number(text)
    return text if number is None else number


def entry_text(entry: float | str) -> str:
    return entry if isinstance(entry, str) else exact(entry)


class Entries(NamedTuple):
    years: range
    names: list[str]
    cells: dict[tuple[int, int], float | str]


class YearTable(QTableWidget):
    """Years run across, since there is more width than height to spare."""

    edited = Signal()

    def __init__(self, name: str, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setAccessibleName(name)
        self.years, self.names = range(0), list[str]()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.horizontalHeader().setDefaultSectionSize(self.fontMetrics().horizontalAdvance("0" * 7))
        self.itemChanged.connect(self.edited)

    def lay_out(self, years: range, names: Sequence[str], values: Table | None = None) -> None:
        self.years, self.names = years, list(names)
        self.blockSignals(True)
        self.clear()
        self.setRowCount(len(names))
        self.setColumnCount(len(years))
        self.setHorizontalHeaderLabels([str(year) for year in years])
        self._label_rows()
        for row, name in enumerate(names):
            if values is not None and name in values.columns:
                for column, value in enumerate(values.series(name, years)):
                    text = "" if math.isnan(value) else exact(value)
                    self.setItem(row, column, QTableWidgetItem(text))
        self.blockSignals(False)
        self._fit()

    def add_rows(self, names: Sequence[str]) -> None:
        """Add an empty row for each name that has none."""
        if set(names) <= set(self.names):
            return
        self.names = list(dict.fromkeys([*self.names, *names]))
        self.setRowCount(len(self.names))
        self._label_rows()
        self._fit()

    def _label_rows(self) -> None:
        study = self._document.study
        labels = column_labels(study)
        for row, name in enumerate(self.names):
            item = QTableWidgetItem(column_label(study, name, labels))
            item.setToolTip(tooltip(tr("In a file, this column is called {}").format(name)))
            self.setVerticalHeaderItem(row, item)

    def _fit(self) -> None:
        frame = self.horizontalHeader().sizeHint() + self.horizontalScrollBar().sizeHint()
        rows = min(len(self.names), _ROWS_ON_SHOW) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(frame.height() + rows + 2 * self.frameWidth())

    def put(self, name: str, year: int, value: float) -> None:
        self.setItem(self.names.index(name), self.years.index(year), QTableWidgetItem(exact(value)))

    def entries(self) -> Entries:
        cells = {
            (row, column): as_entry(item.text())
            for row, column in np.ndindex(len(self.names), len(self.years))
            if (item := self.item(row, column))
        }
        return Entries(self.years, self.names, cells)

    def show_entries(self, entries: Entries) -> None:
        self.lay_out(entries.years, entries.names)
        self.blockSignals(True)
        for (row, column), entry in entries.cells.items():
            self.setItem(row, column, QTableWidgetItem(entry_text(entry)))
        self.blockSignals(False)
        self.edited.emit()

    def _place(self, row: int, column: int) -> str:
        """Name a cell by its label, since that is what the user sees."""
        label = self.model().headerData(row, Qt.Orientation.Vertical)
        return tr("{} in {}").format(label, self.years[column])

    def table(self) -> Table:
        """Read the cells; an empty one is a missing value."""
        values = np.full((len(self.years), len(self.names)), np.nan)
        for column, row in np.ndindex(values.shape):
            item = self.item(row, column)
            if item and item.text().strip():
                values[column, row] = typed_number(item.text(), self._place(row, column))
        return Table(self.accessibleName(), self.years, self.names, values)
