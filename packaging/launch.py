"""Set up MSE Workbench in .venv, then open, test or build it. Needs only Python.

python packaging/launch.py [STUDY]      open the window
python packaging/launch.py test [...]   run the tests, with no display; options go to pytest
python packaging/launch.py check        run the linters and the type checker
python packaging/launch.py benchmark    measure speed
python packaging/launch.py build        make the frozen application and the wheel, in dist/
python packaging/launch.py smoke        try what `build` made, as a user would get it
python packaging/launch.py prepare      only install what all of these need
"""

import ctypes
import hashlib
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"


class Library(NamedTuple):
    file: str
    debian: str
    fedora: str


QT_LIBRARIES = (
    Library("libEGL.so.1", "libegl1", "libglvnd-egl"),
    Library("libGL.so.1", "libgl1", "libglvnd-glx"),
    Library("libdbus-1.so.3", "libdbus-1-3", "dbus-libs"),
    Library("libfontconfig.so.1", "libfontconfig1", "fontconfig"),
    Library("libglib-2.0.so.0", "libglib2.0-0", "glib2"),
    Library("libxkbcommon.so.0", "libxkbcommon0", "libxkbcommon"),
)
DISPLAY_LIBRARIES = (
    Library("libX11-xcb.so.1", "libx11-xcb1", "libX11-xcb"),
    Library("libxcb-cursor.so.0", "libxcb-cursor0", "xcb-util-cursor"),
    Library("libxcb-icccm.so.4", "libxcb-icccm4", "xcb-util-wm"),
    Library("libxcb-image.so.0", "libxcb-image0", "xcb-util-image"),
    Library("libxcb-keysyms.so.1", "libxcb-keysyms1", "xcb-util-keysyms"),
    Library("libxcb-render-util.so.0", "libxcb-render-util0", "xcb-util-renderutil"),
    Library("libxcb-randr.so.0", "libxcb-randr0", "libxcb"),
    Library("libxcb-shape.so.0", "libxcb-shape0", "libxcb"),
    Library("libxcb-shm.so.0", "libxcb-shm0", "libxcb"),
    Library("libxcb-sync.so.1", "libxcb-sync1", "libxcb"),
    Library("libxcb-xfixes.so.0", "libxcb-xfixes0", "libxcb"),
    Library("libxcb-xkb.so.1", "libxcb-xkb1", "libxcb"),
    Library("libxkbcommon-x11.so.0", "libxkbcommon-x11-0", "libxkbcommon-x11"),
)
FONT = Library("a font", "fonts-dejavu-core", "dejavu-sans-fonts")
# A report is laid out for Arial, which this matches letter for letter.
REPORT_FONT = Library("LiberationSans-Regular.ttf", "fonts-liberation", "liberation-sans-fonts")
BUILD_PROGRAMS = (Library("objdump", "binutils", "binutils"),)
SMOKE_PROGRAMS = (
    Library("xauth", "xauth", "xorg-x11-xauth"),
    Library("xvfb-run", "xvfb", "xorg-x11-server-Xvfb"),
)
# A check that needs one of these says so where it is absent, and the others go on.
OPTIONAL_PROGRAMS = (
    Library("git", "git", "git"),
    Library("makensis", "nsis", "mingw32-nsis"),
    Library("pdftotext", "poppler-utils", "poppler-utils"),
)
PROGRAMS = BUILD_PROGRAMS + SMOKE_PROGRAMS + OPTIONAL_PROGRAMS
# Beyond Qt's own libraries. A build takes the display's libraries with it.
NEEDS: dict[str, tuple[Library, ...]] = {
    "test": (),
    "check": (),
    "benchmark": (),
    "build": DISPLAY_LIBRARIES + BUILD_PROGRAMS,
    "smoke": DISPLAY_LIBRARIES + SMOKE_PROGRAMS,
    "prepare": (*DISPLAY_LIBRARIES, *PROGRAMS, REPORT_FONT),
}
# With a test process on every core, threads in the linear algebra only get in each other's way.
ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def is_installed(library: Library) -> bool:
    if library is FONT:
        return any(Path("/usr/share/fonts").rglob("*.[ot]tf"))
    if library is REPORT_FONT:
        return any(Path("/usr/share/fonts").rglob(library.file))
    if library in PROGRAMS:
        return bool(shutil.which(library.file))
    try:
        ctypes.CDLL(library.file)
    except OSError:
        return False
    return True


def install_commands(libraries: list[Library]) -> list[list[str]]:
    """Return this system's commands to install `libraries`; none if it is not one we know."""
    if shutil.which("apt-get"):
        names = dict.fromkeys(library.debian for library in libraries)
        return [["apt-get", "update"], ["apt-get", "install", "-y", *names]]
    if shutil.which("dnf"):
        return [["dnf", "install", "-y", *dict.fromkeys(library.fedora for library in libraries)]]
    return []


