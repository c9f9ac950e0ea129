"""The data that managers have: the real past, and what they are told in the projection."""

import math
from collections import deque
from collections.abc import Mapping
from functools import reduce

import numpy as np

from simcore.arrays import Codes, Floats
from simcore.procedures.evidence import MEAN_LENGTH, Record
from simcore.procedures.family import Needs
from simcore.procedures.implementation.schedule import MAX_DATA_LAG
from simcore.procedures.indicators import geometric_mean, mean_of_logs
from simcore.projection import planned_gaps
from simcore.study import quantities
from simcore.study.base import span_range
from simcore.study.management import Indicator, Procedure, SampledAges
from simcore.study.settable import (
    fixed_index_parameters,
)
from simcore.study.study import Study


def _reference_level(study: Study, indicator: Indicator) -> float:
    index = study.observations.series(indicator.index, span_range(indicator.reference))
    return float(geometric_mean(index[:, None])[0][0])


def past_observations(study: Study) -> dict[str, Floats]:
    """Return the real catches, indices and indicators of the past years; NaN where unknown."""
    years, table = study.past_years, study.observations
    names = {*study.catches, *(index.name for index in study.indices)}
    past = {name: table.series(name, years) for name in names if name in table.columns}
    if study.lengths:
        past[MEAN_LENGTH] = study.real_lengths(years)
    for indicator in study.indicators:
        index = table.series(indicator.index, range(years.start - indicator.years + 1, years.stop))
        windows = np.lib.stride_tricks.sliding_window_view(index, indicator.years).T
        past[indicator.name] = geometric_mean(windows)[0] / _reference_level(study, indicator)
    return past


def real_record(study: Study, real: Floats, width: int) -> Record:
    """Split values for all the study's years. NaN in a projected year is yet to be told."""
    past, projected = np.split(real[..., None], [len(study.past_years)])
    return Record(study.years.start, past, np.repeat(projected, width, axis=-1))


def tell(record: Record, step: int, values: Floats) -> None:
    """A real result for a projected year prevails."""
    row = record.projected[step]
    if np.isnan(row.flat[0]):
        row[:] = values


def _real_proportions(study: Study, sample: SampledAges) -> Floats:
    oldest = max(model.ages[-1] for model in study.operating_models)
    proportions = np.full((len(study.years), oldest + 1), np.nan)
    if sample.past is not None:
        ages = np.minimum([int(column) for column in sample.past.columns], oldest)
        for year, row in zip(sample.past.years, sample.past.values, strict=True):
            if year in study.years:
                proportions[study.years.index(year)] = np.bincount(ages, row, oldest + 1)
    return proportions


class IndicatorRecord:
    """One indicator as one procedure sees it, from a few years before the projection."""

    def __init__(
        self, study: Study, indicator: Indicator, procedure: Procedure, width: int
    ) -> None:
        self.index_name, self._window = indicator.index, indicator.years
        self._reference = _reference_level(study, indicator)
        self._cycle = planned_gaps.survey_cycles(study).get(indicator.index)
        self._first_year = study.projection[0]
        real = study.observations.series(indicator.index, study.years)
        if procedure.indicator == indicator.name:
            for year, parameter in fixed_index_parameters(study, procedure).items():
                if parameter.name in procedure.parameters and year in study.years:
                    real[study.years.index(year)] = procedure.parameters[parameter.name]
        # Keep logarithms, so that each is taken once. An index of zero gives minus infinity.
        with np.errstate(divide="ignore"):
            self._real = np.log(real[len(study.past_years) :])
            past = np.log(
                np.r_[np.full(MAX_DATA_LAG + self._window, np.nan), real[: len(study.past_years)]]
            )
        self._logs = deque(past[: len(past) - MAX_DATA_LAG, None], maxlen=self._window)
        self._values = np.empty((MAX_DATA_LAG + len(study.projected_years), width))
        self._values[-1] = 0  # which stands before the first row
        self._fallbacks = np.zeros(self._values.shape, np.int8)
        for step in range(-MAX_DATA_LAG, 0):
            self._update(step, past[step, None])

    @property
    def projected(self) -> Floats:
        return self._values[MAX_DATA_LAG:]

    def at(self, step: int) -> tuple[Floats, Codes]:
        return self._values[MAX_DATA_LAG + step], self._fallbacks[MAX_DATA_LAG + step]

    def tell(self, step: int, index: Floats) -> None:
        with np.errstate(divide="ignore"):
            self._update(
                step, np.log(index) if math.isnan(self._real[step]) else self._real[step, None]
            )

    def _update(self, step: int, log_index: Floats) -> None:
        self._logs.append(log_index)
        row, total = MAX_DATA_LAG + step, reduce(np.add, self._logs)
        if total.min() > -np.inf:
            self._values[row] = np.exp(total / self._window) / self._reference
            return
        mean, self._fallbacks[row] = mean_of_logs(np.array(np.broadcast_arrays(*self._logs)))
        if self._cycle:
            first = self._first_year + step + 1 - self._window
            self._fallbacks[row] = planned_gaps.of_window(
                self._fallbacks[row], self._logs, first, self._cycle
            )
        # With nothing to average, the indicator stays where it was.
        self._values[row] = np.where(np.isnan(mean), self._values[row - 1], mean / self._reference)


class Monitoring:
    def __init__(self, study: Study, procedure: Procedure, width: int) -> None:
        def record(name: str) -> Record:
            return real_record(study, study.observations.series(name, study.years), width)

        # Only what the rule reads is kept.
        family = procedure.family
        self.indices = {
            index.name: record(index.name) for index in study.indices if family.reads_indices
        }
        reads_catches = family.needs & (Needs.CATCHES | Needs.LAST_CATCH | Needs.PAST_CATCHES)
        self.catches = record(quantities.CATCH) if reads_catches else None
        self.mean_length = (
            real_record(study, study.real_lengths(study.years), width) if study.lengths else None
        )
        self.indicators = {
            item.name: IndicatorRecord(study, item, procedure, width) for item in study.indicators
        }
        self.proportions = {
            sample.name: real_record(study, _real_proportions(study, sample), width)
            for sample in study.age_samples
            if sample.name == procedure.age_sample
        }

    def tell_index(self, step: int, name: str, index: Floats) -> None:
        """Take one year's index, NaN where it is missing."""
        if name in self.indices:
            tell(self.indices[name], step, index)
        for record in self.indicators.values():
            if record.index_name == name:
                record.tell(step, index)

    def tell_catch(self, step: int, catch: Floats) -> None:
        if self.catches is not None:
            tell(self.catches, step, catch)

    def tell_length(self, step: int, series: Mapping[str, Floats]) -> None:
        if self.mean_length is not None:
            tell(self.mean_length, step, series[MEAN_LENGTH][step])

    def tell_proportions(self, step: int, name: str, ages: range, proportions: Floats) -> None:
        from_age_0 = np.zeros_like(self.proportions[name].projected[step])
        from_age_0[ages.start : ages.stop] = proportions
        tell(self.proportions[name], step, from_age_0)
