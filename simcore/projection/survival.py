"""The process error that a batch's survivors meet each year."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from simcore.arrays import Floats
from simcore.projection.conditions import Parameters, drawn_multiplier
from simcore.projection.streams import Streams
from simcore.study.drawn_curves import SIGMA
from simcore.study.model_parts import SURVIVAL
from simcore.study.operating_model import OperatingModel


@dataclass(frozen=True)
class SurvivalErrors:
    factors: Floats
    """`(year, age, replicate)`, and 1 for the recruits."""
    after_catch: bool

    @classmethod
    def draw(
        cls, model: OperatingModel, parameters: Parameters, years: int, streams: Streams
    ) -> Self | None:
        if (error := model.survival_error) is None:
            return None
        ages = len(model.ages)
        errors = streams.normal(SURVIVAL, years * ages).reshape(years, ages, -1)
        errors *= error.sigma * drawn_multiplier(parameters, SURVIVAL, SIGMA)
        errors[:, 0] = 0
        return cls(np.tile(np.exp(errors), (1, model.structure.sexes, 1)), error.after_catch)
