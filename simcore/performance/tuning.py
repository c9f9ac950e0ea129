"""Finding the value of one parameter that brings a statistic to a target."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain, pairwise

import numpy as np

from simcore.errors import InputError
from simcore.language import tr
from simcore.performance.trials import Bench, Measure, Progress, fresh_seed, unwatched
from simcore.procedures.parameters import Parameter
from simcore.study.base import find, within
from simcore.study.management import Procedure
from simcore.study.study import Study

TOLERANCE = 0.01
"""A target is reached within this share of it."""
_AIM = 0.001
_SCAN_POINTS = 9
_WIDER = (2, 5, 20)
"""Multiples of the slider's span that are tried beyond its ends."""
_MAX_REFINEMENTS = 25
_USUAL_TRIALS = 16


@dataclass(frozen=True)
class Tuning:
    procedure: str
    parameter: str
    value: float
    """The best value found, even if it misses."""
    target: float
    achieved: float
    reached: bool
    fresh: float
    """What `value` achieves on draws that the tuning never saw."""
    lowest: float
    highest: float
    """With `lowest`, the range of all that was achieved."""

    @property
    def verdict(self) -> str:
        if self.reached:
            return tr("reached")
        if self.lowest <= self.target <= self.highest:
            return tr(
                "the nearest, as the statistic jumps over the target; more replicates may help"
            )
        return tr("out of reach: {} gives only {:.4g} to {:.4g}").format(
            self.parameter, self.lowest, self.highest
        )


def scan(span: tuple[float, float], start: float) -> Iterator[list[float]]:
    """Give values within the slider's span, nearest the start first, then ever wider pairs."""
    low, high = span
    yield sorted(
        [start, *np.linspace(low, high, _SCAN_POINTS).tolist()],
        key=lambda value: abs(value - start),
    )
    for multiple in _WIDER:
        yield [high + multiple * (high - low), low - multiple * (high - low)]


def _bracket(misses: dict[float, float], start: float) -> tuple[float, float] | None:
    known = sorted(value for value, miss in misses.items() if math.isfinite(miss))
    crossings = [(low, high) for low, high in pairwise(known) if misses[low] * misses[high] <= 0]
    return min(crossings, key=lambda pair: abs(sum(pair) / 2 - start), default=None)


def _solve(
    miss_at: Callable[[float], float],
    parameter: Parameter,
    span: tuple[float, float],
    start: float,
    close: float,
) -> dict[float, float]:
    """Return the miss at every value tried."""
    misses: dict[float, float] = {}

    def attempt(wanted: float) -> bool:
        value = parameter.nearest_allowed(wanted, digits=5)
        new = value not in misses
        if new:
            misses[value] = miss_at(value)
        return new

    for value in chain.from_iterable(scan(span, start)):
        attempt(value)
        if _bracket(misses, start) or min(map(abs, misses.values())) <= close:
            break
    for step in range(_MAX_REFINEMENTS):
        bracket = _bracket(misses, start)
        if bracket is None or min(map(abs, misses.values())) <= close:
            break
        low, high = bracket
        # Every other step halves the bracket, because percentiles have flats and jumps.
        share = 0.5 if step % 2 else misses[low] / (misses[low] - misses[high])
        if not attempt(low + share * (high - low)) and not attempt((low + high) / 2):
            break
    return misses


def tune(
    study: Study,
    procedure: Procedure,
    name: str,
    measure: Measure,
    target: float,
    progress: Progress = unwatched,
) -> Tuning:
    """Tune on the study's ticked models, replicates and seed."""
    with within(tr("procedure '{}'").format(procedure.name)):
        parameter = find(tr("parameter"), name, study.parameters_of(procedure))
    if not math.isfinite(target):
        raise InputError(tr("the target must be a finite number"))
    bench, place, span = Bench(study, progress), measure.place(study), study.slider_range(parameter)
    statistic, tried, never = study.statistic(measure.statistic), 0, set()
    # A share of a calendar year's number means nothing, so a year must be hit exactly.
    scale = 0 if statistic.is_year else abs(target)

    def miss_at(value: float) -> float:
        nonlocal tried
        tried += 1
        progress(min(tried / _USUAL_TRIALS, 0.95))
        achieved = float(bench.trial(procedure, {name: value}).statistics[place])
        if statistic.is_year and math.isnan(achieved):
            never.add(value)  # it guides the search as a late year would, but is no answer
            return max(statistic.years[1] - target, 0) + 1
        return achieved - target

    start = procedure.parameters.get(name, sum(span) / 2)
    found = _solve(miss_at, parameter, span, start, _AIM * scale)
    misses = {
        value: miss for value, miss in found.items() if math.isfinite(miss) and value not in never
    }
    if not misses and never:
        raise InputError(
            tr("{}: {}, at any value of {}").format(tr(statistic.label), statistic.never_text, name)
        )
    if not misses:
        raise InputError(tr("{} has no value in any replicate").format(measure.statistic))
    best = min(misses, key=lambda value: abs(misses[value]))
    fresh = bench.trial(procedure, {name: best}, fresh_seed(study.run.seed)).statistics[place]
    return Tuning(
        procedure=procedure.name,
        parameter=name,
        value=best,
        target=target,
        achieved=target + misses[best],
        reached=abs(misses[best]) <= TOLERANCE * scale,
        fresh=float(fresh),
        lowest=target + min(misses.values()),
        highest=target + max(misses.values()),
    )
