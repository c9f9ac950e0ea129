"""The stock-recruit curves that a study can state."""

import math
from collections.abc import Sequence
from typing import Annotated, Literal, NamedTuple, get_args

import numpy as np
from pydantic import Field

from simcore.arrays import Floats, Ints
from simcore.dynamics.mixtures import Blend, FlatCurve, Ingredient, ProportionalCurve, sample_mean
from simcore.dynamics.recruitment import (
    BevertonHoltCurve,
    CurvesWithExponents,
    HockeyStickCurve,
    MedianCurve,
    MixedCurves,
    RaisedCurve,
    RickerCurve,
    ShepherdCurve,
    SigmoidCurve,
    StockRecruit,
    Value,
)
from simcore.errors import InputError
from simcore.language import tr
from simcore.study import drawn_curves
from simcore.study.base import NonNegative, Positive, Spec, Year
from simcore.study.draw_list import DrawList, DrawListField
from simcore.study.schedules import Correlation, LogSigma
from simcore.study.table import MOST_FISH

LOWEST_STEEPNESS, HIGHEST_STEEPNESS = 0.2001, 0.9999
MAX_SAMPLE, MAX_PARTS = 10_000, 50
Spawners = Annotated[float, Field(gt=0, le=MOST_FISH)]
"""An amount of spawning biomass, or of output such as eggs."""


class CurveInputs(NamedTuple):
    """What a curve takes from its model, or from each replicate."""

    scale: Value = 1.0
    """Multiplies recruits and spawning biomass alike."""
    steepness: Value | None = None
    spawners_per_recruit: Value = math.nan
    """Unfished, in the first past year."""
    rows: Ints | None = None
    """Which of a table of curves each replicate has."""


class HockeyStick(Spec):
    form: Literal["hockey-stick"] = "hockey-stick"
    level: Positive
    break_point: Spawners

    def resolve(self, inputs: CurveInputs) -> StockRecruit:
        return HockeyStickCurve(inputs.scale * self.level, inputs.scale * self.break_point)


class Segmented(Spec):
    """The hockey stick, given by its slope."""

    form: Literal["segmented"] = "segmented"
    slope: Positive
    break_point: Spawners

    def resolve(self, inputs: CurveInputs) -> StockRecruit:
        break_point = inputs.scale * self.break_point
        return HockeyStickCurve(self.slope * break_point, break_point)


class BevertonHolt(Spec):
    """The two forms have one equation, and differ in how they are fitted."""

    form: Literal["beverton-holt", "beverton-holt-bounded"] = "beverton-holt"
    alpha: Positive
    beta: Spawners
    cap: Positive | None = None
    exponent: float = Field(
        default=1.0, ge=drawn_curves.LOWEST_EXPONENT, le=drawn_curves.HIGHEST_EXPONENT
    )
    """Recruits are alpha / (1 + (beta / B)^exponent)."""

    def resolve(self, inputs: CurveInputs) -> StockRecruit:
        alpha, beta, cap = (
            inputs.scale * each for each in (self.alpha, self.beta, self.cap or math.inf)
        )
        if self.exponent == 1:
            return BevertonHoltCurve(alpha, beta, cap)
        return SigmoidCurve(alpha, beta, self.exponent, cap)


class Ricker(Spec):
    form: Literal["ricker-alpha-beta"] = "ricker-alpha-beta"
    alpha: Positive
    beta: Positive

    def resolve(self, inputs: CurveInputs) -> StockRecruit:
        return RickerCurve(self.alpha, self.beta / inputs.scale)


class Shepherd(Spec):
    form: Literal["shepherd"] = "shepherd"
    slope: Positive
    threshold: Spawners
    """The spawning biomass at which recruits per spawner are halved."""
    power: float = Field(ge=0.05, le=10)

    def resolve(self, inputs: CurveInputs) -> StockRecruit:
        return ShepherdCurve(self.slope, inputs.scale * self.threshold, self.power)


