"""What a study's briefing shows: the scientist's choices, or else the usual ones."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from simcore.language import QT_TR_NOOP, tr
from simcore.study import quantities
from simcore.study.base import Span
from simcore.study.briefing import Briefing, Role
from simcore.study.own_values import typed_by_model
from simcore.study.performance import Objective, Reference, Statistic
from simcore.study.reference_points import DYNAMIC_B0
from simcore.study.selection import Selection
from simcore.study.study import Study

HEADINGS: dict[Role, str] = {
    "catch_soon": QT_TR_NOOP("Catch soon"),
    "catch_later": QT_TR_NOOP("Catch later"),
    "stock": QT_TR_NOOP("The stock"),
    "risk": QT_TR_NOOP("Risk"),
    "stability": QT_TR_NOOP("Ups and downs"),
}
DRAWN: tuple[Role, ...] = ("catch_soon", "catch_later", "stock")
"""The figures that are levels of a yearly series, and so have a picture."""
_SOON = 3
"""Years."""


class Gauge(NamedTuple):
    """The yearly series behind a figure: a quantity, and what each future's is divided by."""

    quantity: str
    reference: Reference | None = None
    point: str | None = None
    over_lowest: bool = False


class Limit(NamedTuple):
    gauge: Gauge
    level: float
    """On that gauge; but if `of` is given, the multiple of that point's agreed value."""
    name: str
    of: str | None = None


class RobustnessTest(NamedTuple):
    label: str
    selection: Selection


def briefing_of(study: Study) -> Briefing:
    return study.briefing or Briefing()


def is_package(study: Study) -> bool:
    return bool(briefing_of(study).options)


def agreed_objectives(study: Study) -> list[Objective]:
    """Return all but the examples, with those that must be met first."""
    agreed = (each for each in study.objectives if each.standing != "example")
    return sorted(agreed, key=lambda each: each.standing != "required")


def gauge_of(statistic: Statistic) -> Gauge:
    over_lowest = statistic.reference_reducer == "lowest"
    return Gauge(statistic.quantity, statistic.reference, statistic.point, over_lowest)


def _on_point(study: Study, name: str, multiple: float = 1) -> Limit:
    """Where futures have their own levels, only each one's ratio to its own shows the risk."""
    root = study.root_of(name)
    if root.own or root.basis == DYNAMIC_B0 or typed_by_model(study, name):
        return Limit(Gauge(root.quantity, point=name), multiple, name)
    return Limit(Gauge(root.quantity), multiple, name, of=name)


def _limit_points(study: Study) -> list[str]:
    return [each.name for each in study.reference_points if each.role == "limit"]


def _spelt_out(study: Study) -> Iterator[Limit]:
    """Yield the study's limits in each way that a statistic with no conditions can give them."""
    for name in _limit_points(study):
        root = study.root_of(name)
        yield Limit(Gauge(root.quantity, point=name), 1, name)
        if root.basis == DYNAMIC_B0:
            yield Limit(Gauge(quantities.STATUS), root.multiple, name)
        elif root.basis is None:
            yield Limit(Gauge(root.quantity), root.multiple, name)
    if line := briefing_of(study).limit:
        yield Limit(Gauge(line.quantity, line.reference), line.value, tr(line.label))


def limit_watched(study: Study, statistic: Statistic) -> Limit | None:
    """Return the study's limit whose crossing the statistic gives the chance of, if any."""
    if not statistic.is_share or statistic.change or len(statistic.conditions) > 1:
        return None
    if not statistic.conditions:
        levels = (statistic.level,) if statistic.counts_years else (statistic.below,)
        wanted = gauge_of(statistic), *levels
        return next((each for each in _spelt_out(study) if each[:2] == wanted), None)
    condition = statistic.conditions[0]
    if condition.point:
        is_limit = condition.point in _limit_points(study)
        return _on_point(study, condition.point, condition.level) if is_limit else None
    wanted = Gauge(condition.quantity), condition.level
    return next((each for each in _spelt_out(study) if each[:2] == wanted), None)


def possible_risks(study: Study) -> list[Objective]:
    """Return the agreed criteria on the chance of crossing a limit."""
    return [
        each
        for each in agreed_objectives(study)
        if each.summary == "mean" and limit_watched(study, study.statistic(each.statistic))
    ]


def risk_of(study: Study) -> Objective | None:
    possible, chosen = possible_risks(study), briefing_of(study).figures.get("risk")
    return next((each for each in possible if each.name == chosen), next(iter(possible), None))


def asks_for_safety(risk: Objective) -> bool:
    """Whether its chance is that of keeping to the limit, so that the risk is the rest."""
    return risk.comparison.startswith(">")


def limit_of(study: Study) -> Limit | None:
    """Return the limit to draw: that of the risk, or else one whose level somebody has typed."""
    if line := briefing_of(study).limit:
        return Limit(Gauge(line.quantity, line.reference), line.value, tr(line.label))
    risk = risk_of(study)
    watched = limit_watched(study, study.statistic(risk.statistic)) if risk else None
    typed = (
        _on_point(study, name) for name in _limit_points(study) if not study.root_of(name).basis
    )
    limits = [watched, *typed] if watched else typed
    return next((each for each in limits if _is_of_the_stock(study, each.gauge.quantity)), None)


