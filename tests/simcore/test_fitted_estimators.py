"""The estimators that fit a model in the loop."""

import math
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from scipy.optimize import least_squares
from threadpoolctl import threadpool_info, threadpool_limits

import simcore
from simcore.advice.annual import advise
from simcore.procedures.estimators import age_fit, production
from simcore.procedures.estimators import least_squares as solver
from simcore.procedures.estimators.one_thread import one_thread
from simcore.procedures.indicators import Fallback
from simcore.projection.estimating import assessments
from simcore.projection.runner import Runner
from simcore.statistics.assessment_record import assessment_record, shortcut_like
from simcore.study.management import Procedure
from tests.support import assessed, toy
from tests.support.assessed import aged_study, lumped_study, ramp

CLEAN = {
    "baranov": lambda estimator, **values: aged_study(ramp(estimator, **values), 0, 6),
    "pope": lambda estimator, **values: aged_study(ramp(estimator, **values), 0, 6, "pope"),
    "lumped": lambda estimator, **values: lumped_study(ramp(estimator, **values), years=12),
}
RIGHT = {
    "baranov": ("age-structured", {"age_cv": 0}),
    "pope": ("age-structured", {"age_cv": 0}),
    "lumped": ("production", {"process_cv": 0.005, "production_shape": assessed.lumped_shape()}),
}


def record(study, replicates=2):
    return assessment_record(study, study.procedures[0], toy.project(study, replicates=replicates))


@pytest.mark.parametrize("stock", CLEAN)
def test_clean_data_give_the_truth_and_the_catches_of_perfect_knowledge(stock):
    estimator, values = RIGHT[stock]
    study = CLEAN[stock](estimator, **values)
    fitted, perfect = (toy.project(each, replicates=2) for each in (study, CLEAN[stock]("perfect")))
    found = assessment_record(study, study.procedures[0], fitted)
    assert np.r_[found.spawners_ratio, found.catch_ratio] == pytest.approx(1, abs=0.01)
    assert found.mohns_rho == pytest.approx(0, abs=0.01)
    assert fitted.projected["catch"] == pytest.approx(perfect.projected["catch"], rel=0.01)
    assert np.ptp(fitted.projected["catch"]) > 0.05 * fitted.projected["catch"].mean()
    assert not fitted.fallbacks.any()


@pytest.mark.parametrize("stock", ["baranov", "lumped"])
def test_old_data_are_forecast_through_the_known_tacs(stock):
    estimator, values = RIGHT[stock]
    late, shortcut = (
        toy.project(CLEAN[stock](each, data_lag=2, interval=2, **values), replicates=1)
        for each in (estimator, "perfect" if stock == "lumped" else "shortcut")
    )
    # The shortcut averages the true recruits, and the fit its own, of the same years.
    assert late.projected["TAC"] == pytest.approx(shortcut.projected["TAC"], rel=0.01)


@pytest.mark.parametrize("multiple", [0.5, 1.5])
def test_a_wrong_m_gives_the_bias_that_theory_expects(multiple):
    """A steady stock shows only Z. Then F is Z less the assumed M, and N is the catch over F."""
    rule = ramp("age-structured", age_cv=0, assumed_m=multiple)
    study = aged_study(rule, 0, 1, steady=True)
    signals = toy.project(study, replicates=1).decisions.signals
    fully_fished = 0.3 / (0.3 + (1 - multiple) * assessed.M)
    # Younger ages follow by cohort analysis, under the assumed M.
    true = study.base_model.numbers.values[-1]
    fitted, m = true * fully_fished, multiple * assessed.M
    for age in (3, 2, 1):
        f = 0.3 * assessed.SELECTIVITY[age]
        catch = true[age] * f / (f + assessed.M) * (1 - math.exp(-f - assessed.M))
        fitted[age] = fitted[age + 1] * math.exp(m) + catch * math.exp(m / 2)
    spawning = np.multiply(assessed.WEIGHT, assessed.MATURITY)
    assert signals["fitted_spawners"][0] / signals["true_spawners"][0] == pytest.approx(
        (fitted @ spawning) / (true @ spawning), rel=0.01
    )


