import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from simcore.dynamics.ageing import age_one_year
from simcore.dynamics.fishing import take_catch
from simcore.dynamics.recruitment import autocorrelate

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
    removal = take_catch(np.array([float(tac)]), BIOMASS, SELECTIVITY, 0.95)
    assert removal.harvest[:, 0] == pytest.approx(harvest)
    assert removal.catch[0] == pytest.approx(catch)
    assert removal.rate[0] == pytest.approx(harvest[1])


amounts = st.one_of(st.just(0.0), st.floats(1e-6, 1e9))


@given(
    tac=amounts,
    biomass=st.lists(amounts, min_size=3, max_size=3),
    selectivity=st.lists(st.one_of(st.just(0.0), st.floats(1e-6, 1)), min_size=2, max_size=2),
)
def test_the_fish_removed_weigh_the_catch_and_no_age_passes_the_cap(tac, biomass, selectivity):
    biomass = np.array(biomass)[:, None]
    removal = take_catch(np.array([tac]), biomass, np.array([*selectivity, 1])[:, None], 0.95)
    assert removal.catch[0] == pytest.approx(min(tac, 0.95 * biomass.sum()))
    assert (removal.harvest * biomass).sum() == pytest.approx(removal.catch[0], rel=1e-6)
    assert ((removal.harvest >= 0) & (removal.harvest <= 0.95 + 1e-12)).all()


@pytest.mark.parametrize(("plus_group", "oldest"), [(False, 20), (True, 25)])
def test_ageing(plus_group, oldest):
    numbers, harvest = np.array([[100.0], [80], [40]]), np.array([[0], [0.5], [0.75]])
    aged = age_one_year(numbers, np.full((3, 1), 0.5), harvest, plus_group)
    assert aged[:, 0].tolist() == [0, 50, oldest]


def test_autocorrelated_errors_keep_their_variance():
    first, *innovations = np.random.default_rng(1).standard_normal((21, 20_000))
    series = autocorrelate(first, np.array(innovations), 0.7)
    assert series.std(axis=1) == pytest.approx(1, abs=0.02)
    assert np.corrcoef(series[-1], series[-2])[0, 1] == pytest.approx(0.7, abs=0.02)
