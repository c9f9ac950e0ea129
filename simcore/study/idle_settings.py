"""Which settings of an operating model, or of a study, have no effect."""

from collections.abc import Iterator

import numpy as np

from simcore.language import tr
from simcore.study import quantities
from simcore.study.base import Span, span_range, span_text
from simcore.study.fleets import Bycatch, Discards, Fleet, Remainder, Share
from simcore.study.history_fit import VpaFit
from simcore.study.idle import Idle, Place, each_of, is_unset, is_zero, rows_of
from simcore.study.idle_parameters import idle_limits, is_assessed
from simcore.study.idle_recruitment import idle_in_recruitment
from simcore.study.index_data import ALL_AGES, IndexData
from simcore.study.operating_model import OperatingModel
from simcore.study.reference_points import DYNAMIC_B0
from simcore.study.study import Study

_ROUNDING = 0.001


def _projection(study: Study) -> str:
    return tr("the projection covers {}").format(span_text(study.projection))


def _unprojected(study: Study, place: Place, years: Span | None) -> Iterator[Idle]:
    if years and not set(span_range(years)) & set(study.projected_years):
        yield Idle(place, _projection(study))


def _in_schedules(study: Study, model: OperatingModel) -> Iterator[Idle]:
    first, last = study.projection
    for place, schedule in model.schedules():
        years, table = schedule.table.years if schedule.table else (), (*place, "table")
        if schedule.known_until is not None and not schedule.resample:
            yield Idle((*place, "known_until"), is_unset("resample"))
        elif schedule.known_until is not None and schedule.known_until < first:
            yield Idle((*place, "known_until"), _projection(study))
        if schedule.error and not any(schedule.error.cv):
            yield Idle((*place, "error", "each_year"), is_zero("cv"), quiet=True)
        if not (schedule.resample or schedule.error):
            yield Idle((*place, "drawn_with"), tr("nothing is resampled, and there is no error"))
        if schedule.resample:
            read = max(first - 1, schedule.resample[1], schedule.known_until or 0)
            unread = [year for year in years if year > read]
            reason = tr("the future is drawn from {}").format(span_text(schedule.resample))
            yield from rows_of(table, unread, reason)
        if not (schedule.resample or schedule.walk):
            yield from rows_of(table, (year for year in years if year > last), _projection(study))
        if walk := schedule.walk:
            if not walk.sigma:
                yield Idle((*place, "walk", "autocorrelation"), is_zero("sigma"))
            if not walk.own_cv:
                yield Idle((*place, "walk", "own_from_age"), is_zero("own_cv"))
            elif walk.own_from_age > model.ages[-1]:
                yield Idle((*place, "walk", "own_cv"), tr("no age is as old as own_from_age"))
        if schedule.blocks and not schedule.blocks.sigma:
            yield from each_of((*place, "blocks"), "ages length first_year", is_zero("sigma"))
        elif schedule.blocks and schedule.blocks.length == 1:
            reason = tr("every year is a block of its own")
            yield Idle((*place, "blocks", "first_year"), reason, quiet=True)


def _weighs_the_stock(fleet: Fleet) -> bool:
    match fleet.allocation:
        case Bycatch(per_biomass=share) if share > 0:
            return True
        case Discards(by_weight_of=str()):
            return True
    return fleet.follows_weight is not None


def _in_weights(study: Study, model: OperatingModel) -> Iterator[Idle]:
    measured = any(each.weight == "stock" for each in study.measures)
    replaced = model.fecundity and model.catch_weight
    if replaced and not measured and not any(map(_weighs_the_stock, model.fleets)):
        reason = tr("the spawning output and the catch weight take its place")
        yield Idle(("stock_weight",), reason, quiet=True)


def _in_fishery(study: Study, model: OperatingModel) -> Iterator[Idle]:
    if model.structure.sexes == 1:
        yield Idle(("female_share",), tr("the model has one sex"))
    if model.catch_equation == "baranov":
        yield Idle(("flatten_at_cap",), tr("it applies only to Pope's catch equation"))
    if not model.implementation.sigma:
        yield Idle(("implementation", "autocorrelation"), is_zero("sigma"))
    years: Place = ("implementation", "overrun_years")
    if model.implementation.overruns:
        yield from _unprojected(study, years, model.implementation.overrun_years)
    else:
        yield Idle(years, is_unset("overruns"))
    sharing = sum(isinstance(fleet.allocation, Remainder) for fleet in model.fleets)
    for at, fleet in enumerate(model.fleets):
        place: Place = ("fleets", at, "allocation")
        match fleet.allocation:
            case Remainder() if sharing == 1:
                yield Idle((*place, "weight"), tr("no other fleet shares the remainder"))
            case Share(share=0) | Bycatch(base=0, per_biomass=0, fishing_mortality=0):
                yield Idle((*place, "sigma"), tr("the fleet catches nothing"))
            case Discards(by_weight_of=None):
                yield Idle((*place, "weights"), is_unset("by_weight_of"))
        if fleet.follows_weight and not fleet.follows_weight.years_per_doubling:
            for name in ("column", "reference_weight"):
                link = ("fleets", at, "follows_weight", name)
                yield Idle(link, is_zero("years_per_doubling"), quiet=True)