class Sample(Spec):
    """Each year's recruits are drawn from `values`. The curve is their mean."""

    form: Literal["sample"] = "sample"
    values: tuple[NonNegative, ...] = Field(min_length=1, max_length=MAX_SAMPLE)
    smooth: bool = False
    """Draw between the values too, on the straight lines that join them in order."""
    per_spawner: bool = False
    """The values are recruits for each unit of spawning biomass."""
    break_point: Spawners | None = None
    """Below this spawning biomass, recruits fall in proportion."""

    def model_post_init(self, _context: object) -> None:
        if self.per_spawner and self.break_point:
            raise InputError(tr("recruits per spawner cannot have a break point"))

    @property
    def mean(self) -> float:
        return sample_mean(self.values, self.smooth)

    def resolve(self, inputs: CurveInputs) -> StockRecruit:
        if self.per_spawner:
            return ProportionalCurve(self.mean)
        if self.break_point is None:
            return FlatCurve(inputs.scale * self.mean)
        return HockeyStickCurve(inputs.scale * self.mean, inputs.scale * self.break_point)


class SteepnessCurve(Spec):
    """Recruitment at a fifth of unfished spawning biomass is `steepness` times the unfished."""

    form: Literal["beverton-holt-steepness", "ricker"] = "beverton-holt-steepness"
    steepness: float = Field(ge=LOWEST_STEEPNESS, le=5)
    unfished_recruits: Positive
    unfished_biomass: Spawners | None = None
    """Spawning biomass; otherwise it follows from the biology of the first past year."""

    @property
    def highest_steepness(self) -> float:
        return 5 if self.form == "ricker" else HIGHEST_STEEPNESS

    def model_post_init(self, _context: object) -> None:
        if self.steepness > self.highest_steepness:
            raise InputError(tr("steepness must be at most {:g}").format(self.highest_steepness))

    def resolve(self, inputs: CurveInputs) -> StockRecruit:
        biomass = self.unfished_biomass or self.unfished_recruits * inputs.spawners_per_recruit
        steepness = self.steepness if inputs.steepness is None else inputs.steepness
        shape = RickerCurve if self.form == "ricker" else BevertonHoltCurve
        return shape.from_steepness(
            steepness, inputs.scale * self.unfished_recruits, inputs.scale * biomass
        )


class DrawnCurves(Spec):
    """A curve for each replicate, such as a bootstrap gives. Replicates take the rows in turn.

    Where one curve is needed, as for an agreed reference point, it is the median of them all.
    """

    form: Literal["drawn"] = "drawn"
    curves: DrawListField
    """`drawn_curves` names the columns. Any σ and autocorrelation there replace the model's."""
    gives: Literal["medians", "means"]
    """A fit on the log scale gives medians, which are raised by exp(σ²/2) to make them means."""

    def model_post_init(self, _context: object) -> None:
        drawn_curves.check_curves(self.curves, needs_sigma=self.gives == "medians")

    def resolve(self, inputs: CurveInputs) -> StockRecruit:
        table, rows = self.curves, slice(None) if inputs.rows is None else inputs.rows
        slope = table.column(drawn_curves.SLOPE)[rows]
        sigma = drawn_curves.given(table, drawn_curves.SIGMA)
        if self.gives == "medians" and sigma is not None:
            slope = slope * np.exp(sigma[rows] ** 2 / 2)
        breaks, ricker, beverton_holt = (table.column(name)[rows] for name in drawn_curves.BENDS)
        scale = inputs.scale
        plain = MixedCurves.of(slope, breaks * scale, ricker / scale, beverton_holt / scale)
        exponents = drawn_curves.given(table, drawn_curves.EXPONENT)
        curves = plain if exponents is None else CurvesWithExponents(plain, exponents[rows])
        return MedianCurve(curves) if inputs.rows is None else curves

    def stretched(self, recruits: float, biomass: float) -> "DrawnCurves":
        table = self.curves
        factors = dict(zip(drawn_curves.BENDS, (biomass, 1 / biomass, 1 / biomass), strict=True))
        factors[drawn_curves.SLOPE] = recruits / biomass
        values = table.values * [factors.get(name, 1) for name in table.columns]
        return self.replace(curves=DrawList(table.name, table.columns, values))


