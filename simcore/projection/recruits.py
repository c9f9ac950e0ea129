"""The starting numbers and the future recruits of a batch."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any, Self

import numpy as np

from simcore.arrays import Floats, Ints
from simcore.dynamics.recruitment import (
    BevertonHoltCurve,
    HockeyStickCurve,
    StockRecruit,
    autocorrelate,
    regime_sequence,
)
from simcore.projection.history import History
from simcore.projection.mixtures import MixtureDraws, sampled_multiples
from simcore.projection.residuals import recruitment_innovations
from simcore.projection.stacking import ByModel
from simcore.projection.streams import Streams
from simcore.study import drawn_curves, quantities
from simcore.study.base import span_range
from simcore.study.curves import Sample
from simcore.study.operating_model import OperatingModel
from simcore.study.recruitment import PoorRecruitment, Regimes

_REDRAWS = 20
_JOINABLE = (HockeyStickCurve, BevertonHoltCurve)
"""Plain arithmetic, which gives the same bits whether a parameter is one number or many."""


def start_errors(model: OperatingModel, numbers: Floats, streams: Streams) -> Floats:
    """Return the `(age, replicate)` log errors on the starting `numbers`; the sexes share them."""
    errors = np.zeros((model.structure.rows, len(streams.replicates)))
    for error in model.start_errors:
        chosen = model.in_ages(error.ages) > 0
        if not error.at_least:
            rows = np.flatnonzero(chosen)
            draws = streams.normal("start", min(rows[-1] + 1, len(model.ages)))
            errors[rows] = error.sigma * draws[rows % len(model.ages)]
            continue
        with np.errstate(divide="ignore", invalid="ignore"):
            least = np.where(chosen & (numbers > 0), np.log(error.at_least / numbers), -np.inf)
        waiting = np.broadcast_to(chosen, errors.shape)
        for attempt in range(_REDRAWS):
            draws = streams.normal(f"start {attempt}" if attempt else "start", len(model.ages))
            errors = np.where(waiting, error.sigma * model.for_each_sex(draws), errors)
            waiting = errors < least
            if not waiting.any():
                break
        errors = np.maximum(errors, least)
    return errors


def _regime_multipliers(regimes: Regimes, years: int, streams: Streams) -> Floats | float:
    if regimes.typical_years is None:
        return regimes.mean_multiplier
    chances = streams.uniform("recruitment regime", years)
    good = regime_sequence(
        regimes.starts_good, regimes.age, regimes.typical_years, regimes.regularity, chances
    )
    return 1 + good * (regimes.good_multiplier - 1)


def _poor_levels(
    periods: list[PoorRecruitment], model: OperatingModel, history: History, years: range
) -> Floats:
    """Return `(year, history)` levels: the lowest where periods overlap, and else infinite."""
    past = history.series[quantities.RECRUITMENT]
    levels = np.full((len(years), past.shape[1] if periods else 1), np.inf)
    for poor in periods:
        lowest = past[np.isin(model.past_years, span_range(poor.lowest_of))].min(axis=0)
        steps = np.isin(years, span_range(poor.years))
        levels[steps] = np.minimum(levels[steps], lowest)
    return levels


def _joined(curves: ByModel[Any], width: int) -> Iterator[tuple[slice, Any]]:
    """Make one curve of neighbouring models' like curves, with parameters by replicate."""
    for kind, group in groupby(curves.with_columns(width), lambda each: type(each[1])):
        run = list(group)
        if kind not in _JOINABLE or len(run) == 1:
            yield from run
            continue
        columns, alike = zip(*run, strict=True)
        ones = np.ones(width // len(curves.items))
        parameters = (np.hstack([each * ones for each in own]) for own in zip(*alike, strict=True))
        yield slice(columns[0].start, columns[-1].stop), kind(*parameters)


@dataclass(frozen=True)
class Recruits:
    """min(curve(parents) × multiplier + fixed, ceiling), with those as `(year, replicate)`."""

    curves: ByModel[StockRecruit | MixtureDraws]
    multipliers: Floats
    fixed: Floats
    ceiling: Floats

    @classmethod
    def draw(
        cls,
        model: OperatingModel,
        stress: PoorRecruitment | None,
        history: History,
        years: range,
        first_error: Floats,
        streams: Streams,
        curve_rows: Ints | None,
    ) -> Self:
        recruitment = model.recruitment
        sigma, autocorrelation = recruitment.noise(curve_rows)
        innovations = recruitment_innovations(recruitment, curve_rows, len(years), streams)
        if recruitment.random_first_year:
            first_error = np.sqrt(1 - autocorrelation**2) * innovations[0]
        errors = autocorrelate(first_error, innovations, autocorrelation)
        fading = autocorrelation ** np.arange(1, len(years) + 1)[:, None]
        last_departure = recruitment.by_curve(drawn_curves.LAST_DEPARTURE, curve_rows)
        shifts = last_departure * fading * np.ones_like(sigma)
        shifts[0 if recruitment.random_first_year else 1 :] -= sigma**2 / 2
        errors += shifts
        multipliers = np.exp(errors, out=errors)
        if isinstance(recruitment.curve, Sample):
            multipliers *= sampled_multiples(recruitment.curve, len(years), streams, "recruits")
        if recruitment.regimes:
            multipliers *= _regime_multipliers(recruitment.regimes, len(years), streams)

        # The first year's recruits are starting numbers, and keep the error on those.
        start_factor = np.exp(first_error)

        def poor_levels(forced: bool) -> Floats:
            periods = [
                each for each in (recruitment.poor, stress) if each and each.forced == forced
            ]
            levels = _poor_levels(periods, model, history, years)
            if np.isfinite(levels[0, 0]) and not recruitment.random_first_year:
                levels = levels * np.ones_like(start_factor)
                levels[0] *= start_factor
            return levels

        fixed = poor_levels(forced=True)
        if not recruitment.first_year_from_curve and np.isinf(fixed[0, 0]):
            fixed = fixed * np.ones_like(start_factor)
            fixed[0] = history.next_recruits * start_factor
        from_curve = np.isinf(fixed[:, 0])
        fixed[from_curve], multipliers[~from_curve] = 0, 0
        curve = MixtureDraws.draw(recruitment, history.curve, years, streams) or history.curve
        return cls(ByModel([curve]), multipliers, fixed, poor_levels(forced=False))

    @cached_property
    def _runs(self) -> list[tuple[slice, StockRecruit | MixtureDraws]]:
        return list(_joined(self.curves, self.multipliers.shape[1]))

    def in_year(self, step: int, parents: Floats) -> Floats:
        expected = np.empty_like(parents)
        for columns, curve in self._runs:
            if isinstance(curve, MixtureDraws):
                expected[columns] = curve.in_year(step, parents[columns])
            else:
                expected[columns] = curve.recruits(parents[columns])
        expected *= self.multipliers[step]
        expected += self.fixed[step]
        np.minimum(expected, self.ceiling[step], out=expected)
        return expected
