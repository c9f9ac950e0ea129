"""Fishing to a spawning potential ratio, and less hard when the stock is low."""

import numpy as np

from simcore.arrays import Floats, flag, ratio_or_zero
from simcore.language import QT_TR_NOOP
from simcore.procedures.evidence import Evidence
from simcore.procedures.family import Advice, Handle, Needs, RuleCurve, RuleFamily, Values
from simcore.procedures.indicators import Fallback, ramp
from simcore.procedures.parameters import Parameter, Unit

CUTTING_BACK = QT_TR_NOOP("cutting back")
"""The signal that is 1 when the estimated status is below the trigger."""


def _intensity(values: Values, status_percent: Floats) -> Floats:
    """Return 100 - SPR, in percent."""
    return (100 - values["spr"]) * ramp(status_percent, values["limit"], values["trigger"])


def _advise(values: Values, evidence: Evidence) -> Advice:
    estimate = evidence.estimate
    assert estimate is not None
    assert estimate.unfished is not None
    assert evidence.spawners is not None
    status = ratio_or_zero(evidence.spawners, estimate.unfished)
    target = 1 - _intensity(values, 100 * status) / 100
    signals = {
        "status": status,
        QT_TR_NOOP("target SPR"): target,
        CUTTING_BACK: flag(100 * status < values["trigger"]),
    }
    catch, missed = estimate.catch_at_spr(target)
    return Advice(catch, signals, (missed * Fallback.TARGET_MISSED).astype(np.int8))


SPR_RULE = RuleFamily(
    name="spr",
    label=QT_TR_NOOP("SPR rule"),
    equation=QT_TR_NOOP(
        "TAC = the catch at the target SPR, which rises to 100% between the trigger and the limit"
    ),
    parameters=(
        Parameter(
            "spr",
            "",
            QT_TR_NOOP("Target SPR"),
            QT_TR_NOOP(
                "The share of unfished spawning per recruit that fishing leaves. Higher is more "
                "cautious."
            ),
            Unit.PERCENT,
            (20, 70),
            minimum=5,
            maximum=100,
        ),
        Parameter(
            "trigger",
            "",
            QT_TR_NOOP("Trigger"),
            QT_TR_NOOP(
                "Fishing eases when spawning biomass is estimated to be below this share of its "
                "unfished level."
            ),
            Unit.PERCENT,
            (0, 60),
            maximum=100,
        ),
        Parameter(
            "limit",
            "",
            QT_TR_NOOP("Limit"),
            QT_TR_NOOP(
                "Directed fishing stops when spawning biomass is estimated to be below this "
                "share of its unfished level."
            ),
            Unit.PERCENT,
            (0, 60),
            maximum=100,
        ),
    ),
    needs=Needs.ESTIMATE | Needs.STATUS,
    advise=_advise,
    plot=RuleCurve(
        lambda values, status, _: _intensity(values, status),
        QT_TR_NOOP("Estimated status (% of unfished)"),
        (0, 60),
        y_label=QT_TR_NOOP("Fishing intensity, 100 − SPR (%)"),
        marks=("limit", "trigger"),
        handles=(
            Handle(None, "limit"),
            Handle("spr", "trigger"),
        ),
    ),
)