def _in_recruitment(study: Study, model: OperatingModel) -> Iterator[Idle]:
    recruitment, youngest = model.recruitment, model.ages[0]
    yield from idle_in_recruitment(model)
    if recruitment.poor:
        yield from _unprojected(study, ("recruitment", "poor", "years"), recruitment.poor.years)
    for at, error in enumerate(model.start_errors):
        ages = set(span_range(error.ages))
        if ages <= {age for each in model.start_errors[at + 1 :] for age in span_range(each.ages)}:
            yield Idle(("start_errors", at), tr("a later entry covers the same ages"))
        elif ages == {youngest} and recruitment.random_first_year:
            yield Idle(("start_errors", at), tr("random_first_year gives that age its error"))


def _in_surveys(study: Study, model: OperatingModel) -> Iterator[Idle]:
    for name, survey in model.surveys.items():
        place = ("surveys", name, "missing_years")
        if not set(survey.missing_years) <= set(study.projected_years):
            yield Idle(place, _projection(study))
        elif (study.observations.series(name, survey.missing_years) >= 0).any():
            yield Idle(place, tr("the study has a real result for such a year"))
        elif survey.cycle and not all(map(survey.cycle.has, survey.missing_years)):
            yield Idle(place, tr("the survey is not run in such a year"))
        if len(survey.regimes) > 1 and not any(each.sigma for each in survey.regimes):
            yield Idle(("surveys", name, "autocorrelation"), is_zero("sigma"))


def _in_errors(study: Study, model: OperatingModel) -> Iterator[Idle]:
    for name, survey in model.surveys.items():
        if not any(each.sigma for each in survey.regimes):
            yield Idle(("surveys", name, "errors_by_age"), is_zero("sigma"), quiet=True)
    if model.survival_error and not model.survival_error.sigma:
        yield from each_of(("survival_error",), "after_catch draws", is_zero("sigma"))
    if not any(is_assessed(study, each) for each in study.procedures):
        yield Idle(("assessment_bias",), tr("no procedure reads an assessment that can be wrong"))


def _in_history(model: OperatingModel) -> Iterator[Idle]:
    if model.draws:
        reason = tr("each replicate takes its history from the draws")
        for name in ("numbers", "harvest"):
            drawn_years = getattr(model.draws, name).years
            whole = drawn_years == getattr(model, name).years
            yield Idle((name,), reason, quiet=True, years=() if whole else drawn_years)
    if (uncertainty := model.uncertainty) is None:
        return
    rerun = tr("each replicate's history is run again through the known catches")
    yield Idle(("harvest",), rerun, quiet=True)
    yield Idle(("fit",), rerun, quiet=True)
    older = [
        name for at, name in enumerate(model.numbers.columns) if at % len(model.ages) > 0
    ]  # the recruits are still read from the table
    years = model.numbers.years[0 if uncertainty.starts_unfished else 1 :]
    yield Idle(("numbers",), rerun, quiet=True, years=years, columns=tuple(older))
    if uncertainty.grid and uncertainty.grid.recruits:
        yield from rows_of(("numbers",), years, rerun)
    drawn = {name for name, _, _ in uncertainty.ranges()}
    if "steepness" in drawn:
        reason = tr("each replicate draws its own steepness")
        yield Idle(("recruitment", "curve", "steepness"), reason, quiet=True)
    recent = ("uncertainty", "recent_years")
    if "recent_recruitment" not in drawn:
        yield Idle(recent, is_unset("recent_recruitment"))
    elif not set(span_range(uncertainty.recent_years or (0, 0))) & set(model.numbers.years):
        yield Idle(recent, tr("the history has none of those years"))
    if uncertainty.grid and len(uncertainty.grid.cells) == 1:
        yield Idle(("uncertainty", "grid", "cells", 0, "weight"), tr("there is only one cell"))


