"""Works the window at random, and checks after each action that it tells the truth."""

import faulthandler
import sys
import time
from collections import Counter

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication, QDialog

import simcore
from guiapp.panels.banner import Banner
from guiapp.panels.figure_panel import DraggablePanel
from guiapp.state.results import Status
from guiapp.state.task import Task
from guiapp.widgets.task_bar import TaskBar
from tests.support.random_use import fresh
from tests.support.random_use.answers import Answers
from tests.support.random_use.choosing import Chooser
from tests.support.random_use.hands import Hands
from tests.support.random_use.inputs import check_inputs
from tests.support.random_use.reading import read
from tests.support.random_use.studies import STUDIES, small

_WAITS_MILLISECONDS = (0, 0, 0, 2, 5, 10, 25)
_STOP_SECONDS, _HANG_SECONDS = 30, 120
_ACTIONS_ON_A_STUDY = 45
_WARNINGS = ("out of date", "Stopped early", "Tick at least", "run failed", "Press Run")


class RandomUser(Hands):
    """The seed fixes the choices. Where they land in a run depends on the machine too."""

    patience = 4.0
    """The seconds after which it stops a task, as a user would."""

    def __init__(self, qtbot, window, seed, folder):
        super().__init__(qtbot, window, seed)
        self.folder, self.answers = folder, Answers(self.random, folder)
        self.counts, self.kinds, self.compared = Counter(), Counter(), Counter()
        self._chooser, self._turn, self._stopped = Chooser(self), seed, set()
        self._last_seen = None
        for task in window.findChildren(Task):
            task.started.connect(lambda task=task: self._stopped.discard(task))
        for bar in window.findChildren(TaskBar):
            owner = getattr(bar.parentWidget(), "task", None)
            bar.stop_button.clicked.connect(lambda *_, task=owner: self._stopped.add(task))
        window.run_bar.stop_action.triggered.connect(lambda: self._stopped.add(window.results.task))
        window.files.saved.connect(self._check_the_file)
        long_run = window.stock.long_run
        long_run.settings = long_run.settings.replace(replicates=10, years=60)

    def act(self, count):
        self.answers.start()
        try:
            with self.qtbot.captureExceptions() as raised:
                for step in range(count):
                    # A frozen GUI thread could run no check of its own.
                    faulthandler.dump_traceback_later(_HANG_SECONDS, exit=True, file=sys.__stderr__)
                    if step % _ACTIONS_ON_A_STUDY == 0:
                        self._open_next_study()
                    self._one_action()
                    if raised:
                        raise raised[0][1]
                self._close_dialogs()
                self.settle()
            assert not raised, raised
        except Exception as error:
            error.add_note("\n  ".join([f"Action {self.counts['actions']}:", *self.log[-14:]]))
            raise
        finally:
            self._close_dialogs()
            faulthandler.cancel_dump_traceback_later()
            self.answers.stop()

    @property
    def panel(self):
        window = self.window
        return window.briefing if window.briefing.isVisible() else window.tabs.currentWidget()

    def _dialogs(self):
        return [each for each in self.window.findChildren(QDialog) if each.isVisible()]

    def _close_dialogs(self):
        for dialog in reversed(self._dialogs()):
            QDialog.reject(dialog)

    def _open_next_study(self):
        self._close_dialogs()
        self._turn += 1
        name = list(STUDIES)[self._turn % len(STUDIES)]
        self.log.append(f"open {name}")
        simcore.save_study(STUDIES[name](), path := self.folder / f"{name}.mse")
        self.window.document.undo_stack.setClean()
        self.window.files.open(path)

    def _one_action(self):
        control = None
        while control is None:
            dialogs = self._dialogs()
            top = QApplication.activeModalWidget() or (dialogs[-1] if dialogs else self.window)
            top.activateWindow()
            QApplication.processEvents()
            if top is self.window:
                control = self._chooser.in_window(top, self.panel)
            elif top in self._dialogs():
                if self.random.random() < 0.4:
                    self.wait(self.window)  # which may be the end of the dialog
                control = self._chooser.in_dialog(top) if top in self._dialogs() else None
        study, busy = self.study, self._busy(self.window)
        self.kinds[control.kind] += 1
        self.counts.update({"actions": 1, "in mid-run": busy, "in dialogs": top is not self.window})
        self.work(control)
        QApplication.processEvents()
        self.counts["changed the study"] += self.study != study
        if (smaller := small(self.study)) is not self.study:
            self.window.document.edit("a smaller run", smaller)
        # A control's first use may bring an answer, and with it controls that are new.
        is_new = self.used[control.name] == 1 or control.kind == "view"
        if not self._dialogs() and self.random.random() < (0.7 if is_new else 0.4):
            self.settle()
        else:
            self._pause()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def _pause(self):
        self.qtbot.wait(self.random.choice(_WAITS_MILLISECONDS))
        self.check()

    def in_mid_drag(self):
        # The briefing and the Stock tab put some of their work off until the drag is over.
        waits = self.panel in (self.window.briefing, self.window.stock)
        if not (waits or self._dialogs()) and self.random.random() < 0.25:
            self.settle()
        else:
            self.qtbot.wait(self.random.choice(_WAITS_MILLISECONDS))

    @staticmethod
    def _busy(parent):
        return any(each.running for each in parent.findChildren(Task))

    def wait(self, parent):
        """Let every task end, and say whether none had to be stopped."""
        until, in_time = time.monotonic() + self.patience, True
        for _ in range(2):  # one answer may prompt another question
            QApplication.processEvents()
            # They are found anew each time, since a dialog takes its own away with it.
            while tasks := [each for each in parent.findChildren(Task) if each.running]:
                assert time.monotonic() < until + _STOP_SECONDS, [each.parent() for each in tasks]
                if time.monotonic() > until:
                    for task in (each for each in tasks if each.busy):
                        self._stopped.add(task)
                        task.stop()
                        in_time = False
                QApplication.processEvents()
                time.sleep(0.004)
        self.counts["too slow to wait for"] += not in_time
        return in_time

    def check(self):
        assert not [each for each in self.answers.messages if "Error" in each]
        assert "Error" not in self.window.results.failure
        check_inputs(self.window)
        document = self.window.document
        if document.path and document.undo_stack.isClean():
            assert document.whole == document.on_disk, "it is called saved"

    def _check_the_file(self):
        assert simcore.load_study(self.window.document.path) == self.window.document.whole

    def _says_current(self):
        """Go by what the user can read, not by the model behind it."""
        briefing = self.window.briefing
        if not briefing.isVisible():
            return self.window.run_bar.status.text().startswith("Up to date")
        said = briefing.findChild(Banner).text()
        return not briefing.updating.isVisible() and not any(each in said for each in _WARNINGS)

    def settle(self):
        """Wait until nothing is running, and compare what is on show with a fresh panel."""
        window, results = self.window, self.window.results
        self.wait(window)
        panel = self.panel
        if not window.document.dragging:
            self.check()
        assert results.status is not Status.RUNNING
        if results.live and results.task not in self._stopped:
            assert results.status in (Status.CURRENT, Status.NOTHING_TICKED, Status.FAILED)
        is_current = self._says_current()
        if not (is_current or panel in (window.stock, window.advice)):  # these need no run
            return
        # A panel that is dragged has no figure to compare once it is stopped.
        is_owed = isinstance(panel, DraggablePanel) or not getattr(panel, "figure", None)
        if is_owed and self._stopped & set(panel.findChildren(Task)):
            return
        seen = window.document.whole, read(panel), is_current
        if seen != self._last_seen and fresh.compare(
            window, panel, self.folder, self.wait, is_current
        ):
            self._last_seen = seen
            self.compared[type(panel).__name__] += 1
            self.counts["compared in mid-drag"] += window.document.dragging
