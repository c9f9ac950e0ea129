"""An objective, in a sentence that a manager can read."""

from fractions import Fraction

from simcore.language import QT_TR_NOOP, number, tr
from simcore.study.base import span_text
from simcore.study.conditions import Comparison
from simcore.study.performance import Objective, Statistic, percent_text
from simcore.study.study import Study
from simcore.study.wording import Wording, capitalised

REQUIREMENTS: dict[Comparison, str] = {
    "<=": QT_TR_NOOP("at most"),
    "<": QT_TR_NOOP("less than"),
    ">=": QT_TR_NOOP("at least"),
    ">": QT_TR_NOOP("more than"),
}


def summary_text(summary: str) -> str:
    words = {"p50": tr("median"), "mean": tr("mean")}
    return words.get(summary) or tr("{:g}th percentile").format(float(summary[1:]))


def threshold_text(statistic: Statistic, value: float) -> str:
    if statistic.is_share:
        return percent_text(value)
    return number(value, "g" if statistic.is_year else ",.10g")


def holds_every_year(statistic: Statistic, comparison: Comparison) -> bool:
    """A ceiling on the highest year, or a floor under the lowest, binds all of the years."""
    return (statistic.reducer == "highest") == comparison.startswith("<")


def _chance_wording(statistic: Statistic, comparison: Comparison) -> str:
    if statistic.years[0] == statistic.years[1]:
        return tr("In {years}, the chance that {event} is {requirement}.")
    if statistic.is_one_figure and holds_every_year(statistic, comparison):
        return tr("In every year of {years}, the chance that {event} is {requirement}.")
    if statistic.is_one_figure:
        return tr("In some year of {years}, the chance that {event} is {requirement}.")
    return {
        "highest": tr("The chance that {event} at least once in {years} is {requirement}."),
        "lowest": tr("The chance that {event} throughout {years} is {requirement}."),
    }.get(
        statistic.reducer, tr("On average over {years}, the chance that {event} is {requirement}.")
    )


def _opening(statistic: Statistic, objective: Objective) -> str:
    """Say how often the requirement must hold. A floor under p25 holds 3 times in 4."""
    years, is_pooled = span_text(statistic.years), statistic.order == "pooled"
    if statistic.is_one_figure:
        is_every = holds_every_year(statistic, objective.comparison)
        wording = (
            tr("On average, in every year of {}")
            if is_every
            else tr("On average, in some year of {}")
        )
        return wording.format(years)
    if objective.summary == "mean":
        return tr("On average over {}").format(years) if is_pooled else tr("On average")
    if objective.summary == "p50":
        return (
            tr("In a typical year of {}").format(years) if is_pooled else tr("In a typical future")
        )
    below = Fraction(objective.summary[1:]) / 100
    often = (below if objective.comparison.startswith("<") else 1 - below).as_integer_ratio()
    if is_pooled:
        return tr("In {} years out of {}, over {} and all futures").format(*often, years)
    return tr("In {} futures out of {}").format(*often)


def sentence_of(study: Study, statistic: Statistic, objective: Objective) -> str:
    """The statistic need not be in the study yet."""
    words, is_mean = Wording(study, statistic), objective.summary == "mean"
    threshold = (percent_text if words.chance else words.level)(objective.threshold)
    requirement = f"{tr(REQUIREMENTS[objective.comparison])} {threshold}"
    if statistic.is_year and words.event and objective.comparison == "<=":
        return tr("The chance that {event} reaches {level} by {threshold}.").format(
            event=words.event, level=percent_text(statistic.level or 0), threshold=threshold
        )
    if statistic.is_year or (is_mean and words.chance):
        subject = capitalised(words.chance or words.subject)
        return tr("{subject} is {requirement}.").format(subject=subject, requirement=requirement)
    if is_mean and words.event and not statistic.only_when:
        wording = _chance_wording(statistic, objective.comparison)
        return wording.format(years=words.years, event=words.event, requirement=requirement)
    is_yearly = statistic.order != "years first"
    return tr("{opening}, {subject} is {requirement}.").format(
        opening=_opening(statistic, objective),
        subject=words.series if is_yearly else words.chance or words.subject,
        requirement=requirement,
    )


def objective_sentence(study: Study, objective: Objective) -> str:
    return sentence_of(study, study.statistic(objective.statistic), objective)
