"""What the recipes share."""

import csv
import json
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np

from simcore import Study, save_study
from simcore.arrays import Floats
from simcore.formats.table_file import read_table
from simcore.study.base import Span, span_text
from simcore.study.provenance import Provenance
from simcore.study.table import Table
from simcore.validation import PUBLISHED_FILE

STUDIES = Path(__file__).parents[1] / "studies"
_CALIBRATED_FILE = "calibrated.json"


def source_table(recipe: Path, name: str) -> Table:
    """Read a source that is by year."""
    return read_table((recipe / "sources" / name).read_bytes(), name)


def source_columns(recipe: Path, name: str) -> dict[str, Floats]:
    """Read a source of numbers that is not by year."""
    with (recipe / "sources" / name).open(newline="") as file:
        header, *rows = csv.reader(file)
    return dict(zip(header, np.array(rows, dtype=np.float64).T, strict=True))


def record_calibrated(recipe: Path, values: Mapping[str, float]) -> None:
    """Keep what a recipe's search found, so that its models can be made again without one."""
    (recipe / _CALIBRATED_FILE).write_text(json.dumps(values, indent=2) + "\n", "utf-8")


def read_calibrated(recipe: Path) -> dict[str, float]:
    values: dict[str, float] = json.loads((recipe / _CALIBRATED_FILE).read_text("utf-8"))
    return values


def rounded(value: float) -> float:
    return float(f"{value:.5g}")


def rounded_table(
    name: str, years: Iterable[int], columns: Iterable[object], values: Floats
) -> Table:
    return Table(name, years, columns, [[float(f"{value:.7g}") for value in row] for row in values])


def provenance(*rows: tuple[str, str, str]) -> tuple[Provenance, ...]:
    """Take each input's status, name and detail."""
    return tuple(Provenance(status=status, input=name, detail=text) for status, name, text in rows)


def span_key(span: Span) -> str:
    """Write a span for the name of a statistic."""
    return span_text(span).replace("–", "-")


def composition_misfit(predicted: Floats, observed: Floats, sample_size: float) -> Floats:
    """Compare `(bin, trial)` amounts with `(bin,)` ones, as proportions of about equal variance."""
    ours, theirs = predicted / predicted.sum(axis=0), observed / observed.sum()
    misfit: Floats = (
        2 * np.sqrt(sample_size) * (np.sqrt(ours + 1e-6) - np.sqrt(theirs[:, None] + 1e-6))
    )
    return misfit


def replace_study(study: Study, folder: Path) -> None:
    """Save `study` over an earlier build, whose tables would otherwise be kept beside the new."""
    for path in folder.glob("*"):
        if path.is_dir():
            shutil.rmtree(path)
        elif path.name != PUBLISHED_FILE:
            path.unlink()
    save_study(study, folder)
    print(f"Wrote {folder}")
