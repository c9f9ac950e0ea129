"""Really install over an older version, use the program, and uninstall. For Windows alone."""

import shlex
import shutil
import subprocess
import sys
import time
from pathlib import Path

from installer import NO_NSIS, find_nsis, write_installer
from layout import INSTALLER, TITLE, VERSION, WINDOW, programs_in
from PySide6.QtCore import QFileInfo, QStandardPaths
from trials import PACKAGE, PATIENCE_SECONDS, NotRun, User, require, require_the_program, run

_ENTRY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\MSEWorkbench"
_CLASSES = r"Software\Classes"
_OWN_FILE = "my own study.mse"


def _registered(key: str, name: str = "") -> str | None:
    if sys.platform == "win32":
        import winreg

        try:
            with winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as opened:
                return str(winreg.QueryValueEx(opened, name)[0])
        except FileNotFoundError:
            pass
    return None


def _shortcut() -> Path:
    menu = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.ApplicationsLocation)
    return Path(menu, f"{TITLE}.lnk")


def _install_an_older_version(home: Path, folder: Path) -> None:
    older, installer = home / "older", home / "older-setup.exe"
    for name in (f"{WINDOW}.exe", "_internal/dropped since/été $0.dll"):
        (older / name).parent.mkdir(parents=True, exist_ok=True)
        (older / name).write_text("older")
    write_installer(older, installer, "0.0.1")
    # NSIS wants /D last and without quotes, which a list of arguments would add.
    subprocess.run(f'"{installer}" /S /D={folder}', timeout=PATIENCE_SECONDS, check=False)
    require(any(folder.rglob("été $0.dll")), f"the older version is not in {folder}")


def _uninstall(folder: Path) -> None:
    """The uninstaller hands over to a copy of itself and returns, so watch for its last act."""
    if command := _registered(_ENTRY, "QuietUninstallString"):
        subprocess.run(command, timeout=PATIENCE_SECONDS, check=False)
        deadline = time.monotonic() + PATIENCE_SECONDS
        while (folder / "uninstall.exe").exists() and time.monotonic() < deadline:
            time.sleep(0.5)


def _use(user: User, screenshots: Path) -> None:
    target = Path(QFileInfo(str(_shortcut())).symLinkTarget())
    require(target == user.programs.window, f"the Start menu leads to {target}")
    kind = _registered(rf"{_CLASSES}\.mse")
    command = _registered(rf"{_CLASSES}\{kind}\shell\open\command") or ""
    require("%1" in command, "nothing is registered to open .mse files")
    study = shutil.copy(PACKAGE, user.home / "Morue de l’été, 2 options.mse")
    words = shlex.split(command.replace("%1", str(study)), posix=False)
    user.sees_the_package(screenshots / "installed.png", *(word.strip('"') for word in words))
    user.hands_over_a_ready_folder(screenshots / "ready-from-installed.png")


def try_installer(home: Path, screenshots: Path) -> None:
    if not find_nsis():
        raise NotRun(NO_NSIS)
    if _registered(_ENTRY, "InstallLocation"):
        raise NotRun(f"it would replace the {TITLE} that you have installed")
    require(INSTALLER.exists(), f"there is no {INSTALLER}; build again")
    folder, earlier_kind = home / "Programmes installés", _registered(rf"{_CLASSES}\.mse")
    try:
        _install_an_older_version(home, folder)
        (folder / _OWN_FILE).write_text("mine")
        run(INSTALLER, "/S", cwd=home)
        require_the_program(folder, "uninstall.exe", _OWN_FILE)
        require(_registered(_ENTRY, "DisplayVersion") == VERSION, "Windows lists another version")
        kind = _registered(rf"{_CLASSES}\.mse")
        _use(User(programs_in(folder), home), screenshots)
        (folder / "_internal" / _OWN_FILE).write_text("mine too")
    finally:
        _uninstall(folder)
    left = sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*"))
    own = ["_internal", f"_internal/{_OWN_FILE}", _OWN_FILE]
    require(left == own, f"uninstalling left {left[:10]}, not {own}")
    require(not _shortcut().exists(), "uninstalling left the Start menu's entry")
    keys = (_registered(_ENTRY, "DisplayName"), _registered(rf"{_CLASSES}\{kind}"))
    require(not any(keys), "uninstalling left keys in the registry")
    require(_registered(rf"{_CLASSES}\.mse") == earlier_kind, ".mse files were not given back")
