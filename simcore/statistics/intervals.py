"""95% intervals for the error that comes from simulating only so many futures.

Values are `(model, replicate)`. Models that share their random futures do not err independently,
so each function first joins them, replicate by replicate.
"""

import math
from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats
from simcore.statistics.summaries import pooled_mean, quantiles

_TAIL = 0.025
Tails = tuple[float, float]
"""How often the truth may lie below an interval, and how often above it."""


class Interval(NamedTuple):
    value: float
    lower: float
    upper: float


class Pool(NamedTuple):
    shares: Floats
    futures: Sequence[str]
    """Each model's name for its random draws."""

    @property
    def _groups(self) -> list[list[int]]:
        return [
            [place for place, each in enumerate(self.futures) if each == name]
            for name in dict.fromkeys(self.futures)
        ]

    @property
    def independent_shares(self) -> Floats:
        shares: Floats = np.array([self.shares[group].sum() for group in self._groups])
        return shares / float(self.shares.sum())

    def independent(self, values: Floats) -> Floats:
        """Average the models that share their futures, giving `(group, replicate)`."""
        if len(set(self.futures)) == len(self.futures):
            return values
        return np.array(
            [
                np.average(values[group], axis=0, weights=self.shares[group])
                for group in self._groups
            ]
        )

    def mean(self, values: Floats) -> float:
        return float(pooled_mean(values[None], self.shares)[0])


@lru_cache(maxsize=256)
def _surely_below(size: int, probability: float) -> int:
    """Return how many of `size` draws are below that quantile, in all but `_TAIL` of runs."""
    counts = np.arange(size)
    odds = (size - counts) / (counts + 1) * probability / (1 - probability)
    log_binomial = size * math.log1p(-probability) + np.r_[0, np.cumsum(np.log(odds))]
    return int(np.searchsorted(np.cumsum(np.exp(log_binomial)), _TAIL, side="right"))


def quantile_interval(values: Floats, pool: Pool, probability: float) -> Interval:
    """Bound a quantile by the order statistics that an exact binomial count allows."""
    size = int(values.shape[1] / (pool.independent_shares**2).sum() + 1e-6)
    below, above = _surely_below(size, probability), _surely_below(size, 1 - probability)
    wanted = [probability, (below - 0.5) / size, 1 - (above - 0.5) / size]
    value, lower, upper = quantiles(values[None], pool.shares, wanted)[0].tolist()
    # Too few replicates leave the quantile unbounded on that side.
    return Interval(value, lower if below else -math.inf, upper if above else math.inf)


def _highest_chance(values: Floats, weights: Floats, tail: float) -> float:
    """Gaffke's bound: add one future of the worst kind, and weigh them all at random.

    A beta distribution with the same mean and variance stands in for that random average. For
    values of 0 and 1 with equal weights it is exact, and gives Clopper and Pearson's bound.
    """
    from scipy.special import betaincinv

    least = float(values.min())
    if least > 1 - 1e-12:
        return 1.0
    scaled, weights = np.r_[(values - least) / (1 - least), 1], np.r_[weights, weights.max()]
    weights /= weights.sum()
    mean = (weights * scaled).sum()
    variance = ((weights * (scaled - mean)) ** 2).sum() / (1 + (weights**2).sum())
    size = mean * (1 - mean) / variance - 1
    return least + (1 - least) * float(betaincinv(mean * size, (1 - mean) * size, 1 - tail))


def _upper_end(values: Floats, pool: Pool, tail: float) -> float:
    joined, replicates = pool.independent(values).ravel(), values.shape[1]
    weights = np.repeat(pool.independent_shares / replicates, replicates)
    return _highest_chance(joined, weights, tail)


def chance_interval(values: Floats, pool: Pool, tails: Tails = (_TAIL, _TAIL)) -> Interval:
    """Bound the mean of values from 0 to 1: a probability, or a share of years."""
    lower = 1 - _upper_end(1 - values, pool, tails[0])
    return Interval(pool.mean(values), lower, _upper_end(values, pool, tails[1]))


def mean_interval(values: Floats, pool: Pool, tails: Tails = (_TAIL, _TAIL)) -> Interval:
    """Student's interval, lengthened on the side of any long tail (after Johnson, 1978)."""
    from scipy.special import stdtrit

    mean, replicates = pool.mean(values), values.shape[1]
    if replicates == 1:
        return Interval(mean, -math.inf, math.inf)
    if not np.ptp(values, axis=1).any():
        return Interval(mean, mean, mean)
    joined = pool.independent(values) * pool.independent_shares[:, None]
    departures = (joined - joined.mean(axis=1, keepdims=True)) / replicates
    variances = (departures**2).sum(axis=1) * replicates / (replicates - 1)
    error = math.sqrt(variances.sum())
    if error == 0:
        return Interval(mean, mean, mean)
    freedom = (replicates - 1) / ((variances / variances.sum()) ** 2).sum()
    down, up = (float(stdtrit(freedom, 1 - tail)) for tail in tails)
    skew = float(((departures / error) ** 3).sum())
    # A mean lies strictly inside the range of its values: one cut fails "no cuts".
    lowest, highest = np.nextafter(values.min(), mean), np.nextafter(values.max(), mean)
    return Interval(
        mean,
        max(mean - error * (down + max(-skew * (2 * down**2 + 1) / 6, 0)), float(lowest)),
        min(mean + error * (up + max(skew * (2 * up**2 + 1) / 6, 0)), float(highest)),
    )


def tails_for_extreme(years: int, highest: bool) -> Tails:
    """Return the tails of yearly intervals whose extreme ends will bound the extreme year.

    Take the highest year. The upper end fails only if the interval of the truly highest year does,
    so it needs no allowance. The lower end fails if that of any year does, so the years share
    its tail (Bonferroni). Both hold however the years depend on each other.
    """
    return (_TAIL / years, _TAIL) if highest else (_TAIL, _TAIL / years)


def pooled_quantile_interval(sample: Floats, pool: Pool, probability: float) -> Interval:
    """Bound a quantile of `(year, model, replicate)` values, all taken together.

    The years of a replicate are not independent, so each replicate counts once, with its share of
    years at or below a level. The interval holds each level whose mean share may be the one asked.
    """
    together = sample.swapaxes(0, 1).reshape(1, sample.shape[1], -1)
    value = float(quantiles(together, pool.shares, [probability])[0, 0])
    levels = np.r_[-math.inf, np.unique(sample), math.inf]

    def is_not_too_low(level: float) -> bool:
        return _upper_end((sample <= level).mean(axis=0), pool, _TAIL) >= probability

    def is_surely_high_enough(level: float) -> bool:
        return _upper_end((sample > level).mean(axis=0), pool, _TAIL) < 1 - probability

    lower = bisect_left(levels, True, key=is_not_too_low)
    upper = bisect_left(levels, True, key=is_surely_high_enough)
    ends = levels.take([lower, upper], mode="clip").tolist()
    return Interval(value, min(ends[0], value), max(ends[1], value))
