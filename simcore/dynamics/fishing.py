"""Taking the fleets' catches: in a pulse at mid-year (Pope), or all year round (Baranov)."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from simcore.arrays import Flags, Floats, Ints, ratio_or_zero, sum_products, sum_rows

_NEWTON_STEPS = 60
_RATIONING_STEPS = 500
_TOLERANCE = 1e-11
_HIGHEST_RATE = 1e9
_LONE_FLEET_STEPS = 12
_LOW_MORTALITY = 1e-3


class Removal(NamedTuple):
    harvest: Floats
    """The share of each age that fishing removes, 1 - exp(-F), as `(age, replicate)`."""
    catches: Floats
    """Weight caught, `(fleet, replicate)`."""
    peak: Floats
    """The harvest of the most fished age."""
    wanted: Floats
    """What the fleets set out to catch."""

    @property
    def short(self) -> Flags:
        """Where some fleet caught less than it wanted."""
        if self.catches is self.wanted:
            return np.zeros(len(self.peak), bool)
        lacking = self.catches < self.wanted * (1 - 1e-6)
        short: Flags = lacking[0] if len(lacking) == 1 else np.logical_or.reduce(lacking)
        return short


def combined(rates: Floats, selectivities: Sequence[Floats]) -> Floats:
    total: Floats = selectivities[0] * rates[0]
    for fleet in range(1, len(rates)):
        total += selectivities[fleet] * rates[fleet]
    return total


def by_fleet(values: Floats, selectivities: Sequence[Floats]) -> Floats:
    return np.array([sum_products(values, selectivity) for selectivity in selectivities])


def _rates(wanted: Floats, vulnerable: Floats) -> Floats:
    """Divide, so that a catch from no fish gives a huge rate and no catch gives none."""
    if vulnerable.min() * _HIGHEST_RATE > wanted.max():
        return wanted / vulnerable
    return ratio_or_zero(wanted, np.maximum(vulnerable, wanted / _HIGHEST_RATE))


def _columns(values: Floats, columns: Ints) -> Floats:
    """Pick some replicates, unless they all share one column."""
    return values if values.shape[1] == 1 else values.take(columns, axis=1)


class PulseFishing:
    """Each fleet's rate is its catch over sum(S B), with B the mid-year biomass at age.

    No age may lose more than `max_harvest`. Where one would, the catch falls short; or with
    `flatten`, the fleets' joint selectivity becomes (1 - g) S + g, with g in [0, 1] just large
    enough to take the catch, which then falls short only at g = 1.
    """

    def __init__(
        self,
        biomass: Floats,
        selectivities: Sequence[Floats],
        max_harvest: float,
        flatten: bool,
        yields: Sequence[Floats] | None = None,
    ) -> None:
        """`yields` are as in `ContinuousFishing`."""
        self._yields = yields or selectivities
        self._biomass, self._selectivities = biomass, selectivities
        self._cap, self._flatten = max_harvest, flatten
        self._vulnerable = by_fleet(biomass, self._yields)

    def take(self, wanted: Floats) -> Removal:
        """Catch `(fleet, replicate)` weights."""
        rates = _rates(wanted, self._vulnerable)
        harvest = combined(rates, self._selectivities)
        # A selectivity's largest value is 1.
        peak = rates[0].copy() if len(rates) == 1 else harvest.max(axis=0)
        (columns,) = (peak > self._cap).nonzero()
        if len(columns) == 0:
            return Removal(harvest, wanted, peak, wanted)

        catches = wanted.copy()
        asked, biomass = harvest.take(columns, axis=1), self._biomass.take(columns, axis=1)
        if self._flatten:
            if self._yields is not self._selectivities:
                weighed = combined(rates[:, columns], self._yields_of(columns))
                biomass = biomass * np.where(asked > 0, ratio_or_zero(weighed, asked), 1)
            at_cap = asked * (self._cap / asked.max(axis=0))
            within_reach, most = sum_rows(at_cap * biomass), self._cap * sum_rows(biomass)
            sought = wanted.take(columns, axis=1)
            total = sum_rows(sought)
            catch = np.minimum(total, most)
            needed = ratio_or_zero(catch - within_reach, most - within_reach).clip(0, 1)
            capped = (at_cap + needed * (self._cap - at_cap)) * (catch > 0)
            catches[:, columns] = catch * (sought / total)
        else:
            capped = np.minimum(asked, self._cap) * (biomass > 0)
            granted = biomass * ratio_or_zero(capped, asked)
            catches[:, columns] = rates[:, columns] * by_fleet(granted, self._yields_of(columns))
        harvest[:, columns], peak[columns] = capped, capped.max(axis=0)
        return Removal(harvest, catches, peak, wanted)

    def _yields_of(self, columns: Ints) -> list[Floats]:
        return [_columns(each, columns) for each in self._yields]


def caught_per_unit_f(total_mortality: Floats, survival: Floats | None = None) -> Floats:
    """Return (1 - exp(-Z)) / Z. Exponentials are most of a year's work, so pass any at hand."""
    dying = 1 - (np.exp(-total_mortality) if survival is None else survival)
    if total_mortality.min(initial=1) > _LOW_MORTALITY:
        return dying / total_mortality
    # There the subtraction loses too many digits.
    safe = np.maximum(total_mortality, 1e-12)
    return np.where(safe > _LOW_MORTALITY, dying, -np.expm1(-safe)) / safe


