"""The ramp, the estimators and the implementation, against a plain scalar forecast."""

import json
import math
from statistics import NormalDist

import numpy as np
import pytest
from scipy.optimize import brentq

import simcore
from simcore import InputError
from simcore.study.fleets import Bycatch, Implementation, Remainder
from simcore.study.management import Management, Procedure
from simcore.study.model_parts import Spawning
from simcore.study.reference_points import ReferencePoint
from simcore.study.table import Table
from simcore.tuning.control_rule import control_rule, handle_position, move_handle
from tests.support import toy

M, GEAR = math.log(2), np.array([0, 0.5, 1, 1])
WEIGHT, MATURITY = np.array([1, 2, 4, 8]), np.array([0, 1, 1, 1])
START = np.array([1000.0, 500, 250, 125])
POINTS = [
    ReferencePoint(name="Ftarget", quantity="Fbar", value=0.4),
    ReferencePoint(name="Btrigger", quantity="SSB", value=4000),
    ReferencePoint(name="Blim", basis="Btrigger", value=0.5),
]


def f_at_age(fbar):
    return fbar * GEAR / GEAR[1:].mean()


def catch_at(numbers, fbar):
    f = f_at_age(fbar)
    return (numbers * WEIGHT * f / (f + M) * (1 - np.exp(-f - M))).sum()


def a_year_on(numbers, fbar, recruits=1000):
    return np.r_[recruits, (numbers * np.exp(-f_at_age(fbar) - M))[:-1]]


def spawners(numbers):
    return numbers @ (WEIGHT * MATURITY)


def ramp(estimator="perfect", references=None, **values):
    parameters = {"target": 0.4, "upper": 0, "lower": 0} | values
    return Procedure(
        name="ramp",
        rule="harvest-ramp",
        estimator=estimator,
        parameters=parameters,
        references=references or {},
    )


def study_of(procedure, model=None, years=6, **changes):
    model = model or toy.model(catch_equation="baranov")
    return toy.study(
        [model], [procedure], years, **({"fbar": (2, 4), "reference_points": POINTS} | changes)
    )


def run(procedure, model=None, replicates=1, **changes):
    found = toy.project(study_of(procedure, model, **changes), replicates=replicates).projected
    return {name: values[:, 0].squeeze() for name, values in found.items()}


@pytest.mark.parametrize(
    ("values", "share"),
    [
        ({}, 1),
        ({"upper": 4000}, 0.75),
        ({"upper": 4000, "lower": 2000}, 0.5),
        ({"upper": 4000, "lower": 2000, "floor": 20}, 0.6),
        ({"upper": 9000, "lower": 4000, "floor": 20}, 0.2),
        ({"upper": 4000, "closure": 3001}, 0),
        ({"upper": 4000, "lower": 2000, "bend": 0.25}, 0.75),
    ],
)
def test_the_ramp_by_hand(values, share):
    found = run(ramp(**values))
    assert found["Fbar"][0] == pytest.approx(0.4 * share)
    assert found["TAC"][0] == pytest.approx(catch_at(START, 0.4 * share))


def test_40_10_on_the_catch_with_a_p_star_buffer():
    found = run(ramp(upper=4000, lower=1000, on_catch=1, p_star=45, p_star_sigma=0.575))
    depletion, buffer = 0.3, math.exp(0.575 * NormalDist().inv_cdf(0.45))
    assert buffer == pytest.approx(0.930, abs=5e-4)
    expected = catch_at(START, 0.4) * buffer * (0.4 / depletion) * (depletion - 0.1) / 0.3
    assert found["TAC"][0] == pytest.approx(expected)


@pytest.mark.parametrize("equation", ["pope", "baranov"])
@pytest.mark.parametrize("fleets", [1, 3])
def test_a_perfect_estimate_gives_the_target_f_in_every_future(equation, fleets):
    gears = [
        toy.fleet("a", allocation=Remainder(weight=2)),
        toy.fleet("b", selectivity=toy.by_age(1, 1, 0.3, 0.1)),
        toy.fleet("c", selectivity=toy.by_age(0, 1, 0, 0), allocation=Bycatch(base=20, sigma=0.2)),
    ]
    model = toy.model(sigma=0.5, catch_equation=equation, fleets=gears[:fleets])
    assert run(ramp(), model, replicates=20)["Fbar"] == pytest.approx(0.4, rel=1e-6)


