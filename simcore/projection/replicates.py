"""Drawing each replicate's parameters, and drawing again where its history is rejected."""

from dataclasses import replace

import numpy as np

from simcore.arrays import Floats, Ints
from simcore.errors import InputError
from simcore.language import tr
from simcore.projection.conditions import DRAW, Parameters
from simcore.projection.history import CELL, CURVE, History, run_history
from simcore.projection.streams import Streams
from simcore.study import quantities
from simcore.study.curves import DrawnCurves
from simcore.study.model_parts import Draws
from simcore.study.operating_model import OperatingModel
from simcore.study.own_values import as_recorded_in
from simcore.study.study import Study
from simcore.study.uncertainty import Grid, TruncatedNormal, Uncertainty

MAX_ATTEMPTS = 200
_GOLDEN_RATIO = (1 + 5**0.5) / 2


def _from_grid(grid: Grid, streams: Streams, attempt: int) -> dict[str, Floats]:
    edges = np.cumsum([cell.weight for cell in grid.cells])
    chosen = np.searchsorted(
        edges[:-1], edges[-1] * streams.uniform(f"cell {attempt}", 1)[0], "right"
    )
    drawn: dict[str, Floats] = {
        name: np.array([cell.values[name] for cell in grid.cells])[chosen]
        for name in grid.cells[0].values
    }
    return drawn | {CELL: chosen.astype(np.float64)}


def _from_normal(normal: TruncatedNormal, streams: Streams, attempt: int) -> dict[str, Floats]:
    size = len(normal.parameters)
    factor = np.linalg.cholesky(
        np.eye(size) if normal.correlations is None else np.array(normal.correlations)
    )
    draws = streams.normal(f"parameters {attempt}", size)
    return {
        item.name: item.mean
        + item.sd
        * sum(weight * row for weight, row in zip(weights, draws, strict=True))
        * np.ones(1)
        for item, weights in zip(normal.parameters, factor, strict=True)
    }


def _draw(uncertainty: Uncertainty, streams: Streams, attempt: int) -> dict[str, Floats]:
    drawn = _from_grid(uncertainty.grid, streams, attempt) if uncertainty.grid else {}
    return drawn | (
        _from_normal(uncertainty.normal, streams, attempt) if uncertainty.normal else {}
    )


def _spread(count: int, streams: Streams) -> Ints:
    """Order `count` places so that any run of them is spread evenly over them all."""
    first = replace(streams, replicates=range(1)).uniform("first draw", 1).item()
    return np.argsort(np.argsort((first + _GOLDEN_RATIO * np.arange(count)) % 1))


def _draw_order(model: OperatingModel, draws: Draws, streams: Streams) -> Ints:
    """Order the draws so that the first few, however few, stand for them all.

    A file's draws may be sorted, or come from a slow chain. So rank them by their last biomass,
    and spread the ranks. Our own bootstrap's draws are independent, and keep their order.
    """
    places = np.arange(len(draws.numbers.values))
    if model.fit is not None:
        return places
    weight = model.for_each_sex(model.stock_weight.in_years(model.past_years[-1:]))[:, 0]
    by_size = np.argsort((draws.numbers.values[:, -1] * weight).sum(axis=1), kind="stable")
    order: Ints = by_size[_spread(len(places), streams)]
    return order


def _from_draws(model: OperatingModel, draws: Draws, streams: Streams) -> Parameters:
    """A draw whose recruits are larger than the model's own has a curve that is larger to match."""
    order = _draw_order(model, draws, streams)
    chosen = order[np.array(streams.replicates) % len(order)]
    own, drawn = model.numbers.values[:-1, 0], draws.numbers.values[:, :-1, 0]
    recruits = np.hstack([np.tile(own[: len(own) - drawn.shape[1]], (len(drawn), 1)), drawn])
    used = (own > 0) & (recruits > 0).all(axis=0)
    if fitted := model.recruitment.fitted_years:
        used &= np.isin(model.past_years, fitted)
    scale = np.exp(np.log(recruits[:, used] / own[used]).sum(axis=1) / max(used.sum(), 1))
    return {DRAW: chosen.astype(np.float64), "productivity": scale[chosen]}


def _with_curves(model: OperatingModel, parameters: Parameters, streams: Streams) -> Parameters:
    """With as many curves as histories, each curve belongs to its history, and is used as it is."""
    curve = model.recruitment.curve
    if not isinstance(curve, DrawnCurves):
        return parameters
    count = len(curve.curves.values)
    if model.draws and len(model.draws.numbers.values) == count:
        return {DRAW: parameters[DRAW], CURVE: parameters[DRAW]}
    rows = _spread(count, streams)[np.array(streams.replicates) % count]
    return {**parameters, CURVE: rows.astype(np.float64)}


def _with_tables(model: OperatingModel, parameters: Parameters, streams: Streams) -> Parameters:
    """Add each replicate's curve and multipliers. Tables of one length are read at one row."""
    found = dict(_with_curves(model, parameters, streams))
    for part, table in model.multiplier_tables.items():
        count = len(table.values)
        if model.draws and len(model.draws.numbers.values) == count:
            rows = parameters[DRAW].astype(np.intp)
        else:
            rows = _spread(count, streams)[np.array(streams.replicates) % count]
        found |= {f"{part}: {name}": table.column(name)[rows] for name in table.columns}
    return found


def _plausible(uncertainty: Uncertainty, history: History) -> np.ndarray:
    harvest = history.series[quantities.HARVEST_RATE].max(axis=0)
    spawners = history.series[quantities.SPAWNING_BIOMASS].min(axis=0)
    plausible: np.ndarray = (harvest <= (uncertainty.reject_harvest_above or 1)) & (
        spawners >= (uncertainty.reject_spawners_below or 0)
    )
    return plausible


def draw_replicates(
    study: Study, model: OperatingModel, streams: Streams, years_kept: int = 0
) -> tuple[Parameters, History]:
    """Return each replicate's first acceptable parameters, and the histories that they give."""
    study, uncertainty = as_recorded_in(study, model), model.uncertainty
    if uncertainty is None:
        parameters = _from_draws(model, model.draws, streams) if model.draws else {}
        parameters = _with_tables(model, parameters, streams)
        return parameters, run_history(study, model, parameters, years_kept)
    rejects = uncertainty.reject_harvest_above or uncertainty.reject_spawners_below
    kept = _draw(uncertainty, streams, 0)
    waiting = np.ones(len(streams.replicates), bool)
    for attempt in range(MAX_ATTEMPTS):
        drawn, good = _draw(uncertainty, streams, attempt), waiting.copy()
        for name, lowest, highest in uncertainty.ranges():
            good &= (drawn[name] >= lowest) & (drawn[name] <= highest)
        if rejects and good.any():
            tried = _with_tables(model, drawn, streams)
            trial = {name: values[good] for name, values in tried.items()}
            good[good] = _plausible(uncertainty, run_history(study, model, trial))
        for name, values in drawn.items():
            kept[name][good] = values[good]
        waiting &= ~good
        if not waiting.any():
            parameters = _with_tables(model, kept, streams)
            return parameters, run_history(study, model, parameters, years_kept)
        if attempt >= 10 and waiting.all() and len(waiting) >= 50:
            break
    raise InputError(
        tr(
            "operating model '{}': nearly every draw of its parameters is out of bounds or gives "
            "a rejected history; widen the bounds or the limits under uncertainty"
        ).format(model.name)
    )
