"""A briefing's figures and findings, in words that a manager can read."""

import math
import re
from collections.abc import Iterable, Sequence

from guiapp.study_widgets.values import shown
from guiapp.widgets.text import short
from simcore.editing.briefings import plain_name
from simcore.formats.described import point_level
from simcore.language import QT_TR_NOOP, tr
from simcore.procedures.estimators import PERFECT
from simcore.statistics.brief import Brief, worst
from simcore.statistics.key_figures import KeyFigure
from simcore.statistics.objectives import Verdict
from simcore.study import quantities
from simcore.study.base import span_text
from simcore.study.briefed import (
    HEADINGS,
    Gauge,
    Limit,
    agreed_objectives,
    asks_for_safety,
    gauge_of,
    limit_of,
    limit_watched,
    passed_over,
    risk_of,
)
from simcore.study.briefing import Role
from simcore.study.idle_parameters import idle_estimator
from simcore.study.performance import Statistic, percent_text
from simcore.study.reference_points import DYNAMIC_B0
from simcore.study.sentences import holds_every_year
from simcore.study.study import Study
from simcore.study.wording import Wording, capitalised, series_unit

_LEADS: dict[Role, str] = {
    "catch_soon": QT_TR_NOOP("Most catch soon: {}."),
    "catch_later": QT_TR_NOOP("Most catch later: {}."),
    "stock": QT_TR_NOOP("Largest stock: {}."),
    "risk": QT_TR_NOOP("Least risk: {}."),
}
_BETTER_WORSE_LEVEL: dict[Role, tuple[str, str, str]] = {
    "catch_soon": (
        QT_TR_NOOP("more catch soon"),
        QT_TR_NOOP("less catch soon"),
        QT_TR_NOOP("catch soon"),
    ),
    "catch_later": (
        QT_TR_NOOP("more catch later"),
        QT_TR_NOOP("less catch later"),
        QT_TR_NOOP("catch later"),
    ),
    "stock": (
        QT_TR_NOOP("a larger stock"),
        QT_TR_NOOP("a smaller stock"),
        QT_TR_NOOP("the typical stock"),
    ),
    "risk": (QT_TR_NOOP("less risk"), QT_TR_NOOP("more risk"), QT_TR_NOOP("risk")),
    "stability": (
        QT_TR_NOOP("a steadier catch"),
        QT_TR_NOOP("a less steady catch"),
        QT_TR_NOOP("steadiness"),
    ),
}
_POOR = QT_TR_NOOP("more fish in a poor future"), QT_TR_NOOP("fewer fish in a poor future")


def listed(items: Sequence[str]) -> str:
    if len(items) < 2:
        return "".join(items)
    return tr("{} and {}").format(", ".join(items[:-1]), items[-1])


def quoted(study: Study, option: str) -> str:
    return tr("“{}”").format(plain_name(study, option))


def unbroken(study: Study, text: str) -> str:
    """Keep each number on one line with its unit."""
    units = filter(None, [study.units.biomass, study.units.spawning, "×"])
    return re.sub(rf"(?<=\d) (?=(?:{'|'.join(map(re.escape, units))})(?!\w))", "\u00a0", text)


def with_unit(study: Study, statistic: Statistic, text: str) -> str:
    if statistic.is_share or statistic.is_year:
        return text
    if statistic.reducer == "total_variation" or str(statistic.change).startswith("percent"):
        return tr("{}%").format(text)
    if statistic.point or statistic.reference:
        return f"{text}\u00a0×"
    return "\u00a0".join(filter(None, [text, series_unit(study, statistic)]))


def value_text(study: Study, statistic: Statistic, value: float) -> str:
    """The digits are those of the scorecard and the tables."""
    text = shown(value, statistic)
    return with_unit(study, statistic, text) if math.isfinite(value) else text


def gauge_text(study: Study, gauge: Gauge) -> str:
    quantity = study.quantity(gauge.quantity)
    if gauge.point:
        return tr("{}, as a multiple of {}").format(quantity.label, gauge.point)
    if gauge.reference is None:
        is_status = gauge.quantity == quantities.STATUS
        return tr("Share of the unfished stock") if is_status else quantity.label
    if gauge.reference == "MSY":
        return tr("{}, as a multiple of its level at MSY").format(quantity.label)
    wording = tr("{}, as a multiple of its level in {}")
    if gauge.over_lowest:
        wording = tr("{}, as a multiple of its lowest in {}")
    return wording.format(quantity.label, span_text(gauge.reference))


