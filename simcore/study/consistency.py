"""Checks that the parts of a study fit each other."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import TYPE_CHECKING

import numpy as np

from simcore.errors import InputError
from simcore.procedures.parameters import Parameter
from simcore.study import quantities
from simcore.study.base import Span, find, require_unique, span_range, span_text
from simcore.study.selection import Selection

if TYPE_CHECKING:
    from simcore.study.study import Study

MAX_PROJECTED_YEARS = 500


@contextmanager
def _within(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from error


def check_study(study: Study) -> None:
    """Raise an `InputError` for the first thing in `study` that does not fit."""
    _check_names(study)
    _check_models(study)
    _check_observations(study)
    _check_procedures(study)
    _check_selections(study)
    _check_performance(study)


def _check_names(study: Study) -> None:
    models_and_sets = [model.name for model in study.operating_models]
    models_and_sets += [model_set.name for model_set in study.sets]
    require_unique("operating model or set", models_and_sets)
    require_unique("procedure", (item.name for item in study.procedures))
    require_unique("statistic", (item.name for item in study.statistics))
    require_unique("statistic group", (item.name for item in study.statistic_groups))
    require_unique("objective", (item.name for item in study.objectives))
    require_unique("stress", (item.name for item in study.stresses))
    require_unique("quantity", (item.name for item in study.quantities))


def _check_models(study: Study) -> None:
    if len(study.projected_years) > MAX_PROJECTED_YEARS:
        raise InputError(f"projection: at most {MAX_PROJECTED_YEARS} years can be projected")
    if study.first_decision_year > study.projection[1]:
        raise InputError("management > fixed_tacs: no year is left for a procedure to decide")
    indices = {index.name for index in study.indices}
    for model in study.operating_models:
        with _within(f"operating model '{model.name}'"):
            if model.past_years.stop != study.projection[0]:
                raise InputError(
                    f"{model.numbers.name} must end in the first projected year, "
                    f"{study.projection[0]}"
                )
            if model.past_years != study.past_years:
                raise InputError(f"its history must start in {study.past_years[0]}, like the first")
            if unmatched := indices ^ set(model.surveys):
                raise InputError(
                    f"its surveys and the study's indices differ in '{min(unmatched)}'"
                )
            for measure in study.biomass_measures:
                if measure.ages[0] not in model.ages:
                    raise InputError(f"it has no age {measure.ages[0]}, which {measure.name} needs")


def _check_observations(study: Study) -> None:
    table = study.observations
    table.require_within(gaps=True)
    if np.isnan(study.last_catch):
        raise InputError(f"{table.name} needs the catch of {study.past_years[-1]}")
    for index in study.indices:
        table.series(index.name, [])
    for indicator in study.indicators:
        with _within(f"indicator '{indicator.name}'"):
            find("index", indicator.index, study.indices)
            values = table.series(indicator.index, span_range(indicator.reference))
            if np.isnan(values).all() or (values == 0).any():
                raise InputError(
                    f"{table.name} needs values of {indicator.index} above zero in "
                    f"{span_text(indicator.reference)}"
                )


def _check_values(values: Mapping[str, float], declared: Iterable[Parameter]) -> None:
    parameters = list(declared)
    for name, value in values.items():
        find("parameter", name, parameters).check(value)
    for parameter in parameters:
        if not parameter.optional and parameter.name not in values:
            raise InputError(f"parameter {parameter.name} needs a value")


def _check_procedures(study: Study) -> None:
    for procedure in study.procedures:
        with _within(f"procedure '{procedure.name}'"):
            if procedure.family.uses_indicator and procedure.indicator is None:
                raise InputError("its rule needs an indicator")
            declared = study.parameters_of(procedure)
            _check_values(procedure.parameters, declared)
            if procedure.original is not None:
                _check_values(procedure.original, declared)
    if agreed := study.management.agreed_limits:
        with _within("management > agreed_limits"):
            if agreed.indicator is not None:
                study.indicator(agreed.indicator)
            _check_values(agreed.parameters, study.limit_parameters(agreed.indicator))


def _check_selection(study: Study, selection: Selection) -> None:
    for name in selection.weights:
        study.operating_model(name)
    if selection.stress is not None:
        find("stress", selection.stress, study.stresses)


def _check_selections(study: Study) -> None:
    for stress in study.stresses:
        with _within(f"stress '{stress.name}'"):
            _check_span(stress.poor_recruitment.lowest_of, study.past_years)
    for model_set in study.sets:
        with _within(f"set '{model_set.name}'"):
            _check_selection(study, model_set)
            if not model_set.pooled:
                raise InputError("no operating model has any weight")
    with _within("reference_set"):
        study.selection(study.reference_set)
    with _within("run"):
        _check_selection(study, study.run.selection)
        require_unique("ticked procedure", study.run.procedures)
        for name in study.run.procedures:
            study.procedure(name)


def _check_span(span: Span, years: range) -> None:
    if span[0] not in years or span[1] not in years:
        raise InputError(f"{span_text(span)} is not within {years[0]}–{years[-1]}")


def _years_known(study: Study) -> dict[str, set[int]]:
    """Return the years in which each quantity has a value."""
    known = {quantity.name: set(study.years) for quantity in study.quantities}
    past = np.array(study.past_years)
    for name in (quantities.TAC, quantities.TAC_CHANGE, quantities.LIMIT_BREACH):
        known[name] = set(study.projected_years)
    for name in (quantities.CATCH, *(index.name for index in study.indices)):
        known[name] -= set(past[np.isnan(study.observations.series(name, study.past_years))])
    for indicator in study.indicators:
        known[indicator.name] = known[indicator.index]
    return known


def _check_performance(study: Study) -> None:
    recorded, known = study.quantities, _years_known(study)
    for statistic in study.statistics:
        with _within(f"statistic '{statistic.name}'"):
            find("quantity", statistic.quantity, recorded)
            for span in filter(None, (statistic.years_read, statistic.reference)):
                _check_span(span, study.years)
                if absent := set(span_range(span)) - known[statistic.quantity]:
                    raise InputError(f"{statistic.quantity} has no value in {min(absent)}")
    for group in study.statistic_groups:
        with _within(f"statistic group '{group.name}'"):
            for name in group.statistics:
                study.statistic(name)
    for objective in study.objectives:
        with _within(f"objective '{objective.name}'"):
            study.statistic(objective.statistic)
    with _within("display"):
        for name in (*study.display.plots, *(line.quantity for line in study.display.lines)):
            find("quantity", name, recorded)
        for span in study.display.references:
            _check_span(span, study.years)
