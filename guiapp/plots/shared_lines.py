"""Finding where lines lie on one another, so that each can still be seen there."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import compress, groupby
from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPen

from simcore.arrays import Floats

_TOUCHING = 1.0
_STRIPE = 7.0
_MOST_LINES = 40
"""Beyond this many, no stripes could be told apart, and comparing every pair would be slow."""


class Line(NamedTuple):
    x: Floats
    y: Floats
    pen: QPen


def _length(points: Floats) -> float:
    return float(np.hypot(*(points[:, 1:] - points[:, :-1])).sum())


def _stretches(lines: Sequence[Line]) -> Iterator[tuple[Floats, list[QPen]]]:
    points = np.array([(each.x, each.y) for each in lines])
    near = np.abs(points[:, None] - points).max(axis=2) < _TOUCHING
    along = near[..., 1:] & near[..., :-1]
    # Of the lines that run with each one over each segment, the last to be drawn.
    on_top = np.where(along, np.arange(len(lines))[:, None], -1).max(axis=1)
    inks = [(each.pen.color().rgb(), each.pen) for each in lines]
    for top, line in enumerate(points):
        under, start = on_top == top, 0
        if not under[:top].any():
            continue
        for members, run in groupby(under.T.tolist()):
            end = start + len(list(run))
            pens = dict(compress(inks, members))
            stretch, start = line[:, start : end + 1], end
            if len(pens) > 1 and _length(stretch) >= _STRIPE * len(pens):
                yield stretch, list(pens.values())


def shared_stretches(lines: Sequence[Line]) -> Iterator[tuple[Floats, list[QPen]]]:
    """Yield the `(x or y, point)` pixels of each stretch that colours share, with their pens."""
    alike: dict[int, list[Line]] = defaultdict(list)
    for line in lines:
        if line.pen.widthF() > 1:  # hairlines are single futures, or past years
            alike[len(line.x)].append(line)
    for points, group in alike.items():
        if points > 1 and 1 < len(group) <= _MOST_LINES:
            yield from _stretches(group)


def paint_stripes(painter: QPainter, lines: Sequence[Line]) -> None:
    """Paint each shared stretch in its lines' colours by turns."""
    for stretch, pens in shared_stretches(lines):
        path, width = pg.arrayToQPath(*stretch), max(each.widthF() for each in pens) + 0.6
        stripe = _STRIPE / width
        for place, own in enumerate(pens):
            pen = QPen(own.color(), width, c=Qt.PenCapStyle.FlatCap)
            pen.setDashPattern([stripe, stripe * (len(pens) - 1)])
            pen.setDashOffset(stripe * (len(pens) - place))
            painter.strokePath(path, pen)
