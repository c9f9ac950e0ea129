"""Each named test of robustness, against a hand calculation on the toy stock.

Unfished, it has 1000, 500, 250 and 125 fish, and an SSB of 3000. Its index is 0.01 × 3000 / √2.
"""

import numpy as np
import pytest

from simcore import InputError
from simcore.conditioning.histories import FittedHistory
from simcore.editing import robustness
from simcore.projection.replicates import draw_replicates
from simcore.projection.streams import Streams
from simcore.study.curves import (
    BevertonHolt,
    CurveInputs,
    DrawnCurves,
    HockeyStick,
    Mixture,
    Ricker,
    Sample,
    Segmented,
    Shepherd,
    SteepnessCurve,
)
from simcore.study.draw_list import DrawList
from simcore.study.management import Procedure
from simcore.study.recruitment import Recruitment
from simcore.study.schedules import AgeSchedule, Cycle
from simcore.study.table import Table
from simcore.variants import named_tests
from tests.support import toy

INDEX = 30 / np.sqrt(2)


def run(tests, model=None, procedure=None, years=12):
    """Return `(year, model)` values of the first replicate: the base's, and then the variant's."""
    study = toy.study([model or toy.model()], [procedure or toy.constant(0)], years)
    both = [*study.operating_models, robustness.new_variant(study, "A", tests)]
    projected = toy.project(toy.study(both, study.procedures, years)).projected
    return {name: values[:, :, 0] for name, values in projected.items()}


@pytest.mark.parametrize("name", named_tests.TESTS)
def test_the_neutral_amount_changes_nothing_and_the_whole_slider_applies(name):
    test, model = named_tests.TESTS[name], toy.model(sigma=0.2)
    assert named_tests.tested(model, {name: test.neutral}) == model
    for amount in {*test.slider, *test.usual} - {test.neutral}:
        assert named_tests.tested(model, {name: amount}) != model
    with pytest.raises(InputError, match=f"{test.label}: the amount must be from"):
        named_tests.tested(model, {name: test.slider[1] + 1})


def test_twice_the_m_needs_more_fish_for_the_same_catches():
    """Fishing takes a fifth of each age. With M doubled, 1/2 and not 1/√2 live to mid-year, so the
    last year's catch needs √2 times the fish. A year earlier there were 4 for each of those, and 2
    for each one caught."""
    row = 1000 * 0.4 ** np.arange(4)
    model = toy.model(
        numbers=Table("n.csv", range(1995, 2001), range(1, 5), [row] * 6),
        harvest=Table("h.csv", toy.PAST, range(1, 5), np.full((5, 4), 0.2)),
    )
    variant = named_tests.tested(model, {"mortality": 2})
    numbers, catch = variant.numbers.values, 0.2 * row / np.sqrt(2)
    assert variant.natural_mortality.at_age == pytest.approx([np.log(4)] * 4)
    assert numbers[-2] == pytest.approx(np.sqrt(2) * row)
    assert numbers[-3, :3] == pytest.approx(4 * np.sqrt(2) * row[1:] + 2 * catch[:3])
    assert FittedHistory.of(variant).catch_numbers == pytest.approx(np.tile(catch, (5, 1)))
    gain = np.exp(np.log(numbers[:-1, 0] / 1000).mean())
    assert variant.recruitment.curve.level == pytest.approx(1000 * gain)
    # The same fish are there at mid-year, so the index needs no other catchability.
    assert variant.surveys["I"].regimes[0].catchability == pytest.approx(0.01)
    early = model.replace(surveys={"I": toy.survey(timing=0)})
    survey = named_tests.tested(early, {"mortality": 2}).surveys["I"]
    assert survey.regimes[0].catchability == pytest.approx(0.01 / np.sqrt(2))


