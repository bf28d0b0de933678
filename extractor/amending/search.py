"""Finds quoted words in a text, despite case endings, spacing, quotation marks and a scan's slips."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import accumulate, repeat
from typing import NamedTuple
from zlib import crc32

from rapidfuzz import fuzz
from rapidfuzz.distance import Indel

from extractor.amending.text import Paragraph

_WORD = re.compile(r"\d{1,3}(?: \d{3})+(?!\d)(?:,\d+)?|\d+(?:[.,]\d+)*|[^\W\d_]+|[%+]")
_ENDING = re.compile(r"(?<=\w{3})(?:[ое]го|[ое]му|[аяыи]ми|[аяоеыиую][йеяхмвю]?|ь|й)$")
# A figure in words, beside its digits.
_GLOSS = re.compile(r"(?<=[\dйоя%] )\([^\d()]*\)")
_LOOKALIKES = str.maketrans("ёaceopxybkmht", "еасеорхувкмнт", " ")
# How words are compared, the strictest first.
_MANNERS = _AS_PRINTED, _ANY_CASE, _NO_GLOSSES = range(3)
_LEAST_SCORE = 80
# A shorter passage is taken only word for word.
_FEWEST_WORDS = 6
_FIRST_LETTER, _LETTERS = 0x10000, 0xFFFFD


class Point(NamedTuple):
    paragraph: int
    cell: int
    offset: int


class Stretch(NamedTuple):
    start: Point
    end: Point


def words_of(text: str) -> list[re.Match[str]]:
    return list(_WORD.finditer(text))


@lru_cache(maxsize=100_000)
def _letter(word: str, by_stem: bool) -> str:
    """One letter for each word, so that passages compare as strings do."""
    form = word.lower().translate(_LOOKALIKES)
    key = _ENDING.sub("", form) if by_stem else form
    return chr(_FIRST_LETTER + crc32(key.encode("utf-8", "replace")) % _LETTERS)


def _visible(text: str, manner: int) -> str:
    return _GLOSS.sub(lambda gloss: " " * len(gloss[0]), text) if manner == _NO_GLOSSES else text


@lru_cache(maxsize=30_000)
def _spelt(text: str, manner: int) -> str:
    return "".join(map(_letter, _WORD.findall(_visible(text, manner)), repeat(manner != _AS_PRINTED)))


def likeness(first: str, second: str) -> float:
    """From 0 to 100."""
    return fuzz.ratio(_spelt(first, _ANY_CASE), _spelt(second, _ANY_CASE))


class Haystack:
    """The words of some paragraphs."""

    def __init__(self, paragraphs: list[Paragraph], places: Iterable[int], *, without: int | None = None) -> None:
        """The words that amendment `without` has added match nothing: its next edit is not about them."""
        self._paragraphs, self._without = paragraphs, without
        self._cells = [(place, cell) for place in places for cell in range(len(paragraphs[place].cells))]
        self._spelling: dict[int, tuple[str, list[int]]] = {}

    def exactly(self, quoted: str, *, any_case: bool = False) -> list[Stretch]:
        """Every place of these words: as printed, else in another case, else with no figures in words."""
        for manner in _MANNERS[any_case:]:
            wanted = _spelt(quoted, manner)
            if wanted and (found := [each.span() for each in re.finditer(wanted, self._text(manner))]):
                return [self._stretch(start, end, manner) for start, end in found]
        return []

    def closely(self, quoted: str) -> list[Stretch]:
        """The places that fit a passage best."""
        wanted = _spelt(quoted, _ANY_CASE)
        if (found := self.exactly(quoted)) or len(wanted) < _FEWEST_WORDS:
            return found
        fits = list(_fits(wanted, self._text(_ANY_CASE)))
        best = max((score for score, *_ in fits), default=0)
        return sorted(self._stretch(start, end, _ANY_CASE) for score, start, end in fits if score == best)

    def _text(self, manner: int) -> str:
        if manner not in self._spelling:
            cells = [
                self._cell(paragraph, cell, manner) if paragraph.amended_by else _spelt(paragraph.texts[cell], manner)
                for place, cell in self._cells
                if (paragraph := self._paragraphs[place])
            ]
            self._spelling[manner] = "".join(cells), [0, *accumulate(map(len, cells))]
        return self._spelling[manner][0]

    def _cell(self, paragraph: Paragraph, cell: int, manner: int) -> str:
        letters = _spelt(paragraph.texts[cell], manner)
        if self._without not in paragraph.amended_by:
            return letters
        added, words = _added(paragraph, cell, self._without), words_of(_visible(paragraph.texts[cell], manner))
        return "".join("\0" if word.start() in added else letter for word, letter in zip(words, letters, strict=True))

    def _stretch(self, start: int, end: int, manner: int) -> Stretch:
        offsets, points = self._spelling[manner][1], []
        for side, number in enumerate((start, end - 1)):
            at = bisect_right(offsets, number) - 1
            place, cell = self._cells[at]
            word = words_of(_visible(self._paragraphs[place].texts[cell], manner))[number - offsets[at]]
            points.append(Point(place, cell, word.span()[side]))
        return Stretch(*points)


def _added(paragraph: Paragraph, cell: int, by: int | None) -> set[int]:
    offsets: set[int] = set()
    at = 0
    for span in paragraph.cells[cell]:
        if span.removed_by is None:
            offsets.update(range(at, at + len(span.text)) if span.added_by == by else ())
            at += len(span.text)
    return offsets


def _fits(wanted: str, text: str) -> Iterator[tuple[float, int, int]]:
    """The two closest stretches. A slip in a passage's first or last words must not leave them behind."""
    for _ in range(2):
        rough = fuzz.partial_ratio_alignment(wanted, text, score_cutoff=_LEAST_SCORE - 10)
        if rough is None:
            return
        slack = len(wanted) // 5 + 2
        offset = max(0, rough.dest_start - slack)
        window = text[offset : rough.dest_end + slack]
        blocks = [block for block in Indel.opcodes(wanted, window).as_matching_blocks() if block.size > 1]
        # A stray pair of words, far from the rest, is chance.
        while len(blocks) > 1 and blocks[0].size < 4 and _gap(blocks[0], blocks[1]) > 3:
            del blocks[0]
        while len(blocks) > 1 and blocks[-1].size < 4 and _gap(blocks[-2], blocks[-1]) > 3:
            del blocks[-1]
        if not blocks:
            return
        first, last = blocks[0], blocks[-1]
        before, after = first.a, len(wanted) - last.a - last.size
        start = max(0, offset + first.b - (before if before < 3 else 0))
        end = min(len(text), offset + last.b + last.size + (after if after < 3 else 0))
        # A «не» more or less is no slip.
        is_as_negative = wanted.count(negation := _letter("не", True)) == text.count(negation, start, end)
        if is_as_negative and (score := fuzz.ratio(wanted, text[start:end])) >= _LEAST_SCORE:
            yield score, start, end
        text = text[:start] + "\0" * (end - start) + text[end:]


def _gap(first: Iterable[int], second: Iterable[int]) -> int:
    (wanted_at, text_at, _), (next_wanted_at, next_text_at, _) = first, second
    return (next_text_at - text_at) - (next_wanted_at - wanted_at)