def _is_of_the_stock(study: Study, quantity: str) -> bool:
    return quantity == quantities.STATUS or study.quantity(quantity).is_biomass


def suits(study: Study, role: Role, statistic: Statistic) -> bool:
    if statistic.is_share or statistic.is_one_figure or statistic.conditions or statistic.only_when:
        return False
    is_of_catch = statistic.quantity in (quantities.TAC, *study.catches)
    if statistic.change or statistic.reducer == "total_variation":
        return is_of_catch and role == "stability"
    if is_of_catch:
        return role in ("catch_soon", "catch_later")
    return role == "stock" and _is_of_the_stock(study, statistic.quantity)


def _usual(study: Study, role: Role) -> Statistic:
    """Return an agreed objective's statistic where one suits, or else a plain mean."""
    years = study.open_years
    soon, later = years[:_SOON], years[len(years) // 2 :]
    within = {"catch_soon": soon, "catch_later": later}.get(role, study.years)
    limit = limit_of(study) if role == "stock" else None
    # A cap on discards or on one fleet does not tell what the fishery gets.
    parts = set(study.catches) - {quantities.CATCH, quantities.LANDINGS}
    for objective in agreed_objectives(study):
        each = study.statistic(objective.statistic)
        fits = all(year in within for year in each.years) and each.quantity not in parts
        if suits(study, role, each) and fits and (not limit or gauge_of(each) == limit.gauge):
            return each

    def mean(span: range, gauge: Gauge, decimals: int, **steps: object) -> Statistic:
        ends: Span = span[0], span[-1]
        named = dict(zip(("quantity", "reference", "point"), gauge, strict=False))
        return Statistic.build(name=role, label="", years=ends, decimals=decimals, **named, **steps)

    if role == "stability":
        before = study.observations.series(quantities.CATCH, [years[0] - 1])[0]
        if years[1:] and years[0] == study.projection[0] and math.isnan(before):
            years = years[1:]  # no change from an unknown catch can be measured
        return mean(years, Gauge(quantities.CATCH), 1, change="percent size")
    if role != "stock":
        return mean(within, Gauge(quantities.CATCH), 0 if study.recent_tac >= 100 else 2)
    gauge = limit.gauge if limit else Gauge(quantities.SPAWNING_BIOMASS)
    is_large = gauge == Gauge(quantities.SPAWNING_BIOMASS) and study.highest_spawners >= 100
    return mean(later, gauge, 0 if is_large else 2)


def figures_of(study: Study) -> dict[Role, Statistic]:
    """Return the statistic of each role. There is a risk only if its criterion is agreed."""
    chosen, by_name = briefing_of(study).figures, {each.name: each for each in study.statistics}

    def figure(role: Role) -> Statistic:
        statistic = by_name.get(chosen.get(role, ""))
        return statistic if statistic and suits(study, role, statistic) else _usual(study, role)

    found = {role: figure(role) for role in DRAWN}
    if risk := risk_of(study):
        found["risk"] = study.statistic(risk.statistic)
    return {**found, "stability": figure("stability")}


def gauges_of(study: Study) -> list[Gauge]:
    """Return what is drawn: the series behind the figures on catch and stock, and the limit's."""
    figures, limit = figures_of(study), limit_of(study)
    drawn = [gauge_of(figures[role]) for role in DRAWN]
    return list(dict.fromkeys([*drawn, *([limit.gauge] if limit else [])]))


def pool_names(study: Study) -> set[str]:
    return {each.name for each in study.sets} | {each.name for each in study.operating_models}


def possible_tests(study: Study) -> dict[str, RobustnessTest]:
    """Return the sets and models that are not simply the pool, by name."""
    pool, found = study.run.selection, {}
    for kind in (study.sets, study.operating_models):
        labels = [each.label for each in kind]
        for each in kind:
            label, selection = tr(each.label) or each.name, study.selection(each.name)
            if each.label and labels.count(each.label) > 1:
                label = f"{label} ({each.name})"
            if not selection.is_like(pool):
                found[each.name] = RobustnessTest(label, selection)
    return found


def tests_of(study: Study) -> list[RobustnessTest]:
    chosen, possible, pool = briefing_of(study).tests, possible_tests(study), study.run.selection
    if chosen is not None:
        return [
            test._replace(label=tr(label) or test.label)
            for name, label in chosen.items()
            if (test := possible.get(name))
        ]
    outside = [each.name for each in study.operating_models if each.name not in pool.pooled]
    return [possible[name] for name in outside] + [
        RobustnessTest(tr(each.label) or each.name, pool.replace(stress=each.name))
        for each in study.stresses
        if each.name != pool.stress
    ]


def passed_over(study: Study) -> Iterator[str]:
    """Name what the briefing asks for and cannot have, since it was deleted or changed."""
    briefing = briefing_of(study)
    if briefing.figures:
        shown, risk = figures_of(study), risk_of(study)
        for role, name in briefing.figures.items():
            given = (risk and risk.name) if role == "risk" else shown[role].name
            if given != name:
                yield name
    yield from (name for name in briefing.tests or () if name not in pool_names(study))
