"""What the files know of the year after the last catch, which is the first projected one."""

from dataclasses import replace

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.conditioning.biology import Biology
from simcore.conditioning.histories import FittedHistory
from simcore.importing.check.units import stated_total
from simcore.importing.condition.aligning import aligned_biology, on_grid
from simcore.importing.condition.empty_years import like_the_totals
from simcore.importing.ledger import Ledger
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import ROLE_LABELS, Role, StockData
from simcore.language import tr
from simcore.study.index_data import ALL_AGES
from simcore.study.table import MOST_FISH, Table

_SCHEDULES: tuple[Role, ...] = (
    *("natural_mortality", "maturity", "stock_weight", "catch_weight", "fecundity"),
    *("f_before_spawning", "m_before_spawning"),
)
_SHARES = ("maturity", "f_before_spawning", "m_before_spawning")


def _has(table: Table | None, year: int) -> bool:
    if table is None or year not in table.years:
        return False
    return bool((table.values[table.years.index(year)] > 0).any())


def with_given_numbers(
    data: StockData, history: FittedHistory, ledger: Ledger
) -> tuple[FittedHistory, bool]:
    """Put the files' numbers in the place of the survivors. Say whether they have the recruits.

    Draws that stop a year sooner keep their own survivors, in proportion.
    """
    entry, biology = data.entry("numbers"), history.biology
    year, structure = range(biology.years.stop, biology.years.stop + 1), biology.structure
    if entry is None or not _has(entry.table, year[0]):
        return history, False
    given, numbers = on_grid(entry.table, year, structure), history.numbers.copy()
    Table(entry.table.name, year, structure.columns, given).require_within(MOST_FISH, gaps=True)
    known, own = given.T > 0, numbers[-1]
    spread = np.where(own[:, :1] > 0, ratio_or_zero(own, own[:, :1] * np.ones_like(own)), 1)
    spread[structure.youngest] = 1
    trials = given.T * spread
    if entry.draws is not None:
        draws = on_grid(entry.draws, year, structure)[:, 0].T
        trials[:, 1:] = np.where(draws > 0, draws, trials[:, 1:])
    numbers[-1] = np.where(known, trials, own)
    ledger.imported(tr("Numbers at the start of {}").format(year[0]), entry.table.name)
    return replace(history, numbers=numbers), bool(known[structure.youngest].any())


def biology_after(
    data: StockData, biology: Biology, settings: ImportSettings, ledger: Ledger
) -> dict[str, Floats]:
    """Return that year's `(age,)` values of each schedule that the files give for it."""
    year = biology.years.stop
    weight = data.table("stock_weight") or data.table("catch_weight")
    given = [
        role
        for role in _SCHEDULES
        if _has(data.table(role) or (weight if role.endswith("weight") else None), year)
    ]
    if not given:
        return {}
    years = range(biology.years.start, year + 1)
    longer, rows = aligned_biology(data, years, biology.structure, settings, Ledger()), {}
    for role in given:
        last, after = getattr(longer, role)[-2:]
        # A plus group that was made here differs from its first age as it did the year before.
        row = after + (getattr(biology, role)[-1] - last)
        rows[str(role)] = np.clip(row, 0, 1 if role in _SHARES else None)
    labels = ", ".join(tr(ROLE_LABELS[role]).lower() for role in given)
    ledger.imported(tr("Biology in {}").format(year), labels)
    return rows


def catch_after(data: StockData, years: range, catch: Floats, ledger: Ledger) -> float:
    """Return that year's total catch, in the terms of the past `catch`; NaN if it is unknown."""
    total = stated_total(data)
    if total is None or not _has(total, years.stop):
        return np.nan
    totals = total.series(ALL_AGES, [*years, years.stop])
    known = like_the_totals(np.append(catch, np.nan), totals, len(years))
    if known > 0:
        ledger.cautions.append(
            tr(
                "{} has a catch for {}, the first projected year. Every procedure takes that "
                "catch, whatever its TAC."
            ).format(total.name, years.stop)
        )
    return known
