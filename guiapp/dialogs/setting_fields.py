"""One-line editors for a setting, chosen by its declared type."""

import re
from collections.abc import Callable
from types import UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from guiapp.study_widgets.values import level_text, typed_level
from guiapp.widgets.choices import Choice
from guiapp.widgets.text import exact, typed_number
from simcore.errors import InputError
from simcore.language import tr

Reader = Callable[[], object]
"""Returns what is now entered."""


def alternatives(annotation: Any) -> list[Any]:
    """Return the types that a setting may have, without their constraints."""
    if get_origin(annotation) is Annotated:
        return alternatives(get_args(annotation)[0])
    if get_origin(annotation) in (Union, UnionType):
        return [each for part in get_args(annotation) for each in alternatives(part)]
    return [annotation]


def element(kind: Any) -> Any:
    return alternatives(get_args(kind)[0])[0]


def is_simple(kind: Any) -> bool:
    if get_origin(kind) is tuple:
        return is_simple(element(kind))
    return kind in (bool, int, float, str) or get_origin(kind) is Literal


def _text(value: object) -> str:
    if isinstance(value, tuple):
        return ("; " if value and isinstance(value[0], tuple) else "  ").join(map(_text, value))
    return "" if value is None else exact(value) if isinstance(value, float) else str(value)


def typed_value(text: str, kind: Any, label: str) -> object:
    if get_origin(kind) is tuple:
        inner = element(kind)
        marks = ";" if get_origin(inner) is tuple else r",?\s+|;"
        if inner is int:
            marks += r"|,|(?<=\d)[-–](?=\d)" if get_args(kind)[-1] is not Ellipsis else "|,"
        parts = [part for part in re.split(marks, text) if part.strip()]
        if inner is int and get_args(kind)[-1] is Ellipsis:
            return tuple(year for part in parts for year in _run_of_years(part, label))
        if (wanted := get_args(kind))[-1] is not Ellipsis and len(parts) not in (0, len(wanted)):
            problem = tr("{}: this needs {} values, such as a first and a last")
            raise InputError(problem.format(label, len(wanted)))
        return tuple(typed_value(part, inner, label) for part in parts)
    return text if kind is str else typed_number(text, label)


def _run_of_years(text: str, label: str) -> range:
    match = re.fullmatch(r"(\d{1,4})(?:[-–](\d{1,4}))?", text)
    if match is None or int(match[2] or match[1]) < int(match[1]):
        raise InputError(
            tr("{label}: '{text}' is not a year or a run of years").format(label=label, text=text)
        )
    return range(int(match[1]), int(match[2] or match[1]) + 1)


def percent_field(value: float, label: str) -> tuple[QWidget, Reader]:
    line = QLineEdit(shown := level_text(value, is_share=True))
    line.setFrame(False)
    return line, lambda: value if line.text() == shown else typed_level(line.text(), label, True)


def prose_field(stored: str) -> tuple[QWidget, Reader]:
    """Show a text in the user's language, and keep it as it was stored unless it is changed."""
    line = QLineEdit()
    line.setMaxLength(1_000_000)
    line.setText(shown := tr(stored))
    line.setCursorPosition(0)
    line.setFrame(False)
    return line, lambda: stored if line.text() == shown else line.text().strip()


def simple_field(kind: Any, value: object, label: str, optional: bool) -> tuple[QWidget, Reader]:
    if kind is bool:
        box = QCheckBox()
        box.setChecked(bool(value))
        return box, box.isChecked
    if get_origin(kind) is Literal:
        choice = Choice(label)
        choice.offer([(each, each) for each in get_args(kind)])
        choice.choose(value or get_args(kind)[0])
        return choice, lambda: choice.value
    line, shown = QLineEdit(), _text(value)
    line.setMaxLength(1_000_000)
    line.setText(shown)
    line.setCursorPosition(0)
    line.setFrame(False)
    line.setPlaceholderText(tr("none") if optional or value is not None else tr("needed"))

    def read() -> object:
        text = line.text().strip()
        if line.text() == shown and (value is not None or optional):
            return value  # with the digits that are not on show
        return None if optional and not text else typed_value(text, kind, label)

    return line, read
