"""An HTML table, built cell by cell."""

from extractor.readers.flow import Flow, Row

_MOST_COLUMNS = 1000


class Table:
    """Rows with a place kept for each cell that runs on from above."""

    def __init__(self) -> None:
        # Text outside the cells, such as a caption, shows before the table.
        self._before: Flow = []
        self.current = self._before
        self._rows: list[list[Flow]] = []
        self._column = 0
        # By first column: the last row that a cell covers, and its width.
        self._spans: dict[int, tuple[int, int]] = {}
        self._columns_with_words: set[int] = set()
        self._cell_column: int | None = None

    @property
    def has_words(self) -> bool:
        return bool(self._columns_with_words)

    def start_row(self) -> None:
        self._end_row()
        self._rows.append([])
        self._column = 0

    def start_cell(self, height: int, width: int) -> None:
        if not self._rows:
            self.start_row()
        while self._is_covered(self._column):
            self._rows[-1].append([])
            self._column += self._spans[self._column][1]
        self.current, self._cell_column = [], self._column
        self._rows[-1].append(self.current)
        if height > 1 and self._column < _MOST_COLUMNS:
            self._spans[self._column] = len(self._rows) + height - 1, max(width, 1)
        self._column += max(width, 1)

    def end_cell(self) -> None:
        self.current, self._cell_column = self._before, None

    def note_words(self) -> None:
        """Record that the open cell holds text other than links."""
        if self._cell_column is not None:
            self._columns_with_words.add(self._cell_column)

    def finish(self) -> Flow:
        self._end_row()
        rows = [Row(cells, _first_line(cells)) for cells in self._rows]
        if len(self._columns_with_words) == 1 and any(map(_is_page_frame, self._rows)):
            return self._before + [item for row in rows for cell in row.cells for item in cell]
        return [*self._before, *rows]

    def _end_row(self) -> None:
        self.end_cell()
        self._spans = {column: span for column, span in self._spans.items() if self._is_covered(column)}
        if self._rows and self._rows[-1]:
            self._rows[-1] += [[] for column in self._spans if column >= self._column]

    def _is_covered(self, column: int) -> bool:
        return column in self._spans and self._spans[column][0] >= len(self._rows)


def _is_page_frame(cells: list[Flow]) -> bool:
    """Text with a menu beside it or margins on both sides. A lone empty neighbour may be an amendment's old side."""
    return len(cells) > 2 or (len(cells) == 2 and all(cells))


def _first_line(cells: list[Flow]) -> int | None:
    return next((item.line for cell in cells for item in cell if item.line), None)
