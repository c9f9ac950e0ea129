import numpy as np
import pytest
from scipy.optimize import brentq

import simcore
from simcore.projection.points import agreed_value
from simcore.statistics.comparison import spreads
from simcore.study.curves import BevertonHolt, HockeyStick, Segmented, SteepnessCurve
from simcore.study.management import Procedure
from simcore.study.performance import Display
from simcore.study.recruitment import Recruitment
from simcore.study.schedules import AgeSchedule
from simcore.study.table import Table
from tests.support import toy

AGES = np.arange(1, 13)
WEIGHT = (1 - np.exp(-0.25 * AGES)) ** 3
UNFISHED = np.exp(-0.2 * (AGES - 1)) / np.where(AGES == 12, 1 - np.exp(-0.2), 1)


def stock(curve, mature_at=4, selected_at=4, equation="pope", years=200, spr=100):
    model = toy.model(
        numbers=Table("n.csv", [*toy.PAST, 2000], AGES, [600 * UNFISHED] * 6),
        harvest=Table("h.csv", toy.PAST, AGES, np.zeros((5, 12))),
        plus_group=True,
        catch_equation=equation,
        natural_mortality=toy.by_age(*[0.2] * 12),
        maturity=toy.by_age(*(mature_at <= AGES) * 1.0),
        stock_weight=toy.by_age(*WEIGHT),
        catch_weight=None,
        fleets=[toy.fleet(selectivity=toy.by_age(*(selected_at <= AGES) * 1.0))],
        recruitment=Recruitment(curve=curve, sigma=0),
        surveys={"I": toy.survey(selectivity=toy.by_age(*np.ones(12)))},
    )
    rule = Procedure(name="spr", rule="spr", parameters={"spr": spr, "trigger": 0, "limit": 0})
    return toy.study(
        [model], [rule], years, tracks_status=True, display=Display(references=["MSY"])
    )


def steep(steepness, form="beverton-holt-steepness"):
    return SteepnessCurve(form=form, steepness=steepness, unfished_recruits=1000)


def unfished_biomass(mature_at=4):
    return 1000 * (UNFISHED * WEIGHT)[mature_at <= AGES].sum()


@pytest.mark.parametrize("equation", ["pope", "baranov"])
@pytest.mark.parametrize("curve", [steep(0.7), steep(0.7, "ricker")])
def test_fishing_at_fmsy_reaches_the_msy_levels(curve, equation):
    msy = toy.project(stock(curve, equation=equation, years=2), replicates=1).msy
    projected = toy.project(
        stock(curve, equation=equation, spr=100 * msy["SPR"].item()), replicates=1
    ).projected
    for name in ("harvest_rate", "SSB", "catch", "recruitment", "I_biomass"):
        assert projected[name][-1] == pytest.approx(msy[name], rel=1e-4), name


@pytest.mark.parametrize(("mature_at", "selected_at", "at_bound"), [(2, 8, True), (8, 2, False)])
def test_fmsy_matches_a_brute_force_search_and_a_bound_is_flagged(mature_at, selected_at, at_bound):
    def steady_catch(rate):
        alive, spawners, caught = 1.0, 0.0, 0.0
        for age in range(1, 200):
            weight, harvest = WEIGHT[min(age, 12) - 1], rate * (age >= selected_at)
            spawners += alive * weight * (age >= mature_at)
            caught += alive * np.exp(-0.1) * harvest * weight
            alive *= np.exp(-0.2) * (1 - harvest)
        unfished = unfished_biomass(mature_at) / 1000
        return caught * max(1000 * (4 * 0.8 * spawners - 0.2 * unfished) / (3 * spawners), 0)

    rates = np.linspace(0, 0.95, 476)
    catches = [steady_catch(rate) for rate in rates]
    study = stock(steep(0.8), mature_at, selected_at, years=2)
    msy = toy.project(study, replicates=1).msy
    assert msy["harvest_rate"] == pytest.approx(rates[np.argmax(catches)], abs=0.002)
    assert msy["catch"] == pytest.approx(max(catches), rel=1e-4)
    assert (
        any("MSY is at the highest harvest" in text for text in simcore.run(study).warnings)
        == at_bound
    )


