"""What a stock scientist would query in a first projection."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.cohorts import instantaneous
from simcore.conditioning.histories import FittedHistory
from simcore.diagnostics.first_projection import FirstProjection
from simcore.diagnostics.stock_views import ReferencePoints
from simcore.language import number, tr
from simcore.study import quantities
from simcore.study.quantities import CATCH, HARVEST_RATE, RECRUITMENT, SPAWNING_BIOMASS

Kind = Literal[
    "terminal-harvest",
    "retrospective",
    "ssb-jump",
    "recruitment-jump",
    "index-jump",
    "growth",
    "msy",
]

NEAR_ONE = 0.9
"""A harvest rate; F is then 2.3."""
RECENT_YEARS, FIRST_YEARS = 5, 3
_JUMP, _RECRUITMENT_JUMP, _GROWTH = 1.5, 2.0, 5.0
_NOTABLE_RHO, _ALLOWED_FOR = 0.2, 0.05
_OVERSHOOT, _COLLAPSE = 1.2, 0.5
"""MSY is at the edge if this many times its F gives under this share of its yield."""


@dataclass(frozen=True)
class Finding:
    kind: Kind
    quantity: str
    """The one whose picture shows it."""
    title: str
    text: str
    value: float
    """The ratio, the harvest rate, Mohn's ρ or the MSY that the text gives."""


class _Level(NamedTuple):
    value: float
    catchability: float


def shown(value: float) -> str:
    rounded = float(f"{value:.3g}")
    return number(rounded, ",.0f" if 100 <= rounded < 1e10 else ".3g")


def _beyond(ratio: float, factor: float) -> bool:
    return ratio > factor or ratio < 1 / factor


def _terminal_harvest(look: FirstProjection) -> Iterator[Finding]:
    harvest = float(look.past[HARVEST_RATE][-1, 1])
    if harvest >= NEAR_ONE:
        text = tr(
            "The harvest rate of the most fished age is {} in {}, so the projection starts with "
            "almost none of those fish. That is more often a failed fit than a fact."
        ).format(number(harvest, ".2f"), look.model.past_years[-1])
        yield Finding("terminal-harvest", HARVEST_RATE, tr("Harvest near 1"), text, harvest)


def rho_adjusted_biomass(look: FirstProjection) -> float:
    """Return the VPA's last spawning biomass over 1 + Mohn's ρ."""
    assert look.vpa
    return float(look.vpa.peels[0][SPAWNING_BIOMASS][-1]) / (
        1 + look.vpa.mohns_rho(SPAWNING_BIOMASS)
    )


def _retrospective(look: FirstProjection) -> Iterator[Finding]:
    rho = look.vpa.mohns_rho(SPAWNING_BIOMASS) if look.vpa else 0
    if not (abs(rho) > _NOTABLE_RHO and rho > -1):
        return
    last = FittedHistory.of(look.model).spawning_biomass[-1, 0]
    if np.sign(rho) * (last / rho_adjusted_biomass(look) - 1) > _ALLOWED_FOR:
        text = (
            tr("The VPA has tended to overestimate its last spawning biomass: Mohn's ρ is {}.")
            if rho > 0
            else tr(
                "The VPA has tended to underestimate its last spawning biomass: Mohn's ρ is {}."
            )
        ).format(number(rho, ".2f"))
        yield Finding("retrospective", SPAWNING_BIOMASS, tr("Retrospective pattern"), text, rho)


def _ssb_jump(look: FirstProjection) -> Iterator[Finding]:
    past, first = look.past[SPAWNING_BIOMASS][:, 1], float(look.fished[SPAWNING_BIOMASS][0, 1])
    largest_step = np.exp(np.abs(np.diff(np.log(past[past > 0]))).max(initial=0))
    ratio = first / past[-1] if past[-1] > 0 else look.model.start_factor
    # A test that starts the stock smaller means it to jump.
    if _beyond(ratio / look.model.start_factor, max(_JUMP, largest_step)):
        text = tr(
            "Spawning biomass goes from {} in {} to {} a year later, a larger step than any in "
            "its history."
        ).format(shown(past[-1]), look.model.past_years[-1], shown(first))
        yield Finding("ssb-jump", SPAWNING_BIOMASS, tr("Jump in SSB"), text, ratio)


def _recruitment_jump(look: FirstProjection) -> Iterator[Finding]:
    past, recruitment = look.past[RECRUITMENT][:, 1], look.model.recruitment
    recent, latest = (float(np.median(past[-count:])) for count in (RECENT_YEARS, FIRST_YEARS))
    first = float(np.median(look.fished[RECRUITMENT][:FIRST_YEARS, 1]))
    # Recruits that fall only because the recent catch cannot be kept up are no fault of the model.
    if first < recent:
        first = float(np.median(look.unfished[RECRUITMENT][:FIRST_YEARS, 1]))
    already_down = first < recent and past[-1] < _JUMP * first  # strong year classes have passed
    meant_to_jump = recruitment.poor or recruitment.regimes
    if meant_to_jump or already_down or min(recent, latest) <= 0:
        return
    # A median of a few noisy years may be two standard errors out by chance.
    factor = max(
        _RECRUITMENT_JUMP, np.exp(2.5 * recruitment.typical_noise[0] / np.sqrt(RECENT_YEARS))
    )
    if _beyond(first / recent, factor) and _beyond(first / latest, _JUMP):
        text = tr(
            "Recruits go from about {} in the last five years to about {} in the first three "
            "projected."
        ).format(shown(recent), shown(first))
        yield Finding("recruitment-jump", RECRUITMENT, tr("Jump in recruits"), text, first / recent)


