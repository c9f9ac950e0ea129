"""Moving a study's other models on with the one that the new files replace."""

from collections.abc import Mapping
from typing import Any

from simcore.errors import InputError
from simcore.language import tr
from simcore.progress import Progress
from simcore.study.operating_model import OperatingModel
from simcore.study.origins import marks_of
from simcore.study.study import Study
from simcore.updating.own_edits import edited_places, with_own_edits
from simcore.variants.family import bases_first, inherited, rebuilt


def model_of_the_files(study: Study) -> OperatingModel:
    """Return the model that was imported, or else the one that the base model comes from."""
    for each in study.operating_models:
        if study.imported and each.base is None and each.futures == study.imported.futures:
            return each
    model = study.base_model
    while model.base is not None:
        model = study.operating_model(model.base)
    return model


def _followed(
    new: Study,
    model: OperatingModel,
    bases: tuple[OperatingModel, OperatingModel],
    notes: list[str],
    progress: Progress,
) -> OperatingModel:
    expected = inherited(bases[0], model.tests)
    edited = edited_places(model, marks_of(expected)) - {"base"}
    if edited & {"numbers", "harvest"}:
        refitted = (tr("Refitted history"), "Refitted history")
        if all(
            each.input not in refitted or each in expected.provenance for each in model.provenance
        ):
            raise InputError(tr("it has a history of its own, which these files do not extend"))
        moved = with_own_edits(
            new, model, inherited(bases[1], model.tests), edited, notes, progress
        )
    else:
        moved = rebuilt(model, *bases, model.tests)
        if tables := sorted(each for each in edited if each.endswith("table")):
            text = tr("{} keeps its own tables, which have gained no year: {}.")
            notes.append(text.format(model.name, "; ".join(tables)))
    moved = moved.replace(base=model.base, description=model.description)
    new.replace(operating_models=(*new.operating_models, moved.replace(base=None, tests={})))
    return moved


def moved_models(
    old: Study, new: Study, notes: list[str], progress: Progress
) -> tuple[dict[str, OperatingModel], dict[str, str]]:
    """Return the models that could be moved on, and why each of the others could not.

    The only model of `new` is the one from the files. A model with no base is taken as its copy.
    """
    main = new.operating_models[0]
    moved, left = {main.name: main}, dict[str, str]()
    for name in bases_first({each.name: each.base for each in old.operating_models}):
        progress(1)
        model = old.operating_model(name)
        base = model.base or main.name
        if base in left:
            left[name] = tr("it is a variant of {}").format(base)
        elif name not in moved:
            try:
                bases = old.operating_model(base), moved[base]
                moved[name] = _followed(new, model, bases, notes, progress)
            except InputError as error:
                left[name] = str(error)
    if others := [name for name in moved if name != main.name]:
        notes.append(tr("These follow the new {}: {}.").format(main.name, ", ".join(others)))
    return moved, left


def selections(
    study: Study, moved: Mapping[str, OperatingModel], main: str, notes: list[str]
) -> dict[str, Any]:
    """Return the study's models, sets and ticks, without the models that were left behind."""

    def remaining(weights: Mapping[str, float]) -> dict[str, float]:
        found = {name: weight for name, weight in weights.items() if name in moved}
        return found if any(found.values()) or found == weights else {}

    sets = []
    for each in study.sets:
        weights = remaining(each.weights) or ({main: 1} if each.name == study.reference_set else {})
        if not weights:
            notes.append(tr("The set {} has no model left, and is removed.").format(each.name))
            continue
        if weights != each.weights:
            notes.append(tr("The set {} now has only {}.").format(each.name, ", ".join(weights)))
        sets.append(each.replace(weights=weights))
    ticked = study.run.selection
    is_there = study.reference_set in (*moved, *(each.name for each in sets))
    return {
        "operating_models": [moved[m.name] for m in study.operating_models if m.name in moved],
        "sets": sets,
        "reference_set": study.reference_set if is_there else main,
        "run": study.run.replace(
            selection=ticked.replace(weights=remaining(ticked.weights) or {main: 1})
        ),
    }
