"""Natural mortality and body weight, which each release of Stock Synthesis gives differently."""

from collections import defaultdict

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.errors import InputError
from simcore.importing.read.stock_synthesis.population import ReportedStock, settlement_of
from simcore.importing.read.stock_synthesis.report import ReportLine
from simcore.language import tr


def natural_mortality(population: ReportedStock) -> Floats:
    """Return the yearly rate, in the shape of the numbers."""
    section = population.report.require("Natural_Mortality", "sex")
    found: dict[tuple[int, ...], dict[int, list[ReportLine]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for row in section.in_years(population.years):
        if row.text("beg/mid", "B") == "B":
            key = row.whole("area", 0), row.whole("bio_pattern"), row.whole("sex")
            found[*key, row.whole("seas", 0)][settlement_of(row)].append(row)
    rates = np.zeros_like(population.numbers)
    for at, group in enumerate(population.groups):
        area = group.area if "area" in section.labels else 0
        for season in population.seasons:
            when = season if "seas" in section.labels else 0
            choices = found.get((area, group.pattern, group.sex, when))
            if choices:
                rows = choices.get(group.settlement) or next(iter(choices.values()))
                rates[:, season - 1, at] = population.by_year(rows)
            elif "yr" not in section.labels:  # older releases skip rows when a morph is unused
                rates[:, season - 1, at] = population.last_year_biology("m", season, group.morph)
            else:
                raise InputError(
                    tr("{} has no row for morph {} in season {}").format(
                        section.title, group.morph, season
                    )
                )
    if "yr" not in section.labels:
        _follow_unfished_mortality(population, rates)
    return rates


def _follow_unfished_mortality(population: ReportedStock, rates: Floats) -> None:
    """Older releases give M for one year; its changes show in Z of the run without fishing.

    That run is still fished in the forecast.
    """
    section = population.report.find("Z_AT_AGE_Annual_1", "sex")
    if section is None or population.age_count < 4:
        return
    for at, group in enumerate(population.groups):
        rows = [
            row
            for row in section.in_years(population.history)
            if (row.whole("bio_pattern"), row.whole("sex")) == (group.pattern, group.sex)
        ]
        if not rows:
            continue
        # Settlement blurs this Z at age 0, and the plus group blurs it at the last two ages.
        annual = population.by_year(rows, gaps=True)[:, 1:-2]
        if (np.fmax.reduce(annual) > 1.001 * np.fmin.reduce(annual)).any():
            change = annual / (population.durations @ rates[0, :, at, 1:-2])
            change = np.where(np.isfinite(change), change, 1)
            rates[:, :, at] *= np.pad(change, ((0, 0), (1, 2)), mode="edge")[:, None]


def _weight_from_biomass(population: ReportedStock) -> Floats | None:
    section = population.report.find("BIOMASS_AT_AGE", "era")
    rows = section.in_years(population.years) if section else ()
    biomass = population.laid_out(row for row in rows if row.text("beg/mid", "B") == "B")
    return ratio_or_zero(biomass, population.numbers) if biomass.any() else None


def body_weight(population: ReportedStock, notes: list[str]) -> Floats:
    """Return the weight at the start of each season, in the shape of the numbers."""
    section = population.report.find("MEAN_BODY_WT(Begin)", "morph")
    given = population.by_morph(section.in_years(population.years)) if section else {}
    if not given and (implied := _weight_from_biomass(population)) is not None:
        return implied
    weight = np.zeros_like(population.numbers)
    for at, group in enumerate(population.groups):
        for season in population.seasons:
            values = given.get((season, group.morph))
            if values is None:
                values = population.last_year_biology("wt_beg", season, group.morph)
            weight[:, season - 1, at] = values
    if not given:
        notes.append(
            tr("The report has no weights by year, so the last year's are used throughout.")
        )
    return weight
