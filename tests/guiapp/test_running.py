import threading
import weakref

import numpy as np
import pytest

from guiapp.state.results import Status
from simcore.projection import runner
from simcore.statistics.evaluation import Evaluator
from tests.support.outcomes import parts_of


def assert_results_are_fresh(user):
    assert user.window.results.status is Status.CURRENT
    for name, outcome in Evaluator().evaluate(user.study).outcomes.items():
        np.testing.assert_array_equal(user.evaluation.outcomes[name].statistics, outcome.statistics)


def start_long_run(user, gate):
    """Ask for 2,500 replicates, and hold the run after its preview of 500 is on show."""
    gate.hold_after(3)
    user.type("2500", into=user.window.run_bar.replicates)
    user.qtbot.waitUntil(lambda: gate.reached.is_set() and user.evaluation.replicates == 500)


def test_stop_keeps_the_preview_and_says_so(user, gate):
    start_long_run(user, gate)
    bar = user.window.run_bar
    assert 0 < bar.progress.value() < 100
    bar.stop_action.trigger()
    assert user.window.results.status is Status.STOPPED
    assert "500 of the 2,500" in user.window.banner.text()
    gate.opened.set()
    user.wait_for_results()
    assert user.evaluation.replicates == 500
    assert gate.batches < 3 + 15
    assert not bar.stop_action.isEnabled()

    user.press("F5")
    user.wait_for_results()
    assert user.evaluation.replicates == 2500
    assert "Stopped early" not in user.window.banner.text()


def test_the_newest_edit_wins_during_a_run(user, gate):
    start_long_run(user, gate)
    for value in ("0.5", "0.6", "0.45"):
        user.type(value, into=user.window.editor.fields["J0"].box)
    assert "updating" in user.window.scorecard.title.text()
    seen = []
    user.window.results.changed.connect(lambda: seen.append(user.evaluation.study))
    gate.opened.set()
    user.wait_for_results()
    assert {study.procedure("CMPint+").parameters["J0"] for study in seen} == {0.45}
    assert_results_are_fresh(user)


def test_undoing_an_edit_during_a_run_still_finishes_the_run(user, gate):
    start_long_run(user, gate)
    user.type("0.5", into=user.window.editor.fields["J0"].box)
    user.press("Ctrl+Z")
    gate.opened.set()
    user.wait_for_results()
    assert not user.study.procedure("CMPint+").edited
    assert_results_are_fresh(user)


def test_closing_during_a_run_ends_the_thread(user, gate):
    start_long_run(user, gate)
    request = user.window.results.task.running
    opener = threading.Thread(target=lambda: request.stopped.wait(30) and gate.opened.set())
    opener.start()
    with user.answering("Discard"):
        assert user.window.close()
    opener.join()
    assert not any(each.is_alive() for each in user.window.results.task._executor._threads)
    assert gate.batches < 3 + 15


def test_opening_a_study_during_a_run_drops_the_old_results(user, gate):
    start_long_run(user, gate)
    with user.answering("Discard"):
        user.window.files.open("pollock")
    assert user.evaluation is None
    gate.opened.set()
    user.wait_for_results()
    assert_results_are_fresh(user)


def test_without_live_an_edit_marks_the_results_out_of_date(user):
    window, before = user.window, user.evaluation
    window.run_bar.live.click()
    user.type("0.6", into=window.editor.fields["J0"].box)
    assert not window.results.busy
    assert user.evaluation is before
    assert "out of date" in window.banner.text()
    assert "out of date" in window.scorecard.title.text()
    with user.answering("Ok") as messages:
        user.menu("Copy table")
    assert "Run them first" in messages[0]

    user.press("F5")
    user.wait_for_results()
    assert_results_are_fresh(user)


def test_with_nothing_ticked_there_is_a_hint_and_no_results(user):
    for name in ("CMPH", "CMPint+", "CMPR"):
        user.tick(user.window.procedures.list, name)
    user.wait_for_results()
    assert "Tick at least one" in user.window.banner.text()
    assert user.window.projections.grid.charts == []
    user.tick(user.window.procedures.list, "C=0")
    user.wait_for_results()
    assert_results_are_fresh(user)


@pytest.mark.parametrize(
    ("name", "replacement", "message"),
    [("MAX_RESULT_BYTES", 1, "use at most 0 replicates"), ("run_batch", None, "TypeError")],
)
def test_a_failed_run_says_why_and_the_next_one_works(
    user, monkeypatch, name, replacement, message
):
    with monkeypatch.context() as patch:
        patch.setattr(runner, name, replacement)
        user.type("2", into=user.window.run_bar.seed)
        user.wait_for_results()
    assert message in user.window.banner.text()
    assert "out of date" in user.window.banner.text()
    user.press("F5")
    user.wait_for_results()
    assert_results_are_fresh(user)


def drag_a_step(user):
    handle = user.window.editor.fields["J0"].slider
    handle.setSliderDown(True)
    handle.setValue(handle.value() + 10)
    user.wait_for_results()
    return handle


def test_a_drag_summarises_only_what_is_shown_and_its_end_lets_the_projection_go(user):
    handle = drag_a_step(user)
    draft = user.evaluation.outcomes["CMPint+"]
    assert not {"statistics", "key_figures"} & vars(draft).keys()
    fresh = parts_of(Evaluator().evaluate(user.study).outcomes["CMPint+"])
    np.testing.assert_equal(parts_of(draft), fresh)

    projection = weakref.ref(draft._projection)
    del draft
    handle.setSliderDown(False)
    user.wait_for_results()
    assert projection() is None
    np.testing.assert_equal(parts_of(user.evaluation.outcomes["CMPint+"]), fresh)
    assert_results_are_fresh(user)


def test_a_drag_that_ends_in_mid_run_is_finished_too(user, gate):
    handle = user.window.editor.fields["J0"].slider
    handle.setSliderDown(True)
    handle.setValue(handle.value() + 10)
    user.qtbot.waitUntil(gate.reached.is_set)
    handle.setSliderDown(False)
    gate.opened.set()
    user.wait_for_results()
    assert not user.evaluation.has_draft
    assert_results_are_fresh(user)


def test_hidden_projections_sit_out_a_drag_and_catch_up_when_shown(user):
    view = user.window.projections
    user.show(user.window.tables)
    drag_a_step(user)
    assert view.grid.panels[0].evaluation is not user.evaluation
    user.window.tabs.setCurrentWidget(view)
    assert view.grid.panels[0].evaluation is user.evaluation
