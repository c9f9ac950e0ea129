"""One account of how the stock, the fishery and the surveys behave."""

import math
from collections.abc import Iterable, Mapping
from typing import Literal

import numpy as np
from pydantic import Field

from simcore.arrays import Floats
from simcore.errors import InputError
from simcore.study.base import Name, NonNegative, Positive, Span, Spec, Year, span_range, span_text
from simcore.study.recruitment import LogSigma, Recruitment
from simcore.study.table import Table, TableField

MAX_AGES = 200
MAX_NATURAL_MORTALITY = 20.0


class AgeSchedule(Spec):
    """A value for each age: always the same (`at_age`), or by year (`table`).

    A table's row holds until the next one. With `resample`, each projected year instead takes
    the row of a year drawn at random from that span.
    """

    at_age: tuple[NonNegative, ...] | None = None
    table: TableField | None = None
    resample: Span | None = None

    def model_post_init(self, _context: object) -> None:
        if (self.at_age is None) == (self.table is None):
            raise InputError("give either at_age or table")
        if self.resample is None:
            return
        if self.table is None:
            raise InputError("resample needs a table")
        if absent := set(span_range(self.resample)) - set(self.table.years):
            raise InputError(f"{self.table.name} has no row for {min(absent)} to resample")

    def in_years(self, years: Iterable[int]) -> Floats:
        """Return the `(age, year)` values in force in `years`."""
        if self.table is not None:
            return np.ascontiguousarray(self.table.values[self.table.rows_in_force(years)].T)
        return np.repeat(np.array(self.at_age)[:, None], len(list(years)), axis=1)


class SurveyRegime(Spec):
    probability: float = Field(default=1.0, gt=0, le=1)
    catchability: Positive
    sigma: LogSigma


class Survey(Spec):
    """index = catchability × biomass ^ power × exp(error), under a regime drawn each year."""

    timing: float = Field(ge=0, le=1)
    selectivity: AgeSchedule
    power: float = Field(default=1.0, gt=0, le=5)
    regimes: tuple[SurveyRegime, ...] = Field(min_length=1)
    missing_years: tuple[Year, ...] = ()
    """Projected years whose result never reaches the managers."""

    def model_post_init(self, _context: object) -> None:
        total = sum(regime.probability for regime in self.regimes)
        if not math.isclose(total, 1, abs_tol=1e-6):
            raise InputError(f"the regimes' probabilities add up to {total:g}, not 1")


class StartError(Spec):
    """Lognormal error, with median 1, on the starting numbers at `ages`."""

    ages: Span
    sigma: LogSigma


class Provenance(Spec):
    """Where one input of a model came from."""

    input: str
    status: Literal["published", "assumed", "calibrated", "derived"]
    detail: str = ""