def test_a_variant_is_assessed_with_its_bases_m():
    study = aged_study(ramp("age-structured", age_cv=0), 0, 1, steady=True)
    base = study.base_model
    believed = base.replace(natural_mortality=toy.by_age(*[1.5 * assessed.M] * 10))
    real = base.replace(name="real", base=base.name)
    with_variant = study.replace(operating_models=[believed, real])
    assuming = study.replace(procedures=[ramp("age-structured", age_cv=0, assumed_m=1.5)])
    found = toy.project(with_variant, "real", replicates=1).projected["TAC"]
    assert found == pytest.approx(toy.project(assuming, replicates=1).projected["TAC"], rel=1e-4)


def last_fit(monkeypatch, name, study):
    calls, fit = [], getattr(assessments, name)

    def spy(data, last, *rest):
        calls.append((data, last, fit(data, last, *rest)))
        return calls[-1][2]

    monkeypatch.setattr(assessments, name, spy)
    toy.project(study, replicates=3)
    return calls[-1]


def age_residuals(point, data, sigmas, replicate):
    """The model again, in plain loops, with a survey's shared error in its covariance matrix."""
    years, ages = data.mortality.shape
    first, recruits, effort, selectivity, q = np.split(point, np.cumsum([ages, years, years, 20]))
    (survey,), alive, found = data.surveys, np.exp(first), []
    own = sigmas[replicate]
    whiten = np.linalg.inv(np.linalg.cholesky(np.diag(own[1] ** 2) + survey.sigma**2))
    for year in range(years):
        alive[0], caught = math.exp(recruits[year]), data.catch[replicate, year]
        f = np.exp(effort[year] + selectivity.reshape(2, ages)[data.block[year]]) * (caught > 0)
        z = f + assessed.M
        found += list(np.log((alive * f / z * (1 - np.exp(-z)))[1:] / caught[1:]) / own[0, 1:])
        seen = q + np.log(alive) - z / 2 - np.log(survey.numbers[replicate, year])
        found += list(whiten @ seen)
        left = alive * np.exp(-z)
        alive = np.r_[0, left[:-2], left[-2] + left[-1]]
    flat = [*np.diff(selectivity)[[8, 18]] / 0.1, *np.diff(q[5:]) / 0.01]
    return np.r_[found, recruits - recruits.mean(), flat], alive


def test_the_batched_age_fit_agrees_with_scipy(monkeypatch):
    study = aged_study(ramp("age-structured", fit_years=14), years=3)
    data, last, fit = last_fit(monkeypatch, "fit_ages", study)
    assert len(data.block) == 14
    for replicate in (0, 2):
        start = fit.parameters.flat[replicate] + np.random.default_rng(1).normal(0, 0.1, 68)
        given = data, last.sigmas, replicate
        best = least_squares(lambda point, given=given: age_residuals(point, *given)[0], start)
        numbers = age_residuals(best.x, *given)[1]
        assert fit.numbers[replicate, -1] == pytest.approx(numbers, rel=2e-3)


@pytest.mark.parametrize("shape", [1, 2, 0.6])
def test_the_batched_production_fit_agrees_with_scipy(monkeypatch, shape):
    rule = ramp("production", production_shape=shape, prior_rate=0.2, prior_depletion=0.9)
    data, _, fit = last_fit(monkeypatch, "fit_production", lumped_study(rule, 0.25, 0.2, 3))
    at_msy = 1 / math.e if shape == 1 else shape ** (1 / (1 - shape))

    def residuals(point, catch, index):
        rate, capacity, q, *stock = np.exp(point)
        found = []
        for now, then, caught, seen in zip(stock, stock[1:], catch, index, strict=False):
            x = now / capacity
            made = -math.log(x) if shape == 1 else shape / (shape - 1) * (1 - x ** (shape - 1))
            found += [(then - now - rate * now * made + caught) / now / math.log1p(0.15**2) ** 0.5]
            found += [math.log(q * now / seen) / 0.25]
        doubt = math.log1p(0.5**2) ** 0.5
        priors = math.log(rate / 0.2) / doubt, math.log(stock[0] / capacity / 0.9) / doubt
        return [*found, *priors, math.log(capacity * 2 * 0.2 * at_msy / max(catch)) / 2]

    for replicate in (0, 2):
        start = np.log([0.2, 8000, 0.01, *[6000] * 43])
        given = data.catch[replicate], data.indices[0].values[replicate]
        best = least_squares(residuals, start, args=given)
        assert np.exp(fit.points[replicate]) == pytest.approx(np.exp(best.x), rel=5e-3)


