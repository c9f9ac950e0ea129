"""The data that have come in since a study was made."""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Self

import numpy as np

from simcore.advice import discards
from simcore.advice.measured_lengths import with_mean_lengths
from simcore.arrays import Floats
from simcore.errors import InputError, unknown_name
from simcore.language import tr
from simcore.procedures.evidence import MEAN_LENGTH
from simcore.procedures.family import Needs
from simcore.procedures.rules.category_3 import CATEGORY_3
from simcore.study import quantities
from simcore.study.lengths import class_length
from simcore.study.management import Procedure
from simcore.study.point_checks import points_used
from simcore.study.reference_points import DYNAMIC_B0
from simcore.study.study import Study
from simcore.study.table import Table

STATUS, RECRUITS = "status", "recruits"
CATCH_AT_SPR = re.compile(r"catch_at_(\d+(?:\.\d+)?)")
_YEARS_AHEAD = 200
_ALIKE = 0.7


def numbers_columns(study: Study) -> list[str]:
    """Name the columns that hold an assessment's numbers at age."""
    return [f"N_{age}" for age in study.base_model.numbers.columns]


def needs_unfished(study: Study, procedure: Procedure) -> bool:
    """Whether the procedure reads the dynamic unfished spawning biomass."""
    bases = (study.root_of(each).basis for each in points_used(study, procedure))
    return Needs.STATUS in procedure.family.needs or DYNAMIC_B0 in bases


def column_labels(study: Study) -> dict[str, str]:
    """Say in words what each column holds, but for the catches at an SPR."""
    model, count = study.base_model, tr(study.units.numbers)
    labels = {each.name: each.title for each in study.replace(tracks_mean_age=True).quantities}
    labels[STATUS] = tr("Status (share of unfished biomass)")
    labels[RECRUITS] = tr("Recruits to suppose ({})").format(count)
    labels |= {name: tr(label) for name, label in discards.LABELS.items()}
    kinds = {
        "": tr("Numbers at age {} ({})"),
        "F": tr("Females at age {} ({})"),
        "M": tr("Males at age {} ({})"),
    }
    for name, column in zip(numbers_columns(study), model.numbers.columns, strict=True):
        age = column.lstrip("FM")
        plus = "+" * (model.plus_group and int(age) == model.ages[-1])
        labels[name] = kinds[column.removesuffix(age)].format(age + plus, count)
    for sample in study.age_samples:
        for each in model.ages:
            labels[f"{sample.name}_{each}"] = tr("Share at age {} in {}").format(each, sample.name)
    return labels


def column_label(study: Study, column: str, labels: dict[str, str] | None = None) -> str:
    """`labels` saves making the `column_labels` again."""
    if match := CATCH_AT_SPR.fullmatch(column):
        return tr("Catch at an SPR of {:g}% ({})").format(float(match[1]), study.units.biomass)
    if (length := class_length(column)) is not None:
        return tr("Numbers at length {:g}").format(length)
    return (labels or column_labels(study)).get(column, column)


def useful_columns(study: Study, procedure: Procedure) -> list[str]:
    """Name the columns that the advice and its checks can use, the rule's own first."""
    needs, columns = procedure.family.needs, [index.name for index in study.indices]
    if Needs.STATUS in needs:
        levels = dict.fromkeys((procedure.parameters["spr"], 60, 80))
        columns = [STATUS, *(f"catch_at_{level:g}" for level in levels), *columns]
    elif procedure.estimates_by:
        unfished = [quantities.UNFISHED_BIOMASS] * needs_unfished(study, procedure)
        columns = [*numbers_columns(study), RECRUITS, *unfished, *columns]
    if needs & (Needs.CATCHES | Needs.LAST_CATCH) or procedure.estimates_by:
        columns += [quantities.CATCH, quantities.TAC]
    columns += [MEAN_LENGTH] * bool(study.lengths)
    if procedure.family in CATEGORY_3:
        columns += discards.LABELS
    columns += study.mean_ages
    if Needs.PROPORTIONS in needs:
        columns += [f"{procedure.age_sample}_{age}" for age in study.operating_models[0].ages]
    return columns


