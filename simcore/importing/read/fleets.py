"""Telling a table for each fleet from two versions of one table, and making the whole."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from simcore.arrays import Floats
from simcore.formats.cells import words
from simcore.importing.comparing import SeriesPair, years_text
from simcore.importing.read.arithmetic import averaged, laid_on, summed
from simcore.importing.read.roles import VERSION, named_role, version_marks
from simcore.importing.stock_data import DataTable, listed
from simcore.language import tr
from simcore.study.index_data import ALL_AGES
from simcore.study.table import Table

ADD_UP = (
    *("catch", "landings", "discards", "fishing_mortality"),
    *("catch_numbers", "landed_numbers", "discarded_numbers"),
)
AVERAGED = {
    "catch_weight": "catch_numbers",
    "landed_weight": "landed_numbers",
    "discarded_weight": "discarded_numbers",
    "landed_fraction": "catch_numbers",
}
"""With the numbers by which the fleets' values are averaged."""
_OF_THE_STOCK = ("numbers", "natural_mortality", "maturity", "stock_weight")
_SUFFIX = re.compile(r"\.[A-Za-z]\w{1,4}(?=, |$)")
_FILLER = re.compile(r"at|age|ages|by|in|of|mean|total|all|thousands?|kg|tonnes|sheet|data|output")
_YEAR = re.compile(r"\b(19|20)\d\d\b")
_SEX = re.compile(r"\b((fe)?males?|femelles?)\b")
_TOLERANCE, _NOT_ITS_PARTS = 0.02, 0.25


def kind(entry: DataTable) -> str | None:
    return entry.role or entry.part


def _labels(group: Sequence[DataTable]) -> list[str]:
    """Return what sets each name apart, as `trawl` does in `catage_trawl.csv`."""
    names = [words(_SUFFIX.sub("", each.table.name)).split() for each in group]

    def tells(word: str) -> bool:
        shared = all(word in name for name in names)
        return not (shared or _FILLER.fullmatch(word) or (len(word) > 1 and named_role(word)))

    labels = [" ".join(filter(tells, name)) for name in names]
    # A fleet's name comes beside the same word for what the table holds.
    stems = [{word for word in name if not tells(word)} for name in names]
    return [
        (label.upper() if len(label) == 1 else label)
        if any(stem & other for at, other in enumerate(stems) if at != place)
        else ""
        for place, (label, stem) in enumerate(zip(labels, stems, strict=True))
    ]


def _are_versions(first: Table, second: Table) -> bool:
    """Two fleets do not catch nearly the same at most ages in most years."""
    ours, theirs = first.values, laid_on(second, first)
    both = (ours > 0) & (theirs > 0)
    return bool(both.any() and np.isclose(ours[both], theirs[both], rtol=0.02).mean() > 0.5)


def _named_fleets(tables: Sequence[DataTable]) -> list[DataTable]:
    groups = defaultdict(list)
    for place, entry in enumerate(tables):
        if not entry.fleet:
            groups[kind(entry)].append(place)
    for places in groups.values():
        marks = {at: VERSION.findall(words(tables[at].table.name)) for at in places}
        fewest = min(marks.values(), key=len)
        places[:] = [at for at in places if marks[at] == fewest]
    labels = {
        place: label
        for key, places in groups.items()
        if len(places) > 1 and key in (*ADD_UP, *AVERAGED, *_OF_THE_STOCK)
        for place, label in zip(places, _labels([tables[at] for at in places]), strict=True)
        if label and not _YEAR.search(label)
    }
    # What also sets two maturities apart is a stock or a run, and no fleet.
    stocks = {label for place, label in labels.items() if kind(tables[place]) in _OF_THE_STOCK}
    named = list(tables)
    for key, places in groups.items():
        own = {at: labels[at] for at in places if at in labels and labels[at] not in stocks}
        pairs = combinations([tables[at].table for at in own], 2)
        by_sex = key == "fishing_mortality" and any(map(_SEX.search, own.values()))
        if not len(set(own.values())) == len(own) > 1 or by_sex:
            continue
        if key in AVERAGED or not any(_are_versions(*pair) for pair in pairs):
            for at, label in own.items():
                named[at] = replace(tables[at], fleet=label)
    return named