def administrator_prefix() -> list[str] | None:
    """Return what runs a command as root without asking for a password, if anything does."""
    if sys.platform != "win32" and os.geteuid() == 0:
        return []
    if shutil.which("sudo"):
        trial = subprocess.run(["sudo", "-n", "true"], capture_output=True, check=False)
        return ["sudo", "-n"] if trial.returncode == 0 else None
    return None


def ensure_system_libraries(needs: tuple[Library, ...]) -> None:
    """Install what is lacking if we may; otherwise stop with the command that does."""
    wanted = dict.fromkeys((*QT_LIBRARIES, *DISPLAY_LIBRARIES, FONT, *needs))
    missing = [item for item in wanted if not is_installed(item)]
    if not missing:
        return
    commands, prefix = install_commands(missing), administrator_prefix()
    if commands and prefix is not None:
        print("Installing the system packages that are needed...", flush=True)
        # One unreachable source fails `update`, and `install` may well work all the same.
        statuses = [subprocess.run(prefix + each, check=False).returncode for each in commands]
        if statuses[-1] == 0:
            return
    if any(item in needs or item not in DISPLAY_LIBRARIES for item in missing):
        remedy = " && ".join(shlex.join(["sudo", *command]) for command in commands)
        remedy = remedy or ", ".join(library.file for library in missing)
        sys.exit(f"Some system packages are missing. Install them, then retry:\n\n  {remedy}")


def run_python(*arguments: str, **environment: str) -> int:
    command = [str(PYTHON), *arguments]
    return subprocess.run(command, cwd=ROOT, env=os.environ | environment, check=False).returncode


def ensure_environment(development: bool) -> None:
    """Make .venv and install into it, unless that was done here for these very requirements."""
    requirements = (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes()
    digest = hashlib.sha256(requirements + os.fsencode(ROOT)).hexdigest()
    wanted, stamp = f"{digest} dev" if development else digest, VENV / "installed.txt"
    if PYTHON.exists() and stamp.exists() and stamp.read_text().startswith(wanted):
        return
    print(f"Installing into {VENV}; this takes a minute or two, once.", flush=True)
    if not PYTHON.exists() and subprocess.call([sys.executable, "-m", "venv", str(VENV)]):
        shutil.rmtree(VENV, ignore_errors=True)
        sys.exit(
            "Python could not make .venv. On Debian or Ubuntu: sudo apt-get install python3-venv"
        )
    install = ("-m", "pip", "install", "--quiet", "--editable", ".[dev]" if development else ".")
    if run_python(*install, "--constraint", str(CONSTRAINTS)):
        print("The tested versions would not install; trying others that fit.", flush=True)
        if run_python(*install):
            sys.exit("The installation failed; pip's messages above say why.")
    stamp.write_text(wanted)


def check() -> int:
    linter = "from importlinter.cli import lint_imports_command as main; main()"
    statuses = [
        run_python("-m", "ruff", "check", "."),
        run_python("-m", "ruff", "format", "--check", "."),
        run_python("-m", "mypy", "--strict"),
        run_python("-c", linter),
    ]
    return int(any(statuses))


def test(options: list[str]) -> int:
    spread = ("--numprocesses", "auto", "--dist", "worksteal")  # `-n 0` after these undoes them
    return run_python("-m", "pytest", *spread, *options, QT_QPA_PLATFORM="offscreen", **ONE_THREAD)


def smoke() -> int:
    command = [str(PYTHON), str(ROOT / "packaging" / "smoke.py")]
    if sys.platform == "linux":
        # Without -noreset, the server turns a window away just after another has closed.
        command = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24 -noreset", *command]
    return subprocess.call(command)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("MSE Workbench needs Python {}.{} or later.".format(*OLDEST_PYTHON))
    command = arguments[0] if arguments else ""
    if command in ("-h", "--help"):
        print(__doc__)
        return 0
    if sys.platform == "linux":
        ensure_system_libraries(NEEDS.get(command, DISPLAY_LIBRARIES))
    ensure_environment(development=command in NEEDS)
    if command == "prepare":
        return 0
    if command == "build":
        return run_python("packaging/freeze.py")
    if command == "smoke":
        return smoke()
    if command == "test":
        return test(arguments[1:])
    if command == "check":
        return check()
    if command == "benchmark":
        return run_python("-m", "tests.benchmarks", *arguments[1:])
    # -P keeps the working folder, which may hold anyone's files, off the import path.
    return subprocess.call([str(PYTHON), "-P", "-m", "guiapp", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
