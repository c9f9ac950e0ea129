"""The estimate that a real assessment gives: from its numbers at age, or its own forecast."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from simcore.advice.new_data import (
    CATCH_AT_SPR,
    RECRUITS,
    STATUS,
    NewData,
    column_label,
    needs_unfished,
    numbers_columns,
)
from simcore.advice.report import amount
from simcore.advice.working import CAUTION
from simcore.arrays import Flags, Floats
from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.estimators import AGE_STRUCTURED
from simcore.procedures.evidence import Estimate
from simcore.procedures.family import Needs
from simcore.procedures.parameters import Unit
from simcore.projection.estimating.stock_estimate import StockEstimate
from simcore.projection.forecast import Forecast, recruit_years, supposed_recruits
from simcore.projection.manager import Manager
from simcore.study import quantities
from simcore.study.base import span_text
from simcore.study.management import Procedure
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study

Steps = list[tuple[str, float | str]]
_ODD_RATIO = 50
"""Numbers this far from the model's past are more likely to be in another unit."""


def _assumed_mortality(procedure: Procedure) -> dict[str, Floats]:
    """A forecast has the natural mortality that its assessment assumes."""
    multiple = procedure.estimator == AGE_STRUCTURED and procedure.general_values.get("assumed_m")
    return {"mortality": np.array([multiple])} if multiple else {}


def gives_own_forecast(procedure: Procedure, data: NewData) -> bool:
    return Needs.STATUS in procedure.family.needs and data.last_year_of([STATUS]) is not None


def past_recruits(model: OperatingModel) -> Floats:
    """Return the `(year, 1)` recruits of the model's own history."""
    recruits: Floats = model.numbers.values[:-1, model.structure.youngest].sum(axis=1)
    return recruits[:, None]


@dataclass(frozen=True)
class _Reported:
    """An assessment's own status, and its catch at some SPRs; between those, linear in ln SPR."""

    place: str
    spawners: Floats
    levels: Floats
    catches: Floats
    unfished = np.ones(1)
    spawns_late = False

    def catch_at_spr(self, target: Floats) -> tuple[Floats, Flags]:
        if target[0] < self.levels[0] - 1e-9:
            wanted = f"{100 * target[0]:.4g}"
            raise InputError(
                tr(
                    "{}: the rule wants an SPR of {}%, so it needs the catch at that SPR or lower"
                ).format(self.place, wanted)
            )
        return np.interp(np.log(target), np.log(self.levels), self.catches), np.zeros(1, bool)

    def spawners_at(self, fbar: Floats) -> Floats:
        raise _needs_numbers(self.place)

    spawners_after = spawners_at

    def catch_at_f(self, fbar: Floats) -> tuple[Floats, Flags]:
        raise _needs_numbers(self.place)


def _needs_numbers(place: str) -> InputError:
    return InputError(tr("{}: this procedure needs the assessment's numbers at age").format(place))


def unread(study: Study, procedure: Procedure, data: NewData) -> list[str]:
    """Name what was given of an assessment, but plays no part in this procedure's advice."""
    own = gives_own_forecast(procedure, data)
    forecasts = procedure.estimates_by is not None and not own
    parts = (
        (tr("the numbers at age"), numbers_columns(study), forecasts),
        (tr("the recruits"), [RECRUITS], forecasts),
        (
            tr("the unfished spawning biomass"),
            [quantities.UNFISHED_BIOMASS],
            forecasts and needs_unfished(study, procedure),
        ),
        (
            tr("the status and the catches at an SPR"),
            [STATUS, *filter(CATCH_AT_SPR.fullmatch, data.table.columns)],
            own,
        ),
    )
    return [
        tr("this advice does not use {}").format(name)
        for name, columns, used in parts
        if not used and data.last_year_of(columns)
    ]


def _reported(study: Study, procedure: Procedure, data: NewData, year: int) -> Estimate:
    years, place = range(year, year + 1), tr("{}, year {}").format(data.table.name, year)
    untied = study.parameters_of(procedure.replace(references={}))
    if any(each.unit is Unit.BIOMASS and each.name in procedure.parameters for each in untied):
        raise _needs_numbers(place)
    status = data.series(STATUS, years)
    if not 0 <= status[0] <= 2:
        raise InputError(
            tr("{}: the status must be a share of unfished biomass, such as 0.35").format(place)
        )
    points = {1.0: 0.0}
    for name in data.table.columns:
        match, catch = CATCH_AT_SPR.fullmatch(name), float(data.series(name, years)[0])
        if match and catch >= 0 and 0 < float(match[1]) < 100:
            points[float(match[1]) / 100] = catch
    levels, catches = np.array(sorted(points.items())).T
    if (np.diff(catches) > 0).any():
        raise InputError(tr("{}: the catch must fall as the SPR rises").format(place))
    return _Reported(place, status, levels, catches)


