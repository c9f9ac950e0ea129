from math import log

import numpy as np
import pytest
from scipy.optimize import least_squares

from simcore.procedures.estimators import fox_model
from simcore.procedures.estimators.fox_model import fit_fox
from tests.support import toy


def biomass_path(r, capacity, catches):
    path = [capacity]
    for catch in catches:
        path.append(max(path[-1] + r * path[-1] * (1 - log(path[-1]) / log(capacity)) - catch, 1))
    return np.array(path)


def mean_biomass(r, capacity, catches):
    path = biomass_path(r, capacity, catches)
    return (path[:-1] + path[1:]) / 2


@pytest.fixture(scope="module")
def catches(bluefin):
    return bluefin.observations.series("catch", bluefin.past_years)


def test_it_recovers_known_r_and_k_from_clean_data(catches):
    truths = [(0.5, 1_150_000), (1.1, 841_000), (1.6, 700_000), (1.0, 2_000_000)]
    index = np.column_stack([3e-6 * mean_biomass(*truth, catches) for truth in truths])
    index[:17], index[30] = np.nan, 0
    with_one_more = np.append(catches, 9000)
    fit = fit_fox(np.tile(with_one_more[:, None], 4), index)
    assert np.column_stack([fit.r, fit.capacity]) == pytest.approx(np.array(truths), rel=1e-5)
    expected = [biomass_path(*truth, with_one_more)[-1] for truth in truths]
    assert fit.biomass == pytest.approx(expected, rel=1e-4)


def test_it_agrees_with_scipy_on_noisy_data(catches):
    noise = np.random.default_rng(1).normal(0, 0.25, (len(catches), 25))
    index = mean_biomass(1.1, 842_000, catches)[:, None] * np.exp(noise)
    fit = fit_fox(np.tile(catches[:, None], 25), index)
    for replicate, observed in enumerate(index.T):

        def residuals(point, observed=observed):
            ratio = np.log(observed / mean_biomass(*np.exp(point), catches))
            return ratio - ratio.mean()

        # The fit is so sensitive to K that SciPy's usual difference step is too coarse.
        one = least_squares(
            residuals, np.log([1.1, 845_000]), xtol=1e-14, ftol=1e-14, jac="3-point", diff_step=1e-8
        )
        assert (fit.r[replicate], fit.capacity[replicate]) == pytest.approx(np.exp(one.x), rel=1e-4)
    alone = fit_fox(catches[:, None], index[:, 7:8])
    assert (alone.r[0], alone.capacity[0]) == (fit.r[7], fit.capacity[7])


def test_a_fit_with_nothing_to_go_on_fails_without_harming_the_others(catches):
    good = mean_biomass(1.1, 841_000, catches)
    index = np.column_stack([good, np.full_like(good, np.nan), np.geomspace(1, 1000, len(good))])
    assert np.isnan(fit_fox(np.tile(catches[:, None], 3), index).r).tolist() == [False, True, True]


@pytest.mark.parametrize("rule", ["CMP_1_2b", "CMP_2_2b"])
def test_a_change_in_the_last_digit_of_the_index_changes_no_tac(bluefin, monkeypatch, rule):
    usual = toy.project(bluefin, "lowR4", rule, 240)
    nudge = np.random.default_rng(0).choice([-2e-16, 2e-16], (100, 240))
    monkeypatch.setattr(
        fox_model, "fit_fox", lambda catch, index: fit_fox(catch, index * (1 + nudge[: len(index)]))
    )
    nudged = toy.project(bluefin, "lowR4", rule, 240)
    assert (nudged.projected["TAC"] != usual.projected["TAC"]).any()
    assert (nudged.fallbacks == usual.fallbacks).all()
    assert nudged.projected["TAC"] == pytest.approx(usual.projected["TAC"], rel=1e-7)
