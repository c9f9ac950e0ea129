"""Following each cohort back through its catches. Arrays are `(year, age, trial)`."""

from collections.abc import Callable, Mapping

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.dynamics.ageing import Structure, age_one_year
from simcore.dynamics.fishing import caught_per_unit_f
from simcore.errors import InputError
from simcore.language import tr

HIGHEST_F = 8.0
_MOST_NEWTON_STEPS = 50
_LAST_NEWTON_STEP = 1e-6
"""In ln F. The error left after a step is about its square."""
_LOWEST_F = 1e-9

OldestF = Callable[[int, Floats], Floats]
"""From a year's place and F at its younger ages, F at the oldest true age and any plus group."""


def caught_share(fishing: Floats, mortality: Floats, pulse: bool) -> Floats:
    """Return the catch in numbers over the begin-year numbers."""
    if pulse:
        return np.asarray(-np.expm1(-fishing) * np.exp(-mortality / 2))
    return np.asarray(fishing * caught_per_unit_f(fishing + mortality))


def instantaneous(harvest: Floats) -> Floats:
    return np.asarray(-np.log1p(-np.minimum(harvest, -np.expm1(-HIGHEST_F))))


def fishing_from_catch(
    numbers: Floats, catches: Floats, mortality: Floats, highest: float = HIGHEST_F
) -> Floats:
    """Solve Baranov's equation for F. A catch too large to take gets `highest`."""
    numbers, catches, mortality = np.broadcast_arrays(numbers, catches, mortality)
    fishing = np.where(catches > 0, highest, 0.0)
    for year, row in enumerate(fishing):  # a year at a time stays in the processor's cache
        free = (catches[year] > 0) & (
            catches[year] < numbers[year] * caught_share(row, mortality[year], False)
        )
        wanted, natural = catches[year][free] / numbers[year][free], mortality[year][free]
        # The share caught is concave in F, so Newton's steps rise to the root from this start.
        found = -np.log1p(-wanted)
        for _ in range(_MOST_NEWTON_STEPS):
            total = found + natural
            per_f = caught_per_unit_f(total)
            slope = (natural * per_f + found * np.exp(-total)) / total
            step = (wanted - found * per_f) / slope
            found += step
            if not (step > _LAST_NEWTON_STEP * found).any():
                break
        row[free] = found
    return fishing


def _year_before(
    survivors: Floats, catches: Floats, mortality: Floats, pulse: bool
) -> tuple[Floats, Floats]:
    """Return the begin-year numbers and the F that leave `survivors` after `catches`."""
    survivors = np.maximum(survivors, catches * np.exp(-HIGHEST_F))
    ratio = ratio_or_zero(catches * np.ones_like(survivors), survivors)
    fishing = np.log1p(ratio * np.exp(-mortality / 2))
    if not pulse:
        # Pope's answer is close, and C / survivors = F (exp(Z) - 1) / Z is nearly linear in logs.
        fishing, wanted = np.maximum(fishing, 1e-300), np.log(np.maximum(ratio, 1e-300))
        for _ in range(_MOST_NEWTON_STEPS):
            total = np.maximum(fishing + mortality, 1e-12)
            grown = np.expm1(total)
            slope = 1 + fishing * (1 + 1 / grown - 1 / total)
            step = (wanted - np.log(fishing * grown / total)) / slope
            fishing = fishing * np.exp(step)
            if not (np.abs(step) > _LAST_NEWTON_STEP).any():
                break
        else:
            raise InputError(tr("Baranov's equation could not be solved for F; check M"))
        fishing = np.where(ratio > 0, fishing, 0.0)
    return survivors * np.exp(fishing + mortality), fishing


def oldest_true_age(structure: Structure) -> int:
    """Return the place of the oldest age that is not a plus group."""
    return len(structure.ages) - 1 - structure.plus_group


def back_calculate(
    catches: Floats,
    mortality: Floats,
    survivors: Floats,
    oldest_f: OldestF,
    structure: Structure,
    pulse: bool,
    unfished: Mapping[int, Floats] | None = None,
) -> tuple[Floats, Floats]:
    """Return the numbers, through the year after the last, and F, for one sex.

    `survivors` are `(age, trial)` at the start of that year, from the second age to the oldest
    true age. The recruits of that year are left at zero. `unfished` gives the numbers at the
    oldest true age by the place of each year with no fishing, where no catch can tell them.
    """
    unfished = unfished or {}
    years, oldest = len(catches), oldest_true_age(structure)
    numbers = np.zeros((years + 1, len(structure.ages), survivors.shape[1]))
    fishing = np.zeros_like(numbers[1:])
    numbers[-1, 1 : oldest + 1] = survivors
    for year in reversed(range(years)):
        numbers[year, :oldest], fishing[year, :oldest] = _year_before(
            numbers[year + 1, 1 : oldest + 1],
            catches[year, :oldest],
            mortality[year, :oldest],
            pulse,
        )
        if year in unfished:
            numbers[year, oldest] = unfished[year]
            continue
        fishing[year, oldest:] = np.maximum(oldest_f(year, fishing[year, :oldest]), _LOWEST_F)
        share = caught_share(fishing[year, oldest:], mortality[year, oldest:], pulse)
        numbers[year, oldest:] = catches[year, oldest:] / share
    for year in sorted(unfished) if structure.plus_group else ():
        if year:
            left = numbers[year - 1] * np.exp(-mortality[year - 1] - fishing[year - 1])
            numbers[year, -1] = left[oldest:].sum(axis=0)
        else:
            numbers[0, -1] = numbers[0, oldest] / np.expm1(np.maximum(mortality[0, -1], 0.01))
    numbers[-1] = age_one_year(
        numbers[-2], np.exp(-mortality[-1]), -np.expm1(-fishing[-1]), structure
    )
    return numbers, fishing


def under_other_mortality(
    numbers: Floats,
    harvest: Floats,
    before: Floats,
    after: Floats,
    structure: Structure,
    pulses: tuple[bool, bool],
) -> tuple[Floats, Floats]:
    """Return one sex's numbers and harvest with the same catch at age, had M been `after`.

    `pulses` says whether the catch follows Pope's equation, before and after.
    F stays as it is in the last year and at the oldest ages. The change is applied as a ratio,
    so that a history with process error, whose cohorts do not quite add up, keeps that error.
    """
    held, oldest = np.maximum(instantaneous(harvest), 1e-6), oldest_true_age(structure)
    catches = numbers[:-1] * caught_share(held, before, pulses[0])

    def rebuilt(mortality: Floats, pulse: bool) -> tuple[Floats, Floats]:
        last = catches[-1] / caught_share(held[-1], mortality[-1], pulse)
        survivors = (last * np.exp(-held[-1] - mortality[-1]))[:oldest]
        return back_calculate(
            catches, mortality, survivors, lambda year, _: held[year, oldest:], structure, pulse
        )

    (old_numbers, old_f), (new_numbers, new_f) = map(rebuilt, (before, after), pulses)
    gain = np.where(old_numbers > 0, ratio_or_zero(new_numbers, old_numbers), 1)
    gain[-1, 0] = gain[-2, 0]
    fishing = instantaneous(harvest) * np.where(old_f > 0, ratio_or_zero(new_f, old_f), 1)
    return numbers * gain, -np.expm1(-fishing)
