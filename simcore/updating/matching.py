"""Checking that new files are of the study's stock, and matching their indices to its own."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from simcore.errors import InputError
from simcore.importing.check.disagreement import Gap
from simcore.importing.comparing import SeriesPair
from simcore.importing.condition.models import Conditioned
from simcore.importing.condition.surveys import Monitored
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import StockData
from simcore.language import tr
from simcore.study import quantities
from simcore.study.base import span_text
from simcore.study.operating_model import OperatingModel
from simcore.study.recorded import index_label
from simcore.study.study import Study
from simcore.study.table import Table

ASSUMED_INDEX = "I_assumed"
_ANOTHER_UNIT = 30
"""No revision changes the past by such a factor."""
_ANOTHER_STOCK = 1.25
"""Past catches are seldom revised by more, year after year."""
_NOTABLE = 0.05


def typical_ratio(comparison: SeriesPair) -> float:
    return float(np.median(comparison.ratios)) if len(comparison.years) else 1.0


def compared(old: Table, new: Table, column: str) -> SeriesPair:
    years = old.years
    return SeriesPair.of(years, new.series(column, years), old.series(column, years))


def _ages(model: OperatingModel) -> str:
    ages = span_text((model.ages[0], model.ages[-1])) + "+" * model.plus_group
    return tr("{}, by sex").format(ages) if model.structure.sexes == 2 else ages


def _recruits(model: OperatingModel, years: range) -> Table:
    column = model.numbers.series(model.numbers.columns[0], years)
    return Table("recruits", years, [quantities.RECRUITMENT], column[:, None])


def check_unit_names(
    study: Study, old: OperatingModel, data: StockData, settings: ImportSettings
) -> None:
    """A reader's default unit says nothing, so then only the numbers can tell."""
    unit = settings.biomass_unit.strip() or data.biomass_unit
    if unit not in (study.units.biomass, StockData.biomass_unit, settings.biomass_unit.strip()):
        text = tr("the study's biomass is in {}, and theirs is in {}")
        raise InputError(text.format(study.units.biomass, unit))
    if data.spawning_unit != study.units.spawning and not (
        old.fecundity and not data.spawning_unit
    ):
        units = (each or study.units.biomass for each in (study.units.spawning, data.spawning_unit))
        text = tr("the study counts its spawners in {}, and these files in {}")
        raise InputError(text.format(*units))


def _check_units(study: Study, old: OperatingModel, new: Conditioned) -> None:
    before, after = (_recruits(each, old.past_years) for each in (old, new.model))
    for what, comparison in (
        (tr("catches"), compared(study.observations, new.observations, quantities.CATCH)),
        (tr("recruits"), compared(before, after, quantities.RECRUITMENT)),
    ):
        if abs(math.log(ratio := typical_ratio(comparison))) > math.log(_ANOTHER_UNIT):
            raise InputError(
                tr(
                    "their {} are about {:.3g} times the study's in the same years, so they are "
                    "in another unit, or of another stock"
                ).format(what, ratio)
            )


def check_same_stock(study: Study, old: OperatingModel, new: Conditioned) -> None:
    before, after = old.past_years, new.model.past_years
    if after[-1] < before[-1]:
        text = tr("their history ends in {}, and the study's already reaches {}")
        raise InputError(text.format(after[-1], before[-1]))
    if after[0] > before[-1]:
        text = tr("their history starts in {}, after the study's ends; give the whole series")
        raise InputError(text.format(after[0]))
    if _ages(old) != _ages(new.model):
        raise InputError(
            tr(
                "they have the ages {}, and the study has {}. For another stock, or other ages, "
                "make a new study"
            ).format(_ages(new.model), _ages(old))
        )
    _check_units(study, old, new)


def revisions(study: Study, observations: Table) -> Iterator[Gap]:
    """Set the catches and indices against those that the study has for the same years."""
    believed = tr("the new files")
    catches = compared(study.observations, observations, quantities.CATCH)
    if text := catches.text(tr("The new catch"), tr("the study's"), _NOTABLE):
        gross = catches.is_gross(as_a_rule=_ANOTHER_STOCK)
        doubt = tr("Is this the same stock?")
        yield Gap(f"{text} {doubt}" if gross else text, gross, believed)
    for index in study.indices:
        series = compared(study.observations, observations, index.name)
        label = index_label(index)
        if abs((ratio := typical_ratio(series)) - 1) > _NOTABLE:
            text = tr(
                "{} is about {:.3g} times what it was in the same years. Indicators allow for "
                "that; a typed catchability, or a rule on the index's own values, does not."
            )
            yield Gap(text.format(label, ratio), series.is_gross(), believed)
        elif text := series.text(tr("The new {}").format(label), tr("the study's"), _NOTABLE):
            yield Gap(text)


def with_old_indices(study: Study, new: Conditioned, notes: list[str]) -> Conditioned:
    """Give the indices the study's names. One that it lacks is left out, or rules would change."""
    spare, matched = list(new.indices), dict[str, Monitored]()
    for key in ("label", "name"):
        for index in study.indices:
            same = [each for each in spare if getattr(each.index, key) == getattr(index, key)]
            if same and index.name not in matched:
                matched[index.name] = replace(same[0], index=index)
                spare = [each for each in spare if each is not same[0]]
    lone = len(study.indices) == len(spare) == 1 and not matched
    if lone and ASSUMED_INDEX not in (study.indices[0].name, spare[0].index.name):
        index, found = study.indices[0], spare.pop()
        matched[index.name] = replace(found, index=index)
        notes.append(
            tr("The files' {} was taken to be {}.").format(found.index.label, index_label(index))
        )
    if left := [each.index.label for each in spare if each.index.name != ASSUMED_INDEX]:
        text = tr("Not projected, so that the rules read what they did: {}.")
        notes.append(text.format(", ".join(left)))
    if lacking := [index_label(each) for each in study.indices if each.name not in matched]:
        text = tr("The files have no running series for {}. It keeps its old values and settings.")
        notes.append(text.format(", ".join(lacking)))
    surveys = {name: each.survey for name, each in matched.items()}
    return replace(new, indices=list(matched.values()), model=new.model.replace(surveys=surveys))


def joined_observations(study: Study, new: Table) -> Table:
    """Take the new values, and keep the old where the files do not reach."""
    old, indices = study.observations, [each.name for each in study.indices]
    years = sorted({*old.years, *new.years})
    columns = {name: new.series(name, years) for name in new.columns}
    for name in old.columns:
        if name not in columns:
            if name not in study.catches:
                columns[name] = old.series(name, years)
            continue
        scale = typical_ratio(compared(old, new, name)) if name in indices else 1
        beyond = ~np.isin(years, new.years)
        columns[name][beyond] = scale * old.series(name, years)[beyond]
    return Table(old.name, years, columns, np.column_stack(list(columns.values())))
