"""Catch scenarios and rebuilding, against scalar loops and closed forms."""

import json
import math
from statistics import NormalDist

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from simcore import InputError
from simcore.advice.annual import advise
from simcore.advice.rebuilding import at_a_chance, generation_time
from simcore.advice.report import ices_rounded
from simcore.advice.scenarios import catch_scenarios, usual_scenarios
from simcore.advice.short_term import ShortTerm
from simcore.advice.targets import Targets
from simcore.advice.working import explain_replicate
from simcore.procedures.indicators import Fallback
from simcore.study.fleets import Discards
from simcore.study.management import Management, Procedure
from simcore.study.schedules import AgeSchedule
from simcore.study.table import Table
from tests.simcore.test_rules_on_f import START, a_year_on, catch_at, ramp, spawners, study_of
from tests.support import toy
from tests.support.command import mse

SECOND = a_year_on(START, 0.2, 700)


def stock(**changes):
    return toy.model(catch_equation="baranov", **changes)


def table(*targets, model=None, procedure=None, tac=None, **changes):
    study = study_of(procedure or ramp(upper=4000), model, **changes)
    return catch_scenarios(ShortTerm(study, None, "F=0.2", 700, tac), targets)


def figures(found):
    return {column.key: column.values for column in found.columns}


@pytest.mark.parametrize(
    ("target", "fbar"),
    [
        ("F=0.3", 0.3),
        (" f = 0,3 ", 0.3),
        ("Ftarget", 0.4),
        ("0.5*Ftarget", 0.2),
        ("F=Ftarget+25%", 0.5),
        ("Fsq", 0),
        ("F=4", 4),
        ("ramp", 0.4 * spawners(SECOND) / 4000),
        ("catch=300", brentq(lambda f: catch_at(SECOND, f) - 300, 0, 5)),
        ("TAC-20%", brentq(lambda f: catch_at(SECOND, f) - 200, 0, 5)),
        ("Blim", brentq(lambda f: spawners(a_year_on(SECOND, f)) - 2000, 0, 5)),
        (
            "SSB-25%",
            brentq(lambda f: spawners(a_year_on(SECOND, f)) / spawners(SECOND) - 0.75, 0, 5),
        ),
    ],
)
def test_each_kind_of_target_by_hand(target, fbar):
    catch, after = catch_at(SECOND, fbar), spawners(a_year_on(SECOND, fbar))
    expected = {
        "catch": catch,
        "Fbar": fbar,
        "SSB_next": after,
        "SSB_change": 100 * (after / spawners(SECOND) - 1),
        "catch_change": 100 * (catch / catch_at(START, 0.2) - 1),
        "TAC_change": 100 * (catch / 250 - 1),
    }
    found = {key: values[0] for key, values in figures(table(target, tac=250)).items()}
    assert found == pytest.approx(expected)


def test_an_unreachable_target_says_so_and_spares_the_others():
    found = table("Btrigger", "catch=1e6", "SSB=10", "F=500", "F=0.1")
    assert [each.fished is None for each in found.scenarios] == [True] * 4 + [False]
    assert f"no catch, SSB is {spawners(a_year_on(SECOND, 0)):,.0f}" in found.scenarios[0].note
    assert all("cannot be reached" in each.note for each in found.scenarios[:4])


def test_recruits_serve_the_first_year_only_if_the_model_has_none():
    model = stock()
    unknown = model.replace(recruitment=model.recruitment.replace(first_year_from_curve=True))
    numbers = a_year_on(np.r_[700, START[1:]], 0.2, 700)
    assert figures(table("F=0.3", model=unknown))["catch"] == pytest.approx(
        [catch_at(numbers, 0.3)]
    )


def test_a_year_whose_weights_are_known_keeps_them():
    rows = [[1, 2, 4, 8]] * 5 + [[2, 4, 8, 16]]
    weight = AgeSchedule(
        table=Table("w.csv", range(1995, 2001), range(1, 5), rows),
        resample=(1997, 1999),
        known_until=2000,
    )
    start = ShortTerm(study_of(ramp(), stock(stock_weight=weight)), None, "F=0")
    assert (start.intermediate.spawners, start.at(0).spawners) == pytest.approx((6000, 3000))


def test_landings_and_discards_are_apart():
    found = figures(table("F=0.3", model=stock(landed=toy.by_age(0, 0, 1, 1))))
    assert found["discards"] == pytest.approx([catch_at(SECOND * [1, 1, 0, 0], 0.3)])
    fleets = [toy.fleet("a"), toy.fleet("b", allocation=Discards(of="a", ratios=(0.25,)))]
    found = figures(table("catch=300", model=stock(fleets=fleets)))
    assert found["landings"] + found["discards"] == pytest.approx([240, 60])


