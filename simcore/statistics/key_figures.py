"""The few figures that describe a procedure in a briefing, and the yearly series behind them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.projection.result import Projection
from simcore.statistics.envelopes import Envelope, Scale
from simcore.statistics.intervals import Interval
from simcore.statistics.objectives import Score, error_of
from simcore.statistics.summaries import MEDIAN, in_parts, interval_columns, quantiles
from simcore.statistics.values import sample_of
from simcore.study.briefed import Gauge, asks_for_safety, figures_of, gauges_of, risk_of
from simcore.study.briefing import Role
from simcore.study.performance import Statistic
from simcore.study.study import Study

_SPREAD = (0.05, 0.95)
"""With these ends, a band that stays above a limit is a yearly risk of under 5%."""
_MOST_ALIKE = 0.8
"""Beyond this, the few futures that change sides are too few to measure the correlation."""


class KeyFigure(NamedTuple):
    figure: Interval
    """With its Monte Carlo interval."""
    spread: tuple[float, float] | None
    """What 9 futures in 10 lie between. A chance has none."""
    above: bytes = b""
    """For a median, a bit for each future that is above it."""

    def _likeness(self, other: "KeyFigure") -> float:
        """Return the correlation of two medians' errors, which come from the same futures."""
        if not (self.above and other.above):
            return 0.0  # which errs on the safe side, since shared futures err alike
        ours, theirs = (int.from_bytes(each.above) for each in (self, other))
        size, a, b = 8 * len(self.above), ours.bit_count(), theirs.bit_count()
        spread = math.sqrt(a * (size - a) * b * (size - b))
        if not spread:
            return 0.0
        return min((size * (ours & theirs).bit_count() - a * b) / spread, _MOST_ALIKE)

    def surely_exceeds(self, other: "KeyFigure") -> bool:
        """Whether the 95% interval of the difference is above zero (Zou and Donner's method)."""
        high, low = self.figure, other.figure
        down, up = high.value - high.lower, low.upper - low.value
        if not math.isfinite(down + up):
            return False
        error = math.sqrt(down**2 + up**2 - 2 * self._likeness(other) * down * up)
        return high.value - low.value > error


@dataclass(frozen=True)
class KeyFigures:
    readings: Mapping[Role, KeyFigure]
    poor_stock: KeyFigure
    """The figure for the stock in the worst future of twenty."""
    paths: Mapping[Gauge, Floats]
    """As `(year, 3)`, past years included: the median, and the ends of 9 futures in 10."""


def _reading(study: Study, statistic: Statistic, projection: Projection) -> KeyFigure:
    sample = sample_of(study, statistic, projection)
    together = sample.swapaxes(0, 1).reshape(1, len(projection.models), -1)
    low, high = quantiles(together, projection.shares, _SPREAD)[0].tolist()
    figure = error_of(study, statistic, statistic.headline, sample, projection)
    is_median = statistic.headline == "p50" and len(sample) == 1
    above = np.packbits(sample > figure.value).tobytes() if is_median else b""
    return KeyFigure(figure, (low, high), above)


def _path(gauge: Gauge, projection: Projection) -> Floats:
    def summary(years: range) -> Floats:
        span = years[0], years[-1]
        unit = (
            projection.level(gauge.quantity, gauge.reference, gauge.over_lowest)
            if gauge.reference
            else projection.point(gauge.point or "", span)
        )
        ratios = ratio_or_zero(*np.broadcast_arrays(projection.during(gauge.quantity, span), unit))
        return quantiles(ratios, projection.shares, (0.5, *_SPREAD))

    width = len(projection.models) * projection.replicates
    return np.vstack(
        [
            summary(years[part])
            for years in (projection.past_years, projection.projected_years)
            for part in in_parts(len(years), width)
        ]
    )


def key_figures(
    study: Study,
    projection: Projection,
    scores: Sequence[Score],
    envelopes: Mapping[Scale, Envelope],
) -> KeyFigures:
    """The risk is from the scorecard's figure, and a path is an envelope's where there is one."""
    risk, figures = risk_of(study), figures_of(study)
    readings: dict[Role, KeyFigure] = {}
    for role, statistic in figures.items():
        if role == "risk":
            score = next(each for each in scores if each.objective == risk)
            chance = Interval(score.value, score.lower, score.upper)
            if asks_for_safety(score.objective):
                chance = Interval(1 - score.value, 1 - score.upper, 1 - score.lower)
            readings[role] = KeyFigure(chance, None)
        else:
            readings[role] = _reading(study, statistic, projection)
    paths = {}
    for gauge in gauges_of(study):
        is_plain = not (gauge.point or gauge.over_lowest)
        if is_plain and (drawn := envelopes.get((gauge.quantity, gauge.reference))):
            paths[gauge] = drawn.summaries[:, [MEDIAN, *interval_columns(90)]]
        else:
            paths[gauge] = _path(gauge, projection)
    stock = figures["stock"]
    poor = error_of(study, stock, "p5", sample_of(study, stock, projection), projection)
    return KeyFigures(readings, KeyFigure(poor, None), paths)
