"""Putting a rebuilt study in place."""

import shutil
from pathlib import Path

from simcore import Study, save_study
from simcore.validation import PUBLISHED_FILE


def replace_study(study: Study, folder: Path) -> None:
    """Save `study` over an earlier build, whose tables would otherwise be kept beside the new."""
    for path in folder.iterdir():
        if path.is_dir():
            shutil.rmtree(path)
        elif path.name != PUBLISHED_FILE:
            path.unlink()
    save_study(study, folder)
    print(f"Wrote {folder}")
