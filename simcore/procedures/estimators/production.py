"""A Pella-Tomlinson production model with priors, fitted to catches and indices in every replicate.

B[y + 1] = B[y] + production(B[y]) - C[y], give or take a process error. The parameters are the
logarithms of the harvest rate at MSY, of K, of each index's catchability, and of every year's
biomass. Arrays have the replicates first.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from simcore.arrays import Flags, Floats, Ints
from simcore.procedures.estimators.least_squares import normal_equations, solve

CAPACITY_PRIOR = 2.0
"""The log standard deviation of K about the size that makes the largest catch twice MSY."""
_NEARLY_FOX = 1e-6


class IndexSeries(NamedTuple):
    values: Floats
    """`(replicate, year)`; NaN or zero where there is nothing."""
    timing: float
    sigma: float


@dataclass(frozen=True)
class ProductionData:
    catch: Floats
    """`(replicate, year)`"""
    indices: Sequence[IndexSeries]
    shape: float
    """1 is Fox's model, and 2 is Schaefer's."""
    process_sigma: float
    rate: float
    """The prior's median harvest rate at MSY."""
    depletion: float
    """The prior's median B / K in the first year."""
    prior_sigma: float


def share_at_msy(shape: float) -> float:
    """Return BMSY / K."""
    power = shape - 1
    return math.exp(-1 if abs(power) < _NEARLY_FOX else -math.log(shape) / power)


def shape_for(share: float) -> float:
    """Return the shape that has this BMSY / K, within the usual range of shapes."""
    shapes = np.geomspace(0.2, 10, 400)
    return float(np.interp(share, [share_at_msy(each) for each in shapes], shapes))


def growth(rate: Floats, log_depletion: Floats, shape: float) -> tuple[Floats, Floats]:
    """Return the production of a unit of biomass, and its slope in ln(B / K)."""
    power = shape - 1
    if abs(power) < _NEARLY_FOX:
        return -rate * log_depletion, -rate * np.ones_like(log_depletion)
    crowding = np.exp(power * log_depletion)
    return rate * shape * (1 - crowding) / power, -rate * shape * crowding


@dataclass(frozen=True)
class ProductionFit:
    points: Floats
    years: int
    shape: float
    failed: Flags

    @property
    def rate(self) -> Floats:
        """MSY over the biomass that gives it."""
        return np.exp(self.points[:, 0])

    @property
    def capacity(self) -> Floats:
        return np.exp(self.points[:, 1])

    @property
    def biomass(self) -> Floats:
        """`(replicate, year)`, to the start of the year after the data."""
        return np.exp(self.points[:, -self.years - 1 :])

    def after(self, biomass: Floats, catch: Floats) -> Floats:
        """A stock that cannot supply its catch is taken to keep a twentieth."""
        grown = biomass * (1 + growth(self.rate, np.log(biomass / self.capacity), self.shape)[0])
        return np.maximum(grown - catch, 0.05 * biomass)


class Production:
    def __init__(self, data: ProductionData) -> None:
        self._data, self._first = data, 2 + len(data.indices)
        values = np.stack([each.values for each in data.indices], axis=1)
        self.seen = values > 0
        self._logs = np.log(np.where(self.seen, values, 1))
        largest = np.maximum(data.catch.max(axis=1), 1e-100)
        self._usual_capacity = np.log(largest / (2 * data.rate * share_at_msy(data.shape)))

    def _terms(self, points: Floats, which: Ints) -> tuple[Floats, Floats]:
        data, first = self._data, self._first
        logs, years = points[:, first:], np.arange(data.catch.shape[1])
        count, size = len(years), points.shape[1]
        residuals = np.empty((len(which), (1 + len(data.indices)) * count + 3))
        slopes = np.zeros((*residuals.shape, size))
        change = np.exp(logs[:, 1:] - logs[:, :-1])

        made, crowding = growth(np.exp(points[:, :1]), logs[:, :-1] - points[:, 1:2], data.shape)
        taken = data.catch[which] * np.exp(-logs[:, :-1])
        residuals[:, :count] = change + taken - 1 - made
        slopes[:, :count, 0], slopes[:, :count, 1] = -made, crowding
        slopes[:, years, first + years] = -change - taken - crowding
        slopes[:, years, first + years + 1] = change
        weights = [np.full((len(which), count), 1 / data.process_sigma)]

        for place, index in enumerate(data.indices):
            rows, later = (place + 1) * count + years, index.timing * change
            relative = 1 - index.timing + later
            predicted = points[:, 2 + place, None] + logs[:, :-1] + np.log(relative)
            residuals[:, rows] = predicted - self._logs[which, place]
            slopes[:, rows, 2 + place] = 1
            slopes[:, rows, first + years] = 1 - later / relative
            slopes[:, rows, first + years + 1] = later / relative
            weights.append(self.seen[which, place] / index.sigma)

        residuals[:, -3] = points[:, 0] - math.log(data.rate)
        residuals[:, -2] = logs[:, 0] - points[:, 1] - math.log(data.depletion)
        residuals[:, -1] = points[:, 1] - self._usual_capacity[which]
        slopes[:, [-3, -2, -2, -1], [0, first, 1, 1]] = 1, 1, -1, 1
        priors = 1 / np.array([data.prior_sigma, data.prior_sigma, CAPACITY_PRIOR])
        weight = np.hstack([*weights, np.tile(priors, (len(which), 1))])
        slopes *= weight[..., None]
        return residuals * weight, slopes

    def misfit(self, points: Floats, which: Ints) -> Floats:
        return np.asarray((self._terms(points, which)[0] ** 2).sum(axis=1))

    def linearised(self, points: Floats, which: Ints) -> tuple[Floats, Floats, Floats]:
        return normal_equations(*self._terms(points, which))

    def first_guess(self, which: Ints) -> Floats:
        """Start from a steady stock, large enough to bear every catch."""
        capacity, seen = self._usual_capacity[which, None] + math.log(2), self.seen[which]
        level = capacity + math.log(share_at_msy(self._data.shape))
        typical = self._logs[which].sum(axis=2) / np.maximum(seen.sum(axis=2), 1)
        rate = np.full_like(level, math.log(self._data.rate))
        return np.hstack([rate, capacity, typical - level, level.repeat(seen.shape[2] + 1, axis=1)])


def fit_production(
    data: ProductionData,
    last: ProductionFit | None = None,
    checkpoint: Callable[[], None] = lambda: None,
) -> ProductionFit:
    """Search from the `last` fit, which had fewer years. Failing that, start afresh."""
    model, everyone, years = Production(data), np.arange(len(data.catch)), data.catch.shape[1]
    points, failed = np.zeros_like(model.first_guess(everyone)), np.ones(len(everyone), bool)
    has_data = (data.catch > 0).any(axis=1) & model.seen.any(axis=(1, 2))

    def search(start: Floats, which: Ints) -> None:
        points[which], settled = solve(model, start, which, checkpoint)
        failed[which] = ~settled

    with np.errstate(all="ignore"):
        if last and len(which := everyone[~last.failed & has_data]):
            search(np.pad(last.points[which], ((0, 0), (0, years - last.years)), "edge"), which)
        if len(which := everyone[failed & has_data]):
            search(model.first_guess(which), which)
    points[failed] = 0  # nothing is made of a failed fit, but its numbers must be finite
    return ProductionFit(points, years, data.shape, failed)
