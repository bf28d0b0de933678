"""Putting a page's words into the cells of its ruled tables."""

from bisect import bisect_right
from itertools import groupby

from extractor.readers.pdf.grid import Grid
from extractor.readers.pdf.sheet import Piece, word

Cells = dict[tuple[int, int], list[Piece]]


def fill(grid: Grid, pieces: list[Piece]) -> tuple[Cells, list[Piece]]:
    """The pieces of each cell, and those outside the table."""
    left, top, right, bottom = grid.box
    tops = [band.top for band in grid.bands]
    cells: Cells = {}
    outside = []
    for piece in pieces:
        middle = (piece.top + piece.bottom) / 2
        if not (top <= middle <= bottom and piece.right > left and piece.left < right):
            outside.append(piece)
            continue
        band = grid.bands[bisect_right(tops, middle) - 1]
        column = bisect_right(band.edges, piece.left + 1) - 1
        if 0 <= column < len(band.owners) and piece.right - 1 <= band.edges[column + 1]:
            cells.setdefault(band.owners[column], []).append(piece)
            continue
        for column, part in _cut(piece, band.edges):
            if 0 <= column < len(band.owners):
                cells.setdefault(band.owners[column], []).append(part)
            else:
                outside.append(part)
    return cells, outside


def _cut(piece: Piece, edges: list[float]) -> list[tuple[int, Piece]]:
    """Share out a run of words that crosses a rule."""
    parts = []
    columns = [bisect_right(edges, (a + b) / 2) - 1 for a, b in zip(piece.lefts, piece.rights, strict=True)]
    for column, group in groupby(range(len(columns)), columns.__getitem__):
        run = list(group)
        part = piece.part(run[0], run[-1] + 1)
        first, last = bisect_right(edges, part.left + 1) - 1, bisect_right(edges, part.right - 1) - 1
        if len(run) == 1 and 1 < len(part.text) == last - first + 1:
            # One word, spaced out so that each character stands in a box.
            box = part.left, part.top, part.right, part.bottom
            parts += [(first + at, word(box, char, part.order)) for at, char in enumerate(part.text)]
        else:
            parts.append((column, part))
    return parts
