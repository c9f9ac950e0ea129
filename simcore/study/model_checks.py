"""Checks that the parts of an operating model fit each other."""

from simcore.errors import InputError, unknown_name
from simcore.language import tr
from simcore.procedures.parameters import LARGEST_VALUE
from simcore.study.base import Span, find, require_unique, span_range, span_text, within
from simcore.study.curves import LOWEST_STEEPNESS, SteepnessCurve
from simcore.study.draw_list import check_multipliers
from simcore.study.drawn_curves import SIGMA
from simcore.study.fleets import Discards, Remainder, Share
from simcore.study.history_fit import VpaFit
from simcore.study.model_parts import ModelParts
from simcore.study.schedules import AgeSchedule
from simcore.study.table import MOST_FISH, DrawTable, Table

MAX_AGES = 200
MAX_PAST_YEARS = 1_000
MAX_NATURAL_MORTALITY = 20.0
_LARGEST_MULTIPLIER = 1000


def check_model(model: ModelParts) -> None:
    _check_history(model)
    for setting, schedule, highest in (
        ("natural_mortality", model.natural_mortality, MAX_NATURAL_MORTALITY),
        ("maturity", model.maturity, 1),
        ("stock_weight", model.stock_weight, 1e6),
        ("catch_weight", model.catch_weight, 1e6),
        ("fecundity", model.fecundity, LARGEST_VALUE),
        ("weight_factor", model.weight_factor, _LARGEST_MULTIPLIER),
        ("landed", model.landed, 1),
        ("spawning", model.spawning.after_fishing if model.spawning else None, 1),
        ("spawning", model.spawning.after_natural_mortality if model.spawning else None, 1),
    ):
        with within(setting):
            _check_schedule(model, schedule, highest, model.past_years[0])
    if model.weight_factor and (model.weight_factor.in_years(model.past_years) != 1).any():
        raise InputError(tr("weight_factor: it must be 1 in the past years"))
    _check_fleets(model)
    _check_observation(model)
    _check_recruitment(model)
    with within("start_errors"):
        for error in model.start_errors:
            _check_ages(model, error.ages)
    with within("uncertainty"):
        _check_uncertainty(model)
    with within("draws"):
        _check_draws(model)
    with within("fit"):
        _check_fit(model)
    _check_drawn_together(model)


def _check_drawn_together(model: ModelParts) -> None:
    spans: dict[str, Span] = {}
    for _, schedule in model.schedules():
        word, span = schedule.drawn_with, schedule.resample
        if word and span and spans.setdefault(word, span) != span:
            text = tr("the schedules that are drawn with '{}' must resample the same years")
            raise InputError(text.format(word))


def _check_history(model: ModelParts) -> None:
    numbers = model.numbers
    if not numbers.columns[0].removeprefix("F").isdecimal() or not 2 <= len(model.ages) <= MAX_AGES:
        raise InputError(
            tr("{}: the columns must be from 2 to {} ages").format(numbers.name, MAX_AGES)
        )
    _check_table(model, numbers, MOST_FISH)
    _check_table(model, model.harvest, 1)
    years = model.past_years
    if len(years) > MAX_PAST_YEARS:
        raise InputError(
            tr("{}: a history can have {:,} years").format(numbers.name, MAX_PAST_YEARS)
        )
    if numbers.years[:-1] != tuple(years):
        raise InputError(
            tr("{} has no row for {}").format(numbers.name, min(set(years) - set(numbers.years)))
        )
    if len(years) < max(model.ages[0], 1):
        raise InputError(
            tr("{} needs {} past years, so that the first recruits have parents").format(
                numbers.name, max(model.ages[0], 1)
            )
        )
    if model.harvest.years != tuple(years):
        raise InputError(
            tr("{} needs a row for each year from {} to {}, and no other").format(
                model.harvest.name, years[0], years[-1]
            )
        )


def _check_table(model: ModelParts, table: Table, highest: float) -> None:
    names = model.structure.columns
    if table.columns != names:
        raise InputError(
            tr("{}: the columns must be the ages {} to {}, not {}").format(
                table.name, names[0], names[-1], ", ".join(table.columns)
            )
        )
    table.require_within(highest)


def _check_ages(model: ModelParts, span: Span | None) -> None:
    if span and not set(span) <= set(model.ages):
        raise InputError(tr("the ages run from {} to {}").format(model.ages[0], model.ages[-1]))


