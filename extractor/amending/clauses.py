"""The numbered clauses of a text, as ranges of its paragraphs."""

import re
from bisect import bisect_left
from functools import lru_cache

from extractor.amending.text import Paragraph
from extractor.language.sentences import split_sentences

Number = tuple[int, ...]
_ALIKE_LETTERS = 10
_MAY_BE_NUMBERED = re.compile(r"\D{0,9}\d")


@lru_cache(maxsize=20_000)
def opening_number(text: str) -> tuple[Number, int]:
    """The clause number that opens a paragraph, and where its words start."""
    first = next(iter(split_sentences(text)), None) if _MAY_BE_NUMBERED.match(text) else None
    return (first.clause, first.start) if first and first.clause else ((), 0)


def number_of(clause: str) -> Number:
    return tuple(int(part) for part in clause.split(".") if part.isdecimal())


class Clauses:
    def __init__(self, paragraphs: list[Paragraph], before: int | None = None) -> None:
        """As they stand, or as they stood before an amendment: its addresses do not count its own changes."""
        self._size = len(paragraphs)
        numbered = []
        for place, paragraph in enumerate(paragraphs):
            text = (paragraph.texts_before(before) if paragraph.amended_by else paragraph.texts)[0]
            if _MAY_BE_NUMBERED.match(text) and paragraph.zone == "body" and (found := opening_number(text[:40]))[0]:
                numbered.append((place, found[0], text[found[1] :][:_ALIKE_LETTERS]))
        self.starts = dict(_ascending(_without_lists(numbered)))

    def range_of(self, number: Number) -> range | None:
        """With its sub-clauses."""
        inside = [place for place, own in self.starts.items() if own[: len(number)] == number]
        if not inside or not number:
            return None
        return range(inside[0], next((place for place in self.starts if place > inside[-1]), self._size))

    def place_for(self, number: Number) -> int:
        """Where a new clause goes."""
        return next((place for place, own in self.starts.items() if own >= number), self._size)

    def above(self, place: int) -> list[int]:
        """The first paragraphs of the clauses that enclose the one that starts here."""
        number = self.starts.get(place, ())
        return [at for at, own in self.starts.items() if at < place and number[: len(own)] == own]


def _without_lists(numbered: list[tuple[int, Number, str]]) -> list[tuple[int, Number]]:
    """A count that starts again from 1 is a list, until it reaches the next clause's number in other words."""
    kept: list[tuple[int, Number]] = []
    item, item_words = 0, ""
    for place, number, words in numbered:
        top = kept[-1][1][0] if kept else 0
        goes_on = item and number == (item + 1,) and (item != top or words == item_words)
        if (number == (1,) and top) or goes_on:
            item, item_words = number[0], words
        else:
            kept.append((place, number))
            item = 0
    return kept


def _ascending(numbered: list[tuple[int, Number]]) -> list[tuple[int, Number]]:
    """The longest ascending run: any other number is a figure, or belongs to an annex."""
    tails: list[Number] = []
    runs: list[list[tuple[int, Number]]] = []
    for entry in numbered:
        length = bisect_left(tails, entry[1])
        if tails[length : length + 1] != [entry[1]]:
            tails[length : length + 1] = [entry[1]]
            runs[length : length + 1] = [[*(runs[length - 1] if length else ()), entry]]
    return runs[-1] if runs else []
