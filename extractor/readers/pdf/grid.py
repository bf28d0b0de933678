"""Ruled tables: from drawn lines to rows of cell boxes."""

from bisect import bisect_left, bisect_right
from itertools import pairwise
from typing import NamedTuple

from extractor.readers.pdf.sheet import Box, Rule

# Lines this close are one: a double border, or two cells' own borders.
_SNAP = 3.0
# More lines than this make a chart, not a table.
_MOST_RULES = 1500


class Band(NamedTuple):
    """One row of a table."""

    top: float
    bottom: float
    edges: list[float]
    # For each cell, the row and column that own it: its own, unless it is merged with the cell above.
    owners: list[tuple[int, int]]


class Grid(NamedTuple):
    box: Box
    bands: list[Band]

    def cells(self) -> dict[tuple[int, int], Box]:
        boxes: dict[tuple[int, int], Box] = {}
        for band in self.bands:
            for owner, (left, right) in zip(band.owners, pairwise(band.edges), strict=True):
                boxes[owner] = left, boxes[owner][1] if owner in boxes else band.top, right, band.bottom
        return boxes


def find_grids(across: list[Rule], down: list[Rule]) -> list[Grid]:
    """Smallest first, so that a nested table comes before the one that holds it."""
    if not down:
        return []
    across, down = _merge(across), _merge(down)
    if len(across) + len(down) > _MOST_RULES:
        return []
    grids = [grid for group in _connected(across, down) if (grid := _grid(*group))]
    return sorted(grids, key=lambda grid: (grid.box[2] - grid.box[0]) * (grid.box[3] - grid.box[1]))


def _merge(rules: list[Rule]) -> list[Rule]:
    """Make one rule of the strokes that continue or double each other."""
    tracks: list[list[Rule]] = []
    for rule in sorted(rules):
        if tracks and rule.at - tracks[-1][0].at <= _SNAP:
            tracks[-1].append(rule)
        else:
            tracks.append([rule])
    merged = []
    for track in tracks:
        track.sort(key=lambda rule: rule.start)
        current = track[0]
        for rule in track[1:]:
            if rule.start > current.end + _SNAP:
                merged.append(current)
                current = rule
            else:
                longer = max(current, rule, key=lambda each: each.end - each.start)
                current = Rule(longer.at, current.start, max(current.end, rule.end))
        merged.append(current)
    return sorted(merged)


def _connected(across: list[Rule], down: list[Rule]) -> list[tuple[list[Rule], list[Rule]]]:
    parents = list(range(len(down) + len(across)))

    def root(index: int) -> int:
        while parents[index] != index:
            parents[index] = parents[parents[index]]
            index = parents[index]
        return index

    heights = [rule.at for rule in across]
    alone: list[int] = []
    for index, rule in enumerate(down):
        near = range(bisect_left(heights, rule.start - _SNAP), bisect_right(heights, rule.end + _SNAP))
        met = [at for at in near if across[at].start - _SNAP <= rule.at <= across[at].end + _SNAP]
        for at in met:
            parents[root(len(down) + at)] = root(index)
        if not met:
            # In the middle of a row that is longer than a page, only the sides are drawn.
            for other in alone:
                if abs(down[other].start - rule.start) + abs(down[other].end - rule.end) < 2 * _SNAP:
                    parents[root(other)] = root(index)
            alone.append(index)
    groups: dict[int, tuple[list[Rule], list[Rule]]] = {}
    for index, rule in enumerate(down + across):
        groups.setdefault(root(index), ([], []))[index < len(down)].append(rule)
    return [group for group in groups.values() if group[1]]


def _distinct(values: list[float]) -> list[float]:
    kept: list[float] = []
    for value in sorted(values):
        if not kept or value - kept[-1] > 1.5 * _SNAP:
            kept.append(value)
    return kept


def _grid(across: list[Rule], down: list[Rule]) -> Grid | None:
    # The ends of the rules close a table that has no outer border, or none at a page break.
    left = min([rule.at for rule in down] + [rule.start + 1 for rule in across])
    right = max([rule.at for rule in down] + [rule.end - 1 for rule in across])
    top, bottom = min(rule.start for rule in down), max(rule.end for rule in down)
    bands: list[Band] = []
    for upper, lower in pairwise(_distinct([top, bottom, *(rule.at for rule in across)])):
        middle = (upper + lower) / 2
        edges = _distinct([left, right, *(rule.at for rule in down if rule.start < middle < rule.end)])
        if len(edges) < 2:
            return None
        roofs = [rule for rule in across if abs(rule.at - upper) <= 1.5 * _SNAP]
        above = dict(zip(pairwise(bands[-1].edges), bands[-1].owners, strict=True)) if bands else {}
        owners = []
        for column, (start, end) in enumerate(pairwise(edges)):
            # An underline that touches one side is no roof.
            roofed = any(rule.start < start + _SNAP and rule.end > end - _SNAP for rule in roofs)
            owners.append((len(bands), column) if roofed else above.get((start, end), (len(bands), column)))
        if bands and owners == bands[-1].owners:
            bands[-1] = bands[-1]._replace(bottom=lower)
        else:
            bands.append(Band(upper, lower, edges, owners))
    return Grid((left, bands[0].top, right, bands[-1].bottom), bands) if bands else None
