"""An age-structured history from total catches and total indices alone.

The parameters are the logarithms of unfished recruitment and of each year's recruits.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.age_structured import (
    Givens,
    Inputs,
    TrialStocks,
    fit_history,
    history_misfit,
    simulate_history,
)
from simcore.conditioning.batch_fit import fit_each, lost_draws
from simcore.conditioning.biology import Biology
from simcore.conditioning.survey_fit import index_residuals
from simcore.dynamics.ageing import per_recruit
from simcore.errors import InputError
from simcore.language import tr
from simcore.progress import Progress
from simcore.study.curves import CurveInputs, SteepnessCurve
from simcore.study.history_fit import CatchIndexFit

SCALE_SD = 1.5
"""Of the logarithm of unfished biomass, about the guess that it is `CATCHES_IN_STOCK` catches."""
CATCHES_IN_STOCK = 20
_TRIAL_CELLS = 1_000_000
_SEED = 1


@dataclass(frozen=True)
class TotalIndex:
    values: Floats
    """By year; NaN where it is missing."""
    selectivity: Floats
    timing: float
    weighed: bool = True
    power: float = 1.0


@dataclass(frozen=True)
class CatchAndIndex:
    biology: Biology
    catches: Floats
    selectivity: Floats
    """The fishery's, as `(year, age)`."""
    indices: Sequence[TotalIndex]
    curve: SteepnessCurve
    """Only its form and its steepness count."""
    sigma: float
    settings: CatchIndexFit

    @property
    def _fishery(self) -> Givens:
        biology = self.biology
        return Givens(
            biology.years,
            biology.structure,
            self.catches[:, None],
            biology.natural_mortality,
            biology.catch_weight,
            pulse=biology.pulse,
        )

    @property
    def _per_recruit(self) -> Floats:
        survival = np.exp(-self.biology.natural_mortality[0])[:, None]
        return per_recruit(survival, self.biology.structure)

    @property
    def _guess(self) -> float:
        biomass = (self._per_recruit[:, 0] * self.biology.catch_weight[0]).sum()
        return float(np.log(CATCHES_IN_STOCK * self.catches.mean() / biomass))

    def _inputs(self, trials: Floats) -> Inputs:
        first = self._per_recruit * np.exp(trials[0]) * self.settings.first_depletion
        return Inputs(np.exp(trials[1:]), first, [self.selectivity[..., None]])

    def _residuals(self, population: TrialStocks, trials: Floats) -> list[Floats]:
        biology, lag = self.biology, self.biology.structure.ages[0]
        spawners = biology.spawning_biomass(population.numbers, population.harvest)
        parents = np.vstack([spawners[:1].repeat(lag, axis=0), spawners])[: len(spawners)]
        unfished = self._per_recruit[None]
        each = float(biology.first(1).spawning_biomass(unfished, 0 * unfished)[0, 0])
        shape = self.curve.replace(unfished_recruits=1, unfished_biomass=None)
        expected = shape.resolve(CurveInputs(np.exp(trials[0]), None, each)).recruits(parents)
        found = [
            (trials[1:] - np.log(expected + 1e-300) + self.sigma**2 / 2) / self.sigma,
            (trials[:1] - self._guess) / SCALE_SD,
        ]
        for index in self.indices:
            seen = index.values > 0
            amounts = population.surveyed(index.selectivity, index.timing, index.weighed)[seen]
            misfit = index_residuals(index.values[seen, None], amounts + 1e-300, index.power)
            found.append(misfit / self.settings.index_sigma)
        return found

    def estimate(self) -> Floats:
        if not self.catches.any():
            raise InputError(tr("the fit needs some catch, and every value is zero"))
        # Start with plenty of fish: a stock that cannot give its catches has no useful slope.
        plenty = self._guess + np.log(4 * self.catches.max() / self.catches.mean())
        start = np.full(1 + len(self.catches), plenty)
        return fit_history(self._fishery, start, self._inputs, self._residuals, 1e-8)[1]

    def population(self, parameters: Floats) -> TrialStocks:
        return simulate_history(self._fishery, self._inputs(parameters))

    def _error_sizes(self, estimate: Floats) -> Floats:
        """In stated σ, for each residual. An index that fits worse than stated gets its own."""
        point = estimate[:, None]
        recruits, scale, *indices = self._residuals(self.population(point), point)
        noisy = [
            np.full(len(each), max(each.std(ddof=len(each) > 1), 1))
            for each in indices
            if len(each)
        ]
        known_catches = np.zeros(len(self.catches))
        return np.concatenate([np.ones(len(recruits) + len(scale)), *noisy, known_catches])

    def bootstrap(self, estimate: Floats, progress: Progress) -> tuple[Floats, list[str]]:
        """Refit with new errors on the indices and on each penalty (randomised likelihood).

        Return the draws, and any cautions.
        """
        count, years = self.settings.bootstraps, len(self.catches)
        misfit = history_misfit(self._fishery, self._inputs, self._residuals)
        sizes = self._error_sizes(estimate)
        errors = sizes[:, None] * np.random.default_rng(_SEED).standard_normal((len(sizes), count))
        at_once = max(_TRIAL_CELLS // (self.selectivity.size * len(estimate)), 1)
        draws, done = fit_each(
            lambda trials, which: misfit(trials) - errors[:, which],
            estimate[:, None],
            count,
            at_once,
            progress,
        )
        done &= misfit(draws)[-years:].max(axis=0) < 1
        return draws[:, done], lost_draws(done)
