"""The first stage: from what managers observe to an estimate of the stock."""

from typing import Literal, NamedTuple

from simcore.language import QT_TR_NOOP
from simcore.procedures.estimators.settings import AGE_STRUCTURED_SETTINGS, PRODUCTION_SETTINGS
from simcore.procedures.estimators.shortcut import ESTIMATION_ERROR
from simcore.procedures.parameters import Parameter

EstimatorName = Literal["perfect", "shortcut", "production", "age-structured"]
PERFECT: EstimatorName = "perfect"
SHORTCUT: EstimatorName = "shortcut"
PRODUCTION: EstimatorName = "production"
AGE_STRUCTURED: EstimatorName = "age-structured"


class Estimator(NamedTuple):
    name: str
    label: str
    parameters: tuple[Parameter, ...] = ()
    fits_at_once: int = 0
    """For one that fits a model to the data, the most replicates in a batch."""


ESTIMATORS: dict[EstimatorName, Estimator] = {
    SHORTCUT: Estimator(
        QT_TR_NOOP("Shortcut"),
        QT_TR_NOOP("Shortcut: the true stock, late and with error"),
        ESTIMATION_ERROR,
    ),
    PERFECT: Estimator(
        QT_TR_NOOP("Perfect"), QT_TR_NOOP("Perfect: the true stock of the TAC's year")
    ),
    PRODUCTION: Estimator(
        QT_TR_NOOP("Production model"),
        QT_TR_NOOP("Production model, fitted to catches and indices"),
        PRODUCTION_SETTINGS,
        50,
    ),
    AGE_STRUCTURED: Estimator(
        QT_TR_NOOP("Age-structured model"),
        QT_TR_NOOP("Age-structured model, fitted to catches and surveys at age"),
        AGE_STRUCTURED_SETTINGS,
        25,
    ),
}
ALL_SETTINGS = tuple(each for kind in ESTIMATORS.values() for each in kind.parameters)
"""A procedure keeps those of the estimators that it is not using, for when it goes back."""
