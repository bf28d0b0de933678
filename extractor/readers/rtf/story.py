"""A run of paragraphs and tables, the body or one text box, put together from RTF's end marks."""

from dataclasses import dataclass, field

from extractor.readers.flow import Flow, Paragraph, Row
from extractor.readers.symbols import from_symbol_font

_MOST_NESTED_TABLES = 100


@dataclass
class _Level:
    """The open row at one depth of tables: its finished cells and the open one. Depth 0 is outside any table."""

    cells: list[Flow] = field(default_factory=list)
    flow: Flow = field(default_factory=list)


class Story:
    def __init__(self) -> None:
        self.label = ""
        self.parts: list[str] = []
        # Text boxes, to follow the paragraph that anchors them.
        self.boxes: Flow = []
        self._levels = [_Level()]

    def end_paragraph(self, depth: int) -> None:
        # Some writers mark only the end of a cell, not each paragraph in it.
        in_row = len(self._levels) > 1 and bool(self._levels[1].cells)
        # A letter outside the basic plane comes as two halves.
        text = "".join(self.parts).encode("utf-16-le", "surrogatepass").decode("utf-16-le", "ignore")
        self._level(max(depth, in_row)).flow += [Paragraph(from_symbol_font(f"{self.label} {text}")), *self.boxes]
        self.label, self.parts, self.boxes = "", [], []

    def end_cell(self, depth: int) -> None:
        self.end_paragraph(depth)
        level = self._levels[-1]
        level.cells.append(level.flow)
        level.flow = []

    def end_row(self, depth: int, columns: int, absorbed: set[int]) -> None:
        """Cells at the `absorbed` indexes, and any past the row's declared `columns`, join their left neighbour."""
        level = self._level(depth)
        cells: list[Flow] = []
        for index, cell in enumerate(level.cells):
            if cells and (index in absorbed or 0 < columns <= index):
                cells[-1] += cell
            else:
                cells.append(cell)
        level.cells = cells
        self._close_level()

    def finish(self) -> Flow:
        self.end_paragraph(0)
        return self._level(0).flow

    def _level(self, depth: int) -> _Level:
        depth = min(depth, _MOST_NESTED_TABLES)
        while len(self._levels) > depth + 1:
            self._close_level()
        self._levels += [_Level() for _ in range(depth + 1 - len(self._levels))]
        return self._levels[-1]

    def _close_level(self) -> None:
        level = self._levels.pop()
        self._levels[-1].flow += [Row(level.cells), *level.flow]
