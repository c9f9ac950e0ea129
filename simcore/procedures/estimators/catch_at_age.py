"""A statistical catch-at-age model, fitted to catches and surveys at age in every replicate.

F is a year's effort times an age's selectivity. The parameters are the logarithms of the first
year's numbers, and of the recruits, efforts, selectivities and each survey's catchability at age.
Unlike the rest of the engine, arrays here have the replicates first, as matrix products need.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats, Ints
from simcore.dynamics.ageing import Structure
from simcore.procedures.estimators.least_squares import normal_equations

RECRUIT_SIGMA = 1.0
"""Of the prior that draws each year's log recruits toward their mean."""
OLDEST_SIGMA = 0.1
"""Of the prior that the fishery selects the two oldest ages alike."""
SHAPE_SIGMA = 0.01
"""Of the prior on a survey's older ages. Without it, any number of old fish could be unseen."""
_BEND = 0.75
"""Beyond this share, a pulse's F goes on in a line, so that no trial takes all the fish."""
_CELLS_AT_ONCE = 400_000


class SurveyAtAge(NamedTuple):
    numbers: Floats
    """`(replicate, year, age)`; NaN or zero where there is nothing."""
    timing: float
    sigma: float
    """Of the error that a year's ages share."""
    shape: Floats
    """Its selectivity at age, of which only the trend over the older ages is taken as known."""


@dataclass(frozen=True)
class AgeData:
    structure: Structure
    pulse: bool
    mortality: Floats
    """`(year, age)`"""
    catch: Floats
    """`(replicate, year, age)` numbers. An age with no catch is taken not to have been fished."""
    surveys: Sequence[SurveyAtAge]
    sigma: float
    """Of each age's sampling error, in the catch and the surveys."""
    block: Ints
    """For each year, 0 or 1: which of the two selectivities it has."""


class AgeParameters(NamedTuple):
    """Logarithms, each with the replicates first."""

    first_numbers: Floats
    """By age. The recruits take the place of the youngest."""
    recruits: Floats
    effort: Floats
    selectivity: Floats
    """`(replicate, block, age)`"""
    catchability: Floats
    """`(replicate, survey, age)`"""

    @property
    def flat(self) -> Floats:
        return np.hstack([each.reshape(len(each), -1) for each in self])


class _Stock(NamedTuple):
    numbers: Floats
    """`(replicate, year, age)`, to the start of the year after the data."""
    fishing: Floats
    slope: Floats
    """Of that F, in the log of the effort."""
    survival: Floats


