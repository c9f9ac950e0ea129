"""Risk statistics against plain loops, their intervals against known truths, and tuning to them."""

import json
import math
from dataclasses import replace
from statistics import NormalDist

import numpy as np
import pytest

import simcore
from simcore import InputError
from simcore.cli.tune import tune as tune_command
from simcore.formats.table_export import table_text, table_workbook
from simcore.statistics.evaluation import Evaluator
from simcore.statistics.objectives import Verdict, error_of, score
from simcore.statistics.summaries import MEAN, MEDIAN
from simcore.statistics.tables import result_table
from simcore.statistics.values import sample_of
from simcore.study import risks
from simcore.study.management import Procedure
from simcore.study.performance import Statistic
from simcore.study.reference_points import ReferencePoint
from simcore.study.sentences import sentence_of
from simcore.tuning.search import search
from simcore.tuning.trials import Bench, Measure
from tests.support import toy

YEARS = (2002, 2009)
POINTS = [
    ReferencePoint(name="Blim", role="limit", quantity="SSB", value=1700),
    ReferencePoint(name="Btarget", role="target", basis="Blim", value=1.3),
    ReferencePoint(name="Ftarget", role="target", quantity="Fbar", value=0.3),
]
RISK3 = risks.ices_risk(3, "Blim", YEARS)
SAFE = risks.objective_on(RISK3, "<=", 0.05)
REBUILT = risks.rebuilding_year("Blim", 0.5, YEARS)
POOLED = risks.pooled("status", "SSB", YEARS, "Blim")


def at_f(target):
    values = {"target": target, "upper": 0, "lower": 0}
    return Procedure(name="rule", rule="harvest-ramp", estimator="perfect", parameters=values)


def study_of(statistics, objectives=(), procedure=None, sigma=0.4, replicates=200, **changes):
    study = toy.study(
        [toy.model(sigma=sigma, catch_equation="baranov")],
        [procedure or toy.constant(500, "rule")],
        statistics=statistics,
        objectives=objectives,
        **({"fbar": (2, 4), "reference_points": POINTS} | changes),
    )
    return study.replace(run=study.run.replace(replicates=replicates))


def outcome_of(study):
    return Evaluator().evaluate(study).outcomes["rule"]


def test_each_risk_equals_a_count_of_the_futures():
    statistics = [
        *(risks.ices_risk(kind, "Blim", YEARS) for kind in (1, 2, 3)),
        risks.overfishing("Ftarget", YEARS),
        risks.kobe_green("Btarget", "Ftarget", YEARS),
        *risks.dfo_zones("Blim", "Btarget", YEARS),
        POOLED,
    ]
    study = study_of(statistics)
    found = toy.project(study, replicates=200, seed=study.run.seed).projected
    ssb, fbar = (found[name][2:, 0].tolist() for name in ("SSB", "Fbar"))
    cells = [(ssb[year][each], fbar[year][each]) for year in range(8) for each in range(200)]

    def share(test):
        return sum(test(*cell) for cell in cells) / len(cells)

    expected = [
        share(lambda b, f: b < 1700),
        sum(any(year[each] < 1700 for year in ssb) for each in range(200)) / 200,
        max(sum(b < 1700 for b in year) for year in ssb) / 200,
        share(lambda b, f: f > 0.3),
        share(lambda b, f: b >= 2210 and f <= 0.3),
        share(lambda b, f: b <= 1700),
        share(lambda b, f: 1700 < b <= 2210),
        share(lambda b, f: b > 2210),
    ]
    assert 0 < expected[0] < expected[2] < expected[1] < 1
    assert all(0 < each < 1 for each in expected)
    table = simcore.run(study).statistics.set_index("statistic")
    assert table["mean"].tolist()[:8] == pytest.approx(expected)
    assert table.loc["risk3"].filter(like="p").drop("cmp").isna().all()
    together = np.percentile(np.divide(ssb, 1700), [5, 50, 90], method="averaged_inverted_cdf")
    assert table.loc["status", ["p5", "p50", "p90"]].tolist() == pytest.approx(together)


def test_models_are_pooled_within_each_year_before_the_worst_is_taken():
    study = toy.study([toy.model("A"), toy.model("B")], statistics=[RISK3], reference_points=POINTS)
    ssb = np.full((10, 2, 4), 2000.0)
    ssb[3, 0, :2] = ssb[5, 1, :3] = 100
    projection = replace(
        toy.project(study, replicates=4), projected={"SSB": ssb}, shares=np.array([0.75, 0.25])
    )
    found = error_of(study, RISK3, "mean", sample_of(study, RISK3, projection), projection)
    assert found.value == 0.75 * 2 / 4
    judged = score(study, SAFE, sample_of(study, RISK3, projection), projection)
    assert judged.deciding_year == 2003


def test_a_rule_that_aims_at_the_limit_is_not_overfishing_by_rounding():
    statistics = [risks.overfishing("Ftarget", YEARS)]
    chances = [
        outcome_of(study_of(statistics, procedure=at_f(f), replicates=20)).statistics[0, MEAN]
        for f in (0.3, 0.3001)
    ]
    assert chances == [0, 1]


