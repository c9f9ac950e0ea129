import re
import sys

import pytest
from PySide6.QtCore import Qt, QTimer, QUrl
from PySide6.QtWidgets import QAbstractScrollArea, QLabel

import simcore
from guiapp import app
from guiapp.dialogs.briefing import BriefingDialog
from guiapp.dialogs.manual import ManualDialog
from guiapp.dialogs.objective import ObjectiveDialog
from guiapp.panels.banner import Banner
from guiapp.state import edits, program
from guiapp.window.mishaps import Mishaps
from simcore.editing.briefings import packaged
from tests.support.example import example_study

AWKWARD = "<b>A&B</b>"


@pytest.fixture(scope="module")
def package(pollock):
    study = edits.with_procedure(pollock, "CMPH", pollock.procedure("CMPH").replace(name=AWKWARD))
    chosen = {AWKWARD: {"J0": (0.3, 0.6)}, "CMPR": {}}
    briefing = study.briefing.replace(notes="<i>Our</i> notes", labels={}, tests={"OM13": ""})
    return packaged(edits.with_run(study, replicates=20).replace(briefing=briefing), chosen)


def headings(view):
    return [each.text() for each in view.table.headings]


def settled(user):
    """Return the table's texts, by those of its first column, once the tests have run."""
    view = user.window.briefing
    user.wait_for_results()
    user.qtbot.waitUntil(lambda: view.briefs.latest().tests is not None, timeout=60_000)
    texts = [[f"{c.text.text()} {c.note.text()}".strip() for c in row] for row in view.table.rows]
    return {first: rest for first, *rest in texts}


def test_a_bundled_study_opens_in_full_and_its_briefing_leaves_the_jargon_there(user):
    window = user.window
    assert not window.briefing.isVisible()
    assert "could not supply" in window.scorecard.shortfalls.toolTip()
    user.menu("Briefing view")
    settled(user)
    assert not window.briefing.findChild(Banner).isVisible()
    before = user.study
    user.click(window.briefing.edit_button)
    user.click(user.dialog.ok_button)
    assert user.study is before


def test_confirming_a_criterion_brings_the_risk_and_no_fishing_into_the_briefing(user):
    study = edits.with_run(
        example_study("dfo", LRP=9000), replicates=20, procedures=["advice-rule"]
    )
    user.window.document.open(study, None)
    user.menu("Briefing view")
    assert not any(title.startswith(("Risk", "Must")) for title in settled(user))
    dialog = ObjectiveDialog(user.window.document, study.objectives[0], user.window)
    dialog.open()
    user.choose(dialog.standing, "Must be met")
    user.click(dialog.ok_button)
    (risk,) = (cells for title, cells in settled(user).items() if title.startswith("Risk"))
    assert headings(user.window.briefing)[1:] == ["No fishing, for comparison"]
    assert risk[0] == user.window.scorecard.table.item(0, 0).text()
    assert user.study.objectives[0].description == ""


def test_a_scientist_packages_a_study_and_a_manager_explores_it(user, tmp_path):
    window = user.window
    user.menu("Package for managers")
    dialog = user.dialog
    dialog.items["CMPH"].setCheckState(0, dialog.items["CMPD"].checkState(0))
    target = dialog.items["CMPint+"].child(0)
    target.setCheckState(0, user.CHECKED)
    target.setText(2, "0.4")
    user.click(dialog.ok_button)
    assert "must rise, and hold its agreed value" in dialog.problem.text()
    target.setText(2, "0.3")
    target.setText(3, "0.5")
    user.click(dialog.briefing_button)
    wording = dialog.findChild(BriefingDialog)
    wording.notes.setPlainText("For March")
    wording.labels["CMPR"].setText(AWKWARD)
    user.choose(wording.figures["catch_soon"], "Catch, 2012 (t)")
    wording.tests.findItems("Few young fish from now on", Qt.MatchFlag.MatchExactly)[0].setText(
        "Lean"
    )
    user.click(wording.ok_button)
    before = user.study
    assert not dialog.with_program.isEnabled()
    with user.answering(tmp_path / "march.mse"):
        user.click(dialog.ok_button)
    user.wait_for_results()
    assert user.study == before

    window.document.undo_stack.setClean()
    window.files.open(tmp_path / "march.mse")
    user.wait_for_results()
    view, agreed = window.briefing, user.study
    assert view.isVisible()
    assert not window.run_bar.isVisible()
    assert [each.name for each in agreed.procedures] == ["CMPint+", "CMPR"]
    assert headings(view) == ["Adopted in 2011", AWKWARD]
    assert view.notes.text() == "For March"
    assert list(view.fields) == ["J0"]
    shown = settled(user)
    catch = user.evaluation.outcomes["CMPint+"].scores[2].value
    assert shown["Catch soon In 2012"][0].startswith(f"{catch:,.0f}\u00a0t ")
    assert shown["Lean"][0].startswith("✘ stock")
    labels = [each for each in view.findChildren(QLabel) if each.isVisible()]
    assert {each.textFormat() for each in labels} == {Qt.TextFormat.PlainText}
    assert not any(re.search("[≥≤σ]|J0|CMP|decisions|futures, the", each.text()) for each in labels)

    user.type("0.9", view.fields["J0"].box)
    assert user.study == agreed
    with user.dragging(view.fields["J0"].slider) as move:
        move(400)
    user.wait_for_results()
    assert user.study.procedure("CMPint+").parameters["J0"] == 0.5
    assert settled(user) != shown
    assert headings(view)[0] == "Adopted in 2011 (changed)"
    user.click(view.agreed_button)
    user.wait_for_results()
    assert user.study == agreed
    assert settled(user) == shown

    assert view.contrasts.text().startswith("Compared with “Adopted in 2011”")
    user.click(view.table.headings[1])
    assert view.contrasts.text().startswith(f"Compared with “{AWKWARD}”")
    assert (window.document.procedure.name, view.fields) == ("CMPR", {})
    user.click(view.full_button)
    assert window.projections.isVisible()
    user.menu("Delete procedure")
    user.menu("Briefing view")
    user.wait_for_results()
    assert headings(view) == ["Adopted in 2011"]
    assert not user.evaluation.doubts


