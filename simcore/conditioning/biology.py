"""What is taken as known of a stock's past, and what follows from its numbers."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from simcore.arrays import Floats
from simcore.dynamics.ageing import Structure
from simcore.dynamics.surveys import left_by_fishing
from simcore.study.operating_model import OperatingModel
from simcore.study.schedules import AgeSchedule


@dataclass(frozen=True)
class Biology:
    """Arrays are `(year, age)`. The methods take `(year, age, trial)`."""

    years: range
    structure: Structure
    pulse: bool
    """Whether the catch follows Pope's equation, and not Baranov's."""
    natural_mortality: Floats
    maturity: Floats
    stock_weight: Floats
    catch_weight: Floats
    f_before_spawning: Floats
    m_before_spawning: Floats
    fecundity: Floats | None = None

    @property
    def spawning_weight(self) -> Floats:
        """What each fish adds to the spawning biomass, or output, if it lives to spawn."""
        return self.maturity * (self.stock_weight if self.fecundity is None else self.fecundity)

    @classmethod
    def of(cls, model: OperatingModel) -> Self:
        def past(schedule: AgeSchedule | None) -> Floats:
            if schedule is None:
                return np.zeros(model.harvest.values.shape)
            return model.for_each_sex(schedule.in_years(model.past_years)).T

        spawning = model.spawning
        return cls(
            model.past_years,
            model.structure,
            model.catch_equation == "pope",
            past(model.natural_mortality),
            past(model.maturity),
            past(model.stock_weight),
            past(model.catch_weight or model.stock_weight),
            past(spawning.after_fishing if spawning else None),
            past(spawning.after_natural_mortality if spawning else None),
            past(model.fecundity) if model.fecundity else None,
        )

    def changed(self, change: Callable[[Floats], Floats]) -> Self:
        arrays: dict[str, Any] = {
            name: change(value)
            for name, value in vars(self).items()
            if isinstance(value, np.ndarray)
        }
        return replace(self, **arrays)

    def first(self, count: int) -> Self:
        """Keep only the first `count` years."""
        return replace(self.changed(lambda values: values[:count]), years=self.years[:count])

    def spawning_biomass(self, numbers: Floats, harvest: Floats) -> Floats:
        """Return `(year, trial)` sums of N w m exp(-F pf - M pm), over the sex that spawns."""
        value = self.spawning_weight * np.exp(-self.natural_mortality * self.m_before_spawning)
        left = (1 - harvest) ** self.f_before_spawning[..., None]
        by_age = numbers[: len(self.years)] * left * value[..., None]
        total: Floats = by_age[:, self.structure.spawners].sum(axis=1)
        return total

    def present(self, numbers: Floats, harvest: Floats, timing: float) -> Floats:
        """Return the numbers at the share `timing` of each year, as the projection counts them."""
        left = left_by_fishing(harvest, timing, self.pulse)
        dying = np.exp(-timing * self.natural_mortality)[..., None]
        present: Floats = numbers[: len(self.years)] * left * dying
        return present