class CatchAtAge:
    def __init__(self, data: AgeData, sigmas: Floats) -> None:
        """`sigmas` are those of each age's own error, as `(replicate, source, age)`."""
        self._data, structure = data, data.structure
        _, years, rows = data.catch.shape
        sizes = [rows, years, years, 2 * rows, len(data.surveys) * rows]
        self._starts, self.size = np.cumsum([0, *sizes]), sum(sizes)
        self._youngest, ages = structure.youngest, len(structure.ages)
        self._oldest = slice(ages - 1, None, ages)
        observed = np.stack([data.catch, *(each.numbers for each in data.surveys)], axis=1)
        self._seen = observed > 0
        self._logs = np.log(np.where(self._seen, observed, 1))
        self._weights = self._seen / sigmas[:, :, None]
        # Taking this share of a year's weighted total from each age allows for what they share.
        total = np.maximum((self._weights**2).sum(axis=3, keepdims=True), 1e-100)
        shared = np.array([0, *(each.sigma for each in data.surveys)])[:, None, None]
        self._shared = self._weights * (1 - 1 / np.sqrt(1 + total * shared**2)) / total
        self._priors, self._centres = self._linear_priors()

    def parameters(self, points: Floats) -> AgeParameters:
        first, recruits, effort, *by_age = np.split(points, self._starts[1:-1], axis=1)
        shape = len(points), -1, self._data.structure.rows
        return AgeParameters(first, recruits, effort, *(each.reshape(shape) for each in by_age))

    def _linear_priors(self) -> tuple[Floats, Floats]:
        """Return the matrix A and the vector b that give the priors' residuals, A x - b."""
        places = self.parameters(np.arange(self.size, dtype=np.float64)[None])
        recruits, selectivity, catchability = (
            each[0].astype(int)
            for each in (places.recruits, places.selectivity, places.catchability)
        )
        unit, oldest = np.eye(self.size), selectivity[:, self._oldest].ravel()
        rows = [
            *(unit[recruits] - unit[recruits].mean(axis=0)) / RECRUIT_SIGMA,
            *(unit[oldest] - unit[oldest - 1]) / OLDEST_SIGMA,
        ]
        centres, sexes = [0.0] * len(rows), self._data.structure.sexes
        for survey, own in zip(self._data.surveys, catchability, strict=True):
            for shape, place in zip(
                np.split(survey.shape, sexes), np.split(own, sexes), strict=True
            ):
                seen = np.flatnonzero(shape > 0)
                for younger, older in pairwise(seen[len(seen) // 2 :]):
                    rows.append((unit[place[older]] - unit[place[younger]]) / SHAPE_SIGMA)
                    centres.append(np.log(shape[older] / shape[younger]) / SHAPE_SIGMA)
        return np.array(rows), np.array(centres)

    def stock(self, found: AgeParameters, which: Ints) -> _Stock:
        data, structure = self._data, self._data.structure
        rate = np.exp(found.effort[..., None] + found.selectivity[:, data.block])
        rate *= self._seen[which, 0]
        fishing = slope = rate
        if data.pulse:
            bent = np.minimum(rate, _BEND)
            fishing, slope = (rate - bent) / (1 - _BEND) - np.log1p(-bent), rate / (1 - bent)
        survival = np.exp(-data.mortality - fishing)
        numbers = np.zeros((len(which), len(data.block) + 1, structure.rows))
        numbers[:, 0] = np.exp(found.first_numbers)
        recruits = np.exp(found.recruits)[..., None] * structure.recruit_shares[:, 0]
        for year in range(len(data.block)):
            numbers[:, year, self._youngest] = recruits[:, year]
            left = numbers[:, year] * survival[:, year]
            numbers[:, year + 1, 1:] = left[:, :-1]
            if structure.plus_group:
                numbers[:, year + 1, self._oldest] += left[:, self._oldest]
        numbers[:, -1, self._youngest] = 0
        return _Stock(numbers, fishing, slope, survival)

    def _seen_of(self, stock: _Stock) -> list[tuple[Floats, Floats]]:
        """For the catch and each survey: the log of the share seen, and its slope in log F."""
        fishing, slope, mortality = (
            np.maximum(stock.fishing, 1e-300),
            stock.slope,
            self._data.mortality,
        )
        timings = [each.timing for each in self._data.surveys]
        if self._data.pulse:
            taken = -np.expm1(-fishing)
            more = slope * np.exp(-fishing)
            return [(np.log(taken) - mortality / 2, more / taken)] + [
                (np.log1p(-taken * at) - at * mortality, -more * at / (1 - taken * at))
                for at in timings
            ]
        total = np.maximum(fishing + mortality, 1e-9)
        caught = np.log(-np.expm1(-total) * fishing / total)
        rising = 1 + fishing * (1 / np.expm1(total) - 1 / total)
        return [(caught, rising)] + [(-at * total, -at * fishing) for at in timings]

    def _weighted(self, values: Floats, source: int, which: Ints) -> Floats:
        """Turn `(replicate, year, age, any)` errors into independent ones of size 1, in place."""
        weights = self._weights[which, source]
        values *= weights[..., None]
        if source:
            values -= self._shared[which, source, ..., None] * (weights[:, :, None] @ values)
        return values

    def _errors(self, found: AgeParameters, stock: _Stock, which: Ints) -> Floats:
        shares = np.stack([share for share, _ in self._seen_of(stock)], axis=1)
        shares[:, 1:] += found.catchability[:, :, None]
        present = np.log(np.maximum(stock.numbers[:, None, :-1], 1e-300))
        return np.asarray(present + shares - self._logs[which])

    def errors(self, found: AgeParameters, which: Ints) -> Floats:
        """Return ln(fitted / observed) as `(replicate, source, year, age)`, the catch first."""
        return np.where(
            self._seen[which], self._errors(found, self.stock(found, which), which), np.nan
        )

    def _residuals(self, found: AgeParameters, stock: _Stock, which: Ints) -> Floats:
        errors = self._errors(found, stock, which)
        for source in range(errors.shape[1]):
            self._weighted(errors[:, source, ..., None], source, which)
        priors = (self._priors @ found.flat[..., None])[..., 0] - self._centres
        return np.hstack([errors.reshape(len(which), -1), priors])

    def misfit(self, points: Floats, which: Ints) -> Floats:
        found = self.parameters(points)
        squares: Floats = self._residuals(found, self.stock(found, which), which) ** 2
        return np.asarray(squares.sum(axis=1))

    def _number_slopes(self, stock: _Stock, slopes: Floats) -> None:
        """Fill `(replicate, year, age, parameter)` with the slopes of the log numbers."""
        data, (first, recruits, effort, selectivity, *_) = self._data, self._starts
        rows, oldest = np.arange(data.structure.rows), self._oldest
        kept = stock.numbers[:, :-1, oldest] * stock.survival[..., oldest]
        kept /= np.maximum(stock.numbers[:, 1:, oldest], 1e-300)
        slopes[:, 0, rows, first + rows] = 1
        for year, block in enumerate(data.block):
            slopes[:, year, self._youngest] = 0
            slopes[:, year, self._youngest, recruits + year] = 1
            if year + 1 == len(data.block):
                break
            left = slopes[:, year].copy()
            left[:, :, effort + year] -= stock.slope[:, year]
            left[:, rows, selectivity + block * len(rows) + rows] -= stock.slope[:, year]
            slopes[:, year + 1, 1:] = left[:, :-1]
            if data.structure.plus_group:
                joined = slopes[:, year + 1, oldest]
                joined += kept[:, year, :, None] * (left[:, oldest] - joined)

    def _linearised(self, points: Floats, which: Ints) -> tuple[Floats, Floats, Floats]:
        data, found = self._data, self.parameters(points)
        stock, (_, _, effort, selectivity, catchability, size) = (
            self.stock(found, which),
            self._starts,
        )
        ages = data.structure.rows
        years, rows = np.meshgrid(np.arange(len(data.block)), np.arange(ages), indexing="ij")
        cells, seen = years.size, self._seen_of(stock)
        slopes = np.zeros((len(which), len(seen) * cells + len(self._priors), size))
        slopes[:, len(seen) * cells :] = self._priors
        parts = [
            slopes[:, source * cells : (source + 1) * cells].reshape(-1, *years.shape, size)
            for source in range(len(seen))
        ]
        self._number_slopes(stock, parts[0])
        for part in parts[1:]:
            part[:] = parts[0]
        for source, (part, (_, slope)) in enumerate(zip(parts, seen, strict=True)):
            part[:, years, rows, effort + years] += slope
            part[:, years, rows, selectivity + data.block[years] * ages + rows] += slope
            if source:
                part[:, years, rows, catchability + (source - 1) * ages + rows] = 1
            self._weighted(part, source, which)
        return normal_equations(self._residuals(found, stock, which), slopes)

    def linearised(self, points: Floats, which: Ints) -> tuple[Floats, Floats, Floats]:
        count = max(_CELLS_AT_ONCE // (self._seen[0].size * points.shape[1]), 1)
        parts = [
            self._linearised(points[first : first + count], which[first : first + count])
            for first in range(0, len(which), count)
        ]
        sums, gradients, curvatures = map(np.concatenate, zip(*parts, strict=True))
        return sums, gradients, curvatures
