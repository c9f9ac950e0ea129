"""The uncertainty of a VPA: fits to new index errors, and to new errors in what it assumes.

Errors come in opposite pairs, so that the draws' median shows the fit's bias and not luck.
"""

from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.batch_fit import fit_each, lost_draws
from simcore.conditioning.vpa import RECENT_YEARS, Vpa
from simcore.progress import Progress
from simcore.study.history_fit import VpaSettings

_USUAL_NUMBERS_SD = 0.6
_USUAL_SELECTIVITY_SD = 0.25
_USUAL_LEVEL_SD = 0.5
_USUAL_WEIGHT = 4
"""The usual spreads count as this many years beside the stock's own, which may be few."""
_UNSETTLED_YEARS = 3
"""The latest years mostly repeat what the fit assumed, and so hide the real spread."""
_WILDEST_DEPARTURE = 3.0
"""Beyond this, a departure comes from a zero catch."""
_FEWEST_DEGREES = 3
_TRIAL_CELLS = 1_500_000
_SEED = 1


class Bootstrap(NamedTuple):
    """The first trial is the centre, and the others are the draws."""

    parameters: Floats
    oldest_error: Floats
    cautions: list[str]


def _index_errors(
    vpa: Vpa, residuals: list[Floats], count: int, generator: np.random.Generator
) -> list[Floats]:
    """Mix whole years of each index's residuals, since a survey's ages tend to err together."""
    years = len(vpa.biology.years) + 1
    # Residuals are smaller than errors by what each q and power, and the survivors, have taken up.
    free = [len(series.steps) - 1 - series.index.has_power for series in vpa.series]
    left = max(sum(free) - max(int((~vpa.unseen).sum() + (~vpa.unsized).sum()), 1), 1)
    # The size of the errors is itself only estimated.
    evidence = max(min(left, max(free)), _FEWEST_DEGREES)
    doubt = np.sqrt(sum(free) / left * evidence / generator.chisquare(evidence, count))
    scaled = np.zeros((len(vpa.series), years))
    for row, series, own, own_free in zip(scaled, vpa.series, residuals, free, strict=True):
        row[series.steps] = own[:, 0] / np.sqrt(own_free)
    names, errors = [each.index.name for each in vpa.series], np.empty((*scaled.shape, count))
    for name in dict.fromkeys(names):
        rows = [each == name for each in names]
        for year in range(years):
            errors[rows, year] = scaled[rows] @ generator.standard_normal((years, count))
    return [own[series.steps] * doubt for series, own in zip(vpa.series, errors, strict=True)]


def _like(past: Floats, usual_sd: Floats, count: int, generator: np.random.Generator) -> Floats:
    """Draw `(age, draw)` with the spread and the correlations of `(age, year)` departures."""
    past = np.where(np.abs(past) < _WILDEST_DEPARTURE, past, 0)
    basis = np.hstack([past, np.sqrt(_USUAL_WEIGHT) * np.diag(usual_sd)])
    normal = basis @ generator.standard_normal((basis.shape[1], count))
    return np.asarray(normal / np.sqrt(generator.chisquare(past.shape[1] + _USUAL_WEIGHT, count)))


def _assumption_errors(
    vpa: Vpa, numbers: Floats, fishing: Floats, count: int, generator: np.random.Generator
) -> tuple[Floats, Floats]:
    """Draw the last year's departures from the years before, and its error in the oldest F."""
    settled = range(RECENT_YEARS + 1, len(fishing) - _UNSETTLED_YEARS + 1)
    past = [vpa.departures(numbers[: end + 1], fishing[:end])[:, 0] for end in settled]
    usual = np.where(vpa.by_selectivity, _USUAL_SELECTIVITY_SD, _USUAL_NUMBERS_SD)
    usual = np.append(usual, _USUAL_LEVEL_SD)
    departures = _like(np.reshape(past, (-1, len(usual))).T, usual, count, generator)
    # The oldest F is assumed, so its scatter is judged from that between the two ages below it.
    pairs = fishing[:-_UNSETTLED_YEARS, vpa.oldest - 2 : vpa.oldest, 0]
    steps = np.diff(np.log(pairs[pairs.all(axis=1)])).T
    steps -= steps.sum() / max(steps.size, 1)
    return departures, _like(steps, np.array([_USUAL_SELECTIVITY_SD]), count, generator)[0]


def bootstrap(vpa: Vpa, estimate: Floats, settings: VpaSettings, progress: Progress) -> Bootstrap:
    """With bias correction, the centre and the draws' median are the estimate less the bias."""
    count, generator = settings.bootstraps, np.random.default_rng(_SEED)
    half = (count + 1) // 2

    def paired(errors: Floats) -> Floats:
        return np.concatenate([errors, -errors], axis=-1)[..., :count]

    numbers, fishing = vpa.history(estimate[:, None])
    residuals = vpa.residuals(numbers, fishing, vpa.observed)
    errors = _index_errors(vpa, residuals, half, generator)
    pseudo = [
        observed - own + paired(error)
        for observed, own, error in zip(vpa.observed, residuals, errors, strict=True)
    ]
    departures, oldest = map(paired, _assumption_errors(vpa, numbers, fishing, half, generator))
    departures += vpa.departures(numbers, fishing)
    closures = _USUAL_NUMBERS_SD * generator.standard_normal((len(vpa.closed), half))
    strengths = vpa.strengths(numbers) + paired(closures)
    draws, done = fit_each(
        lambda trials, which: vpa.misfit(
            trials, [each[:, which] for each in pseudo], departures[:, which], strengths[:, which]
        ),
        estimate[:, None],
        count,
        max(_TRIAL_CELLS // (fishing.size * (len(estimate) + 1)), 1),
        progress,
    )
    cautions, draws = lost_draws(done), draws[:, done]
    bias = (np.median(draws, axis=1) - estimate) * settings.correct_bias
    parameters = np.column_stack([estimate - bias, draws - 2 * bias[:, None]])
    return Bootstrap(parameters, np.append(0, oldest[done]), cautions)
