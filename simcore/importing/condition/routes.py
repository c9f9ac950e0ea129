"""Which ways of making a history the data allow, and the years and ages that each would cover."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from simcore.dynamics.ageing import Structure
from simcore.errors import InputError
from simcore.importing.check.units import stated_total
from simcore.importing.read.plain import index_of
from simcore.importing.settings import ImportSettings, Route
from simcore.importing.stock_data import ROLE_LABELS, Role, StockData, not_used
from simcore.language import QT_TR_NOOP, in_english, tr
from simcore.study.index_data import ALL_AGES, EVERY_YEAR
from simcore.study.model_checks import MAX_AGES, MAX_PAST_YEARS
from simcore.study.table import Table

ROUTE_LABELS: dict[Route, str] = {
    "assessment": QT_TR_NOOP("The assessment's own numbers and F"),
    "vpa": QT_TR_NOOP("A VPA tuned to the indices"),
    "catch-and-index": QT_TR_NOOP("A fit to total catch and indices"),
}
_FEWEST_YEARS = 6
_TWO_OF: tuple[Role, ...] = ("numbers", "fishing_mortality", "catch_numbers")
BIOLOGY: tuple[Role, ...] = ("natural_mortality", "maturity", "stock_weight")


def _labels(roles: Iterable[Role]) -> list[str]:
    return [tr(ROLE_LABELS[role]).lower() for role in roles]


def lacking(data: StockData, route: Route) -> list[str]:
    """Name what `route` needs and the data do not have."""
    has = {entry.role for entry in data.tables}
    weights = [] if has & {"stock_weight", "catch_weight"} else [tr("weights at age")]
    index = [] if data.indices else [tr("an index")]
    if route == "assessment":
        results = [role for role in _TWO_OF[:2] if role not in has]
        return (_labels(results) if len(has & set(_TWO_OF)) < 2 else []) + weights
    if route == "vpa":
        return ([] if "catch_numbers" in has else _labels(["catch_numbers"])) + index + weights
    has_catch = has & {"catch", "landings"} or ("catch_numbers" in has and not weights)
    return ([] if has_catch else _labels(["catch"])) + index


@in_english()
def with_role(data: StockData, place: int, role: Role | None) -> StockData:
    """Say what one table is. Any other that had that role gives it up, unless it is an index."""
    entry = data.tables[place]
    index = entry.index or (
        index_of(entry.table.name.split(", ")[-1], entry.table) if role == "index" else None
    )
    tables = [
        replace(each, role=None)
        if each.role == role != "index" and each.fleet == entry.fleet
        else each
        for each in data.tables
    ]
    tables[place] = replace(entry, role=role, index=index)
    notes = [note for note in data.notes if not note.startswith(not_used(entry.table.name))]
    return replace(data, tables=tuple(tables), notes=tuple(notes))


def _extent(table: Table) -> str:
    return tr("{}–{} at ages {}–{}").format(
        table.years[0], table.years[-1], table.columns[0], table.columns[-1]
    )


def mismatch(data: StockData) -> str:
    """Say so if the numbers are not of the same ages as the catch."""
    numbers, catches = data.table("numbers"), data.table("catch_numbers")
    if numbers is None or catches is None or numbers.columns == catches.columns:
        return ""
    return tr(
        "The numbers and F ({}) cover other years and ages than the catch: {}, against {}."
    ).format(numbers.name, _extent(numbers), _extent(catches))


def choose_route(data: StockData, wanted: Route | None) -> Route:
    routes = [wanted] if wanted else list(ROUTE_LABELS)
    possible = [route for route in routes if not lacking(data, route)]
    if mismatch(data) and "vpa" in possible:
        return "vpa"
    if possible:
        return possible[0]
    has = dict.fromkeys(entry.role for entry in data.tables if entry.role)
    needs = [
        tr("{}: missing {}.").format(
            tr(ROUTE_LABELS[route]), tr(" and ").join(lacking(data, route))
        )
        for route in routes
    ]
    absent = _labels(role for role in BIOLOGY if role not in has)
    raise InputError(
        tr("there is not enough here to make a model. Found: {}.").format(
            ", ".join(_labels(has)) or "–"
        )
        + " ".join(["", *needs])
        + (tr(" Also missing: {}.").format(", ".join(absent)) if absent else "")
        + " ".join(["", *data.notes])
    )


def structure_of(table: Table, plus_group: bool) -> Structure:
    columns = table.columns
    sexes = 2 if columns[0].startswith("F") else 1
    first = columns[0].removeprefix("F")
    ages = range(int(first), int(first) + len(columns) // sexes) if first.isdecimal() else range(0)
    structure = Structure(ages, sexes, plus_group)
    if not 2 <= len(ages) <= MAX_AGES or columns != structure.columns:
        raise InputError(
            tr("{}: the columns must be from 2 to {} ages in a row, not {}").format(
                table.name, MAX_AGES, ", ".join(columns[:30])
            )
        )
    return structure


def history_tables(data: StockData, route: Route) -> list[Table]:
    """Return the tables that set the years of the history."""
    roles: dict[Route, tuple[Role, ...]] = {
        "assessment": _TWO_OF,
        "vpa": ("catch_numbers",),
        "catch-and-index": ("catch", "landings", "catch_numbers"),
    }
    tables = [table for role in roles[route] if (table := data.table(role))]
    return tables[: 2 if route == "assessment" else 1]


def _filled_years(table: Table) -> tuple[int, int]:
    filled = np.array(table.years)[~np.isnan(table.values).all(axis=1)]
    if len(filled) == 0 or filled[0] == EVERY_YEAR:
        raise InputError(tr("{} needs a row for each year").format(table.name))
    return int(filled[0]), int(filled[-1])


def history_years(data: StockData, route: Route, settings: ImportSettings) -> range:
    tables = history_tables(data, route)
    spans = [_filled_years(table) for table in tables]
    first, last = max(span[0] for span in spans), min(span[1] for span in spans)
    if route == "vpa" and (total := stated_total(data)) and last + 1 in tables[0].years:
        # The table has a row for that year, which its total catch can fill.
        last += bool(total.series(ALL_AGES, [last + 1])[0] > 0)
    if settings.years:
        if settings.years[0] < first or settings.years[1] > last:
            raise InputError(
                tr("{} covers {}–{}, and {}–{} is needed").format(
                    tables[0].name, first, last, settings.years[0], settings.years[1]
                )
            )
        first, last = settings.years
    if not _FEWEST_YEARS <= last + 1 - first <= MAX_PAST_YEARS:
        raise InputError(
            tr("{}: a history needs from {} to {:,} years, and has {:,}").format(
                tr(" and ").join(table.name for table in tables),
                _FEWEST_YEARS,
                MAX_PAST_YEARS,
                max(last + 1 - first, 0),
            )
        )
    return range(first, last + 1)


def reaches_the_end(data: StockData, route: Route, settings: ImportSettings) -> bool:
    """Whether the history ends where the data do. If it is cut short, the rest is unknown."""
    spans = [_filled_years(table) for table in history_tables(data, route)]
    return settings.years is None or settings.years[1] >= min(last for _, last in spans)


def by_age(data: StockData) -> Table | None:
    """Return a table of biology whose ages can serve for a history that has none of its own."""
    tables = [data.table(role) for role in ("catch_weight", *BIOLOGY[::-1])]
    return next((table for table in tables if table and table.columns != (ALL_AGES,)), None)
