"""How far each of some models moves each objective from where their base has it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats
from simcore.progress import Progress, unwatched
from simcore.projection.runner import Runner
from simcore.statistics.objectives import Score, score
from simcore.statistics.summaries import SUMMARIES
from simcore.statistics.values import sample_of, summaries_of
from simcore.study.management import Procedure
from simcore.study.performance import Objective
from simcore.study.selection import Selection
from simcore.study.study import Study

_SHUFFLES = 399
_LEVEL = 0.05
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Effect:
    model: str
    score: Score
    change: float
    """From the base's value."""
    is_clear: bool
    """Whether the change is beyond Monte Carlo error."""


@dataclass(frozen=True)
class Ranking:
    base: Score
    effects: tuple[Effect, ...]
    """The clear ones first, each group with the largest first."""


def _change(before: float, after: float) -> float:
    return 0.0 if before == after else after - before  # "never" is infinite, and may be both


def differs_clearly(before: Floats, after: Floats, summary: Callable[[Floats], float]) -> bool:
    """Test whether two samples, with the replicate last, differ by more than chance.

    The two meet the same futures, so this is a paired permutation test. If the model made no
    difference, swapping the two results of a replicate would make none either. The change is clear
    if under one in twenty random swaps give one as large. This holds for any summary.
    """
    seen = abs(_change(summary(before), summary(after)))
    if not seen > 0:
        return False
    random, as_large = np.random.default_rng(0), 1
    for _ in range(_SHUFFLES):
        swapped = random.random(before.shape[-1]) < 0.5
        one, other = np.where(swapped, after, before), np.where(swapped, before, after)
        as_large += not abs(_change(summary(one), summary(other))) < seen * (1 - _ROUNDING)
        if as_large > _LEVEL * (_SHUFFLES + 1):
            return False
    return True


def judged_alone(
    study: Study, model: str, procedure: Procedure, runner: Runner, progress: Progress
) -> list[tuple[Score, Floats]]:
    """Return each objective's score and sample under one model, with any stress that is on."""
    run = study.run
    alone = Selection(weights={model: 1}, stress=run.selection.stress)
    projection = runner.project(
        study, alone, procedure, run.replicates, run.seed, lambda _: progress(None)
    )
    samples = [
        sample_of(study, study.statistic(each.statistic), projection) for each in study.objectives
    ]
    return [
        (score(study, objective, sample, projection), sample)
        for objective, sample in zip(study.objectives, samples, strict=True)
    ]


def _summary(study: Study, objective: Objective) -> Callable[[Floats], float]:
    statistic, column = study.statistic(objective.statistic), SUMMARIES.index(objective.summary)

    def summary(sample: Floats) -> float:
        value = float(summaries_of(statistic, sample, np.ones(1))[column])
        return math.inf if statistic.is_year and math.isnan(value) else value

    return summary


def rankings(
    study: Study,
    base: str,
    models: Sequence[str],
    procedure: Procedure,
    progress: Progress = unwatched,
) -> list[Ranking]:
    """Rank `models` for each of the study's objectives."""
    runner = Runner()
    at_base = judged_alone(study, base, procedure, runner, progress)
    effects: list[list[Effect]] = [[] for _ in at_base]
    for done, model in enumerate(models, start=1):
        progress(done / (len(models) + 1))
        judged = judged_alone(study, model, procedure, runner, progress)
        for found, (old, before), (new, after) in zip(effects, at_base, judged, strict=True):
            progress(None)
            clear = differs_clearly(before, after, _summary(study, old.objective))
            found.append(Effect(model, new, _change(old.value, new.value), clear))
    return [
        Ranking(old, tuple(sorted(found, key=lambda each: (not each.is_clear, -abs(each.change)))))
        for (old, _), found in zip(at_base, effects, strict=True)
    ]
