"""What the fleets of a Stock Synthesis model killed, and the yearly totals that it states."""

import re
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.conditioning.cohorts import fishing_from_catch
from simcore.errors import InputError
from simcore.importing.read.stock_synthesis.population import ReportedStock
from simcore.importing.read.stock_synthesis.report import Report, ReportLine, to_number
from simcore.importing.read.stock_synthesis.selectivity import retention
from simcore.language import tr
from simcore.study.table import MOST_FISH

_PREDATOR = "4"
_DEAD_BIOMASS = re.compile(r"dead\(b\):_([1-9][0-9]{0,3})")
_HIGHEST_SHARE_CAUGHT = 0.99
_HIGHEST_F = 10.0


class Totals(NamedTuple):
    """From TIME_SERIES, by year, summed over areas and seasons."""

    spawning_biomass: Floats
    recruits: Floats
    dead: dict[int, Floats]
    """The weight that each fleet killed."""
    retained: dict[int, Floats]
    virgin_spawning_biomass: float
    spawning_season: int
    male_share: float | None
    """How much of the males' weight counts as spawning output, if the fish change sex."""

    @property
    def dead_catch(self) -> Floats:
        return sum(self.dead.values(), np.zeros_like(self.recruits))

    @property
    def landings(self) -> Floats:
        return sum(self.retained.values(), np.zeros_like(self.recruits))

    @property
    def changes_sex(self) -> bool:
        return self.male_share is not None


class Amount(NamedTuple):
    """In the shape of the population's numbers."""

    numbers: Floats
    biomass: Floats


class Catch(NamedTuple):
    dead: Amount
    landed: Amount
    by_fleet: dict[int, Floats]
    """The `(year, group, age)` numbers killed."""


def _predators(report: Report) -> set[int]:
    return {row.whole("fleet") for row in report.fleets if row.text("fleet_type") == _PREDATOR}


def _male_share(rows: list[ReportLine]) -> float | None:
    """The report does not give this setting, but has each sex's part of the total."""
    labels = rows[0].section.labels
    males = [label for label in labels if label.startswith("malesp")]
    if not males:
        return None
    females = [label for label in labels if label.startswith(("spawnbio_gp", "spbio_gp"))]
    whole, female, male = (
        sum(row.amount(label, MOST_FISH) for row in rows for label in part)
        for part in (["spawnbio"], females, males)
    )
    return round(max(whole - female, 0) / male, 4) if male and females else 0.0


def read_totals(population: ReportedStock, notes: list[str]) -> Totals:
    section, years = population.report.require("TIME_SERIES", "era"), population.years
    predators = _predators(population.report)
    found = (_DEAD_BIOMASS.fullmatch(label) for label in section.labels)
    fleets = [int(match[1]) for match in found if match and int(match[1]) not in predators]
    if not fleets:
        raise InputError(tr("{} has no columns of dead catch").format(section.title))
    spawning, recruits = np.zeros((2, len(years)))
    dead, retained = ({fleet: np.zeros(len(years)) for fleet in fleets} for _ in range(2))
    rows = list(section.in_years(years))
    areas = {group.area for group in population.groups}
    if len(rows) != len(years) * len(population.seasons) * len(areas):
        raise InputError(
            tr("{} must have one row for each area, year and season").format(section.title)
        )
    season, spawning_rows = 0, []
    for row in rows:
        year = row.whole("yr") - years[0]
        if row.text("spawnbio") != "_":
            season = row.whole("seas")
            spawning[year] += row.amount("spawnbio", MOST_FISH)
            spawning_rows.append(row)
        recruits[year] += np.nan_to_num(to_number(row.text("recruit_0", "")))
        for fleet in fleets:
            killed = row.amount(f"dead(b):_{fleet}")
            dead[fleet][year] += killed
            kept = to_number(row.text(f"retain(b):_{fleet}", ""))
            retained[fleet][year] += kept if 0 <= kept < killed else killed
    if season not in population.seasons:
        raise InputError(tr("{} gives no spawning biomass").format(section.title))
    virgin = sum(
        row.amount("spawnbio", MOST_FISH)
        for row in section.rows
        if row.text("era") == "VIRG" and row.whole("seas") == season
    )
    if predators:
        notes.append(tr("Deaths from predator fleets are counted as natural mortality."))
    return Totals(spawning, recruits, dead, retained, virgin, season, _male_share(spawning_rows))


def spawning_delay(report: Report) -> float:
    """Return the time, in years, from the start of the spawning season to spawning."""
    stated = report.setting(r"Spawn_?timing[^:\n]*+") or ["0"]
    delay = to_number(stated[0])
    if not 0 <= delay <= 1:
        raise InputError(
            tr("DEFINITIONS: the time of spawning cannot be {!r}").format(stated[0][:20])
        )
    return delay


def read_catch(population: ReportedStock, totals: Totals, body_weight: Floats) -> Catch:
    section = population.report.require("CATCH_AT_AGE", "fleet")
    by_fleet: dict[int, list[ReportLine]] = defaultdict(list)
    for row in section.in_years(population.years):
        if row.text("type", "dead") == "dead" and row.whole("fleet") in totals.dead:
            by_fleet[row.whole("fleet")].append(row)
    dead, landed = np.zeros((2, 2, *body_weight.shape))
    fleets = {}
    for fleet, rows in by_fleet.items():
        numbers = population.laid_out(rows)
        if not numbers.any():
            continue
        fleets[fleet], own = numbers.sum(axis=1), population.fleet_values("bodywt", fleet)
        weight = body_weight if own is None else own
        if kept := retention(population, fleet):
            dead += numbers, numbers * weight * kept.dead_weight
            landed += numbers * kept.of_dead, numbers * kept.of_dead * weight * kept.kept_weight
        else:
            # With nothing to say which fish are discarded, it is the same share of each age.
            share = ratio_or_zero(totals.retained[fleet], totals.dead[fleet])[:, None, None, None]
            dead += numbers, numbers * weight
            landed += numbers * share, numbers * share * weight
    return Catch(Amount(*dead), Amount(*landed), fleets)


def uses_popes_approximation(report: Report) -> bool:
    return "pope" in report.opening("TIME_SERIES", 200).partition("\n")[0].lower()


def fishing_mortality(share_caught: Floats, natural: Floats, *, at_mid_season: bool) -> Floats:
    """Return the F over a season that kills this share of the fish alive at its start.

    F_AT_AGE is no use here: 3.24 lacks it, and it counts discards that survive.
    """
    if at_mid_season:
        return -np.log1p(-np.minimum(share_caught * np.exp(natural / 2), _HIGHEST_SHARE_CAUGHT))
    target = np.minimum(share_caught, _HIGHEST_SHARE_CAUGHT)
    return fishing_from_catch(np.ones(1), target, natural, _HIGHEST_F)
