"""The one yearly loop of a projection."""

from collections.abc import Callable
from functools import partial

import numpy as np

from simcore.arrays import Codes, Floats, sum_rows
from simcore.dynamics.fishing import Removal
from simcore.projection.conditions import Year
from simcore.projection.estimating.choosing import assessor_for
from simcore.projection.fishery import Fishery, Trouble
from simcore.projection.future import FutureBatch
from simcore.projection.manager import Manager
from simcore.projection.population import Population
from simcore.projection.recorder import Recorder, Storage, own_storage
from simcore.study import quantities
from simcore.study.study import Study

_MOST_ROUNDS = 100


def _real_catches(study: Study) -> list[Floats | None]:
    """Return, for each projected year that has any, the real total and each fleet's catch."""
    table, years = study.observations, study.projected_years
    columns = [
        table.series(name, years) if name in table.columns else np.full(len(years), np.nan)
        for name in (quantities.CATCH, *study.fleet_catches)
    ]
    rows = np.column_stack(columns)
    return [None if no else row for row, no in zip(rows, np.isnan(rows).all(axis=1), strict=True)]


def _settle_spawn(
    future: FutureBatch,
    step: int,
    year: Year,
    stock: Population,
    take: Callable[[Fishery], Removal],
    troubles: Codes,
) -> tuple[Fishery, Removal]:
    """Make recruits of age 0 follow the spawners that this year's fishing leaves.

    Those recruits may be caught themselves, which changes the harvest, so this goes in rounds.
    """
    recruits = future.recruits.in_year(step, stock.parents)
    for _ in range(_MOST_ROUNDS):
        stock.set_recruits(year, recruits)
        fishery = Fishery(future.conditions, year, stock.numbers, future.allocator, step)
        removal = take(fishery)
        stock.fish(year, removal.harvest)
        following = future.recruits.in_year(step, stock.parents)
        moving = np.abs(following - recruits) > 1e-9 * recruits
        if not moving.any():
            break
        recruits = np.where(moving, following, recruits)
    troubles[moving] = Trouble.UNSETTLED
    return fishery, removal


def run_years(
    study: Study,
    future: FutureBatch,
    manager: Manager,
    checkpoint: Callable[[], None],
    storage: Storage | None = None,
) -> tuple[dict[str, Floats], Codes]:
    """Project one batch under one procedure.

    Return each quantity, and the `Trouble` codes, as `(year, replicate)`. `checkpoint` is called
    every year, and may raise to stop.
    """
    conditions, monitoring, years = future.conditions, manager.monitoring, study.projected_years
    storage = storage or own_storage(len(years), future.width)
    recorder = Recorder(study, conditions, storage, future.normal)
    series, fleet_catches = recorder.series, study.fleet_catches
    troubles = np.zeros((len(years), future.width), np.int8)
    stock = future.start.population()
    unfished = future.unfished_start.population() if future.unfished_start else None
    assessor = assessor_for(study, future, manager, checkpoint)
    populations, survival = list(filter(None, (stock, unfished))), future.survival
    fbar_ages, has_discards, with_spr = study.fbar_ages, study.has_discards, study.tracks_status

    for step, real_catches in enumerate(_real_catches(study)):
        checkpoint()
        year = conditions.year(step)

        # Recruit.
        for population in populations:
            if survival and not survival.after_catch:
                population.numbers = population.numbers * survival.factors[step]
            population.recruit(year, partial(future.recruits.in_year, step))
        fishery = Fishery(conditions, year, stock.numbers, future.allocator, step)

        # Estimate, and set the TAC.
        estimate = failed = None
        if assessor:
            assessor.see(step, fishery, stock)
            if manager.wants_estimate(step):
                estimate, failed = assessor.estimate(step, fishery, unfished)
        manager.decide(step, estimate, failed)

        # Implement it, and fish.
        error = future.implementation[step]
        if real_catches is None and (given := manager.given_harvest(step)):
            take = partial(Fishery.as_given, given=given[0], factor=given[1] * error)
        elif manager.effort is None or real_catches is not None:
            take = partial(Fishery.take, total=manager.allowed_catch * error, known=real_catches)
        else:
            take = partial(Fishery.at_f, fbar=manager.effort * error, ages=fbar_ages)
        removal = take(fishery)
        stock.fish(year, removal.harvest)
        if year.structure.ages[0] == 0 and conditions.fished_before_spawning:
            fishery, removal = _settle_spawn(future, step, year, stock, take, troubles[step])
        troubles[step][removal.short] = Trouble.CATCH_SHORT.value

        # Record.
        biomass = fishery.biomass
        for fleet, name in enumerate(fleet_catches):
            series[name][step] = removal.catches[fleet]
        if len(fleet_catches) > 1:
            series[quantities.CATCH][step] = sum_rows(removal.catches)
        if has_discards:
            catch = series[quantities.CATCH][step]
            landed = catch * conditions.landed_share(step, year, biomass, removal.harvest)
            series[quantities.LANDINGS][step] = landed
            series[quantities.DISCARDS][step] = catch - landed
        if survival and survival.after_catch:
            for population in populations:
                population.disturb(year, survival.factors[step])
            biomass = stock.numbers * year.catch_weight
        recorder.note_stock(step, year, stock, biomass, unfished)
        recorder.note_fishing(step, year, stock, biomass, removal.harvest, with_spr, removal.peak)

        # Observe.
        manager.tell_catch(step, series[quantities.CATCH][step])
        for name, errors in future.indices.items():
            series[name][step] = errors.index(
                step, series[quantities.surveyed(name)][step], recorder.surveyed_at_age.get(name)
            )
            monitoring.tell_index(step, name, errors.as_reported(step, series[name][step]))
        monitoring.tell_length(step, series)
        for name in monitoring.proportions:
            proportions = future.age_samplers[name].proportions(step, year, stock.numbers)
            monitoring.tell_proportions(step, name, year.structure.ages, proportions)
        if assessor:
            assessor.observe(step, stock, removal.harvest, series)

        # Age.
        stock.age(year, removal.harvest)
        if unfished:
            unfished.age(year, 0.0)

    for name in future.indices:
        real = study.observations.series(name, years)
        series[name][real >= 0] = real[real >= 0, None]
    return {**series, **manager.series(series.__getitem__)}, troubles
