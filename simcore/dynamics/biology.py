"""Weight that wanders, and selectivity that moves with it."""

import numpy as np

from simcore.arrays import Floats


def bounded_walk(
    start: Floats, shared: Floats, own: Floats, lowest: Floats, highest: Floats
) -> list[Floats]:
    """Return w[y] = w[y - 1] exp(shared[y]) + own[y] for each year, held within the bounds.

    `shared` is `(year, replicate)`, `own` is `(year, age, replicate)`, and the rest `(age, 1)`.
    """
    weights = [start]
    for factor, step in zip(np.exp(shared), own, strict=True):
        weights.append(np.clip(weights[-1] * factor + step, lowest, highest))
    return weights[1:]


def shifted(values: Floats, ages: int, shifts: Floats) -> Floats:
    """Move each sex's curve to older ages by each of `shifts` years; return `(age, shift)`."""
    places = np.arange(ages)
    return np.vstack(
        [np.interp(places[:, None] - shifts, places, curve) for curve in values.reshape(-1, ages)]
    )
