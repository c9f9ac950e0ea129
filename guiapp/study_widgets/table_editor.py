"""A table by year that can be typed in, copied from and pasted into."""

import math

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QTableView

from guiapp.widgets.text import exact, rounded, typed_number
from simcore.arrays import Floats
from simcore.errors import InputError
from simcore.formats.cells import is_calendar_year, is_missing, is_numeric
from simcore.formats.table_file import read_table
from simcore.language import tr
from simcore.study.index_data import EVERY_YEAR
from simcore.study.table import Table

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole


def _cell(text: str, place: str) -> float:
    return math.nan if is_missing(text.strip()) else typed_number(text.strip(), place)


class _Model(QAbstractTableModel):
    refused = Signal(str)

    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.table: Table | None = None

    def show_table(self, table: Table | None) -> None:
        self.beginResetModel()
        self.table = table
        self.endResetModel()

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.table.years) if self.table else 0

    def columnCount(self, parent: _Index | None = None) -> int:
        return len(self.table.columns) if self.table else 0

    def flags(self, index: _Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> str | None:
        if role != _Role.DisplayRole or self.table is None:
            return None
        if orientation is Qt.Orientation.Horizontal:
            return self.table.columns[section]
        year = self.table.years[section]
        return tr("Every year") if year == EVERY_YEAR else str(year)

    def data(self, index: _Index, role: int = 0) -> object:
        if role == _Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if self.table is None or role not in (_Role.DisplayRole, _Role.EditRole):
            return None
        value = float(self.table.values[index.row(), index.column()])
        return (
            ""
            if math.isnan(value)
            else exact(value)
            if role == _Role.EditRole
            else rounded(value, 4)
        )

    def setData(self, index: _Index, value: object, role: int = 0) -> bool:
        if value == self.data(index, _Role.EditRole):
            return True
        try:
            self.put_block(index.row(), index.column(), [[str(value)]])
        except InputError as error:
            self.refused.emit(str(error))
            return False
        return True

    def put_block(self, top: int, left: int, block: list[list[str]]) -> None:
        table = self.table
        assert table is not None
        values, width = table.values.copy(), max(map(len, block))
        if top + len(block) > len(values) or left + width > len(table.columns):
            text = tr("{rows} rows and {columns} columns do not fit from this cell.")
            raise InputError(text.format(rows=len(block), columns=width))
        for row, cells in enumerate(block, start=top):
            for column, text in enumerate(cells, start=left):
                values[row, column] = _cell(text, f"{table.years[row]}, {table.columns[column]}:")
        self.table = Table(table.name, table.years, table.columns, values)
        self.dataChanged.emit(
            self.index(top, left), self.index(top + len(block) - 1, left + width - 1)
        )
        self.refused.emit("")


class TableEditor(QTableView):
    refused = Signal(str)
    """Why an entry was not taken; empty once one is."""

    def __init__(self, *, editable: bool, rows_hold: bool = False) -> None:
        """With `rows_hold`, a row stands for later years too, so a new one starts as its copy."""
        super().__init__()
        self._rows_hold = rows_hold
        self._model, self._editable = _Model(self), editable
        self.setModel(self._model)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setDefaultSectionSize(
            self.fontMetrics().horizontalAdvance("0" * 10)
        )
        if not editable:
            self.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
        self._model.refused.connect(self.refused)

    @property
    def table(self) -> Table:
        assert self._model.table is not None
        return self._model.table

    def show_table(self, table: Table | None) -> None:
        self._model.show_table(table)

    def _in_years(self, years: list[int]) -> Floats:
        table = self.table
        values: Floats = table.values[np.maximum(table.rows_in_force(years), 0)]
        if not self._rows_hold:
            values[~np.isin(years, table.years)] = np.nan
        return values

    def set_row(self, year: int, *, present: bool) -> None:
        """Add a year, or take one out."""
        table = self.table
        if present == (year in table.years):
            text = tr("{} is already in the table.") if present else tr("{} is not in the table.")
            raise InputError(text.format(year))
        years = sorted({*table.years, year} if present else set(table.years) - {year})
        self.show_table(Table(table.name, years, table.columns, self._in_years(years)))

    def copy(self) -> None:
        """Copy the selected cells, or if there are not several, the whole table."""
        table, chosen = self.table, self.selectedIndexes()
        whole = len(chosen) < 2
        rows = range(len(table.years)) if whole else sorted({each.row() for each in chosen})
        columns = range(len(table.columns)) if whole else sorted({each.column() for each in chosen})
        lines = [["year", *table.columns]] * whole + [
            [str(table.years[row])] * whole
            + [
                str(self._model.data(self._model.index(row, column), _Role.EditRole))
                for column in columns
            ]
            for row in rows
        ]
        QGuiApplication.clipboard().setText("".join("\t".join(line) + "\n" for line in lines))

    def _with_headings(self, text: str) -> None:
        """A pasted table replaces the cells of its years and columns, and adds any new years."""
        old, new = self.table, read_table(text.encode(), tr("the clipboard"))
        if unknown := [name for name in new.columns if name not in old.columns]:
            raise InputError(tr("This table has no column {}.").format(unknown[0]))
        years = sorted({*old.years, *new.years})
        values = self._in_years(years)
        cells = np.ix_(
            [years.index(year) for year in new.years],
            [old.columns.index(name) for name in new.columns],
        )
        values[cells] = new.values
        self.show_table(Table(old.name, years, old.columns, values))

    def paste(self) -> None:
        text = QGuiApplication.clipboard().text().replace("\r\n", "\n").strip("\n")
        block = [line.split("\t") for line in text.split("\n")]
        corner = block[0][0].strip()
        years_down_the_side = len(block) > 1 and all(
            is_calendar_year(row[0].strip()) for row in block[1:]
        )
        has_headings = (
            len(block) > 1
            and not is_numeric(corner)
            and (years_down_the_side or not is_missing(corner))
        )
        start = min(self.selectedIndexes(), default=self._model.index(0, 0))
        try:
            if has_headings:
                self._with_headings(text)
                self.refused.emit("")
            elif text:
                self._model.put_block(start.row(), start.column(), block)
        except InputError as error:
            self.refused.emit(tr("Nothing was pasted: {}").format(error))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy) and self._model.table:
            self.copy()
        elif event.matches(QKeySequence.StandardKey.Paste) and self._editable:
            self.paste()
        else:
            super().keyPressEvent(event)
