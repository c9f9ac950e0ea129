"""Showing text in the user's language. The window supplies the translations; English needs none.

Qt's lupdate finds texts by the two names `tr` and `QT_TR_NOOP`, though not inside an f-string.
What goes into a study is written `in_english`, and `tr` recognises it when it is shown.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cached_property, lru_cache
from numbers import Real
from string import Formatter

from simcore.language.plurals import PLURALS
from simcore.language.recognising import Recogniser
from simcore.language.templates import Catalogue


@dataclass(frozen=True)
class Language:
    code: str
    translate: Callable[[str], str]
    translations: Callable[[], Mapping[str, str]]
    """Reads the whole catalogue, which only a text that is not in it calls for."""
    decimal_mark: str
    group_mark: str

    @cached_property
    def catalogue(self) -> Catalogue:
        return Catalogue(self.translations())

    def local(self, figure: str) -> str:
        marks = {".": self.decimal_mark, ",": self.group_mark, "%": f"{self.group_mark}%"}
        return "".join(marks.get(mark, mark) for mark in figure)


_chosen: Language | None = None
_names = frozenset[str]()
_generated = set[str]()
_writing_english = ContextVar("writing_english", default=False)


def use_language(language: Language | None) -> None:
    """What `take_note` has learnt is forgotten; a new window gives it again."""
    global _chosen, _names
    _chosen, _names = language, frozenset()
    _generated.clear()


def _in_use() -> Language | None:
    return None if _writing_english.get() else _chosen


def wording() -> object:
    """Return something that differs whenever `tr` might word a text differently."""
    language = _in_use()
    return language and (language.code, _names, len(_generated))


def take_note(names: Iterable[str], generated: Iterable[str] = ()) -> None:
    """Learn the user's names, which stay as they are, and texts that only the program writes.

    Earlier ones are kept, since a wizard's study is on show beside the open one.
    """
    global _names
    if _chosen:
        _generated.update(generated)
        if new := set(names) - _names:
            _names |= new


@contextmanager
def in_english() -> Iterator[None]:
    """Write texts as a study stores them, in this thread. It also serves as a decorator.

    The message of an error that comes out is in the user's language again.
    """
    token = _writing_english.set(True)
    try:
        yield
    except ValueError as error:
        if _chosen and token.old_value is not True and error.args == (str(error),):
            error.args = (_recognised(_chosen, _names, str(error), is_ours=True),)
        raise
    finally:
        _writing_english.reset(token)


@lru_cache(maxsize=4096)
def _recognised(language: Language, names: frozenset[str], text: str, is_ours: bool) -> str:
    reader = Recogniser(language.catalogue, names, language.local, PLURALS[language.code])
    return "\n".join(reader.translated(line, is_ours=is_ours) for line in text.split("\n"))


class _Filler(Formatter):
    """Fills one template, with local numbers, and the singular after a count of one."""

    def __init__(self) -> None:
        self._language, self._last = _in_use(), ""

    def parse(self, template: str) -> Iterator[tuple[str, str | None, str | None, str | None]]:
        plurals = PLURALS[self._language.code if self._language else "en"]
        for literal, name, spec, conversion in super().parse(template):
            is_one, self._last = self._last in plurals.counts, ""
            yield plurals.singular(literal) if is_one else literal, name, spec, conversion

    def format_field(self, value: object, format_spec: str) -> str:
        self._last = text = format(value, format_spec)
        return self._language.local(text) if self._language and isinstance(value, Real) else text


class _Fillable(str):
    def format(self, *values: object, **named: object) -> str:
        plain = str.format(self, *values, **named)
        needs_care = _in_use() or "1 " in plain
        return _Filler().format(self, *values, **named) if needs_care else plain


def tr(text: str) -> str:
    """Translate a text of the program, or one that it wrote into a study.

    Any other comes back as it is. The result's `format` writes numbers in the local way.
    """
    if text and (language := _in_use()):
        found = language.translate(text)
        if found == text and "{" not in text:
            found = _recognised(language, _names, text, text in _generated)
        text = found
    return _Fillable(text) if "{" in text else text


def tr_generated(text: str) -> str:
    """As `tr`, for a text that was certainly written `in_english` by the program."""
    language = _in_use()
    return _recognised(language, _names, text, True) if language else text


def QT_TR_NOOP(text: str) -> str:
    """Mark a constant, which is passed through `tr` when it is shown."""
    return text


def as_stored(typed: str, stored: str) -> str:
    """Return what to keep of an editor that began with `tr(stored)`."""
    return stored if typed.strip() == tr(stored).strip() else typed.strip()


def number(value: float, format_spec: str = "g") -> str:
    return _Filler().format_field(value, format_spec)
