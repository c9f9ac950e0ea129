"""A procedure's control rule as a curve to draw, and the handles that move it."""

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.language import tr
from simcore.procedures.evidence import Evidence, Record
from simcore.procedures.family import LENGTH_AXIS, SPAWNERS_AXIS, TREND_AXIS, FishingAdvice, Handle
from simcore.projection.estimating.stock_estimate import StockEstimate
from simcore.projection.forecast import Forecast
from simcore.projection.past_lengths import usual_length
from simcore.projection.points import agreed_value
from simcore.study import quantities
from simcore.study.base import find
from simcore.study.management import Procedure
from simcore.study.point_checks import points_used
from simcore.study.settable import (
    past_values,
)
from simcore.study.study import Study

_YEARS_SUPPOSED = 50


def _scale(study: Study, procedure: Procedure, name: str) -> float:
    """Return what a parameter is multiplied by: its reference point's agreed value, or 1."""
    point = procedure.references.get(name)
    return agreed_value(study, point) if point else 1.0


def levels_of(study: Study, procedure: Procedure) -> dict[str, float]:
    """Return the parameters, with each multiple of a reference point turned into a level."""
    return past_values(study, procedure) | {
        name: value * _scale(study, procedure, name) for name, value in procedure.parameters.items()
    }


def signal_range(study: Study, procedure: Procedure) -> tuple[float, float]:
    """Return a range of the main signal that shows the whole rule."""
    plot, levels = procedure.family.plot, levels_of(study, procedure)
    marks = [levels[name] for name in plot.marks]
    if plot.x_label != SPAWNERS_AXIS:
        return plot.x_range[0], max([plot.x_range[1], *(1.25 * each for each in marks)])
    marks += [
        agreed_value(study, name)
        for name in points_used(study, procedure)
        if study.root_of(name).quantity == quantities.SPAWNING_BIOMASS
    ]
    return 0, 2 * max(marks, default=0) or study.highest_spawners


def _supposed_estimate(study: Study, spawners: Floats) -> StockEstimate:
    """Scale the base model's latest numbers to each spawning biomass."""
    model = study.base_model
    forecast, numbers = Forecast.of(study, model), model.numbers.values[-1][:, None]
    now = forecast.expected.year(0).spawning_biomass(numbers)
    fishery = forecast.fishery(0, numbers * ratio_or_zero(spawners, now), None)
    return StockEstimate(fishery, study.fbar_ages, lambda _: fishery)


def _supposed_evidence(study: Study, procedure: Procedure, signal: Floats) -> Evidence:
    """Make up data in which the main signal takes each value, and the rest are as they last were.

    For a level of the indices, every index stands at that multiple of its latest value.
    """
    year, years_ago = study.first_decision_year, np.arange(1 - _YEARS_SUPPOSED, 1)[:, None]
    axis, ones = procedure.family.plot.x_label, np.ones_like(signal)
    level = ones if axis else signal
    shape = np.exp(signal * years_ago) if axis == TREND_AXIS else level * np.ones_like(years_ago)
    indices = {}
    for index in study.indices:
        values = study.latest_value(index.name) * shape
        indices[index.name] = Record(year - _YEARS_SUPPOSED, values[:0], values, year - 1)
    lengths = None
    if study.lengths:
        usual = usual_length(study, study.lengths) * np.ones_like(years_ago)
        values = usual * (signal if axis == LENGTH_AXIS else ones)
        lengths = Record(year - _YEARS_SUPPOSED, values[:0], values, year - 1)
    return Evidence(
        year,
        study.recent_tac * ones,
        indicators={each.name: level for each in study.indicators},
        indices=indices,
        mean_length=lengths,
        last_catch=study.last_catch * ones,
        estimate=_supposed_estimate(study, signal) if axis == SPAWNERS_AXIS else None,
        spawners=signal if axis == SPAWNERS_AXIS else None,
        points={name: agreed_value(study, name) for name in points_used(study, procedure)},
    )


def _raw_curve(study: Study, procedure: Procedure, signal: Floats) -> Floats:
    family, levels = procedure.family, levels_of(study, procedure)
    if family.plot.curve is not None:
        return family.plot.curve(levels, signal, study.recent_tac)
    advice = family.advise(levels, _supposed_evidence(study, procedure, signal))
    curve = advice.fbar if isinstance(advice, FishingAdvice) else advice.raw_tac
    return np.where(np.abs(curve) < 1e12, curve, np.nan)


def control_rule(study: Study, procedure: Procedure, signal: Floats) -> Floats:
    """Return the family's curve. A TAC has its floor and its cap, but no limit on its change."""
    curve = np.maximum(_raw_curve(study, procedure, signal), 0)
    cap = (
        np.inf if procedure.family.plot.y_label else levels_of(study, procedure).get("cap", np.inf)
    )
    return np.minimum(curve, cap)


def _handle_x(study: Study, procedure: Procedure, handle: Handle) -> float:
    return handle.offset + (levels_of(study, procedure)[handle.anchor] if handle.anchor else 0)


def handle_position(study: Study, procedure: Procedure, handle: Handle) -> tuple[float, float]:
    x = _handle_x(study, procedure, handle)
    return x, float(control_rule(study, procedure, np.array([x]))[0])


def move_handle(
    study: Study, procedure: Procedure, handle: Handle, x: float, y: float
) -> dict[str, float]:
    """Return the parameters that put `handle` as near to (x, y) as they may."""
    declared, changes = study.parameters_of(procedure), {}
    if handle.anchor and handle.offset == 0:
        changes[handle.anchor] = find(tr("parameter"), handle.anchor, declared).nearest_allowed(
            x / (_scale(study, procedure, handle.anchor) or 1), digits=3
        )
        procedure = procedure.with_values(changes)
    if handle.lifts:
        # Every curve is linear in the parameter that a handle lifts.
        place, value = (
            np.array([_handle_x(study, procedure, handle)]),
            procedure.parameters[handle.lifts],
        )
        here = float(_raw_curve(study, procedure, place)[0])
        slope = (
            float(_raw_curve(study, procedure.with_values({handle.lifts: value + 1}), place)[0])
            - here
        )
        if slope:
            lifted = find(tr("parameter"), handle.lifts, declared)
            changes[handle.lifts] = lifted.nearest_allowed(value + (y - here) / slope, digits=3)
    return changes
