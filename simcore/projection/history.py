"""The past of an operating model: as its tables have it, or run again for each replicate."""

from collections import deque
from dataclasses import dataclass
from functools import partial

import numpy as np

from simcore.arrays import Floats, Ints, ratio_or_zero, sum_rows
from simcore.dynamics.ageing import per_recruit
from simcore.dynamics.recruitment import RaisedCurve, StockRecruit
from simcore.projection.conditions import DRAW, Conditions, Parameters, Year
from simcore.projection.population import Population
from simcore.projection.recorder import Recorder, own_storage
from simcore.projection.schedules import PastReading
from simcore.study.base import span_range
from simcore.study.curves import CurveInputs
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study

CELL = "cell"
"""Among a replicate's parameters, its place in the grid."""
CURVE = "curve"
"""Likewise, which of the model's drawn curves it has."""


def curve_rows(parameters: Parameters) -> Ints | None:
    return parameters[CURVE].astype(np.intp) if CURVE in parameters else None


@dataclass(frozen=True)
class History:
    """The last axis is replicates, and has length 1 for a model with one history."""

    series: dict[str, Floats]
    curve: StockRecruit
    stock: Population
    """At the start of the first projected year, before its recruits."""
    unfished: Population | None
    next_recruits: Floats
    """What the tables say of those recruits."""
    latest: list[tuple[Floats, Floats]]
    """The numbers and the harvest of as many of the last years as an assessment asked for."""


def _tables(model: OperatingModel, parameters: Parameters) -> tuple[list[Floats], list[Floats]]:
    """Return each year's `(age, replicate)` numbers and harvest; one column if it is not drawn."""
    numbers, harvest = list(model.numbers.values[..., None]), list(model.harvest.values[..., None])
    if model.draws is not None and DRAW in parameters:
        for own, table in ((numbers, model.draws.numbers), (harvest, model.draws.harvest)):
            drawn = np.moveaxis(table.values[parameters[DRAW].astype(np.intp)], 0, -1)
            own[-len(drawn) :] = np.ascontiguousarray(drawn)
    return numbers, harvest


def _recruits(model: OperatingModel, parameters: Parameters, numbers: list[Floats]) -> Floats:
    """Return `(year, replicate)` recruits, through the first projected year."""
    uncertainty = model.uncertainty
    youngest = np.broadcast_arrays(*(each[model.structure.youngest] for each in numbers))
    recruits = sum_rows(np.stack(youngest, axis=1))
    if uncertainty is None:
        return recruits
    if CELL in parameters and uncertainty.grid and uncertainty.grid.recruits is not None:
        recruits = uncertainty.grid.recruits.values.take(parameters[CELL].astype(np.intp), axis=1)
    if uncertainty.recent_years:
        recent = np.isin(model.numbers.years, span_range(uncertainty.recent_years))[:, None]
        recruits = recruits * np.where(recent, parameters.get("recent_recruitment", 1.0), 1)
    return recruits * parameters.get("abundance", 1.0)


def _curve(model: OperatingModel, parameters: Parameters, first_year: Year) -> StockRecruit:
    scale = parameters.get("abundance", 1.0) * parameters.get("productivity", 1.0)
    inputs = CurveInputs(
        scale,
        parameters.get("steepness"),
        first_year.spawners_per_recruit(),
        curve_rows(parameters),
    )
    recruitment = model.recruitment
    curve = recruitment.curve.resolve(inputs)
    if recruitment.curve_is_median:  # everything else takes the curve for the mean
        return RaisedCurve(curve, np.exp(recruitment.sigma**2 / 2))
    return curve


def _first_numbers(
    model: OperatingModel, parameters: Parameters, year: Year, recruits: Floats, first_row: Floats
) -> Floats:
    if model.uncertainty and model.uncertainty.starts_unfished:
        return per_recruit(year.survival, model.structure) * recruits
    return first_row * parameters.get("abundance", 1.0)


def run_history(
    study: Study, model: OperatingModel, parameters: Parameters, kept: int = 0
) -> History:
    """Take the known catches from each replicate's stock, or with no uncertainty, read the tables.

    The dynamic unfished stock starts as the real one, and has the same departures from the
    stock-recruit curve.
    """
    years, width = model.past_years, max(map(len, parameters.values()), default=1)
    conditions = Conditions.of(model, PastReading(model, years), parameters)
    recorder = Recorder(study, conditions, own_storage(len(years), width))
    known_numbers, known_harvest = _tables(model, parameters)
    rerun = bool(parameters) and model.uncertainty is not None
    first_year = conditions.year(0)
    recruits = _recruits(model, parameters, known_numbers) * np.ones(width)
    curve = _curve(model, parameters, first_year)
    numbers = _first_numbers(
        model, parameters, first_year, recruits[0], known_numbers[0]
    ) * np.ones(width)
    earlier = [first_year.spawning_biomass(numbers)] * model.ages[0]
    stock = Population(numbers, earlier)
    unfished = Population(numbers, earlier) if study.tracks_status else None
    if rerun:
        catches = np.column_stack(
            [study.observations.series(name, years) for name in study.fleet_catches]
        )

    def unfished_recruits(parents: Floats) -> Floats:
        expected = curve.recruits(stock.parents)
        gain = np.where(expected > 0, ratio_or_zero(curve.recruits(parents), expected), 1)
        return np.asarray(stock.recruits * gain)

    def known_recruits(step: int, _parents: Floats) -> Floats:
        known: Floats = recruits[step]
        return known

    latest: deque[tuple[Floats, Floats]] = deque(maxlen=kept)
    for step in range(len(years)):
        year = conditions.year(step)
        stock.recruit(year, partial(known_recruits, step))
        biomass = stock.numbers * year.catch_weight
        if rerun:
            harvest = (
                conditions.fishing(year, biomass)
                .take(catches[step][:, None] * np.ones(width))
                .harvest
            )
        else:
            harvest = known_harvest[step]
        latest.append((stock.numbers, harvest))
        stock.fish(year, harvest)
        if unfished is not None:
            unfished.recruit(year, unfished_recruits)
        recorder.note_stock(step, year, stock, biomass, unfished)
        recorder.note_fishing(step, year, stock, biomass, harvest, study.tracks_status)
        if unfished is not None:
            unfished.age(year, 0.0)
        if rerun:
            stock.age(year, harvest)
        else:
            stock.numbers = known_numbers[step + 1] * np.ones(width)
    return History(dict(recorder.series), curve, stock, unfished, recruits[-1], list(latest))
