"""What managers know and have agreed, and the procedures they might adopt."""

import re
from collections.abc import Mapping
from typing import Literal, Self

from pydantic import Field

from simcore.errors import InputError, unknown_name
from simcore.language import tr
from simcore.procedures.estimators import ESTIMATORS, PERFECT, SHORTCUT, EstimatorName
from simcore.procedures.family import Needs, RuleFamily
from simcore.procedures.implementation.schedule import data_lag
from simcore.procedures.rules import FAMILIES
from simcore.procedures.rules.formula import FORMULA, formula_family
from simcore.procedures.rules.given import GIVEN
from simcore.study.base import Name, NonNegative, Span, Spec
from simcore.study.conditions import Comparison
from simcore.study.harvests import Harvest
from simcore.study.performance import SummaryName
from simcore.study.selection import Selection
from simcore.study.table import TableField

ESTIMATOR = "estimator"


class Index(Spec):
    """An abundance index. Its past values are the column of the same name in the observations."""

    name: Name
    label: str
    unit: str = ""


class SampledAges(Spec):
    """Proportions at age in a catch."""

    name: Name
    past: TableField | None = None
    """By year, with a column for each age."""


class Indicator(Spec):
    """The geometric mean of an index's latest `years`, over its geometric mean in `reference`."""

    name: Name
    label: str
    index: str
    years: int = Field(ge=1, le=50)
    reference: Span


class AgreedLimits(Spec):
    """Limits that every procedure is judged against, whether or not it carries them itself."""

    indicator: str | None = None
    parameters: Mapping[str, float]


class Management(Spec):
    fixed_tacs: tuple[NonNegative, ...] = ()
    """TACs of the first projected years, settled before any procedure acts."""
    last_tac: NonNegative | None = None
    """What the first TAC is compared with, in a study with no history."""
    change_from_zero: NonNegative = 100.0
    """The percent change that a rise from zero counts as."""
    agreed_limits: AgreedLimits | None = None


class TuningRecord(Spec):
    """What a parameter was last tuned to, and on which futures."""

    parameter: str
    value: float
    statistic: str
    summary: SummaryName | Literal["p12.5", "p87.5"]
    comparison: Comparison | None = None
    """With one, the value gave the highest catch that clearly met the target in this way."""
    target: float
    selection: Selection
    replicates: int
    seed: int
    basis: str
    """A hash of the settings that it rested on."""


ADVICE_RULE = "advice-rule"
_STARTER_NAME = re.compile(r"Target|Slope|Status quo|(No|Recent|Example) catch|Catch of \d+(–\d+)?")


def is_starter_name(name: str) -> bool:
    return _STARTER_NAME.fullmatch(name) is not None


def shown_name(name: str) -> str:
    """Put the name that an import gave to a procedure in the user's words. Any other stays."""
    if copy := re.fullmatch(rf"{ADVICE_RULE}( \(\d+\))?", name):
        return tr("Advice rule") + (copy[1] or "")
    return tr(name) if is_starter_name(name) else name


