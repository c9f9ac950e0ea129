import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from simcore.dynamics.ageing import Structure, age_one_year
from simcore.dynamics.fishing import ContinuousFishing, PulseFishing
from simcore.dynamics.recruitment import autocorrelate, regime_sequence
from simcore.dynamics.surveys import sampled_proportions

BIOMASS = np.array([[100.0], [100.0]])
SELECTIVITY = np.array([[0.2], [1.0]])


@pytest.mark.parametrize(
    ("tac", "harvest", "catch"),
    [
        (0, [0, 0], 0),
        (60, [0.1, 0.5], 60),
        (114, [0.19, 0.95], 114),
        (152, [0.57, 0.95], 152),  # half-way from 114 to 190, so S = 0.6 at the young age
        (500, [0.95, 0.95], 190),
    ],
)
def test_catch_worked_by_hand(tac, harvest, catch):
    removal = PulseFishing(BIOMASS, [SELECTIVITY], 0.95, flatten=True).take(
        np.array([[float(tac)]])
    )
    assert removal.harvest[:, 0] == pytest.approx(harvest)
    assert removal.catches[0, 0] == pytest.approx(catch)


amounts = st.one_of(st.just(0.0), st.floats(1e-6, 1e9))


@given(
    tac=amounts,
    biomass=st.lists(amounts, min_size=3, max_size=3),
    selectivity=st.lists(st.one_of(st.just(0.0), st.floats(1e-6, 1)), min_size=2, max_size=2),
)
def test_the_fish_removed_weigh_the_catch_and_no_age_passes_the_cap(tac, biomass, selectivity):
    biomass = np.array(biomass)[:, None]
    fishing = PulseFishing(biomass, [np.array([*selectivity, 1])[:, None]], 0.95, flatten=True)
    removal = fishing.take(np.array([[tac]]))
    assert removal.catches[0, 0] == pytest.approx(min(tac, 0.95 * biomass.sum()))
    assert (removal.harvest * biomass).sum() == pytest.approx(removal.catches[0, 0], rel=1e-6)
    assert ((removal.harvest >= 0) & (removal.harvest <= 0.95 + 1e-12)).all()


@pytest.mark.parametrize(("plus_group", "oldest"), [(False, 20), (True, 25)])
def test_ageing(plus_group, oldest):
    numbers, harvest = np.array([[100.0], [80], [40]]), np.array([[0], [0.5], [0.75]])
    aged = age_one_year(numbers, np.full((3, 1), 0.5), harvest, Structure(range(3), 1, plus_group))
    assert aged[:, 0].tolist() == [0, 50, oldest]


def test_autocorrelated_errors_keep_their_variance():
    first, *innovations = np.random.default_rng(1).standard_normal((21, 20_000))
    series = autocorrelate(first, np.array(innovations), 0.7)
    assert series.std(axis=1) == pytest.approx(1, abs=0.02)
    assert np.corrcoef(series[-1], series[-2])[0, 1] == pytest.approx(0.7, abs=0.02)


def test_without_flattening_only_the_overfished_age_falls_short():
    fishing = PulseFishing(BIOMASS, [SELECTIVITY, np.array([[1.0], [0]])], 0.9, flatten=False)
    removal = fishing.take(np.array([[180.0], [10]]))  # rates of 1.5 and 0.1
    assert removal.harvest[:, 0] == pytest.approx([0.4, 0.9])
    assert removal.catches[:, 0] == pytest.approx([30 + 90, 10])


@given(st.floats(0, 1.2), st.floats(0, 1.2), st.floats(0, 1))
def test_baranov_recovers_the_f_of_two_fleets_from_their_catches(first, second, mortality):
    selectivities = [np.array([[0.1], [0.6], [1]]), np.array([[1], [0.7], [0.1]])]
    biomass = np.array([[500.0], [300], [100]])
    by_fleet = [first * selectivities[0], second * selectivities[1]]
    total = sum(by_fleet) + mortality + 1e-6
    catches = np.array([(f / total * (1 - np.exp(-total)) * biomass).sum(axis=0) for f in by_fleet])
    removal = ContinuousFishing(
        biomass, selectivities, np.full((3, 1), mortality + 1e-6), 0.95
    ).take(catches)
    assert removal.harvest == pytest.approx(1 - np.exp(-sum(by_fleet)), abs=1e-7)
    assert removal.catches == pytest.approx(catches, rel=1e-6, abs=1e-6)


def test_baranov_stops_at_the_cap():
    removal = ContinuousFishing(BIOMASS, [SELECTIVITY], np.zeros((2, 1)), 0.9).take(
        np.array([[1e6]])
    )
    assert removal.harvest[:, 0] == pytest.approx([1 - 0.1**0.2, 0.9])
    assert removal.catches[0, 0] == pytest.approx(100 * (1 - 0.1**0.2) + 90)


def test_each_sex_ages_into_its_own_plus_group():
    numbers = np.array([[8.0], [4], [80], [40]])
    aged = age_one_year(numbers, np.full((4, 1), 0.5), 0.0, Structure(range(2), 2, True))
    assert aged[:, 0].tolist() == [0, 6, 0, 60]


def test_regimes_last_their_typical_time():
    states = regime_sequence(True, 0, 25, 6, np.random.default_rng(1).random((60, 5000)))
    lengths = states.argmin(axis=0) + 1
    assert np.median(lengths) == pytest.approx(25, abs=1)
    assert np.mean(lengths <= 20) == pytest.approx(1 - 0.5 ** (0.8**6), abs=0.02)


def test_sampled_proportions_vary_like_a_multinomial():
    noise = np.random.default_rng(2).standard_normal((3, 20_000))
    sampled = sampled_proportions(np.array([[10.0], [30], [60]]) * np.ones(20_000), 200, noise)
    truth = np.array([0.1, 0.3, 0.6])
    assert sampled.mean(axis=1) == pytest.approx(truth, rel=0.01)
    assert sampled.var(axis=1) == pytest.approx(truth * (1 - truth) / 200, rel=0.06)
