"""Cutting a scan's free text into blocks that Tesseract can read line by line."""

import numpy as np

from extractor.readers.pdf.ink import Ink, runs

Region = tuple[int, int, int, int]  # left, top, right, bottom

_NARROWEST_GUTTER = 24
_LEAST_COLUMN_HEIGHT = 200


def text_regions(ink: Ink) -> list[Region]:
    """Two columns are read apart, since their lines need not be level. Layout puts the words together again."""
    height, width = ink.shape
    bands = runs(np.asarray(ink.any(axis=1)))
    free = [~ink[top:bottom].any(axis=0) for top, bottom in bands]
    regions: list[Region] = []
    done = at = 0
    while at < len(bands):
        stop, white, cut = at, np.ones(width, bool), 0
        while stop < len(bands) and (found := _gutter(white & free[stop])):
            white, cut, stop = white & free[stop], found, stop + 1
        top, bottom = bands[at][0], bands[max(stop - 1, at)][1]
        if cut and all(side.any(axis=1).sum() > _LEAST_COLUMN_HEIGHT / 2 for side in np.hsplit(ink[top:bottom], [cut])):
            regions += [(0, done, width, top), (0, top, cut, bottom), (cut, top, width, bottom)]
            done, at = bottom, stop
        else:
            at += 1
    return [*regions, (0, done, width, height)]


def _gutter(white: Ink) -> int:
    """The right end of the widest white strip near the middle of the page, or 0."""
    start = len(white) * 35 // 100
    strips = runs(white[start : len(white) - start])
    left, right = max(strips, key=lambda strip: strip[1] - strip[0], default=(0, 0))
    return start + right - _NARROWEST_GUTTER // 2 if right - left >= _NARROWEST_GUTTER else 0


def inked_part(ink: Ink, region: Region) -> Region | None:
    """The region without its white margins, or None if it holds no more than dust."""
    left, top, right, bottom = (max(side, 0) for side in region)
    part = ink[top:bottom, left:right]
    if np.count_nonzero(part) < 20:
        return None
    xs, ys = np.flatnonzero(part.any(axis=0)), np.flatnonzero(part.any(axis=1))
    return left + int(xs[0]), top + int(ys[0]), left + int(xs[-1]) + 1, top + int(ys[-1]) + 1
