"""Years whose values at age are missing, or are zeros that cannot be true."""

from dataclasses import replace

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.conditioning.biology import Biology
from simcore.errors import InputError
from simcore.importing.check.units import stated_total
from simcore.importing.comparing import years_text
from simcore.importing.condition.aligning import nearest_known, on_grid
from simcore.importing.ledger import Ledger
from simcore.importing.stock_data import DataTable, StockData
from simcore.language import tr
from simcore.study.index_data import ALL_AGES
from simcore.study.table import MOST_FISH, Table

_NEIGHBOURS = 4


def _sums(table: Table | None, years: tuple[int, ...]) -> Floats:
    """NaN in a year with no value."""
    if table is None:
        return np.full(len(years), np.nan)
    by_age = np.array([table.series(column, years) for column in table.columns])
    return np.where(np.isnan(by_age).all(axis=0), np.nan, np.nansum(by_age, axis=0))


def _cannot_be_zero(entry: DataTable, data: StockData) -> np.ndarray:
    """Return the years in which the rest of the data rule out a row of zeros."""
    years, total, at_age = entry.table.years, stated_total(data), data.table("catch_numbers")
    if entry.role in ("numbers", "natural_mortality", "maturity", "fecundity"):
        return np.full(len(years), (entry.table.values > 0).any())
    if entry.role == "catch":
        return _sums(at_age, years) > 0
    if entry.role == "landings":
        return (_sums(at_age, years) > 0) & (data.table("catch") is None)
    witnesses = {"catch_numbers": [total], "fishing_mortality": [total, at_age]}
    sums = np.array([_sums(each, years) for each in witnesses.get(entry.role or "", []) if each])
    if not len(sums):
        return np.zeros(len(years), bool)
    # After the last known catch, zeros only hold a place.
    reported = ~np.isnan(sums[0])
    return np.asarray((sums > 0).any(axis=0) | (np.cumsum(reported[::-1])[::-1] == 0))


def without_false_zeros(data: StockData, ledger: Ledger) -> StockData:
    """Make a gap of each year of zeros that cannot be true."""
    tables = list(data.tables)
    for place, entry in enumerate(tables):
        table = entry.table
        zeros = (table.values == 0).any(axis=1) & ~np.nan_to_num(table.values).any(axis=1)
        if entry.fleet or not zeros.any():
            continue
        if (false := zeros & _cannot_be_zero(entry, data)).any():
            values = np.where(false[:, None], np.nan, table.values)
            tables[place] = replace(
                entry, table=Table(table.name, table.years, table.columns, values)
            )
            ledger.cautions.append(
                tr("{} has only zeros in {}, which were taken to be missing values.").format(
                    table.name, years_text(np.array(table.years)[false])
                )
            )
    return replace(data, tables=tuple(tables))


def like_the_totals(weights: Floats, totals: Floats, place: int) -> float:
    """Return one year's total in the terms of `weights`, by their ratio in the nearest years.

    The totals may be in another unit, or leave out discards. NaN if no year has both.
    """
    both = np.flatnonzero((weights > 0) & (totals > 0))
    nearest = both[np.argsort(np.abs(both - place), kind="stable")[:_NEIGHBOURS]]
    ratio = np.median(weights[nearest] / totals[nearest]) if len(both) else np.nan
    return float(totals[place] * ratio) if totals[place] else 0.0


def to_totals(
    catches: Floats, empty: np.ndarray, name: str, data: StockData, biology: Biology, ledger: Ledger
) -> Floats:
    """Scale the `empty` years of `(year, age)` catches, which are guesses, to the known catch."""
    total, weight = stated_total(data), biology.catch_weight
    if total is not None:
        totals = total.series(ALL_AGES, biology.years)
    elif total := data.table("catch_numbers"):
        totals = (on_grid(total, biology.years, biology.structure) * weight).sum(axis=1)
    else:
        totals = np.full(len(empty), np.nan)
    weights, scaled = (catches * weight).sum(axis=1), catches.copy()
    for place in np.flatnonzero(empty).tolist():
        wanted = like_the_totals(np.where(empty, np.nan, weights), totals, place)
        if total is None or np.isnan(wanted):
            raise InputError(
                tr("{} has no values for {}; give them, or that year's total catch").format(
                    name, biology.years[place]
                )
            )
        scaled[place] *= wanted / (weights[place] or np.inf)
    ledger.cautions.append(
        tr(
            "{} has no values for {}. They were made from the years around, and scaled to the "
            "catch in {}."
        ).format(name, years_text(np.array(biology.years)[empty]), total.name if total else "")
    )
    return scaled


def _from_neighbours(catches: Floats) -> Floats:
    """Guess one sex's empty years from each cohort's catch in the years on either side.

    An age with no such cohort takes its catch of the nearest year.
    """
    young, old = np.c_[catches[:-1, :-2], catches[:-1, -2:].sum(axis=1)], catches[1:, 1:]
    paired = ~np.isnan(young + old)
    step = ratio_or_zero(old.sum(axis=0, where=paired), young.sum(axis=0, where=paired))
    step[step == 0] = np.nan
    guesses = np.full((2, *catches.shape), np.nan)
    guesses[0, 1:, 1:], guesses[1, :-1, :-2] = young * step, (old / step)[:, :-1]
    count = (guesses > 0).sum(axis=0)
    guess = np.where(count, np.nansum(guesses, axis=0) / np.maximum(count, 1), np.nan)
    fished = np.where((catches > 0).any(axis=1, keepdims=True), catches, np.nan)
    return np.where(np.isnan(guess), nearest_known(fished), guess)


def catch_at_age(data: StockData, biology: Biology, ledger: Ledger) -> Floats:
    """Return `(year, age)` numbers. A year with no ages is filled; any other gap stays."""
    table = data.table("catch_numbers")
    assert table is not None
    table.require_within(MOST_FISH, gaps=True)
    catches = on_grid(table, biology.years, biology.structure)
    if not (empty := np.asarray(np.isnan(catches).all(axis=1))).any():
        return catches
    sexes = np.hsplit(catches, biology.structure.sexes)
    guessed = np.where(
        empty[:, None], np.hstack([_from_neighbours(each) for each in sexes]), catches
    )
    scaled = to_totals(np.nan_to_num(guessed), empty, table.name, data, biology, ledger)
    return np.where(empty[:, None], scaled, catches)
