"""What a replicate takes from tables of draws, and what a model has in place of the study's."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from simcore import InputError
from simcore.dynamics.recruitment import SigmoidCurve
from simcore.editing.points import with_point, without_point
from simcore.formats.draw_list_file import read_draw_list
from simcore.formats.table_file import write_table
from simcore.projection.future import draw_future
from simcore.projection.long_run import LongRunSettings, long_run
from simcore.projection.points import ModelPoints
from simcore.projection.streams import Streams
from simcore.statistics.values import sample_of
from simcore.study.draw_list import DrawList
from simcore.study.management import Procedure
from simcore.study.table import DrawTable, Table
from tests.support import toy

AGES, NUMBERS, WEIGHTS = range(1, 5), np.array([1000, 500, 250, 125]), np.array([1, 2, 4, 8])
SURVEYED = toy.study().quantities[-2].name


def draws(**columns):
    return DrawList("draws.csv", columns, np.transpose(list(columns.values())))


def run(model, catch=0, replicates=4, years=3):
    study = toy.study([model], [toy.constant(catch)], years=years)
    projected = toy.project(study, replicates=replicates).projected
    return {name: values[:, 0] for name, values in projected.items()}


def first_errors(process):
    """Return the first year's `(age, replicate)` normal draws."""
    return Streams(1, "A", range(4)).normal(process, 4)


def recruiting(curve, **more):
    usual = {"sigma": 0, "first_year_from_curve": True, "random_first_year": True}
    return toy.model(recruitment={"curve": curve, **usual, **more})


def drawn(gives="medians", **columns):
    """Curves that are flat at 1,000 recruits, unless the columns say otherwise."""
    count = len(next(iter(columns.values())))
    flat = {} if "slope" in columns else {"slope": [1000] * count, "break_point": [1] * count}
    return {"form": "drawn", "curves": draws(**flat, **columns), "gives": gives}


def test_a_curve_with_an_exponent():
    """The unfished spawners are 3,000, or four times beta."""
    one = {"form": "beverton-holt", "alpha": 900, "beta": 750, "exponent": 0.5}
    assert run(recruiting(one))["recruitment"][0] == pytest.approx(900 / (1 + 1 / 2))
    many = drawn("means", slope=[1.2] * 2, beverton_holt=[1 / 750] * 2, exponent=[2, np.nan])
    found = run(recruiting(many), replicates=2)["recruitment"][0]
    assert sorted(found) == pytest.approx([900 / (1 + 1 / 4), 900 / (1 + 1 / 16)])


def test_the_equilibrium_of_a_depensatory_curve_is_the_upper_root():
    """With exponent 2, x + 1 / x = g, which is 2 at g = 2.5, and has no root below g = 2."""
    found = SigmoidCurve(100, 40, 2).equilibrium(np.array([1.0, 0.79, 0.0]))
    assert found == pytest.approx([80, 0, 0])


@given(st.floats(0.1, 5), st.floats(2.1, 1e6))
def test_an_equilibrium_replaces_itself(exponent, per_recruit):
    curve = SigmoidCurve(50, 50, exponent)
    recruits = curve.equilibrium(np.array([per_recruit]))
    assert recruits > 0
    assert curve.recruits(recruits * per_recruit) == pytest.approx(recruits)


def test_a_median_curve_has_no_bias_correction_and_a_higher_equilibrium():
    curve = {"form": "hockey-stick", "level": 1000, "break_point": 1}
    model = recruiting(curve, sigma=0.6, curve_is_median=True)
    expected = 1000 * np.exp(0.6 * first_errors("recruitment")[0])
    assert run(model)["recruitment"][0] == pytest.approx(expected)
    unfished = ModelPoints.of_tables(toy.study([model]), model).derive("B0").value
    assert unfished == pytest.approx(3000 * np.exp(0.18))


def test_each_replicate_resamples_only_its_own_residuals():
    curve = drawn(residual_1=np.log([0.5, 3]), residual_2=np.log([2, 4]))
    found = run(recruiting(curve), replicates=2, years=20)["recruitment"].round(6)
    assert sorted(sorted(set(each)) for each in found.T) == [[500, 2000], [3000, 4000]]


