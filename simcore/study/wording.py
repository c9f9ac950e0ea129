"""What a statistic measures, in words and with the study's labels."""

from collections.abc import Sequence

from simcore.language import QT_TR_NOOP, number, tr
from simcore.study import quantities
from simcore.study.base import span_text
from simcore.study.conditions import Comparison, Condition
from simcore.study.performance import Statistic, percent_text
from simcore.study.study import Study

_SUBJECTS = {
    quantities.CATCH: QT_TR_NOOP("the catch"),
    quantities.RECRUITMENT: QT_TR_NOOP("the recruitment"),
    quantities.FBAR: QT_TR_NOOP("the fishing mortality"),
    quantities.SPAWNING_BIOMASS: QT_TR_NOOP("the spawning biomass"),
}
"""The usual quantities, with the article that French needs and English drops."""
_FLAGS = {
    quantities.LIMIT_BREACH: QT_TR_NOOP("the TAC is outside the agreed limits"),
    quantities.CUTTING_BACK: QT_TR_NOOP("the stock is estimated to be below the trigger"),
}
_COMPARED: dict[Comparison, str] = {
    "<": QT_TR_NOOP("{} is below {}"),
    "<=": QT_TR_NOOP("{} is at or below {}"),
    ">": QT_TR_NOOP("{} is above {}"),
    ">=": QT_TR_NOOP("{} is at or above {}"),
}


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def quantity_text(study: Study, name: str) -> str:
    """Call a quantity by its label, within a sentence."""
    if name == quantities.TAC:
        return tr("the TAC")
    if name in _SUBJECTS and not (name == quantities.SPAWNING_BIOMASS and study.units.spawning):
        return tr(_SUBJECTS[name]).removeprefix("the ")
    label = study.quantity(name).label or name
    # An index's label often starts with a proper name.
    if label[1:2].islower() and all(each.name != name for each in study.indices):
        label = label[0].lower() + label[1:]
    return tr("the {}").format(label).removeprefix("the ")


def _unit_of(study: Study, quantity: str) -> str:
    """What stands in the place of a rate's unit only names its ages."""
    is_rate = quantity in (quantities.FBAR, quantities.HARVEST_RATE)
    return "" if is_rate else study.quantity(quantity).unit


def series_unit(study: Study, statistic: Statistic) -> str:
    """Return the unit of the yearly values."""
    if statistic.change in ("percent size", "percent fall"):
        return "%"
    is_ratio = statistic.conditions or statistic.point or statistic.reference
    return "" if is_ratio else _unit_of(study, statistic.quantity)


def _amount(value: float, unit: str) -> str:
    figure = number(value, ",.10g")
    if unit in ("thousands", "millions", "billions"):
        unit = unit.removesuffix("s")
    return tr("{}%").format(figure) if unit == "%" else f"{figure} {unit}".rstrip()


def _condition_text(study: Study, condition: Condition) -> str:
    if point := condition.point:
        level = point if condition.level == 1 else f"{_amount(condition.level, '')} × {point}"
    else:
        level = _amount(condition.level, _unit_of(study, condition.quantity))
    subject = quantity_text(study, condition.quantity)
    return tr(_COMPARED[condition.comparison]).format(subject, level)


def event_text(study: Study, conditions: Sequence[Condition]) -> str:
    return tr(" and ").join(_condition_text(study, each) for each in conditions)


