"""Showing and reading a study's values: statistics, thresholds, years and named choices."""

import math
import re

from guiapp.widgets.text import fixed, rounded, short, typed_number
from simcore.errors import InputError
from simcore.language import tr
from simcore.statistics.tables import percent_decimals
from simcore.study.base import Span
from simcore.study.curves import CurveForm
from simcore.study.performance import Statistic, percent_text


def figure_text(value: float, decimals: int, is_share: bool) -> str:
    if is_share:
        return tr("{}%").format(fixed(100 * value, percent_decimals(decimals)))
    return fixed(value, decimals)


def shown(value: float, statistic: Statistic) -> str:
    """Show a statistic's value; a chance or a share of years as a percentage."""
    if statistic.is_year:
        return f"{value:.0f}" if math.isfinite(value) else statistic.never_text
    if not math.isfinite(value):
        return "–"
    return figure_text(value, statistic.decimals, statistic.is_share)


def level_text(value: float, is_share: bool) -> str:
    """Show a threshold, or a mark on a scale."""
    return percent_text(value) if is_share else short(value)


def typed_level(text: str, place: str, is_share: bool) -> float:
    """Read a threshold. A share is typed as a percentage, and returned as a fraction."""
    if not is_share:
        return typed_number(text, place)
    percent = typed_number(text.strip().removesuffix("%"), place)
    if not 0 <= percent <= 100:
        raise InputError(tr("{} must be from 0% to 100%").format(place))
    if 0 < percent <= 1 and "%" not in text:
        either = percent_text(percent / 100), percent_text(percent)
        raise InputError(tr("{} is a percentage: type {} or {}").format(place, *either))
    return float(f"{percent / 100:.12g}")


def typed_span(text: str, place: str) -> Span:
    if not (match := re.fullmatch(r"\s*(\d{1,4})\s*(?:(?:-|–|to|à)\s*(\d{1,4})\s*)?", text)):
        raise InputError(tr("{} must be a year, or two such as 2020-2025").format(place))
    return int(match[1]), int(match[2] or match[1])


def step_text(value: float | str) -> str:
    """Show one step of a TAC's working."""
    return value if isinstance(value, str) else rounded(value, 4)


def curve_names() -> dict[CurveForm, str]:
    return {
        "beverton-holt-bounded": tr("Bounded Beverton-Holt"),
        "segmented": tr("Segmented regression"),
        "hockey-stick": tr("Mean above the lowest SSB"),
        "beverton-holt": "Beverton-Holt",
        "ricker-alpha-beta": "Ricker",
    }


def provenance_words() -> dict[str, tuple[str, str]]:
    """Return the name and the meaning of each status that an input can have."""
    return {
        "published": (tr("Published"), tr("Taken as printed in a source.")),
        "imported": (tr("Imported"), tr("Read from your files.")),
        "assumed": (tr("Assumed"), tr("Not given; a plausible value stands in.")),
        "calibrated": (tr("Calibrated"), tr("Adjusted to match published results.")),
        "derived": (tr("Derived"), tr("Worked out from the other inputs.")),
        "edited": (tr("Edited"), tr("Changed in this study.")),
    }