_OneCurve = HockeyStick | Segmented | BevertonHolt | Ricker | Shepherd | SteepnessCurve | Sample


class MixturePart(Spec):
    """One recruitment model, with errors of its own."""

    curve: Annotated[_OneCurve, Field(discriminator="form")]
    curve_is_median: bool = False
    sigma: LogSigma = 0.0
    autocorrelation: Correlation = 0.0
    last_departure: float = Field(default=0.0, ge=-10, le=10)
    """The log departure from the median of the last recruits that are known."""
    chances: tuple[NonNegative, ...] = Field(default=(1.0,), min_length=1)
    """Its weight against the other parts in each year."""
    multipliers: tuple[NonNegative, ...] = Field(default=(1.0,), min_length=1)
    """Of its recruits, in each year."""
    above: Spawners | None = None
    up_to: Spawners | None = None
    """With these, it is drawn only for parents within those levels of spawning biomass."""

    def mean_curve(self, inputs: CurveInputs) -> StockRecruit:
        curve = self.curve.resolve(inputs)
        return RaisedCurve(curve, math.exp(self.sigma**2 / 2)) if self.curve_is_median else curve


class Mixture(Spec):
    """One of several models is drawn for each year and replicate.

    Where one curve is needed, as for MSY, it is their mean at the last year's chances.
    """

    form: Literal["mixture"] = "mixture"
    parts: tuple[MixturePart, ...] = Field(min_length=1, max_length=MAX_PARTS)
    first_year: Year = 0
    """The year of recruits at which the parts' yearly values start. Their last values hold."""

    def model_post_init(self, _context: object) -> None:
        count = max(len(part.chances) for part in self.parts)
        years = range(self.first_year, self.first_year + count)
        chances = np.array([self.in_years(part.chances, years) for part in self.parts])
        edges = {edge for part in self.parts for edge in (part.above, part.up_to) if edge}
        for level in (*edges, math.inf):
            acting = [(p.above or 0) < level <= (p.up_to or math.inf) for p in self.parts]
            if not chances[acting].any(axis=0).all():
                raise InputError(
                    tr("some part must have a chance in every year, at any spawning biomass")
                )

    def in_years(self, values: Sequence[float], years: range) -> Floats:
        places = np.clip(np.array(years) - self.first_year, 0, len(values) - 1)
        found: Floats = np.array(values, dtype=np.float64)[places]
        return found

    def resolve(self, inputs: CurveInputs) -> StockRecruit:
        scale, parts = inputs.scale, self.parts
        ingredients = [
            Ingredient(
                part.mean_curve(inputs),
                scale * part.above if part.above else -math.inf,
                scale * part.up_to if part.up_to else math.inf,
            )
            for part in parts
        ]
        chances = [part.chances[-1] for part in parts]
        return Blend(ingredients, chances, [part.multipliers[-1] for part in parts])


Curve = Annotated[_OneCurve | DrawnCurves | Mixture, Field(discriminator="form")]


FreeForm = Literal["segmented", "hockey-stick", "beverton-holt", "ricker-alpha-beta"]
"""The forms that are fitted to spawners and recruits alone."""
CurveForm = Literal["beverton-holt-bounded", FreeForm]
"""The forms that can be fitted to a history."""
CURVE_FORMS: tuple[CurveForm, ...] = get_args(CurveForm)
FEWEST_PAIRS = 3
"""The years of spawners and recruits that a fit needs."""


def curve_word(form: str) -> str:
    """Name a fitted form as it is written before the word "curve"."""
    words = {
        "beverton-holt-bounded": tr("bounded Beverton-Holt"),
        "segmented": tr("segmented"),
        "hockey-stick": tr("hockey-stick"),
        "beverton-holt": tr("Beverton-Holt"),
        "ricker-alpha-beta": tr("Ricker"),
    }
    return words.get(form, form)
