import io

import pytest
from PySide6.QtGui import QImage
from python_calamine import CalamineWorkbook

from guiapp.panels.grid_chooser import GridChooser
from guiapp.state.results import Status
from simcore.formats.table_export import table_workbook


def open_bundled(user, title):
    menu = user.window.files.bundled_menu
    menu.aboutToShow.emit()
    next(action for action in menu.actions() if action.text() == title).trigger()
    user.type("10", into=user.window.run_bar.replicates)
    user.wait_for_results()


@pytest.mark.parametrize("title", ["Greenland halibut", "Southern bluefin tuna", "Pacific halibut"])
def test_a_bundled_study_works_in_every_view(user, title):
    window = user.window
    open_bundled(user, title)
    assert window.results.status is Status.CURRENT
    assert window.scorecard.table.columnCount() == len(user.study.objectives)
    assert all(chart.sketch.fills for chart in window.projections.grid.charts)
    for action in window.projections.quantity_actions.values():
        action.setChecked(True)
    window.projections.worms.click()
    for scale in range(window.projections.scale.count()):
        user.choose(window.projections.scale, window.projections.scale.itemText(scale))
        assert not QImage.fromData(window.projections.picture(user.evaluation).png()).isNull()

    for procedure in {each.rule: each for each in user.study.procedures}.values():
        user.click_row(window.procedures.list, procedure.name)
        assert set(procedure.parameters) <= set(window.editor.fields)
        assert window.editor.rule_plot.chart.sketch.strokes
        for parameter in procedure.family.parameters[:1]:
            before = window.editor.rule_plot.chart.sketch.strokes[-1][0]
            with user.dragging(window.editor.fields[parameter.name].slider) as move:
                move(-15)
            assert window.editor.rule_plot.chart.sketch.strokes[-1][0] != before
    user.wait_for_results()
    assert window.results.status is Status.CURRENT

    user.press("Ctrl+2")
    user.choose(window.tables.group, "All statistics")
    window.tables.differences.click()
    table = window.tables.result_table(user.evaluation)
    assert window.tables.table.rowCount() == len(table.rows) >= len(user.study.statistics)
    sheet = CalamineWorkbook.from_filelike(io.BytesIO(table_workbook(table))).get_sheet_by_name(
        "Results"
    )
    assert sheet.to_python()[3][1] == pytest.approx(table.rows[0].cells[0].centre)
    assert window.minimumSizeHint().width() <= 1366


def test_procedures_are_chosen_by_factor(user):
    open_bundled(user, "Southern bluefin tuna")
    user.menu("Choose by factor")
    dialog = user.window.findChild(GridChooser)
    for key in (
        *(("Candidates", "rule", level) for level in "234"),
        ("Candidates", "schedule", "b2500"),
        ("Candidates", "schedule", "b5000"),
        ("Candidates", "schedule", "e5000"),
        ("References", "rule", "ZERO"),
    ):
        dialog.boxes[key].click()
    assert dialog.count.text().endswith("5")
    dialog.accept()
    user.wait_for_results()
    assert list(user.evaluation.outcomes) == [
        "CMP_3_2b",
        "CMP_3_2e5000",
        "CMP_4_2b",
        "CMP_4_2e5000",
        "ZERO_b",
    ]
    assert user.window.editor.name.text() == "CMP_3_2b"


def test_a_year_must_be_whole_and_moves_the_schedule(user):
    open_bundled(user, "Southern bluefin tuna")
    field = user.window.editor.fields["first_year"]
    field.parent().parent().header.click()
    user.type("2010.5", into=field.box)
    assert "whole number" in field.message.text()
    user.type("2012", into=field.box)
    user.wait_for_results()
    tacs = user.evaluation.outcomes["CMP_2_2b"].envelopes["TAC", None].summaries[:, -1]
    assert tacs[user.study.years.index(2011)] == 15_000 > tacs[user.study.years.index(2012)]
