"""Where the reference points lie on each plot of a projection."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.projection.points import agreed_value
from simcore.projection.result import Projection
from simcore.statistics.envelopes import Scale
from simcore.statistics.summaries import quantiles
from simcore.study import quantities
from simcore.study.performance import Reference
from simcore.study.reference_points import DYNAMIC_B0, ReferencePoint
from simcore.study.study import Study

_SAME = 0.005
"""Levels within this share of each other look alike on a plot."""


@dataclass(frozen=True)
class PointLine:
    point: str
    role: str
    level: tuple[float, ...]
    """One value, or one for each past and projected year."""
    spread: tuple[float, float] | None = None
    """The 5th and 95th percentiles of the futures' own levels, where those are not `level`."""
    is_agreed: bool = True
    """False if `level` is the median of those."""


def differs(level: float, own: Sequence[float]) -> bool:
    return any(abs(each - level) > _SAME * abs(level) for each in own)


def _line(
    study: Study, projection: Projection, point: ReferencePoint, reference: Reference | None
) -> PointLine:
    root = projection.points[point.name]

    def percentiles(years: range) -> Floats:
        own = projection.point(point.name, (years[0], years[-1]))
        if reference is not None:
            own = ratio_or_zero(
                *np.broadcast_arrays(own, projection.level(root.quantity, reference))
            )
        own = np.broadcast_to(own, (len(own), len(projection.models), own.shape[2]))
        return quantiles(own, projection.shares, (0.05, 0.5, 0.95))

    if root.basis == DYNAMIC_B0:
        yearly = np.vstack([percentiles(study.past_years), percentiles(study.projected_years)])
        return PointLine(point.name, point.role, tuple(yearly[:, 1].tolist()), is_agreed=False)
    low, median, high = percentiles(study.projected_years)[0].tolist()
    level = agreed_value(study, point.name) if reference is None else median
    spread = (low, high) if differs(level, (low, high)) else None
    return PointLine(point.name, point.role, (level,), spread, reference is None)


def _on_scale(study: Study, projection: Projection, scale: Scale) -> Iterator[PointLine]:
    quantity, reference = scale
    for point in study.reference_points:
        root = projection.points[point.name]
        if point.role == "other":
            continue
        if root.quantity == quantity:
            yield _line(study, projection, point, reference)
        elif quantity == quantities.STATUS and root.basis == DYNAMIC_B0:
            yield PointLine(point.name, point.role, (root.multiple,))


def point_lines(
    study: Study, projection: Projection, scales: Sequence[Scale]
) -> dict[Scale, tuple[PointLine, ...]]:
    """Return the limits, triggers and targets of each scale that has any."""
    found = {scale: tuple(_on_scale(study, projection, scale)) for scale in scales}
    return {scale: lines for scale, lines in found.items() if lines}
