"""Key figures, thresholds and spreads, for toy stocks whose future is known."""

import numpy as np
import pytest

from simcore.statistics.comparison import spreads
from simcore.statistics.outcome import assess
from simcore.statistics.summaries import MEDIAN
from simcore.statistics.values import values_of
from simcore.study.fleets import Implementation
from simcore.study.management import Management
from simcore.study.model_parts import StartError
from simcore.study.performance import Display, Statistic
from simcore.study.selection import Selection
from tests.support import toy


def outcome(study, replicates=3):
    return assess(study, toy.project(study, replicates=replicates))


def catch_in_2000(**changes):
    return Statistic(name="c", label="C", quantity="catch", years=(2000, 2000), **changes)


def test_key_figures_are_of_the_years_that_the_rule_decides():
    study = toy.study(
        procedures=[toy.constant(100, max_decrease=50)],
        years=5,
        management=Management(fixed_tacs=(400,)),
    )
    # After the fixed 400 t, the TACs are 200, 100, 100 and 100.
    readings = outcome(study).key_figures.readings
    assert {role: each.figure.value for role, each in readings.items() if role != "stock"} == (
        pytest.approx({"catch_soon": 400 / 3, "catch_later": 100, "stability": 25})
    )


@pytest.mark.parametrize("side", ["above", "below"])
def test_a_value_on_the_line_is_neither_above_nor_below_it(side):
    study = toy.study(procedures=[toy.constant(100)], statistics=[catch_in_2000(**{side: 100})])
    assert values_of(
        study.statistics, toy.project(study), study.management.change_from_zero
    ).tolist() == [[[0, 0, 0]]]


def test_a_shared_past_is_shown_relative_to_the_median_of_a_projected_level():
    model = toy.model(start_errors=[StartError(ages=(2, 4), sigma=0.5)])
    study = toy.study([model], display=Display(references=[(2000, 2000)]))
    level = np.median(toy.project(study, replicates=9).projected["SSB"][0])
    past = outcome(study, 9).envelopes["SSB", (2000, 2000)].summaries[:5, MEDIAN]
    assert past == pytest.approx([3000 / level] * 5)


def test_a_histogram_gives_each_model_its_weight():
    models = [toy.model(), toy.model("B", implementation=Implementation(bias=2))]
    study = toy.study(models, [toy.constant(100)], statistics=[catch_in_2000()])
    run = study.run.replace(selection=Selection(weights={"A": 1, "B": 3}))
    (shares,) = spreads(study.replace(run=run), lambda _: None)["constant"].shares
    assert (shares[0], shares[-1]) == pytest.approx((0.25, 0.75))
