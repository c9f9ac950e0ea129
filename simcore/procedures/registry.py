"""Rule families written in Python by a user."""

from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import ArrayLike

from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.evidence import Evidence
from simcore.procedures.family import Advice, Needs, RuleCurve, RuleFamily, Values
from simcore.procedures.parameters import own_parameters
from simcore.procedures.rules import FAMILIES
from simcore.procedures.rules.category_3 import CATEGORY_3
from simcore.procedures.rules.formula import FORMULA
from simcore.procedures.rules.harvest_ramp import HARVEST_RAMP

# A name that a later release took must stay free for the programs that already use it.
_BUILT_IN = {*FAMILIES, FORMULA} - {each.name for each in (HARVEST_RAMP, *CATEGORY_3)}


def is_registered(family: RuleFamily) -> bool:
    """Whether it is a user's, which only this process knows."""
    return getattr(family.advise, "__module__", None) == __name__


def register_rule(
    name: str,
    tac: Callable[[Mapping[str, float], Evidence], ArrayLike],
    parameters: Mapping[str, tuple[float, float]],
) -> None:
    """Add a rule family, for as long as this Python process lasts.

    Args:
        name: What a procedure gives as its `rule`.
        tac: From the parameters' values and the evidence to one TAC for each replicate, before
            any limit. NaN keeps the last TAC. It must not mix the replicates.
        parameters: Each parameter's name, and the range of its slider.
    """
    if name in _BUILT_IN:
        raise InputError(tr("the rule '{}' is built in; choose another name").format(name))

    def advise(values: Values, evidence: Evidence) -> Advice:
        return Advice(
            np.asarray(tac(values, evidence), np.float64) * np.ones_like(evidence.last_tac)
        )

    summary = (tac.__doc__ or name).strip().splitlines()[0].rstrip(".")
    FAMILIES[name] = RuleFamily(
        name, name, summary, own_parameters(parameters), Needs.NOTHING, advise, RuleCurve(None)
    )
