"""The biology and selectivity of a Stock Synthesis forecast. Its catches are not taken."""

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.errors import InputError
from simcore.importing.outlook import Outlook
from simcore.importing.read.stock_synthesis.annual import AnnualStock, collapse
from simcore.importing.read.stock_synthesis.fishery import Totals, read_totals
from simcore.importing.read.stock_synthesis.population import ReportedStock, read_population
from simcore.importing.read.stock_synthesis.selectivity import retention

_MOST_YEARS = 30
_BYCATCH = "2"
_SOUND = 0.1
"""A forecast's output may miss the stated one by this share, for fishing that it does not list."""


def _with_forecast(past: ReportedStock) -> tuple[ReportedStock, Totals, AnnualStock]:
    first = past.years.stop
    population = read_population(past.report, range(first, first + _MOST_YEARS))
    totals = read_totals(population, [])
    # Older releases, and Pope's approximation, give no catch at age in a forecast.
    rows = past.report.require("CATCH_AT_AGE", "fleet").in_years(population.years)
    unlisted = ~population.laid_out(rows).any(axis=(1, 2, 3))
    for killed in totals.dead.values():
        killed[unlisted] = 0
    return population, totals, collapse(population, totals, [])


def _sound_years(totals: Totals, stock: AnnualStock, first: int) -> slice:
    """Return the forecast's years, up to any whose biology does not give its spawning output."""
    dying = stock.fishing * stock.f_before_spawning + stock.natural * stock.m_before_spawning
    output = (stock.numbers * np.exp(-dying) * stock.maturity * stock.fecundity).sum(axis=(1, 2))
    sound = np.abs(output - totals.spawning_biomass) < _SOUND * output
    for values in (stock.stock_weight, stock.natural):
        sound &= ((values > 0) | (values[first - 1] == 0)).all(axis=(1, 2))
    return slice(first, first + int(np.cumprod(sound[first:]).sum()))


def _where_fished(values: Floats, fishing: Floats) -> Floats | None:
    """Give a year with no fishing the values of the nearest that has some."""
    fished = np.flatnonzero(fishing.any(axis=(1, 2)))
    if len(fished) == 0:
        return None
    nearest = np.abs(np.arange(len(values))[:, None] - fished).argmin(axis=1)
    filled: Floats = values[fished[nearest]]
    return filled


def _fishing(
    population: ReportedStock, stock: AnnualStock, fleet: int, ahead: slice
) -> Floats | None:
    """Without a catch at age, selectivity gives the pattern of F, in a simple enough model."""
    pattern = stock.fleet_fishing[fleet][ahead]
    is_simple = len(population.seasons) == len({group.area for group in population.groups}) == 1
    if not pattern.any() and is_simple and retention(population, fleet) is None:
        selectivity = population.fleet_values("Asel2", fleet)
        if selectivity is not None:
            pattern = stock.merger.mean(selectivity[ahead, 0], population.numbers[ahead, 0])
    return _where_fished(pattern, pattern)


def _catch_weight(population: ReportedStock, stock: AnnualStock, ahead: slice) -> Floats | None:
    """Without a catch at age, the last year's changes as the fleets' own weights do."""
    if stock.fishing[ahead].any():
        return _where_fished(stock.catch_weight[ahead], stock.fishing[ahead])
    last, mixed = ahead.start - 1, np.zeros_like(stock.catch_weight)
    for fleet, fishing in stock.fleet_fishing.items():
        weights = population.fleet_values("bodywt", fleet)
        if weights is None:
            return None
        mixed += fishing[last] * stock.merger.mean(weights, population.numbers).mean(axis=1)
    change = np.where(mixed[last] * mixed[ahead] > 0, ratio_or_zero(mixed[ahead], mixed[last]), 1)
    return stock.catch_weight[last] * change if mixed.any() else None


def _has_fixed_f(past: ReportedStock, fleet: int) -> bool:
    """The report does not give a bycatch fleet's options, so a fixed F shows only in its values.

    It is then the same in the forecast as at the benchmarks, which are filed under an early year.
    """
    kinds = {row.whole("fleet"): row.text("fleet_type") for row in past.report.fleets}
    section = past.report.find("AGE_SELEX", "factor")
    if kinds.get(fleet) != _BYCATCH or section is None:
        return False
    benchmark, forecast = (
        [row.values(gaps=True) for row in rows if row.whole("fleet") == fleet]
        for rows in (
            section.in_years(range(year, year + 1), "F")
            for year in (past.years[0] - 3, past.years.stop)
        )
    )
    return 0 < len(benchmark) == len(forecast) and np.allclose(benchmark, forecast, rtol=1e-4)


def read_outlook(past: ReportedStock, known: AnnualStock, fleets: dict[int, str]) -> Outlook | None:
    """A forecast that is absent or has failed does not stop the history being read."""
    try:
        population, totals, stock = _with_forecast(past)
        ahead = _sound_years(totals, stock, len(past.years))
        if ahead.start == ahead.stop or stock.columns != known.columns:
            return None
        labels = fleets or dict.fromkeys(known.fleet_fishing, "")
        fishing = {
            label: _fishing(population, stock, fleet, ahead) for fleet, label in labels.items()
        }
        bycatch = frozenset(
            label
            for fleet, label in fleets.items()
            if stock.fleet_fishing[fleet][ahead].any() and _has_fixed_f(past, fleet)
        )
    except InputError:
        return None
    biology = {
        "natural_mortality": stock.natural[ahead],
        "maturity": stock.maturity[ahead],
        "fecundity": stock.fecundity[ahead],
        "stock_weight": stock.stock_weight[ahead],
        "catch_weight": _catch_weight(population, stock, ahead),
        "landed": _where_fished(stock.landed_biomass[ahead], stock.fishing[ahead]),
    }

    def by_column(given: dict[str, Floats | None]) -> dict[str, Floats]:
        return {
            name: each.reshape(len(each), -1) for name, each in given.items() if each is not None
        }

    fixed = bycatch if len(bycatch) < len(fleets) else frozenset()
    return Outlook(by_column(biology), by_column(fishing), fixed)
