"""A page's text layer as pieces, from PDFium. Only the first and last character of each word are measured."""

import math
import re
from bisect import bisect_right
from collections import Counter
from itertools import accumulate, compress, groupby, pairwise
from operator import sub

from extractor.readers.pdf.frame import Frame
from extractor.readers.pdf.native import Characters
from extractor.readers.pdf.sheet import WIDE_GAP, Box, Piece, word

_SPACES = re.compile(r"(\s+)")
# PDFium marks a hyphen at a line's end and then leaves the line break out.
_SPACES_OR_HYPHEN = re.compile(r"(\s+|(?<=[\x02\ufffe])(?=\S))")
_HYPHEN_MARK = re.compile(r"[\x02\ufffe]|\xad(?=\s|$)")
_SYMBOL_FONT = re.compile("[\uf020-\uf0ff]")
_SYMBOLS = {"\uf0b4": "×", "\uf0a3": "≤", "\uf0b3": "≥", "\uf0be": "—", "\uf0d7": "·"}
_LAST_DIGIT = re.compile(r"[0-9](?<=\S.)(?=[.,;:)]{0,2}(?!\S))")
# A ligature gives its letters one box, so "ff" is no sign of overprinting.
_TWICE = re.compile(r"([^\sf])\1")
_LEAST_WORDS_ASIDE = 30


class Layer:
    def __init__(self, characters: Characters, page: Box) -> None:
        self._characters = characters
        text = characters.text
        marked = "\x02" in text or "\ufffe" in text
        splitter = _SPACES_OR_HYPHEN if marked else _SPACES
        if marked or "\xad" in text:
            parts = splitter.split(text)
            parts = [part if part.isalnum() else _HYPHEN_MARK.sub("-", part) for part in parts]
        else:
            parts = splitter.split(text)
        offsets = list(accumulate(map(len, parts), initial=0))
        words = parts[::2]
        self._starts = list(compress(offsets[::2], words))
        self._lasts = [end - 1 for end in compress(offsets[1::2], words)]
        self._words = list(filter(None, words))
        if _SYMBOL_FONT.search(text):
            self._words = [_SYMBOL_FONT.sub(_symbol, item) for item in self._words]
        sample = characters.angles(self._starts[:: len(self._starts) // 15 + 1])
        turns = Counter(turn for turn in map(_turns, sample) if turn is not None)
        self.frame = Frame(page, turns.most_common(1)[0][0] if turns else 0)

    def is_overprinted(self) -> bool:
        """Whether some letter is drawn twice in one place, as "fake bold" is."""
        pairs = [at for match in _TWICE.finditer(self._characters.text) for at in (match.start(), match.end() - 1)]
        boxes = self._characters.boxes(pairs)
        lefts, tops, rights = (self.frame.side(boxes, side) for side in range(3))
        return any(
            abs(lefts[at + 1] - lefts[at]) + abs(tops[at + 1] - tops[at]) < 0.4 * (rights[at] - lefts[at])
            for at in range(0, len(pairs), 2)
        )

    def pieces(self, ruled: Box | None) -> list[Piece]:
        """The words, in runs. `ruled` is the part of the sheet that tables cover."""
        firsts, lasts = self._characters.boxes(self._starts), self._characters.boxes(self._lasts)
        side = self.frame.side
        lefts, tops, bottoms, rights = side(firsts, 0), side(firsts, 1), side(firsts, 3), side(lasts, 2)
        words = self._words
        self._drop_footnote_marks(tops, bottoms)
        # A word that ends at another height than it starts may be written in another direction.
        drift = list(map(abs, map(sub, bottoms, side(lasts, 3))))
        aside: list[Piece] = []
        if words and (max(drift) > 4 or min(map(sub, rights, lefts)) < 0):
            upright = [_turns(angle) == self.frame.turns for angle in self._characters.angles(self._starts)]
            aside = self._turned(upright, lefts, tops, ruled)
            words = list(compress(words, upright))
            lefts, tops, rights, bottoms = (list(compress(each, upright)) for each in (lefts, tops, rights, bottoms))
        if not words:
            return aside
        steps = zip(lefts[1:], rights, tops, bottoms, bottoms[1:], strict=False)
        breaks = [
            at
            for at, (left, right, top, bottom, next_bottom) in enumerate(steps, 1)
            if not -2 < left - right < WIDE_GAP * (bottom - top) or not -2 < next_bottom - bottom < 2
        ]
        pieces = []
        for start, stop in pairwise([0, *breaks, len(words)]):
            middle = (start + stop) // 2
            left, top, right, bottom = lefts[start], tops[middle], rights[stop - 1], bottoms[middle]
            if math.isfinite(left + top + right + bottom):
                spans = words[start:stop], lefts[start:stop], rights[start:stop]
                pieces.append(Piece(left, top, right, max(bottom, top + 1), *spans, start))
        return pieces + aside

    def _drop_footnote_marks(self, tops: list[float], bottoms: list[float]) -> None:
        """A raised digit after «1 000» must not make it «1 0001»."""
        digits = [match.start() for match in _LAST_DIGIT.finditer(self._characters.text)]
        boxes = self._characters.boxes(digits)
        for at, top, bottom in zip(digits, self.frame.side(boxes, 1), self.frame.side(boxes, 3), strict=True):
            index = bisect_right(self._starts, at) - 1
            height = bottoms[index] - tops[index]
            if 0.25 * height < bottoms[index] - bottom < 0.8 * height and bottom - top < 0.9 * height:
                text, stop = self._words[index], at - self._starts[index] + 1
                before = self.frame.side(self._characters.boxes([at - 1]), 3)[0]
                start = stop - 2 if abs(before - bottom) < 0.5 else stop - 1
                self._words[index] = text[:start] + text[stop:]

    def _turned(self, upright: list[bool], lefts: list[float], tops: list[float], ruled: Box | None) -> list[Piece]:
        """Text in another direction: kept in a table's cell, or below the page if long. The rest is stamps."""
        pieces = []
        for is_upright, group in groupby(range(len(upright)), upright.__getitem__):
            if is_upright:
                continue
            run = list(group)
            text, x, y = " ".join(self._words[at] for at in run), lefts[run[0]], tops[run[0]]
            square = _turns(self._characters.angles([self._starts[run[0]]])[0]) is not None
            if square and ruled and ruled[0] < x < ruled[2] and ruled[1] < y < ruled[3]:
                pieces.append(word((x + 2, y, x + 6, y + 4), text, run[0]))
            elif len(run) >= _LEAST_WORDS_ASIDE:
                y = self.frame.size[1] + 30 * len(pieces)
                pieces.append(word((0, y, 1, y + 10), text, run[0]))
        return pieces


def _turns(angle: float) -> int | None:
    """Quarter turns, or None for a diagonal such as a watermark's. Slanted type counts as upright."""
    turns = angle / (math.pi / 2)
    return round(turns) % 4 if math.isfinite(turns) and abs(turns - round(turns)) < 0.28 else None


def _symbol(match: re.Match[str]) -> str:
    """Word writes the Symbol and Wingdings fonts into the private use area."""
    code = ord(match[0]) - 0xF000
    return chr(code) if 0x28 <= code <= 0x3E or code == 0x25 else _SYMBOLS.get(match[0], "•")
