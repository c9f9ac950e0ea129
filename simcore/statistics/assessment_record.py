"""How a fitted estimator fared: its estimates beside the truth, and the errors that it made."""

import math
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats
from simcore.procedures.estimators.shortcut import ESTIMATION_ERROR
from simcore.procedures.implementation.schedule import decision_years
from simcore.projection.estimating import refitting
from simcore.projection.result import Projection
from simcore.statistics.envelopes import worm_replicates
from simcore.statistics.summaries import MEDIAN, interval_columns, summarise
from simcore.study import quantities
from simcore.study.idle_parameters import estimates_catch
from simcore.study.management import Procedure
from simcore.study.study import Study

_PEELS = 5
_EXAMPLES = 3
_SHOWN = [MEDIAN, *interval_columns(90)]


@dataclass(frozen=True)
class Retrospective:
    """One future's spawning biomass, by the study's years. NaN is a year that a fit leaves out."""

    model: str
    replicate: int
    truth: Floats
    fits: Floats
    """`(fit, year)`, earliest first."""


@dataclass(frozen=True)
class AssessmentRecord:
    """Ranges are `(fit, 3)`: the median over the futures, and the ends of 9 futures in 10."""

    years: Floats
    """The year at whose start each fit estimates the stock, which is the year after its data."""
    truth: Floats
    estimate: Floats
    spawners_ratio: Floats
    catch_ratio: Floats
    """Of the catch that a given F is expected to take."""
    mohns_rho: Floats
    """One such range."""
    examples: tuple[Retrospective, ...]
    shortcut: dict[str, float]
    """The shortcut's settings that would make errors like these. Empty if too few were seen."""


def _moments(errors: Floats, weights: Floats) -> tuple[float, float]:
    seen = np.isfinite(errors)
    weights = np.broadcast_to(weights, errors.shape)[seen]
    mean = np.average(errors[seen], weights=weights)
    return float(mean), float(np.average((errors[seen] - mean) ** 2, weights=weights))


def _correlation(one: Floats, other: Floats, weights: Floats) -> float:
    both = 0 * (one + other)
    if np.isfinite(both).sum() < 2:
        return 0.0
    first, second, total = (_moments(each + both, weights)[1] for each in (one, other, one + other))
    return (total - first - second) / (2 * math.sqrt(first * second)) if first * second else 0.0


def shortcut_like(errors: Floats, years: Floats, shares: Floats) -> dict[str, float]:
    """Match the moments of `(kind, fit, model, replicate)` log errors, within the settings' range.

    The first kind is of spawning biomass, and any second is of the catch.
    """
    weights = shares[:, None]
    if np.isfinite(errors).sum() < 2:
        return {}
    mean, variance = _moments(errors, weights)
    following = _correlation(errors[:, :-1], errors[:, 1:], weights)
    gap = float(np.median(np.diff(years))) if len(years) > 1 else 1
    found = {
        "error_bias": 100 * math.expm1(min(mean + variance / 2, 10)),
        "error_cv": math.sqrt(math.expm1(min(variance, 10))),
        "error_autocorrelation": max(following, 0) ** (1 / gap),
    }
    if len(errors) > 1:
        found["error_correlation"] = _correlation(errors[0], errors[1], weights)
    return {
        each.name: min(max(round(found[each.name], 2), each.minimum), each.maximum)
        for each in ESTIMATION_ERROR
        if each.name in found
    }


def _mohns_rho(past: Floats, years: Floats) -> Floats:
    """Take `(years back, fit, model, replicate)`, and compare earlier fits with the last."""
    gaps = (years[-1] - years[:-1]).astype(int)[-_PEELS:]
    peeled = [
        past[0, fit - len(gaps) - 1] / past[gap, -1] - 1
        for fit, gap in enumerate(gaps)
        if gap < len(past)
    ]
    return np.asarray(np.mean(peeled, axis=0) if peeled else np.nan * past[0, 0])


def assessment_record(
    study: Study, procedure: Procedure, projection: Projection
) -> AssessmentRecord | None:
    due = decision_years(procedure.parameters, study.open_years)
    if not (procedure.fits_at_once and projection.decisions and due):
        return None
    signals, shares = projection.decisions.signals, projection.shares
    steps = np.array(due) - study.projection[0]
    assessed = steps - procedure.intermediate_years
    years = (assessed + study.projection[0]).astype(np.float64)
    fitted = np.array(
        [signals[name][steps] for name in (refitting.FITTED_SPAWNERS, refitting.FITTED_CATCH)]
    )
    logged = np.maximum(assessed, 0)
    true = np.array(
        [signals[name][logged] for name in (refitting.TRUE_SPAWNERS, refitting.TRUE_CATCH)]
    )
    true[:, assessed < 0] = np.nan
    backs = range(1, refitting.RETRO_YEARS + 1)
    past = np.array([signals[refitting.fitted_past(back)][steps] for back in backs])
    with np.errstate(all="ignore"):
        errors = np.log(fitted / true)
        errors[~np.isfinite(errors)] = np.nan
        rho = _mohns_rho(past, years)

    def ranges(values: Floats) -> Floats:
        return summarise(np.where(np.isfinite(values), values, np.nan), shares)[:, _SHOWN]

    def example(model: int, replicate: int) -> Retrospective:
        whole = projection.during(quantities.SPAWNING_BIOMASS, (study.years[0], study.years[-1]))
        fits = np.full((len(years), len(study.years)), np.nan)
        for fit, end in enumerate(assessed + len(study.past_years)):
            known = past[:end, fit, model, replicate][::-1]
            fits[fit, end - len(known) : end] = known
        return Retrospective(
            projection.models[model], int(replicate), whole[:, model, replicate].copy(), fits
        )

    return AssessmentRecord(
        years,
        ranges(true[0]),
        ranges(fitted[0]),
        ranges(np.exp(errors[0])),
        ranges(np.exp(errors[1])),
        ranges(rho[None])[0],
        tuple(map(example, *worm_replicates(projection, _EXAMPLES))),
        shortcut_like(errors[: 1 + estimates_catch(procedure)], years, shares),
    )
