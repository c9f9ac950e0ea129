"""Fitting an existing model's history, or its recruitment, again."""

from collections.abc import Collection

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.conditioning.biology import Biology
from simcore.conditioning.catch_and_index import CatchAndIndex, TotalIndex
from simcore.conditioning.cohorts import instantaneous
from simcore.conditioning.following import mean_gain, stretched_curve, with_same_catches
from simcore.conditioning.histories import FittedHistory, catch_index_history, vpa_history
from simcore.conditioning.next_recruits import with_surveyed_recruits
from simcore.conditioning.recruitment_fit import fit_cautions, fit_recruitment, with_fit
from simcore.errors import InputError
from simcore.importing.condition.aligning import nearest_known
from simcore.importing.condition.schedules import past_selectivity
from simcore.language import in_english, tr
from simcore.progress import Progress, unwatched
from simcore.projection.history import run_history
from simcore.study import quantities
from simcore.study.curves import CURVE_FORMS, CurveForm, SteepnessCurve, curve_word
from simcore.study.fleets import Fleet
from simcore.study.history_fit import CatchIndexFit, VpaFit
from simcore.study.observation import Survey
from simcore.study.operating_model import OperatingModel
from simcore.study.provenance import Provenance
from simcore.study.recruitment import Recruitment
from simcore.study.study import Study
from simcore.study.table import Table


def noted(model: OperatingModel, entry: Provenance) -> OperatingModel:
    """Record where an input now comes from, in place of any earlier entry of that name."""
    return model.replace(
        provenance=(*(each for each in model.provenance if each.input != entry.input), entry)
    )


def needs_refit(before: OperatingModel, after: OperatingModel) -> bool:
    """Whether an edit changed what the history rests on, and left the history as it was.

    A model with `uncertainty` runs each replicate's history afresh anyway.
    """
    if after.uncertainty or (before.numbers, before.harvest) != (after.numbers, after.harvest):
        return False
    old, new = Biology.of(before), Biology.of(after)
    changed = old.pulse != new.pulse or not np.array_equal(
        old.natural_mortality, new.natural_mortality
    )
    if isinstance(after.fit, CatchIndexFit):
        changed |= before.recruitment.curve != after.recruitment.curve
    return changed or (after.fit is not None and before.fit != after.fit)


@in_english()
def with_recruitment_fit(
    model: OperatingModel, form: CurveForm, years: Collection[int]
) -> OperatingModel:
    history = FittedHistory.of(model)
    fitted = fit_recruitment(history, form, years)
    used = fitted.fitted_years
    detail = tr("a {} curve, fitted to the recruits of {} years in {}–{}").format(
        curve_word(form), len(used), used[0], used[-1]
    )
    detail = ". ".join([detail, *fit_cautions(history, fitted)])
    return noted(
        model.replace(recruitment=with_fit(model.recruitment, fitted)),
        Provenance(input=tr("Recruitment"), status="derived", detail=detail),
    )


def _catch_and_index(study: Study, model: OperatingModel, fit: CatchIndexFit) -> CatchAndIndex:
    years, curve = model.past_years, model.recruitment.curve
    if not isinstance(curve, SteepnessCurve) or not model.recruitment.sigma:
        raise InputError(
            tr("a fit to catch and index needs a curve given by steepness, and σ above zero")
        )
    # The fit has one fishery, so several fleets count by the pattern that they have left together.
    whole = (
        past_selectivity(FittedHistory.of(model), 1)
        if model.fleets[1:]
        else model.fleets[0].selectivity
    )
    selectivity = model.for_each_sex(whole.in_years(years)).T
    indices = []
    for name, survey in model.surveys.items():
        own = (
            model.for_each_sex(survey.selectivity.in_years(years[-1:]))
            if survey.selectivity
            else None
        )
        seen = (selectivity[-1] if own is None else own[:, 0]) * model.in_ages(survey.ages)[:, 0]
        values = study.observations.series(name, years)
        indices.append(
            TotalIndex(values, seen, survey.timing, survey.counts == "biomass", survey.power)
        )
    catches = study.observations.series(quantities.CATCH, years)
    Table(study.observations.name, years, [quantities.CATCH], catches[:, None]).require_within()
    return CatchAndIndex(
        Biology.of(model), catches, selectivity, indices, curve, model.recruitment.sigma, fit
    )


