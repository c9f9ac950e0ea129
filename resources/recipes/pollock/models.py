"""An operating model from a fitted history and its calibrated recruitment."""

from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning import stock_recruit
from simcore.conditioning.survey_fit import fit_regime, fit_two_regimes
from simcore.study.base import Span, span_text
from simcore.study.curves import BevertonHolt, Curve, HockeyStick
from simcore.study.fleets import Fleet
from simcore.study.model_parts import StartError
from simcore.study.observation import Survey, SurveyRegime
from simcore.study.operating_model import OperatingModel
from simcore.study.provenance import Provenance
from simcore.study.recruitment import Recruitment
from simcore.study.schedules import AgeSchedule

from ..common import provenance, rounded, rounded_table
from . import inputs
from .histories import History
from .inputs import AGES, YEARS, Variant


@dataclass(frozen=True)
class RecruitmentShift:
    """Departures from what equations 19-22 give for the history."""

    log_level: float = 0.0
    log_break_point: float = 0.0
    atanh_autocorrelation: float = 0.0


def _parents_and_recruits(history: History, span: Span) -> tuple[Floats, Floats]:
    population = history.population
    spawners = population.biomass(inputs.STOCK_WEIGHT.values * inputs.MATURITY)[:, 0]
    rows = np.arange(span[0], span[1] + 1) - YEARS[0]
    return spawners[rows - AGES[0]], population.numbers[rows, 0, 0]


def _uncalibrated_recruitment(
    variant: Variant, history: History
) -> tuple[HockeyStick | BevertonHolt, float]:
    pairs = _parents_and_recruits(history, variant.recruit_years)
    curve: HockeyStick | BevertonHolt
    if variant.beverton_holt:
        curve = stock_recruit.fit_beverton_holt(*pairs, inputs.BEVERTON_HOLT_CAP_ABOVE)
    else:
        curve = stock_recruit.fit_hockey_stick(*pairs)
    residuals = stock_recruit.log_residuals(curve, *_parents_and_recruits(history, (1984, 2009)))
    return curve, stock_recruit.fit_autocorrelation(residuals)


def _recruitment(variant: Variant, history: History, shift: RecruitmentShift) -> Recruitment:
    curve, autocorrelation = _uncalibrated_recruitment(variant, history)
    level, break_point = np.exp([shift.log_level, shift.log_break_point])
    if isinstance(curve, HockeyStick):
        curve = HockeyStick(
            level=rounded(curve.level * level),
            break_point=rounded(curve.break_point * break_point),
        )
    else:
        curve = BevertonHolt(
            alpha=rounded(curve.alpha * level),
            beta=rounded(curve.beta * break_point),
            cap=curve.cap and rounded(curve.cap),
        )
    return Recruitment(
        curve=curve,
        sigma=variant.recruitment_sigma,
        autocorrelation=rounded(np.tanh(np.arctanh(autocorrelation) + shift.atanh_autocorrelation)),
        first_year_from_curve=True,
    )


def _survey(variant: Variant, history: History) -> Survey:
    selectivity = np.array(inputs.SURVEY_SELECTIVITY)
    if variant.domed_survey:
        eight = AGES.index(8)
        decline = selectivity[eight] / selectivity[eight - 1]
        dome = selectivity[eight] * decline ** np.arange(len(AGES) - eight)
        selectivity[eight:] = np.maximum(dome, 0.5).round(5)

    observed = ~np.isnan(inputs.SURVEY)
    index, assessment = inputs.SURVEY[observed], history.assessment
    biomass = history.population.surveyed(selectivity, inputs.SURVEY_TIMING)[observed, 0]
    fitted: tuple[SurveyRegime, ...]
    if variant.regime_sigmas:
        fitted = fit_two_regimes(index, biomass, inputs.HIGH_REGIME_ABOVE)
    else:
        fitted = (fit_regime(index, biomass, assessment.survey_power),)
    sigmas = variant.regime_sigmas or (assessment.survey_sigma,)
    return Survey(
        timing=inputs.SURVEY_TIMING,
        selectivity=AgeSchedule(at_age=tuple(selectivity)),
        power=assessment.survey_power,
        regimes=tuple(
            regime.replace(
                catchability=regime.catchability and rounded(regime.catchability), sigma=sigma
            )
            for regime, sigma in zip(fitted, sigmas, strict=True)
        ),
    )


