"""What each view shows when it is opened."""

import re

import pytest

from guiapp.panels.figure_panel import FigurePanel
from guiapp.state import edits
from simcore.study.labels import weight_unit
from tests.support import tour
from tests.support.example import example_study

RAW = re.compile(r"[^\W_]+_\w+|\bF01\b|\bFbar\b|beverton-holt|advice-rule|^survey( in \d|$)|× x$")


def raw_names(widget, study):
    """A name that the study gives to a procedure or a model is the user's own."""
    own = sorted((each.name for each in (*study.procedures, *study.operating_models)), key=len)
    found = set()
    for text in tour.visible_texts(widget):
        rest = text
        for name in reversed(own):
            rest = rest.replace(name, "…")
        found |= {text} if RAW.search(rest) else set()
    return found


def opened(user, study):
    study = edits.with_run(study, replicates=4, procedures=study.run.procedures[:2])
    user.window.document.open(study, None)
    user.wait_for_results()
    return study


@pytest.mark.parametrize("name", ["imported", "pacific"])
def test_no_view_is_blank_or_shows_a_raw_name(user, request, name):
    window, imported = user.window, name == "imported"
    study = example_study("ices", Blim=20000) if imported else request.getfixturevalue(name)
    study = opened(user, study)
    slow = tour.FURTHER_RUNS if not imported else ()
    for view in tour.views(user, slow):
        tab = window.tabs.currentWidget()
        assert raw_names(window, study) == set(), view
        # A real assessment is slow, and so waits for its button.
        if isinstance(tab, FigurePanel) and not window.compare.assessment.run_button.isVisible():
            # Rebuilding needs a level, and says so in a study that has none.
            assert tab.figure or (not imported and tab.task_bar.problem.text()), view
    assert user.study == study
    for dialog in tour.dialogs(user):
        # That one dialog teaches the names that a formula is written in.
        if dialog.windowTitle() != "Rule from a formula":
            assert raw_names(dialog, study) == set(), dialog.windowTitle()


def test_advice_opens_on_the_record_and_its_working_has_labels(user):
    study = opened(user, example_study("ices", Blim=20000))
    user.window.document.select_procedure("Slope")
    panel = user.show(user.window.advice)
    user.choose(panel.kind, "Annual advice")
    panel.annual.values.put("I_survey", 2025, 50)
    catch = study.observations.series("catch", [2024])[0]
    assert ["catch", 2024, catch, None] in panel.figure.data
    assert [row[3] for row in panel.figure.data if row[:2] == ["I_survey", 2025]] == [50]
    assert not panel.keep_button.isVisible()

    panel.annual.values.put("mean_age_catch", 2025, 4)
    user.type("9000", into=panel.annual.last_tac)
    user.wait_for_results()
    assert "Index “survey” in 2025" in tour.visible_texts(panel)
    assert raw_names(panel, study) == set()
    user.click(panel.keep_button)
    user.choose(panel.kind, "Advice as given")
    assert raw_names(panel, study) == set()


def test_what_if_invents_no_value_for_a_survey_that_has_none(user, greenland):
    opened(user, greenland)
    panel = user.show(user.window.what_if)
    filled = {
        panel.values.names[row] for (row, _), entry in panel.values.entries().cells.items() if entry
    }
    assert len(filled) == 2
    assert panel.figure.caption.endswith("until you type values: EU summer survey.")


def test_the_weight_of_a_fish_follows_the_studys_units(pollock, pacific):
    assert (weight_unit(pollock), weight_unit(pacific)) == ("kg", "Mlb / millions")
