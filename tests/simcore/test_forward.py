"""Fits and projections must take a known catch alike, by either catch equation."""

import numpy as np
import pytest
from scipy.optimize import brentq

from simcore.conditioning.age_structured import Givens, Inputs, simulate_history
from simcore.conditioning.histories import FittedHistory
from simcore.editing.refitting import refit_history
from simcore.importing.settings import ImportSettings
from simcore.importing.start.new_study import build_study
from simcore.projection.history import run_history
from simcore.study.uncertainty import Uncertainty
from tests.support import toy
from tests.support.simulated import read_contents

M, WEIGHT, GEAR = np.log(2), np.array([1.0, 2, 4, 8]), np.array([0.1, 0.5, 1, 1])
FIRST, CATCH = np.array([1000.0, 500, 250, 125]), 200.0


def by_hand(equation):
    """Return the numbers of each past year and the next, with none of the engine's code."""

    def caught_and_left(rate):
        if equation == "pope":
            return rate * GEAR * np.exp(-M / 2), (1 - rate * GEAR) * np.exp(-M)
        total = rate * GEAR + M
        return rate * GEAR / total * (1 - np.exp(-total)), np.exp(-total)

    numbers = [FIRST]
    for _ in toy.PAST:
        rate = brentq(lambda each: caught_and_left(each)[0] @ (numbers[-1] * WEIGHT) - CATCH, 0, 1)
        numbers.append(np.r_[1000, (numbers[-1] * caught_and_left(rate)[1])[:-1]])
    return np.array(numbers)


@pytest.mark.parametrize("equation", ["pope", "baranov"])
def test_a_fit_and_a_replicate_run_the_same_history(equation):
    abundance = {"name": "abundance", "mean": 1, "sd": 0.1, "lowest": 0.5, "highest": 2}
    model = toy.model(
        catch_equation=equation,
        fleets=[toy.fleet().replace(selectivity=toy.by_age(*GEAR))],
        uncertainty=Uncertainty(normal={"parameters": [abundance]}),
    )
    replicate = run_history(toy.study([model]), model, {"abundance": np.ones(1)}, kept=5)
    givens = Givens(
        model.past_years,
        model.structure,
        np.full((5, 1), CATCH),
        np.full((5, 4), M),
        np.tile(WEIGHT, (5, 1)),
        pulse=equation == "pope",
    )
    inputs = Inputs(np.full((5, 1), 1000.0), FIRST[:, None], [GEAR[None, :, None]])
    fitted, expected = simulate_history(givens, inputs), by_hand(equation)[:-1]
    assert fitted.numbers[..., 0] == pytest.approx(expected)
    assert np.array([each[:, 0] for each, _ in replicate.latest]) == pytest.approx(expected)
    assert fitted.catch_numbers[..., 0] @ WEIGHT == pytest.approx([CATCH] * 5)


def test_a_refit_takes_the_catches_by_the_models_own_equation():
    catches = np.linspace(100, 400, 15)
    text = "Year;Catch;Survey\n" + "".join(
        f"{2000 + year};{catch};{10 - year / 2}\n" for year, catch in enumerate(catches)
    )
    settings = ImportSettings(catch_and_index={"bootstraps": 0})
    study = build_study(read_contents(text.encode(), "t.csv"), settings)
    before = study.operating_models[0]
    after = refit_history(study, before, before.replace(catch_equation="baranov"))
    assert FittedHistory.of(after).catch == pytest.approx(catches)
