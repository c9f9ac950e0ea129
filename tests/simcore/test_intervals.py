"""Monte Carlo intervals, and the verdicts that rest on them."""

import numpy as np
import pytest
from scipy import stats

import simcore
from simcore.statistics.intervals import Pool, chance_interval, mean_interval, quantile_interval
from simcore.statistics.objectives import Verdict, judge
from simcore.study.management import AgreedLimits, Management
from simcore.study.performance import Objective, Statistic
from tests.support import toy

ONE = Pool(np.ones(1), ["A"])
TRIALS = 1500


def pool(shares, futures="ABCDEF"):
    return Pool(np.array(shares) / sum(shares), futures[: len(shares)])


def objective(summary, comparison, threshold, statistic="s"):
    return Objective(
        name="o",
        label="o",
        statistic=statistic,
        summary=summary,
        comparison=comparison,
        threshold=threshold,
    )


@pytest.mark.parametrize(("seen", "size"), [(0, 20), (0, 100), (3, 50), (49, 50), (20, 20)])
def test_a_probability_has_clopper_and_pearsons_interval(seen, size):
    exact = stats.binomtest(seen, size).proportion_ci(method="exact")
    found = chance_interval((np.arange(size) < seen)[None] * 1.0, ONE)
    assert found == pytest.approx((seen / size, exact.low, exact.high), abs=1e-9)


def test_the_mean_of_a_weighted_pool_by_hand():
    values = np.array([[1.0, 2, 3] * 20, [10, 14, 18] * 20])
    variances = np.array([0.75, 0.25]) ** 2 * np.array([40, 640]) / 59 / 60
    freedom = 59 * variances.sum() ** 2 / (variances**2).sum()
    margin = stats.t.ppf(0.975, freedom) * variances.sum() ** 0.5
    assert mean_interval(values, pool([3, 1])) == pytest.approx((5, 5 - margin, 5 + margin))


@pytest.mark.parametrize(
    ("goal", "verdict"),
    [
        # Of 1 to 100, the median's exact 95% interval runs from the 40th value to the 61st.
        (("p50", ">=", 40), Verdict.MET),
        (("p50", ">", 40), Verdict.TOO_CLOSE),
        (("p50", ">=", 61), Verdict.TOO_CLOSE),
        (("p50", ">=", 62), Verdict.NOT_MET),
        (("p2.5", ">=", 0), Verdict.TOO_CLOSE),
    ],
)
def test_verdicts(goal, verdict):
    interval = quantile_interval(np.arange(1.0, 101)[None], ONE, float(goal[0][1:]) / 100)
    assert judge(objective(*goal), interval).verdict is verdict


def events(random, chances, size):
    return (random.random((len(chances), size)) < np.array(chances)[:, None]) * 1.0


def shares_of_years(random, chances, size):
    """A future is bad or it is not, and a bad one is below in 1 to 10 of its ten years."""
    return events(random, np.array(chances) / 0.55, size) * random.integers(1, 11, size) / 10


def shared_events(random, chances, size):
    return (random.random(size) < np.array(chances)[:, None]) * 1.0


@pytest.mark.parametrize(
    ("make", "chances", "models", "size"),
    [
        (events, [0.05], ONE, 20),
        (events, [0.01], ONE, 400),
        (events, [0.02, 0.3, 0.04], pool([6, 1, 3]), 100),
        (events, [0.95, 0.99], pool([9, 1]), 100),
        (shares_of_years, [0.05], ONE, 100),
        (shares_of_years, [0.02, 0.1], pool([1, 3]), 200),
        (shared_events, [0.04, 0.05, 0.06], pool([1, 1, 1], "AAA"), 200),
    ],
)
def test_at_the_threshold_a_chance_is_called_at_most_3_times_in_100(make, chances, models, size):
    random, truth = np.random.default_rng(1), models.shares @ chances
    found = np.array([chance_interval(make(random, chances, size), models) for _ in range(TRIALS)])
    assert np.mean(found[:, 2] <= truth) <= 0.03
    assert np.mean(found[:, 1] >= truth) <= 0.03