def _granted(asked: Floats, selectivities: Sequence[Floats], cap: float) -> Floats:
    """Raise the fleets' rates together toward those `asked`, stopping each as it runs out of room.

    A fleet stops when the total F at some age, times its own selectivity there, reaches the cap.
    So it is held back by crowding at the ages that it depends on, and not at others.
    """
    granted, rising = np.zeros_like(asked), asked > 0
    for _ in selectivities:
        held, growing = combined(granted, selectivities), combined(asked * rising, selectivities)
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            room = [(cap - each * held) / (each * growing) for each in selectivities]
        reach = np.clip([np.fmin.reduce(each, axis=0, initial=1) for each in room], 0, 1)
        stopping = rising & (reach <= np.where(rising, reach, 1).min(axis=0))
        granted, rising = np.where(stopping, reach * asked, granted), rising & ~stopping
    return granted


class ContinuousFishing:
    """Solves C = sum(F S B (1 - exp(-Z)) / Z) for all the fleets together.

    B is begin-year numbers times catch weight. No age may lose more than `max_harvest`: the
    fleets that depend on such an age are cut back alike, and their catches fall short.
    """

    def __init__(
        self,
        biomass: Floats,
        selectivities: Sequence[Floats],
        mortality: Floats,
        max_harvest: float,
        yields: Sequence[Floats] | None = None,
    ) -> None:
        """`yields` are the selectivities, times each fleet's own weights over those in B."""
        self._yields = yields or selectivities
        self._biomass, self._selectivities, self._mortality = biomass, selectivities, mortality
        self._max_harvest = max_harvest
        self._highest_f = highest_f(max_harvest)

    def _at(self, rates: Floats) -> tuple[Floats, Floats]:
        """Return F at age, and each fleet's catch for one unit of its rate."""
        asked = combined(rates, self._selectivities)
        fishing = np.minimum(asked, self._highest_f)
        exposed = self._biomass * caught_per_unit_f(self._mortality + fishing)
        exposed *= self._highest_f / np.maximum(asked, self._highest_f)
        return fishing, by_fleet(exposed, self._yields)

    def _newton(self, wanted: Floats) -> tuple[Floats, Flags]:
        """Return the rates, and where they take the catches within the cap."""
        gears, rates = self._selectivities, np.zeros_like(wanted)
        for _ in range(_NEWTON_STEPS):
            fishing = combined(rates, gears)
            total = np.maximum(self._mortality + fishing, 1e-12)
            per_f = caught_per_unit_f(total)
            vulnerable = by_fleet(self._biomass * per_f, self._yields)
            lacking = wanted - rates * vulnerable
            over = fishing.max(axis=0) > self._highest_f
            solved = np.all(np.abs(lacking) <= _TOLERANCE * wanted, axis=0) & ~over
            if (done := solved | over).all():
                break
            # Each rate lowers every fleet's catch per unit, by adding to Z.
            crowding = self._biomass * np.clip((1 - per_f) / total - per_f, -0.5, 0)
            slopes = np.array([by_fleet(crowding * each, gears) for each in self._yields])
            slopes *= np.where(done, 0, rates)[:, None]
            for fleet, own in enumerate(np.maximum(vulnerable, wanted / _HIGHEST_RATE)):
                slopes[fleet, fleet] += np.where(own > 0, own * (1 + 1e-12), 1)
            if len(gears) == 1:
                step = lacking / slopes[0]
            else:
                step = np.linalg.solve(slopes.transpose(2, 0, 1), lacking.T[..., None])[..., 0].T
            rates = np.where(done, rates, np.maximum(rates + step, 0))
        return rates, solved

    def _rationed(self, wanted: Floats) -> Floats:
        """Return the rates where the cap binds. Any shortfall that is left shows in the catch."""
        rates, done = np.zeros_like(wanted), np.zeros(wanted.shape[1], bool)
        for _ in range(_RATIONING_STEPS):
            asked = _rates(wanted, self._at(rates)[1])
            granted = _granted(asked, self._selectivities, self._highest_f)
            done |= np.all(np.abs(granted - rates) <= _TOLERANCE * granted, axis=0)
            if done.all():
                break
            rates = np.where(done, rates, granted)
        return rates

    def _of(self, columns: Ints) -> "ContinuousFishing":
        return ContinuousFishing(
            _columns(self._biomass, columns),
            [_columns(each, columns) for each in self._selectivities],
            _columns(self._mortality, columns),
            self._max_harvest,
            [_columns(each, columns) for each in self._yields],
        )

    def _take_alone(self, wanted: Floats) -> tuple[Removal, Flags]:
        """Solve for a lone fleet, and say where that succeeded.

        One over the catch per unit of rate is nearly a line in the rate. Newton's method on that
        needs half the steps that it needs on the catch, and a lone fleet simply stops at the cap.
        """
        gear, catch = self._selectivities[0], wanted[0]
        mortality, close = np.maximum(self._mortality, 1e-12), _TOLERANCE * catch
        most = self._highest_f / np.maximum(gear.max(axis=0), 1 / _HIGHEST_RATE)
        selected, natural = self._biomass * self._yields[0], np.exp(-mortality)
        crowded = selected * gear
        rate, total, left = np.zeros_like(catch), mortality, np.ones_like(mortality)
        for step in range(_LONE_FLEET_STEPS):
            survival = natural * left
            per_f = caught_per_unit_f(total, survival)
            vulnerable = sum_products(selected, per_f)
            caught = rate * vulnerable
            done = (np.abs(catch - caught) <= close) | ((rate >= most) & (caught < catch))
            if done.all() or step == _LONE_FLEET_STEPS - 1:
                break
            survival -= per_f
            survival /= total
            slope = sum_products(crowded, survival)
            room = vulnerable**2 + catch * slope
            following = ratio_or_zero(catch * (vulnerable + rate * slope), room)
            following = np.where(room > 0, np.minimum(np.maximum(following, 0), most), most)
            rate = np.where(done, rate, following)
            exponent = gear * -rate
            total, left = mortality - exponent, np.exp(exponent, out=exponent)
        harvest = np.subtract(1, left, out=np.empty((len(gear), len(catch))))
        return Removal(harvest, caught[None], harvest.max(axis=0), wanted), done

    def take(self, wanted: Floats) -> Removal:
        if len(wanted) > 1:
            return self._take_together(wanted)
        removal, solved = self._take_alone(wanted)
        if not solved.all():
            columns = np.flatnonzero(~solved)
            rest = self._of(columns)._take_together(wanted.take(columns, axis=1))
            for whole, part in zip(removal[:3], rest[:3], strict=True):
                whole[..., columns] = part
        return removal

    def _take_together(self, wanted: Floats) -> Removal:
        rates, solved = self._newton(wanted)
        if not solved.all():
            columns = np.flatnonzero(~solved)
            rates[:, columns] = self._of(columns)._rationed(wanted.take(columns, axis=1))
        fishing, vulnerable = self._at(rates)
        harvest = -np.expm1(-fishing)
        return Removal(harvest, rates * vulnerable, harvest.max(axis=0), wanted)


