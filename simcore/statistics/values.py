"""Working out performance statistics from a projection."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from simcore.arrays import Floats, flag, percent_change, ratio_or_zero, sum_rows
from simcore.projection.result import Projection
from simcore.statistics.summaries import MEAN, SUMMARIES, in_parts, pooled_mean, summarise
from simcore.study.base import Span
from simcore.study.conditions import COMPARE, Condition
from simcore.study.performance import Statistic
from simcore.study.study import Study

_AT_THE_LEVEL = 1e-6
"""A value within this share of a condition's level counts as equal to it.

A rule may aim at exactly FMSY, and the last digits of a solver must not turn that into overfishing.
"""
_ROUNDING = 1e-12


def _changes(kind: str, values: Floats, change_from_zero: float) -> Floats:
    before, after = values[:-1], values[1:]
    if kind == "fall":
        return np.maximum(before - after, 0)
    percent = percent_change(before, after, change_from_zero)
    return np.abs(percent) if kind == "percent size" else np.maximum(-percent, 0)


def _reduce(statistic: Statistic, values: Floats) -> Floats:
    result: Floats
    match statistic.reducer:
        case "mean":
            result = sum_rows(values) / len(values)
        case "lowest":
            result = values.min(axis=0)
        case "highest":
            result = values.max(axis=0)
        case "total_variation":
            result = 100 * ratio_or_zero(
                sum_rows(np.abs(np.diff(values, axis=0))), sum_rows(values[1:])
            )
        case "share_below":
            result = (values < (statistic.level or 0)).mean(axis=0)
        case "share_above":
            result = (values > (statistic.level or 0)).mean(axis=0)
    return result


def _holds(condition: Condition, projection: Projection, years: Span) -> Floats:
    unit = projection.point(condition.point, years) if condition.point else np.ones(1)
    level = condition.level * unit
    gap = projection.during(condition.quantity, years) - level
    return flag(COMPARE[condition.comparison](gap * (abs(gap) > _AT_THE_LEVEL * abs(level)), 0))


def _series(statistic: Statistic, projection: Projection, change_from_zero: float) -> Floats:
    if statistic.conditions:
        held = (_holds(each, projection, statistic.years) for each in statistic.conditions)
        return reduce(np.multiply, held)
    values = projection.during(statistic.quantity, statistic.years_read)
    if statistic.point is not None:
        values = ratio_or_zero(values, projection.point(statistic.point, statistic.years_read))
    if statistic.reference is not None:
        lowest = statistic.reference_reducer == "lowest"
        values = ratio_or_zero(
            values, projection.level(statistic.quantity, statistic.reference, lowest)
        )
    if statistic.change is not None:
        values = _changes(statistic.change, values, change_from_zero)
    return values


def _evaluate(statistic: Statistic, projection: Projection, change_from_zero: float) -> Floats:
    values = _series(statistic, projection, change_from_zero)
    if statistic.only_when is not None:
        counted = flag(projection.during(statistic.only_when, statistic.years) != 0)
        years = counted.sum(axis=0)
        return np.where(years > 0, ratio_or_zero(sum_rows(values * counted), years), np.nan)
    result = _reduce(statistic, values)
    if statistic.above is not None:
        return flag(result > statistic.above)
    return result if statistic.below is None else flag(result < statistic.below)


def values_of(
    statistics: Sequence[Statistic], projection: Projection, change_from_zero: float
) -> Floats:
    """Return `(statistic, model, replicate)`, for statistics that take the years first.

    One with `only_when` is NaN in a replicate that has no such year.
    """
    models, replicates = projection.models, projection.replicates
    values = np.empty((len(statistics), len(models), replicates))
    for chosen in in_parts(len(models), replicates * len(projection.projected_years)):
        part = projection.of_models(dict.fromkeys(models[chosen], 1.0))
        for row, statistic in enumerate(statistics):
            values[row, chosen] = _evaluate(statistic, part, change_from_zero)
    return values


def sample_of(study: Study, statistic: Statistic, projection: Projection) -> Floats:
    """Return what a statistic summarises, as `(row, model, replicate)`.

    There is a row for each year, or only one if the years are reduced first.
    """
    change_from_zero = study.management.change_from_zero
    if statistic.order == "years first":
        return values_of([statistic], projection, change_from_zero)
    series = _series(statistic, projection, change_from_zero)
    return np.broadcast_to(series, (len(series), len(projection.models), projection.replicates))


def across_years(statistic: Statistic, yearly: Floats) -> float:
    """Reduce a figure for each year to one. A first year that never comes is infinite."""
    if not statistic.is_year:
        return float(_reduce(statistic, yearly))
    level = statistic.level or 0
    reached = np.flatnonzero(yearly >= level - _ROUNDING * abs(level))
    return float(statistic.years[0] + reached[0]) if len(reached) else np.inf


def summaries_of(statistic: Statistic, sample: Floats, shares: Floats) -> Floats:
    """Return each of `SUMMARIES`. One figure is given as the mean, and is NaN for "never"."""
    if not statistic.is_one_figure:
        summaries: Floats = summarise(sample.swapaxes(0, 1).reshape(1, len(shares), -1), shares)[0]
        return summaries
    summaries = np.full(len(SUMMARIES), np.nan)
    if np.isfinite(figure := across_years(statistic, pooled_mean(sample, shares))):
        summaries[MEAN] = figure
    return summaries
