import mmap
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEvent, QEventLoop, QObject, QSettings, Qt, QTimer
from PySide6.QtWidgets import QApplication

import simcore
from guiapp import app
from guiapp.state.preferences import Preferences
from guiapp.window.main_window import MainWindow


class PaintWatcher(QObject):
    """Notes when the envelopes are painted with results that match the inputs."""

    def __init__(self, window):
        super().__init__(window)
        self.results, self.painted = window.results, False
        window.projections.grid.viewport().installEventFilter(self)

    def eventFilter(self, _, event):
        if event.type() == QEvent.Type.Paint and self.results.matches_inputs:
            self.painted = self.results.evaluation.complete
        return False

    def wait(self):
        self.painted = False
        while not self.painted:
            QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)


@contextmanager
def open_window(study, wait=True):
    if QApplication.instance() is None:
        app.prepare(QApplication([]))
    with tempfile.TemporaryDirectory() as folder:
        settings = QSettings(f"{folder}/settings.ini", QSettings.Format.IniFormat)
        window = MainWindow(study, None, Preferences(settings, Path(folder)))
        window.resize(app.WINDOW_SIZE)
        watcher = PaintWatcher(window)
        window.show()
        if wait:
            watcher.wait()
        yield window, watcher
        window.document.undo_stack.setClean()
        window.close()
        settings.sync()


def slider():
    """Time from a move of the J0 slider to the end of the paint that shows its results."""
    study = simcore.load_study("pollock")
    for replicates in (100, 1000):
        with open_window(_with_replicates(study, replicates)) as opened:
            window, watcher = opened
            handle, times = window.editor.fields["J0"].slider, []
            handle.setSliderDown(True)
            for _ in range(50):  # each to a new value, so that no result is in the cache
                start = time.perf_counter()
                handle.setValue(handle.value() + 1)
                watcher.wait()
                times.append(1000 * (time.perf_counter() - start))
        print(
            f"slider at {replicates} replicates ({QApplication.platformName()}): "
            f"median {np.median(times):.0f} ms, slowest {max(times):.0f} ms"
        )


def _with_replicates(study, replicates, **changes):
    return study.replace(run=study.run.replace(replicates=replicates, **changes))


def _spin_until(condition):
    while not condition():
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)


def stalls():
    """Find the longest gap in a 1 ms timer during runs, and time Stop until the worker is free."""
    study = simcore.load_study("pollock")
    with open_window(study) as (window, watcher):
        results, ticks, timer = window.results, [], QTimer(window)
        timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
        timer.setTimerType(Qt.TimerType.PreciseTimer)
        timer.start(1)
        everything = tuple(each.name for each in study.procedures)
        for replicates, names in ((100_000, everything[-1:]), (10_000, everything)):
            window.document.edit("", _with_replicates(study, replicates, procedures=names))
            QApplication.processEvents()
            ticks.clear()
            watcher.wait()
            longest = 1000 * np.diff([*ticks, time.perf_counter()]).max()
            waits = []
            for seed, delay in enumerate(np.linspace(0.1, 4, 12), start=2):
                changed = _with_replicates(study, replicates, procedures=names, seed=seed)
                window.document.edit("", changed)
                due = time.perf_counter() + delay
                _spin_until(lambda due=due: time.perf_counter() > due)
                results.stop()
                _spin_until(lambda: not results.busy)
                waits.append(1000 * (time.perf_counter() - due))
            print(
                f"{len(names)} procedure(s) at {replicates:,} replicates: longest stall "
                f"{longest:.0f} ms; Stop: median {np.median(waits):.0f} ms, slowest "
                f"{max(waits):.0f} ms"
            )


def memory():
    """Read the resident size, which Linux gives in pages, as a slider goes to 2,000 new values."""
    with open_window(_with_replicates(simcore.load_study("pollock"), 100)) as (window, watcher):
        sizes, fields = [], window.editor.fields
        for move in range(2001):
            # Back and forth along one slider, with a step of another at each turn.
            sweep, step = divmod(move, 20)
            handle = fields["J0" if step else "ab"[sweep % 2]].slider
            handle.setSliderDown(True)
            upward = sweep % 2 if step else handle.value() < handle.maximum()
            handle.setValue(handle.value() + (1 if upward else -1))
            watcher.wait()
            handle.setSliderDown(False)
            if move % 250 == 0:
                pages = int(Path("/proc/self/statm").read_text().split()[1])
                sizes.append(f"{pages * mmap.PAGESIZE / 1e6:.0f}")
    print(f"MB after every 250 slider moves: {', '.join(sizes)}")
