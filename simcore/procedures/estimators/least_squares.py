"""Many least-squares problems of one shape, solved side by side, with slopes that are known."""

from collections.abc import Callable
from typing import Protocol

import numpy as np

from simcore.arrays import Flags, Floats, Ints

MOST_STEPS = 40
_SETTLED = 1e-3
"""A search ends when a full step promises less than this, in squared standard errors."""
_LONGEST_STEP = 2.0
_LEAST_DAMPING = 1e-4
"""It also holds still any parameter on which the data have no bearing."""


class Problems(Protocol):
    """`points` are `(problem, parameter)`, for the problems that `which` picks out."""

    def misfit(self, points: Floats, which: Ints) -> Floats:
        """Return each problem's sum of squared residuals."""

    def linearised(self, points: Floats, which: Ints) -> tuple[Floats, Floats, Floats]:
        """Return that sum, J'r and J'J, where J holds the slopes of the residuals r."""


def normal_equations(residuals: Floats, slopes: Floats) -> tuple[Floats, Floats, Floats]:
    """Take `(problem, residual)` and `(problem, residual, parameter)`.

    Each problem has a matrix product of its own, so it gives the same bits in any company.
    """
    across = slopes.swapaxes(1, 2)
    return (residuals**2).sum(axis=1), (across @ residuals[..., None])[..., 0], across @ slopes


def _shorten(
    problems: Problems, points: Floats, which: Ints, step: Floats, before: Floats, gradient: Floats
) -> Flags:
    """Cut each `step` that overshoots back to the foot of a parabola; say which then gain.

    Where a model fits poorly, full steps would go to and fro across the minimum.
    """
    promised, gain = -(step * gradient).sum(axis=1), before - problems.misfit(points + step, which)
    if len(far := np.flatnonzero(~(gain > promised / 2) & (promised > _SETTLED))):
        step[far] *= np.fmax(promised / (2 * promised - gain), 0.1)[far, None]
        gain[far] = before[far] - problems.misfit(points[far] + step[far], which[far])
    return gain > 0


def solve(
    problems: Problems, start: Floats, which: Ints, checkpoint: Callable[[], None]
) -> tuple[Floats, Flags]:
    """Return the best points, and where the search settled. It is Levenberg and Marquardt's."""
    points, diagonal = start.copy(), np.arange(start.shape[1])
    damping, settled = np.full(len(which), _LEAST_DAMPING), np.zeros(len(which), bool)
    going = np.arange(len(which))
    for _ in range(MOST_STEPS):
        checkpoint()
        before, gradient, curvature = problems.linearised(points[going], which[going])
        sound = np.isfinite(before + curvature[:, diagonal, diagonal].sum(axis=1))
        if not sound.all():
            going, before, gradient, curvature = (
                each[sound] for each in (going, before, gradient, curvature)
            )
        if not len(going):
            break
        # The share of the diagonal keeps the matrix from being singular to rounding.
        curvature[:, diagonal, diagonal] *= 1 + 1e-12
        curvature[:, diagonal, diagonal] += damping[going, None]
        step = -np.asarray(np.linalg.solve(curvature, gradient[..., None]), np.float64)[..., 0]
        promised = -(step * gradient).sum(axis=1)
        settled[going] = (promised < _SETTLED) & (damping[going] <= 1)
        step /= np.maximum(np.abs(step).max(axis=1, initial=0) / _LONGEST_STEP, 1)[:, None]
        better = _shorten(problems, points[going], which[going], step, before, gradient)
        points[going[better]] += step[better]
        harder = np.maximum(8 * damping[going], 0.1)
        damping[going] = np.where(better, np.maximum(damping[going] / 8, _LEAST_DAMPING), harder)
        going = going[~settled[going]]
        if not len(going):
            break
    return points, settled
