"""Moving a few physical inputs, against penalties, until simulated results match known ones."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats

_STEP = 0.05
"""In prior standard deviations. Percentiles of a sample are rough at a finer scale."""


@dataclass(frozen=True)
class Prior:
    centre: float
    sd: float


def calibrate(
    priors: Mapping[str, Prior],
    residuals: Callable[[Mapping[str, float]], Floats],
    max_evaluations: int = 25,
) -> dict[str, float]:
    """Return the inputs that minimise the residuals' misfit plus the priors' squared penalties.

    `residuals` must reuse its random draws, and give misfits in standard deviations. Large ones
    count less than their square, so that one stray figure cannot drag the inputs with it.
    """
    from scipy.optimize import least_squares

    centres, sds = np.array([(prior.centre, prior.sd) for prior in priors.values()]).T

    def inputs(point: Floats) -> dict[str, float]:
        return dict(zip(priors, (centres + sds * point).tolist(), strict=True))

    def misfit(point: Floats) -> Floats:
        raw = residuals(inputs(point))
        softened = raw * np.sqrt(2 / (1 + np.sqrt(1 + raw**2)))
        return np.concatenate([softened, point])

    def jacobian(point: Floats) -> Floats:
        steps = _STEP * np.eye(len(point))
        return np.column_stack([misfit(point + step) - misfit(point - step) for step in steps]) / (
            2 * _STEP
        )

    fit = least_squares(
        misfit, np.zeros(len(priors)), jacobian, ftol=1e-3, xtol=1e-3, max_nfev=max_evaluations
    )
    return inputs(fit.x)
