import numpy as np
import pytest

from simcore import InputError
from simcore.conditioning import stock_recruit
from simcore.conditioning.age_structured import Givens, Inputs, fit_history, logistic
from simcore.conditioning.calibration import Prior, calibrate, expected_quantile
from simcore.conditioning.survey_fit import fit_regime, fit_two_regimes
from simcore.dynamics.ageing import Structure

YEARS, AGES = range(2000, 2012), range(1, 6)
WEIGHT = np.tile([0.5, 1, 2, 3, 4], (len(YEARS), 1))


def known_history():
    """Run a stock forward from its harvest rates, with none of the engine's code."""
    rng = np.random.default_rng(4)
    selectivity = 1 / (1 + 19 ** (-(np.array(AGES) - 2.5) / 1.5))
    numbers, catches = [np.array([900.0, 700, 400, 200, 80])], []
    for rate in rng.uniform(0.1, 0.5, len(YEARS)):
        caught = numbers[-1] * np.exp(-0.1) * rate * selectivity / selectivity.max()
        catches.append(caught @ WEIGHT[0])
        survivors = (numbers[-1] * np.exp(-0.1) - caught) * np.exp(-0.1)
        numbers.append(np.r_[rng.uniform(500, 1500), survivors[:-1]])
    return np.array(numbers[:-1]), np.array(catches)


def fit(numbers, catches, sd):
    fishery = Givens(
        YEARS, Structure(AGES, 1, False), catches[:, None], np.full(WEIGHT.shape, 0.2), WEIGHT
    )
    return fit_history(
        fishery,
        np.r_[np.full(len(YEARS), 7.5), np.full(4, 6.5), 3.0],
        lambda trials: Inputs(
            np.exp(trials[:12]), np.exp(trials[11:16]), [logistic(AGES, trials[16:], 1.5)]
        ),
        lambda population, _: [
            np.log(population.numbers[:, 0] / numbers[:, :1]) / sd,
            np.log(population.biomass(WEIGHT) / (numbers * WEIGHT).sum(axis=1)[:, None]) / sd,
        ],
    )


def test_the_age_structured_fit_recovers_a_known_history():
    numbers, catches = known_history()
    population, parameters = fit(numbers, catches, sd=0.1)
    assert population.numbers[..., 0] == pytest.approx(numbers, rel=1e-3)
    assert parameters[-1] == pytest.approx(2.5, abs=1e-3)


def test_a_catch_that_the_data_cannot_supply_is_named():
    numbers, catches = known_history()
    catches[-1] *= 50
    with pytest.raises(InputError, match="catch of 2011"):
        fit(numbers, catches, sd=1e-4)


def test_stock_recruit_fits():
    parents = np.array([10.0, 20, 40, 80, 160])
    stick = stock_recruit.fit_hockey_stick(parents[:2], np.array([2.0, 8]))
    assert (stick.level, stick.break_point) == pytest.approx((4, 10))
    segments = stock_recruit.fit_segmented(parents, np.minimum(3 * parents, 150))
    assert (segments.slope, segments.break_point) == pytest.approx((3, 50), rel=0.005)
    assert stock_recruit.lag_one_correlation(np.array([4, 2, 1, np.nan, 9])) == pytest.approx(0.5)
    curve = stock_recruit.fit_beverton_holt(parents, 100 * parents / (40 + parents), cap_above=50)
    assert (curve.alpha, curve.beta) == pytest.approx((100, 40), rel=1e-3)
    assert curve.cap == pytest.approx(np.sqrt(200 / 3 * 80))


@pytest.mark.parametrize("sign", [1, -1])
def test_autocorrelation_minimises_equation_22(sign):
    residuals = np.random.default_rng(5).standard_normal(30).cumsum() * sign ** np.arange(30)
    grid = np.linspace(-0.999, 0.999, 3997)
    costs = [((residuals[1:] - rho * residuals[:-1]) ** 2).sum() / (1 - rho**2) for rho in grid]
    assert stock_recruit.fit_autocorrelation(residuals) == pytest.approx(
        grid[np.argmin(costs)], abs=1e-3
    )


def test_survey_fits():
    biomass = np.array([100.0, 400, 900, 1600])
    regime = fit_regime(3 * np.sqrt(biomass) * np.exp([0.2, -0.2, 0.2, -0.2]), biomass, power=0.5)
    assert (regime.catchability, regime.sigma) == pytest.approx((3, 0.2))
    low, high = fit_two_regimes(np.array([1.0, 4, 90, 16]), biomass, high_above=40)
    assert (low.catchability, low.probability) == pytest.approx((0.01, 0.75))
    assert (high.catchability, high.probability) == pytest.approx((0.1, 0.25))


def test_expected_quantile_is_the_mean_of_small_samples_quantiles():
    rng = np.random.default_rng(6)
    medians = np.median(rng.exponential(size=(40_000, 5)), axis=1)
    found = expected_quantile(rng.exponential(size=100_000), 0.5, sample_size=5)
    assert found == pytest.approx(medians.mean(), rel=0.015)


def test_calibration_balances_the_data_against_the_penalty():
    priors = {"informed": Prior(0, 1), "balanced": Prior(0, 1), "untouched": Prior(7, 2)}
    found = calibrate(
        priors, lambda x: np.array([(x["informed"] - 2) / 0.05, x["balanced"] - 0.2]), 100
    )
    assert found == pytest.approx({"informed": 2, "balanced": 0.1, "untouched": 7}, abs=0.02)
