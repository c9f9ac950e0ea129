"""From an imported stock to what a manager reads."""

import re
from pathlib import Path

import pytest
from PySide6.QtWidgets import QFileDialog

from guiapp.dialogs.briefing import BriefingDialog
from guiapp.dialogs.criteria import CriteriaDialog
from guiapp.dialogs.objective import ObjectiveDialog
from guiapp.dialogs.setting_fields import typed_value
from guiapp.figures.briefing_table import objective_lines
from guiapp.figures.briefing_words import cautions
from guiapp.plots.rule_axes import signal_title
from guiapp.report import front, inputs
from guiapp.report.blocks import Paragraph, ReportTable
from guiapp.state import edits
from guiapp.state.language import set_language
from guiapp.widgets import asking
from simcore import InputError
from simcore.editing.briefings import packaged, plain_name
from simcore.statistics.brief import Brief
from simcore.statistics.evaluation import Evaluator
from simcore.study.management import Procedure
from simcore.tuning.record import tuned_procedure
from simcore.tuning.to_target import Tuning
from tests.support.example import example_study


@pytest.fixture(scope="module")
def dfo():
    return edits.with_run(example_study("dfo", LRP=9000), replicates=5, procedures=["advice-rule"])


def paragraphs(study):
    blocks = front.first_pages(Brief(Evaluator().evaluate(study)), "")
    return [each.text for each in blocks if isinstance(each, Paragraph)]


def test_figures_under_a_test_are_not_passed_off_as_the_reference_sets(user, pollock):
    view = user.window.briefing
    user.menu("Briefing view")
    user.wait_for_results()
    assert not view.cautions.isVisible()
    study = edits.with_run(user.study, selection=pollock.selection("OM13"), replicates=5)
    user.window.document.open(study, None)
    user.wait_for_results()
    if not view.isVisible():
        user.menu("Briefing view")
    warning = view.cautions.text()
    assert view.cautions.isVisible()
    assert warning.endswith("They assume: Low recruitment.")
    assert warning in paragraphs(study)
    user.menu("Package for managers")
    assert user.dialog.cautions.text() == warning
    assert user.dialog.items["CMPint+"].text(0) == "CMPint+: Adopted in 2011"
    user.dialog.reject()


def test_agreeing_an_example_shows_in_the_list_and_in_the_notice(user, dfo):
    document = user.window.document
    document.open(dfo, None)
    listing = CriteriaDialog(document, user.window)
    last = len(dfo.objectives) - 1
    assert "Not agreed" in listing.objectives.item(last).text()
    assert "objective on yield" in dfo.notice
    dialog = ObjectiveDialog(document, dfo.objectives[last], user.window)
    dialog.open()
    user.choose(dialog.standing, "Wanted")
    user.click(dialog.ok_button)
    assert "Wanted" in listing.objectives.item(last).text()
    assert user.study.notice.endswith(". The starter procedures are examples.")


def test_no_row_of_the_briefings_form_lies_over_another(user, dfo):
    names = [each.name for each in dfo.procedures[:4]]
    user.window.document.open(edits.with_run(dfo, procedures=names[::-1]), None)
    user.menu("Edit briefing")
    dialog = user.dialog
    last, below = dialog.labels[names[-1]], dialog.figures["catch_soon"]
    assert list(dialog.labels) == names
    dialog.hide()
    dialog.resize(dialog.width(), 512)  # as Qt would open it on a screen 768 high
    dialog.show()
    assert dialog.height() >= dialog.heightForWidth(dialog.width()) > 512
    assert last.mapTo(dialog, last.rect().bottomLeft()).y() < below.y()
    dialog.reject()


def test_a_long_word_in_a_plain_name_is_whole_and_the_table_does_not_bob(user, dfo):
    briefing = dfo.briefing.replace(labels={"advice-rule": "Intergouvernementale"})
    chosen = {each.name: {} for each in dfo.procedures[:5]} | {"advice-rule": {"target": (0, 2)}}
    user.window.document.open(packaged(dfo.replace(briefing=briefing), chosen), None)
    view, tops = user.window.briefing, []
    for value in (2, 0, 1, 1.01):
        view.fields["target"].edited.emit("target", value)
        user.wait_for_results()
        user.qtbot.wait(20)
        tops.append(view.table.y())
    assert tops == sorted(tops)
    view.contrasts.setText("Short.")
    user.qtbot.wait(20)
    assert view.table.y() == tops[-1]
    heading = view.table.headings[0]
    assert heading.width() >= heading.fontMetrics().horizontalAdvance("Intergouvernementale")


def test_the_report_tells_two_estimators_apart_and_gives_no_value_that_is_not_used(dfo):
    rule = dfo.procedure("advice-rule")
    perfect = rule.with_choices({"estimator": "perfect"}).replace(name="B", description="")
    study = dfo.replace(procedures=[*dfo.procedures, perfect])
    study = edits.with_run(study, procedures=["advice-rule", "B"])
    (options,) = (each for each in paragraphs(study) if "”: F rises" in each)
    first, second = options.splitlines()
    assert first.count("DFO provisional rule") == 1
    assert "Shortcut: " in first
    assert re.search("F = the target.* Perfect: ", second)
    blocks = inputs.procedures(Evaluator().evaluate(study))
    tables = [each for each in blocks if isinstance(each, ReportTable)]
    errors = [row[2] for table in tables for row in table.rows if row[1] == "error_cv"]
    assert errors == ["0.23", "no effect"]


