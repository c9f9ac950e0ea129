import csv
import threading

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


def test_what_if_gives_the_catch_of_a_larger_or_smaller_stock(user):
    user.window.document.open(study_of(ramp("perfect", upper=1e-3)), None)
    user.wait_for_results()
    panel = user.show(user.window.what_if)
    user.wait_for_results()
    tacs = {percent: tac for _, _, percent, tac in panel.figure.data[1:]}
    assert [tacs[50], tacs[200]] == pytest.approx([catch_at(k * START, 0.4) for k in (0.5, 2)])
    assert not panel.values.isVisible()
    assert "not advice" in panel.figure.caption


def test_a_slow_what_if_shows_that_it_is_working_and_leaves_no_old_figure_if_stopped(user, qtbot):
    panel, go_on = user.show(user.window.what_if), threading.Event()
    user.wait_for_results()
    panel.task.start(lambda _: go_on.wait(20) and None)
    assert not panel.task_bar.isVisible()
    qtbot.waitUntil(panel.task_bar.stop_button.isVisible)
    assert panel.figure
    user.click(panel.task_bar.stop_button)
    go_on.set()
    assert panel.figure is None
    assert panel.task_bar.problem.text() == "Stopped early"


def test_the_tac_of_one_year_is_entered_once(user):
    panel = opened(user)
    enter(user, "scenarios", "TAC+10%")
    enter(user, "tac", "200")
    user.choose(panel.kind, "Annual advice")
    assert panel.annual.tac_text() == "200"
    user.type("300", into=panel.annual.last_tac)
    user.wait_for_results()
    user.choose(panel.kind, "Catch scenarios")
    user.wait_for_results()
    assert panel.figure.data[1][1] == pytest.approx(330)
    assert "tac" not in user.window.document.notebook.forecast.boxes

    enter(user, "intermediate", "none")  # the scenarios are now for a year earlier
    assert panel.form.boxes["tac"].placeholderText() == "not known"


@pytest.mark.parametrize(("lower", "warned"), [(499, False), (500, True), (800, True)])
def test_a_ramp_that_does_not_rise_is_pointed_out(user, lower, warned):
    study = study_of(ramp("perfect", upper=500, lower=lower))
    user.window.document.open(study, None)
    user.wait_for_results()
    assert user.window.editor.doubt.isVisible() == warned
    assert any("is not below" in each for each in user.evaluation.doubts) == warned
