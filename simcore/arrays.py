"""Array types, and arithmetic that every layer shares."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.intp]
Codes: TypeAlias = NDArray[np.int8]


def sum_rows(values: Floats) -> Floats:
    """Sum `(age, replicate)`, or any such array, over its first axis.

    Not a matrix product: BLAS rounds a column differently according to its position, and a
    replicate must give the same bits in any batch.
    """
    # NumPy adds whole rows in order only in this layout; otherwise it adds in pairs.
    in_order = values.flags.c_contiguous and values.shape[-1] > 1
    total: Floats = np.add.reduce(values, axis=0) if in_order else np.cumsum(values, axis=0)[-1]
    return total


def ratio_or_zero(numerator: Floats, denominator: Floats) -> Floats:
    """Divide, giving 0 where the denominator is 0, so that a collapsed stock makes no NaN."""
    if denominator.all():
        with np.errstate(over="ignore"):
            return numerator / denominator
    result = np.zeros(np.broadcast(numerator, denominator).shape)
    with np.errstate(over="ignore"):
        np.divide(numerator, denominator, out=result, where=denominator != 0)
    return result


def percent_change(previous: Floats, current: Floats, from_zero: float) -> Floats:
    """Return 100 (current - previous) / previous; a rise from zero counts as `from_zero`."""
    change = 100 * ratio_or_zero(current - previous, previous)
    return np.where((previous == 0) & (current > 0), from_zero, change)


def flag(condition: NDArray[np.bool_]) -> Floats:
    """Return 1 where the condition holds, and 0 elsewhere."""
    return condition.astype(np.float64)
