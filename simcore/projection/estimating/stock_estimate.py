"""An estimate for a rule to read, from the numbers that managers take the stock to have."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from simcore.arrays import Flags, Floats, ratio_or_zero, sum_rows
from simcore.dynamics.solvers import falling_root, highest_allowed
from simcore.projection.fishery import Fishery
from simcore.study.base import Span


def catch_at_spr(fishery: Fishery, target: Floats) -> tuple[Floats, Flags]:
    """Return the TAC that brings SPR down to `target`, and where no TAC does.

    It is zero where bycatch alone passes the target. Where the target is out of reach, it is the
    TAC that just brings the most fished age to the highest harvest allowed.
    """
    year, least = fishery.year, fishery.unavoidable_catch
    most, wanted = least + sum_rows(fishery.biomass), target * year.spawners_per_recruit()
    short = np.zeros(len(least), bool)

    def excess(tac: Floats) -> Floats:
        removal = fishery.take(tac)
        short[:] = removal.short
        spawners = year.spawners_per_recruit(removal.harvest)
        return np.log(np.maximum(ratio_or_zero(spawners, wanted), 1e-12))

    # The last call of `excess` is at the answer, so `short` is the answer's.
    catch, found = falling_root(excess, least, most)
    room = (catch > least) | ~found
    missed = room & (short | ~found)
    if missed.any():
        cap = fishery.max_harvest * (1 - 1e-8)
        at_cap = highest_allowed(lambda tac: fishery.take(tac).peak < cap, least, most)
        catch = np.where(missed, at_cap, catch)
    return np.where(room, catch, 0.0), missed


class StockEstimate:
    """The `Estimate` that numbers at age give. Errors multiply its biomasses and its catches."""

    def __init__(
        self,
        fishery: Fishery,
        fbar_ages: Span,
        year_after: Callable[[Floats], Fishery],
        unfished: Floats | None = None,
        errors: tuple[Floats | float, Floats | float] = (1.0, 1.0),
    ) -> None:
        """`year_after` forecasts the next year from this one's harvest."""
        self._fishery, self._ages, self._year_after = fishery, fbar_ages, year_after
        self.unfished = unfished
        self._size_error, self._catch_error = errors
        self.spawns_late = fishery.year.fished_before_spawning is not None

    @cached_property
    def spawners(self) -> Floats:
        return self._spawners(self._fishery, None)

    def _spawners(self, fishery: Fishery, harvest: Floats | None) -> Floats:
        return fishery.year.spawning_biomass(fishery.numbers, harvest) * self._size_error

    def spawners_at(self, fbar: Floats) -> Floats:
        return self._spawners(self._fishery, self._fishery.harvest_at_f(fbar, self._ages))

    def spawners_after(self, fbar: Floats) -> Floats:
        harvest = self._fishery.harvest_at_f(fbar, self._ages)
        return self._spawners(self._year_after(harvest), harvest)

    def catch_at_f(self, fbar: Floats) -> tuple[Floats, Flags]:
        removal = self._fishery.at_f(fbar, self._ages)
        at_cap = removal.peak >= self._fishery.max_harvest * (1 - 1e-9)
        return sum_rows(removal.catches) * self._catch_error, at_cap

    def catch_at_spr(self, target: Floats) -> tuple[Floats, Flags]:
        catch, missed = catch_at_spr(self._fishery, target)
        return catch * self._catch_error, missed
