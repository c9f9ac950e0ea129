"""Translating a text that the program once wrote in English, from the templates that made it.

A user's own text must not be mistaken for one. So a text is translated only if all of it is
accounted for, by wording of the catalogue, numbers and the study's names; or else if its template
is so long that nobody would have typed it by chance.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from collections.abc import Set as AbstractSet
from itertools import islice
from typing import NamedTuple

from simcore.language.plurals import Plurals
from simcore.language.templates import Catalogue, Template, words_in

_CONVINCING_WORDS = 7
_TELLING_LETTERS = 5
"""A template with fewer, such as "{} of {}", says nothing about what fills it."""
_MARKS = ("{} (edited)", "Before editing: {}", "{} (derived, not agreed)")
"""Short templates that the program puts around the user's own text."""
_JOINTS = ("; ", ", ", " / ", " and ")
_LONGEST_RUN = 8
"""The most sentences, or items of a list, that one template is expected to span."""
_MOST_SPLITS = 30
_MOST_STEPS = 4000
_DEEPEST = 30
_LONGEST_TEXT = 20_000
_LETTERS = re.compile(r"[^\W\d_σ]{2}")
_NUMBER = re.compile(r"(?<![\w.,])\d+(?:,\d{3})*(?:\.\d+)?(?:e[-+]\d+)?%?(?![\w%]|[.,]\d)")
_SENTENCE_END = re.compile(r"(?<=[.?!]) ")


class _Reading(NamedTuple):
    text: str
    words: int = 0
    """How many of the original's words were found in the catalogue."""
    weight: int = 0
    """The sum of each template's words squared: a long one is likelier than several short ones."""
    doubts: int = 0
    """How many characters were not accounted for."""
    is_sure: bool = True


def _unread(text: str) -> _Reading:
    return _Reading(text, doubts=len(text), is_sure=False)


def _best(*readings: _Reading) -> _Reading:
    return max(readings, key=lambda each: (each.is_sure, each.weight, -each.doubts))


def _together(text: str, parts: Sequence[_Reading]) -> _Reading:
    return _Reading(
        text,
        sum(each.words for each in parts),
        sum(each.weight for each in parts),
        sum(each.doubts for each in parts),
        all(each.is_sure for each in parts),
    )