def _following(recruitment: Recruitment, old: FittedHistory, new: FittedHistory) -> Recruitment:
    """Fit the curve again if it was fitted here; otherwise stretch it as the history stretched."""
    form = next((each for each in CURVE_FORMS if each == recruitment.curve.form), None)
    if form and recruitment.fitted_years:
        return with_fit(recruitment, fit_recruitment(new, form, recruitment.fitted_years))
    return recruitment.replace(curve=stretched_curve(recruitment.curve, old, new))


def surveyed_amounts(study: Study, model: OperatingModel) -> dict[str, Floats]:
    series = run_history(study, model, {}).series
    return {name: series[quantities.surveyed(name)][:, 0] for name in model.surveys}


def _surveys_following(
    study: Study, before: OperatingModel, after: OperatingModel
) -> dict[str, Survey]:
    """Move each given catchability so that the index stays where it was."""
    old, new, surveys = surveyed_amounts(study, before), surveyed_amounts(study, after), {}
    for name, survey in after.surveys.items():
        seen = study.observations.series(name, after.past_years) > 0
        gain = mean_gain(old[name][seen], new[name][seen]) ** survey.power
        regimes = [
            each.replace(catchability=each.catchability and each.catchability / gain)
            for each in survey.regimes
        ]
        surveys[name] = survey.replace(regimes=regimes)
    return surveys


def _fleets_following(
    fleets: tuple[Fleet, ...], old: FittedHistory, new: FittedHistory
) -> list[Fleet]:
    """Each past selectivity changes as F did, so that every fleet keeps its catch at age."""
    years, followed = new.biology.years, []
    before, after = (instantaneous(each.harvest[..., 0]) for each in (old, new))
    gain = nearest_known(np.where(before * after > 0, ratio_or_zero(after, before), np.nan))
    for fleet in fleets:
        table = fleet.selectivity.table
        if len(fleets) == 1:
            table = table and past_selectivity(new, 1).table
        elif table and table.years[: len(years)] == tuple(years):
            values = np.vstack([table.values[: len(years)] * gain, table.values[len(years) :]])
            values = ratio_or_zero(values, values.max(axis=1, keepdims=True)).round(6)
            table = Table(table.name, table.years, table.columns, values)
        followed.append(
            fleet.replace(selectivity=fleet.selectivity.replace(table=table)) if table else fleet
        )
    return followed


@in_english()
def refit_history(
    study: Study, before: OperatingModel, after: OperatingModel, progress: Progress = unwatched
) -> OperatingModel:
    """Return `after` with a history that agrees with its own M, catch equation and fit."""
    old, biology, recruitment = FittedHistory.of(before), Biology.of(after), after.recruitment
    if isinstance(after.fit, CatchIndexFit):
        history, unfished = catch_index_history(_catch_and_index(study, after, after.fit), progress)
        curve = recruitment.curve.replace(unfished_recruits=unfished, unfished_biomass=None)
        recruitment, how = (
            recruitment.replace(curve=curve),
            tr("the fit to catch and index was run again"),
        )
    else:
        if isinstance(after.fit, VpaFit):
            history, how = (
                vpa_history(biology, after.fit, progress)[0],
                tr("the VPA was tuned again"),
            )
            if not recruitment.first_year_from_curve:
                history, surveys = with_surveyed_recruits(history, after.fit.indices)
                if not surveys:
                    recruitment = recruitment.replace(
                        first_year_from_curve=True, random_first_year=True
                    )
        else:
            history = with_same_catches(old, biology)
            how = tr(
                "the same catch at age under the new M, with F held in the last year and at the "
                "oldest ages; a plus group may not quite balance"
            )
            if biology.pulse != old.biology.pulse:
                how = tr("{}; the catch equation is the new one").format(how)
        recruitment = _following(recruitment, old, history)
    model = after.replace(recruitment=recruitment, **history.fields())
    if isinstance(after.fit, VpaFit) and before.fleets == after.fleets:
        model = model.replace(fleets=_fleets_following(after.fleets, old, history))
    model = model.replace(surveys=_surveys_following(study, before, model))
    if cautions := [*history.cautions, *fit_cautions(history, recruitment)]:
        how = " ".join([f"{how}.", *cautions])
    return noted(model, Provenance(input=tr("Refitted history"), status="derived", detail=how))
