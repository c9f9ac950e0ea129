"""Checks that statistics, objectives and plots read what a projection records."""

import numpy as np

from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.evidence import MEAN_LENGTH
from simcore.study import quantities
from simcore.study.base import Span, find, span_range, span_text, within
from simcore.study.recorded import recorded_quantities
from simcore.study.study_parts import StudyParts


def check_span(span: Span, years: range) -> None:
    if span[0] not in years or span[1] not in years:
        raise InputError(tr("{} is not within {}–{}").format(span_text(span), years[0], years[-1]))


def _years_known(study: StudyParts) -> dict[str, set[int]]:
    """Return the years in which each quantity has a value."""
    years = study.years if study.has_history else study.projected_years
    known = {quantity.name: set(years) for quantity in recorded_quantities(study)}
    past = np.array(study.past_years)
    for name in (
        quantities.TAC,
        quantities.TAC_CHANGE,
        quantities.LIMIT_BREACH,
        quantities.CUTTING_BACK,
    ):
        known[name] = set(study.projected_years)
    for name in (*study.catches, *(index.name for index in study.indices), MEAN_LENGTH):
        if name not in known or name not in study.observations.columns:
            known[name] = set(study.projected_years)
            continue
        known[name] -= set(past[np.isnan(study.observations.series(name, study.past_years))])
    for indicator in study.indicators:
        known[indicator.name] = known[indicator.index]
    return known


def _at_equilibrium(study: StudyParts) -> set[str]:
    return {
        *(
            quantities.CATCH,
            quantities.SPAWNING_BIOMASS,
            quantities.RECRUITMENT,
            quantities.HARVEST_RATE,
            quantities.FBAR,
        ),
        *(measure.name for measure in study.measures),
        *(quantities.surveyed(index.name) for index in study.indices),
    }


def _check_level_of(study: StudyParts, point: str | None, quantity: str) -> None:
    if point is not None and quantity not in comparable_with(study, point):
        raise InputError(
            tr("{} is a level of {}, not of {}").format(
                point, study.root_of(point).quantity, quantity
            )
        )


def comparable_with(study: StudyParts, point: str) -> tuple[str, ...]:
    """Name the quantities that are in the same terms as one of the study's points."""
    level = study.root_of(study.reference_point(point).name).quantity
    return (*study.catches, quantities.TAC) if level == quantities.CATCH else (level,)


def check_performance(study: StudyParts) -> None:
    recorded, known = recorded_quantities(study), _years_known(study)
    for statistic in study.statistics:
        with within(tr("statistic '{}'").format(statistic.name)):
            reads = []
            for part in statistic.conditions or (statistic,):
                find(tr("quantity"), part.quantity, recorded)
                _check_level_of(study, part.point, part.quantity)
                reads.append((part.quantity, statistic.years_read))
            if isinstance(statistic.reference, tuple):
                reads.append((statistic.quantity, statistic.reference))
            elif statistic.reference and statistic.quantity not in _at_equilibrium(study):
                raise InputError(tr("{} has no level at MSY").format(statistic.quantity))
            if statistic.only_when:
                reads.append(
                    (find(tr("quantity"), statistic.only_when, recorded).name, statistic.years)
                )
            for name, span in reads:
                check_span(span, study.years)
                if absent := set(span_range(span)) - known[name]:
                    raise InputError(tr("{} has no value in {}").format(name, min(absent)))
    for group in study.statistic_groups:
        with within(tr("statistic group '{}'").format(group.name)):
            for name in group.statistics:
                study.statistic(name)
    for objective in study.objectives:
        with within(tr("objective '{}'").format(objective.name)):
            study.statistic(objective.statistic).check_summary(objective.summary)
            if study.statistic(objective.statistic).only_when:
                raise InputError(tr("its statistic must have a value in every replicate"))
    with within("display"):
        for name in (*study.display.plots, *(line.quantity for line in study.display.lines)):
            find(tr("quantity"), name, recorded)
        for reference in study.display.references:
            if reference != "MSY":
                check_span(reference, study.years)
