"""The one declaration of a parameter, which validation, `--set` and the form all read."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum

from simcore.errors import InputError
from simcore.language import QT_TR_NOOP, tr

LARGEST_VALUE = 1e12
"""Far above any real catch or index, and small enough that no rule overflows."""


class Unit(Enum):
    NONE = "none"
    PERCENT = "percent"
    CATCH = "catch"
    """The study's unit of catch. The slider's range is then in multiples of a recent TAC."""
    BIOMASS = "biomass"
    """Spawning biomass. The slider's range is then in multiples of the highest past one."""
    FISHING = "F"
    """Mean fishing mortality."""
    SWITCH = "switch"
    """It is 1 or off."""
    YEAR = "year"
    """A calendar year. The slider's range is then in years from the start of the projection."""


LEVELS = {Unit.BIOMASS: "SSB", Unit.FISHING: "Fbar", Unit.CATCH: "catch"}
"""The units of parameters that can be tied to a reference point, and the quantity of each."""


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
    times: str = ""
    """The reference point of which it is a multiple, in a procedure that ties it to one."""
    own_scale: bool = False
    """Whether the slider's range is in multiples of the value that a procedure starts with."""

    def around(self, value: float) -> "Parameter":
        """Return this parameter as it is in a procedure that starts with `value`."""
        if not self.own_scale:
            return self
        return replace(self, slider=(self.slider[0] * value, self.slider[1] * value))

    def tied_to(self, point: str | None) -> "Parameter":
        """Return this parameter as a multiple of a reference point, if one is named."""
        if point is None:
            return self
        return replace(self, unit=Unit.NONE, slider=(0, 2), maximum=1000, times=point)

    def fault(self, value: float) -> str | None:
        """Say why `value` is impossible, or return None."""
        if not math.isfinite(value):
            return tr("must be a finite number")
        if self.whole and value != int(value):
            return tr("must be a whole number")
        if self.exclusive_minimum and value <= self.minimum:
            return tr("must be more than {:g}").format(self.minimum)
        if value < self.minimum:
            return tr("must be at least {:g}").format(self.minimum)
        if value > self.maximum:
            return tr("must be at most {:g}").format(self.maximum)
        return None

    def nearest_allowed(self, value: float, digits: int) -> float:
        """Round to `digits` significant digits, or to a whole number, within the bounds."""
        lowest = self.minimum + (
            1e-3 * (self.slider[1] - self.slider[0]) if self.exclusive_minimum else 0
        )
        value = float(round(value)) if self.whole else float(f"{value:.{digits}g}")
        return float(min(max(value, lowest), self.maximum))

    def check(self, value: float) -> None:
        if fault := self.fault(value):
            raise InputError(tr("parameter {} {}, not {:g}").format(self.name, fault, value))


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


def switch(name: str, label: str, help: str) -> Parameter:
    return Parameter(name, "", label, help, Unit.SWITCH, (0, 1), 0, 1, optional=True, whole=True)


def own_parameters(sliders: Mapping[str, tuple[float, float]]) -> tuple[Parameter, ...]:
    """Declare a user's parameters, which may take any value, from the ranges of their sliders."""
    for name, (low, high) in sliders.items():
        if not -LARGEST_VALUE <= low < high <= LARGEST_VALUE:
            raise InputError(
                tr("the slider of {} must run from a lower number to a higher").format(name)
            )
    return tuple(
        Parameter(
            name,
            "",
            name,
            QT_TR_NOOP("A parameter of your own rule."),
            Unit.NONE,
            span,
            -LARGEST_VALUE,
        )
        for name, span in sliders.items()
    )


RECRUIT_AGE = Parameter(
    "recruit_age",
    "",
    QT_TR_NOOP("Age of recruits"),
    QT_TR_NOOP("The age whose share of the catch, among that age and older, shows recruitment."),
    Unit.NONE,
    slider=(0, 10),
    maximum=100,
    whole=True,
)
