"""Checks on a study's reference points, and on the procedures that refer to them."""

from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.parameters import LEVELS
from simcore.procedures.rules.formula import GIVEN_NAMES, LATER_NAMES, parse_formula
from simcore.study.base import find, require_unique, within
from simcore.study.management import Procedure
from simcore.study.own_values import check_own_values
from simcore.study.recorded import recorded_quantities
from simcore.study.reference_points import DYNAMIC_B0
from simcore.study.settable import all_parameters
from simcore.study.study_parts import StudyParts


def check_points(study: StudyParts) -> None:
    names = [each.name for each in study.reference_points]
    require_unique(tr("reference point"), names)
    taken = {*GIVEN_NAMES, *LATER_NAMES, *(each.name for each in recorded_quantities(study))}
    for name in names:
        with within(tr("reference point {}").format(name)):
            if name in taken:
                raise InputError(tr("that name already means something else"))
            if study.root_of(name).basis == DYNAMIC_B0 and not study.tracks_status:
                raise InputError(tr("it needs the study's tracks_status to be true"))
    check_own_values(study)


def points_used(study: StudyParts, procedure: Procedure) -> set[str]:
    """Name the reference points that a procedure reads."""
    used = {point for name, point in procedure.references.items() if name in procedure.parameters}
    if procedure.formula is not None:
        read = parse_formula(procedure.formula).names.keys() - procedure.sliders.keys()
        used |= read & {each.name for each in study.reference_points}
    return used


def check_ties(study: StudyParts, procedure: Procedure) -> None:
    if procedure.references:
        untied = all_parameters(study, procedure.replace(references={}))
        for name, point in procedure.references.items():
            level = LEVELS.get(find(tr("parameter"), name, untied).unit)
            if study.root_of(study.reference_point(point).name).quantity != level:
                raise InputError(tr("{} cannot be a multiple of {}").format(name, point))
    for point in points_used(study, procedure):
        if study.root_of(point).basis == DYNAMIC_B0 and procedure.estimates_by is None:
            raise InputError(tr("{} differs by year, so it needs an estimator").format(point))
