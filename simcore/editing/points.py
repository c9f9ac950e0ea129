"""Adding, changing, renaming and deleting a study's reference points, and tying to them."""

import math
import re
from collections.abc import Mapping

from simcore.editing.briefings import option_of
from simcore.errors import InputError
from simcore.language import in_english, number, tr
from simcore.presets.not_agreed import with_point_agreed
from simcore.projection.points import agreed_value
from simcore.study.idle import refuse_idle_edits
from simcore.study.idle_settings import idle_in_points
from simcore.study.management import ESTIMATOR, Procedure
from simcore.study.point_checks import points_used
from simcore.study.provenance import Provenance
from simcore.study.reference_points import DYNAMIC_B0, ReferencePoint, root_of
from simcore.study.study import Study

_MULTIPLE_DIGITS = 6


def _points_agreed(study: Study, procedure: Procedure) -> list[str]:
    """A package can go back to its agreed values, even of parameters that are off just now."""
    option = option_of(study, procedure.name)
    return [point for key, point in procedure.references.items() if option and key in option.agreed]


def users_of(study: Study, name: str) -> list[str]:
    """List, in words, all that refers to a point."""
    points = [each for each in study.reference_points if each.basis == name != each.name]
    procedures = [
        each
        for each in study.procedures
        if name in points_used(study, each) or name in _points_agreed(study, each)
    ]
    statistics = [each for each in study.statistics if name in each.points]
    models = [each for each in study.operating_models if name in each.reference_points]
    return [
        *(tr("operating model '{}'").format(each.name) for each in models),
        *(tr("reference point {}").format(each.name) for each in points),
        *(tr("procedure '{}'").format(each.name) for each in procedures),
        *(tr("statistic '{}'").format(tr(each.label) or each.name) for each in statistics),
    ]


def _reworded(text: str, old: str, new: str) -> str:
    return re.sub(rf"(?<!\w){re.escape(old)}(?!\w)", new, text)


def _procedure_renamed(study: Study, procedure: Procedure, old: str, new: str) -> Procedure:
    def retied(choices: Mapping[str, str]) -> dict[str, str]:
        return {
            key: new if word == old and key != ESTIMATOR else word for key, word in choices.items()
        }

    before, changes = procedure.original_choices, dict[str, object]()
    if old in points_used(study, procedure):
        changes["description"] = _reworded(procedure.description, old, new)
        if procedure.formula is not None and old not in procedure.sliders:
            if new in procedure.sliders:
                raise InputError(
                    tr("the formula of {} has a parameter called {}").format(procedure.name, new)
                )
            changes["formula"] = _in_formula(procedure.formula, old, new)
    return procedure.replace(
        references=retied(procedure.references),
        original_choices=None if before is None else retied(before),
        **changes,
    )


def _in_formula(text: str, old: str, new: str) -> str:
    """A function of the same name stays as it is, and so does the F of `F = ...`."""
    return re.sub(rf"(?<![\w.]){re.escape(old)}(?!\w|\s*[(=])", new, text)


def _renamed(study: Study, old: str, new: str) -> dict[str, object]:
    """Return the parts of a study that refer to points, with one of those under a new name."""
    reading = {each.name for each in study.statistics if old in each.points}
    statistics = [
        each.replace(
            label=_reworded(each.label, old, new),
            point=new if each.point == old else each.point,
            conditions=[
                one.replace(point=new) if one.point == old else one for one in each.conditions
            ],
        )
        if each.name in reading
        else each
        for each in study.statistics
    ]
    objectives = [
        each.replace(
            label=_reworded(each.label, old, new), description=_reworded(each.description, old, new)
        )
        if each.statistic in reading
        else each
        for each in study.objectives
    ]
    procedures = [_procedure_renamed(study, each, old, new) for each in study.procedures]
    models = [
        each.replace(
            reference_points={
                new if name == old else name: value for name, value in each.reference_points.items()
            }
        )
        if old in each.reference_points
        else each
        for each in study.operating_models
    ]
    changes = {"statistics": statistics, "objectives": objectives, "procedures": procedures}
    return {**changes, "operating_models": models}


