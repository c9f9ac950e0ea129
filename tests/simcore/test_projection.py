import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import simcore
from simcore.procedures.implementation.limits import Constraint
from simcore.procedures.indicators import Fallback
from simcore.projection.runner import Runner
from simcore.study.curves import BevertonHolt, HockeyStick
from simcore.study.management import AgreedLimits, Management
from simcore.study.model_parts import StartError
from simcore.study.recruitment import Recruitment
from tests.support import toy


def test_an_unfished_stock_stays_at_its_equilibrium():
    projection = toy.project(toy.study(procedures=[toy.constant(0)]))
    assert projection.past["SSB"] == pytest.approx(3000)
    assert projection.projected["SSB"] == pytest.approx(3000)
    assert projection.projected["I"] == pytest.approx(0.01 * 3000 / np.sqrt(2))


def test_a_plus_group_fills_to_its_geometric_sum():
    study = toy.study([toy.model(plus_group=True)], [toy.constant(0)], years=60)
    assert toy.project(study).projected["SSB"][-1] == pytest.approx(1000 + 1000 + 8 * 250)


def test_beverton_holt_settles_where_it_meets_the_replacement_line():
    recruitment = Recruitment(curve=BevertonHolt(alpha=2000, beta=1200), sigma=0)
    study = toy.study([toy.model(recruitment=recruitment)], [toy.constant(0)], years=150)
    # Each recruit gives 3 of spawning biomass, so B = 3 alpha - beta.
    assert toy.project(study).projected["SSB"][-1] == pytest.approx(4800)


def test_one_year_of_fishing_worked_by_hand():
    catch = 0.4 * 2500 / np.sqrt(2)  # 40% of the selected biomass at mid-year
    projected = toy.project(toy.study(procedures=[toy.constant(catch)])).projected
    assert projected["harvest_rate"][0] == pytest.approx(0.4)
    assert projected["SSB"][1] == pytest.approx(1000 + 1000 * 0.8 + 1000 * 0.6)
    assert projected["I_biomass"][0] == pytest.approx((900 + 800 + 800) / np.sqrt(2))


def test_recruitment_averages_its_curve_despite_the_noise():
    recruitment = Recruitment(
        curve=HockeyStick(level=1000, break_point=1), sigma=0.6, autocorrelation=0.5
    )
    model = toy.model(recruitment=recruitment, start_errors=[StartError(ages=(1, 2), sigma=0.6)])
    projection = toy.project(toy.study([model], [toy.constant(0)]), replicates=20_000)
    recruits = projection.projected["recruitment"][:, 0]
    assert recruits[1:].mean() == pytest.approx(1000, rel=0.01)
    assert np.median(recruits[0]) == pytest.approx(1000, rel=0.02)
    assert np.log(recruits).std(axis=1) == pytest.approx(0.6, rel=0.03)


@settings(max_examples=25)
@given(catch=st.floats(2000, 1e12), first_age=st.integers(0, 3), cap=st.sampled_from([0.95, 1]))
def test_a_collapse_gives_zeros_and_never_nan(catch, first_age, cap):
    model = toy.model(first_age=first_age, sigma=0.5, max_harvest=cap)
    study = toy.study([model], [toy.constant(catch), toy.target(a=catch, c=0, b=0)], years=500)
    for procedure in ("constant", "target"):
        projected = toy.project(study, procedure=procedure).projected
        assert all(np.isfinite(values).all() for values in projected.values())
        assert projected["SSB"].min() >= 0
        assert projected["SSB"][-1].max() < 1e-100


def test_every_statistic_of_a_wiped_out_stock_is_a_number(pollock):
    models = tuple(model.replace(max_harvest=1) for model in pollock.operating_models)
    study = pollock.replace(operating_models=models)
    results = simcore.run(study, cmps="C=0", parameters={"catch": 1e9}, replicates=10)
    statistics = results.statistics.set_index("statistic")
    assert statistics.loc[["B48_2021/B48_2000", "C_2021", "AAV_2021-2030"], "p97.5"].eq(0).all()
    for table in (statistics, results.trajectories, results.objectives):
        assert not table.isna().any(axis=None)


