"""DOC through anydoc's document model, which is built on this machine alone."""

import anydoc

from extractor.errors import ReadError
from extractor.readers.counters import spell
from extractor.readers.doc.preparation import CELL_END, PARAGRAPH_END, prepare
from extractor.readers.document import Document
from extractor.readers.flow import Flow, Paragraph, Row, to_document
from extractor.readers.symbols import from_symbol_font

_LIST_STYLES = {
    "lower_alpha": "lowerLetter",
    "upper_alpha": "upperLetter",
    "lower_roman": "lowerRoman",
    "upper_roman": "upperRoman",
}


def read_doc(data: bytes) -> Document:
    prepared = prepare(data)
    try:
        document = anydoc.to_document(prepared.data, "doc")
    except anydoc.ResourceLimitError as error:
        raise ReadError(f"the DOC file is too large or too deeply nested to read ({error.limit})") from error
    flow = _flow(document.blocks, prepared.boxes)
    return to_document(flow + [item for box in prepared.loose_boxes for item in _box(box)])


def _flow(blocks: list[anydoc.Block], boxes: dict[str, str]) -> Flow:
    flow: Flow = []
    for block in blocks:
        if (content := block.content) is not None:
            flow += _paragraph(_text(content), boxes)
        elif (table := block.table) is not None:
            flow += [_row(slots, index, boxes) for index, slots in enumerate(table.grid)]
        elif (items := block.list) is not None:
            flow += _list(items, boxes)
        elif (quoted := block.blocks) is not None:
            flow += _flow(quoted, boxes)
        elif block.text:
            flow += _paragraph(block.text, boxes)
    return flow


def _paragraph(text: str, boxes: dict[str, str]) -> Flow:
    """A paragraph with its text boxes after it, or the row of a nested table that it stands for."""
    if CELL_END in text:
        return [Row([_paragraph(cell, boxes) for cell in text.rstrip().removesuffix(CELL_END).split(CELL_END)])]
    flow: Flow = []
    for part in text.split(PARAGRAPH_END):
        anchors = [mark for mark in part if mark in boxes] if boxes else []
        words = part.translate(dict.fromkeys(map(ord, anchors))) if anchors else part
        flow.append(Paragraph(from_symbol_font(words)))
        flow += [item for mark in anchors for item in _box(boxes[mark])]
    return flow


def _box(text: str) -> Flow:
    return [item for part in text.split("\r") for item in _paragraph(part, {})]


def _row(slots: list[anydoc.CellSlot], index: int, boxes: dict[str, str]) -> Row:
    cells: list[Flow] = []
    for column, slot in enumerate(slots):
        if (cell := slot.cell) is not None:
            cells.append(_flow(cell.blocks, boxes))
        elif slot.origin_row != index and slot.origin_col == column:
            cells.append([])
    return Row(cells)


def _list(items: anydoc.List, boxes: dict[str, str]) -> Flow:
    flow: Flow = []
    for number, item in enumerate(items.items, items.start):
        blocks = item.blocks
        content = _flow(blocks, boxes)
        # An item that opens with a deeper list has no line of its own.
        if items.marker != "bullet" and content and blocks[0].kind != "list" and isinstance(content[0], Paragraph):
            label = item.marker_label or spell(number, _LIST_STYLES.get(items.marker, "decimal")) + "."
            content[0] = Paragraph(f"{label} {content[0].text}")
        flow += content
    return flow


def _text(inlines: list[anydoc.Inline]) -> str:
    parts = []
    for inline in inlines:
        kind = inline.kind
        if kind == "text":
            parts.append(inline.text or "")
        elif kind == "link":
            parts.append(_text(inline.content or []))
        elif kind == "line_break":
            parts.append("\n")
    return "".join(parts)
