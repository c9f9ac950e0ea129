"""What an assessor meets between an import and the advice sheet."""

import re

import pytest
from PySide6.QtTest import QTest

from guiapp.state import edits
from simcore.editing import robustness
from simcore.study.management import TuningRecord
from tests.support.example import example_study


@pytest.fixture
def assessor(user):
    study = example_study("ices", Blim=20000)
    user.window.document.open(edits.with_run(study, replicates=4, procedures=["advice-rule"]), None)
    user.wait_for_results()
    return user


def test_lists_give_plain_titles_and_keep_the_names_findable(assessor):
    window = assessor.window
    rule = window.procedures.list.topLevelItem(0)
    assert rule.text(0) == "Advice rule"
    assert "advice-rule" in rule.toolTip(0)
    assessor.tick(window.procedures.list, "advice-rule")
    assert assessor.study.procedures[0].name == "advice-rule"
    inputs = {each.input: each.detail for each in assessor.study.base_model.provenance}
    assert inputs["Recruitment"].startswith("a bounded Beverton-Holt curve")
    assert "Index “survey”" in inputs


def test_the_usual_tests_have_plain_titles_and_leave_the_stock_tab_on_its_model(assessor):
    window = assessor.window
    stock, panel = assessor.show(window.stock), window.operating_models
    window.document.edit("tests", robustness.with_usual_tests(assessor.study, "Base"))
    assert stock.model.name == "Base"
    assert panel.list.topLevelItem(1).text(0) == stock.models.itemText(1) == "M × 1.25"
    assessor.tick(panel.list, "Base-mortality-up")
    assert list(assessor.study.run.selection.weights) == ["Base", "Base-mortality-up"]
    assessor.click_row(panel.list, "Base-mortality-up")
    assert panel.description.text().startswith("Base-mortality-up: ")
    advice = assessor.show(window.advice)
    assessor.choose(advice.form.model, "M × 1.25")
    assert window.document.notebook.forecast.boxes == {"model": "Base-mortality-up"}


def test_the_scenarios_name_the_rule_plainly_and_give_each_level_its_unit(assessor):
    advice = assessor.show(assessor.window.advice)
    assert advice.form.boxes["scenarios"].placeholderText().startswith("Advice rule; ")
    assessor.click(advice.keep_button)
    lines = dict(assessor.window.document.notebook.advice[0].lines)
    assert lines["Blim"] == "20,000 t, the study's value"
    assert re.fullmatch(r"0\.\d+, from the model", lines["Fsq"])
    assert lines["Changes"].endswith(" t in 2025")


def type_and_keep(user, text):
    """Press the button with no Enter first, so that the click itself ends the typing."""
    advice = user.window.advice
    box = advice.form.boxes["scenarios"]
    box.setFocus()
    box.selectAll()
    QTest.keyClicks(box, text)
    advice.keep_button.setFocus()
    assert advice.keep_button.isVisible()
    user.click(advice.keep_button)
    user.wait_for_results()
    return user.window.document.notebook.advice


def test_keeping_advice_straight_after_typing_keeps_what_was_typed(assessor):
    assessor.show(assessor.window.advice)
    (kept,) = type_and_keep(assessor, "F=0.123")
    assert kept.lines[0][0] == "F=0.123"
    assert assessor.window.advice.keep_button.text().startswith("Kept")


def test_a_forecast_that_fails_is_not_kept_later(assessor):
    advice = assessor.show(assessor.window.advice)
    assert not type_and_keep(assessor, "nonsense")
    assessor.type("F=0.1", advice.form.boxes["scenarios"])
    assessor.wait_for_results()
    assert advice.figure
    assert not assessor.window.document.notebook.advice


def test_keeping_one_forecast_does_not_keep_the_one_that_overtakes_it(assessor):
    advice = assessor.show(assessor.window.advice)
    box = advice.form.boxes["scenarios"]
    # No events are processed between these, so the first forecast cannot arrive.
    for text, then in (("F=0.123", advice.keep_button.click), ("F=0.1", assessor.wait_for_results)):
        box.selectAll()
        QTest.keyClicks(box, text + "\r")
        assert advice.task.busy
        then()
    assert not assessor.window.document.notebook.advice
    assert advice.keep_button.text() == "Keep as the advice for 2026"


def test_a_forecast_is_not_kept_under_a_study_edited_while_it_was_awaited(assessor):
    window = assessor.window
    advice = assessor.show(window.advice)
    QTest.keyClicks(advice.form.boxes["scenarios"], "F=0.123\r")
    advice.keep_button.click()
    window.tabs.setCurrentWidget(window.stock)
    rule = assessor.study.procedures[0].with_values({"target": 0.5})
    window.document.edit("target", edits.with_procedure(assessor.study, rule.name, rule))
    assessor.wait_for_results()
    assessor.show(advice)
    assert not window.document.notebook.advice


def test_a_tuning_that_fails_names_its_parameter_as_the_form_does(assessor):
    assessor.menu("Tune")
    dialog = assessor.dialog
    assessor.click(dialog.tune_button)
    assessor.wait_for_results()
    assert dialog.report.toPlainText().startswith("Advice rule: no value of Target F that")
    dialog.reject()


def test_a_check_offers_fewer_futures_only_if_there_are_more(assessor):
    compare = assessor.show(assessor.window.compare)
    assessor.choose(compare.kind, "Under a real assessment")
    assert compare.assessment.estimator.isVisible()
    assert not compare.assessment.futures.isVisible()
    assessor.type("201", assessor.window.run_bar.replicates)
    assessor.wait_for_results()
    assert compare.assessment.futures.isVisible()


def test_a_loaded_trial_does_not_claim_the_tuning_of_its_source(assessor):
    record = TuningRecord(
        parameter="target",
        value=1,
        statistic="risk3",
        summary="mean",
        target=0.05,
        selection=assessor.study.run.selection,
        replicates=4,
        seed=1,
        basis="",
    )
    rule = assessor.study.procedures[0].replace(tuned=record).with_values({"target": 0.5})
    assessor.window.trade_offs._load(rule)
    loaded = assessor.window.document.procedure
    assert (loaded.title, loaded.tuned) == ("Advice rule (2) (edited)", None)
