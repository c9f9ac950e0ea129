"""Spawning output in Stock Synthesis: which fish count, for how much, and in what unit."""

import numpy as np

from simcore.arrays import Floats
from simcore.importing.read.stock_synthesis.fishery import Totals
from simcore.importing.read.stock_synthesis.population import (
    FEMALE,
    ReportedStock,
    has_empirical_weights,
)
from simcore.importing.read.stock_synthesis.report import to_number
from simcore.language import tr

_MATURE_SHARE = "mat_f_natage"
_FECUNDITY_READ_AT_AGE = (["4"], ["5"])


def _output_was_read(population: ReportedStock) -> bool:
    """Whether the model was given output at age, and so knows neither maturity nor its unit."""
    report = population.report
    return has_empirical_weights(report) or report.setting("Maturity")[:1] in _FECUNDITY_READ_AT_AGE


def _of_females(population: ReportedStock, season: int, notes: list[str]) -> Floats:
    section = population.report.find("AGE_SELEX", "factor")
    given = population.by_morph(section.in_years(population.years, "Fecund")) if section else {}
    output = np.zeros_like(population.numbers[:, 0])
    for at, group in enumerate(population.groups):
        if group.sex == FEMALE:
            own = given.get((season, group.morph))
            output[:, at] = (
                population.last_year_biology("mat*fecund", season, group.morph)
                if own is None
                else own
            )
    if not given:
        notes.append(
            tr("The report has no fecundity by year, so the last year's is used throughout.")
        )
    return output


def _counted_share(population: ReportedStock, stated: float, of_all: float) -> float:
    """With `Nsexes = -1`, the output of the one sex is multiplied by the share of females.

    The report says `N_sexes: 1` either way, so it is whichever of the two its total is nearer.
    """
    share = population.report.parameters.get("fracfemale_gp_1", 1.0)
    one_sex = all(group.sex == FEMALE for group in population.groups)
    return share if one_sex and 0 < share < 1 and stated < of_all * share**0.5 else 1.0


def output_per_fish(
    population: ReportedStock, totals: Totals, weight: Floats, spawners: Floats, notes: list[str]
) -> Floats:
    """Return `(year, group, age)`, which is the shape of `weight` and `spawners` too."""
    output = _of_females(population, totals.spawning_season, notes)
    if totals.male_share:
        males = [group.sex != FEMALE for group in population.groups]
        output[:, males] = totals.male_share * weight[:, males]
        notes.append(
            tr(
                "All males are mature, and {:.0%} of their weight counts as spawning output."
            ).format(totals.male_share)
        )
    share = _counted_share(population, totals.spawning_biomass.sum(), (output * spawners).sum())
    if share != 1:
        notes.append(
            tr(
                "The model has one sex, and counts {:.0%} of its spawning output as the "
                "females' (Nsexes = -1)."
            ).format(share)
        )
    return output * share


def maturity(population: ReportedStock, totals: Totals, output: Floats, notes: list[str]) -> Floats:
    """Return `(year, group, age)`; the report gives only the last year's."""
    mature = (output > 0).astype(np.float64)
    if population.has_biology(_MATURE_SHARE) and not _output_was_read(population):
        stated = {
            at: population.last_year_biology(_MATURE_SHARE, totals.spawning_season, group.morph)
            for at, group in enumerate(population.groups)
            if group.sex == FEMALE
        }
        if all(np.ptp(ogive) > 0 for ogive in stated.values()):
            mature[:, list(stated)] = list(stated.values())
            return mature
    notes.append(
        tr(
            "The report does not give maturity apart from spawning output, so every age that "
            "spawns counts as mature. The spawning output is not affected."
        )
    )
    return mature


def output_unit(population: ReportedStock) -> str:
    """It is empty for biomass. Eggs are often in thousands or billions, which no report says."""
    section = population.report.find("BIOLOGY", "bin")
    if section and section.rows and not _output_was_read(population):
        # Fecundity at length ends each row, whatever columns the header promises.
        pairs = [(row.tokens[-1], row.text("wt_f", "")) for row in section.rows]
        output, weight = np.vectorize(to_number)(pairs).T
        if np.allclose(output, weight, rtol=1e-4, atol=0):
            return ""
    return tr("assessment's unit")
