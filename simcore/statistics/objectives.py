"""Whether an objective is met, allowing for Monte Carlo error."""

import math
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from simcore.arrays import Floats
from simcore.language import QT_TR_NOOP
from simcore.projection.result import Projection
from simcore.statistics.intervals import (
    Interval,
    Pool,
    chance_interval,
    mean_interval,
    pooled_quantile_interval,
    quantile_interval,
    tails_for_extreme,
)
from simcore.statistics.summaries import pooled_mean
from simcore.statistics.values import across_years
from simcore.study import quantities
from simcore.study.conditions import COMPARE
from simcore.study.performance import Objective, Statistic
from simcore.study.selection import MAX_REPLICATES
from simcore.study.study import Study

_MANAGED = (
    quantities.TAC,
    quantities.TAC_CHANGE,
    quantities.LIMIT_BREACH,
    quantities.CUTTING_BACK,
)
_TO_SPARE = 2
"""Twice the replicates that would just reach the threshold settle it about four times in five."""
_ENOUGH_TO_TELL = 200


class Verdict(Enum):
    MET = QT_TR_NOOP("met")
    NOT_MET = QT_TR_NOOP("not met")
    TOO_CLOSE = QT_TR_NOOP("too close to call")


@dataclass(frozen=True)
class Score:
    objective: Objective
    value: float
    lower: float
    upper: float
    """With `lower`, the 95% interval of `value` that comes from having only so many replicates."""
    verdict: Verdict
    deciding_year: int | None = None
    """For the highest or lowest of a yearly figure, as risk 3 is, the year that gives it."""

    @property
    def shortfall(self) -> float:
        """How far the objective is from being surely met, as a share of its threshold."""
        if self.verdict is Verdict.MET:
            return 0.0
        threshold = self.objective.threshold
        worst = self.lower if self.objective.comparison.startswith(">") else self.upper
        return 1e-6 + min(abs(worst - threshold) / (abs(threshold) or 0.1), 100)

    def replicates_to_settle(self, replicates: int) -> int | None:
        """Estimate how many would put the threshold outside the interval, if the value holds.

        None means that no run within the limit is likely to.
        """
        threshold = self.objective.threshold
        reach = abs((self.upper if threshold > self.value else self.lower) - self.value)
        if not math.isfinite(reach):
            return _ENOUGH_TO_TELL if replicates < _ENOUGH_TO_TELL else None
        gap = abs(self.value - threshold)
        # Where an event was never seen, its bound shrinks with the replicates, not with their root.
        power = 1 if self.value in (self.lower, self.upper) and self.value in (0, 1) else 2
        needed = _TO_SPARE * replicates * (reach / gap) ** power if gap else math.inf
        return int(float(f"{needed:.2g}")) if needed <= MAX_REPLICATES else None


def judge(objective: Objective, interval: Interval) -> Score:
    compare = COMPARE[objective.comparison]
    passes = [compare(end, objective.threshold) for end in (interval.lower, interval.upper)]
    verdict = Verdict.MET if all(passes) else Verdict.TOO_CLOSE if any(passes) else Verdict.NOT_MET
    return Score(objective, *interval, verdict)


def _is_managed(study: Study, statistic: Statistic) -> bool:
    """Whether a procedure sets what is measured, and so can hold it still or within bounds."""
    return {*_MANAGED, *study.catches} >= set(statistic.quantities)


def _is_certain(study: Study, statistic: Statistic, sample: Floats, projection: Projection) -> bool:
    """Whether the statistic is the same in every future by construction, and not by luck."""
    if np.ptp(sample, axis=2).any():
        return False
    if statistic.quantities == (quantities.LIMIT_BREACH,) and projection.keeps_limits:
        return True
    if _is_managed(study, statistic) or projection.replicates == 1:
        return False
    # No two futures of a stock are quite alike, unless nothing random reaches them.
    years = statistic.years_read
    read = [projection.during(name, years) for name in statistic.quantities]
    read += [projection.point(name, years) for name in statistic.points]
    if quantities.FBAR in statistic.quantities:  # a rule can hold F still in a stock that varies
        read.append(projection.during(quantities.SPAWNING_BIOMASS, years))
    if statistic.reference is not None:
        read.append(projection.level(statistic.quantity, statistic.reference)[None])
    return all(series.all() and not np.ptp(series, axis=2).any() for series in read)


def error_of(
    study: Study, statistic: Statistic, summary: str, sample: Floats, projection: Projection
) -> Interval:
    """Return a summary with its Monte Carlo interval. `sample` is from `sample_of`."""
    pool = Pool(projection.shares, projection.futures)
    if summary != "mean":
        probability = float(summary[1:]) / 100
        if len(sample) == 1:
            return quantile_interval(sample[0], pool, probability)
        return pooled_quantile_interval(sample, pool, probability)
    is_share = statistic.is_share or bool(statistic.conditions)
    rows = sample if statistic.is_one_figure else sample.mean(axis=0, keepdims=True)
    if is_share and _is_certain(study, statistic, sample, projection):
        intervals = [Interval(*[pool.mean(row)] * 3) for row in rows]
    else:
        # A level is first reached when the highest year so far reaches it.
        tails = tails_for_extreme(len(rows), highest=statistic.reducer != "lowest")
        bound = chance_interval if is_share else mean_interval
        intervals = [bound(row, pool, tails) for row in rows]
    if not statistic.is_one_figure:
        return intervals[0]
    value, *ends = (across_years(statistic, yearly) for yearly in np.array(intervals).T)
    return Interval(value, min(ends), max(ends))


def _deciding_year(statistic: Statistic, sample: Floats, shares: Floats) -> int | None:
    if not (statistic.is_one_figure and statistic.reducer in ("highest", "lowest")):
        return None
    yearly = pooled_mean(sample, shares)
    place = yearly.argmax() if statistic.reducer == "highest" else yearly.argmin()
    return statistic.years[0] + int(place) if np.ptp(yearly) > 0 else None


def score(study: Study, objective: Objective, sample: Floats, projection: Projection) -> Score:
    """Judge an objective, from what `sample_of` gives for its statistic."""
    statistic = study.statistic(objective.statistic)
    found = judge(objective, error_of(study, statistic, objective.summary, sample, projection))
    found = replace(found, deciding_year=_deciding_year(statistic, sample, projection.shares))
    # No interval ever shrinks to "never" or "always", though a rule's limits can make it so.
    is_chance = statistic.is_share and objective.summary == "mean"
    if is_chance and _is_managed(study, statistic) and found.value == objective.threshold in (0, 1):
        return replace(found, verdict=judge(objective, Interval(*[found.value] * 3)).verdict)
    return found
