"""ICES's plaice evaluation, at its full size of 7 models by 1,000 replicates."""

import time
from contextlib import contextmanager

from simcore.tuning.search import search
from simcore.tuning.trials import Measure
from tests.oracles.plaice import headlines, project
from tests.oracles.plaice_study import FOLDER, chr_rule, plaice_study

_ABSENT = "plaice: its files are absent"


@contextmanager
def _timed(what):
    wall, cpu = time.perf_counter(), time.process_time()
    yield
    print(f"{what}: {time.perf_counter() - wall:.2f} s, {time.process_time() - cpu:.2f} s of CPU")


def _show(study, name, procedure):
    values, found = procedure.parameters, headlines(study, project(study, procedure))
    print(
        f"  {name}: x = {values['m']}, w = {values['w']}; risk 3 {found['risk3']:.4f}, "
        f"catch / MSY {found['catch_MSY']:.3f}, SSB / BMSY {found['SSB_BMSY']:.3f}"
    )


def one_rule():
    if not FOLDER.exists():
        print(_ABSENT)
        return
    study = plaice_study()
    for name, note in (("MP1", ", with the draws"), ("MP3", ""), ("MP5", "")):
        with _timed(f"plaice {name}{note}"):
            headlines(study, project(study, study.procedure(name)))


def searching():
    """Seek the highest catch with risk 3 at most 5%, as ICES did for MP5, from the default rule."""
    if not FOLDER.exists():
        print(_ABSENT)
        return
    study, start = plaice_study(), chr_rule("start", "UK-FSP", x=0.5, w=1.4, n1=2, v=2)
    with _timed("plaice search for x and w"):
        found = search(
            study, start, {"m": (0, 1.5), "w": (0, 5)}, Measure("catch_MSY", "p50"), True
        )
    print(f"  {len(found.trials)} trials. {found.obstacle}")
    if found.best:
        _show(study, "ours", found.best.procedure)
    _show(study, "ICES's", study.procedure("MP5"))
