"""What every description shares."""

import hashlib
import unicodedata
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from collections.abc import Set as AbstractSet
from contextlib import contextmanager
from functools import cached_property, wraps
from typing import Annotated, Any, Protocol, Self, TypeVar, cast

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationError

from simcore.errors import InputError, unknown_name
from simcore.language import tr, wording
from simcore.procedures.parameters import LARGEST_VALUE

MAX_NAME_LENGTH = 60
BESIDE_THE_STOCK = frozenset(("procedures", "run", "briefing", "notebook"))
"""The fields of a study that an edit to a procedure or to the run can change."""


class Spec(BaseModel):
    """An immutable description. Unknown keys are refused, so that a misspelt one is not lost."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    @classmethod
    def build(cls, **fields: Any) -> Self:
        """Construct one from a user's values, so that a fault is an `InputError`."""
        return cls._validated(fields)

    @classmethod
    def _validated(cls, fields: dict[str, Any], context: dict[str, Any] | None = None) -> Self:
        try:
            return cls.model_validate(fields, context=context)
        except ValidationError as error:
            raise InputError(explain(error)) from error

    def replace(self, **changes: Any) -> Self:
        """Return a validated copy with some fields changed."""
        fields = dict(self)
        changed = {key for key in changes if key not in fields or changes[key] is not fields[key]}
        copy = self._validated(fields | changes, context={"edited": self, "changed": changed})
        # What was worked out without reading anything that changed still holds.
        copy._known.update(
            (key, value) for key, value in self._known.copy().items() if changed <= key[0]
        )
        return copy

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        copy = super().model_copy(update=update, deep=deep)
        vars(copy).pop("_known", None)
        return copy

    def fingerprint(self, exclude: AbstractSet[str] = frozenset()) -> str:
        """Return a SHA-256 hash of the contents, tables included."""
        known, key = self._known, (frozenset(exclude), "fingerprint")
        if key not in known:
            text = self.model_dump_json(exclude=set(exclude))
            known[key] = hashlib.sha256(text.encode()).hexdigest()
        return str(known[key])

    @cached_property
    def _known(self) -> dict[tuple[frozenset[str], Hashable], Any]:
        """Answers, by the fields that they do not depend on and the question."""
        return {}


_Question = TypeVar("_Question", bound=Callable[..., object])


def remembered(apart_from: frozenset[str]) -> Callable[[_Question], _Question]:
    """Keep a function's answer with the `Spec` that is its first argument.

    It passes to each copy that changes only fields in `apart_from`, which the function must not
    read. For further arguments that have names, only the last answer for those names is kept.
    """

    def decorate(work: _Question) -> _Question:
        @wraps(work)
        def recall(spec: Spec, *arguments: object) -> object:
            names = (getattr(each, "name", each) for each in arguments)
            key = apart_from, (work.__module__, work.__qualname__, *names)
            asked, known = (arguments, wording()), spec._known.get(key)
            if known is None or known[0] != asked:
                known = spec._known[key] = asked, work(spec, *arguments)
            return known[1]

        return cast(_Question, recall)

    return decorate


def _requirement(kind: str, context: dict[str, Any]) -> str:
    """Word the usual faults ourselves, so that they can be translated."""
    wording = {
        "greater_than": tr("must be greater than {gt:g}"),
        "greater_than_equal": tr("must be greater than or equal to {ge:g}"),
        "less_than": tr("must be less than {lt:g}"),
        "less_than_equal": tr("must be less than or equal to {le:g}"),
        "finite_number": tr("must be a finite number"),
        "int_from_float": tr("must be a whole number"),
        "too_short": tr("needs at least {min_length} entries"),
        "too_long": tr("can have at most {max_length} entries"),
        "literal_error": tr("must be one of {expected}"),
    }
    return wording.get(kind, "").format(**context)


def explain(error: ValidationError, document: object = None) -> str:
    """Word the first fault as `place: cause`, calling list entries of `document` by name."""
    faults = error.errors()
    # A misspelt key is reported as both missing and unknown; the second is the one to show.
    fault = next((item for item in faults if item["type"] == "extra_forbidden"), faults[0])
    place = []
    for key in fault["loc"]:
        if isinstance(key, int):
            document = document[key] if isinstance(document, list) and key < len(document) else None
            name = document.get("name") if isinstance(document, dict) else None
            place.append(f"'{name}'" if name else tr("entry {}").format(key + 1))
        else:
            document = document.get(key) if isinstance(document, dict) else None
            place.append(key)
    if fault["type"] == "value_error":
        cause = str(fault["ctx"]["error"])
    elif fault["type"] == "missing":
        cause = tr("this setting is missing")
    elif fault["type"] == "extra_forbidden":
        cause = tr("there is no such setting")
    else:
        cause = _requirement(fault["type"], fault.get("ctx", {})) or fault["msg"].replace(
            "Input should", "must", 1
        )
        if isinstance(fault["input"], str | int | float):
            cause = tr("{}, not {!r:.60}").format(cause, fault["input"])
    return f"{' > '.join(place)}: {cause}" if place else cause


@contextmanager
def within(place: str) -> Iterator[None]:
    """Put `place` before the message of any `InputError`."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from error


def _check_name(name: str) -> str:
    if not name.strip():
        raise ValueError(tr("a name cannot be blank"))
    if len(name) > MAX_NAME_LENGTH:
        raise ValueError(tr("a name can have at most {} characters").format(MAX_NAME_LENGTH))
    if any(unicodedata.category(character) in ("Cc", "Zl", "Zp") for character in name):
        raise ValueError(tr("a name cannot hold tabs, line breaks or other control characters"))
    return name


def _check_span(span: tuple[int, int]) -> tuple[int, int]:
    if span[0] > span[1]:
        raise ValueError(tr("{} to {} runs backwards").format(span[0], span[1]))
    return span


Name = Annotated[str, AfterValidator(_check_name)]
Year = Annotated[int, Field(ge=0, le=9999)]
Span = Annotated[tuple[Year, Year], AfterValidator(_check_span)]
"""A first and a last year or age, both included."""
Positive = Annotated[float, Field(gt=0, le=LARGEST_VALUE)]
NonNegative = Annotated[float, Field(ge=0, le=LARGEST_VALUE)]


def span_range(span: Span) -> range:
    return range(span[0], span[1] + 1)


def span_text(span: Span) -> str:
    return str(span[0]) if span[0] == span[1] else f"{span[0]}–{span[1]}"


class _Named(Protocol):
    @property
    def name(self) -> str: ...


Named = TypeVar("Named", bound=_Named)


def find(kind: str, name: str, items: Iterable[Named]) -> Named:
    """Return the item called `name`, or raise an error that lists the choices."""
    by_name = {item.name: item for item in items}
    if name not in by_name:
        raise unknown_name(kind, name, by_name)
    return by_name[name]


def require_unique(kind: str, names: Iterable[str]) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise InputError(tr("there is more than one {} called '{}'").format(kind, name))
