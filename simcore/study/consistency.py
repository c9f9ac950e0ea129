"""Checks that the parts of a study fit each other."""

import numpy as np

from simcore.errors import InputError
from simcore.language import tr
from simcore.study.base import find, require_unique, span_range, span_text, within
from simcore.study.operating_model import OperatingModel
from simcore.study.performance_checks import check_performance, check_span
from simcore.study.point_checks import check_points
from simcore.study.procedure_checks import check_procedures, check_values, require_every_year
from simcore.study.recorded import recorded_quantities, recorded_quantity
from simcore.study.selection import Selection
from simcore.study.settable import all_parameters
from simcore.study.study_parts import StudyParts

MAX_PROJECTED_YEARS = 500


def check_study(study: StudyParts, checked: StudyParts | None = None) -> None:
    """Raise an `InputError` for the first thing in `study` that does not fit.

    `checked` is a sound study that differs from it only in its procedures, run and briefing.
    """
    _check_names(study)
    if checked is None:
        _check_models(study)
        _check_observations(study)
        check_points(study)
    check_procedures(study, checked.procedures if checked else ())
    _check_selections(study)
    if checked is None:
        check_performance(study)
    with within("briefing"):
        _check_briefing(study)


def _check_names(study: StudyParts) -> None:
    models_and_sets = [model.name for model in study.operating_models]
    models_and_sets += [model_set.name for model_set in study.sets]
    require_unique(tr("operating model or set"), models_and_sets)
    require_unique(tr("procedure"), (item.name for item in study.procedures))
    require_unique(tr("statistic"), (item.name for item in study.statistics))
    require_unique(tr("statistic group"), (item.name for item in study.statistic_groups))
    require_unique(tr("objective"), (item.name for item in study.objectives))
    require_unique(tr("grid"), (item.name for item in study.grids))
    require_unique(tr("stress"), (item.name for item in study.stresses))
    require_unique(tr("quantity"), (item.name for item in recorded_quantities(study)))


def _check_models(study: StudyParts) -> None:
    if len(study.projected_years) > MAX_PROJECTED_YEARS:
        raise InputError(
            tr("projection: at most {} years can be projected").format(MAX_PROJECTED_YEARS)
        )
    if study.first_decision_year > study.projection[1]:
        raise InputError(tr("management > fixed_tacs: no year is left for a procedure to decide"))
    for model in study.operating_models:
        with within(tr("operating model '{}'").format(model.name)):
            if model.past_years.stop != study.projection[0]:
                raise InputError(
                    tr("{} must end in the first projected year, {}").format(
                        model.numbers.name, study.projection[0]
                    )
                )
            if model.past_years != study.past_years:
                raise InputError(
                    tr("its history must start in {}, like the first").format(study.past_years[0])
                )
            _check_model_parts(study, model)


def _check_model_parts(study: StudyParts, model: OperatingModel) -> None:
    for kind, ours, declared in (
        (tr("surveys"), model.surveys, study.indices),
        (tr("age samples"), model.age_samples, study.age_samples),
    ):
        if unmatched := set(ours) ^ {item.name for item in declared}:
            raise InputError(
                tr("its {} and the study's differ in '{}'").format(kind, min(unmatched))
            )
    if study.fbar and not set(study.fbar) <= set(model.ages):
        raise InputError(
            tr("F is averaged over ages {}, but its ages run from {} to {}").format(
                span_text(study.fbar), model.ages[0], model.ages[-1]
            )
        )
    first = study.operating_models[0]
    if [fleet.name for fleet in model.fleets] != [fleet.name for fleet in first.fleets]:
        raise InputError(
            tr("its fleets must have the names of those of {}, in order").format(first.name)
        )
    for measure in study.measures:
        if not model.in_ages(measure.ages).any():
            raise InputError(tr("it has none of the ages that {} needs").format(measure.name))
    for name, survey in model.surveys.items():
        if survey.counts != first.surveys[name].counts:
            raise InputError(
                tr("its survey '{}' must count what that of {} does").format(name, first.name)
            )
        observed = study.observations.series(name, study.past_years) > 0
        if survey.regimes[0].catchability is None and not observed.any():
            raise InputError(
                tr("its survey '{}' needs a catchability, having no past to fit").format(name)
            )
    if model.uncertainty:
        require_every_year(study, study.fleet_catches, tr("to run each replicate's history"))


