"""Mends a binary Word file in memory for what anydoc does not look at.

anydoc prints deleted and hidden text, runs the cells of a nested table together, and leaves out text boxes.
Characters are overwritten one for one, so every offset in the file stays true.
"""

import io
import re
from typing import NamedTuple

import olefile

from extractor.errors import ReadError
from extractor.readers.doc.streams import Span, Streams
from extractor.readers.note_marks import without_note_mark

# Private characters, left in the text for the reader.
CELL_END, PARAGRAPH_END = "\ue000", "\ue001"
_FIRST_ANCHOR, _LAST_ANCHOR = 0xE100, 0xEFFF

_DELETED, _HIDDEN, _RAISED = 0x0800, 0x083C, 0x2A48
_TABLE_DEPTH, _INNER_CELL_END, _INNER_ROW_END = 0x6649, 0x244B, 0x244C
_ON = (0x01, 0x81)
_SOFT_HYPHEN = "\x1f"
# The marks of cells, sections and fields hold the structure, so they stay.
_ERASABLE = re.compile(f"[^\x07\x0c\x13-\x15{CELL_END}]")
_FIELD_CODE = re.compile("\x13[^\x13-\x15]*[\x14\x15]")
_WORD_97 = 0xC0
_ENCRYPTED, _SECOND_TABLE = 0x01, 0x02


class Prepared(NamedTuple):
    data: bytes
    # The text of each box by the character that now anchors it.
    boxes: dict[str, str]
    # Those of boxes with no anchor to mark.
    loose_boxes: list[str]


def prepare(data: bytes) -> Prepared:
    buffer = io.BytesIO(data)
    container = olefile.OleFileIO(buffer, write_mode=True)
    main = _stream(container, "WordDocument", len(data))
    if main[11] & _ENCRYPTED:
        raise ReadError("the file is password-protected")
    if int.from_bytes(main[2:4], "little") < _WORD_97:
        raise ReadError("files of Word 95 and earlier are not read: save it as DOCX")
    table = "1Table" if main[11] & _SECOND_TABLE else "0Table"
    streams = Streams(main, _stream(container, table, len(data)), _stream(container, "Data", len(data)))
    _mark_nested_tables(streams)
    _erase_unprinted(streams)
    boxes, loose_boxes = _mark_boxes(streams)
    if streams.main != main:
        container.write_stream("WordDocument", bytes(streams.main))
    return Prepared(buffer.getvalue(), boxes, loose_boxes)


def _stream(container: "olefile.OleFileIO[str]", name: str, most: int) -> bytes:
    if not container.exists(name):
        return b""
    # olefile would follow a looping chain of sectors for as long as the declared size says.
    if container.get_size(name) > most:
        raise ValueError("a stream is larger than its file")
    return container.openstream(name).read()


def _mark_nested_tables(streams: Streams) -> None:
    """Make each row of a nested table one paragraph, with a mark where each of its cells and paragraphs ended."""
    for span, properties in streams.paragraph_marks():
        depth = properties.get(_TABLE_DEPTH, 0)
        if depth < 2 or span.width == 1 or streams.text(span) != "\r":
            continue
        if properties.get(_INNER_ROW_END):
            mark = "\r" if depth == 2 else PARAGRAPH_END
        elif properties.get(_INNER_CELL_END):
            mark = CELL_END if depth == 2 else " "
        else:
            mark = PARAGRAPH_END
        _write(streams, span, mark)


def _erase_unprinted(streams: Streams) -> None:
    for span, properties in streams.character_runs():
        if properties.get(_DELETED) in _ON or properties.get(_HIDDEN) in _ON:
            _write(streams, span, _ERASABLE.sub(_SOFT_HYPHEN, streams.text(span)))
        elif properties.get(_RAISED) == 1 and without_note_mark(text := streams.text(span)) != text:
            _write(streams, span, re.sub(f"[^\\s\x00-\x1f{CELL_END}{PARAGRAPH_END}]", _SOFT_HYPHEN, text))


def _mark_boxes(streams: Streams) -> tuple[dict[str, str], list[str]]:
    boxes: dict[str, str] = {}
    loose = []
    for position, raw in streams.text_boxes():
        text = re.sub("[\x07\x0b]", "\n", _FIELD_CODE.sub("", raw)).replace("\x1e", "-").replace(_SOFT_HYPHEN, "")
        anchor = None if position is None else next(streams.between(position, position + 1), None)
        if anchor and streams.text(anchor) == _SOFT_HYPHEN:
            continue  # Deleted with its anchor.
        if (
            anchor
            and anchor.width == 2
            and streams.text(anchor) == "\x08"
            and len(boxes) < _LAST_ANCHOR - _FIRST_ANCHOR
        ):
            mark = chr(_FIRST_ANCHOR + len(boxes))
            _write(streams, anchor, mark)
            boxes[mark] = text
        else:
            loose.append(text)
    return boxes, loose


def _write(streams: Streams, span: Span, text: str) -> None:
    """A letter outside the basic plane took two places, so a shorter text is padded."""
    encoding = "utf-16-le" if span.width == 2 else "cp1252"
    size = span.end - span.start
    streams.main[span.start : span.end] = (text + _SOFT_HYPHEN * size).encode(encoding, "replace")[:size]