def late_spawner(**changes):
    late = Spawning(
        after_fishing=toy.by_age(*[0.6] * 4), after_natural_mortality=toy.by_age(0, 0, 0, 0)
    )
    return toy.model(catch_equation="baranov", spawning=late, **changes)


def test_a_closure_that_only_heavy_fishing_would_reach_does_not_shut_the_fishery():
    def left_by(fbar):
        return spawners(START * np.exp(-0.6 * f_at_age(fbar)))

    closure = (left_by(1) + left_by(brentq(lambda f: catch_at(START, f) - 100, 0, 1))) / 2
    formula = f"ifelse(SSB > {closure}, 100, 0)"
    rule = Procedure(name="f", rule="formula", formula=formula, estimator="perfect", parameters={})
    assert run(rule, late_spawner())["catch"][0] == pytest.approx(100)


@pytest.mark.parametrize("lag", [1, 2])
def test_the_spr_rule_reads_the_status_of_a_late_spawner_after_its_own_catch(lag):
    values = {"spr": 40, "trigger": 100, "limit": 0, "data_lag": lag}
    model = late_spawner()
    steady = {"form": "hockey-stick", "level": 1000, "break_point": 1}
    model = model.replace(recruitment=model.recruitment.replace(curve=steady))
    found = run(Procedure(name="spr", rule="spr", parameters=values), model, tracks_status=True)
    assert found["relative_SSB"].max() < 0.9
    # The first forecast starts in the toy's past, where the last TAC was never really caught.
    assert found["SPR"][1:] == pytest.approx(1 - 0.6 * found["relative_SSB"][1:], rel=1e-5)


def test_a_stock_that_spawns_late_is_judged_after_the_catch_that_the_rule_advises():
    model = late_spawner(sigma=0.3)
    found = run(ramp(upper=5000, lower=1000), model, replicates=10)
    assert found["Fbar"] == pytest.approx(0.4 * (found["SSB"] - 1000) / 4000)
    formula = Procedure(
        name="f", rule="formula", formula="0.2 * SSB", estimator="perfect", parameters={}
    )
    found = run(formula, model, replicates=10)
    assert found["catch"] == pytest.approx(0.2 * found["SSB"])


@pytest.mark.parametrize("bias", [0, 30])
def test_the_shortcut_forecasts_through_the_intermediate_year(bias):
    model = toy.model(catch_equation="baranov")
    model = model.replace(
        recruitment=model.recruitment.replace(
            curve={"form": "hockey-stick", "level": 400, "break_point": 1}
        )
    )
    procedure = ramp("shortcut", upper=4000, data_lag=2, error_bias=bias)
    found = run(procedure, model, management=Management(fixed_tacs=(500,)))
    thought, true = START * (1 + bias / 100), START
    for step in (1, 2):
        # Recruits are supposed to be the past's 1,000, whatever they really are.
        thought[0] = recruits = 1000 * (1 + bias / 100)
        tac = found["TAC"][step - 1]
        ahead = a_year_on(
            thought, brentq(lambda f, n=thought, c=tac: catch_at(n, f) - c, 0, 3), recruits
        )
        assert found["TAC"][step] == pytest.approx(catch_at(ahead, 0.4 * spawners(ahead) / 4000))
        true = a_year_on(true, found["Fbar"][step - 1], 400)
        thought = true * (1 + bias / 100)


def test_the_first_forecast_starts_in_the_past_with_its_real_catches():
    numbers = START
    for _ in range(2):
        numbers = a_year_on(numbers, brentq(lambda f, n=numbers: catch_at(n, f) - 200, 0, 3))
    assert run(ramp("shortcut", data_lag=3))["TAC"][0] == pytest.approx(catch_at(numbers, 0.4))


