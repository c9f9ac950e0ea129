"""What a user enters acts, or is disabled or refused with the reason."""

import json

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QToolButton

import simcore
from guiapp.dialogs.objective import ObjectiveDialog
from guiapp.dialogs.settings import ModelDialog
from guiapp.dialogs.statistic import StatisticDialog
from guiapp.state import edits
from simcore.editing import crossing, variations
from simcore.formats.notes import evaluation_notes
from simcore.study.doubts import input_warnings
from simcore.study.management import Procedure
from simcore.study.performance import Objective, Statistic
from simcore.study.table import Table
from tests.guiapp.test_own_stock import setting
from tests.support import toy


def opened(user, dialog):
    dialog.open()
    return user.dialog


def all_settings(user, as_copy=True):
    model = user.study.operating_models[0]
    dialog = opened(user, ModelDialog(user.window.document, model, as_copy, user.window))
    user.click(dialog.all_button)
    return dialog


def test_one_number_for_m_replaces_the_table_by_year(user):
    dialog = all_settings(user)
    by_year = setting(dialog.tree, "Natural mortality (M)", "By year")[0]
    assert by_year.checkState(0) == user.CHECKED
    QTest.keyClicks(setting(dialog.tree, "Natural mortality (M)", "At each age")[1], "0.3")
    assert by_year.checkState(0) == Qt.CheckState.Unchecked
    with user.answering("No"):
        user.click(dialog.ok_button)
    mortality = user.study.operating_models[-1].natural_mortality
    assert np.unique(mortality.in_years(user.study.years)).tolist() == [0.3]


def test_typing_under_an_unticked_setting_ticks_it(user):
    dialog = all_settings(user)
    for label, text in (("Years", "2015 2020"), ("At most the lowest of the years", "1999 2008")):
        QTest.keyClicks(setting(dialog.tree, "Recruitment", "Poor recruitment", label)[1], text)
    user.click(dialog.ok_button)
    assert user.study.operating_models[-1].recruitment.poor.years == (2015, 2020)


def test_an_idle_setting_is_refused_and_an_old_description_is_marked(user):
    before = user.study.operating_models[0]
    dialog = all_settings(user, as_copy=False)
    setting(dialog.tree, "Implementation", "Years of overruns")[1].setText("2012-2015")
    user.click(dialog.ok_button)
    assert "overrun_years has no effect, because overruns is not set" in dialog.problem.text()
    setting(dialog.tree, "Implementation", "Overruns to draw from")[1].setText("1.2")
    user.click(dialog.ok_button)
    after = user.study.operating_models[0]
    assert after.description == f"Before editing: {before.description}"
    assert after.label == f"{before.label} (edited)"


def test_a_real_catch_acts_and_is_named_in_the_exports(user, tmp_path):
    user.menu("Study settings")
    dialog = user.dialog
    user.click(setting(dialog.tree, "Real catches and indices")[1].findChild(QToolButton))
    table = user.dialog
    user.click(table.add_button)
    assert table.editor.table.years[-1] == 2011
    assert np.isnan(table.editor.table.values[-1]).all()
    cells = table.editor.model()
    cells.setData(cells.index(cells.rowCount() - 1, 0), "5000")
    user.click(table.ok_button)
    user.click(dialog.ok_button)
    user.wait_for_results()
    edit = "catch in 2011 from none to 5000"
    assert f"The study was edited: observations {edit}." in evaluation_notes(user.evaluation)
    results = simcore.run(user.study, cmps="CMPR", replicates=5)
    results.write(tmp_path)
    assert json.loads((tmp_path / "run.json").read_text("utf-8"))["edits"][0]["detail"] == edit
    catch = results.trajectories.query("quantity == 'catch' and year == 2011")
    assert catch.p50.item() == pytest.approx(5000)


@pytest.fixture
def risky(user):
    """A catch of 100 t is below 150 t in every year of every future."""
    low = {"quantity": "catch", "years": (2000, 2009)}
    statistics = [
        Statistic(
            name="years",
            label="Low years",
            reducer="share_below",
            level=150,
            headline="mean",
            **low,
        ),
        Statistic(
            name="ever", label="Ever low", reducer="lowest", below=150, headline="mean", **low
        ),
    ]
    study = toy.study(procedures=[toy.constant(100)], statistics=statistics)
    user.window.document.open(study, None)
    return user.window.document


def test_a_risk_is_typed_and_shown_as_a_percentage(user, risky):
    dialog = opened(user, ObjectiveDialog(risky, None, user.window))
    dialog.label.setText("Rarely low")
    user.choose(dialog.comparison, "at most")
    for text, problem in (
        ("0.05", "type 0.05% or 5%"),
        ("500", "from 0% to 100%"),
        ("100%", "no procedure could fail <= 100%"),
    ):
        user.type(text, into=dialog.threshold)
        assert problem in dialog.problem.text()
    user.choose(dialog.measure.statistic, "Ever low")
    user.choose(dialog.measure.summary, "median")
    user.type("5%", into=dialog.threshold)
    assert "a chance is a mean" in dialog.problem.text()
    user.choose(dialog.measure.summary, "mean")
    user.type("5", into=dialog.threshold)
    user.wait_for_results()
    assert user.study.objectives[0].threshold == 0.05
    scorecard = user.window.scorecard.table
    assert scorecard.horizontalHeaderItem(0).text().endswith("≤ 5%")
    assert scorecard.item(0, 0).text() == "✘ 100.0%"
    assert user.show(user.window.tables).table.item(0, 0).text() == "100.0%"


