"""Many small least-squares problems, solved side by side, as a bootstrap needs."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from simcore.arrays import Floats, Ints
from simcore.errors import InputError
from simcore.language import tr
from simcore.progress import Progress, unwatched

Misfit = Callable[[Floats, Ints], Floats]
"""From `(parameter, trial)` and the problem that each trial is of, to `(residual, trial)`."""

_STEP = 1e-6
_LONGEST_MOVE = 1.0
_TOLERANCE = 1e-7
_GAIN_LEFT = 1e-3
"""A search that has stopped has converged if its slopes promise less than this share of the sum."""
_FLAT = 1e-3
"""Keeps a direction with hardly any slope from promising a gain far away."""
_ITERATIONS = 100


def _solve(misfit: Misfit, start: Floats, problems: Ints) -> tuple[Floats, NDArray[np.bool_]]:
    """Levenberg and Marquardt's method, with a damping for each problem."""
    size, points = len(start), start.copy()
    damping, active = np.full(len(problems), 1e-3), np.arange(len(problems))
    converged = np.zeros(len(problems), bool)
    offsets = np.hstack([np.zeros((size, 1)), _STEP * np.eye(size)])
    for _ in range(_ITERATIONS):
        trials = (points[:, active, None] + offsets[:, None]).reshape(size, -1)
        values = misfit(trials, np.repeat(problems[active], size + 1))
        values = values.reshape(len(values), len(active), size + 1).transpose(1, 2, 0)
        residuals, slopes = values[:, 0], (values[:, 1:] - values[:, :1]) / _STEP
        curvature = slopes @ slopes.swapaxes(1, 2)
        scale = np.einsum("kii->k", curvature) / size + 1e-9
        damped = curvature + (damping[active] * np.minimum(scale, 1))[:, None, None] * np.eye(size)
        gradient = slopes @ residuals[..., None]
        move = -np.linalg.solve(damped, gradient)[..., 0].T
        move /= np.maximum(np.abs(move).max(axis=0) / _LONGEST_MOVE, 1)
        before = (residuals**2).sum(axis=1)
        after = (misfit(points[:, active] + move, problems[active]) ** 2).sum(axis=0)
        better = after < before
        points[:, active[better]] += move[:, better]
        damping[active] *= np.where(better, 0.25, 8)
        settled = np.abs(before - after) <= _TOLERANCE * before + 1e-14
        stuck = np.abs(move).max(axis=0) < 1e-7
        # Steps also grow small where they keep failing, which is no sign of a minimum.
        full_move = np.linalg.solve(curvature + _FLAT * np.eye(size), gradient)
        promised = (gradient * full_move).sum(axis=(1, 2))
        converged[active] = (settled | stuck) & (promised <= _GAIN_LEFT * before + 1e-10)
        active = active[~(converged[active] | stuck)]
        if len(active) == 0:
            break
    return points, converged


def fit_each(
    misfit: Misfit,
    start: Floats,
    count: int,
    at_once: int,
    progress: Progress = unwatched,
) -> tuple[Floats, NDArray[np.bool_]]:
    """Return the `(parameter, problem)` solutions, and which of them converged.

    `start` is `(parameter, problem)`, or `(parameter, 1)` if they share it.
    """
    parts, starts = [], np.broadcast_to(start, (len(start), count))
    for first in range(0, count, at_once):
        progress(first / count)
        problems = np.arange(first, min(first + at_once, count))
        parts.append(_solve(misfit, starts[:, problems], problems))
    return np.hstack([points for points, _ in parts]), np.concatenate([done for _, done in parts])


def lost_draws(converged: NDArray[np.bool_]) -> list[str]:
    """Return a caution if some of a bootstrap's fits failed, and refuse it if most did."""
    if converged.mean() < 0.5:
        raise InputError(tr("most of the bootstrap fits did not converge"))
    caution = tr(
        "{} of the {} bootstrap fits did not converge and were left out, so the draws may "
        "understate the uncertainty."
    )
    return [] if converged.all() else [caution.format((~converged).sum(), len(converged))]
