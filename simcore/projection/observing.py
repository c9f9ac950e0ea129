"""The errors between the true stock and what managers are told."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from simcore.arrays import Floats, sum_products, sum_rows
from simcore.dynamics.ageing import Structure
from simcore.dynamics.recruitment import autocorrelate
from simcore.dynamics.surveys import sampled_proportions
from simcore.projection.conditions import Year
from simcore.projection.stacking import ByModel
from simcore.projection.streams import Streams
from simcore.study.observation import Survey


def _past_fit(survey: Survey, observed: Floats, amounts: Floats) -> tuple[Floats, Floats, float]:
    """Return ln q, the last residual, and its age in years; infinite if there has been none."""
    years = np.flatnonzero(observed > 0)
    given = survey.regimes[0].catchability
    if len(years) == 0 or len(survey.regimes) > 1:
        return np.log([given or 1.0]), np.zeros(1), math.inf
    log_ratio = np.log(observed[years, None]) - survey.power * np.log(
        np.maximum(amounts[years], 1e-100)
    )
    log_q = sum_rows(log_ratio) / len(years) if given is None else np.log([given])
    return log_q, log_ratio[-1] - log_q, float(len(observed) - years[-1])


@dataclass(frozen=True)
class IndexErrors:
    multipliers: Floats
    """Catchability × exp(error), as `(year, replicate)`."""
    powers: ByModel[float]
    reported: Floats
    """1, or NaN in a year whose result is not given to managers."""
    at_age: Floats | None
    """For a survey with errors by age, exp(error) is here instead, as `(year, age, replicate)`."""

    @classmethod
    def draw(
        cls,
        name: str,
        survey: Survey,
        observed: Floats,
        amounts: Floats,
        years: range,
        streams: Streams,
        structure: Structure,
        noisiness: Floats,
    ) -> Self:
        """`observed` and `amounts` are the past index and what lay behind it.

        `noisiness` is each replicate's multiplier of σ.
        Autocorrelated errors carry on from the last real result's residual.
        """
        log_q, residual, age = _past_fit(survey, observed, amounts)
        rho, ages = survey.autocorrelation, len(structure.ages) if survey.errors_by_age else 1
        draws = streams.normal(f"index error {name}", len(years) * ages)
        draws = draws.reshape(len(years), ages, -1)
        remembered = rho**age if math.isfinite(age) else 0.0
        noise = autocorrelate(math.sqrt(1 - remembered**2) * draws[0], draws, rho)
        if len(survey.regimes) == 1:
            carried = remembered * residual * rho ** np.arange(len(years))[:, None]
            noise *= survey.regimes[0].sigma * noisiness
            multipliers = log_q + carried + (0 if survey.errors_by_age else noise[:, 0])
            np.exp(multipliers, out=multipliers)
        else:
            edges = np.cumsum([regime.probability for regime in survey.regimes[:-1]])
            chosen = np.searchsorted(
                edges, streams.uniform(f"index regime {name}", len(years)), "right"
            )
            catchability, sigma = np.array(
                [(each.catchability, each.sigma) for each in survey.regimes]
            ).T
            noise *= (sigma[chosen] * noisiness)[:, None]
            multipliers = catchability[chosen] * np.exp(0 if survey.errors_by_age else noise[:, 0])
        at_age = np.tile(np.exp(noise), (1, structure.sexes, 1)) if survey.errors_by_age else None
        if survey.creep:
            multipliers *= (1 + survey.creep) ** np.arange(1, len(years) + 1)[:, None]
        power = survey.power * survey.future_power
        if power != survey.power:
            multipliers = multipliers * np.maximum(amounts[-1], 1e-100) ** (survey.power - power)
        reported = np.where([survey.reports_in(year) for year in years], 1, np.nan)[:, None]
        return cls(multipliers, ByModel([power]), reported, at_age)

    def index(self, step: int, amount: Floats, by_age: Floats | None = None) -> Floats:
        """Return what the survey finds when `amount`, the sum of any `by_age`, is before it."""
        if self.at_age is not None and by_age is not None:
            amount = sum_products(by_age, self.at_age[step])
        index: Floats = amount * self.multipliers[step]
        if set(self.powers.items) == {1}:
            return index
        for columns, power in self.powers.with_columns(len(index)):
            if power != 1:
                multipliers = np.broadcast_to(self.multipliers[step], index.shape)
                index[columns] = amount[columns] ** power * multipliers[columns]
        return index

    def as_reported(self, step: int, index: Floats) -> Floats:
        return index * self.reported[step] if np.isnan(self.reported[step]).any() else index


@dataclass(frozen=True)
class AgeSampler:
    fleet: int
    sample_size: float
    noise: Floats
    """`(year, age, replicate)`"""

    def proportions(self, step: int, year: Year, numbers: Floats) -> Floats:
        """Sample the fish that the fleet selects, whether or not it is allowed a catch."""
        selected = numbers * year.half_survival * year.selectivities[self.fleet]
        by_age = sum_rows(selected.reshape(year.structure.sexes, -1, selected.shape[1]))
        return sampled_proportions(by_age, self.sample_size, self.noise[step])
