"""Checking a rule under a fitted assessment, and going on with the shortcut."""

import pytest

from guiapp.panels.compare import View
from guiapp.state import edits
from simcore.projection.estimating import assessments
from simcore.statistics.evaluation import Evaluator
from simcore.study import risks
from tests.support import toy
from tests.support.assessed import aged_study, ramp


def opened(user, estimator="shortcut", **values):
    risk = risks.ices_risk(3, "Blim", (2000, 2005))
    study = aged_study(ramp(estimator, fit_years=15, **values), years=6).replace(
        reference_points=[{"name": "Blim", "role": "limit", "quantity": "SSB", "value": 7000}],
        statistics=[risk],
        objectives=[risks.objective_on(risk, "<=", 0.05)],
    )
    study = study.replace(procedures=[*study.procedures, toy.constant(100)])
    user.window.document.open(edits.with_run(study, replicates=10), None)
    user.wait_for_results()
    return user.window.editor.form, user.window.compare


def drawn(user):
    compare = user.window.compare
    user.wait_for_results()
    user.qtbot.waitUntil(
        lambda: compare.figure is not None and not compare.task.busy, timeout=60_000
    )
    return compare.figure


def test_one_click_checks_the_rule_and_another_gives_the_shortcut_its_errors(user, monkeypatch):
    form, compare = opened(user, assumed_m=1.5)
    assert not form.fields["assumed_m"].isVisible()
    user.click(form.check_button)
    figure = drawn(user)
    assert (compare.isVisible(), compare.kind.value) == (True, View.ASSESSMENT)
    assert "Assumed natural mortality: 1.5." in figure.caption
    assert "None of the 60 fits failed" in figure.caption
    fitted = edits.with_estimator(user.study, "ramp", "age-structured")
    outcome = Evaluator().evaluate(fitted).outcomes["ramp"]
    table = figure.plots[-1]
    assert table.rows == ["Shortcut", "Age-structured model"]
    assert table.sketch.boxes[-1][2].endswith(f"{outcome.scores[0].value:.1%}")

    monkeypatch.setattr(assessments, "fit_ages", None)  # nothing needs to be fitted again
    user.click(compare.assessment.use_button)
    errors = outcome.assessment.shortcut
    assert errors["error_bias"] > 10
    assert errors.items() <= user.study.procedure("ramp").parameters.items()
    assert f"bias of {errors['error_bias']:+.0f}%" in drawn(user).caption
    assert not user.evaluation.doubts

    user.type("0.1", form.fields["target"].box)
    user.wait_for_results()
    assert (compare.figure, compare.task.busy) == (None, False)
    assert compare.assessment.run_button.isVisible()


def test_a_fitted_estimator_shows_its_own_settings_and_its_record_at_once(user):
    form, compare = opened(user, error_cv=0.3)
    user.choose(form.estimator, "Production model, fitted to catches and indices")
    user.wait_for_results()
    shown = {name for name, field in form.fields.items() if field.isVisible()}
    assert "production_shape" in shown
    assert not shown & {"error_cv", "assumed_m"}
    user.click(form.check_button)
    assert compare.figure.plots[-1].rows == ["Production model"]
    user.click(compare.assessment.use_button)
    procedure = user.study.procedure("ramp")
    assert procedure.estimator == "shortcut"
    assert procedure.parameters["error_cv"] != pytest.approx(0.3)


def test_the_view_exports_its_numbers(user, tmp_path):
    form, _ = opened(user, "production")
    user.click(form.check_button)
    with user.answering(tmp_path / "view.csv"):
        user.menu("Export plots")
    first = (tmp_path / "view.csv").read_text("utf-8-sig").splitlines()[1].split(",")
    record = user.evaluation.outcomes["ramp"].assessment
    assert (first[0], float(first[2])) == ("true_SSB", pytest.approx(record.truth[0, 0], rel=1e-5))


def test_stop_ends_the_check_and_it_can_be_asked_for_again(user, gate):
    gate.hold_after(2)
    form, compare = opened(user)
    user.click(form.check_button)
    user.qtbot.waitUntil(gate.reached.is_set)
    user.click(compare.task_bar.stop_button)
    gate.opened.set()
    assert (compare.figure, compare.task.busy) == (None, False)
    user.click(compare.assessment.run_button)
    assert drawn(user)


def test_a_rule_that_reads_no_estimate_is_told_so(user):
    compare = user.show(user.window.compare)
    user.choose(compare.kind, "Under a real assessment")
    assert compare.current().startswith("CMPint+ reads no estimate")
    assert not any(each.isVisible() for each in compare.assessment.controls)
