"""A table by year as a CSV file."""

import csv
import io
import math
import re
from pathlib import Path

from simcore.errors import InputError
from simcore.formats.containers import MAX_FILE_BYTES
from simcore.formats.text import decode
from simcore.study.table import Table

MAX_ROWS = 2_000
MAX_COLUMNS = 1_000

_MISSING = {"", "na", "n/a", "#n/a", "nan", "-"}
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_YEAR_FIRST = re.compile(r'^[ "]*+year[ "]*+([,;\t])', re.IGNORECASE | re.MULTILINE)
_YEAR_LATER = re.compile(r'^.*([,;\t])[ "]*+year[ "]*+(?:\1|\r?$)', re.IGNORECASE | re.MULTILINE)


def _number(cell: str, decimal_comma: bool, place: str) -> float:
    if cell.lower() in _MISSING:
        return math.nan
    text = cell.replace(",", ".") if decimal_comma else cell
    if not _NUMBER.fullmatch(text) or not math.isfinite(float(text)):
        raise InputError(f"{place}: '{cell:.40}' is not a plain number")
    return float(text)


def _rows(text: str, source: str) -> tuple[list[tuple[int, list[str]]], str]:
    """Return the rows that hold anything from the header on, by line, and the separator."""
    header = _YEAR_FIRST.search(text) or _YEAR_LATER.search(text)
    if header is None:
        raise InputError(f"{source}: no header row has a 'year' column and another")
    lines_above = text.count("\n", 0, header.start())
    reader = csv.reader(io.StringIO(text[header.start() :]), delimiter=header[1])
    rows = []
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            if any(cells):
                rows.append((lines_above + reader.line_num, cells))
            if len(rows) > MAX_ROWS + 1 or len(cells) > MAX_COLUMNS + 1:
                raise InputError(
                    f"{source}: a table can have {MAX_ROWS:,} rows and {MAX_COLUMNS:,} columns"
                )
    except csv.Error as error:
        raise InputError(f"{source}, line {lines_above + reader.line_num}: {error}") from error
    return rows, header[1]


def read_table(contents: bytes, name: str) -> Table:
    """Read a `year` column and named columns of numbers, below any title rows.

    Commas, semicolons or tabs separate the cells. A decimal comma is accepted with semicolons
    only, since elsewhere 1,234 could be a thousand.
    """
    ((_, header), *rows), separator = _rows(decode(contents, name), name)
    while not header[-1]:
        header.pop()
    if not rows:
        raise InputError(f"{name}: there are no rows below the header")
    names = [column.lower() for column in header]
    at = names.index("year") if "year" in names else 0
    header.insert(0, header.pop(at))
    decimal_comma = separator == ";" and any("," in cell for _, row in rows for cell in row)
    years, values = [], []
    for line, cells in rows:
        if any(cells[len(header) :]) or len(cells) < len(header):
            raise InputError(
                f"{name}, line {line}: {len(cells)} cells, where the header has {len(header)}"
            )
        cells.insert(0, cells.pop(at))
        if not re.fullmatch(r"\d{1,4}([.,]0*)?", cells[0]):
            raise InputError(f"{name}, line {line}: '{cells[0]:.40}' is not a year")
        years.append(int(re.split("[.,]", cells[0])[0]))
        row = []
        for column, cell in zip(header[1:], cells[1:], strict=False):
            place = f"{name}, line {line}, column {column}"
            if decimal_comma and "." in cell:
                raise InputError(f"{place}: '{cell:.40}' has a point, but decimals here use commas")
            row.append(_number(cell, decimal_comma, place))
        values.append(row)
    return Table(name, years, header[1:], values)


def read_table_file(path: Path) -> Table:
    try:
        with path.open("rb") as file:
            contents = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror or error}") from error
    if len(contents) > MAX_FILE_BYTES:
        raise InputError(f"{path} is larger than the limit of {MAX_FILE_BYTES >> 20} MB")
    return read_table(contents, str(path))


def write_table(table: Table) -> bytes:
    """Write a table so that `read_table` gets back every bit."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerow(["year", *table.columns])
    for year, row in zip(table.years, table.values.tolist(), strict=True):
        cells = ("" if math.isnan(value) else repr(value).removesuffix(".0") for value in row)
        writer.writerow([year, *cells])
    return buffer.getvalue().encode()
