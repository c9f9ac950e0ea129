"""From what a rule advises to a catch, before any limit on the TAC."""

from dataclasses import replace
from statistics import NormalDist

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.dynamics.solvers import falling_root
from simcore.language import QT_TR_NOOP
from simcore.procedures.evidence import Estimate, Evidence
from simcore.procedures.family import Advice, FishingAdvice, Needs, RuleFamily, Values
from simcore.procedures.indicators import Fallback
from simcore.procedures.parameters import Parameter, Unit, switch

_HIGHEST_F = 5.0
ESTIMATED_SPAWNERS = QT_TR_NOOP("estimated spawning biomass")
TARGET_F = QT_TR_NOOP("target F")

FROM_F = (
    Parameter(
        "keep_above",
        "",
        QT_TR_NOOP("Rebuild at once to"),
        QT_TR_NOOP(
            "While the stock is below this, F is cut until the forecast is back to it in the "
            "year after the TAC. If no cut is enough, the advice is zero."
        ),
        Unit.BIOMASS,
        (0, 1),
        maximum=1e18,
        optional=True,
    ),
    switch(
        "by_effort",
        QT_TR_NOOP("Manage by effort"),
        QT_TR_NOOP("The fleets fish at the rule's F, and there is no TAC to limit their catch."),
    ),
)
BUFFER = (
    Parameter(
        "p_star",
        "P*",
        QT_TR_NOOP("Accepted chance of overfishing"),
        QT_TR_NOOP("The catch is cut to this percentile of the catch that the rule gives."),
        Unit.PERCENT,
        (10, 50),
        minimum=0.01,
        maximum=99.99,
        optional=True,
    ),
    Parameter(
        "p_star_sigma",
        "σ",
        QT_TR_NOOP("Doubt about that catch"),
        QT_TR_NOOP("The standard deviation of its logarithm, for the buffer. Off means 0.5."),
        Unit.NONE,
        (0, 2),
        maximum=5,
        optional=True,
    ),
)


def _with_spawners(evidence: Evidence, spawners: Floats) -> Evidence:
    return replace(evidence, spawners=spawners)


def _consistent(family: RuleFamily, values: Values, evidence: Evidence) -> Evidence:
    """Give the rule the spawning biomass that its own advice would leave at spawning time."""
    estimate = evidence.estimate
    if estimate is None:
        return evidence
    if not estimate.spawns_late:
        return _with_spawners(evidence, estimate.spawners)
    regardless = None if Needs.ESTIMATE in family.needs else family.advise(values, evidence)

    def excess(fbar: Floats, spawners: Floats) -> Floats:
        advice = regardless or family.advise(values, _with_spawners(evidence, spawners))
        if isinstance(advice, FishingAdvice):
            return np.nan_to_num(advice.fbar * advice.catch_share - fbar)
        wanted, caught = np.maximum(advice.raw_tac, 0), estimate.catch_at_f(fbar)[0]
        return np.nan_to_num(ratio_or_zero(wanted - caught, wanted + caught))

    none = np.zeros_like(evidence.last_tac)
    # On the flat of a rule on F, the F for the stock before fishing is the answer already.
    first = np.clip(excess(none, estimate.spawners), 0, _HIGHEST_F)
    spawners = estimate.spawners_at(first)
    settled = excess(first, spawners) == 0
    if not settled.all():
        # Where a rule jumps, as at a closure, this ends at the jump, and there is nothing closer.
        fbar = falling_root(
            lambda trial: excess(trial, estimate.spawners_at(trial)), none, none + _HIGHEST_F
        )[0]
        spawners = np.where(settled, spawners, estimate.spawners_at(fbar))
    return _with_spawners(evidence, spawners)


def _rebuilding(
    fbar: Floats, level: Floats | float, spawners: Floats, estimate: Estimate
) -> Floats:
    low = spawners < level
    if not low.any():
        return fbar

    def excess(trial: Floats) -> Floats:
        # The logarithm is nearly a line in F, which the search needs fewer steps for.
        share = estimate.spawners_after(trial) / np.maximum(level, 1e-100)
        return np.where(low, np.log(np.maximum(share, 1e-12)), 0)

    return np.where(low, falling_root(excess, np.zeros_like(fbar), fbar)[0], fbar)


def rule_advice(
    family: RuleFamily, values: Values, general: Values, evidence: Evidence
) -> tuple[Advice | FishingAdvice, Evidence]:
    """Ask the rule, and cut any F that it gives if the stock must be rebuilt at once.

    `general` holds the parameters that are not the rule's own. The evidence that comes back has
    the spawning biomass that the rule saw, and where it lifted the limits on change.
    """
    evidence = _consistent(family, values, evidence)
    advice, spawners = family.advise(values, evidence), evidence.spawners
    if isinstance(advice, Advice) and advice.lifts_limits is not None:
        evidence = replace(evidence, limits_lifted=advice.lifts_limits)
    if spawners is None or evidence.estimate is None or Needs.STATUS in family.needs:
        return advice, evidence
    signals = {ESTIMATED_SPAWNERS: spawners}
    if isinstance(advice, FishingAdvice):
        unusable = ~(advice.fbar < 1e6)
        fbar = np.where(unusable, 0, np.maximum(advice.fbar, 0))
        if "keep_above" in general:
            fbar = _rebuilding(fbar, general["keep_above"], spawners, evidence.estimate)
        signals[TARGET_F] = np.where(unusable, np.nan, fbar)
        advice = replace(advice, fbar=signals[TARGET_F])
    return replace(advice, signals={**signals, **advice.signals}), evidence


def as_catch(advice: Advice | FishingAdvice, general: Values, evidence: Evidence) -> Advice:
    if isinstance(advice, FishingAdvice):
        assert evidence.estimate is not None
        catch, missed = evidence.estimate.catch_at_f(np.nan_to_num(advice.fbar))
        fallback = (missed * Fallback.TARGET_MISSED).astype(np.int8)
        if advice.fallback is not None:
            fallback = np.maximum(fallback, advice.fallback)
        catch = np.where(np.isnan(advice.fbar), np.nan, catch * advice.catch_share)
        advice = Advice(catch, advice.signals, fallback)
    if "p_star" not in general:
        return advice
    buffer = np.exp(
        general.get("p_star_sigma", 0.5) * NormalDist().inv_cdf(general["p_star"] / 100)
    )
    signals = {**advice.signals, QT_TR_NOOP("catch before the P* buffer"): advice.raw_tac}
    return Advice(advice.raw_tac * buffer, signals, advice.fallback)
