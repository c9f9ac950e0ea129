"""Showing text and numbers. A user's text is never read as markup."""

import html
import math
import re

from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

from simcore.errors import InputError
from simcore.language import tr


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


def with_name(title: str, name: str) -> str:
    """Add the name that commands and files use, if the window shows another."""
    return name if title in ("", name) else f"{title} ({name})"
