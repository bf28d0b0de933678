"""A filing's text as one string, which costs nothing to carry until an amendment needs it."""

import json
from collections.abc import Iterable

from extractor.layout.filings import FilingText
from extractor.layout.rows import Line, Piece, Row, Seam
from extractor.readers.document import Block


def pack(text: FilingText) -> str:
    issuer = [(text.issuer,)] if text.issuer else []
    rows = {piece.row.number: piece.row for line in issuer + text.lines for piece in line}
    packed_rows = [
        [row.number, row.cells, _place(row.origin), [[s.cell, s.offset, _place(s.origin), s.cut] for s in row.seams]]
        for row in rows.values()
    ]
    parts = [
        [[[piece.row.number, *piece[1:]] for piece in line] for line in lines]
        for lines in (text.stamp, text.title_page, text.body, issuer)
    ]
    return json.dumps([text.kind, text.titled, packed_rows, parts], ensure_ascii=False, separators=(",", ":"))


def unpack(packed: str) -> FilingText:
    kind, titled, packed_rows, parts = json.loads(packed)
    rows = {
        number: Row(number, cells, Block((), *place), tuple(Seam(c, o, Block((), *at), cut) for c, o, at, cut in seams))
        for number, cells, place, seams in packed_rows
    }

    def lines(part: Iterable[Iterable[list[int]]]) -> list[Line]:
        return [tuple(Piece(rows[row], cell, start, end) for row, cell, start, end in line) for line in part]

    stamp, title_page, body, issuer = map(lines, parts)
    return FilingText(kind, stamp, title_page, body, issuer[0][0] if issuer else None, titled)


def _place(block: Block) -> tuple[int | None, int | None, bool]:
    return block.page, block.line, block.ocr
