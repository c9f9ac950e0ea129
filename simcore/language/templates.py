"""The catalogue's templates, and the ways in which a text could have been made from one."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import islice
from string import Formatter
from typing import NamedTuple

from simcore.language.plurals import PLURALS

_ENGLISH = PLURALS["en"]
_MOST_ENDS = 200


def words_in(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", text)


class Field(NamedTuple):
    key: str
    is_number: bool
    is_name: bool
    """It is in straight quotes, or written `{!s}`, and what fills it is never translated."""


class Template:
    def __init__(self, source: str) -> None:
        self.source, self.literals, self.fields = source, [""], list[Field]()
        for literal, name, spec, conversion in Formatter().parse(source):
            self.literals[-1] += literal
            if name is not None:
                is_number = (spec or "").endswith((",", "d", "f", "g", "%"))
                is_name = bool(conversion) or literal.endswith("'")
                self.fields.append(Field(name or str(len(self.fields)), is_number, is_name))
                self.literals.append("")
        self.words = words_in(" ".join(self.literals))

    @cached_property
    def forms(self) -> list[list[str]]:
        """Each literal part as it is, and as it would be after a count of one."""
        return [sorted({each, _ENGLISH.singular(each)}) for each in self.literals]

    def fillings(self, text: str, place: int = 0) -> Iterator[tuple[str, ...]]:
        """Give each way in which `text` could have been made, from the literal at `place` on."""
        for literal in filter(text.startswith, self.forms[place]):
            rest = text[len(literal) :]
            if place == len(self.fields):
                yield from [()] * (not rest)
                continue
            for end in self._ends(rest, place):
                if self.fields[place].is_number and re.search(r"[^\W\d_]{2}", rest[:end]):
                    break
                for others in self.fillings(rest[end:], place + 1):
                    yield (rest[:end], *others)

    def _ends(self, text: str, place: int) -> list[int]:
        """Return where the filling at `place` could end, in a text that starts with it."""
        following = self.forms[place + 1]
        if place + 1 == len(self.fields):
            return [len(text) - len(each) for each in following if text.endswith(each)]
        pattern = "|".join(map(re.escape, following))
        return [each.start() for each in islice(re.finditer(f"(?={pattern})", text), _MOST_ENDS)]


class Catalogue:
    """English texts and templates with their translations, arranged to be searched."""

    def __init__(self, translations: Mapping[str, str]) -> None:
        # A text that starts with a space or a comma is written to follow another.
        endings = {
            f"{{before}}{source}": f"{{before}}{translation}"
            for source, translation in translations.items()
            if source[0] in " ,;" and source[-1] != " "
        }
        self.translations = translations = {**translations, **endings}
        self._by_word: dict[str, list[Template]] = {}
        for template in (Template(each) for each in translations if "{" in each):
            # A word that touches a field may run into its filling.
            apart = words_in(re.sub(r"\w*\0\w*", " ", "\0".join(template.literals)))
            fixed = (each for each in apart if each not in _ENGLISH.singulars)
            if template.fields and template.words:
                self._by_word.setdefault(max(fixed, key=len, default=""), []).append(template)

    def templates_for(self, text: str) -> Iterator[Template]:
        for word in dict.fromkeys(("", *words_in(text))):
            for template in self._by_word.get(word, ()):
                if text.startswith(template.literals[0]) and all(
                    any(form in text for form in forms) for forms in template.forms
                ):
                    yield template