def _numbers(study: Study, data: NewData, year: int, steps: Steps) -> tuple[Floats, bool]:
    """Return the `(age, 1)` numbers at the start of `year`, and whether its recruits are known."""
    model, names = study.base_model, numbers_columns(study)
    given = np.array([data.series(name, range(year, year + 1)) for name in names])
    place, label = (
        tr("{}, year {}").format(data.table.name, year),
        tr("Numbers at age in {}").format(year),
    )
    if not np.isnan(given).all():
        older = np.isnan(given)
        recruits_known = not older[model.structure.youngest].all()
        older[model.structure.youngest] &= recruits_known
        if older.any():
            missing = column_label(study, names[int(older.argmax())])
            raise InputError(tr("{}: {} is missing").format(place, missing))
        steps.append((label, tr("as given")))
        given = np.nan_to_num(given)
        ratio = given.sum() / max(np.median(model.numbers.values.sum(axis=1)), 1e-300)
        if not 1 / _ODD_RATIO < ratio < _ODD_RATIO:
            doubt = tr("the numbers at age are {} times the model's; check that they are in {}")
            steps.append((tr(CAUTION), doubt.format(amount(ratio), tr(study.units.numbers))))
        return given, recruits_known
    if year not in model.numbers.years or data.last_year_of(names) is not None:
        raise _needs_numbers(place)
    steps.append((label, tr("those of the model {}").format(model.name)))
    placeholder = year == study.projection[0] and model.recruitment.first_year_from_curve
    return model.numbers.values[model.numbers.years.index(year)][:, None], not placeholder


def _unfished(
    study: Study, procedure: Procedure, data: NewData, year: int, steps: Steps
) -> Floats | None:
    if not needs_unfished(study, procedure):
        return None
    unfished = data.series(quantities.UNFISHED_BIOMASS, range(year, year + 1))
    if not unfished[0] > 0:
        place = tr("{}, year {}").format(data.table.name, year)
        wanted = (
            STATUS
            if Needs.STATUS in procedure.family.needs
            and not data.last_year_of(numbers_columns(study))
            else quantities.UNFISHED_BIOMASS
        )
        raise InputError(tr("{}: {} is missing").format(place, column_label(study, wanted)))
    steps.append((tr("Unfished spawning biomass in {}").format(year), float(unfished[0])))
    return unfished


def assessed(study: Study, manager: Manager, data: NewData, year: int) -> tuple[Estimate, Steps]:
    """Return the estimate for the TAC of `year`, and the steps that say what it rests on."""
    procedure, model, steps = manager.procedure, study.base_model, Steps()
    if gives_own_forecast(procedure, data):
        return _reported(study, procedure, data, year), steps
    behind = min(procedure.intermediate_years, year - study.past_years.start)
    step = year - study.projection[0]
    numbers, recruits_known = _numbers(study, data, year - behind, steps)
    if (latest := data.last_year_of([RECRUITS])) is not None:
        recruits = data.series(RECRUITS, range(latest, latest + 1))
    else:
        recruits = supposed_recruits(past_recruits(model))
    if behind or not recruits_known or "keep_above" in procedure.general_values:
        # As in the simulation, a forecast from an earlier year does not trust its youngest age.
        since = year - behind + (recruits_known and not behind)
        averaged = recruit_years(model.past_years)
        source = (
            tr("as given")
            if latest
            else tr("the geometric mean of {}").format(span_text((averaged[0], averaged[-1])))
        )
        label = tr("Recruits from {} on ({})").format(since, source)
        steps.append((label, float(recruits[0])))
        if behind and recruits_known:
            youngest = float(numbers[model.structure.youngest].sum())
            steps.append((tr("Youngest age in {}, which those replace").format(since), youngest))
    elif latest:
        steps.append((tr("Recruits supposed"), tr("not needed, as nothing is forecast")))
    forecast = Forecast.of(study, model, behind, _assumed_mortality(procedure))
    start = forecast.fishery(
        step - behind, numbers, recruits if behind or not recruits_known else None
    )
    catches = [manager.tac_of(each) for each in range(step - behind, step)]
    steps += [
        (tr("Catch supposed in {}").format(each), float(catch[0]))
        for each, catch in enumerate(catches, year - behind)
    ]
    fishery = forecast.through(step - behind, start.numbers, catches, recruits)
    year_after = partial(forecast.after, step, fishery, recruits=recruits)
    unfished = _unfished(study, procedure, data, year, steps)
    return StockEstimate(fishery, study.fbar_ages, year_after, unfished), steps
