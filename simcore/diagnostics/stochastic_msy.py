"""FMSY, its range and Fp.05 under chance, in the way that ICES works them out."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from simcore.conditioning.curve_bootstrap import (
    BOOTSTRAP_FORMS,
    BootstrapForm,
    bootstrap_curves,
    usable_pairs,
)
from simcore.conditioning.histories import FittedHistory
from simcore.conditioning.recruitment_fit import settled_years
from simcore.diagnostics.long_run_points import f_at_risk, highest_yield, yield_range
from simcore.language import QT_TR_NOOP, number, tr
from simcore.progress import Progress, unwatched
from simcore.projection.long_run import LongRun, LongRunSettings, long_run, yield_quantity
from simcore.projection.points import agreed_value
from simcore.study import drawn_curves
from simcore.study.base import span_text
from simcore.study.curves import DrawnCurves
from simcore.study.operating_model import OperatingModel
from simcore.study.schedules import AgeSchedule
from simcore.study.study import Study

MEANINGS = {
    "FMSY_stochastic": QT_TR_NOOP("F with the highest median yield in the long run"),
    "FMSY_lower": QT_TR_NOOP("the lowest F that keeps 95% of that yield"),
    "FMSY_upper": QT_TR_NOOP("the highest F that keeps 95% of that yield"),
    "Fp05": QT_TR_NOOP("F at which spawning biomass is below the limit in 5% of years"),
}
ACCEPTED_RISK = 0.05
_FEWEST_PAIRS = 12
"""With fewer, a steep Ricker curve often fits best by chance, and promises far too high an F."""
_LEVELS = 40
_TRIAL_LEVELS = np.geomspace(0.005, 3, 25)
_TRIAL_REPLICATES = 100
_TRIAL_SHARE = 0.1
_UNSEEN = 1.5
"""Spawning biomass that is beyond the range on record by this factor is far from the data."""


class StochasticSettings(LongRunSettings):
    forms: tuple[BootstrapForm, ...] = BOOTSTRAP_FORMS
    """Those that the bootstrap fits. With none, the model's own recruitment is used."""


@dataclass(frozen=True)
class StochasticMsy:
    points: dict[str, float | None]
    """Each of `MEANINGS`, as Fbar. It is None where there is no such F, and a note says why."""
    constant: LongRun
    """With the same target F at any size of stock. It gives FMSY and its range."""
    triggered: LongRun | None
    """With F cut below the trigger, if the study has a limit and a trigger. It gives Fp05."""
    yield_quantity: str
    limit: str | None
    trigger: str | None
    """The names of the study's points that were used."""
    notes: tuple[str, ...]
    """What was assumed, and any doubt about the points, as sentences."""


def _point_with_role(study: Study, role: str) -> str | None:
    names = (each.name for each in study.reference_points if each.role == role)
    return next((name for name in names if study.root_of(name).quantity == "SSB"), None)


def _drawn_together(model: OperatingModel) -> OperatingModel:
    """Give each future year the biology of one past year, and the fishery of another."""

    def joined(schedule: AgeSchedule | None, word: str) -> AgeSchedule | None:
        if schedule is None or schedule.resample is None or schedule.drawn_with:
            return schedule
        return schedule.replace(drawn_with=f"{word} {schedule.resample}")

    biology = ("natural_mortality", "maturity", "stock_weight", "catch_weight", "fecundity")
    return model.replace(
        **{name: joined(getattr(model, name), "biology") for name in biology},
        landed=joined(model.landed, "fishery"),
        fleets=[
            each.replace(selectivity=joined(each.selectivity, "fishery")) for each in model.fleets
        ],
    )


def _with_curves(
    study: Study, model: OperatingModel, settings: StochasticSettings
) -> tuple[OperatingModel, list[str]]:
    """Bootstrap a curve that was fitted here. One that was given rests on more than the pairs."""
    recruitment, history, notes = model.recruitment, FittedHistory.of(model), []
    fitted = recruitment.fitted_years
    if isinstance(recruitment.curve, DrawnCurves) or not fitted or not settings.forms:
        return model, [tr("Recruitment follows the model's own curve, with no bootstrap.")]
    pairs = usable_pairs(history, fitted)
    if len(pairs[0]) < _FEWEST_PAIRS:
        pairs = usable_pairs(history, settled_years(history))
        if len(pairs[0]) < _FEWEST_PAIRS:
            text = tr("Recruitment follows the model's own curve: a bootstrap needs {} years.")
            return model, [text.format(_FEWEST_PAIRS)]
        text = tr(
            "The model's own curve is fitted to {} years of {}, too few to tell a curve's shape, "
            "so the bootstrap takes all the years. If recruitment stays as it was in those few, "
            "the yields and risks here do not hold."
        )
        notes.append(text.format(len(fitted), span_text((min(fitted), max(fitted)))))
    curves = bootstrap_curves(pairs, settings.forms, settings.replicates, study.run.seed)
    shares = (np.mean(curves.curves.column(name) > 0) for name in drawn_curves.BENDS)
    note = tr(
        "Each replicate has its own curve, from a bootstrap of the recruits of {:.0f}–{:.0f}: "
        "{:.0%} segmented, {:.0%} Ricker and {:.0%} Beverton-Holt."
    ).format(pairs[0][0], pairs[0][-1], *shares)
    # The curves are of the model's own history, so its other histories are left out.
    drawn = recruitment.replace(curve=curves, curve_is_median=False)
    return model.replace(recruitment=drawn, draws=None, uncertainty=None), [note, *notes]


