"""The changes to a model that may remove each kind of finding, the mildest first."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.conditioning.cohorts import caught_share, instantaneous
from simcore.conditioning.histories import FittedHistory, with_survivors
from simcore.conditioning.recruitment_fit import (
    DEFAULT_CURVE,
    fit_recruitment,
    usual_years,
    with_fit,
)
from simcore.conditioning.resizing import with_survivors_scaled
from simcore.conditioning.stock_recruit import rescaled
from simcore.diagnostics import findings
from simcore.diagnostics.findings import Finding, Kind
from simcore.diagnostics.first_projection import FirstProjection
from simcore.language import number, tr
from simcore.study.curves import CURVE_FORMS, Ricker
from simcore.study.operating_model import OperatingModel
from simcore.study.schedules import AgeSchedule
from simcore.study.table import Table

_YOUNG_CLASSES = 3


@dataclass(frozen=True)
class Remedy:
    label: str
    text: str
    model: OperatingModel | None
    """The changed model. With None, the finding stays, and goes into the study's notice."""


def _with_history(model: OperatingModel, history: FittedHistory) -> OperatingModel:
    """A curve that was fitted to the old history is fitted to the new."""
    recruitment = model.recruitment
    form = next((each for each in CURVE_FORMS if each == recruitment.curve.form), None)
    if form and recruitment.fitted_years:
        fitted = fit_recruitment(history, form, recruitment.fitted_years)
        recruitment = with_fit(recruitment, fitted)
    return model.replace(recruitment=recruitment, **history.fields())


def _without_last_year(schedule: AgeSchedule, last: int) -> AgeSchedule:
    if schedule.resample and schedule.resample[0] < last == schedule.resample[1]:
        return schedule.replace(resample=(schedule.resample[0], last - 1))
    return schedule


def _usual_last_f(years: int, look: FirstProjection, _: Finding) -> Remedy:
    model, history = look.model, FittedHistory.of(look.model)
    fishing, earlier = instantaneous(history.harvest), model.past_years[-1 - years : -1]
    usual = np.median(fishing[-1 - years : -1], axis=0) if earlier else fishing[-1]
    mortality = history.biology.natural_mortality[-1, :, None]
    caught_now, caught_usually = (
        caught_share(each, mortality, history.biology.pulse) for each in (fishing[-1], usual)
    )
    gain = ratio_or_zero(caught_now, caught_usually) * np.exp(fishing[-1] - usual)
    high = np.median(history.harvest[-1], axis=1, keepdims=True) >= findings.NEAR_ONE
    changed = with_survivors_scaled(history, np.where(high & (gain > 1), gain, 1))
    last = model.past_years[-1]
    fleets = [
        each.replace(selectivity=_without_last_year(each.selectivity, last))
        for each in model.fleets
    ]
    text = tr(
        "At those ages, F in {} becomes the median of the {} years before. The catches stay, so "
        "those year classes are larger."
    ).format(last, len(earlier))
    if tuple(fleets) != model.fleets:
        text += " " + tr("The future no longer draws on that year's selectivity.")
    return Remedy(tr("Use the usual F"), text, _with_history(model, changed).replace(fleets=fleets))


def _rho_adjusted(look: FirstProjection, _: Finding) -> Remedy:
    history, wanted = FittedHistory.of(look.model), findings.rho_adjusted_biomass(look)
    gains = np.geomspace(0.02, 50, 200)
    numbers, harvest = (
        np.repeat(each[..., :1], len(gains), axis=2) for each in (history.numbers, history.harvest)
    )
    trials = with_survivors_scaled(replace(history, numbers=numbers, harvest=harvest), gains)
    gain = np.array(np.interp(wanted, trials.spawning_biomass[-1], gains))
    text = tr(
        "The survivors of {} are multiplied by {}, so that its spawning biomass is the VPA's over "
        "1 + ρ. The catches stay. This allows for the pattern, and does not explain it."
    ).format(look.model.past_years[-1], number(float(gain), ".2f"))
    changed = _with_history(look.model, with_survivors_scaled(history, gain))
    return Remedy(tr("Adjust for ρ"), text, changed)


def _from_survivors(look: FirstProjection, _: Finding) -> Remedy:
    history = FittedHistory.of(look.model)
    numbers = with_survivors(history.biology, history.numbers[:-1], history.harvest)
    youngest = history.biology.structure.youngest
    numbers[-1, youngest] = history.numbers[-1, youngest]
    text = tr("The projection starts from the fish that survive {}.")
    changed = look.model.replace(**replace(history, numbers=numbers).fields())
    return Remedy(tr("Start from the survivors"), text.format(look.model.past_years[-1]), changed)


