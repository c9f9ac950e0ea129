"""How a history and its stock-recruit curve follow a change in M or the catch equation."""

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.biology import Biology
from simcore.conditioning.cohorts import under_other_mortality
from simcore.conditioning.histories import FittedHistory
from simcore.conditioning.stock_recruit import rescaled
from simcore.dynamics.ageing import per_recruit
from simcore.study.curves import Curve, SteepnessCurve


def with_same_catches(old: FittedHistory, biology: Biology) -> FittedHistory:
    structure, parts = biology.structure, []
    for sex in range(structure.sexes):
        rows = slice(sex * len(structure.ages), (sex + 1) * len(structure.ages))
        parts.append(
            under_other_mortality(
                old.numbers[:, rows],
                old.harvest[:, rows],
                old.biology.natural_mortality[:, rows, None],
                biology.natural_mortality[:, rows, None],
                structure._replace(sexes=1),
                (old.biology.pulse, biology.pulse),
            )
        )
    numbers, harvest = (np.concatenate(each, axis=1) for each in zip(*parts, strict=True))
    # A model's recruits have a fixed share of females, so its history's must too.
    recruits = numbers[:, structure.youngest].sum(axis=1, keepdims=True)
    numbers[:, structure.youngest] = recruits * structure.recruit_shares
    return FittedHistory(biology, numbers, harvest)


def mean_gain(old: Floats, new: Floats) -> float:
    known = (old > 0) & (new > 0)
    return float(np.exp(np.log(new[known] / old[known]).sum() / max(known.sum(), 1)))


def unfished_per_recruit(biology: Biology, year: int = 0) -> float:
    """Return spawners per recruit with the biology of one past year, counted from the first."""
    one = biology.changed(lambda values: values[[year]]).first(1)
    numbers = per_recruit(np.exp(-one.natural_mortality[0])[:, None], one.structure)[None]
    return float(one.spawning_biomass(numbers, 0 * numbers)[0, 0])


def stretched_curve(curve: Curve, old: FittedHistory, new: FittedHistory) -> Curve:
    """Stretch a curve as the history stretched."""
    recruits = mean_gain(old.recruits[:, 0], new.recruits[:, 0])
    biomass = mean_gain(old.spawning_biomass[:, 0], new.spawning_biomass[:, 0])
    if isinstance(curve, SteepnessCurve):
        biomass = recruits * unfished_per_recruit(new.biology) / unfished_per_recruit(old.biology)
    return rescaled(curve, recruits, biomass)
