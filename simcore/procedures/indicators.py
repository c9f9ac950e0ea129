"""Summaries of an index, for rules to act on."""

from enum import IntEnum

import numpy as np

from simcore.arrays import Codes, Floats


class Fallback(IntEnum):
    """How an indicator coped with its data."""

    NONE = 0
    SOME_MISSING = 1
    ZERO_INDEX = 2
    ALL_MISSING = 3


def geometric_mean(index: Floats) -> tuple[Floats, Codes]:
    """Average `(year, replicate)` over the years, and say which `Fallback` each replicate took.

    Missing years (NaN) are skipped, and the mean is NaN if all are. A zero makes the mean zero.
    """
    fallback = np.zeros(index.shape[1:], np.int8)
    if index.min() > 0:
        return np.exp(np.log(index).sum(axis=0) / len(index)), fallback

    observed = ~np.isnan(index)
    count = observed.sum(axis=0)
    with np.errstate(divide="ignore", invalid="ignore"):
        mean = np.exp(np.where(observed, np.log(index), 0).sum(axis=0) / count)
    fallback[count < len(index)] = Fallback.SOME_MISSING
    fallback[mean == 0] = Fallback.ZERO_INDEX
    fallback[count == 0] = Fallback.ALL_MISSING
    return mean, fallback
