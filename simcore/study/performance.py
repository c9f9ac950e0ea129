"""What is measured, and what counts as good enough."""

import math
from typing import Literal

from pydantic import Field

from simcore.errors import InputError
from simcore.language import number, tr
from simcore.study.base import Name, Span, Spec, span_text
from simcore.study.conditions import COMPARE, MAX_CONDITIONS, Comparison, Condition
from simcore.study.quantities import CUTTING_BACK, FBAR, HARVEST_RATE, LIMIT_BREACH, SPR, TAC_CHANGE

SummaryName = Literal["p2.5", "p5", "p10", "p25", "p50", "p75", "p90", "p95", "p97.5", "mean"]
_UNWANTED = (LIMIT_BREACH, CUTTING_BACK, HARVEST_RATE, FBAR)
"""The quantities of which less is better."""

Standing = Literal["required", "wanted", "example"]
"""Whether an objective must be met, is only wished for, or has not been agreed at all."""
Reference = Span | Literal["MSY"]
"""What a quantity is divided by: its level in some years, or at maximum sustainable yield."""


def reference_text(reference: Reference) -> str:
    return tr("MSY level") if reference == "MSY" else span_text(reference)


def percent_text(share: float) -> str:
    """Write a round share, such as a threshold, as a percentage."""
    return tr("{}%").format(number(100 * share + 0.0, ".10g"))  # adding zero unsigns -0.0


def _foregone(comparison: str, threshold: float, bounds: tuple[float, float]) -> bool | None:
    """Return the answer to a comparison if it is the same for every value within `bounds`."""
    lowest, highest = (bool(COMPARE[comparison](end, threshold)) for end in bounds)
    return lowest if lowest == highest else None


def _bounds_of(quantity: str) -> tuple[float, float]:
    if quantity == TAC_CHANGE:
        return -math.inf, math.inf
    return 0, 1 if quantity in (HARVEST_RATE, SPR, LIMIT_BREACH, CUTTING_BACK) else math.inf


class StockMeasure(Spec):
    """Begin-year numbers, times a weight unless it is "none", summed over `ages`."""

    name: Name
    label: str
    ages: Span | None = None
    weight: Literal["catch", "stock", "none"] = "catch"
    females_only: bool = False


