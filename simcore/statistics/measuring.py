"""All of a study's statistics and verdicts, from one projection."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats
from simcore.projection.result import Projection
from simcore.statistics.intervals import Interval
from simcore.statistics.objectives import Score, error_of, score
from simcore.statistics.summaries import SUMMARIES, in_parts, summarise
from simcore.statistics.values import sample_of, summaries_of, values_of
from simcore.study.study import Study


class Measured(NamedTuple):
    pooled: Floats
    """`(statistic, summary)`"""
    scores: tuple[Score, ...]
    by_model: Floats
    """`(model, statistic, summary)`; only in full."""
    errors: dict[str, Interval]
    """The Monte Carlo interval of the headline of each risk or pooled statistic; only in full."""


def scores_of(study: Study, projection: Projection) -> tuple[Score, ...]:
    """Judge the objectives alone, as `measure` does."""
    judged = dict.fromkeys(each.statistic for each in study.objectives)
    samples = {name: sample_of(study, study.statistic(name), projection) for name in judged}
    return tuple(
        score(study, each, samples[each.statistic], projection) for each in study.objectives
    )


def measure(
    study: Study, projection: Projection, checkpoint: Callable[[], None], *, in_full: bool
) -> Measured:
    """Work through the statistics a few at a time, calling `checkpoint` between them."""
    statistics, shares, whole = study.statistics, projection.shares, np.ones(1)
    models = len(shares)
    apart = models if in_full and models > 1 else 0
    pooled = np.empty((len(statistics), len(SUMMARIES)))
    by_model = np.empty((apart, *pooled.shape))
    scores, errors = dict[int, Score](), dict[str, Interval]()

    def judge(row: int, sample: Floats) -> None:
        statistic = statistics[row]
        for place, objective in enumerate(study.objectives):
            if objective.statistic == statistic.name:
                scores[place] = score(study, objective, sample, projection)
        is_risk = bool(statistic.conditions) and not statistic.only_when
        if in_full and (is_risk or statistic.order != "years first"):
            errors[statistic.name] = error_of(
                study, statistic, statistic.headline, sample, projection
            )

    # Those with one value for each replicate are summarised together, which is much faster.
    plain = [row for row, each in enumerate(statistics) if each.order == "years first"]
    for part in in_parts(len(plain), models * projection.replicates) if plain else ():
        checkpoint()
        rows = plain[part]
        chosen = [statistics[row] for row in rows]
        values = values_of(chosen, projection, study.management.change_from_zero)
        pooled[rows] = summarise(values, shares)
        if apart:
            alone = summarise(values.reshape(-1, 1, projection.replicates), whole)
            by_model[:, rows] = alone.reshape(len(rows), models, -1).swapaxes(0, 1)
        for row, own in zip(rows, values, strict=True):
            judge(row, own[None])
    for row, statistic in enumerate(statistics):
        if statistic.order != "years first":
            checkpoint()
            sample = sample_of(study, statistic, projection)
            pooled[row] = summaries_of(statistic, sample, shares)
            for model in range(apart):
                by_model[model, row] = summaries_of(statistic, sample[:, [model]], whole)
            judge(row, sample)
    in_order = tuple(scores[place] for place in sorted(scores))
    return Measured(pooled, in_order, by_model if models > 1 else pooled[None], errors)
