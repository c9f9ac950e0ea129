"""Studies saved in each released format, which every later version must open whole.

Never save these files again. For a new format, add a folder.
"""

import csv
import io
import json
import tomllib
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import simcore
from simcore.study.briefed import agreed_objectives, risk_of
from simcore.study.table import DrawTable, Table
from tests.support import pinned
from tests.support.format_2 import FORMAT_2, in_full

SAVED = sorted((Path(__file__).parents[1] / "fixtures").glob("format-*/*.mse"))
HALIBUT = pinned.FIXTURES / "format-1" / "pacific-halibut.mse"


def numbers_in(name, saved):
    """Return a saved table's headings and rows, read without the product's own readers."""
    if name.endswith(".npy"):
        draws = np.load(io.BytesIO(saved))
        rows = [[at, *row] for at, draw in enumerate(draws.tolist(), start=1) for row in draw]
        return ["draw", *draws.dtype.names], np.array(rows)
    header, *rows = csv.reader(io.StringIO(saved.decode()))
    return header, np.array([[cell or "nan" for cell in row] for row in rows], dtype=float)


def holds_table(table, header, rows):
    labels = len(header) - len(table.columns)
    if "year" in header and tuple(np.unique(rows[:, header.index("year")])) != table.years:
        return False
    values = table.values.reshape(-1, len(table.columns))
    exact = np.float32 if isinstance(table, DrawTable) else np.float64
    return tuple(header[labels:]) == table.columns and np.array_equal(
        exact(values), exact(rows[:, labels:]), equal_nan=True
    )


def lost(loaded, written, files, place=()):
    """Yield the place of everything that the file says, and the loaded study does not."""
    if isinstance(loaded, Table | DrawTable):
        if not holds_table(loaded, *numbers_in(written, files[written])):
            yield place
    elif isinstance(written, dict):
        if isinstance(loaded, tuple):  # a variant's changes to some entries of a list
            loaded = {
                str(getattr(each, "name", getattr(each, "input", at))): each
                for at, each in enumerate(loaded, 1)
            }
        for key, value in written.items():
            yield from lost(dict(loaded or {}).get(key), value, files, (*place, key))
    elif isinstance(written, list) and isinstance(loaded, tuple) and len(loaded) == len(written):
        for at, pair in enumerate(zip(loaded, written, strict=True)):
            yield from lost(*pair, files, (*place, at))
    elif loaded != written and not (loaded is None and written is False):
        yield place


def lost_from(study, path):
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    written, loaded = tomllib.loads(files["study.toml"].decode()), dict(study)
    del written["format_version"]
    loaded["procedure_order"] = tuple(each.name for each in study.procedures)
    loaded["procedures"] = tuple(study.procedure(each["name"]) for each in written["procedures"])
    return list(lost(loaded, written, files))


def holds(new, old):
    """A later version may add settings, but must keep every one that was there."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == (pytest.approx(old) if isinstance(old, float) else old)


def test_there_are_saved_studies():
    assert len(SAVED) >= 5


@pytest.mark.parametrize("path", SAVED, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_saved_study_opens_whole(path, tmp_path):
    study = simcore.load_study(path)
    had_a_limit = path == HALIBUT
    assert lost_from(study, path) == [("display", "lines")] * had_a_limit
    simcore.save_study(study, tmp_path / "again.mse")
    assert simcore.load_study(tmp_path / "again.mse") == study


def test_a_lost_setting_or_number_would_be_found():
    path = pinned.FIXTURES / "format-1" / "pollock.mse"
    study = simcore.load_study(path)
    first, *rest = study.operating_models
    old = first.numbers
    numbers = Table(old.name, old.years, old.columns, old.values * (1 + 1e-9))
    changed = study.replace(
        operating_models=[first.replace(numbers=numbers, plus_group=True), *rest]
    )
    assert [place[2] for place in lost_from(changed, path)] == ["numbers", "plus_group"]


def test_a_line_that_was_called_a_limit_becomes_a_reference_point():
    study = simcore.load_study(HALIBUT)
    (limit,) = study.reference_points
    assert risk_of(study).name == "long_limit"
    assert (limit.role, limit.value, limit.basis) == ("limit", 0.2, "dynamic_B0")
    assert [line.label for line in study.display.lines] == ["Lowest since 1906"]


def test_the_example_objectives_of_an_old_import_are_not_taken_as_agreed():
    study = simcore.load_study(pinned.FIXTURES / "format-1" / "imported.mse")
    examples = [each for each in study.objectives if each.description.startswith("An example")]
    assert examples
    assert not set(examples) & set(agreed_objectives(study))


@pytest.mark.parametrize("path", sorted(FORMAT_2.glob("*.mse")), ids=lambda path: path.stem)
def test_what_a_file_leaves_out_still_means_the_same(path):
    """Defaults and named tests are part of the format, so each file has its settings in full."""
    then = json.loads(path.with_suffix(".json").read_text("utf-8"))
    assert holds(in_full(simcore.load_study(path)), then)


@pytest.mark.parametrize("name", pinned.RUNS)
def test_the_numbers_are_those_of_the_first_release(name):
    then = pd.read_csv(pinned.PINNED / f"{name}.csv", index_col=pinned.KEY)
    now = pinned.figures(name).set_index(pinned.KEY).loc[then.index].astype(float)
    same = np.isclose(now, then, rtol=1e-6, atol=1e-9, equal_nan=True).all(axis=1)
    assert same.all(), then[~same].join(now[~same], rsuffix=" now").to_string(max_rows=20)