def _risk_caption(study: Study, statistic: Statistic) -> str:
    risk, limit = risk_of(study), limit_watched(study, statistic)
    assert risk is not None
    assert limit is not None
    conditions, is_reversed = statistic.conditions, asks_for_safety(risk)
    if statistic.counts_years and (
        statistic.only_when or (statistic.above, statistic.below) != (None, None)
    ):
        # The short wordings below cannot tell of a further test on the share of years.
        whole = Wording(study, statistic)
        text = whole.chance or whole.subject
        return tr("100% minus {}").format(text) if is_reversed else capitalised(text)
    is_above = is_reversed != (
        conditions[0].comparison.startswith(">")
        if conditions
        else statistic.reducer == "share_above"
    )
    if statistic.years[0] == statistic.years[1]:
        when = tr("in {}")
    elif statistic.is_one_figure:
        is_worst = holds_every_year(statistic, risk.comparison)
        when = tr("in the worst year of {}") if is_worst else tr("in the best year of {}")
    elif statistic.reducer in ("lowest", "highest"):
        is_once = is_reversed != ((statistic.reducer == "highest") == bool(conditions))
        when = tr("at least once in {}") if is_once else tr("throughout {}")
    elif statistic.counts_years:
        when = tr("in an average year of {}")
    else:
        when = tr("on average over {}")
    wording = tr("Chance of being above {} {}") if is_above else tr("Chance of being below {} {}")
    return wording.format(limit_name(limit), when.format(span_text(statistic.years)))


def limit_name(limit: Limit) -> str:
    is_multiple = (limit.of or limit.gauge.point) and limit.level != 1
    return f"{short(limit.level)} × {limit.name}" if is_multiple else limit.name


def caption(study: Study, role: Role, statistic: Statistic) -> str:
    """Say exactly what a figure measures."""
    years, gauge = span_text(statistic.years), gauge_of(statistic)
    if role == "risk":
        return _risk_caption(study, statistic)
    if role == "stability":
        is_mean = (statistic.change, statistic.reducer) == ("percent size", "mean")
        if is_mean or statistic.reducer == "total_variation":
            return tr("Mean change from one year to the next, {}").format(years)
        return tr(statistic.label)
    when = {
        "mean": tr("Yearly mean, {}"),
        "lowest": tr("Lowest year of {}"),
        "highest": tr("Highest year of {}"),
    }[statistic.reducer]
    if statistic.order == "pooled":
        when = tr("Any year of {}")
    is_one_year = statistic.years[0] == statistic.years[1]
    when = tr("In {year}").format(year=years) if is_one_year else when.format(years)
    return when if gauge == Gauge(quantities.CATCH) else f"{when}. {gauge_text(study, gauge)}"


def leaders(brief: Brief) -> list[str]:
    """Say which option is best for each figure."""

    def names(role: Role, among: Sequence[str]) -> str:
        best = brief.leaders(role, among)
        if len(best) == len(among):
            return tr("no clear difference")
        text = listed([quoted(brief.study, each) for each in best])
        fishing = list(filter(brief.fishes, among))
        # That closing the fishery is safest says nothing about the other options.
        if not any(map(brief.fishes, best)) and len(brief.leaders(role, fishing)) < len(fishing):
            return tr("{}, and then {}").format(text, names(role, fishing))
        return tr("{}, about equally").format(text) if best[1:] else text

    roles = [role for role in brief.figures if role in _LEADS and brief.options[1:]]
    return [tr(_LEADS[role]).format(names(role, brief.options)) for role in roles]


def naming(brief: Brief, wording: str, options: Sequence[str]) -> list[str]:
    names = listed([quoted(brief.study, each) for each in options])
    everyone = len(options) == len(brief.options) > 1
    return [wording.format(tr("every option") if everyone else names)] * bool(options)


def verdicts(brief: Brief) -> list[str]:
    """Say which options meet all that must be met, if anything must, and which are fragile."""
    wordings = {
        Verdict.MET: tr("Meeting all that must be met: {}."),
        Verdict.TOO_CLOSE: tr("On the edge of what must be met: {}."),
        Verdict.NOT_MET: tr("Failing what must be met: {}."),
    }
    said: list[str] = []
    if any(each.standing == "required" for each in brief.study.objectives):
        for verdict, wording in wordings.items():
            said += naming(
                brief, wording, [o for o in brief.options if brief.verdict(o) is verdict]
            )
    return said + naming(brief, tr("Far fewer fish in a poor future: {}."), brief.fragile())


def wants_missed(brief: Brief) -> list[str]:
    missing = [
        option
        for option, outcome in brief.evaluation.outcomes.items()
        if worst([each for each in outcome.scores if each.objective.standing == "wanted"])
        is Verdict.NOT_MET
    ]
    return naming(brief, tr("Missing an objective that is wanted: {}."), missing)


def failing_tests(brief: Brief) -> list[str]:
    failing = [each for each in brief.options if Verdict.NOT_MET in brief.under_tests(each)]
    return naming(brief, tr("Failing in some tests: {}."), failing)


def _meets_more(brief: Brief, option: str, other: str) -> bool:
    """Whether it surely meets an agreed objective that the other surely misses."""
    ours, theirs = (brief.evaluation.outcomes[each].scores for each in (option, other))
    agreed = agreed_objectives(brief.study)
    return any(
        one.verdict is Verdict.MET and two.verdict is Verdict.NOT_MET and one.objective in agreed
        for one, two in zip(ours, theirs, strict=True)
    )


