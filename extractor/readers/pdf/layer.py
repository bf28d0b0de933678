"""A page's text layer as pieces, from PDFium. Only the first and last character of each word are measured."""

import math
from collections import Counter
from itertools import compress, groupby, pairwise
from operator import sub

from extractor.readers.pdf.frame import Frame
from extractor.readers.pdf.native import Characters
from extractor.readers.pdf.sheet import LINE_HEIGHT, WIDE_GAP, Box, Piece, word
from extractor.readers.pdf.words import read_words

# No page is this large; text out there is damage.
_FARTHEST = 1e5
_LEAST_WORDS_ASIDE = 30


class Layer:
    def __init__(self, characters: Characters, page: Box) -> None:
        self._characters = characters
        self._words, self._starts, self._lasts = read_words(characters)
        angles = characters.angles(self._starts)
        turns_at = {angle: _turns(angle) for angle in set(angles)}
        # Each word's direction, on the few pages that have more than one.
        self._turns = [turns_at[angle] for angle in angles] if len(set(turns_at.values())) > 1 else []
        usual = Counter(turns for turns in self._turns or turns_at.values() if turns is not None).most_common(1)
        self.frame = Frame(page, usual[0][0] if usual else 0)

    def pieces(self, ruled: Box | None) -> list[Piece]:
        """The words, in runs. `ruled` is the part of the sheet that tables cover."""
        lefts, baselines = self._origins(self._starts)
        words, starts, lasts = self._words, self._starts, self._lasts
        aside: list[Piece] = []
        if self._turns:
            aside = self._turned(lefts, baselines, ruled)
            kept = [turns == self.frame.turns for turns in self._turns]
            words, starts, lasts = (
                list(compress(words, kept)),
                list(compress(starts, kept)),
                list(compress(lasts, kept)),
            )
            lefts, baselines = list(compress(lefts, kept)), list(compress(baselines, kept))
        if not words:
            return aside
        rights = self.frame.upright(self._characters.side(lasts, self.frame.source(2)), 2)
        # Sizes are asked for only where a space is wide enough to matter, or the line changes.
        steps = zip(map(sub, lefts[1:], rights), map(sub, baselines[1:], baselines), strict=True)
        doubts = [at for at, (gap, drop) in enumerate(steps, 1) if not (-3 < gap < 4 and -2 < drop < 2)]
        breaks = [
            at
            for at, height in zip(doubts, self._heights([starts[at] for at in doubts]), strict=True)
            if not (-3 < lefts[at] - rights[at - 1] < WIDE_GAP * height and -2 < baselines[at] - baselines[at - 1] < 2)
        ]
        runs = list(pairwise([0, *breaks, len(words)]))
        heights = self._heights([starts[(start + stop) // 2] for start, stop in runs])
        pieces = []
        for (start, stop), height in zip(runs, heights, strict=True):
            left, right, bottom = lefts[start], rights[stop - 1], baselines[start] + 0.2 * height
            if abs(left) + abs(right) + abs(bottom) < _FARTHEST:
                spans = words[start:stop], lefts[start:stop], rights[start:stop]
                pieces.append(Piece(left, bottom - height, right, bottom, *spans, starts[start]))
        return pieces + aside

    def _origins(self, indexes: list[int]) -> tuple[list[float], list[float]]:
        points, frame = self._characters.origins(indexes), self.frame
        return frame.upright(points[frame.source(0) % 2], 0), frame.upright(points[frame.source(1) % 2], 1)

    def _heights(self, indexes: list[int]) -> list[float]:
        # A Type 3 font has a scale of its own, so its stated size may be anything.
        return [LINE_HEIGHT * (size if 2 < size < 200 else 11) for size in self._characters.sizes(indexes)]

    def _turned(self, lefts: list[float], baselines: list[float], ruled: Box | None) -> list[Piece]:
        """Text in another direction: kept in a table's cell, or below the page if long. The rest is stamps."""
        pieces = []
        for turns, group in groupby(range(len(self._turns)), self._turns.__getitem__):
            if turns is None or turns == self.frame.turns:
                continue
            run = list(group)
            in_cells = [
                at for at in run if ruled and ruled[0] < lefts[at] < ruled[2] and ruled[1] < baselines[at] < ruled[3]
            ]
            if len(in_cells) == len(run):
                for _, line in groupby(run, lambda at: round(lefts[at])):
                    first, *rest = line
                    x, y = lefts[first], baselines[run[0]] + (4 if (turns - self.frame.turns) % 4 == 1 else -4)
                    text = " ".join(self._words[at] for at in (first, *rest))
                    pieces.append(word((x - 1, y - 2, x + 1, y + 2), text, self._starts[first]))
            elif len(run) >= _LEAST_WORDS_ASIDE:
                y = self.frame.size[1] + 30 * len(pieces)
                pieces.append(word((0, y, 1, y + 10), " ".join(self._words[at] for at in run), self._starts[run[0]]))
        return pieces


def _turns(angle: float) -> int | None:
    """Quarter turns, or None for a diagonal such as a watermark's. Slanted type counts as upright."""
    turns = angle / (math.pi / 2)
    return round(turns) % 4 if math.isfinite(turns) and abs(turns - round(turns)) < 0.28 else None
