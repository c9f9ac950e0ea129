"""Texts that earlier releases wrote into studies, and that this one no longer writes.

They are listed so that the catalogue keeps them, and those studies can be read in any language.
"""

from simcore.language import QT_TR_NOOP

RELEASE_0_1 = (
    QT_TR_NOOP("{} with {}."),
    QT_TR_NOOP(
        "No index at age tells of the fish aged {} in {}; the VPA holds them near the "
        "selectivity or the numbers of the years before."
    ),
    QT_TR_NOOP("Spawning biomass here differs from {} by up to {:.1%}."),
    QT_TR_NOOP(" They were not used."),
    QT_TR_NOOP(
        "MSY lies at the edge of collapse under this stock-recruit curve, so it is no safe target."
    ),
    QT_TR_NOOP("The VPA has a retrospective pattern: Mohn's ρ for spawning biomass is {:.2f}."),
    QT_TR_NOOP("Share of years below the lowest past SSB"),
    QT_TR_NOOP("Rarely below the lowest past SSB"),
    QT_TR_NOOP("At least 80% of the recent catch"),
    QT_TR_NOOP("The TAC follows the index, and falls steeply below half its recent level."),
    QT_TR_NOOP("The recent catch, every year."),
    QT_TR_NOOP("For comparison."),
    QT_TR_NOOP("The lowest spawning biomass of the history stands in for a limit."),
    QT_TR_NOOP(
        "Catch numbers × weight is about {:,g} times {}, as if the numbers were in {}. They "
        "were multiplied by {:,g}."
    ),
    QT_TR_NOOP(
        "Catch numbers × weight is typically {:.3g} times {}. Discards or other units could "
        "explain it; the study's catches are numbers × weight."
    ),
    QT_TR_NOOP(
        "Spawning biomass is in the file's unit of fecundity: maturity is set so that, times "
        "stock weight, it gives the fecundity."
    ),
    QT_TR_NOOP(
        "Stock weight is raised to the fecundity where that is larger, which overstates total "
        "biomass."
    ),
    QT_TR_NOOP("Dead discards are merged into the catch."),
    QT_TR_NOOP("The {} fleets are merged into one."),
    QT_TR_NOOP("{} was not read; add it by name to use it."),
    QT_TR_NOOP(
        "Maturity is a fish's spawning output divided by its stock weight, so spawning biomass "
        "is in the assessment's own unit, which may be eggs."
    ),
    QT_TR_NOOP("maturity from AGE_SELEX Fecund"),
    QT_TR_NOOP("The fish change sex (hermaphroditism), so the two sexes are merged into one."),
    QT_TR_NOOP("Females are {:.1%} of past recruits, but will be half of future ones."),
    QT_TR_NOOP(
        "Stock weight is raised to the spawning output of a fish where that is larger than its "
        "weight at the start of the year, which overstates total biomass."
    ),
    QT_TR_NOOP("The surveys' own weights at age are left out."),
    QT_TR_NOOP("The selectivity of {} changes with time; the last year's is used."),
)
