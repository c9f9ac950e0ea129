"""What managers know when they set a TAC."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Protocol, Self

import numpy as np

from simcore.arrays import Flags, Floats

MEAN_LENGTH = "mean_length"


@dataclass(frozen=True)
class Record:
    """Observations by year, with replicates on the last axis. NaN is a missing value."""

    first_year: int
    past: Floats
    """The real years, which all replicates share: the last axis has length 1."""
    projected: Floats
    known_until: int = 9999

    def until(self, year: int) -> Self:
        """Hide the years after `year`."""
        return replace(self, known_until=year)

    def during(self, first: int, last: int) -> Floats:
        """Return the years from `first` to `last`, with NaN for any that are not known."""
        values = np.full((max(last + 1 - first, 0), *self.projected.shape[1:]), np.nan)
        for start, part in (
            (self.first_year, self.past),
            (self.first_year + len(self.past), self.projected),
        ):
            begin, end = max(first, start), min(last, self.known_until, start + len(part) - 1) + 1
            if begin < end:
                values[begin - first : end - first] = part[begin - start : end - start]
        return values

    def latest(self, years: int) -> Floats:
        return self.during(self.known_until - years + 1, self.known_until)


class Estimate(Protocol):
    """What managers take the stock to be in the year of the TAC. Every F is a mean F."""

    @property
    def spawners(self) -> Floats:
        """Spawning biomass, were there no fishing before spawning."""

    @property
    def unfished(self) -> Floats | None:
        """Dynamic unfished spawning biomass, if the study follows it."""

    @property
    def spawns_late(self) -> bool:
        """Whether some of the year's fishing comes before spawning."""

    def spawners_at(self, fbar: Floats) -> Floats: ...

    def spawners_after(self, fbar: Floats) -> Floats:
        """Return the next year's spawning biomass, with this F in both years."""

    def catch_at_f(self, fbar: Floats) -> tuple[Floats, Flags]:
        """Return the catch, and where the highest harvest allowed falls short of the target."""

    def catch_at_spr(self, target: Floats) -> tuple[Floats, Flags]: ...


@dataclass(frozen=True)
class Evidence:
    """Arrays are `(replicate,)`. A rule is given only the parts that its family `needs`."""

    year: int
    """The year of the TAC."""
    last_tac: Floats
    decisions_made: int = 0
    indicator: Floats | None = None
    indicators: Mapping[str, Floats] = field(default_factory=dict)
    """All of the study's; `indicator` is the procedure's own."""
    indices: Mapping[str, Record] = field(default_factory=dict)
    catches: Record | None = None
    """Up to the year before the TAC. The TAC stands in for a catch that is not yet reported."""
    proportions: Record | None = None
    """Of the catch at age, as `(year, age, replicate)` from age 0."""
    last_catch: Floats | None = None
    """The latest that has been reported."""
    estimate: Estimate | None = None
    spawners: Floats | None = None
    """Estimated spawning biomass, allowing for any of this TAC that is taken before spawning."""
    points: Mapping[str, Floats | float] = field(default_factory=dict)
    """The agreed reference points."""
    mean_length: Record | None = None
    """Of the catch, at or above the length of first capture."""
    limits_lifted: Flags | None = None
    """Where the rule has set aside the limits on change."""

    @property
    def index(self) -> Record:
        return next(iter(self.indices.values()))

    def series(self, name: str) -> Record:
        """Return an index or the mean length."""
        if name == MEAN_LENGTH and self.mean_length is not None:
            return self.mean_length
        return self.indices[name]