def _summary(point: ReferencePoint) -> str:
    about = [point.name, tr(point.role), point.quantity, "" if point.own else tr("agreed only")]
    return f"{point.definition} ({', '.join(filter(None, about))})"


def _noted(study: Study, name: str, detail: str) -> tuple[Provenance, ...]:
    place = tr("reference point {}").format(name)
    return (*study.edits, Provenance(input=place, status="edited", detail=detail))


@in_english()
def with_point(study: Study, name: str | None, point: ReferencePoint) -> Study:
    """Put `point` in the place of the one called `name`, or with None, add it.

    All that referred to the old name follows. A point whose value cannot be found is refused.
    """
    old = study.reference_point(name) if name else None
    if point == old:
        return study
    points = [
        point
        if each is old
        else each.replace(basis=point.name)
        if old and each.basis == name
        else each
        for each in study.reference_points
    ] + [point] * (old is None)
    changes = _renamed(study, old.name, point.name) if old and old.name != point.name else {}
    if old is None:
        changes["edits"] = _noted(study, point.name, tr("added as {}").format(_summary(point)))
    elif _summary(old) != _summary(point):
        detail = tr("from {} to {}").format(_summary(old), _summary(point))
        changes["edits"] = _noted(study, point.name, detail)
    is_dynamic = root_of(point.name, points).basis == DYNAMIC_B0
    edited = study.replace(
        reference_points=points, tracks_status=study.tracks_status or is_dynamic, **changes
    )
    refuse_idle_edits(study, edited, idle_in_points(edited))
    agreed_value(edited, point.name)
    return with_point_agreed(edited, point.name) if point.basis is None else edited


def retied(study: Study, procedure: Procedure, parameter: str, point: str | None) -> Procedure:
    """Make a parameter a multiple of `point`, or with None a plain level, at the same level."""
    present = procedure.references.get(parameter)
    edited = procedure.with_choices({parameter: point})
    if parameter not in procedure.parameters or present == point:
        return edited
    old, new = (agreed_value(study, each) if each else 1.0 for each in (present, point))
    if not new > 0:
        raise InputError(tr("{} is {}, so nothing is a multiple of it").format(point, number(new)))
    value = float(f"{procedure.parameters[parameter] * old / new:.{_MULTIPLE_DIGITS}g}")
    # Going back to the first choice must not leave the procedure edited by rounding alone.
    before = procedure.reset()
    first = before.parameters.get(parameter, math.nan)
    if before.references.get(parameter) == point and math.isclose(first, value, rel_tol=1e-4):
        value = first
    return edited.with_values({parameter: value})


def _freed(study: Study, procedure: Procedure, name: str) -> Procedure:
    """Drop the ties that are out of sight: of parameters that are off, or from before an edit."""
    before = procedure.reset()
    if name not in (*before.references.values(), *procedure.references.values()):
        return procedure
    for parameter in [key for key, point in before.references.items() if point == name]:
        before = retied(study, before, parameter, None).replace(
            original=None, original_choices=None
        )
    untied = dict.fromkeys(key for key, point in procedure.references.items() if point == name)
    return before.with_choices(
        dict.fromkeys(before.choices) | procedure.choices | untied
    ).with_values(dict.fromkeys(before.parameters) | dict(procedure.parameters))


@in_english()
def without_point(study: Study, name: str) -> Study:
    point = study.reference_point(name)
    if users := users_of(study, name):
        raise InputError(
            tr("{} cannot be deleted, because it is used by: {}.").format(name, "; ".join(users))
        )
    return study.replace(
        reference_points=[each for each in study.reference_points if each is not point],
        procedures=[_freed(study, each, name) for each in study.procedures],
        edits=_noted(study, name, tr("deleted; it was {}").format(_summary(point))),
    )