def test_a_procedures_row_is_its_annual_advice():
    procedure = ramp("shortcut", upper=4000, data_lag=2, max_decrease=5)
    study = study_of(procedure, management=Management(fixed_tacs=(900,)))
    (row,) = catch_scenarios(ShortTerm(study), ["ramp"]).scenarios
    nothing = Table("new", [2000], ["I"], [[np.nan]])
    assert row.fished.catch == pytest.approx(advise(study, procedure, nothing, 900).tac) == 855
    assert row.note == "limit that applied: the largest cut"
    assert usual_scenarios(study, procedure)[:4] == [
        "ramp",
        "F=Ftarget",
        "SSB=Btrigger",
        "SSB=Blim",
    ]
    (row,) = table("target", procedure=toy.target()).scenarios
    assert (row.fished, row.note[:10]) == (None, "needs data")


@pytest.mark.parametrize(
    ("target", "cause"),
    [
        ("0.3", "write a target"),
        ("F=-1", "write a target"),
        ("F=Blim", "Blim is not a level of F"),
        ("fmsy", "did you mean 'FMSY'"),
        ("catch=4,952", "could be 4952 or 4.952"),
        ("TAC-150%", "must be from 0"),
        ("F=0.1 then Blim", "only an F"),
    ],
)
def test_a_faulty_target_is_named(target, cause):
    with pytest.raises(InputError, match=f"scenario '.*{cause}"):
        table(target)


@settings(max_examples=60)
@given(st.lists(st.sampled_from([*"F=*+-%,.e09 ²", "SSB", "TAC", "Blim", "1e999"]), max_size=7))
def test_any_text_is_a_target_or_is_refused(parts):
    study = study_of(ramp())
    try:
        value = Targets(study, study.base_model).read("".join(parts), 100).value
    except InputError:
        return
    assert 0 <= value < math.inf


def test_ices_rounding():
    values = (0.1234, 0.256, 0.0149, 19.96, -138.2, 2.8, 1e-9)
    assert " ".join(map(ices_rounded, values)) == "0.123 0.26 0.0149 20.0 -138 2.8 0"


def test_generation_time_has_a_closed_form():
    assert generation_time(ShortTerm(study_of(ramp()))) == pytest.approx(3)
    # With equal weights and no last age, the ages from 2 are geometric: 2 + s / (1 - s).
    model = stock(
        plus_group=True,
        stock_weight=toy.by_age(1, 1, 1, 1),
        natural_mortality=toy.by_age(*[0.2] * 4),
    )
    assert generation_time(ShortTerm(study_of(ramp(), model))) == pytest.approx(
        2 + 1 / math.expm1(0.2)
    )


def uncertain(replicates=400, sigma=0.0, **changes):
    model = stock(sigma=sigma, **changes)
    curve = {"form": "hockey-stick", "level": 1000, "break_point": 1}
    study = study_of(ramp(), model.replace(recruitment=model.recruitment.replace(curve=curve)))
    return study.replace(run=study.run.replace(replicates=replicates))


def test_tmin_and_frebuild_against_a_scalar_loop():
    study = uncertain(sigma=0.4, implementation={"bias": 2})
    recruits = toy.project(study, replicates=400).projected["recruitment"][:, 0].T

    def chance(fbar, year):
        above = 0
        for own in recruits:
            numbers = a_year_on(START, 1.5, own[1])
            for step in range(2, year - 1999):
                numbers = a_year_on(numbers, fbar, own[step])
            above += spawners(numbers) >= 2000
        return above / 400

    found = at_a_chance(ShortTerm(study, None, "F=1.5"), "Blim", 2005, 80).figures
    assert chance(found["Frebuild"], 2005) == 0.8
    assert chance(found["Frebuild"] + 0.01, 2005) < 0.8
    year = found["Tmin_year"]
    assert chance(0, year - 1) < 0.8 <= chance(0, year)
    assert found["Tmin"] == year - 2001


def test_a_search_that_cannot_succeed_says_why():
    start = ShortTerm(uncertain(10), None, "catch=500")
    results = dict(at_a_chance(start, "Btrigger", 2005, 50).results)
    assert "not reached in 100 years" in results["Tmin (years)"]
    assert "even with no fishing, the chance in 2005 is 0%" in results["Frebuild"]
    assert "at any F" in dict(at_a_chance(start, "SSB=1", 2005, 50).results)["Frebuild"]
    assert math.isnan(at_a_chance(start, "F=4", 2001, 50).figures["catch"])
    with pytest.raises(InputError, match="needs at least 20 replicates"):
        at_a_chance(start, "Blim", 2005, 95)


