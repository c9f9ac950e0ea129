import os
import shutil
import zipfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from simcore import InputError, load_study, save_study
from simcore.formats.containers import MAX_FILE_BYTES
from simcore.formats.study_file import bundled_studies
from simcore.formats.table_file import read_table, write_table
from simcore.study.table import Table
from tests.support import toy
from tests.support.links import link_or_skip

CLEAN = "year,catch,I\n1999,1200.5,\n2000,30,0.25\n"


@pytest.mark.parametrize(
    "contents",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace(",", "\t").encode(),
        CLEAN.replace(",", ";").encode(),
        CLEAN.replace(",", ";").replace(".", ",").encode(),
        "Pêche\n\n Year , catch , I,,\n1999, 1.2005e3 ,NA,,\n,,,,\n2000,30,.25,,".encode("cp1252"),
        b'"year","catch","I"\n"1999.0","1200.5","-"\n"2000","30","0.25"\n',
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(contents):
    expected = Table("t.csv", [1999, 2000], ["catch", "I"], [[1200.5, np.nan], [30, 0.25]])
    assert read_table(contents, "t.csv") == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no header row"),
        ("year,a\n", "no rows"),
        ("year,a\n2000,x\n", "t.csv, line 2, column a: 'x' is not a plain number"),
        ('year,a\n2000,"1,200"\n', "could mark decimals or thousands"),
        ("year,a\n2000,1,200\n", "line 2: 3 cells, where the header has 2"),
        ("year;a;b\n2000;1.200;0,5\n", "has a point, but decimals here use commas"),
        ("year,a\n2000,1e999\n", "not a plain number"),
        ("year,a\n2000.5,1\n", "'2000.5' is not a year"),
        ("year,a\n2001,1\n2001,1\n", "line 3, column year: a second row for 2001"),
        ("year,a,a\n2000,1,1\n", "more than one column"),
        ("year,a\n" + "1,1\n" * 3000, "can have 2,000 rows"),
    ],
)
def test_a_bad_table_is_refused_with_the_place_and_cause(text, message):
    with pytest.raises(InputError, match=message):
        read_table(text.encode(), "t.csv")


@given(arrays(float, (3, 2), elements=st.floats(0, allow_infinity=False) | st.just(np.nan)))
def test_a_written_table_reads_back_bit_for_bit(values):
    table = Table("t.csv", [1, 5, 2000], ["a,b", "é"], values)
    assert read_table(write_table(table), "t.csv") == table


@given(
    st.one_of(st.binary(), st.text('0123456789,;.\n\t"e-').map(lambda s: f"year,a\n{s}".encode()))
)
def test_any_bytes_give_a_table_or_an_input_error(contents):
    try:
        table = read_table(contents, "t.csv")
    except InputError as error:
        message = str(error)
    else:
        message = table.name
    assert "t.csv" in message


@pytest.mark.parametrize("name", ["study.mse", "folder", "é and spaces.MSE"])
def test_a_study_survives_saving(pollock, tmp_path, name):
    edited = pollock.procedures[1].with_values({"J0": 0.123456789, "cap": None})
    study = pollock.replace(procedures=(edited, *pollock.procedures[2:]))
    save_study(study, tmp_path / name)
    reopened = load_study(tmp_path / name)
    assert reopened == study
    assert reopened.procedures[0].reset() == pollock.procedures[1]


@settings(max_examples=20)
@given(text=st.text(), value=st.floats(0, 1e12))
def test_any_text_and_value_survive_saving(tmp_path_factory, text, value):
    study = toy.study(procedures=[toy.constant(value)], title=text)
    path = tmp_path_factory.mktemp("saved") / "s.mse"
    save_study(study, path)
    assert load_study(path) == study


def test_different_tables_of_one_name_are_both_kept(tmp_path):
    study = toy.study([toy.model("A", first_age=1), toy.model("B", first_age=2)])
    for destination in (tmp_path / "s.mse", tmp_path / "s"):
        save_study(study, destination)
        assert load_study(destination) == study


@pytest.mark.parametrize("name", ["s.mse", "s"])
def test_a_failed_save_leaves_the_old_study(tmp_path, monkeypatch, name):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    old, new = toy.study(), toy.study([toy.model(first_age=2)])
    save_study(old, tmp_path / name)
    files = set(tmp_path.rglob("*"))
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full_disk)
        with pytest.raises(InputError, match="No space left"):
            save_study(new, tmp_path / name)
    assert load_study(tmp_path / name) == old
    assert set(tmp_path.rglob("*")) == files
    save_study(new, tmp_path / name)
    assert load_study(tmp_path / name) == new


