"""Showing text in the user's language. The window supplies the translations; English needs none.

Qt's lupdate finds texts by the two names `tr` and `QT_TR_NOOP`, though not inside an f-string.
"""

from collections.abc import Callable
from dataclasses import dataclass
from numbers import Real
from string import Formatter


@dataclass(frozen=True)
class Language:
    translate: Callable[[str], str]
    decimal_mark: str
    group_mark: str


_in_use: Language | None = None


def use_language(language: Language | None) -> None:
    global _in_use
    _in_use = language


class _LocalNumbers(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        if _in_use is None or not isinstance(value, Real):
            return text
        marks = {".": _in_use.decimal_mark, ",": _in_use.group_mark, "%": f"{_in_use.group_mark}%"}
        return "".join(marks.get(mark, mark) for mark in text)


class _Translated(str):
    def format(self, *values: object, **named: object) -> str:
        return _LocalNumbers().format(self, *values, **named)


def tr(text: str) -> str:
    """Translate a text of the program or of a bundled study; any other comes back as it is.

    The result's `format` writes numbers in the local way.
    """
    return text if _in_use is None or not text else _Translated(_in_use.translate(text))


def QT_TR_NOOP(text: str) -> str:
    """Mark a constant, which is passed through `tr` when it is shown."""
    return text


def number(value: float, format_spec: str = "g") -> str:
    return _LocalNumbers().format_field(value, format_spec)
