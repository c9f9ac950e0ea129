"""Reference points, estimators and ties, as a user meets them."""

import numpy as np
import pytest
from PySide6.QtWidgets import QLineEdit

from guiapp.dialogs.formula import FormulaDialog
from guiapp.report.document import report
from guiapp.report.material import gather
from simcore.diagnostics.stochastic_msy import StochasticSettings
from simcore.editing.points import with_point
from simcore.study.reference_points import ReferencePoint
from tests.support import ramps, toy


def opened(user, study):
    user.window.document.open(study, None)
    user.wait_for_results()
    return user.window.editor.form


def stock_view(user, name):
    stock = user.show(user.window.stock)
    user.choose(stock.kind, name)
    user.wait_for_results()
    return stock


def listed(stock):
    tree = stock.points.list
    rows = map(tree.topLevelItem, range(tree.topLevelItemCount()))
    return {row.text(0): [row.text(column) for column in range(1, 5)] for row in rows}


def keys(sketch):
    return [each.key for each in sketch.thresholds]


def test_a_point_is_added_and_drawn_but_makes_no_risk_without_a_criterion(user):
    models = [ramps.model(), ramps.model("B", size=2)]
    opened(user, ramps.study([toy.target()], models, reference_points=()))
    stock = stock_view(user, "Reference points")
    user.click(stock.points.add_button)
    dialog = user.dialog
    dialog.name.setText("LRP")
    user.choose(dialog.kind, "B0")
    user.type("-1", dialog.value)
    assert "must be greater than 0" in dialog.problem.text()
    dialog.value.setText("0.2")
    assert dialog.outcome.text() == "Study's value: 600 t"
    user.click(dialog.ok_button)
    user.choose(stock.models, "B")
    user.wait_for_results()
    assert listed(stock) == {"LRP": ["Limit", "0.2 × B0", "600 t", "1,200 t"]}

    user.choose(stock.kind, "History")
    user.wait_for_results()
    assert keys(stock.figure.plots[0].sketch) == ["LRP (study's value): 600"]
    assert "this model's own is 1,200" in stock.figure.caption
    projections = user.show(user.window.projections)
    catch, spawners = projections.grid.charts
    assert (keys(catch.sketch), keys(spawners.sketch)) == ([], ["LRP (study's value): 600"])
    assert projections.point_note.text().endswith("judged by its own: 600 – 1,200.")
    user.window.activateWindow()
    user.window.views.setCurrentWidget(user.window.briefing)
    assert "No objective is marked as agreed" in user.window.briefing.footnotes.text()


def test_zones_lie_below_a_level_of_the_stock_and_above_one_of_f(user):
    limit = ReferencePoint(name="Flim", role="limit", quantity="Fbar", value=0.9)
    opened(user, with_point(ramps.study(display={"plots": ("SSB", "Fbar")}), None, limit))
    zones = [
        [(first[0], second[0]) for _, first, second, _ in chart.sketch.zones]
        for chart in user.window.projections.grid.charts
    ]
    assert zones == [[(0, 1200), (1200, 2400)], [(np.inf, 0.9)]]


def test_the_list_renames_refuses_and_sets_the_ages(user):
    form = opened(user, ramps.study())
    stock = stock_view(user, "Reference points")
    user.click(stock.points.delete_button)
    assert "procedure 'ramp'" in stock.points.problem.text()
    user.type("1-9", stock.points.ages)
    assert "its ages run from 1 to 4" in stock.points.problem.text()
    user.type("3-4", stock.points.ages)
    user.wait_for_results()
    assert user.study.fbar == (3, 4)
    # Per recruit, by hand: M is ln 2, and F is half as high at age 2 as at 3 and 4.
    fbar, yields, spr = stock.figure.data[100][:3]
    f, weights = fbar * np.array([0, 0.5, 1, 1]), np.array([1, 2, 4, 8])
    z = f + np.log(2)
    alive = np.exp(-np.r_[0, np.cumsum(z[:-1])])
    assert yields == pytest.approx((alive * weights * f / z * (1 - np.exp(-z))).sum())
    assert spr == pytest.approx((alive * weights)[1:].sum() / 3)
    assert stock.figure.plots[0].sketch.marks == [(0.4, "Ftarget")]
    user.click(stock.points.edit_button)
    user.type("USR", user.dialog.name)
    assert form.ties["upper"].choice.currentText() == "× USR"
    assert user.window.editor.rule_plot.chart.sketch.marks == [(2400, "USR")]


