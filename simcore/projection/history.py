"""The past of an operating model, in the quantities that a projection records."""

import numpy as np

from simcore.arrays import Floats, sum_over_ages
from simcore.dynamics.surveys import survey_biomass
from simcore.study import quantities
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study


def past_spawning_biomass(model: OperatingModel) -> Floats:
    years = model.past_years
    numbers = model.numbers.values[:-1].T
    return sum_over_ages(
        numbers * model.stock_weight.in_years(years) * model.maturity.in_years(years)
    )


def past_of_model(study: Study, model: OperatingModel) -> dict[str, Floats]:
    """Return the model's own account of the stock in each past year."""
    years = model.past_years
    numbers, harvest = model.numbers.values[:-1].T, model.harvest.values.T
    biomass = {
        "catch": numbers * model.catch_weight.in_years(years),
        "stock": numbers * model.stock_weight.in_years(years),
    }
    past = {
        quantities.SPAWNING_BIOMASS: past_spawning_biomass(model),
        quantities.RECRUITMENT: numbers[0],
        quantities.HARVEST_RATE: harvest.max(axis=0),
    }
    for measure in study.biomass_measures:
        past[measure.name] = sum_over_ages(biomass[measure.weight] * model.in_ages(measure.ages))
    for name, survey in model.surveys.items():
        survival = np.exp(-survey.timing * model.natural_mortality.in_years(years))
        availability = survey.selectivity.in_years(years) * survival
        past[quantities.surveyed(name)] = survey_biomass(
            biomass["catch"], availability, harvest, survey.timing
        )
    return past
