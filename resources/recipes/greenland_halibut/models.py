"""The two operating models, and their robustness variants."""

import numpy as np

from simcore.conditioning import stock_recruit
from simcore.conditioning.survey_fit import fit_regime, index_residuals
from simcore.dynamics.ageing import per_recruit
from simcore.study.curves import Curve, CurveInputs, SteepnessCurve
from simcore.study.fleets import Fleet, Implementation
from simcore.study.model_parts import StartError
from simcore.study.observation import Survey, SurveyRegime
from simcore.study.operating_model import OperatingModel
from simcore.study.recruitment import Recruitment
from simcore.study.schedules import AgeSchedule, BlockNoise
from simcore.study.table import Table

from ..common import provenance, rounded, rounded_table
from . import histories, inputs
from .histories import Assessment, History
from .inputs import YEARS

XSA = Assessment("XSA", range(1, 21), looseness=1)
SCAA = Assessment("SCAA", range(21), looseness=5, steepness=0.9)
LOW_STEEPNESS = Assessment("SCAA-low-steepness", range(21), looseness=5, steepness=0.6)
_RESAMPLED = (1998, 2007)
_AUTOCORRELATION = 0.6
_LAST_FITTED_YEAR = 2007
"""Of eq. 20-24. A later result only starts the series of errors."""
_SUMMER_SIGMA, _SUMMER_AUTOCORRELATION = 0.3, 0.3


def _recruitment(history: History) -> Recruitment:
    ages, steepness = history.assessment.ages, history.assessment.steepness
    born = np.arange(YEARS.index(1976 if steepness else 1975), YEARS.index(2005))
    parents, recruits = history.spawners[born], history.population.numbers[born + ages[0], 0, 0]
    curve: Curve
    if steepness is None:
        fitted = stock_recruit.fit_segmented(parents, recruits)
        curve = fitted.replace(slope=rounded(fitted.slope), break_point=rounded(fitted.break_point))
    else:
        fishery = history.population.fishery
        unfished = per_recruit(np.exp(-fishery.natural_mortality[0, :, None]), fishery.structure)[
            :, 0
        ]
        per_fish = (unfished * fishery.catch_weight[0] * inputs.maturity(ages).values[0]).sum()
        curve = SteepnessCurve(
            steepness=steepness,
            unfished_recruits=rounded(history.unfished_recruits),
            unfished_biomass=rounded(history.unfished_recruits * per_fish),
        )
    residuals = stock_recruit.log_residuals(curve, parents, recruits)
    return Recruitment(
        curve=curve, sigma=rounded(np.sqrt(np.mean(residuals**2))), first_year_from_curve=True
    )


def _survey_selectivity(assessment: Assessment, survey: inputs.SurveyInput) -> AgeSchedule:
    ages = assessment.ages
    past = survey.selectivity(ages)
    if assessment.steepness is None:
        return AgeSchedule(at_age=tuple(past))
    oldest = min(survey.oldest, 11)
    blocks = BlockNoise(sigma=0.5, ages=(1, oldest), length=2, first_year=survey.first_block)
    # Catchability is fitted to a past without blocks, so theirs must be a mean of 1.
    future = past * np.where(np.isin(ages, range(1, oldest + 1)), np.exp(-(blocks.sigma**2) / 2), 1)
    table = rounded_table(
        f"selectivity_{survey.name}.csv", (YEARS[0], YEARS[-1]), ages, np.array([past, future])
    )
    return AgeSchedule(table=table, blocks=blocks)


def _survey(history: History, survey: inputs.SurveyInput) -> Survey:
    seen = ~np.isnan(survey.observed) & (np.array(YEARS) <= _LAST_FITTED_YEAR)
    biomass = histories.surveyed(history.population, survey)[:, 0]
    if seen.any():
        regime = fit_regime(survey.observed[seen], biomass[seen])
        residuals = np.full(len(YEARS), np.nan)
        residuals[seen] = index_residuals(survey.observed[seen], biomass[seen])
        rho = stock_recruit.lag_one_correlation(residuals)
        # The paper's sigma is that of the innovations (eq. 21, 22); ours is that of the series.
        innovations = residuals[1:] - rho * residuals[:-1]
        sigma = np.sqrt(np.nanmean(innovations**2) / (1 - rho**2))
        regime = SurveyRegime(catchability=rounded(regime.catchability or 0), sigma=rounded(sigma))
    else:
        regime, rho = SurveyRegime(catchability=0.001, sigma=_SUMMER_SIGMA), _SUMMER_AUTOCORRELATION
    return Survey(
        timing=survey.timing,
        selectivity=_survey_selectivity(history.assessment, survey),
        regimes=(regime,),
        autocorrelation=rounded(rho),
    )