def _curve_text(curve: Curve) -> str:
    if isinstance(curve, HockeyStick):
        return f"{curve.level:,.0f} thousand above {curve.break_point:,.0f} t"
    assert isinstance(curve, BevertonHolt)
    return f"α {curve.alpha:,.0f} thousand, β {curve.beta:,.0f} t, cap {curve.cap:,.0f} thousand"


def _provenance(
    variant: Variant, history: History, recruitment: Recruitment, survey: Survey
) -> tuple[Provenance, ...]:
    curve, autocorrelation = _uncalibrated_recruitment(variant, history)
    tables = f"the published results for {variant.calibrated_as or variant.name}"
    shared = f"the published results of the models that share {history.assessment.name}'s history"
    vpa = "the 2006 VPA's biomass, recruitment and F"
    if history.assessment.mortality_from_1996:
        vpa += " (after 1988, only their changes)"
        vpa += ", to the fall from 1984–1994 to 2000 that Tables D imply"
    sigmas = " and ".join(f"{regime.sigma:.2f}" for regime in survey.regimes)
    rows = (
        ("published", "Weights at age", "Tables 2 and 3 of the final paper."),
        ("published", "Natural mortality and maturity", "Table 1 and equation 24."),
        ("published", "Survey results, 1984–2010", "Table 4."),
        ("published", "Recruitment variability", f"σR = {recruitment.sigma:.2f}, from Table 1."),
        ("published", "Survey error", f"σ = {sigmas}, from Table 1."),
        ("published", "Catches, 1982–2005", "The 2006 assessment."),
        ("assumed", "Catches, 2006–2009", f"{inputs.UNKNOWN_CATCH:,.0f} t a year."),
        ("assumed", "Survey selectivity", "Rises from 0 at age 2 to 1 at 7, and is 0.9 at 8."),
        (
            "assumed",
            "Shape of fishery selectivity",
            f"Logistic; its midpoint varies by {inputs.SELECTION_AGE_SD} years (standard "
            "deviation) among the ten resampled years.",
        ),
        ("derived", "Past numbers at age", f"Fitted to {vpa}, and to the survey."),
        ("derived", "Survey catchability", "Equation 28, on the fitted history."),
        ("calibrated", "Numbers in 2010", f"Ages 3–4, 4–8 and 9–13, to {shared}."),
        (
            "calibrated",
            "Age at selection",
            f"Half are selected at age {history.selection_age:.2f}; to {shared}.",
        ),
        (
            "calibrated",
            "Recruitment curve",
            f"{_curve_text(recruitment.curve)}, to {tables}. The fitted history of "
            f"{span_text(variant.recruit_years)} alone gives {_curve_text(curve)}.",
        ),
        (
            "calibrated",
            "Recruitment autocorrelation",
            f"ρ = {recruitment.autocorrelation:.2f}, to {tables}. The fitted history alone gives "
            f"{autocorrelation:.2f}.",
        ),
    )
    return provenance(*rows)


def operating_model(variant: Variant, history: History, shift: RecruitmentShift) -> OperatingModel:
    assessment, population = history.assessment, history.population
    recruitment, survey = _recruitment(variant, history, shift), _survey(variant, history)
    harvest = rounded_table(
        f"{assessment.name}/harvest.csv", YEARS[:-1], AGES, population.harvest[:-1, :, 0]
    )
    mortality = inputs.natural_mortality(assessment, variant.mortality_reverts)
    return OperatingModel(
        name=variant.name,
        label=variant.label,
        description=variant.description,
        numbers=rounded_table(
            f"{assessment.name}/numbers.csv", YEARS, AGES, population.numbers[..., 0]
        ),
        harvest=harvest,
        natural_mortality=AgeSchedule(table=mortality),
        maturity=AgeSchedule(at_age=inputs.MATURITY),
        stock_weight=AgeSchedule(table=inputs.STOCK_WEIGHT, resample=inputs.RESAMPLED),
        catch_weight=AgeSchedule(table=inputs.CATCH_WEIGHT, resample=inputs.RESAMPLED),
        fleets=(Fleet(selectivity=AgeSchedule(table=harvest, resample=inputs.RESAMPLED)),),
        start_errors=(StartError(ages=(2, 7), sigma=variant.recruitment_sigma),),
        recruitment=recruitment,
        surveys={inputs.INDEX: survey},
        provenance=_provenance(variant, history, recruitment, survey),
    )
