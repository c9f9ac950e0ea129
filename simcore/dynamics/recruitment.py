"""Stock-recruit curves and the noise about them."""

import math

import numpy as np

from simcore.arrays import Floats


def hockey_stick(spawning_biomass: Floats, level: float, break_point: float) -> Floats:
    """Return `level`, less in proportion as spawning biomass falls below `break_point`."""
    return level * np.minimum(spawning_biomass / break_point, 1)


def beverton_holt(spawning_biomass: Floats, alpha: float, beta: float, cap: float | None) -> Floats:
    """Return alpha B / (beta + B), at most `cap`."""
    recruits = alpha * spawning_biomass / (beta + spawning_biomass)
    return recruits if cap is None else np.minimum(recruits, cap)


def autocorrelate(first: Floats, innovations: Floats, autocorrelation: float) -> Floats:
    """Return e[0] = first, e[y] = rho e[y - 1] + sqrt(1 - rho^2) innovations[y].

    Arrays are `(year, replicate)`. The series has the variance of the innovations.
    """
    series = math.sqrt(1 - autocorrelation**2) * innovations
    series[0] = first
    for year in range(1, len(series)):
        series[year] += autocorrelation * series[year - 1]
    return series