def highest_f(max_harvest: float) -> float:
    return float(-np.log1p(-min(max_harvest, 1 - 1e-9)))


def f_at_age(harvest: Floats) -> Floats:
    """Return F = -ln(1 - harvest), which stays finite where every fish is taken."""
    fishing: Floats = -np.log1p(-np.minimum(harvest, 1 - 1e-12))
    return fishing


def mean_f(harvest: Floats) -> Floats:
    """Average F = -ln(1 - harvest) over the rows, by one logarithm of the product for speed."""
    survival = np.maximum(np.multiply.reduce(1 - harvest, axis=0), 1e-300)
    mean: Floats = 0 - np.log(survival) / len(harvest)
    return mean


def pulse_rate(pattern: Floats, fbar: Floats, most: Floats) -> Floats:
    """Return the multiple of a harvest pattern that has this mean F, or `most` if that is less."""
    # This start is at or above the answer, and from there Newton's method falls straight to it.
    below_one = (1 - 1e-9) / np.maximum(pattern.max(axis=0), 1e-300)
    rate: Floats = -np.expm1(-fbar) / np.maximum(sum_rows(pattern) / len(pattern), 1e-12)
    rate = np.minimum(rate, np.minimum(most, below_one))
    for _ in range(_NEWTON_STEPS):
        harvest = pattern * rate
        excess = mean_f(harvest) - fbar
        if not (moving := excess > 1e-13 + _TOLERANCE * fbar).any():
            break
        slope = sum_rows(pattern / (1 - harvest)) / len(pattern)
        rate = np.where(moving, rate - ratio_or_zero(excess, slope), rate)
    return rate
