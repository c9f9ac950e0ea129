"""Drawn curves, schedules that are drawn together, and FMSY under chance."""

import json
import math

import numpy as np
import pytest
from scipy.optimize import brentq, minimize_scalar
from scipy.stats import norm

import simcore
from simcore import InputError
from simcore.conditioning.curve_bootstrap import BOOTSTRAP_FORMS, fit_curves
from simcore.conditioning.stock_recruit import rescaled
from simcore.diagnostics.stochastic_msy import StochasticSettings, stochastic_msy
from simcore.dynamics.fishing import ContinuousFishing
from simcore.formats.draw_list_file import read_draw_list
from simcore.projection.long_run import LongRunSettings, long_run
from simcore.projection.points import agreed_basis
from simcore.study.curves import CurveInputs, DrawnCurves
from simcore.study.draw_list import DrawList
from simcore.study.table import DrawTable, Table
from tests.support import toy
from tests.support.command import mse

NONE = math.nan
COLUMNS = ["slope", "break_point", "ricker", "beverton_holt", "sigma", "autocorrelation"]
ROWS = [[0.5, 1500, NONE, NONE, 0, 0], [1, NONE, 3e-4, NONE, 0, 0], [2, NONE, NONE, 1e-3, 0, 0]]
AT_3000 = [750, 3000 * math.exp(-0.9), 1500]
"""What those curves give from the toy stock's spawners, which are 3 for each recruit."""


def drawn(rows=ROWS, gives="means", columns=COLUMNS):
    return DrawnCurves.build(curves=DrawList("curves.csv", columns, rows), gives=gives)


def study_of(curve, years=10, **changes):
    model = toy.model(recruitment={"curve": curve, "sigma": 0.2}, **changes)
    return toy.study([model], [toy.constant(0)], years)


def recruits(study, replicates):
    return toy.project(study, replicates=replicates).projected["recruitment"][:, 0]


def test_each_replicate_follows_its_own_curve_to_its_own_equilibrium():
    study = study_of(drawn(), 150)
    found = recruits(study, 3)
    order = found[1].argsort()
    assert found[1, order] == pytest.approx(AT_3000)
    steady = [750, math.log(3) / 9e-4, 5 / 3e-3]
    assert found[-1, order] == pytest.approx(steady)
    assert agreed_basis(study, "B0").value == pytest.approx(3 * steady[1])


@pytest.mark.parametrize(("gives", "average"), [("medians", np.median), ("means", np.mean)])
def test_each_curve_has_its_own_noise(gives, average):
    rows = [[1000, 1, NONE, NONE, 0.6, 0.7], [1e6, 1, NONE, NONE, 0.2, -0.3]]
    found = recruits(study_of(drawn(rows, gives), 100), 400)[20:]
    for level, *_, sigma, rho in rows:
        own = found[:, (found[0] > 1e5) == (level > 1e5)]
        logs = np.log(own)
        assert own.shape[1] == 200
        assert average(own) == pytest.approx(level, rel=0.04)
        assert logs.std() == pytest.approx(sigma, rel=0.04)
        assert np.corrcoef(logs[1:].ravel(), logs[:-1].ravel())[0, 1] == pytest.approx(
            rho, abs=0.03
        )


def test_as_many_curves_as_histories_go_with_them():
    own = toy.model()
    sizes = np.array([3, 1, 2])[:, None, None]
    draws = {
        "numbers": DrawTable("n.csv", own.numbers.years, own.ages, own.numbers.values * sizes),
        "harvest": DrawTable("h.csv", toy.PAST, own.ages, own.harvest.values * sizes),
    }
    rows = [[7 * size, 1, NONE, NONE, 0, 0] for size in sizes.ravel()]
    found = recruits(study_of(drawn(rows), draws=draws), 6)
    assert found[1] == pytest.approx(found[0] * 7 / 1000)


def test_drawn_curves_stretch_as_others_do():
    inputs, spawners = CurveInputs(rows=np.arange(3)), np.full(3, 3000.0)
    stretched = rescaled(drawn(), 2, 5).resolve(inputs).recruits(5 * spawners)
    assert stretched == pytest.approx(2 * np.array(AT_3000))


@pytest.mark.parametrize("name", ["study.mse", "folder"])
def test_drawn_curves_are_saved_whole(tmp_path, name):
    study = study_of(drawn([[*row[:5], -0.25] for row in ROWS] * 500))
    for _ in range(2):
        simcore.save_study(study, tmp_path / name)
    assert simcore.load_study(tmp_path / name) == study


