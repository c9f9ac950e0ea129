import runpy
import statistics
import subprocess
import sys
import tempfile
import time

import simcore
from tests.support import toy


def seconds(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def throughput():
    """Project the reference set at 10,000 replicates a model, random draws included."""
    study = simcore.load_study("pollock")
    for count in (1, 2):
        best = min(
            seconds(lambda count=count: toy.project(study, "RS", "CMPint+", 10_000, workers=count))
            for _ in range(3)
        )
        print(f"{count} worker(s): {60_000 * 22 / best / 1e6:.1f} million replicate-years a second")
    baseline = toy.SHARED / "baseline.py"
    if baseline.exists():
        rate = runpy.run_path(str(baseline))["throughput"](60_000)
        print(f"bare NumPy loop: {rate / 1e6:.1f} million replicate-years a second")


def workers():
    """Time the whole command, start-up included. The default should never be the slower."""
    command = [sys.executable, "-c", "from simcore.cli import main; main()", "run", "pollock"]
    for replicates in (10, 10_000):
        times = {"default": [], "one worker": []}
        for _ in range(5):
            for name, options in zip(times, ([], ["--workers", "1"]), strict=True):
                with tempfile.TemporaryDirectory() as folder:
                    full = [*command, "--replicates", str(replicates), *options, "--out", folder]
                    start = time.perf_counter()
                    subprocess.run(full, check=True, capture_output=True)
                    times[name].append(time.perf_counter() - start)
        medians = ", ".join(
            f"{name} {statistics.median(each):.2f} s" for name, each in times.items()
        )
        print(f"mse run pollock, 11 procedures, {replicates} replicates: {medians}")
