"""What a table of catch scenarios rests on, in words."""

from collections import defaultdict

from simcore.advice.report import Statement, amount, ices_rounded
from simcore.advice.short_term import ShortTerm
from simcore.language import tr
from simcore.projection.forecast import recruit_years
from simcore.study.base import span_text
from simcore.study.fleets import Bycatch
from simcore.study.quantities import FBAR, SPAWNING_BIOMASS
from simcore.study.schedules import AgeSchedule


def _years_of(schedule: AgeSchedule, forecast: range) -> str:
    if schedule.table is None or len(schedule.table.years) == 1:
        return tr("the same in every year")
    if schedule.resample:
        mean = tr("the mean of {}").format(span_text(schedule.resample))
        known = schedule.known_until
        return tr("as given until {}, then {}").format(known, mean) if known else mean
    rows = [schedule.table.years[row] for row in schedule.table.rows_in_force(forecast)]
    return tr("as in {}").format(rows[0]) if rows[0] == rows[-1] else tr("as given for each year")


def _biology(forecast: ShortTerm) -> list[Statement]:
    model, years = forecast.model, range(forecast.study.projection[0], forecast.year + 2)
    several = len(model.fleets) > 1
    schedules = [
        *(
            (tr("selectivity") + f" ({tr(fleet.label) or fleet.name})" * several, fleet.selectivity)
            for fleet in model.fleets
        ),
        (tr("stock weight"), model.stock_weight),
        (tr("catch weight"), model.catch_weight),
        (tr("fecundity"), model.fecundity),
        (tr("maturity"), model.maturity),
        ("M", model.natural_mortality),
        (tr("share landed"), model.landed),
    ]
    alike: dict[str, dict[str, None]] = defaultdict(dict)
    for name, schedule in schedules:
        if schedule:
            alike[_years_of(schedule, years)][name] = None
    return [(tr("Values at age"), f"{', '.join(names)}: {how}") for how, names in alike.items()]


def _recruits(forecast: ShortTerm) -> Statement:
    study = forecast.study
    years = (study.projection[0] + forecast.knows_first_recruits, forecast.year + 1)
    averaged = recruit_years(study.past_years)
    source = (
        tr("as given")
        if forecast.recruits_given
        else tr("the geometric mean of {}").format(span_text((averaged[0], averaged[-1])))
        if study.has_history
        else tr("the recruitment model's mean")
    )
    text = f"{amount(forecast.recruits)} {tr(study.units.numbers)}, {source}"
    return tr("Recruits in {}").format(span_text(years)), text


def spawners_text(forecast: ShortTerm, level: float) -> str:
    return f"{amount(level)} {forecast.study.quantity(SPAWNING_BIOMASS).unit}"


def intermediate_year(forecast: ShortTerm) -> list[Statement]:
    fished, units = forecast.intermediate, forecast.study.units
    if fished is None:
        return []
    text = tr("{}, which gives F = {}, a catch of {} {} and an SSB of {}").format(
        forecast.intermediate_text,
        ices_rounded(fished.fbar),
        amount(fished.catch),
        units.biomass,
        spawners_text(forecast, fished.spawners),
    )
    return [(tr("Fishing in {}").format(forecast.year - 1), text)]


def _point_text(forecast: ShortTerm, name: str, value: float) -> str:
    study = forecast.study
    quantity = study.root_of(name).quantity
    return amount(value) if quantity == FBAR else f"{amount(value)} {study.quantity(quantity).unit}"


def points_used(forecast: ShortTerm) -> list[Statement]:
    declared = {each.name for each in forecast.study.reference_points}
    return [
        (
            name,
            (tr("{}, the study's value") if name in declared else tr("{}, from the model")).format(
                _point_text(forecast, name, value)
            ),
        )
        for name, value in forecast.targets.used.items()
    ]


def assumptions(forecast: ShortTerm) -> list[Statement]:
    study, model, year = forecast.study, forecast.model, forecast.year
    start = (
        tr("those of the model {}, recruits included")
        if forecast.knows_first_recruits
        else tr("those of the model {}, but for the recruits")
    )
    tac = (
        tr("not known, so the catch of {} {} stands in") if forecast.tac is None else "{} {}"
    ).format(amount(forecast.last_tac), study.units.biomass)
    equation = tr("taken at mid-year") if model.catch_equation == "pope" else tr("taken all year")
    found = [
        (tr("Numbers at age in {}").format(study.projection[0]), start.format(model.name)),
        *intermediate_year(forecast),
        (tr("TAC in {}").format(year - 1), tac),
        _recruits(forecast),
        *_biology(forecast),
        ("F", tr("the mean over ages {}, with no cap").format(span_text(study.fbar_ages))),
        (tr("Catch"), tr("{}, in full and with no error").format(equation)),
    ]
    if len(model.fleets) > 1:
        text = tr("share the catch as they would a TAC")
        if any(isinstance(fleet.allocation, Bycatch) for fleet in model.fleets):
            text = tr("share the catch as they would a TAC; a very low F cuts bycatch too")
        found.append((tr("Fleets"), text))
    if forecast.spawns_late:
        text = tr("at spawning time; the F of {} goes on in {} unless the row says otherwise")
        found.append((tr("SSB"), text.format(year, year + 1)))
    else:
        text = tr("{} in {}, whatever that year's catch")
        found.append(
            (tr("SSB"), text.format(spawners_text(forecast, forecast.at(0).spawners), year))
        )
    return found + points_used(forecast)