def _last_biology(look: FirstProjection, _: Finding) -> Remedy:
    years, changes = look.model.past_years, {}
    for name in ("stock_weight", "maturity", "fecundity"):
        schedule: AgeSchedule | None = getattr(look.model, name)
        if schedule and (table := schedule.table):
            past = Table(table.name, years, table.columns, schedule.in_years(years).T)
            changes[name] = schedule.replace(table=past, resample=None, known_until=None)
    text = tr("Future stock weights, maturity and fecundity are those of {}.").format(years[-1])
    return Remedy(tr("Keep the last year's biology"), text, look.model.replace(**changes))


def _usual_young(look: FirstProjection, _: Finding) -> Remedy:
    history = FittedHistory.of(look.model)
    structure, young = history.biology.structure, history.recruits[: -_YOUNG_CLASSES - 1 : -1]
    usual = np.median(history.recruits[-10 - _YOUNG_CLASSES :], axis=0)
    gain: Floats = np.ones((len(structure.ages), young.shape[1]))
    count = min(len(young), len(gain) - 1)
    gain[:count] = np.where(young > 0, ratio_or_zero(usual, young), 1)[:count]
    changed = with_survivors_scaled(history, np.tile(gain, (structure.sexes, 1)))
    text = tr(
        "The last three year classes, which have hardly been seen, are scaled toward the median "
        "of recent years. The catches stay."
    )
    return Remedy(tr("Use usual year classes"), text, _with_history(look.model, changed))


def _default_curve(count: int | None, look: FirstProjection, _: Finding) -> Remedy:
    """Fit to the last `count` years, or with None, to the years of the present fit."""
    model, history = look.model, FittedHistory.of(look.model)
    years = model.recruitment.fitted_years or usual_years(history)
    fitted = fit_recruitment(history, DEFAULT_CURVE, model.past_years[-count:] if count else years)
    text = tr("A bounded Beverton-Holt curve is fitted to the recruits of {}–{}.").format(
        fitted.fitted_years[0], fitted.fitted_years[-1]
    )
    label = tr("Use recent recruitment") if count else tr("Fit a bounded Beverton-Holt")
    return Remedy(label, text, model.replace(recruitment=with_fit(model.recruitment, fitted)))


def _scaled_curve(look: FirstProjection, finding: Finding) -> Remedy | None:
    recruitment = look.model.recruitment
    if recruitment.fitted_years or not finding.value:  # a fitted curve is fitted again instead
        return None
    changed = recruitment.replace(curve=rescaled(recruitment.curve, 1 / finding.value, 1))
    text = tr("The curve keeps its shape, and its recruits are multiplied by {}.").format(
        number(1 / finding.value, ".2f")
    )
    return Remedy(tr("Use recent recruitment"), text, look.model.replace(recruitment=changed))


def _ricker(look: FirstProjection, _: Finding) -> Remedy:
    """The curve peaks at the highest past biomass. A lower peak would set the stock cycling."""
    model, history = look.model, FittedHistory.of(look.model)
    peak = float(history.spawning_biomass[:, 0].max()) or 1.0
    years = model.recruitment.fitted_years or usual_years(history)
    fitted = fit_recruitment(history, Ricker(alpha=1, beta=1 / peak), years)
    text = tr(
        "Recruitment follows a Ricker curve through the past recruits, which is assumed to fall "
        "above the highest past spawning biomass, {}. No data show that it does."
    ).format(findings.shown(peak))
    # Its shape is assumed, so a later refit must not treat it as a free fit.
    recruitment = with_fit(model.recruitment, fitted).replace(fitted_years=())
    return Remedy(tr("Assume crowding"), text, model.replace(recruitment=recruitment))


def _recent_catchability(look: FirstProjection, finding: Finding) -> Remedy:
    name, surveys = finding.quantity, dict(look.model.surveys)
    levels, regimes = findings.index_levels(look, name), surveys[name].regimes
    assert levels
    mean = np.prod([(each.catchability or 1) ** each.probability for each in regimes])
    surveys[name] = surveys[name].replace(
        regimes=[
            each.replace(catchability=levels[0].catchability * (each.catchability or 1) / mean)
            for each in regimes
        ]
    )
    text = tr("The catchability of {} becomes that of its last three results.").format(name)
    return Remedy(tr("Carry on from recent results"), text, look.model.replace(surveys=surveys))


_RECENT_CURVES = (partial(_default_curve, 10), partial(_default_curve, 5))
CANDIDATES: Mapping[Kind, tuple[Callable[[FirstProjection, Finding], Remedy | None], ...]] = {
    "terminal-harvest": (partial(_usual_last_f, 5), partial(_usual_last_f, 20)),
    "retrospective": (_rho_adjusted,),
    "ssb-jump": (_from_survivors, _last_biology, _usual_young),
    "recruitment-jump": (_scaled_curve, *_RECENT_CURVES, _usual_young),
    "index-jump": (_recent_catchability,),
    "growth": (partial(_default_curve, None), *_RECENT_CURVES, _ricker),
    "msy": (partial(_default_curve, None), _ricker),
}
