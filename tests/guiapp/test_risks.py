"""Stating a risk, tuning to it and reading it, in the window."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from guiapp.panels.compare import View
from simcore.study import risks
from simcore.study.performance import Statistic
from simcore.study.wording import formula_of
from tests.simcore.test_risks import POOLED, RISK3, SAFE, YEARS, at_f, study_of

CATCH = Statistic(name="catch", label="Mean catch", quantity="catch", years=YEARS)


def open_study(user, statistics, objectives=(), replicates=200):
    study = study_of(statistics, objectives, at_f(0.6), sigma=0.25, replicates=replicates)
    user.window.document.open(study, None)
    user.wait_for_results()


def form_from(user, page, button):
    user.menu("Objectives and statistics")
    criteria = user.dialog
    criteria.tabs.setCurrentWidget(getattr(criteria, page))
    user.click(getattr(criteria, button))
    return criteria, user.dialog


def test_a_sentence_becomes_an_objective_that_the_rule_is_tuned_to_meet(user):
    open_study(user, [CATCH])
    criteria, form = form_from(user, "objectives", "add_button")
    form.years.setText("2002-2009")
    form.threshold.setText("5%")
    sentence = (
        "In every year of 2002–2009, the chance that spawning biomass is below Blim is at most 5%."
    )
    assert form.sentence.text() == sentence
    user.click(form.ok_button)
    assert criteria.objectives.item(0).text().endswith(sentence)
    criteria.reject()
    user.wait_for_results()
    assert formula_of(user.study, user.study.statistics[1]) == formula_of(user.study, RISK3)
    assert user.window.scorecard.table.item(0, 0).text().startswith("✘")

    user.menu("Tune…")
    dialog = user.dialog
    assert (dialog.requirement.text(), dialog.target.text()) == (sentence, "5%")
    user.click(dialog.tune_button)
    user.wait_for_results()
    user.click(dialog.ok_button)
    user.wait_for_results()
    assert user.window.scorecard.table.item(0, 0).text().startswith("✔")


def test_an_edited_sentence_leaves_a_named_statistic_alone_and_no_clutter(user):
    open_study(user, [CATCH, RISK3], [SAFE], replicates=5)
    for years in ("2003-2009", "2004-2009"):
        criteria, form = form_from(user, "objectives", "edit_button")
        user.type(years, into=form.years)
        criteria.reject()
    assert [each.years[0] for each in user.study.statistics] == [2002, 2002, 2004]
    assert user.study.statistics[1] == RISK3
    assert user.study.objectives[0].label == "Spawning biomass is below Blim, 2004–2009"


def test_kobe_green_is_two_conditions_and_a_floor_binds_the_lowest_year(user):
    open_study(user, [CATCH], replicates=5)
    criteria, form = form_from(user, "objectives", "add_button")
    user.click(form.conditions.rows[0].button)
    stock, fishing = form.conditions.rows
    user.choose(stock.side, "is at or above")
    user.choose(stock.point, "× Btarget")
    user.choose(fishing.side, "is at or below")
    user.choose(form.comparison, "at least")
    user.type("60%", into=form.threshold)
    criteria.reject()
    made = user.study.statistics[1]
    assert made.conditions == risks.kobe_green("Btarget", "Ftarget", YEARS).conditions
    assert (made.order, made.reducer) == risks.STEPS["lowest year"]


def test_each_usual_risk_is_added_as_offered_and_can_be_searched_for(user):
    open_study(user, [CATCH], replicates=5)
    usual = risks.usual_risks(user.study)
    for statistic in usual:
        criteria, form = form_from(user, "statistics", "add_button")
        user.choose(form.start, statistic.label)
        user.click(form.ok_button)
        criteria.reject()
    assert list(user.study.statistics[1:]) == usual
    user.menu("Objectives and statistics")
    criteria = user.dialog
    criteria.tabs.setCurrentWidget(criteria.statistics)
    criteria.search.setText("no such words")
    assert not criteria.remove_button.isEnabled()
    criteria.search.setText("ZONE healthy")
    user.click(criteria.remove_button)
    criteria.reject()
    gone = {each.name for each in usual} - {each.name for each in user.study.statistics}
    assert gone == {"healthy_zone"}


def test_a_long_list_of_statistics_opens_with_a_search_box(user):
    choice = user.show(user.window.trade_offs).up.statistic
    choice.showPopup()
    box = QApplication.activePopupWidget().focusWidget()
    wanted = choice.itemText(choice.count() - 1)
    QTest.keyClicks(box, " ".join(word for word in wanted.split() if word.isascii()))
    QTest.keyClick(box, Qt.Key.Key_Return)
    assert choice.currentText() == wanted
    assert QApplication.activePopupWidget() is None


@pytest.fixture
def every_kind(user):
    late = risks.first_year("late", "Abundant", risks.ssb(">", "Blim", 9), YEARS, 0.5)
    soon = risks.rebuilding_year("Blim", 0.1, YEARS)
    goals = [SAFE, risks.objective_on(late, "<=", 2005)]
    open_study(user, [RISK3, soon, late, POOLED, CATCH], goals, replicates=20)


def test_tables_give_years_as_years_and_a_risk_with_its_error(user, every_kind):
    table = user.show(user.window.tables).table
    assert [table.item(row, 0).text() for row in (1, 2)] == ["2002", "not by 2009"]
    assert "would very likely lie from" in table.item(0, 0).toolTip()
    assert user.window.scorecard.table.item(0, 1).text() == "✘ not by 2009"


def test_every_comparison_draws_them(user, every_kind):
    compare = user.show(user.window.compare)
    user.window.operating_models.tests.tests["overcatch"].trigger()  # for there to be two to rank
    for view in (each for each in View if each is not View.ASSESSMENT):  # it waits for its button
        user.choose(compare.kind, view.value)
        user.wait_for_results()
        assert compare.current().plots, view
    assert "has no histogram" in compare.current().caption
