import subprocess
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

import simcore
from tests.benchmarks.engine import MSE
from tests.benchmarks.start import ENVIRONMENT

REPORT_PEAK = """
import atexit
atexit.register(lambda: print(open("/proc/self/status").read().split("VmHWM:")[1].split()[0]))
from simcore.cli import main
main()
"""


def _note_peaks(parent, peaks):
    """Linux keeps each process's peak memory, in kB, for as long as it lives."""
    with suppress(psutil.Error, OSError, IndexError):
        for each in (parent, *parent.children()):
            status = Path(f"/proc/{each.pid}/status").read_text()
            peaks[each.pid] = int(status.split("VmHWM:")[1].split()[0]) * 1024


def whole_run(label, study, options):
    """Time `mse run`, and add up the peak memory of all its processes."""
    with tempfile.TemporaryDirectory() as folder:
        start, peaks = time.perf_counter(), {}
        command = [*MSE, "run", study, *options, "--out", folder]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        with psutil.Popen(command, env=ENVIRONMENT, **quiet) as process:
            while process.poll() is None:
                _note_peaks(process, peaks)
                time.sleep(0.05)
        seconds = time.perf_counter() - start
    assert process.returncode == 0
    total = sum(peaks.values()) / 1e9
    print(f"{label}: {seconds:.1f} s, peak {total:.2f} GB, processes: {len(peaks)}")


def chosen(flag, names):
    return [part for name in names for part in (flag, name)]


def pollock():
    study = simcore.load_study("pollock")
    options = chosen("--om", [*(model.name for model in study.operating_models), "Rob3"])
    label = "pollock, 17 models and Rob3 × 11 procedures × 1,000 replicates"
    for _ in range(3):
        whole_run(label, study.name, [*options, "--replicates", "1000"])


def largest():
    options = ["--cmp", "CMPint+", "--cmp", "CMPR", "--replicates", "100000"]
    whole_run("pollock's reference set, 2 procedures, 100,000 replicates", "pollock", options)
    # About the most that two processes are given.
    for replicates in (26_000, 43_000):
        options = [*chosen("--cmp", ["CMPint+", "CMPR", "CMPH"]), "--replicates", str(replicates)]
        whole_run(f"3 procedures, {replicates:,} replicates", "pollock", options)


def bluefin():
    study = simcore.load_study("southern-bluefin")
    options = chosen("--om", [model.name for model in study.operating_models])
    options += chosen("--cmp", [member.name for member in study.grids[0].members()])
    whole_run(
        "bluefin, 240 runs of 2,000 replicates", study.name, [*options, "--replicates", "2000"]
    )


def halibut():
    study = simcore.load_study("pacific-halibut")
    options = chosen("--cmp", [member.name for member in study.grids[0].members()])
    label = "Pacific halibut, 22 procedures, 2 models × 1,000 replicates, 100 years"
    whole_run(label, study.name, [*options, "--replicates", "1000"])
