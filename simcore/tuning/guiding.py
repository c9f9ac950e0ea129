"""Choosing where a search tries next, from smooth surfaces through the trials so far.

The best procedure usually lies on the edge of an objective, and that edge can have several peaks.
A surface shows the whole edge after a few trials, which spares a slow study most of its runs.
"""

import numpy as np

from simcore.arrays import Floats

_CLEARANCES = (0.12, 0.04, 0.015, 0.004)
"""How far a new point must be from all the others, in turn: first to explore, then to refine."""
_CANDIDATES = 3000
_SHARPNESS = 2
"""Misses are compressed, so that very large ones do not bend the surface near the edge."""


def _finite(values: Floats) -> Floats:
    """Treat an unknown or infinite value as the worst, or the best, of the others."""
    known = values[np.isfinite(values)] if np.isfinite(values).any() else np.zeros(1)
    return np.nan_to_num(values, nan=known.max(), posinf=known.max(), neginf=known.min())


def next_point(
    points: Floats, costs: Floats, misses: Floats, turn: int, random: np.random.Generator
) -> Floats:
    """Return the point that promises the lowest cost, among those that promise to miss least.

    `points` are distinct, and `(trial, parameter)` from 0 to 1. `misses` are `(trial, objective)`,
    and negative where an objective is met with something to spare.
    """
    # SciPy is slow to load, and the window starts without it.
    from scipy.interpolate import RBFInterpolator
    from scipy.spatial.distance import cdist

    values = np.column_stack([costs, np.arcsinh(_SHARPNESS * misses)])
    surface = RBFInterpolator(points, np.apply_along_axis(_finite, 0, values), smoothing=1e-9)
    # Reaching a little past the ends gives the ends themselves a chance.
    candidates = random.uniform(-0.02, 1.02, (_CANDIDATES, points.shape[1])).clip(0, 1)
    clearance = cdist(candidates, points).min(axis=1)
    wanted = _CLEARANCES[turn % len(_CLEARANCES)]
    candidates = candidates[clearance >= min(wanted, clearance.max())]
    expected = surface(candidates)
    missed = np.maximum(expected[:, 1:], 0).sum(axis=1)
    chosen: Floats = candidates[np.lexsort([expected[:, 0], missed])[0]]
    return chosen
