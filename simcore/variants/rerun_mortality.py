"""Another M for a model whose replicates each run their history forward through the catches.

Forward runs magnify any mismatch, so the recruits are scaled until the history ends with the
spawning biomass that it had.
"""

import numpy as np

from simcore.arrays import Floats, ratio_or_zero, sum_rows
from simcore.conditioning.cohorts import instantaneous
from simcore.conditioning.following import mean_gain
from simcore.conditioning.forward import YearAhead, through_catches
from simcore.conditioning.histories import FittedHistory
from simcore.dynamics.ageing import per_recruit
from simcore.projection.conditions import Conditions
from simcore.projection.schedules import PastReading
from simcore.study.operating_model import OperatingModel
from simcore.study.table import Table
from simcore.study.uncertainty import Uncertainty

_TRIALS = 21
_SPANS = (2.0, 0.2, 0.02)
"""How far on either side of the best log scale so far each round of trials looks."""


def _conditions(model: OperatingModel, parameters: dict[str, Floats]) -> Conditions:
    return Conditions.of(model, PastReading(model, model.past_years), parameters)


def _multiplier_in_tables(old: FittedHistory) -> float:
    """The tables may be those of a cell whose M is some multiple of the model's."""
    ages = max(len(old.biology.structure.ages) - 2, 1)
    left = (old.numbers[:-1, :ages] * (1 - old.harvest[:, :ages]))[..., 0]
    after, mortality = old.numbers[1:, 1 : ages + 1, 0], old.biology.natural_mortality[:, :ages]
    known = (left > 0) & (after > 0) & (mortality > 0)
    return (
        float(np.median(np.log(left[known] / after[known]) / mortality[known]))
        if known.any()
        else 1
    )


def _fleet_catches(model: OperatingModel, old: FittedHistory, multiplier: float) -> Floats:
    """Return `(year, fleet)` catches, sharing each year's harvest by the fleets' selectivities."""
    conditions, catches = _conditions(model, {"mortality": np.array([multiplier])}), []
    for step, harvest in enumerate(old.harvest[..., :1]):
        year = conditions.year(step)
        gears, rates = (
            np.hstack(year.selectivities),
            harvest if conditions.pulse else instantaneous(harvest),
        )
        parts = gears * np.maximum(np.linalg.lstsq(gears, rates, rcond=None)[0].T, 0)
        caught = old.numbers[step, :, :1] * conditions.caught(year, harvest) * year.catch_weight
        catches.append(sum_rows(caught * ratio_or_zero(parts, parts.sum(axis=1, keepdims=True))))
    return np.array(catches)


def _run(
    model: OperatingModel,
    parameters: dict[str, Floats],
    catches: Floats,
    recruits: Floats,
    first: Floats,
) -> tuple[Floats, Floats, Floats]:
    """Return `(year, age, run)` numbers and harvests, and each run's last spawning biomass."""
    conditions, structure = _conditions(model, parameters), model.structure
    recruits, stock = recruits * parameters["abundance"], first * parameters["abundance"]
    if model.uncertainty and model.uncertainty.starts_unfished:
        stock = per_recruit(conditions.year(0).survival, structure) * recruits[0]

    def year_ahead(step: int, numbers: Floats) -> YearAhead:
        year = conditions.year(step)
        return conditions.fishing(year, numbers * year.catch_weight), year.survival

    numbers, harvest = through_catches(structure, stock, recruits[1:], catches, year_ahead)
    return numbers, harvest, conditions.year(len(catches) - 1).spawning_biomass(numbers[-1])


def _runs(
    own: Uncertainty, old: FittedHistory, multiplier: float
) -> tuple[dict[str, Floats], Floats]:
    """Return the parameters and recruits of the model's tables, and then of its grid's cells."""
    recruits = old.numbers[:, old.biology.structure.youngest, :1].sum(axis=1)
    cells = [{"mortality": multiplier}]
    if own.grid and own.grid.recruits:
        recruits = np.column_stack([recruits, own.grid.recruits.values])
        cells += [dict(cell.values.items()) for cell in own.grid.cells]
    females = [cell.get("mortality", 1.0) for cell in cells]
    parameters = {
        "abundance": [cell.get("abundance", 1.0) for cell in cells],
        "mortality": females,
        "male_mortality": [
            cell.get("male_mortality", cell.get("mortality", 1.0)) for cell in cells
        ],
    }
    return {name: np.array(values) for name, values in parameters.items()}, recruits


def ending_alike(
    before: OperatingModel, after: OperatingModel, old: FittedHistory, new: FittedHistory
) -> tuple[FittedHistory, Uncertainty]:
    """Take `new`, as it was calculated back, and return it and the uncertainty for forward runs."""
    own, multiplier = before.uncertainty, _multiplier_in_tables(old)
    assert own is not None
    catches, (parameters, earlier) = (
        _fleet_catches(before, old, multiplier),
        _runs(own, old, multiplier),
    )
    wanted = _run(before, parameters, catches, earlier, old.numbers[0, :, :1])[2]
    later, first = new.numbers[:, before.structure.youngest, :1].sum(axis=1), new.numbers[0, :, :1]
    recruits = earlier * ratio_or_zero(later, earlier[:, :1])
    repeated = {name: np.repeat(values, _TRIALS) for name, values in parameters.items()}
    best = np.zeros(len(wanted))
    for span in _SPANS:
        trials = best[:, None] + np.linspace(-span, span, _TRIALS)
        scale = np.exp(trials).ravel()
        tried = np.repeat(recruits, _TRIALS, axis=1) * scale
        ends = _run(after, repeated, catches, tried, first * scale)[2].reshape(trials.shape)
        best = np.array(list(map(np.interp, wanted, np.maximum.accumulate(ends, axis=1), trials)))
    recruits = recruits * np.exp(best)
    numbers, harvest, _ = _run(after, parameters, catches, recruits, first * np.exp(best))
    history = FittedHistory(new.biology, numbers[..., :1], harvest[..., :1], new.fit)
    if own.grid is None or (table := own.grid.recruits) is None:
        return history, own
    # The model's curve follows the first run, so each cell's makes up the difference.
    gains = [mean_gain(*pair) for pair in zip(earlier[:-1].T, recruits[:-1].T, strict=True)]
    cells = [
        cell.replace(
            values={**cell.values, "productivity": cell.values["productivity"] * gain / gains[0]}
        )
        if "productivity" in cell.values
        else cell
        for cell, gain in zip(own.grid.cells, gains[1:], strict=True)
    ]
    table = Table(table.name, table.years, table.columns, recruits[:, 1:])
    return history, own.replace(grid=own.grid.replace(cells=cells, recruits=table))
