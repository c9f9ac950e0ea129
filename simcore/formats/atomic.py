"""Writing a file so that a failure leaves the old one as it was."""

import os
import shutil
import uuid
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from simcore.errors import InputError


def write_atomically(files: Mapping[Path, bytes]) -> None:
    """Write all of `files` under temporary names, then move each into place, in order."""
    staged: dict[Path, Path] = {}
    try:
        for path, contents in files.items():
            staged[path] = path.with_name(f".{uuid.uuid4().hex}.tmp")
            with staged[path].open("xb") as file:
                file.write(contents)
                file.flush()
                os.fsync(file.fileno())
            if path.is_file():
                shutil.copymode(path, staged[path])
        for path, temporary in staged.items():
            temporary.replace(path)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror or error}") from error
    finally:
        for temporary in staged.values():
            with suppress(OSError):
                temporary.unlink()


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: cannot be used as a folder: {error.strerror}") from error