def _model(assessment: Assessment, label: str, description: str) -> OperatingModel:
    history = histories.fit(assessment)
    recruitment = _recruitment(history)
    if assessment.steepness is None:
        # Step 1: the XSA has no estimate of these recruits.
        expected = recruitment.curve.resolve(CurveInputs()).recruits(history.spawners)
        history = history.with_recruits(2008, expected[YEARS.index(2007)])
    ages, population = assessment.ages, history.population
    harvest = rounded_table(
        f"{assessment.name}/harvest.csv", YEARS[:-1], ages, population.harvest[:-1, :, 0]
    )
    if assessment.steepness is None:
        # Eq. 4 is a ratio of F, which is more peaked than one of harvests.
        rates = Table(
            f"{assessment.name}/fishing_mortality.csv", YEARS[:-1], ages, -np.log1p(-harvest.values)
        )
        selectivity = AgeSchedule(table=rates, resample=(1996, 2005))
        varies = "Its peak varies by 0.2 years (standard deviation) among the ten resampled years."
        fitted = "Fitted closely to the 2007 XSA's biomass, recruitment and F, and to the surveys."
    else:
        blocks = BlockNoise(sigma=2.0, ages=(5, 10), length=2, first_year=1975)
        selectivity = AgeSchedule(table=harvest, blocks=blocks)
        varies = "The published σ of 2.0 varies it at ages 5–10 in two-year blocks."
        fitted = (
            "Fitted to the surveys and the stock-recruit curve, and loosely to the 2007 "
            "XSA's recruitment and biomass 5–9. None of the real SCAA's estimates was available."
        )
    return OperatingModel(
        name=assessment.name,
        label=label,
        description=description,
        numbers=rounded_table(
            f"{assessment.name}/numbers.csv", YEARS, ages, population.numbers[..., 0]
        ),
        harvest=harvest,
        plus_group=True,
        natural_mortality=AgeSchedule(at_age=(inputs.NATURAL_MORTALITY,) * len(ages)),
        maturity=AgeSchedule(table=inputs.maturity(ages), resample=_RESAMPLED),
        stock_weight=AgeSchedule(table=inputs.weights(ages), resample=_RESAMPLED),
        fleets=(Fleet(selectivity=selectivity),),
        implementation=Implementation(overruns=inputs.OVERRUNS, overrun_years=(2009, 2010)),
        start_errors=(StartError(ages=(ages[0], 5), sigma=recruitment.sigma),),
        recruitment=recruitment,
        surveys={survey.name: _survey(history, survey) for survey in inputs.SURVEYS},
        provenance=provenance(
            ("published", "Weights and maturity", "The paper's Tables 1 and 2."),
            ("published", "Natural mortality", "0.2, as in the 2007 XSA."),
            ("published", "Catches, 1975–2006", "The 2007 assessment."),
            ("published", "Spring and fall surveys", "DFO's total biomass, from 1996."),
            ("published", "Overruns in 2009 and 2010", "Equation 2."),
            (
                "assumed",
                "Catches, 2007 and 2008",
                "16,000 t times the last two overruns of equation 2.",
            ),
            ("assumed", "Missing weights at age 3", "The mean of that age since 1998."),
            (
                "assumed",
                "EU summer survey",
                f"No past results. σ = {_SUMMER_SIGMA}, ρ = {_SUMMER_AUTOCORRELATION}.",
            ),
            (
                "assumed",
                "Survey selectivities",
                "Domed, and zero above the ages that the paper gives.",
            ),
            ("assumed", "Shape of fishery selectivity", f"Domed. {varies}"),
            ("derived", "Past numbers at age", fitted),
            ("derived", "Recruitment", f"Fitted to that history; σR = {recruitment.sigma:.2f}."),
            ("derived", "Errors of the Canadian surveys", "Equations 20–25, on that history."),
        ),
    )


def _variant(
    base: OperatingModel, suffix: str, label: str, change: str, **settings: object
) -> OperatingModel:
    return base.replace(
        name=f"{base.name}-{suffix}",
        futures=f"{base.name}-{suffix}",
        base=base.name,
        label=label,
        description=f"As {base.name}, but {change}.",
        provenance=(
            *base.provenance,
            *provenance(("assumed", label, f"A robustness test: {change}.")),
        ),
        **settings,
    )


def operating_models() -> list[OperatingModel]:
    scaa = _model(
        SCAA,
        "Catch at age",
        "In the manner of the statistical catch-at-age assessment: Beverton-Holt recruitment with "
        "a steepness of 0.9, and selectivity redrawn every two years.",
    )
    xsa = _model(
        XSA,
        "Extended survivors",
        "In the manner of the XSA: recruitment by segmented regression, and selectivity resampled "
        "from 1996–2005.",
    )
    models = [
        scaa,
        xsa,
        _model(
            LOW_STEEPNESS, "Steepness 0.6", "As SCAA, but fitted with a steepness of 0.6."
        ).replace(base=scaa.name),
    ]
    for base in (scaa, xsa):
        recruitment = base.recruitment.replace(autocorrelation=_AUTOCORRELATION)
        overruns = Implementation(overruns=inputs.OVERRUNS)
        models += [
            _variant(
                base,
                "autocorrelated",
                "Runs of recruits",
                f"recruitment has an autocorrelation of {_AUTOCORRELATION}",
                recruitment=recruitment,
            ),
            _variant(
                base,
                "overrun",
                "TAC overrun",
                "catches go on exceeding the TAC by 22–42%",
                implementation=overruns,
            ),
        ]
    return [
        *models,
        _variant(
            xsa, "Baranov", "Baranov catches", "fishing goes on all year", catch_equation="baranov"
        ),
    ]
