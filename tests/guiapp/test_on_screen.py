"""The window and its dialogs on small screens."""

import importlib
import pkgutil

import pytest
from PySide6.QtCore import QMargins, QPoint, QRect
from PySide6.QtGui import QFont, QFontMetrics
from PySide6.QtWidgets import QDialog, QLabel

import guiapp
from guiapp.dialogs.form import FormDialog
from guiapp.dialogs.manual import ManualDialog
from guiapp.dialogs.point import PointDialog
from guiapp.models import edits
from guiapp.panels.model_inputs import ModelInputsDialog
from guiapp.widgets import on_screen
from guiapp.widgets.text import plain_label
from guiapp.window.session import Session
from guiapp.wizard.files import example_folder
from guiapp.wizard.wizard import Wizard
from tests.support import tour
from tests.support.example import example_study
from tests.support.user import User

# What a task bar leaves of 1366 x 768, and of 1920 x 1080 at 125% and at 150%.
LAPTOP, AT_125, AT_150 = (QRect(0, 0, *size) for size in ((1366, 728), (1536, 816), (1280, 672)))
WINDOWS_FRAME = QMargins(8, 31, 8, 8)


@pytest.fixture
def start(qapp, qtbot, preferences, monkeypatch):
    sessions, usual_font = [], qapp.font()

    def started(study, area, line_height=0):
        monkeypatch.setattr(on_screen, "work_area", lambda _: area)
        font = QFont(usual_font)
        while QFontMetrics(font).height() < line_height:
            font.setPointSizeF(font.pointSizeF() + 0.25)
            qapp.setFont(font)
        study = edits.with_run(study, replicates=4, procedures=study.run.procedures[:2])
        sessions.append(Session(study, None, preferences))
        user = User(qtbot, sessions[-1].window)
        user.wait_for_results()
        qtbot.wait(10)  # for the layout to settle
        return user

    yield started
    for session in sessions:
        session.window.close()
        session.end()
        session.window.deleteLater()
    qapp.setFont(usual_font)


def fits(window, area):
    return area.contains(window.geometry().marginsAdded(WINDOWS_FRAME))


def notice_is_whole(window):
    notice = window.notice
    box = QRect(notice.mapTo(window, QPoint()), notice.size())
    alike = plain_label(notice.text(), wrap=True)
    needed = alike.heightForWidth(notice.contentsRect().width())
    return (
        window.rect().contains(box)
        and needed <= notice.height()
        and window.statusBar().height() < needed + 16
    )


@pytest.mark.parametrize("area", [LAPTOP, AT_125, AT_150])
def test_the_window_opens_inside_the_work_area(start, greenland, area):
    window = start(greenland, area).window
    assert fits(window, area)
    assert notice_is_whole(window)
    assert window.width() >= min(1366, area.width() - 16)


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_view_and_dialog_fits_the_smallest_screen(start, request, language):
    if language == "fr":
        request.getfixturevalue("in_french")
    # Windows' font has lines of 16 pixels. Ours is wider than it at that height.
    user = start(example_study("ices", Blim=20000), AT_150, line_height=16)
    window = user.window
    for view in tour.views(user, tour.FURTHER_RUNS * (language == "en")):
        bars = window.panels.horizontalScrollBar(), window.panels.verticalScrollBar()
        assert (fits(window, AT_150), notice_is_whole(window)) == (True, True), view
        assert [bar.maximum() for bar in bars] == [0, 0], view
    for dialog in tour.dialogs(user):
        assert fits(dialog, AT_150), dialog.windowTitle()
        assert dialog.height() >= dialog.minimumSizeHint().height(), dialog.windowTitle()


def test_the_wizard_and_the_other_dialogs_fit_the_smallest_screen(in_french, start, preferences):
    user = start(example_study("ices", Blim=20000), AT_150, line_height=16)
    window, document = user.window, user.window.document
    wizard = Wizard(preferences, window)
    wizard.open()
    wizard.files.add(example_folder())
    user.wait_for_results()
    for page in (wizard.review, wizard.settle, None):
        user.click(wizard.next_button)
        user.wait_for_results()
        user.qtbot.wait(10)
        assert wizard.pages.currentWidget() is page or wizard.preview
        assert fits(wizard, AT_150)
        assert wizard.height() >= wizard.minimumSizeHint().height()
    wizard.done(0)  # without being asked whether to discard it
    for dialog in (
        ManualDialog(window),
        PointDialog(document, None, window),
        ModelInputsDialog(user.study, user.study.base_model, window),
    ):
        dialog.open()
        assert fits(dialog, AT_150), dialog.windowTitle()
        dialog.reject()


def test_a_place_saved_on_another_screen_is_brought_back(start, pollock):
    window = start(pollock, QRect(0, 0, 2560, 1400)).window
    window.setGeometry(20, 60, 760, 700)
    window.close()
    small = QRect(40, 0, 1240, 672)  # the task bar is on the left
    assert not fits(window, small)
    window = start(pollock, small).window
    assert fits(window, small)
    assert window.width() == 760


def test_a_dialog_that_grows_stays_on_the_screen(start, pollock):
    user = start(pollock, LAPTOP)
    dialog = FormDialog("", user.window)
    dialog.open()
    dialog.move(100, 500)
    tall = QLabel()
    tall.setMinimumHeight(400)
    dialog.form.addRow(tall)
    user.qtbot.waitUntil(lambda: dialog.height() > 400)
    assert fits(dialog, LAPTOP)
    dialog.reject()


def test_the_scorecard_comes_back_at_its_size(start, pollock):
    user = start(pollock, AT_150)
    window, height = user.window, user.window.scorecard.height()
    user.show(window.stock)
    assert not window.scorecard.isVisible()
    user.show(window.projections)
    user.qtbot.waitUntil(lambda: window.scorecard.isVisible())
    assert window.scorecard.height() == height


def test_every_dialog_is_one_that_keeps_on_the_screen():
    for module in pkgutil.walk_packages(guiapp.__path__, "guiapp."):
        if not module.name.endswith("__main__"):
            importlib.import_module(module.name)
    ours = [each for each in QDialog.__subclasses__() if each.__module__.startswith("guiapp")]
    assert ours == [on_screen.Dialog]