def test_a_residual_of_minus_one_is_not_read_as_missing():
    table = draws(residual_1=[-1, -9, 0.5], exponent=[np.nan, 1, 2])
    assert read_draw_list(write_table(table), "draws.csv") == table


def test_a_resampled_residual_gets_its_kernel_and_follows_the_last_departure():
    curve = drawn(residual_1=[0.5], bandwidth=[0.1], last_departure=[-1])
    new = 0.8 * (0.5 + 0.1 * first_errors("recruitment"))
    first = 0.6 * -1 + new[0]
    found = run(recruiting(curve, autocorrelation=0.6))["recruitment"][:2]
    assert found == pytest.approx(1000 * np.exp([first, 0.6 * first + new[1]]))


@pytest.mark.parametrize("after_catch", [False, True])
def test_survival_error_comes_before_or_after_the_catch(after_catch):
    error = {"sigma": 0.1, "after_catch": after_catch, "draws": draws(sigma=[3])}
    found = run(toy.model(survival_error=error), catch=100)
    biomass = (NUMBERS * WEIGHTS)[1:, None] * np.exp(0.3 * first_errors("survival error")[1:])
    assert found["SSB"][0] == pytest.approx(biomass.sum(axis=0))
    assert found["recruitment"][0] == pytest.approx(1000)
    assert found["catch"][0] == pytest.approx(100)
    exposed = (2500 if after_catch else [0.5, 1, 1] @ biomass) * 0.5**0.5
    assert found["harvest_rate"][0] == pytest.approx(100 / exposed)


def test_a_survey_at_age_has_its_own_weights_catchabilities_and_errors():
    own = draws(**{"sigma": [2], "3": [5]})
    survey = toy.survey(0.2, weight=toy.by_age(9, 3, 2, 1), errors_by_age=True, draws=own)
    found = run(toy.model(surveys={"I": survey}))
    seen = np.array([0, 500 * 3, 5 * 250 * 2, 125]) * 0.5**0.5
    assert found[SURVEYED][0] == pytest.approx(seen.sum())
    assert found["I"][0] == pytest.approx(0.01 * seen @ np.exp(0.4 * first_errors("index error I")))


def with_histories(own_selectivity=True, **changes):
    """Two draws of the last two years. One fishes the young, and the larger one the old."""
    harvest = [[[0.2, 0, 0, 0], [0, 0.2, 0, 0]], [[0, 0, 0.2, 0], [0, 0, 0, 0.2]]]
    selectivity = {"table": Table("s.csv", [1998, 1999], AGES, np.ones((2, 4)))}
    histories = {
        "numbers": DrawTable("n.npy", [1999, 2000], AGES, [[NUMBERS] * 2, [2 * NUMBERS] * 2]),
        "harvest": DrawTable("h.npy", [1998, 1999], AGES, harvest),
        "own_selectivity": own_selectivity,
    }
    fleets = [toy.fleet(selectivity=selectivity | {"resample": (1998, 1999)})]
    return toy.model(**({"draws": histories, "fleets": fleets} | changes))


def test_a_replicate_keeps_to_its_row_in_every_table():
    survey = toy.survey(draws=draws(**{"4": [1, 7]}))
    study = toy.study([with_histories(surveys={"I": survey})], years=20)
    future = draw_future(study, study.operating_models, range(2), 1)
    larger = future.start.numbers[1].argmax()
    selected = np.array([future.conditions.year(step).selectivities[0] for step in range(20)])
    assert set(selected[:, :, larger].argmax(axis=1)) == {2, 3}
    assert set(selected[:, :, 1 - larger].argmax(axis=1)) == {0, 1}
    assert future.conditions.surveys["I"].availability.at(0)[3, larger] == pytest.approx(7 / 2**0.5)
    assert future.pasts.items[0]["SSB"][:, larger].tolist() == [3000] * 4 + [6000]


def test_a_replicate_is_the_same_in_any_batch():
    def model(name, sigma):
        survey = toy.survey(sigma, errors_by_age=True, draws=draws(sigma=[1, 2, 3]))
        error = {"sigma": sigma, "draws": draws(sigma=[1, 2])}
        return with_histories(surveys={"I": survey}, survival_error=error).replace(name=name)

    study = toy.study([model("A", 0.1), model("B", 0.3), toy.model("C")])
    together, alone = toy.project(study, replicates=5), toy.project(study, "B", replicates=1)
    for name in ("SSB", "I", "catch"):
        assert np.array_equal(together.projected[name][:, 1, :1], alone.projected[name][:, 0])


