"""A model under another natural mortality, with a history that agrees with it."""

from dataclasses import replace

from simcore.conditioning.biology import Biology
from simcore.conditioning.following import stretched_curve, with_same_catches
from simcore.conditioning.histories import FittedHistory
from simcore.study.observation import Survey
from simcore.study.operating_model import OperatingModel
from simcore.study.schedules import AgeSchedule, LognormalError
from simcore.study.table import Table
from simcore.variants.rerun_mortality import ending_alike


def _times(table: Table, factor: float) -> Table:
    return Table(table.name, table.years, table.columns, table.values * factor)


def _last_amount(model: OperatingModel, survey: Survey, history: FittedHistory) -> float:
    """Return what lay before a survey in the last past year."""
    gear = survey.selectivity or next(
        fleet.selectivity for fleet in model.fleets if fleet.name == survey.fleet
    )
    seen = model.for_each_sex(gear.in_years(model.past_years[-1:])) * model.in_ages(survey.ages)
    if survey.counts == "biomass":
        weight = survey.weight or model.catch_weight or model.stock_weight
        seen = seen * model.for_each_sex(weight.in_years(model.past_years[-1:]))
    present = history.biology.present(
        history.numbers[..., :1], history.harvest[..., :1], survey.timing
    )
    return float((present[-1] * seen).sum())


def _survey_following(
    model: OperatingModel, survey: Survey, old: FittedHistory, new: FittedHistory
) -> Survey:
    """Move a given catchability so that the last past year's index stays where it was."""
    before, after = (_last_amount(model, survey, each) for each in (old, new))
    gain = (after / before) ** survey.power if before and after else 1.0
    return survey.replace(
        regimes=[
            each.replace(catchability=each.catchability and each.catchability / gain)
            for each in survey.regimes
        ]
    )


def _bound_following(schedule: AgeSchedule, factor: float) -> LognormalError | None:
    error = schedule.error
    return error.replace(highest=error.highest * factor) if error and error.highest else error


def with_mortality(model: OperatingModel, factor: float) -> OperatingModel:
    """Multiply M in all years. The past catch at age stays, and so does the last year's F."""
    schedule, old = model.natural_mortality, FittedHistory.of(model)
    if schedule.table:
        schedule = schedule.replace(table=_times(schedule.table, factor))
    else:
        schedule = schedule.replace(at_age=[value * factor for value in schedule.at_age or ()])
    schedule = schedule.replace(error=_bound_following(schedule, factor))
    if not model.has_history:
        return model.replace(natural_mortality=schedule)
    changed = model.replace(natural_mortality=schedule)
    new = replace(with_same_catches(old, Biology.of(changed)), fit=model.fit)
    new, uncertainty = ending_alike(model, changed, old, new) if model.uncertainty else (new, None)
    return model.replace(
        natural_mortality=schedule,
        recruitment=model.recruitment.replace(
            curve=stretched_curve(model.recruitment.curve, old, new)
        ),
        surveys={
            name: _survey_following(model, each, old, new) for name, each in model.surveys.items()
        },
        uncertainty=uncertainty,
        **new.fields(),
    )


def with_future_mortality(model: OperatingModel, factor: float) -> OperatingModel:
    """An M that was resampled is held at its mean."""
    schedule, past = model.natural_mortality, model.past_years
    later = [year for year in schedule.table.years if year > past.stop] if schedule.table else []
    years = [*past, past.stop, *later]
    values = model.for_each_sex(schedule.in_years(years)).T
    if schedule.resample:
        recent = schedule.in_years(range(schedule.resample[0], schedule.resample[1] + 1))
        values[len(past) :] = model.for_each_sex(recent).mean(axis=1)
    values[len(past) :] *= factor
    table = Table("natural_mortality.csv", years, model.numbers.columns, values)
    changed = AgeSchedule(
        table=table, blocks=schedule.blocks, error=_bound_following(schedule, factor)
    )
    return model.replace(natural_mortality=changed)