def _check_observations(study: StudyParts) -> None:
    table = study.observations
    table.require_within(gaps=True)
    if study.has_history != (study.management.last_tac is None):
        raise InputError(
            tr("management > last_tac: a study has one if it has no history, and only then")
        )
    if np.isnan(study.last_catch):
        raise InputError(tr("{} needs the catch of {}").format(table.name, study.past_years[-1]))
    for index in study.indices:
        table.series(index.name, [])
    if lengths := study.lengths:
        real = study.real_lengths(study.years)
        if (odd := (real < lengths.first_capture) | (real > 2 * lengths.linf)).any():
            text = tr("the mean length of {}, {:g}, is not between Lc ({:g}) and twice Linf ({:g})")
            raise InputError(
                text.format(
                    study.years[odd.argmax()], real[odd][0], lengths.first_capture, lengths.linf
                )
            )
    for sample in study.age_samples:
        if sample.past is not None:
            sample.past.require_within()
            if not all(column.isdecimal() for column in sample.past.columns):
                raise InputError(tr("{}: the columns must be ages").format(sample.past.name))
    for indicator in study.indicators:
        with within(tr("indicator '{}'").format(indicator.name)):
            find(tr("index"), indicator.index, study.indices)
            values = table.series(indicator.index, span_range(indicator.reference))
            if np.isnan(values).all() or (values == 0).any():
                raise InputError(
                    tr("{} needs values of {} above zero in {}").format(
                        table.name, indicator.index, span_text(indicator.reference)
                    )
                )


def _check_selection(study: StudyParts, selection: Selection) -> None:
    for name in selection.weights:
        study.operating_model(name)
    if selection.stress is not None:
        find(tr("stress"), selection.stress, study.stresses)


def _check_selections(study: StudyParts) -> None:
    for stress in study.stresses:
        with within(tr("stress '{}'").format(stress.name)):
            if not study.has_history:
                raise InputError(tr("poor recruitment looks back to a history, and there is none"))
            check_span(stress.poor_recruitment.lowest_of, study.past_years)
    for model_set in study.sets:
        with within(tr("set '{}'").format(model_set.name)):
            _check_selection(study, model_set)
            if not model_set.pooled:
                raise InputError(tr("no operating model has any weight"))
    with within("reference_set"):
        study.selection(study.reference_set)
    with within("run"):
        _check_selection(study, study.run.selection)
        require_unique(tr("ticked procedure"), study.run.procedures)
        for name in study.run.procedures:
            study.procedure(name)


def _check_briefing(study: StudyParts) -> None:
    if study.briefing is None:
        return
    if limit := study.briefing.limit:
        recorded_quantity(study, limit.quantity)
        if (limit.reference and limit.reference not in study.display.references) or (
            limit.reference and not recorded_quantity(study, limit.quantity).is_biomass
        ):
            raise InputError(tr("the limit must be relative to one of the display's references"))
    options = {option.procedure: option for option in study.briefing.options}
    for procedure in (each for each in study.procedures if each.name in options):
        option, declared = options[procedure.name], all_parameters(study, procedure)
        with within(procedure.name):
            check_values(option.agreed, declared)
            for name, (low, high) in option.sliders.items():
                parameter = find(tr("parameter"), name, declared)
                parameter.check(low)
                parameter.check(high)
                if low >= high or not low <= option.agreed.get(name, np.nan) <= high:
                    raise InputError(
                        tr("the range of {} must rise, and hold its agreed value").format(name)
                    )
