"""Remembering an import's choices, and making them again with newer files."""

from dataclasses import replace

from simcore.importing.condition.routes import with_role
from simcore.importing.read.merging import reworked
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import PART_LABELS, ROLE_LABELS, DataTable, StockData
from simcore.language import in_english, tr
from simcore.study.operating_model import OperatingModel
from simcore.study.origins import Imported, IndexChoices, marks_of

_ONCE_ONLY = {"title", "accept_disagreement", "framework", "references", "fbar", "projected_years"}
"""The study itself holds these from then on, or they were about those files alone."""


def _key(entry: DataTable) -> str:
    return f"{entry.table.name} ({entry.fleet})" if entry.fleet else entry.table.name


def _roles(data: StockData) -> dict[str, str]:
    """A name that two tables share could not be matched, and is left out."""
    names = [_key(each) for each in data.tables]
    return {
        name: each.role or each.part or ""
        for name, each in zip(names, data.tables, strict=True)
        if not each.derived and names.count(name) == 1
    }


def choices_made(data: StockData, settings: ImportSettings, model: OperatingModel) -> Imported:
    return Imported(
        futures=model.futures,
        settings=settings.model_dump(mode="json", exclude_defaults=True, exclude=_ONCE_ONLY),
        roles=_roles(data),
        indices={
            each.name: IndexChoices(
                **{key: getattr(each, key) for key in IndexChoices.model_fields}
            )
            for each in data.indices
        },
        marks=marks_of(model),
    )


def _with_roles(data: StockData, earlier: Imported) -> StockData:
    roles = _roles(data)
    for name, wanted in earlier.roles.items():
        if roles.get(name, wanted) != wanted:
            place = [_key(each) for each in data.tables].index(name)
            role = next((each for each in ROLE_LABELS if each == wanted), None)
            part = next((each for each in PART_LABELS if each == wanted), None)
            data = reworked(with_role(data, place, role), place, part)
            use = ROLE_LABELS[role] if role else PART_LABELS[part] if part else "Not used"
            note = tr("{} has the role that it had before: {}.").format(name, tr(use).lower())
            data = replace(data, notes=(*data.notes, note))
            roles = _roles(data)
    return data


@in_english()
def with_choices(data: StockData, earlier: Imported | None) -> StockData:
    """Give the tables and indices whose names are as before the roles and settings they had."""
    if earlier is None:
        return data
    data = _with_roles(data, earlier)
    tables, notes = [], list(data.notes)
    for entry in data.tables:
        index = entry.index
        if index and (chosen := earlier.indices.get(index.name)):
            left_out = tuple(sorted({*index.left_out, *chosen.left_out}))
            if chosen.timing != index.timing:
                text = tr("{} keeps its timing of {:g}; these files would give {:g}.")
                notes.append(text.format(index.name, chosen.timing, index.timing))
            index = index.replace(**dict(chosen, left_out=left_out))
        tables.append(replace(entry, index=index))
    return replace(data, tables=tuple(tables), notes=tuple(notes))
