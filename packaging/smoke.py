"""Try what a build made, outside the checkout, against what the source gives."""

import os
import subprocess
import sys
import sysconfig
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import installs
from layout import FOLDER, ROOT, WHEEL, programs_in
from trials import Failure, NotRun, User, require

SCREENSHOTS = ROOT / "build" / "smoke"
POLLOCK = ("pollock", "--replicates", "200")
BLUEFIN = ("southern-bluefin", "--replicates", "20", "--cmp", "CMP_1_2b", "--cmp", "CMP_2_2b")
Checks = dict[str, Callable[[], None]]


def _passes(name: str, check: Callable[[], None]) -> bool:
    start = time.perf_counter()
    try:
        check()
    except NotRun as reason:
        print(f"NOT RUN {name}: {reason}", flush=True)
        return True
    except (Failure, OSError, subprocess.TimeoutExpired) as error:
        print(f"FAILED  {name}: {error}", flush=True)
        return False
    print(f"ok      {name} ({time.perf_counter() - start:.0f} s)", flush=True)
    return True


def _runs_on_processes(user: User) -> None:
    said = user.mse("run", "pollock", "--replicates", "5000", "--workers", "2", "--out", "shared")
    require("among 2 processes" in said, f"no second process took part:\n{said}")


def _frozen_checks(user: User, source: User, pollock: bytes) -> Checks:
    return {
        "frozen: import": user.imports_a_workbook,
        "frozen: report": user.writes_a_french_report,
        "frozen: window": partial(user.sees_envelopes, SCREENSHOTS / "frozen.png"),
        "frozen: ready folder": partial(user.hands_over_a_ready_folder, SCREENSHOTS / "ready.png"),
        "frozen: bluefin": lambda: user.gets(source.statistics(*BLUEFIN), *BLUEFIN),
        "frozen: pollock, 1 worker": partial(user.gets, pollock, *POLLOCK, "--workers", "1"),
        "frozen: pollock, 2 workers": partial(user.gets, pollock, *POLLOCK, "--workers", "2"),
        "frozen: processes": partial(_runs_on_processes, user),
        "frozen: version and help": user.sees_version_and_help,
    }


def _installed_checks(home: Path, pollock: bytes) -> Checks:
    def check(kind: str, requirement: str) -> None:
        user = User(installs.pip_install(requirement, home / f"from {kind}"), home)
        user.gets(pollock, *POLLOCK)
        user.sees_envelopes(SCREENSHOTS / f"{kind}.png")

    return {
        "git URL: pollock and window": lambda: check("git", installs.git_url(home / "repository")),
        "wheel: pollock and window": lambda: check("wheel", str(WHEEL)),
    }


def _try_everything(home: Path) -> bool:
    source = User(programs_in(Path(sysconfig.get_path("scripts"))), home)
    pollock = source.statistics(*POLLOCK)
    copy = home / "Évaluation des pêches"
    frozen = User(installs.copy_read_only(copy), home)
    try:
        before = installs.listing(copy)
        checks = _installed_checks(home, pollock) | _frozen_checks(frozen, source, pollock)
        if sys.platform == "win32":
            from installer_trial import try_installer

            name = "installer: upgrade, open a study, ready folder, uninstall"
            checks = {name: partial(try_installer, home, SCREENSHOTS)} | checks
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            passed = list(pool.map(_passes, checks, checks.values()))
        untouched = partial(require, installs.listing(copy) == before, "files in it changed")
        return _passes("frozen: its folder is untouched", untouched) and all(passed)
    finally:
        installs.set_writable(copy, True)


def main() -> int:
    if not (FOLDER.exists() and WHEEL.exists()):
        sys.exit("There is nothing to try yet. Run: python packaging/launch.py build")
    SCREENSHOTS.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix="mse smoke ", ignore_cleanup_errors=True) as folder:
        return 0 if _try_everything(Path(folder).resolve()) else 1


if __name__ == "__main__":
    sys.exit(main())
