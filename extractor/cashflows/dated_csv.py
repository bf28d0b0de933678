"""Reading a CSV file of dates and values: an index or a calendar."""

import codecs
import csv
import datetime as dt
import io
import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from extractor.cashflows.inputs import parse_date
from extractor.errors import ReadError, UsageError

_T = TypeVar("_T")
_Row = tuple[int, list[str]]

# Looser than a date, so that a misprinted first row is reported and not passed over as a heading.
_DATE_LIKE = re.compile(r"\d{1,4}[-./ ]\w{1,9}[-./ ]\d{1,4}\b.{0,15}|\d{5,8}|\d\d?\.\d{4}")
_NUMBER_LIKE = re.compile(r"-?\d+([.,]\d+)?")


def read_dated(path: Path, parse: Callable[[object], _T], headings: list[str]) -> tuple[dict[dt.date, _T], str]:
    """The values by date, and their column's heading. Of several columns, `headings` (patterns) pick one."""
    rows = _rows(path)
    first = next((at for at, (_, cells) in enumerate(rows) if _is_data(cells)), None)
    if first is None:
        raise ReadError(f"{path}: no row has a date and a value, like 2024-07-29,18 or 29.07.2024;18,00")
    sample = rows[first][1]
    while first and any(_DATE_LIKE.fullmatch(cell) or _NUMBER_LIKE.fullmatch(cell) for cell in rows[first - 1][1]):
        first -= 1  # Not a heading, but a row with a faulty date or no value.
    header = rows[first - 1][1] if first and sum(map(bool, rows[first - 1][1])) > 1 else []
    date_column = next(at for at, cell in enumerate(sample) if _DATE_LIKE.fullmatch(cell))
    others = [at for at in range(max(len(sample), len(header))) if at != date_column]
    others = [at for at in others if _cell(header, at) or (not header and _cell(sample, at))]
    column = _value_column(path, others, header, headings)
    values: dict[dt.date, _T] = {}
    for line, cells in rows[first:]:
        if cells == header:
            continue
        try:
            if len(cells) > len(header or sample):
                raise ValueError("too many cells; with decimal commas, separate the columns by semicolons")
            day, value = parse_date(_cell(cells, date_column)), parse(_cell(cells, column))
            if values.setdefault(day, value) != value:
                raise ValueError(f"{day} is given twice, with different values")
        except ValueError as error:
            raise ReadError(f"{path}: line {line}: {error}") from error
    return values, _cell(header, column)


def _value_column(path: Path, columns: list[int], header: list[str], headings: list[str]) -> int:
    if len(columns) == 1:
        return columns[0]
    for pattern in headings:
        matching = [at for at in columns if re.search(pattern, _cell(header, at), re.IGNORECASE)]
        if len(matching) == 1:
            return matching[0]
    raise ReadError(
        f"{path}: cannot tell which column holds the values: keep two columns, or head the right one 'value'; "
        "with decimal commas, separate the columns by semicolons"
    )


def _is_data(cells: list[str]) -> bool:
    """A title may hold a date too, but no bare number beside it."""
    dates = [cell for cell in cells if _DATE_LIKE.fullmatch(cell)]
    values = [cell for cell in cells if cell and cell not in dates[:1]]
    return bool(dates and values) and (cells[0] == dates[0] or any(cell[-1] in "0123456789%" for cell in values))


def _cell(cells: list[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def _rows(path: Path) -> list[_Row]:
    """The rows that are not blank or comments, with their line numbers."""
    text = _text(path)
    dated = next((line for line in reversed(text.splitlines()) if _DATE_LIKE.search(line)), "")
    delimiter = next((mark for mark in ";\t|" if mark in dated), ",")
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    rows = []
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            while cells and not cells[-1]:
                cells.pop()
            if cells and not (cells[0].startswith("#") and cells[0] != "#"):
                rows.append((reader.line_num, cells))
    except csv.Error as error:
        raise ReadError(f"{path}: line {reader.line_num}: not CSV: {error}") from error
    return rows


def _text(path: Path) -> str:
    try:
        content = path.read_bytes()
    except FileNotFoundError as error:
        raise UsageError(f"{path}: no such file") from error
    except OSError as error:
        raise ReadError(f"{path}: {error.strerror}") from error
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise ReadError(f"{path}: this is a workbook, not CSV; save it as CSV")
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", errors="replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        # Dates and numbers are ASCII, so a wrong guess can spoil only a heading.
        return content.decode("cp1251", errors="replace")