def test_a_level_that_decides_a_statistic_in_advance_is_refused(user, risky):
    dialog = opened(user, StatisticDialog(risky, user.study.statistics[0], user.window))
    user.choose(dialog.quantity, "Harvest rate")
    user.type("20", into=dialog.level)
    assert "is it in the right unit?" in dialog.problem.text()
    user.choose(dialog.outcome, "the chance that it is above")
    dialog.threshold.setText("30%")
    user.type("0.2", into=dialog.level)
    assert (user.study.statistics[0].level, user.study.statistics[0].above) == (0.2, 0.3)


def test_a_formula_cannot_mistake_the_stock_for_a_slider_and_keeps_every_limit(user):
    source = user.window.document.procedure
    user.menu("Rule from a formula")
    dialog = user.dialog
    dialog.formula.setPlainText("0.2 * biomass")
    user.click(dialog.ok_button)
    assert "character 7: biomass would be only a fixed number" in dialog.problem.text()
    dialog.formula.setPlainText("last_tac * (1 + slope(survey, 5))")
    user.click(dialog.ok_button)
    limits = {
        name: value
        for name, value in source.parameters.items()
        if name not in ["a", "b", "c", "J0"]
    }
    assert "low_index" in limits
    assert user.window.document.procedure.parameters == limits


def test_the_editor_disables_or_refuses_a_parameter_with_no_effect(user):
    fields = user.window.editor.fields
    user.click(fields["max_increase"].switch)
    allowance = fields["increase_allowance"]
    assert not allowance.box.isEnabled()
    assert "no largest rise in percent" in allowance.idle_note.text()
    assert not fields["initial_cut_year"].switch.isEnabled()
    fields["early_interval"].switch.click()
    assert fields["early_until"].box.isEnabled()
    assert fields["early_interval"].idle_note.text() == ""
    user.click(fields["ceiling_until"].switch)
    user.type("2005", into=fields["ceiling_until"].box)
    assert "the rule first sets the TAC of 2012" in fields["ceiling_until"].message.text()
    assert user.window.document.procedure.parameters["ceiling_until"] >= 2012


def test_an_edited_procedure_is_called_so_in_advice_and_its_description(user):
    user.window.document.edit("", edits.with_value(user.study, "CMPint+", "J0", 0.5))
    assert user.show(user.window.advice).headline.text() == "Advice from CMPint+ (edited)"
    assert user.window.document.procedure.about.startswith("Before editing: ")


def test_a_study_opens_unmodified_after_work_that_had_no_undo_history(user):
    user.window.document.undo_stack.resetClean()  # as a change of language leaves it
    with user.answering("Discard"):
        user.window.files.open("pollock")
    assert not user.window.isWindowModified()


def test_a_kind_of_file_that_cannot_be_written_is_refused(user, tmp_path):
    with user.answering(tmp_path / "x.pdf", "Ok") as messages:
        user.window.exports.plots()
    assert "cannot be written as a .pdf file" in messages[0]
    assert list(tmp_path.glob("x*")) == []


def test_a_script_is_warned_and_gets_the_same_numbers():
    plain = toy.study(procedures=[toy.constant(100)])
    formula = Procedure(
        name="typed",
        rule="formula",
        formula="SSB",
        sliders={"SSB": (0, 1)},
        parameters={"SSB": 100},
    )
    careless = toy.study(
        [toy.model(implementation={"overrun_years": (2001, 2002)})],
        [toy.constant(100, data_lag=2, initial_cut_year=2003), formula],
        objectives=[
            Objective(
                name="o",
                label="Goal",
                statistic="final",
                summary="p50",
                comparison=">=",
                threshold=0,
            )
        ],
    )
    results = simcore.run(careless)
    assert results.statistics.p50.tolist() == 2 * simcore.run(plain).statistics.p50.tolist()
    assert [text.split(", ")[1] for text in results.warnings] == [
        "Goal: no procedure could fail >= 0",
        "A: implementation > overrun_years has no effect",
        "constant: data_lag has no effect",
        "constant: initial_cut_year has no effect",
        "typed: SSB would be only a fixed number here; use an index",
    ]


def test_no_bundled_study_draws_a_warning(pollock, greenland, bluefin, pacific):
    for study in (pollock, greenland, bluefin, pacific):
        weights = {model.name: 1 for model in study.operating_models}
        everything = edits.with_run(study, selection={"weights": weights})
        assert input_warnings(everything, [each.name for each in study.procedures]) == []


def test_a_grid_refuses_a_factor_that_would_change_nothing(bluefin):
    levels = {"h": [(0.5, 1), (0.9, 1)]}
    with pytest.raises(simcore.InputError, match="draws its own steepness"):
        crossing.with_grid(bluefin, bluefin.operating_models[0].name, "G", levels, lambda _: None)


def test_a_total_that_the_fleets_contradict_is_refused():
    def observed(*last):
        rows = [[200, 20, 100, 100]] * 5 + [last]
        return Table("o.csv", [*toy.PAST, 2000], ["catch", "I", "catch_a", "catch_b"], rows)

    model = toy.model(fleets=[toy.fleet("a"), toy.fleet("b")])
    study = toy.study([model], observations=observed(*[np.nan] * 4))
    assert variations.edited_study(study, {"observations": observed(90, np.nan, 40, 50)}).edits
    with pytest.raises(simcore.InputError, match="catch > 2000 has no effect"):
        variations.edited_study(study, {"observations": observed(120, np.nan, 40, 50)})
