"""Stock-recruit curves from past recruits and the spawning biomass of their parents."""

from collections.abc import Callable

import numpy as np
from pydantic import ValidationError

from simcore.arrays import Floats
from simcore.errors import InputError
from simcore.language import tr
from simcore.study.base import explain
from simcore.study.curves import (
    BevertonHolt,
    Curve,
    CurveInputs,
    DrawnCurves,
    FreeForm,
    HockeyStick,
    Mixture,
    Ricker,
    Sample,
    Segmented,
    curve_word,
)

_BETA_REACH = 1000
"""How many times below and above the parents Beverton and Holt's beta is sought."""
_LEAST_RICKER_BEND = 0.01
_USUAL_STEEPNESS = 0.75
_STEEPNESS_SPREAD = 1.0
"""The prior's standard deviation of ln((h - 0.2) / (1 - h)): 90% of it lies from 0.44 to 0.94."""
_LEAST_VARIANCE = 0.05**2


def fit_hockey_stick(parents: Floats, recruits: Floats) -> HockeyStick:
    """The level is the geometric mean recruitment, and the break is at the fewest parents seen."""
    return HockeyStick(level=np.exp(np.log(recruits).mean()), break_point=parents.min())


def fit_beverton_holt(
    parents: Floats, recruits: Floats, cap_above: float | None = None
) -> BevertonHolt:
    """Fit on the log scale. The cap is the geometric mean from parents above `cap_above`."""
    from scipy.optimize import minimize_scalar

    def log_alphas(log_beta: float) -> Floats:
        result: Floats = np.log(recruits * (np.exp(log_beta) + parents) / parents)
        return result

    def spread(log_beta: float) -> float:
        return float(log_alphas(log_beta).var())

    bounds = np.log(parents.min() / _BETA_REACH), np.log(parents.max() * _BETA_REACH)
    found = minimize_scalar(spread, bounds=bounds)
    grid = np.linspace(*bounds, 101)
    best = int(np.argmin([spread(each) for each in grid]))
    if spread(grid[best]) < found.fun - 1e-6:  # the search went down a lesser valley
        found = minimize_scalar(spread, bounds=(grid[max(best - 1, 0)], grid[min(best + 1, 100)]))
    if not found.success:
        raise InputError(tr("the Beverton-Holt fit did not converge"))
    log_beta = found.x
    cap = None if cap_above is None else np.exp(np.log(recruits[parents > cap_above]).mean())
    return BevertonHolt(alpha=np.exp(log_alphas(log_beta).mean()), beta=np.exp(log_beta), cap=cap)


def fit_bounded(parents: Floats, recruits: Floats, unfished_per_recruit: float) -> BevertonHolt:
    """Fit a Beverton-Holt curve that stays sensible where the data say nothing.

    Below the parents seen, a prior on steepness decides how recruitment falls. Above them it
    rises no further. Beta is at most the most parents seen, since a straight line up to a cap
    would put MSY at the edge of collapse.
    """
    most_parents = parents.max()
    betas = np.geomspace(parents.min() / _BETA_REACH, most_parents, 2000)
    log_alphas = np.log(recruits * (betas[:, None] + parents) / parents)
    alphas = np.exp(log_alphas.mean(axis=1))
    # The slope at the origin, times the unfished spawners per recruit, is 4h / (1 - h).
    surplus = np.maximum(alphas / betas * unfished_per_recruit - 1, 1e-100)
    usual = 4 * _USUAL_STEEPNESS / (1 - _USUAL_STEEPNESS) - 1
    misfit = len(parents) * np.log(log_alphas.var(axis=1) + _LEAST_VARIANCE)
    best = (misfit + (np.log(surplus / usual) / _STEEPNESS_SPREAD) ** 2).argmin()
    alpha, beta = alphas[best], betas[best]
    cap = alpha * most_parents / (beta + most_parents)
    return BevertonHolt(form="beverton-holt-bounded", alpha=alpha, beta=beta, cap=cap)


def log_residuals(curve: Curve, parents: Floats, recruits: Floats) -> Floats:
    return np.log(recruits / curve.resolve(CurveInputs()).recruits(parents))


