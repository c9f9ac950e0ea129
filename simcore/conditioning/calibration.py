"""Moving a few physical inputs, against penalties, until simulated results match known ones."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from simcore.arrays import Floats

_STEP = 0.4
"""In prior standard deviations. At a finer scale, simulated results are mostly roughness."""


@dataclass(frozen=True)
class Prior:
    centre: float
    sd: float


@cache
def _rank_weights(count: int, probability: float, sample_size: int) -> Floats:
    from scipy.special import betainc

    rank = probability * (sample_size + 1)
    return np.diff(betainc(rank, sample_size + 1 - rank, np.linspace(0, 1, count + 1)))


def expected_quantile(values: Floats, probability: float, sample_size: int) -> float:
    """Return what that quantile of `sample_size` draws from `values` would be on average.

    This is the fair match for a figure published from few replicates (Harrell and Davis's
    weights). It is also smooth in the inputs, even where many values sit on one limit.
    """
    return float((_rank_weights(len(values), probability, sample_size) * np.sort(values)).sum())


def calibrate(
    priors: Mapping[str, Prior],
    residuals: Callable[[Mapping[str, float]], Floats],
    iterations: int = 16,
) -> dict[str, float]:
    """Return the inputs that minimise the residuals' misfit plus the priors' squared penalties.

    `residuals` must reuse its random draws, and give misfits in standard deviations. A misfit r
    costs 2 (sqrt(1 + r^2) - 1), so that one stray figure cannot drag the inputs with it.

    The search takes a fixed number of Gauss-Newton steps, and shrinks the later half so that they
    average out the roughness. A search that accepts or rejects its steps stops at a different
    place for each rounding error, and so cannot be repeated.
    """
    centres, sds = np.array([(prior.centre, prior.sd) for prior in priors.values()]).T

    def inputs(point: Floats) -> dict[str, float]:
        return dict(zip(priors, (centres + sds * point).tolist(), strict=True))

    point, identity = np.zeros(len(priors)), np.eye(len(priors))
    for iteration in range(iterations):
        misfit = residuals(inputs(point))
        changes = [
            residuals(inputs(point + step)) - residuals(inputs(point - step))
            for step in _STEP * identity
        ]
        slopes = np.array(changes) / (2 * _STEP)
        weighted = slopes / np.sqrt(1 + misfit**2)
        move = np.linalg.solve(weighted @ slopes.T + identity, weighted @ misfit + point)
        gain = 1 / max(iteration + 2 - iterations // 2, 1)
        point = point - gain * move / max(np.abs(move).max(), 1)
    return inputs(point)
