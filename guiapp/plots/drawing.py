"""The item that paints a sketch."""

from collections.abc import Iterator

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTransform

from guiapp.plots.label_places import LabelPlaces
from guiapp.plots.shared_lines import Line, paint_stripes
from guiapp.plots.sketch import Range, Sketch, Threshold
from guiapp.study_widgets.values import level_text
from guiapp.widgets import theme
from simcore.arrays import Floats

_LARGE_DOT, _RING = 3.5, 2
Label = tuple[QRectF, str, QColor]


def _mapped(to_pixels: QTransform, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    return to_pixels.m11() * x + to_pixels.dx(), to_pixels.m22() * y + to_pixels.dy()


class Drawing(pg.GraphicsObject):  # type: ignore[misc]
    """Paints a sketch in pixel coordinates, so that an SVG needs no non-scaling strokes."""

    def __init__(self, font: QFont) -> None:
        super().__init__()
        self._font = font
        self.sketch, self.grid = Sketch(), list[float]()
        self.cursor_at: float | None = None
        self.y_is_share = False
        self.labels: list[Label] = []
        """As they were last painted."""
        self.holds_labels = False
        """In a drag they stay where they are, and do not dodge the lines that move."""
        self._labelled: object = None
        self._bounds = QRectF()

    def set_bounds(self, x: Range, y: Range) -> None:
        self.prepareGeometryChange()
        self._bounds = QRectF(QPointF(x[0], y[0]), QPointF(x[1], y[1]))

    def boundingRect(self) -> QRectF:
        return self._bounds

    def paint(self, painter: QPainter, *_options: object) -> None:
        to_pixels = QTransform(painter.worldTransform())
        area = to_pixels.mapRect(self._bounds)
        painter.save()
        painter.resetTransform()

        def across(y: float, pen: QPen) -> None:
            pixel = to_pixels.map(QPointF(self._bounds.left(), y)).y()
            painter.setPen(pen)
            painter.drawLine(QPointF(area.left(), pixel), QPointF(area.right(), pixel))

        def down(x: float, pen: QPen) -> None:
            pixel = to_pixels.map(QPointF(x, self._bounds.top())).x()
            painter.setPen(pen)
            painter.drawLine(QPointF(pixel, area.top()), QPointF(pixel, area.bottom()))

        for box, colour, text in self.sketch.boxes:
            painter.fillRect(
                to_pixels.mapRect(box).adjusted(0, 0, *[-1 if text else 0.5] * 2), colour
            )
        for along, inner, outer, colour in self.sketch.zones:
            first, second = np.clip([inner, outer], self._bounds.top(), self._bounds.bottom())
            outline = pg.arrayToQPath(np.r_[along, along[::-1]], np.r_[first, second[::-1]])
            painter.fillPath(to_pixels.map(outline), colour)
        for y in self.grid:
            across(y, QPen(theme.ink(0.08), 1))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for path, colour in self.sketch.fills:
            painter.fillPath(to_pixels.map(path), colour)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)

        font = QFont(self._font)
        font.setPointSizeF(font.pointSizeF() * 0.88)
        painter.setFont(font)
        dashed = QPen(theme.ink(0.6), 1, Qt.PenStyle.DashLine)
        for y, _ in self.sketch.levels:
            across(y, dashed)
        for line in self.sketch.thresholds:
            path = to_pixels.map(pg.arrayToQPath(line.x, line.y, connect="finite"))
            painter.strokePath(path, QPen(line.colour, 1, Qt.PenStyle.DashLine))
        for x, _ in self.sketch.marks:
            down(x, QPen(theme.ink(0.5), 1, Qt.PenStyle.DotLine))
        if self.cursor_at is not None:
            down(self.cursor_at, QPen(theme.ink(0.7), 1))

        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for path, pen in self.sketch.strokes:
            painter.strokePath(to_pixels.map(path), pen)
        lines = [Line(*_mapped(to_pixels, x, y), pen) for x, y, pen in self.sketch.lines]
        paint_stripes(painter, lines)
        self._paint_dots_and_text(painter, to_pixels)
        sketch = self.sketch
        keys = [each.key for each in sketch.thresholds]
        labelled = to_pixels, sketch.levels, sketch.marks, sketch.names, keys
        if not (self.holds_labels and labelled == self._labelled):
            self.labels = list(self._placed_labels(QFontMetricsF(font), to_pixels, lines))
        self._labelled = labelled
        for box, text, colour in self.labels:
            painter.setPen(colour)
            painter.fillRect(box.adjusted(0, 2, 0, -2), theme.translucent(theme.background(), 0.6))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)
        painter.restore()

    def _placed_labels(
        self, metrics: QFontMetricsF, to_pixels: QTransform, lines: list[Line]
    ) -> Iterator[Label]:
        sketch, area, grey = self.sketch, to_pixels.mapRect(self._bounds), theme.ink(0.75)
        marks = [(to_pixels.map(QPointF(x, 0)).x(), text) for x, text in sketch.marks]
        ends = np.array([self._bounds.left(), self._bounds.right()])
        levels = [
            Threshold(ends, np.full(2, y), f"{text}: {level_text(y, self.y_is_share)}", grey)
            for y, text in sketch.levels
        ]
        levels = [
            Threshold(*_mapped(to_pixels, x, y), key, colour)
            for x, y, key, colour in (*levels, *sketch.thresholds)
        ]
        if not (levels or sketch.names or any(text for _, text in marks)):
            return
        crossed = [(each.x, each.y) for each in lines] + [(each.x, each.y) for each in levels]
        crossed += [(np.full(2, x), np.array([area.top(), area.bottom()])) for x, _ in marks]
        places = LabelPlaces(area, metrics.height(), crossed)
        for point, _, radius in sketch.dots:
            if radius >= _LARGE_DOT:
                centre = to_pixels.map(point)
                places.keep_clear(centre.x(), centre.y(), radius + 1)

        def fitting(text: str, room: float) -> tuple[str, float]:
            text = metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, room)
            return text, metrics.horizontalAdvance(text) + 2

        for x, y, key, colour in sorted(levels, key=lambda each: -each.y[-1]):
            text, width = fitting(f"- - {key}", area.width() - 10)
            others = [(each.x, each.y) for each in levels if each.y is not y]
            if box := places.by_level(x, y, width, others):
                yield box, text, colour
        for pixel, name in marks:
            text, width = fitting(name, area.width() - 10)
            if text and (box := places.by_mark(pixel, width)):
                yield box, text, grey
        for across, up, name in sketch.names:
            (text, width), at = fitting(name, area.width() / 2), to_pixels.map(QPointF(across, up))
            if box := places.by_dot(at.x(), at.y(), width):
                yield box, text, theme.ink()

    def _paint_dots_and_text(self, painter: QPainter, to_pixels: QTransform) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        dots, piled = [], dict[tuple[int, int, float], set[int]]()
        for point, colour, radius in reversed(self.sketch.dots):
            if self._bounds.contains(point):
                at = to_pixels.map(point)
                # A dot under another of its size shows as a ring around it.
                pile = piled.setdefault((round(at.x()), round(at.y()), radius), set())
                pile.add(colour.rgb())
                rings = (len(pile) - 1) * (radius >= _LARGE_DOT)
                dots.append((at, colour, radius + _RING * rings))
        for at, colour, radius in reversed(dots):
            painter.setBrush(colour)
            painter.drawEllipse(at, radius, radius)
        painter.setPen(theme.ink())
        centred = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        for box, _, text in self.sketch.boxes:
            painter.drawText(to_pixels.mapRect(box).adjusted(2, 0, -2, 0), centred, text)
        area, align = to_pixels.mapRect(self._bounds), Qt.AlignmentFlag
        for x, y, text, side in self.sketch.texts:
            point = to_pixels.map(QPointF(x, y))
            left, right = (
                point.x() if side > 0 else area.left(),
                point.x() if side < 0 else area.right(),
            )
            across = (align.AlignRight, align.AlignHCenter, align.AlignLeft)[side + 1]
            room = QRectF(left, point.y() - 50, right - left, 100)
            painter.drawText(room, across | align.AlignVCenter | Qt.TextFlag.TextWordWrap, text)
