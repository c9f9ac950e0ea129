"""Showing text and numbers. A user's text is never read as markup."""

import html
import math
import re

from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

from simcore.errors import InputError
from simcore.language import tr
from simcore.statistics.tables import percent_decimals
from simcore.study.base import Span
from simcore.study.curves import CurveForm
from simcore.study.performance import Statistic, percent_text


def plain_label(text: str = "", *, wrap: bool = False, bold: bool = False) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setWordWrap(wrap)
    if bold:
        font = label.font()
        font.setBold(True)
        label.setFont(font)
    return label


def tooltip(*paragraphs: str) -> str:
    """Escape text for a tooltip. Making it rich text is also what makes Qt wrap it."""
    return "".join(f"<p>{html.escape(text)}</p>" for text in paragraphs if text)


def menu_text(text: str) -> str:
    return text.replace("&", "&&")


def plain_message(
    parent: QWidget | None, icon: QMessageBox.Icon, title: str, text: str
) -> QMessageBox:
    box = QMessageBox(icon, title, "", QMessageBox.StandardButton.Ok, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def _locale() -> QLocale:
    """The user's locale; the bare C locale has no thousands separator, so English stands in."""
    locale = QLocale()
    return QLocale("en") if locale.language() == QLocale.Language.C else locale


def fixed(value: float, decimals: int = 0) -> str:
    # Adding zero turns a rounded -0.0 into 0.0.
    return _locale().toString(round(float(value), decimals) + 0.0, "f", decimals)


def rounded(value: float, digits: int = 3) -> str:
    """Show at least `digits` significant digits, and never an exponent."""
    if not math.isfinite(value):
        return "–"
    if value == 0:
        return fixed(0)
    return fixed(value, min(max(digits - 1 - math.floor(math.log10(abs(value))), 0), 6))


def exact(value: float) -> str:
    """Show a value for editing: every digit that matters, and no thousands separator."""
    return f"{value:.12g}".replace(".", _locale().decimalPoint())


def short(value: float) -> str:
    """Show a round number, such as a threshold, with no trailing zeros."""
    return fixed(value) if value == int(value) else exact(value)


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


def parse_number(text: str) -> float | None:
    """Read a typed number. A comma is a decimal mark unless it clearly separates thousands."""
    text = re.sub(r"\s", "", text).replace("−", "-")
    grouped = re.fullmatch(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", text)
    if grouped and _locale().decimalPoint() == ".":
        text = text.replace(",", "")
    elif _locale().groupSeparator() == "." and re.fullmatch(
        r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?", text
    ):
        text = text.replace(".", "")
    text = text.replace(",", ".")
    if not re.fullmatch(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", text):
        return None
    return float(text) if math.isfinite(float(text)) else None


def typed_number(text: str, place: str) -> float:
    value = parse_number(text)
    if value is None:
        raise InputError(
            tr("{} must be a number").format(place)
            + (tr(", not '{}'").format(text) if text else "")
        )
    return value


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