def test_the_catch_at_a_p_star_is_lognormal_where_the_stock_is():
    study = uncertain(4000, start_errors=[{"ages": (2, 2), "sigma": 0.3}])
    model = study.base_model.replace(fleets=[toy.fleet(selectivity=toy.by_age(0, 1, 0, 0))])
    start = ShortTerm(study.replace(operating_models=[model], fbar=(2, 2)), None, "none")
    total = 0.35 + math.log(2)
    limit = 1000 * 0.35 / total * -math.expm1(-total)
    found = at_a_chance(start, "F=0.35", 2000, 25).figures["catch"]
    assert found == pytest.approx(limit * math.exp(0.3 * NormalDist().inv_cdf(0.25)), rel=0.015)


def test_that_catch_overfishes_that_share_of_the_futures():
    study = uncertain(200, sigma=0.5)
    start = ShortTerm(study, None, "catch=400")
    catch = at_a_chance(start, "Ftarget", 2003, 30, "F=0").figures["catch"]
    fixed = study.replace(management=Management(fixed_tacs=(400, 0, 0, catch)))
    assert (toy.project(fixed, replicates=200).projected["Fbar"][3] > 0.4).mean() == 0.3


def test_mse_forecast(capsys):
    start = ["forecast", "pollock", "--om", "OM2", "--intermediate", "Fsq"]
    assert mse(*start, "--scenario", "catch=3000", "--scenario", "SSB=1e9", "--json") == 0
    met, missed = json.loads(capsys.readouterr().out)
    assert (met["scenario"], met["catch"]) == ("catch=3000", pytest.approx(3000))
    assert (missed["catch"], missed["note"][:17]) == (None, "cannot be reached")
    assert "OM2" in met["assumptions"][0]
    assert mse(*start, "--chance", "SSB=20000,2016,75%") == 0
    assert "which gives a chance of 75%" in capsys.readouterr().out
    assert mse(*start, "--chance", "BMSY") == 2
    assert "such as Blim,2035,75" in capsys.readouterr().err


def test_under_effort_the_advice_is_an_f():
    procedure = ramp(upper=4000, by_effort=1, interval=2)
    study = study_of(procedure)
    numbers = Table("new", [2002], range(1, 5), [SECOND])
    working, fbar = advise(study, procedure, numbers, 0), 0.4 * spawners(SECOND) / 4000
    assert (working.fbar, working.tac) == pytest.approx((fbar, catch_at(SECOND, fbar)))
    assert not any(step.startswith("TAC") for step, _ in working.steps)
    assert dict(working.steps)["Setting: Trigger"] == 4000
    assert math.isnan(advise(study, procedure, numbers, 0, 2003).fbar)
    assert explain_replicate(study, procedure, "A", 0, 2000).fbar == pytest.approx(0.3)


def test_numbers_in_the_wrong_unit_are_doubted():
    def cautions(scale):
        numbers = Table("new", [2002], [f"N_{age}" for age in range(1, 5)], [scale * START])
        return advise(study_of(ramp()), ramp(), numbers, 0).cautions

    assert cautions(3) == []
    assert "1,000 times the model's; check that they are in thousands" in cautions(1000)[0]


def test_an_assessment_that_plays_no_part_is_named():
    data = Table("new", [2000], ["I", "recruits"], [[20, 900]])
    study = toy.study()
    assert advise(study, toy.target(), data, 200).cautions == [
        "this advice does not use the recruits"
    ]


@pytest.mark.parametrize("formula", [None, "mean(I, 4)"])
@pytest.mark.parametrize("lost", [(), (2001,)])
def test_a_surveys_planned_gaps_are_not_missing_data(formula, lost):
    procedure = (
        Procedure(name="f", rule="formula", formula=formula, parameters={})
        if formula
        else toy.target()
    )
    survey = toy.survey(cycle={"every": 2, "year": 1999}, missing_years=lost)
    study = toy.study([toy.model(surveys={"I": survey})], [procedure])
    assert (toy.project(study).fallbacks[4] == Fallback.SOME_MISSING).all() == bool(lost)
    data = Table("new", [2001, 2003], ["I"], [[np.nan if lost else 20], [20]])
    working = advise(study, procedure, data, 200)
    assert bool(working.cautions) == bool(lost)
    assert dict(working.steps)["I in 2002"] == "no survey planned"


def test_a_procedure_may_be_asked_for_by_the_name_that_its_row_shows():
    forecast = ShortTerm(study_of(ramp().replace(name="advice-rule")))
    by_name, as_shown = catch_scenarios(forecast, ["advice-rule", "Advice rule"]).scenarios
    assert as_shown.fished.catch == by_name.fished.catch > 0
