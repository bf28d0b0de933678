"""A Word file in which each amendment is the author of tracked changes. Rejecting them all leaves the base text."""

import io
import re
from itertools import count
from typing import Any

import docx
from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from extractor.amending.text import Cell, Paragraph
from extractor.consolidation.text_in_force import NOTES, UNOFFICIAL, Consolidated

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_OUR_NAME = "bondterms"


def as_word(document: Consolidated) -> bytes:
    file, tracker = docx.Document(), _Tracker(document)
    file.core_properties.author, file.core_properties.comments = _OUR_NAME, UNOFFICIAL
    file.sections[0].header.paragraphs[0].text = UNOFFICIAL
    for is_table, paragraphs in document.runs():
        if is_table:
            _add_table(file, paragraphs, tracker)
            continue
        for paragraph in paragraphs:
            tracker.fill(file.add_paragraph()._p, paragraph.cells[0], _changes_of(paragraph))
    for note in (NOTES, *document.notes):
        tracker.note(file.add_paragraph()._p, note)
    content = io.BytesIO()
    file.save(content)
    return content.getvalue()


def _add_table(file: Any, rows: list[Paragraph], tracker: "_Tracker") -> None:
    table = file.add_table(rows=0, cols=max(len(row.cells) for row in rows), style="Table Grid")
    for row in rows:
        added, changes = table.add_row(), _changes_of(row)
        for tag, source in changes:
            added._tr.get_or_add_trPr().append(tracker.change(tag, source))
        for target, cell in zip(added.cells, row.cells, strict=False):
            tracker.fill(target.paragraphs[0]._p, cell, changes)


def _changes_of(paragraph: Paragraph) -> list[tuple[str, int]]:
    """Who added or removed the paragraph as a whole."""
    added = [span.added_by for span in paragraph.spans() if span.added_by is not None]
    removed = [span.removed_by for span in paragraph.spans() if span.removed_by is not None]
    size = len(list(paragraph.spans()))
    whole = [("w:ins", min(added))] if len(added) == size else []
    return whole + ([("w:del", max(removed))] if len(removed) == size else [])


class _Tracker:
    def __init__(self, document: Consolidated) -> None:
        self._document, self._ids = document, count(1)

    def change(self, tag: str, source: int | None) -> Any:
        filing = None if source is None else self._document.amendments[source]
        element = OxmlElement(tag)
        element.set(qn("w:id"), str(next(self._ids)))
        element.set(qn("w:author"), _NOT_IN_XML.sub("", filing.path) if filing else _OUR_NAME)
        if filing and filing.date:
            element.set(qn("w:date"), f"{filing.date}T00:00:00Z")
        return element

    def fill(self, paragraph: Any, cell: Cell, changes: list[tuple[str, int]]) -> None:
        self._mark(paragraph, [self.change(tag, source) for tag, source in changes])
        for span in cell:
            parent = paragraph
            for tag, source in (("w:ins", span.added_by), ("w:del", span.removed_by)):
                if source is not None:
                    parent.append(inner := self.change(tag, source))
                    parent = inner
            parent.append(_run(span.text, is_deleted=span.removed_by is not None))

    def note(self, paragraph: Any, text: str) -> None:
        self._mark(paragraph, [self.change("w:ins", None)])
        paragraph.append(inserted := self.change("w:ins", None))
        inserted.append(_run(text, is_deleted=False))

    @staticmethod
    def _mark(paragraph: Any, changes: list[Any]) -> None:
        if changes:
            paragraph.get_or_add_pPr().append(properties := OxmlElement("w:rPr"))
            properties.extend(changes)


def _run(text: str, *, is_deleted: bool) -> Any:
    run = OxmlElement("w:r")
    for place, line in enumerate(_NOT_IN_XML.sub("", text).split("\n")):
        if place:
            run.append(OxmlElement("w:br"))
        run.append(words := OxmlElement("w:delText" if is_deleted else "w:t"))
        words.set(qn("xml:space"), "preserve")
        words.text = line
    return run
