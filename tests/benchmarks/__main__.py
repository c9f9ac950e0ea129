"""Run every benchmark, or those named: python packaging/launch.py benchmark [NAME]..."""

import os
import subprocess
import sys

from tests.benchmarks import (
    assessment,
    deciding,
    draws,
    engine,
    plaice,
    rules,
    start,
    studies,
    window,
)

BENCHMARKS = {
    "start": start.first_envelopes,
    "slider": window.slider,
    "ramp": rules.ramp_slider,
    "long-run": rules.many_levels,
    "assessment": assessment.full_feedback,
    "stalls": window.stalls,
    "memory": window.memory,
    "throughput": engine.throughput,
    "scaling": engine.scaling,
    "workers": engine.workers,
    "tune": deciding.tuning,
    "search": deciding.searching,
    "pollock": studies.pollock,
    "largest": studies.largest,
    "bluefin": studies.bluefin,
    "halibut": studies.halibut,
    "plaice": plaice.one_rule,
    "plaice-search": plaice.searching,
    "draws": draws.most_draws,
    "flstock": draws.flstock,
}

if __name__ == "__main__":
    if not os.environ.get("DISPLAY") and sys.platform == "linux":
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    if names := sys.argv[1:]:
        for name in names:
            BENCHMARKS[name]()
    else:
        # A process each, so that none inherits another's caches, memory or threads.
        for name in BENCHMARKS:
            subprocess.run([sys.executable, "-m", "tests.benchmarks", name], check=True)
