"""Plus groups that begin at a younger age in some years than in others."""

from dataclasses import replace
from itertools import groupby

import numpy as np

from simcore.arrays import Floats
from simcore.importing.comparing import years_text
from simcore.importing.ledger import Ledger
from simcore.importing.stock_data import DataTable, Role, StockData
from simcore.language import tr
from simcore.study.table import DrawTable, Table

_LONG_RUN, _LONG_RUN_WITHIN = 3, 5
"""In years, at an end of the table and within it. A shorter run of empty old ages may be chance."""
_CLEAR_PILE = 1.5
"""How much larger a plus group must be than its first age, for its size to tell them apart."""
_AMOUNTS: tuple[Role, ...] = ("numbers", "catch_numbers")

Groups = dict[int, int]
"""The first age of the plus group, in the years when it is younger than the table's."""


def _ages(table: Table) -> list[int]:
    """Empty unless the columns are ages in a row, for one sex or for each."""
    names = list(dict.fromkeys(each.lstrip("FM") for each in table.columns))
    ages = [int(each) for each in names if each.isdecimal()]
    whole = ages and ages == list(range(ages[0], ages[0] + len(names)))
    return ages if whole and len(table.columns) % len(ages) == 0 else []


def _by_sex(values: Floats, ages: list[int]) -> Floats:
    return np.array(values).reshape(*values.shape[:-1], -1, len(ages))


def _piled_up(run: Floats, usual: Floats, last: int) -> bool:
    """Whether the last age of these years holds as many fish as it and all older ones do."""
    alone, older, younger = usual[last], usual[last:].sum(), usual[last - 1]
    return bool(
        older > _CLEAR_PILE * alone > 0
        and run[last] * younger > run[last - 1] * np.sqrt(alone * older)
    )


def _younger_groups(table: Table, *, gaps_tell: bool) -> Groups:
    """With `gaps_tell`, a long run of years with no values at the oldest ages is proof enough."""
    if not (ages := _ages(table)):
        return {}
    given = _by_sex(table.values, ages)
    amounts = np.nansum(given, axis=1)
    lasts = np.where(amounts > 0, np.arange(len(ages)), -1).max(axis=1)
    usual, groups = amounts[lasts == len(ages) - 1].sum(axis=0), Groups()
    filled = np.flatnonzero(lasts >= 0).tolist()
    for last, same in groupby(filled, lambda row: int(lasts[row])):
        rows = list(same)
        if 2 <= last < len(ages) - 1 and usual.any():
            piled = _piled_up(amounts[rows].sum(axis=0), usual, last)
            at_an_end = bool({rows[0], rows[-1]} & {filled[0], filled[-1]})
            long = len(rows) >= (_LONG_RUN if at_an_end else _LONG_RUN_WITHIN)
            blank = np.isnan(given[rows, :, last + 1 :]).all()
            if (piled and long) or (blank and gaps_tell and (piled or long)):
                groups |= {table.years[row]: ages[last] for row in rows}
    return groups


def _shares(table: Table, groups: Groups) -> dict[int, Floats]:
    """Return each such year's `(sex, age)` shares of its plus group, from its first age up.

    They are those of the year before, one year older, as if all these ages died at one rate.
    Failing such a year, recruitment is taken to have been steady.
    """
    ages, shares = _ages(table), {}
    amounts = dict(zip(table.years, np.nan_to_num(_by_sex(table.values, ages)), strict=True))
    for year, age in groups.items():
        first, own = ages.index(age), amounts[year]
        before = amounts.get(year - 1, 0 * own)[:, first - 1 :]
        if not before.any(axis=1).all():
            pair = own[:, first - 1 : first + 1] + 1e-300
            survival = pair[:, 1:] / pair.sum(axis=1, keepdims=True)
            before = survival ** np.arange(before.shape[1])
            before[:, :-1] *= 1 - survival
        aged = np.c_[before[:, :-2], before[:, -2:].sum(axis=1)]
        shares[year] = aged / aged.sum(axis=1, keepdims=True)
        own[:, first:] = own[:, first : first + 1] * shares[year]
    return shares


def _carried_up(entry: DataTable, groups: Groups, shares: dict[int, Floats] | None) -> DataTable:
    """Give the empty older ages their `shares` of the plus group, or with None, its own value."""
    table, ages = entry.table, _ages(entry.table)

    def filled(values: Floats, years: tuple[int, ...]) -> Floats:
        by_sex = _by_sex(values, ages)
        for row, year in enumerate(years):
            if groups.get(year) in ages:
                group = by_sex[..., row, :, ages.index(groups[year]) :]
                if not (group[..., 1:] > 0).any():
                    group[:] = group[..., :1] * (1 if shares is None else shares[year])
        return by_sex.reshape(values.shape)

    if not ages or not groups.keys() & set(table.years):
        return entry
    if (draws := entry.draws) is not None:
        draws = DrawTable(draws.name, draws.years, draws.columns, filled(draws.values, draws.years))
    values = filled(table.values, table.years)
    return replace(entry, table=Table(table.name, table.years, table.columns, values), draws=draws)


def _pooled_index(entry: DataTable, ledger: Ledger) -> DataTable:
    """An index needs no older ages, so it takes its youngest plus group in every year."""
    assert entry.index is not None
    table = entry.index.table
    groups = _younger_groups(table, gaps_tell=False)
    if not groups or table.columns[0].startswith("F"):
        return entry
    first = table.columns.index(str(min(groups.values())))
    values = np.array(table.values[:, : first + 1])
    values[:, -1] += np.nansum(table.values[:, first + 1 :], axis=1)
    ledger.cautions.append(
        tr("{} has a younger plus group in {}, so its ages from {} were added together.").format(
            table.name, years_text(groups), table.columns[first]
        )
    )
    pooled = Table(table.name, table.years, table.columns[: first + 1], values)
    return replace(entry, table=pooled, index=entry.index.replace(table=pooled, plus_group=True))


def _whole_of(entry: DataTable) -> Role | None:
    if entry.part in ("landed_numbers", "discarded_numbers"):
        return "catch_numbers"
    return entry.role if entry.role in _AMOUNTS else None


def with_one_plus_group(data: StockData, ledger: Ledger) -> StockData:
    """Spread each younger plus group over the older ages, which take its weight and its rates."""
    tables, every = list(data.tables), Groups()
    for role in _AMOUNTS:
        whole = data.table(role)
        if whole is None or not (groups := _younger_groups(whole, gaps_tell=True)):
            continue
        shares = _shares(whole, groups)
        tables = [
            _carried_up(each, groups, shares)
            if _whole_of(each) == role and each.table.columns == whole.columns
            else each
            for each in tables
        ]
        every = groups | every
        ledger.cautions += [
            tr(
                "{} ends at age {} in {}. That was taken to be a plus group, and shared among the "
                "older ages by following the cohorts."
            ).format(whole.name, age, years_text(year for year in groups if groups[year] == age))
            for age in dict.fromkeys(groups.values())
        ]
    for place, entry in enumerate(tables):
        if entry.role == "index" and entry.index:
            tables[place] = _pooled_index(entry, ledger)
        elif _whole_of(entry) is None:
            tables[place] = _carried_up(entry, every, None)
    return replace(data, tables=tuple(tables))
