"""The procedure that makes AGEPRO's own projection."""

import math
from itertools import groupby

from simcore.advice.planned import Plan
from simcore.advice.report import amount
from simcore.importing.agepro_input import AgeproInput, PStar, Rebuild
from simcore.language import tr
from simcore.procedures.rules.given import GIVEN
from simcore.progress import Progress
from simcore.study.base import span_text
from simcore.study.harvests import Harvest
from simcore.study.management import Procedure
from simcore.study.quantities import SPAWNING_BIOMASS
from simcore.study.study import Study

BIOMASS = "biomass"
_MOST_LISTED = 8
_Solved = tuple[list[Harvest], str]


def _totals(harvests: list[Harvest]) -> str:
    kinds = {"F": "F = {}", "catch": tr("a catch of {} t"), "landings": tr("landings of {} t")}

    def total(harvest: Harvest) -> str:
        return kinds[harvest.kind].format(amount(sum(harvest.by_fleet)))

    runs = [(text, [each.year for each in run]) for text, run in groupby(harvests, total)]
    texts = [f"{span_text((years[0], years[-1]))}: {text}" for text, years in runs]
    return "; ".join(texts[:_MOST_LISTED] + ["…"] * (len(texts) > _MOST_LISTED))


def as_given(harvests: list[Harvest], search: str = "") -> Procedure:
    about = tr("AGEPRO's harvests, by fleet. In all, {}.").format(_totals(harvests))
    return Procedure(
        name="as-given",
        description=f"{about} {search}".strip(),
        rule=GIVEN.name,
        parameters={"multiplier": 1},
        harvests=harvests,
    )


def _rebuilding(plan: Plan, given: AgeproInput, aim: Rebuild) -> _Solved:
    if aim.kind == 2:
        return given.harvests, tr(
            "[REBUILD] was not used: its target is the year's mean biomass, which is not worked "
            "out. So the harvests are those of [HARVEST], and not those of AGEPRO's report."
        )
    quantity = BIOMASS if aim.kind else SPAWNING_BIOMASS
    total, why = plan.rebuilding_f(quantity, aim.level, aim.year, aim.percent / 100)
    if math.isnan(total):
        text = tr("[REBUILD]: the harvests are those of [HARVEST], since Frebuild is {}.")
        return given.harvests, text.format(why)
    return plan.at_f(total, aim.year), tr(
        "[REBUILD]: as in AGEPRO's report, each F from {} to {} is Frebuild, {:.3g}. That gave "
        "a {:g}% chance of {} t or more in {}, when the study was made."
    ).format(given.years[1], aim.year, total, aim.percent, amount(aim.level), aim.year)


def _p_star(plan: Plan, given: AgeproInput, aim: PStar) -> _Solved:
    quota = given.harvests[given.years.index(aim.year)]
    if quota.kind == "F":
        text = tr("[PSTAR] was not used: [HARVEST] gives an F for {}, and not a quota.")
        return given.harvests, text.format(aim.year)
    catches = plan.catches_at(aim.limit, quota, aim.chances)
    found = "; ".join(
        tr("{} t at {:g}%").format(amount(catch), 100 * chance)
        for catch, chance in zip(catches, aim.chances, strict=True)
    )
    return plan.with_harvest(quota.with_total(catches[-1])), tr(
        "[PSTAR]: when the study was made, the quota of {} for each chance of an F above {:g} "
        "was {}. As in AGEPRO's report, the procedure takes the last."
    ).format(aim.year, aim.limit, found)


def with_searches(study: Study, given: AgeproInput, progress: Progress) -> Study:
    """Put the answer to any search into the study's first procedure, and say so."""
    procedure, *others = study.procedures
    plan = Plan(study, procedure, lambda _: progress(1))
    if given.rebuild:
        harvests, text = _rebuilding(plan, given, given.rebuild)
    elif given.p_star:
        harvests, text = _p_star(plan, given, given.p_star)
    else:
        return study
    solved = as_given(harvests, text)
    return study.replace(procedures=[solved, *others], cautions=(text, *study.cautions))