def idle_in_index(index: IndexData, place: Place = ()) -> Iterator[Idle]:
    """Yield what a fit passes over in an index that it uses."""
    if not set(index.left_out) <= set(index.table.years):
        yield Idle((*place, "left_out"), tr("the index has no value in such a year"), quiet=True)
    if index.table.columns != (ALL_AGES,):
        unread, reason = "counts ages selectivity of_spawners", tr("the index is of numbers at age")
    elif index.selectivity:
        unread, reason = "ages of_spawners", tr("the index has its own selectivity")
    else:
        unread, reason = "ages" * index.of_spawners, tr("the index is of spawning biomass")
    yield from (Idle((*place, name), reason, quiet=True) for name in unread.split())
    if index.table.columns == (ALL_AGES,):
        yield Idle((*place, "plus_group"), tr("the index is of a total"), quiet=True)
    yield Idle((*place, "past_selectivity"), tr("a VPA takes one for all years"), quiet=True)


def _in_fit(model: OperatingModel) -> Iterator[Idle]:
    if not isinstance(model.fit, VpaFit):
        return
    if not model.fit.bootstraps:
        yield Idle(("fit", "correct_bias"), is_zero("bootstraps"), quiet=True)
    for at, index in enumerate(model.fit.indices):
        place = ("fit", "indices", at)
        if index.in_fit:
            yield from idle_in_index(index, place)
            last = index.table.columns[-1].lstrip("FM")
            if last.isdecimal() and int(last) >= model.ages[-1]:
                reason = tr("the index reaches the model's oldest age")
                yield Idle((*place, "plus_group"), reason, quiet=True)
            if len(index.selectivity or ()) != model.structure.rows:
                reason = tr("it needs one value for each age")
                yield Idle((*place, "selectivity"), reason, quiet=True)
        else:
            for name in sorted(IndexData.model_fields.keys() - {"name", "in_fit"}):
                yield Idle((*place, name), tr("the index is not in the fit"), quiet=True)


def idle_in_model(study: Study, model: OperatingModel) -> Iterator[Idle]:
    for part in (_in_schedules, _in_weights, _in_fishery, _in_recruitment, _in_surveys, _in_errors):
        yield from part(study, model)
    yield from _in_history(model)
    yield from _in_fit(model)


def _overruled_totals(study: Study) -> tuple[int, ...]:
    """Return the projected years whose real total catch cannot be taken, for the fleets' own."""
    table, years = study.observations, study.projected_years
    given = [table.series(name, years) for name in study.fleet_catches if name in table.columns]
    if not given:
        return ()
    total, fleets = table.series(quantities.CATCH, years), np.nansum(given, axis=0)
    complete = (~np.isnan(given)).sum(axis=0) == len(study.fleet_catches)
    excess = np.where(complete, np.abs(fleets - total), fleets - total)
    return tuple(np.array(years)[excess > _ROUNDING * total].tolist())


def idle_in_points(study: Study) -> Iterator[Idle]:
    for at, point in enumerate(study.reference_points):
        place, basis = ("reference_points", at, "own"), study.root_of(point.name).basis
        if basis is None:
            # A multiple of a typed point may ask for just that, and keeps it if that is derived.
            yield Idle(place, tr("a typed value is the same in every model"), quiet=True)
        elif basis == DYNAMIC_B0:
            yield Idle(place, tr("dynamic B0 is always each future's own"))
        elif point.basis not in (None, point.name) and not study.root_of(str(point.basis)).own:
            yield Idle(place, tr("{} is the same in every model").format(point.basis), quiet=True)


def idle_in_study(study: Study) -> Iterator[Idle]:
    """Yield what is idle among the study's own settings."""
    yield from idle_in_points(study)
    years, place = study.observations.years, ("observations",)
    yield from rows_of(
        place, (year for year in years if year > study.years[-1]), _projection(study)
    )
    catches = {quantities.CATCH, *study.fleet_catches} & set(study.observations.columns)
    if early := tuple(year for year in years if year < study.years[0]):
        reason = tr("the history starts in {}").format(study.years[0])
        yield Idle(place, reason, quiet=True, years=early, columns=tuple(sorted(catches)))
    if overruled := _overruled_totals(study):
        reason = tr("the fleets' own catches add up to another total")
        yield Idle(place, reason, years=overruled, columns=(quantities.CATCH,))
    for at, stress in enumerate(study.stresses):
        span = ("stresses", at, "poor_recruitment", "years")
        yield from _unprojected(study, span, stress.poor_recruitment.years)
    if agreed := study.management.agreed_limits:
        limits = ("management", "agreed_limits")
        if not agreed.parameters:
            yield Idle(limits, tr("no limit is given"))
        if "low_index" not in agreed.parameters:
            yield Idle((*limits, "indicator"), is_unset("low_index"))
        for name, why in idle_limits(agreed.parameters, study.first_decision_year):
            yield Idle((*limits, "parameters", name), why.reason)
