import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QLocale
from PySide6.QtTest import QTest

from guiapp.panels.model_inputs import ModelInputsDialog
from guiapp.panels.operating_models import WEIGHT
from guiapp.widgets.text import exact, parse_number
from simcore.formats.notes import evaluation_notes


@pytest.mark.parametrize(
    ("parameter", "typed", "message"),
    [
        ("J0", "-0.2", "Target index must be at least 0. It is still 0.39."),
        ("a", "lots", "must be a number"),
        ("b", "", "must be a number"),
        ("c", "nan", "must be a number"),
        ("max_decrease", "120", "must be at most 100"),
    ],
)
def test_an_impossible_value_is_refused_at_its_field(user, parameter, typed, message):
    field, before = user.window.editor.fields[parameter], user.study
    user.type(typed, into=field.box)
    assert field.message.isVisible()
    assert message in field.message.text()
    assert user.study is before
    user.press("Esc")
    assert not field.message.isVisible()
    assert float(field.box.text()) == before.procedure("CMPint+").parameters[parameter]


def test_impossible_replicates_are_refused(user):
    for typed in ("0", "2.5", "1e9"):
        user.type(typed, into=user.window.run_bar.replicates)
        assert user.window.run_bar.message.isVisible()
        assert "whole number from 1 to 100,000" in user.window.run_bar.message.text()
    assert user.study.run.replicates == 40


@pytest.mark.parametrize(
    ("locale", "typed", "value"),
    [
        ("en", "0,4", 0.4),
        ("en", "0,400", 0.4),
        ("en", "6,000", 6000),
        ("en", " 2e5 ", 200_000),
        ("en", "1,2,3", None),
        ("fr", "6 000,5", 6000.5),
        ("fr", "6,000", 6),
        ("de", "6.000", 6000),
        ("de", "0.39", 0.39),
    ],
)
def test_typed_numbers(locale, typed, value):
    usual = QLocale()
    QLocale.setDefault(QLocale(locale))
    try:
        assert parse_number(typed) == value
    finally:
        QLocale.setDefault(usual)


@given(st.floats(-1e12, 1e12, allow_subnormal=False))
def test_a_shown_number_reads_back(value):
    assert parse_number(exact(value)) == pytest.approx(value, rel=1e-11)


def test_a_drag_is_one_step_of_undo(user):
    start, field = user.study, user.window.editor.fields["a"]
    for _ in range(2):
        with user.dragging(field.slider) as move:
            for _ in range(4):
                move(5)
    dragged = user.study
    assert user.window.isWindowModified()
    user.press("Ctrl+Z")
    assert start != user.study != dragged
    user.press("Ctrl+Z")
    assert user.study == start
    assert field.box.text() == "6000"
    assert not user.window.isWindowModified()
    user.menu("Redo")
    user.menu("Redo")
    assert user.study == dragged


def test_a_typed_value_beyond_the_slider_is_kept_exactly(user):
    user.type("123456.789", into=user.window.editor.fields["a"].box)
    assert user.study.procedure("CMPint+").parameters["a"] == 123456.789


def test_switching_off_a_limit_can_break_the_stability_objective(user):
    assert user.window.scorecard.table.item(1, 7).text().startswith("✔")
    switch = user.window.editor.fields["max_increase"].switch
    switch.click()
    user.wait_for_results()
    assert user.window.scorecard.table.item(1, 7).text().startswith("✘")
    switch.click()
    assert not user.study.procedure("CMPint+").edited


def test_copy_rename_reset_and_delete(user):
    window, start = user.window, user.study
    user.click_row(window.procedures.list, "CMPD")
    user.press("Ctrl+D")
    assert window.editor.name.text() == "CMPD (2)"
    user.press("F2")
    user.type("<b>A&B</b>")
    user.type("7000", into=window.editor.fields["a"].box)
    user.wait_for_results()
    mine = user.study.procedure("<b>A&B</b>")
    assert mine.colour not in {procedure.colour for procedure in start.procedures}
    assert user.study.procedure("CMPD") == start.procedure("CMPD")
    assert window.scorecard.table.verticalHeaderItem(0).text() == "<b>A&B</b>"
    assert "<b>A&B</b> (edited)" in [entry.text for entry in window.projections.legend.entries]
    assert "&lt;b&gt;" in window.procedures.list.currentItem().toolTip(0)

    user.menu("Reset procedure")
    assert window.editor.fields["a"].box.text() == "6000"
    user.menu("Delete procedure")
    assert user.study == start
    user.menu("Undo")
    assert window.editor.name.text() == "<b>A&B</b>"


@pytest.mark.parametrize(("name", "message"), [("CMPR", "more than one"), ("  ", "blank")])
def test_a_bad_name_is_refused(user, name, message):
    user.menu("Rename procedure")
    user.type(name)
    assert message in user.window.procedures.message.text()
    assert user.window.procedures.list.currentItem().text(0) == "CMPint+"


def test_the_form_follows_the_rule_and_an_edit_ticks_the_procedure(user):
    user.click_row(user.window.procedures.list, "C=0")
    assert "J0" not in user.window.editor.fields
    user.type("3000", into=user.window.editor.fields["catch"].box)
    user.wait_for_results()
    assert user.window.scorecard.table.item(0, 2).text() == "✘ 3,000"


def test_sets_stress_and_weights(user):
    panel = user.window.operating_models
    user.choose(panel.stresses, "Poor recruitment")
    assert panel.sets.currentText().startswith("Rob3-RS")
    user.choose(panel.sets, "RS-May")
    assert panel.stresses.currentText() == "None"

    user.click_row(panel.list, "OM3", WEIGHT)
    user.type("5")
    assert user.study.run.selection.pooled["OM3"] == 0.5
    assert panel.sets.currentIndex() == -1
    user.click_row(panel.list, "OM3", WEIGHT)
    user.type("-1")
    assert "must be a number from 0" in panel.message.text()
    assert panel.list.topLevelItem(2).text(WEIGHT) == "5"


def test_a_models_assumptions_and_inputs_are_on_view(user):
    panel = user.window.operating_models
    user.click_row(panel.list, "OM8", 1)
    assert "0.579" in panel.description.text()
    panel.inputs_button.click()
    dialog = panel.findChild(ModelInputsDialog)
    statuses = {dialog.table.item(row, 1).text() for row in range(dialog.table.rowCount())}
    assert statuses == {"Published", "Assumed", "Calibrated", "Derived"}
    dialog.close()


def test_a_copy_takes_what_is_being_typed_and_says_where_it_came_from(user):
    box = user.window.editor.fields["J0"].box
    box.setFocus()
    box.selectAll()
    QTest.keyClicks(box, "0.55")
    user.press("Ctrl+D")
    user.menu("Tick only this")
    user.wait_for_results()
    notes = " ".join(evaluation_notes(user.evaluation))
    assert "CMPint+ (2) is a copy of CMPint+. CMPint+ (2) was edited: " in notes
    assert "was edited: Target index from 0.39 to 0.55" in notes


def test_undo_in_mid_drag_puts_the_slider_back(user):
    slider = user.window.editor.fields["J0"].slider
    start = slider.value()
    with user.dragging(slider) as move:
        move(30)
        user.press("Ctrl+Z")
    assert slider.value() == start
