"""Values at age through the projected years, for a batch of replicates."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from simcore.arrays import Floats, Ints
from simcore.projection.streams import Streams
from simcore.study.base import span_range
from simcore.study.operating_model import AgeSchedule


@dataclass(frozen=True)
class Drawn:
    """A few vectors at age, and which one each replicate has in each year.

    Holding the choice and not the values keeps a batch's future small enough to cache.
    """

    vectors: Floats
    """`(age, vector)`"""
    choice: Ints
    """`(year, replicate)`, or `(year, 1)` when all replicates agree."""

    @classmethod
    def draw(cls, schedule: AgeSchedule, years: range, streams: Streams, process: str) -> Self:
        if schedule.resample is None:
            return cls(schedule.in_years(years), np.arange(len(years))[:, None])
        vectors = schedule.in_years(span_range(schedule.resample))
        choice = streams.uniform(process, len(years)) * vectors.shape[1]
        return cls(vectors, choice.astype(np.intp))

    @classmethod
    def stack(cls, parts: Sequence[Self], width: int) -> Self:
        """Join the schedules of several models, of `width` replicates each."""
        first = parts[0]
        if all(
            part.choice.shape[1] == 1 and np.array_equal(part.vectors, first.vectors)
            for part in parts
        ):
            return first
        offsets = np.cumsum([0, *(part.vectors.shape[1] for part in parts[:-1])])
        choices = [
            np.broadcast_to(part.choice + offset, (len(part.choice), width))
            for part, offset in zip(parts, offsets, strict=True)
        ]
        return cls(np.hstack([part.vectors for part in parts]), np.hstack(choices))

    def with_vectors(self, vectors: Floats) -> Self:
        return type(self)(vectors, self.choice)

    def at(self, step: int) -> Floats:
        """Return `(age, replicate)`, or `(age, 1)`, for one projected year."""
        values: Floats = self.vectors.take(self.choice[step], axis=1, mode="clip")
        return values
