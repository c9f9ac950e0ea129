"""The Advice tab's table of real results, by year."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QTableWidgetItem

from guiapp.study_widgets.year_table import YearTable, entry_text
from guiapp.widgets.text import typed_number
from simcore.errors import InputError
from simcore.language import tr
from simcore.study.table import Table

_MOST_ROWS_ON_SHOW = 4


class NewDataTable(YearTable):
    refused = Signal(str)

    def table(self) -> Table:
        for (row, column), entry in self.entries().cells.items():
            place, text = self._place(row, column), entry_text(entry)
            if text.strip() and typed_number(text, place) < 0:
                raise InputError(tr("{} cannot be negative").format(place))
        return super().table()

    def by_name(self) -> dict[str, dict[str, float | str]]:
        """Return what is typed, by column and then by year."""
        found: dict[str, dict[str, float | str]] = {}
        for (row, column), entry in self.entries().cells.items():
            if entry_text(entry).strip():
                found.setdefault(self.names[row], {})[str(self.years[column])] = entry
        return found

    def show_by_name(self, data: Mapping[str, Mapping[str, float | str]], ahead: range) -> None:
        given = [int(year) for each in data.values() for year in each]
        years = range(min([ahead.start, *given]), max([ahead.stop - 1, *given]) + 1)
        cells = {
            (row, years.index(int(year))): entry
            for row, each in enumerate(data.values())
            for year, entry in each.items()
        }
        self.lay_out(years, list(data))
        with QSignalBlocker(self):
            for (row, column), entry in cells.items():
                self.setItem(row, column, QTableWidgetItem(entry_text(entry)))

    def _is_empty(self, row: int) -> bool:
        cells = (self.item(row, column) for column in range(self.columnCount()))
        return not any(cell and cell.text().strip() for cell in cells)

    def offer(self, names: Sequence[str]) -> None:
        """Show the rows of `names`, first to last, and any other that holds something."""
        self.add_rows(names)
        header = self.verticalHeader()
        for place, name in enumerate(dict.fromkeys(names)):
            header.moveSection(header.visualIndex(self.names.index(name)), place)
        for row, name in enumerate(self.names):
            self.setRowHidden(row, name not in names and self._is_empty(row))
        self._fit()

    def _fit(self) -> None:
        frame = self.horizontalHeader().sizeHint() + self.horizontalScrollBar().sizeHint()
        shown = sum(not self.isRowHidden(row) for row in range(self.rowCount()))
        rows = min(shown, _MOST_ROWS_ON_SHOW) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(frame.height() + rows + 2 * self.frameWidth())

    def _paste(self) -> None:
        """Fill the cells from the current one, as a spreadsheet would."""
        block = [line.split("\t") for line in QGuiApplication.clipboard().text().splitlines()]
        if not block or self.currentRow() < 0:
            return
        header, left = self.verticalHeader(), self.currentColumn()
        below = map(
            header.logicalIndex, range(header.visualIndex(self.currentRow()), header.count())
        )
        rows, width = [row for row in below if not self.isRowHidden(row)], max(map(len, block))
        if len(block) > len(rows) or left + width > self.columnCount():
            text = tr("{rows} rows and {columns} columns do not fit from this cell.")
            self.refused.emit(text.format(rows=len(block), columns=width))
            return
        self.blockSignals(True)
        for row, cells in zip(rows, block, strict=False):
            for column, cell in enumerate(cells, left):
                self.setItem(row, column, QTableWidgetItem(cell.strip()))
        self.blockSignals(False)
        self.edited.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self._paste()
        else:
            super().keyPressEvent(event)
