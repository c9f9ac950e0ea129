"""Measures the true stock each year, whether the year is past, projected or at equilibrium."""

from collections.abc import Callable

import numpy as np

from simcore.arrays import Floats, ratio_or_zero, sum_rows
from simcore.dynamics.ageing import Structure
from simcore.dynamics.fishing import mean_f
from simcore.dynamics.surveys import left_by_fishing, surveyed_amount
from simcore.projection.conditions import Conditions, Year
from simcore.projection.population import Population
from simcore.projection.sampling import Normal, Sampling
from simcore.study import quantities
from simcore.study.base import Span
from simcore.study.study import Study

Storage = Callable[[str], Floats]
"""Gives the `(year, replicate)` array in which to record a quantity."""


def _rows(span: Span | None, structure: Structure, females_only: bool) -> list[slice]:
    ages, sexes = structure.ages, structure.sexes
    youngest, oldest = span or (ages[0], ages[-1])
    first, stop = max(youngest - ages[0], 0), min(oldest - ages[0] + 1, len(ages))
    starts = range(0, len(ages) * (1 if females_only else sexes), len(ages))
    return [slice(start + first, start + stop) for start in starts]


def own_storage(years: int, width: int) -> Storage:
    return lambda _: np.empty((years, width))


class _Series(dict[str, Floats]):
    def __init__(self, storage: Storage) -> None:
        self._storage = storage

    def __missing__(self, name: str) -> Floats:
        self[name] = self._storage(name)
        return self[name]


class Recorder:
    def __init__(
        self, study: Study, conditions: Conditions, storage: Storage, normal: Normal | None = None
    ) -> None:
        self._conditions, structure = conditions, conditions.structure
        self._measures = [
            (each, _rows(each.ages, structure, each.females_only)) for each in study.measures
        ]
        self._sampling = Sampling(study, conditions, normal)
        self._fbar_rows = structure.rows_of(study.fbar_ages)
        self.series = _Series(storage)
        self.surveyed_at_age: dict[str, Floats] = {}
        """What lay before each survey that has errors by age, in the latest year."""

    def note_stock(
        self, step: int, year: Year, stock: Population, biomass: Floats, unfished: Population | None
    ) -> None:
        """Record a year's fish before they age. `biomass` is numbers times catch weight."""
        series = self.series
        series[quantities.RECRUITMENT][step] = stock.recruits
        for measure, (females, *males) in self._measures:
            amounts = biomass if measure.weight == "catch" else stock.numbers
            if measure.weight == "stock":
                amounts = amounts * year.stock_weight
            total = sum_rows(amounts[females])
            series[measure.name][step] = total + sum_rows(amounts[males[0]]) if males else total
        series[quantities.SPAWNING_BIOMASS][step] = stock.spawners[-1]
        if unfished is not None:
            series[quantities.UNFISHED_BIOMASS][step] = unfished.spawners[-1]
            series[quantities.STATUS][step] = stock.status(unfished)

    def note_fishing(
        self,
        step: int,
        year: Year,
        stock: Population,
        biomass: Floats,
        harvest: Floats,
        with_spr: bool,
        peak: Floats | None = None,
    ) -> None:
        """Record how hard the stock was fished, and what each survey had before it."""
        self.series[quantities.HARVEST_RATE][step] = harvest.max(axis=0) if peak is None else peak
        self.series[quantities.FBAR][step] = mean_f(harvest[self._fbar_rows])
        if with_spr:
            fished, unfished = year.spawners_per_recruit(harvest), year.spawners_per_recruit()
            self.series[quantities.SPR][step] = ratio_or_zero(fished, unfished)
        self._sampling.note(self.series, step, year, stock.numbers, harvest)
        for name, gear in self._conditions.surveys.items():
            amounts = stock.numbers if gear.counts_numbers else biomass
            if gear.weight is not None:
                amounts = stock.numbers * gear.weight.at(step)
            availability, pulse = gear.availability.at(step), self._conditions.pulse
            if gear.errors_by_age:
                left = left_by_fishing(harvest, gear.timing, pulse)
                self.surveyed_at_age[name] = amounts * availability * left
                amount = sum_rows(self.surveyed_at_age[name])
            else:
                amount = surveyed_amount(amounts, availability, harvest, gear.timing, pulse)
            self.series[quantities.surveyed(name)][step] = amount