def every_curve(steepness):
    biomass, divisor = unfished_biomass(), 5 * steepness - 1
    break_point = 0.2 * biomass / steepness
    return [
        steep(steepness),
        steep(steepness, "ricker"),
        BevertonHolt(alpha=4000 * steepness / divisor, beta=biomass * (1 - steepness) / divisor),
        HockeyStick(level=1000, break_point=break_point),
        Segmented(slope=1000 / break_point, break_point=break_point),
    ]


@pytest.mark.parametrize("steepness", [0.3, 0.6, 0.95])
def test_bmsy_is_below_b0_and_no_fishing_returns_to_b0(steepness):
    for curve in every_curve(steepness):
        projection = toy.project(stock(curve, years=400), replicates=1)
        assert 0 < projection.msy["SSB"].item() < unfished_biomass()
        assert projection.projected["SSB"][-1] == pytest.approx(unfished_biomass(), rel=1e-4)


def test_dynamic_unfished_biomass_does_not_drift_when_m_steps():
    mortality = AgeSchedule(
        table=Table("m.csv", [1995, 2005], range(1, 5), [[np.log(2)] * 4, [np.log(4)] * 4])
    )
    model = toy.model(
        sigma=0.5, natural_mortality=mortality, recruitment=Recruitment(curve=steep(0.6), sigma=0.5)
    )
    projection = toy.project(toy.study([model], [toy.constant(0)], years=40, tracks_status=True))
    assert projection.during("relative_SSB", (1995, 2039)) == pytest.approx(1, rel=1e-12)
    assert projection.projected["SSB"][-1].max() < 1000


def test_dynamic_unfished_biomass_is_the_same_future_with_no_catch(pacific):
    fished, closed = (
        toy.project(pacific, "long", name) for name in ("SPR30_30-20", "no-directed-fishing")
    )
    np.testing.assert_array_equal(
        fished.projected["unfished_SSB"], closed.projected["unfished_SSB"]
    )
    study = toy.study(
        [toy.model(sigma=0.4)], [toy.constant(500), toy.constant(0, "none")], tracks_status=True
    )
    assert toy.project(study).projected["unfished_SSB"] == pytest.approx(
        toy.project(study, procedure="none").projected["SSB"]
    )


def test_with_no_error_the_spr_rule_hits_its_target_despite_five_fleets(pacific):
    exact = pacific.procedure("SPR46_30-20").with_values(
        {"error_cv": None, "trigger": 0, "limit": 0}
    )
    study = pacific.replace(procedures=[exact], run=pacific.run.replace(procedures=[]))
    assert toy.project(study, replicates=20).projected["SPR"] == pytest.approx(0.46, abs=1e-5)


def test_estimation_errors_have_the_stated_size_correlation_and_persistence():
    errors = {"error_cv": 0.15, "error_correlation": 0.5, "error_autocorrelation": 0.4}
    rules = [
        Procedure(name=name, rule="spr", parameters={"spr": 60, "trigger": 0, "limit": 0, **values})
        for name, values in (("noisy", errors), ("exact", {}))
    ]
    study = toy.study(procedures=rules, tracks_status=True, years=2)
    noisy, exact = (toy.project(study, procedure=rule.name, replicates=20_000) for rule in rules)
    status = (noisy.decisions.signals["status"] / noisy.projected["relative_SSB"])[:, 0]
    catch = (noisy.projected["TAC"] / exact.projected["TAC"])[0, 0]
    for error in (status[1], catch):
        assert (error.mean(), error.std()) == pytest.approx((1, 0.15), abs=0.004)
    assert np.corrcoef(np.log([status[0], catch, status[1]]))[0, 1:] == pytest.approx(
        [0.5, 0.4], abs=0.02
    )


def scalar_spr(rate, mature_at, selected_at):
    alive = np.cumprod(
        [1, *(np.exp(-0.2) * (1 - rate * (age >= selected_at)) for age in range(1, 99))]
    )
    weights = np.array([WEIGHT[min(age, 12) - 1] * (age >= mature_at) for age in range(1, 100)])
    return 1000 * (alive @ weights) / unfished_biomass(mature_at)