@pytest.mark.parametrize("shape", [0.5, 1, 2, 3])
def test_production_peaks_at_the_stated_share_and_rate(shape):
    sizes = np.linspace(0.01, 1, 99_001)
    made = sizes * production.growth(np.array(0.3), np.log(sizes), shape)[0]
    share = production.share_at_msy(shape)
    assert (sizes[made.argmax()], made.max()) == pytest.approx((share, 0.3 * share), abs=2e-5)
    assert production.shape_for(share) == pytest.approx(shape, rel=1e-4)


def test_each_fit_after_the_first_starts_from_the_last(monkeypatch):
    fresh, guess = [], age_fit.first_guess
    monkeypatch.setattr(age_fit, "first_guess", lambda *given: fresh.append(1) or guess(*given))
    toy.project(aged_study(ramp("age-structured", fit_years=15), years=5))
    assert len(fresh) == 1


@pytest.mark.parametrize("estimator", ["age-structured", "production"])
def test_a_replicate_is_the_same_in_any_company_and_on_any_worker(estimator):
    study = aged_study(ramp(estimator, fit_years=12), years=2)
    few = toy.project(study, replicates=2).projected["TAC"]
    with ThreadPoolExecutor(2) as pool:
        many = Runner(executor=pool).project(study, study.run.selection, study.procedures[0], 30, 1)
    assert (many.projected["TAC"][..., :2] == few).all()


@pytest.mark.parametrize("estimator", ["age-structured", "production"])
def test_nothing_after_the_data_year_reaches_the_estimate(estimator):
    """Two stocks that differ only from the first projected year get the same first two TACs."""
    study = aged_study(ramp(estimator, fit_years=12, data_lag=2), years=3)
    halved = study.replace(operating_models=[study.base_model.replace(start_factor=0.5)])
    usual, other = (toy.project(each).projected["TAC"] for each in (study, halved))
    assert (usual[:2] == other[:2]).all()
    assert (other[2] < usual[2]).all()


@pytest.mark.parametrize("estimator", ["age-structured", "production"])
def test_a_failed_fit_keeps_the_last_tac_and_is_counted(monkeypatch, estimator):
    monkeypatch.setattr(solver, "MOST_STEPS", 0)
    study = aged_study(ramp(estimator, fit_years=12), years=3)
    found = toy.project(study)
    assert (found.fallbacks == Fallback.FIT_FAILED).all()
    assert (found.projected["TAC"] == study.last_catch).all()
    assert record(study).shortcut == {}
    (warning,) = (each for each in simcore.run(study, replicates=2).warnings if "failed" in each)
    assert "6 of 6 decisions had a model fit that failed, and kept the last TAC" in warning


def test_the_fit_goes_on_through_a_closure_and_missing_surveys():
    study = aged_study(ramp("age-structured", age_cv=0, closure=9500, fit_years=15), 0, 8)
    survey = study.base_model.surveys["I"].replace(missing_years=[2001, 2004])
    study = study.replace(operating_models=[study.base_model.replace(surveys={"I": survey})])
    found = toy.project(study, replicates=2)
    assert 0 < (found.projected["catch"] == 0).mean() < 1
    assert not found.fallbacks.any()
    ratios = assessment_record(study, study.procedures[0], found).spawners_ratio[:, 0]
    assert np.median(ratios) == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize("estimator", ["age-structured", "production"])
