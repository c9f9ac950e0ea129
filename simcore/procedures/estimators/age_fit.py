"""Fitting the catch-at-age model year after year, each time from where the last fit ended."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Flags, Floats, Ints
from simcore.procedures.estimators.catch_at_age import AgeData, AgeParameters, CatchAtAge
from simcore.procedures.estimators.least_squares import solve

_GUESSED_HARVEST, _HIGHEST_GUESS = 0.2, 0.6
_REWEIGHTINGS = 3
_LEAST_TAKEN = 1e-4
"""A fit in which no year's catch is this share of the fish has found no scale."""


@dataclass(frozen=True)
class AgeFit:
    parameters: AgeParameters
    numbers: Floats
    """`(replicate, year, age)`, to the year after the data, which has no recruits."""
    survival: Floats
    sigmas: Floats
    """`(replicate, source, age)`: the size of its errors, by which the next fit weighs the data."""
    failed: Flags


def _mean_of_seen(values: Floats, axis: int) -> Floats:
    seen = np.isfinite(values)
    mean: Floats = np.where(seen, values, 0).sum(axis=axis) / np.maximum(seen.sum(axis=axis), 1)
    return mean


def _error_sizes(errors: Floats, least: float) -> Floats:
    """Each age's, once what a survey's ages share in a year is taken out."""
    own = errors.copy()
    own[:, 1:] -= _mean_of_seen(own[:, 1:], 3)[..., None]
    return np.maximum(np.sqrt(_mean_of_seen(own**2, 2)), least)


def _with_efforts(model: CatchAtAge, guess: AgeParameters, which: Ints, new: slice) -> Floats:
    """Set the effort of the `new` years so that they give about their catches."""
    top = guess.selectivity.max(axis=(1, 2))[:, None]
    for _ in range(2):
        excess = _mean_of_seen(model.errors(guess, which)[:, 0, new], 2)
        guess.effort[:, new] = np.minimum(
            guess.effort[:, new] - excess, np.log(_HIGHEST_GUESS) - top
        )
    return guess.flat


def _cohort_analysis(data: AgeData, catch: Floats) -> Floats:
    """Add up each cohort's catches, from a guess at the F of the last year and the oldest age."""
    by_sex = (*catch.shape[:-1], data.structure.sexes, -1)
    half = np.exp(data.mortality / 2).reshape(by_sex[1:])
    taken = catch.reshape(by_sex) * half
    numbers = np.maximum(taken, taken.mean(axis=1, keepdims=True) / 2) / _GUESSED_HARVEST
    for year in reversed(range(len(half) - 1)):
        later = numbers[:, year + 1, :, 1:] * half[year, :, :-1] ** 2
        if data.structure.plus_group:
            later[..., -1] /= 2  # about half of the plus group was already in it
        numbers[:, year, :, :-1] = later + taken[:, year, :, :-1]
    return np.asarray(np.maximum(numbers.reshape(catch.shape), 1e-100))


def first_guess(model: CatchAtAge, data: AgeData, which: Ints) -> Floats:
    catch, youngest = data.catch[which], data.structure.youngest
    numbers = _cohort_analysis(data, catch)
    harvest = np.log(catch / numbers) + data.mortality / 2
    # The cohorts that are still in the fishery have hardly been added up.
    settled = slice(0, max(len(data.block) - len(data.structure.ages) // 2, 1))
    selectivity = _mean_of_seen(harvest[:, settled], 1)
    selectivity = np.where(selectivity < 0, selectivity, np.log(_GUESSED_HARVEST))
    recruits = np.log(numbers[:, :, youngest].sum(axis=2))
    recruits[:, settled.stop :] = recruits[:, settled].mean(axis=1, keepdims=True)
    guess = AgeParameters(
        np.log(numbers[:, 0]),
        recruits,
        np.zeros_like(recruits),
        selectivity[:, None].repeat(2, axis=1),
        np.zeros((len(which), len(data.surveys), data.structure.rows)),
    )
    _with_efforts(model, guess, which, slice(None))
    guess.catchability[:] -= _mean_of_seen(model.errors(guess, which)[:, 1:], 2)
    return guess.flat


def _carried_on(model: CatchAtAge, last: AgeFit, dropped: int, years: int, which: Ints) -> Floats:
    old = AgeParameters(*(each[which] for each in last.parameters))
    kept = old.recruits.shape[1] - dropped
    added = (0, 0), (0, years - kept)
    guess = old._replace(
        first_numbers=np.log(np.maximum(last.numbers[which, dropped], 1e-100)),
        recruits=np.pad(old.recruits[:, dropped:], added, "mean"),
        effort=np.pad(old.effort[:, dropped:], added, "edge"),
    )
    return _with_efforts(model, guess, which, slice(kept, None))


def fit_ages(
    data: AgeData,
    last: AgeFit | None = None,
    dropped: int = 0,
    checkpoint: Callable[[], None] = lambda: None,
) -> AgeFit:
    """`last` was a fit to fewer years, of which the first `dropped` are no longer in the data.

    Where it shares no year with this one, or the search from it fails, the search starts from
    `first_guess`. Each age of each source is weighed by the size of its errors in the fit before.
    """
    everyone = np.arange(len(data.catch))
    usual = np.full((len(everyone), 1 + len(data.surveys), data.structure.rows), data.sigma)
    sigmas = usual if last is None else last.sigmas
    model = CatchAtAge(data, sigmas)
    points, failed = np.zeros((len(everyone), model.size)), np.ones(len(everyone), bool)
    has_data = (data.catch > 0).any(axis=(1, 2))
    has_data &= np.any([(each.numbers > 0).any(axis=(1, 2)) for each in data.surveys], axis=0)

    def search(model: CatchAtAge, start: Floats, which: Ints) -> None:
        points[which], settled = solve(model, start, which, checkpoint)
        numbers = model.stock(model.parameters(points[which]), which).numbers[:, :-1]
        taken = (data.catch[which].sum(axis=2) / numbers.sum(axis=2)).max(axis=1)
        failed[which] = ~(settled & (taken > _LEAST_TAKEN))

    def sizes() -> Floats:
        return _error_sizes(model.errors(model.parameters(points), everyone), data.sigma)

    with np.errstate(all="ignore"):
        overlaps = last is not None and dropped < last.survival.shape[1]
        if last and overlaps and len(which := everyone[~last.failed & has_data]):
            search(model, _carried_on(model, last, dropped, len(data.block), which), which)
        if len(which := everyone[failed & has_data]):
            points[which] = first_guess(model, data, which)
            for _ in range(_REWEIGHTINGS):
                search(CatchAtAge(data, sizes()), points[which], which)
        sigmas = np.where(failed[:, None, None], usual, sizes())
        points[failed] = 0  # nothing is made of a failed fit, but its numbers must be finite
        stock = model.stock(found := model.parameters(points), everyone)
    return AgeFit(found, stock.numbers, stock.survival, sigmas, failed)
