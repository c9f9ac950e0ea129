"""Yearly summaries of a quantity, from the start of the history to the end of the projection."""

from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats, Ints, ratio_or_zero
from simcore.performance.summaries import summarise
from simcore.projection.result import Projection
from simcore.study.performance import Reference


@dataclass(frozen=True)
class Envelope:
    summaries: Floats
    """`(year, summary)`. In past years the spread is that between the histories."""
    worms: Floats
    """`(year, worm)`: a few whole replicates, the same ones for every procedure."""


def worm_replicates(projection: Projection, count: int) -> tuple[Ints, Ints]:
    """Share the worms among the models by weight, taking each model's first replicates."""
    models = np.searchsorted(np.cumsum(projection.shares), (np.arange(count) + 0.5) / count)
    replicates = np.arange(count) - np.searchsorted(models, models)
    exists = replicates < projection.replicates
    return models[exists], replicates[exists]


def envelope(
    projection: Projection, quantity: str, reference: Reference | None, worms: int
) -> Envelope:
    """Summarise `quantity`; with `reference`, relative to each replicate's own level then."""
    past, projected = projection.past[quantity], projection.projected[quantity]
    if reference is not None:
        level = projection.level(quantity, reference)
        # Replicates that share one past share its scale too.
        shared = past.shape[2] == 1
        past = ratio_or_zero(past, np.median(level, axis=1, keepdims=True) if shared else level)
        projected = ratio_or_zero(projected, level)
    models, replicates = worm_replicates(projection, worms)
    return Envelope(
        summaries=np.vstack([summarise(part, projection.shares) for part in (past, projected)]),
        worms=np.vstack(
            [past[:, models, replicates % past.shape[2]], projected[:, models, replicates]]
        ),
    )