def test_a_folder_zipped_by_hand_opens(pollock, tmp_path):
    folder = bundled_studies()["pollock"]
    archive = shutil.make_archive(tmp_path / "by hand", "zip", folder.parent, folder.name)
    assert load_study(archive) == pollock


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(bundled_studies()["pollock"], tmp_path / "copy")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format_version = 2", "format_version = 3", "newer MSE Workbench"),
        ("format_version = 2", "", "must begin with format_version"),
        ('name = "pollock"', "name = pollock", r"not valid TOML.*line 2"),
        (
            "sigma = 0.72",
            "sigma = -1",
            r"'OM2' > start_errors > entry 1 > sigma: must be greater.*not -1",
        ),
        ("sigma = 0.72", "sigma = nan", "finite number"),
        ('label = "Base case"', "plusgroup = false", "'OM1' > plusgroup: there is no such setting"),
        ("J0 = 0.48", "J0 = -0.48", "procedure 'CMPD': parameter J0 must be at least 0"),
        ("J0 = 0.48", "j0 = 0.48", "did you mean 'J0'"),
        ("J0 = 0.48", "", "parameter J0 needs a value"),
        ('rule = "target"', 'rule = "guess"', "there is no rule 'guess'"),
        ('name = "CMPH+"', 'name = "CMPD"', "more than one procedure called 'CMPD'"),
        ('quantity = "limit_breach"', 'quantity = "F"', "there is no quantity 'F'"),
        ('reference_set = "RS"', 'reference_set = "rs"', "reference_set: .*did you mean 'RS'"),
        ("OM13 = 1.0", "OM11 = 1.0", "set 'RS-May': there is no operating model 'OM11'"),
        ('"OM2/numbers.csv"', '"OM2/absent.csv"', "OM2/absent.csv is not in the study"),
        ('"OM2/numbers.csv"', '"../outside.csv"', "must be inside"),
        ('"OM2/harvest.csv"', '"OM2/numbers.csv"', "year 1982, column 2: .* is more than 1"),
    ],
)
def test_a_bad_setting_is_refused_with_the_place_and_cause(folder, old, new, message):
    manifest = folder / "study.toml"
    text = manifest.read_text("utf-8")
    assert old in text
    manifest.write_text(text.replace(old, new, 1), "utf-8")
    with pytest.raises(InputError, match=f"copy: .*{message}"):
        load_study(folder)


def test_a_statistic_cannot_use_years_without_data(pollock):
    first, *rest = pollock.statistics
    for change, message in (
        ({"years": (2021, 2040)}, "not within 1982–2031"),
        ({"quantity": "TAC"}, "TAC has no value in 2000"),
    ):
        with pytest.raises(InputError, match=message):
            pollock.replace(statistics=(first.replace(**change), *rest))


def test_a_link_out_of_the_folder_is_not_followed(folder, tmp_path):
    (folder / "observations.csv").rename(tmp_path / "elsewhere.csv")
    link_or_skip(folder / "observations.csv", tmp_path / "elsewhere.csv")
    with pytest.raises(InputError, match="outside the study"):
        load_study(folder)


def test_damaged_absent_and_oversized_files_are_refused(pollock, tmp_path):
    path = tmp_path / "s.mse"
    with pytest.raises(InputError, match="no such file"):
        load_study(path)
    save_study(pollock, path)
    whole = path.read_bytes()
    for damaged in (whole[: len(whole) // 2], whole[:200] + bytes(50) + whole[250:]):
        path.write_bytes(damaged)
        with pytest.raises(InputError, match="damaged"):
            load_study(path)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("study.toml", b" " * (MAX_FILE_BYTES + 1))
    with pytest.raises(InputError, match="larger than the limit"):
        load_study(path)


def test_a_locked_file_is_left_as_it_was_with_a_remedy(tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Permission denied")

    save_study(toy.study(), tmp_path / "s.mse")
    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(InputError, match=r"s\.mse: cannot be written: .* open in another program"):
        save_study(toy.study(title="New"), tmp_path / "s.mse")
    assert load_study(tmp_path / "s.mse") == toy.study()
