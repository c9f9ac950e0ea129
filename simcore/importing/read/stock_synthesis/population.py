"""A Stock Synthesis population as the report gives it: by year, season, group and age."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats
from simcore.errors import InputError
from simcore.formats.series import LAST_YEAR, MAX_YEARS
from simcore.importing.read.stock_synthesis.report import Report, ReportLine, to_number
from simcore.language import tr
from simcore.study.model_checks import MAX_AGES

FEMALE = 1


class Group(NamedTuple):
    """The fish of one morph in one area."""

    area: int
    morph: int
    sex: int
    pattern: int
    settlement: int
    platoon: int


def settlement_of(row: ReportLine) -> int:
    return row.whole("settlement", row.whole("birthseas", 1))


def _group(row: ReportLine) -> Group:
    return Group(
        row.whole("area"),
        row.whole("morph"),
        row.whole("sex"),
        row.whole("bio_pattern"),
        settlement_of(row),
        row.whole("platoon", 1),
    )


@dataclass(frozen=True)
class ReportedStock:
    report: Report
    years: range
    durations: Floats
    """Of the seasons, in years."""
    groups: tuple[Group, ...]
    numbers: Floats
    """`(year, season, group, age)` at the start of each season; the ages run from 0."""
    virgin: Floats
    """`(season, group, age)`."""
    history: range
    """The years, without any of the forecast."""

    @property
    def seasons(self) -> range:
        return range(1, len(self.durations) + 1)

    @property
    def age_count(self) -> int:
        return int(self.numbers.shape[-1])

    def at_age(self, row: ReportLine, *, gaps: bool = False) -> Floats:
        """Return a row's values, with zeros for young ages that its table leaves out."""
        ages, values = row.section.bins, row.values(gaps=gaps)
        if len(ages) > self.age_count or ages[-1] != self.age_count - 1:
            raise row.fault(tr("the ages are not those of NUMBERS_AT_AGE"))
        absent = self.age_count - len(values)
        return np.concatenate([np.zeros(absent), values]) if absent else values

    def in_force(self, given: dict[int, Floats]) -> Floats:
        """Stack values by year; each holds until the next, as only changes may be reported."""
        years = sorted(given)
        places = np.maximum(np.searchsorted(years, self.years, side="right") - 1, 0)
        return np.array([given[year] for year in years])[places]

    def by_year(self, rows: Iterable[ReportLine], *, gaps: bool = False) -> Floats:
        """Return `(year, age)`."""
        return self.in_force(
            {row.whole("yr", self.years[0]): self.at_age(row, gaps=gaps) for row in rows}
        )

    def rows_of(self, title: str, factor: str, fleet: int) -> list[ReportLine]:
        """Return a fleet's rows in a table of selectivity."""
        section = self.report.find(title, "factor")
        found = section.in_years(self.years, factor) if section else ()
        return [row for row in found if row.whole("fleet") == fleet]

    def fleet_values(self, factor: str, fleet: int) -> Floats | None:
        """Return a factor of AGE_SELEX in the shape of the numbers, if the report has it all."""
        given = self.by_morph(self.rows_of("AGE_SELEX", factor, fleet))
        if not all((s, group.morph) in given for s in self.seasons for group in self.groups):
            return None
        values = [[given[s, group.morph] for group in self.groups] for s in self.seasons]
        return np.moveaxis(np.array(values), 2, 0)

    def place(self, row: ReportLine) -> tuple[int, int, int]:
        """Return where a row of one area and morph belongs in the numbers."""
        season, group = row.whole("seas"), self._places.get((row.whole("area"), row.whole("morph")))
        if group is None or season not in self.seasons:
            raise row.fault(tr("NUMBERS_AT_AGE has no such area, morph or season"))
        return row.whole("yr") - self.years[0], season - 1, group

    @cached_property
    def _places(self) -> dict[tuple[int, int], int]:
        return {(group.area, group.morph): at for at, group in enumerate(self.groups)}

    def laid_out(self, rows: Iterable[ReportLine]) -> Floats:
        """Add up rows of fish at age, in the shape of the numbers."""
        total = np.zeros_like(self.numbers)
        for row in rows:
            total[self.place(row)] += self.at_age(row)
        return total

    def by_morph(self, rows: Iterable[ReportLine]) -> dict[tuple[int, int], Floats]:
        """Return `(year, age)` for each season and morph that has rows."""
        found = defaultdict(list)
        for row in rows:
            found[row.whole("seas"), row.whole("morph")].append(row)
        wanted = {(season, group.morph) for season in self.seasons for group in self.groups}
        return {key: self.by_year(each) for key, each in found.items() if key in wanted}

    def has_biology(self, label: str) -> bool:
        section = self.report.find("Biology_at_age", "wt_beg")
        return section is not None and label in section.labels

    @cached_property
    def _biology(self) -> dict[tuple[int, int], list[ReportLine]]:
        found = defaultdict(list)
        for row in self.report.require("Biology_at_age", "wt_beg").rows:
            found[row.whole("seas"), row.whole("morph")].append(row)
        return found

    def last_year_biology(self, label: str, season: int, morph: int) -> Floats:
        section = self.report.require("Biology_at_age", "wt_beg")
        rows = self._biology.get((season, morph), [])
        if len(rows) != self.age_count:
            raise InputError(
                tr("{} lacks ages of morph {} in season {}").format(section.title, morph, season)
            )
        return np.array([row.amount(label) for row in rows])


