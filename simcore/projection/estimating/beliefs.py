"""What those who assess a stock take its biology and its surveys to be."""

import math

import numpy as np

from simcore.arrays import Floats
from simcore.projection.conditions import Conditions
from simcore.projection.schedules import TypicalReading
from simcore.study.fleets import Fleet, Remainder
from simcore.study.operating_model import OperatingModel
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


def as_assessed(study: Study, model: OperatingModel) -> OperatingModel:
    """Return the model with the accepted natural mortality, and one fleet that takes all the catch.

    Its weights and maturity stay its own, since those are measured every year.
    """
    accepted = accepted_model(study, model)
    fleet = next(each for each in accepted.fleets if isinstance(each.allocation, Remainder))
    # This is done for every batch, and nothing in it needs checking again.
    return model.model_copy(
        update={
            "natural_mortality": accepted.natural_mortality,
            "fleets": (Fleet(name=fleet.name, selectivity=fleet.selectivity),),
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
