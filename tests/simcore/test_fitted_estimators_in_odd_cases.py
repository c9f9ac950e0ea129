"""Fitted estimators on stocks, data and schedules that are out of the ordinary."""

import numpy as np
import pytest

import simcore
from simcore.procedures.estimators import least_squares as solver
from simcore.projection.estimating import assessments
from simcore.statistics.assessment_check import with_measured_errors
from simcore.statistics.assessment_record import assessment_record
from simcore.study.management import Management
from simcore.study.table import Table
from tests.support import assessed, toy
from tests.support.assessed import aged_study, ramp

BOTH = ["age-structured", "production"]


def clean(years=3, **values):
    return aged_study(ramp("age-structured", **{"fit_years": 12, "age_cv": 0} | values), 0, years)


def with_model(study, **changes):
    return study.replace(operating_models=[study.base_model.replace(**changes)])


def with_rule(study, **changes):
    return study.replace(procedures=[study.procedures[0].replace(**changes)])


def spawning_late(study):
    share = toy.by_age(*[0.6] * 10)
    return with_model(study, spawning={"after_fishing": share, "after_natural_mortality": share})


def from_age_0(study):
    model = study.base_model
    tables = {"numbers": model.numbers, "harvest": model.harvest}
    return with_model(
        study,
        **{name: Table(name, each.years, range(10), each.values) for name, each in tables.items()},
    )


def on_status():
    values = {"spr": 40, "trigger": 60, "limit": 5, "age_cv": 0}
    return with_rule(clean().replace(tracks_status=True), rule="spr", parameters=values)


def with_heavy_catch():
    heavy = toy.by_age(*np.multiply(assessed.WEIGHT, np.linspace(2, 1, 10)))
    study = clean(data_lag=2)
    return with_model(study, fleets=[study.base_model.fleets[0].replace(catch_weight=heavy)])


def surveyed_by_turns():
    study = clean()
    survey = study.base_model.surveys["I"].replace(cycle={"every": 2, "year": 2001})
    return with_model(study, surveys={"I": survey})


CASES = {
    "recruits of age 0, spawned late": lambda: spawning_late(from_age_0(clean())),
    "a rule on status, spawning late": lambda: spawning_late(on_status()),
    "a fleet's own weights": with_heavy_catch,
    "a survey every second year": surveyed_by_turns,
    "fixed TACs": lambda: clean(4, data_lag=3).replace(
        management=Management(fixed_tacs=(2000, 1500))
    ),
    "fits that share no year": lambda: clean(11, interval=10, fit_years=10),
    "effort": lambda: clean(by_effort=1, data_lag=2),
    "rebuilding": lambda: clean(keep_above=12_000),
    "banking": lambda: clean(banking=10, banking_above=5000, data_lag=2),
}


@pytest.mark.parametrize("case", CASES)
def test_clean_data_give_the_catches_of_a_shortcut_with_no_error(case):
    study = CASES[case]()
    fitted, wanted = (
        toy.project(each, replicates=2).projected["catch"]
        for each in (study, with_rule(study, estimator="shortcut"))
    )
    assert fitted == pytest.approx(wanted, rel=0.01)


@pytest.mark.parametrize("estimator", BOTH)
def test_fits_that_all_end_in_the_past_measure_no_errors(estimator):
    study = with_rule(clean(data_lag=10), estimator=estimator)
    found = assessment_record(study, study.procedures[0], toy.project(study, replicates=2))
    assert found.years.tolist() == [1991, 1992, 1993]
    assert np.isfinite(found.estimate).all()
    assert found.shortcut == {}


@pytest.mark.parametrize("estimator", BOTH)
def test_half_the_recorded_catch_gives_half_the_first_tac(estimator):
    study = with_rule(clean(1, upper=0), estimator=estimator)
    own = Table("own.csv", assessed.PAST, ["catch"], study.observations.values[:, :1] / 2)
    usual, halved = (
        toy.project(each, replicates=2).projected["TAC"]
        for each in (study, with_model(study, observations=own))
    )
    assert halved == pytest.approx(usual / 2, rel=1e-3)


def data_of_last_fit(monkeypatch, study, replicates):
    seen, fit = [], assessments.fit_ages
    with monkeypatch.context() as patch:
        patch.setattr(assessments, "fit_ages", lambda *given: seen.append(given[0]) or fit(*given))
        projection = toy.project(study, replicates=replicates)
    return seen[-1], projection


def test_a_natural_mortality_that_wanders_is_hidden_from_the_fit(monkeypatch):
    rows = [[0.05] * 10, [0.6] * 10, [assessed.M] * 10]
    table = Table("m.csv", [1958, 1959, 1960], assessed.AGES, rows)
    study = with_model(clean(4), natural_mortality={"table": table, "walk": {"sigma": 0.3}})
    (data, few), (_, more) = (data_of_last_fit(monkeypatch, study, each) for each in (2, 3))
    assert (data.mortality == assessed.M).all()
    assert (more.projected["TAC"][..., :2] == few.projected["TAC"]).all()


def test_the_catch_at_age_weighs_the_catch_when_survival_is_disturbed_after_it(monkeypatch):
    study = with_model(clean(), survival_error={"sigma": 0.3, "after_catch": True})
    data, projection = data_of_last_fit(monkeypatch, study, 2)
    weighed = (data.catch[:, -2:] @ assessed.WEIGHT).T
    assert weighed == pytest.approx(projection.projected["catch"][:2, 0])


def test_a_first_fit_that_fails_keeps_the_effort_of_the_last_past_year(monkeypatch):
    monkeypatch.setattr(solver, "MOST_STEPS", 0)
    study = clean(by_effort=1)
    last = -np.log1p(-study.base_model.harvest.values[-1, 3:8]).mean()
    assert toy.project(study, replicates=2).projected["Fbar"] == pytest.approx(last)


def test_a_production_model_is_refused_for_a_stock_that_sustains_no_catch():
    curve = {"form": "hockey-stick", "level": 1, "break_point": 2000}
    study = with_rule(
        with_model(clean(), recruitment={"curve": curve, "sigma": 0}), estimator="production"
    )
    with pytest.raises(simcore.InputError, match="needs BMSY and FMSY above zero"):
        toy.project(study)


def test_the_shortcut_with_the_measured_errors_has_about_the_full_loops_catch_and_risk():
    study = aged_study(ramp("age-structured", 0.45, fit_years=20), years=15)
    rule, full = study.procedures[0], toy.project(study, replicates=50)
    copy = with_measured_errors(rule, assessment_record(study, rule, full).shortcut)
    quick, perfect = (
        toy.project(study.replace(procedures=[each]), replicates=50)
        for each in (copy, ramp("perfect", 0.45))
    )

    def figures(projection):
        catch, stock = projection.projected["catch"], projection.projected["SSB"][5:]
        return (
            catch.mean(),
            (abs(np.diff(catch, axis=0)) / catch[:-1]).mean(),
            (stock < 8000).mean(),
        )

    catch, change, risk = figures(full)
    assert figures(quick)[0] == pytest.approx(catch, rel=0.02)
    assert figures(quick)[1] == pytest.approx(change, rel=0.15)
    assert figures(quick)[2] == pytest.approx(risk, abs=0.1)
    # Knowing the stock is not as near, so the errors are what makes the match.
    assert figures(perfect)[1] < change / 2
    assert figures(perfect)[2] > risk + 0.1
