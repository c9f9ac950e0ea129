"""Catch numbers × weights against the stated totals, which also tells the units."""

import math
from dataclasses import replace

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.importing.check.disagreement import Gap, cautions_or_stop
from simcore.importing.comparing import MOST_CAUGHT_PER_LANDED, SeriesPair
from simcore.importing.ledger import Ledger
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import DataTable, StockData, not_used
from simcore.language import tr
from simcore.study.index_data import ALL_AGES
from simcore.study.table import Table

_TOLERANCE = 0.1

_CAUGHT = ("catch_numbers", "landed_numbers", "discarded_numbers")
_NEAR_A_POWER = 0.12
"""In powers of 1,000: within a factor of about 2.3, which leaves room for discards."""


def thousands_off(ratios: Floats) -> int:
    """Return the power of 1,000 that the known ratios are near, or 0 if they are near none."""
    known = ratios[np.isfinite(ratios) & (ratios > 0)]
    power = math.log(np.median(known), 1000) if len(known) else 0.0
    return round(power) if abs(power - round(power)) < _NEAR_A_POWER else 0


def stated_total(data: StockData) -> Table | None:
    table = data.table("catch") or data.table("landings")
    return table if table is not None and table.columns == (ALL_AGES,) else None


def weight_caught(data: StockData) -> Floats | None:
    """Return catch numbers × weight for each row of the catch at age, as the files have them."""
    numbers = data.table("catch_numbers")
    weights = data.table("catch_weight") or data.table("stock_weight")
    if not (numbers and weights) or not set(numbers.columns) <= set(weights.columns):
        return None
    rows = np.maximum(weights.rows_in_force(numbers.years), 0)
    columns = [weights.columns.index(age) for age in numbers.columns]
    products = numbers.values * weights.values[rows][:, columns]
    caught: Floats = np.where(numbers.values > 0, products, 0).sum(axis=1)
    return caught


def catch_over_total(data: StockData) -> float | None:
    """Return the median of catch numbers × weight over the stated total."""
    numbers, caught, stated = data.table("catch_numbers"), weight_caught(data), stated_total(data)
    if numbers is None or caught is None or stated is None:
        return None
    ratios = SeriesPair.of(numbers.years, caught, stated.series(ALL_AGES, numbers.years)).ratios
    return float(np.median(ratios)) if len(ratios) else None


def raised_to_totals(data: StockData, *, keep_unit: bool = True) -> StockData:
    """Scale each year's catch at age, and its parts, so that it weighs the stated total."""
    numbers, caught, stated = data.table("catch_numbers"), weight_caught(data), stated_total(data)
    if numbers is None or caught is None or stated is None:
        return data
    factors = ratio_or_zero(stated.series(ALL_AGES, numbers.years), np.nan_to_num(caught))
    if keep_unit and (factors > 0).any():
        factors /= 1000.0 ** round(math.log(np.median(factors[factors > 0]), 1000))
    by_year = {year: each for year, each in zip(numbers.years, factors, strict=True) if each > 0}

    def raised(entry: DataTable) -> DataTable:
        if (entry.role or entry.part) not in _CAUGHT:
            return entry
        return entry.times(np.c_[[by_year.get(year, 1.0) for year in entry.table.years]])

    note = tr("The catch at age in {} was scaled, year by year, to weigh as much as {}.")
    return replace(
        data,
        tables=tuple(map(raised, data.tables)),
        notes=(*data.notes, note.format(numbers.name, stated.name)),
    )


def rescaling(ratios: Floats, ours: str, stated: str, ledger: Ledger) -> float:
    """Return what the numbers must be multiplied by, to be in the unit of what is stated."""
    factor = 1000.0 ** -thousands_off(ratios)
    if factor != 1:
        example = tr("single fish, or the weights in grams") if factor < 1 else tr("millions")
        ledger.cautions.append(
            tr(
                "{} is about {:,g} times {}, as if the numbers were in {}. They were multiplied "
                "by {:,g}."
            ).format(ours, 1 / factor, stated, example, factor)
        )
    return factor


def against_totals(
    data: StockData, years: range, caught: Floats, source: str, rescale: bool, ledger: Ledger
) -> tuple[float, Gap | None]:
    """Set the `(year,)` weight caught, which `source` gives, against the stated totals.

    Return what the numbers must be multiplied by, and how the two then disagree.
    """
    stated = stated_total(data)
    if stated is None:
        return 1.0, Gap(
            tr(
                "There is no total catch to check the units against: numbers × weight was taken "
                "to be in the unit of biomass."
            )
        )
    totals, ours = stated.series(ALL_AGES, years), tr("The weight caught, by {},").format(source)
    ratios = SeriesPair.of(years, caught, totals).ratios
    if not len(ratios):
        return 1.0, Gap(not_used(stated.name, tr("it has no catch in the years of the history.")))
    factor = rescaling(ratios, ours, stated.name, ledger) if rescale else 1.0
    both = SeriesPair.of(years, caught * factor, totals)
    typical = tr("catch numbers × weight is typically {:.3g} times {}").format(
        np.median(both.ratios), stated.name
    )
    ledger.derived(tr("Check of units"), typical)
    if not (text := both.text(ours, stated.name, _TOLERANCE)):
        return factor, None
    only_landed = data.table("catch") is None
    if only_landed and np.median(both.ratios) > 1:
        text += " " + tr("Discards could explain it; the study's catches are numbers × weight.")
    gross = both.is_gross(ours_may_exceed=MOST_CAUGHT_PER_LANDED if only_landed else 1)
    # An assessment's own numbers cannot be made to follow other catches.
    may_raise = data.table("numbers") is None and weight_caught(data) is not None
    return factor, Gap(text, gross, source, (stated.name, raised_to_totals) if may_raise else None)


def unit_factor(
    data: StockData, years: range, caught: Floats, settings: ImportSettings, ledger: Ledger
) -> float:
    """Check the catch at age that a history is to be fitted to, as `against_totals` does."""
    factor, finding = against_totals(
        data, years, caught, tr("the catch at age"), settings.match_units, ledger
    )
    ledger.cautions += cautions_or_stop([finding], settings)
    return factor
