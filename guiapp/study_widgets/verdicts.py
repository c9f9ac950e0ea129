"""How verdicts and objectives are shown."""

import math

from PySide6.QtGui import QColor

from guiapp.study_widgets.values import shown
from guiapp.widgets import theme
from simcore.language import QT_TR_NOOP, tr
from simcore.statistics.objectives import Verdict
from simcore.study.performance import Statistic

MARKS = {Verdict.MET: "✔", Verdict.NOT_MET: "✘", Verdict.TOO_CLOSE: "≈"}
SIGNS = {">=": "≥", "<=": "≤", ">": ">", "<": "<"}
MEANINGS = {Verdict.MET: "good", Verdict.NOT_MET: "bad", Verdict.TOO_CLOSE: "caution"}
STANDINGS = {
    "required": QT_TR_NOOP("Must be met"),
    "wanted": QT_TR_NOOP("Wanted"),
    "example": QT_TR_NOOP("Not agreed, so left out of the briefing"),
}


def verdict_colour(verdict: Verdict) -> QColor:
    return theme.signal_colour(MEANINGS[verdict])


def error_text(lower: float, upper: float, statistic: Statistic) -> str:
    """Word a Monte Carlo interval."""
    if not (statistic.is_year or math.isfinite(upper - lower)):
        return tr("There are too few replicates to say how precise this is.")
    text = tr("With many more replicates this would very likely lie from {} to {}.")
    return text.format(shown(lower, statistic), shown(upper, statistic))