def _geometric_mean(values: Floats) -> float:
    return float(np.exp(np.log(values).mean()))


def index_levels(look: FirstProjection, name: str) -> tuple[_Level, _Level] | None:
    """Return an index's level in its last few real results, and in the first few simulated."""
    # The first projected years may have real results too.
    real, behind = look.study.observations.series(name, look.study.years), quantities.surveyed(name)
    amounts = np.r_[look.past[behind][:, 1], look.fished[behind][:, 1]]
    amounts **= look.model.surveys[name].power
    simulated = np.r_[np.zeros(len(look.model.past_years)), look.fished[name][:, 1]]
    last = np.flatnonzero((real > 0) & (amounts > 0))[-FIRST_YEARS:]
    first = np.flatnonzero(np.isnan(real) & (simulated > 0) & (amounts > 0))[:FIRST_YEARS]
    if min(len(last), len(first)) < FIRST_YEARS:
        return None
    before, after = (
        _Level(_geometric_mean(index[years]), _geometric_mean(index[years] / amounts[years]))
        for index, years in ((real, last), (simulated, first))
    )
    return before, after


def _index_jumps(look: FirstProjection) -> Iterator[Finding]:
    """An index that only follows its stock has not jumped: its catchability must change too."""
    for name, survey in look.model.surveys.items():
        if (levels := index_levels(look, name)) is None:
            continue
        recent, first = levels
        ratio, unexplained = first.value / recent.value, first.catchability / recent.catchability
        sigma = max(each.sigma for each in survey.regimes)
        factor = max(_JUMP, np.exp(2 * sigma / np.sqrt(FIRST_YEARS)))
        same_way = (ratio > 1) == (unexplained > 1)
        if same_way and _beyond(unexplained, factor) and _beyond(ratio, _JUMP):
            text = tr(
                "{} goes from about {} in its last three results to about {} in the first three "
                "projected, which the stock does not explain. A procedure would react to that."
            ).format(look.study.quantity(name).label, shown(recent.value), shown(first.value))
            yield Finding("index-jump", name, tr("Jump in {}").format(name), text, ratio)


def _growth(look: FirstProjection) -> Iterator[Finding]:
    highest = look.past[SPAWNING_BIOMASS][:, 1].max()
    reached = look.unfished[SPAWNING_BIOMASS][:, 1].max()
    if reached > _GROWTH * highest > 0:
        text = tr(
            "With no catch, spawning biomass grows to {} times its highest past level. No data "
            "show how the stock behaves there; check M and the stock-recruit curve."
        ).format(number(reached / highest, ".1f"))
        title = tr("Growth far beyond the past")
        yield Finding("growth", SPAWNING_BIOMASS, title, text, reached / highest)


def doubt_on_msy(points: ReferencePoints) -> Finding | None:
    msy = points.at_msy[CATCH]
    too_much = _OVERSHOOT * instantaneous(np.array(points.at_msy[HARVEST_RATE]))
    left = np.interp(too_much, instantaneous(points.curves[HARVEST_RATE]), points.curves[CATCH])
    if msy <= 0:
        title = tr("MSY is zero")
        text = tr(
            "By the stock-recruit curve, the stock cannot replace itself even unfished; MSY "
            "is zero."
        )
    elif points.at_bound:
        title = tr("MSY at the highest harvest")
        text = tr("Yield still rises at the highest harvest allowed, so MSY is poorly defined.")
    elif left < _COLLAPSE * msy:
        title = tr("MSY at the edge of collapse")
        text = tr(
            "Fishing a fifth harder than at MSY loses over half the yield under this "
            "stock-recruit curve, so MSY is no safe target."
        )
    else:
        return None
    return Finding("msy", CATCH, title, text, msy)


def findings_in(look: FirstProjection) -> list[Finding]:
    """Those about the history come first, since mending them may remove the rest."""
    tests = (_terminal_harvest, _retrospective, _ssb_jump, _recruitment_jump, _index_jumps, _growth)
    found = [finding for test in tests for finding in test(look)]
    return [*found, *filter(None, [doubt_on_msy(look.points)])]


def with_no_findings(look: FirstProjection) -> str:
    """A sound model may well collapse under the recent catch, so say what becomes of it."""
    text = tr(
        "No findings in the first projection. Under the recent catch, the median spawning biomass "
        "of {} goes from {} in {} to {} in {}."
    )
    now, then = (series[SPAWNING_BIOMASS][-1, 1] for series in (look.past, look.fished))
    return text.format(
        look.model.name,
        shown(now),
        look.model.past_years[-1],
        shown(then),
        look.study.projected_years[-1],
    )
