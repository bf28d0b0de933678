"""Repaired text that still knows where each of its characters was printed."""

from dataclasses import dataclass
from typing import NamedTuple

from extractor.readers.document import Block


class Quote(NamedTuple):
    """Words that stand, unbroken, in a source."""

    text: str
    block: int
    cell: int
    page: int | None
    line: int | None
    ocr: bool
    # Set in amended text, where one sentence may be made of several documents.
    source: int | None = None


class Seam(NamedTuple):
    """Where more text was joined to a cell. With `cut`, other things stand between the two parts in the source."""

    cell: int
    offset: int
    origin: Block
    cut: bool


@dataclass(slots=True)
class Row:
    """A whole paragraph or table row."""

    number: int
    cells: list[str]
    origin: Block
    seams: tuple[Seam, ...] = ()

    @property
    def text(self) -> str:
        return self.cells[0] if len(self.cells) == 1 else " ".join(filter(None, self.cells))

    def join(self, cell: int, text: str, origin: Block, *, cut: bool, glue: str = " ") -> None:
        head = self.cells[cell] + glue if self.cells[cell] else ""
        self.seams += (Seam(cell, len(head), origin, cut),)
        self.cells[cell] = head + text

    def quotes(self, cell: int, start: int, end: int) -> list[Quote]:
        """A stretch of a cell, in one piece for each cut."""
        if not self.seams:
            words, origin = self.cells[cell][start:end].strip(), self.origin
            return [Quote(words, self.number, cell, origin.page, origin.line, origin.ocr)] if words else []
        pieces = [(start, self.origin)]
        for seam in self.seams:
            if seam.cell == cell and seam.offset <= start:
                pieces = [(start, seam.origin)]
            elif seam.cell == cell and seam.offset < end and seam.cut:
                pieces.append((seam.offset, seam.origin))
        stops = [offset for offset, _ in pieces[1:]] + [end]
        return [
            Quote(words, self.number, cell, origin.page, origin.line, origin.ocr)
            for (offset, origin), stop in zip(pieces, stops, strict=True)
            if (words := self.cells[cell][offset:stop].strip())
        ]


class Piece(NamedTuple):
    """A stretch of one cell."""

    row: Row
    cell: int
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.row.cells[self.cell][self.start : self.end]

    def part(self, start: int, end: int | None = None) -> "Piece":
        return Piece(self.row, self.cell, self.start + start, self.end if end is None else self.start + end)

    def split(self, separator: str) -> list["Piece"]:
        pieces, start = [], 0
        for text in self.text.split(separator):
            pieces.append(self.part(start, start + len(text)))
            start += len(text) + len(separator)
        return pieces

    def quotes(self) -> list[Quote]:
        return self.row.quotes(self.cell, self.start, self.end)


# What rules read: one piece is a paragraph, several are a table row.
Line = tuple[Piece, ...]


def whole_cell(row: Row, cell: int) -> Piece:
    return Piece(row, cell, 0, len(row.cells[cell]))


def lines_of_piece(piece: Piece) -> list[Line]:
    """The paragraphs of a cell, and the rows of a table nested in it."""
    text = piece.text
    if "\n" not in text and " | " not in text:
        return [(piece,)] if text else []
    return [tuple(paragraph.split(" | ")) for paragraph in piece.split("\n") if paragraph.end > paragraph.start]


def lines_of_row(row: Row) -> list[Line]:
    if len(row.cells) == 1 and "\n" not in (text := row.cells[0]) and " | " not in text and text:
        return [(Piece(row, 0, 0, len(text)),)]
    filled = [cell for cell, text in enumerate(row.cells) if text]
    if len(filled) == 1:
        return lines_of_piece(whole_cell(row, filled[0]))
    return [tuple(whole_cell(row, cell) for cell in range(len(row.cells)))]


def text_of(lines: list[Line]) -> str:
    return "\n".join(" | ".join(piece.text for piece in line) for line in lines)
