import threading

import numpy as np
import pytest
from PySide6.QtTest import QTest

from guiapp.dialogs import why
from guiapp.models import edits
from simcore import InputError


def start_tuning(user, target):
    user.press("Ctrl+T")
    dialog = user.dialog
    user.choose(dialog.parameter, "Target index")
    user.choose(dialog.aim, "a target")
    user.type(target, into=dialog.target)
    return dialog


def test_rows_to_fill_in_have_labels_and_units(user):
    user.window.tabs.setCurrentWidget(user.window.advice)
    table = user.window.advice.annual.values
    item = table.verticalHeaderItem(table.names.index("mean_age_catch"))
    assert item.text() == "Mean age in the catch (years)"
    assert "mean_age_catch" in item.toolTip()


def test_tuning_two_procedures_is_one_step_of_undo(user):
    user.window.document.edit("two", edits.with_run(user.study, procedures=("CMPint+", "CMPR")))
    before = user.study
    dialog = start_tuning(user, "1.4")
    dialog.procedures.item(1).setCheckState(user.CHECKED)
    user.click(dialog.tune_button)
    user.wait_for_results()
    assert dialog.report.toPlainText().count("for a target of 1.4 (reached)") == 2
    user.click(dialog.ok_button)
    user.wait_for_results()
    medians = [each.scores[0].value for each in user.evaluation.outcomes.values()]
    assert medians == pytest.approx([1.4, 1.4], rel=0.01)
    user.menu("Undo")
    assert user.study == before


def test_an_unreachable_target_cannot_be_used(user):
    dialog = start_tuning(user, "50")
    user.wait_for_results()
    assert "out of reach" in dialog.report.toPlainText()
    assert not dialog.ok_button.isEnabled()
    dialog.reject()


def test_tuning_can_be_stopped(user, gate):
    dialog = start_tuning(user, "1.4")
    assert gate.reached.wait(30)
    user.click(dialog.task_bar.stop_button)
    gate.opened.set()
    dialog.task.shut_down()
    QTest.qWait(1)
    assert (gate.batches, dialog.tunings) == (1, [])
    dialog.reject()


def test_a_handle_follows_the_pointer_over_a_pinned_ghost(user):
    before, plot, view = user.study, user.window.editor.rule_plot, user.window.projections
    user.click(view.pin)
    pinned = view.grid.panels[0].envelope("CMPint+").summaries[:, 5]
    x, y = user.drag_spot(plot, lambda spot: spot.key.lifts == "a", 30, -15)
    user.wait_for_results()
    values = user.window.document.procedure.parameters
    assert (values["J0"], values["a"]) == pytest.approx((x, y), rel=0.03)
    assert values["J0"] > 0.45
    panel = view.grid.panels[0]
    np.testing.assert_array_equal(panel.ghost[:, 0], pinned)
    assert panel.envelope("CMPint+").summaries[-5, 5] != pinned[-5]
    user.menu("Undo")
    assert user.study == before


def test_a_click_on_a_worm_explains_its_tac(user):
    view = user.window.projections
    for name, action in view.quantity_actions.items():
        action.setChecked(name == "TAC")
    user.click(view.worms)
    top = max((spot for _, spot in view.grid.spots() if spot.x == 2020), key=lambda spot: spot.y)
    user.click_spot(view.grid, lambda spot: spot == top)
    user.wait_for_results()
    steps = dict(user.dialog.working.steps)
    assert steps["TAC in 2020"] == top.y
    assert {"survey in 2019", "Indicator", "Limit that applied"} <= set(steps)
    user.dialog.reject()


def test_a_tac_is_explained_off_the_gui_thread(user, monkeypatch):
    def refuse(*_):
        raise InputError(threading.current_thread().name)

    monkeypatch.setattr(why, "explain_replicate", refuse)
    user.window.projections.grid.pointer.pressed.emit(("CMPR", "OM1", 0, 2020))
    user.wait_for_results()
    assert user.dialog.problem.text() not in ("", threading.main_thread().name)
    user.dialog.reject()


def test_a_typed_formula_gets_sliders_and_the_built_in_results(user):
    user.menu("Rule from a formula")
    dialog = user.dialog
    QTest.keyClicks(dialog.formula, "a + b * (J - J0) - c * least(J - J0, 0)^2")
    user.click(dialog.ok_button)
    assert "character 24: there is no function 'least'" in dialog.problem.text()
    assert dialog.formula.textCursor().selectionStart() == 23
    dialog.formula.setPlainText("a + b * (J - J0) - c * min(J - J0, 0)^2")
    for row, value in enumerate(["6000", "8000", "0.39", "200000"]):
        dialog.parameters.item(row, 0).setText(value)
    user.click(dialog.ok_button)
    user.wait_for_results()
    outcomes = user.evaluation.outcomes
    np.testing.assert_allclose(
        outcomes["Formula"].statistics, outcomes["CMPint+"].statistics, atol=1e-6
    )
    assert {"a", "b", "c", "J0"} <= set(user.window.editor.fields)


def test_a_new_statistic_and_objective_reach_the_scorecard(user):
    user.menu("Objectives and statistics")
    criteria = user.dialog
    criteria.tabs.setCurrentWidget(criteria.statistics)
    user.click(criteria.add_button)
    form = user.dialog
    form.label.setText("Low catch")
    user.choose(form.outcome, "the chance that it is below")
    form.threshold.setText("6001")
    user.type("2050", into=form.years)
    assert "2050" in form.problem.text()
    user.type("2011", into=form.years)

    criteria.tabs.setCurrentWidget(criteria.objectives)
    user.click(criteria.add_button)
    form = user.dialog
    form.label.setText("Rarely low")
    user.choose(form.measure.statistic, "Low catch")
    user.choose(form.comparison, "at most")
    user.type("10%", into=form.threshold)
    user.wait_for_results()
    table = user.window.scorecard.table
    assert table.item(0, table.columnCount() - 1).text() == "✘ 100.0%"

    criteria.tabs.setCurrentWidget(criteria.statistics)
    criteria.statistics.setCurrentRow(criteria.statistics.count() - 1)
    user.click(criteria.remove_button)
    assert "'Rarely low' uses this" in criteria.problem.text()
    criteria.reject()


@pytest.mark.parametrize("fixture", ["pollock", "pacific"])
def test_opening_and_accepting_each_criterion_changes_nothing(request, user, fixture):
    study = edits.with_run(request.getfixturevalue(fixture), replicates=2)
    user.window.document.open(study, None)
    user.menu("Objectives and statistics")
    criteria = user.dialog
    for page in (criteria.objectives, criteria.statistics):
        criteria.tabs.setCurrentWidget(page)
        for row in range(page.count()):
            page.setCurrentRow(row)
            user.click(criteria.edit_button)
            user.click(user.dialog.ok_button)
            assert user.dialog is criteria
    assert user.study == study
    criteria.reject()


def test_a_close_verdict_says_how_many_replicates_would_settle_it(user):
    table = user.window.scorecard.table
    cells = [table.item(0, column) for column in range(table.columnCount())]
    assert any("replicates should settle it" in cell.toolTip() for cell in cells)
    assert all(("settle it" in cell.toolTip()) == ("≈" in cell.text()) for cell in cells)
