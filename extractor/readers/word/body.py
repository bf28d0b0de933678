"""A walk of a Word document's body that gives the text as it prints with all changes accepted."""

import re
from collections.abc import Callable, Iterator

from extractor.readers.flow import Flow, Paragraph, Row
from extractor.readers.note_marks import without_note_mark
from extractor.readers.symbols import from_symbol_font
from extractor.readers.word.elements import Element, attribute, child, integer, is_on, name_of, value
from extractor.readers.word.equations import equation_text
from extractor.readers.word.numbering import Numbering

_CHARACTERS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Deleted text, properties, and what Word 2003 XML keeps inline but prints elsewhere.
_SILENT = frozenset(
    {"del", "moveFrom", "pPr", "rPr", "sdtPr", "sectPr", "tcPr", "trPr", "tblPr", "rt", "footnote", "endnote"}
)
_SILENT_ANNOTATIONS = ("Word.Deletion", "Word.Comment")
_DRAWINGS = frozenset({"drawing", "pict", "object"})


class BodyReader:
    """Reads one document. `embedded` gives the content of a file that the body includes by reference."""

    def __init__(self, numbering: Numbering, embedded: Callable[[str], Flow]) -> None:
        self._numbering = numbering
        self._embedded = embedded
        # For each open field, whether the walk is still in its code and not yet in its result.
        self._fields: list[bool] = []

    def flow(self, container: Element) -> Flow:
        flow: Flow = []
        carried = ""
        for element in _find(container, ("p", "tbl", "altChunk")):
            name = name_of(element)
            if name == "p":
                properties = child(element, "pPr")
                boxes: Flow = []
                text = carried + self._text(element, boxes)
                carried = ""
                if _is_deleted(child(properties, "rPr")):
                    # With its mark deleted, a paragraph runs on into the next and takes no number.
                    carried = text
                else:
                    flow.append(Paragraph(f"{self._numbering.label(properties)} {text}"))
                flow += boxes
                continue
            flow.append(Paragraph(carried))
            carried = ""
            flow += self._rows(element) if name == "tbl" else self._embedded(attribute(element, "id") or "")
        return [*flow, Paragraph(carried)] if carried else flow

    def _rows(self, table: Element) -> Iterator[Row]:
        width = 0
        for row in _find(table, ("tr",)):
            properties = child(row, "trPr")
            if _is_deleted(properties):
                continue
            cells = [self.flow(cell) for cell in _find(row, ("tc",)) if not _is_absorbed(cell)]
            # Skipped grid columns are missing cells only in a short row; otherwise they are a mere indent.
            missing = min(integer(value(properties, "gridBefore"), 0), width - len(cells))
            cells = [[] for _ in range(missing)] + cells
            width = len(cells)
            yield Row(cells)

    def _text(self, parent: Element, boxes: Flow) -> str:
        """The text inside a paragraph or a part of one. Text boxes go to `boxes`, to follow the paragraph."""
        parts = []
        for element in _shown(parent):
            name = name_of(element)
            if name == "fldChar":
                self._field(attribute(element, "fldCharType"))
            elif name == "r":
                parts.append(self._run(element, boxes))
            elif name in _DRAWINGS:
                for box in _find(element, ("txbxContent",)):
                    boxes += self.flow(box)
            elif len(element) and name not in ("t", "oMath", "oMathPara"):
                parts.append(self._text(element, boxes))
            elif not any(self._fields):
                parts.append(_leaf_text(element, name))
        return "".join(parts)

    def _run(self, run: Element, boxes: Flow) -> str:
        text = self._text(run, boxes)
        properties = child(run, "rPr")
        if is_on(properties, "vanish"):
            return ""
        return without_note_mark(text) if value(properties, "vertAlign") == "superscript" else text

    def _field(self, mark: str | None) -> None:
        if mark == "begin":
            self._fields.append(True)
        elif self._fields:
            self._fields.pop()
            if mark == "separate":
                self._fields.append(False)


def _leaf_text(element: Element, name: str) -> str:
    if name == "t":
        return from_symbol_font(element.text or "")
    if name == "sym":
        code = attribute(element, "char") or ""
        is_symbol = attribute(element, "font") == "Symbol" and re.fullmatch("[0-9A-Fa-f]{2,4}", code)
        return from_symbol_font(chr(0xF000 | int(code, 16) & 0xFF)) if is_symbol else " "
    if name in ("oMath", "oMathPara"):
        return equation_text(element)
    return _CHARACTERS.get(name, "")


def _find(parent: Element, names: tuple[str, ...]) -> Iterator[Element]:
    """The outermost elements with these names, through content controls, insertions and other wrappers."""
    for element in _shown(parent):
        if name_of(element) in names:
            yield element
        else:
            yield from _find(element, names)


def _shown(parent: Element) -> Iterator[Element]:
    for element in parent:
        name = name_of(element)
        if name == "AlternateContent":
            # Each branch holds the same content, for another version of Word.
            yield from list(element)[:1]
        elif name == "sdt" and is_on(element, "sdtPr", "showingPlcHdr") and child(element, "sdtContent", "tc") is None:
            continue
        elif name not in _SILENT and not (name == "annotation" and attribute(element, "type") in _SILENT_ANNOTATIONS):
            yield element


def _is_deleted(properties: Element | None) -> bool:
    return child(properties, "del") is not None or child(properties, "moveFrom") is not None


def _is_absorbed(cell: Element) -> bool:
    """A deleted cell, or one merged into its left neighbour in the old manner."""
    properties = child(cell, "tcPr")
    merge = child(properties, "hMerge")
    return child(properties, "cellDel") is not None or (merge is not None and attribute(merge, "val") != "restart")
