import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from simcore.cache import BoundedCache
from simcore.statistics.envelopes import envelopes
from simcore.statistics.evaluation import Evaluator
from simcore.statistics.summaries import MEDIAN, PERCENTILES, summarise
from simcore.statistics.tables import result_table
from simcore.statistics.values import values_of
from simcore.study.management import Management
from simcore.study.performance import Statistic
from tests.support import toy


@given(
    values=arrays(float, st.tuples(st.just(3), st.integers(1, 40)), elements=st.floats(-1e6, 1e6)),
    weights=st.lists(st.integers(1, 4), min_size=3, max_size=3),
)
def test_a_weight_is_the_same_as_repeating_the_model(values, weights):
    repeated = np.sort(np.repeat(values, weights, axis=0).ravel())
    expected = []
    for percent in PERCENTILES:
        rank, remainder = divmod(round(percent * 10) * len(repeated), 1000)
        expected.append(repeated[rank] if remainder else repeated[rank - 1 : rank + 1].mean())
    found = summarise(values[None], np.array(weights) / sum(weights))[0]
    assert found == pytest.approx([*expected, repeated.mean()], abs=1e-6)


def test_percentiles_agree_with_numpy():
    values = np.random.default_rng(3).lognormal(size=(1, 2, 101))
    expected = np.percentile(values, PERCENTILES, method="averaged_inverted_cdf")
    assert summarise(values, np.array([0.5, 0.5]))[0, :-1] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"years": (2000, 2003)}, 100),
        ({"years": (1999, 2000)}, 150),
        ({"years": (2000, 2003), "reducer": "highest", "reference": (1995, 1999)}, 1.5),
        ({"years": (1998, 2000), "reducer": "lowest"}, 100),
        ({"years": (2000, 2003), "change": "percent size"}, (50 + 100 + 0 + 25) / 4),
        ({"years": (2000, 2003), "reducer": "total_variation"}, 100 * 500 / 400),
        ({"years": (2000, 2003), "change": "fall", "reducer": "highest"}, 100),
        (
            {
                "years": (2000, 2003),
                "change": "percent fall",
                "reducer": "share_above",
                "level": 60,
            },
            0.25,
        ),
        ({"years": (2000, 2003), "reducer": "lowest", "below": 1}, 1),
        ({"years": (2000, 2003), "above": 100}, 0),
        ({"years": (2000, 2003), "only_when": "TAC"}, 200),
        ({"years": (2003, 2003), "reference": (1999, 2000), "reference_reducer": "lowest"}, 3),
        ({"years": (2000, 2003), "reducer": "share_below", "level": 100}, 0.5),
        ({"years": (2003, 2003), "reference": (2001, 2002)}, 0),
    ],
)
def test_statistics_worked_by_hand(settings, expected):
    study = toy.study(
        management=Management(fixed_tacs=(100, 0, 0, 300), change_from_zero=25),
        statistics=[Statistic(name="s", label="s", quantity="catch", **settings)],
    )
    assert values_of(
        study.statistics, toy.project(study), study.management.change_from_zero
    ) == pytest.approx(expected)


def test_a_ratio_to_a_projected_year_uses_each_replicates_own_value(pollock):
    projection = toy.project(pollock, "OM2", "CMPR", replicates=9)
    biomass, past = projection.projected["B48"][:, 0], projection.past["B48"][:, 0, 0]
    names = [statistic.name for statistic in pollock.statistics]
    values = dict(
        zip(
            names,
            values_of(pollock.statistics, projection, pollock.management.change_from_zero)[:, 0],
            strict=True,
        )
    )
    assert values["B48_2021/B48_2010"] == pytest.approx(biomass[11] / biomass[0])
    assert values["B48_2021/B48_1982-2010"] == pytest.approx(
        biomass[11] / ((past.sum() + biomass[0]) / 29)
    )
    (relative,) = envelopes(projection, [("B48", (2000, 2000))], worms=10).values()
    assert relative.summaries[18] == pytest.approx(1)
    assert relative.summaries[39, MEDIAN] == pytest.approx(np.median(values["B48_2021/B48_2000"]))
    assert relative.worms[28:] == pytest.approx(biomass / past[18])


def test_only_the_edited_procedure_is_projected_again(pollock):
    study, evaluator = pollock.replace(run=pollock.run.replace(replicates=10)), Evaluator()
    before = evaluator.evaluate(study)
    procedures = tuple(
        item.with_values({"J0": 0.5}) if item.name == "CMPR" else item for item in study.procedures
    )
    edited = study.replace(procedures=procedures)
    assert evaluator.work_left(edited, 10) == 60
    after = evaluator.evaluate(edited)
    assert after.outcomes["CMPH"] is before.outcomes["CMPH"]
    assert (after.outcomes["CMPR"].statistics != before.outcomes["CMPR"].statistics).any()
    for change in ({"seed": 2}, {"selection": study.selection("Rob3-RS")}):
        assert evaluator.work_left(study.replace(run=study.run.replace(**change)), 10) == 180


def test_tables_compare_procedures_or_models():
    procedures = [toy.constant(100, "low"), toy.constant(150, "high"), toy.constant(0, "none")]
    catch = Statistic(name="C", label="Catch", quantity="catch", years=(2000, 2000))
    study = toy.study([toy.model("A"), toy.model("B")], procedures, statistics=[catch])
    evaluation = Evaluator().evaluate(study)
    cells = result_table(evaluation, ["C"], 50, baseline="low").rows[0].cells
    assert [(cell.centre, cell.difference) for cell in cells] == [(100, 0), (150, 50), (0, -100)]
    assert result_table(evaluation, ["C"], 50, baseline="none").rows[0].cells[0].difference is None
    assert result_table(evaluation, ["C"], 95, procedure="high").columns == ("A", "B")


def test_rankings_share_ties_and_a_conditional_statistic_may_have_no_value():
    procedures = [toy.constant(100, "a"), toy.constant(0, "b"), toy.constant(100, "c")]
    common = {"label": "Catch", "quantity": "catch", "years": (2000, 2000)}
    statistics = [
        Statistic(name="C", best="highest", headline="mean", **common),
        Statistic(name="open", only_when="TAC", **common),
    ]
    evaluation = Evaluator().evaluate(toy.study(procedures=procedures, statistics=statistics))
    means, conditional, ranks = result_table(evaluation, ["C", "open"], 50).rows
    assert (means.cells[0].centre, means.cells[0].lower) == (100, None)
    assert [cell.centre for cell in conditional.cells] == [100, None, 100]
    assert [cell.centre for cell in ranks.cells] == [1.5, 3, 1.5]


def test_summaries_skip_replicates_with_no_value():
    values = np.array([[[1, np.nan, 3], [np.nan, np.nan, 10]]])
    assert summarise(values, np.array([0.75, 0.25]))[0, [MEDIAN, -1]] == pytest.approx([3, 22 / 7])


def test_the_cache_drops_what_was_used_longest_ago():
    cache = BoundedCache(max_bytes=10)
    cache.put("a", 1, 4)
    cache.put("b", 2, 4)
    cache.get("a")
    cache.put("c", 3, 4)
    assert [cache.get(key) for key in "abc"] == [1, None, 3]
    assert cache.nbytes == 8