def test_the_shortcuts_error_has_the_stated_size_and_persistence():
    procedure = ramp(
        "shortcut", target=1e-6, error_cv=0.3, error_autocorrelation=0.6, error_correlation=1
    )
    log = toy.project(study_of(procedure, years=2), replicates=8000).decisions
    errors = log.signals["estimated spawning biomass"][:, 0] / 3000
    assert (errors.mean(), errors.std()) == pytest.approx((1, 0.3), abs=0.01)
    assert np.corrcoef(np.log(errors))[0, 1] == pytest.approx(0.6, abs=0.03)
    assert log.raw_tac[0, 0] == pytest.approx(errors[0] * catch_at(START, 1e-6))


@pytest.mark.parametrize(("level", "cut"), [(2900, False), (3050, True)])
def test_below_blim_f_is_cut_to_bring_the_stock_back(level, cut):
    numbers = Table("n.csv", range(1995, 2001), range(1, 5), [START] * 5 + [[1400, *START[1:]]])
    model = toy.model(catch_equation="baranov", numbers=numbers)
    found = run(ramp(target=0.9, keep_above=level), model)
    assert (found["SSB"][1] == pytest.approx(level)) == cut
    assert (found["Fbar"][0] == pytest.approx(0.9)) != cut
    assert run(ramp(keep_above=9000))["TAC"][0] == 0


def test_limits_on_change_lift_below_the_trigger():
    limits = {"max_increase": 25, "max_decrease": 20}
    assert run(ramp(lift_below=2999, **limits))["TAC"][0] == 250
    assert run(ramp(lift_below=3001, **limits))["TAC"][0] == pytest.approx(catch_at(START, 0.4))


def test_banking_and_borrowing_by_turns():
    found = run(toy.constant(100, banking=10))
    assert found["catch"] == pytest.approx([90, 120, 80, 120, 80, 120])
    assert (found["TAC"] == 100).all()
    found = run(ramp(banking=10, banking_above=2900))
    assert found["catch"][:3] == pytest.approx(
        found["TAC"][:3] + np.array([-0.1, 0.1, 0]) * found["TAC"][0]
    )


def test_under_effort_the_implementation_error_is_on_f():
    error = Implementation(sigma=0.2, autocorrelation=0.5)
    model = toy.model(catch_equation="baranov", implementation=error)
    found = run(ramp(by_effort=1), model, replicates=6000, years=3)
    logs = np.log(found["Fbar"] / 0.4)
    assert (logs.mean(), logs.std()) == pytest.approx((-0.02, 0.2), abs=0.006)
    assert np.corrcoef(logs)[1, 2] == pytest.approx(0.5, abs=0.03)
    assert (found["TAC"] == found["catch"]).all()


def test_a_target_past_the_cap_says_so():
    assert "could not reach the target" in simcore.run(study_of(ramp(target=5))).warnings[0]


def tied(**changes):
    references = {"target": "Ftarget", "upper": "Btrigger", "lower": "Blim"}
    return ramp(references=references, target=1, upper=1, lower=1, **changes)


def test_a_reference_point_is_changed_once_for_every_rule():
    text = "F = Ftarget * min(1, (SSB - Blim) / (Btrigger - Blim))"
    formula = Procedure(name="f", rule="formula", formula=text, parameters={})
    higher = [POINTS[0], POINTS[1].replace(value=5000), POINTS[2]]
    for procedure in (tied(), formula):
        assert run(procedure)["Fbar"][0] == pytest.approx(0.2)
        assert run(procedure, reference_points=higher)["Fbar"][0] == pytest.approx(0.08)
        assert control_rule(study_of(procedure), procedure, np.array([3500.0])) == pytest.approx(
            0.3
        )


def test_a_tied_handle_moves_its_multiples():
    study = study_of(tied())
    handle = tied().family.plot.handles[1]
    assert handle_position(study, tied(), handle) == (4000, 0.4)
    assert move_handle(study, tied(), handle, 5000, 0.3) == {"upper": 1.25, "target": 0.75}


