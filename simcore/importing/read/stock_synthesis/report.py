"""Find the sections of a Stock Synthesis `Report.sso`, and split only those that are asked for."""

import math
import re
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from simcore.arrays import Floats
from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.parameters import LARGEST_VALUE

_SYNONYMS = {
    "year": "yr",
    "gender": "sex",
    "per": "seas",
    "season": "seas",
    "submorph": "platoon",
    "int_age": "age",
    "name": "fleet_name",
    "yr.s": "time",
    "yr.frac": "time",
    "spawn_bio": "spawnbio",
    "mat_numbers": "mat_f_natage",
    "wt_len": "wt_f",
    "wt_len_f": "wt_f",
    "wt_len_m": "wt_m",
}
"""The labels of other releases, and the one that each goes by here."""
_TITLES = {
    "MEAN_BODY_WT(Begin)": r"MEAN_BODY_WT\([Bb]egin\)",
    "Biology_at_age": r"Biology_at_age\S*",
    "Natural_Mortality": r"N(?:atural_Mortality|ATURAL_MORTALITY)",
}
_LINES_BEFORE_HEADER = 20
_LONGEST_NAME = 35
# Some releases put no blank line after a table, so it ends where the lines stop looking like rows.
_END_OF_ROWS = re.compile(r"\n(?![ \t]*+(?:[\d#\n]|\Z))")
_END_OF_NAMED_ROWS = re.compile(r"\n(?![ \t]*+(?:\S++ ++(?:\d++|NA) ++-?\d|[#\n]|\Z))")
_PARAMETER = re.compile(r"\n *+\d++ ((?:SR_|FracFemale)\S++) ++(\S++)")


def to_number(token: str) -> float:
    """Return NaN for the many ways in which the report says that there is no value."""
    try:
        value = float(token)
    except ValueError:
        return math.nan
    return value if math.isfinite(value) else math.nan


def fleet_label(name: str, fleet: int) -> str:
    return "".join(filter(str.isprintable, name))[:_LONGEST_NAME] or tr("Fleet {}").format(fleet)


class ReportLine:
    """A line whose labels are split, and whose values by age are read only on demand."""

    __slots__ = ("line", "section", "tokens")

    def __init__(self, section: "ReportSection", line: int, text: str) -> None:
        self.section, self.line = section, line
        self.tokens = text.split(None, section.label_count)

    def fault(self, cause: str) -> InputError:
        return InputError(tr("{}, line {}: {}").format(self.section.title, self.line, cause))

    def text(self, label: str, default: str | None = None) -> str:
        position = self.section.labels.get(label)
        if position is not None and position < len(self.tokens):
            return self.tokens[position]
        if default is None:
            raise self.fault(tr("there is no value in a column called {}").format(label))
        return default

    def whole(self, label: str, default: int | None = None) -> int:
        token = self.text(label, None if default is None else str(default))
        # The years before a first year of 1 are negative.
        digits = token.removeprefix("-") if label == "yr" else token
        if not (digits.isascii() and digits.isdigit() and len(digits) <= 6):
            raise self.fault(tr("{} must be a whole number, not {!r}").format(label, token[:20]))
        return int(token)

    def amount(self, label: str, highest: float = LARGEST_VALUE) -> float:
        value = to_number(self.text(label))
        if not 0 <= value <= highest:
            raise self.fault(tr("{} cannot be {!r}").format(label, self.text(label)[:20]))
        return value

    def values(self, *, gaps: bool = False) -> Floats:
        """Return the values by age or length; with `gaps`, an unusable one is NaN."""
        rest = self.tokens[self.section.label_count :]
        tokens = rest[0].split() if rest else []
        if len(tokens) != len(self.section.bins) or not tokens:
            raise self.fault(
                tr("there are {} values for {} columns").format(len(tokens), len(self.section.bins))
            )
        try:
            values = np.array(tokens, dtype=np.float64)
        except ValueError:
            values = np.array([to_number(token) for token in tokens])
        usable = (values >= 0) & (values <= LARGEST_VALUE)
        if usable.all():
            return values
        if not gaps:
            raise self.fault(
                tr("{!r} is not a number from 0 to 1e12").format(tokens[usable.argmin()][:20])
            )
        return np.where(usable, values, np.nan)


