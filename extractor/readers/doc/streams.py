"""The few structures of a binary Word file that tell where its text lies and how it is formatted.

The names in comments are those of Microsoft's specification, [MS-DOC].
"""

import bisect
import struct
from collections.abc import Iterator
from typing import NamedTuple

_PAGE = 512
# Places in the header's list of tables (FibRgFcLcb97).
_CHARACTER_PAGES, _PARAGRAPH_PAGES, _PIECES, _SHAPES, _BOXES = 12, 13, 33, 40, 56
_OPERAND_SIZES = (1, 1, 2, 4, 2, 2, 0, 3)
_TABLE_DEFINITION, _HELD_IN_DATA = 0xD608, (0x6646, 0x646B)


class Span(NamedTuple):
    """Text in the main stream: its first byte, the byte after it, and the bytes to a character."""

    start: int
    end: int
    width: int


class Streams:
    def __init__(self, main: bytes, table: bytes, data: bytes) -> None:
        self.main = bytearray(main)
        self._table, self._data = table, data
        # Each piece of text with the position of its first character.
        self._pieces = list(self._read_pieces())
        self._positions = [position for position, _ in self._pieces]
        self._spans = sorted(span for _, span in self._pieces)

    def text(self, span: Span) -> str:
        return self.main[span.start : span.end].decode("utf-16-le" if span.width == 2 else "cp1252", "replace")

    def between(self, first: int, last: int) -> Iterator[Span]:
        """Where the characters from one position up to another lie."""
        for index in range(max(bisect.bisect(self._positions, first) - 1, 0), bisect.bisect(self._positions, last)):
            position, (start, end, width) = self._pieces[index]
            yield Span(start + max(first - position, 0) * width, min(start + (last - position) * width, end), width)

    def character_runs(self) -> Iterator[tuple[Span, dict[int, int]]]:
        """Each stretch of text with its own formatting (ChpxFkp)."""
        for page, start, end, offset in self._runs(_CHARACTER_PAGES, 1):
            properties = _properties(page[offset + 1 : offset + 1 + page[offset]])
            yield from ((span, properties) for span in self._text_in(start, end))

    def paragraph_marks(self) -> Iterator[tuple[Span, dict[int, int]]]:
        """Each paragraph's last character with the paragraph's formatting (PapxFkp)."""
        for page, _, end, offset in self._runs(_PARAGRAPH_PAGES, 13):
            size, first = (2 * page[offset] - 1, offset + 1) if page[offset] else (2 * page[offset + 1], offset + 2)
            properties = _properties(page[first + 2 : first + size])
            for place in (properties[code] for code in _HELD_IN_DATA if code in properties):
                size = int.from_bytes(self._data[place : place + 2], "little")
                properties = properties | _properties(self._data[place + 2 : place + 2 + size])
            for span in self._text_in(end - 1, end):
                yield Span(end - span.width, end, span.width), properties

    def text_boxes(self) -> Iterator[tuple[int | None, str]]:
        """Each text box of the body: the position of its anchor, where known, and its text."""
        # Their text follows that of the body, notes, headers and comments.
        base = sum(struct.unpack_from("<6i", self.main, 0x4C))
        anchors = {shape[:4]: position for position, _, shape in _entries(self._part(_SHAPES), 26)}
        # The last entry is a spare, as is any marked reusable (FTXBXS).
        for first, last, box in list(_entries(self._part(_BOXES), 22))[:-1]:
            if box[8:10] == b"\0\0":
                yield anchors.get(box[14:18]), "".join(map(self.text, self.between(base + first, base + last)))

    def _part(self, index: int) -> bytes:
        start, size = struct.unpack_from("<II", self.main, 0x9A + 8 * index)
        return self._table[start : start + size]

    def _read_pieces(self) -> Iterator[tuple[int, Span]]:
        part, at = self._part(_PIECES), 0
        while part[at : at + 1] == b"\1":
            at += 3 + int.from_bytes(part[at + 1 : at + 3], "little")
        for first, last, piece in _entries(part[at + 5 :], 8):
            place = int.from_bytes(piece[2:6], "little")
            start, width = ((place & 0x3FFFFFFF) // 2, 1) if place & 0x40000000 else (place, 2)
            if last < first or start + (last - first) * width > len(self.main):
                raise ValueError("a piece of text lies outside the file")
            yield first, Span(start, start + (last - first) * width, width)

    def _runs(self, index: int, entry_size: int) -> Iterator[tuple[bytes, int, int, int]]:
        for number in sorted({int.from_bytes(entry, "little") for *_, entry in _entries(self._part(index), 4)}):
            at = (number & 0x3FFFFF) * _PAGE
            page = bytes(self.main[at : at + _PAGE])
            for start, end, entry in _entries(page[: 4 + page[-1] * (4 + entry_size)], entry_size):
                if entry[0]:
                    yield page, start, end, 2 * entry[0]

    def _text_in(self, start: int, end: int) -> Iterator[Span]:
        first = max(bisect.bisect(self._spans, start, key=lambda span: span.start) - 1, 0)
        for span in self._spans[first : bisect.bisect_left(self._spans, end, key=lambda span: span.start)]:
            if max(start, span.start) < min(end, span.end):
                yield Span(max(start, span.start), min(end, span.end), span.width)


def _entries(table: bytes, size: int) -> Iterator[tuple[int, int, bytes]]:
    """A table of n + 1 positions and then n entries (PLC): each entry with the positions around it."""
    count = max(len(table) - 4, 0) // (4 + size)
    for index in range(count):
        first, last = struct.unpack_from("<II", table, 4 * index)
        at = 4 * (count + 1) + size * index
        yield first, last, table[at : at + size]


def _properties(changes: bytes) -> dict[int, int]:
    """A list of formatting changes (grpprl), as the value for each code (sprm) that has one of fixed size."""
    properties, at = {}, 0
    while at + 2 < len(changes):
        code = int.from_bytes(changes[at : at + 2], "little")
        at += 2
        if size := _OPERAND_SIZES[code >> 13]:
            properties[code] = int.from_bytes(changes[at : at + size], "little")
        else:
            size = 1 + int.from_bytes(changes[at : at + (2 if code == _TABLE_DEFINITION else 1)], "little")
        at += size
    return properties