@pytest.mark.parametrize("name", ["bluefin", "pacific"])
def test_a_history_that_is_run_forward_ends_where_it_did_under_another_m(name, request):
    """Otherwise the test of M would also be one of a much smaller or larger start."""
    study = request.getfixturevalue(name)

    def last_spawners(model):
        streams = Streams(1, model.futures, range(40))
        return np.median(draw_replicates(study, model, streams)[1].series["SSB"][-1])

    for factor in (0.75, 1.25):
        variant = named_tests.tested(study.base_model, {"mortality": factor})
        assert last_spawners(variant) == pytest.approx(last_spawners(study.base_model), rel=0.1)


@pytest.mark.parametrize(
    "curve",
    [
        HockeyStick(level=1000, break_point=600),
        Segmented(slope=5 / 3, break_point=600),
        BevertonHolt(alpha=1250, beta=750),
        Shepherd(slope=5 / 3, threshold=1500, power=2),
        Sample(values=[500, 1500], break_point=600),
        Mixture(parts=[{"curve": BevertonHolt(alpha=1250, beta=750)}] * 2),
        Ricker(alpha=5 / 3, beta=np.log(5) / 3000),
        SteepnessCurve(steepness=5 / 9, unfished_recruits=1000),
        SteepnessCurve(form="ricker", steepness=5**0.8 / 5, unfished_recruits=1000),
        DrawnCurves(
            gives="means",
            curves=DrawList(
                "c.csv",
                ["slope", "break_point", "ricker", "beverton_holt"],
                [
                    [5 / 3, 600, np.nan, np.nan],
                    [5 / 3, np.nan, np.log(5) / 3000, np.nan],
                    [5 / 3, np.nan, np.nan, 1 / 750],
                ],
            ),
        ),
    ],
    ids=lambda curve: curve.form,
)
def test_lower_steepness_halves_the_surplus_and_keeps_the_unfished_stock(curve):
    """A recruit gives an SSB of 3, so a slope of 5/3 replaces it 5 times, and a slope of 1, 3."""
    model = toy.model(recruitment=Recruitment(curve=curve, sigma=0))
    lowered = named_tests.tested(model, {"steepness": 0.5}).recruitment.curve
    for each, slope in ((curve, 5 / 3), (lowered, 1)):
        recruits = each.resolve(CurveInputs(spawners_per_recruit=3, rows=np.arange(3))).recruits
        assert recruits(np.full(3, 1e-6)) == pytest.approx(slope * 1e-6, rel=1e-6)
        assert recruits(np.full(3, 3000.0)) == pytest.approx(1000)


def test_a_curve_with_an_exponent_keeps_its_unfished_stock_too():
    """1250 / (1 + (1500 / 3000)²) is 1000, and so is 1390.625 / (1 + (1875 / 3000)²)."""
    columns = ["slope", "beverton_holt", "exponent"]
    drawn = DrawList("c.csv", columns, [[1250 / 1500, 1 / 1500, 2]])
    for curve in (
        BevertonHolt(alpha=1250, beta=1500, exponent=2),
        DrawnCurves(gives="means", curves=drawn),
    ):
        model = toy.model(recruitment=Recruitment(curve=curve, sigma=0))
        lowered = named_tests.tested(model, {"steepness": 0.8}).recruitment.curve
        recruits = lowered.resolve(CurveInputs()).recruits(np.array([1875.0, 3000.0]))
        assert recruits == pytest.approx([1390.625 / 2, 1000], rel=1e-5)


def test_a_steepness_that_is_drawn_is_lowered_in_every_draw(bluefin):
    def drawn(model):
        return np.array([each.values["steepness"] for each in model.uncertainty.grid.cells])

    variant = robustness.new_variant(bluefin, "refset", {"steepness": 0.5})
    old, new = drawn(bluefin.base_model), drawn(variant)
    assert 4 * new / (1 - new) - 1 == pytest.approx((4 * old / (1 - old) - 1) / 2)


