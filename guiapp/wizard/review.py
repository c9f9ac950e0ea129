"""The second step: seeing what was read, and saying what each table is."""

from collections.abc import Iterable
from functools import partial

import numpy as np
from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QPen
from PySide6.QtWidgets import (
    QHeaderView,
    QPlainTextEdit,
    QSplitter,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from guiapp.figures.figure import Figure, FigureView
from guiapp.figures.stock import yearly_plot
from guiapp.plots.sketch import Sketch
from guiapp.study_widgets.table_editor import TableEditor
from guiapp.widgets import theme
from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from guiapp.widgets.text import rounded, tooltip
from simcore.importing.check.units import catch_over_total
from simcore.importing.condition.routes import with_role
from simcore.importing.read.merging import reworked
from simcore.importing.stock_data import PART_LABELS, ROLE_LABELS, StockData
from simcore.language import in_english, take_note, tr, tr_generated
from simcore.study.base import span_text
from simcore.study.index_data import ALL_AGES, EVERY_YEAR
from simcore.study.names import names_of_tables
from simcore.study.table import Table

_ROLE = 3


def bulleted(lines: Iterable[str]) -> str:
    return "\n".join(f"• {line}" for line in lines)


def _preview(table: Table) -> Figure:
    sketch, by_year = Sketch(), len(table.years) > 1
    x = (
        list(table.years)
        if by_year
        else [int(name) if name.isdecimal() else place for place, name in enumerate(table.columns)]
    )
    for place, values in enumerate(table.values.T if by_year else table.values):
        sketch.line(np.array(x, dtype=np.float64), values, QPen(theme.procedure_colour(place), 1.3))
    title = tr("A line for each age") if by_year and len(table.columns) > 1 else ""
    return Figure("", [yearly_plot(title, sketch, x, table.values)], [])


class ReviewPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.data = StockData("", ())
        self.roles: list[Choice] = []
        self.list, self.table, self.plot = QTreeWidget(), TableEditor(editable=False), FigureView()
        self.list.setHeaderLabels([tr("Table"), tr("Years"), tr("Ages"), tr("Used as")])
        self.list.setRootIsDecorated(False)
        self.list.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.list.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.list.currentItemChanged.connect(self._show_table)
        self.notes = QPlainTextEdit(
            readOnly=True, placeholderText=tr("There is nothing to warn of.")
        )
        self.notes.setAccessibleName(tr("Warnings"))
        left, right, both = (
            QSplitter(Qt.Orientation.Vertical),
            QSplitter(Qt.Orientation.Vertical),
            QSplitter(),
        )
        for splitter, parts, sizes in (
            (left, (self.list, self.notes), [370, 150]),
            (right, (self.table, self.plot), [290, 230]),
            (both, (left, right), [600, 440]),
        ):
            for part in parts:
                splitter.addWidget(part)
            splitter.setSizes(sizes)
            splitter.setChildrenCollapsible(False)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(both, 1)
        self.units = Note()
        layout.addWidget(self.units)

    def show_data(self, data: StockData) -> None:
        self.list.clear()
        self.data, self.roles = data, []
        take_note(names_of_tables(each.table.name for each in data.tables))
        for place, entry in enumerate(data.tables):
            table, choice = entry.table, Choice(tr("What this table holds"))
            years = (
                tr("all")
                if table.years == (EVERY_YEAR,)
                else span_text((table.years[0], table.years[-1]))
            )
            ages = "" if table.columns == (ALL_AGES,) else f"{table.columns[0]}–{table.columns[-1]}"
            name = tr_generated(table.name) + (
                (" (" + tr("{} draws").format(len(entry.draws.values)) + ")") if entry.draws else ""
            )
            name += f" ({entry.fleet})" * (entry.fleet.lower() not in name.lower())
            item = QTreeWidgetItem(self.list, [name, years, ages])
            item.setToolTip(0, tooltip(name))
            choice.offer(
                [
                    (tr("Not used"), None),
                    *((tr(label), role) for role, label in ROLE_LABELS.items()),
                    *((tr(label), part) for part, label in PART_LABELS.items()),
                ]
            )
            choice.setEnabled(not entry.derived)
            choice.activated.connect(partial(self._on_role, place))
            self.list.setItemWidget(item, _ROLE, choice)
            self.roles.append(choice)
        self.list.setCurrentIndex(self.list.model().index(0, 0))
        self._show_roles()

    def _show_roles(self) -> None:
        for choice, entry in zip(self.roles, self.data.tables, strict=True):
            choice.choose(entry.role or entry.part)
        with in_english():
            account = self.data.account
        self.notes.setPlainText(bulleted(map(tr_generated, account)))
        units = tr("Units: numbers × weight at age is taken to be in {}.").format(
            self.data.biomass_unit
        )
        if ratio := catch_over_total(self.data):
            check = tr("Catch numbers × weight is typically {} times the stated total.")
            units += " " + check.format(rounded(ratio))
        self.units.say(units)

    def _on_role(self, place: int, _: int) -> None:
        role = next((each for each in ROLE_LABELS if each == self.roles[place].value), None)
        part = next((each for each in PART_LABELS if each == self.roles[place].value), None)
        data = reworked(with_role(self.data, place, role), place, part)
        if any(each.derived for each in (*data.tables, *self.data.tables)):
            self.show_data(data)
        self.data = data
        self.list.setCurrentIndex(self.list.model().index(place, 0))
        self._show_roles()

    @Slot()
    def _show_table(self) -> None:
        row = self.list.currentIndex().row()
        table = self.data.tables[row].table if 0 <= row < len(self.data.tables) else None
        self.table.show_table(table)
        self.plot.show_figure(_preview(table) if table else None)
