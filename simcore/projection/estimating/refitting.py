"""Full feedback: collecting data in the loop, and fitting a model to them when a TAC is due."""

from collections.abc import Callable

import numpy as np

from simcore.arrays import Flags, Floats
from simcore.procedures.estimators import AGE_STRUCTURED
from simcore.procedures.estimators.one_thread import one_thread
from simcore.procedures.estimators.settings import USUAL
from simcore.projection.estimating.assessments import ASSESSMENTS, Assessed, Commission
from simcore.projection.estimating.collecting import Collected
from simcore.projection.estimating.stock_estimate import StockEstimate
from simcore.projection.fishery import Fishery
from simcore.projection.future import FutureBatch
from simcore.projection.manager import Manager
from simcore.projection.points import agreed_basis
from simcore.projection.population import Population
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study

RETRO_YEARS = 12
"""How far back each fit's spawning biomass is logged."""
TRUE_SPAWNERS, TRUE_CATCH = "true_spawners", "true_catch_at_F"
FITTED_SPAWNERS, FITTED_CATCH = "fitted_spawners", "fitted_catch_at_F"
"""Logged by the year of the TAC, but of the year after the data. The F is the last past year's."""
_LEAST_F = 0.05


def fitted_past(back: int) -> str:
    return f"{FITTED_SPAWNERS} {back}"


class Refitter:
    def __init__(
        self,
        study: Study,
        model: OperatingModel,
        future: FutureBatch,
        manager: Manager,
        checkpoint: Callable[[], None],
    ) -> None:
        procedure, self._study, self._manager = manager.procedure, study, manager
        assert procedure.estimator is not None
        values = {**USUAL, **procedure.general_values}
        age_cv = values["age_cv"] if procedure.estimator == AGE_STRUCTURED else None
        self._data = Collected(study, procedure, future, age_cv)
        job = Commission(study, model, values, self._data, future.streams.items[0], checkpoint)
        self._assessment = ASSESSMENTS[procedure.estimator](job)
        self._behind, self._bias = procedure.intermediate_years, future.assessment_bias
        self._probe = np.full(future.width, max(agreed_basis(study, "Fsq").value[0], _LEAST_F))

    def _gauged(self, estimate: StockEstimate) -> tuple[Floats, Floats]:
        return estimate.spawners_at(self._probe), estimate.catch_at_f(self._probe)[0]

    def see(self, step: int, fishery: Fishery, stock: Population) -> None:
        """The truth is only sampled, and logged to be set beside the estimate afterwards."""
        self._fished = fishery.numbers
        if self._manager.logged:
            truth = self._gauged(StockEstimate(fishery, self._study.fbar_ages, lambda _: fishery))
            for name, values in zip((TRUE_SPAWNERS, TRUE_CATCH), truth, strict=True):
                self._manager.signals[name][step] = values

    def observe(
        self, step: int, stock: Population, harvest: Floats, series: dict[str, Floats]
    ) -> None:
        self._data.add_year(step, self._fished, stock.numbers, harvest, series)

    def _log(self, step: int, found: Assessed) -> None:
        now = zip((FITTED_SPAWNERS, FITTED_CATCH), self._gauged(found.forecast([], 1)), strict=True)
        past = {fitted_past(back): found.past_spawners(back) for back in range(1, RETRO_YEARS + 1)}
        for name, values in (dict(now) | past).items():
            self._manager.signals[name][step] = np.where(found.failed, np.nan, values)

    def estimate(
        self, step: int, fishery: Fishery, unfished: Population | None
    ) -> tuple[StockEstimate, Flags]:
        with one_thread():
            found = self._assessment.assess(step - self._behind)
        if self._manager.logged:
            self._log(step, found)
        catches = [self._manager.tac_of(each) for each in range(step - self._behind, step)]
        return found.forecast(catches, self._bias), found.failed