def test_the_decision_log_explains_each_tac(pollock):
    projection = toy.project(pollock, "OM1", "CMPint+", replicates=200)
    tac, log = projection.projected["TAC"], projection.decisions
    gap = projection.projected["J"][1:-1] - 0.39
    assert log.raw_tac[2:] == pytest.approx(6000 + 8000 * gap - 2e5 * np.minimum(gap, 0) ** 2)
    assert (log.constraint[:2] == Constraint.FIXED).all()
    for constraint, agrees in (
        (Constraint.NONE, tac == log.raw_tac),
        (Constraint.MAX_INCREASE, tac < log.raw_tac),
        (Constraint.MAX_DECREASE, tac > log.raw_tac),
        (Constraint.ZERO, tac == 0),
    ):
        assert agrees[log.constraint == constraint].size > 0
        assert agrees[log.constraint == constraint].all()


def test_fixed_index_values_change_only_the_rules_mean(pollock):
    projection = toy.project(pollock, "OM1", "CMPint+")
    assert projection.past["survey"][-1] == 47.04
    assert (projection.projected["survey"][0] == 5.39).all()
    reference = np.exp(np.log(projection.past["survey"][2:13]).mean())
    expected = (15 * 11 * projection.projected["survey"][1]) ** (1 / 3) / reference
    assert projection.projected["J"][1] == pytest.approx(expected)


def test_agreed_limits_catch_a_procedure_that_breaks_them():
    management = Management(agreed_limits=AgreedLimits(parameters={"max_decrease": 20}))
    procedures = [toy.constant(100, "abrupt"), toy.constant(100, "gentle", max_decrease=20)]
    study = toy.study(procedures=procedures, management=management, years=4)
    abrupt, gentle = (toy.project(study, procedure=item.name).projected for item in procedures)
    assert abrupt["limit_breach"][:, 0, 0].tolist() == [1, 0, 0, 0]
    assert gentle["TAC"][:, 0, 0] == pytest.approx([160, 128, 102.4, 100])
    assert gentle["TAC_change"][0] == pytest.approx(-20)
    assert not gentle["limit_breach"].any()


def test_years_before_a_full_window_are_averaged_and_counted():
    model = toy.model(surveys={"I": toy.survey(missing_years=(2000,))})
    fallbacks = toy.project(toy.study([model])).fallbacks
    assert (fallbacks[:, 0, 0] == Fallback.SOME_MISSING).tolist()[:5] == [0, 1, 1, 1, 0]


def test_a_run_too_large_for_memory_is_refused_before_it_starts(pollock):
    everything = pollock.run.selection.replace(
        weights={model.name: 1 for model in pollock.operating_models}
    )
    with pytest.raises(simcore.InputError, match=r"limit is 2 GB; use at most [\d,]+ replicates"):
        Runner().project(pollock, everything, pollock.procedures[0], 100_000, 1)


def test_an_edit_is_checked_against_the_parts_that_it_left_alone(pollock):
    first, *others = pollock.procedures
    with pytest.raises(simcore.InputError, match="nowhere"):
        pollock.replace(procedures=(*others, first.replace(indicator="nowhere")))
    with pytest.raises(simcore.InputError, match="indicator"):
        pollock.replace(indicators=())


def test_a_hash_follows_an_edit_unless_it_leaves_that_part_out(pollock):
    parts = [set(), {"run"}, {"title"}]
    before = [pollock.fingerprint(each) for each in parts]
    edited = pollock.replace(run=pollock.run.replace(seed=77))
    after = [edited.fingerprint(each) for each in parts]
    assert after == [type(edited).build(**dict(edited)).fingerprint(each) for each in parts]
    assert [old == new for old, new in zip(before, after, strict=True)] == [False, True, False]


@pytest.mark.parametrize("dated", [{}, {"no_increase_until": 2015}])
def test_breaches_of_agreed_limits_by_hand(pollock, dated):
    limits = {"max_increase": 10, **dated}
    agreed = pollock.management.agreed_limits.replace(parameters=limits, indicator=None)
    study = pollock.replace(management=pollock.management.replace(agreed_limits=agreed))
    found = toy.project(study, "OM1", "CMPint+", replicates=50).projected
    for step, year in enumerate(study.open_years, start=2):
        rise = 1 if year <= dated.get("no_increase_until", 0) else 1.1
        expected = found["TAC"][step] > 1.000001 * rise * found["TAC"][step - 1]
        assert (found["limit_breach"][step] == expected).all()
    assert found["limit_breach"].any()
