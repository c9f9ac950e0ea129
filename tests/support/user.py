"""Works the window with the mouse and the keyboard."""

from contextlib import contextmanager

from PySide6.QtCore import QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QApplication,
    QFileDialog,
    QLineEdit,
    QMessageBox,
    QStyle,
    QStyleOptionSlider,
)

from guiapp.state.task import Task

LEFT = Qt.MouseButton.LeftButton


class User:
    CHECKED = Qt.CheckState.Checked

    def __init__(self, qtbot, window):
        self.qtbot, self.window = qtbot, window

    @property
    def study(self):
        return self.window.document.study

    @property
    def evaluation(self):
        return self.window.results.evaluation

    def wait_for_results(self):
        def idle():
            workers = [self.window.results, *self.window.findChildren(Task)]
            return not any(each.busy for each in workers)

        self.qtbot.waitUntil(idle, timeout=60_000)

    @property
    def dialog(self):
        dialog = QApplication.activeModalWidget()
        dialog.activateWindow()
        QApplication.processEvents()
        return dialog

    def show(self, tab):
        self.window.tabs.setCurrentWidget(tab)
        self.wait_for_results()
        return tab

    def click(self, button):
        QTest.mouseClick(button, LEFT, pos=QPoint(8, button.height() // 2))
        QApplication.processEvents()

    def _find_spot(self, view, wanted):
        self.qtbot.wait(20)  # for the charts to be laid out
        chart, spot = next(pair for pair in view.pointer.spots() if wanted(pair[1]))
        return chart, view.mapFromScene(chart.view.mapViewToScene(QPointF(spot.x, spot.y)))

    def click_spot(self, view, wanted):
        QTest.mouseClick(view.viewport(), LEFT, pos=self._find_spot(view, wanted)[1])

    def drag_spot(self, view, wanted, right, down):
        """Drag by some pixels, and return where that is on the chart."""
        chart, start = self._find_spot(view, wanted)
        end = start + QPoint(right, down)
        place = chart.view.mapSceneToView(view.mapToScene(end))
        QTest.mousePress(view.viewport(), LEFT, pos=start)
        for point in ((start + end) / 2, end):
            QTest.mouseMove(view.viewport(), point)
        QTest.mouseRelease(view.viewport(), LEFT, pos=end)
        return place.x(), place.y()

    def click_row(self, tree, name, column=0, offset=None):
        """A model or a procedure is found by its name, whatever title the list gives it."""
        named = {
            self.window.operating_models.list: self.study.operating_models,
            self.window.procedures.list: self.study.procedures,
        }
        if tree in named:
            item = tree.topLevelItem([each.name for each in named[tree]].index(name))
        else:
            (item,) = tree.findItems(name, Qt.MatchFlag.MatchExactly)
        tree.scrollToItem(item)
        box = tree.visualRect(tree.indexFromItem(item, column))
        point = box.center() if offset is None else QPoint(box.left() + offset, box.center().y())
        QTest.mouseClick(tree.viewport(), LEFT, pos=point)

    def tick(self, tree, name):
        self.click_row(tree, name, offset=9)

    def type(self, text, into=None):
        if into is not None:
            into.setFocus()
        widget = QApplication.focusWidget()
        QTest.keyClick(widget, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        QTest.keyClick(widget, Qt.Key.Key_Delete)
        QTest.keyClicks(widget, text)
        QTest.keyClick(widget, Qt.Key.Key_Return)
        QApplication.processEvents()

    def press(self, keys):
        QTest.keySequence(QApplication.focusWidget() or self.window, keys)

    def choose(self, combo, text):
        index = combo.findText(text, Qt.MatchFlag.MatchStartsWith)
        assert index >= 0, text
        combo.setCurrentIndex(index)
        combo.activated.emit(index)

    def menu(self, text):
        actions = self.window.findChildren(QAction)
        next(each for each in actions if each.text().replace("&", "").startswith(text)).trigger()

    @contextmanager
    def dragging(self, slider):
        """Hold the slider's handle, and yield a function that moves it by some pixels."""
        option = QStyleOptionSlider()
        slider.initStyleOption(option)
        handle = slider.style().subControlRect(
            QStyle.ComplexControl.CC_Slider, option, QStyle.SubControl.SC_SliderHandle, slider
        )
        point = handle.center()

        def move(pixels):
            point.setX(point.x() + pixels)
            QTest.mouseMove(slider, point)

        QTest.mousePress(slider, LEFT, pos=point)
        yield move
        QTest.mouseRelease(slider, LEFT, pos=point)

    @contextmanager
    def answering(self, *answers):
        """Answer each dialog that opens with a button or a file name; yield the messages shown."""
        waiting, messages, timer = list(answers), [], QTimer()

        def answer():
            dialog = QApplication.activeModalWidget()
            if not isinstance(dialog, QFileDialog | QMessageBox):
                return
            if not waiting:
                messages.append("unexpected dialog")
                dialog.reject()
            elif isinstance(dialog, QFileDialog):
                dialog.findChild(QLineEdit, "fileNameEdit").setText(str(waiting.pop(0)))
                dialog.accept()
            else:
                messages.append(dialog.text())
                dialog.button(getattr(QMessageBox.StandardButton, waiting.pop(0))).click()

        timer.timeout.connect(answer)
        timer.start(5)
        try:
            yield messages
        finally:
            timer.stop()
        assert not waiting
        assert "unexpected dialog" not in messages
        self.window.activateWindow()
        QApplication.processEvents()
