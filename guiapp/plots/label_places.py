"""Choosing places for a chart's labels, clear of its lines and of each other. All is in pixels."""

from collections.abc import Iterable, Sequence

import numpy as np
from PySide6.QtCore import QRectF

from simcore.arrays import Floats

Corner = tuple[float, float]
_SPACING = 3.0
_MOST_SAMPLES = 1000
_ACROSS = np.linspace(0, 1, 9)


def _sampled(x: Floats, y: Floats) -> Floats:
    """Return `(x or y, point)` points along a line, close enough that no label fits between."""
    known = np.isfinite(x + y)
    x, y = x[known], y[known]
    if len(x) < 2:
        return np.array([x, y])
    gone = np.r_[0, np.hypot(np.diff(x), np.diff(y)).cumsum()]
    steps = np.linspace(0, gone[-1], min(int(gone[-1] / _SPACING) + 2, _MOST_SAMPLES))
    return np.array([np.interp(steps, gone, x), np.interp(steps, gone, y)])


class LabelPlaces:
    def __init__(self, area: QRectF, height: float, lines: Iterable[tuple[Floats, Floats]]) -> None:
        """`height` is that of every label."""
        self._area, self._height = area, height
        self._ink = np.hstack([np.empty((2, 0)), *(_sampled(*each) for each in lines)])
        self._taken: list[QRectF] = []

    def keep_clear(self, x: float, y: float, radius: float) -> None:
        self._taken.append(QRectF(x - radius, y - radius, 2 * radius, 2 * radius))

    def _take(self, corners: Sequence[Corner], width: float) -> QRectF | None:
        """Take the first free place that crosses no line, or else the one that crosses least."""
        best, least, (x, y) = None, np.inf, self._ink
        for left, top in corners:
            box = QRectF(left, top, width, self._height)
            if self._area.contains(box) and not any(map(box.intersects, self._taken)):
                inside = (x > left - 1) & (x < left + width + 1) & (y > top) & (y < box.bottom())
                if (crossed := int(inside.sum())) < least:
                    best, least = box, crossed
                if not crossed:
                    break
        if best is not None:
            self._taken.append(best)
        return best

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

    def by_level(self, x: Floats, y: Floats, width: float) -> QRectF | None:
        """Place a label on a line that runs across, or else in the free row nearest to it."""
        known, corners = np.isfinite(x + y), []
        lefts, tops = self._lefts(width), self._tops()
        if known.any():
            levels = np.interp(np.add(lefts, width / 2), x[known], y[known]).tolist()
            for shift in (-self._height - 1, 1):
                corners += [(left, at + shift) for left, at in zip(lefts, levels, strict=True)]
            tops.sort(key=lambda top: abs(top + self._height / 2 - levels[0]))
        return self._take([*corners, *((left, top) for top in tops for left in lefts[::2])], width)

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
