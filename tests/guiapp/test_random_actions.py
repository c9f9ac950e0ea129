"""For a long run: MSE_ACTIONS=2000 MSE_ACTIONS_SEED=7 pytest -s -k random_actions_leave"""

import logging
import os

import pytest

from guiapp.state import edits, previews
from guiapp.state.results import LiveResults
from simcore.editing.briefings import packaged
from simcore.statistics.evaluation import Evaluator
from tests.support import ramps
from tests.support.random_use.user import REPLICATES, RandomUser, StaleResult

ACTIONS = int(os.environ.get("MSE_ACTIONS", "50"))
SEED = int(os.environ.get("MSE_ACTIONS_SEED", "1"))


@pytest.fixture
def monkey(user, pollock, greenland, bluefin, pacific, tmp_path, monkeypatch):
    # Even these small runs then show a preview first.
    monkeypatch.setattr(previews, "QUICK_WORK", 0)
    monkeypatch.setattr(previews, "_SMALLEST_PREVIEW", 2)
    package = packaged(pollock, {"CMPint+": {"J0": (0.3, 0.6)}, "CMPR": {}})
    user.window.document.open(edits.with_run(pollock, replicates=REPLICATES[2]), None)
    tied = ramps.study([ramps.ramp(), ramps.formula()])
    studies = [pollock, tied, tied, package, greenland, bluefin, pacific]
    return RandomUser(user.qtbot, user.window, SEED, studies, tmp_path)


def test_random_actions_leave_no_error_hang_or_stale_result(monkey, caplog):
    monkey.act(ACTIONS)
    print(dict(monkey.counts))
    assert [each for each in caplog.records if each.levelno >= logging.ERROR] == []
    assert monkey.counts["in mid-run"]
    assert monkey.counts["checked as current"]


def test_results_that_ignore_an_edit_are_caught(monkey, monkeypatch):
    monkey.settle()
    monkeypatch.setattr(LiveResults, "matches_inputs", property(lambda _: True))
    monkey.toggle_live()
    monkey.type("0.6", monkey.window.editor.fields["J0"].box)
    with pytest.raises(StaleResult):
        monkey.settle()


def test_a_cache_that_ignores_the_parameters_is_caught(monkey, monkeypatch):
    monkey.settle()
    keys, windows = Evaluator._keys, monkey.window.results._evaluator

    def by_name(*arguments):
        return [(each, (key[0], each.name)) for each, key in keys(windows, *arguments)]

    monkeypatch.setattr(windows, "_keys", by_name)
    for value in ("0.5", "0.6"):
        monkey.type(value, monkey.window.editor.fields["J0"].box)
        monkey.wait_for_results()
    with pytest.raises(StaleResult):
        monkey.settle()