def test_the_editor_ties_levels_chooses_the_estimator_and_resets(user):
    study = ramps.study([ramps.ramp(), ramps.ramp("banks", banking=10)])
    form, document = opened(user, study), user.window.document
    assert form.fields.keys() == {each.name for each in study.parameters_of(document.procedure)}
    assert form.ties["upper"].level.text() == "2,400 t"
    assert not form.fields["banking"].isVisible()
    user.choose(form.ties["upper"].choice, "× Blim")
    assert (form.fields["upper"].box.text(), form.ties["upper"].level.text()) == ("2", "2,400 t")
    user.choose(form.ties["target"].choice, "As typed")
    assert form.fields["target"].box.text() == "0.4"
    user.choose(form.estimator, "Perfect")
    assert form.estimator.font().bold()
    assert not form.fields["error_cv"].switch.isEnabled()
    user.click(form.fields["on_catch"].switch)
    assert document.procedure.parameters["on_catch"] == 1
    assert not form.fields["on_catch"].slider.isVisible()
    user.wait_for_results()
    page = report(gather(user.study, {"A": user.evaluation}), ".html").decode()
    for text in ("2 × Blim (2,400 t)", "1 × Btrigger (2,400 t)", "Perfect:", "0.5 × Btrigger"):
        assert text in page
    user.menu("Reset")
    assert (document.procedure.edited, document.procedure.choices) == (False, ramps.ramp().choices)
    document.select_procedure("banks")
    assert form.fields["banking"].isVisible()


def test_a_drag_of_the_ramp_moves_its_multiples(user):
    opened(user, ramps.study())
    x, y = user.drag_spot(user.window.editor.rule_plot, lambda spot: spot.key.lifts, 20, 10)
    values = user.window.document.procedure.parameters
    assert (2400 * values["upper"], 0.4 * values["target"]) == pytest.approx((x, y), rel=0.03)
    assert values["upper"] > 1 > values["target"]


def test_taking_the_estimator_away_takes_what_needs_it(user):
    procedure = toy.target(max_decrease=10, lift_below=1).replace(
        estimator="shortcut", references={"lift_below": "Blim"}
    )
    form = opened(user, ramps.study([procedure]))
    user.choose(form.estimator, "No estimate")
    edited = user.window.document.procedure
    assert (edited.choices, edited.parameters) == ({}, toy.target(max_decrease=10).parameters)
    assert edited.reset() == procedure


def written(user, text):
    dialog = FormulaDialog(user.window.document, user.window)
    dialog.formula.setPlainText(text)
    sliders = dialog.parameters.rowCount()
    dialog.apply()
    dialog.close()
    return sliders, user.window.document.procedure


def test_a_formula_reads_the_points_and_keeps_the_estimator_and_ties(user):
    source = ramps.ramp(keep_above=1).with_choices({"keep_above": "Blim", "estimator": "perfect"})
    opened(user, ramps.study([source]))
    sliders, made = written(user, "F = Ftarget * min(1, SSB / Btrigger)")
    assert (sliders, made.choices) == (0, {"estimator": "perfect", "keep_above": "Blim"})
    sliders, made = written(user, "min(last_catch, catch_at(Ftarget) * exp(qnorm(0.4)))")
    assert (sliders, made.choices, made.parameters) == (0, {"estimator": "perfect"}, {})
    assert written(user, "last_catch")[1].choices == {}


def test_an_old_slider_with_a_new_name_stays_a_slider(user):
    opened(user, ramps.study([ramps.formula("SSB * Blim", SSB=2, Blim=1)]))
    sliders, made = written(user, "100 * SSB * Blim")
    assert (sliders, made.parameters, made.estimates_by) == (2, {"SSB": 2, "Blim": 1}, None)


def test_stochastic_fmsy_is_run_on_request_and_adopted(user):
    opened(user, with_point(ramps.study(), "Blim", ramps.POINTS[1].replace(value=0.6)))
    stock = stock_view(user, "Stochastic FMSY")
    bar = stock.long_run
    user.click(bar.run_button)
    user.click(bar.task_bar.stop_button)
    assert bar.run_button.isEnabled()
    assert "not the stochastic one" in stock.figure.caption
    user.click(bar.settings_button)
    lines = {each.accessibleName(): each for each in user.dialog.findChildren(QLineEdit)}
    lines["Replicates"].setText("10")
    user.type("20", lines["Years"])
    assert bar.settings == StochasticSettings(replicates=10, years=20)
    user.click(bar.run_button)
    user.wait_for_results()
    found = dict(stock.figure.data[-4:])
    user.click(bar.adopt_button)
    assert found["Fp05"] < found["FMSY_upper"]
    for name, value in (("FMSY", found["FMSY_stochastic"]), ("FMSY_upper", 9), ("Fp05", 9)):
        agreed = user.study.reference_point(name).value
        assert agreed == pytest.approx(min(value, found["Fp05"]), rel=0.005)
    assert (stock.figure is not None, bar.adopt_button.isEnabled()) == (True, False)
    lower = user.study.reference_point("Blim").replace(value=0.3)
    user.window.document.edit("", with_point(user.study, "Blim", lower))
    user.wait_for_results()
    assert "not the stochastic one" in stock.figure.caption
    assert not bar.adopt_button.isVisible()
