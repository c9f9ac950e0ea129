"""Which estimator a procedure has in the loop, and how much of the past that needs."""

from collections.abc import Callable

from simcore.procedures.estimators import AGE_STRUCTURED, SHORTCUT
from simcore.procedures.estimators.settings import USUAL
from simcore.projection.estimating.refitting import Refitter
from simcore.projection.estimating.shortcut import Shortcut
from simcore.projection.future import FutureBatch
from simcore.projection.manager import Manager
from simcore.study.management import Procedure
from simcore.study.study import Study


def years_assessed(procedure: Procedure) -> int | None:
    """Return how many past years its first forecast looks back to, or None if it makes none."""
    if procedure.estimates_by is None:
        return None
    behind = procedure.intermediate_years if procedure.estimates_by == SHORTCUT else 0
    if procedure.estimator == AGE_STRUCTURED:
        values = {**USUAL, **procedure.general_values}
        return int(values["fit_years"]) + procedure.intermediate_years
    return behind if behind or "keep_above" in procedure.general_values else None


def assessor_for(
    study: Study, future: FutureBatch, manager: Manager, checkpoint: Callable[[], None]
) -> Shortcut | Refitter | None:
    if manager.procedure.fits_at_once:
        return Refitter(
            study, study.operating_model(future.names.items[0]), future, manager, checkpoint
        )
    return Shortcut(study, future, manager) if manager.procedure.estimates_by else None
