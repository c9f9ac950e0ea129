"""A model's recruitment, fitted to its own history."""

from collections.abc import Collection

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.histories import FittedHistory
from simcore.conditioning.stock_recruit import (
    fit_bounded,
    fit_curve,
    lag_one_correlation,
    limit_reached,
    log_residuals,
    rescaled,
)
from simcore.dynamics.ageing import per_recruit
from simcore.errors import InputError
from simcore.language import tr
from simcore.study.curves import CURVE_FORMS, FEWEST_PAIRS, Curve, CurveForm
from simcore.study.recruitment import Recruitment

DEFAULT_CURVE: CurveForm = "beverton-holt-bounded"
_UNSETTLED_YEARS = 2
_REGIME_YEARS = 10
_REGIME_FALL = 1.5
_LOWEST_SIGMA = 0.05
_HIGHEST_CORRELATION = 0.9


def parents_and_recruits(history: FittedHistory) -> tuple[range, Floats, Floats]:
    """Return the years of the recruits whose parents are in the history, and the pairs."""
    lag, years = history.biology.structure.ages[0], history.biology.years
    return years[lag:], history.spawning_biomass[: len(years) - lag, 0], history.recruits[lag:, 0]


def settled_years(history: FittedHistory) -> range:
    """Leave out the latest recruits, which have hardly been seen, if enough others remain."""
    years = parents_and_recruits(history)[0]
    return years[:-_UNSETTLED_YEARS] if len(years) >= 10 + _UNSETTLED_YEARS else years


def usual_years(history: FittedHistory, form: CurveForm | None = None) -> range:
    """Return the settled years; or only the last ten, if recruitment has fallen and stayed low.

    Low means under two thirds of what that form of curve expects from the years before. A curve
    through all the years would then promise a recovery that nothing in the data suggests.
    """
    settled, (years, parents, recruits) = settled_years(history), parents_and_recruits(history)
    used = (parents > 0) & (recruits > 0) & np.isin(years, settled)
    late = np.isin(years, settled[-_REGIME_YEARS:])[used]
    if late.sum() < _REGIME_YEARS or (~late).sum() < _REGIME_YEARS:
        return settled
    curve = _median_curve(history, form or DEFAULT_CURVE, parents[used], recruits[used])
    residuals = log_residuals(curve, parents[used], recruits[used])
    fall = residuals[~late].mean() - residuals[late].mean()
    error = residuals[~late].std() * np.sqrt(1 / late.sum() + 1 / (~late).sum())
    return settled[-_REGIME_YEARS:] if fall > max(np.log(_REGIME_FALL), 2 * error) else settled


def _median_curve(
    history: FittedHistory, form: CurveForm, parents: Floats, recruits: Floats
) -> Curve:
    if form != "beverton-holt-bounded":
        return fit_curve(form, parents, recruits)
    biology = history.biology
    unfished = per_recruit(np.exp(-biology.natural_mortality.T), biology.structure).T[..., None]
    each_recruit = float(np.median(biology.spawning_biomass(unfished, 0 * unfished)))
    return fit_bounded(parents, recruits, each_recruit)


def fit_recruitment(
    history: FittedHistory, form: CurveForm | Curve, chosen: Collection[int]
) -> Recruitment:
    """Fit on the log scale, then raise the curve by exp(σ²/2): a model's curve is the mean.

    Given a curve in place of a form, keep its shape and fit only its height.
    """
    years, parents, recruits = parents_and_recruits(history)
    known = (parents > 0) & (recruits > 0)
    used = known & np.isin(years, list(chosen))
    if used.sum() < FEWEST_PAIRS:
        raise InputError(
            tr(
                "a stock-recruit fit needs {} years with both recruits and spawning biomass, and "
                "has {}"
            ).format(FEWEST_PAIRS, used.sum())
        )
    if isinstance(form, str):
        median = _median_curve(history, form, parents[used], recruits[used])
    else:
        height = np.exp(log_residuals(form, parents[used], recruits[used]).mean())
        median = rescaled(form, height, 1)
    residuals = np.full(len(years), np.nan)
    residuals[known] = log_residuals(median, parents[known], recruits[known])
    fitted = np.where(used, residuals, np.nan)
    sigma = max(float(np.sqrt(np.nansum(fitted**2) / (used.sum() - 2))), _LOWEST_SIGMA)
    paired = (np.abs(fitted[:-1] * fitted[1:]) > 1e-12).sum() >= FEWEST_PAIRS
    return Recruitment.build(
        curve=rescaled(median, np.exp(sigma**2 / 2), 1),
        sigma=sigma,
        autocorrelation=np.clip(lag_one_correlation(fitted), 0, _HIGHEST_CORRELATION)
        if paired
        else 0,
        last_departure=np.clip(np.nan_to_num(residuals[-1]), -2 * sigma, 2 * sigma),
        fitted_years=np.array(years)[used].tolist(),
    )


def fit_cautions(history: FittedHistory, recruitment: Recruitment) -> list[str]:
    """Say so if a curve that was fitted to this history ended at a limit, or to a poor spell."""
    years, parents, _ = parents_and_recruits(history)
    used = parents[np.isin(years, recruitment.fitted_years)]
    caution = limit_reached(recruitment.curve, used) if len(used) else ""
    form = next((each for each in CURVE_FORMS if each == recruitment.curve.form), None)
    cautions, usual = [caution] if caution else [], usual_years(history, form)
    if recruitment.fitted_years == tuple(usual) and usual != settled_years(history):
        cautions.append(
            tr(
                "Since {} the same spawners have given under two thirds as many recruits, so "
                "the curve is fitted to those years alone."
            ).format(usual[0])
        )
    return cautions


def with_fit(old: Recruitment, fitted: Recruitment) -> Recruitment:
    """Take the fitted parts, and keep the rest of a model's recruitment."""
    names = ("curve", "sigma", "autocorrelation", "last_departure", "fitted_years")
    return old.replace(**{name: getattr(fitted, name) for name in names})