class Statistic(Spec):
    """A yearly series, reduced over `years`.

    The series is a quantity, divided by its `reference` or `point`, and then turned into its
    yearly `change`. Or it is 1 in the years when all the `conditions` hold, and 0 in the others.
    With `above` or `below`, the result is 1 if the reduced value is so, and otherwise 0.
    """

    name: Name
    label: str
    description: str = ""
    quantity: str = ""
    conditions: tuple[Condition, ...] = Field(default=(), max_length=MAX_CONDITIONS)
    years: Span
    point: str | None = None
    """One of the study's reference points."""
    reference: Reference | None = None
    reference_reducer: Literal["mean", "lowest"] = "mean"
    change: Literal["percent size", "percent fall", "fall"] | None = None
    order: Literal["years first", "replicates first", "pooled"] = "years first"
    """With years first, each replicate is reduced to its own value.

    With replicates first, each year is averaged over the replicates, and those means are reduced
    to one figure. Pooled, nothing is reduced: every year of every replicate is one value.
    """
    reducer: Literal[
        "mean", "lowest", "highest", "share_below", "share_above", "total_variation", "first_year"
    ] = "mean"
    level: float | None = None
    """What `share_below` and `share_above` compare with, or what `first_year` must reach."""
    only_when: str | None = None
    """A quantity; the mean is over the years in which it is not zero."""
    above: float | None = None
    below: float | None = None
    headline: Literal["p50", "mean"] = "p50"
    """What tables show. The mean suits a probability."""
    best: Literal["lowest", "highest"] | None = None
    """If given, tables also rank the procedures by the headline."""
    decimals: int = Field(default=2, ge=0, le=6)

    def model_post_init(self, _context: object) -> None:
        if (self.level is None) == self.reducer.startswith(("share_", "first_")):
            raise InputError(
                tr("a level goes with share_below, share_above or first_year, and no other reducer")
            )
        if bool(self.quantity) == bool(self.conditions):
            raise InputError(tr("give either a quantity or conditions"))
        if self.point and self.reference:
            raise InputError(tr("divide by a reference point or by a reference, not both"))
        if self.conditions and (self.point or self.reference or self.change):
            raise InputError(tr("conditions cannot be divided, or turned into a change"))
        if self.conditions and self.reducer.startswith(("share_", "total_")):
            raise InputError(tr("with conditions, use mean, lowest, highest or first_year"))
        if self.conditions and self.level is not None and not 0 < self.level <= 1:
            raise InputError(tr("the chance to reach must be above 0%, and at most 100%"))
        self._check_order()
        if self.only_when and (self.reducer != "mean" or (self.above, self.below) != (None, None)):
            raise InputError(tr("only_when goes with a plain mean"))
        if self.change and self.reducer == "total_variation":
            raise InputError(tr("total_variation is of the quantity itself, not of its change"))
        if self.above is not None and self.below is not None:
            raise InputError(tr("give above or below, not both"))

    def _check_order(self) -> None:
        if self.order == "years first":
            if self.reducer == "first_year":
                raise InputError(tr("first_year needs the replicates to be taken first"))
            return
        if self.only_when or (self.above, self.below) != (None, None):
            raise InputError(tr("only_when, above and below need the years to be taken first"))
        if self.order == "pooled" and (self.reducer != "mean" or self.conditions):
            raise InputError(tr("only a quantity can be pooled, and it takes no reducer"))
        if self.is_one_figure and self.reducer not in ("lowest", "highest", "first_year"):
            raise InputError(tr("with replicates first, use lowest, highest or first_year"))
        if self.is_one_figure and self.headline != "mean":
            raise InputError(tr("with replicates first, the headline must be the mean"))

    def check_summary(self, summary: str) -> None:
        if self.is_one_figure and summary != "mean":
            raise InputError(
                tr("{} is one figure for all of the futures, so it has a mean but no {}").format(
                    self.name, summary
                )
            )

    @property
    def is_one_figure(self) -> bool:
        """Whether it is taken across the replicates, and so has no percentiles."""
        return self.order == "replicates first"

    @property
    def is_year(self) -> bool:
        return self.reducer == "first_year"

    @property
    def is_chance_of_conditions(self) -> bool:
        """Whether its mean is a chance that the conditions hold."""
        as_it_is = (self.above, self.below, self.only_when) == (None, None, None)
        return bool(self.conditions) and as_it_is and not self.is_year

    @property
    def quantities(self) -> tuple[str, ...]:
        return tuple(each.quantity for each in self.conditions) or (self.quantity,)

    @property
    def points(self) -> set[str]:
        """The reference points that it reads."""
        return set(filter(None, (self.point, *(each.point for each in self.conditions))))

    @property
    def never_text(self) -> str:
        """What is shown for a first year that does not come."""
        return tr("not by {}").format(str(self.years[1]))

    @property
    def higher_is_better(self) -> bool:
        """Unless `best` says, more of a quantity is good, and variation or a shortfall is bad."""
        if self.best is not None:
            return self.best == "highest"
        if self.conditions:
            wanted = all(
                each.comparison.startswith("<") == (each.quantity in _UNWANTED)
                for each in self.conditions
            )
            return wanted != (self.is_year or self.below is not None)
        unwanted = (
            self.change
            or self.reducer in ("total_variation", "share_below")
            or self.below is not None
        )
        return (not unwanted and self.quantity not in _UNWANTED) != self.is_year

    @property
    def is_chance(self) -> bool:
        """Whether only its mean over the futures tells anything, and that is a probability."""
        if self.is_chance_of_conditions:
            return self.reducer != "mean"
        return self.above is not None or self.below is not None

    @property
    def counts_years(self) -> bool:
        """Whether the value, before any `above` or `below`, is a share of the years."""
        is_flag = bool(self.conditions) or self.quantity in (LIMIT_BREACH, CUTTING_BACK)
        as_it_is = not (
            self.reference or self.change or self.reducer in ("total_variation", "first_year")
        )
        return self.reducer.startswith("share_") or (is_flag and as_it_is)

    @property
    def is_share(self) -> bool:
        """Whether it is a chance or a share of years, which people read as a percentage."""
        return self.is_chance or self.counts_years

    @property
    def _yearly_bounds(self) -> tuple[float, float]:
        if self.conditions:
            return 0, 1
        lowest, highest = _bounds_of(self.quantity)
        return 0 if self.change else lowest, math.inf if self.change or self.reference else highest

    @property
    def _reduced_bounds(self) -> tuple[float, float]:
        if self.is_year:
            return self.years[0], math.inf
        if self.reducer == "total_variation":
            return min(self._yearly_bounds[0], 0), math.inf
        return (0, 1) if self.counts_years else self._yearly_bounds

    @property
    def bounds(self) -> tuple[float, float]:
        """The lowest and highest value that it could have under any procedure."""
        return (0, 1) if self.is_chance else self._reduced_bounds

    @property
    def doubt(self) -> str | None:
        """Say so if it compares with a level that decides the answer in advance."""
        for comparison, level, bounds in (
            *((each.comparison, each.level, _bounds_of(each.quantity)) for each in self.conditions),
            (">" if self.reducer == "share_above" else "<", self.level, self._yearly_bounds),
            (">", self.above, self._reduced_bounds),
            ("<", self.below, self._reduced_bounds),
        ):
            if level is not None and _foregone(comparison, level, bounds) is not None:
                return tr(
                    "every future gives the same answer at that level; is it in the right unit?"
                )
        return None

    @property
    def years_read(self) -> Span:
        """A change also needs the year before the first."""
        looks_back = self.change is not None or self.reducer == "total_variation"
        return (self.years[0] - looks_back, self.years[1])


