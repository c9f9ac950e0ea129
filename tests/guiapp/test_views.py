from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QGuiApplication, QImage, QPalette
from PySide6.QtTest import QTest

from guiapp.widgets import theme
from simcore.performance.summaries import MEDIAN


def test_the_window_fits_a_small_laptop_with_every_procedure(user):
    user.menu("Tick all procedures")
    user.choose(user.window.projections.arrangement, "Side by side")
    user.wait_for_results()
    size = user.window.minimumSizeHint()
    assert size.width() <= 1366
    assert size.height() <= 700


def test_every_quantity_is_drawn_for_every_scale(user):
    view = user.window.projections
    for action in view.quantity_actions.values():
        if not action.isChecked():
            action.trigger()
    titles = {chart.title.text for chart in view.grid.charts}
    assert {"TAC change (%)", "Spawning biomass / 2000", "Survey index (kg per tow)"} < titles
    user.choose(view.scale, "Biomass in t")
    assert "Spawning biomass (t)" in {chart.title.text for chart in view.grid.charts}
    assert all(chart.sketch.fills for chart in view.grid.charts)


def test_the_projection_joins_the_history(user):
    strokes = user.window.projections.grid.charts[1].sketch.strokes
    history, median = strokes[0][0], strokes[-1][0]
    assert history.pointAtPercent(1) == median.pointAtPercent(0)
    assert median.elementAt(0).x == 2009


def test_worms_reference_lines_and_arrangements(user):
    view = user.window.projections
    catch = view.grid.charts[0]
    assert (len(catch.sketch.strokes), len(catch.sketch.fills)) == (4, 3)
    assert [level for level, _ in catch.sketch.levels] == [4000]
    view.worms.click()
    view.reference_lines.click()
    assert (len(catch.sketch.strokes), catch.sketch.levels) == (14, [])
    user.choose(view.arrangement, "All bands")
    assert len(catch.sketch.fills) == 9
    user.choose(view.arrangement, "Side by side")
    assert len(view.grid.charts) == 12
    assert len({chart.y_range for chart in view.grid.charts[:3]}) == 1
    assert (view.grid.charts[2].title.text, view.grid.charts[2].subtitle.text) == (
        "CMPR",
        "Catch (t)",
    )


def test_hovering_reads_out_the_year(user):
    grid = user.window.projections.grid

    def hover(year):
        point = grid.mapFromScene(grid.charts[0].view.mapViewToScene(QPointF(year, 8000)))
        QTest.mouseMove(grid.viewport(), point)
        user.qtbot.waitUntil(lambda: str(round(year)) in grid.readout.text())
        return grid.readout.text()

    median = user.evaluation.outcomes["CMPR"].envelopes["catch", None].summaries[34, MEDIAN]
    assert f"CMPR: {median:,.0f};  50%" in hover(2016.2)
    assert grid.readout.isVisible()


def test_tables_by_model_with_differences_and_on_the_clipboard(user):
    view = user.window.tables
    user.press("Ctrl+2")
    assert (view.table.rowCount(), view.table.columnCount()) == (12, 3)
    view.differences.click()
    assert view.table.item(0, 1).text().endswith("\n0%")
    user.choose(view.columns, "CMPR, model by model")
    user.choose(view.group, "Biomass and catch to 2031")
    assert (view.table.rowCount(), view.table.columnCount()) == (29, 6)
    user.press("Ctrl+Shift+C")
    header, first, *_ = (
        line.split("\t") for line in QGuiApplication.clipboard().text().split("\n")
    )
    assert header[2:6] == [
        "OM1 median",
        "OM1 25th percentile",
        "OM1 75th percentile",
        "OM1 % from OM1",
    ]
    assert view.table.item(0, 0).text().startswith(f"{float(first[2]):.2f} (")


def test_plots_export_as_png_and_svg_even_from_the_other_tab(user, tmp_path):
    user.press("Ctrl+2")
    user.choose(user.window.projections.arrangement, "All bands")
    for name in ("plots.png", "plots.svg"):
        with user.answering(tmp_path / name):
            user.menu("Export plots")
    assert user.window.projections.isVisible()
    image = QImage(str(tmp_path / "plots.png"))
    assert image.width() == 2 * user.window.projections.grid.width()
    colours = {image.pixelColor(image.width() * 2 // 5, y).name() for y in range(image.height())}
    assert theme.procedure_colour(0).name() in colours
    words = " ".join(ElementTree.parse(tmp_path / "plots.svg").getroot().itertext())
    for text in ("Catch (t)", "CMPint+", "2020", "reconstructions"):
        assert text in words


@pytest.fixture
def dark(qapp):
    usual = qapp.palette()
    yield lambda: qapp.setPalette(QPalette(QColor("#303030")))
    qapp.setPalette(usual)


def test_the_plots_follow_a_change_of_theme(user, dark):
    def lightness():
        return user.window.projections.grid.grab().toImage().pixelColor(1, 1).lightnessF()

    assert lightness() > 0.9
    dark()
    user.qtbot.waitUntil(lambda: lightness() < 0.3)
