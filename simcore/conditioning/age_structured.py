"""Fitting an age-structured history to known total catches and to whatever else is known.

Recruitments and the first year's numbers are free. The caller gives the selectivity as a function
of further parameters, and the data as a function from a population to residuals.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats, sum_over_ages
from simcore.dynamics.ageing import age_one_year
from simcore.dynamics.fishing import take_catch
from simcore.dynamics.surveys import survey_biomass
from simcore.errors import InputError

_STEP = 1e-6
_CATCH_TOLERANCE = 1e-3


@dataclass(frozen=True)
class Fishery:
    """What is taken as known. Arrays by age are `(year, age)`."""

    years: range
    ages: range
    catches: Floats
    natural_mortality: Floats
    catch_weight: Floats
    plus_group: bool = False
    max_harvest: float = 0.95


@dataclass(frozen=True)
class Population:
    """Histories as `(year, age, trial)`. A fit tries many parameter vectors side by side."""

    fishery: Fishery
    numbers: Floats
    harvest: Floats

    def biomass(self, weight: Floats) -> Floats:
        """Sum numbers times `(year, age)` weights, to `(year, trial)`."""
        total: Floats = (self.numbers * weight[..., None]).sum(axis=1)
        return total

    @property
    def catch_numbers(self) -> Floats:
        survival = np.exp(-self.fishery.natural_mortality / 2)
        return self.numbers * survival[..., None] * self.harvest

    @property
    def fishing_mortality(self) -> Floats:
        """The instantaneous rate that removes the same share as the harvest."""
        return -np.log1p(-self.harvest)

    def surveyed(self, selectivity: Floats, timing: float) -> Floats:
        """Return the `(year, trial)` biomass before a survey with that selectivity at age."""
        fishery = self.fishery
        availability = selectivity * np.exp(-timing * fishery.natural_mortality)
        by_age = (
            self.numbers * fishery.catch_weight[..., None],
            availability[..., None],
            self.harvest,
        )
        biomass, available, harvest = (array.swapaxes(0, 1) for array in by_age)
        return survey_biomass(biomass, available, harvest, timing)


@dataclass(frozen=True)
class HistoryParameters:
    """Arrays are `(parameter, trial)`, or `(parameter,)` for one history."""

    log_recruits: Floats
    """One for each year."""
    log_first_numbers: Floats
    """The first year's numbers, above the youngest age."""
    selectivity: Floats


Selectivity = Callable[[Floats], Floats]
"""From `(parameter, trial)` to `(year, age, trial)`."""
Residuals = Callable[[Population, HistoryParameters], list[Floats]]
"""Misfits to data and priors, in standard deviations, each as `(residual, trial)`."""


def simulate_history(
    fishery: Fishery, recruits: Floats, first_numbers: Floats, selectivity: Floats
) -> Population:
    """Run the projection's own equations through the known catches."""
    shape = (len(fishery.years), len(fishery.ages), recruits.shape[1])
    numbers, harvest = np.empty(shape), np.empty(shape)
    numbers[0, 1:] = first_numbers
    survival = np.exp(-fishery.natural_mortality)[..., None]
    mid_year_weight = fishery.catch_weight[..., None] * np.sqrt(survival)
    for step, catch in enumerate(fishery.catches):
        numbers[step, 0] = recruits[step]
        harvest[step] = take_catch(
            np.full(shape[2], catch),
            numbers[step] * mid_year_weight[step],
            selectivity[step] / selectivity[step].max(axis=0),
            fishery.max_harvest,
        ).harvest
        if step + 1 < shape[0]:
            numbers[step + 1] = age_one_year(
                numbers[step], survival[step], harvest[step], fishery.plus_group
            )
    return Population(fishery, numbers, harvest)


def _catch_shortfall(population: Population) -> Floats:
    fishery = population.fishery
    caught = sum_over_ages(
        (population.catch_numbers * fishery.catch_weight[..., None]).swapaxes(0, 1)
    )
    shortfall: Floats = (fishery.catches[:, None] - caught) / fishery.catches.max()
    return shortfall


def fit_history(
    fishery: Fishery, start: HistoryParameters, selectivity: Selectivity, residuals: Residuals
) -> tuple[Population, HistoryParameters]:
    """Minimise the sum of squared residuals; return the one best history and its parameters."""
    from scipy.optimize import least_squares

    cuts = np.cumsum([len(start.log_recruits), len(start.log_first_numbers)])

    def simulate(trials: Floats) -> tuple[Population, HistoryParameters]:
        parameters = HistoryParameters(*np.split(trials, cuts))
        population = simulate_history(
            fishery,
            np.exp(parameters.log_recruits),
            np.exp(parameters.log_first_numbers),
            selectivity(parameters.selectivity),
        )
        return population, parameters

    def misfit(trials: Floats) -> Floats:
        population, parameters = simulate(trials)
        shortfall = _catch_shortfall(population) / _CATCH_TOLERANCE
        return np.vstack([*residuals(population, parameters), shortfall])

    def misfit_at(point: Floats) -> Floats:
        return misfit(point[:, None])[:, 0]

    def jacobian(point: Floats) -> Floats:
        steps = np.hstack([np.zeros((len(point), 1)), _STEP * np.eye(len(point))])
        values = misfit(point[:, None] + steps)
        return (values[:, 1:] - values[:, :1]) / _STEP

    first = np.concatenate([start.log_recruits, start.log_first_numbers, start.selectivity])
    fit = least_squares(misfit_at, first, jacobian, ftol=1e-12, max_nfev=300)
    population, _ = simulate(fit.x[:, None])
    shortfall = _catch_shortfall(population)[:, 0]
    if shortfall.max() > _CATCH_TOLERANCE:
        year = fishery.years[int(shortfall.argmax())]
        raise InputError(f"no history that fits the data has enough fish for the catch of {year}")
    if not fit.success:
        raise InputError(f"the age-structured fit did not converge: {fit.message}")
    return population, HistoryParameters(*np.split(fit.x, cuts))


def logistic(ages: range, half_selected: Floats, width: Floats | float) -> Floats:
    """Return `(year, age, trial)` from the `(year, trial)` age at 50%; 95% is `width` later."""
    distance = np.array(ages)[:, None] - half_selected[:, None, :]
    selectivity: Floats = 1 / (1 + np.exp(-np.log(19) * distance / width))
    return selectivity
