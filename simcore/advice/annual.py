"""Next year's TAC from real data, and TACs from supposed data."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from simcore.advice.assessed import assessed, gives_own_forecast, unread
from simcore.advice.discards import discard_steps
from simcore.advice.new_data import STATUS, NewData, numbers_columns
from simcore.advice.working import CAUTION, Decision, Working, explain, real_value, series_read
from simcore.arrays import Floats
from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.evidence import MEAN_LENGTH
from simcore.procedures.family import Needs
from simcore.procedures.implementation.limits import Constraint
from simcore.procedures.implementation.schedule import data_lag
from simcore.procedures.indicators import Fallback
from simcore.procedures.parameters import LARGEST_VALUE
from simcore.progress import Progress, unwatched
from simcore.projection.manager import Manager
from simcore.projection.past_lengths import usual_length
from simcore.study import quantities
from simcore.study.management import Procedure
from simcore.study.study import Study
from simcore.study.table import Table


def year_of_advice(study: Study, procedure: Procedure, data: NewData) -> int:
    """It is the first year that the newest data can inform."""
    if procedure.estimates_by and not gives_own_forecast(procedure, data):
        latest = data.last_year_of(numbers_columns(study)) or study.projection[0]
        return latest + procedure.intermediate_years
    columns = [STATUS] if procedure.estimates_by else list(study.indices_of(procedure))
    if Needs.LENGTHS in procedure.family.needs and not procedure.estimates_by:
        columns = list(series_read(study, procedure))
    last = data.last_year_of(columns or list(data.table.columns))
    if last is None:
        raise InputError(
            tr("{}: there is no value of {}").format(data.table.name, " / ".join(columns) or "…")
        )
    return last if procedure.estimates_by else last + data_lag(procedure.parameters)


def informed_manager(study: Study, procedure: Procedure) -> Manager:
    """Every value is in the study's record, so each year only needs its indicators worked out."""
    manager, nothing = Manager(study, procedure, width=1), np.full(1, np.nan)
    for step in range(len(study.projected_years)):
        for index in study.indices:
            manager.monitoring.tell_index(step, index.name, nothing)
    return manager


def _missing_ages(study: Study, procedure: Procedure, year: int) -> list[str]:
    last = year - data_lag(procedure.parameters)
    return [
        tr("the ages caught in {} ({}_<age>) are missing").format(last, sample.name)
        for sample in study.age_samples
        if sample.name == procedure.age_sample
        and Needs.PROPORTIONS in procedure.family.needs
        and (sample.past is None or last not in sample.past.years)
    ]


def advise(
    study: Study, procedure: Procedure, table: Table, last_tac: float, year: int | None = None
) -> Working:
    """Work out the TAC for `year`, or for the first year that `table` can inform."""
    if procedure.harvests:
        reason = tr("its harvests are set out beforehand, so it gives no advice")
        raise InputError(tr("{}: {}").format(procedure.name, reason))
    if not 0 <= last_tac <= LARGEST_VALUE:
        raise InputError(
            tr("the last TAC must be a number of at least 0, not {:g}").format(last_tac)
        )
    if year is not None and year < study.projection[0]:
        text = tr("the TAC's year, {}, is before the study's first year, {}")
        raise InputError(text.format(year, study.projection[0]))
    data = NewData.checked(study, table)
    year = year_of_advice(study, procedure, data) if year is None else year
    if year < study.projection[0]:
        raise InputError(
            tr("{}: these data give the TAC of {}, before the study's first year, {}").format(
                table.name, year, study.projection[0]
            )
        )
    informed = data.added_to(study, year)
    earlier = range(study.projection[0], year)
    reported, needs = (
        earlier[: max(len(earlier) + 1 - data_lag(procedure.parameters), 0)],
        procedure.family.needs,
    )
    if needs & (Needs.CATCHES | Needs.LAST_CATCH):
        for each in reported if Needs.CATCHES in needs else reported[-1:]:
            if math.isnan(informed.observations.series(quantities.CATCH, [each])[0]):
                raise InputError(
                    tr("{}: the rule's model needs the {} of {}").format(
                        table.name, quantities.CATCH, each
                    )
                )

    manager, step = informed_manager(informed, procedure), len(earlier)
    manager.recall_tacs(data.series(quantities.TAC, earlier), last_tac)
    estimate, grounds = (
        assessed(informed, manager, data, year) if manager.wants_estimate(step) else (None, [])
    )
    tac = manager.decide(step, estimate)
    decision = Decision(
        year,
        last_tac,
        {name: float(values[step, 0]) for name, values in manager.signals.items()},
        float(manager.raw_tac[step, 0]),
        Constraint(int(manager.constraint[step, 0])),
        Fallback(int(manager.fallback[step, 0])),
        float(tac[0]),
    )
    working = explain(
        informed,
        procedure,
        decision,
        partial(real_value, informed),
        [*data.steps, *grounds],
    )
    cautions = (
        *data.cautions,
        *_missing_ages(informed, procedure, year),
        *unread(study, procedure, data),
    )
    steps = (*((tr(CAUTION), text) for text in cautions), *working.steps)
    landed = [] if math.isnan(working.tac) else discard_steps(data.table, working.tac)
    return replace(working, steps=(*steps, *landed))


def _supposed_tacs(study: Study, procedure: Procedure, indices: Table) -> Floats:
    """Return the TACs from the first projected year to the last that `indices` inform.

    Catches equal the TACs, and the ages and lengths caught stay as they last were.
    """
    years, columns = indices.years, dict(zip(indices.columns, indices.values.T, strict=True))
    for sample in study.age_samples:
        if sample.past is not None:
            for age, share in zip(sample.past.columns, sample.past.values[-1], strict=True):
                columns[f"{sample.name}_{age}"] = np.full(len(years), share)
    if study.lengths:
        real = study.real_lengths(range(study.past_years.start, years[-1] + 1))
        latest = [usual_length(study, study.lengths), *real[real >= 0]][-1]
        columns[MEAN_LENGTH] = np.nan_to_num(real[np.array(years) - years[-1] - 1], nan=latest)
    table = Table("supposed", years, columns, np.column_stack(list(columns.values())))
    last_year = years[-1] + 1
    manager = informed_manager(NewData.checked(study, table).added_to(study, last_year), procedure)
    tacs = []
    for step in range(last_year + 1 - study.projection[0]):
        tacs.append(manager.decide(step))
        manager.tell_catch(step, tacs[-1])
    return np.concatenate(tacs)


def what_if(study: Study, indices: Table, progress: Progress = unwatched) -> dict[str, Floats]:
    """Return the TACs of each ticked procedure that needs no assessment."""
    tacs = {}
    for procedure in study.procedures:
        if procedure.name in study.run.procedures and procedure.estimates_by is None:
            progress(None)
            tacs[procedure.name] = _supposed_tacs(study, procedure, indices)
    return tacs
