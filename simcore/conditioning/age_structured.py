"""Fitting an age-structured history to known catches and to whatever else is known.

The caller says how a vector of parameters gives recruits, first-year numbers and selectivities,
and how far a population is from the data.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats
from simcore.dynamics.ageing import Structure, age_one_year
from simcore.dynamics.fishing import PulseFishing
from simcore.dynamics.surveys import surveyed_amount
from simcore.errors import InputError
from simcore.language import tr

_STEP = 1e-6
_CATCH_TOLERANCE = 1e-3


@dataclass(frozen=True)
class Givens:
    """What is taken as known. Arrays by age are `(year, age)`."""

    years: range
    structure: Structure
    catches: Floats
    """`(year, fleet)`"""
    natural_mortality: Floats
    catch_weight: Floats
    max_harvest: float = 0.95


class Inputs(NamedTuple):
    """A fit tries many parameter vectors side by side; the last axis is those trials."""

    recruits: Floats
    """`(year, trial)`"""
    first_numbers: Floats
    """`(age, trial)`; the recruits' rows are ignored."""
    selectivities: list[Floats]
    """For each fleet, `(year, age, trial)`. Either outer axis may have length 1."""


@dataclass(frozen=True)
class TrialStocks:
    """Histories as `(year, age, trial)`."""

    fishery: Givens
    inputs: Inputs
    numbers: Floats
    harvest: Floats

    def biomass(self, weight: Floats) -> Floats:
        """Sum numbers times `(year, age)` weights, to `(year, trial)`."""
        total: Floats = (self.numbers * weight[..., None]).sum(axis=1)
        return total

    @property
    def mid_year_numbers(self) -> Floats:
        return self.numbers * np.exp(-self.fishery.natural_mortality / 2)[..., None]

    @property
    def fishing_mortality(self) -> Floats:
        """The instantaneous rate that removes the same share as the harvest."""
        return -np.log1p(-self.harvest)

    def surveyed(self, selectivity: Floats, timing: float, weighed: bool = True) -> Floats:
        """Return the `(year, trial)` amount before a survey.

        `selectivity` is `(age,)` or `(year, age, trial)`.
        """
        fishery = self.fishery
        by_trial = selectivity[:, None] if selectivity.ndim == 1 else selectivity
        by_age = (
            self.numbers * fishery.catch_weight[..., None] if weighed else self.numbers,
            by_trial * np.exp(-timing * fishery.natural_mortality)[..., None],
            self.harvest,
        )
        amounts, available, harvest = (array.swapaxes(0, 1) for array in by_age)
        return surveyed_amount(amounts, available, harvest, timing)


def simulate_history(fishery: Givens, inputs: Inputs) -> TrialStocks:
    """Run the projection's own equations through the known catches."""
    structure, trials = fishery.structure, inputs.recruits.shape[1]
    shape = (len(fishery.years), structure.rows, trials)
    numbers, harvest = np.empty(shape), np.empty(shape)
    numbers[0] = inputs.first_numbers
    survival = np.exp(-fishery.natural_mortality)[..., None]
    mid_year_weight = fishery.catch_weight[..., None] * np.sqrt(survival)
    selectivities = [each / each.max(axis=1, keepdims=True) for each in inputs.selectivities]
    for step, catches in enumerate(fishery.catches):
        numbers[step, structure.youngest] = inputs.recruits[step] * structure.recruit_shares
        selected = [each[step % len(each)] for each in selectivities]
        fishing = PulseFishing(
            numbers[step] * mid_year_weight[step], selected, fishery.max_harvest, flatten=True
        )
        harvest[step] = fishing.take(catches[:, None] * np.ones(trials)).harvest
        if step + 1 < shape[0]:
            numbers[step + 1] = age_one_year(
                numbers[step], survival[step], harvest[step], structure
            )
    return TrialStocks(fishery, inputs, numbers, harvest)


def _catch_shortfall(population: TrialStocks) -> Floats:
    fishery, totals = population.fishery, population.fishery.catches.sum(axis=1)
    caught = population.mid_year_numbers * population.harvest * fishery.catch_weight[..., None]
    shortfall: Floats = (totals[:, None] - caught.sum(axis=1)) / totals.max()
    return shortfall


def history_misfit(
    fishery: Givens,
    inputs: Callable[[Floats], Inputs],
    residuals: Callable[[TrialStocks, Floats], list[Floats]],
) -> Callable[[Floats], Floats]:
    """Return the function from trials to their residuals, which end with each year's lost catch."""

    def misfit(trials: Floats) -> Floats:
        population = simulate_history(fishery, inputs(trials))
        return np.vstack(
            [*residuals(population, trials), _catch_shortfall(population) / _CATCH_TOLERANCE]
        )

    return misfit


def fit_history(
    fishery: Givens,
    start: Floats,
    inputs: Callable[[Floats], Inputs],
    residuals: Callable[[TrialStocks, Floats], list[Floats]],
    tolerance: float = 1e-12,
) -> tuple[TrialStocks, Floats]:
    """Minimise the sum of squared residuals; return the one best history and its parameters.

    Both functions get the parameters as `(parameter, trial)`. `residuals` returns misfits to the
    data and the priors, in standard deviations, each as `(residual, trial)`.
    """
    from scipy.optimize import least_squares

    misfit = history_misfit(fishery, inputs, residuals)

    def misfit_at(point: Floats) -> Floats:
        return misfit(point[:, None])[:, 0]

    def jacobian(point: Floats) -> Floats:
        steps = np.hstack([np.zeros((len(point), 1)), _STEP * np.eye(len(point))])
        values = misfit(point[:, None] + steps)
        return (values[:, 1:] - values[:, :1]) / _STEP

    fit = least_squares(misfit_at, start, jacobian, ftol=tolerance, max_nfev=1000)
    population = simulate_history(fishery, inputs(fit.x[:, None]))
    shortfall = _catch_shortfall(population)[:, 0]
    if shortfall.max() > _CATCH_TOLERANCE:
        year = fishery.years[int(shortfall.argmax())]
        raise InputError(
            tr("no history that fits the data has enough fish for the catch of {}").format(year)
        )
    if not fit.success:
        raise InputError(tr("the age-structured fit did not converge: {}").format(fit.message))
    return population, fit.x


def logistic(ages: range, half_selected: Floats, width: Floats | float) -> Floats:
    """Return `(year, age, trial)` from the `(year, trial)` age at 50%; 95% is `width` later."""
    distance = np.array(ages)[:, None] - half_selected[:, None, :]
    selectivity: Floats = 1 / (1 + np.exp(-np.log(19) * distance / width))
    return selectivity


def dome(ages: range, peak: Floats, rise: Floats, fall: Floats, final: Floats) -> Floats:
    """Return `(year, age, trial)`: half a bell up to the `(year, trial)` peak, and half one down.

    `rise` and `fall` are their standard deviations in years, and the fall levels off at `final`.
    """
    distance = np.array(ages)[:, None] - peak[:, None, :]
    falling = final + (1 - final) * np.exp(-((distance / fall) ** 2) / 2)
    return np.where(distance < 0, np.exp(-((distance / rise) ** 2) / 2), falling)
