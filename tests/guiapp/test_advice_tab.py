import csv

import pytest
from PySide6.QtGui import QGuiApplication

from tests.simcore.test_rules_on_f import START, a_year_on, catch_at, ramp, study_of


def opened(user, **settings):
    user.window.document.open(study_of(ramp("shortcut", data_lag=2, **settings)), None)
    return user.show(user.window.advice)


def enter(user, box, text):
    user.type(text, into=user.window.advice.form.boxes[box])
    user.wait_for_results()


def test_from_the_usual_table_to_an_export_and_rebuilding(user, tmp_path):
    panel = opened(user)
    assert [row[0] for row in panel.figure.data[1:4]] == ["ramp", "F=Ftarget", "SSB=Btrigger"]
    enter(user, "intermediate", "F=0.2")
    enter(user, "scenarios", "+ F=0.3")
    with user.answering(tmp_path / "table.csv"):
        user.click(panel.export_button)
    text = (tmp_path / "table.csv").read_text("utf-8-sig")
    rows = {row[0]: row for row in csv.reader(text.splitlines()) if row}
    assert float(rows["F=0.3"][1]) == pytest.approx(catch_at(a_year_on(START, 0.2), 0.3), rel=1e-5)
    assert "cannot be reached" in rows["SSB=Btrigger"][-1]
    assert "geometric mean of 1995–1997" in text

    enter(user, "scenarios", "Bilm")
    assert "did you mean 'Blim'" in panel.task_bar.problem.text()
    assert panel.figure is None

    user.choose(panel.kind, "Rebuilding")
    enter(user, "level", "2500")
    assert ("generation_time", pytest.approx(3)) in panel.figure.data
    user.choose(panel.kind, "Catch at a P*")
    user.wait_for_results()
    assert panel.figure.data[1] == ("catch", pytest.approx(catch_at(a_year_on(START, 0.2), 0.4)))
    assert user.window.editor.width() >= 270


def test_pasted_numbers_at_age_give_an_f_under_effort(user):
    panel = opened(user, by_effort=1, upper=1e-3)
    user.choose(panel.kind, "Annual advice")
    user.click(panel.annual.numbers_button)
    dialog = user.dialog
    dialog.year.choose(2003)
    dialog.text.setPlainText("1000\t500\t250")
    dialog.accept()
    assert dialog.problem.text().startswith("4 numbers are needed")
    dialog.text.setPlainText("1 000\n500\n250\n125\n")
    dialog.accept()
    user.window.activateWindow()
    user.qtbot.waitUntil(user.window.isActiveWindow)
    user.type("0", into=panel.annual.last_tac)
    user.wait_for_results()
    catch = catch_at(START, 0.4)
    assert panel.headline.text() == (
        f"ramp gives an F of 0.400 for 2004, which is expected to catch {catch:.1f} t."
    )
    assert user.window.editor.width() >= 270
    rows = range(panel.annual.values.rowCount())
    assert not any("_" in panel.annual.values.verticalHeaderItem(row).text() for row in rows)

    panel.annual.values.setFocus()
    panel.annual.values.setCurrentCell(panel.annual.values.names.index("N_3"), 3)
    QGuiApplication.clipboard().setText("40\nmany\n")
    user.press("Ctrl+V")
    user.click(panel.annual.advise_button)
    assert panel.task_bar.problem.text().startswith("Numbers at age 4 (thousands) in 2003 must be")


def test_what_if_says_why_it_has_nothing_for_rules_on_an_assessment(user):
    opened(user)
    panel = user.show(user.window.what_if)
    assert (panel.figure, panel.values.isVisible()) == (None, False)
    assert "Advice tab" in panel.instead.text()
