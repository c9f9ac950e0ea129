"""Faults that other MSE tools have had."""

import subprocess
import sys

import numpy as np
import pytest

import simcore
from simcore.procedures.implementation.limits import Constraint
from simcore.projection import batches
from simcore.projection.manager import Manager
from simcore.projection.runner import Runner
from simcore.statistics.evaluation import Evaluator
from simcore.study.curves import BevertonHolt, HockeyStick
from simcore.study.model_parts import StartError
from simcore.study.recruitment import Recruitment
from simcore.study.schedules import AgeSchedule
from simcore.study.selection import Selection
from simcore.study.table import Table
from tests.support import toy


def assert_identical(one, other):
    assert one.keys() == other.keys()
    for name in one:
        np.testing.assert_array_equal(one[name], other[name], err_msg=name)


def test_a_tiny_setting_flips_no_code_path():
    def projected(tiny):
        regime = toy.survey().regimes[0].replace(sigma=tiny)
        model = toy.model(
            recruitment=Recruitment(
                curve=HockeyStick(level=1000, break_point=2900), sigma=tiny, autocorrelation=tiny
            ),
            start_errors=[StartError(ages=(1, 4), sigma=tiny)],
            surveys={"I": toy.survey(regimes=(regime,), power=1 + tiny)},
        )
        rule = toy.target(max_decrease=10, low_index=0.9, low_index_range=tiny, c=tiny)
        return toy.project(toy.study([model], [rule])).projected

    exact, nearly = projected(0), projected(1e-9)
    for name in exact:
        np.testing.assert_allclose(nearly[name], exact[name], rtol=1e-6, atol=1e-4, err_msg=name)


def test_three_missing_surveys_hold_the_tac_and_are_counted():
    model = toy.model(sigma=0.3, surveys={"I": toy.survey(0.3, missing_years=(2002, 2003, 2004))})
    study = toy.study([model])
    projection = toy.project(study)
    tac = projection.projected["TAC"]
    assert all(np.isfinite(values).all() for values in projection.projected.values())
    assert (tac[5] == tac[4]).all()
    assert (tac[6] != tac[5]).all()
    assert (projection.decisions.constraint[5] == Constraint.NO_DATA).all()
    assert simcore.run(study, replicates=20).warnings == [
        "A, target: 80 of 200 decisions had some data missing, and used the rest",
        "A, target: 20 of 200 decisions had no data to use or gave no number, and kept the last "
        "TAC",
    ]


def test_three_zero_surveys_close_the_fishery_and_are_counted():
    blind = [[0, 1, 1, 1], [0, 0, 0, 0], [0, 1, 1, 1]]
    selectivity = AgeSchedule(table=Table("s.csv", [1995, 2002, 2005], range(1, 5), blind))
    study = toy.study([toy.model(surveys={"I": toy.survey(selectivity=selectivity)})])
    tac = toy.project(study).projected["TAC"][:, 0, 0]
    assert (tac > 0).tolist() == [True] * 3 + [False] * 5 + [True] * 2
    assert simcore.run(study, replicates=2).warnings == [
        "A, target: 10 of 20 decisions met an index of zero, which made the indicator zero"
    ]


def test_no_rule_averages_across_replicates(pollock):
    def tacs(procedure, second_index):
        manager = Manager(pollock, procedure, width=2)
        for step in range(len(pollock.projected_years)):
            manager.decide(step)
            manager.monitoring.tell_index(step, "survey", np.array([14.0, second_index]))
        return manager.series(lambda _: np.empty((len(pollock.projected_years), 2)))["TAC"]

    for procedure in pollock.procedures:
        usual = tacs(procedure, 14)
        for changed in (tacs(procedure, index) for index in (90, 0, np.nan)):
            np.testing.assert_array_equal(changed[:, 0], usual[:, 0])
        assert procedure.name == "C=0" or (tacs(procedure, 90)[:, 1] != usual[:, 1]).any()


