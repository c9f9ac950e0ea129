"""For a long run: MSE_ACTIONS=1000 MSE_ACTIONS_SEED=31,32 pytest -s -k random_actions_leave"""

import logging
import os
import time

import pytest

from guiapp.state import previews
from guiapp.state.task import Request
from guiapp.widgets.theme import set_theme
from tests.support.random_use.user import RandomUser

ACTIONS = int(os.environ.get("MSE_ACTIONS", "45"))
SEEDS = [int(each) for each in os.environ.get("MSE_ACTIONS_SEED", "1").split(",")]


@pytest.mark.parametrize("seed", SEEDS)
def test_random_actions_leave_no_error_hang_or_stale_result(
    user, seed, tmp_path, monkeypatch, caplog
):
    # Even these small runs then show a preview first.
    monkeypatch.setattr(previews, "QUICK_WORK", 0)
    monkeypatch.setattr(previews, "_SMALLEST_PREVIEW", 1)
    # And each lasts long enough for some actions to land in it, however fast the machine is.
    begin = Request.begin
    monkeypatch.setattr(Request, "begin", lambda request: (time.sleep(0.1), begin(request)))
    monkey = RandomUser(user.qtbot, user.window, seed, tmp_path)
    try:
        monkey.act(ACTIONS)
    finally:
        set_theme("system")
        for counts in (monkey.counts, monkey.kinds, monkey.compared):
            print(dict(counts))
        (tmp_path / "actions.txt").write_text("\n".join([*monkey.log, ""]), "utf-8")
    assert [each for each in caplog.records if each.levelno >= logging.ERROR] == []
    assert monkey.counts["in mid-run"]
    assert monkey.compared