class ReportSection:
    """A table: labelled columns, then any columns for ages or lengths, which are its `bins`."""

    def __init__(self, title: str, header: list[str], body: str, first_line: int) -> None:
        self.title, self._body, self._first_line = title, body, first_line
        numbers = [to_number(token) for token in header]
        self.label_count = next(
            (position for position, value in enumerate(numbers) if value >= 0), len(header)
        )
        self.labels = {label: at for at, label in enumerate(header[: self.label_count])}
        self.bins = tuple(numbers[self.label_count :])

    @cached_property
    def rows(self) -> list[ReportLine]:
        return [
            ReportLine(self, line, text)
            for line, text in enumerate(self._body.split("\n"), self._first_line)
            if text.lstrip()[:1] not in ("", "#")
        ]

    def in_years(self, years: range, factor: str | None = None) -> Iterator[ReportLine]:
        """Yield the rows of `years`, which leaves out the virgin, initial and forecast eras."""
        for row in self.rows:
            if factor in (None, row.tokens[0]) and row.whole("yr", years[0]) in years:
                yield row


class Report:
    """Messages name the section and line; the caller adds the file's name."""

    def __init__(self, text: str) -> None:
        self.text = text.replace("\r\n", "\n").replace("\t", " ")
        self._sections: dict[str, ReportSection | None] = {}

    def _start(self, title: str) -> int | None:
        match = re.search(rf"\n *+{_TITLES.get(title, title)}(?=\s)", self.text)
        return match.start() + 1 if match else None

    def opening(self, title: str, length: int = 100_000) -> str:
        """Return the start of a section that is not a table."""
        start = self._start(title)
        return "" if start is None else self.text[start : start + length]

    def setting(self, label: str) -> list[str]:
        """Return the words after the label, a pattern, on a line of DEFINITIONS."""
        match = re.search(rf"\n *+{label}:? ([^\n#]*)", self._definitions, re.IGNORECASE)
        return match[1].split() if match else []

    @cached_property
    def _definitions(self) -> str:
        return re.split(r"\n *+LIKELIHOOD", self.opening("DEFINITIONS"), maxsplit=1)[0]

    @cached_property
    def parameters(self) -> dict[str, float]:
        """Those of recruitment, by their labels in lower case."""
        return {label.lower(): to_number(value) for label, value in _PARAMETER.findall(self.text)}

    @cached_property
    def fleets(self) -> list[ReportLine]:
        """The table of fleets, which older releases lack."""
        section = self._read("DEFINITIONS", "fleet_type", lines_before_header=1_000)
        return section.rows if section and "fleet" in section.labels else []

    def fleet_name(self, fleet: int) -> str:
        listed = dict(enumerate(self.setting("fleet_names"), 1)) | {
            row.whole("fleet"): row.text("fleet_name", "") for row in self.fleets
        }
        return fleet_label(listed.get(fleet, ""), fleet)

    def find(self, title: str, label: str) -> ReportSection | None:
        """Return a section's table, whose header is the first line that has the column `label`."""
        if title not in self._sections:
            self._sections[title] = self._read(title, label, _LINES_BEFORE_HEADER)
        return self._sections[title]

    def require(self, title: str, label: str) -> ReportSection:
        section = self.find(title, label)
        if section is None:
            raise InputError(
                tr(
                    "there is no {} table; the file is cut off, or was written with reduced "
                    "detail (set the detailed output in starter.ss to 1, and run the model again)"
                ).format(title)
            )
        return section

    def _read(self, title: str, label: str, lines_before_header: int) -> ReportSection | None:
        start = self._start(title)
        if start is None:
            return None
        for _ in range(lines_before_header):
            end = self.text.find("\n", start)
            words = self.text[start:end].lower().split()
            if end < 0 or not words:
                break
            header = [_SYNONYMS.get(word, word) for word in words]
            if label in header and not header[0].startswith("#"):
                ending = _END_OF_NAMED_ROWS if header[0] == "factor" else _END_OF_ROWS
                last = ending.search(self.text, end)
                if last is None:
                    raise InputError(tr("the file is cut off in {}").format(title))
                first_line = self.text.count("\n", 0, end) + 2
                return ReportSection(title, header, self.text[end + 1 : last.start()], first_line)
            start = end + 1
        return None
