import csv
import io
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from simcore.formats.table_export import table_text, table_workbook
from simcore.performance.evaluation import Evaluator
from simcore.performance.tables import result_table
from simcore.study.performance import Statistic
from tests.support import toy

FORMULA = "=1+1"


@pytest.fixture(scope="module")
def table():
    procedures = [toy.constant(100, FORMULA), toy.constant(120, "B").with_values({"catch": 75})]
    catch = Statistic(name="C", label="@Catch", quantity="catch", years=(2000, 2000))
    study = toy.study(procedures=procedures, statistics=[catch], notice="Made-up inputs.")
    return result_table(Evaluator().evaluate(study), ["C"], 90, baseline=FORMULA)


def test_csv_has_a_number_to_a_cell_and_says_where_it_came_from(table):
    header, row, _, *notes = csv.reader(io.StringIO(table_text(table)))
    assert header[2:5] == ["'=1+1 median", "'=1+1 p5", "'=1+1 p95"]
    assert row[:2] == ["C", "'@Catch"]
    assert list(map(float, row[2:])) == [100, 100, 100, 0, 75, 75, 75, -25]
    text = " ".join(note for (note,) in notes)
    for fact in ("20 replicates each, seed 1", "Catch from 120 to 75", "Made-up inputs."):
        assert fact in text


def test_workbook_keeps_text_as_text_and_lists_the_settings(table):
    contents = table_workbook(table)
    book = CalamineWorkbook.from_filelike(io.BytesIO(contents))
    results = book.get_sheet_by_name("Results").to_python()
    assert results[1][1] == FORMULA
    assert results[3] == ["@Catch", 100, 100, 100, 0, 75, 75, 75, -25]
    settings = book.get_sheet_by_name("Settings").to_python()
    assert ["B", "Constant catch", "Catch (catch)", 75, 120] in settings
    assert ["Study hash", table.evaluation.study.fingerprint(), "", "", ""] in settings
    with zipfile.ZipFile(io.BytesIO(contents)) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())
