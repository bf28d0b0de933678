"""Cutting a table without rules into rows."""

from bisect import bisect_right
from itertools import accumulate, pairwise

from extractor.readers.pdf.gutters import columns_of
from extractor.readers.pdf.paragraphs import paragraphs, usual_pitch
from extractor.readers.pdf.sheet import Line, Row, Rule, lines_of


def rows_of(lines: list[Line], cuts: list[float], across: list[Rule], pitch: float) -> list[Row]:
    columns = [lines_of(pieces) for pieces in columns_of(lines, cuts)]
    margins = [
        (min(line.left for line in column), max(line.right for line in column)) if column else (0.0, 0.0)
        for column in columns
    ]
    pitch = min(filter(None, map(usual_pitch, columns)), default=pitch)
    starts = _ruled_starts(lines, cuts, across) or _drawn_starts(lines, cuts)
    if not starts:
        starts = _seen_starts(lines, cuts, columns, margins, pitch)
    rows = [
        tuple(
            "\n".join(paragraph.text for paragraph in paragraphs(lines_of(pieces), *margin, pitch))
            for pieces, margin in zip(columns_of(lines[start:stop], cuts), margins, strict=True)
        )
        for start, stop in pairwise([0, *starts, len(lines)])
    ]
    # With no rule to say otherwise, a heading that fits the first of many columns spans the table.
    return [row[:1] if len(row) > 2 and row[0][:1].isupper() and not any(row[1:]) else row for row in rows]


def spaced_out(line: Line) -> Row | None:
    """The characters of a registration number whose boxes are not drawn."""
    chars = line.text.split() if len(line.text) < 60 and line.text[1:2] == " " else []
    is_number = len(chars) > 6 and all(len(char) == 1 for char in chars) and sum(map(str.isdigit, chars)) > 4
    return tuple(chars) if is_number else None


def _ruled_starts(lines: list[Line], cuts: list[float], across: list[Rule]) -> list[int]:
    """Rows parted by rules. One rule alone only sets off the header."""
    heights = sorted(rule.at for rule in across if rule.start < cuts[0] - 5 and rule.end > cuts[0] + 5)
    bands = [bisect_right(heights, (line.top + line.bottom) / 2) for line in lines]
    starts = [at for at in range(1, len(lines)) if bands[at] != bands[at - 1]]
    return starts if len(starts) > 2 else []


def _drawn_starts(lines: list[Line], cuts: list[float]) -> list[int]:
    """Word processors draw cell after cell, so a row ends where drawing goes back to the left."""
    if not any(piece.order for line in lines for piece in line.pieces):
        return []
    by_order = [[(piece.order, bisect_right(cuts, piece.left)) for piece in line.pieces] for line in lines]
    latest = list(accumulate(map(max, by_order), max))
    earliest = list(accumulate(map(min, reversed(by_order)), min))[::-1]
    clean = [at for at in range(1, len(lines)) if latest[at - 1] < earliest[at]]
    if len(clean) == len(lines) - 1:
        return []  # drawn line by line, which says nothing
    starts = [at for at in clean if latest[at - 1][1] > earliest[at][1]]
    # A short heading across the table is drawn just like the first line of the next row's first cell.
    headings = [
        at
        for at in clean
        if at - 1 in starts
        and lines[at - 1].right < cuts[0] < lines[at].right
        and lines[at].left < cuts[0]
        and all(piece.text[:1].isupper() for piece in lines[at].pieces)
    ]
    return sorted({*starts, *headings})


def _seen_starts(
    lines: list[Line], cuts: list[float], columns: list[list[Line]], margins: list[tuple[float, float]], pitch: float
) -> list[int]:
    """By the look of the text alone."""
    is_prose = len(columns) == 2 and all(_is_prose(column) for column in columns if column)
    inside = [
        (paragraph.lines[0].bottom, paragraph.lines[-1].bottom)
        for column, margin in zip(columns, margins, strict=True)
        for paragraph in paragraphs(column, *margin, pitch)
    ]
    steps = [line.bottom - above.bottom for above, line in pairwise(lines)]
    height = lines[0].bottom - lines[0].top
    # Where rows are padded, the padding tells them from a cell's own lines.
    padded = any(step > (pitch + 0.17) * height for step in steps)
    starts = []
    for at, step in enumerate(steps, 1):
        line = lines[at]
        if step < 0.75 * height:
            continue
        if is_prose:
            between = line.bottom - step / 2
            right = max(each.right for each in lines[at : at + 2] if each is line or each.top < line.bottom - 2)
            is_start = line.left < cuts[0] < right and not any(top < between < end for top, end in inside)
        elif step > (pitch + 0.17) * height:
            is_start = line.left < cuts[0] or not line.text[0].islower()
        else:
            opens = not (line.text[0].islower() or line.text[0] == "(")
            is_start = line.left < cuts[0] and opens and (line.right > cuts[0] or not (padded or _hangs(lines[at - 1])))
        if is_start:
            starts.append(at)
    return starts


def _hangs(line: Line) -> bool:
    """Whether the line's first cell stops at a comma or a preposition."""
    last = line.pieces[0].words[-1]
    return last.endswith(",") or (last.islower() and len(last) < 4)


def _is_prose(column: list[Line]) -> bool:
    """Running text, as in old and new wordings, and not labels or values."""
    carried_on = sum(line.text[:1].islower() for line in column)
    return 5 * carried_on >= 2 * len(column) and sum(len(line.text) for line in column) > 20 * len(column)
