import itertools
import math
import statistics
import subprocess
import sys
import tempfile
import time
from functools import cache, partial

import simcore
from tests.benchmarks.start import ENVIRONMENT
from tests.support import toy

MSE = [sys.executable, "-c", "from guiapp.command import main; main()"]
SEEDS = itertools.count(1)


def seconds(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


@cache
def _pollock():
    return simcore.load_study("pollock")


def _run_seconds(replicates, *options):
    """Time the whole of `mse run pollock`: start-up, statistics and files."""
    with tempfile.TemporaryDirectory() as folder:
        command = [*MSE, "run", "pollock", f"--replicates={replicates}", *options, "--out", folder]
        return seconds(
            partial(subprocess.run, command, check=True, capture_output=True, env=ENVIRONMENT)
        )


def _medians(rounds, *measures):
    """Measure in turns, so that all meet the same machine."""
    taken = [[measure() for measure in measures] for _ in range(rounds)]
    return map(statistics.median, zip(*taken, strict=True))


def throughput():
    """One procedure on the reference set, on one worker, against a bare loop in a new process."""
    study, replicates, baseline = _pollock(), 30_000, toy.SHARED / "baseline.py"
    work = replicates * len(study.selection("RS").pooled) * len(study.projected_years)
    _run_seconds(10)  # which writes the bytecode
    taken, bare = _medians(
        7,
        partial(_run_seconds, replicates, "--cmp", "CMPint+", "--workers", "1"),
        lambda: (
            float(subprocess.check_output([sys.executable, baseline], env=ENVIRONMENT))
            if baseline.exists()
            else math.nan
        ),
    )
    print(
        f"mse run, 6 × {replicates:,} replicates: {taken:.2f} s, {work / taken / 1e6:.2f} million "
        f"replicate-years a second, {work / taken / bare:.2f} × the bare loop's {bare / 1e6:.2f}"
    )


def scaling():
    """Time projecting and summarising the reference set at each power of ten."""
    study, last = _pollock(), math.nan
    for replicates in (100, 1000, 10_000, 100_000):
        run = partial(simcore.run, study, cmps="CMPint+", replicates=replicates)
        best = min(seconds(partial(run, seed=next(SEEDS))) for _ in range(3))
        print(f"{replicates:,} replicates: {best:.2f} s, {best / last:.1f} × a tenth as many")
        last = best


def workers():
    """All 11 procedures, on one worker and on two. Two should never be the slower."""
    _run_seconds(10)
    for replicates, rounds in ((10, 5), (1000, 5), (10_000, 5), (30_000, 3)):
        one, two = _medians(
            rounds, *(partial(_run_seconds, replicates, "--workers", count) for count in "12")
        )
        print(
            f"mse run, 11 procedures, 6 × {replicates:,} replicates: {one:.2f} s on one worker, "
            f"{two:.2f} s on two, {one / two:.2f} × as fast"
        )
