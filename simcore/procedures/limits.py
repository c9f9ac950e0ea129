"""Limits on the TAC and on its change, which any rule may carry."""

from collections.abc import Mapping
from enum import IntEnum

import numpy as np

from simcore.arrays import Codes, Floats
from simcore.procedures.family import Evidence
from simcore.procedures.parameters import Parameter, Unit


class Constraint(IntEnum):
    """What had the last word on a TAC."""

    NONE = 0
    MAX_INCREASE = 1
    MAX_DECREASE = 2
    CAP = 3
    ZERO = 4
    FIXED = 5
    NO_DATA = 6


CHANGE_LIMITS = (
    Parameter(
        "max_increase",
        "",
        "Largest rise",
        "The most that the TAC may rise from one year to the next.",
        Unit.PERCENT,
        slider=(0, 100),
        maximum=10_000,
        optional=True,
    ),
    Parameter(
        "increase_allowance",
        "",
        "Rise always allowed",
        "A rise of this size is allowed even when it is more than the largest rise, so that a "
        "very low TAC can recover.",
        Unit.CATCH,
        slider=(0, 0.5),
        optional=True,
    ),
    Parameter(
        "max_decrease",
        "",
        "Largest cut",
        "The most that the TAC may fall from one year to the next, unless the index is low.",
        Unit.PERCENT,
        slider=(0, 100),
        maximum=100,
        optional=True,
    ),
    Parameter(
        "cap",
        "",
        "Highest TAC",
        "The TAC never exceeds this. It overrides the largest cut.",
        Unit.CATCH,
        slider=(0, 5),
        optional=True,
    ),
)

LOW_INDEX_LIMITS = (
    Parameter(
        "low_index",
        "Qmin",
        "Low index",
        "Below this index level, cuts may be deeper than the largest cut.",
        Unit.NONE,
        slider=(0, 1),
        maximum=100,
        optional=True,
    ),
    Parameter(
        "low_index_range",
        "",
        "Range of deeper cuts",
        "The permitted cut deepens steadily over this range below the low index. Lower still, "
        "any cut is allowed.",
        Unit.NONE,
        slider=(0, 0.5),
        maximum=100,
        optional=True,
    ),
    Parameter(
        "low_index_decrease",
        "x",
        "Deeper cut",
        "The permitted cut at the bottom of the range of deeper cuts.",
        Unit.PERCENT,
        slider=(0, 100),
        maximum=100,
        optional=True,
    ),
)


def _permitted_cut(values: Mapping[str, float], indicator: Floats) -> Floats | float:
    """Return the largest decrease in percent, which deepens as the indicator falls."""
    usual = values["max_decrease"]
    if "low_index" not in values:
        return usual
    threshold, width = values["low_index"], values.get("low_index_range", 0.0)
    depth = np.clip(threshold - indicator, 0, width) / width if width > 0 else 0.0
    deeper = usual + (values.get("low_index_decrease", usual) - usual) * depth
    return np.where(indicator < threshold - width, 100.0, deeper)


def limit_tac(
    raw_tac: Floats, values: Mapping[str, float], evidence: Evidence
) -> tuple[Floats, Codes]:
    """Apply in turn the floor of zero, the limits on change and the cap.

    Returns the TAC and the `Constraint` that bound.
    """
    last = evidence.last_tac
    bound = np.zeros(raw_tac.shape, np.int8)
    bound[raw_tac < 0] = Constraint.ZERO
    tac = np.maximum(raw_tac, 0)
    if "max_decrease" in values:
        floor = last * (1 - _permitted_cut(values, evidence.indicator) / 100)
        bound[tac < floor] = Constraint.MAX_DECREASE
        tac = np.maximum(tac, floor)
    if "max_increase" in values:
        rise = np.maximum(last * values["max_increase"] / 100, values.get("increase_allowance", 0))
        ceiling = last + rise
        bound[tac > ceiling] = Constraint.MAX_INCREASE
        tac = np.minimum(tac, ceiling)
    if "cap" in values:
        bound[tac > values["cap"]] = Constraint.CAP
        tac = np.minimum(tac, values["cap"])
    return tac, bound
