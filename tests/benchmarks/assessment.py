"""An age-structured assessment in every simulated year: 200 futures × 20 years, ten ages."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import simcore
from tests.support.assessed import aged_study, ramp

MSE = [sys.executable, "-c", "from simcore.cli import main; main()"]


def _run(name, study, *options):
    out, start = study.parent / name, time.perf_counter()
    command = [*MSE, "run", study, "--replicates", "200", *options, "--out", out]
    said = subprocess.run(command, check=True, capture_output=True, text=True).stderr
    failed = [line for line in said.splitlines() if "failed" in line] or ["no fit failed"]
    print(f"4,000 assessments, {name}: {time.perf_counter() - start:.1f} s; {failed[0]}")
    return (out / "statistics.csv").read_bytes()


def full_feedback():
    from distributed import LocalCluster

    with tempfile.TemporaryDirectory() as folder:
        simcore.save_study(aged_study(ramp("age-structured")), study := Path(folder) / "s.mse")
        here = _run("by default", study)
        loopback = {"host": "127.0.0.1", "dashboard_address": None, "silence_logs": 50}
        with LocalCluster(n_workers=2, threads_per_worker=1, **loopback) as cluster:
            there = _run("on Dask", study, "--scheduler", cluster.scheduler_address)
        print("the same statistics" if here == there else "DIFFERENT statistics")
