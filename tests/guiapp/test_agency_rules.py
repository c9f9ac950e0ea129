"""From files to an agency's rule, and the gallery of new procedures."""

import io

import numpy as np
import pandas as pd
import pytest

from simcore.presets.gallery import GROUPS
from tests.support import r_files, toy
from tests.support.example import example_study


def go_on(user, wizard):
    user.click(wizard.next_button)
    user.wait_for_results()
    assert wizard.task_bar.problem.text() == ""


def tuned_table(user, wizard, folder, **typed):
    """Go from the wizard's files to an exported table, and return the tuned multiple of FMSY."""
    go_on(user, wizard)
    go_on(user, wizard)
    asked = wizard.settle.management
    user.choose(asked.framework, "ICES, with")
    assert [name for name, line in asked.points.items() if line.isVisible()] == [
        "Blim",
        "Btrigger",
        "FMSY",
    ]
    for name, text in typed.items():
        user.qtbot.keyClicks({**asked.points, "ages": asked.ages}[name], text)
    go_on(user, wizard)
    assert "Given when the study was made" in wizard.account.toPlainText()
    user.click(wizard.next_button)
    user.wait_for_results()
    assert user.study.fbar == (3, 6)
    assert worst_year(user.study, typed["Blim"]) > 0.05

    user.click(user.window.editor.tune_button)
    tuning = user.dialog
    user.click(tuning.tune_button)
    user.wait_for_results()
    user.click(tuning.ok_button)
    user.wait_for_results()
    with user.answering(folder / "table.csv"):
        user.menu("Export table as CSV")
    text = (folder / "table.csv").read_text("utf-8-sig")
    table = pd.read_csv(io.StringIO(text.split("\n\n")[0])).set_index("statistic")
    risk = table.filter(regex="^advice-rule.* value$").loc["risk3"].item()
    assert 0 < risk < 0.05
    assert risk == pytest.approx(worst_year(user.study, typed["Blim"]))
    return user.study.procedure("advice-rule").parameters["target"]


def worst_year(study, limit):
    ssb = toy.project(study, replicates=study.run.replicates, logged=False).projected["SSB"]
    return np.mean(ssb < float(limit), axis=2).max()


def test_from_a_sam_fit_to_an_ices_rule_tuned_to_risk_3(user, tmp_path):
    user.menu("New study")
    wizard = user.dialog
    with user.answering(r_files.write_sam_fit(tmp_path / "fit.RData")):
        user.click(wizard.files.buttons["files"])
    assert 0 < tuned_table(user, wizard, tmp_path, Blim="3500", Btrigger="4900", FMSY="0.55") < 1


def test_the_tutorial(user, tmp_path):
    user.menu("New study")
    wizard = user.dialog
    user.click(wizard.files.buttons["example"])
    typed = {"Blim": "20000", "Btrigger": "28000", "FMSY": "0.38", "ages": "3-6"}
    assert tuned_table(user, wizard, tmp_path, **typed) == pytest.approx(0.675, abs=0.005)


def test_a_rule_is_found_in_the_gallery_added_and_undone(user):
    study = example_study("ices", Blim=15_000)
    user.window.document.open(study.replace(run=study.run.replace(replicates=10)), None)
    before = user.study
    user.click(user.window.procedures.new_button)
    gallery = user.dialog
    user.wait_for_results()
    groups = map(gallery.list.topLevelItem, range(gallery.list.topLevelItemCount()))
    assert [each.childCount() for each in groups] == list(map(len, GROUPS.values()))

    for words, reason in (("fox smoothed", "does not sample the ages"), ("zzz", "")):
        gallery.search.setText(words)
        assert reason in gallery.obstacle.text()
        assert not gallery.ok_button.isEnabled()
    gallery.search.setText("nafo")
    assert "Blim = 15,000 t. Given" in gallery.uses.text()
    assert "(0.85 × FMSY): will be derived from the model, and is not agreed" in gallery.uses.text()
    assert "Check the reference points against NAFO" in gallery.check.text()
    assert [name for _, name in gallery.view.plots[0].sketch.marks] == ["Blim", "Btrigger"]
    user.click(gallery.ok_button)
    user.wait_for_results()

    assert user.window.document.procedure.name == "NAFO leaf"
    assert "NAFO leaf" in user.evaluation.outcomes
    assert user.study.reference_points[:-1] == before.reference_points
    user.menu("Undo")
    assert user.study == before
