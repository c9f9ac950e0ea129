"""How far an amount can go before an objective fails."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from simcore.progress import Progress, unwatched
from simcore.statistics.objectives import Score, Verdict
from simcore.study.conditions import COMPARE

_STRIDES = 8
_Holds = Callable[[Score], bool]


def holds(score: Score) -> bool:
    """Whether the value itself is on the right side, whatever its Monte Carlo error."""
    return bool(COMPARE[score.objective.comparison](score.value, score.objective.threshold))


@dataclass(frozen=True)
class Edge:
    """Two neighbouring amounts, between which an objective first fails."""

    last_good: float | None
    """None if it fails at the first amount."""
    first_bad: float | None
    """None if it fails at no amount that was tried."""


@dataclass(frozen=True)
class BreakEven:
    edge: Edge
    surely_met: Edge
    surely_failed: Edge
    """With `surely_met`, the same edge at the two ends of the Monte Carlo interval."""
    tried: Mapping[float, Sequence[Score]]
    """From the mildest amount to the harshest."""


def break_even(
    scores_at: Callable[[float], Sequence[Score]],
    amounts: Sequence[float],
    progress: Progress = unwatched,
) -> BreakEven:
    """Find the first of `amounts`, which go from mild to harsh, at which any score fails.

    The search walks out in eight strides, and then halves the first stride that ends in a failure.
    So it always ends, but can miss a failure that comes and goes within one stride.
    """
    tried: dict[int, Sequence[Score]] = {}
    stops = np.unique(np.linspace(0, len(amounts) - 1, _STRIDES + 1).round().astype(int)).tolist()
    most = len(stops) + 3 * (len(amounts) // _STRIDES + 1).bit_length()

    def passes(place: int, test: _Holds) -> bool:
        if place not in tried:
            progress(len(tried) / most)
            tried[place] = scores_at(amounts[place])
        return all(map(test, tried[place]))

    def edge(test: _Holds) -> Edge:
        bad = next((place for place in stops if not passes(place, test)), None)
        # An earlier search may have met a failure between the strides.
        bad = min((place for place in tried if not passes(place, test)), default=bad)
        if bad is None:
            return Edge(amounts[-1], None)
        if bad == 0:
            return Edge(None, amounts[0])
        good = max(place for place in tried if place < bad)
        while bad - good > 1:
            middle = (good + bad) // 2
            good, bad = (middle, bad) if passes(middle, test) else (good, middle)
        return Edge(amounts[good], amounts[bad])

    tests: list[_Holds] = [
        holds,
        lambda score: score.verdict is Verdict.MET,
        lambda score: score.verdict is not Verdict.NOT_MET,
    ]
    # Each search must agree with all that was tried, so repeat them until none tries anything new.
    while True:
        count, (found, met, failed) = len(tried), map(edge, tests)
        if len(tried) == count:
            return BreakEven(found, met, failed, {amounts[at]: tried[at] for at in sorted(tried)})