def _yearly(table: Table, like: Table) -> Floats:
    totals: Floats = np.nansum(laid_on(table, like), axis=1)
    return totals


def _added(parts: Sequence[DataTable], notes: list[str]) -> Table:
    if len(parts) == 1:
        notes.append(tr("{} is the only fleet, and stands for the whole.").format(parts[0].fleet))
        return parts[0].table
    names = [each.table.name for each in parts]
    total = summed([each.table for each in parts], tr("{} and the others").format(names[0]))
    text = tr("{} were added together, and fish as one fleet.")
    if total.columns != (ALL_AGES,):
        text = tr("{} were taken to be of one fleet each, and added to make the whole.")
    notes.append(text.format(listed(names)))
    for each in parts:
        gaps = np.isnan(laid_on(each.table, total)).all(axis=1) & ~np.isnan(total.values).all(
            axis=1
        )
        if absent := np.array(total.years)[gaps].tolist():
            text = tr("{} has no value for {}, which was taken to mean no catch.")
            notes.append(text.format(each.table.name, years_text(absent)))
    return total


def _are_parts_of(whole: Table, parts: Sequence[DataTable], notes: list[str]) -> bool:
    total = summed([each.table for each in parts], "")
    both = SeriesPair.of(whole.years, _yearly(total, whole), _yearly(whole, whole))
    if not len(both.years) or abs(np.median(both.ratios) - 1) > _NOT_ITS_PARTS:
        return False
    ours = tr("The sum of {}").format(listed([each.table.name for each in parts]))
    if text := both.text(ours, whole.name, _TOLERANCE):
        notes.append(text)
    return True


def with_wholes(entries: Sequence[DataTable], notes: list[str]) -> list[DataTable]:
    """Mark the tables that are one fleet's, and make the whole where no table gives it."""
    tables = _named_fleets(entries)
    marked = {id(new) for new, old in zip(tables, entries, strict=True) if new is not old}
    for key in (*ADD_UP, *AVERAGED):
        parts = [each for each in tables if kind(each) == key and each.fleet]
        wholes = [each for each in tables if kind(each) == key and not each.fleet]
        whole = min(wholes, key=lambda each: version_marks(each.table.name), default=None)
        reason = ""
        if not parts:
            continue
        if whole and key in AVERAGED:
            if key != "landed_fraction":
                reason = tr("all the fleets take the weights in {}.").format(whole.table.name)
        elif whole:
            if id(parts[0]) in marked and not _are_parts_of(whole.table, parts, notes):
                reason = tr("these tables do not add up to {}.").format(whole.table.name)
        elif key in ADD_UP:
            tables.append(replace(parts[0], table=_added(parts, notes), draws=None, fleet=""))
        elif numbers := _numbers_of(parts, tables, AVERAGED[key]):
            name = tr("{} and the others").format(parts[0].table.name)
            mean = averaged(
                [each.table for each in parts], numbers, name, zero_is_gap=key != "landed_fraction"
            )
            tables.append(replace(parts[0], table=mean, draws=None, fleet=""))
            text = tr("{} were averaged by each fleet's catch, and all fleets take that mean.")
            notes.append(text.format(listed([each.table.name for each in parts])))
        else:
            # With nothing to average them by, they are rivals like any others.
            tables = [replace(each, fleet="") if kind(each) == key else each for each in tables]
        if reason:
            tables = [
                each.set_aside(reason) if kind(each) == key and each.fleet else each
                for each in tables
            ]
    return tables


def _numbers_of(parts: Sequence[DataTable], tables: Sequence[DataTable], key: str) -> list[Table]:
    for wanted in (key, "catch_numbers"):
        numbers = {each.fleet: each.table for each in tables if kind(each) == wanted}
        if all(each.fleet in numbers for each in parts):
            return [numbers[each.fleet] for each in parts]
    return []
