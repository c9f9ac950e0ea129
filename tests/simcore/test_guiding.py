"""The guided search, on landscapes whose best point is known."""

import numpy as np
import pytest

from simcore.tuning.guiding import next_point
from simcore.tuning.search import search
from simcore.tuning.trials import Measure
from tests.support import toy


def test_it_finds_the_higher_of_two_peaks_on_the_edge_of_an_objective():
    """Seek the largest x, which may not pass an edge with peaks of 0.5 and, at y = 0.8, 0.6."""

    def misses(points):
        x, y = points.T
        peaks = 0.1 * np.exp(-(((y - 0.2) / 0.2) ** 2)) + 0.2 * np.exp(-(((y - 0.8) / 0.1) ** 2))
        return (x - 0.4 - peaks)[:, None]

    random = np.random.default_rng(1)
    points = random.random((20, 2))
    for turn in range(32):
        points = np.vstack(
            [points, next_point(points, -points[:, 0], misses(points), turn, random)]
        )
    allowed = points[misses(points)[:, 0] <= 0]
    assert allowed[allowed[:, 0].argmax()] == pytest.approx([0.6, 0.8], abs=0.02)


def test_values_that_are_unknown_do_not_stop_it():
    points, random = np.array([[0.0], [0.4], [0.6], [1.0]]), np.random.default_rng(1)
    costs, misses = np.array([np.inf, 1, 2, 3]), np.full((4, 1), np.nan)
    assert 0.2 < next_point(points, costs, misses, 3, random)[0] < 0.6


def test_a_search_with_no_objective_reaches_the_end_of_a_range():
    study = toy.study(procedures=[toy.constant(50)], years=3)
    found = search(study, study.procedures[0], {"catch": (10, 90)}, Measure("final", "p50"), True)
    assert found.best.procedure.parameters["catch"] == 10
