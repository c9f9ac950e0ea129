"""The same catches, taken from year classes of another size."""

from dataclasses import replace

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.conditioning.cohorts import _year_before, caught_share, instantaneous
from simcore.conditioning.histories import FittedHistory
from simcore.dynamics.ageing import age_one_year


def _gain(new: Floats, old: Floats) -> Floats:
    return np.where(old > 0, ratio_or_zero(new, old), 1)


def with_survivors_scaled(history: FittedHistory, gain: Floats) -> FittedHistory:
    """Multiply the survivors of each age in the last year by `gain`, an `(age, trial)` array.

    Each year class is then followed back through its catches. The change is passed on as a ratio,
    so that a history with process error keeps that error.
    """
    biology, structure = history.biology, history.biology.structure
    numbers, harvest = history.numbers.copy(), history.harvest.copy()
    mortality, gain = biology.natural_mortality[..., None], gain * np.ones_like(numbers[0])
    for year in reversed(range(len(harvest))):
        old, fishing = history.numbers[year], instantaneous(history.harvest[year])
        catches = old * caught_share(fishing, mortality[year], biology.pulse)
        survivors = gain * old * np.exp(-fishing - mortality[year])
        new, new_fishing = _year_before(survivors, catches, mortality[year], biology.pulse)
        numbers[year] = np.where(gain == 1, old, new)
        harvest[year] = np.where(gain == 1, harvest[year], -np.expm1(-new_fishing))
        by_sex = _gain(numbers[year], old).reshape(structure.sexes, len(structure.ages), -1)
        oldest = by_sex[:, -1:] if structure.plus_group else np.ones_like(by_sex[:, -1:])
        gain = np.concatenate([by_sex[:, 1:], oldest], axis=1).reshape(old.shape)
    survival = np.exp(-mortality[-1])
    numbers[-1] *= _gain(
        age_one_year(numbers[-2], survival, harvest[-1], structure),
        age_one_year(history.numbers[-2], survival, history.harvest[-1], structure),
    )
    # A model's recruits have a fixed share of females, so its history's must too.
    recruits = numbers[:, structure.youngest].sum(axis=1, keepdims=True)
    numbers[:, structure.youngest] = recruits * structure.recruit_shares
    return replace(history, numbers=numbers, harvest=harvest)
