"""Collapse a Stock Synthesis population to one area, one step a year, and one or two sexes."""

from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.conditioning.cohorts import caught_share
from simcore.errors import InputError
from simcore.importing.read.stock_synthesis import fishery, spawning
from simcore.importing.read.stock_synthesis.biology import body_weight, natural_mortality
from simcore.importing.read.stock_synthesis.fishery import Amount, Totals
from simcore.importing.read.stock_synthesis.population import FEMALE, ReportedStock
from simcore.language import tr

TOLERANCE = 1e-3
"""The relative difference from a stated total that is worth a note."""


@dataclass(frozen=True)
class Merger:
    """Turns `(…, group, age)` into `(…, sex, age)`, without the ages before settlement."""

    members: Floats
    """`(sex, group)`, 1 where the group is of the sex."""
    youngest: int

    def total(self, values: Floats) -> Floats:
        return self.members @ values[..., self.youngest :]

    def mean(self, values: Floats, numbers: Floats) -> Floats:
        """Weight by the numbers, or equally where there are no fish."""
        fish = self.total(numbers)
        plain = self.total(values) / self.members.sum(axis=1)[:, None]
        return np.where(fish > 0, ratio_or_zero(self.total(values * numbers), fish), plain)

    def mortality(self, rate: Floats, numbers: Floats) -> Floats:
        """Return the rate that leaves as many survivors as the groups' own rates do."""
        return -np.log1p(-self.mean(-np.expm1(-rate), numbers))


@dataclass(frozen=True)
class AnnualStock:
    """Each array is `(year, sex, age)`."""

    merger: Merger
    numbers: Floats
    fishing: Floats
    natural: Floats
    maturity: Floats
    fecundity: Floats
    """Of a mature fish."""
    stock_weight: Floats
    catch_weight: Floats
    fleet_fishing: dict[int, Floats]
    landed_numbers: Floats
    """The share of the fish killed."""
    landed_biomass: Floats
    """The share of their weight."""
    f_before_spawning: float
    m_before_spawning: float
    unfished_recruits: Floats
    """`(sex,)`."""

    @property
    def columns(self) -> list[str]:
        _, sexes, ages = self.numbers.shape
        prefixes, first = ("F", "M") if sexes == 2 else ("",), self.merger.youngest
        return [f"{prefix}{age}" for prefix in prefixes for age in range(first, first + ages)]

    @property
    def catch_numbers(self) -> Floats:
        return self.numbers * caught_share(self.fishing, self.natural, pulse=False)

    @property
    def has_discards(self) -> bool:
        return bool((self.landed_numbers < 1 - TOLERANCE).any())


def collapse(population: ReportedStock, totals: Totals, notes: list[str]) -> AnnualStock:
    alive, durations = population.numbers, population.durations[:, None, None]
    merger = _merger(population, totals)
    weights = body_weight(population, notes)
    catch = fishery.read_catch(population, totals, weights)
    group_m = natural_mortality(population) * durations
    group_f = fishery.fishing_mortality(
        ratio_or_zero(catch.dead.numbers, alive),
        group_m,
        at_mid_season=fishery.uses_popes_approximation(population.report),
    )
    seasonal_m = merger.mortality(group_m, alive)
    seasonal_f = merger.mortality(group_f, alive * np.exp(-group_m))
    # Recruits that settle late in the year suffer nothing in the seasons before they do.
    settled = merger.total(alive)[..., 0].sum(axis=(0, 2)) > 0
    seasonal_m[:, ~settled, :, 0] = 0
    natural, fishing = seasonal_m.sum(axis=1), seasonal_f.sum(axis=1)

    # Recruits are counted back from the last season, by when all of them have settled.
    numbers = merger.total(alive[:, 0])
    earlier_z = (seasonal_m + seasonal_f)[:, :-1, :, 0].sum(axis=1)
    numbers[..., 0] = merger.total(alive[:, -1])[..., 0] * np.exp(earlier_z)
    virgin = merger.total(population.virgin[-1])[:, 0] * np.exp(seasonal_m[0, :-1, :, 0].sum(0))

    season, delay = totals.spawning_season - 1, fishery.spawning_delay(population.report)
    elapsed = np.zeros_like(durations)
    elapsed[:season], elapsed[season] = 1, delay / durations[season]
    m_before = min(float((elapsed * durations).sum()), 1.0)
    f_before = m_before
    if len(durations) > 1 and fishing.any():
        f_before = min(float((elapsed * seasonal_f).sum() / fishing.sum()), 1.0)
    spawners = alive[:, season] * np.exp(-(group_m + group_f)[:, season] * elapsed[season])
    survival = np.exp(-fishing * f_before - natural * m_before)
    output = spawning.output_per_fish(population, totals, weights[:, season], spawners, notes)
    mature = merger.mean(spawning.maturity(population, totals, output, notes), spawners)
    maturity, fecundity = _maturity_and_fecundity(
        merger, mature, output, spawners, numbers * survival, notes
    )

    weight = merger.mean(weights[:, 0], alive[:, 0])
    first_settled = int(np.argmax(settled))
    weight[..., 0] = merger.mean(weights[:, first_settled], alive[:, first_settled])[..., 0]
    caught = numbers * caught_share(fishing, natural, pulse=False)
    dead, landed = (
        Amount(*(merger.total(each.sum(axis=1)) for each in part)) for part in catch[:2]
    )
    return AnnualStock(
        merger,
        numbers,
        fishing,
        natural,
        maturity,
        fecundity,
        weight,
        _catch_weight(dead, caught, weight, totals.dead_catch, notes),
        {
            fleet: fishing * ratio_or_zero(merger.total(own), dead.numbers)
            for fleet, own in catch.by_fleet.items()
        },
        _landed_share(landed.numbers, dead.numbers),
        _landed_share(landed.biomass, dead.biomass),
        f_before,
        m_before,
        virgin,
    )


