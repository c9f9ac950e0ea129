"""What a user would conclude from the window is what the numbers say."""

from dataclasses import replace

import pytest
from PySide6.QtWidgets import QPlainTextEdit

from guiapp.dialogs.point import PointDialog
from guiapp.dialogs.search import SearchDialog
from guiapp.panels.compare import View
from guiapp.state import edits
from simcore.procedures.indicators import Fallback
from tests.support.example import example_study


@pytest.fixture
def window(user):
    study = example_study("ices", Blim=20_000, Btrigger=28_000, FMSY=0.38)
    user.window.document.open(study, None)
    user.wait_for_results()
    return user.window


def compared(user, view):
    panel = user.show(user.window.compare)
    user.choose(panel.kind, view.value)
    user.wait_for_results()
    return panel.figure


def test_short_catches_are_told_beside_the_scores_and_raise_no_banner(user):
    window = user.window
    assert not window.banner.isVisible()
    window.scorecard.shortfalls.click()
    told = user.dialog.findChild(QPlainTextEdit).toPlainText().splitlines()
    user.dialog.reject()
    assert [each.split(": in ")[0] for each in told] == ["CMPH", "CMPint+", "CMPR"]
    assert told == [f"{each}." for each in user.evaluation.warnings]
    window.document.edit("", edits.with_run(user.study, procedures=("C=0",)))
    user.wait_for_results()
    assert not window.scorecard.shortfalls.isVisible()


def test_the_banner_speaks_first_of_the_highlighted_procedure(user):
    results = user.window.results
    failing = {
        name: replace(each, fallbacks={Fallback.FIT_FAILED: 3})
        for name, each in user.evaluation.outcomes.items()
    }
    results.evaluation = replace(user.evaluation, outcomes=failing)
    for name in ("CMPR", "CMPint+", "CMPH"):
        user.click_row(user.window.procedures.list, name)
        assert user.window.banner.text().startswith(f"{name}: 3 of ")


def test_the_robustness_grid_counts_the_verdict_that_it_marks(user, window):
    texts = [each[2] for each in compared(user, View.ROBUSTNESS).plots[0].sketch.boxes]
    assert [each for each in texts if "/" in each] == ["≈ 1/2", "✔ 2/2", "✘ 1/2"]
    risk, catch = user.study.objectives
    objectives = [
        risk,
        catch.replace(threshold=user.evaluation.outcomes["advice-rule"].scores[1].value),
    ]
    window.document.edit("both close", user.study.replace(objectives=objectives))
    user.wait_for_results()
    assert "≈ 2/2" in [each[2] for each in compared(user, View.ROBUSTNESS).plots[0].sketch.boxes]


def test_kobe_says_that_its_msy_is_not_the_agreed_one(user, window):
    for view in (View.KOBE, View.KOBE_CHANCES):
        figure = compared(user, view)
        assert "may differ from the study's reference points" in figure.caption
    assert figure.plots[0].shares == (False, True)


def test_a_distribution_with_no_spread_is_drawn(user, window):
    plots = compared(user, View.DISTRIBUTIONS).plots
    catch = next(each for each in plots if each.title.startswith("Mean catch"))
    ((line, _),) = catch.sketch.strokes
    box = line.boundingRect()
    assert (box.left(), box.center().y()) == pytest.approx(
        (0, -catch.rows.index("No catch")), abs=0.1
    )


def test_a_stock_above_the_level_is_said_to_need_no_rebuilding(user, window):
    advice = user.show(window.advice)
    user.choose(advice.kind, "Rebuilding")
    user.wait_for_results()
    assert "nothing to rebuild" in advice.figure.caption
    user.type("50000", into=advice.form.boxes["level"])
    user.wait_for_results()
    assert advice.figure.caption == ""


def test_a_tuned_multiple_is_not_given_as_an_f(user, window):
    user.click(window.editor.tune_button)
    dialog = user.dialog
    user.click(dialog.tune_button)
    user.wait_for_results()
    written, level = dialog.report.toPlainText().split(" × FMSY (F = ")
    multiple = float(written.removeprefix("Advice rule: Target F = "))
    assert float(level.partition(")")[0]) == pytest.approx(0.38 * multiple, abs=1e-3)
    dialog.reject()

    user.menu("Sweep or search")
    dialog = user.dialog
    assert isinstance(dialog, SearchDialog)
    assert dialog.ticks["target"].text() == "Target F (× FMSY)"
    dialog.reject()


def test_a_source_does_not_vouch_for_a_level_that_was_changed(user, window):
    for value, source, kept in (
        ("20000", None, "Given when the study was made"),
        ("21000", None, "Before editing: Given when the study was made"),
        ("22000", None, "Before editing: Given when the study was made"),
        ("23000", "The benchmark", "The benchmark"),
    ):
        dialog = PointDialog(window.document, user.study.reference_point("Blim"), window)
        dialog.value.setText(value)
        if source:
            dialog.source.setText(source)
        dialog.accept()
        point = user.study.reference_point("Blim")
        assert (point.value, point.source) == (float(value), kept)


def test_spawning_biomass_in_a_sentence_has_its_unit(user, window):
    stock = user.show(window.stock)
    user.choose(stock.kind, "Reference points")
    user.wait_for_results()
    assert stock.figure.caption.count(" t.") == 3