def _recognised(study: Study, table: Table) -> Table:
    """Match the columns to the study's names, in any letter case."""
    known = [
        *(index.name for index in study.indices),
        quantities.CATCH,
        quantities.TAC,
        STATUS,
        RECRUITS,
        quantities.UNFISHED_BIOMASS,
        *study.mean_ages,
        *[MEAN_LENGTH] * bool(study.lengths),
        *discards.LABELS,
    ]
    oldest = max(model.ages[-1] for model in study.operating_models)
    ages = [f"{sample.name}_{age}" for sample in study.age_samples for age in range(oldest + 1)]
    by_lower_case = {name.lower(): name for name in (*numbers_columns(study), *known[::-1], *ages)}
    names = [
        column.lower()
        if CATCH_AT_SPR.fullmatch(column.lower())
        else by_lower_case.get(column.lower())
        for column in table.columns
    ]
    if all(f"N_{column}" in numbers_columns(study) for column in table.columns):
        names = [f"N_{column}" for column in table.columns]
    if names.count(None) == 1 and len(study.indices) == 1 and study.indices[0].name not in names:
        # A lone index may have any name, unless it looks meant for another column.
        place = names.index(None)
        others = [*by_lower_case, MEAN_LENGTH]
        meant = get_close_matches(table.columns[place].lower(), others, 1, _ALIKE)
        if not meant or by_lower_case.get(meant[0]) == study.indices[0].name:
            names[place] = study.indices[0].name
    if None in names:
        error = unknown_name(tr("use for a column called"), table.columns[names.index(None)], known)
        raise InputError(f"{table.name}: {error}")
    return Table(table.name, table.years, names, table.values)


def _overlaid(old: Table | None, new: Table, columns: dict[str, str], gap: float) -> Table:
    """Lay the new table's `columns`, by their old names, over the old table."""
    years = sorted({*(old.years if old else ()), *new.years})
    names = list(dict.fromkeys([*(old.columns if old else ()), *columns]))
    values = np.full((len(years), len(names)), np.nan)
    for place, name in enumerate(names):
        if old and name in old.columns:
            values[:, place] = old.series(name, years)
        if name in columns:
            given = new.series(columns[name], years)
            values[:, place] = np.where(np.isnan(given), values[:, place], given)
    used = ~np.isnan(values).all(axis=1)
    return Table(
        new.name, np.array(years)[used], names, np.where(np.isnan(values), gap, values)[used]
    )


@dataclass(frozen=True)
class NewData:
    table: Table
    cautions: tuple[str, ...]
    steps: tuple[tuple[str, float | str], ...] = ()
    """What was worked out from length frequencies."""

    @classmethod
    def checked(cls, study: Study, table: Table) -> Self:
        table.require_within(gaps=True)
        first, last = study.past_years.start, study.projection[1] + _YEARS_AHEAD
        if table.years[0] < first or table.years[-1] > last:
            raise InputError(
                tr("{}: the years must be from {} to {}").format(table.name, first, last)
            )
        table, steps, cautions = with_mean_lengths(study, table)
        known = _recognised(study, table)
        renamed = [
            tr("the column '{}' was read as {}").format(given, name)
            for given, name in zip(table.columns, known.columns, strict=True)
            if name.lower() not in (given.lower(), f"n_{given.lower()}")
        ]
        if known.columns[0] == f"N_{table.columns[0]}":
            renamed.append(tr("the table of ages was read as the stock's numbers at age"))
        return cls(known, (*renamed, *cautions), steps)

    def laid_over(self, table: Table) -> Table:
        return _overlaid(table, self.table, {name: name for name in self.table.columns}, np.nan)

    def series(self, column: str, years: range) -> Floats:
        known = column in self.table.columns
        return self.table.series(column, years) if known else np.full(len(years), np.nan)

    def last_year_of(self, columns: list[str]) -> int | None:
        years = range(self.table.years[0], self.table.years[-1] + 1)
        given = [
            year for name in columns for year in np.array(years)[self.series(name, years) >= 0]
        ]
        return int(max(given)) if given else None

    def added_to(self, study: Study, last_year: int) -> Study:
        """Return the study with these data as part of its record, running to `last_year`."""
        if last_year > study.projection[1] + _YEARS_AHEAD + 1:
            raise InputError(
                tr("{} is over {} years past the study's end").format(last_year, _YEARS_AHEAD)
            )
        recorded = (*study.observations.columns, MEAN_LENGTH)
        observed = [name for name in self.table.columns if name in recorded]
        samples = []
        for sample in study.age_samples:
            prefix = f"{sample.name}_"
            ages = {
                name.removeprefix(prefix): name
                for name in self.table.columns
                if name.startswith(prefix)
            }
            ages = {age: name for age, name in ages.items() if age.isdecimal()}
            given = self.last_year_of(list(ages.values())) is not None
            samples.append(
                sample.replace(past=_overlaid(sample.past, self.table, ages, 0))
                if given
                else sample
            )
        observations = study.observations
        # A study with no history has an empty record, and two empty tables make no table.
        if self.last_year_of(observed) is not None:
            columns = {name: name for name in observed}
            observations = _overlaid(observations, self.table, columns, np.nan)
        projection = (study.projection[0], max(study.projection[1], last_year))
        return study.replace(
            observations=observations, age_samples=tuple(samples), projection=projection
        )
