"""How an operating model makes recruits."""

from typing import Annotated, Literal

from pydantic import Field

from simcore.arrays import Floats
from simcore.dynamics.recruitment import beverton_holt, hockey_stick
from simcore.study.base import Positive, Span, Spec

LogSigma = Annotated[float, Field(ge=0, le=5)]
"""The standard deviation of a logarithm."""


class HockeyStick(Spec):
    form: Literal["hockey-stick"] = "hockey-stick"
    level: Positive
    break_point: Positive

    def recruits(self, spawning_biomass: Floats) -> Floats:
        return hockey_stick(spawning_biomass, self.level, self.break_point)


class BevertonHolt(Spec):
    form: Literal["beverton-holt"] = "beverton-holt"
    alpha: Positive
    beta: Positive
    cap: Positive | None = None

    def recruits(self, spawning_biomass: Floats) -> Floats:
        return beverton_holt(spawning_biomass, self.alpha, self.beta, self.cap)


Curve = Annotated[HockeyStick | BevertonHolt, Field(discriminator="form")]


class PoorRecruitment(Spec):
    """In `years`, recruitment is the lowest that the model had in the past years `lowest_of`."""

    years: Span
    lowest_of: Span


class Recruitment(Spec):
    curve: Curve
    sigma: LogSigma
    autocorrelation: float = Field(default=0.0, gt=-1, lt=1)
    first_year_from_curve: bool = False
    """Take the first projected year's recruits from the curve, not from the numbers table."""
    poor: PoorRecruitment | None = None
