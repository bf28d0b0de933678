"""Finds quoted words in a text, despite case endings, spacing, quotation marks and a scan's slips."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import fuzz
from rapidfuzz.distance import Indel

from extractor.amending.text import Paragraph

_WORD = re.compile(r"\d{1,3}(?: \d{3})+(?!\d)(?:,\d+)?|\d+(?:[.,]\d+)*|[^\W\d_]+|[%+]")
_ENDING = re.compile(r"(?<=\w{3})(?:[ое]го|[ое]му|[аяыи]ми|[аяоеыиую][йеяхмвю]?|ь|й)$")
_LOOKALIKES = str.maketrans("ёaceopxybkmht", "еасеорхувкмнт", " ")
_LEAST_SCORE = 80
# A shorter passage is taken only word for word.
_FEWEST_WORDS = 6
_FIRST_LETTER = 0x10000


class Point(NamedTuple):
    paragraph: int
    cell: int
    offset: int


class Stretch(NamedTuple):
    start: Point
    end: Point


class _Word(NamedTuple):
    form: str
    stem: str
    start: int
    end: int
    in_brackets: bool


@lru_cache(maxsize=20_000)
def words_of(text: str) -> tuple[_Word, ...]:
    glosses = [gloss.span() for gloss in re.finditer(r"(?<=[\dйоя%] )\([^\d()]*\)", text)]
    words = []
    for found in _WORD.finditer(text):
        form = found[0].lower().translate(_LOOKALIKES)
        in_brackets = any(start < found.start() < end for start, end in glosses)
        words.append(_Word(form, _ENDING.sub("", form), *found.span(), in_brackets))
    return tuple(words)


def likeness(first: str, second: str) -> float:
    """From 0 to 100."""
    return fuzz.ratio([word.stem for word in words_of(first)], [word.stem for word in words_of(second)])


class Haystack:
    """The words of some paragraphs, one letter for each, so that passages compare as strings do."""

    def __init__(self, paragraphs: list[Paragraph], places: Iterable[int], *, without: int | None = None) -> None:
        """The words that amendment `without` has added match nothing: its next edit is not about them."""
        self._letters: dict[str, str] = {}
        self._words: list[tuple[int, int, _Word]] = []
        for place in places:
            paragraph = paragraphs[place]
            for cell, text in enumerate(paragraph.texts):
                added = _added(paragraph, cell, without) if without in paragraph.amended_by else ()
                self._words += [
                    (place, cell, word._replace(form="", stem="") if word.start in added else word)
                    for word in words_of(text)
                ]

    def exactly(self, quoted: str, *, any_case: bool = False) -> list[Stretch]:
        """Every place of these words: as printed, else in another case, else with no figures in words."""
        for by_stem, glosses in ((any_case, True), (True, True), (True, False)):
            words = [entry for entry in self._words if glosses or not entry[2].in_brackets]
            wanted = self._spelt((word for word in words_of(quoted) if glosses or not word.in_brackets), by_stem)
            text = self._spelt((word for *_, word in words), by_stem)
            if wanted and (found := [match.span() for match in re.finditer(re.escape(wanted), text)]):
                return [_stretch(words[start], words[end - 1]) for start, end in found]
        return []

    def closely(self, quoted: str) -> list[Stretch]:
        """The places that fit a passage best."""
        if (found := self.exactly(quoted)) or len(words_of(quoted)) < _FEWEST_WORDS:
            return found
        wanted = self._spelt(words_of(quoted), True)
        fits = list(_fits(wanted, self._spelt((word for *_, word in self._words), True)))
        best = max((score for score, *_ in fits), default=0)
        return sorted(_stretch(self._words[start], self._words[end - 1]) for score, start, end in fits if score == best)

    def _spelt(self, words: Iterable[_Word], by_stem: bool) -> str:
        letters = self._letters
        keys = (word.stem if by_stem else word.form for word in words)
        return "".join(letters.get(key) or letters.setdefault(key, chr(_FIRST_LETTER + len(letters))) for key in keys)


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
        if (score := fuzz.ratio(wanted, text[start:end])) >= _LEAST_SCORE:
            yield score, start, end
        text = text[:start] + "\0" * (end - start) + text[end:]


def _gap(first: Iterable[int], second: Iterable[int]) -> int:
    (wanted_at, text_at, _), (next_wanted_at, next_text_at, _) = first, second
    return (next_text_at - text_at) - (next_wanted_at - wanted_at)


def _stretch(first: tuple[int, int, _Word], last: tuple[int, int, _Word]) -> Stretch:
    return Stretch(Point(first[0], first[1], first[2].start), Point(last[0], last[1], last[2].end))