def test_two_sexes_several_fleets_and_a_rule_on_spr_work_with_either(estimator):
    study = aged_study(ramp("perfect"), 0, 3, steady=True)
    one, columns = study.base_model, [f"{sex}{age}" for sex in "FM" for age in assessed.AGES]
    tables = {
        name: type(table)(table.name, table.years, columns, np.tile(table.values, 2) * share)
        for name, table, share in (("numbers", one.numbers, 0.5), ("harvest", one.harvest, 1))
    }
    fleets = [one.fleets[0], one.fleets[0].replace(name="other")]
    values = {"spr": 40, "trigger": 30, "limit": 10, "age_cv": 0}
    rule = Procedure(name="ramp", rule="spr", estimator=estimator, parameters=values)
    study = study.replace(
        operating_models=[one.replace(fleets=fleets, **tables)],
        procedures=[rule],
        tracks_status=True,
    )
    perfect = study.replace(procedures=[rule.replace(estimator="perfect")])
    found, wanted = (toy.project(each, replicates=1) for each in (study, perfect))
    assert not found.fallbacks.any()
    # A steady stock tells a production model nothing, so its priors decide.
    tolerance = 0.01 if estimator == "age-structured" else 0.5
    assert found.projected["TAC"] == pytest.approx(wanted.projected["TAC"], rel=tolerance)


def test_an_estimator_with_no_index_to_fit_is_refused(pacific):
    with pytest.raises(simcore.InputError, match="its estimator needs an index"):
        simcore.run(pacific, cmps="SPR46_30-20", parameters={"estimator": "production"})


def test_the_linear_algebra_has_one_thread_until_the_last_fit_is_done():
    def threads():
        return {each["num_threads"] for each in threadpool_info() if each["user_api"] == "blas"}

    with threadpool_limits(2, user_api="blas"):
        if threads() != {2}:
            pytest.skip("this library's threads cannot be set")
        first, second = one_thread(), one_thread()
        first.__enter__()
        with second:
            first.__exit__(None, None, None)
            assert threads() == {1}
        assert threads() == {2}


def test_the_shortcuts_settings_are_recovered_from_its_own_kind_of_errors():
    random, sigma = np.random.default_rng(1), math.sqrt(math.log1p(0.3**2))
    draws = random.multivariate_normal([0, 0], [[1, 0.6], [0.6, 1]], (30, 1, 2000))
    for year in range(1, 30):
        draws[year] = 0.7 * draws[year - 1] + math.sqrt(1 - 0.7**2) * draws[year]
    errors = np.moveaxis(math.log(1.2) + sigma * draws - sigma**2 / 2, -1, 0)
    wanted = {"error_cv": 0.3, "error_correlation": 0.6, "error_autocorrelation": 0.7}
    for every in (1, 2):
        found = shortcut_like(errors[:, ::every], np.arange(0.0, 30, every), np.ones(1))
        assert found == pytest.approx(wanted | {"error_bias": 20}, rel=0.04)


def test_a_survey_that_drifts_upward_gives_a_positive_retrospective_pattern():
    study = aged_study(ramp("age-structured", age_cv=0.05, fit_years=20), 0.05, 12)
    survey = study.base_model.surveys["I"].replace(creep=0.08)
    found = record(
        study.replace(operating_models=[study.base_model.replace(surveys={"I": survey})])
    )
    assert found.shortcut["error_bias"] > 10
    rhos = []
    for each in found.examples:
        ends = [np.flatnonzero(np.isfinite(fit))[-1] for fit in each.fits]
        assert study.years[ends[-1]] == 2010
        rhos.append(
            np.mean([each.fits[at, ends[at]] / each.fits[-1, ends[at]] - 1 for at in range(-6, -1)])
        )
    assert found.mohns_rho[0] == pytest.approx(np.median(rhos))
    assert found.mohns_rho[0] > 0.02


def test_real_advice_forecasts_with_the_assumed_m():
    study = aged_study(ramp("age-structured", assumed_m=1.5, data_lag=2), years=3)
    heavier = study.base_model.replace(natural_mortality=toy.by_age(*[1.5 * assessed.M] * 10))
    studies = (
        study,
        study.replace(procedures=[ramp("shortcut", data_lag=2)], operating_models=[heavier]),
    )
    usual = study.replace(procedures=[ramp("age-structured", data_lag=2)])
    assumed, real, plain = (
        advise(each, each.procedures[0], each.observations, 3000, 2001).tac
        for each in (*studies, usual)
    )
    assert assumed == pytest.approx(real)
    assert assumed < 0.97 * plain
