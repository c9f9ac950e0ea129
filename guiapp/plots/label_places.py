"""Choosing places for a chart's labels, clear of its lines and of each other. All is in pixels."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray
from PySide6.QtCore import QRectF

from simcore.arrays import Floats

Corner = tuple[float, float]
_SPACING = 3.0
_MOST_SAMPLES = 1000
_ACROSS = np.linspace(0, 1, 9)


def _sampled(x: Floats, y: Floats) -> NDArray[np.complexfloating]:
    """Return points along a line, as x + iy, close enough that no label fits between."""
    known = np.isfinite(x + y)
    points = x[known] + 1j * y[known]
    if len(points) < 2:
        return points
    gone = np.zeros(len(points))
    np.abs(points[1:] - points[:-1]).cumsum(out=gone[1:])
    count = min(int(gone[-1] / _SPACING) + 2, _MOST_SAMPLES)
    return np.asarray(np.interp(np.arange(count) * (gone[-1] / (count - 1)), gone, points))


def _height_at(across: Floats, x: Floats, y: Floats) -> Floats:
    known = np.isfinite(x + y)
    return np.asarray(np.interp(across, x[known], y[known])) if known.any() else across * np.nan


class LabelPlaces:
    def __init__(self, area: QRectF, height: float, lines: Iterable[tuple[Floats, Floats]]) -> None:
        """`height` is that of every label."""
        self._area, self._height = area, height
        ink = np.concatenate([np.empty(0), *(_sampled(*each) for each in lines)])
        self._ink = ink.real.copy(), ink.imag.copy()
        self._taken: list[QRectF] = []

    def keep_clear(self, x: float, y: float, radius: float) -> None:
        self._taken.append(QRectF(x - radius, y - radius, 2 * radius, 2 * radius))

    def _take(
        self, corners: Sequence[Corner], width: float, astray: ArrayLike = False
    ) -> QRectF | None:
        """Take the first free place that crosses no line, or else the one that crosses least.

        Those that are `astray` are the last resort.
        """
        (x, y), (lefts, tops) = self._ink, np.reshape(corners, (-1, 2)).T[..., None]
        inside = (x > lefts - 1) & (x < lefts + width + 1) & (y > tops) & (y < tops + self._height)
        cost = inside.sum(axis=1, dtype=np.uint32) + np.multiply(astray, len(x) + 1)
        for place in cost.argsort(kind="stable").tolist():
            left, top = corners[place]
            box: QRectF = QRectF(left, top, width, self._height)
            if self._area.contains(box) and not any(map(box.intersects, self._taken)):
                self._taken.append(box)
                return box
        return None

    def _tops(self) -> list[float]:
        area = self._area
        return [
            area.top() + 1 + row * self._height for row in range(int(area.height() / self._height))
        ]

    def _lefts(self, width: float) -> list[float]:
        lefts: list[float] = (
            self._area.left() + 4 + _ACROSS * (self._area.width() - width - 6)
        ).tolist()
        return lefts

    def by_level(
        self, x: Floats, y: Floats, width: float, others: Iterable[tuple[Floats, Floats]]
    ) -> QRectF | None:
        """Place a label on a line that runs across, or else in the free row nearest to it.

        Beyond one of the `others` it would seem to name that one.
        """
        corners: list[Corner] = []
        lefts, tops = self._lefts(width), self._tops()
        if np.isfinite(x + y).any():
            levels = _height_at(np.add(lefts, width / 2), x, y).tolist()
            for shift in (-self._height - 1, 1):
                corners += [(left, at + shift) for left, at in zip(lefts, levels, strict=True)]
            tops.sort(key=lambda top: abs(top + self._height / 2 - levels[0]))
        corners += [(left, top) for top in tops for left in lefts[::2]]
        across, down = np.add(np.reshape(corners, (-1, 2)), (width / 2, self._height / 2)).T
        own, astray = _height_at(across, x, y), np.zeros(len(corners), dtype=bool)
        for other in (_height_at(across, *each) for each in others):
            astray |= (other - own) * (down - other) > 0
        return self._take(corners, width, astray)

    def by_mark(self, x: float, width: float) -> QRectF | None:
        """Place a label beside a line that runs down."""
        area = self._area
        lefts = [x + 4, x - 4 - width]
        if not any(area.left() <= left <= area.right() - width for left in lefts):
            lefts = [max(min(x + 4, area.right() - width - 1), area.left())]
        return self._take([(left, top) for top in self._tops() for left in lefts], width)

    def by_dot(self, x: float, y: float, width: float) -> QRectF | None:
        height = self._height
        shifts = [(13, -height / 2), (-13 - width, -height / 2)]
        shifts += [(-part * width, down) for down in (-9 - height, 9) for part in (0.5, 0, 1)]
        return self._take([(x + across, y + down) for across, down in shifts], width)
