"""One batch of a projection: what it needs, how it is run, and how work is cut into batches."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from numpy.typing import NDArray

from simcore.arrays import Floats, reuse_freed_memory
from simcore.cache import BoundedCache
from simcore.projection.estimating.choosing import years_assessed
from simcore.projection.future import FutureBatch, draw_future
from simcore.projection.loop import run_years
from simcore.projection.manager import Manager
from simcore.projection.recorder import Storage
from simcore.projection.stacking import size_in_bytes, stacking_key
from simcore.projection.streams import BLOCK
from simcore.study.management import Procedure
from simcore.study.operating_model import OperatingModel
from simcore.study.own_values import as_recorded_in
from simcore.study.recruitment import PoorRecruitment
from simcore.study.study import Study

BATCH_CELLS = 120_000
"""Ages × replicates in a batch: enough to hide the interpreter, few enough for the CPU's cache."""
DRAW_CACHE_BYTES = 256 * 1024**2
FUTURES: BoundedCache[FutureBatch] = BoundedCache(DRAW_CACHE_BYTES)
"""The random draws, kept from one procedure to the next. Each process has its own."""
reuse_freed_memory()


@dataclass(frozen=True)
class Batch:
    positions: list[int]
    """Which of the pool's models."""
    replicates: range

    @property
    def rows(self) -> slice | list[int]:
        """The positions, as a slice where they are in a row, since that is quicker to fill."""
        first, last = self.positions[0], self.positions[-1]
        return slice(first, last + 1) if last - first < len(self.positions) else self.positions


def plan(
    models: Sequence[OperatingModel], replicates: int, fits_at_once: int = 0
) -> Iterator[Batch]:
    """Put models side by side only where one alone would not fill half a batch.

    Fitting is slow, so those batches are small, for the workers to share and a bar to show.
    """
    if fits_at_once:
        for position, start in product(range(len(models)), range(0, replicates, fits_at_once)):
            yield Batch([position], range(start, min(start + fits_at_once, replicates)))
        return
    alike: dict[object, list[int]] = defaultdict(list)
    for position, model in enumerate(models):
        alike[stacking_key(model)].append(position)
    for positions in alike.values():
        width = max(BATCH_CELLS // models[positions[0]].structure.rows, BLOCK)
        groups = math.ceil(len(positions) / max(width // replicates, 1))
        at_once = math.ceil(len(positions) / groups)
        stride = BLOCK * math.ceil(replicates / math.ceil(replicates / width) / BLOCK)
        for first in range(0, len(positions), at_once):
            for start in range(0, replicates, stride):
                yield Batch(
                    positions[first : first + at_once],
                    range(start, min(start + stride, replicates)),
                )


@dataclass(frozen=True)
class Job:
    """All that a batch needs, so that it can be sent to another process."""

    study: Study
    procedure: Procedure
    models: list[OperatingModel]
    stress: PoorRecruitment | None
    replicates: range
    seed: int
    key: Hashable | None
    """Under which to keep the draws; None if they would only be pushed out again."""
    logged: bool


@dataclass(frozen=True)
class BatchResult:
    """Arrays are `(year, replicate)`, with the batch's models side by side."""

    projected: dict[str, Floats]
    signals: dict[str, Floats]
    log: dict[str, NDArray[Any]]
    pasts: list[dict[str, Floats]]
    levels: list[dict[str, Floats]]


def run_batch(
    job: Job, checkpoint: Callable[[], None] = lambda: None, storage: Storage | None = None
) -> BatchResult:
    future = FUTURES.get(job.key)
    if future is None:
        future = draw_future(
            job.study,
            job.models,
            job.replicates,
            job.seed,
            job.stress,
            years_assessed(job.procedure),
            checkpoint,
        )
        if job.key is not None:
            FUTURES.put(job.key, future, size_in_bytes(future))
    study = as_recorded_in(job.study, job.models[0])
    manager = Manager(study, job.procedure, future.width, logged=job.logged)
    projected, troubles = run_years(study, future, manager, checkpoint, storage)
    log: dict[str, NDArray[Any]] = {"fallback": manager.fallback, "trouble": troubles}
    if job.logged:
        log |= {"raw_tac": manager.raw_tac, "constraint": manager.constraint}
    return BatchResult(
        projected, dict(manager.signals), log, future.pasts.items, future.levels.items
    )
