from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from simcore.conditioning.histories import FittedHistory
from simcore.conditioning.recruitment_fit import (
    DEFAULT_CURVE,
    fit_cautions,
    fit_recruitment,
    usual_years,
)
from simcore.conditioning.stock_recruit import fit_bounded, limit_reached
from simcore.importing.read.detection import read_stock_data
from simcore.importing.settings import ImportSettings
from simcore.importing.start.new_study import build_study
from simcore.study.curves import CurveInputs
from tests.support import simulated


def steepness(curve, per_recruit):
    """By its definition, on the curve without its cap."""
    unfished = curve.alpha * per_recruit - curve.beta
    return 0.2 * (curve.beta + unfished) / (curve.beta + 0.2 * unfished)


def test_data_that_show_the_steepness_prevail():
    parents = np.linspace(50, 2000, 40)
    recruits = 4 * 0.5 * 1000 * parents / (2000 * 0.5 + 1.5 * parents)
    assert steepness(fit_bounded(parents, recruits, 2), 2) == pytest.approx(0.5, abs=0.005)


def test_data_that_do_not_leave_the_usual_steepness():
    curve = fit_bounded(np.full(10, 800.0), np.geomspace(500, 2000, 10), 2)
    assert steepness(curve, 2) == pytest.approx(0.75, abs=0.002)


def test_recruits_in_proportion_to_spawners_are_cautioned():
    parents = np.linspace(100, 1000, 20)
    assert "levels off" in limit_reached(fit_bounded(parents, 3 * parents, 4), parents)


@given(st.lists(st.tuples(*[st.floats(1, 1e6)] * 2), min_size=3, max_size=30), st.floats(1e-3, 1e3))
def test_the_curve_is_unbiased_bends_and_rises_no_further_than_the_data(pairs, per_recruit):
    parents, recruits = np.array(pairs).T
    curve, most = fit_bounded(parents, recruits, per_recruit).resolve(CurveInputs()), parents.max()
    assert np.log(recruits / curve.recruits(parents)).mean() == pytest.approx(0, abs=1e-9)
    half, whole, beyond = curve.recruits(most * np.array([0.5, 1, 100]))
    assert beyond == pytest.approx(whole)
    assert half >= 0.666 * whole


@pytest.mark.parametrize(("factor", "first"), [(1, 1992), (3, 1992), (0.3, 2009)])
def test_only_a_lasting_fall_in_recruitment_shortens_the_fit(tmp_path, factor, first):
    files = simulated.write_tables(tmp_path, "numbers", "fishing mortality", "biology")
    model = build_study(read_stock_data(files), ImportSettings()).operating_models[0]
    assert model.recruitment.curve.form == DEFAULT_CURVE
    numbers = FittedHistory.of(model).numbers.copy()
    numbers[18:, 0] *= factor
    history = replace(FittedHistory.of(model), numbers=numbers)
    years = usual_years(history)
    assert years == range(first, 2019)
    cautions = fit_cautions(history, fit_recruitment(history, DEFAULT_CURVE, years))
    assert any("Since 2009" in each for each in cautions) == (first == 2009)
