"""Finding tables without rules, by the strips of white that run down between their columns."""

import re
from bisect import bisect_right
from itertools import pairwise
from operator import sub
from typing import NamedTuple

from extractor.readers.pdf.paragraphs import MARKER
from extractor.readers.pdf.sheet import Line, Piece, line_of

_NARROWEST = 1.0
_WORDS = re.compile(r"[a-zа-я]{2} \W?\w*[a-zа-я]{2}")
# More than this on one page make a map or a chart.
_MOST_PIECES = 4000


class Gutter(NamedTuple):
    """White from `left` to `right` in lines `start` to `stop`."""

    start: int
    stop: int
    left: float
    right: float

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


class Table(NamedTuple):
    start: int
    stop: int
    cuts: list[float]


def find_tables(lines: list[Line], carried: list[float]) -> list[Table]:
    """`carried` are the cuts of the table that ended the page before."""
    tables = []
    if sum(len(line.pieces) for line in lines) > _MOST_PIECES:
        return []
    if carried and (table := _carry(lines, carried)):
        tables.append(table)
    gutters = _gutters(lines)
    # The best supported gutter sets a table's extent; a title over the columns may cross it.
    for main in sorted(gutters, key=lambda gutter: -_support(lines, gutter)):
        start, stop = main.start, main.stop
        for table in tables:
            if table.start <= start < table.stop:
                start = table.stop
            elif start < table.start < stop:
                stop = table.start
        start, stop = _extent(lines, start, stop, main.middle)
        if start >= stop or any(table.start < stop and start < table.stop for table in tables):
            continue
        cuts = [main.middle]
        for other in gutters:
            shared = min(other.stop, stop) - max(other.start, start)
            if shared >= 0.8 * (stop - start) and _is_new(lines[start:stop], cuts, other.middle):
                cuts = sorted([*cuts, other.middle])
        if cuts := _without_markers(lines[start:stop], cuts):
            tables.append(Table(start, stop, cuts))
    return sorted(tables)


def part_tight_cells(lines: list[Line]) -> list[Line]:
    """A column's longest text may stop a mere space short of the next column. The rows round about show where."""
    parted = list(lines)
    starts = [[piece.left for piece in line.pieces[1:]] for line in lines]
    for at, line in enumerate(lines if any(starts) else []):
        near = sorted(x for others in starts[max(at - 4, 0) : at + 5] for x in others)
        if near:
            parted[at] = line_of([part for piece in line.pieces for part in _part_at(piece, near)])
    return parted


def _part_at(piece: Piece, xs: list[float]) -> list[Piece]:
    count = len(piece.words)
    level = [
        at
        for at in range(1, count)
        if bisect_right(xs, piece.lefts[at] + 0.15) > bisect_right(xs, piece.lefts[at] - 0.15)
    ]
    if not level:
        return [piece]
    spaces = {at: piece.lefts[at] - piece.rights[at - 1] for at in range(1, count)}
    usual = [space for at, space in spaces.items() if at not in level]
    # In running text a word falls there by chance, and then the space before it is like the others.
    cuts = [at for at in level if not any(abs(spaces[at] - space) < 0.12 for space in usual)]
    return [piece.part(start, stop) for start, stop in pairwise([0, *cuts, count])]


def columns_of(lines: list[Line], cuts: list[float]) -> list[list[Piece]]:
    columns: list[list[Piece]] = [[] for _ in range(len(cuts) + 1)]
    for line in lines:
        for piece in line.pieces:
            columns[bisect_right(cuts, piece.left)].append(piece)
    return columns


def _gutters(lines: list[Line]) -> list[Gutter]:
    found: list[Gutter] = []
    tried: list[Gutter] = []
    for at, line in enumerate(lines):
        pieces = line.pieces
        # Where two columns' lines are not level, each makes a line of its own.
        if at and lines[at - 1].bottom - line.top > 0.3 * (line.bottom - line.top):
            pieces = sorted(pieces + lines[at - 1].pieces)
        if len(pieces) < 2:
            continue
        tried = [old for old in tried if old.stop > at]
        for before, after in pairwise(pieces):
            left, right = before.right, after.left
            if right - left < _NARROWEST or any(left <= old.left and old.right <= right for old in tried):
                continue
            tried.append(gutter := _grow(lines, at, left, right))
            if _is_real(lines[gutter.start : gutter.stop], gutter):
                found.append(gutter)
    return found


def _grow(lines: list[Line], at: int, left: float, right: float) -> Gutter:
    ends = []
    for step in (1, -1):
        index = at + step
        while 0 <= index < len(lines) and (white := _white(lines[index], left, right)):
            upper, lower = sorted((index, index - step))
            if lines[lower].top - lines[upper].bottom > 5 * (lines[at].bottom - lines[at].top):
                break
            left, right = white
            index += step
        ends.append(index)
    return Gutter(ends[1] + 1, ends[0], left, right)


def _white(line: Line, left: float, right: float) -> tuple[float, float] | None:
    """The widest part of a strip that the line leaves free."""
    parts = []
    for piece in line.pieces:
        if piece.right > left and piece.left < right:
            parts.append((left, piece.left))
            left = piece.right
    widest = max([*parts, (left, right)], key=lambda part: part[1] - part[0])
    return widest if widest[1] - widest[0] >= _NARROWEST else None


