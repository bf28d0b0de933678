"""Puts an amendment's words into a text."""

import re

from extractor.amending.clauses import opening_number
from extractor.amending.search import Point, Stretch, words_of
from extractor.amending.text import Paragraph, Span, Text
from extractor.layout.rows import Line, Piece


class Splicer:
    def __init__(self, text: Text, amendment: int, printed_in: int) -> None:
        """An amendment that cancels an edit brings back words that are printed in an earlier one."""
        self._paragraphs, self._by, self._source = text.paragraphs, amendment, printed_in

    def span(self, piece: Piece, text: str | None = None) -> Span:
        return Span(piece.text if text is None else text, piece, self._source, self._by)

    def paragraphs_of(self, lines: list[Line]) -> list[Paragraph]:
        return [Paragraph.of(line, self._source, added_by=self._by) for line in lines]

    def insert(self, place: int, new: list[Paragraph]) -> None:
        zone = self._paragraphs[place - 1].zone if place and self._paragraphs else "body"
        self._paragraphs[place:place] = [Paragraph(paragraph.cells, zone) for paragraph in new]

    def words(self, stretch: Stretch, new: list[Span]) -> None:
        """Within one cell."""
        (place, cell, start), end = stretch.start, stretch.end.offset
        text = self._paragraphs[place].texts[cell]
        if not new and text[start - 1 : start] == " " and text[end : end + 1] in " ,.;":
            start -= 1
        self._paragraphs[place] = self._paragraphs[place].spliced(cell, start, end, new, self._by)

    def passages(self, stretches: list[Stretch], new: list[Paragraph]) -> None:
        """Take all the stretches out, and put the new paragraphs in place of the first."""
        for stretch in sorted(stretches, reverse=True):
            self._passage(stretch, new if stretch == min(stretches) else [])

    def _passage(self, stretch: Stretch, new: list[Paragraph]) -> None:
        paragraphs, (start, end) = self._paragraphs, self._widened(stretch, new)
        first, last = paragraphs[start.paragraph], paragraphs[end.paragraph]
        keeps_head = len(first.cells) == 1 and start.offset > 0
        keeps_tail = len(last.cells) == 1 and end.offset < len(last.texts[0])
        is_prose = all(len(paragraph.cells) == 1 for paragraph in new)
        if (
            start[:2] == end[:2]
            and is_prose
            and (len(first.cells) > 1 or (len(new) < 2 and (keeps_head or keeps_tail)))
        ):
            spans = [each for paragraph in new for each in (paragraph.cells[0][0].glue("\n"), *paragraph.cells[0])]
            self.words(Stretch(start, end), self._closed(spans[1:], first.texts[start.cell][: end.offset]))
            return
        rest = []
        if keeps_tail:
            # What follows the passage in its paragraph moves behind the new text.
            kept = last.spliced(0, 0, len(last.texts[0]) - len(last.texts[0][end.offset :].lstrip()), [], self._by)
            spans = [span._replace(added_by=self._by) for span in kept.cells[0] if span.removed_by is None]
            rest = [Paragraph((tuple(spans),))]
        for place in range(start.paragraph + keeps_head, end.paragraph + 1):
            paragraphs[place] = paragraphs[place].removed(self._by)
        if keeps_head:
            joined = new[0].cells[0] if new and len(new[0].cells) == 1 else ()
            paragraphs[start.paragraph] = first.spliced(0, start.offset, len(first.texts[0]), joined, self._by)
            new = new[bool(joined) :]
        self.insert(end.paragraph + 1, new + rest)

    def _widened(self, stretch: Stretch, new: list[Paragraph]) -> Stretch:
        """With the marks around its words. A clause keeps its number, unless the new text brings one."""
        start, end = stretch
        head = self._paragraphs[start.paragraph].texts[start.cell]
        tail = self._paragraphs[end.paragraph].texts[end.cell]
        number, words_start = opening_number(head[:40]) if not start.cell else ((), 0)
        if start.offset <= words_start or not words_of(head[: start.offset]):
            brings_one = new and opening_number(new[0].texts[0][:40])[0]
            start = start._replace(offset=words_start if number and new and not brings_one else 0)
        if not words_of(tail[end.offset :]):
            return Stretch(start, end._replace(offset=len(tail)))
        last = new[-1].texts[-1][-1:] if new else "."
        marks = re.match(
            r"[)»\"]*[.;:,]?" if last in ".;:," else r"[)»\"]*" if last in ')»"' else "", tail[end.offset :]
        )
        return Stretch(start, Point(end.paragraph, end.cell, end.offset + (marks.end() if marks else 0)))

    @staticmethod
    def _closed(new: list[Span], old: str) -> list[Span]:
        """A sentence keeps its full stop, which a quotation often leaves outside."""
        return [*new, new[-1].glue(".")] if new and old.endswith(".") and new[-1].text[-1:] not in ".;:," else new