def test_a_derived_point_is_each_models_own():
    points = [ReferencePoint(name="Blim", basis="B0", value=0.5)]
    ratio = Statistic(name="s", label="s", quantity="SSB", point="Blim", years=(2000, 2000))
    study = study_of([ratio], sigma=0, replicates=2, reference_points=points)
    assert outcome_of(study).statistics[0, MEDIAN] == pytest.approx(2)


@pytest.mark.parametrize(("level", "year"), [(2900, 2003), (3001, math.inf)])
def test_the_year_of_rebuilding_or_that_it_never_comes(level, year):
    # From recruits alone, SSB is 0, 1000, 2000 and then 3000.
    statistic = risks.rebuilding_year("B", 0.5, (2001, 2009))
    study = study_of(
        [statistic],
        [risks.objective_on(statistic, "<=", 2004)],
        toy.constant(0, "rule"),
        sigma=0,
        replicates=5,
        reference_points=[ReferencePoint(name="B", quantity="SSB", value=level)],
    )
    model = study.operating_models[0]
    numbers = model.numbers
    start = toy.Table("n.csv", numbers.years, numbers.columns, [[1000, 1e-6, 1e-6, 1e-6]] * 6)
    curve = toy.Recruitment(curve=toy.HockeyStick(level=1000, break_point=1e-9), sigma=0)
    study = study.replace(operating_models=[model.replace(numbers=start, recruitment=curve)])
    evaluation = Evaluator().evaluate(study)
    found = evaluation.outcomes["rule"].scores[0]
    assert (found.value, found.lower, found.upper) == (year, year, year)
    assert found.verdict is (Verdict.MET if year == 2003 else Verdict.NOT_MET)
    table = result_table(evaluation, [statistic.name], 50)
    assert (",2003" if year == 2003 else ",not by 2009,") in table_text(table)
    assert table_workbook(table)


def trials_of(statistic, summary, means, correlation, shared, replicates, runs):
    """Give the intervals of many runs in which log SSB / Blim is normal, about yearly `means`."""
    models = [toy.model("A"), toy.model("B")] if shared else [toy.model()]
    study = toy.study(models, statistics=[statistic], reference_points=POINTS)
    base = toy.project(study, replicates=replicates)
    base = replace(base, futures=("same",) * len(models))
    random, found = np.random.default_rng(1), []
    for _ in range(runs):
        noise = math.sqrt(correlation) * random.normal(size=(1, 1, replicates))
        noise = noise + math.sqrt(1 - correlation) * random.normal(size=(10, 1, replicates))
        logs = np.r_[0, 0, means][:, None, None] + noise.repeat(len(models), axis=1)
        projection = replace(base, projected={"SSB": 1700 * np.exp(logs)})
        sample = sample_of(study, statistic, projection)
        found.append(error_of(study, statistic, summary, sample, projection))
    return np.array(found).T


AT_5 = NormalDist().inv_cdf(0.95)
CASES = {
    "risk 1": (risks.ices_risk(1, "Blim", YEARS), "mean", [AT_5] * 8, 0.9, 0.05),
    "risk 2": (risks.ices_risk(2, "Blim", YEARS), "mean", [AT_5] * 8, 0, 1 - 0.95**8),
    "risk 3, level": (RISK3, "mean", [AT_5] * 8, 0, 0.05),
    "risk 3, one bad year": (RISK3, "mean", [4] * 7 + [AT_5], 0.5, 0.05),
    "rebuilding": (REBUILT, "mean", [-0.001] * 7 + [0.001], 0, 2009),
    "pooled": (POOLED, "p10", [0] * 8, 0.9, math.exp(NormalDist().inv_cdf(0.1))),
}


@pytest.mark.parametrize("case", CASES)
def test_each_end_of_an_interval_is_wrong_in_at_most_3_percent_of_runs(case):
    """Two models share their futures, so the second adds nothing."""
    statistic, summary, means, correlation, truth = CASES[case]
    _, lower, upper = trials_of(statistic, summary, means, correlation, True, 200, 400)
    assert (upper < truth).mean() <= 0.03
    assert (lower > truth).mean() <= 0.03
    if not statistic.is_year:
        assert np.median(upper - lower) < 0.15


def test_risk_3_is_not_met_on_too_few_futures_to_tell():
    verdicts = []
    for replicates in (71, 72):  # 0.95 ** 72 is the first power under 2.5%
        study = study_of([RISK3], [SAFE], toy.constant(0, "rule"), sigma=0.05)
        projection = toy.project(study, replicates=replicates)
        verdicts.append(score(study, SAFE, sample_of(study, RISK3, projection), projection).verdict)
    assert verdicts == [Verdict.TOO_CLOSE, Verdict.MET]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"conditions": risks.ssb("<", "Bpa")}, "Bpa"),
        ({"conditions": risks.ssb("<", "Ftarget")}, "Ftarget is a level of Fbar, not of SSB"),
        ({"years": (2002, 2050)}, "is not within"),
        ({"quantity": "SSB"}, "either a quantity or conditions"),
        ({"reducer": "mean"}, "use lowest, highest or first_year"),
        ({"reducer": "first_year", "level": 50}, "at most 100%"),
        ({"below": 0.5}, "need the years to be taken first"),
    ],
)
def test_a_risk_that_makes_no_sense_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        study_of([RISK3]).replace(statistics=[RISK3.replace(**changes)])


