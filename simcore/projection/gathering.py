"""Putting batches together into the arrays of a whole pool."""

from collections.abc import Mapping, Sequence
from threading import Lock
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from simcore.arrays import Floats, large_empty
from simcore.projection.batches import Batch, BatchResult
from simcore.projection.monitoring import past_observations
from simcore.study.operating_model import OperatingModel
from simcore.study.own_values import as_recorded_in
from simcore.study.study import Study

Arrays = dict[str, NDArray[Any]]


class Gatherer:
    """Arrays are `(year, model, replicate)`, made when first needed. Threads share it."""

    def __init__(
        self, study: Study, models: Sequence[OperatingModel], replicates: int, histories: int
    ) -> None:
        self._study, self._pool, self._models = study, models, len(models)
        self._replicates, self._histories = replicates, histories
        self._lock = Lock()
        self.projected: Arrays = {}
        self.signals: Arrays = {}
        self.log: Arrays = {}
        self.msy: Arrays = {}
        self._modelled_past: Arrays = {}

    def _whole(
        self, group: Arrays, name: str, years: int, width: int, kind: DTypeLike
    ) -> NDArray[Any]:
        with self._lock:
            if name not in group:
                group[name] = large_empty((years, self._models, width), kind)
            return group[name]

    def storage(self, batch: Batch, name: str) -> Floats:
        """Return where the batch may write a quantity in place, which spares it a copy."""
        years, wanted = len(self._study.projected_years), batch.replicates
        first, count = batch.positions[0], len(batch.positions)
        if isinstance(batch.rows, list) or (count > 1 and len(wanted) < self._replicates):
            return np.empty((years, count * len(wanted)))
        whole = self._whole(self.projected, name, years, self._replicates, np.float64)
        start = first * self._replicates + wanted.start
        return whole.reshape(years, -1)[:, start : start + count * len(wanted)]

    def _put(
        self, group: Arrays, batch: Batch, arrays: Mapping[str, NDArray[Any]], width: int
    ) -> None:
        wanted = batch.replicates if width > 1 else range(1)
        for name, part in arrays.items():
            whole = self._whole(group, name, len(part), width, part.dtype)
            if part.base is not whole:
                by_model = part.reshape(len(part), len(batch.positions), -1)
                whole[:, batch.rows, wanted.start : wanted.stop] = by_model

    def take(self, batch: Batch, result: BatchResult) -> None:
        self._put(self.projected, batch, result.projected, self._replicates)
        self._put(self.signals, batch, result.signals, self._replicates)
        self._put(self.log, batch, result.log, self._replicates)
        for place, position in enumerate(batch.positions):
            alone = Batch([position], batch.replicates)
            self._put(self._modelled_past, alone, result.pasts[place], self._histories)
            levels = {name: each[None] for name, each in result.levels[place].items()}
            self._put(self.msy, alone, levels, self._replicates)

    @property
    def past(self) -> Arrays:
        """What the models do not give is what was observed, or else unknown."""
        study, years = self._study, len(self._study.past_years)
        differing = self._pool if any(each.observations for each in self._pool) else self._pool[:1]
        records = [past_observations(as_recorded_in(study, model)) for model in differing]
        unknown = np.full(years, np.nan)
        return {
            each.name: np.broadcast_to(
                np.column_stack([one.get(each.name, unknown) for one in records])[..., None],
                (years, self._models, 1),
            )
            for each in self._study.quantities
        } | (self._modelled_past if self._study.has_history else {})