def read_population(report: Report, forecast: range = range(0)) -> ReportedStock:
    """The years of `forecast` are read too, as far as the report has them."""
    section = report.require("NUMBERS_AT_AGE", "era")
    if not 2 <= len(section.bins) <= MAX_AGES:
        raise InputError(
            tr("{} must have 2 to {} ages, not {}").format(
                section.title, MAX_AGES, len(section.bins)
            )
        )
    if section.bins != tuple(range(len(section.bins))):
        raise InputError(tr("the ages of {} must run from 0 in steps of 1").format(section.title))
    starts = [row for row in section.rows if row.text("beg/mid", "B") == "B"]
    past = {
        (row.whole("yr"), row.whole("seas"), _group(row)): row
        for row in starts
        if row.text("era") == "TIME" or row.whole("yr") in forecast
    }
    virgin = {(row.whole("seas"), _group(row)): row for row in starts if row.text("era") == "VIRG"}
    if not past:
        raise InputError(tr("{} has no rows for the years of the assessment").format(section.title))
    years = range(min(key[0] for key in past), max(key[0] for key in past) + 1)
    if len(years) > MAX_YEARS or not 0 < years[-1] <= LAST_YEAR:
        raise InputError(
            tr("{} runs from {} to {}, but there can be {:,} years, up to {}").format(
                section.title, years[0], years[-1], MAX_YEARS, LAST_YEAR
            )
        )
    years = range(max(years[0], 1), years.stop)
    durations = _durations(report, max(key[1] for key in past))
    seasons = range(1, len(durations) + 1)
    groups = tuple(sorted({key[2] for key in past}))
    if {group.sex for group in groups} not in ({1}, {1, 2}):
        raise InputError(tr("the sexes of {} must be 1, or 1 and 2").format(section.title))

    def values(row: ReportLine | None, when: object, season: int, group: Group) -> Floats:
        if row is None:
            raise InputError(
                tr("{} has no row for {}, season {}, area {}, morph {}").format(
                    section.title, when, season, group.area, group.morph
                )
            )
        return row.values()

    numbers = [
        [[values(past.get((y, s, g)), y, s, g) for g in groups] for s in seasons] for y in years
    ]
    unfished = [[values(virgin.get((s, g)), "VIRG", s, g) for g in groups] for s in seasons]
    history = range(years[0], forecast.start or years.stop)
    return ReportedStock(
        report, years, durations, groups, np.array(numbers), np.array(unfished), history
    )


def _durations(report: Report, seasons: int) -> Floats:
    stated = report.setting("Season_Durations") or ["1"]
    durations = np.array([to_number(token) for token in stated])
    if len(durations) != seasons or not (durations > 0).all():
        raise InputError(
            tr("DEFINITIONS must give Season_Durations for {} seasons").format(seasons)
        )
    if abs(durations.sum() - 1) > 0.01:
        raise InputError(
            tr(
                "the model treats seasons as years (each step lasts {:g} of a year), which "
                "cannot be made into an annual model; give tables of its yearly catch and "
                "indices instead, or of its numbers and F by year and age"
            ).format(durations.sum())
        )
    return durations


def has_empirical_weights(report: Report) -> bool:
    return report.setting(r"Empirical_wt_at_age\S*+")[:1] == ["1"]
