"""Yearly summaries of a quantity, from the start of the history to the end of the projection."""

from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats, Ints, ratio_or_zero
from simcore.performance.summaries import summarise
from simcore.projection.result import Projection
from simcore.study.base import Span

WORMS = 10


@dataclass(frozen=True)
class Envelope:
    summaries: Floats
    """`(year, summary)`. In past years the spread is that between the operating models."""
    worms: Floats
    """`(year, worm)`: a few whole replicates, the same ones for every procedure."""


def _worm_replicates(projection: Projection) -> tuple[Ints, Ints]:
    """Share the worms among the models by weight, taking each model's first replicates."""
    models = np.searchsorted(np.cumsum(projection.shares), (np.arange(WORMS) + 0.5) / WORMS)
    replicates = np.arange(WORMS) - np.searchsorted(models, models)
    exists = replicates < projection.replicates
    return models[exists], replicates[exists]


def envelope(projection: Projection, quantity: str, reference: Span | None = None) -> Envelope:
    """Summarise `quantity`; with `reference`, over each replicate's mean in those years."""
    past, projected = projection.past[quantity], projection.projected[quantity]
    if reference is not None:
        level = projection.level(quantity, reference)
        # A model has one past, so that is scaled by its replicates' median level.
        past = ratio_or_zero(past, np.median(level, axis=1, keepdims=True))
        projected = ratio_or_zero(projected, level)
    models, replicates = _worm_replicates(projection)
    return Envelope(
        summaries=np.vstack([summarise(part, projection.shares) for part in (past, projected)]),
        worms=np.vstack([past[:, models, 0], projected[:, models, replicates]]),
    )
