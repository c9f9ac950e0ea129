"""The fleets of a model, and its landed share, where the files keep them apart."""

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.conditioning.histories import FittedHistory
from simcore.formats.cells import words
from simcore.importing.comparing import years_text
from simcore.importing.condition.aligning import nearest_known
from simcore.importing.ledger import Ledger
from simcore.importing.stock_data import Role, StockData
from simcore.language import tr
from simcore.study.fleets import MAX_FLEETS
from simcore.study.index_data import ALL_AGES
from simcore.study.table import MOST_FISH, Table

_BY_AGE: tuple[Role, ...] = ("catch_numbers", "fishing_mortality")
_ROUNDING = 0.01


def _on_history(table: Table, history: FittedHistory, pool: bool) -> Floats:
    """Return `(year, age)` values, with 0 for none. `pool` adds older ages to a plus group."""
    years, structure = history.biology.years, history.biology.structure
    ages, values = structure.ages, np.zeros((len(years), structure.sexes, len(structure.ages)))
    table.require_within(MOST_FISH, gaps=True)
    for column in table.columns:
        age = int(column.lstrip("FM"))
        age = min(age, ages[-1]) if pool and structure.plus_group else age
        by_sex = structure.sexes > 1 and column[0] in "FM"
        for sex in ["FM".index(column[0])] if by_sex else range(structure.sexes):
            if age in ages:
                values[:, sex, ages.index(age)] += np.nan_to_num(table.series(column, years))
    return values.reshape(len(years), -1)


def _shares(parts: Floats) -> Floats:
    """From `(part, year, age)` amounts to shares.

    Where there are none, they are those of the nearest year, or else of an age close by.
    """
    total = parts.sum(axis=0)
    filled = np.array([nearest_known(each / np.where(total > 0, total, np.nan)) for each in parts])
    first = int(total.any(axis=0).argmax())
    filled[..., :first] = filled[..., first : first + 1]
    return filled


def _fleet_name(label: str, taken: list[str]) -> str:
    stem = "_".join(words(label).split())[:40] or "fleet"
    names = (stem, *(f"{stem}_{number}" for number in range(2, len(taken) + 3)))
    return next(name for name in names if name not in taken)


def fleet_shares(
    data: StockData, history: FittedHistory, ledger: Ledger
) -> dict[tuple[str, str], Floats]:
    """Return each fleet's `(year, age)` share of the fish caught, by its name and label.

    It is empty if the fishery is one fleet.
    """
    for role in _BY_AGE:
        given = {
            entry.fleet: _on_history(entry.table, history, role == "catch_numbers")
            for entry in data.tables
            if entry.role == role and entry.fleet and entry.table.columns != (ALL_AGES,)
        }
        parts = {label: values for label, values in given.items() if values.any()}
        if len(parts) > 1:
            break
    else:
        return {}
    if idle := [label for label in given if label not in parts]:
        ledger.cautions.append(
            tr("Left out, having no catch in the history: {}.").format(", ".join(idle))
        )
    if (whole := data.table(role)) and whole.columns != (ALL_AGES,):
        sums = _on_history(whole, history, role == "catch_numbers").sum(axis=1)
        if (
            apart := np.abs(sum(parts.values(), np.zeros(1)).sum(axis=1) - sums) > _ROUNDING * sums
        ).any():
            ledger.cautions.append(
                tr("The fleets do not add up to {} in {}; they share it in proportion.").format(
                    whole.name, years_text(np.array(history.biology.years)[apart])
                )
            )
    if len(parts) > MAX_FLEETS:
        smallest = sorted(parts, key=lambda label: -parts[label].sum())[MAX_FLEETS - 1 :]
        ledger.cautions.append(
            tr("A model can have {} fleets, so these fish as one: {}.").format(
                MAX_FLEETS, ", ".join(smallest)
            )
        )
        parts[tr("Others")] = np.sum([parts.pop(label) for label in smallest], axis=0)
    names: list[str] = []
    for label in parts:
        names.append(_fleet_name(label, names))
    shares = _shares(np.array(list(parts.values())))
    return dict(zip(zip(names, parts, strict=True), shares, strict=True))


