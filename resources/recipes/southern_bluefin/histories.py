"""The stock's past in one cell of the grid, fitted to CPUE and to the ages and lengths caught."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.age_structured import (
    Givens,
    Inputs,
    TrialStocks,
    dome,
    fit_history,
    simulate_history,
)
from simcore.conditioning.survey_fit import index_residuals
from simcore.dynamics.ageing import Structure, per_recruit
from simcore.dynamics.recruitment import BevertonHoltCurve

from ..common import composition_misfit
from . import inputs
from .inputs import AGES, YEARS

STRUCTURE = Structure(AGES, 1, True)
_YEARS, _AGES = np.array(YEARS), np.array(AGES)
_SURFACE_CHANGES_IN = 1990
_HIGHEST_HARVEST = 0.6
"""Of age 3 in 2003 and 2004, in the reference set."""
_ROUNDING_MARGIN = 0.9995
"""Keeps a harvest within its limit once the study's figures are rounded."""
WEAK_YEARS = np.isin(YEARS, (2000, 2001))
_LENGTH_KEY = inputs.length_given_age()
# Peak, log rise, log fall and logit final level, each as a prior mean and standard deviation: for
# the longline fleet, the spawning ground, and the surface fleet before and after its change.
_SHAPES = np.array(
    [
        [(6, 2), (0.4, 0.4), (1.5, 0.5), (0, 1)],
        [(15, 3), (1.1, 0.3), (1.5, 0.3), (1, 1)],
        [(2, 0.5), (-0.3, 0.3), (0.3, 0.4), (-8, 0.1)],
        [(3, 0.5), (-0.5, 0.3), (-0.4, 0.4), (-8, 0.1)],
    ]
).reshape(-1, 2)


@dataclass(frozen=True)
class Cell:
    steepness: float
    mortality: float
    """Multiplies M."""
    spawners_2004: float
    weak_classes: float
    """The log departure from the curve of the recruits of 2000 and 2001."""
    autocorrelation: float
    """Of recruitment. It carries the departure of 2001 into the years after."""


@dataclass(frozen=True)
class History:
    population: TrialStocks
    parameters: Floats

    @property
    def recruits(self) -> Floats:
        return self.population.numbers[:, 0, 0]


def _departures(population: TrialStocks, steepness: float) -> Floats:
    """Return the `(year, trial)` log departures of the recruits from the curve."""
    recruits = population.inputs.recruits
    spawners = population.biomass(inputs.STOCK_WEIGHT * inputs.MATURITY)
    curve = BevertonHoltCurve.from_steepness(steepness, recruits[0], spawners[0])
    return np.log(recruits / curve.recruits(spawners))


def on_the_curve(history: History, steepness: float) -> Floats:
    """Return the recruits that the curve gives in each year."""
    return history.recruits * np.exp(-_departures(history.population, steepness)[:, 0])


def _weak_class_harvests(population: TrialStocks) -> Floats:
    """Return the `(year, trial)` harvest of age 3 in 2003 and, from the real catch, in 2004."""
    in_2004 = inputs.CAUGHT_AT_AGE_3_IN_2004 / population.mid_year_numbers[-1, 3]
    return np.array([population.harvest[-2, 3], in_2004])


def _within(history: History, selectivities: list[Floats], highest: float) -> History:
    """Raise the classes of 2000 and 2001 just until their harvest at age 3 is within the limit."""
    fishery, given = history.population.fishery, history.population.inputs
    recruits = given.recruits.copy()
    for _ in range(200):
        population = simulate_history(fishery, Inputs(recruits, given.first_numbers, selectivities))
        excess = _weak_class_harvests(population) / (_ROUNDING_MARGIN * highest)
        needed = np.maximum(recruits[WEAK_YEARS] * excess, given.recruits[WEAK_YEARS])
        if np.allclose(needed, recruits[WEAK_YEARS], rtol=1e-9):
            break
        recruits[WEAK_YEARS] = needed
    assert _weak_class_harvests(population).max() <= highest
    return replace(history, population=population)


