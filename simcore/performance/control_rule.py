"""A procedure's control rule, as a curve to draw."""

import numpy as np

from simcore.arrays import Floats
from simcore.study.management import Procedure
from simcore.study.study import Study


def control_rule(study: Study, procedure: Procedure, signal: Floats) -> Floats:
    """Return the family's curve. A TAC has its floor and its cap, but no limit on its change."""
    plot = procedure.family.plot
    curve = plot.curve(procedure.parameters, signal, study.recent_tac)
    return curve if plot.y_label else np.clip(curve, 0, procedure.parameters.get("cap", np.inf))
