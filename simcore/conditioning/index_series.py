"""What an index counts, in terms of a model's ages."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats, Ints, flag, ratio_or_zero
from simcore.conditioning.biology import Biology
from simcore.study.index_data import ALL_AGES, IndexData

FEWEST_VALUES = 3
_EARLY_IN_YEAR = 0.3
"""A survey this early in the year after the last catch is still a measure of the survivors."""


@dataclass(frozen=True)
class TuningSeries:
    """One age of an index, or an index of a total."""

    index: IndexData
    age: str
    steps: Ints
    """The places of its years."""
    log_values: Floats
    weights: Floats
    """What each fish counts for, as `(value, age)`."""


def fished_ages(catches: Floats) -> Floats:
    """Return 1 at the ages that a total index is supposed to see, from `(year, age)` catches."""
    share = np.cumsum(catches.sum(axis=0)) / catches.sum()
    return flag(share >= 0.1)


def _spawning_share(biology: Biology) -> Floats:
    """Return each `(year, age)` fish's spawning weight, over its catch weight."""
    share = ratio_or_zero(biology.spawning_weight, biology.catch_weight)
    share[:, len(biology.structure.ages) :] = 0
    return share


def seen_by(index: IndexData, biology: Biology, catches: Floats) -> Floats:
    """Return the `(age,)` selectivity of an index of a total."""
    ages = np.tile(biology.structure.ages, biology.structure.sexes)
    if index.selectivity is not None and len(index.selectivity) == len(ages):
        return np.array(index.selectivity)
    if index.of_spawners:
        spawning = _spawning_share(biology).mean(axis=0)
        return np.asarray(spawning / (spawning.max() or 1))
    if index.ages is not None:
        return ((ages >= index.ages[0]) & (ages <= index.ages[1])).astype(np.float64)
    by_age = catches.reshape(len(catches), biology.structure.sexes, -1).sum(axis=1)
    return np.tile(fished_ages(by_age), biology.structure.sexes)


def at_model_ages(index: IndexData, biology: Biology, years: range) -> dict[int, Floats]:
    """Return an index's values by the place of each age; older ones join any plus group."""
    ages, columns = biology.structure.ages, dict[int, Floats]()
    for column in index.table.columns:
        age, values = int(column.lstrip("FM")), index.table.series(column, years)
        if age > ages[-1] and biology.structure.plus_group and len(ages) - 1 in columns:
            age, values = ages[-1], np.nan_to_num(values)
        if age in ages:
            columns[ages.index(age)] = columns.get(ages.index(age), 0) + values
    return columns


def counted_at(place: int, index: IndexData, biology: Biology) -> Floats:
    """Return 1 at each of one sex's ages that the index's value at `place` counts."""
    ages = np.array(biology.structure.ages)
    and_older = index.plus_group and int(index.table.columns[-1].lstrip("FM")) == ages[place]
    return flag(ages >= ages[place] if and_older else ages == ages[place])


def series_of(index: IndexData, biology: Biology, catches: Floats) -> Iterator[TuningSeries]:
    years, ages = range(biology.years.start, biology.years.stop + 1), biology.structure.ages
    if index.table.columns == (ALL_AGES,):
        weight = biology.catch_weight if index.counts == "biomass" else np.ones_like(catches)
        weights = np.vstack([weight, weight[-1:]]) * seen_by(index, biology, catches)
        parts = [(ALL_AGES, index.table.series(ALL_AGES, years), weights)]
    else:
        parts = [
            (str(ages[place]), values, np.tile(counted_at(place, index, biology), (len(years), 1)))
            for place, values in at_model_ages(index, biology, years).items()
        ]
    for age, values, weights in parts:
        used = (values > 0) & ~np.isin(years, index.left_out)
        used[-1] &= index.timing <= _EARLY_IN_YEAR and weights[-1, 0] == 0
        if used.sum() >= FEWEST_VALUES + index.has_power and weights.any():
            yield TuningSeries(
                index, age, np.flatnonzero(used), np.log(values[used]), weights[used]
            )
