"""Sharing a run among processes."""

import logging
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

import simcore
from simcore import InputError
from simcore.procedures.rules import FAMILIES
from simcore.projection import worker
from simcore.projection.team import Team
from simcore.statistics import sharing
from simcore.statistics.outcome import assess
from simcore.statistics.pools import as_written
from tests.support import toy
from tests.support.assessed import aged_study, ramp

ROOT = Path(__file__).parents[2]
FILES = ("statistics.csv", "trajectories.csv", "objectives.csv", "run.json")


@pytest.fixture(scope="module")
def pollock():
    return simcore.load_study("pollock")


@pytest.fixture
def nothing_is_left():
    before = set(psutil.Process().children())
    yield
    assert set(psutil.Process().children()) <= before


def until_it_exists(path):
    deadline = time.monotonic() + 60
    while not path.exists():
        assert time.monotonic() < deadline
        time.sleep(0.01)


class StartedTeam(Team):
    """Leaves the first task to a worker, however small the run."""

    def submit(self, fn, /, *args, **kwargs):
        ticket = super().submit(fn, *args, **kwargs)
        deadline = time.monotonic() + 60
        while not (self._helped or self._lost or self._returned):
            assert time.monotonic() < deadline
            time.sleep(0.01)
        return ticket


def tasks(study, replicates, count):
    study = study.replace(run=study.run.replace(replicates=replicates))
    pools = {"pool": study.run.selection}
    return [sharing.Task(study, each, pools, assess) for each in study.procedures[:count]]


@pytest.mark.parametrize(
    ("replicates", "procedures", "workers", "processes"),
    [
        (10, 11, 4, 1),
        (10_000, 1, 4, 1),
        (10_000, 11, 1, 1),
        (10_000, 11, 2, 2),
        (10_000, 2, 4, 2),
        (26_000, 11, 4, 2),
        (30_000, 11, 4, 2),
        (100_000, 2, 4, 1),
    ],
)
def test_processes_are_for_much_work_that_fits(pollock, replicates, procedures, workers, processes):
    assert sharing.processes_for(tasks(pollock, replicates, procedures), workers) == processes


def test_a_registered_rule_keeps_to_threads(pollock):
    simcore.register_rule("flat", lambda values, _: values["level"], {"level": (0, 1)})
    try:
        study = simcore.add_procedure(pollock, "Mine", rule="flat", parameters={"level": 1})
        assert sharing.processes_for(tasks(study, 10_000, 12), 2) == 1
    finally:
        del FAMILIES["flat"]


def test_another_application_is_not_started_again(monkeypatch):
    monkeypatch.setattr(sys, "executable", "/opt/maps/maps")
    assert worker.worker_command() is None
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(worker, "_frozen_program_serves", False)
    assert worker.worker_command() is None
    worker.serve_if_asked()
    assert worker.worker_command()[0] == "/opt/maps/maps"


@pytest.mark.usefixtures("nothing_is_left")
@pytest.mark.parametrize("fitted", [False, True])
def test_the_files_are_the_same_on_processes(pollock, fitted, tmp_path, monkeypatch, caplog):
    monkeypatch.setattr(sharing, "WORTH_SHARING_CELLS", 0)
    monkeypatch.setattr(sharing, "Team", StartedTeam)
    caplog.set_level(logging.INFO)
    study, options = pollock, {"cmps": ["CMPR", "CMPH"], "oms": ["RS", "OM13"], "replicates": 30}
    if fitted:
        study = aged_study(ramp("age-structured"), years=2)
        options = {"replicates": study.procedures[0].fits_at_once + 1}
    for workers in (1, 2):
        simcore.run(study, workers=workers, **options).write(tmp_path / str(workers))
    assert caplog.text.count("among 2 processes") == 1
    for name in FILES:
        assert (tmp_path / "1" / name).read_bytes() == (tmp_path / "2" / name).read_bytes()


def test_what_is_written_is_what_the_window_shows(pollock):
    projection = toy.project(pollock, "RS", "CMPR", replicates=20, logged=False)
    written, shown = as_written(pollock, projection), assess(pollock, projection)
    assert written.statistics.tobytes() == shown.statistics.tobytes()
    assert (written.scores, written.warnings) == (shown.scores, shown.warnings)


@pytest.mark.usefixtures("nothing_is_left")
def test_bad_input_in_a_worker_is_raised_here():
    with pytest.raises(InputError, match="no such file or folder"):  # noqa: SIM117
        with StartedTeam(worker.worker_command(), 2) as team:
            team.submit(simcore.load_study, "nowhere").result()


@pytest.mark.usefixtures("nothing_is_left")
def test_a_worker_that_dies_ends_the_run():
    with pytest.raises(InputError, match="a worker process ended"):  # noqa: SIM117
        with StartedTeam(worker.worker_command(), 2) as team:
            team.submit(os._exit, 9).result()


@pytest.mark.usefixtures("nothing_is_left")
def test_the_run_goes_on_if_no_worker_starts(tmp_path, caplog):
    with Team([str(tmp_path / "absent")], 2) as team:
        assert team.submit(pow, 2, 5).result() == 32
    assert "could not start" in caplog.text


SCRIPT = """
import sys, time
from simcore.projection.team import Team
from simcore.projection.worker import worker_command

open("times run", "a").write("x")
with Team(worker_command(), 2) as team:
    team.submit(exec, "open('busy', 'w').close(); import time; time.sleep(100)")
    time.sleep(100)
"""


@pytest.mark.parametrize("how", ["interrupt", "kill"])
def test_a_script_with_no_guard_runs_once_and_leaves_no_worker(how, tmp_path):
    if how == "interrupt" and sys.platform == "win32":
        pytest.skip("Ctrl+C cannot be sent to one process")
    restore = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    (tmp_path / "script.py").write_text(restore + SCRIPT)
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    parent = psutil.Popen(
        [sys.executable, "script.py"], cwd=tmp_path, env=environment, stderr=subprocess.DEVNULL
    )
    try:
        until_it_exists(tmp_path / "busy")
        workers = parent.children(recursive=True)
        parent.send_signal(signal.SIGINT) if how == "interrupt" else parent.kill()
        parent.wait(20)
    finally:
        if parent.is_running():
            parent.kill()
    assert workers
    deadline = time.monotonic() + 20
    with suppress(psutil.NoSuchProcess):
        while workers[-1].status() != psutil.STATUS_ZOMBIE:
            assert time.monotonic() < deadline
            time.sleep(0.01)
    assert (tmp_path / "times run").read_text() == "x"
