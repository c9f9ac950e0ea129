"""Sweeping parameters, and searching them for the best procedure that meets every objective."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import count, product

import numpy as np

from simcore.arrays import Floats
from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.parameters import Parameter
from simcore.progress import Progress, unwatched
from simcore.statistics.objectives import Score, Verdict
from simcore.study.base import find
from simcore.study.management import Procedure
from simcore.study.performance import Objective
from simcore.study.selection import MAX_REPLICATES
from simcore.study.study import Study
from simcore.tuning.guiding import next_point
from simcore.tuning.trials import Bench, Measure, Trial, fresh_seed

Ranges = Mapping[str, tuple[float, float]]

_SWEEP_POINTS = {1: 21, 2: 11}
_POPULATION, _GENERATIONS = 20, 12
_GUIDED_TRIALS = 48
"""With one or two parameters, these take the place of the generations."""
_CONFIRMATIONS = 8
CONFIRMING_MULTIPLE = 4
"""A choice is confirmed on this many times the replicates."""


@dataclass(frozen=True)
class Exploration:
    study: Study
    procedure: str
    ranges: Ranges
    trials: tuple[Trial, ...]
    is_sweep: bool
    best: Trial | None = None
    """From a search: the best that met every objective on fresh draws too, with those results."""
    unconfirmed: tuple[Objective, ...] = ()
    """From a search with no best: what the last leader to be tried on fresh draws did not meet."""

    @property
    def obstacle(self) -> str:
        """Name the objectives that kept the trials from an answer; nothing if there is one."""

        def named(objectives: Iterable[Objective]) -> str:
            return ", ".join(tr("“{}”").format(tr(each.label)) for each in objectives)

        if self.unconfirmed:
            text = tr("None was confirmed on fresh draws, because of {}; try more replicates.")
            return text.format(named(self.unconfirmed))
        if any(trial.meets_all for trial in self.trials):
            return ""
        by_objective = zip(*(trial.scores for trial in self.trials), strict=True)
        never = [
            scores
            for scores in by_objective
            if all(each.verdict is not Verdict.MET for each in scores)
        ]
        if not never:
            nearest = min(self.trials, key=lambda one: sum(each.shortfall for each in one.scores))
            text = tr("Each can be met, but not together: the nearest trial falls short on {}.")
            return text.format(named(_unmet(nearest)))
        text = tr("No trial clearly meets {}.").format(named(each[0].objective for each in never))
        if all(any(each.verdict is Verdict.TOO_CLOSE for each in scores) for scores in never):
            text += " " + tr("Some are too close to call, so more replicates may help.")
        return text

    def holds_for(self, study: Study) -> bool:
        """Whether the trials would come out the same in `study`."""
        source = self.study.procedure(self.procedure)
        present = next((each for each in study.procedures if each.name == source.name), source)

        def basis(each: Study, procedure: Procedure) -> object:
            rest, run = dict(each, procedures=None, grids=None, run=None), each.run
            held = {
                key: value for key, value in procedure.parameters.items() if key not in self.ranges
            }
            return (
                rest,
                run.selection,
                run.replicates,
                run.seed,
                procedure.formula,
                procedure.choices,
                held,
            )

        return basis(study, present) == basis(self.study, source)


def check_ranges(
    study: Study, procedure: Procedure, ranges: Ranges, is_sweep: bool
) -> list[Parameter]:
    if is_sweep and len(ranges) not in _SWEEP_POINTS:
        raise InputError(tr("a sweep takes one or two parameters"))
    if not ranges:
        raise InputError(tr("choose at least one parameter"))
    parameters = [find(tr("parameter"), name, study.parameters_of(procedure)) for name in ranges]
    for parameter, (low, high) in zip(parameters, ranges.values(), strict=True):
        parameter.check(low)
        parameter.check(high)
        if low >= high:
            raise InputError(tr("the range of {} must rise").format(parameter.name))
    return parameters


def sweep(
    study: Study, procedure: Procedure, ranges: Ranges, progress: Progress = unwatched
) -> Exploration:
    """Try one or two parameters at even steps."""
    axes = [
        dict.fromkeys(
            parameter.nearest_allowed(value, 4)
            for value in np.linspace(*span, _SWEEP_POINTS[len(ranges)])
        )
        for parameter, span in zip(
            check_ranges(study, procedure, ranges, is_sweep=True), ranges.values(), strict=True
        )
    ]
    bench, points, trials = Bench(study, progress), list(product(*axes)), []
    for done, point in enumerate(points):
        progress(done / len(points))
        trials.append(bench.trial(procedure, dict(zip(ranges, point, strict=True))))
    return Exploration(study, procedure.name, ranges, tuple(trials), is_sweep=True)


def _unmet(trial: Trial) -> tuple[Objective, ...]:
    return tuple(each.objective for each in trial.scores if each.verdict is not Verdict.MET)


def _miss(score: Score) -> float:
    """Return an objective's shortfall, or as a negative number, what it has to spare."""
    threshold = score.objective.threshold
    spare = min(abs(end - threshold) for end in (score.lower, score.upper))
    return score.shortfall or -spare / (abs(threshold) or 0.1)


