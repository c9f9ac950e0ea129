import csv

import pytest
from PySide6.QtGui import QImage

from guiapp.panels.compare import View
from guiapp.state import edits

BIOMASS = "B48_2021/B48_2000"
OF_ANY_RULE = [each for each in View if each is not View.ASSESSMENT]


def exported(user, tmp_path):
    """Export the tab on show both ways, and return its data."""
    for name in ("view.png", "view.csv"):
        (tmp_path / name).unlink(missing_ok=True)
        with user.answering(tmp_path / name):
            user.menu("Export plots")
    image = QImage(str(tmp_path / "view.png"))
    inks = {
        image.pixel(x, y) for x in range(0, image.width(), 7) for y in range(0, image.height(), 7)
    }
    assert len(inks) > 20
    text = (tmp_path / "view.csv").read_text("utf-8-sig")
    assert user.study.notice in text
    return list(csv.DictReader(text.split("\n\n")[0].splitlines()))


def median(user, name, statistic=BIOMASS):
    row = [each.name for each in user.study.statistics].index(statistic)
    return user.evaluation.outcomes[name].statistics[row, 5]


def compare(user, view):
    user.show(user.window.compare)
    user.choose(user.window.compare.kind, view.value)
    user.wait_for_results()
    return user.window.compare


@pytest.mark.parametrize("ticks", ["Tick only this", "Tick all"])
@pytest.mark.parametrize("view", OF_ANY_RULE)
def test_every_comparison_exports_its_picture_and_data(user, tmp_path, view, ticks):
    user.window.document.edit("fewer", edits.with_run(user.study, replicates=8))
    user.menu(ticks)
    compare(user, view)
    rows = exported(user, tmp_path)
    assert {row["cmp"] for row in rows} == set(
        ["CMPint+"]
        if view in (View.MODEL_OVERLAYS, View.RANKED, View.BREAK_EVEN)
        else user.study.run.procedures
    )
    if view in (View.BY_PROCEDURE, View.TABLE, View.SPIDER):
        (row,) = [one for one in rows if (one["cmp"], one["statistic"]) == ("CMPint+", BIOMASS)]
        assert float(row["value"]) == pytest.approx(median(user, "CMPint+"), rel=1e-5)


def test_the_robustness_grid_agrees_with_a_model_ticked_alone(user):
    data = compare(user, View.ROBUSTNESS).figure.data
    alone = edits.with_run(user.study, selection=user.study.selection("OM13"))
    user.window.document.edit("alone", alone)
    user.wait_for_results()
    scores = user.evaluation.outcomes["CMPint+"].scores
    assert [row[3] for row in data if row[:2] == ["OM13", "CMPint+"]] == [
        one.value for one in scores
    ]


def test_a_click_on_a_heading_sorts_the_table(user):
    user.menu("Tick all")
    panel = compare(user, View.TABLE)
    column = [
        each.name
        for each in user.study.statistics
        if panel.statistic_actions[each.name].isChecked()
    ].index(BIOMASS)
    user.click_spot(panel.view, lambda spot: spot.key == column)
    values = [median(user, name) for name in panel.figure.plots[0].rows]
    assert values == sorted(values, reverse=True)
    user.choose(panel.cells, "% from CMPR")
    assert (
        panel.figure.plots[0].sketch.boxes[6 + column][2]
        == f"+{100 * (values[0] / median(user, 'CMPR') - 1):.0f}%"
    )


def explore(user, method, *parameters):
    user.menu("Sweep or search")
    dialog = user.dialog
    user.choose(dialog.method, method)
    for name in parameters:
        dialog.ticks[name].setCheckState(user.CHECKED)
    user.click(dialog.ok_button)
    user.wait_for_results()
    return user.window.trade_offs


@pytest.mark.parametrize("parameters", [["J0"], ["J0", "a"]])
def test_a_click_on_a_sweep_loads_that_procedure(user, tmp_path, parameters):
    before = user.study
    panel = explore(user, "Sweep", *parameters)
    assert len(exported(user, tmp_path)) == len(panel.exploration.trials)
    for trial in panel.exploration.trials[5:7]:
        user.click_spot(panel.view, lambda spot, trial=trial: spot.key is trial)
        user.wait_for_results()
        loaded = user.window.document.procedure
        assert loaded.parameters == trial.procedure.parameters
        assert (user.evaluation.outcomes[loaded.name].statistics == trial.statistics).all()
    user.menu("Undo")
    user.click_spot(panel.view, lambda spot: spot.key is panel.exploration.trials[2])
    assert user.study.procedures[:-1] == before.procedures
    user.window.document.edit("seed", edits.with_run(user.study, seed=5))
    user.wait_for_results()
    assert "hidden" in panel.finding.text()
    assert len(exported(user, tmp_path)) == len(user.study.run.procedures)