@pytest.mark.parametrize(
    ("columns", "row", "message"),
    [
        (["slope", "ricker", "break_point"], [1, 1, 1], "draw 1: fill exactly one of"),
        (["ricker", "sigma"], [1, 1], "draw 1: slope must be from"),
        (["slope", "ricker", "sigma"], [1, -1, 1], "draw 1: ricker must be from"),
        (["slope", "ricker"], [1, 1], "draw 1: sigma must be from 0 to 5"),
        (["slope", "ricker", "rho"], [1, 1, 0], "rho"),
    ],
)
def test_a_faulty_table_of_curves_is_refused(columns, row, message):
    with pytest.raises(InputError, match=message):
        drawn([row], "medians", columns)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("slope,ricker", "a header and"),
        ("slope,ricker\n1", "line 2: 1 cell,"),
        ("slope\nx", "line 2"),
    ],
)
def test_a_faulty_file_of_draws_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        read_draw_list(text.encode(), "curves.csv")


def test_the_fit_finds_the_form_that_made_the_recruits():
    parents = np.linspace(500, 6000, 12)
    for row in range(3):
        made = drawn().resolve(CurveInputs(rows=np.array([row]))).recruits(parents)
        found = fit_curves(np.arange(12.0), parents, made, np.ones((1, 12)), BOOTSTRAP_FORMS)
        assert found.curves.values[0, :4] == pytest.approx(ROWS[row][:4], rel=0.02, nan_ok=True)


def test_schedules_with_one_word_meet_the_same_year():
    def varying(word, span=(1995, 1999)):
        table = Table(
            "w.csv", toy.PAST, range(1, 5), np.outer([1, 0.9, 0.7, 0.5, 0.3], [0, 1, 1, 1])
        )
        return {"table": table, "resample": span, "drawn_with": word}

    def outcomes(first, second):
        model = toy.model(maturity=first, stock_weight=second)
        spawners = toy.project(toy.study([model], years=1), replicates=300).projected["SSB"]
        return np.unique((spawners / 875).round(9))

    assert outcomes(varying("a"), varying("a")) == pytest.approx([0.09, 0.25, 0.49, 0.81, 1])
    assert (
        len(outcomes(varying("a"), varying("b")))
        == len(outcomes(varying(None), varying(None)))
        == 15
    )
    with pytest.raises(InputError, match="drawn with 'a' must resample the same years"):
        outcomes(varying("a"), varying("a", (1996, 1999)))


M, GEAR, WEIGHT = math.log(2), np.array([0, 0.5, 1, 1]), np.array([1, 2, 4, 8])
LANDED = np.array([0, 0.2, 1, 1])
QUICK = {"replicates": 10, "years": 80, "f_cv": 0}


def steady(fbar, landed=1):
    """Return yield and spawners under the curve 1500 B / (1000 + B), with F over ages 3 and 4."""
    dying = M + fbar * GEAR
    numbers = np.exp(dying - np.cumsum(dying))
    spawners = numbers[1:] @ WEIGHT[1:]
    catch = numbers * fbar * GEAR / dying * (1 - np.exp(-dying)) @ (WEIGHT * landed)
    return np.array([catch, spawners]) * (1500 - 1000 / spawners)


def fished(points=(), sigma=0, **changes):
    curve = {"form": "beverton-holt", "alpha": 1500, "beta": 1000}
    usual = {"catch_equation": "baranov", "recruitment": {"curve": curve, "sigma": sigma}}
    levels = [{"name": role, "role": role, "quantity": "SSB", "value": at} for role, at in points]
    return toy.study([toy.model(**usual | changes)], fbar=(3, 4), reference_points=levels)


@pytest.mark.parametrize("landed", [None, LANDED])
def test_without_chance_the_points_are_those_of_the_equilibrium(landed):
    study = fished(landed=None if landed is None else toy.by_age(*landed))
    found = stochastic_msy(study, study.base_model, StochasticSettings(**QUICK))

    def taken(fbar):
        return steady(fbar, 1 if landed is None else landed)[0]

    best = minimize_scalar(lambda fbar: -taken(fbar), bounds=(0, 3)).x
    ends = [brentq(lambda fbar: taken(fbar) - 0.95 * taken(best), best, end) for end in (0, 3)]
    *points, safe = found.points.values()
    assert points == pytest.approx([best, *ends], abs=0.015)
    assert found.yield_quantity == ("catch" if landed is None else "landings")
    assert safe is None
    assert "no limit" in " ".join(found.notes)


