import itertools

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from simcore.progress import unwatched
from simcore.projection.runner import Runner
from simcore.statistics.intervals import Interval
from simcore.statistics.objectives import judge
from simcore.study.fleets import Implementation
from simcore.study.performance import Objective, Statistic
from simcore.tuning.break_even import Edge, break_even
from simcore.tuning.sensitivity import differs_clearly, judged_alone, rankings
from tests.support import toy

CATCH = Statistic(name="catch", label="Catch", quantity="catch", years=(2000, 2004))
AT_MOST = Objective(
    name="low", label="Low", statistic="catch", summary="mean", comparison="<=", threshold=123.4
)


def overcatching(**implementations):
    models = [
        toy.model(name, futures="shared", implementation=Implementation(**settings))
        for name, settings in implementations.items()
    ]
    return toy.study(models, [toy.constant(100)], statistics=[CATCH], objectives=[AT_MOST])


def test_models_are_ranked_by_their_known_effect_and_noise_is_not_one():
    study = overcatching(A={}, over={"bias": 1.02}, noisy={"sigma": 0.5}, under={"bias": 0.7})
    (ranking,) = rankings(study, "A", ["over", "noisy", "under", "A"], study.procedures[0])
    under, over, noisy, same = ranking.effects
    assert [each.model for each in ranking.effects] == ["under", "over", "noisy", "A"]
    assert [ranking.base.value, under.change, over.change] == pytest.approx([100, -30, 2])
    assert [each.is_clear for each in ranking.effects] == [True, True, False, False]
    assert noisy.change != same.change == 0  # the error has mean 1, so that change is chance


@pytest.mark.parametrize(("worse", "better"), [(3, 0), (4, 0), (8, 0), (9, 6), (20, 4)])
def test_a_change_in_a_risk_is_clear_where_mcnemars_exact_test_says_so(worse, better):
    from scipy.stats import binomtest

    before = np.r_[np.zeros(worse), np.ones(better), np.ones(30), np.zeros(100)]
    after = np.r_[np.ones(worse), np.zeros(better), np.ones(30), np.zeros(100)]
    expected = binomtest(worse, worse + better).pvalue < 0.05
    assert differs_clearly(before, after, np.mean) == expected


def test_chance_alone_is_called_clear_about_once_in_twenty():
    samples = np.random.default_rng(3).lognormal(size=(300, 2, 40))
    assert 5 <= sum(differs_clearly(*pair, np.mean) for pair in samples) <= 25


def test_the_break_even_overcatch_is_the_threshold_over_the_tac():
    def scores_at(bias):
        study = overcatching(A={"bias": bias})
        return [judged_alone(study, "A", study.procedures[0], Runner(), unwatched)[0][0]]

    found = break_even(scores_at, [each / 100 for each in range(100, 201)])
    assert found.edge == Edge(1.23, 1.24)
    assert len(found.tried) < 10


@settings(max_examples=100, derandomize=True, deadline=None)
@given(
    st.lists(st.integers(0, 9), min_size=1, max_size=70), st.integers(60, 140), st.integers(0, 9)
)
def test_the_search_agrees_with_a_scan_of_every_amount(rises, first, error):
    values = list(itertools.accumulate(rises, initial=first))
    amounts = [-place for place in range(len(values))]  # harsher may be smaller

    def scanned(allowance):
        good = [at for at in amounts if values[-at] + allowance <= AT_MOST.threshold]
        return Edge(good[-1] if good else None, next(iter(amounts[len(good) :]), None))

    def scores_at(amount):
        value = values[-amount]
        return [judge(AT_MOST, Interval(value, value - error, value + error))]

    shares = []
    found = break_even(scores_at, amounts, shares.append)
    assert (found.edge, found.surely_met, found.surely_failed) == tuple(
        map(scanned, (0, error, -error))
    )
    assert max(shares) < 1
