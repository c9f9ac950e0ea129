import pandas as pd
import pytest
from python_calamine import CalamineWorkbook

import simcore
from guiapp.state.results import Status


def drawn_median(window):
    """The last line of the biomass chart is the median of the procedure in the editor."""
    path, _ = window.projections.grid.charts[1].sketch.strokes[-1]
    points = map(path.elementAt, range(path.elementCount()))
    return {round(point.x): point.y for point in points}


def test_a_scientist_ticks_models_drags_a_parameter_and_exports_the_table(user, tmp_path):
    window = user.window
    assert "pollock" in window.windowTitle()
    assert "reconstructions" in window.notice.text()
    assert all(len(chart.sketch.fills) >= 3 for chart in window.projections.grid.charts)
    at_start = drawn_median(window)

    for name in ("OM1", "OM3", "OM8", "OM17", "OM13"):
        user.tick(window.operating_models.list, name)
    user.tick(window.operating_models.list, "OM1")
    user.tick(window.operating_models.list, "OM3")
    user.tick(window.operating_models.list, "OM8")
    user.wait_for_results()
    assert window.operating_models.sets.currentText().startswith("RS-May")
    before_drag = drawn_median(window)
    assert before_drag[2021] < at_start[2021]

    followed = [before_drag[2021]]
    scales = [chart.y_range for chart in window.projections.grid.charts]
    with user.dragging(window.editor.fields["J0"].slider) as move:
        for _ in range(3):
            move(12)
            user.wait_for_results()
            followed.append(drawn_median(window)[2021])
            assert [chart.y_range for chart in window.projections.grid.charts] == scales
    assert followed == sorted(set(followed))
    target = user.study.procedure("CMPint+").parameters["J0"]
    assert target > 0.5
    assert window.editor.fields["J0"].box.text() == f"{target:g}"
    user.wait_for_results()
    assert window.results.status is Status.CURRENT

    scripted = simcore.run(
        "pollock", oms="RS-May", cmps="CMPint+", parameters={"J0": target}, replicates=40
    ).statistics.set_index("statistic")
    expected = scripted.loc["B48_2021/B48_2000"]
    assert followed[-1] == pytest.approx(expected.p50)
    assert window.scorecard.table.item(1, 0).text().endswith(f"{expected.p50:.2f}")

    user.press("Ctrl+2")
    user.choose(window.tables.interval, "95%")
    shown = f"{expected.p50:.2f} ({expected['p2.5']:.2f}; {expected['p97.5']:.2f})"
    assert window.tables.table.item(0, 1).text() == shown
    with user.answering(tmp_path / "table"):
        user.menu("Export table as CSV")
    exported = pd.read_csv(tmp_path / "table.csv", index_col=0, nrows=12)
    assert exported["CMPint+ p97.5"].tolist() == pytest.approx(
        scripted["p97.5"][exported.index].tolist(), rel=1e-5
    )
    with user.answering(tmp_path / "table 0.5"):
        user.menu("Export table as Excel")
    book = CalamineWorkbook.from_path(tmp_path / "table 0.5.xlsx")
    assert book.get_sheet_by_name("Results").to_python()[3][4] == pytest.approx(expected.p50)
    settings = book.get_sheet_by_name("Settings").to_python()
    assert ["CMPint+", "Target rule", "Target index (J0)", target, 0.39] in settings
