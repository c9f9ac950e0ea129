"""Everything about a batch of replicates that no procedure can change."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats, flag
from simcore.projection.allocation import Allocator, implementation_factors
from simcore.projection.conditions import Conditions, Parameters, drawn_multiplier
from simcore.projection.forecast import RECRUIT_YEARS, UNSETTLED_YEARS, Forecast
from simcore.projection.history import History, curve_rows
from simcore.projection.observing import AgeSampler, IndexErrors
from simcore.projection.points import ModelPoints, typed_basis
from simcore.projection.population import Population
from simcore.projection.recruits import Recruits, start_errors
from simcore.projection.replicates import draw_replicates
from simcore.projection.result import MSY_AT_BOUND, bound_key, own_key
from simcore.projection.schedules import FutureReading
from simcore.projection.stacking import ByModel, stack
from simcore.projection.streams import Streams
from simcore.projection.survival import SurvivalErrors
from simcore.study import quantities
from simcore.study.drawn_curves import SIGMA
from simcore.study.operating_model import OperatingModel
from simcore.study.own_values import as_recorded_in, typed_by_model, typed_value
from simcore.study.recruitment import PoorRecruitment
from simcore.study.study import Study


@dataclass(frozen=True)
class Start:
    numbers: Floats
    earlier_spawners: list[Floats]
    harvest: Floats | None

    def population(self) -> Population:
        return Population(self.numbers, self.earlier_spawners, self.harvest)


@dataclass(frozen=True)
class Hindsight:
    """What a forecast needs at the start: the stock of the last years, in order."""

    forecast: Forecast
    numbers: list[Floats]
    harvests: list[Floats]
    recruits: list[Floats]


@dataclass(frozen=True)
class FutureBatch:
    """Read-only, so that procedures can share it."""

    conditions: Conditions
    start: Start
    unfished_start: Start | None
    hindsight: Hindsight | None
    recruits: Recruits
    survival: SurvivalErrors | None
    allocator: Allocator
    implementation: Floats
    assessment_bias: Floats
    indices: dict[str, IndexErrors]
    age_samplers: dict[str, AgeSampler]
    names: ByModel[str]
    streams: ByModel[Streams]
    pasts: ByModel[dict[str, Floats]]
    levels: ByModel[dict[str, Floats]]
    """Each model's own levels at MSY, and its own reference points."""

    @property
    def width(self) -> int:
        return int(self.start.numbers.shape[1])

    def normal(self, process: str, rows: int) -> Floats:
        """Draw `(row, replicate)` errors that only some procedures need."""
        return np.hstack([each.normal(process, rows) for each in self.streams.items])


def _own_levels(study: Study, model: OperatingModel, points: ModelPoints) -> dict[str, Floats]:
    levels = points.msy.levels | {MSY_AT_BOUND: points.msy.at_bound} if study.uses_msy else {}
    for basis in study.own_bases:
        value, at_bound = points.derive(basis)
        levels |= {own_key(basis): value, bound_key(basis): flag(at_bound)}
    for name in (each.name for each in study.reference_points):
        if typed_by_model(study, name):
            levels[own_key(typed_basis(name))] = np.array([typed_value(study, model, name)])
    return levels


def _hindsight(
    study: Study,
    model: OperatingModel,
    parameters: Parameters,
    history: History,
    years: int,
    streams: Streams,
) -> Hindsight:
    """Keep `years` past years, or as many as there are."""
    ones, years = np.ones(len(streams.replicates)), min(years, len(model.past_years))
    recruits = history.series[quantities.RECRUITMENT][-years - RECRUIT_YEARS - UNSETTLED_YEARS :]
    return Hindsight(
        Forecast.of(study, model, years, parameters, streams),
        [numbers * ones for numbers, _ in history.latest],
        [harvest for _, harvest in history.latest],
        [each * ones for each in recruits],
    )


def _draw_one(
    study: Study,
    model: OperatingModel,
    stress: PoorRecruitment | None,
    years_back: int | None,
    streams: Streams,
) -> FutureBatch:
    years, width, ages = study.projected_years, len(streams.replicates), len(model.ages)
    study = as_recorded_in(study, model)
    parameters, history = draw_replicates(study, model, streams, years_back or 0)
    conditions = Conditions.of(model, FutureReading(model, years, streams), parameters)
    errors = start_errors(model, history.stock.numbers, streams)

    def start(past: Population, factor: float = 1.0) -> Start:
        spawners = past.spawners[len(past.spawners) - model.ages[0] :]
        return Start(
            past.numbers * np.exp(errors) * factor,
            [each * np.ones(width) for each in spawners],
            past.harvest,
        )

    fleets = [fleet.name for fleet in model.fleets]
    return FutureBatch(
        conditions=conditions,
        start=start(history.stock, model.start_factor),
        unfished_start=start(history.unfished) if history.unfished else None,
        hindsight=None
        if years_back is None
        else _hindsight(study, model, parameters, history, years_back, streams),
        recruits=Recruits.draw(
            model, stress, history, years, errors[0], streams, curve_rows(parameters)
        ),
        survival=SurvivalErrors.draw(model, parameters, len(years), streams),
        allocator=Allocator.of(model, conditions.stock_weight, streams),
        implementation=implementation_factors(model.implementation, years, streams),
        assessment_bias=np.array([model.assessment_bias]),
        indices={
            name: IndexErrors.draw(
                name,
                survey,
                study.observations.series(name, model.past_years),
                history.series[quantities.surveyed(name)],
                years,
                streams,
                model.structure,
                drawn_multiplier(parameters, f"index {name}", SIGMA),
            )
            for name, survey in model.surveys.items()
        },
        age_samplers={
            name: AgeSampler(
                fleets.index(sample.fleet),
                sample.sample_size,
                streams.normal(f"age sample {name}", len(years) * ages).reshape(-1, ages, width),
            )
            for name, sample in model.age_samples.items()
        },
        names=ByModel([model.name]),
        streams=ByModel([streams]),
        pasts=ByModel([history.series]),
        levels=ByModel([_own_levels(study, model, ModelPoints(study, model, parameters, history))]),
    )


def draw_future(
    study: Study,
    models: Sequence[OperatingModel],
    replicates: range,
    seed: int,
    stress: PoorRecruitment | None = None,
    years_back: int | None = None,
    checkpoint: Callable[[], None] = lambda: None,
) -> FutureBatch:
    """Draw the same replicates of each model, and stack them.

    With `years_back`, prepare for forecasts that start up to that many years in the past.
    """
    parts = []
    for model in models:
        checkpoint()
        parts.append(
            _draw_one(study, model, stress, years_back, Streams(seed, model.futures, replicates))
        )
    future: FutureBatch = stack(parts, len(replicates))
    return future
