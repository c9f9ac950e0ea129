"""What a statistic measures, in words."""

from simcore.language import number, tr
from simcore.study.base import span_text
from simcore.study.conditions import event_text
from simcore.study.performance import Statistic, percent_text


def _series_text(statistic: Statistic) -> str:
    if statistic.conditions:
        return event_text(statistic.conditions)
    series = statistic.quantity
    if statistic.point:
        series = f"{series} / {statistic.point}"
    elif statistic.reference == "MSY":
        series = tr("{} / its level at MSY").format(series)
    elif statistic.reference and statistic.reference[0] == statistic.reference[1]:
        series = tr("{} / its value in {}").format(series, span_text(statistic.reference))
    elif statistic.reference:
        lowest = statistic.reference_reducer == "lowest"
        wording = tr("{} / its lowest in {}") if lowest else tr("{} / its mean in {}")
        series = wording.format(series, span_text(statistic.reference))
    if statistic.change:
        series = {
            "percent size": tr("the yearly size of the percent change in {}"),
            "percent fall": tr("the yearly percent fall in {}"),
            "fall": tr("the yearly fall in {}"),
        }[statistic.change].format(series)
    return series


def _reduction_wording(statistic: Statistic) -> str:
    if statistic.conditions and statistic.is_one_figure:
        return {
            "highest": tr("highest yearly chance, in {years}, that {series}"),
            "lowest": tr("lowest yearly chance, in {years}, that {series}"),
            "first_year": tr(
                "first year of {years} in which the chance that {series} is at least {chance}"
            ),
        }[statistic.reducer]
    if statistic.conditions:
        return {
            "mean": tr("share of {years} in which {series}"),
            "highest": tr("chance that {series} at least once in {years}"),
            "lowest": tr("chance that {series} throughout {years}"),
        }[statistic.reducer]
    if statistic.is_one_figure:
        return {
            "highest": tr("highest yearly mean, in {years}, of {series}"),
            "lowest": tr("lowest yearly mean, in {years}, of {series}"),
            "first_year": tr(
                "first year of {years} in which the mean of {series} is at least {level:g}"
            ),
        }[statistic.reducer]
    if statistic.order == "pooled":
        return tr("{series}, with all of {years} and all futures pooled")
    if statistic.years[0] == statistic.years[1] and statistic.reducer in (
        "mean",
        "lowest",
        "highest",
    ):
        return tr("{series}, in {years}")
    return {
        "total_variation": tr(
            "100 × the summed yearly changes in {series}, over its sum, in {years}"
        ),
        "share_below": tr("share of {years} with {series} below {level:g}"),
        "share_above": tr("share of {years} with {series} above {level:g}"),
        "mean": tr("mean over {years} of {series}"),
        "lowest": tr("lowest over {years} of {series}"),
        "highest": tr("highest over {years} of {series}"),
    }[statistic.reducer]


def formula_of(statistic: Statistic) -> str:
    text = _reduction_wording(statistic).format(
        series=_series_text(statistic),
        years=span_text(statistic.years),
        level=statistic.level,
        chance=percent_text(statistic.level or 0),
    )
    if statistic.only_when:
        text = tr("{}, in years with {}").format(text, statistic.only_when)
    level_text = percent_text if statistic.counts_years else number
    if statistic.above is not None:
        text = tr("whether the {} is above {}").format(text, level_text(statistic.above))
    if statistic.below is not None:
        text = tr("whether the {} is below {}").format(text, level_text(statistic.below))
    return text
