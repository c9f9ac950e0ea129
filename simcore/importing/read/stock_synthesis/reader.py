"""Read the `Report.sso` of Stock Synthesis 3.24 or 3.30 as an annual model of one area."""

import re
from collections.abc import Iterator

import numpy as np

from simcore.arrays import ratio_or_zero
from simcore.errors import InputError
from simcore.importing.read.stock_synthesis.annual import TOLERANCE, AnnualStock, collapse
from simcore.importing.read.stock_synthesis.benchmarks import f_ages, stated_points
from simcore.importing.read.stock_synthesis.fishery import (
    Totals,
    read_totals,
    uses_popes_approximation,
)
from simcore.importing.read.stock_synthesis.forecast import read_outlook
from simcore.importing.read.stock_synthesis.indices import IndexReader
from simcore.importing.read.stock_synthesis.population import Population, read_population
from simcore.importing.read.stock_synthesis.recruitment import read_recruitment
from simcore.importing.read.stock_synthesis.report import Report, to_number
from simcore.importing.read.stock_synthesis.spawning import output_unit
from simcore.importing.read.stock_synthesis.tables import stock_tables
from simcore.importing.stock_data import DataTable, StockData
from simcore.language import tr
from simcore.study.base import within

_BANNER = re.compile(r"Stock[_ ]Synthesis|^\ufeff?(?:#V|SS-V)3\.\d")
_VERSION = re.compile(r"V(3\.\d\d(?:\.\d\d|[A-Za-z])?)")


def is_synthesis(text: str) -> bool:
    """Whether Stock Synthesis wrote the text; `read_synthesis` says if it is the wrong file."""
    return _BANNER.search(text[:500]) is not None


def read_synthesis(text: str, name: str) -> StockData:
    # Absurd values overflow quietly here, and are refused when they are made into tables.
    with within(name), np.errstate(all="ignore"):
        report = Report(text)
        if not any(report.opening(title, 1) for title in ("DEFINITIONS", "TIME_SERIES")):
            raise InputError(
                tr(
                    "there is no DEFINITIONS or TIME_SERIES section, so this is not a whole "
                    "Report.sso, the one file of a Stock Synthesis run that can be read"
                )
            )
        population = read_population(report)
        notes: list[str] = []
        totals = read_totals(population, notes)
        stock = collapse(population, totals, notes)
        fleets = _fleet_labels(report, stock)
        tables = list(stock_tables(population.years, totals, stock, fleets, name))
        notes += _structure_notes(population, totals, stock)
        notes += _agreement_notes(population, totals, stock)
        indices = IndexReader(population, totals, stock, name, notes).read()
        recruits = float(stock.unfished_recruits.sum())
        recruitment = read_recruitment(report, recruits, totals.virgin_spawning_biomass, notes)
        female_share = _female_share(stock)
        outlook = read_outlook(population, stock, fleets)
        stated, unit = stated_points(report, notes), output_unit(population)
    tables += [DataTable("index", index.table, index) for index in indices]
    version = _VERSION.search(text[:200])
    title = (
        tr("Stock Synthesis {!s} assessment").format(version[1])
        if version
        else tr("Stock Synthesis assessment")
    )
    return StockData(
        title,
        tuple(tables),
        tuple(notes),
        plus_group=True,
        recruitment=recruitment,
        spawning_unit=unit,
        female_share=female_share,
        fbar=f_ages(report),
        stated=stated,
        outlook=outlook,
    )


def _fleet_labels(report: Report, stock: AnnualStock) -> dict[int, str]:
    """Name the fleets that have fished, if there are several."""
    names = {fleet: report.fleet_name(fleet) for fleet in stock.fleet_fishing}
    if len(set(names.values())) < len(names):
        names = {fleet: name + tr(" (fleet {})").format(fleet) for fleet, name in names.items()}
    return names if len(names) > 1 else {}


def _female_share(stock: AnnualStock) -> float:
    recruits = stock.unfished_recruits
    if len(recruits) == 1 or not recruits.any():
        return 0.5
    return float(np.clip((recruits[0] / recruits.sum()).round(5), 1e-5, 1 - 1e-5))


def _structure_notes(population: Population, totals: Totals, stock: AnnualStock) -> Iterator[str]:
    first = to_number(next(iter(population.report.setting("Start_year")), ""))
    if first < population.years[0]:
        yield tr("The years before year 1 are left out.")
    if len(population.seasons) > 1:
        yield (
            tr(
                "The {} seasons are merged into one step a year, with the same survival over the "
                "year."
            ).format(len(population.seasons))
        )
    for field, plural in (
        ("area", tr("areas")),
        ("pattern", tr("growth patterns")),
        ("settlement", tr("settlement times")),
        ("platoon", tr("platoons")),
    ):
        if (count := len({getattr(group, field) for group in population.groups})) > 1:
            yield tr("The {} {} are merged: numbers are summed, and biology is averaged.").format(
                count, plural
            )
    if totals.changes_sex:
        yield tr(
            "The fish change sex (hermaphroditism), so the two sexes are merged into one. The "
            "sex ratio at each age then no longer responds to fishing."
        )
    if uses_popes_approximation(population.report):
        yield tr(
            "The assessment takes the catch at mid-season; F is set to give the same survival."
        )
    recruits = stock.numbers[..., 0].sum(axis=1)
    if (
        stock.merger.youngest > 0
        or not population.numbers[:, 0, :, 0].any()
        or not np.allclose(recruits, totals.recruits, rtol=TOLERANCE)
    ):
        yield (
            tr(
                "Recruits settle during the year, but are counted at the start of it, at age {}; "
                "unfished recruitment is counted in the same way."
            ).format(stock.merger.youngest)
        )
    retrospective = to_number(next(iter(population.report.setting("Retro_year")), ""))
    if retrospective < population.years[-1]:
        yield tr("This is a retrospective run, which fitted no data after {:g}.").format(
            retrospective
        )


def _agreement_notes(population: Population, totals: Totals, stock: AnnualStock) -> Iterator[str]:
    if stock.numbers.shape[1] == 2:
        female = ratio_or_zero(stock.numbers[-1, 0, :1], stock.numbers[-1, :, :1].sum(axis=0))[0]
        if abs(female - _female_share(stock)) > TOLERANCE:
            yield tr(
                "Females are {:.1%} of the last year's recruits, but will be {:.1%} of future "
                "ones, as in the unfished stock."
            ).format(female, _female_share(stock))
    landed = (stock.catch_numbers * stock.catch_weight * stock.landed_biomass).sum(axis=(1, 2))
    miss = ratio_or_zero(np.abs(landed - totals.landings), totals.dead_catch)
    if miss.max() > 0.01:
        yield tr(
            "The landings of {} differ from the stated ones by {:.0%} of the catch, since the "
            "report does not give the weights of retained fish."
        ).format(population.years[int(miss.argmax())], miss.max())
    survivors = (stock.numbers * np.exp(-stock.fishing - stock.natural))[:-1]
    survivors[..., -2] += survivors[..., -1]
    later = stock.numbers[1:, :, 1:]
    gap = ratio_or_zero(
        np.abs(survivors[..., :-1] - later).sum(axis=(1, 2)), later.sum(axis=(1, 2))
    )
    if gap.size and gap.max() > 0.01:
        yield (
            tr(
                "The survivors of {} differ from the next year's numbers by {:.0%}: the "
                "assessment has a process that is not represented."
            ).format(population.years[int(gap.argmax())], gap.max())
        )