class Procedure(Spec):
    name: Name
    description: str = ""
    rule: str
    estimator: EstimatorName | None = None
    """How the stock is estimated. A rule that needs an estimate has the shortcut by default."""
    indicator: str | None = None
    indices: tuple[str, ...] = ()
    """The indices that the rule reads; otherwise all of the study's."""
    age_sample: str | None = None
    formula: str | None = None
    sliders: Mapping[str, tuple[float, float]] = {}
    """The parameters of the formula, and their ranges."""
    harvests: tuple[Harvest, ...] = ()
    """What the rule "given" takes, in order of year."""
    colour: int = Field(default=0, ge=0)
    """A place in the window's palette."""
    parameters: Mapping[str, float]
    """The rule's parameters, its limits and its fixed index values."""
    references: Mapping[str, str] = {}
    """The parameters that are multiples of a reference point, and the point of each."""
    copied_from: str | None = None
    original: Mapping[str, float] | None = None
    """The parameters before they were edited; None while they are unedited."""
    original_choices: Mapping[str, str] | None = None
    """Likewise for the `choices`."""
    tuned: TuningRecord | None = None

    def model_post_init(self, _context: object) -> None:
        if (self.rule == GIVEN.name and self.rule not in FAMILIES) != bool(self.harvests):
            raise InputError(tr("harvests go with the rule 'given', and with no other"))
        if (years := [each.year for each in self.harvests]) != sorted(set(years)):
            raise InputError(tr("the years of the harvests must rise"))
        if self.rule not in (*FAMILIES, FORMULA, GIVEN.name):
            raise unknown_name(tr("rule"), self.rule, (*FAMILIES, FORMULA))
        if (self.rule == FORMULA) != (self.formula is not None):
            raise InputError(
                tr("a formula goes with the rule '{}', and with no other").format(FORMULA)
            )

    @property
    def family(self) -> RuleFamily:
        if self.harvests:
            return GIVEN
        if self.formula is None:
            return FAMILIES[self.rule]
        return formula_family(self.formula, tuple(self.sliders.items()), self.indicator is not None)

    @property
    def edited(self) -> bool:
        return self.original is not None or self.original_choices is not None

    @property
    def estimates_by(self) -> EstimatorName | None:
        return self.estimator or (SHORTCUT if Needs.ESTIMATE in self.family.needs else None)

    @property
    def has_assessment(self) -> bool:
        """Whether its estimator can be late or wrong."""
        return self.estimates_by not in (None, PERFECT)

    @property
    def intermediate_years(self) -> int:
        """How long before the TAC's year the assessed year is; that follows the latest data."""
        return data_lag(self.parameters) - 1 if self.has_assessment else 0

    @property
    def fits_at_once(self) -> int:
        """Zero, unless its estimator fits a model to the data at each decision."""
        return ESTIMATORS[self.estimator].fits_at_once if self.estimator else 0

    @property
    def choices(self) -> dict[str, str]:
        """The settings that are words: the estimator, and each tied parameter's reference point."""
        return {**({ESTIMATOR: self.estimates_by} if self.estimates_by else {}), **self.references}

    @property
    def general_values(self) -> dict[str, float]:
        """The parameters that are not the rule's own, whose names a user's rule may also have."""
        own = {each.name for each in self.family.parameters}
        return {name: value for name, value in self.parameters.items() if name not in own}

    @property
    def title(self) -> str:
        name = shown_name(self.name)
        return tr("{} (edited)").format(name) if self.edited else name

    @property
    def about(self) -> str:
        """The description, which was written for the values before any edit."""
        if self.edited and self.description:
            return tr("Before editing: {}").format(tr(self.description))
        return tr(self.description)

    def with_values(self, changes: Mapping[str, float | None]) -> Self:
        """Return an edited copy; None switches an optional parameter off."""
        merged = {**self.parameters, **changes}
        values = {name: float(value) for name, value in merged.items() if value is not None}
        original = self.parameters if self.original is None else self.original
        return self.replace(parameters=values, original=None if values == original else original)

    def with_choices(self, changes: Mapping[str, str | None]) -> Self:
        """Return an edited copy; None removes a choice."""
        chosen = {key: word for key, word in {**self.choices, **changes}.items() if word}
        original = self.choices if self.original_choices is None else self.original_choices
        return self.replace(
            estimator=chosen.get(ESTIMATOR),
            references={key: word for key, word in chosen.items() if key != ESTIMATOR},
            original_choices=None if chosen == original else original,
        )

    def reset(self) -> Self:
        before = (
            self if self.original is None else self.replace(parameters=self.original, original=None)
        )
        if self.tuned and before.parameters.get(self.tuned.parameter) != self.tuned.value:
            before = before.replace(tuned=None)
        if self.original_choices is None:
            return before
        return before.with_choices(dict.fromkeys(self.choices) | dict(self.original_choices))