def trend_rule(study, gain):
    return Procedure.build(
        name="Trend",
        rule="formula",
        formula=f"last_tac * (1 + {gain} * slope({study.indices[0].name}, 5))",
        indicator=study.indicators[0].name,
        sliders={gain: (0, 2)},
        parameters={gain: 1},
    )


def test_a_formula_on_a_trend_is_drawn_against_it_and_narrow_axes_are_named(dfo):
    study = dfo.replace(procedures=[*dfo.procedures, trend_rule(dfo, "gain")])
    study = edits.with_run(study, procedures=[each.name for each in study.procedures[-4:]])
    plot = front._rule_plots(Brief(Evaluator().evaluate(study)))[-1]
    assert plot.x_range[0] < 0 < plot.x_range[1]
    assert any(plot.x_label in each.partition("The signals: ")[2] for each in paragraphs(study))


def test_a_formula_first_met_in_french_does_not_stay_french(dfo):
    set_language("fr")
    try:
        family = trend_rule(dfo, "unseen").family
    finally:
        set_language("en")
    assert family.label == "Formula"


def test_the_file_dialog_is_all_in_french(user, monkeypatch):
    monkeypatch.setattr(QFileDialog, "exec", lambda _: 0)
    set_language("fr")
    try:
        dialog = QFileDialog(user.window)
        asking._run(dialog, None)
    finally:
        set_language("en")
    assert dialog.labelText(QFileDialog.DialogLabel.LookIn).startswith("Dossier")


def test_the_french_glossary_has_every_term_of_the_english():
    def column(page, place):
        lines = (Path(__file__).parents[2] / "docs" / page).read_text("utf-8").splitlines()
        return {line.split("|")[place].split(" (")[0].strip() for line in lines[4:]}

    assert column("glossaire.md", 3) == column("glossary.md", 1)


def test_a_caution_calls_objectives_what_the_scorecard_calls_them():
    study = example_study("dfo", LRP=30000, USR=40000)
    (caution,) = (each for each in study.cautions if each.startswith("Even with no catch"))
    assert re.findall("“(.*?)”", caution) == [each.label for each in study.objectives[:2]]


def test_a_name_given_after_an_edit_is_not_marked_until_the_next(user, dfo):
    document = user.window.document
    document.open(edits.with_value(dfo, "advice-rule", "target", 0.8), None)
    assert plain_name(document.study, "advice-rule") == "DFO provisional rule (changed)"
    dialog = BriefingDialog(document, user.window)
    dialog.labels["advice-rule"].setText("Cautious")
    dialog.apply()
    assert plain_name(document.study, "advice-rule") == "Cautious"
    moved = edits.with_value(document.study, "advice-rule", "target", 0.7)
    assert plain_name(moved, "advice-rule") == "Cautious (changed)"


def test_a_tuned_rule_is_marked_as_tuned(dfo):
    goal = dfo.objectives[0]
    found = Tuning("advice-rule", "target", 0.6, goal.threshold, 0, True, 0, 0, 1)
    tuned = edits.with_edited(dfo, tuned_procedure(dfo, found, goal))
    assert plain_name(tuned, "advice-rule") == "DFO provisional rule (changed by tuning)"
    moved = edits.with_value(tuned, "advice-rule", "target", 0.7)
    assert plain_name(moved, "advice-rule") == "DFO provisional rule (changed)"


def test_one_number_where_a_range_is_wanted_is_refused_by_the_fields_name():
    with pytest.raises(InputError, match="Ages of mean F: this needs 2 values"):
        typed_value("4", tuple[int, int], "Ages of mean F")


@pytest.mark.parametrize(
    ("formula", "title"),
    [("100 * J", None), ("mean(index, 3)", "Index over its latest value"), ("50", "Any index")],
)
def test_a_formulas_axis_is_named_for_what_it_reads_and_not_for_its_limits(dfo, formula, title):
    indicator, index = dfo.indicators[0], dfo.indices[0].name
    formula = formula.replace("J", indicator.name).replace("index", index)
    rule = Procedure(
        name="f", rule="formula", formula=formula, indicator=indicator.name, parameters={}
    )
    assert signal_title(dfo, rule) == (title or indicator.label)


def test_an_option_that_knows_the_stock_exactly_is_called_a_yardstick(dfo):
    assert cautions(dfo) == ""
    both = edits.with_run(dfo, procedures=["advice-rule", "Status quo"])
    assert cautions(both).endswith("known exactly: “Fish as hard as now”.")
    assert cautions(both) in paragraphs(both)


def test_a_run_of_yearly_objectives_shows_a_year_that_has_its_verdict(pollock):
    brief = Brief(Evaluator().evaluate(edits.with_run(pollock, procedures=["CMPH"])))
    scores = {each.objective.statistic: each for each in brief.evaluation.outcomes["CMPH"].scores}
    failed, unsure = scores["C_2013"], scores["C_2015"]
    assert (failed.verdict.value, unsure.verdict.value) == ("not met", "too close to call")
    assert unsure.value < failed.value
    row = next(each for each in objective_lines(brief) if "Likewise" in "".join(each[:2]))
    assert row.entries[0][:2] == (f"✘ {failed.value:,.0f}\u00a0t", "in 2013")
