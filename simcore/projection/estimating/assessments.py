"""The estimators that fit a model. Each reads what was collected, and never the true stock."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple, Protocol

import numpy as np

from simcore.arrays import Flags, Floats, ratio_or_zero, sum_products
from simcore.dynamics.ageing import age_one_year, per_recruit
from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.estimators import AGE_STRUCTURED, PRODUCTION, EstimatorName
from simcore.procedures.estimators.age_fit import AgeFit, fit_ages
from simcore.procedures.estimators.catch_at_age import AgeData, SurveyAtAge
from simcore.procedures.estimators.production import (
    IndexSeries,
    ProductionData,
    ProductionFit,
    fit_production,
    shape_for,
    share_at_msy,
)
from simcore.procedures.estimators.shortcut import log_sigma
from simcore.projection.conditions import Conditions
from simcore.projection.estimating.beliefs import (
    LEAST_SIGMA,
    accepted_model,
    as_assessed,
    survey_shapes,
    survey_timing_and_sigma,
)
from simcore.projection.estimating.collecting import Collected
from simcore.projection.estimating.stock_estimate import StockEstimate
from simcore.projection.fishery import Fishery
from simcore.projection.forecast import Forecast, supposed_recruits
from simcore.projection.points import agreed_basis
from simcore.projection.streams import Streams
from simcore.projection.yearly import Stored, times
from simcore.study import quantities
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study

_RECENT_BLOCK = 10
"""The last years of the past, which share one selectivity with the future."""


@dataclass(frozen=True)
class Commission:
    """What an assessment is given to work with."""

    study: Study
    model: OperatingModel
    values: Mapping[str, float]
    data: Collected
    streams: Streams
    checkpoint: Callable[[], None]

    def surveys(self) -> list[tuple[str, float, float]]:
        """Return each index's name, timing and assumed error."""
        accepted = accepted_model(self.study, self.model)
        names = [name for name in self.data.totals if name != quantities.CATCH]
        return [(name, *survey_timing_and_sigma(accepted, name)) for name in names]


class Assessed(NamedTuple):
    """An assessment of the stock at the start of the year after its data."""

    failed: Flags
    past_spawners: Callable[[int], Floats]
    """Gives the spawning biomass so many years earlier; NaN before the data begin."""
    forecast: Callable[[Sequence[Floats], float | Floats], StockEstimate]
    """Takes the catches of the years until the TAC's, and a factor on the result."""


class Assessment(Protocol):
    def assess(self, step: int) -> Assessed:
        """Fit the data of the years before `step`."""


class AgeStructured:
    def __init__(self, job: Commission) -> None:
        study, self._job = job.study, job
        self._years = int(job.values["fit_years"])
        self._known_from = job.data.at_age[quantities.CATCH].first_year
        self._forecast = Forecast.of(
            study,
            as_assessed(study, job.model, at_age=True),
            study.projection[0] - self._known_from,
            {"mortality": np.array([job.values["assumed_m"]])},
            job.streams,
        )
        self._shapes = survey_shapes(study, accepted_model(study, job.model))
        self._last: tuple[int, AgeFit] | None = None

    def data(self, years: range) -> AgeData:
        job, start, forecast = self._job, self._job.study.projection[0], self._forecast

        def of(name: str) -> Floats:
            return job.data.at_age[name].during(years[0], years[-1]).transpose(2, 0, 1)

        return AgeData(
            forecast.expected.structure,
            forecast.expected.pulse,
            np.array([forecast.year(year - start).mortality[:, 0] for year in years]),
            of(quantities.CATCH),
            [
                SurveyAtAge(of(name), at, sigma, self._shapes[name])
                for name, at, sigma in job.surveys()
            ],
            max(log_sigma(job.values["age_cv"]), LEAST_SIGMA),
            (np.array(years) >= start - _RECENT_BLOCK).astype(np.intp),
        )

    def _with_selectivity(self, fit: AgeFit, data: AgeData) -> Forecast:
        """An age that has not been caught in the latest block is taken to be out of reach."""
        recent = data.block == data.block[-1]
        found = np.exp(fit.parameters.selectivity[:, data.block[-1]]).T
        caught = (data.catch[:, recent] > 0).any(axis=1).T
        found = np.where(caught.any(axis=0), found * caught, found)
        gear, forecast = found / found.max(axis=0), self._forecast

        def fished(conditions: Conditions) -> Conditions:
            yearly = Stored([gear], [0] * conditions.survival.years)
            yields = [times(yearly, each) for each in conditions.yields]
            return replace(conditions, selectivities=[yearly], yields=yields)

        past = forecast.past and fished(forecast.past)
        return replace(forecast, expected=fished(forecast.expected), past=past)

    def _unfished(self, numbers: Floats, recruits: Sequence[Floats], first_step: int) -> Floats:
        """Return what the same recruits would have come to with no fishing since the first year."""
        for step, born in enumerate(recruits, first_step):
            fishery = self._forecast.fishery(step, numbers, born)
            year = fishery.year
            numbers = age_one_year(fishery.numbers, year.survival, 0.0, year.structure)
        return year.spawning_biomass(fishery.numbers)

    def assess(self, step: int) -> Assessed:
        study, end = self._job.study, self._job.study.projection[0] + step
        years = range(max(end - self._years, self._known_from), end)
        data, (since, last) = self.data(years), self._last or (years[0], None)
        fit = fit_ages(data, last, years[0] - since, self._job.checkpoint)
        self._last = years[0], fit
        numbers, forecast = fit.numbers.transpose(1, 2, 0).copy(), self._with_selectivity(fit, data)
        born = np.exp(fit.parameters.recruits).T.copy()
        recruits = supposed_recruits(born)

        def harvest(back: int) -> Floats:
            return np.asarray(1 - fit.survival[:, -back].T * np.exp(data.mortality[-back])[:, None])

        def past_spawners(back: int) -> Floats:
            if back > len(years):
                return np.full(len(recruits), np.nan)
            return forecast.year(step - back).spawning_biomass(numbers[-back - 1], harvest(back))

        def estimate(catches: Sequence[Floats], factor: float | Floats) -> StockEstimate:
            start = forecast.fishery(step, numbers[-1], recruits).numbers
            fishery = forecast.through(step, start, [each / factor for each in catches], recruits)
            year_after = partial(forecast.after, step + len(catches), fishery, recruits=recruits)
            unfished = None
            if study.tracks_status:
                every = [*born, *[recruits] * (1 + len(catches))]
                unfished = self._unfished(numbers[0], every, step - len(years))
            return StockEstimate(fishery, study.fbar_ages, year_after, unfished, (factor, factor))

        return Assessed(fit.failed, past_spawners, estimate)


