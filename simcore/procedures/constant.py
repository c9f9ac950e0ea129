"""The same TAC every year."""

from collections.abc import Mapping

import numpy as np

from simcore.arrays import Floats
from simcore.procedures.family import Evidence, RuleFamily
from simcore.procedures.parameters import Parameter, Unit


def _raw_tac(values: Mapping[str, float], evidence: Evidence) -> Floats:
    return np.full_like(evidence.last_tac, values["catch"])


CONSTANT_CATCH = RuleFamily(
    name="constant",
    label="Constant catch",
    equation="TAC = C",
    parameters=(
        Parameter(
            "catch",
            "C",
            "Catch",
            "The TAC for every year, whatever the survey says.",
            Unit.CATCH,
            slider=(0, 3),
        ),
    ),
    raw_tac=_raw_tac,
    uses_indicator=False,
)