@pytest.mark.parametrize(
    ("probability", "models", "size"),
    [(0.05, ONE, 20), (0.25, pool([4, 1]), 150), (0.5, pool([1, 1], "AA"), 50)],
)
def test_at_the_threshold_a_percentile_is_too(probability, models, size):
    samples = np.random.default_rng(2).random((TRIALS, len(set(models.futures)), size))
    samples = np.broadcast_to(samples, (TRIALS, len(models.shares), size))
    found = np.array([quantile_interval(each, models, probability) for each in samples])
    assert np.mean(found[:, 2] <= probability) <= 0.03
    assert np.mean(found[:, 1] >= probability) <= 0.03


def test_at_the_threshold_a_skewed_mean_is_too():
    samples = np.random.default_rng(3).lognormal(-0.18, 0.6, (2 * TRIALS, 2, 100))
    found = np.array([mean_interval(each, pool([4, 1])) for each in samples])
    assert 0.01 <= np.mean(found[:, 2] <= 1) <= 0.03
    assert 0.01 <= np.mean(found[:, 1] >= 1) <= 0.03


def scored(study, **options):
    return simcore.run(study, oms="as-saved", **options).objectives.iloc[0]


def judged_study(statistic, goal, models=None, procedure=None, **changes):
    return toy.study(
        models or [toy.model(sigma=0.2)],
        [procedure or toy.constant(100)],
        statistics=[Statistic(name="s", label="s", years=(2001, 2009), **statistic)],
        objectives=[objective(*goal)],
        **changes,
    )


@pytest.mark.parametrize(
    "risk", [{"reducer": "lowest", "below": 100}, {"reducer": "share_below", "level": 100}]
)
def test_none_of_20_does_not_show_a_risk_under_5_percent(risk):
    study = judged_study({"quantity": "SSB", **risk}, ("mean", "<=", 0.05))
    few = scored(study, replicates=20)
    assert (few.value, few.verdict) == (0, "too close to call")
    assert few.upper == pytest.approx(1 - 0.025 ** (1 / 20))
    assert scored(study, replicates=72).verdict == "met"


def test_what_has_no_chance_in_it_is_decided():
    risk = {"quantity": "SSB", "reducer": "lowest", "below": 100}
    certain = scored(judged_study(risk, ("mean", "<=", 0), [toy.model()]))
    assert (certain.upper, certain.verdict) == (0, "met")
    assert scored(judged_study(risk, ("mean", "<=", 0))).verdict == "too close to call"


def test_limits_that_a_procedure_carries_are_surely_kept():
    limits = {"max_increase": 10, "max_decrease": 10}
    management = Management(agreed_limits=AgreedLimits(parameters=limits))

    def never(statistic, **parameters):
        procedure = toy.target(**parameters)
        return scored(
            judged_study(statistic, ("mean", "<=", 0), None, procedure, management=management)
        )

    kept = never({"quantity": "limit_breach"}, **limits)
    assert (kept.upper, kept.verdict) == (0, "met")
    assert never({"quantity": "limit_breach"}).verdict == "not met"
    large_rise = {"quantity": "TAC_change", "reducer": "highest", "above": 11}
    assert never(large_rise, **limits).verdict == "met"


@pytest.mark.parametrize(
    ("statistic", "summary"),
    [({}, "mean"), ({}, "p25"), ({"reducer": "lowest", "below": 2300}, "mean")],
)
def test_pooling_a_model_with_its_copies_adds_no_certainty(statistic, summary):
    model = toy.model(sigma=0.2)
    copies = [model, model.replace(name="B"), model.replace(name="C")]
    alone, pooled = (
        scored(judged_study({"quantity": "SSB", **statistic}, (summary, ">", 0.5), each))
        for each in ([model], copies)
    )
    assert alone.lower < alone.value < alone.upper
    assert (pooled.lower, pooled.upper) == pytest.approx((alone.lower, alone.upper))
