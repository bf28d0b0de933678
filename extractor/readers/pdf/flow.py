"""A sheet's paragraphs and table rows, in reading order."""

from bisect import bisect_right
from itertools import pairwise
from typing import NamedTuple

from extractor.readers.pdf import gutters, ruled, unruled
from extractor.readers.pdf.grid import Grid, find_grids
from extractor.readers.pdf.paragraphs import paragraphs, usual_pitch
from extractor.readers.pdf.sheet import Box, Line, Piece, Row, Sheet, lines_of


class _Table(NamedTuple):
    box: Box
    rows: list[Row]


class Flow:
    """Reads sheets in order, remembering the table that ended the last one."""

    def __init__(self) -> None:
        self._pitch = 1.1
        self._cuts: list[float] = []
        self._header: list[Row] = []
        self._last_page = 0

    def rows(self, sheet: Sheet) -> list[Row]:
        """A paragraph is a row of one cell."""
        if sheet.number != self._last_page + 1:
            self._cuts, self._header = [], []
        self._last_page = sheet.number
        pieces = sheet.pieces
        tables: list[_Table] = []
        for grid in find_grids(sheet.across, sheet.down):
            # A frame round text, or round the whole page, is no table.
            if any(len(band.owners) > 1 for band in grid.bands):
                cells, pieces = ruled.fill(grid, pieces)
                table = _Table(grid.box, self._ruled_rows(grid, cells, tables))
                tables += [table] if table.rows else []
        tables.sort(key=lambda table: (table.box[1], table.box[0]))
        lines = lines_of(pieces)
        self._pitch = usual_pitch(lines) or self._pitch
        margins = _margins(lines, sheet.width)
        middles = [(line.top + line.bottom) / 2 for line in lines]
        stops = [0, *(bisect_right(middles, table.box[1]) for table in tables), len(lines)]
        parts: list[list[Row]] = []
        for at, (start, stop) in enumerate(pairwise(stops)):
            parts += self._free_parts(lines[start:stop], sheet, margins)
            if at < len(tables):
                parts.append(tables[at].rows)
                self._cuts = []
        self._drop_repeated_header(parts)
        return [row for part in parts for row in part]

    def _ruled_rows(self, grid: Grid, cells: ruled.Cells, smaller: list[_Table]) -> list[Row]:
        """Takes the tables nested in this one out of `smaller`."""
        boxes = grid.cells()
        rows: list[Row] = []
        for index, band in enumerate(grid.bands):
            texts = []
            for owner in band.owners:
                nested = [table for table in smaller if _holds(boxes[owner], table.box)]
                for table in nested:
                    smaller.remove(table)
                texts.append(self._cell(cells.get(owner, []), boxes[owner], nested) if owner[0] == index else "")
            if any(texts):
                rows.append(tuple(texts))
        return rows

    def _cell(self, pieces: list[Piece], box: Box, nested: list[_Table]) -> str:
        lines = lines_of(pieces)
        if len(lines) == 1 and not nested:
            return lines[0].text
        padding = min(min((line.left for line in lines), default=box[0]) - box[0], 6)
        found = paragraphs(lines, box[0] + padding, box[2] - padding, usual_pitch(lines) or self._pitch)
        texts = [(paragraph.lines[0].top, paragraph.text) for paragraph in found]
        texts += [(table.box[1], " | ".join(row).replace("\n", " ")) for table in nested for row in table.rows]
        return "\n".join(text for _, text in sorted(texts, key=lambda item: item[0]))

    def _free_parts(self, lines: list[Line], sheet: Sheet, margins: tuple[float, float]) -> list[list[Row]]:
        """Each paragraph and each unruled table, as its rows."""
        parts: list[list[Row]] = []
        done = 0
        for at, line in enumerate(lines):
            if number := unruled.spaced_out(line):
                parts += [*self._text_and_tables(lines[done:at], sheet, margins), [number]]
                done, self._cuts = at + 1, []
        return parts + self._text_and_tables(lines[done:], sheet, margins)

    def _text_and_tables(self, lines: list[Line], sheet: Sheet, margins: tuple[float, float]) -> list[list[Row]]:
        if not lines:
            return []
        parts: list[list[Row]] = []

        def add_text(text: list[Line]) -> None:
            parts.extend([(paragraph.text,)] for paragraph in paragraphs(text, *margins, self._pitch))

        done = 0
        cuts: list[float] = []
        lines = gutters.part_tight_cells(lines)
        for start, stop, cuts in gutters.find_tables(lines, self._cuts):
            add_text(lines[done:start])
            parts.append(unruled.rows_of(lines[start:stop], cuts, sheet.across, self._pitch))
            done = stop
        add_text(lines[done:])
        self._cuts = cuts if done == len(lines) and lines[-1].bottom > 0.75 * sheet.height else []
        return parts

    def _drop_repeated_header(self, parts: list[list[Row]]) -> None:
        if not parts:
            return
        first, repeated = parts[0], 0
        goes_on = bool(self._header) and any(len(row) > 1 for row in first)
        if goes_on:
            while repeated < min(len(first), len(self._header)) and first[repeated] == self._header[repeated]:
                repeated += 1
        if not (goes_on and len(parts) == 1 and (repeated or len(first[-1]) == len(self._header[-1]))):
            self._header = parts[-1][:3] if any(len(row) > 1 for row in parts[-1]) else []
        # Rows of figures and sentences may repeat as content; a header has neither.
        while repeated and not all(map(_is_header, first[:repeated])):
            repeated -= 1
        del first[:repeated]


def _is_header(row: Row) -> bool:
    is_numbering = row == tuple(str(number + 1) for number in range(len(row)))
    return is_numbering or (len(row) > 1 and all(len(cell) < 200 and not cell[:1].isdigit() for cell in row))


def _holds(outer: Box, inner: Box) -> bool:
    return outer[0] <= inner[0] and outer[1] <= inner[1] and inner[2] <= outer[2] and inner[3] <= outer[3]


def _margins(lines: list[Line], width: float) -> tuple[float, float]:
    if not lines:
        return 0, width
    left = min(line.left for line in lines)
    rights = sorted(line.right for line in lines)
    # A stray line may overhang the margin; a page of short lines does not reach it.
    right = rights[-1 - len(rights) // 15]
    return left, right if right > 0.8 * width else max(rights[-1], width - max(left, 0.1 * width))
