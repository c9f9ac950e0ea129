"""A procedure's TAC as a function of its indicator."""

import numpy as np

from simcore.arrays import Floats
from simcore.procedures.family import Evidence
from simcore.procedures.limits import limit_tac
from simcore.study.management import Procedure
from simcore.study.study import Study


def control_rule(study: Study, procedure: Procedure, indicator: Floats) -> Floats:
    """Return the TAC at each indicator value: capped, but before any limit on its change."""
    evidence = Evidence(np.full_like(indicator, study.recent_tac), indicator)
    raw_tac = procedure.family.raw_tac(procedure.parameters, evidence)
    cap = {name: value for name, value in procedure.parameters.items() if name == "cap"}
    return limit_tac(raw_tac, cap, evidence)[0]
