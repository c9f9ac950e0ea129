"""A run with the study's own settings, to see whether a starter is safe."""

from collections.abc import Sequence

from simcore.progress import Progress
from simcore.statistics.objectives import Score
from simcore.study.management import Procedure
from simcore.study.performance import Objective
from simcore.study.study import Study
from simcore.tuning.trials import Bench


def scores(
    study: Study, procedure: Procedure, objectives: Sequence[Objective], progress: Progress
) -> tuple[Score, ...]:
    statistics = [study.statistic(each.statistic) for each in objectives]
    alone = study.replace(statistics=statistics, objectives=objectives)
    return Bench(alone, lambda _: progress(1)).trial(procedure, {}).scores
