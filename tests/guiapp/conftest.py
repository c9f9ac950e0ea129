import threading

import pytest
from PySide6.QtCore import QEvent, QLocale, QSettings
from PySide6.QtWidgets import QMessageBox

from guiapp import app
from guiapp.state.language import set_language
from guiapp.state.preferences import Preferences
from guiapp.window.main_window import MainWindow
from simcore.projection import batches
from tests.support.user import User


@pytest.fixture(scope="session", autouse=True)
def _prepared(qapp):
    app.prepare(qapp)


@pytest.fixture
def preferences(tmp_path):
    return Preferences(
        QSettings(str(tmp_path / "settings.ini"), QSettings.Format.IniFormat), tmp_path
    )


@pytest.fixture
def user(qapp, qtbot, pollock, preferences):
    """Someone at a window that shows its first results."""
    threads = set(threading.enumerate())
    window = MainWindow(pollock.replace(run=pollock.run.replace(replicates=40)), None, preferences)
    window.resize(app.WINDOW_SIZE)
    with qtbot.waitActive(window):
        window.show()
        window.activateWindow()
    person = User(qtbot, window)
    person.wait_for_results()
    yield person
    window.document.undo_stack.setClean()
    for box in window.findChildren(QMessageBox):
        box.close()
    assert window.close()
    window.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert {each for each in threading.enumerate() if not each.daemon} <= threads


class Gate:
    """Holds the worker in mid-run, so that a test need not race it."""

    def __init__(self):
        self.reached, self.opened = threading.Event(), threading.Event()
        self.free_batches = self.batches = 0

    def hold_after(self, batches):
        self.free_batches = self.batches + batches


@pytest.fixture
def gate(user, monkeypatch):
    gate, run_years = Gate(), batches.run_years

    def held(*arguments):
        gate.batches += 1
        if gate.batches > gate.free_batches:
            gate.reached.set()
            assert gate.opened.wait(30)
        return run_years(*arguments)

    monkeypatch.setattr(batches, "run_years", held)
    yield gate
    gate.opened.set()


@pytest.fixture
def in_french():
    set_language("fr")
    yield
    set_language("en")
    QLocale.setDefault(QLocale.system())
