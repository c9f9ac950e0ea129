"""Array types, and arithmetic that every layer shares."""

import math
import mmap
import sys
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import DTypeLike, NDArray

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]
Codes: TypeAlias = NDArray[np.int8]

_REUSED_BYTES = 30_000_000


def reuse_freed_memory() -> None:
    """Keep the C library from handing each batch's arrays back to the system, to fault in again.

    glibc holds on to freed blocks up to the largest that it has seen freed, to a limit of 32 MB
    (see M_MMAP_THRESHOLD in mallopt(3)). Elsewhere this does nothing, and costs nothing.
    """
    np.empty(_REUSED_BYTES, np.uint8)


def large_empty(shape: tuple[int, ...], kind: DTypeLike) -> NDArray[Any]:
    """As `np.empty`, but an array that must come fresh from Linux gets ordinary pages.

    NumPy asks for huge ones. At best those save a little, and in a virtual machine that gives its
    free memory back to the host, the first touch of them takes four times as long.
    """
    size = math.prod(shape) * np.dtype(kind).itemsize
    if sys.platform == "linux" and size > _REUSED_BYTES:
        return np.ndarray(shape, kind, mmap.mmap(-1, size, mmap.MAP_PRIVATE))
    return np.empty(shape, kind)


def sum_rows(values: Floats) -> Floats:
    """Sum `(age, replicate)`, or any such array, over its first axis.

    Not a matrix product: BLAS rounds a column differently according to its position, and a
    replicate must give the same bits in any batch.
    """
    # NumPy adds whole rows in order only in this layout; otherwise it adds in pairs.
    in_order = values.strides[-1] == values.itemsize and values.shape[-1] > 1
    total: Floats = np.add.reduce(values, axis=0) if in_order else np.cumsum(values, axis=0)[-1]
    return total


def sum_products(values: Floats, weights: Floats) -> Floats:
    """Return `sum_rows(values * weights)` in one pass, and likewise the same in any batch."""
    if values.ndim != 2 or weights.ndim != 2:
        return sum_rows(values * weights)
    if values.shape[1] == weights.shape[1] == 1:
        return sum_products(values.repeat(2, axis=1), weights)[:1]
    # einsum adds whole rows in order only if each row is contiguous.
    values = values if values.strides[1] == 8 else values.copy()
    weights = weights if weights.strides[1] == 8 else weights.copy()
    total: Floats = np.einsum("ar,ar->r", values, weights)
    return total


def ratio_or_zero(numerator: Floats, denominator: Floats) -> Floats:
    """Divide, giving 0 where the denominator is 0, so that a collapsed stock makes no NaN."""
    # Mending afterwards is much faster than dividing under a mask.
    with np.errstate(over="ignore", divide="ignore", invalid="ignore"):
        result = numerator / denominator
    if not denominator.all():
        result = np.asarray(result)
        np.copyto(result, 0, where=denominator == 0)
    return result


def percent_change(previous: Floats, current: Floats, from_zero: float) -> Floats:
    """Return 100 (current - previous) / previous; a rise from zero counts as `from_zero`."""
    change = ratio_or_zero(current - previous, previous)
    change *= 100
    if not previous.all():
        change[(previous == 0) & (current > 0)] = from_zero
    return change


def flag(condition: Flags) -> Floats:
    """Return 1 where the condition holds, and 0 elsewhere."""
    return condition.astype(np.float64)