def _check_column(model: ModelParts, column: str | None) -> None:
    if column is not None and column not in model.numbers.columns:
        raise unknown_name(tr("age"), column, model.numbers.columns)


def _check_schedule(
    model: ModelParts, schedule: AgeSchedule | None, highest: float, first_year: int
) -> None:
    if schedule is None:
        return
    _check_ages(model, schedule.blocks.ages if schedule.blocks else None)
    if error := schedule.error:
        if len(error.cv) not in (1, len(model.ages), model.structure.rows):
            raise InputError(
                tr("{} values are given for {} ages").format(len(error.cv), len(model.ages))
            )
        if highest == 1 and (error.highest or 2) > 1:
            raise InputError(tr("the error of a share needs a highest value of 1 or less"))
    if schedule.table is not None:
        _check_table(model, schedule.table, highest)
        if schedule.table.years[0] > first_year:
            raise InputError(tr("{} must start by {}").format(schedule.table.name, first_year))
    elif schedule.at_age is not None:
        if len(schedule.at_age) not in (len(model.ages), model.structure.rows):
            raise InputError(
                tr("{} values are given for {} ages").format(len(schedule.at_age), len(model.ages))
            )
        if max(schedule.at_age) > highest:
            raise InputError(tr("{:g} is more than {:g}").format(max(schedule.at_age), highest))


def _check_own_weight(model: ModelParts, own: AgeSchedule | None) -> None:
    """The engine holds a fleet's weights as multiples of the model's."""
    if own is None:
        return
    _check_schedule(model, own, 1e6, model.past_years[0])
    shared = model.catch_weight or model.stock_weight
    years = [0, *(year for each in (own, shared) if each.table for year in each.table.years)]
    ours, theirs = (model.for_each_sex(each.in_years(years)) for each in (own, shared))
    if ours[theirs == 0].any():
        raise InputError(tr("it has a catch weight at an age where the model's is 0"))


def _check_fleets(model: ModelParts) -> None:
    require_unique(tr("fleet"), (fleet.name for fleet in model.fleets))
    start = model.past_years.stop
    allocations = [fleet.allocation for fleet in model.fleets]
    if not any(isinstance(each, Remainder) and each.weight > 0 for each in allocations):
        raise InputError(tr("fleets: one must take the remainder of the TAC"))
    if sum(each.share for each in allocations if isinstance(each, Share)) > 1:
        raise InputError(tr("fleets: the shares add up to more than 1"))
    for fleet in model.fleets:
        with within(tr("fleet '{}'").format(fleet.name)):
            schedule = fleet.selectivity
            _check_schedule(
                model, schedule, 1e6, model.past_years[0] if model.uncertainty else start - 1
            )
            _check_own_weight(model, fleet.catch_weight)
            later = (
                [year for year in schedule.table.years if year > start] if schedule.table else []
            )
            used = span_range(schedule.resample) if schedule.resample else [start, *later]
            for year, largest in zip(used, schedule.in_years(used).max(axis=0), strict=True):
                if largest == 0:
                    raise InputError(tr("no age is selected in {}").format(year))
            _check_column(model, fleet.follows_weight.column if fleet.follows_weight else None)
            if isinstance(fleet.allocation, Discards):
                _check_column(model, fleet.allocation.by_weight_of)
                source = find(tr("fleet"), fleet.allocation.of, model.fleets)
                if not isinstance(source.allocation, Remainder | Share):
                    raise InputError(tr("discards must be of a fleet that has part of the TAC"))


def _check_observation(model: ModelParts) -> None:
    for name, survey in model.surveys.items():
        with within(tr("survey '{}'").format(name)):
            schedule = survey.selectivity
            if survey.fleet is not None:
                schedule = find(tr("fleet"), survey.fleet, model.fleets).selectivity
            _check_schedule(model, schedule, 1e6, model.past_years[0])
            _check_ages(model, survey.ages)
            with within("weight"):
                _check_schedule(model, survey.weight, 1e6, model.past_years[0])
            if survey.draws is not None:
                sigma = max(each.sigma for each in survey.regimes)
                check_multipliers(survey.draws, (SIGMA, *model.numbers.columns), sigma)
    for name, sample in model.age_samples.items():
        with within(tr("age sample '{}'").format(name)):
            find(tr("fleet"), sample.fleet, model.fleets)


