"""Percentiles and means over a weighted pool of operating models."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from simcore.arrays import Floats, Ints

PERCENTILES = (2.5, 5, 10, 12.5, 25, 50, 75, 87.5, 90, 95, 97.5)
SUMMARIES = (*(f"p{percent:g}" for percent in PERCENTILES), "mean")
"""The last axis of every summary array."""
MEDIAN = SUMMARIES.index("p50")
MEAN = SUMMARIES.index("mean")
INTERVALS = (50, 75, 80, 90, 95)
"""Central intervals, in percent, that the summaries can give."""

_PROBABILITIES = [percent / 100 for percent in PERCENTILES]
_PART_CELLS = 400_000
_ROUNDING = 1e-10
"""Cumulative weights this close to a probability are taken to equal it."""


def interval_columns(interval: int) -> tuple[int, int]:
    """Return the places in `SUMMARIES` of a central interval's lower and upper ends."""
    tail = (100 - interval) / 2
    return PERCENTILES.index(tail), PERCENTILES.index(100 - tail)


def _edges(probabilities: Sequence[float]) -> Floats:
    return np.add.outer([-_ROUNDING, _ROUNDING], probabilities).ravel()


@lru_cache(maxsize=256)
def _ranks(probabilities: tuple[float, ...], size: int) -> Ints:
    ranks: Ints = np.clip(np.ceil(_edges(probabilities) * size).astype(np.intp) - 1, 0, size - 1)
    return ranks


def quantiles(values: Floats, shares: Floats, probabilities: Sequence[float]) -> Floats:
    """Pool `(row, model, replicate)` with each model's share; return `(row, probability)`.

    A quantile is the smallest value at which the cumulative weight reaches the probability, or
    the midpoint to the next value if it does so exactly (Hyndman and Fan's type 2). So doubling
    a model's weight is the same as listing it twice.
    """
    rows, models, replicates = values.shape
    pool, size = values.reshape(rows, -1), models * replicates
    if len(set(shares.tolist())) == 1:
        ends = np.sort(pool, axis=1).take(_ranks(tuple(probabilities), size), axis=1)
    else:
        edges = _edges(probabilities)
        ends = np.empty((rows, len(edges)))
        weights = np.repeat(shares / (shares.sum() * replicates), replicates)
        for row, row_values in enumerate(pool):
            order = np.argsort(row_values)
            ranks = np.minimum(np.searchsorted(np.cumsum(weights[order]), edges), size - 1)
            ends[row] = row_values[order[ranks]]
    return (ends[:, : len(probabilities)] + ends[:, len(probabilities) :]) / 2


def pooled_mean(values: Floats, shares: Floats) -> Floats:
    """Average `(row, model, replicate)` to `(row,)`."""
    mean: Floats = (values.sum(axis=2) / values.shape[2] * shares).sum(axis=1) / shares.sum()
    # Rounding must not carry the mean of equal values off that value.
    with np.errstate(invalid="ignore"):
        close = np.abs(mean - values[:, 0, 0]) <= _ROUNDING * np.abs(mean)
    if close.any():
        alike = values[close]
        mean[close] = mean[close].clip(alike.min((1, 2)), alike.max((1, 2)))
    return mean


def in_parts(rows: int, row_size: int) -> list[slice]:
    """Cut rows into parts small enough for the copies that summarising makes to stay in cache."""
    step = max(_PART_CELLS // row_size, 1)
    return [slice(first, first + step) for first in range(0, max(rows, 1), step)]


def summarise(values: Floats, shares: Floats) -> Floats:
    """Reduce `(row, model, replicate)` to `(row, summary)`, over the values that are not NaN."""
    if values.shape[1:] == (1, 1):
        return values[:, 0].repeat(len(SUMMARIES), axis=1)
    summaries = np.empty((len(values), len(SUMMARIES)))
    summaries[:, :MEAN] = quantiles(values, shares, _PROBABILITIES)
    summaries[:, MEAN] = pooled_mean(values, shares)
    incomplete = np.isnan(summaries[:, MEAN])
    if incomplete.any():
        summaries[incomplete] = np.nan
        for row in np.flatnonzero(incomplete & ~np.isnan(values).all(axis=(1, 2))):
            known = ~np.isnan(values[row])
            weights = np.broadcast_to(shares[:, None], known.shape)[known]
            summaries[row] = summarise(values[row][known].reshape(1, -1, 1), weights)[0]
    return summaries
