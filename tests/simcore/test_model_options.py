"""Each option of an operating model, switched on for a small stock."""

import numpy as np
import pytest

import simcore
from simcore.projection.future import draw_future
from simcore.projection.replicates import draw_replicates
from simcore.projection.streams import Streams
from simcore.study.curves import HockeyStick, SteepnessCurve
from simcore.study.fleets import Bycatch, Discards, Implementation, Remainder, Share, WeightLink
from simcore.study.model_parts import StartError
from simcore.study.observation import SurveyRegime
from simcore.study.performance import StockMeasure
from simcore.study.recruitment import PoorRecruitment, Recruitment, Regimes
from simcore.study.schedules import AgeSchedule, BlockNoise, RandomWalk
from simcore.study.table import Table
from simcore.study.uncertainty import Cell, Grid, Marginal, TruncatedNormal, Uncertainty
from tests.support import toy

AGES = range(1, 5)


def run(catch=300, replicates=3, years=10, **changes):
    return toy.project(
        toy.study([toy.model(**changes)], [toy.constant(catch)], years), replicates=replicates
    ).projected


def conditions(replicates=4000, years=30, **changes):
    study = toy.study([toy.model(**changes)], years=years)
    return draw_future(study, study.operating_models, range(replicates), seed=1).conditions


@pytest.mark.parametrize("equation", ["pope", "baranov"])
@pytest.mark.parametrize("catch", [300, 1500, 5000])
def test_two_like_fleets_with_half_the_tac_each_equal_one(equation, catch):
    one = run(catch, sigma=0.3, catch_equation=equation)
    two = run(catch, sigma=0.3, catch_equation=equation, fleets=[toy.fleet("a"), toy.fleet("b")])
    for name in one:
        assert two[name] == pytest.approx(one[name], rel=1e-9), name
    assert two["catch_a"] == pytest.approx(one["catch"] / 2)


@pytest.mark.parametrize("equation", ["pope", "baranov"])
def test_unlike_fleets_each_take_their_part_of_the_tac(equation):
    young = toy.fleet("young", selectivity=toy.by_age(1, 1, 0.2, 0), allocation=Remainder(weight=3))
    projected = run(400, sigma=0.2, catch_equation=equation, fleets=[toy.fleet("old"), young])
    assert projected["catch_old"] == pytest.approx(100, rel=1e-8)
    assert projected["catch_young"] == pytest.approx(300, rel=1e-8)


@pytest.mark.parametrize(
    ("tac", "expected"),
    [(500, [360 / 1.2, 60, 90, 50]), (95, [0, 0, 90, 5]), (0, [0, 0, 90, 0])],
)
def test_allocation_worked_by_hand(tac, expected):
    fleets = [
        toy.fleet("directed"),
        toy.fleet(
            "discards",
            allocation=Discards(of="directed", by_weight_of="2", weights=(1, 3), ratios=(0.3, 0.1)),
        ),
        toy.fleet("bycatch", allocation=Bycatch(base=50, per_biomass=0.01)),
        toy.fleet("sport", allocation=Share(share=0.1)),
    ]
    projected = run(tac, fleets=fleets)
    assert [projected[f"catch_{fleet.name}"][0, 0, 0] for fleet in fleets] == pytest.approx(
        expected
    )
    assert projected["catch"][0] == pytest.approx(max(tac, 90))


def test_two_like_sexes_equal_one_with_half_the_spawners():
    columns = [f"{sex}{age}" for sex in "FM" for age in AGES]
    one = toy.model(sigma=0.3, plus_group=True, start_errors=[StartError(ages=(1, 3), sigma=0.3)])
    two = one.replace(
        numbers=Table("n.csv", one.numbers.years, columns, np.tile(one.numbers.values / 2, 2)),
        harvest=Table("h.csv", toy.PAST, columns, np.zeros((5, 8))),
        recruitment=one.recruitment.replace(curve=HockeyStick(level=1000, break_point=750)),
    )
    measures = [
        StockMeasure(name="F", label="F", ages=(2, 3), females_only=True),
        StockMeasure(name="N", label="N", weight="none"),
    ]
    single, both = (
        toy.project(toy.study([model], measures=measures)).projected for model in (one, two)
    )
    for name in single:
        assert both[name] == pytest.approx(single[name] / (2 if name in ("SSB", "F") else 1)), name


def test_implementation_error():
    error = Implementation(bias=1.1, sigma=0.2, overruns=(1, 2), overrun_years=(2000, 2000))
    ratios = run(50, 20_000, 2, implementation=error)["catch"][:, 0] / 50
    assert ratios.mean(axis=1) == pytest.approx([1.65, 1.1], rel=0.01)
    assert np.log(ratios[1]).std() == pytest.approx(0.2, rel=0.02)


