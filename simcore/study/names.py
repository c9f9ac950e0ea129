"""What `tr` needs to know of a study: its names, and the texts that no user types."""

import re
from collections.abc import Iterable, Iterator

from simcore.language import take_note
from simcore.study.management import is_starter_name
from simcore.study.study import Study

_SPREADSHEET = re.compile(r"\.(csv|tsv|txt|xls[xm]?|ods)$", re.IGNORECASE)
_PLACE = re.compile(r"(table|column) \d+")


def names_of_tables(tables: Iterable[str]) -> Iterator[str]:
    """Give the user's parts of names such as `cod.xlsx, sheet Maturity, table 2`."""
    for table in tables:
        file, *parts = table.split(", ")
        yield file
        if _SPREADSHEET.search(file):  # the tables of other formats are named by their readers
            yield from (each.removeprefix("sheet ") for each in parts if not _PLACE.fullmatch(each))


def _names(study: Study) -> Iterator[str]:
    for group in (
        study.indices,
        study.indicators,
        study.reference_points,
        study.operating_models,
        study.sets,
        study.operating_models[0].fleets,
    ):
        yield from (each.name for each in group)
    yield from (each.name for each in study.procedures if not is_starter_name(each.name))
    yield study.units.biomass
    yield from names_of_tables(study.imported.roles if study.imported else ())


def _generated(study: Study) -> Iterator[str]:
    yield from study.cautions
    for entries in (study.edits, *(each.provenance for each in study.operating_models)):
        for entry in entries:
            yield from (entry.input, entry.detail)
    for update in study.updates:
        yield from update.notes


def introduce(study: Study) -> None:
    """Call this before a study is shown in another language than English."""
    take_note(_names(study), _generated(study))