def test_a_rule_uses_the_base_models_value_and_a_statistic_each_models_own():
    poorer = toy.model("B", catch_equation="baranov")
    curve = {"form": "hockey-stick", "level": 600, "break_point": 1500}
    poorer = poorer.replace(recruitment=poorer.recruitment.replace(curve=curve))
    points = [
        ReferencePoint(name="twice", basis="B0", value=2),
        ReferencePoint(name="agreed", basis="B0", own=False),
    ]
    study = study_of(ramp(references={"upper": "twice"}, upper=1), reference_points=points)
    both = study.run.selection.replace(weights={"A": 1, "B": 1})
    study = study.replace(
        operating_models=[*study.operating_models, poorer], run=study.run.replace(selection=both)
    )
    found = toy.project(study, replicates=1)
    assert found.projected["Fbar"][0] == pytest.approx(0.2)
    assert found.point("twice", (2000, 2000)).ravel() == pytest.approx([6000, 3600])
    assert found.point("agreed", (2000, 2000)).ravel() == pytest.approx([3000])


def test_a_point_on_dynamic_b0_follows_each_future():
    points = [ReferencePoint(name="top", basis="dynamic_B0", value=1.25)]
    procedure = ramp(references={"upper": "top"}, upper=1)
    model = toy.model(sigma=0.5, catch_equation="baranov")
    found = run(procedure, model, 5, reference_points=points, tracks_status=True)
    assert found["Fbar"] == pytest.approx(0.4 * found["relative_SSB"] / 1.25)


def test_a_formula_reads_the_last_catch_and_the_catch_at_an_f():
    def tacs(text, **changes):
        procedure = Procedure(name="f", rule="formula", formula=text, parameters={}, **changes)
        return run(procedure, toy.model(catch_equation="baranov", implementation={"bias": 0.5}))[
            "TAC"
        ]

    assert tacs("last_catch + 50")[:3] == pytest.approx([250, 175, 137.5])
    expected = catch_at(START, 0.4) * math.exp(NormalDist().inv_cdf(0.3))
    assert tacs("catch_at(Ftarget) * exp(qnorm(0.3))")[0] == pytest.approx(expected)


def test_the_estimator_can_be_set_for_a_run_and_is_recorded():
    study = study_of(ramp("shortcut", error_cv=0.3, error_bias=20, data_lag=2))
    results = simcore.run(study, parameters={"estimator": "perfect"})
    fbar = results.trajectories.query("quantity == 'Fbar' and year >= 2000")
    assert fbar[["p5", "p95"]].to_numpy() == pytest.approx(0.4)
    assert results.warnings == []
    edited = study.procedures[0].with_choices({"estimator": "perfect"})
    assert edited.edited
    assert edited.reset() == study.procedures[0]
    with pytest.raises(InputError, match="no estimator 'best'"):
        simcore.run(study, parameters={"estimator": "best"})


def test_an_old_formula_keeps_sliders_whose_names_now_mean_more():
    values = {"SSB": 30, "banking": 20, "last_catch": 5}
    old = Procedure(
        name="f",
        rule="formula",
        formula="SSB + banking + last_catch",
        sliders=dict.fromkeys(values, (0, 99)),
        parameters=values,
    )
    assert run(old)["catch"] == pytest.approx(55)


@pytest.mark.parametrize(
    ("points", "references", "cause"),
    [
        ([{"name": "a", "basis": "b"}, {"name": "b", "basis": "a"}], {}, "defined by itself"),
        ([{"name": "a", "basis": "Bmsy"}], {}, "did you mean 'BMSY'"),
        ([{"name": "SSB", "basis": "B0"}], {}, "already means"),
        ([{"name": "a", "basis": "dynamic_B0"}], {}, "tracks_status"),
        ([{"name": "a", "basis": "B0"}], {"target": "a"}, "target cannot be a multiple of a"),
        ([], {"upper": "Blim"}, "no reference point 'Blim'"),
    ],
)
def test_faulty_reference_points_are_refused(points, references, cause):
    with pytest.raises(InputError, match=cause):
        study_of(ramp(), reference_points=[]).replace(
            reference_points=points, procedures=[ramp(references=references)]
        )


def test_the_record_of_a_run_has_the_levels_that_its_rules_were_tied_to(tmp_path):
    simcore.run(study_of(tied())).write(tmp_path)
    record = json.loads((tmp_path / "run.json").read_text("utf-8"))
    agreed = {each["name"]: each["agreed"] for each in record["reference_points"]}
    assert agreed == {"Ftarget": 0.4, "Btrigger": 4000, "Blim": 2000}
    assert record["fbar_ages"] == [2, 4]
