"""Make the Windows installer from a built folder, with NSIS and installer.nsi."""

import os
import shutil
import subprocess
import sys
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory

import branding
from layout import COMMAND, TITLE, VERSION, WINDOW

NO_NSIS = "NSIS 3 (makensis) is neither on the path nor in Program Files"
_SCRIPT = Path(__file__).with_name("installer.nsi")


def find_nsis() -> str | None:
    """NSIS's own installer does not put it on the path."""
    usual = Path(os.environ.get("PROGRAMFILES(X86)", "C:/Program Files (x86)"), "NSIS", "Bin")
    return shutil.which("makensis") or shutil.which("makensis", path=usual)


def _installed(path: Path, folder: Path) -> str:
    """Name a path's place once it is installed. A dollar sign would start a variable."""
    parts = (part.replace("$", "$$") for part in path.relative_to(folder).parts)
    return f'"{PureWindowsPath("$INSTDIR", *parts)}"'


def file_macros(folder: Path) -> str:
    """List each file to write and to remove, so that nobody's own file is ever deleted."""
    folders = [folder, *sorted(path for path in folder.rglob("*") if path.is_dir())]
    write, remove = [], []
    for each in folders:
        files = sorted(path for path in each.iterdir() if path.is_file())
        write += [f"SetOutPath {_installed(each, folder)}", *(f'File "{file}"' for file in files)]
        remove += [f"Delete {_installed(file, folder)}" for file in files]
    prune = [f"RMDir {_installed(each, folder)}" for each in reversed(folders[1:])]
    macros = {"WriteFiles": write, "RemoveFiles": remove, "RemoveEmptyFolders": prune}
    return "".join(
        "\n".join([f"!macro {name}", *lines, "!macroend\n"]) for name, lines in macros.items()
    )


def write_installer(folder: Path, installer: Path, version: str = VERSION) -> None:
    with TemporaryDirectory() as work:
        files, icon = Path(work, "files.nsh"), Path(work, "icon.ico")
        files.write_text(file_macros(folder), "utf-8-sig")
        branding.write_icon(icon)
        names = {
            "TITLE": TITLE,
            "VERSION": version,
            "FOUR_NUMBERS": ".".join(map(str, branding.four_numbers(version))),
            "WINDOW": f"{WINDOW}.exe",
            "COMMAND": f"{COMMAND}.exe",
            "KILOBYTES": sum(path.stat().st_size for path in folder.rglob("*")) // 1024,
            "FILES": files,
            "ICON": icon,
            "INSTALLER": installer,
        }
        options = ["-V2", "-WX", "-INPUTCHARSET", "UTF8"]  # -WX: a warning is an error
        options += [f"-D{name}={value}" for name, value in names.items()]
        if subprocess.call([find_nsis() or sys.exit(NO_NSIS), *options, _SCRIPT]):
            sys.exit("NSIS failed; its messages above say why.")