def _landed_share(landed: Floats, dead: Floats) -> Floats:
    return 1 - ratio_or_zero(np.maximum(dead - landed, 0), dead)


def _merger(population: ReportedStock, totals: Totals) -> Merger:
    sexes = np.array([FEMALE if totals.changes_sex else each.sex for each in population.groups])
    present = population.numbers.sum(axis=(0, 1, 2)) > 0
    if not present[:-1].any():
        raise InputError(tr("NUMBERS_AT_AGE has no fish below the oldest age"))
    members = sexes == np.unique(sexes)[:, None]
    return Merger(members.astype(np.float64), int(present.argmax()))


def _maturity_and_fecundity(
    merger: Merger,
    maturity: Floats,
    output: Floats,
    spawners: Floats,
    annual_spawners: Floats,
    notes: list[str],
) -> tuple[Floats, Floats]:
    """Their product gives `annual_spawners` the output of the seasonal ones."""
    per_fish = np.where(
        annual_spawners > 0,
        ratio_or_zero(merger.total(output * spawners), annual_spawners),
        merger.mean(output, spawners),
    )
    if merger.youngest == 0:
        output_at_age = (per_fish * annual_spawners).sum(axis=(0, 1))
        if output_at_age[0] > 1e-5 * output_at_age.sum():
            notes.append(tr("Fish of age 0 are made immature."))
        per_fish[..., 0] = maturity[..., 0] = 0
    # Maturity is that of the last year, so fish that spawned younger before then must be let in.
    most = 2 * per_fish.max() / (maturity.max() or 1)
    maturity = np.clip(maturity, per_fish / (most or 1), 1)
    return maturity, ratio_or_zero(per_fish, maturity)


def _catch_weight(
    dead: Amount, caught: Floats, weight: Floats, stated: Floats, notes: list[str]
) -> Floats:
    numbers, biomass = dead
    usual = ratio_or_zero(biomass.sum(axis=0), numbers.sum(axis=0))
    mean = np.where(biomass > 0, ratio_or_zero(biomass, numbers), np.where(usual, usual, weight))
    found = (caught * mean).sum(axis=(1, 2))
    if ((found == 0) & (stated > 0)).any():
        raise InputError(
            tr("TIME_SERIES states a dead catch in a year in which the ages give none")
        )
    # One annual step catches other numbers than the seasons do, for the same survival.
    factor = np.where(stated > 0, ratio_or_zero(stated, found), 1)
    if (change := np.abs(factor - 1).max()) <= TOLERANCE:
        return mean
    notes.append(
        tr("Catch weights are scaled, by up to {:.1%}, to give the stated dead catch.").format(
            change
        )
    )
    return mean * factor[:, None, None]
