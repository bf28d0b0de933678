"""Pages whose words or lines are printed over each other.

PDFium drops some of the repeated glyphs and keeps others. pdfplumber gives every one, though slowly.
"""

import io
from typing import Any

from extractor.readers.pdf.frame import Frame
from extractor.readers.pdf.sheet import Piece, chain, lines_of, word


def has_overlaps(pieces: list[Piece]) -> bool:
    """Whether two runs of words lie on top of each other, as a line printed twice does."""
    ordered = sorted(pieces, key=lambda piece: piece.bottom)
    return any(
        other.bottom - piece.bottom < 1.5
        and min(piece.right, other.right) - max(piece.left, other.left) > 3
        # A blank to fill in is printed over on purpose.
        and "__" not in piece.text + other.text
        for reach in (1, 2, 3)
        for piece, other in zip(ordered, ordered[reach:], strict=False)
    )


class GlyphReader:
    """Opens the file at the first page that needs it."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._pdf: Any = None

    def close(self) -> None:
        if self._pdf is not None:
            self._pdf.stream.close()

    def untangle(self, pieces: list[Piece], index: int, frame: Frame, rotation: int) -> list[Piece]:
        """The page's words with each glyph once, or `pieces` again if that is no gain. `rotation` is in quarters."""
        try:
            glyphs = self._glyphs(index, frame, rotation)
        except Exception:  # pdfminer raises every kind of error on a damaged file
            return pieces
        words: list[Piece] = []
        for line in lines_of(_once(glyphs)):
            is_open = False
            for glyph in line.pieces:
                if glyph.text.isspace():
                    is_open = False
                elif is_open and glyph.left - words[-1].right < 0.15 * (glyph.bottom - glyph.top):
                    last = words.pop()
                    words.append(word((last.left, last.top, glyph.right, last.bottom), last.text + glyph.text))
                else:
                    words.append(glyph)
                    is_open = True
        return chain(words) if 0 < _size(words) < _size(pieces) else pieces

    def _glyphs(self, index: int, frame: Frame, rotation: int) -> list[Piece]:
        import logging

        import pdfplumber

        if self._pdf is None:
            logging.getLogger("pdfminer").setLevel(logging.ERROR)
            self._pdf = pdfplumber.open(io.BytesIO(self._data))
        page = self._pdf.pages[index]
        try:
            # pdfplumber has already turned the page as its /Rotate asks.
            left, top, right, bottom = page.bbox
            shown = Frame((left, -top, right, -bottom), (frame.turns + rotation) % 4)
            glyphs = []
            for char in page.chars:
                x0, y0, x1, y1 = shown.box((char["x0"], -char["top"], char["x1"], -char["bottom"]))
                # Its boxes are one em high; a line's height is a little more.
                if 1 < y1 - y0 < 1000 and abs(x0) + abs(x1) + abs(y0) < 1e5 and char["text"]:
                    glyphs.append(word((x0, y0 - 0.12 * (y1 - y0), x1, y1), char["text"].replace("\xad", "-")))
            return glyphs
        finally:
            page.close()


def _size(pieces: list[Piece]) -> int:
    return sum(len(text) for piece in pieces for text in piece.words)


def _once(glyphs: list[Piece]) -> list[Piece]:
    """Drop each glyph that repeats a neighbour. The reach goes by the glyph's width, so that «11» stays."""
    kept = []
    seen: dict[tuple[str, int], list[Piece]] = {}
    for glyph in glyphs:
        band, reach = round(glyph.bottom / 4), 0.45 * (glyph.right - glyph.left)
        near = (other for at in (band - 1, band, band + 1) for other in seen.get((glyph.text, at), ()))
        if not any(abs(other.left - glyph.left) < reach and abs(other.bottom - glyph.bottom) < 2 for other in near):
            seen.setdefault((glyph.text, band), []).append(glyph)
            kept.append(glyph)
    return kept
