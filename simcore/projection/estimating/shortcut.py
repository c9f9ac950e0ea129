"""The two estimators that look at the true stock: perfect, and the shortcut."""

import math
from collections import deque
from functools import cache

import numpy as np

from simcore.arrays import Flags, Floats
from simcore.dynamics.recruitment import autocorrelate
from simcore.procedures.estimators import SHORTCUT
from simcore.procedures.estimators.shortcut import error_settings
from simcore.projection.estimating.stock_estimate import StockEstimate
from simcore.projection.fishery import Fishery
from simcore.projection.forecast import RECRUIT_YEARS, UNSETTLED_YEARS, supposed_recruits
from simcore.projection.future import FutureBatch
from simcore.projection.manager import Manager
from simcore.projection.population import Population
from simcore.study.management import Procedure
from simcore.study.study import Study


def _errors(procedure: Procedure, future: FutureBatch, years: int) -> Floats:
    """Return the factors on the estimated biomass and catch, as `(2, year, replicate)`."""
    if procedure.estimates_by != SHORTCUT:
        return np.ones((2, years, 1))
    own_bias, sigma, correlation, persistence = error_settings(procedure.general_values)
    bias = own_bias * future.assessment_bias
    if not sigma:
        return np.full((2, years, len(bias)), bias)

    def drawn(what: str) -> Floats:
        return future.normal(f"estimate of {what}", years)

    first = second = drawn("status")
    if correlation != 1:
        second = correlation * first + math.sqrt(1 - correlation**2) * drawn("catch")
    noise = np.array([autocorrelate(each[0], each, persistence) for each in (first, second)])
    return bias * np.exp(sigma * noise - sigma**2 / 2)


class Shortcut:
    """Is shown the true stock every year, and estimates it when a TAC is due."""

    def __init__(self, study: Study, future: FutureBatch, manager: Manager) -> None:
        self._ages, self._manager, self._hindsight = study.fbar_ages, manager, future.hindsight
        self._errors = _errors(manager.procedure, future, len(study.projected_years))
        past = future.hindsight
        known = past.numbers if past else []
        self._behind = len(known)
        if not study.has_history:  # the first estimates then start from the first projected year
            known, self._behind = [], manager.procedure.intermediate_years
        self._numbers = deque(known, self._behind + 1)
        kept = RECRUIT_YEARS + UNSETTLED_YEARS + self._behind + 1
        self._recruits = deque(past.recruits if past else [], kept)

    def see(self, step: int, fishery: Fishery, stock: Population) -> None:
        self._numbers.append(stock.numbers)
        self._recruits.append(stock.recruits)

    def observe(
        self, step: int, stock: Population, harvest: Floats, series: dict[str, Floats]
    ) -> None:
        """These estimators read no data."""

    def estimate(
        self, step: int, fishery: Fishery, unfished: Population | None
    ) -> tuple[StockEstimate, Flags | None]:
        """With old data, forecast to the TAC's year; otherwise `fishery` is that year's."""
        past, behind, errors = self._hindsight, len(self._numbers) - 1, self._errors[:, step]

        @cache
        def recruits() -> Floats:
            known = list(self._recruits)
            return supposed_recruits(np.array(known[: max(len(known) - behind - 1, 1)]))

        def year_after(harvest: Floats) -> Fishery:
            assert past is not None
            return past.forecast.after(step, fishery, harvest, recruits())

        if past and behind:
            # The stock is kept at its true size. To one that is thought larger, a catch is smaller.
            catches = [
                self._manager.tac_of(each) / errors[0] for each in range(step - behind, step)
            ]
            assessed = past.forecast.fishery(step - behind, self._numbers[0], recruits())
            fishery = past.forecast.through(step - behind, assessed.numbers, catches, recruits())
        dynamic = unfished.spawners[-1] if unfished else None
        return StockEstimate(fishery, self._ages, year_after, dynamic, tuple(errors)), None