class OperatingModel(Spec):
    name: Name
    label: str = ""
    description: str = ""
    numbers: TableField
    """Begin-year numbers in the past years and the first projected one, a column for each age."""
    harvest: TableField
    """The share of each age's mid-year numbers that was caught in each past year."""
    plus_group: bool = False
    max_harvest: float = Field(default=0.95, gt=0, le=1)
    natural_mortality: AgeSchedule
    maturity: AgeSchedule
    stock_weight: AgeSchedule
    catch_weight: AgeSchedule
    selectivity: AgeSchedule
    """Each year's values are divided by their largest, so past harvests can serve."""
    start_error: StartError | None = None
    recruitment: Recruitment
    surveys: Mapping[str, Survey] = {}
    provenance: tuple[Provenance, ...] = ()

    @property
    def ages(self) -> range:
        first = int(self.numbers.columns[0])
        return range(first, first + len(self.numbers.columns))

    @property
    def past_years(self) -> range:
        return range(self.numbers.years[0], self.numbers.years[-1])

    def in_ages(self, span: Span) -> Floats:
        """Return an `(age, 1)` column that is 1 at the ages of `span` and 0 elsewhere."""
        return np.array([[float(span[0] <= age <= span[1])] for age in self.ages])

    def model_post_init(self, _context: object) -> None:
        self._check_history()
        self._check_schedule("natural_mortality", self.natural_mortality, MAX_NATURAL_MORTALITY)
        self._check_schedule("maturity", self.maturity, 1)
        self._check_schedule("stock_weight", self.stock_weight, 1e6)
        self._check_schedule("catch_weight", self.catch_weight, 1e6)
        for name, survey in self.surveys.items():
            self._check_schedule(f"surveys > {name} > selectivity", survey.selectivity, 1e6)
        self._check_selectivity()
        self._check_recruitment()
        if self.start_error and not set(self.start_error.ages) <= set(self.ages):
            raise InputError(f"start_error: the ages run from {self.ages[0]} to {self.ages[-1]}")

    def _check_history(self) -> None:
        numbers = self.numbers
        if not numbers.columns[0].isdecimal() or not 2 <= len(numbers.columns) <= MAX_AGES:
            raise InputError(f"{numbers.name}: the columns must be from 2 to {MAX_AGES} ages")
        self._check_table(numbers, 1e18)
        self._check_table(self.harvest, 1)
        if numbers.years[:-1] != tuple(self.past_years):
            absent = min(set(self.past_years) - set(numbers.years))
            raise InputError(f"{numbers.name} has no row for {absent}")
        if len(self.past_years) < max(self.ages[0], 1):
            raise InputError(
                f"{numbers.name} needs {max(self.ages[0], 1)} past years, so that the first "
                "recruits have parents"
            )
        if self.harvest.years != tuple(self.past_years):
            raise InputError(
                f"{self.harvest.name} needs a row for each year from {self.past_years[0]} to "
                f"{self.past_years[-1]}, and no other"
            )

    def _check_table(self, table: Table, highest: float) -> None:
        if table.columns != tuple(map(str, self.ages)):
            raise InputError(
                f"{table.name}: the columns must be the ages {self.ages[0]} to {self.ages[-1]}, "
                f"not {', '.join(table.columns)}"
            )
        table.require_within(highest)

    def _check_schedule(
        self, setting: str, schedule: AgeSchedule, highest: float, first_year: int | None = None
    ) -> None:
        if schedule.table is not None:
            self._check_table(schedule.table, highest)
            needed = self.past_years[0] if first_year is None else first_year
            if schedule.table.years[0] > needed:
                raise InputError(f"{setting}: {schedule.table.name} must start by {needed}")
        elif schedule.at_age is not None:
            if len(schedule.at_age) != len(self.ages):
                raise InputError(
                    f"{setting}: {len(schedule.at_age)} values are given for {len(self.ages)} ages"
                )
            if max(schedule.at_age) > highest:
                raise InputError(f"{setting}: {max(schedule.at_age):g} is more than {highest:g}")

    def _check_selectivity(self) -> None:
        schedule, start = self.selectivity, self.past_years.stop
        self._check_schedule("selectivity", schedule, 1e6, first_year=start)
        later = [year for year in schedule.table.years if year > start] if schedule.table else []
        used = span_range(schedule.resample) if schedule.resample else [start, *later]
        for year, largest in zip(used, schedule.in_years(used).max(axis=0), strict=True):
            if largest == 0:
                raise InputError(f"selectivity: no age is selected in {year}")

    def _check_recruitment(self) -> None:
        poor = self.recruitment.poor
        if poor and not set(poor.lowest_of) <= set(self.past_years):
            raise InputError(
                f"poor recruitment looks back to {span_text(poor.lowest_of)}, but the history of "
                f"{self.name} runs from {self.past_years[0]} to {self.past_years[-1]}"
            )
        if self.ages[0] == 0:
            maturity = self.maturity
            years = maturity.table.years if maturity.table else [0]
            if maturity.in_years(years)[0].any():
                raise InputError("maturity: fish of age 0 cannot be their own parents")
