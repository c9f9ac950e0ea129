"""Checks that a study can give each procedure what it needs."""

from collections.abc import Iterable, Mapping

import numpy as np

from simcore.errors import InputError, unknown_name
from simcore.language import tr
from simcore.procedures.estimators import PRODUCTION
from simcore.procedures.evidence import MEAN_LENGTH
from simcore.procedures.family import Needs
from simcore.procedures.parameters import Parameter
from simcore.procedures.rules.formula import (
    GIVEN_NAMES,
    LATER_NAMES,
    Formula,
    FormulaError,
    parse_formula,
)
from simcore.study import quantities
from simcore.study.base import find, require_unique, within
from simcore.study.management import Procedure
from simcore.study.point_checks import check_ties
from simcore.study.settable import (
    all_parameters,
    limit_parameters,
    past_values,
)
from simcore.study.study_parts import StudyParts

_FEWEST_YEARS_TO_FIT = 5


def require_every_year(study: StudyParts, columns: Iterable[str], purpose: str) -> None:
    for column in columns:
        missing = np.isnan(study.observations.series(column, study.past_years))
        if missing.any():
            year = study.past_years[int(missing.argmax())]
            raise InputError(
                tr("{} needs {} in {}, {}").format(study.observations.name, column, year, purpose)
            )


def check_values(values: Mapping[str, float], declared: Iterable[Parameter]) -> None:
    parameters = list(declared)
    by_name = {parameter.name: parameter for parameter in parameters}
    for name, value in values.items():
        (by_name.get(name) or find(tr("parameter"), name, parameters)).check(value)
    for parameter in parameters:
        if not parameter.optional and parameter.name not in values:
            raise InputError(tr("parameter {} needs a value").format(parameter.name))


def _check_formula(study: StudyParts, procedure: Procedure, formula: Formula) -> None:
    lengths = [MEAN_LENGTH] if study.lengths else []
    formula.refuse_bare([*(index.name for index in study.indices), *lengths])
    given = [*GIVEN_NAMES, *(indicator.name for indicator in study.indicators)]
    require_unique(tr("name in the formula"), (*given, *procedure.sliders))
    given += [*LATER_NAMES, *(each.name for each in study.reference_points)]
    for kind, used, known in (
        ("index", formula.indices, (*study.indices_of(procedure), *lengths)),
        ("name", formula.names, (*given, *procedure.sliders)),
    ):
        for name, position in used.items():
            if name not in known:
                raise FormulaError(position, str(unknown_name(kind, name, known)))


def _check_assessment(study: StudyParts, procedure: Procedure) -> None:
    if not study.indices_of(procedure):
        raise InputError(tr("its estimator needs an index to fit"))
    first_fit = study.first_decision_year - procedure.intermediate_years
    if not study.has_history or first_fit - study.past_years.start < _FEWEST_YEARS_TO_FIT:
        raise InputError(
            tr("its estimator needs at least {} years of data to fit").format(_FEWEST_YEARS_TO_FIT)
        )
    if procedure.estimator == PRODUCTION:
        require_every_year(study, [quantities.CATCH], tr("for the estimator's model"))


def _check_needs(study: StudyParts, procedure: Procedure) -> None:
    needs, indices = procedure.family.needs, study.indices_of(procedure)
    for name in procedure.indices:
        find(tr("index"), name, study.indices)
    if procedure.age_sample is not None:
        find(tr("age sample"), procedure.age_sample, study.age_samples)
    as_index = procedure.formula is not None and MEAN_LENGTH in indices
    for need, lacking, remedy in (
        (Needs.INDICATOR, procedure.indicator is None, tr("an indicator")),
        (Needs.ONE_INDEX, len(indices) != 1, tr("exactly one index")),
        (Needs.INDICES, not indices, tr("an index")),
        (Needs.PROPORTIONS, procedure.age_sample is None, tr("an age_sample")),
        (Needs.LENGTHS, not (study.lengths or as_index), tr("a growth curve, to give lengths")),
        (Needs.STATUS, not study.tracks_status, tr("the study's tracks_status to be true")),
    ):
        if lacking and need in needs:
            raise InputError(tr("its rule needs {}").format(remedy))
    fleets = len(study.fleet_catches)
    for harvest in procedure.harvests:
        if len(harvest.by_fleet) != fleets:
            raise InputError(
                tr("the harvest of {} needs {} values, one for each fleet").format(
                    harvest.year, fleets
                )
            )
    if procedure.harvests and procedure.harvests[0].year > study.first_decision_year:
        raise InputError(tr("its harvests must start by {}").format(study.first_decision_year))
    if procedure.fits_at_once:
        _check_assessment(study, procedure)
    if Needs.CATCHES in needs:
        require_every_year(study, [quantities.CATCH], tr("for the rule's model"))


def check_procedures(study: StudyParts, sound: Iterable[Procedure]) -> None:
    unchanged = set(map(id, sound))
    for procedure in (each for each in study.procedures if id(each) not in unchanged):
        with within(tr("procedure '{}'").format(procedure.name)):
            _check_needs(study, procedure)
            declared = all_parameters(study, procedure)
            if procedure.family.plot.curve is None:
                require_unique(tr("parameter or limit"), (each.name for each in declared))
            if procedure.formula is not None:
                _check_formula(study, procedure, parse_formula(procedure.formula))
            check_ties(study, procedure)
            check_values(procedure.parameters, declared)
            for each in declared:
                unset = each.own_scale and each.name not in procedure.parameters
                if unset and each.name not in past_values(study, procedure):
                    raise InputError(tr("parameter {} needs a value").format(each.name))
            if procedure.edited:
                before = procedure.reset()
                check_ties(study, before)
                check_values(before.parameters, all_parameters(study, before))
    if agreed := study.management.agreed_limits:
        with within(tr("management > agreed_limits")):
            if agreed.indicator is not None:
                study.indicator(agreed.indicator)
            check_values(agreed.parameters, limit_parameters(agreed.indicator))
