import json
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from typer.testing import CliRunner

import simcore
from simcore import InputError
from simcore.cli import app
from simcore.progress import unwatched
from simcore.statistics.comparison import scaled_scores, spreads
from simcore.statistics.objectives import Score, Verdict
from simcore.study.selection import Selection
from simcore.tuning.search import frontier, search, sweep
from simcore.tuning.to_target import tune
from simcore.tuning.trials import Measure
from tests.support import toy

BIOMASS = "B48_2021/B48_2000"
J0 = {"cmp": "CMPint+", "parameter": "J0", "statistic": BIOMASS}


def with_run(study, **settings):
    return study.replace(run=study.run.replace(**settings))


def rerun(study, parameters, statistic=BIOMASS, cmp="CMPint+", **options):
    table = simcore.run(study, cmps=cmp, parameters=parameters, **options).statistics
    return table.set_index("statistic").loc[statistic, "p50"]


def test_achieved_and_fresh_are_what_a_rerun_gives(pollock):
    found = simcore.tune(pollock, **J0, target=1.4, replicates=200)
    assert found.reached
    assert found.value != pollock.procedure("CMPint+").parameters["J0"]
    assert found.achieved == pytest.approx(1.4, rel=0.01)
    assert rerun(pollock, {"J0": found.value}, replicates=200) == pytest.approx(found.achieved)
    assert rerun(pollock, {"J0": found.value}, replicates=200, seed=2) == pytest.approx(found.fresh)


def test_an_unreachable_target_gives_the_range_that_is(pollock):
    found = simcore.tune(pollock, **J0, target=50, replicates=30)
    assert not found.reached
    assert "out of reach" in found.verdict
    assert found.lowest < 1.5 < found.highest == found.achieved
    assert found.highest <= rerun(pollock, {}, cmp="C=0", replicates=30)


def test_weights_of_one_and_zero_equal_the_first_model_alone(pollock):
    def tuned(weights):
        study = with_run(pollock, replicates=50, selection=Selection(weights=weights))
        return tune(study, study.procedure("CMPint+"), "J0", Measure(BIOMASS, "p50"), 1.5)

    assert tuned({"OM1": 1, "OM2": 0}) == tuned({"OM1": 1}) != tuned({"OM1": 1, "OM2": 1})


def test_a_chance_that_twenty_replicates_cannot_give_still_ends(pollock):
    chance = pollock.statistic(BIOMASS).replace(name="chance", above=1.5)
    study = pollock.replace(statistics=(*pollock.statistics, chance))
    options = {**J0, "statistic": "chance", "summary": "mean", "oms": "OM1", "replicates": 20}
    found = simcore.tune(study, **options, target=0.625)
    assert not found.reached
    assert abs(found.achieved - 0.625) == pytest.approx(0.025)
    assert "jumps" in found.verdict


def test_mse_tune_takes_several_procedures_to_one_target():
    options = f"--cmp CMPR --cmp CMPH --parameter J0 --statistic {BIOMASS} --target 1.5"
    printed = CliRunner().invoke(app, f"tune pollock {options} --replicates 100 --json".split())
    records = json.loads(printed.output)
    assert [each["procedure"] for each in records] == ["CMPR", "CMPH"]
    assert [each["achieved"] for each in records] == pytest.approx([1.5, 1.5], rel=0.01)


@pytest.mark.parametrize(
    ("change", "message"),
    [({"parameter": "J1"}, "J1"), ({"summary": "p51"}, "p51"), ({"target": math.nan}, "finite")],
)
def test_bad_tuning_input_is_named(pollock, change, message):
    with pytest.raises(InputError, match=message):
        simcore.tune(pollock, **{**J0, "target": 1.5, **change})


def test_each_point_of_a_sweep_is_a_run_at_those_values(pollock):
    study = with_run(pollock, replicates=20)
    swept = sweep(study, study.procedure("CMPint+"), {"J0": (0.2, 0.6)})
    values = [trial.procedure.parameters["J0"] for trial in swept.trials]
    assert values == pytest.approx(np.linspace(0.2, 0.6, 21))
    result = swept.trials[3].statistics[Measure(BIOMASS, "p50").place(study)]
    assert result == pytest.approx(rerun(study, {"J0": 0.26}))
    assert swept.holds_for(with_run(study, procedures=("CMPR",)))
    assert not swept.holds_for(with_run(study, seed=7))
    for name, holds in (("J0", True), ("a", False)):
        edited = [
            each.with_values({name: 0.5}) if each.name == "CMPint+" else each
            for each in study.procedures
        ]
        assert swept.holds_for(study.replace(procedures=edited)) is holds


def test_the_search_finds_a_pollock_procedure_that_meets_every_objective(pollock):
    study, procedure = with_run(pollock, replicates=500), pollock.procedure("CMPint+")
    ranges = {each.name: study.slider_range(each) for each in procedure.family.parameters}
    best = search(study, procedure, ranges, Measure("C_2011-2020", "p50"), highest=True).best
    values = {name: best.procedure.parameters[name] for name in ranges}
    unseen = simcore.run(study, cmps="CMPint+", parameters=values, replicates=4000, seed=99)
    assert list(unseen.objectives.verdict) == ["met"] * len(study.objectives)


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5))))
def test_the_frontier_is_the_points_that_nothing_beats(points):
    unbeaten = {
        (x, y)
        for x, y in points
        if not any(a >= x and b <= y and (a, b) != (x, y) for a, b in points)
    }
    assert {points[place] for place in frontier(points, True, False)} == unbeaten


def test_replicates_to_settle_by_hand(pollock):
    objective = pollock.objectives[0].replace(threshold=1.5)
    assert Score(objective, 1.52, 1.46, 1.6, Verdict.TOO_CLOSE).replicates_to_settle(100) == 1800
    assert Score(objective, 1.5, 1.46, 1.6, Verdict.TOO_CLOSE).replicates_to_settle(100) is None


def test_spider_scores_by_hand():
    values = np.array([[1.0, 10, 3], [2, 30, 3], [4, 20, 3]])
    expected = [[0.25, 1, 1], [0.5, 0.25, 1], [1, 0.625, 1]]
    np.testing.assert_allclose(scaled_scores(values, [True, False, True]), expected)


def test_kobe_chances_are_counts_of_replicates(pollock):
    study = with_run(
        pollock, replicates=40, selection=pollock.selection("OM1"), procedures=("CMPR",)
    )
    spread = spreads(study, unwatched)["CMPR"]
    with_msy = study.replace(display=study.display.replace(references=("MSY",)))
    run = toy.project(with_msy, procedure="CMPR", replicates=40)
    low, hard = (run.projected[name][-1, 0] / run.msy[name][0] for name in ("SSB", "harvest_rate"))
    states = [(b < 1, f > 1) for b, f in zip(low, hard, strict=True)]
    order = [(False, False), (False, True), (True, False), (True, True)]
    assert spread.kobe.quadrants[-1] == pytest.approx([states.count(each) / 40 for each in order])
    assert spread.shares.sum(axis=1) == pytest.approx(1)
