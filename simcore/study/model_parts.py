"""The settings of an operating model, and what can be read straight from them."""

from collections.abc import Mapping
from typing import Any, Literal

import numpy as np
from pydantic import Field, model_validator

from simcore.arrays import Floats
from simcore.dynamics.ageing import Structure
from simcore.study.base import Name, NonNegative, Positive, Span, Spec
from simcore.study.curves import DrawnCurves
from simcore.study.draw_list import DrawList
from simcore.study.fleets import MAX_FLEETS, Fleet, Implementation
from simcore.study.history_fit import HistoryFit
from simcore.study.idle import Place
from simcore.study.observation import AgeSample, Survey
from simcore.study.provenance import Provenance
from simcore.study.recruitment import Recruitment
from simcore.study.schedules import AgeSchedule, LogSigma
from simcore.study.survival import SurvivalError
from simcore.study.table import DrawTable, DrawTableField, Table, TableField
from simcore.study.uncertainty import Uncertainty

SURVIVAL = "survival error"


class StartError(Spec):
    """Lognormal error, with median 1, on the starting numbers at `ages`."""

    ages: Span
    sigma: LogSigma
    at_least: NonNegative = 0.0
    """An error that leaves fewer fish of an age than this is drawn again."""


class Spawning(Spec):
    """The shares of a year's fishing and natural mortality that come before spawning."""

    after_fishing: AgeSchedule
    after_natural_mortality: AgeSchedule


class Draws(Spec):
    """Bootstrap or MCMC histories, shaped like the model's own. Replicates take them in turn.

    A table may hold only the latest years. The earlier ones are then the model's own.
    """

    numbers: DrawTableField
    harvest: DrawTableField
    own_selectivity: bool = False
    """In the years that the fleet's selectivity resamples, each replicate has its own F at age."""


def _filled(own: Table, drawn: DrawTable) -> Floats:
    values, early = drawn.values, own.values[: len(own.years) - len(drawn.years)]
    if not len(early):
        return values
    return np.concatenate([np.broadcast_to(early, (len(values), *early.shape)), values], axis=1)


class ModelParts(Spec):
    """What the checks read. Only its subclass `OperatingModel`, which runs them, is ever built."""

    name: Name
    label: str = ""
    description: str = ""
    base: str | None = None
    """The model that this one is a variant of, and whose corrections it follows."""
    tests: Mapping[str, float] = {}
    """A variant's named tests, with their amounts. The settings below already include them."""
    numbers: TableField
    """Begin-year numbers in the past years and the first projected one. Its columns are the ages,
    or for two sexes F0, F1, ... and then M0, M1, ..."""
    harvest: TableField
    """The share of each age that fishing removed, 1 - exp(-F), in each past year."""
    has_history: bool = True
    """If not, the one past year of those tables only starts the projection, and is never shown."""
    plus_group: bool = False
    catch_equation: Literal["pope", "baranov"] = "pope"
    max_harvest: float = Field(default=0.95, gt=0, le=1)
    flatten_at_cap: bool = True
    natural_mortality: AgeSchedule
    maturity: AgeSchedule
    stock_weight: AgeSchedule
    catch_weight: AgeSchedule | None = None
    """Otherwise the stock weight."""
    fecundity: AgeSchedule | None = None
    """What a mature fish adds to the spawning output, such as its eggs; otherwise its weight."""
    weight_factor: AgeSchedule | None = None
    """Multiplies the weights and the fecundity of the projected years. It is 1 in the past."""
    female_share: float = Field(default=0.5, gt=0, lt=1)
    """Of the recruits, in a model with two sexes."""
    landed: AgeSchedule | None = None
    """The share of the catch's weight that is landed, at each age; the rest is discarded."""
    spawning: Spawning | None = None
    """Otherwise at the start of the year."""
    fleets: tuple[Fleet, ...] = Field(min_length=1, max_length=MAX_FLEETS)
    implementation: Implementation = Implementation()
    start_errors: tuple[StartError, ...] = ()
    survival_error: SurvivalError | None = None
    start_factor: Positive = 1.0
    """Multiplies the fish that survive into the first projected year."""
    assessment_bias: Positive = 1.0
    """Multiplies what any estimator but the perfect one finds, on top of a procedure's own bias."""
    recruitment: Recruitment
    surveys: Mapping[str, Survey] = {}
    age_samples: Mapping[str, AgeSample] = {}
    uncertainty: Uncertainty | None = None
    draws: Draws | None = None
    fit: HistoryFit | None = None
    observations: TableField | None = None
    """What managers have recorded, where that is not the study's observations in this model.

    A column `TAC` likewise replaces the fixed TACs.
    """
    reference_points: Mapping[str, Positive] = {}
    """Its own values of the study's typed points. Statistics use these, and rules the agreed."""
    futures: str = ""
    """Models with the same word here meet the same random draws. It starts as the model's name,
    and stays through a rename or a copy."""
    provenance: tuple[Provenance, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _own_futures(cls, fields: Any) -> Any:
        if isinstance(fields, dict) and not fields.get("futures") and "name" in fields:
            return fields | {"futures": fields["name"]}
        return fields

    def schedules(self) -> list[tuple[Place, AgeSchedule]]:
        """Return every schedule by age that is set, with its place."""
        parts: list[tuple[Place, object]] = [((name,), value) for name, value in self]
        parts += [(("spawning", name), value) for name, value in self.spawning or ()]
        for at, fleet in enumerate(self.fleets):
            parts += [(("fleets", at, name), value) for name, value in fleet]
        for index, survey in self.surveys.items():
            parts += [(("surveys", index, name), value) for name, value in survey]
        return [(place, value) for place, value in parts if isinstance(value, AgeSchedule)]

    @property
    def structure(self) -> Structure:
        columns = self.numbers.columns
        sexes = 2 if columns[0].startswith("F") else 1
        first = int(columns[0].removeprefix("F"))
        return Structure(
            range(first, first + len(columns) // sexes), sexes, self.plus_group, self.female_share
        )

    @property
    def ages(self) -> range:
        return self.structure.ages

    @property
    def past_years(self) -> range:
        return range(self.numbers.years[0], self.numbers.years[-1])

    @property
    def has_many_histories(self) -> bool:
        """Drawn curves count, since each has its own unfished past and reference points."""
        drawn = isinstance(self.recruitment.curve, DrawnCurves)
        return drawn or bool(self.uncertainty or self.draws or self.multiplier_tables)

    @property
    def multiplier_tables(self) -> dict[str, DrawList]:
        """The tables of multipliers by replicate, by the name of what they act on."""
        parts = {SURVIVAL: self.survival_error} | {
            f"index {name}": each for name, each in self.surveys.items()
        }
        return {name: each.draws for name, each in parts.items() if each and each.draws}

    def drawn_histories(self) -> tuple[Floats, Floats]:
        """Return the `(draw, year, age)` numbers and harvests of the draws, in all the years."""
        assert self.draws is not None
        return (
            _filled(self.numbers, self.draws.numbers),
            _filled(self.harvest, self.draws.harvest),
        )

    def in_ages(self, span: Span | None) -> Floats:
        """Return an `(age, 1)` column that is 1 at the ages of `span`, in each sex, and else 0."""
        ages, sexes = self.ages, self.structure.sexes
        return np.array(
            [[float(span is None or span[0] <= age <= span[1])] for age in ages] * sexes
        )

    def for_each_sex(self, values: Floats) -> Floats:
        """Repeat `(age, ...)` values that are given once for both sexes."""
        return values if len(values) == len(self.numbers.columns) else np.concatenate([values] * 2)