class Wording:
    """The phrases of one statistic.

    A ratio is easier to read as "catch" with levels such as "1.5 times its level in 2000".
    """

    def __init__(self, study: Study, statistic: Statistic) -> None:
        self._study, self._statistic, self.years = study, statistic, span_text(statistic.years)
        self._quantity, base = statistic.quantity, self._divisor()
        if self._quantity == quantities.STATUS and not base:
            self._quantity, base = quantities.SPAWNING_BIOMASS, tr("its unfished level")
        is_derived = statistic.change is not None or statistic.reducer == "total_variation"
        self._within, self.base = (base, "") if is_derived else ("", base)
        """A change is of the ratio, so its divisor stays within the series."""

    def _divisor(self) -> str:
        statistic, reference = self._statistic, self._statistic.reference
        if reference is None:
            return statistic.point or ""
        if reference == "MSY":
            return tr("its level at MSY")
        if reference[0] == reference[1]:
            return tr("its level in {}").format(span_text(reference))
        is_lowest = statistic.reference_reducer == "lowest"
        wording = tr("its lowest level in {}") if is_lowest else tr("its average level in {}")
        return wording.format(span_text(reference))

    @property
    def series(self) -> str:
        text = quantity_text(self._study, self._quantity)
        if self._within:
            text = tr("{} relative to {}").format(text, self._within)
        if self._statistic.change:
            return {
                "percent size": tr("the size of the yearly change in {}"),
                "percent fall": tr("the yearly percentage fall in {}"),
                "fall": tr("the yearly fall in {}"),
            }[self._statistic.change].format(text)
        return text

    def yearly_level(self, value: float) -> str:
        """Write a value of the series, with its unit or what it is a multiple of."""
        if not self.base:
            return _amount(value, series_unit(self._study, self._statistic))
        if value == 1:
            return self.base
        if 0 < value < 1:
            return tr("{share} of {level}").format(share=percent_text(value), level=self.base)
        return tr("{} times {}").format(_amount(value, ""), self.base)

    def level(self, value: float) -> str:
        """Write a value of the `subject`."""
        if self._statistic.is_year:
            return number(value)
        if self._statistic.counts_years:
            return percent_text(value)
        is_percent = self._statistic.reducer == "total_variation"
        return _amount(value, "%") if is_percent else self.yearly_level(value)

    def passing(self, comparison: Comparison, level: float) -> str:
        return tr(_COMPARED[comparison]).format(self.series, self.yearly_level(level))

    @property
    def event(self) -> str:
        """What holds in the years that the statistic counts; empty if it counts none."""
        statistic = self._statistic
        if statistic.conditions:
            return event_text(self._study, statistic.conditions)
        if statistic.reducer.startswith("share_"):
            side: Comparison = "<" if statistic.reducer == "share_below" else ">"
            return self.passing(side, statistic.level or 0)
        return tr(_FLAGS[statistic.quantity]) if statistic.counts_years else ""

    def _of_an_event(self) -> str:
        if self._statistic.is_one_figure:
            return {
                "highest": tr("the highest yearly chance, in {years}, that {event}"),
                "lowest": tr("the lowest yearly chance, in {years}, that {event}"),
                "first_year": tr(
                    "the first year of {years} in which the chance that {event} reaches {level}"
                ),
            }[self._statistic.reducer]
        return {
            "highest": tr("the chance that {event} at least once in {years}"),
            "lowest": tr("the chance that {event} throughout {years}"),
        }.get(self._statistic.reducer, tr("the share of the years {years} in which {event}"))

    def _of_a_series(self) -> str:
        statistic = self._statistic
        if statistic.is_one_figure:
            return {
                "highest": tr("{series} averaged over the futures, at its highest in {years}"),
                "lowest": tr("{series} averaged over the futures, at its lowest in {years}"),
                "first_year": tr(
                    "the first year of {years} in which {series} reaches {level} on average"
                ),
            }[statistic.reducer]
        if statistic.order == "pooled":
            return tr("{series} in all the years {years} and all futures together")
        if statistic.reducer == "total_variation":
            return tr("the average yearly variation in {series} over {years}")
        if statistic.years[0] == statistic.years[1]:
            return tr("{series} in {years}")
        return {
            "mean": tr("{series} averaged over {years}"),
            "lowest": tr("{series} at its lowest in {years}"),
            "highest": tr("{series} at its highest in {years}"),
        }[statistic.reducer]

    @property
    def subject(self) -> str:
        """The value that the years are reduced to, before any `above` or `below`."""
        statistic, years, level = self._statistic, self.years, self._statistic.level or 0
        if event := self.event:
            text = self._of_an_event().format(event=event, years=years, level=percent_text(level))
        else:
            wording, reached = self._of_a_series(), self.yearly_level(level)
            text = wording.format(series=self.series, years=years, level=reached)
        if name := statistic.only_when:
            holds = tr(_FLAGS[name]) if name in _FLAGS else tr("{} is not zero")
            holds = holds.format(quantity_text(self._study, name))
            return tr("{} (only in years when {})").format(text, holds)
        return text

    @property
    def chance(self) -> str:
        """The chance that a statistic with `above` or `below` gives; empty for any other."""
        statistic = self._statistic
        level = statistic.below if statistic.above is None else statistic.above
        if level is None:
            return ""
        side: Comparison = "<" if statistic.above is None else ">"
        if statistic.reducer in ("lowest", "highest") and not self.event:
            wording = (
                tr("the chance that {event} at least once in {years}")
                if (statistic.reducer == "lowest") == (side == "<")
                else tr("the chance that {event} throughout {years}")
            )
            return wording.format(event=self.passing(side, level), years=self.years)
        event = tr(_COMPARED[side]).format(self.subject, self.level(level))
        return tr("the chance that {}").format(event)


def formula_of(study: Study, statistic: Statistic) -> str:
    """Say what a statistic measures, in a phrase."""
    words = Wording(study, statistic)
    if words.base and not (words.chance or words.event or statistic.is_year):
        return tr("{}, relative to {}").format(words.subject, words.base)
    return words.chance or words.subject
