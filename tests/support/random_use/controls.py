"""Finds whatever can be worked in a window or a dialog, by its kind and not from a list."""

import re
from typing import NamedTuple

from PySide6 import QtWidgets

from guiapp.figures.figure import FigureView
from guiapp.panels.option_table import OptionTable
from guiapp.plots.envelope_grid import EnvelopeGrid
from guiapp.plots.rule_plot import RulePlot

KINDS = {
    "button": QtWidgets.QAbstractButton,
    "choice": QtWidgets.QComboBox,
    "slider": QtWidgets.QSlider,
    "number": QtWidgets.QAbstractSpinBox,
    "line": QtWidgets.QLineEdit,
    "text": QtWidgets.QPlainTextEdit,
    "tabs": QtWidgets.QTabBar,
    "rows": QtWidgets.QTableView | QtWidgets.QTreeView | QtWidgets.QListView,
    "chart": FigureView | EnvelopeGrid | RulePlot,
    "columns": OptionTable,
}
"""`Hands` can work each of these, and a menu and its entries."""

LEFT_ALONE = ("&Quit", "&Language / Langue")
"""Each ends the window that is under test. They have tests of their own."""


class Control(NamedTuple):
    kind: str
    target: object
    name: str
    """The same for as long as it does the same job."""
    ways: int = 1


def kind_of(widget_class):
    return next((kind for kind, base in KINDS.items() if issubclass(widget_class, base)), None)


def _name(widget, text):
    owner = widget.parentWidget()
    while owner and not type(owner).__module__.startswith("guiapp"):
        owner = owner.parentWidget()
    return f"{type(owner).__name__}: {re.sub(r'[-&0-9.]', '', text) or type(widget).__name__}"


def entries(menu, path="menu"):
    """Open a menu, or anything else with actions, and yield its entries."""
    if isinstance(menu, QtWidgets.QMenu):
        menu.aboutToShow.emit()
    inner = {each.menuAction(): each for each in _root(menu).findChildren(QtWidgets.QMenu)}
    for action in menu.actions():
        text = action.text()
        if not text or text in LEFT_ALONE or not action.isVisible():
            continue
        if action in inner:
            yield Control("menu", inner[action], text.replace("&", ""), 2)
        else:
            text = text.replace("&", "")
            text = text[:4] if text.startswith(("Undo", "Redo")) else text
            yield Control("entry", action, f"{path} > {text}")


def menu_bar(window):
    return [each for menu in entries(window.menuBar()) for each in entries(menu.target, menu.name)]


def _root(widget):
    return _root(widget.parentWidget()) if widget.parentWidget() else widget


def menu_of(widget):
    """Return the menu that a click on it drops down, if any."""
    is_button = isinstance(widget, QtWidgets.QPushButton | QtWidgets.QToolButton)
    return widget.menu() if is_button else None


def on_show(parent):
    """Yield the widgets in sight, in the order of their making. Other windows are left out."""
    for child in parent.children():
        if isinstance(child, QtWidgets.QWidget) and child.isVisible() and not child.isWindow():
            yield child
            if not isinstance(
                child, QtWidgets.QComboBox | QtWidgets.QAbstractSpinBox | QtWidgets.QHeaderView
            ):
                yield from on_show(child)


def controls(parent):
    for widget in filter(QtWidgets.QWidget.isEnabled, on_show(parent)):
        kind, text = kind_of(type(widget)), widget.accessibleName()
        if kind == "button":
            text = widget.text() or text
        if menu_of(widget):
            yield Control("menu", menu_of(widget), _name(widget, text), 4)
        elif kind in ("choice", "tabs"):
            if widget.count():
                yield Control(kind, widget, _name(widget, text), widget.count())
        elif kind == "chart":
            if any(spot.key is not None for _, spot in widget.pointer.spots()):
                yield Control(kind, widget, _name(widget, text), 3)
        elif kind and not (kind in ("line", "text") and widget.isReadOnly()):
            yield Control(kind, widget, _name(widget, text), 5 if kind == "rows" else 1)
