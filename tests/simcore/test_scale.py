"""However the work is cut up, and wherever it is done, the results are the same."""

import multiprocessing
import signal
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest

import simcore
from simcore.performance import envelopes, summaries
from simcore.performance.evaluation import Evaluator
from simcore.projection import batches


def assert_same(found, expected):
    for table in ("statistics", "trajectories", "objectives"):
        pd.testing.assert_frame_equal(
            getattr(found, table), getattr(expected, table), check_exact=True
        )
    assert found.warnings == expected.warnings


@pytest.fixture(scope="module", params=["threads", "processes"])
def executor(request):
    spawning = multiprocessing.get_context("spawn")
    with (
        ThreadPoolExecutor(2) if request.param == "threads" else ProcessPoolExecutor(2, spawning)
    ) as pool:
        yield pool


@pytest.mark.parametrize(("cmps", "tasks"), [(["CMPR", "CMPD", "C=0"], 3), (["CMPR"], 14)])
def test_an_executor_gives_the_same_results(pollock, executor, monkeypatch, cmps, tasks):
    monkeypatch.setattr(batches, "BATCH_CELLS", 1)
    options = {"oms": ["RS", "OM13"], "cmps": cmps, "replicates": 600}
    submit, sent = executor.submit, []
    monkeypatch.setattr(executor, "submit", lambda *task: sent.append(1) or submit(*task))
    assert_same(simcore.run(pollock, **options, executor=executor), simcore.run(pollock, **options))
    assert len(sent) == tasks


def test_pools_run_together_equal_each_alone(pollock):
    pools, options = ["OM8", "RS", "Rob3", "OM13", "OM6"], {"cmps": "CMPR", "replicates": 40}
    together = simcore.run(pollock, oms=pools, **options)
    for table in ("statistics", "trajectories", "objectives"):
        alone = [getattr(simcore.run(pollock, oms=pool, **options), table) for pool in pools]
        pd.testing.assert_frame_equal(
            getattr(together, table), pd.concat(alone, ignore_index=True), check_exact=True
        )


def test_summarising_in_parts_changes_nothing(pollock, monkeypatch):
    def outcome():
        return next(iter(Evaluator().evaluate(pollock, 30).outcomes.values()))

    whole = outcome()
    monkeypatch.setattr(summaries, "_PART_CELLS", 1)
    monkeypatch.setattr(envelopes, "_BUNDLE_CELLS", 1)
    parts = outcome()
    assert (parts.scores, parts.key_figures.readings) == (whole.scores, whole.key_figures.readings)
    np.testing.assert_array_equal(parts.statistics, whole.statistics)
    np.testing.assert_equal(parts.statistics_by_model, whole.statistics_by_model)
    for key, envelope in whole.envelopes.items():
        np.testing.assert_equal(vars(parts.envelopes[key]), vars(envelope))


INTERRUPTED_RUN = """
import os, pathlib, signal, sys
from simcore.cli import main
from simcore.projection import batches

number, moment = int(sys.argv[1]), sys.argv[2]
owner = {"run_years": batches, "fsync": os, "replace": pathlib.Path}[moment]
usual = getattr(owner, moment)

def interrupted(*arguments):
    result = usual(*arguments)
    signal.raise_signal(number)
    return result

signal.signal(signal.SIGINT, signal.default_int_handler)
setattr(owner, moment, interrupted)
main(["run", "pollock", "--cmp", "CMPR", "--replicates", "5", "--out", sys.argv[3]])
"""


@pytest.mark.parametrize(
    ("number", "moment", "replaced"),
    [
        (signal.SIGINT, "run_years", False),
        (signal.SIGTERM, "fsync", True),
        (signal.SIGINT, "replace", True),
    ],
)
def test_an_interrupted_run_leaves_all_the_old_files_or_all_the_new(
    tmp_path, number, moment, replaced
):
    names = ["objectives.csv", "run.json", "statistics.csv", "trajectories.csv"]
    for name in names:
        (tmp_path / name).write_text("old")
    command = [sys.executable, "-c", INTERRUPTED_RUN, str(int(number)), moment, tmp_path]
    ended = subprocess.run(command, capture_output=True, text=True)
    assert ended.returncode != 0
    assert "Traceback" not in ended.stderr
    found = {path.name: path.read_bytes() != b"old" for path in tmp_path.iterdir()}
    assert found == dict.fromkeys(names, replaced)
