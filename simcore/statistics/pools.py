"""Many procedures on many pools at once, as `mse run` asks for them."""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import replace

from simcore.projection.result import Projection
from simcore.projection.runner import check_size, has_many_histories, result_bytes
from simcore.statistics.evaluation import Evaluation
from simcore.statistics.measuring import measure
from simcore.statistics.outcome import Outcome, assess
from simcore.statistics.sharing import Pools, Summary, Task, carry_out, union
from simcore.study.selection import Selection
from simcore.study.study import Study

_JOINT_BYTES = 64 * 1024**2
"""Pools are projected together up to this size; past it, a batch is full without them."""


def _can_join(study: Study, group: Pools, pool: Selection) -> bool:
    held = union(group)
    if (held.stress, has_many_histories(study, held)) != (
        pool.stress,
        has_many_histories(study, pool),
    ):
        return False
    joined = union({"held": held, "new": pool})
    return result_bytes(study, joined, study.run.replicates) <= _JOINT_BYTES


def _grouped(study: Study, pools: Pools) -> list[Pools]:
    groups: list[Pools] = []
    for name, pool in pools.items():
        if group := next((each for each in groups if _can_join(study, each, pool)), None):
            group[name] = pool
        else:
            groups.append({name: pool})
    return groups


def summarise_pools(
    study: Study,
    pools: Mapping[str, Selection],
    procedures: Mapping[str, Sequence[str]],
    summarise: Callable[[Study, Projection], Summary],
    workers: int | None = None,
    executor: Executor | None = None,
) -> dict[tuple[str, str], Summary]:
    """Project each pool's own `procedures`; return the summaries by pool and procedure."""
    for pool in pools.values():
        check_size(study, pool, study.run.replicates)
    # Group by group, so that the procedures find the draws still in their cache.
    tasks = [
        Task(
            study,
            study.procedure(procedure),
            {name: pool for name, pool in group.items() if procedure in procedures[name]},
            summarise,
        )
        for group in _grouped(study, dict(pools))
        for procedure in dict.fromkeys(each for name in group for each in procedures[name])
    ]
    return {
        (name, task.procedure.name): summary
        for task, by_pool in zip(tasks, carry_out(tasks, workers, executor), strict=True)
        for name, summary in by_pool.items()
    }


def as_written(study: Study, projection: Projection) -> Outcome:
    """Summarise only what a run's files hold: nothing by model, and no relative scale."""
    unmeasured = study.model_copy(update={"statistics": (), "objectives": ()})
    measured = measure(study, projection, lambda: None, in_full=False)
    return replace(
        assess(unmeasured, projection, relative=False),
        statistics=measured.pooled,
        statistics_by_model={},
        scores=measured.scores,
    )


def evaluate_pools(
    study: Study,
    pools: Mapping[str, Selection],
    summarise: Callable[[Study, Projection], Outcome] = assess,
    workers: int | None = None,
    executor: Executor | None = None,
) -> dict[str, Evaluation]:
    """Evaluate the ticked procedures on each pool."""
    run = study.run
    names = [each.name for each in study.procedures if each.name in run.procedures]
    found = summarise_pools(study, pools, dict.fromkeys(pools, names), summarise, workers, executor)
    return {
        name: Evaluation(
            study.replace(run=run.replace(selection=pool)),
            run.replicates,
            {procedure: found[name, procedure] for procedure in names},
        )
        for name, pool in pools.items()
    }
