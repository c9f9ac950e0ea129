"""The stock's past, fitted to the 2014 assessment, the survey, and the status in 2018."""

from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.age_structured import Givens, Inputs, TrialStocks, fit_history
from simcore.conditioning.survey_fit import index_residuals
from simcore.dynamics.ageing import per_recruit
from simcore.dynamics.recruitment import BevertonHoltCurve

from ..common import composition_misfit
from . import inputs
from .inputs import AGES, STRUCTURE, YEARS

_SHAPE_PRIORS = np.array([(15, 1.0), (0, 0.7)])
"""The commercial peak, and the logit of the males' asymptote."""
_HIGHEST_HARVEST = 0.3
"""Leaves room below the 0.4 at which a replicate's history is rejected."""


@dataclass(frozen=True)
class Assessment:
    name: str
    female_mortality: float
    male_mortality: float
    recruitment_sigma: float

    @property
    def mortality(self) -> Floats:
        return np.repeat([self.female_mortality, self.male_mortality], len(AGES))


@dataclass(frozen=True)
class History:
    assessment: Assessment
    population: TrialStocks
    unfished_recruits: float
    """In a poor regime."""


def _commercial(shape: Floats) -> Floats:
    curve = inputs.rising(shape[0] + inputs.PAST_SHIFT[:, None, None], 2.9)
    return np.concatenate([curve, curve / (1 + np.exp(-shape[1]))], axis=1)


def _sample_misfits(population: TrialStocks) -> list[Floats]:
    def binned(numbers: Floats) -> Floats:
        """Pool the youngest into 6 and the oldest into 25, as the samples do."""
        return np.add.reduceat(numbers, [0, *range(7, 26)], axis=0)

    year, samples = YEARS.index(2013), inputs.AGES_2013
    numbers = population.mid_year_numbers[year]
    females, males = np.split(numbers * inputs.SURVEY_SELECTIVITY[:, None], 2)
    landed = sum(np.split(numbers * population.inputs.selectivities[0][year], 2))
    return [
        composition_misfit(
            np.vstack([binned(females), binned(males)]),
            np.r_[samples["survey_female"], samples["survey_male"]],
            100,
        ),
        composition_misfit(binned(np.asarray(landed)), samples["commercial_both_sexes"], 100),
    ]


def fit(assessment: Assessment) -> History:
    """The stock is unfished, in a good regime, in 1888."""
    mortality = np.tile(assessment.mortality, (len(YEARS), 1))
    fishery = Givens(YEARS, STRUCTURE, inputs.CATCHES, mortality, inputs.WEIGHT)
    unfished = per_recruit(np.exp(-mortality[0, :, None]), STRUCTURE)
    spawning_weight = inputs.WEIGHT * np.r_[inputs.MATURITY, np.zeros(len(AGES))]
    others = [inputs.FIXED_SELECTIVITY[name][None, :, None] for name in inputs.FLEETS[1:]]
    regime = np.where(inputs.IN_GOOD_REGIME, inputs.GOOD_REGIME, 1)[:, None]
    survey, assessed = (
        inputs.ASSESSMENT_2014.series(name, YEARS)[:, None]
        for name in ("survey_npue", "spawning_biomass_Mlb")
    )
    surveyed, known = ~np.isnan(survey[:, 0]), ~np.isnan(assessed[:, 0])

    def build(trials: Floats) -> Inputs:
        recruits = np.exp(trials[: len(YEARS)])
        return Inputs(
            recruits, unfished * recruits[0], [_commercial(trials[len(YEARS) :]), *others]
        )

    def residuals(population: TrialStocks, trials: Floats) -> list[Floats]:
        recruits, spawners = population.inputs.recruits, population.biomass(spawning_weight)
        curve = BevertonHoltCurve.from_steepness(
            inputs.STEEPNESS, recruits[0] / regime[0], spawners[0] / regime[0]
        )
        index = population.surveyed(inputs.SURVEY_SELECTIVITY, 0.5, weighed=False)
        return [
            np.log(recruits / (regime * curve.recruits(spawners))) / 0.6,
            index_residuals(survey[surveyed], index[surveyed]) / 0.1,
            np.log(spawners / assessed)[known] / 0.2,
            np.log(spawners[-1:] / inputs.SPAWNERS_2018) / 0.03,
            np.log(population.biomass(inputs.WEIGHT)[-2:-1] / inputs.TOTAL_BIOMASS_2017) / 0.1,
            *_sample_misfits(population),
            np.maximum(population.harvest.max(axis=1) - _HIGHEST_HARVEST, 0) / 0.02,
            (trials[len(YEARS) :] - _SHAPE_PRIORS[:, :1]) / _SHAPE_PRIORS[:, 1:],
        ]

    level = np.log(3000 / (unfished[:, 0] @ inputs.WEIGHT[0]))
    start = np.r_[np.full(len(YEARS), level), _SHAPE_PRIORS[:, 0]]
    population, fitted = fit_history(fishery, start, build, residuals, tolerance=1e-8)
    return History(assessment, population, float(np.exp(fitted[0])) / inputs.GOOD_REGIME)
