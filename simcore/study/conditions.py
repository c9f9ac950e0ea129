"""Comparisons, and the yearly conditions whose chance a statistic can give."""

import operator
from typing import Literal

from simcore.language import QT_TR_NOOP
from simcore.study.base import Spec

Comparison = Literal[">=", ">", "<=", "<"]
COMPARE = {">=": operator.ge, ">": operator.gt, "<=": operator.le, "<": operator.lt}
SIDES: dict[Comparison, str] = {
    "<": QT_TR_NOOP("is below"),
    "<=": QT_TR_NOOP("is at or below"),
    ">": QT_TR_NOOP("is above"),
    ">=": QT_TR_NOOP("is at or above"),
}
MAX_CONDITIONS = 4


class Condition(Spec):
    """Something that is true or false of each year of each future."""

    quantity: str
    comparison: Comparison
    level: float = 1.0
    """The level itself, or with a `point`, the multiple of that."""
    point: str | None = None
