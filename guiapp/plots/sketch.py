"""What a chart draws."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import (
    QColor,
    QPainterPath,
    QPen,
)

from guiapp.plots.shared_lines import Line
from guiapp.widgets import theme
from simcore.arrays import Floats

Range = tuple[float, float]
_SPARSE_DOT = 2.8


class Threshold(NamedTuple):
    """A dashed line of its own colour, with its label."""

    x: Floats
    y: Floats
    key: str
    colour: QColor


@dataclass
class Sketch:
    """What to draw, in data coordinates and in order."""

    strokes: list[tuple[QPainterPath, QPen]] = field(default_factory=list)
    fills: list[tuple[QPainterPath, QColor]] = field(default_factory=list)
    levels: list[tuple[float, str]] = field(default_factory=list)
    """Labelled horizontal lines."""
    thresholds: list[Threshold] = field(default_factory=list)
    zones: list[tuple[Floats, Floats, Floats, QColor]] = field(default_factory=list)
    """Grounds between two lines, as x, y and y. One may be infinite."""
    marks: list[tuple[float, str]] = field(default_factory=list)
    """Labelled vertical lines."""
    boxes: list[tuple[QRectF, QColor, str]] = field(default_factory=list)
    """Grounds, each with any text at its centre."""
    dots: list[tuple[QPointF, QColor, float]] = field(default_factory=list)
    texts: list[tuple[float, float, str, int]] = field(default_factory=list)
    """Text to the left of a point (-1), level with it in the middle (0), or to its right (1)."""

    names: list[tuple[float, float, str]] = field(default_factory=list)
    """Labels for dots, each put where it covers no other, or else left out."""
    lines: list[Line] = field(default_factory=list)
    """The points of the strokes, by which labels keep clear and hidden lines are found."""

    def dot(self, x: float, y: float, colour: QColor, radius: float) -> None:
        if np.isfinite(x + y):
            self.dots.append((QPointF(x, y), colour, radius))

    def line(self, x: Floats, y: Floats, pen: QPen) -> None:
        """A missing value breaks the line."""
        self.strokes.append((pg.arrayToQPath(x, y, connect="finite"), pen))
        self.lines.append(Line(np.asarray(x, np.float64), np.asarray(y, np.float64), pen))

    def series(self, years: Floats, values: Floats, pen: QPen) -> None:
        """Draw yearly values. If there are gaps, each has a dot, and a faint line crosses them."""
        known = np.flatnonzero(np.isfinite(values))
        if len(known) == 1 or (len(known) and known[-1] - known[0] >= len(known)):
            self.line(years[known], values[known], QPen(theme.translucent(pen.color(), 0.45), 1))
            for at in known:
                self.dot(years[at], values[at], pen.color(), _SPARSE_DOT)
        self.line(years, values, pen)

    def band(self, x: Floats, lower: Floats, upper: Floats, colour: QColor) -> None:
        known = np.isfinite(lower)
        if (upper[known] > lower[known]).any():
            edges = ((x[known], x[known][::-1]), (lower[known], upper[known][::-1]))
            around = map(np.concatenate, edges)
            self.fills.append((pg.arrayToQPath(*around), colour))
