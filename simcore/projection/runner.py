"""Splits a projection into batches, runs them, and puts the results together."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from simcore.arrays import Floats
from simcore.cache import BoundedCache
from simcore.errors import InputError
from simcore.projection.future import Future, stacking_key
from simcore.projection.history import past_of_model
from simcore.projection.loop import run_years
from simcore.projection.manager import Manager, past_observations
from simcore.projection.result import DecisionLog, Projection
from simcore.projection.streams import BLOCK
from simcore.study.management import Procedure
from simcore.study.operating_model import OperatingModel
from simcore.study.selection import Selection
from simcore.study.study import Study

BATCH_WIDTH = 6 * BLOCK
"""Replicates in a batch: enough to hide the interpreter, few enough to stay in the CPU's cache."""
MAX_RESULT_BYTES = 2 * 1024**3
DRAW_CACHE_BYTES = 128 * 1024**2
MAX_WORKERS = 64


def default_workers() -> int:
    return min(os.cpu_count() or 1, 4)


@dataclass(frozen=True)
class _Job:
    positions: list[int]
    """Which of the pool's models."""
    replicates: range


def _plan(models: Sequence[OperatingModel], replicates: int) -> Iterator[_Job]:
    alike: dict[object, list[int]] = defaultdict(list)
    for position, model in enumerate(models):
        alike[stacking_key(model)].append(position)
    at_once = BATCH_WIDTH // min(replicates, BLOCK)
    for positions in alike.values():
        for first in range(0, len(positions), at_once):
            group = positions[first : first + at_once]
            stride = BLOCK * max(BATCH_WIDTH // (BLOCK * len(group)), 1)
            for start in range(0, replicates, stride):
                yield _Job(group, range(start, min(start + stride, replicates)))


def check_size(study: Study, selection: Selection, replicates: int) -> None:
    """Refuse an empty pool, or one whose results for one procedure would not fit the limit."""
    models = len(selection.pooled)
    if models == 0:
        raise InputError("no operating model has any weight")
    each = 8 * (len(study.quantities) + 2) * len(study.projected_years) * models
    if each * replicates > MAX_RESULT_BYTES:
        raise InputError(
            f"{replicates:,} replicates of {models} operating models need "
            f"{each * replicates / 1024**3:.1f} GB, and the limit is {MAX_RESULT_BYTES // 1024**3} "
            f"GB; use at most {MAX_RESULT_BYTES // each:,} replicates, or fewer models"
        )


def _past(study: Study, models: Sequence[OperatingModel]) -> dict[str, Floats]:
    shape = (len(study.past_years), len(models), 1)
    past = {quantity.name: np.full(shape, np.nan) for quantity in study.quantities}
    observed = past_observations(study)
    for position, model in enumerate(models):
        for name, values in (observed | past_of_model(study, model)).items():
            past[name][:, position, 0] = values
    return past


class Runner:
    """Projects procedures, and keeps the random draws from one to the next."""

    def __init__(self, workers: int | None = None) -> None:
        if workers is not None and not 1 <= workers <= MAX_WORKERS:
            raise InputError(f"workers: must be from 1 to {MAX_WORKERS}, not {workers}")
        self._workers = workers or default_workers()
        self._futures: BoundedCache[Future] = BoundedCache(DRAW_CACHE_BYTES)

    def project(
        self,
        study: Study,
        selection: Selection,
        procedure: Procedure,
        replicates: int,
        seed: int,
        on_batch: Callable[[int], None] = lambda _: None,
    ) -> Projection:
        """Run `replicates` of each selected model.

        `on_batch` is told how many replicates each finished batch held; it may raise to stop.
        """
        check_size(study, selection, replicates)
        models, years = study.models_in(selection), study.projected_years
        fingerprints = [model.fingerprint() for model in models]
        shape = (len(years), len(models), replicates)
        projected = {quantity.name: np.empty(shape) for quantity in study.quantities}
        log = DecisionLog(np.empty(shape), np.empty(shape, np.int8), np.empty(shape, np.int8))

        def run(job: _Job) -> int:
            wanted = job.replicates
            # NumPy sums a lone column in another order, which would change the last bit.
            drawn = range(wanted.start, max(wanted.stop, wanted.start + 2))
            key = (*(fingerprints[position] for position in job.positions), years, drawn, seed)
            future = self._futures.get(key)
            if future is None:
                future = Future([models[i] for i in job.positions], years, drawn, seed)
                self._futures.put(key, future, future.nbytes)
            manager = Manager(study, procedure, future.width)
            series = run_years(study, future, manager)
            copies: list[tuple[NDArray[Any], NDArray[Any]]] = [
                *((projected[name], values) for name, values in series.items()),
                (log.raw_tac, manager.raw_tac),
                (log.constraint, manager.constraint),
                (log.fallback, manager.fallback),
            ]
            for whole, part in copies:
                by_model = part.reshape(len(years), len(job.positions), len(drawn))
                whole[:, job.positions, wanted.start : wanted.stop] = by_model[..., : len(wanted)]
            return len(job.positions) * len(wanted)

        self._run_jobs(run, list(_plan(models, replicates)), on_batch)
        return Projection(
            models=tuple(selection.pooled),
            shares=np.array(list(selection.pooled.values())),
            past_years=study.past_years,
            projected_years=years,
            past=_past(study, models),
            projected=projected,
            decisions=log,
        )

    def _run_jobs(
        self, run: Callable[[_Job], int], jobs: list[_Job], on_batch: Callable[[int], None]
    ) -> None:
        if self._workers == 1 or len(jobs) == 1:
            for job in jobs:
                on_batch(run(job))
            return
        # Threads start at once and share the draws, and NumPy releases the GIL as it works.
        pool = ThreadPoolExecutor(self._workers)
        try:
            for finished in pool.map(run, jobs):
                on_batch(finished)
        finally:
            pool.shutdown(cancel_futures=True)
