"""The data that are collected for an assessment. This is all that it learns of the true stock."""

import numpy as np

from simcore.arrays import Floats, ratio_or_zero, sum_products
from simcore.dynamics.surveys import left_by_fishing
from simcore.procedures.estimators.shortcut import log_sigma
from simcore.procedures.evidence import Record
from simcore.projection.conditions import Conditions
from simcore.projection.future import FutureBatch
from simcore.projection.monitoring import real_record, tell
from simcore.study import quantities
from simcore.study.management import Procedure
from simcore.study.study import Study


class Collected:
    """The catch and the indices in total: real in the past, and then as a rule would get them.

    With `age_cv`, there are also their numbers at age, as `(year, age, replicate)`. A study has no
    real ones, so those of the past are sampled from each replicate's own history.
    """

    def __init__(
        self, study: Study, procedure: Procedure, future: FutureBatch, age_cv: float | None
    ) -> None:
        self._study, self._future, width = study, future, future.width
        self.totals = {
            name: real_record(study, study.observations.series(name, study.years), width)
            for name in (quantities.CATCH, *study.indices_of(procedure))
        }
        self.at_age: dict[str, Record] = {}
        if age_cv is None:
            return
        past, rows = future.hindsight, future.conditions.structure.rows
        assert past is not None
        assert past.forecast.past is not None
        kept, (series,) = len(past.numbers), future.pasts.items
        first = study.projection[0] - kept

        def errors(name: str, years: int) -> Floats:
            draws = future.normal(f"numbers_at_age {name}", years * rows)
            return np.exp(log_sigma(age_cv) * draws.reshape(years, rows, width))

        for name in self.totals:
            # Drawn from the latest year back, so that a longer past leaves the rest as it was.
            earlier = errors(f"{name} past", kept)[::-1].copy()
            self.at_age[name] = Record(first, earlier, errors(name, len(study.projected_years)))
        for place, (numbers, harvest) in enumerate(zip(past.numbers, past.harvests, strict=True)):
            amounts = {name: values[place - kept] for name, values in series.items()}
            found = self._at_age(
                past.forecast.past, place, first + place, numbers, numbers, harvest, amounts
            )
            found[quantities.CATCH] = self._raised(
                found[quantities.CATCH], past.forecast.past, place, first + place
            )
            for name, record in self.at_age.items():
                record.past[place] *= found[name]

    def _raised(self, caught: Floats, conditions: Conditions, step: int, year: int) -> Floats:
        """Make a past year's numbers weigh the recorded catch, which need not be the history's.

        A history does not say which fleet took what, so their own weights rule that out.
        """
        recorded = self.totals[quantities.CATCH].during(year, year)[0]
        if conditions.yields or np.isnan(recorded).any():
            return caught
        weight = sum_products(caught, conditions.year(step).catch_weight)
        return caught * ratio_or_zero(recorded * np.ones_like(weight), weight)

    def _at_age(
        self,
        conditions: Conditions,
        step: int,
        year: int,
        fished: Floats,
        numbers: Floats,
        harvest: Floats,
        amounts: dict[str, Floats],
    ) -> dict[str, Floats]:
        """A survey's ages all carry the error of its total, and are missing when that is."""
        found = {quantities.CATCH: fished * conditions.caught(conditions.year(step), harvest)}
        for name in self.totals.keys() - found.keys():
            gear = conditions.surveys[name]
            left = left_by_fishing(harvest, gear.timing, conditions.pulse)
            total = self.totals[name].during(year, year)[0]
            scale = ratio_or_zero(total, amounts[quantities.surveyed(name)])
            found[name] = numbers * gear.availability.at(step) * left * scale
        return found

    def add_year(
        self, step: int, fished: Floats, numbers: Floats, harvest: Floats, series: dict[str, Floats]
    ) -> None:
        """`series` is what the loop has recorded, up to the year `step`.

        The catch came from the numbers `fished`, which a survival error may since have changed.
        """
        for name, record in self.totals.items():
            errors, values = self._future.indices.get(name), series[name][step]
            tell(record, step, errors.as_reported(step, values) if errors else values)
        if self.at_age:
            amounts = {name: values[step] for name, values in series.items()}
            year = self._study.projected_years[step]
            found = self._at_age(
                self._future.conditions, step, year, fished, numbers, harvest, amounts
            )
            for name, record in self.at_age.items():
                record.projected[step] *= found[name]
