"""The stock's past under each assessment, fitted to the 2006 VPA and the survey."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.age_structured import (
    Givens,
    Inputs,
    TrialStocks,
    fit_history,
    logistic,
)
from simcore.conditioning.survey_fit import index_residuals
from simcore.dynamics.ageing import Structure
from simcore.study.base import Span, span_range

from . import inputs
from .inputs import AGES, YEARS, Assessment

_YEARS, _AGES = np.array(YEARS), np.array(AGES)
_LAST_TRUSTED = 2000
_SELECTIVITY_KNOTS = (1982, 1991, 2000)
_LAST_YEAR_FREE_OF_HIGH_M = 1988
_HIGH_M_DRIFT = 0.04
_TIGHT = 0.002

_draws = np.random.default_rng(inputs.SEED).standard_normal(10)
_SELECTION_SHIFT = np.zeros(len(YEARS))
_SELECTION_SHIFT[-11:-1] = inputs.SELECTION_AGE_SD * (_draws - _draws.mean()) / _draws.std()


class HistoryParameters(NamedTuple):
    log_recruits: Floats
    log_first_numbers: Floats
    selectivity: Floats


def _split(parameters: Floats) -> HistoryParameters:
    return HistoryParameters(*np.split(parameters, [len(YEARS), len(YEARS) + len(AGES) - 1]))


@dataclass(frozen=True)
class History:
    assessment: Assessment
    population: TrialStocks
    parameters: HistoryParameters

    @property
    def selection_age(self) -> float:
        """The mean age at 50% selection since 2000."""
        return float(self.parameters.selectivity[-2])

    @property
    def ending(self) -> Floats:
        return _ending(self.population)[:, 0]


def _status(population: TrialStocks, years: Span) -> Floats:
    """Return mean biomass 4-8 in `years` over that of 2000, as `(1, trial)`."""
    biomass = population.biomass(inputs.CATCH_WEIGHT.values * np.isin(_AGES, range(4, 9)))
    status: Floats = (
        biomass[np.isin(_YEARS, span_range(years))].mean(axis=0) / biomass[_YEARS == 2000]
    )
    return status


def _ending(population: TrialStocks) -> Floats:
    """Describe 2010 by the numbers at 3-4, the status of 4-8, and the numbers at 9 and over."""
    last = population.numbers[-1]
    young, old = last[np.isin(_AGES, (3, 4))].sum(axis=0), last[_AGES >= 9].sum(axis=0)
    return np.vstack([young, _status(population, (2010, 2010)), old])


def _fishery(assessment: Assessment) -> Givens:
    mortality = inputs.natural_mortality(assessment)
    by_year = mortality.values[mortality.rows_in_force(YEARS)]
    return Givens(
        YEARS,
        Structure(AGES, 1, False),
        inputs.CATCHES[:, None],
        by_year,
        inputs.CATCH_WEIGHT.values,
    )


def _selectivity(parameters: Floats) -> Floats:
    """The age at 50% is linear between the knots; the last parameter is the log of the width."""
    knots = np.eye(len(_SELECTIVITY_KNOTS))
    spread = np.column_stack([np.interp(_YEARS, _SELECTIVITY_KNOTS, knot) for knot in knots])
    half_selected = spread @ parameters[:-1] + _SELECTION_SHIFT[:, None]
    return logistic(AGES, half_selected, np.exp(parameters[-1]))


def _inputs(trials: Floats) -> Inputs:
    log_recruits, log_first_numbers, selectivity = _split(trials)
    first_numbers = np.exp(np.vstack([log_recruits[:1], log_first_numbers]))
    return Inputs(np.exp(log_recruits), first_numbers, [_selectivity(selectivity)])


def _survey_misfit(assessment: Assessment, population: TrialStocks) -> Floats:
    used = ~np.isnan(inputs.SURVEY) & (assessment.uses_2010_survey | (_YEARS < 2010))
    biomass = population.surveyed(np.array(inputs.SURVEY_SELECTIVITY), inputs.SURVEY_TIMING)
    residuals = index_residuals(inputs.SURVEY[used, None], biomass[used], assessment.survey_power)
    return residuals / assessment.survey_sigma


def _vpa_misfit(assessment: Assessment, population: TrialStocks) -> list[Floats]:
    """Each series has a log standard deviation to 2000, which grows every year after.

    The VPA assumed M = 0.2. Under a higher M its levels hold only for the early years, and from
    then on only its changes from year to year are fitted.
    """
    weight, fished = inputs.STOCK_WEIGHT.values, (_AGES >= 4) & (_AGES <= 9)
    # The VPA's F is read as weighted by numbers: all four series fit better than with a plain mean.
    numbers = population.numbers[:, fished]
    mean_f = (population.fishing_mortality[:, fished] * numbers).sum(axis=1) / numbers.sum(axis=1)
    misfits = []
    for ours, column, last_year, sd, growth in (
        (population.numbers[:, 0], "recruits_age2_thousands", 2006, 0.08, 0.15),
        (population.biomass(weight), "biomass_2plus_t", 2006, 0.04, 0.06),
        (population.biomass(weight * (_AGES >= 4)), "biomass_4plus_t", 2006, 0.02, 0.06),
        (mean_f, "f_4_9", 2005, 0.15, 0.06),  # the 2006 figure is for part of the year
    ):
        years = range(YEARS[0], last_year + 1)
        residuals = np.log(ours[: len(years)] / inputs.VPA.series(column, years)[:, None])
        sds = sd + growth * np.maximum(np.array(years) - _LAST_TRUSTED, 0)
        if assessment.mortality_from_1996:
            early = YEARS.index(_LAST_YEAR_FREE_OF_HIGH_M)
            residuals[early + 1 :] = np.diff(residuals[early:], axis=0)
            sds[early + 1 :] += _HIGH_M_DRIFT
        misfits.append(residuals / sds[:, None])
    return misfits


def _status_misfit(population: TrialStocks, years: Span, implied: float | None) -> list[Floats]:
    return [] if implied is None else [np.log(_status(population, years) / implied) / 0.02]


def _prior_misfit(parameters: HistoryParameters) -> list[Floats]:
    recent = parameters.log_recruits[_YEARS >= 1999]
    first_year = np.vstack([parameters.log_recruits[:1], parameters.log_first_numbers])
    return [
        (recent - recent.mean(axis=0)) / 0.6,
        (np.diff(first_year, axis=0) + 0.6) / 0.5,
        (parameters.selectivity[:-1] - 4.3) / 0.7,
        (parameters.selectivity[-1:] - np.log(1.8)) / 0.2,
    ]


def _fit(
    assessment: Assessment,
    start: HistoryParameters,
    ending: Callable[[TrialStocks, HistoryParameters], list[Floats]],
) -> History:
    def residuals(population: TrialStocks, trials: Floats) -> list[Floats]:
        parameters = _split(trials)
        return [
            *_vpa_misfit(assessment, population),
            *_status_misfit(population, (1984, 1994), assessment.status_1984_1994),
            _survey_misfit(assessment, population),
            *_prior_misfit(parameters),
            *ending(population, parameters),
        ]

    population, fitted = fit_history(
        _fishery(assessment), np.concatenate(start), _inputs, residuals
    )
    return History(assessment, population, _split(fitted))


def first_fit(assessment: Assessment) -> History:
    """Fit the VPA's series, the survey and, where it is known, the 2010 status."""

    def status(population: TrialStocks, _: HistoryParameters) -> list[Floats]:
        return _status_misfit(population, (2010, 2010), assessment.status_2010)

    recruits = inputs.VPA.series("recruits_age2_thousands", YEARS)
    # Starting high keeps the first trials clear of the harvest cap, where the fit has no slope.
    log_recruits = np.log(1.5 * np.nan_to_num(recruits, nan=6000))
    start = HistoryParameters(
        log_recruits, log_recruits[0] - 0.5 * (_AGES[1:] - 2), np.array([4.3, 4.3, 4.3, 0.6])
    )
    return _fit(assessment, start, status)


def refit(first: History, wanted: Floats, selection_age: float) -> History:
    """Fit again, so that the history has the `wanted` ending, with no jump."""

    def ending(population: TrialStocks, parameters: HistoryParameters) -> list[Floats]:
        return [
            np.log(_ending(population) / wanted[:, None]) / _TIGHT,
            (parameters.selectivity[-2:-1] - selection_age) / _TIGHT,
        ]

    return _fit(first.assessment, first.parameters, ending)
