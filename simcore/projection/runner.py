"""Runs a projection's batches: here, on threads, or on any executor."""

import os
from collections import deque
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import closing
from functools import partial
from typing import TypeVar

import numpy as np

from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.implementation.schedule import decision_years
from simcore.projection.batches import FUTURES, Batch, Job, plan, run_batch
from simcore.projection.estimating.choosing import years_assessed
from simcore.projection.gathering import Gatherer
from simcore.projection.points import agreed_at_bound, judged_points
from simcore.projection.result import DecisionLog, Projection
from simcore.study.management import Procedure
from simcore.study.selection import Selection
from simcore.study.study import Study

MAX_RESULT_BYTES = 2 * 1024**3
MAX_WORKERS = 64
_WORTH_KEEPING_BYTES = 400 * 1024**2
"""The draws of a run with larger results than this would not fit their cache."""
_NOT_IN_A_FUTURE = frozenset(
    ("operating_models", "procedures", "grids", "run", "statistics", "objectives", "briefing")
)
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


def default_workers() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return min(len(allowed(0)) if allowed else os.cpu_count() or 1, 4)


def has_many_histories(study: Study, selection: Selection) -> bool:
    return any(study.operating_model(name).has_many_histories for name in selection.pooled)


def result_bytes(study: Study, selection: Selection, replicates: int) -> int:
    """Estimate the memory of one procedure's results, and of the work of summarising them."""
    years = study.years if has_many_histories(study, selection) else study.projected_years
    return 8 * (len(study.quantities) + 3) * len(years) * len(selection.pooled) * replicates


def keeps_draws(result_size: int) -> bool:
    return result_size <= _WORTH_KEEPING_BYTES


def check_size(study: Study, selection: Selection, replicates: int) -> None:
    """Refuse an empty pool, or one whose results for one procedure would not fit the limit."""
    models, each = len(selection.pooled), result_bytes(study, selection, 1)
    if models == 0:
        raise InputError(tr("no operating model has any weight"))
    if each * replicates > MAX_RESULT_BYTES:
        raise InputError(
            tr(
                "{:,} replicates of {} operating models need {:.1f} GB, and the limit is {} GB; "
                "use at most {:,} replicates, or fewer models"
            ).format(
                replicates,
                models,
                each * replicates / 1024**3,
                MAX_RESULT_BYTES // 1024**3,
                MAX_RESULT_BYTES // each,
            )
        )


def _carries_agreed_limits(study: Study, procedure: Procedure) -> bool:
    agreed = study.management.agreed_limits
    return (
        agreed is not None
        and "lift_below" not in procedure.general_values
        and not procedure.general_values.get("by_effort")
        and not agreed.parameters.keys() & procedure.references.keys()
        and agreed.indicator in (None, procedure.indicator)
        and agreed.parameters.items() <= procedure.parameters.items()
    )


def in_order(
    executor: Executor, work: Callable[[_Item], _Result], items: Sequence[_Item]
) -> Generator[_Result, None, None]:
    """As `Executor.map`, but let go of each result once it is taken, and cancel what is left."""
    waiting = deque(executor.submit(work, item) for item in items)
    try:
        while waiting:
            yield waiting.popleft().result()
    finally:
        for each in waiting:
            each.cancel()


class Runner:
    def __init__(self, workers: int | None = None, executor: Executor | None = None) -> None:
        """With an `executor` the batches go to it, and otherwise to `workers` threads."""
        if workers is not None and not 1 <= workers <= MAX_WORKERS:
            raise InputError(
                tr("workers: must be from 1 to {}, not {}").format(MAX_WORKERS, workers)
            )
        self.workers, self._executor = workers or default_workers(), executor

    def project(
        self,
        study: Study,
        selection: Selection,
        procedure: Procedure,
        replicates: int,
        seed: int,
        on_batch: Callable[[int], None] = lambda _: None,
        *,
        logged: bool = False,
    ) -> Projection:
        """Run `replicates` of each selected model; with `logged`, keep each step of each decision.

        `on_batch` is told how many replicates each finished batch held. Unless the batches go to
        an executor, it is also called with 0 every year, on any thread. It may raise to stop.
        """
        check_size(study, selection, replicates)
        logged |= bool(procedure.fits_at_once)  # which costs little beside the fits
        models, stress = study.models_in(selection), study.stress_in(selection)
        shared = (
            study.fingerprint(exclude=_NOT_IN_A_FUTURE),
            study.uses_msy,
            study.fbar_ages,
            stress,
            years_assessed(procedure),
            seed,
        )
        kept = keeps_draws(result_bytes(study, selection, replicates))
        if not kept:
            FUTURES.clear()  # a run this large needs the room
        histories = replicates if has_many_histories(study, selection) else 1
        gathered = Gatherer(study, models, replicates, histories)
        batches = list(plan(models, replicates, procedure.fits_at_once))

        def job(batch: Batch) -> Job:
            own = [models[position] for position in batch.positions]
            key = (*(model.fingerprint() for model in own), batch.replicates, shared)
            kept_as = key if kept else None
            return Job(study, procedure, own, stress, batch.replicates, seed, kept_as, logged)

        def run_here(batch: Batch) -> Batch:
            gathered.take(
                batch, run_batch(job(batch), lambda: on_batch(0), partial(gathered.storage, batch))
            )
            return batch

        def report(batch: Batch) -> None:
            on_batch(len(batch.positions) * len(batch.replicates))

        if self._executor is not None:
            with closing(in_order(self._executor, run_batch, list(map(job, batches)))) as results:
                for batch, result in zip(batches, results, strict=True):
                    gathered.take(batch, result)
                    report(batch)
        elif self.workers == 1 or len(batches) == 1:
            for batch in batches:
                report(run_here(batch))
        else:
            # Threads start at once and share the draws, and NumPy releases the GIL as it works.
            with (
                ThreadPoolExecutor(self.workers) as pool,
                closing(in_order(pool, run_here, batches)) as done,
            ):
                for batch in done:
                    report(batch)
        log = gathered.log
        return Projection(
            models=tuple(selection.pooled),
            futures=tuple(model.futures for model in models),
            shares=np.array(list(selection.pooled.values())),
            past_years=study.past_years,
            projected_years=study.projected_years,
            past=gathered.past,
            projected=gathered.projected,
            fallbacks=log["fallback"],
            troubles=log["trouble"],
            keeps_limits=_carries_agreed_limits(study, procedure),
            decisions=DecisionLog(gathered.signals, log["raw_tac"], log["constraint"])
            if logged
            else None,
            decision_years=len(decision_years(procedure.parameters, study.open_years)),
            msy={name: level[0] for name, level in gathered.msy.items()},
            points=judged_points(study),
            points_at_bound=agreed_at_bound(study),
        )