@pytest.mark.parametrize("first_age", [0, 1, 3])
def test_recruits_answer_a_pulse_in_spawners_after_exactly_their_age(first_age):
    ages, usual = range(first_age, first_age + 4), [1, 2, 4, 8]
    pulse = Table("w.csv", [1995, 2002, 2003], ages, [usual, [2, 4, 8, 16], usual])
    model = toy.model(
        first_age=first_age,
        stock_weight=AgeSchedule(table=pulse),
        recruitment=Recruitment(curve=BevertonHolt(alpha=2000, beta=3000), sigma=0),
    )
    recruits = toy.project(toy.study([model], [toy.constant(0)])).projected["recruitment"][:, 0, 0]
    assert recruits[: 2 + first_age] == pytest.approx(1000)
    assert recruits[2 + first_age] == pytest.approx(2000 * 6000 / 9000)


@pytest.mark.parametrize("first_age", [0, 1])
def test_stocks_that_start_at_age_0_or_1_save_and_reopen_the_same(first_age, tmp_path):
    study = toy.study([toy.model(first_age=first_age, sigma=0.4)])
    simcore.save_study(study, tmp_path / "stock.mse")
    reopened = simcore.load_study(tmp_path / "stock.mse")
    assert reopened.operating_models[0].ages == range(first_age, first_age + 4)
    assert_identical(toy.project(reopened).projected, toy.project(study).projected)


def test_a_procedure_alone_after_another_and_duplicated_gives_identical_arrays(pollock):
    selection, procedure = pollock.selection("RS"), pollock.procedure("CMPint+")
    alone = Runner().project(pollock, selection, procedure, 40, 1)
    runner = Runner()
    runner.project(pollock, selection, pollock.procedure("CMPR_low"), 40, 1)
    for each in (procedure, procedure.replace(name="Twin")):
        assert_identical(runner.project(pollock, selection, each, 40, 1).projected, alone.projected)


@pytest.mark.parametrize("replicates", [1, 7, 501])
def test_a_replicate_is_the_same_in_any_company_at_any_size(pollock, replicates, monkeypatch):
    monkeypatch.setattr(batches, "BATCH_CELLS", 12_000)
    pooled = toy.project(pollock, "RS", "CMPR", replicates=1200, workers=2).projected
    alone = toy.project(pollock, "OM8", "CMPR", replicates=replicates).projected
    assert_identical({name: values[:, 3:4, :replicates] for name, values in pooled.items()}, alone)


def test_models_of_different_shapes_share_a_pool():
    models = [toy.model("A", 1, 0.3), toy.model("B", 0, 0.3), toy.model("C", 1, 0.3)]
    study = toy.study(models)
    pooled = toy.project(study).projected["SSB"]
    for position, model in enumerate(models):
        alone = toy.project(study, model.name).projected["SSB"]
        np.testing.assert_array_equal(pooled[:, position], alone[:, 0])
    assert (pooled[-1, 0] != pooled[-1, 2]).all()


def test_the_seed_reaches_everything_across_restarts_and_workers(tmp_path):
    def export(name, *options):
        command = [sys.executable, "-c", "from simcore.cli import main; main()", "run", "pollock"]
        choices = ["--om", "RS", "--om", "OM6", "--cmp", "CMPR", "--replicates", "1100"]
        subprocess.run([*command, *choices, *options, "--out", tmp_path / name], check=True)
        return {path.name: path.read_bytes() for path in (tmp_path / name).iterdir()}

    first = export("one", "--workers", "1", "--seed", "5")
    assert export("two", "--workers", "2", "--seed", "5") == first
    assert export("other", "--seed", "6")["statistics.csv"] != first["statistics.csv"]


def test_weights_of_one_and_zero_equal_the_first_model_alone(pollock):
    def statistics(weights):
        run = pollock.run.replace(selection=Selection(weights=weights), replicates=30)
        return Evaluator().evaluate(pollock.replace(run=run)).outcomes["CMPR"].statistics

    np.testing.assert_array_equal(statistics({"OM1": 1, "OM3": 0}), statistics({"OM1": 1}))