def test_a_rule_reads_each_models_own_record():
    """H is the mean catch over an index of 20, so the TAC is that catch, within the limit."""
    record = Table("r.csv", [1999, 2000], ["catch", "TAC"], [[700, np.nan], [np.nan, 290]])
    values = {"m": 1, "w": 0, "index_years": 1, "data_lag": 2, "max_increase": 10}
    rule = Procedure(name="chr", rule="ices-chr", parameters=values)
    models = [toy.model(), toy.model("B", observations=record)]
    found = toy.project(toy.study(models, [rule], management={"fixed_tacs": [190]}))
    assert found.projected["catch"][:2, :, 0] == pytest.approx(np.array([[190, 290], [200, 300]]))
    assert found.past["catch"][-1, :, 0].tolist() == [200, 700]


def test_statistics_use_each_models_typed_point_and_rules_the_agreed_one():
    points = [
        {"name": "Blim", "quantity": "SSB", "value": 1000},
        {"name": "Bpa", "basis": "Blim", "value": 1.5},
        {"name": "agreed", "basis": "Blim", "value": 2, "own": False},
    ]
    statistics = [
        {"name": name, "label": "", "quantity": "SSB", "point": name, "years": (2000, 2000)}
        for name in ("Blim", "Bpa", "agreed")
    ]
    rule = Procedure(name="f", rule="formula", formula="Blim / 100", parameters={})
    models = [toy.model(), toy.model("B", reference_points={"Blim": 500})]
    study = toy.study(models, [rule], reference_points=points, statistics=statistics)
    found = toy.project(study)
    ratios = [sample_of(study, each, found)[0, :, 0].tolist() for each in study.statistics]
    assert ratios == [[3, 6], [2, 4], [1.5, 1.5]]
    assert found.projected["catch"][0] == pytest.approx(10)
    renamed = with_point(study, "Blim", study.reference_points[0].replace(name="LRP"))
    assert renamed.operating_model("B").reference_points == {"LRP": 500}
    with pytest.raises(InputError, match="operating model 'B'"):
        without_point(study, "Blim")


def test_the_long_run_takes_a_model_with_values_of_its_own():
    record = Table("r.csv", [2000], ["TAC"], [[290]])
    model = toy.model(observations=record, reference_points={"Blim": 500})
    points = [{"name": "Blim", "quantity": "SSB", "value": 1000}]
    study = toy.study([model], reference_points=points, management={"fixed_tacs": [190]})
    found = long_run(study, model, np.zeros(1), LongRunSettings(replicates=10, years=20))
    assert found.spawners[0] == pytest.approx(3000)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: recruiting(drawn(residual_1=[0], sigma=[1])), "sigma or residuals"),
        (lambda: recruiting(drawn("means", residual_1=[0])), "give medians"),
        (lambda: recruiting(drawn(residual_1=[0, np.nan])), "draw 2: residual_1"),
        (lambda: recruiting(drawn("means", bandwidth=[1])), "needs residuals"),
        (lambda: recruiting(drawn("means", exponent=[2])), "only a Beverton-Holt"),
        (lambda: recruiting(drawn(sigma=[1]), curve_is_median=True), "say for themselves"),
        (lambda: toy.model(surveys={"I": toy.survey(draws=draws(age=[1]))}), "called 'age'"),
        (lambda: toy.model(survival_error={"sigma": 1, "draws": draws(sigma=[6])}), "0 to 5"),
        (lambda: toy.survey(counts="numbers", weight=toy.by_age(1, 1, 1, 1)), "no weight"),
        (lambda: with_histories(fleets=[toy.fleet()]), "only by resampling"),
        (lambda: toy.model(reference_points={"Blim": 1}), "Blim"),
        (lambda: toy.model(observations=Table("r.csv", [2000], ["TAC"], [[1]])), "no TAC of 2000"),
    ],
)
def test_what_cannot_be_used_is_refused(make, message):
    with pytest.raises(ValueError, match=message):
        toy.study([make()])
