"""Paragraphs whose every stretch remembers where it was printed, and which amendment added or removed it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from extractor.layout.rows import Line, Piece, Quote, Row

Zone = Literal["stamp", "title", "body"]


class Span(NamedTuple):
    """`text` differs from `printed` where words were put in another case, or a space was needed."""

    text: str
    printed: Piece
    source: int
    added_by: int | None = None
    removed_by: int | None = None

    def part(self, start: int, end: int) -> "Span":
        printed = self.printed.part(start, end) if self.text == self.printed.text else self.printed
        return self._replace(text=self.text[start:end], printed=printed)

    def glue(self, text: str) -> "Span":
        return self._replace(text=text, printed=self.printed.part(0, 0))

    def stands(self, before: int | None) -> bool:
        """Whether it is in force now, or was before that amendment."""
        if before is None:
            return self.removed_by is None
        return self.added_by != before and self.removed_by in (None, before)


Cell = tuple[Span, ...]


@dataclass(eq=False, slots=True)
class Paragraph:
    """A paragraph (one cell) or a table row. An edit makes a new one."""

    cells: tuple[Cell, ...]
    zone: Zone = "body"
    # The present text of each cell.
    texts: tuple[str, ...] = field(init=False)
    amended_by: set[int] = field(init=False)

    @classmethod
    def of(cls, line: Line, source: int, zone: Zone = "body", added_by: int | None = None) -> "Paragraph":
        return cls(tuple((Span(piece.text, piece, source, added_by),) for piece in line), zone)

    def __post_init__(self) -> None:
        self.texts = tuple("".join(span.text for span in cell if span.removed_by is None) for cell in self.cells)
        self.amended_by = {by for span in self.spans() for by in (span.added_by, span.removed_by) if by is not None}

    def texts_before(self, amendment: int | None) -> tuple[str, ...]:
        if amendment not in self.amended_by:
            return self.texts
        return tuple("".join(span.text for span in cell if span.stands(amendment)) for cell in self.cells)

    def spans(self) -> Iterator[Span]:
        return (span for cell in self.cells for span in cell)

    def line(self, before: int | None = None) -> Line:
        """What the rules read; empty where nothing of it stands."""
        cells = [_mended(span for span in cell if span.stands(before)) for cell in self.cells]
        texts = ["".join(span.text for span in cell) for cell in cells]
        if not any(text.strip() for text in texts):
            return ()
        first = self.cells[0][0].printed.row
        row = _SplicedRow(first.number, texts, first.origin, spans=cells)
        return tuple(
            Piece(row, cell, len(text) - len(text.lstrip()), max(len(text.rstrip()), len(text) - len(text.lstrip())))
            for cell, text in enumerate(texts)
        )

    def spliced(self, cell: int, start: int, end: int, new: Iterable[Span], by: int) -> "Paragraph":
        """With `new` in place of a stretch of a cell's present text."""
        head: list[Span] = []
        tail: list[Span] = []
        at = 0
        for span in self.cells[cell]:
            if span.removed_by is not None:
                (head if at <= end else tail).append(span)
                continue
            size = len(span.text)
            first, last = (min(max(bound - at, 0), size) for bound in (start, end))
            head += [span.part(0, first)] * (first > 0)
            head += [span.part(first, last)._replace(removed_by=by)] * (last > first)
            tail += [span.part(last, size)] * (last < size)
            at += size
        spans = (*head, *new, *tail) or self.cells[cell]
        return Paragraph((*self.cells[:cell], spans, *self.cells[cell + 1 :]), self.zone)

    def copied(self, by: int) -> "Paragraph":
        cells = (tuple(span._replace(added_by=by) for span in cell if span.removed_by is None) for cell in self.cells)
        return Paragraph(tuple(new or (old[0].glue(""),) for new, old in zip(cells, self.cells, strict=True)))

    def removed(self, by: int) -> "Paragraph":
        cells = (tuple(s if s.removed_by is not None else s._replace(removed_by=by) for s in c) for c in self.cells)
        return Paragraph(tuple(cells), self.zone)


def _mended(spans: Iterable[Span]) -> list[Span]:
    """Words that were printed together are one quote, though an amendment has cut them apart."""
    whole: list[Span] = []
    for span in spans:
        last, piece = whole[-1] if whole else None, span.printed
        goes_on = last and last.printed.row is piece.row and (last.printed.cell, last.printed.end) == piece[1:3]
        if last and goes_on and last.text == last.printed.text and span.text == piece.text:
            whole[-1] = last._replace(text=last.text + span.text, printed=last.printed._replace(end=piece.end))
        else:
            whole.append(span)
    return whole


@dataclass(slots=True)
class _SplicedRow(Row):
    spans: list[list[Span]] = field(default_factory=list)

    def quotes(self, cell: int, start: int, end: int) -> list[Quote]:
        quotes, at = [], 0
        for span in self.spans[cell]:
            first, last = max(start - at, 0), min(end - at, len(span.text))
            if first < last:
                quotes += [quote._replace(source=span.source) for quote in span.part(first, last).printed.quotes()]
            at += len(span.text)
        return [quote for quote in quotes if any(map(str.isalnum, quote.text))] or quotes


@dataclass(eq=False)
class Text:
    """One document, with all that was ever in it."""

    source: int
    kind: str
    paragraphs: list[Paragraph]
    issuer: Piece | None = None
    titled: bool = True
    # For an amendment's new text that stands in for a missing document: the sections and coupons of its heading.
    sections: tuple[str, ...] = ()
    coupons: tuple[int, ...] = ()