class SurplusProduction:
    """The model knows the stock only relative to MSY. The agreed BMSY and FMSY give the scale."""

    def __init__(self, job: Commission) -> None:
        study, self._job = job.study, job
        self._bmsy, self._fmsy, unfished = (
            agreed_basis(study, basis).value for basis in ("BMSY", "FMSY", "B0")
        )
        if not self._bmsy[0] * self._fmsy[0] > 0:
            raise InputError(
                tr("the production model needs BMSY and FMSY above zero, which '{}' lacks").format(
                    study.base_model.name
                )
            )
        self._forecast = Forecast.of(
            study, as_assessed(study, job.model, at_age=False), streams=job.streams
        )
        self._first_share = float(study.past_spawners[0] / unfished[0])
        self._shape = shape_for(float(self._bmsy[0] / unfished[0]))
        self._last: ProductionFit | None = None

    def data(self, years: range) -> ProductionData:
        values = self._job.values

        def of(name: str) -> Floats:
            return self._job.data.totals[name].during(years[0], years[-1]).T

        return ProductionData(
            of(quantities.CATCH),
            [IndexSeries(of(name), *rest) for name, *rest in self._job.surveys()],
            values.get("production_shape") or self._shape,
            log_sigma(values["process_cv"]),
            values.get("prior_rate") or max(float(-np.expm1(-self._fmsy[0])), 1e-3),
            values.get("prior_depletion") or min(max(self._first_share, 0.01), 2),
            log_sigma(values["prior_cv"]),
        )

    def _at_msy(self, step: int, ratio: Floats) -> Fishery:
        """Return a stock with the ages that it has at MSY, and `ratio` times the agreed BMSY."""
        step, ones = max(step, 0), np.ones_like(ratio)
        year = self._forecast.year(step)
        any_stock = self._forecast.fishery(step, np.ones_like(year.survival) * ones, None)
        harvest = any_stock.harvest_at_f(self._fmsy * ones, self._job.study.fbar_ages)
        numbers = per_recruit(year.survival * (1 - harvest), year.structure)
        size = ratio_or_zero(ratio * self._bmsy, year.spawning_biomass(numbers, harvest))
        return self._forecast.fishery(step, numbers * size, None)

    def assess(self, step: int) -> Assessed:
        study = self._job.study
        years = range(study.past_years.start, study.projection[0] + step)
        fit = self._last = fit_production(self.data(years), self._last, self._job.checkpoint)
        at_msy, ages = fit.capacity * share_at_msy(fit.shape), study.fbar_ages

        def past_spawners(back: int) -> Floats:
            ratio = fit.biomass[:, -back - 1] / at_msy if back <= len(years) else at_msy * np.nan
            return ratio * self._bmsy

        def estimate(catches: Sequence[Floats], factor: float | Floats) -> StockEstimate:
            biomass, now = fit.biomass[:, -1], step + len(catches)
            for catch in catches:
                biomass = fit.after(biomass, catch / factor)
            fishery, fmsy = self._at_msy(now, biomass / at_msy), self._fmsy * np.ones_like(biomass)
            # Fishing at the agreed FMSY is to take the fit's own harvest rate at MSY.
            usual = fishery.at_f(fmsy, ages)
            scale = ratio_or_zero(fit.rate * biomass, usual.catches[0])

            def year_after(harvest: Floats) -> Fishery:
                caught = fishery.conditions.caught(fishery.year, harvest)
                catch = scale * sum_products(fishery.biomass, caught)
                return self._at_msy(now + 1, fit.after(biomass, catch) / at_msy)

            unfished = self._bmsy / share_at_msy(fit.shape) * np.ones_like(biomass)
            errors = factor, factor * scale
            return StockEstimate(fishery, ages, year_after, unfished, errors)

        return Assessed(fit.failed, past_spawners, estimate)


ASSESSMENTS: dict[EstimatorName, Callable[[Commission], Assessment]] = {
    AGE_STRUCTURED: AgeStructured,
    PRODUCTION: SurplusProduction,
}
