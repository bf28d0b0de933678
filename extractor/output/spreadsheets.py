"""CSV and XLSX bytes in which text from a document stays text."""

import datetime as dt
import io
import re
import zipfile
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from extractor.errors import UsageError
from extractor.model.values import plain

Cell = str | int | bool | Decimal | dt.date | None

# Excel with Russian settings splits a line at semicolons, quoted or not, so a cell can begin after one too.
_FORMULA_START = re.compile(r'^(?=\s*[=+\-@]|[\t\r])|(?<=[;\t\r\n])(?="*[=+\-@])')
_NEGATIVE_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SHEET_ROWS = 1_048_576
_WIDEST_COLUMN = 60
_ZIP_EPOCH = (1980, 1, 1, 0, 0, 0)


class Sheet(NamedTuple):
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]


def cell_text(cell: Cell) -> str:
    """A cell as the term file would spell it; empty for null."""
    if isinstance(cell, bool):
        return "true" if cell else "false"
    if isinstance(cell, Decimal):
        return plain(cell)
    return "" if cell is None else str(cell)


def defused(text: str) -> str:
    """Put an apostrophe wherever a spreadsheet that opens a CSV would see the start of a formula."""
    return text if _NEGATIVE_NUMBER.fullmatch(text) else _FORMULA_START.sub("'", text)


def csv_bytes(sheet: Sheet) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles Cyrillic."""
    import pandas as pd

    rows = [[defused(cell_text(cell)) for cell in row] for row in sheet.rows]
    frame = pd.DataFrame(rows, columns=list(sheet.columns), dtype=object)
    return frame.to_csv(index=False, lineterminator="\r\n").encode("utf-8-sig", errors="replace")


def xlsx_bytes(sheets: Mapping[str, Sheet]) -> bytes:
    """A workbook with typed cells: the same bytes for the same content."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter
    from openpyxl.writer.excel import ExcelWriter

    def text_cell(page: Any, text: str) -> object:
        cell = WriteOnlyCell(page, _NOT_IN_XML.sub("\ufffd", text))
        # openpyxl takes "=..." for a formula; the text format keeps it text when the cell is edited, too.
        cell.data_type = "s"
        cell.number_format = "@"
        return cell

    for name, sheet in sheets.items():
        if len(sheet.rows) >= _SHEET_ROWS:
            raise UsageError(f"the {name} table has {len(sheet.rows)} rows, more than XLSX holds; use csv or parquet")
    book = Workbook(write_only=True)
    book.properties.creator = "bondterms"
    book.properties.created = book.properties.modified = dt.datetime(*_ZIP_EPOCH)
    for name, sheet in sheets.items():
        page = book.create_sheet(name)
        page.freeze_panes = "A2"
        for number, width in enumerate(_widths(sheet), 1):
            page.column_dimensions[get_column_letter(number)].width = width
        for row in (sheet.columns, *sheet.rows):
            page.append([text_cell(page, value) if isinstance(value, str) else value for value in row])
    buffer = io.BytesIO()
    # Workbook.save would stamp the present time on the file.
    ExcelWriter(book, zipfile.ZipFile(buffer, "w")).save()
    return _without_timestamps(buffer)


def _widths(sheet: Sheet) -> list[int]:
    """Wide enough for the first rows: Excel shows a date that does not fit as ####."""
    columns = zip(sheet.columns, *sheet.rows[:200], strict=True)
    return [min(_WIDEST_COLUMN, max(10, *(len(cell_text(cell)) for cell in column)) + 2) for column in columns]


def _without_timestamps(archive: io.BytesIO) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(buffer, "w") as target:
        for name in source.namelist():
            member = zipfile.ZipInfo(name, _ZIP_EPOCH)
            member.create_system = 0
            target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