@pytest.mark.parametrize(("selected_at", "spr"), [(6, 20), (6, 30), (4, 10), (2, 5), (2, 90)])
def test_the_spr_rule_reaches_any_target_that_the_fleet_can(selected_at, spr):
    projection = toy.project(stock(steep(0.9), 4, selected_at, years=6, spr=spr), replicates=1)
    assert projection.projected["SPR"] == pytest.approx(spr / 100, rel=1e-7)
    assert not projection.fallbacks.any()


@pytest.mark.parametrize(
    ("equation", "mature_at", "flatten"),
    [("baranov", 4, False), ("pope", 4, False), ("pope", 1, True)],
)
def test_a_target_out_of_reach_takes_only_the_catch_at_the_cap_and_says_so(
    equation, mature_at, flatten
):
    study = stock(steep(0.9), mature_at, 6, equation, years=3, spr=5)
    model = study.operating_models[0].replace(flatten_at_cap=flatten, max_harvest=0.4)
    study = study.replace(operating_models=[model])
    projected = toy.project(study, replicates=1).projected
    assert projected["SPR"] == pytest.approx(scalar_spr(0.4, mature_at, 6), rel=1e-6)
    assert projected["TAC"] == pytest.approx(projected["catch"])
    assert any("60 of 60 decisions could not reach" in text for text in simcore.run(study).warnings)


def test_kobe_compares_f_and_not_the_harvest_rate():
    study = stock(steep(0.7), years=2, spr=15)
    run, kobe = toy.project(study), spreads(study, lambda _: None)["spr"].kobe
    now, at_msy = run.projected["harvest_rate"][-1, 0, 0], run.msy["harvest_rate"][0, 0]
    assert kobe.path[-1, 1] == pytest.approx(np.log(1 - now) / np.log(1 - at_msy))
    assert run.projected["Fbar"][-1] == pytest.approx(-np.log(1 - now))


def test_noise_in_selectivity_is_not_overfishing(greenland):
    run = greenland.run.replace(
        selection=greenland.selection("SCAA"), procedures=["modFree"], replicates=200
    )
    kobe = spreads(greenland.replace(run=run), lambda _: None)["modFree"].kobe
    assert kobe.path[-1, 0] > 1.5
    # Selectivity here has σ = 2 at some ages, and the median F at the most fished age is past FMSY.
    assert kobe.path[-1, 1] < 0.6
    assert kobe.quadrants[-1, [1, 3]].sum() < 0.15


def scalar_per_recruit(f):
    """Return yield and spawners per recruit under Baranov, selected from 3 and mature from 4."""
    alive, caught, spawners = 1.0, 0.0, 0.0
    for age in range(1, 300):
        weight, z = WEIGHT[min(age, 12) - 1], 0.2 + f * (age >= 3)
        caught += alive * weight * (z - 0.2) / z * (1 - np.exp(-z))
        spawners += alive * weight * (age >= 4)
        alive *= np.exp(-z)
    return caught, spawners


def test_derived_points_agree_with_a_scalar_loop():
    unfished = scalar_per_recruit(0)[1]

    def slope(f):
        return (scalar_per_recruit(f + 1e-6)[0] - scalar_per_recruit(f - 1e-6)[0]) / 2e-6

    def steady(f):
        spawners = scalar_per_recruit(f)[1]
        return 1000 * (4 * 0.7 * spawners - 0.3 * unfished) / 2.5

    expected = {
        "B0": 1000 * unfished,
        "Bloss": 600 * unfished,
        "B40": 0.4 * 600 * unfished,
        "F40": brentq(lambda f: scalar_per_recruit(f)[1] - 0.4 * unfished, 0, 2),
        "FB48": brentq(lambda f: steady(f) - 480 * unfished, 0, 2),
        "F01": brentq(lambda f: slope(f) - slope(0) / 10, 0, 2),
        "Fmax": brentq(slope, 0.01, 2),
    }
    study = stock(steep(0.7), 4, 3, "baranov", years=2)
    assert {name: agreed_value(study, name) for name in expected} == pytest.approx(
        expected, rel=1e-4
    )


def test_a_point_beyond_the_harvest_cap_gives_a_warning():
    study = stock(steep(0.7), 2, 8, years=2).replace(
        reference_points=[{"name": "Flim", "basis": "F20"}]
    )
    assert any("Flim would lie beyond" in text for text in simcore.run(study).warnings)