def _far_enough(trial: LongRun, *, for_yield: bool) -> float:
    """Return an F that is safely past the points that are sought, or the highest that was tried."""
    medians, past = trial.yields[:, 1], np.ones(len(trial.fbar), bool)
    if for_yield:
        past = (medians < 0.8 * medians.max()) & (trial.fbar > trial.fbar[medians.argmax()])
    if trial.risk is not None:
        past &= trial.risk > 3 * ACCEPTED_RISK
    return float(trial.fbar[past.argmax() if past.any() else -1])


def _doubts(model: OperatingModel, run: LongRun, points: dict[str, float | None]) -> list[str]:
    best, notes, safe = points["FMSY_stochastic"], [], points["Fp05"]
    if best is None:
        return [tr("Yield has no peak at any F up to {}.").format(number(run.fbar[-1], ".2g"))]
    if points["FMSY_upper"] is None:
        notes.append(
            tr("Yield is within 5% of its highest even at an F of {}.").format(
                number(run.fbar[-1], ".2g")
            )
        )
    if safe is not None and safe < best:
        notes.append(tr("Fp05 is below FMSY, so ICES would cap FMSY and its range at Fp05."))
    elif safe is not None and safe < (points["FMSY_upper"] or np.inf):
        notes.append(tr("ICES would cap the range of FMSY at Fp05."))
    seen, recruitment = FittedHistory.of(model).spawning_biomass[:, 0], model.recruitment
    if recruitment.fitted_years:
        parents = usable_pairs(FittedHistory.of(model), recruitment.fitted_years)[1]
        seen = parents if len(parents) >= _FEWEST_PAIRS else seen
    at_best = np.interp(best, run.fbar, run.spawners[:, 1])
    if not seen.min() / _UNSEEN < at_best < seen.max() * _UNSEEN:
        notes.append(
            tr(
                "At FMSY, spawning biomass is far from any whose recruits have been seen, so "
                "these points rest on the form of the curve."
            )
        )
    return notes


def _about_risk(limit: str | None, trigger: str | None, run: LongRun, found: bool) -> str:
    if limit is None or run.risk is None:
        return tr("There is no Fp05, because the study has no limit on spawning biomass.")
    if run.risk[0] > ACCEPTED_RISK:
        return tr("There is no Fp05: even with no fishing, the risk to {} is over 5%.").format(
            limit
        )
    if not found:
        return tr("There is no Fp05: the risk to {} is under 5% at any F up to {}.").format(
            limit, number(run.fbar[-1], ".2g")
        )
    if trigger is None:
        return tr("Fp05 is for the limit {}, at a constant F: the study has no trigger.").format(
            limit
        )
    return tr("Fp05 is for the limit {}, with F cut in proportion below {}.").format(limit, trigger)


def stochastic_msy(
    study: Study,
    model: OperatingModel,
    settings: StochasticSettings | None = None,
    progress: Progress = unwatched,
) -> StochasticMsy:
    """`progress` is often told the share that is done, and may raise to stop."""
    settings = settings or StochasticSettings()
    limit = _point_with_role(study, "limit")
    trigger = _point_with_role(study, "trigger") if limit else None
    drawn, about_recruits = _with_curves(study, _drawn_together(model), settings)
    lowest, passes = agreed_value(study, limit) if limit else None, 2 if trigger else 1

    def part(which: int, start: float, size: float) -> Callable[[float], None]:
        return lambda done: progress((which + start + size * done) / passes)

    def scan(which: int, cut_below: float | None) -> LongRun:
        """A small trial finds how far F must go."""
        few = settings.replace(replicates=min(settings.replicates, _TRIAL_REPLICATES))
        report = part(which, 0, _TRIAL_SHARE)
        trial = long_run(study, drawn, _TRIAL_LEVELS, few, lowest, cut_below, report)
        levels = np.linspace(0, _far_enough(trial, for_yield=cut_below is None), _LEVELS)
        report = part(which, _TRIAL_SHARE, 1 - _TRIAL_SHARE)
        return long_run(study, drawn, levels, settings, lowest, cut_below, report)

    constant = scan(0, None)
    triggered = scan(1, agreed_value(study, trigger)) if trigger else None
    safe = f_at_risk(triggered or constant, ACCEPTED_RISK)
    found = (highest_yield(constant), *yield_range(constant), safe)
    points = dict(zip(MEANINGS, found, strict=True))
    notes = (
        *about_recruits,
        tr("The error in F has Fcv = {} and Fphi = {}.").format(
            number(settings.f_cv), number(settings.f_phi)
        ),
        _about_risk(limit, trigger, triggered or constant, safe is not None),
        *_doubts(model, constant, points),
    )
    return StochasticMsy(points, constant, triggered, yield_quantity(model), limit, trigger, notes)
