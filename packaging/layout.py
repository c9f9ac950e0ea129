"""Where a build puts things, and what it calls them."""

import platform
import runpy
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
VERSION: str = runpy.run_path(str(ROOT / "simcore" / "version.py"))["VERSION"]
TITLE = "MSE Workbench"
WINDOW, COMMAND = "mse-workbench", "mse"
BUNDLE_NAME = f"{WINDOW}.app"

WORK = ROOT / "build" / "frozen"
UNPACKED_WHEEL = WORK / "wheel"
NOTICES = WORK / "licences"
VERSION_FILES = {name: WORK / f"{name}-version.txt" for name in (WINDOW, COMMAND)}
ICON = WORK / {"win32": "icon.ico", "darwin": "icon.icns"}.get(sys.platform, "icon.png")

DIST = ROOT / "dist"
FOLDER = DIST / WINDOW
WHEEL = DIST / f"mse_workbench-{VERSION}-py3-none-any.whl"
_SYSTEM = {"win32": "windows", "darwin": "macos"}.get(sys.platform, sys.platform)
_PACKING = "zip" if sys.platform == "win32" else "tar.gz"
_RELEASE = f"{WINDOW}-{VERSION}-{_SYSTEM}-{platform.machine().lower()}"
ARCHIVE = DIST / f"{_RELEASE}.{_PACKING}"
INSTALLER = DIST / f"{_RELEASE}-setup.exe"


class Programs(NamedTuple):
    window: Path
    command: Path


def programs_in(folder: Path) -> Programs:
    """Find the two executables in a built folder, or among an environment's scripts."""
    suffix = ".exe" if sys.platform == "win32" else ""
    bundled = folder / BUNDLE_NAME / "Contents" / "MacOS" / WINDOW
    window = bundled if bundled.exists() else folder / f"{WINDOW}{suffix}"
    return Programs(window, folder / f"{COMMAND}{suffix}")