def _evolve(
    points: Floats, rank: Callable[[Floats], tuple[float, float]], random: np.random.Generator
) -> None:
    """Improve points from 0 to 1 by differential evolution, which needs no smoothness."""
    ranks = [rank(point) for point in points]
    for _, member in product(range(_GENERATIONS), range(len(points))):
        leader, (first, second) = (
            points[ranks.index(min(ranks))],
            random.choice(points, 2, replace=False),
        )
        pull = random.uniform(0.4, 0.9)
        point = np.clip(points[member] + pull * (leader - points[member] + first - second), 0, 1)
        if (found := rank(point)) <= ranks[member]:
            points[member], ranks[member] = point, found


def search(
    study: Study,
    procedure: Procedure,
    ranges: Ranges,
    goal: Measure,
    highest: bool,
    progress: Progress = unwatched,
) -> Exploration:
    """Seek the highest or lowest `goal`, starting from trials that are spread over the ranges.

    Objectives come first, and count only when they are met beyond Monte Carlo error. Picking the
    best of many flatters it, so the leaders are then run on more, and fresh, replicates.
    """
    parameters, place = check_ranges(study, procedure, ranges, is_sweep=False), goal.place(study)
    lows, highs = np.array(list(ranges.values())).T
    bench, random = Bench(study, progress), np.random.default_rng(study.run.seed)
    distinct: dict[tuple[float, ...], Trial] = {}
    is_guided, attempts = len(parameters) <= 2, count()
    later = _GUIDED_TRIALS if is_guided else _POPULATION * _GENERATIONS
    total = _POPULATION + later + CONFIRMING_MULTIPLE * 2

    def rank(trial: Trial) -> tuple[float, float]:
        value = float(trial.statistics[place])
        cost = math.inf if math.isnan(value) else -value if highest else value
        return sum(score.shortfall for score in trial.scores), cost

    def attempt(point: Floats) -> Trial:
        progress(next(attempts) / total)
        values = {
            each.name: each.nearest_allowed(value, 3)
            for each, value in zip(parameters, lows + (highs - lows) * point, strict=True)
        }
        if (key := tuple(values.values())) not in distinct:
            distinct[key] = bench.trial(procedure, values)
        return distinct[key]

    strata = np.column_stack([random.permutation(_POPULATION) for _ in parameters])
    points = (strata + 0.5) / _POPULATION
    present = [procedure.parameters.get(name, low) for name, (low, _) in ranges.items()]
    points[0] = np.clip((present - lows) / (highs - lows), 0, 1)
    if is_guided:
        trials = [attempt(point) for point in points]
        for turn in range(_GUIDED_TRIALS):
            costs = np.array([rank(trial)[1] for trial in trials])
            misses = np.array([list(map(_miss, trial.scores)) for trial in trials])
            points = np.vstack([points, next_point(points, costs, misses, turn, random)])
            trials.append(attempt(points[-1]))
    else:
        _evolve(points, lambda point: rank(attempt(point)), random)

    leaders = sorted((trial for trial in distinct.values() if trial.meets_all), key=rank)
    replicates = min(CONFIRMING_MULTIPLE * study.run.replicates, MAX_REPLICATES)
    # The very best are alike and sit on the edge, so step further back after each failure.
    best, unmet = None, tuple[Objective, ...]()
    for position in (2**step - 1 for step in range(_CONFIRMATIONS)):
        if best is None and position < len(leaders):
            seed = fresh_seed(study.run.seed)
            check = bench.trial(leaders[position].procedure, {}, seed, replicates)
            best, unmet = check if check.meets_all else None, _unmet(check)
    return Exploration(study, procedure.name, ranges, tuple(distinct.values()), False, best, unmet)


def frontier(points: Sequence[tuple[float, float]], x_higher: bool, y_higher: bool) -> list[int]:
    """Return the places of the points that no other beats on both axes, in order along it."""
    better = [(x if x_higher else -x, y if y_higher else -y) for x, y in points]
    places, highest = [], -math.inf
    for place in sorted(
        (i for i, point in enumerate(better) if not math.isnan(sum(point))),
        key=better.__getitem__,
        reverse=True,
    ):
        if better[place][1] > highest:
            places.append(place)
            highest = better[place][1]
    return places
