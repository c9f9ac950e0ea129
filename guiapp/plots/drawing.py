"""The item that paints a sketch."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QPen, QTransform

from guiapp.plots.sketch import Range, Sketch
from guiapp.widgets import theme
from guiapp.widgets.text import level_text


class Drawing(pg.GraphicsObject):  # type: ignore[misc]
    """Paints a sketch in pixel coordinates, so that an SVG needs no non-scaling strokes."""

    def __init__(self, font: QFont) -> None:
        super().__init__()
        self._font = font
        self.sketch, self.grid = Sketch(), list[float]()
        self.cursor_at: float | None = None
        self.y_is_share = False
        self._bounds = QRectF()

    def set_bounds(self, x: Range, y: Range) -> None:
        self.prepareGeometryChange()
        self._bounds = QRectF(QPointF(x[0], y[0]), QPointF(x[1], y[1]))

    def boundingRect(self) -> QRectF:
        return self._bounds

    def paint(self, painter: QPainter, *_options: object) -> None:
        to_pixels = painter.worldTransform()
        area = to_pixels.mapRect(self._bounds)
        painter.save()
        painter.resetTransform()

        def across(y: float, pen: QPen) -> float:
            pixel = to_pixels.map(QPointF(self._bounds.left(), y)).y()
            painter.setPen(pen)
            painter.drawLine(QPointF(area.left(), pixel), QPointF(area.right(), pixel))
            return pixel

        def down(x: float, pen: QPen) -> float:
            pixel = to_pixels.map(QPointF(x, self._bounds.top())).x()
            painter.setPen(pen)
            painter.drawLine(QPointF(pixel, area.top()), QPointF(pixel, area.bottom()))
            return pixel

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
        metrics, grey = QFontMetricsF(font), theme.ink(0.75)
        keys = [
            (y, f"{text}: {level_text(y, self.y_is_share)}", grey) for y, text in self.sketch.levels
        ]
        for y, _ in self.sketch.levels:
            across(y, dashed)
        for line in self.sketch.thresholds:
            path = to_pixels.map(pg.arrayToQPath(line.x, line.y, connect="finite"))
            painter.strokePath(path, QPen(line.colour, 1, Qt.PenStyle.DashLine))
            keys.append((line.y[-1], line.key, line.colour))
        labels = []
        # The key goes in the corner, because a label on its line would hide the data there.
        for place, (_, key, colour) in enumerate(sorted(keys, key=lambda each: -each[0]), start=1):
            corner = QPointF(area.left() + 5, area.top() + place * metrics.height() - 3)
            text = metrics.elidedText(f"- - {key}", Qt.TextElideMode.ElideMiddle, area.width() - 8)
            labels.append((corner, text, colour))
        for place, (x, text) in enumerate(self.sketch.marks, start=len(keys) + 1):
            pixel = down(x, QPen(theme.ink(0.5), 1, Qt.PenStyle.DotLine))
            left = min(pixel + 4, area.right() - metrics.horizontalAdvance(text))
            labels.append((QPointF(left, area.top() + place * metrics.height() - 3), text, grey))
        if self.cursor_at is not None:
            down(self.cursor_at, QPen(theme.ink(0.7), 1))

        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for path, pen in self.sketch.strokes:
            painter.strokePath(to_pixels.map(path), pen)
        self._paint_dots_and_text(painter, to_pixels)
        self._paint_names(painter, to_pixels)
        for corner, text, colour in labels:
            if text:
                painter.setPen(colour)
                box = QFontMetricsF(font).tightBoundingRect(text).translated(corner)
                painter.fillRect(
                    box.adjusted(-2, -1, 2, 1), theme.translucent(theme.background(), 0.75)
                )
                painter.drawText(corner, text)
        painter.restore()

    def _paint_dots_and_text(self, painter: QPainter, to_pixels: QTransform) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        for point, colour, radius in self.sketch.dots:
            if self._bounds.contains(point):
                painter.setBrush(colour)
                painter.drawEllipse(to_pixels.map(point), radius, radius)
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

    def _paint_names(self, painter: QPainter, to_pixels: QTransform) -> None:
        area, metrics = to_pixels.mapRect(self._bounds), QFontMetricsF(painter.font())
        points = [to_pixels.map(QPointF(x, y)) for x, y, _ in self.sketch.names]
        taken = [QRectF(point.x() - 8, point.y() - 8, 16, 16) for point in points]
        for point, (_, _, name) in zip(points, self.sketch.names, strict=True):
            text = metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, area.width() / 2)
            width, height = metrics.horizontalAdvance(text) + 2, metrics.height()
            sides = [(13, -height / 2), (-13 - width, -height / 2)]
            above_or_below = [
                (-share * width, y) for y in (-10 - height, 10) for share in (0.5, 0, 1)
            ]
            on_a_curve = self.sketch.dots_on_a_curve
            for across, down in (
                [*above_or_below[::-1], *sides] if on_a_curve else [*sides, *above_or_below]
            ):
                box = QRectF(point.x() + across, point.y() + down, width, height)
                if area.contains(box) and not any(map(box.intersects, taken)):
                    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
                    taken.append(box)
                    break
