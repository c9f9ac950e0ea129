"""The statistics and objectives that agencies ask for, each built from a statistic's steps."""

from collections.abc import Sequence
from typing import Literal

from simcore.language import in_english, tr
from simcore.study.base import Span, span_text
from simcore.study.conditions import Comparison, Condition
from simcore.study.performance import Objective, Statistic, percent_text
from simcore.study.quantities import FBAR, SPAWNING_BIOMASS
from simcore.study.study import Study

Event = tuple[Condition, ...]
"""Conditions that must hold together."""
When = Literal["average year", "ever", "always", "highest year", "lowest year"]
"""Which chance: that of an average year, of at least one year, of all, or of one extreme year."""

STEPS: dict[When, tuple[str, str]] = {
    "average year": ("years first", "mean"),
    "ever": ("years first", "highest"),
    "always": ("years first", "lowest"),
    "highest year": ("replicates first", "highest"),
    "lowest year": ("replicates first", "lowest"),
}
"""The order and the reducer of each."""


def ssb(comparison: Comparison, point: str, multiple: float = 1) -> Event:
    return (
        Condition(quantity=SPAWNING_BIOMASS, comparison=comparison, point=point, level=multiple),
    )


def fishing(comparison: Comparison, point: str, multiple: float = 1) -> Event:
    return (Condition(quantity=FBAR, comparison=comparison, point=point, level=multiple),)


def chance(name: str, label: str, event: Event, years: Span, when: When) -> Statistic:
    order, reducer = STEPS[when]
    return Statistic.build(
        name=name,
        label=label,
        conditions=event,
        years=years,
        order=order,
        reducer=reducer,
        headline="mean",
        decimals=3,
    )


def ices_risk(kind: Literal[1, 2, 3], limit: str, years: Span) -> Statistic:
    """Return `risk1`, `risk2` or `risk3`: the chance that SSB is below the point `limit`."""
    whens: Sequence[When] = ("average year", "ever", "highest year")
    label = (
        tr("Risk 1: below {}, average year"),
        tr("Risk 2: ever below {}"),
        tr("Risk 3: below {}, worst year"),
    )[kind - 1]
    return chance(f"risk{kind}", label.format(limit), ssb("<", limit), years, whens[kind - 1])


def overfishing(f_limit: str, years: Span) -> Statistic:
    event = fishing(">", f_limit)
    return chance("overfishing", tr("Chance of overfishing"), event, years, "average year")


def kobe_green(b_target: str, f_limit: str, years: Span) -> Statistic:
    event = ssb(">=", b_target) + fishing("<=", f_limit)
    return chance("kobe_green", tr("Chance of Kobe green"), event, years, "average year")


def dfo_zones(lrp: str, usr: str, years: Span) -> tuple[Statistic, ...]:
    """Return the chances of the critical, cautious and healthy zones, which sum to 1."""
    zones = (
        ("critical_zone", tr("Chance of the critical zone"), ssb("<=", lrp)),
        ("cautious_zone", tr("Chance of the cautious zone"), ssb(">", lrp) + ssb("<=", usr)),
        ("healthy_zone", tr("Chance of the healthy zone"), ssb(">", usr)),
    )
    return tuple(chance(*zone, years, "average year") for zone in zones)


def first_year(name: str, label: str, event: Event, years: Span, level: float) -> Statistic:
    """Return the first year in which the chance of `event` is at least `level`."""
    return Statistic.build(
        name=name,
        label=label,
        conditions=event,
        years=years,
        order="replicates first",
        reducer="first_year",
        level=level,
        headline="mean",
        decimals=0,
    )


def rebuilding_year(point: str, level: float, years: Span) -> Statistic:
    label = tr("Year rebuilt to {} ({})").format(point, percent_text(level))
    return first_year("rebuilding_year", label, ssb(">", point), years, level)


def pooled(name: str, quantity: str, years: Span, point: str | None = None) -> Statistic:
    """Return a quantity, or its ratio to a point, over all years and replicates together."""
    series = f"{quantity} / {point}" if point else quantity
    return Statistic.build(
        name=name,
        label=tr("{}, all of {}").format(series, span_text(years)),
        quantity=quantity,
        point=point,
        years=years,
        order="pooled",
        decimals=2 if point or quantity == FBAR else 0,
    )


@in_english()
def usual_risks(study: Study) -> list[Statistic]:
    """Return those of the statistics above that the roles of the study's points allow."""

    def first(quantity: str, *roles: str) -> str | None:
        found = (
            point.name
            for role in roles
            for point in study.reference_points
            if (point.role, study.root_of(point.name).quantity) == (role, quantity)
        )
        return next(found, None)

    years, risks = (study.open_years[0], study.open_years[-1]), list[Statistic]()
    limit, f_limit = first(SPAWNING_BIOMASS, "limit"), first(FBAR, "limit", "target")
    target, upper = first(SPAWNING_BIOMASS, "target"), first(SPAWNING_BIOMASS, "trigger", "target")
    if limit:
        risks += [ices_risk(kind, limit, years) for kind in (1, 2, 3)]
    if f_limit:
        risks.append(overfishing(f_limit, years))
    if target and f_limit:
        risks.append(kobe_green(target, first(FBAR, "target") or f_limit, years))
    if limit and upper:
        risks += dfo_zones(limit, upper, years)
    if rebuilt := target or limit:
        risks.append(rebuilding_year(rebuilt, 0.5, years))
    return risks


def objective_on(
    statistic: Statistic, comparison: Comparison, threshold: float, label: str | None = None
) -> Objective:
    """Return an objective on what tables show of the statistic. It takes the statistic's name."""
    return Objective.build(
        name=statistic.name,
        label=label or statistic.label,
        statistic=statistic.name,
        summary=statistic.headline,
        comparison=comparison,
        threshold=threshold,
    )
