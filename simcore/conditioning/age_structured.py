"""Fitting an age-structured history to known catches and to whatever else is known.

The caller says how a vector of parameters gives recruits, first-year numbers and selectivities,
and how far a population is from the data.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.cohorts import caught_share
from simcore.conditioning.forward import YearAhead, through_catches
from simcore.dynamics.ageing import Structure
from simcore.dynamics.fishing import ContinuousFishing, PulseFishing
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
    pulse: bool = True
    """Whether the catch follows Pope's equation, and not Baranov's."""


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

    @property
    def catch_numbers(self) -> Floats:
        if self.fishery.pulse:
            return self.mid_year_numbers * self.harvest
        mortality = self.fishery.natural_mortality[..., None]
        return self.numbers * caught_share(self.fishing_mortality, mortality, pulse=False)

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
        return surveyed_amount(amounts, available, harvest, timing, fishery.pulse)


def simulate_history(fishery: Givens, inputs: Inputs) -> TrialStocks:
    """Run the projection's own equations through the known catches."""
    structure, mortality = fishery.structure, fishery.natural_mortality[..., None]
    first = np.empty((structure.rows, inputs.recruits.shape[1]))
    first[:] = inputs.first_numbers
    first[structure.youngest] = inputs.recruits[0] * structure.recruit_shares
    survival, weight = np.exp(-mortality), fishery.catch_weight[..., None]
    mid_year_weight, cap = weight * np.sqrt(survival), fishery.max_harvest
    selectivities = [each / each.max(axis=1, keepdims=True) for each in inputs.selectivities]

    def year_ahead(step: int, numbers: Floats) -> YearAhead:
        gears = [each[step % len(each)] for each in selectivities]
        if fishery.pulse:
            biomass = numbers * mid_year_weight[step]
            return PulseFishing(biomass, gears, cap, flatten=True), survival[step]
        biomass = numbers * weight[step]
        return ContinuousFishing(biomass, gears, mortality[step], cap), survival[step]

    numbers, harvest = through_catches(
        structure, first, inputs.recruits[1:], fishery.catches, year_ahead
    )
    return TrialStocks(fishery, inputs, numbers[:-1], harvest)


def _catch_shortfall(population: TrialStocks) -> Floats:
    fishery, totals = population.fishery, population.fishery.catches.sum(axis=1)
    caught = population.catch_numbers * fishery.catch_weight[..., None]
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
