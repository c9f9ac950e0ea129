"""The one declaration of a parameter, which validation, `--set` and the form all read."""

import math
from dataclasses import dataclass
from enum import Enum

from simcore.errors import InputError

LARGEST_VALUE = 1e12
"""Far above any real catch or index, and small enough that no rule overflows."""


class Unit(Enum):
    NONE = "none"
    PERCENT = "percent"
    CATCH = "catch"
    """The study's unit of catch. The slider's range is then in multiples of a recent TAC."""
    YEAR = "year"
    """A calendar year. The slider's range is then in years from the start of the projection."""


@dataclass(frozen=True)
class Parameter:
    name: str
    symbol: str
    label: str
    help: str
    unit: Unit
    slider: tuple[float, float]
    """The range that is usually worth exploring; values outside it can still be typed."""
    minimum: float = 0.0
    maximum: float = LARGEST_VALUE
    exclusive_minimum: bool = False
    optional: bool = False
    """Whether a procedure may go without it."""
    whole: bool = False

    def fault(self, value: float) -> str | None:
        """Say why `value` is impossible, or return None."""
        if not math.isfinite(value):
            return "must be a finite number"
        if self.whole and value != int(value):
            return "must be a whole number"
        if self.exclusive_minimum and value <= self.minimum:
            return f"must be more than {self.minimum:g}"
        if value < self.minimum:
            return f"must be at least {self.minimum:g}"
        if value > self.maximum:
            return f"must be at most {self.maximum:g}"
        return None

    def check(self, value: float) -> None:
        if fault := self.fault(value):
            raise InputError(f"parameter {self.name} {fault}, not {value:g}")


def year_parameter(name: str, label: str, help: str, *, optional: bool = False) -> Parameter:
    return Parameter(
        name, "", label, help, Unit.YEAR, (-10, 25), maximum=9999, optional=optional, whole=True
    )


def years_parameter(
    name: str, label: str, help: str, *, fewest: int = 1, most: int = 50, optional: bool = False
) -> Parameter:
    slider = (fewest, min(most, 15))
    return Parameter(
        name, "", label, help, Unit.NONE, slider, fewest, most, optional=optional, whole=True
    )


RECRUIT_AGE = Parameter(
    "recruit_age",
    "",
    "Age of recruits",
    "The age whose share of the catch, among that age and older, shows recruitment.",
    Unit.NONE,
    slider=(0, 10),
    maximum=100,
    whole=True,
)