def _is_real(lines: list[Line], gutter: Gutter) -> bool:
    """Justified text has wide spaces too, but they are even along a line and do not line up down the page."""
    height = lines[0].bottom - lines[0].top
    width = (gutter.right - gutter.left) / height
    starts = [
        next((piece.left for piece in line.pieces if piece.left > gutter.middle), line.right)
        for line in lines
        if line.right > gutter.middle
    ]
    aligned = sum(start < gutter.right + 0.12 * height for start in starts)
    parted = [line for line in lines if line.left < gutter.middle < line.right]
    plain = sum(_stands_out(line, gutter.middle) for line in parted if len(line.pieces) > 1)
    if aligned >= (3 if plain or not parted else 6) and 2 * aligned >= len(starts):
        return True
    if plain >= 2:
        return (aligned >= 2 and width > 0.5) or width > 1.2 or (plain >= 4 and width > 0.3)
    return (plain == 1 and width > 2.5) or (aligned >= 2 and width > 1.5) or (len(parted) >= 3 and width > 1)


def _stands_out(line: Line, cut: float) -> bool:
    """Whether the space at the cut is unlike the line's other spaces."""
    lefts = [x for piece in line.pieces for x in piece.lefts]
    rights = [x for piece in line.pieces for x in piece.rights]
    spaces = list(map(sub, lefts[1:], rights))
    own = spaces.pop(min(max(bisect_right(lefts, cut) - 1, 0), len(spaces) - 1))
    reach = 0.2 * own + 0.5
    alike = sum(abs(space - own) < reach for space in spaces)
    return alike < max(2, 0.6 * len(spaces)) or own > 4 * (line.bottom - line.top) or not _WORDS.search(line.text)


def _support(lines: list[Line], gutter: Gutter) -> int:
    """The lines that the gutter parts, and those that start again right after it."""
    return sum(
        (line.left < gutter.middle < line.right) + any(0 <= piece.left - gutter.right < 1.5 for piece in line.pieces)
        for line in lines[gutter.start : gutter.stop]
    )


def _extent(lines: list[Line], start: int, stop: int, cut: float) -> tuple[int, int]:
    """Leave out the short lines above and below a table, unless they are wrapped at its first column."""
    beside = [at for at in range(start, stop) if lines[at].right > cut]
    if not beside or all(lines[at].left > cut for at in range(start, stop)):
        return start, start
    first, last = beside[0], beside[-1]
    for at in range(first - 1, start - 1, -1):
        # The last line of a paragraph that began above the gutter is not the table's.
        if _wraps(lines[at], lines[at + 1], cut) and not (at == start > 0 and _wraps(lines[at - 1], lines[at], cut)):
            first = at
        elif first - at > 1:
            break
    return first, _last_wrapped(lines, last, stop, cut) + 1


def _last_wrapped(lines: list[Line], last: int, stop: int, cut: float) -> int:
    for at in range(last + 1, stop):
        if at and _wraps(lines[at - 1], lines[at], cut):
            last = at
        elif at - last > 3:
            break
    return last


def _wraps(above: Line, line: Line, cut: float) -> bool:
    """Whether a line goes on from the one above, which stopped for want of room before the cut."""
    height = line.bottom - line.top
    if line.top < above.bottom - 0.3 * height:
        return True
    if above.left > cut or line.left > cut or line.top - above.bottom > 0.6 * height:
        return False
    upper = line_of([piece for piece in above.pieces if piece.left < cut])
    room = cut - upper.right - (line.pieces[0].rights[0] - line.left)
    if line.text[0].islower():
        return room < 0.4 * (cut - upper.left) or above.right > cut
    return room < 2 * height and upper.text[-1:] not in ".:;" and not MARKER.fullmatch(line.pieces[0].words[0])


def _carry(lines: list[Line], cuts: list[float]) -> Table | None:
    """The rest of a table at the top of a page, where one column may go on alone."""
    stop = 0
    while stop < len(lines) and not any(p.left < cut < p.right for p in lines[stop].pieces for cut in cuts):
        stop += 1
    beside = [at for at in range(stop) if lines[at].right > cuts[0]]
    last = _last_wrapped(lines, beside[-1] if beside else -1, stop, cuts[0])
    if last < 0 and stop and lines[0].text[0].islower():
        last = 0
    return Table(0, last + 1, cuts) if last >= 0 else None


def _is_new(lines: list[Line], cuts: list[float], cut: float) -> bool:
    if cut in cuts:
        return False
    cuts = sorted([*cuts, cut])
    columns = columns_of(lines, cuts)
    # Wide spaces in a justified cell may line up, but then the first line of the table has nothing beyond them.
    head = columns_of([line for line in lines if line.top < lines[0].bottom + 2], cuts)
    at = cuts.index(cut)
    is_headed = bool(head[at] and head[at + 1])
    return all(columns) and (is_headed or 2 * min(len(columns[at]), len(columns[at + 1])) >= len(lines))


def _without_markers(lines: list[Line], cuts: list[float]) -> list[float]:
    """A list's bullets or numbers are no column."""
    kept = []
    for at, cut in enumerate(cuts):
        beside = columns_of([line for line in lines if line.right > cut], cuts)[at]
        if not (beside and all(map(_is_marker, beside))):
            kept.append(cut)
    return kept


def _is_marker(piece: Piece) -> bool:
    return bool(MARKER.fullmatch(piece.text + "." * ("." in piece.text and piece.text[-1].isdigit())))