class Recogniser:
    """Reads one text. `names` are the user's, and `local` rewrites an English number."""

    def __init__(
        self,
        catalogue: Catalogue,
        names: AbstractSet[str],
        local: Callable[[str], str],
        plurals: Plurals,
    ) -> None:
        self._catalogue, self._names, self._local, self._plurals = catalogue, names, local, plurals
        self._known: dict[tuple[str, bool], _Reading] = {}
        self._depth = 0

    def translated(self, text: str, *, is_ours: bool = False) -> str:
        """With `is_ours`, the text is known to be the program's, and the best match will do."""
        if len(text) > _LONGEST_TEXT or text in self._names:
            return text
        if not is_ours and text[:1].upper() + text[1:] in self._catalogue.translations:
            return text  # the program lowers a label's capital only within a sentence
        found = self._read(text)
        if found.words and (is_ours or found.is_sure):
            return found.text

        def convincing(part: str, whole: bool) -> _Reading:
            found = self._read(part, whole)
            return found if found.is_sure and found.words >= _CONVINCING_WORDS else _unread(part)

        # The user may have added sentences to the program's.
        return self._joined(_SENTENCE_END.split(text), " ", convincing).text

    def _read(self, text: str, whole: bool = False) -> _Reading:
        """With `whole`, it must be one text or template, and not several that were joined."""
        key = text, whole
        if key not in self._known:
            self._known[key] = found = _unread(text)
            self._depth += 1
            if len(self._known) < _MOST_STEPS and self._depth < _DEEPEST:
                found = self._as_one(text) if whole else self._read(text, whole=True)
                if found.doubts and not whole and text not in self._catalogue.translations:
                    found = _best(found, *self._as_several(text))
            self._depth -= 1
            self._known[key] = found
        return self._known[key]

    def _as_one(self, text: str) -> _Reading:
        if text in self._names:
            return _Reading(text)
        translations, words = self._catalogue.translations, len(words_in(text))
        found = translations.get(text)
        if found is None and (label := translations.get(text[:1].upper() + text[1:])):
            found = label if label[:2].isupper() else label[:1].lower() + label[1:]
        if found and words and "{" not in text:
            return _Reading(found, words, words**2)
        readings = [self._figures(text), *self._from_templates(text)]
        if text.startswith("The "):  # a phrase that was capitalised to serve as a label
            for each in self._from_templates(f"t{text[1:]}"):
                readings.append(each._replace(text=each.text[:1].upper() + each.text[1:]))
        return _best(*readings)

    def _from_templates(self, text: str) -> Iterator[_Reading]:
        for template in self._catalogue.templates_for(text):
            for fillings in islice(template.fillings(text), _MOST_SPLITS):
                if found := self._filled(template, fillings):
                    yield found

    def _figures(self, text: str) -> _Reading:
        """Read what has only numbers, symbols and names, such as `0.4 × BMSY`."""
        tokens = text.split(" ")
        for place, token in enumerate(tokens):
            if token.rstrip(",") in self._names:
                continue
            if _LETTERS.search(_NUMBER.sub("", token)):
                return _unread(text)
            tokens[place] = local = _NUMBER.sub(lambda found: self._local(found[0]), token)
            if local.endswith(",") and "," in local[:-1]:
                tokens[place] = f"{local[:-1]};"  # a list of numbers with decimal commas
        return _Reading(" ".join(tokens))

    def _as_several(self, text: str) -> Iterator[_Reading]:
        if len(sentences := _SENTENCE_END.split(text)) > 1:
            yield self._joined(sentences, " ", self._read)
        if ": " in text:  # a place, and what is said of it
            yield self._joined(text.split(": ", 1), ": ", self._read)
        if len(sentences) > 1:
            return
        if text.endswith("."):
            found = self._read(text[:-1])
            yield found._replace(text=f"{found.text}.")
            return
        if quoted := re.fullmatch(r"“([^“”]+)”", text):
            found = self._read(quoted[1])
            marks = self._catalogue.translations.get("“{}”", "“{}”")
            yield found._replace(text=marks.format(found.text))
        if aside := re.fullmatch(r"(.+?) \((.+)\)", text):
            first, second = map(self._read, aside.groups())
            yield _together(f"{first.text} ({second.text})", (first, second))
        for joint in _JOINTS:
            if joint in text:
                yield self._joined(text.split(joint), joint, self._read)

    def _filled(self, template: Template, fillings: tuple[str, ...]) -> _Reading | None:
        parts = [
            _Reading(each) if field.is_name else self._read(each)
            for field, each in zip(template.fields, fillings, strict=True)
        ]
        words = len(template.words) + template.source.endswith(".")
        if len("".join(template.words)) < _TELLING_LETTERS and any(
            not each.is_sure or (each.words == 1 and not re.search(r"\d", each.text))
            for each in parts
        ):
            return None
        values = {field.key: part.text for field, part in zip(template.fields, parts, strict=True)}
        translation = Template(self._catalogue.translations[template.source])
        text = translation.literals[0]
        for field, literal in zip(translation.fields, translation.literals[1:], strict=True):
            is_one = values[field.key] in self._plurals.counts
            text += values[field.key] + (self._plurals.singular(literal) if is_one else literal)
        found = _together(text, [*parts, _Reading("", len(template.words), words**2)])
        if words >= _CONVINCING_WORDS or template.source in _MARKS:
            return found._replace(is_sure=True)
        return found

    def _joined(
        self, pieces: list[str], joint: str, read: Callable[[str, bool], _Reading]
    ) -> _Reading:
        """Find the best way to read the pieces, singly or in runs."""
        translations = self._catalogue.translations
        local = translations.get(joint) or translations.get(f"{{}}{joint}{{}}", joint).strip("{}")
        best = [_Reading("")]
        for end in range(1, len(pieces) + 1):
            options = []
            for start in reversed(range(max(end - _LONGEST_RUN, 0), end)):
                before, run = best[start], read(joint.join(pieces[start:end]), end - start > 1)
                glue = (local if before.words or run.words else joint) * (start > 0)
                options.append(_together(before.text + glue + run.text, (before, run)))
            best.append(_best(*options))
        return best[-1]