def test_a_tiny_implementation_error_changes_next_to_nothing():
    exact, nearly = (
        run(implementation=each)
        for each in (Implementation(), Implementation(bias=0.99999, sigma=1e-9))
    )
    for name in exact:
        assert nearly[name] == pytest.approx(exact[name], rel=1e-4), name


def test_a_good_regime_multiplies_recruitment():
    regimes = Regimes(good_multiplier=1.4, starts_good=True, age=3, typical_years=8, regularity=6)
    recruitment = Recruitment(
        curve=HockeyStick(level=1000, break_point=1), sigma=0, regimes=regimes
    )
    recruits = run(0, 200, recruitment=recruitment)["recruitment"][1:]
    assert set(recruits.round().ravel()) == {1000, 1400}
    assert np.median(recruits[[0, -1]], axis=2).ravel() == pytest.approx([1400, 1000])


def test_weight_wanders_within_its_bounds():
    table = Table("w.csv", [1995, 1997, 1999], AGES, np.outer([0.5, 2, 1], [1, 2, 4, 8]))
    walk = RandomWalk(sigma=0.05, autocorrelation=0.5, own_cv=0.01, own_from_age=3, margin=0.05)
    weight = conditions(stock_weight=AgeSchedule(table=table, walk=walk)).stock_weight
    steps = np.log([weight.at(0)[0], weight.at(1)[0] / weight.at(0)[0]])
    assert (steps.std(), np.corrcoef(steps)[0, 1]) == pytest.approx((0.05, 0.5), rel=0.06)
    assert (weight.at(0)[3] - 8 * weight.at(0)[0]).std() == pytest.approx(0.01 * 28 / 3, rel=0.04)
    assert weight.at(29)[1] == pytest.approx(2 * weight.at(29)[0])
    assert (weight.at(29)[0].min(), weight.at(29)[0].max()) == pytest.approx((0.475, 2.1))


def test_selectivity_changes_by_block():
    blocks = BlockNoise(sigma=0.5, ages=(2, 3), length=2, first_year=1995)
    fleet = toy.fleet(selectivity=AgeSchedule(at_age=(0.1, 0.5, 1, 1), blocks=blocks))
    (selectivity,) = conditions(fleets=[fleet]).selectivities
    assert (selectivity.at(1) == selectivity.at(2)).all()
    assert (selectivity.at(0)[1] != selectivity.at(1)[1]).mean() > 0.9
    relative = np.log(selectivity.at(0) / selectivity.at(0)[3])
    assert relative.std(axis=1) == pytest.approx([0, 0.5, 0.5, 0], abs=0.02)


def test_selectivity_follows_weight():
    weight = AgeSchedule(
        table=Table("w.csv", [1995, 2001, 2002], AGES, np.outer([1, 2, 1 / 16], [1, 2, 4, 8]))
    )
    link = WeightLink(column="2", reference_weight=2, years_per_doubling=0.5, largest_shift=1)
    (selectivity,) = conditions(
        1, 3, stock_weight=weight, fleets=[toy.fleet(follows_weight=link)]
    ).selectivities
    found = np.hstack([selectivity.at(step) for step in range(3)]).T
    assert found == pytest.approx(np.array([[0, 0.5, 1, 1], [0.25, 0.75, 1, 1], [0, 0, 0.5, 1]]))


def test_cpue_in_numbers_with_fitted_catchability_and_persistent_error():
    cpue = toy.survey(
        selectivity=None,
        fleet="fishery",
        ages=(3, 4),
        counts="numbers",
        timing=0,
        autocorrelation=0.6,
        regimes=[SurveyRegime(sigma=0.3)],
    )
    observations = Table(
        "o.csv", toy.PAST, ["catch", "I"], [[200, value] for value in (20, 20, 10, 40, np.nan)]
    )
    study = toy.study(
        [toy.model(surveys={"I": cpue})], [toy.constant(0)], 30, observations=observations
    )
    projected = toy.project(study, replicates=20_000).projected
    assert projected["I_biomass"] == pytest.approx(375)
    errors = np.log(projected["I"][:, 0] / 20)
    assert errors[:2].mean(axis=1) == pytest.approx(np.log(2) * np.array([0.36, 0.216]), abs=0.01)
    assert (errors[-1].std(), np.corrcoef(errors[-2:])[0, 1]) == pytest.approx(
        (0.3, 0.6), abs=0.015
    )


def test_starting_numbers_are_drawn_again_below_their_floor():
    study = toy.study([toy.model(start_errors=[StartError(ages=(2, 2), sigma=0.4, at_least=500)])])
    numbers = draw_future(study, study.operating_models, range(5000), 1).start.numbers[1]
    assert numbers.min() > 500
    assert np.log(numbers / 500).mean() == pytest.approx(0.4 * np.sqrt(2 / np.pi), rel=0.03)