class StatisticGroup(Spec):
    """The rows of one results table."""

    name: Name
    statistics: tuple[str, ...] = Field(min_length=1)


class Objective(Spec):
    name: Name
    label: str
    description: str = ""
    statistic: str
    summary: SummaryName
    comparison: Comparison
    threshold: float
    standing: Standing = "wanted"

    def doubt(self, statistic: Statistic) -> str | None:
        """Say so if the verdict could not tell a good procedure from a bad one."""
        if statistic.is_chance and self.summary != "mean":
            return tr("a chance is a mean over the futures; any percentile of it is 0% or 100%")
        if statistic.is_year and self.threshold > statistic.years[1]:
            return tr("its statistic looks no further than {}").format(str(statistic.years[1]))
        met = _foregone(self.comparison, self.threshold, statistic.bounds)
        if met is None:
            return statistic.doubt
        text = tr("no procedure could fail {} {}") if met else tr("no procedure could meet {} {}")
        level_text = percent_text if statistic.is_share else number
        return text.format(self.comparison, level_text(self.threshold))


class ReferenceLine(Spec):
    """A level to draw on a quantity's plot; with `reference`, a multiple of the mean then."""

    label: str
    quantity: str
    value: float
    reference: Reference | None = None


class Display(Spec):
    """What the window offers and shows at first."""

    plots: tuple[str, ...] = ("catch", "SSB")
    references: tuple[Reference, ...] = ()
    """What biomass can be shown relative to."""
    relative: bool = True
    """Whether the first of those, or the absolute scale, is the default."""
    lines: tuple[ReferenceLine, ...] = ()
    interval: Literal[50, 75, 80, 90, 95] = 50
    """That of the tables."""
    worms: int = Field(default=10, ge=1, le=50)
