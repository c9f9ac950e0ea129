import os
import shutil
import subprocess
import sys

import pytest
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import simcore
from guiapp.app import first_study


def edit(user):
    user.type("0.44", into=user.window.editor.fields["J0"].box)


def test_save_as_reopen_and_recent_files(user, preferences, tmp_path):
    window, path = user.window, tmp_path / "my study.mse"
    edit(user)
    with user.answering(tmp_path / "my study"):
        user.press("Ctrl+S")
    assert not window.isWindowModified()
    assert "my study.mse" in window.windowTitle()

    window.editor.fields["a"].box.setFocus()
    window.editor.fields["a"].box.selectAll()
    QTest.keyClicks(window.editor.fields["a"].box, "5000")
    user.press("Ctrl+S")
    saved = user.study
    assert simcore.load_study(path).procedure("CMPint+").parameters["a"] == 5000
    assert first_study(None, preferences) == (saved, path)

    window.files.open("pollock")
    assert window.editor.fields["J0"].box.text() == "0.39"
    window.files.recent_menu.aboutToShow.emit()
    window.files.recent_menu.actions()[0].trigger()
    assert user.study == saved
    assert window.editor.state.text() == "edited"
    assert not window.document.undo_stack.canUndo()

    path.unlink()
    assert first_study(None, preferences) == (simcore.load_study("pollock"), None)


def test_closing_with_unsaved_changes_asks_first(user, tmp_path):
    edit(user)
    with user.answering("Cancel"):
        assert not user.window.close()
    assert user.window.isVisible()
    with user.answering("Save", tmp_path / "kept.mse"):
        assert user.window.close()
    assert simcore.load_study(tmp_path / "kept.mse") == user.study


def test_a_failed_save_keeps_the_window_and_the_work(user, tmp_path):
    edit(user)
    user.window.document.path = tmp_path / "gone" / "s.mse"
    with user.answering("Save", "Ok") as messages:
        assert not user.window.close()
    assert "cannot be written" in messages[1]
    assert user.window.isWindowModified()


def test_a_damaged_file_is_explained_and_nothing_is_lost(user, tmp_path):
    (tmp_path / "bad.mse").write_text("not a study")
    edit(user)
    edited = user.study
    with user.answering(tmp_path / "bad.mse", "Discard", "Ok") as messages:
        user.press("Ctrl+O")
    assert "bad.mse: this is not a study file" in messages[1]
    assert user.study is edited


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="Xvfb is not installed")
def test_screenshot_under_xvfb_shows_envelopes(tmp_path):
    command = [sys.executable, "-m", "guiapp", "pollock", "--screenshot", tmp_path / "s.png"]
    environment = os.environ | {"QT_QPA_PLATFORM": "xcb"}
    subprocess.run(["xvfb-run", "-a", *command], env=environment, check=True, timeout=120)
    image = QImage(str(tmp_path / "s.png"))
    assert (image.width(), image.height()) == (1366, 768)
    through_the_catch_chart = [image.pixelColor(630, y) for y in range(150, 340)]
    assert sum(colour.blue() > colour.red() + 20 for colour in through_the_catch_chart) > 80


def test_a_missing_study_gives_status_2(tmp_path):
    command = [sys.executable, "-m", "guiapp", "absent.mse", "--screenshot", tmp_path / "s.png"]
    done = subprocess.run(command, capture_output=True, text=True, check=False, timeout=120)
    assert done.returncode == 2
    assert "absent.mse: there is no such file" in done.stderr


def test_save_takes_a_weight_that_is_being_typed_and_asks_before_replacing_outside_changes(
    user, tmp_path
):
    path = tmp_path / "s.mse"
    with user.answering(path):
        user.press("Ctrl+S")
    user.click_row(user.window.operating_models.list, "OM2", column=2)
    QTest.keyClicks(QApplication.focusWidget(), "5")
    user.press("Ctrl+S")
    assert simcore.load_study(path).run.selection.weights["OM2"] == 5

    simcore.save_study(user.study.replace(title="Changed elsewhere"), path)
    edit(user)
    with user.answering("Cancel") as messages:
        user.press("Ctrl+S")
    assert "changed outside this window" in messages[0]
    assert simcore.load_study(path).title == "Changed elsewhere"