def test_a_new_title_keeps_the_trials(user):
    panel = explore(user, "Sweep", "J0")
    finding = panel.finding.text()
    user.window.document.edit("", user.study.replace(title="Renamed", notice="Take care"))
    user.wait_for_results()
    assert "trials meet" in finding
    assert panel.finding.text() == finding


def test_the_best_of_a_search_can_be_loaded(user):
    user.window.document.edit("easier", user.study.replace(objectives=user.study.objectives[:1]))
    panel = explore(user, "Search for the highest", "J0")
    assert "Frontier" in [entry.text for entry in panel.legend.entries]
    user.click(panel.load_button)
    user.wait_for_results()
    (score,) = user.evaluation.outcomes[user.window.document.procedure.name].scores
    assert score.verdict.value == "met"


def test_dragging_a_supposed_survey_moves_the_tacs(user, tmp_path):
    panel = user.show(user.window.what_if)

    def tac_in(year):
        return next(row[2] for row in panel.figure.data if row[:2] == ["TAC of CMPint+", year])

    assert tac_in(2012) == 4800
    user.drag_spot(panel.view, lambda spot: spot.key == ("survey", 2011), 0, -40)
    user.wait_for_results()
    assert panel.values.table().values[0, 0] > 20
    assert tac_in(2012) > 4800
    assert {"survey", "TAC of CMPint+"} <= {row["series"] for row in exported(user, tmp_path)}
    panel.values.item(0, 1).setText("lots")
    assert panel.task_bar.problem.text() == (
        "Survey index (kg per tow) in 2012 must be a number, not 'lots'"
    )
    assert panel.figure is None


def test_advice_from_a_file_flags_an_exceptional_survey(user, tmp_path):
    panel = user.show(user.window.advice)
    (tmp_path / "new.csv").write_text("year,survey\n2011,20\n2012,3000\n")
    with user.answering(tmp_path / "new.csv"):
        user.click(panel.annual.open_button)
    user.type("5000", into=panel.annual.last_tac)
    user.wait_for_results()
    assert panel.headline.text() == "CMPint+ gives a TAC of 6,000 t for 2013."
    assert panel.alarm.isVisible()
    flagged = {row["step"]: row["exceptional"] for row in exported(user, tmp_path)}
    assert (flagged["survey, 1-year mean to 2011"], flagged["survey, 1-year mean to 2012"]) == (
        "no",
        "yes",
    )
    assert "J0 = 0.39" in (tmp_path / "view.csv").read_text("utf-8-sig")
    panel.annual.values.put("survey", 2012, 30)
    assert (panel.figure.title, panel.headline.text()) == ("the data so far", "Advice from CMPint+")


def test_the_projections_export_their_data(user, tmp_path):
    rows = exported(user, tmp_path)
    fixed = {row["p50"] for row in rows if (row["quantity"], row["year"]) == ("Catch (t)", "2011")}
    assert [float(each) for each in fixed] == [6000]


@pytest.mark.parametrize("fixture", ["greenland", "bluefin", "pacific"])
def test_every_view_works_for_every_study(request, user, fixture):
    study = request.getfixturevalue(fixture)
    user.window.document.open(
        edits.with_run(study, replicates=4, procedures=study.run.procedures[:1]), None
    )
    for view in OF_ANY_RULE:
        if fixture != "greenland" and view in (View.RANKED, View.BREAK_EVEN):
            continue  # each needs dozens of runs, which are slow in the larger models
        panel = compare(user, view)
        judged = view in (View.ROBUSTNESS, View.RANKED, View.BREAK_EVEN)
        assert panel.figure or (judged and not study.objectives), panel.task_bar.problem.text()
    assert user.show(user.window.trade_offs).figure
    assert user.show(user.window.what_if).figure
    assert user.show(user.window.advice).annual.values.names


def test_no_tab_squeezes_the_editor(user):
    for place in range(user.window.tabs.count()):
        user.show(user.window.tabs.widget(place))
        assert user.window.editor.width() >= 270


def test_advice_follows_edits_with_live_off_and_nothing_ticked(user):
    user.window.results.set_live(False)
    user.window.document.edit("none", edits.with_run(user.study, procedures=()))
    user.window.results.run()
    panel = user.show(user.window.advice)
    panel.annual.values.put("survey", 2011, 100)
    user.type("6000", into=panel.annual.last_tac)
    user.wait_for_results()
    assert "7,200 t" in panel.headline.text()
    user.window.document.edit("a", edits.with_value(user.study, "CMPint+", "a", 1000))
    assert panel.headline.text() == "Advice from CMPint+ (edited)"