def contrast(brief: Brief, option: str, against: str) -> str:
    """Say what an option gains and gives up against another."""
    study, found = brief.study, brief.contrast(option, against)

    def phrase(words: str, role: Role, readings: Iterable[KeyFigure]) -> str:
        values = (value_text(study, brief.figures[role], each.figure.value) for each in readings)
        return tr("{} ({} against {})").format(tr(words), *values)

    def side(place: int, roles: list[Role], has_poor: bool) -> str:
        pair = option, against
        phrases = [
            phrase(_BETTER_WORSE_LEVEL[role][place], role, (brief.reading(x, role) for x in pair))
            for role in roles
        ]
        poor = (brief.key_figures(each).poor_stock for each in pair)
        return listed(phrases + [phrase(_POOR[place], "stock", poor)] * has_poor)

    gains = side(0, found.gains, found.poor_future > 0)
    losses = side(1, found.losses, found.poor_future < 0)
    # An objective may be about something that no figure shows.
    if not gains and _meets_more(brief, option, against):
        gains = tr("a better verdict on an objective")
    if not losses and _meets_more(brief, against, option):
        losses = tr("a worse verdict on an objective")
    if gains and losses:
        wording = tr("Compared with {against}, {option} gives {gains}, but {losses}.")
    elif gains:
        wording = tr("Compared with {against}, {option} gives {gains}, at no clear cost.")
    elif losses:
        wording = tr("Compared with {against}, {option} gives {losses}, for no clear gain.")
    else:
        wording = tr("There is no clear difference between {option} and {against}.")
    text = wording.format(
        against=quoted(study, against), option=quoted(study, option), gains=gains, losses=losses
    )
    known = [
        role
        for role in found.level
        if all(math.isfinite(brief.reading(each, role).figure.value) for each in (option, against))
    ]
    if known and (gains or losses):
        level = listed([tr(_BETTER_WORSE_LEVEL[role][2]) for role in known])
        text += " " + tr("No clear difference: {}.").format(level)
    return text


def contrasts(brief: Brief, against: str) -> list[str]:
    return [contrast(brief, each, against) for each in brief.options if each != against]


def _limit_sentence(study: Study, limit: Limit) -> str:
    if not any(each.name == limit.name for each in study.reference_points):
        return ""
    root = study.root_of(limit.name)
    if root.basis == DYNAMIC_B0:
        level = tr("{} of what the stock would be with no fishing").format(
            percent_text(root.multiple)
        )
    elif limit.gauge.point and not limit.of:
        return tr("The limit, {}, has its own level in each future.").format(limit.name)
    else:
        level = point_level(study, limit.name)
    return tr("The limit, {}, is {}.").format(limit.name, level)


def _other_models(study: Study) -> str:
    """Warn if the figures are not the reference set's, as happens just after a test is added."""
    pool, usual = study.run.selection, study.selection(study.reference_set)
    if pool.is_like(usual) or not pool.pooled:
        return ""
    if named := study.set_matching(pool):
        parts = [tr(named.label) or named.name]
    else:
        models = study.models_in(pool)
        parts = [each.name if models[1:] else tr(each.label) or each.name for each in models]
        parts += [
            tr(each.label) or each.name for each in study.stresses if each.name == pool.stress
        ]
    text = tr("These figures are not those of the reference set of models. They assume: {}.")
    return text.format(", ".join(parts))


def _all_knowing(study: Study) -> str:
    names = [
        quoted(study, each.name)
        for each in map(study.procedure, study.run.procedures)
        if each.estimates_by == PERFECT and not idle_estimator(study, each)
    ]
    text = tr("Only a yardstick, as it assumes that the stock is known exactly: {}.")
    return text.format(listed(names)) if names else ""


def cautions(study: Study) -> str:
    """Say what would mislead a manager who took the figures at face value."""
    return " ".join(filter(None, [_other_models(study), _all_knowing(study)]))


def footnotes(brief: Brief) -> list[str]:
    """Say how to read the figures, and what has been left out and why."""
    study, limit = brief.study, limit_of(brief.study)
    notes = [
        tr(
            "Each figure is that of a typical future; under it is the range of 9 futures in 10. "
            "Bold is best. A difference is clear when more simulations would not undo it."
        )
    ]
    means = [
        tr(HEADINGS[role])
        for role, each in brief.figures.items()
        if each.headline == "mean" and role != "risk"
    ]
    if means:
        notes.append(tr("These are means over the futures instead: {}.").format(listed(means)))
    if limit:
        notes.append(unbroken(study, _limit_sentence(study, limit)))
    if not agreed_objectives(study):
        notes.append(
            tr("No objective is marked as agreed, so neither success nor risk can be judged.")
        )
    elif "risk" not in brief.figures:
        notes.append(
            tr("Risk cannot be judged, because the study has no agreed criterion on a limit.")
        )
    if brief.tests is not None and not brief.tests:
        notes.append(tr("The options have not been tested under other assumptions."))
    if lost := ", ".join(passed_over(study)):
        notes.append(
            tr("The briefing cannot use {}; choose again in Edit briefing").format(lost) + "."
        )
    return list(filter(None, notes))
