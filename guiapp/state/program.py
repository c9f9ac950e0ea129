"""The frozen application's own folder, which can be copied with a study to open on."""

import shutil
import stat
import sys
import uuid
from collections.abc import Callable
from pathlib import Path

from simcore import InputError, Study, save_study
from simcore.language import tr

OWN_STUDY = "briefing.mse"
_OF_THE_PROGRAM = {
    *("_internal", "licences", "VERSION.txt", "mse", "mse.exe"),
    *(f"mse-workbench{suffix}" for suffix in ("", ".exe", ".app", ".png")),
}
"""What packaging/freeze.py writes. People's own files and the uninstaller stay behind."""


def program_folder() -> Path | None:
    """Return the folder that holds the program, or None when it runs from Python."""
    if not getattr(sys, "frozen", False):
        return None
    executable = Path(sys.executable).resolve()
    return next(
        (each for each in executable.parents[:3] if each.suffix == ".app"), executable
    ).parent


def own_study() -> Path | None:
    folder = program_folder()
    return folder / OWN_STUDY if folder and (folder / OWN_STUDY).is_file() else None


def write_ready_folder(study: Study, destination: Path, progress: Callable[[float], None]) -> None:
    """Build the copy under another name, so that a stop or a full disk leaves no half of one."""
    source = program_folder()
    if source is None:
        raise InputError(tr("Only the stand-alone program can write a ready folder."))
    if destination.exists():
        raise InputError(tr("{} already exists; choose a new name.").format(destination))
    if destination.resolve().is_relative_to(source):
        raise InputError(tr("Choose a place outside the program's own folder."))
    entries = [entry for entry in source.iterdir() if entry.name in _OF_THE_PROGRAM]
    total, done = sum(1 + len(list(entry.rglob("*"))) for entry in entries), 0

    def copy(old: Path, new: Path) -> None:
        """The program may be read-only, and a copy that was so too could not be deleted."""
        nonlocal done
        done += 1
        progress(done / total)
        if old.is_symlink():
            new.symlink_to(old.readlink())
        elif old.is_dir():
            new.mkdir()
            for child in old.iterdir():
                copy(child, new / child.name)
        else:
            shutil.copyfile(old, new)
            new.chmod(old.stat().st_mode | stat.S_IWUSR)

    staged = destination.with_name(f".{uuid.uuid4().hex[:8]}.tmp")
    try:
        staged.mkdir()
        for entry in entries:
            copy(entry, staged / entry.name)
        save_study(study, staged / OWN_STUDY)
        staged.rename(destination)
    except OSError as error:
        raise InputError(
            tr("{}: cannot be written: {}").format(destination, error.strerror or str(error)[:200])
        ) from error
    finally:
        shutil.rmtree(staged, ignore_errors=True)