def test_poor_recruitment_is_the_lowest_of_the_past_for_so_many_years():
    numbers = [[1000, 500, 250, 125]] * 5
    table = Table("n.csv", range(1995, 2001), range(1, 5), [[700, 500, 250, 125], *numbers])
    recruits = run({"poor_recruitment": 2}, toy.model(numbers=table))["recruitment"]
    assert recruits[:5, 1] == pytest.approx([1000, 700, 700, 1000, 1000])


def test_a_smaller_start_has_fewer_survivors():
    assert run({"smaller_start": 25})["SSB"][0] == pytest.approx([3000, 2250])


@pytest.mark.parametrize("resample", [None, (1995, 1999)])
def test_weights_fall_for_ten_years(resample):
    table = Table("w.csv", toy.PAST, range(1, 5), [[1, 2, 4, 8]] * 5)
    model = toy.model(stock_weight=AgeSchedule(table=table, resample=resample))
    found, left = run({"falling_weights": 20}, model), np.array([0.98, 0.9, 0.8, 0.8])
    assert found["SSB"][[0, 4, 9, 11], 1] == pytest.approx(3000 * left)
    assert found["I"][[0, 4, 9, 11], 1] == pytest.approx(INDEX * left)


def test_catchability_creeps_at_compound_interest():
    assert run({"creep": 10})["I"][:3, 1] == pytest.approx(INDEX * np.array([1.1, 1.21, 1.331]))


def test_a_hyperstable_index_halves_when_the_stock_falls_to_a_quarter():
    found = run({"smaller_start": 75, "hyperstability": 0.5})
    assert found["I"][0] == pytest.approx([INDEX, INDEX / 2])


def test_a_noisier_index_has_the_same_errors_twice_as_large():
    errors = np.log(run({"index_error": 2}, toy.model(surveys={"I": toy.survey(0.3)}))["I"] / INDEX)
    assert errors[:, 0].std() > 0.1
    assert errors[:, 1] == pytest.approx(2 * errors[:, 0])


def test_a_missed_survey_is_one_that_would_have_been_run():
    model = toy.model(surveys={"I": toy.survey(cycle=Cycle(every=2, year=2000))})
    variant = named_tests.tested(model, {"missed_survey": 2})
    assert list(filter(variant.surveys["I"].reports_in, range(2000, 2009))) == [2000, 2006, 2008]


def test_overcatch():
    assert run({"overcatch": 20}, None, toy.constant(100))["catch"][0] == pytest.approx([100, 120])


def test_a_biased_assessment_gives_a_tac_that_much_too_high():
    procedure = Procedure(name="F", rule="formula", formula="F = 0.2", parameters={})
    tacs = run({"assessment_bias": 30}, None, procedure)["TAC"][0]
    assert tacs[1] == pytest.approx(1.3 * tacs[0])
    assert tacs[0] > 100


def test_future_mortality_and_recruitment():
    assert run({"future_mortality": 2})["SSB"][:2, 1] == pytest.approx([3000, 1500])
    assert run({"recruitment": 0.7})["recruitment"][1] == pytest.approx([1000, 700])


@pytest.mark.parametrize(
    ("name", "changes", "reason"),
    [
        ("assessment_bias", {}, "no procedure reads an assessment"),
        ("index_error", {}, "none to multiply"),
        ("mortality", {"natural_mortality": toy.by_age(0, 0, 0, 0)}, "none to multiply"),
        ("steepness", {"recruitment": {"curve": Sample(values=[9]), "sigma": 0}}, "no curve"),
        ("steepness", {"maturity": toy.by_age(0, 0.1, 0.1, 0.1)}, "cannot replace itself"),
    ],
)
def test_a_test_that_cannot_apply_says_why(name, changes, reason):
    study = toy.study([toy.model(**changes)])
    with pytest.raises(InputError, match=f"has no effect, because .*{reason}"):
        robustness.new_variant(study, "A", {name: named_tests.TESTS[name].usual[0]})
