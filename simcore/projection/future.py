"""Everything about a batch of replicates that no procedure can change.

A batch stacks the same replicates of several operating models side by side, because at a few
hundred replicates the interpreter, not the arithmetic, sets the speed.
"""

from collections.abc import Callable, Sequence

import numpy as np

from simcore.arrays import Floats
from simcore.dynamics.recruitment import autocorrelate
from simcore.projection.history import past_spawning_biomass
from simcore.projection.schedules import Drawn
from simcore.projection.streams import Streams
from simcore.study.base import span_range
from simcore.study.operating_model import AgeSchedule, OperatingModel, Survey


def stacking_key(model: OperatingModel) -> tuple[range, bool]:
    """Models can share a batch when these are equal."""
    return model.ages, model.plus_group


class _Batch:
    """The models of a batch, each with its draws and its columns."""

    def __init__(
        self, models: Sequence[OperatingModel], years: range, replicates: range, seed: int
    ) -> None:
        self.models, self.years, self.each = models, years, len(replicates)
        self.streams = [Streams(seed, model.name, replicates) for model in models]
        self.columns = [slice(i * self.each, (i + 1) * self.each) for i in range(len(models))]

    def draw(self, process: str, schedule: Callable[[OperatingModel], AgeSchedule]) -> list[Drawn]:
        return [
            Drawn.draw(schedule(model), self.years, streams, process)
            for model, streams in zip(self.models, self.streams, strict=True)
        ]

    def stacked(self, process: str, schedule: Callable[[OperatingModel], AgeSchedule]) -> Drawn:
        return Drawn.stack(self.draw(process, schedule), self.each)

    def joined(self, draw: Callable[[OperatingModel, Streams], Floats]) -> Floats:
        return np.hstack([draw(*pair) for pair in zip(self.models, self.streams, strict=True)])

    def spread(self, values: Sequence[float]) -> Floats:
        """Give each replicate its model's value."""
        return np.repeat(np.array(values, dtype=np.float64), self.each)


def _start_errors(model: OperatingModel, streams: Streams) -> Floats:
    """Return the `(age, replicate)` log errors on the starting numbers."""
    error = model.start_error
    if error is None:
        return np.zeros((len(model.ages), len(streams.replicates)))
    return error.sigma * model.in_ages(error.ages) * streams.normal("start", len(model.ages))


def _index_multipliers(name: str, survey: Survey, streams: Streams, years: int) -> Floats:
    """Return catchability × exp(error) as `(year, replicate)`."""
    error = streams.normal(f"index error {name}", years)
    if len(survey.regimes) == 1:
        return survey.regimes[0].catchability * np.exp(survey.regimes[0].sigma * error)
    edges = np.cumsum([regime.probability for regime in survey.regimes[:-1]])
    chosen = np.searchsorted(edges, streams.uniform(f"index regime {name}", years), side="right")
    catchability = np.array([regime.catchability for regime in survey.regimes])[chosen]
    sigma = np.array([regime.sigma for regime in survey.regimes])[chosen]
    multipliers: Floats = catchability * np.exp(sigma * error)
    return multipliers


class SurveyFuture:
    """One index's settings and errors."""

    def __init__(self, name: str, batch: _Batch, mortality: Sequence[Drawn]) -> None:
        surveys = [model.surveys[name] for model in batch.models]
        self.timing = batch.spread([survey.timing for survey in surveys])
        self.selectivity = batch.stacked(
            f"index selectivity {name}", lambda model: model.surveys[name].selectivity
        )
        until_survey = [
            part.with_vectors(np.exp(-survey.timing * part.vectors))
            for part, survey in zip(mortality, surveys, strict=True)
        ]
        self.survival = Drawn.stack(until_survey, batch.each)
        self.reported = np.repeat(
            [[year not in survey.missing_years for survey in surveys] for year in batch.years],
            batch.each,
            axis=1,
        )
        self._multipliers = batch.joined(
            lambda model, streams: _index_multipliers(
                name, model.surveys[name], streams, len(batch.years)
            )
        )
        self._powers = [
            (columns, survey.power)
            for columns, survey in zip(batch.columns, surveys, strict=True)
            if survey.power != 1
        ]

    def index(self, step: int, biomass: Floats) -> Floats:
        """Return what the survey finds when `biomass` is before it."""
        index = biomass.copy()
        for columns, power in self._powers:
            index[columns] **= power
        index *= self._multipliers[step]
        return index


