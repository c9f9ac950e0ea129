"""Taking a catch: at the cap, before spawning, and when the real one is known."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from scipy.optimize import brentq

import simcore
from simcore.dynamics.fishing import ContinuousFishing
from simcore.study.curves import HockeyStick
from simcore.study.fleets import Remainder
from simcore.study.model_parts import Spawning
from simcore.study.recruitment import Recruitment
from simcore.study.table import Table
from tests.support import toy


def column(*values):
    return np.array(values, dtype=float)[:, None]


@pytest.mark.parametrize("overlap", [0, 0.01])
def test_a_juvenile_fleet_at_the_cap_leaves_an_adult_fleet_its_catch(overlap):
    gears = [column(1, 0, 0), column(overlap, 0.5, 1)]
    fishing = ContinuousFishing(column(100, 600, 900), gears, column(0.2, 0.2, 0.2), 0.95)
    removal, f = fishing.take(column(500, 400)), -math.log(0.05)
    juveniles = 100 * f / (f + 0.2) * (1 - math.exp(-f - 0.2))
    assert removal.catches[:, 0] == pytest.approx([juveniles, 400], rel=max(overlap, 1e-9))
    assert removal.catches[1, 0] == pytest.approx(400)
    assert removal.harvest[0, 0] == pytest.approx(0.95)
    assert removal.short.tolist() == [True]


def test_unrelated_fleets_are_solved_at_very_different_f():
    f, biomass = column(2.9, 0.05), column(100, 1000)
    catches = biomass * f / (f + 0.1) * (1 - np.exp(-f - 0.1))
    fishing = ContinuousFishing(biomass, [column(1, 0), column(0, 1)], column(0.1, 0.1), 0.95)
    assert fishing.take(catches).harvest == pytest.approx(1 - np.exp(-f), rel=1e-9)


def amounts(shape, highest):
    return arrays(float, shape, elements=st.just(0.0) | st.floats(1e-3, highest))


@given(
    amounts((4, 5), 1e4),
    amounts((3, 4, 1), 1),
    amounts((3, 5), 1e4),
    st.sampled_from([0, 0.2, 2]),
    st.sampled_from([0.5, 0.95, 1]),
)
def test_baranovs_catches_are_the_fish_removed_and_fall_short_only_at_the_cap(
    biomass, gears, wanted, mortality, cap
):
    gears[[0, 1, 2], [0, 2, 3]] = 1

    def take(columns):
        fishing = ContinuousFishing(biomass[:, columns], list(gears), column(*[mortality] * 4), cap)
        return fishing.take(wanted[:, columns])

    removal = take(slice(None))
    f = -np.log1p(-removal.harvest)
    removed = biomass * f / (f + mortality + 1e-300) * -np.expm1(-f - mortality)
    assert removal.catches.sum(axis=0) == pytest.approx(removed.sum(axis=0), rel=1e-6)
    assert (removal.catches <= wanted * (1 + 1e-6)).all()
    assert removal.peak.max() <= cap + 1e-12
    # No finite F takes every fish, so a cap of 1 is only approached.
    assert (removal.peak[removal.short] >= min(cap, 0.999) * (1 - 1e-6)).all()
    assert take(slice(2, 3)).harvest.tolist() == removal.harvest[:, 2:3].tolist()


@pytest.mark.parametrize("youngest_selected", [0, 0.5])
def test_recruits_of_age_0_come_from_the_spawners_that_this_years_catch_leaves(youngest_selected):
    selectivity, weight = np.array([youngest_selected, 1, 1, 1]), np.array([1, 2, 4, 8])
    model = toy.model(
        first_age=0,
        spawning=Spawning(
            after_fishing=toy.by_age(*[0.5] * 4), after_natural_mortality=toy.by_age(0, 0, 0, 0)
        ),
        fleets=[toy.fleet(selectivity=toy.by_age(*selectivity))],
        recruitment=Recruitment(
            curve=HockeyStick(level=2000, break_point=6000), sigma=0, first_year_from_curve=True
        ),
    )

    def spawners(recruits):
        vulnerable = np.array([recruits, 500, 250, 125]) @ (weight * selectivity) / math.sqrt(2)
        return 3000 * math.sqrt(1 - 1200 / vulnerable)

    expected = brentq(lambda recruits: spawners(recruits) / 3 - recruits, 1, 2000)
    projected = toy.project(toy.study([model], [toy.constant(1200)], years=2)).projected
    assert projected["recruitment"][0] == pytest.approx(expected)
    assert projected["SSB"][0] == pytest.approx(spawners(expected))
    assert projected["recruitment"] == pytest.approx(projected["SSB"] / 3)


@pytest.mark.parametrize("equation", ["pope", "baranov"])
def test_a_tac_that_the_stock_cannot_supply_gives_a_warning(equation):
    def warnings(catch):
        study = toy.study([toy.model(catch_equation=equation)], [toy.constant(catch)])
        return simcore.run(study).warnings

    assert warnings(300) == []
    assert warnings(3000) == [
        "A, constant: in 20 of 20 futures, the stock could not supply the whole catch in some year"
    ]


def test_a_real_catch_in_a_projected_year_is_what_the_stock_loses():
    fleets = [toy.fleet("a", allocation=Remainder(weight=3)), toy.fleet("b")]
    nan, columns = math.nan, ["catch", "catch_a", "catch_b", "I"]
    rows = [[200, 150, 50, 20]] * 5 + [
        [400, nan, nan, nan],
        [400, 100, nan, nan],
        [nan, 9, nan, nan],
    ]
    observations = Table("o.csv", range(1995, 2003), columns, rows)
    study = toy.study([toy.model(fleets=fleets)], [toy.constant(200)], observations=observations)
    projected = toy.project(study, replicates=1).projected
    assert projected["catch_a"][:4].ravel() == pytest.approx([300, 100, 9, 150])
    assert projected["catch_b"][:4].ravel() == pytest.approx([100, 300, 50, 50])
    assert projected["harvest_rate"][0] == pytest.approx(400 * math.sqrt(2) / 2500)
    assert (projected["TAC"] == 200).all()


def test_mean_ages_follow_baranovs_equation():
    study = toy.study(
        [toy.model(catch_equation="baranov")],
        [toy.constant(900)],
        tracks_mean_age=True,
        ages_sampled=1e12,
    )
    projected = toy.project(study, replicates=1).projected
    f = -math.log(1 - projected["harvest_rate"][0].item()) * np.array([0, 0.5, 1, 1])
    numbers, z = np.array([1000, 500, 250, 125]), f + math.log(2)
    caught, seen = numbers * f / z * (1 - np.exp(-z)), numbers * np.exp(-z / 2) * [0, 1, 1, 1]
    for name, weights in (("mean_age_catch", caught), ("mean_age_I", seen)):
        assert projected[name][0] == pytest.approx(np.average([1, 2, 3, 4], weights=weights))


def test_landings_and_discards_by_hand():
    model = toy.model(landed=toy.by_age(0, 0.2, 0.9, 1))
    study = toy.study([model, toy.model("all landed")], [toy.constant(250)])
    projected = toy.project(study, replicates=1).projected
    # The catch at ages 2 to 4 is 50, 100 and 100.
    assert projected["landings"][0].ravel() == pytest.approx([200, 250])
    assert projected["discards"][0].ravel() == pytest.approx([50, 0])


def test_spawning_output_is_of_the_females_share_and_in_its_own_unit():
    columns, row = [f"{sex}{age}" for sex in "FM" for age in range(1, 5)], [1000, 500, 250, 125]
    model = toy.model(
        numbers=Table("n.csv", range(1995, 2001), columns, [np.outer([0.7, 0.3], row).ravel()] * 6),
        harvest=Table("h.csv", toy.PAST, columns, np.zeros((5, 8))),
        female_share=0.7,
        fecundity=toy.by_age(5e6, 1e6, 3e6, 9e6),
    )
    study = toy.study([model], [toy.constant(0)], units={"spawning": "thousand eggs"})
    assert toy.project(study).during("SSB", (1995, 2009)) == pytest.approx(0.7 * 2375e6)
    assert study.quantity("SSB").title == "Spawning output (thousand eggs)"
