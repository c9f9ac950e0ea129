"""Turn what a Stock Synthesis fleet does at length into what it does at age."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.importing.read.stock_synthesis.population import FEMALE, Group, ReportedStock
from simcore.importing.read.stock_synthesis.report import to_number


class Taken(NamedTuple):
    """In the shape of the population's numbers."""

    share: Floats
    weight: Floats | None
    """The mean of the fish that are taken."""


def _lengths_at_age(
    population: ReportedStock, middles: Floats, season: int, group: Group
) -> Floats:
    """Return `(age, length)` shares: the normal spread at mid-season, in the last year."""
    from scipy.special import ndtr

    mean, spread = (
        population.last_year_biology(label, season, group.morph)[:, None]
        for label in ("len_mid", "sd_mid")
    )
    shorter = ndtr(((middles[1:] + middles[:-1]) / 2 - mean) / np.maximum(spread, 1e-9))
    shares: Floats = np.diff(shorter, prepend=0, append=1)
    return shares


def _weight_at_length(population: ReportedStock, group: Group, bins: int) -> Floats:
    """It is NaN if the report does not give it."""
    section = population.report.find("BIOLOGY", "bin")
    label = "wt_f" if group.sex == FEMALE else "wt_m"
    weights = [
        to_number(row.text(label, ""))
        for row in (section.rows if section else ())
        if row.whole("gp", 1) == group.pattern
    ]
    return np.array(weights) if len(weights) == bins else np.full(bins, np.nan)


def taken_at_length(population: ReportedStock, fleet: int, factor: str) -> Taken | None:
    """Average a factor of LEN_SELEX over the lengths of each age, if the report allows."""
    rows = population.rows_of("LEN_SELEX", factor, fleet)
    by_sex: dict[int, dict[int, Floats]] = defaultdict(dict)
    for row in rows:
        by_sex[row.whole("sex")][row.whole("yr")] = row.values()
    sexes = {group.sex for group in population.groups}
    if not sexes <= by_sex.keys() or not population.has_biology("sd_mid"):
        return None
    middles = np.array(rows[0].section.bins)
    share, biomass = np.zeros((2, *population.numbers.shape))
    for at, group in enumerate(population.groups):
        selected = population.in_force(by_sex[group.sex])
        weight = _weight_at_length(population, group, len(middles))
        for season in population.seasons:
            key = _lengths_at_age(population, middles, season, group).T
            share[:, season - 1, at] = selected @ key
            biomass[:, season - 1, at] = (selected * weight) @ key
    return Taken(share, None if np.isnan(biomass).any() else ratio_or_zero(biomass, share))