def uncertain(**settings):
    recruitment = Recruitment(curve=SteepnessCurve(steepness=0.7, unfished_recruits=1000), sigma=0)
    return toy.study([toy.model(recruitment=recruitment, uncertainty=Uncertainty(**settings))])


def drawn(study, replicates=4000):
    return draw_replicates(study, study.operating_models[0], Streams(1, "A", range(replicates)))


def test_each_cell_of_a_grid_gets_its_own_history():
    cells = [
        Cell(weight=3, values={"abundance": 1, "mortality": 1}),
        Cell(values={"abundance": 2, "mortality": 2}),
    ]
    parameters, history = drawn(uncertain(grid=Grid(cells=cells), starts_unfished=True))
    second = parameters["abundance"] == 2
    assert second.mean() == pytest.approx(0.25, abs=0.02)
    assert history.series["SSB"][0] == pytest.approx(np.where(second, 1000 + 500 + 250, 3000))
    assert history.series["harvest_rate"][0] == pytest.approx(
        np.where(second, 200 / 625, 200 * np.sqrt(2) / 2500)
    )


def normal(sd, lowest=0.01):
    parameters = [
        Marginal(name="abundance", mean=1, sd=sd, lowest=lowest, highest=3),
        Marginal(name="steepness", mean=0.7, sd=0.05, lowest=0.3, highest=0.99),
    ]
    return TruncatedNormal(parameters=parameters, correlations=[[1, -0.6], [-0.6, 1]])


def test_a_truncated_normal_has_its_spread_correlation_and_bounds():
    parameters, _ = drawn(uncertain(normal=normal(0.1)))
    assert parameters["abundance"].std() == pytest.approx(0.1, rel=0.04)
    assert np.corrcoef(parameters["abundance"], parameters["steepness"])[0, 1] == pytest.approx(
        -0.6, abs=0.03
    )
    halved = drawn(uncertain(normal=normal(0.1, lowest=1)))[0]["abundance"]
    assert halved.mean() == pytest.approx(1 + 0.1 * np.sqrt(2 / np.pi), abs=0.004)


def test_rejected_histories_are_drawn_again_whatever_the_batch():
    assert drawn(uncertain(normal=normal(0.3)))[1].series["harvest_rate"].max() > 0.15
    study = uncertain(normal=normal(0.3), reject_harvest_above=0.15)
    many, few = (toy.project(study, replicates=count) for count in (600, 1))
    assert many.past["harvest_rate"].max() <= 0.15
    np.testing.assert_array_equal(
        many.during("SSB", (1995, 2009))[..., :1], few.during("SSB", (1995, 2009))
    )
    with pytest.raises(simcore.InputError, match="'A': nearly every draw"):
        drawn(uncertain(normal=normal(0.1), reject_harvest_above=0.01), 100)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"fleets": [toy.fleet(allocation=Share(share=0.5))]}, "one must take the remainder"),
        (
            {"fleets": [toy.fleet(), toy.fleet("d", allocation=Discards(of="x", ratios=[1]))]},
            "fleet 'd': there is no fleet 'x'",
        ),
        ({"surveys": {"I": toy.survey(ages=(3, 9))}}, "survey 'I': the ages run from 1 to 4"),
        (
            {"uncertainty": Uncertainty(normal=normal(0.1))},
            "only for a curve that is given by steepness",
        ),
    ],
)
def test_options_that_do_not_fit_are_refused(changes, message):
    with pytest.raises(simcore.InputError, match=message):
        toy.model(**changes)


@pytest.mark.parametrize("random_first_year", [False, True])
def test_a_poor_first_year_keeps_a_start_error_and_no_other(random_first_year):
    recruitment = Recruitment(
        curve=HockeyStick(level=5000, break_point=1),
        sigma=0.6,
        first_year_from_curve=True,
        random_first_year=random_first_year,
        poor=PoorRecruitment(years=(2000, 2001), lowest_of=(1995, 1999), forced=True),
    )
    errors = [StartError(ages=(1, 1), sigma=0.3)]
    recruits = run(0, 2000, recruitment=recruitment, start_errors=errors)["recruitment"][:2, 0]
    spread = np.sqrt((np.log(recruits / 1000) ** 2).mean(axis=1))
    assert spread == pytest.approx([0 if random_first_year else 0.3, 0], rel=0.05)


def test_a_past_departure_from_the_curve_fades():
    curve = HockeyStick(level=1000, break_point=1)
    recruitment = Recruitment(
        curve=curve, sigma=0, autocorrelation=0.5, last_departure=-1, first_year_from_curve=True
    )
    recruits = run(0, recruitment=recruitment)["recruitment"][:3, 0, 0]
    assert np.log(recruits / 1000) == pytest.approx([-0.5, -0.25, -0.125])