def _weighed(numbers: Table, weight: Table) -> Table | None:
    """A weight that is missing or zero is the nearest year's. None if an age has no column."""
    if not set(numbers.columns) <= set(weight.columns) or not (weight.values > 0).any():
        return None
    known = nearest_known(np.where(weight.values > 0, weight.values, np.nan))
    rows = np.maximum(weight.rows_in_force(numbers.years), 0)
    weights = known[rows][:, [weight.columns.index(each) for each in numbers.columns]]
    return Table(numbers.name, numbers.years, numbers.columns, numbers.values * weights)


def _landed_at_age(data: StockData, history: FittedHistory, ledger: Ledger) -> Floats | None:
    """Return the `(2, year, age)` landings and discards, by weight if both have their own."""
    tables = {
        each.part: each.table
        for each in data.tables
        if each.part and not each.fleet and each.table.columns != (ALL_AGES,)
    }
    numbers = [tables.get("landed_numbers"), tables.get("discarded_numbers")]
    weights = [tables.get("landed_weight"), tables.get("discarded_weight")]
    weighed = [_weighed(a, b) for a, b in zip(numbers, weights, strict=True) if a and b]
    by_weight = len(weighed) == 2 and None not in weighed
    landed, discarded = (
        _on_history(each, history, pool=True) if each else None
        for each in (weighed if by_weight else numbers)
    )
    if (whole := data.table("catch_numbers")) and whole.columns != (ALL_AGES,):
        caught = _on_history(whole, history, pool=True)
        if landed is None and discarded is not None:
            landed = np.maximum(caught - discarded, 0)
        elif discarded is None and landed is not None:
            discarded = np.where(landed < (1 - _ROUNDING) * caught, caught - landed, 0)
    if landed is None or discarded is None or not discarded.any():
        return None
    how = tr("from the landings and discards at age")
    ledger.derived(
        tr("Landed share"), how if by_weight else how + tr(", as if both weighed the same")
    )
    return np.array([landed, discarded])


def _landed_in_total(data: StockData, history: FittedHistory, ledger: Ledger) -> Floats | None:
    tables = [data.table("landings"), data.table("catch")]
    totals = [
        each.series(ALL_AGES, history.biology.years)
        for each in tables
        if each and each.columns == (ALL_AGES,)
    ]
    if len(totals) < 2 or not (totals[0] < (1 - _ROUNDING) * totals[1]).any():
        return None
    parts = np.nan_to_num([np.minimum(*totals), np.maximum(totals[1] - totals[0], 0)])
    ledger.assumed(
        tr("Landed share"),
        tr("the total landings over the total catch, at every age"),
        caution=False,
    )
    return np.repeat(parts[..., None], history.biology.structure.rows, axis=2)


def landed_share(data: StockData, history: FittedHistory, ledger: Ledger) -> Floats | None:
    """Return the `(year, age)` share of the catch's weight that is landed, if some is discarded."""
    parts = _landed_at_age(data, history, ledger)
    if parts is None:
        parts = _landed_in_total(data, history, ledger)
    return None if parts is None else _shares(parts)[0]


def share_of_catch(share: Floats, data: StockData, history: FittedHistory) -> Floats:
    """Turn a `(year, age)` share into that of each year's whole catch, by weight.

    What was reported at age is preferred to what the history predicts.
    """
    caught, table = history.catch_numbers, data.table("catch_numbers")
    if table is not None and table.columns != (ALL_AGES,):
        reported = _on_history(table, history, pool=True)
        caught = np.where(reported.any(axis=1, keepdims=True), reported, caught)
    caught = caught * history.biology.catch_weight
    return ratio_or_zero((caught * share).sum(axis=1), caught.sum(axis=1))