def fit_autocorrelation(residuals: Floats) -> float:
    """Minimise the sum of (e[y] - rho e[y - 1])^2 / (1 - rho^2), which has a closed form."""
    earlier, later = residuals[:-1], residuals[1:]
    squares, product = (earlier**2 + later**2).sum(), (earlier * later).sum()
    if product == 0:
        return 0.0
    return float((squares - np.sqrt(max(squares**2 - 4 * product**2, 0))) / (2 * product))


def fit_segmented(parents: Floats, recruits: Floats) -> Segmented:
    """Fit on the log scale, with the break within the range of the parents."""
    breaks = np.union1d(parents, np.geomspace(parents.min(), parents.max(), 500))
    log_slopes = np.log(recruits / np.minimum(parents, breaks[:, None]))
    best = log_slopes.var(axis=1).argmin()
    return Segmented(slope=np.exp(log_slopes[best].mean()), break_point=breaks[best])


def lag_one_correlation(residuals: Floats) -> float:
    """Regress each residual on the year before's, through the origin, skipping gaps (NaN)."""
    earlier, later = residuals[:-1], residuals[1:]
    paired = ~np.isnan(earlier + later)
    return float((earlier * later)[paired].sum() / (earlier[paired] ** 2).sum())


def fit_ricker(parents: Floats, recruits: Floats) -> Ricker:
    """Regress ln(R / B) on B. Where that would not fall, the curve is all but a straight line."""
    log_ratios, centred = np.log(recruits / parents), parents - parents.mean()
    slope = (centred * log_ratios).sum() / ((centred**2).sum() or 1)
    beta = max(-slope, _LEAST_RICKER_BEND / parents.max())
    return Ricker(alpha=np.exp((log_ratios + beta * parents).mean()), beta=beta)


def fit_curve(form: FreeForm, parents: Floats, recruits: Floats) -> Curve:
    fits: dict[FreeForm, Callable[[Floats, Floats], Curve]] = {
        "segmented": fit_segmented,
        "hockey-stick": fit_hockey_stick,
        "beverton-holt": fit_beverton_holt,
        "ricker-alpha-beta": fit_ricker,
    }
    try:
        return fits[form](parents, recruits)
    except ValidationError as error:
        raise InputError(
            tr("the {} curve does not fit these data: {}").format(curve_word(form), explain(error))
        ) from error


def limit_reached(curve: Curve, parents: Floats) -> str:
    """Word the caution for a curve whose fit to these parents ended at a limit; otherwise ''."""
    flat = rising = False
    low, high = 1.01 * parents.min(), parents.max() / 1.01
    if isinstance(curve, BevertonHolt) and curve.form == "beverton-holt-bounded":
        rising = curve.beta > high
    elif isinstance(curve, BevertonHolt):
        flat, rising = curve.beta < low / _BETA_REACH, curve.beta > high * _BETA_REACH
    elif isinstance(curve, Segmented):
        flat, rising = curve.break_point < low, curve.break_point > high
    elif isinstance(curve, Ricker):
        rising = curve.beta < _LEAST_RICKER_BEND / high
    if flat:
        return tr(
            "The stock-recruit fit ended at a limit: the data do not show at what spawning "
            "biomass recruitment falls."
        )
    if rising:
        return tr(
            "The stock-recruit fit ended at a limit: the data do not show where recruitment "
            "levels off, so reference points are unreliable."
        )
    return ""


def rescaled(curve: Curve, recruits: float, biomass: float) -> Curve:
    """Stretch a curve along its two axes by these factors."""
    if isinstance(curve, DrawnCurves):
        return curve.stretched(recruits, biomass)
    if isinstance(curve, Mixture):
        parts = [
            part.replace(
                curve=rescaled(part.curve, recruits, biomass),
                above=part.above and part.above * biomass,
                up_to=part.up_to and part.up_to * biomass,
            )
            for part in curve.parts
        ]
        return curve.replace(parts=parts)
    if isinstance(curve, Sample):
        factor = recruits / biomass if curve.per_spawner else recruits
        curve = curve.replace(values=[each * factor for each in curve.values])
    factors = {
        "threshold": biomass,
        "level": recruits,
        "break_point": biomass,
        "slope": recruits / biomass,
        "alpha": recruits / biomass if isinstance(curve, Ricker) else recruits,
        "beta": 1 / biomass if isinstance(curve, Ricker) else biomass,
        "cap": recruits,
        "unfished_recruits": recruits,
        "unfished_biomass": biomass,
    }
    return curve.replace(
        **{name: value * factors[name] for name, value in curve if name in factors and value}
    )