def _check_recruitment(model: ModelParts) -> None:
    poor, years = model.recruitment.poor, model.past_years
    if poor and not model.has_history:
        raise InputError(tr("poor recruitment looks back to a history, and there is none"))
    if poor and not set(poor.lowest_of) <= set(years):
        raise InputError(
            tr(
                "poor recruitment looks back to {}, but the history of {} runs from {} to {}"
            ).format(span_text(poor.lowest_of), model.name, years[0], years[-1])
        )
    if outside := set(model.recruitment.fitted_years) - set(years[model.ages[0] :]):
        raise InputError(
            tr("recruitment: the recruits of {} have no known parents").format(min(outside))
        )
    maturity = model.maturity
    if (
        model.ages[0] == 0
        and maturity.in_years(maturity.table.years if maturity.table else [0])[0].any()
    ):
        raise InputError(tr("maturity: fish of age 0 cannot be their own parents"))
    spawning = maturity.in_years(years[:1])[model.structure.spawners]
    output = model.fecundity or model.stock_weight
    if not (spawning * output.in_years(years[:1])[model.structure.spawners]).any():
        raise InputError(
            tr("maturity: no age is both mature and of some weight in {}").format(years[0])
        )


def _check_uncertainty(model: ModelParts) -> None:
    uncertainty, curve = model.uncertainty, model.recruitment.curve
    if uncertainty is None:
        return
    for name, lowest, highest in uncertainty.ranges():
        if name == "steepness":
            if not isinstance(curve, SteepnessCurve):
                raise InputError(
                    tr("steepness can be drawn only for a curve that is given by steepness")
                )
            if lowest < LOWEST_STEEPNESS or highest > curve.highest_steepness:
                raise InputError(
                    tr("steepness must stay from {} to {:g}").format(
                        LOWEST_STEEPNESS, curve.highest_steepness
                    )
                )
        elif highest > _LARGEST_MULTIPLIER:
            raise InputError(
                tr("{} is a multiplier, and must stay below {}").format(name, _LARGEST_MULTIPLIER)
            )
        elif name == "male_mortality" and model.structure.sexes == 1:
            raise InputError(tr("male_mortality needs two sexes"))
    recruits = uncertainty.grid.recruits if uncertainty.grid else None
    if recruits is not None and recruits.years != model.numbers.years:
        raise InputError(
            tr("{} needs the same years as {}").format(recruits.name, model.numbers.name)
        )


def _check_draws(model: ModelParts) -> None:
    if model.draws is None:
        return
    if model.uncertainty:
        raise InputError(tr("a model can have draws or uncertainty, but not both"))
    numbers, harvest = model.draws.numbers, model.draws.harvest
    for draws, own, highest in ((numbers, model.numbers, MOST_FISH), (harvest, model.harvest, 1)):
        if (draws.years, draws.columns) != (own.years[-len(draws.years) :], own.columns):
            raise InputError(
                tr("{} needs the ages of {}, and all of its years or the latest ones").format(
                    draws.name, own.name
                )
            )
        if not ((draws.values >= 0) & (draws.values <= highest)).all():
            raise InputError(
                tr("{}: every value must be from 0 to {:g}").format(draws.name, highest)
            )
    if len(numbers.values) != len(harvest.values):
        raise InputError(tr("{} and {} need the same draws").format(numbers.name, harvest.name))
    if model.draws.own_selectivity:
        with within("own_selectivity"):
            _check_own_selectivity(model, harvest)


def _check_own_selectivity(model: ModelParts, harvest: DrawTable) -> None:
    schedule = model.fleets[0].selectivity
    plain = AgeSchedule.model_fields.keys() - {"table", "resample", "drawn_with"}
    if (
        len(model.fleets) > 1
        or model.fleets[0].follows_weight
        or schedule.resample is None
        or any(getattr(schedule, name) for name in plain)
    ):
        raise InputError(tr("it needs one fleet, whose selectivity varies only by resampling"))
    for year in span_range(schedule.resample):
        if year not in harvest.years:
            raise InputError(tr("{} has no row for {} to resample").format(harvest.name, year))
        if not harvest.values[:, harvest.years.index(year)].any(axis=1).all():
            raise InputError(tr("no age is selected in {}").format(year))


def _check_fit(model: ModelParts) -> None:
    if isinstance(model.fit, VpaFit):
        catches = model.fit.catch_numbers
        _check_table(model, catches, MOST_FISH)
        if catches.years != model.harvest.years:
            raise InputError(
                tr("{} needs the years of {}").format(catches.name, model.harvest.name)
            )
        for index in model.fit.indices:
            index.table.require_within(gaps=True)
