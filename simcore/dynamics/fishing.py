"""Taking a catch in a pulse at mid-year (Pope's approximation)."""

from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats, ratio_or_zero, sum_over_ages


class Removal(NamedTuple):
    harvest: Floats
    """Share of each age's mid-year numbers that is caught, `(age, replicate)`."""
    rate: Floats
    """That share for a fully selected age, `(replicate,)`."""
    catch: Floats
    """Weight caught, `(replicate,)`."""


def take_catch(
    tac: Floats, biomass: Floats, selectivity: Floats, max_harvest: Floats | float
) -> Removal:
    """Catch the TAC from mid-year `biomass` at age, or as much of it as `max_harvest` allows.

    The rate is F = TAC / sum(S B). Where that passes the cap, F stays at the cap and selectivity
    flattens to (1 - g) S + g, with g in [0, 1] just large enough to take the TAC. At g = 1 every
    age is fished at the cap, and the catch falls short.
    """
    selected = sum_over_ages(biomass * selectivity)
    within_reach = max_harvest * selected
    capped = tac > within_reach
    rate = np.where(capped, max_harvest, ratio_or_zero(tac, selected))
    harvest = selectivity * rate
    if not capped.any():
        return Removal(harvest, rate, tac)

    most = max_harvest * sum_over_ages(biomass)
    catch = np.minimum(tac, most)
    columns = np.flatnonzero(capped)
    needed = ratio_or_zero((catch - within_reach)[columns], (most - within_reach)[columns])
    harvest[:, columns] += needed * (rate[columns] - harvest[:, columns])
    return Removal(harvest, np.where(catch > 0, rate, 0.0), catch)
