"""Setting two yearly series against each other, and naming the years in which they differ."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from simcore.arrays import Floats, Ints
from simcore.language import tr

GROSS_AS_A_RULE, GROSS_IN_A_YEAR = 1.8, 3.0
"""Factors. They leave room for a state-space model, which does not fit its catches exactly."""
MOST_CAUGHT_PER_LANDED = 5
_SLIGHT = 0.1
"""A gap under this share of the series' mean is never gross, as when a fishery is closed."""
_MOST_SPANS = 8


def years_text(years: Iterable[int]) -> str:
    """Write years as runs, such as `2001–2003, 2007`."""
    runs = [
        [year for _, year in run]
        for _, run in groupby(enumerate(years), key=lambda pair: pair[1] - pair[0])
    ]
    spans = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    if more := sum(map(len, runs[_MOST_SPANS:])):
        return tr("{} and {} more").format(", ".join(spans[:_MOST_SPANS]), more)
    return ", ".join(spans)


def _factors(ratios: Floats) -> Floats:
    factors: Floats = np.maximum(ratios, 1 / ratios)
    return factors


@dataclass(frozen=True)
class SeriesPair:
    """Two series, in the years in which both are above zero."""

    years: Ints
    ours: Floats
    stated: Floats

    @classmethod
    def of(cls, years: Iterable[int], ours: Floats, stated: Floats) -> "SeriesPair":
        known = (ours > 0) & (stated > 0)
        return cls(np.array(list(years))[known], ours[known], stated[known])

    @property
    def ratios(self) -> Floats:
        return self.ours / self.stated

    def is_gross(self, *, as_a_rule: float = GROSS_AS_A_RULE, ours_may_exceed: float = 1) -> bool:
        """Ours may be up to `ours_may_exceed` times the stated with no fault in either."""
        if not len(self.years):
            return False
        factors = _factors(self.ratios / np.clip(self.ratios, 1, ours_may_exceed))
        matters = np.abs(self.ours - self.stated) > _SLIGHT * min(
            self.ours.mean(), self.stated.mean()
        )
        return bool(np.median(factors) > as_a_rule or (factors[matters] > GROSS_IN_A_YEAR).any())

    def text(self, ours: str, stated: str, tolerance: float) -> str:
        """Name the years that differ by more than `tolerance`; empty if there are none."""
        apart = np.abs(self.ratios - 1) > tolerance
        if not apart.any():
            return ""
        worst = int(_factors(self.ratios).argmax())
        return tr(
            "{} differs from {} by over {:g}% in {}. It is furthest off in {}, at {:.3g} times "
            "as much."
        ).format(
            ours,
            stated,
            100 * tolerance,
            years_text(self.years[apart].tolist()),
            self.years[worst],
            self.ratios[worst],
        )