class RecruitmentFuture:
    """The stock-recruit curves and each year's departure from them."""

    def __init__(self, batch: _Batch, start_errors: Floats) -> None:
        self.lag = batch.models[0].ages[0]
        self.past_spawners = np.repeat(
            np.column_stack([past_spawning_biomass(model) for model in batch.models]),
            batch.each,
            axis=1,
        )[len(batch.models[0].past_years) - self.lag :]
        """Spawning biomass in the `lag` years before the projection."""
        self._curves = [
            (columns, model.recruitment.curve)
            for columns, model in zip(batch.columns, batch.models, strict=True)
        ]
        self._multipliers = np.empty((len(batch.years), start_errors.shape[1]))
        self._fixed = np.zeros_like(self._multipliers)
        for model, streams, columns in zip(batch.models, batch.streams, batch.columns, strict=True):
            self._draw(model, streams, batch.years, columns, start_errors[0, columns])

    def _draw(
        self, model: OperatingModel, streams: Streams, years: range, columns: slice, first: Floats
    ) -> None:
        recruitment = model.recruitment
        innovations = recruitment.sigma * streams.normal("recruitment", len(years))
        errors = autocorrelate(first, innovations, recruitment.autocorrelation)
        multipliers = np.exp(errors - recruitment.sigma**2 / 2)
        multipliers[0] = np.exp(first)

        levels = (
            {} if recruitment.first_year_from_curve else {years[0]: model.numbers.values[-1, 0]}
        )
        if poor := recruitment.poor:
            past = model.numbers.series(model.numbers.columns[0], span_range(poor.lowest_of))
            levels.update((year, past.min()) for year in span_range(poor.years) if year in years)
        for year, level in levels.items():
            step = years.index(year)
            # The first year's recruits are starting numbers, and keep the error on those.
            self._fixed[step, columns] = level * (multipliers[0] if step == 0 else 1)
            multipliers[step] = 0
        self._multipliers[:, columns] = multipliers

    def recruits(self, step: int, parents: Floats) -> Floats:
        """Return one year's recruits from the spawning biomass of `lag` years before."""
        expected = np.empty_like(parents)
        for columns, curve in self._curves:
            expected[columns] = curve.recruits(parents[columns])
        recruits: Floats = expected * self._multipliers[step] + self._fixed[step]
        return recruits


class Future:
    """The draws and settings of one batch. Read-only, so that procedures can share it."""

    def __init__(
        self, models: Sequence[OperatingModel], years: range, replicates: range, seed: int
    ) -> None:
        batch = _Batch(models, years, replicates, seed)
        self.first_model = models[0]
        self.width = len(models) * len(replicates)
        self.max_harvest = batch.spread([model.max_harvest for model in models])

        start_errors = batch.joined(_start_errors)
        estimates = np.column_stack([model.numbers.values[-1] for model in models])
        self.start_numbers = np.repeat(estimates, batch.each, axis=1) * np.exp(start_errors)
        self.start_numbers[0] = 0
        self.recruitment = RecruitmentFuture(batch, start_errors)

        mortality = batch.draw("natural mortality", lambda model: model.natural_mortality)
        stacked = Drawn.stack(mortality, batch.each)
        self.half_survival = stacked.with_vectors(np.exp(-stacked.vectors / 2))
        self.maturity = batch.stacked("maturity", lambda model: model.maturity)
        self.stock_weight = batch.stacked("stock weight", lambda model: model.stock_weight)
        self.catch_weight = batch.stacked("catch weight", lambda model: model.catch_weight)
        stacked = batch.stacked("selectivity", lambda model: model.selectivity)
        self.selectivity = stacked.with_vectors(stacked.vectors / stacked.vectors.max(axis=0))
        self.surveys = {name: SurveyFuture(name, batch, mortality) for name in models[0].surveys}

        yearly_arrays = 7 + 4 * len(self.surveys)
        self.nbytes = 8 * self.width * (yearly_arrays * len(years) + len(estimates))
        """An upper bound, for the cache."""
