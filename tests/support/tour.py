"""Goes through the window's views and dialogs, and reads what they show."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QMenu,
    QTableWidget,
    QTreeWidget,
    QWidget,
)

from guiapp.panels.compare import View
from guiapp.plots.chart import Chart
from guiapp.plots.figure import FigureView
from guiapp.plots.legend import Legend
from simcore.language import tr

DIALOGS = (
    "&New study…",
    "Package for &managers…",
    "Ne&w procedure…",
    "Rule from a for&mula…",
    "O&bjectives and statistics…",
    "Stud&y settings…",
    "&Tune…",
    "S&weep or search…",
    "Edit this model…",
    "Cross factors into a grid…",
    "Keep the ticked models as a set…",
)
FURTHER_RUNS = (View.BY_MODEL, View.MODEL_OVERLAYS, View.ROBUSTNESS, View.RANKED, View.BREAK_EVEN)


def views(user, slow=()):
    """Show each view of each tab in turn, and yield its name."""
    tabs = user.window.tabs
    for place in range(tabs.count()):
        tabs.setCurrentIndex(place)
        kind = getattr(tabs.currentWidget(), "kind", None)
        for row in range(kind.count() if kind else 1):
            if kind:
                kind.setCurrentIndex(row)
                if kind.value in slow:
                    continue
                kind.activated.emit(row)
            for _ in range(2):  # one answer may prompt another question
                user.wait_for_results()
                QApplication.processEvents()
            yield f"{tabs.tabText(place)}: {kind.currentText() if kind else ''}"


def dialogs(user):
    """Open each dialog of the menus in turn, and yield it."""
    for text in DIALOGS:
        user.menu(tr(text).replace("&", ""))
        dialog = user.dialog
        yield dialog
        dialog.reject()
        user.window.activateWindow()


def _drawn(chart):
    sketch = chart.sketch
    yield from (each.text for each in (chart.title, chart.subtitle, chart.x_label))
    for kind in (sketch.levels, sketch.marks, sketch.boxes, sketch.texts, sketch.names):
        yield from (part for each in kind for part in each if isinstance(part, str))
    yield from (each.key for each in sketch.thresholds)


def _cells(view):
    model = view.model()
    for row in range(model.rowCount()):
        yield from (model.index(row, column).data() for column in range(model.columnCount()))


def _texts(widget):
    if isinstance(widget, QLabel | QAbstractButton):
        yield widget.text()
        menu = getattr(widget, "menu", lambda: None)()
        if isinstance(menu, QMenu):
            yield from (action.text() for action in menu.actions())
    elif isinstance(widget, QLineEdit):
        yield widget.placeholderText()
    elif isinstance(widget, QComboBox):
        yield from map(widget.itemText, range(widget.count()))
    elif isinstance(widget, QHeaderView):
        for place in range(widget.count()):
            yield widget.model().headerData(
                place, widget.orientation(), Qt.ItemDataRole.DisplayRole
            )
    elif isinstance(widget, QTableWidget | QTreeWidget):
        yield from _cells(widget)
    elif isinstance(widget, Legend):
        yield from (entry.text for entry in widget.entries)
    elif hasattr(widget, "scene"):
        for chart in (each for each in widget.scene().items() if isinstance(each, Chart)):
            yield from _drawn(chart)
        for plot in widget.plots if isinstance(widget, FigureView) else ():
            yield from plot.rows or ()
            yield from (spot.text for spot in plot.spots)


def visible_texts(window):
    shown = (each for each in window.findChildren(QWidget) if each.isVisible())
    return {text for each in shown for text in _texts(each) if isinstance(text, str) and text}
