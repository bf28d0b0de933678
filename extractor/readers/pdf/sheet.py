"""A page as geometry, whether it came from a text layer or from recognition.

Lengths are in points, from the top left corner of the page turned so that its text is upright.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

# A line's height, in sizes of its type.
LINE_HEIGHT = 1.15
# A space wider than this share of the line's height may part two columns.
WIDE_GAP = 0.55

Box = tuple[float, float, float, float]  # left, top, right, bottom
Row = tuple[str, ...]


class Piece(NamedTuple):
    """Words that follow each other on a line with ordinary spaces."""

    left: float
    top: float
    right: float
    bottom: float
    words: Sequence[str]
    lefts: Sequence[float]
    rights: Sequence[float]
    # Its place in the order of drawing, which mostly goes cell by cell.
    order: int = 0

    @property
    def text(self) -> str:
        return " ".join(self.words)

    def part(self, start: int, stop: int) -> "Piece":
        lefts, rights = self.lefts[start:stop], self.rights[start:stop]
        return Piece(lefts[0], self.top, rights[-1], self.bottom, self.words[start:stop], lefts, rights, self.order)


class Rule(NamedTuple):
    """A drawn line: its position on one axis and its extent on the other."""

    at: float
    start: float
    end: float


@dataclass
class Sheet:
    number: int
    width: float
    height: float
    pieces: list[Piece]
    across: list[Rule] = field(default_factory=list)
    down: list[Rule] = field(default_factory=list)
    ocr: bool = False


class Line(NamedTuple):
    """Pieces at one height, from left to right."""

    left: float
    top: float
    right: float
    bottom: float
    pieces: list[Piece]
    text: str


def word(box: Box, text: str, order: int = 0) -> Piece:
    return Piece(*box, [text], [box[0]], [box[2]], order)


def chain(words: Iterable[Piece]) -> list[Piece]:
    """Join single words, given in reading order, into pieces."""
    runs: list[list[Piece]] = []
    for item in words:
        last = runs[-1][-1] if runs else None
        reach = WIDE_GAP * (item.bottom - item.top)
        if last and abs(last.bottom - item.bottom) < reach and -reach < item.left - last.right < reach:
            runs[-1].append(item)
        else:
            runs.append([item])
    return [
        run[0]._replace(
            right=run[-1].right,
            words=[item.text for item in run],
            lefts=[item.left for item in run],
            rights=[item.right for item in run],
            order=order,
        )
        for order, run in enumerate(runs)
    ]


def lines_of(pieces: Iterable[Piece]) -> list[Line]:
    """Group pieces into printed lines, from the top down."""
    groups: list[list[Piece]] = []
    limit = float("-inf")
    for piece in sorted(pieces, key=lambda piece: piece.top + piece.bottom):
        middle = (piece.top + piece.bottom) / 2
        if middle < limit:
            groups[-1].append(piece)
        else:
            groups.append([piece])
            limit = middle + 0.42 * (piece.bottom - piece.top)
    return [line_of(group) for group in groups]


def line_of(pieces: list[Piece]) -> Line:
    if len(pieces) == 1:
        piece = pieces[0]
        return Line(piece.left, piece.top, piece.right, piece.bottom, pieces, " ".join(piece.words))
    pieces.sort(key=attrgetter("left"))
    # The widest piece gives the height: a bullet or an index has a font of its own.
    main = max(pieces, key=lambda piece: piece.right - piece.left)
    right = max(piece.right for piece in pieces)
    # An index touches its letter: «C1», not «C 1».
    spaced = (" " * (not -1 < after.left - before.right < 0.7) + after.text for before, after in pairwise(pieces))
    return Line(pieces[0].left, main.top, right, main.bottom, pieces, pieces[0].text + "".join(spaced))