def test_a_ready_folder_holds_only_the_program_and_opens_on_its_study(
    package, tmp_path, monkeypatch, preferences
):
    source = tmp_path / "program"
    (source / "_internal").mkdir(parents=True)
    (source / "licences").mkdir()
    private = ("my secret.mse", "Licence holders 2025.xlsx", "Version 2 draft.mse", "mse.png")
    for name in ("mse-workbench", "mse", "_internal/library", "VERSION.txt", *private):
        (source / name).write_text(name)
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(sys, "executable", str(source / "mse-workbench"))

    def stop(share):
        if share > 0.5:
            raise InterruptedError

    with pytest.raises(simcore.InputError):
        program.write_ready_folder(package, tmp_path / "prêt", stop)
    assert [each.name for each in tmp_path.iterdir()] == ["program"]
    program.write_ready_folder(package, tmp_path / "prêt", lambda _: None)
    copied = sorted(each.name for each in (tmp_path / "prêt").rglob("*"))
    assert copied == [
        *("VERSION.txt", "_internal", "briefing.mse", "library", "licences", "mse", "mse-workbench")
    ]
    monkeypatch.setattr(sys, "executable", str(tmp_path / "prêt" / "mse-workbench"))
    assert app.first_study(None, preferences) == (package, None)


def test_f1_opens_a_manual_whose_links_and_search_work(user):
    user.press("F1")
    contents = user.window.findChild(ManualDialog)
    assert contents.text.source().fileName() == "README.md"
    user.window.briefing_action.setChecked(True)
    user.menu("Manual and glossary")
    (manual,) = set(user.window.findChildren(ManualDialog)) - {contents}
    contents.close()
    assert "Catch soon" in manual.text.toPlainText()
    manual.search.setText("Retrospective pattern")
    manual.search.returnPressed.emit()
    assert manual.contents.currentItem().text() == "Glossary"
    links = {
        link
        for page in manual.pages
        for link in re.findall(r"\]\((\S+\.md#\S+?)\)", page.read_text("utf-8"))
    }
    assert links
    for link in links:
        manual.text.anchorClicked.emit(QUrl(link))
        assert (
            manual.text.textCursor().block().text().lower().replace(" ", "-")
            == link.partition("#")[2]
        )
    manual.close()


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_is_logged_and_the_work_kept(user, preferences, qtbot):
    user.type("0.5", user.window.editor.fields["J0"].box)
    edited, mishaps = user.study, Mishaps(preferences.log_file, user.window)
    mishaps.happened.connect(lambda: user.window.autosave.save_now().result())
    try:
        with user.answering("Ok") as messages:
            QTimer.singleShot(0, lambda: 1 / 0)
            qtbot.waitUntil(lambda: bool(messages))
    finally:
        mishaps.stand_down()
    assert str(preferences.log_file) in messages[0]
    assert "ZeroDivisionError" in preferences.log_file.read_text("utf-8")
    (copy,) = preferences.recovery_folder.glob("*.mse")
    assert simcore.load_study(copy) == user.study == edited


def test_the_briefing_says_when_it_is_updating_and_nothing_moves(user, gate):
    user.menu("Briefing view")
    view = user.window.briefing
    user.qtbot.wait(20)
    places = view.title.geometry(), view.view.geometry()
    assert not view.updating.isVisible()
    user.window.document.edit("", edits.with_run(user.study, seed=2))
    user.qtbot.wait(20)
    assert view.updating.isVisible()
    assert (view.title.geometry(), view.view.geometry()) == places
    gate.opened.set()
    user.wait_for_results()
    assert not view.updating.isVisible()


def test_tab_stops_at_a_chart_or_a_column_only_if_it_scrolls(user):
    def stops():
        seen = []
        while view.focusNextChild() and user.window.focusWidget() not in seen:
            seen.append(user.window.focusWidget())
        return [each for each in seen if isinstance(each, QAbstractScrollArea)]

    view = user.window.briefing
    user.menu("Briefing view")
    settled(user)
    user.window.resize(1900, 1400)
    user.qtbot.waitUntil(lambda: not view.words.verticalScrollBar().maximum())
    assert stops() == []
    view.table.setMinimumHeight(3000)
    user.qtbot.waitUntil(lambda: view.words.verticalScrollBar().maximum() > 0)
    assert stops() == [view.words]
