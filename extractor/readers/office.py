"""DOC, RTF and ODT, through anydoc's document model, which is built on this machine alone."""

from typing import Literal

import anydoc

from extractor.errors import ReadError
from extractor.readers.counters import spell
from extractor.readers.document import Document
from extractor.readers.flow import Flow, Paragraph, Row, to_document
from extractor.readers.symbols import from_symbol_font

_LIST_STYLES = {
    "lower_alpha": "lowerLetter",
    "upper_alpha": "upperLetter",
    "lower_roman": "lowerRoman",
    "upper_roman": "upperRoman",
}


def read_office(data: bytes, kind: Literal["doc", "rtf", "odt"]) -> Document:
    try:
        document = anydoc.to_document(data, kind)
    except anydoc.EncryptedError as error:
        raise ReadError("the file is password-protected") from error
    except anydoc.ResourceLimitError as error:
        raise ReadError(f"the document is too large or too deeply nested to read ({error.limit})") from error
    return to_document(_flow(document.blocks))


def _flow(blocks: list[anydoc.Block]) -> Flow:
    flow: Flow = []
    for block in blocks:
        if (content := block.content) is not None:
            flow.append(Paragraph(from_symbol_font(_text(content))))
        elif (table := block.table) is not None:
            flow += [_row(slots, index) for index, slots in enumerate(table.grid)]
        elif (items := block.list) is not None:
            flow += _list(items)
        elif (quoted := block.blocks) is not None:
            flow += _flow(quoted)
        elif block.text:
            flow.append(Paragraph(block.text))
    return flow


def _row(slots: list[anydoc.CellSlot], index: int) -> Row:
    cells: list[Flow] = []
    for column, slot in enumerate(slots):
        if (cell := slot.cell) is not None:
            cells.append(_flow(cell.blocks))
        elif slot.origin_row != index and slot.origin_col == column:
            cells.append([])
    return Row(cells)


def _list(items: anydoc.List) -> Flow:
    flow: Flow = []
    for number, item in enumerate(items.items, items.start):
        content = _flow(item.blocks)
        if items.marker != "bullet" and content and isinstance(content[0], Paragraph):
            label = item.marker_label or spell(number, _LIST_STYLES.get(items.marker, "decimal")) + "."
            content[0] = Paragraph(f"{label} {content[0].text}")
        flow += content
    return flow


def _text(inlines: list[anydoc.Inline]) -> str:
    parts = []
    for inline in inlines:
        kind = inline.kind
        if kind in ("text", "math"):
            parts.append(inline.text or "")
        elif kind == "link":
            parts.append(_text(inline.content or []))
        elif kind == "line_break":
            parts.append("\n")
    return "".join(parts)