def test_risk_3_has_no_percentiles():
    with pytest.raises(InputError, match="has a mean but no p50"):
        study_of([RISK3]).replace(objectives=[SAFE.replace(summary="p50")])
    with pytest.raises(InputError, match="has a mean but no p50"):
        simcore.tune(
            study_of([RISK3]),
            cmp="rule",
            parameter="catch",
            statistic="risk3",
            target=0.05,
            summary="p50",
        )


@pytest.mark.parametrize(
    ("statistic", "comparison", "threshold", "sentence"),
    [
        (
            RISK3,
            "<=",
            0.05,
            "In every year of 2002–2009, the chance that spawning biomass is below Blim "
            "is at most 5%.",
        ),
        (
            risks.ices_risk(2, "Blim", YEARS),
            "<",
            0.1,
            "The chance that spawning biomass is below Blim at least once in 2002–2009 "
            "is less than 10%.",
        ),
        (
            risks.kobe_green("BMSY", "FMSY", YEARS),
            ">=",
            0.6,
            "On average over 2002–2009, the chance that spawning biomass is at or above BMSY and "
            "fishing mortality is at or below FMSY is at least 60%.",
        ),
        (
            REBUILT,
            "<=",
            2005,
            "The chance that spawning biomass is above Blim reaches 50% by 2005.",
        ),
        (
            POOLED,
            ">",
            1.5,
            "In a typical year of 2002–2009, spawning biomass is more than 1.5 times Blim.",
        ),
    ],
)
def test_an_objective_in_a_sentence(statistic, comparison, threshold, sentence):
    objective = risks.objective_on(statistic, comparison, threshold)
    assert sentence_of(study_of([RISK3]), statistic, objective) == sentence


def test_which_way_is_better():
    found = {each.name: each.higher_is_better for each in risks.usual_risks(study_of([RISK3]))}
    assert len(found) == 9
    assert {name for name, higher in found.items() if higher} == {"kobe_green", "healthy_zone"}


def tuned(study, **how):
    return simcore.tune(study, cmp="rule", parameter="target", **how)


def test_risk_3_is_a_tuning_target_with_or_without_a_summary():
    study = study_of([RISK3], procedure=at_f(0.3))
    found = tuned(study, statistic="risk3", target=0.05)
    assert found == tuned(study, statistic="risk3", target=0.05, summary="mean")
    rerun = outcome_of(study.replace(procedures=[at_f(found.value)]))
    assert rerun.statistics[0, MEAN] == pytest.approx(0.05)


def test_a_rule_tuned_to_an_objective_meets_it_and_a_little_more_fishing_does_not(tmp_path, capsys):
    study = study_of([RISK3], [SAFE], at_f(0.3), sigma=0.25)
    simcore.save_study(study, tmp_path / "s.mse")
    tune_command(str(tmp_path / "s.mse"), ["rule"], "target", objective="risk3", as_json=True)
    found = json.loads(capsys.readouterr().out)
    at, past = (Bench(study).trial(at_f(found["value"] * each), {}) for each in (1, 1.02))
    assert (found["verdict"], at.scores[0].verdict) == ("met", Verdict.MET)
    assert found["catch"] == at.catch < past.catch
    assert past.scores[0].verdict is Verdict.TOO_CLOSE


def test_an_objective_that_does_not_bind_gives_the_peak_of_the_catch():
    lax = SAFE.replace(comparison=">=", threshold=0)
    study = study_of([RISK3], [lax], at_f(0.3), sigma=0, replicates=2)
    found = tuned(study, objective="risk3")
    grid = [Bench(study).trial(at_f(f), {}) for f in np.linspace(0.2, 2, 10)]
    assert found.catch >= max(each.catch for each in grid) * (1 - 1e-4)


def test_a_tuning_or_a_search_that_fails_names_the_objective(monkeypatch):
    monkeypatch.setattr("simcore.tuning.search._GUIDED_TRIALS", 2)
    high = risks.chance("high", "Abundant", risks.ssb(">", "Blim", 9), YEARS, "lowest year")
    goals = [risks.objective_on(high, ">=", 0.5), SAFE]
    study = study_of([RISK3, high], goals, sigma=0, replicates=2)
    found = simcore.tune(study, cmp="rule", parameter="catch", objective="high")
    assert not found.reached
    assert "“Abundant”" in found.verdict
    ranges = {"catch": (0, 50)}
    explored = search(study, study.procedures[0], ranges, Measure("high", "mean"), True)
    assert explored.obstacle == "No trial clearly meets “Abundant”."
    with pytest.raises(InputError, match="or an objective alone"):
        simcore.tune(study, cmp="rule", parameter="catch", objective="high", target=1)