def test_fp05_uses_the_limit_and_the_trigger():
    reaches = brentq(lambda fbar: steady(fbar)[1] - 1500, 0, 3)
    for points, expected in (([], reaches), ([("trigger", 2500)], reaches * 2500 / 1500)):
        study = fished([("limit", 1500), *points])
        found = stochastic_msy(study, study.base_model, StochasticSettings(**QUICK))
        run = found.triggered or found.constant
        assert found.points["Fp05"] == pytest.approx(expected, abs=run.fbar[1])
        assert ("no trigger" in " ".join(found.notes)) == (not points)


def test_a_limit_that_no_fishing_cannot_meet_has_no_fp05():
    study = fished([("limit", 1e6)])
    found = stochastic_msy(study, study.base_model, StochasticSettings(**QUICK))
    assert found.points["Fp05"] is None
    assert "even with no fishing" in " ".join(found.notes)


@pytest.mark.parametrize(
    ("errors", "trigger", "sigma"),
    [({"f_cv": 0.4, "f_phi": 0.8}, None, 0.4 / 0.6), ({"f_cv": 0, "ssb_cv": 0.7}, 3.5e6, 0.7)],
)
def test_the_errors_have_median_one_and_the_stated_spread(errors, trigger, sigma):
    # So light an F leaves the stock as it is, and the catch in proportion to F.
    study, settings = fished(), LongRunSettings(replicates=2000, years=80, **errors)
    target = 1e-4 * (trigger or 3500) / 3500
    found = long_run(study, study.base_model, np.array([target]), settings, trigger=trigger)
    logs = np.log(found.yields[0] / steady(1e-4)[0])
    assert logs == pytest.approx(sigma * norm.ppf([0.05, 0.5, 0.95]), abs=0.04)


def test_a_level_has_the_same_future_beside_any_others():
    study, settings = fished(sigma=0.5), LongRunSettings(replicates=30, years=20)
    alone, beside = (
        long_run(study, study.base_model, np.array(levels), settings)
        for levels in ([0.3], [0.1, 0.3, 0.6])
    )
    assert alone.yields[0].tolist() == beside.yields[1].tolist()


def test_progress_rises_and_can_stop_the_work():
    study, told = fished([("limit", 1500), ("trigger", 2500)]), []

    def progress(done):
        told.append(done)
        if done > 0.9:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        stochastic_msy(study, study.base_model, StochasticSettings(**QUICK), progress)
    assert told == sorted(told)
    assert 0.9 < told[-1] < 1


def test_the_command_keeps_derived_and_agreed_points_apart(tmp_path, capsys):
    study = fished().replace(reference_points=[{"name": "FMSY", "quantity": "Fbar", "value": 0.1}])
    simcore.save_study(study, path := tmp_path / "toy.mse")
    assert mse("refpoints", path, "--json") == 0
    found = json.loads(capsys.readouterr().out)
    best = minimize_scalar(lambda fbar: -steady(fbar)[0], bounds=(0, 3)).x
    assert [found[name] for name in ("B0", "FMSY", "MSY", "BMSY")] == pytest.approx(
        [3500, best, *steady(best)], rel=1e-4
    )
    assert {"F40", "F35", "F01", "Fmax"} < found.keys()
    assert [(each["name"], each["value"]) for each in found["agreed"]] == [("FMSY", 0.1)]
    assert mse("refpoints", path, "--om", "B") == 2
    assert mse("refpoints", path, "--stochastic") == 0
    printed = capsys.readouterr().out
    assert all(each in printed for each in ("Agreed in", "FMSY_upper", "has no limit"))


def test_a_lone_fleet_takes_its_catch_or_stops_at_the_cap():
    random, size = np.random.default_rng(3), (6, 400)
    biomass, gear = random.lognormal(0, 3, size), random.random(size) ** 6
    gear /= gear.max(axis=0)
    mortality = random.random(size) * (random.random(400) > 0.2)
    for cap in (0.9, 1):
        rates = -math.log(1 - min(cap, 1 - 1e-9)) * random.random(400) ** 4 * 1.3
        fishing = gear * np.minimum(rates, -math.log(1 - min(cap, 1 - 1e-9)))
        catch = (biomass * fishing / (fishing + mortality) * -np.expm1(-fishing - mortality)).sum(0)
        over = rates > fishing.max(axis=0)
        found = ContinuousFishing(biomass, [gear], mortality, cap).take((catch * (1 + over))[None])
        assert found.catches[0] == pytest.approx(catch, rel=1e-9)
        assert found.harvest == pytest.approx(-np.expm1(-fishing), abs=1e-7)
        assert found.short.tolist() == over.tolist()
