"""From one year's start to the next."""

import numpy as np

from simcore.arrays import Floats


def age_one_year(numbers: Floats, survival: Floats, harvest: Floats, plus_group: bool) -> Floats:
    """Return N[a + 1] = N[a] exp(-M[a]) (1 - harvest[a]), with no recruits in the first row.

    `survival` is exp(-M). The oldest fish stay in a plus group, and otherwise leave the model.
    """
    survivors = 1 - harvest
    survivors *= numbers
    survivors *= survival
    aged = np.empty_like(survivors)
    aged[0] = 0
    aged[1:] = survivors[:-1]
    if plus_group:
        aged[-1] += survivors[-1]
    return aged
