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

from simcore.arrays import Floats

Range = tuple[float, float]


class Threshold(NamedTuple):
    """A dashed line of its own colour, which the key in the corner names."""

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
    dots_on_a_curve: bool = False
    """Their labels then go below or above, since the curve would run through one beside."""

    def dot(self, x: float, y: float, colour: QColor, radius: float) -> None:
        if np.isfinite(x + y):
            self.dots.append((QPointF(x, y), colour, radius))

    def line(self, x: Floats, y: Floats, pen: QPen) -> None:
        """A missing value breaks the line."""
        self.strokes.append((pg.arrayToQPath(x, y, connect="finite"), pen))

    def band(self, x: Floats, lower: Floats, upper: Floats, colour: QColor) -> None:
        known = np.isfinite(lower)
        if (upper[known] > lower[known]).any():
            edges = ((x[known], x[known][::-1]), (lower[known], upper[known][::-1]))
            around = map(np.concatenate, edges)
            self.fills.append((pg.arrayToQPath(*around), colour))
