"""Yearly summaries of a quantity, from the start of the history to the end of the projection."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats, Ints, ratio_or_zero
from simcore.projection.result import Projection
from simcore.statistics.summaries import SUMMARIES, in_parts, summarise
from simcore.study.performance import Reference

Scale = tuple[str, Reference | None]
"""A quantity and its reference period; None is the absolute scale."""
_BUNDLE_CELLS = 100_000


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


def _parts(projection: Projection, scales: Sequence[Scale]) -> Iterator[tuple[Scale, Floats]]:
    """Give all the pasts and then all the projections, a few years at a time."""
    for series in (projection.past, projection.projected):
        for quantity, reference in scales:
            values = series[quantity]
            level = None if reference is None else projection.level(quantity, reference)
            if level is not None and level.shape[1] > values.shape[2]:
                # Replicates that share one past share its scale too.
                level = np.median(level, axis=1, keepdims=True)
            for years in in_parts(len(values), values[0].size):
                part = values[years] if level is None else ratio_or_zero(values[years], level)
                yield (quantity, reference), part


def _bundles(parts: Iterable[tuple[Scale, Floats]]) -> Iterator[list[tuple[Scale, Floats]]]:
    """Put small parts of one width together, since a summary of few values is mostly overhead."""
    bundle: list[tuple[Scale, Floats]] = []
    cells = 0
    for scale, part in parts:
        if bundle and (cells + part.size > _BUNDLE_CELLS or part.shape[2] != bundle[0][1].shape[2]):
            yield bundle
            bundle, cells = [], 0
        bundle.append((scale, part))
        cells += part.size
    yield bundle


def envelopes(
    projection: Projection,
    scales: Sequence[Scale],
    worms: int,
    checkpoint: Callable[[], None] = lambda: None,
) -> dict[Scale, Envelope]:
    """Summarise each quantity; with a reference, relative to each replicate's own level then."""
    models, replicates = worm_replicates(projection, worms)
    rows: dict[Scale, list[Floats]] = {scale: [] for scale in scales}
    for bundle in _bundles(_parts(projection, list(rows))):
        checkpoint()
        values = np.concatenate([part for _, part in bundle]) if bundle[1:] else bundle[0][1]
        found = np.hstack(
            [summarise(values, projection.shares), values[:, models, replicates % values.shape[2]]]
        )
        for scale, part in bundle:
            rows[scale].append(found[: len(part)])
            found = found[len(part) :]
    whole = {scale: np.concatenate(parts) for scale, parts in rows.items()}
    return {
        scale: Envelope(each[:, : len(SUMMARIES)], each[:, len(SUMMARIES) :])
        for scale, each in whole.items()
    }
