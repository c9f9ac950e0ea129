"""Doing a run's tasks in the quickest way that fits in memory."""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Executor
from contextlib import ExitStack, closing
from dataclasses import dataclass
from itertools import compress
from typing import Generic, TypeVar

from simcore.procedures.registry import is_registered
from simcore.projection.batches import DRAW_CACHE_BYTES, plan
from simcore.projection.result import Projection
from simcore.projection.runner import Runner, in_order, keeps_draws, result_bytes
from simcore.projection.team import Team
from simcore.projection.worker import worker_command
from simcore.study.management import Procedure
from simcore.study.selection import Selection
from simcore.study.study import Study

MEMORY_BYTES = 1_500_000_000
"""For all the processes together."""
_IDLE_PROCESS_BYTES = 60_000_000
WORTH_SHARING_CELLS = 20_000_000
"""Ages × years × replicates: about twice what one core does while a worker starts."""
_LEAST_CELLS = 500_000
"""What the fixed costs of a task, however small, are worth."""

Pools = dict[str, Selection]
Summary = TypeVar("Summary")


def union(pools: Mapping[str, Selection]) -> Selection:
    models = (name for pool in pools.values() for name in pool.pooled)
    return Selection(weights=dict.fromkeys(models, 1), stress=next(iter(pools.values())).stress)


@dataclass(frozen=True)
class Task(Generic[Summary]):
    """One procedure on pools that are projected together. Only its summaries travel back."""

    study: Study
    procedure: Procedure
    pools: Pools
    summarise: Callable[[Study, Projection], Summary]

    def carry_out(self, runner: Runner | None = None) -> dict[str, Summary]:
        study, run = self.study, self.study.run
        projection = (runner or Runner(workers=1)).project(
            study, union(self.pools), self.procedure, run.replicates, run.seed
        )
        return {
            name: self.summarise(study, projection.of_models(pool.pooled))
            for name, pool in self.pools.items()
        }

    @property
    def cells(self) -> int:
        study = self.study
        rows = sum(model.structure.rows for model in study.models_in(union(self.pools)))
        return _LEAST_CELLS + rows * len(study.projected_years) * study.run.replicates

    @property
    def batches_of_fits(self) -> int:
        if not (at_once := self.procedure.fits_at_once):
            return 0
        models = self.study.models_in(union(self.pools))
        return len(list(plan(models, self.study.run.replicates, at_once)))


def _processes_that_fit(tasks: Sequence[Task[Summary]]) -> int:
    sizes = [
        result_bytes(task.study, union(task.pools), task.study.run.replicates) for task in tasks
    ]
    draws = min(sum(filter(keeps_draws, sizes)), DRAW_CACHE_BYTES)
    return MEMORY_BYTES // (_IDLE_PROCESS_BYTES + max(sizes) + draws)


def processes_for(tasks: Sequence[Task[Summary]], workers: int) -> int:
    """Return how many processes should share the tasks. With one, the workers are threads."""
    # Another process would not know a rule that a script has registered.
    if not tasks or any(is_registered(each.family) for each in tasks[0].study.procedures):
        return 1
    fits = max(task.batches_of_fits for task in tasks)
    cells = [task.cells for task in tasks if not task.batches_of_fits]
    whole_tasks = len(cells) if sum(cells) >= WORTH_SHARING_CELLS else 1
    return max(min(workers, max(fits, whole_tasks), _processes_that_fit(tasks)), 1)


def carry_out(
    tasks: Sequence[Task[Summary]], workers: int | None, executor: Executor | None
) -> list[dict[str, Summary]]:
    """Return each task's summaries. They are the same however the work is shared.

    An executor gets a whole task at a time, or the batches of one that is alone. Our own
    processes also share the batches of fits, which are slow and have small results.
    """
    runner = Runner(workers)
    with ExitStack() as stack:
        whole = [len(tasks) > 1] * len(tasks)
        if executor is None:
            processes, command = processes_for(tasks, runner.workers), worker_command()
            if processes == 1 or command is None:
                return [task.carry_out(runner) for task in tasks]
            executor = stack.enter_context(Team(command, processes))
            whole = [task.batches_of_fits <= 1 for task in tasks]
        sent = list(compress(tasks, whole))
        done = stack.enter_context(closing(in_order(executor, Task.carry_out, sent)))
        return [
            next(done) if is_whole else task.carry_out(Runner(workers, executor))
            for task, is_whole in zip(tasks, whole, strict=True)
        ]
