"""Works one control of each kind, in a way that is picked at random."""

import random
import re
from collections import Counter

from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit, QTreeView

from guiapp.widgets.number_box import NumberBox
from tests.support.random_use.controls import entries
from tests.support.user import LEFT, User

_WORDS = ("Blim", "FMSY", "Btrigger", "SSB", "a b", "<b>R&D", "F=0.2", "+ TAC+15%", "none")
_NUMBERS = ("0.2", "0.4", "1", "3", "20", "500", "2003")
_FAULTY = ("-5", "many", "0", "")
_FORMULAS = ("F = 0.2", "TAC = 300", "F = 0.3 * min(1, SSB / 2000)", "TAC = (", "9\t5\t2\t1")


def _rows_of(view, parent):
    model = view.model()
    for row in range(model.rowCount(parent)):
        yield (index := model.index(row, 0, parent))
        if isinstance(view, QTreeView) and view.isExpanded(index):
            yield from _rows_of(view, index)


class Hands(User):
    def __init__(self, qtbot, window, seed):
        super().__init__(qtbot, window)
        self.random, self.used, self.log = random.Random(seed), Counter(), []

    def in_mid_drag(self):
        """Let some time pass with the button held."""

    def pick(self, controls):
        """Favour what has been used least, so that a long run gets round to everything."""
        weights = [each.ways / (1 + self.used[each.name] / each.ways) ** 2 for each in controls]
        return self.random.choices(controls, weights)[0]

    def work(self, control):
        self.used[control.name] += 1
        self.log.append(control.name)
        getattr(self, f"_work_{control.kind}")(control.target)

    def _note(self, detail):
        self.log[-1] += f" [{detail}]"

    def _least_used(self, texts):
        names = [f"{self.log[-1]} = {text}" for text in texts]
        place = min(range(len(names)), key=lambda at: self.used[names[at]] + self.random.random())
        self.used[names[place]] += 1
        self._note(texts[place])
        return place

    def _text_for(self, old):
        """Mostly something like what is there, since a form refuses most else."""
        chance = self.random.random()
        if chance < 0.12:
            return self.random.choice(_FAULTY)
        if re.fullmatch(r"(19|20)\d\d", old):
            return str(int(old) + self.random.choice((-2, -1, 1)))
        if re.fullmatch(r"-?[\d,]*\.?\d+", old):
            value = (float(old.replace(",", "")) or 0.3) * self.random.uniform(0.6, 1.4)
            return str(round(value)) if abs(value) > 1.5 and "." not in old else f"{value:.3g}"
        return self.random.choice(_WORDS if chance < (0.8 if old else 0.35) else _NUMBERS)

    def _fill(self, box, old):
        self._note(text := self._text_for(old))
        box.setFocus()
        box.selectAll()
        QTest.keyClick(box, Qt.Key.Key_Delete)
        QTest.keyClicks(box, text)

    def _work_entry(self, action):
        action.trigger()

    def _work_view(self, view):
        tab, row = view
        self.window.briefing_action.setChecked(tab is self.window.briefing)
        if tab is not self.window.briefing:
            self.window.tabs.setCurrentWidget(tab)
        if row >= 0 and row < tab.kind.count():  # showing a tab may shorten its list
            tab.kind.setCurrentIndex(row)
            tab.kind.activated.emit(row)

    def _work_close(self, dialog):
        dialog.reject()

    def _work_menu(self, menu):
        usable = [each for each in entries(menu, self.log[-1]) if each.target.isEnabled()]
        if usable:
            self.work(self.pick(usable))

    def _work_button(self, button):
        if button.focusPolicy() & Qt.FocusPolicy.ClickFocus:
            button.setFocus()
        button.click()

    def _work_choice(self, combo):
        model = combo.model()
        rows = [at for at in range(combo.count()) if model.index(at, 0).flags() & Qt.ItemIsEnabled]
        row = rows[self._least_used([combo.itemText(at) for at in rows])]
        combo.setCurrentIndex(row)
        combo.activated.emit(row)

    def _work_tabs(self, bar):
        bar.setCurrentIndex(self._least_used([bar.tabText(at) for at in range(bar.count())]))

    def _work_slider(self, slider):
        with self.dragging(slider) as move:
            for _ in range(self.random.randint(1, 3)):
                move(self.random.randint(-25, 25))
                self.in_mid_drag()

    def _work_number(self, box):
        self._fill(box, box.text())
        box.editingFinished.emit()  # Return would accept a dialog too
        if isinstance(box, NumberBox) and box.fault:
            QTest.keyClick(box, Qt.Key.Key_Escape)

    def _work_line(self, line):
        self._fill(line, line.text() or line.placeholderText())
        if line.window() is self.window:
            QTest.keyClick(line, Qt.Key.Key_Return)
        else:
            line.clearFocus()

    def _work_text(self, page):
        self._note(text := self.random.choice(_FORMULAS))
        page.setPlainText(text)

    def _work_rows(self, view):
        cells = [
            cell
            for row in _rows_of(view, view.rootIndex())
            for column in range(12)
            if (cell := row.siblingAtColumn(column)).isValid() and view.visualRect(cell).isValid()
        ]
        if not cells:
            return
        cell = self.random.choice(self.random.choice([cells, cells[:8]]))
        view.scrollTo(cell)
        box, way = view.visualRect(cell), self.random.choice(["click", "tick", "open", "open"])
        if cell.data(Qt.ItemDataRole.CheckStateRole) is not None and way == "open":
            way = self.random.choice(["tick", "tick", "open"])
        self._note(f"{way} {cell.row()}, {cell.column()}: {cell.data()}")
        point = QPoint(box.left() + 9, box.center().y()) if way == "tick" else box.center()
        QTest.mouseClick(view.viewport(), LEFT, pos=point)
        if way == "open":
            QTest.mouseDClick(view.viewport(), LEFT, pos=point)
            QTest.mouseRelease(view.viewport(), LEFT, pos=point)
        editor = QApplication.focusWidget()
        if isinstance(editor, QLineEdit) and view.state() == view.State.EditingState:
            self._fill(editor, editor.text())
            QTest.keyClick(editor, Qt.Key.Key_Return)

    def _work_chart(self, view):
        spots = [pair for pair in view.pointer.spots() if pair[1].key is not None]
        chart, spot = self.random.choice(spots)
        self._note(f"{spot.x:.3g}, {spot.y:.3g}")
        point = view.mapFromScene(chart.view.mapViewToScene(QPointF(spot.x, spot.y)))
        QTest.mousePress(view.viewport(), LEFT, pos=point)
        for _ in range(self.random.randrange(3)):
            point += QPoint(self.random.randint(-30, 30), self.random.randint(-20, 20))
            QTest.mouseMove(view.viewport(), point)
            self.qtbot.wait(5)
        QTest.mouseRelease(view.viewport(), LEFT, pos=point)

    def _work_columns(self, table):
        QTest.mouseClick(table, LEFT, pos=QPoint(self.random.randrange(table.width()), 2))
