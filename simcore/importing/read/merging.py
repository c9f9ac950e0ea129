"""Joining what several files say of one stock."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from simcore.formats.cells import words
from simcore.importing.comparing import years_text
from simcore.importing.read.arithmetic import laid_on
from simcore.importing.read.discards import with_catch_and_parts
from simcore.importing.read.fleets import ADD_UP, AVERAGED, kind, with_wholes
from simcore.importing.read.roles import VERSION, version_marks
from simcore.importing.stock_data import DataTable, Part, StockData
from simcore.language import in_english, tr
from simcore.study.table import Table


def _why_not(table: Table, used: Table) -> str:
    if table == used:
        return tr("{} already gives the same.").format(used.name)
    theirs = laid_on(used, table)
    apart = (np.isfinite(table.values + theirs) & ~np.isclose(table.values, theirs)).any(axis=1)
    if apart.any() and table.years[0]:
        return tr("{} is used instead, and the two differ in {}.").format(
            used.name, years_text(np.array(table.years)[apart].tolist())
        )
    return tr("{} is used instead, and the two differ.").format(used.name)


def _rival_key(entry: DataTable) -> object:
    """Tables with the same key give the same thing."""
    if entry.role != "index":
        return kind(entry) and (kind(entry), entry.fleet)
    return tuple(VERSION.sub("", words(entry.table.name.rpartition("/")[2])).split())


def _one_of_each(entries: Sequence[DataTable]) -> list[DataTable]:
    tables, taken = list(entries), dict[object, Table]()
    versions = [version_marks(each.table.name) for each in entries]
    for place in sorted(range(len(tables)), key=versions.__getitem__):
        entry = tables[place]
        if not (key := _rival_key(entry)):
            continue
        # Indices of one name are rivals only if one is marked as a version; equal ones always are.
        keys = [key] if entry.role != "index" else [entry.table, *[key] * bool(versions[place])]
        if used := next((taken[each] for each in keys if each in taken), None):
            tables[place] = entry.set_aside(_why_not(entry.table, used))
        else:
            taken |= dict.fromkeys([key, *keys], entry.table)
    return tables


def joined(sources: Sequence[StockData]) -> StockData:
    """Put the sources together as they are; of what only one can give, the first prevails."""
    return replace(
        sources[0],
        title=next((each.title for each in sources if each.title), ""),
        tables=tuple(entry for each in sources for entry in each.tables),
        notes=tuple(note for each in sources for note in each.notes),
        files=tuple(name for each in sources for name in each.files),
        plus_group=next((each.plus_group for each in sources if each.plus_group is not None), None),
        spawning_unit=next((each.spawning_unit for each in sources if each.spawning_unit), ""),
        fbar=next((each.fbar for each in sources if each.fbar), None),
        stated={name: value for each in sources[::-1] for name, value in each.stated.items()},
        recruitment=next((each.recruitment for each in sources if each.recruitment), None),
        outlook=next((each.outlook for each in sources if each.outlook), None),
    )


def combined(sources: Sequence[StockData]) -> StockData:
    """Keep one table for each role and fleet, and work out the wholes and parts that follow.

    Of two that give the same thing, `mo` prevails over `mo_raw`, and otherwise the first.
    """
    data, notes = joined(sources), list[str]()
    tables = with_catch_and_parts(_one_of_each(with_wholes(data.tables, notes)), notes)
    given = len(data.tables)
    tables[given:] = [replace(each, derived=True) for each in tables[given:]]
    return replace(data, tables=tuple(tables), notes=(*data.notes, *notes), workings=tuple(notes))


@in_english()
def reworked(data: StockData, place: int, part: Part | None) -> StockData:
    """Follow a user's change to one table, which now has its new role or else is to be `part`."""
    tables = [each for each in data.tables if not each.derived]
    entry = replace(tables[place], part=part, unused=tr("you set it aside."))
    tables[place] = entry if kind(entry) in (None, *ADD_UP, *AVERAGED) else replace(entry, fleet="")
    notes = tuple(note for note in data.notes if note not in data.workings)
    return combined([replace(data, tables=tuple(tables), notes=notes)])
