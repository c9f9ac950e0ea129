"""What a crash, an error, another language or a stray key must not take away."""

import pytest
from PySide6.QtCore import QLocale, QTimer
from PySide6.QtTest import QTest

import simcore
from guiapp.models import edits
from guiapp.models.language import set_language
from guiapp.window.session import Session
from simcore.editing.briefings import packaged
from tests.support.user import User


@pytest.fixture
def session(qtbot, pollock, preferences):
    preferences.language = "en"
    session = Session(edits.with_run(pollock, replicates=10), None, preferences)
    yield session
    session.window.document.undo_stack.setClean()
    session.window.close()
    session.end()
    set_language("en")
    QLocale.setDefault(QLocale.system())


@pytest.mark.parametrize("changed", [False, True])
def test_save_after_a_recovery_asks_only_if_the_file_has_changed(
    user, preferences, tmp_path, changed
):
    window, path = user.window, tmp_path / "s.mse"
    user.type("0.4", window.editor.fields["J0"].box)
    with user.answering(path):
        user.menu("Save")
    user.type("0.5", window.editor.fields["J0"].box)
    edited, newer = user.study, user.study.replace(title="Newer work")
    window.autosave.save_now().result()
    (own,) = preferences.recovery_folder.glob("*.mse")
    for suffix in (".mse", ".json"):
        own.with_suffix(suffix).rename(own.with_name(f"crashed{suffix}"))
    if changed:
        simcore.save_study(newer, path)

    with user.answering("Open"):
        window.files.offer_recovery()
    with user.answering(*["Cancel"] * changed):
        user.menu("Save")
    assert simcore.load_study(path) == (newer if changed else edited)


@pytest.mark.qt_no_exception_capture
def test_an_error_in_mid_drag_ends_the_drag_and_keeps_a_copy(session, qtbot, preferences):
    user = User(qtbot, session.window)
    slider = user.window.editor.fields["J0"].slider
    with user.dragging(slider) as move:
        move(30)
        with user.answering("Ok") as messages:
            QTimer.singleShot(0, lambda: 1 / 0)
            qtbot.waitUntil(lambda: bool(messages))
        assert not user.window.document.dragging
        assert not slider.isSliderDown()
        qtbot.waitUntil(lambda: any(preferences.recovery_folder.glob("*.mse")), timeout=2000)
    (copy,) = preferences.recovery_folder.glob("*.mse")
    assert simcore.load_study(copy) == user.study


def test_another_language_keeps_the_entries_the_live_switch_and_the_recovery_copy(
    session, qtbot, preferences
):
    old = session.window
    user = User(qtbot, old)
    old.run_bar.live.setChecked(False)
    old.document.edit("", edits.with_value(user.study, "CMPR", "J0", 0.5))
    for view, table in ((old.what_if, old.what_if.values), (old.advice, old.advice.annual.values)):
        user.show(view)
        table.put("survey", table.years[1], 12.5)
    supposed, entered = old.what_if.values.table(), old.advice.annual.values.table()
    QTest.keyClicks(old.advice.annual.last_tac, "6,000")
    user.menu("Français")
    qtbot.waitUntil(lambda: session.window is not old)

    new = session.window
    assert (new.what_if.values.table(), new.advice.annual.values.table()) == (supposed, entered)
    assert "".join(new.advice.annual.last_tac.text().split()) == "6000"
    assert not new.results.live
    (copy,) = preferences.recovery_folder.glob("*.mse")
    assert simcore.load_study(copy) == new.document.whole


def test_a_new_title_resets_nothing(user):
    window = user.window
    QTest.keyClicks(window.advice.annual.last_tac, "6000")
    window.what_if.values.put("survey", window.what_if.values.years[1], 12.5)
    supposed = window.what_if.values.table()
    for title in ("First", "Second"):
        window.document.edit("", user.study.replace(title=title, notice="Take care"))
    assert (window.advice.annual.last_tac.text(), window.what_if.values.table()) == (
        "6000",
        supposed,
    )
    assert window.windowTitle().startswith("Second")
    assert window.notice.text() == "Second. Take care"


@pytest.mark.parametrize("change", [{"title": "Renamed"}, {"tracks_mean_age": True}])
def test_the_first_edit_of_a_package_stays_in_the_full_view(user, change):
    window = user.window
    window.document.open(packaged(user.study, {"CMPR": {}}), None)
    user.click(window.briefing.full_button)
    window.document.edit("", user.study.replace(**change))
    assert not window.briefing.isVisible()


def test_escape_asks_before_it_discards_the_wizard(user, tmp_path):
    user.menu("New study")
    wizard = user.dialog
    wizard.files.add(tmp_path)
    with user.answering("Cancel"):
        user.press("Esc")
    assert user.dialog is wizard
    with user.answering("Discard"), user.qtbot.waitSignal(wizard.rejected):
        user.press("Esc")
