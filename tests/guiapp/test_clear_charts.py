"""Nothing on a chart hides anything else."""

from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPen

from guiapp.figures.figure import Figure, FigureView, Plot
from guiapp.plots.sketch import Sketch

COLOURS = [QColor(each) for each in ("#ff0000", "#00c000", "#0000ff")]
YEARS = np.arange(11.0)


@pytest.fixture
def painted(qtbot):
    def paint(sketch, y_range=(0, 10), **options):
        view = FigureView()
        qtbot.addWidget(view)
        view.resize(500, 300)
        view.show_figure(Figure("", [Plot("", sketch, (0, 10), y_range, **options)], []))
        view.show()
        qtbot.wait(10)
        return view, view.grab().toImage()

    return paint


def pixel(view, x, y):
    return view.mapFromScene(view.charts[0].view.mapViewToScene(QPointF(x, y)))


def colours_near(view, image, places, reach=1):
    return {
        image.pixelColor(at.x(), at.y() + down).name()
        for at in (pixel(view, *place) for place in places)
        for down in range(-reach, reach + 1)
    } & {each.name() for each in COLOURS}


def test_lines_that_coincide_all_show_and_only_where_they_do(painted):
    sketch = Sketch()
    for colour, later in zip(COLOURS, (5, 2, 5), strict=True):
        sketch.line(YEARS, np.where(YEARS > 5, later, 5), QPen(colour, 2))
    view, image = painted(sketch)
    early, late = ([(x, 5) for x in np.linspace(*span, 80)] for span in ((1, 4), (7, 9)))
    assert colours_near(view, image, early) == {"#ff0000", "#00c000", "#0000ff"}
    assert colours_near(view, image, late) == {"#ff0000", "#0000ff"}


def test_dots_that_coincide_all_show(painted):
    sketch = Sketch()
    for colour in COLOURS:
        sketch.dot(5, 5, colour, 4)
    assert len(colours_near(*painted(sketch), [(5, 5)], reach=9)) == 3


def test_labels_keep_clear_of_lines_and_of_each_other(painted):
    sketch = Sketch(levels=[(8, "Trigger"), (7.9, "Limit")], marks=[(1, "One"), (1.1, "Other")])
    curve = np.array([9.8, 9, 8.4, 7.5, 6, 4, 3, 2, 2, 2, 2])
    sketch.line(YEARS, curve, QPen(COLOURS[0], 2))
    view, _ = painted(sketch)
    boxes = [box for box, _, _ in view.charts[0].labels]
    assert len(boxes) == 4
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))
    along = np.linspace(0, 10, 300)
    ink = [(x, y) for x in along for y in (np.interp(x, YEARS, curve), 8, 7.9)]
    inner = [box.adjusted(1, 1, -1, -1) for box in boxes]
    assert not any(box.contains(pixel(view, *place)) for box in inner for place in ink)


def test_a_scale_of_chances_has_no_impossible_stretch(painted):
    view, _ = painted(Sketch(), (-0.3, 1.3), shares=(False, True))
    assert view.charts[0].y_range == pytest.approx((-0.04, 1.04))


def test_a_survey_of_every_third_year_has_dots_and_a_line(painted):
    sketch = Sketch()
    sketch.series(YEARS, np.where(YEARS % 3 == 0, 5.5, np.nan), QPen(COLOURS[0], 2))
    view, image = painted(sketch)
    assert [point.x() for point, _, _ in sketch.dots] == [0, 3, 6, 9]
    at = pixel(view, 4.5, 5.5)
    between = [image.pixelColor(at.x(), at.y() + down) for down in (-1, 0, 1)]
    assert any(each.red() > each.blue() + 30 for each in between)


def test_no_other_level_comes_between_a_label_and_its_own(painted):
    sketch = Sketch(levels=[(5, "Trigger"), (4.6, "Limit")])
    along = np.linspace(0, 10, 41)
    sketch.line(along, np.where(np.arange(41) % 2, 5.1, 10), QPen(COLOURS[0], 2))
    view, _ = painted(sketch)
    heights = {text.split()[2]: box.center().y() for box, text, _ in view.charts[0].labels}
    assert heights["Trigger:"] < pixel(view, 5, 4.6).y()
    assert heights["Limit:"] > pixel(view, 5, 5).y()
