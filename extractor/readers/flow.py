"""Paragraphs and nested tables, as word processors and HTML hold them, laid flat into blocks."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from extractor.readers.characters import fold
from extractor.readers.document import Block, Document


class Paragraph(NamedTuple):
    text: str
    line: int | None = None


class Row(NamedTuple):
    """A merged cell comes once; where it runs on from the row above, it is empty."""

    cells: list["Flow"]
    line: int | None = None
    may_go_on: bool = False


Flow: TypeAlias = list[Paragraph | Row]


def to_document(flow: Flow) -> Document:
    """One block for each paragraph and row that holds text."""
    return Document([block for block in _blocks(flow) if any(block.cells)])


def from_blocks(blocks: Iterable[Block], first_line: int | None = None) -> Flow:
    """Blocks that another reader made, to set among the others. Their lines count on from `first_line`."""
    flow: Flow = []
    for block in blocks:
        line = first_line + block.line - 1 if first_line and block.line else None
        flow.append(Row([[Paragraph(cell, line)] for cell in block.cells], line, block.may_go_on))
    return flow


def _blocks(flow: Flow) -> Iterator[Block]:
    for item in flow:
        if isinstance(item, Paragraph):
            yield Block((fold(item.text),), line=item.line)
        elif len(item.cells) == 1:
            # Nothing stands beside this cell, so the table only frames its content.
            yield from _blocks(item.cells[0])
        else:
            yield Block(tuple(map(_cell_text, item.cells)), line=item.line, may_go_on=item.may_go_on)


def _cell_text(flow: Flow) -> str:
    """A nested table stays inside its cell, a line to a row, so that it keeps its side of an amendment."""
    return "\n".join(
        cells[0] if len(cells) == 1 else " | ".join(cell.replace("\n", " ") for cell in cells).strip()
        for cells, *_ in _blocks(flow)
        if any(cells)
    )
