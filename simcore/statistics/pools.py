"""Many procedures on many pools at once, as `mse run` asks for them."""

from collections.abc import Mapping
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import dataclass

from simcore.projection.runner import (
    Runner,
    check_size,
    has_many_histories,
    in_order,
    result_bytes,
)
from simcore.statistics.evaluation import Evaluation
from simcore.statistics.outcome import Outcome, assess
from simcore.study.management import Procedure
from simcore.study.selection import Selection
from simcore.study.study import Study

_JOINT_BYTES = 64 * 1024**2
"""Pools are projected together up to this size; past it, a batch is full without them."""

Pools = dict[str, Selection]


@dataclass(frozen=True)
class _Task:
    study: Study
    procedure: Procedure
    pools: Pools
    relative: bool


def _union(pools: Pools) -> Selection:
    models = (name for pool in pools.values() for name in pool.pooled)
    return Selection(weights=dict.fromkeys(models, 1), stress=next(iter(pools.values())).stress)


def _can_join(study: Study, group: Pools, pool: Selection) -> bool:
    held = _union(group)
    if (held.stress, has_many_histories(study, held)) != (
        pool.stress,
        has_many_histories(study, pool),
    ):
        return False
    joined = _union({"held": held, "new": pool})
    return result_bytes(study, joined, study.run.replicates) <= _JOINT_BYTES


def _grouped(study: Study, pools: Pools) -> list[Pools]:
    groups: list[Pools] = []
    for name, pool in pools.items():
        if group := next((each for each in groups if _can_join(study, each, pool)), None):
            group[name] = pool
        else:
            groups.append({name: pool})
    return groups


def _carry_out(task: _Task, runner: Runner | None = None) -> dict[str, Outcome]:
    study, run = task.study, task.study.run
    projection = (runner or Runner(workers=1)).project(
        study, _union(task.pools), task.procedure, run.replicates, run.seed
    )
    return {
        name: assess(study, projection.of_models(pool.pooled), relative=task.relative)
        for name, pool in task.pools.items()
    }


def evaluate_pools(
    study: Study,
    pools: Mapping[str, Selection],
    *,
    relative: bool,
    workers: int | None = None,
    executor: Executor | None = None,
) -> dict[str, Evaluation]:
    """Evaluate the ticked procedures on each pool. `relative` is as for `assess`.

    An executor gets a whole procedure at a time, so that only summaries travel back. If there is
    only one such task, it gets that task's batches.
    """
    runner, run = Runner(workers, executor), study.run
    for pool in pools.values():
        check_size(study, pool, run.replicates)
    # Group by group, so that the procedures find the draws still in their cache.
    tasks = [
        _Task(study, study.procedure(name), group, relative)
        for group in _grouped(study, dict(pools))
        for name in run.procedures
    ]
    if executor is None or len(tasks) == 1:
        done = [_carry_out(task, runner) for task in tasks]
    else:
        with closing(in_order(executor, _carry_out, tasks)) as results:
            done = list(results)
    outcomes: dict[str, dict[str, Outcome]] = {name: {} for name in pools}
    for task, by_pool in zip(tasks, done, strict=True):
        for name, outcome in by_pool.items():
            outcomes[name][task.procedure.name] = outcome
    return {
        name: Evaluation(
            study.replace(run=run.replace(selection=pool)), run.replicates, outcomes[name]
        )
        for name, pool in pools.items()
    }
