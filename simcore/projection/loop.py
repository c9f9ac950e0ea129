"""The one yearly loop."""

from collections import defaultdict

import numpy as np

from simcore.arrays import Floats, sum_over_ages
from simcore.dynamics.ageing import age_one_year
from simcore.dynamics.fishing import take_catch
from simcore.dynamics.surveys import survey_biomass
from simcore.projection.future import Future
from simcore.projection.manager import Manager
from simcore.study import quantities
from simcore.study.study import Study


def run_years(study: Study, future: Future, manager: Manager) -> dict[str, Floats]:
    """Project one batch under one procedure; return each quantity as `(year, replicate)`."""
    years, model, lag = len(study.projected_years), future.first_model, future.recruitment.lag
    record: dict[str, Floats] = defaultdict(lambda: np.empty((years, future.width)))
    spawners = np.vstack([future.recruitment.past_spawners, np.empty((years, future.width))])
    numbers = future.start_numbers.copy()

    for step in range(years):
        # Recruit. Fish that recruit at age 0 are this year's spawn, so their parents come first.
        stock_weight, maturity = future.stock_weight.at(step), future.maturity.at(step)
        if lag == 0:
            spawners[step] = sum_over_ages(numbers * stock_weight * maturity)
        numbers[0] = future.recruitment.recruits(step, spawners[step])
        record[quantities.RECRUITMENT][step] = numbers[0]

        # Weigh the stock at the start of the year.
        biomass = {"stock": numbers * stock_weight, "catch": numbers * future.catch_weight.at(step)}
        spawners[lag + step] = sum_over_ages(biomass["stock"] * maturity)
        for measure in study.biomass_measures:
            rows = slice(measure.ages[0] - model.ages[0], measure.ages[1] - model.ages[0] + 1)
            record[measure.name][step] = sum_over_ages(biomass[measure.weight][rows])

        # Decide on last year's evidence, and fish.
        tac = manager.decide(step)
        half_survival = future.half_survival.at(step)
        removal = take_catch(
            tac, biomass["catch"] * half_survival, future.selectivity.at(step), future.max_harvest
        )
        record[quantities.CATCH][step] = removal.catch
        record[quantities.HARVEST_RATE][step] = removal.rate

        # Observe.
        for name, survey in future.surveys.items():
            availability = survey.selectivity.at(step) * survey.survival.at(step)
            present = survey_biomass(biomass["catch"], availability, removal.harvest, survey.timing)
            index = survey.index(step, present)
            record[quantities.surveyed(name)][step] = present
            record[name][step] = index
            manager.observe(step, name, np.where(survey.reported[step], index, np.nan))

        numbers = age_one_year(numbers, half_survival**2, removal.harvest, model.plus_group)

    for index_name in future.surveys:
        real = study.observations.series(index_name, study.projected_years)
        record[index_name][real >= 0] = real[real >= 0, None]
    return {**record, quantities.SPAWNING_BIOMASS: spawners[lag:], **manager.series()}
