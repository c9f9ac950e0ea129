"""What those who assess a stock take its biology and its surveys to be."""

import math

import numpy as np

from simcore.arrays import Floats
from simcore.projection.conditions import Conditions
from simcore.projection.schedules import TypicalReading
from simcore.study.fleets import Fleet, Remainder
from simcore.study.operating_model import OperatingModel
from simcore.study.schedules import AgeSchedule
from simcore.study.study import Study

LEAST_SIGMA = 0.005
"""Data with no error are given this, since a weight cannot be infinite."""


def accepted_model(study: Study, model: OperatingModel) -> OperatingModel:
    """Return the model that `model` is a variant of, as far back as the ages stay the same.

    A variant is a way in which the assessment could be wrong, so the assessment must not know it.
    """
    while model.base and (base := study.operating_model(model.base)).structure == model.structure:
        model = base
    return model


def _main_fleet(model: OperatingModel) -> Fleet:
    """Return the fleet that gets most of what is left of the TAC."""
    shares = [
        each.allocation.weight if isinstance(each.allocation, Remainder) else -1
        for each in model.fleets
    ]
    return model.fleets[shares.index(max(shares))]


def _held_still(schedule: AgeSchedule) -> AgeSchedule:
    """A forecast reads what wanders as it turns out, which is right only for what is measured."""
    return schedule.model_copy(update={"walk": None})


def as_assessed(study: Study, model: OperatingModel, *, at_age: bool) -> OperatingModel:
    """Return the model with the accepted natural mortality, and one fleet that takes all the catch.

    Its weights and maturity stay its own, since those are measured every year. For a fit `at_age`,
    so do the fleet's catch weights, and it selects every age alike until the fit says otherwise.
    """
    accepted, own = accepted_model(study, model), _main_fleet(model)
    if at_age:
        every_age = AgeSchedule(at_age=(1.0,) * len(model.ages))
        fleet = Fleet(name=own.name, selectivity=every_age, catch_weight=own.catch_weight)
    else:
        fleet = Fleet(name=own.name, selectivity=_held_still(_main_fleet(accepted).selectivity))
    # This is done for every batch, and nothing in it needs checking again.
    return model.model_copy(
        update={
            "natural_mortality": _held_still(accepted.natural_mortality),
            "fleets": (fleet,),
            "surveys": {},
        }
    )


def survey_timing_and_sigma(model: OperatingModel, name: str) -> tuple[float, float]:
    survey = model.surveys[name]
    variance = sum(each.probability * each.sigma**2 for each in survey.regimes)
    return survey.timing, max(math.sqrt(variance), LEAST_SIGMA)


def survey_shapes(study: Study, model: OperatingModel) -> dict[str, Floats]:
    """Return each survey's selectivity at age in a typical year."""
    typical = Conditions.of(model, TypicalReading(model, study.projected_years), {})
    return {
        name: (gear.availability.at(0) * np.exp(gear.timing * typical.mortality.at(0)))[:, 0]
        for name, gear in typical.surveys.items()
    }
