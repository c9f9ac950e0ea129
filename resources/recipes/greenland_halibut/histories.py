"""The stock's past, fitted to the 2007 XSA's summary and to the two Canadian surveys."""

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
from simcore.study.table import Table

from . import inputs
from .inputs import YEARS

_YEARS = np.array(YEARS)
_PEAK_KNOTS = (1975, 1985, 1995, 2005)
# Each of the ten resampled years has its peak a little off the trend.
_PEAK_SHIFT = np.zeros(len(YEARS))
_PEAK_SHIFT[np.isin(YEARS, range(1996, 2006))] = np.random.default_rng(inputs.SEED).normal(
    0, 0.2, 10
)
_SHAPE_PRIORS = np.array([*[(7.5, 1.0)] * 4, (np.log(1.3), 0.05), (np.log(2.5), 0.1), (0.0, 1.0)])
_SURVEY_SD = 0.3
_HIGHEST_HARVEST = 0.75


@dataclass(frozen=True)
class Assessment:
    name: str
    ages: range
    looseness: float
    """Multiplies the standard deviations of the XSA's series."""
    steepness: float | None = None
    """If given, recruitment is held near a Beverton-Holt curve."""


@dataclass(frozen=True)
class History:
    assessment: Assessment
    population: TrialStocks
    unfished_recruits: float

    @property
    def spawners(self) -> Floats:
        return _spawners(self.population)[:, 0]

    def with_recruits(self, year: int, number: float) -> "History":
        fishery, given = self.population.fishery, self.population.inputs
        recruits = np.where(_YEARS[:, None] == year, number, given.recruits)
        return replace(
            self, population=simulate_history(fishery, given._replace(recruits=recruits))
        )


def _by_year(table: Table) -> Floats:
    return table.values[table.rows_in_force(YEARS)]


def _spawners(population: TrialStocks) -> Floats:
    fishery = population.fishery
    return population.biomass(
        fishery.catch_weight * _by_year(inputs.maturity(fishery.structure.ages))
    )


def _xsa_misfit(population: TrialStocks, assessment: Assessment) -> list[Floats]:
    """The XSA's last years and year classes are its least certain.

    The two kinds of assessment part over the old fish, so the other gets only the young ones.
    """
    fishery, xsa = population.fishery, inputs.XSA_2007.series
    ages = np.array(fishery.structure.ages)
    fbar = population.fishing_mortality[:, (ages >= 5) & (ages <= 10)].mean(axis=1)
    young, old = (
        population.biomass(fishery.catch_weight * np.isin(ages, each))
        for each in (range(5, 10), range(10, 21))
    )
    series = [
        (
            population.numbers[:, list(ages).index(1)],
            xsa("recruits_thousands_by_yearclass", _YEARS - 1),
            0.08,
        ),
        (young, xsa("biomass_5plus_t", YEARS) - xsa("biomass_10plus_t", YEARS), 0.04),
    ]
    if assessment.steepness is None:
        series += [
            (old, xsa("biomass_10plus_t", YEARS), 0.2),
            (fbar, xsa("fbar_5_10", YEARS), 0.15),
        ]
    growth = assessment.looseness * (1 + 0.25 * np.maximum(_YEARS - 2002, 0))[:, None]
    return [
        (np.log(ours / theirs[:, None]) / (sd * growth))[~np.isnan(theirs)]
        for ours, theirs, sd in series
    ]


def surveyed(population: TrialStocks, survey: inputs.SurveyInput) -> Floats:
    return population.surveyed(survey.selectivity(population.fishery.structure.ages), survey.timing)


def fit(assessment: Assessment) -> History:
    ages, count = assessment.ages, len(YEARS)
    structure, weight = Structure(ages, 1, True), _by_year(inputs.weights(ages))
    mortality = np.full(weight.shape, inputs.NATURAL_MORTALITY)
    fishery = Givens(YEARS, structure, inputs.CATCHES[:, None], mortality, weight)
    unfished = per_recruit(np.exp(-mortality[0, :, None]), structure)[:, 0]
    spawners_per_recruit = (unfished * weight[0] * inputs.maturity(ages).values[0]).sum()
    spread = np.column_stack([np.interp(_YEARS, _PEAK_KNOTS, knot) for knot in np.eye(4)])
    cuts = np.cumsum([count, len(ages) - 1, len(_SHAPE_PRIORS)])

    def build(trials: Floats) -> Inputs:
        log_recruits, log_first, shape, _ = np.split(trials, cuts)
        peak = spread @ shape[:4] + _PEAK_SHIFT[:, None]
        selectivity = dome(
            ages, peak, np.exp(shape[4]), np.exp(shape[5]), 1 / (1 + np.exp(-shape[6]))
        )
        return Inputs(
            np.exp(log_recruits), np.exp(np.vstack([log_recruits[:1], log_first])), [selectivity]
        )

    def residuals(population: TrialStocks, trials: Floats) -> list[Floats]:
        log_recruits, log_first, shape, log_level = np.split(trials, cuts)
        expected = log_level
        if assessment.steepness is not None:
            level = np.exp(log_level[0])
            curve = BevertonHoltCurve.from_steepness(
                assessment.steepness, level, level * spawners_per_recruit
            )
            expected = np.log(curve.recruits(_spawners(population)))
        seen = [(survey, ~np.isnan(survey.observed)) for survey in inputs.SURVEYS]
        return [
            *_xsa_misfit(population, assessment),
            *(
                index_residuals(survey.observed[used, None], surveyed(population, survey)[used])
                / _SURVEY_SD
                for survey, used in seen
                if used.any()
            ),
            (log_recruits - expected) / 0.3,
            (log_level - np.log(150_000)) / 0.3,
            np.maximum(np.vstack(list(population.harvest)) - _HIGHEST_HARVEST, 0) / 0.03,
            (np.diff(np.vstack([log_recruits[:1], log_first]), axis=0) + 0.5) / 0.4,
            (shape - _SHAPE_PRIORS[:, :1]) / _SHAPE_PRIORS[:, 1:],
        ]

    level = np.log(200_000)
    start = np.r_[
        np.full(count, level), level - 0.3 * np.arange(1, len(ages)), _SHAPE_PRIORS[:, 0], level
    ]
    population, fitted = fit_history(fishery, start, build, residuals, tolerance=1e-6)
    return History(assessment, population, float(np.exp(fitted[-1])))
