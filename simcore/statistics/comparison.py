"""What the comparison views need beyond an evaluation: each model alone, and each replicate."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.progress import Progress
from simcore.projection.result import MSY_AT_BOUND, Projection
from simcore.projection.runner import Runner
from simcore.statistics.evaluation import Evaluation, Evaluator
from simcore.statistics.summaries import MEDIAN, pooled_mean, summarise
from simcore.statistics.values import sample_of
from simcore.study import quantities
from simcore.study.selection import Selection
from simcore.study.study import Study

_KOBE_POINTS = 300
_BINS = 30
_WORST_SCORE = 0.25


def by_model(study: Study, evaluator: Evaluator, progress: Progress) -> dict[str, Evaluation]:
    """Evaluate the ticked procedures under every model alone, ticked or not, with any stress."""
    evaluations = {}
    for done, model in enumerate(study.operating_models):
        progress(done / len(study.operating_models))
        alone = Selection(weights={model.name: 1}, stress=study.run.selection.stress)
        one = study.replace(run=study.run.replace(selection=alone))
        evaluations[model.name] = evaluator.evaluate(one, on_batch=lambda _: progress(None))
    return evaluations


@dataclass(frozen=True)
class Kobe:
    """Spawning biomass and mean F, each over its level at MSY.

    F at the most fished age would not do: noise in selectivity raises it, and MSY has no noise.
    """

    path: Floats
    """`(year, 2)` medians, past years included."""
    final: Floats
    """`(replicate, 2)` in the last year; a sample by weight."""
    quadrants: Floats
    """`(year, 4)` chances: healthy, overfishing only, overfished only, and both."""
    at_bound: bool


def _kobe(projection: Projection) -> Kobe:
    span = (projection.past_years.start, projection.projected_years[-1])
    biomass, fishing = (
        ratio_or_zero(projection.during(name, span), projection.msy[name])
        for name in (quantities.SPAWNING_BIOMASS, quantities.FBAR)
    )
    low, hard = biomass < 1, fishing > 1
    states = (~low & ~hard, ~low & hard, low & ~hard, low & hard)
    counts = np.ceil(_KOBE_POINTS * projection.shares).astype(int)
    return Kobe(
        path=np.column_stack(
            [summarise(each, projection.shares)[:, MEDIAN] for each in (biomass, fishing)]
        ),
        final=np.vstack(
            [
                np.column_stack([biomass[-1, i, :n], fishing[-1, i, :n]])
                for i, n in enumerate(counts)
            ]
        ),
        quadrants=np.column_stack(
            [pooled_mean(state.astype(np.float64), projection.shares) for state in states]
        ),
        at_bound=bool(projection.msy[MSY_AT_BOUND].any()),
    )


@dataclass(frozen=True)
class Spread:
    """How one procedure's replicates are spread."""

    kobe: Kobe
    edges: Floats
    """`(statistic, bin + 1)`. The end bins also take the half percent beyond them."""
    shares: Floats
    """`(statistic, bin)`"""


def _spread(study: Study, projection: Projection) -> Spread:
    weights = np.repeat(projection.shares / projection.replicates, projection.replicates)
    edges, shares = [], []
    for statistic in study.statistics:
        values = sample_of(study, statistic, projection).reshape(-1, len(weights))
        # One figure for all of the futures has no spread among them.
        known = ~np.isnan(values) & (not statistic.is_one_figure)
        low, high = np.percentile(values[known], [0.5, 99.5]) if known.any() else (0, 0)
        margin = 0 if high - low > 1e-9 * abs(high) else 0.05 * abs(high) or 0.5
        counts, bounds = np.histogram(
            np.clip(values[known], low, high),
            _BINS,
            (low - margin if low else 0, high + margin),
            weights=np.broadcast_to(weights / len(values), values.shape)[known],
        )
        edges.append(bounds)
        shares.append(counts)
    return Spread(_kobe(projection), np.array(edges), np.array(shares))


def spreads(study: Study, progress: Progress) -> dict[str, Spread]:
    """Project the ticked procedures again, with MSY, and keep the shape of their results."""
    with_msy, run, runner = (
        study.replace(display=study.display.replace(references=("MSY",))),
        study.run,
        Runner(),
    )
    found: dict[str, Spread] = {}
    for procedure in (each for each in study.procedures if each.name in run.procedures):
        progress(len(found) / len(run.procedures))
        projection = runner.project(
            with_msy, run.selection, procedure, run.replicates, run.seed, lambda _: progress(None)
        )
        found[procedure.name] = _spread(with_msy, projection)
    return found


def scaled_scores(values: Floats, higher_is_better: Sequence[bool]) -> Floats:
    """Scale each column of `(procedure, statistic)`, so that the best is 1 and the worst 0.25."""
    good = np.where(higher_is_better, values, -values)
    best, worst = np.fmax.reduce(good), np.fmin.reduce(good)
    behind = ratio_or_zero(best - good, best - worst)
    return np.where(np.isnan(values), np.nan, 1 - (1 - _WORST_SCORE) * behind)
