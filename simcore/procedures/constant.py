"""Reference rules that ignore the data."""

import numpy as np

from simcore.procedures.family import Advice, Handle, Needs, RuleCurve, RuleFamily
from simcore.procedures.parameters import Parameter, Unit

CONSTANT_CATCH = RuleFamily(
    name="constant",
    label="Constant catch",
    equation="TAC = C",
    parameters=(
        Parameter(
            "catch",
            "C",
            "Catch",
            "The TAC for every year, whatever the data say.",
            Unit.CATCH,
            (0, 3),
        ),
    ),
    needs=Needs.NOTHING,
    advise=lambda values, evidence: Advice(np.full_like(evidence.last_tac, values["catch"])),
    plot=RuleCurve(
        lambda values, signal, _: np.full_like(signal, values["catch"]),
        handles=(Handle("catch", offset=0.6),),
    ),
)

ZERO_CATCH = RuleFamily(
    name="zero",
    label="Zero catch",
    equation="TAC = 0",
    parameters=(),
    needs=Needs.NOTHING,
    advise=lambda _, evidence: Advice(np.zeros_like(evidence.last_tac)),
    plot=RuleCurve(lambda _, signal, __: np.zeros_like(signal)),
)

LARGEST_DECREASE = RuleFamily(
    name="largest-decrease",
    label="Largest decrease",
    equation="TAC = last TAC − D",
    parameters=(
        Parameter(
            "decrease",
            "D",
            "Cut",
            "What is taken off the TAC at every decision.",
            Unit.CATCH,
            (0, 1),
        ),
    ),
    needs=Needs.NOTHING,
    advise=lambda values, evidence: Advice(evidence.last_tac - values["decrease"]),
    plot=RuleCurve(
        lambda values, signal, last: np.full_like(signal, last - values["decrease"]),
        handles=(Handle("decrease", offset=0.6),),
    ),
)
