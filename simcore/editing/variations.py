"""Editing, adding and deleting a study's operating models, and its sets of them."""

from collections.abc import Iterator, Mapping
from typing import TypeVar

import numpy as np

from simcore.editing.briefings import following_tests
from simcore.errors import InputError
from simcore.language import in_english, tr
from simcore.study.base import Spec
from simcore.study.idle import refuse_idle_edits
from simcore.study.idle_settings import idle_in_model, idle_in_study
from simcore.study.operating_model import OperatingModel
from simcore.study.provenance import Provenance
from simcore.study.selection import ModelSet, Selection
from simcore.study.study import Study
from simcore.study.table import DrawTable, Table
from simcore.variants.family import OWN, following, standing_alone

_NOT_INPUTS = (*OWN, "provenance", "title", "notice", "units")
_MOST_CELLS = 6
_Described = TypeVar("_Described", bound=Spec)


def _shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.6g}"
    if isinstance(value, tuple) and all(isinstance(each, int | float) for each in value):
        return " ".join(map(_shown, value[:12])) + " …" * (len(value) > 12) or tr("none")
    return str(value) if isinstance(value, int | str) else tr("off") if value is None else tr("on")


def _cell_changes(old: Table, new: Table) -> list[str]:
    years, changes = sorted({*old.years, *new.years}), []
    for column in new.columns:
        pairs = zip(old.series(column, years), new.series(column, years), strict=True)
        for year, pair in zip(years, pairs, strict=True):
            if not np.array_equal(*pair, equal_nan=True):
                ends = [tr("none") if np.isnan(each) else _shown(float(each)) for each in pair]
                changes.append(tr("{} in {} from {} to {}").format(column, year, *ends))
    return changes


def _differences(place: str, old: object, new: object) -> Iterator[tuple[str, str]]:
    if old == new:
        return
    if isinstance(old, Spec) and type(new) is type(old):
        old, new = dict(old), dict(new)
    elif (
        isinstance(old, tuple)
        and isinstance(new, tuple)
        and any(isinstance(each, Spec) for each in old + new)
    ):
        old, new = (
            {str(place): each for place, each in enumerate(items, 1)} for items in (old, new)
        )
    if isinstance(old, Mapping) and isinstance(new, Mapping):
        for key in {**old, **new}:
            if key not in _NOT_INPUTS:
                inner = f"{place} > {key}" if place else key
                yield from _differences(inner, old.get(key), new.get(key))
    elif isinstance(old, Table) and isinstance(new, Table) and old.columns == new.columns:
        cells = _cell_changes(old, new)
        few = len(cells) <= _MOST_CELLS
        yield place, ", ".join(cells) if few else tr("changed in {} cells").format(len(cells))
    elif isinstance(new, Table | DrawTable | Spec) and old is not None:
        yield place, tr("replaced")
    else:
        yield place, tr("from {} to {}").format(_shown(old), _shown(new))


def changes_in_words(before: Spec, after: Spec) -> list[tuple[str, str]]:
    """Return the place of each setting that differs, and how it does."""
    return list(_differences("", before, after))


@in_english()
def _edits(before: Spec, after: Spec) -> list[Provenance]:
    return [
        Provenance(input=place, status="edited", detail=detail)
        for place, detail in _differences("", before, after)
    ]


@in_english()
def with_old_words_marked(before: _Described, after: _Described) -> _Described:
    """Mark a label or description that was left as it was while the settings changed."""
    if not _edits(before, after):
        return after
    marked = {}
    for name, mark in (("label", tr("{} (edited)")), ("description", tr("Before editing: {}"))):
        text = getattr(after, name, "")
        if text and text == getattr(before, name) and mark.format("") not in text:
            marked[name] = mark.format(text)
    return after.replace(**marked)


def with_edits_noted(before: OperatingModel, after: OperatingModel) -> OperatingModel:
    return with_old_words_marked(before, after).replace(
        provenance=(*after.provenance, *_edits(before, after))
    )


def edited_model(
    study: Study, before: OperatingModel, values: Mapping[str, object]
) -> OperatingModel:
    """Apply what a user entered, and record it. A value that could have no effect is refused."""
    after = before.replace(**values)
    refuse_idle_edits(before, after, idle_in_model(study, after))
    return with_edits_noted(before, after)


def edited_study(before: Study, values: Mapping[str, object]) -> Study:
    """As `edited_model`, for the study's own settings."""
    after = before.replace(**values)
    refuse_idle_edits(before, after, idle_in_study(after))
    marked = {}
    for kind in ("stresses", "indicators"):
        old = {each.name: each for each in getattr(before, kind)}
        marked[kind] = [
            with_old_words_marked(old.get(each.name, each), each) for each in getattr(after, kind)
        ]
    return after.replace(edits=(*before.edits, *_edits(before, after)), **marked)


def _renamed(weights: Mapping[str, float], old: str, new: str | None) -> dict[str, float]:
    return {
        new if name == old and new else name: each
        for name, each in weights.items()
        if name != old or new
    }


def with_model(study: Study, name: str, model: OperatingModel | None) -> Study:
    """Put `model` in the place of the one called `name`, in every set too; None deletes it.

    Its variants follow the change. Those of a deleted model keep all their settings.
    """
    new_name = model.name if model else None
    if model:
        models = following(study.operating_models, {name: model})
    else:
        models = [
            standing_alone(each) if each.base == name else each
            for each in study.operating_models
            if each.name != name
        ]
    sets = []
    for each in study.sets:
        weights = _renamed(each.weights, name, new_name)
        if any(weights.values()):
            sets.append(each.replace(weights=weights))
    emptied = {each.name for each in study.sets} - {each.name for each in sets}
    reference = new_name if study.reference_set == name else study.reference_set
    if reference not in [item.name for item in models] + [item.name for item in sets]:
        raise InputError(
            tr("{} is all that the reference set has; add another model to it first").format(name)
        )
    selection = study.run.selection.replace(
        weights=_renamed(study.run.selection.weights, name, new_name)
    )
    return study.replace(
        operating_models=models,
        sets=sets,
        reference_set=reference,
        run=study.run.replace(selection=selection),
        briefing=following_tests(study, {name: new_name, **dict.fromkeys(emptied)}),
    )


def with_new_model(study: Study, model: OperatingModel) -> Study:
    """Add a model, and tick it alone, as a robustness test is run."""
    run = study.run.replace(selection=Selection(weights={model.name: 1}))
    return study.replace(operating_models=(*study.operating_models, model), run=run)


def with_set(study: Study, name: str, label: str, is_reference: bool) -> Study:
    """Keep the ticked models and weights as a set, in place of any set of that name."""
    new = ModelSet.build(name=name, label=label, **dict(study.run.selection))
    sets = [new if each.name == name else each for each in study.sets]
    return study.replace(
        sets=sets if new in sets else [*sets, new],
        reference_set=name if is_reference else study.reference_set,
    )


def without_set(study: Study, name: str) -> Study:
    if name == study.reference_set:
        raise InputError(
            tr("{} is the reference set; make another the reference first").format(name)
        )
    sets = [each for each in study.sets if each.name != name]
    return study.replace(sets=sets, briefing=following_tests(study, {name: None}))