def as_stored(fitted: Sequence[History]) -> list[History]:
    """Run every cell with the middle one's selectivities, as the study does."""
    shared = fitted[len(fitted) // 2].population.inputs.selectivities
    return [_within(history, shared, _HIGHEST_HARVEST) for history in fitted]


def lightly_fished(history: History) -> History:
    """Appendix I's limit: 80% of the mean harvest of ages 2-3 in 1984-1988."""
    population = history.population
    highest = 0.8 * population.harvest[np.isin(YEARS, range(1984, 1989)), 2:4].mean()
    return _within(history, population.inputs.selectivities, highest)


def _selectivities(shapes: Floats) -> list[Floats]:
    longline, spawning, early, late = (
        dome(AGES, peak[None], np.exp(rise), np.exp(fall), 1 / (1 + np.exp(-final)))
        for peak, rise, fall, final in shapes.reshape(4, 4, -1)
    )
    return [longline, spawning, np.where(_YEARS[:, None, None] < _SURFACE_CHANGES_IN, early, late)]


def cpue(population: TrialStocks) -> Floats:
    selectivity = population.inputs.selectivities[0] * (inputs.CPUE_AGES[0] <= _AGES)[:, None]
    return population.surveyed(selectivity, timing=0.5, weighed=False)


def _sample_misfits(population: TrialStocks) -> list[Floats]:
    numbers = population.mid_year_numbers
    longline, spawning, surface = (numbers * each for each in population.inputs.selectivities)
    misfits = [
        composition_misfit(surface[YEARS.index(year), :8], shares, 15)
        for year, shares in zip(inputs.SURFACE_AGES.years, inputs.SURFACE_AGES.values, strict=True)
    ]
    ages = np.minimum(inputs.INDONESIAN_AGES["age"], AGES[-1]).astype(np.intp)
    for year in (2002, 2003, 2004):
        shares = np.bincount(ages, inputs.INDONESIAN_AGES[f"y{year}"], len(AGES))
        misfits.append(
            composition_misfit(spawning[YEARS.index(year)], shares.astype(np.float64), 20)
        )
    for year in range(2001, 2005):
        lengths = inputs.LONGLINE_LENGTHS[f"y{year}"]
        misfits.append(composition_misfit(_LENGTH_KEY @ longline[YEARS.index(year)], lengths, 60))
    return misfits


def fit(cell: Cell, start: Floats | None = None) -> History:
    """The stock is unfished in 1952. Too high a harvest of age 3 in 2003-04 is penalised."""
    mortality = np.tile(cell.mortality * inputs.NATURAL_MORTALITY, (len(YEARS), 1))
    fishery = Givens(
        YEARS, STRUCTURE, inputs.CATCHES, mortality, inputs.CATCH_WEIGHT, inputs.MAX_HARVEST
    )
    unfished = per_recruit(np.exp(-mortality[0, :, None]), STRUCTURE)
    sigma, rho, seen = (
        inputs.RECRUITMENT_SIGMA,
        cell.autocorrelation,
        ~np.isnan(inputs.CPUE),
    )

    def build(trials: Floats) -> Inputs:
        recruits = np.exp(trials[: len(YEARS)])
        return Inputs(recruits, unfished * recruits[0], _selectivities(trials[len(YEARS) :]))

    def residuals(population: TrialStocks, trials: Floats) -> list[Floats]:
        spawners = population.biomass(inputs.STOCK_WEIGHT * inputs.MATURITY)
        departures = _departures(population, cell.steepness)
        early = departures[:-5] + sigma**2 / 4  # fitted departures vary less than true ones
        faded = departures[-4] * rho ** np.arange(1, 4)[:, None]
        return [
            index_residuals(inputs.CPUE[seen, None], cpue(population)[seen]) / 0.2,
            *_sample_misfits(population),
            (early[1:] - rho * early[:-1]) / (sigma * np.sqrt(1 - rho**2)),
            (departures[-5:-3] - cell.weak_classes) / 0.1,
            (departures[-3:] - faded) / 0.02,
            np.log(spawners[-1:] / cell.spawners_2004) / 0.1,
            np.maximum(_weak_class_harvests(population) - _HIGHEST_HARVEST, 0) / 0.01,
            (trials[len(YEARS) :] - _SHAPES[:, :1]) / _SHAPES[:, 1:],
        ]

    if start is None:
        start = np.r_[np.full(len(YEARS), np.log(9000 * cell.mortality**3)), _SHAPES[:, 0]]
    return History(*fit_history(fishery, start, build, residuals, tolerance=1e-7))
