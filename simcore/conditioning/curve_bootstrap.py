"""Stock-recruit curves that the past could have given, in any of several forms."""

from collections.abc import Sequence
from typing import Literal, get_args

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.conditioning.histories import FittedHistory
from simcore.conditioning.recruitment_fit import parents_and_recruits
from simcore.dynamics.recruitment import MixedCurves
from simcore.study import drawn_curves
from simcore.study.curves import DrawnCurves
from simcore.study.draw_list import DrawList

BootstrapForm = Literal["segmented", "ricker", "beverton-holt"]
BOOTSTRAP_FORMS: tuple[BootstrapForm, ...] = get_args(BootstrapForm)
_TRIED = 600
_HIGHEST_CORRELATION = 0.95


def _candidates(form: BootstrapForm, parents: Floats) -> Floats:
    """Return `(bend, candidate)`: the bends to try, with NaN for those of the other forms."""
    fewest, most = parents.min(), parents.max()
    column, values = {
        "segmented": (0, np.union1d(parents, np.geomspace(fewest, most, _TRIED))),
        "ricker": (1, np.geomspace(0.01 / most, 20 / most, _TRIED)),
        "beverton-holt": (2, np.geomspace(0.001 / most, 1000 / fewest, _TRIED)),
    }[form]
    bends = np.full((len(drawn_curves.BENDS), len(values)), np.nan)
    bends[column] = values
    return bends


def _lag_one_correlations(residuals: Floats, years: Floats) -> Floats:
    """Correlate `(year, draw)` residuals with those of the year before, where there is one."""
    follows = np.flatnonzero(np.diff(years) == 1)
    if len(follows) < 3:
        return np.zeros(residuals.shape[1])
    earlier, later = (
        residuals[rows] - residuals[rows].mean(axis=0) for rows in (follows, follows + 1)
    )
    spread = np.sqrt((earlier**2).sum(axis=0) * (later**2).sum(axis=0))
    found = ratio_or_zero((earlier * later).sum(axis=0), spread)
    return np.clip(found, -_HIGHEST_CORRELATION, _HIGHEST_CORRELATION)


def fit_curves(
    years: Floats, parents: Floats, recruits: Floats, counts: Floats, forms: Sequence[BootstrapForm]
) -> DrawnCurves:
    """Keep the likeliest curve for each row of `counts`, which says how often each pair counts.

    Errors are normal on the log scale, so given its bend, a curve's best slope is a mean. The
    autocorrelation is that of the real years' residuals from the curve.
    """
    bends = np.hstack([_candidates(form, parents) for form in forms])
    shapes = MixedCurves.of(np.ones(1), *bends).recruits(parents[:, None])
    log_slopes = np.log(recruits[:, None] / shapes)
    centre = log_slopes.mean(axis=0)
    log_slopes -= centre
    weights = counts / counts.sum(axis=1, keepdims=True)
    means = weights @ log_slopes
    variances = np.maximum(weights @ log_slopes**2 - means**2, 0)
    # Every break below a resample's parents fits it alike, as does every one above them.
    drawn = np.where(counts > 0, parents, np.nan)
    unseen = bends[0] < np.nanmin(drawn, axis=1, keepdims=True)
    unseen |= bends[0] > np.nanmax(drawn, axis=1, keepdims=True)
    variances[unseen] = np.inf
    best, draws = variances.argmin(axis=1), np.arange(len(counts))
    columns = {
        drawn_curves.SLOPE: np.exp(means[draws, best] + centre[best]),
        **dict(zip(drawn_curves.BENDS, bends[:, best], strict=True)),
        drawn_curves.SIGMA: np.sqrt(variances[draws, best]),
        drawn_curves.AUTOCORRELATION: _lag_one_correlations(log_slopes[:, best], years),
    }
    table = DrawList("curves.csv", columns, np.column_stack(list(columns.values())))
    return DrawnCurves.build(curves=table, gives="medians")


def usable_pairs(history: FittedHistory, chosen: Sequence[int]) -> tuple[Floats, Floats, Floats]:
    """Return the years, the parents and the recruits, of the `chosen` years that have both."""
    years, parents, recruits = parents_and_recruits(history)
    used = (parents > 0) & (recruits > 0) & np.isin(years, chosen)
    return np.array(years, dtype=np.float64)[used], parents[used], recruits[used]


def bootstrap_curves(
    pairs: tuple[Floats, Floats, Floats], forms: Sequence[BootstrapForm], draws: int, seed: int
) -> DrawnCurves:
    """Resample `usable_pairs` with replacement, and fit each resample."""
    size = len(pairs[0])
    counts = np.random.default_rng(seed).multinomial(size, np.full(size, 1 / size), draws)
    return fit_curves(*pairs, counts.astype(np.float64), forms)
