"""Running a stock forward through known catches, by the projection's own equations."""

from collections.abc import Callable

import numpy as np

from simcore.arrays import Floats
from simcore.dynamics.ageing import Structure, age_one_year
from simcore.dynamics.fishing import ContinuousFishing, PulseFishing

YearAhead = tuple[PulseFishing | ContinuousFishing, Floats]
"""A year's fishing, by either catch equation, and its natural survival at age."""


def through_catches(
    structure: Structure,
    first: Floats,
    recruits: Floats,
    catches: Floats,
    year_ahead: Callable[[int, Floats], YearAhead],
) -> tuple[Floats, Floats]:
    """Return `(year, age, run)` numbers, through the year after the last, and harvests.

    `first` is the first year's numbers, and `recruits` are `(year, run)` from the second year on;
    the year after the last has none unless they reach it. `catches` are `(year, fleet)`.
    `year_ahead` is given a year's place and the numbers that it begins with.
    """
    runs = first.shape[1]
    numbers = np.empty((len(catches) + 1, structure.rows, runs))
    harvest = np.empty_like(numbers[1:])
    numbers[0] = first
    for step, catch in enumerate(catches):
        fishing, survival = year_ahead(step, numbers[step])
        harvest[step] = fishing.take(catch[:, None] * np.ones(runs)).harvest
        numbers[step + 1] = age_one_year(numbers[step], survival, harvest[step], structure)
        if step < len(recruits):
            numbers[step + 1, structure.youngest] = recruits[step] * structure.recruit_shares
    return numbers, harvest
