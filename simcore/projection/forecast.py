"""The short-term forecast that managers make: no chance, and biology as they expect it.

It serves the shortcut estimator in the loop, annual advice, and the table of catch scenarios.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from simcore.arrays import Floats, sum_rows
from simcore.dynamics.ageing import age_one_year
from simcore.projection.allocation import Allocator
from simcore.projection.conditions import Conditions, Parameters, Year
from simcore.projection.fishery import Fishery
from simcore.projection.schedules import ExpectedReading, PastReading
from simcore.projection.streams import Streams
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study

RECRUIT_YEARS, UNSETTLED_YEARS = 10, 2


def recruit_years(known: range) -> range:
    """Return the ten years whose recruits are averaged.

    The latest two are left out if there are others, since an assessment has hardly seen them.
    """
    settled = known[:-UNSETTLED_YEARS] if len(known) > UNSETTLED_YEARS else known
    return settled[-RECRUIT_YEARS:]


def supposed_recruits(known: Floats) -> Floats:
    """Return the geometric mean of `(year, replicate)` recruits, over the `recruit_years`."""
    rows = recruit_years(range(len(known)))
    logs = np.log(np.maximum(known[rows.start : rows.stop], 1e-300))
    mean: Floats = np.exp(sum_rows(logs) / len(logs))
    return mean


@dataclass(frozen=True)
class Forecast:
    """A step counts years from the first projected one. It is negative in the past."""

    expected: Conditions
    past: Conditions | None
    allocator: Allocator

    @classmethod
    def of(
        cls,
        study: Study,
        model: OperatingModel,
        years_back: int = 0,
        parameters: Parameters | None = None,
        streams: Streams | None = None,
    ) -> Self:
        """With `streams`, weights that wander at random are taken to be known."""
        reading = ExpectedReading(model, study.projected_years, streams)
        expected = Conditions.of(model, reading, parameters or {})
        recent = PastReading(model, model.past_years[-years_back:])
        past = Conditions.of(model, recent, parameters or {}) if years_back else None
        return cls(expected, past, Allocator.of(model, expected.stock_weight, None))

    def _at(self, step: int) -> tuple[Conditions, int]:
        if step >= 0:
            return self.expected, min(step, self.expected.survival.years - 1)
        assert self.past is not None
        return self.past, self.past.survival.years + step

    def year(self, step: int) -> Year:
        conditions, place = self._at(step)
        return conditions.year(place)

    def fishery(self, step: int, numbers: Floats, recruits: Floats | None) -> Fishery:
        """Face the fleets with a year's numbers; any `recruits` replace the youngest."""
        conditions, place = self._at(step)
        year = conditions.year(place)
        if recruits is not None:
            numbers = numbers.copy()
            numbers[year.structure.youngest] = recruits * year.structure.recruit_shares
        return Fishery(conditions, year, numbers, self.allocator, place if step >= 0 else 0)

    def after(self, step: int, fishery: Fishery, harvest: Floats, recruits: Floats) -> Fishery:
        """Return the fishery of the year after `step`, in which `harvest` was taken."""
        year = fishery.year
        survivors = age_one_year(fishery.numbers, year.survival, harvest, year.structure)
        return self.fishery(step + 1, survivors, recruits)

    def through(
        self, step: int, numbers: Floats, catches: list[Floats], recruits: Floats
    ) -> Fishery:
        """From the numbers of `step`, take each intermediate year's catch in turn."""
        fishery = self.fishery(step, numbers, None)
        for place, catch in enumerate(catches, step):
            fishery = self.after(place, fishery, fishery.take(catch).harvest, recruits)
        return fishery
