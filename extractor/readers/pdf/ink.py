"""Cleaning a scanned picture and finding its ruled lines. Lengths are pixels at 300 dots an inch."""

import math

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from extractor.readers.pdf.sheet import Rule

Ink = NDArray[np.bool_]
Grey = NDArray[np.uint8]

_MOST_SKEW = 6.0
# Longer than any stroke of a letter, shorter than the side of the smallest cell.
_SHORTEST_ACROSS, _SHORTEST_DOWN = 75, 46
_THICKEST = 14


def clean(picture: Image.Image) -> Image.Image:
    """Make the paper evenly white, and wipe out specks and black edges."""
    paper = picture.reduce(8).filter(ImageFilter.MaxFilter(5)).filter(ImageFilter.BoxBlur(2))
    light = np.maximum(np.asarray(paper.resize(picture.size, Image.Resampling.BILINEAR)), 96)
    grey = np.minimum(np.asarray(picture).astype(np.uint16) * 255 // light, 255).astype(np.uint8)
    ink = ink_of(grey)
    # A full stop has a dozen dark pixels or more; a speck has a few.
    solid = ink & (_window_sums(ink, 2) > 4)
    grey[_window_sums(solid, 1) == 0] = 255
    _wipe_edges(grey, ink)
    _wipe_edges(grey.T, ink.T)
    return Image.fromarray(grey)


def _wipe_edges(grey: Grey, ink: Ink) -> None:
    """A scanner shows black where the paper ends."""
    margin = len(ink) // 20
    for rows, marks in ((grey, ink), (grey[::-1], ink[::-1])):
        shares = marks[:margin].mean(axis=1)
        if margin > 4 and shares[:4].max() > 0.3:
            rows[: np.argmax(np.append(shares, 0)[4:] < shares.min() + 0.01) + 8] = 255


def ink_of(grey: Grey) -> Ink:
    """Dark pixels. The level lies towards the paper's side, so that hairlines count."""
    dark = grey[::3, ::3]
    dark = dark[dark < 190]
    black = float(np.percentile(dark, 15)) if dark.size else 0
    return np.asarray(grey < min(black + 0.66 * (255 - black), 205))


def _window_sums(ink: Ink, reach: int) -> Grey:
    height, width = ink.shape
    padded = np.pad(ink, reach).view(np.uint8)
    rows = sum(padded[shift : shift + height] for shift in range(2 * reach + 1))
    return np.asarray(sum(np.asarray(rows)[:, shift : shift + width] for shift in range(2 * reach + 1)))


def level(picture: Image.Image) -> Image.Image:
    """Turn the page so that its lines run across. It may then be upside down."""
    ys, xs = np.nonzero(ink_of(np.asarray(picture))[::2, ::2])
    if len(xs) < 50:
        return picture
    step = len(xs) // 60_000 + 1
    xs, ys = xs[::step], ys[::step]
    (angle, upright), (turned_angle, turned) = _best_angle(xs, ys), _best_angle(ys, xs)
    if turned > 1.3 * upright:
        picture, angle = picture.transpose(Image.Transpose.ROTATE_270), -turned_angle
    if abs(angle) < 0.03:
        return picture
    return picture.rotate(angle, Image.Resampling.BICUBIC, expand=abs(angle) > 2, fillcolor=255)


def _best_angle(xs: NDArray[np.intp], ys: NDArray[np.intp]) -> tuple[float, float]:
    """The slope at which ink gathers most sharply into lines, and how much of it lies in stripes of a line's height."""

    def profile(angle: float) -> NDArray[np.float64]:
        heights = np.rint(ys - xs * math.tan(math.radians(angle))).astype(np.intp)
        return np.bincount(heights - heights.min()).astype(np.float64)

    best = 0.0
    for reach, step in ((_MOST_SKEW, 0.25), (0.25, 0.025)):
        angles = sorted(best + np.arange(-reach, reach + step / 2, step), key=abs)
        best = float(max(angles, key=lambda angle: float(np.square(profile(angle)).sum())))
    counts = profile(best)
    # Capped, so that a table's long rules do not outweigh its text.
    counts = np.pad(np.minimum(counts, np.percentile(counts[counts > 0], 85)), 31)
    smooth, broad = (np.convolve(counts, np.ones(size) / size, "same") for size in (7, 31))
    return best, float(np.abs(smooth - broad).sum() / counts.sum())


def runs(marks: NDArray[np.bool_]) -> list[tuple[int, int]]:
    """The start and stop of each run of true values."""
    edges = np.flatnonzero(np.diff(marks, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def find_rules(ink: Ink) -> tuple[list[Rule], list[Rule]]:
    """The rules across and down. A short stroke down is a rule only where it joins two across."""
    across = _strokes(ink, _SHORTEST_ACROSS)

    def is_met(x: float, y: float) -> bool:
        return any(abs(rule.at - y) < 10 and rule.start - 10 < x < rule.end + 10 for rule in across)

    down = [
        rule
        for rule in _strokes(np.ascontiguousarray(ink.T), _SHORTEST_DOWN)
        if rule.end - rule.start > 110 or (is_met(rule.at, rule.start) and is_met(rule.at, rule.end))
    ]
    return across, down


def _strokes(ink: Ink, shortest: int) -> list[Rule]:
    # A scanned line wanders by a pixel.
    thick = ink.copy()
    thick[1:] |= ink[:-1]
    rows, columns = np.nonzero(np.diff(thick, axis=1, prepend=False, append=False))
    rows, starts, ends = rows[::2], columns[::2], columns[1::2]
    long = ends - starts >= shortest
    strokes: list[list[int]] = []  # first row, last row, start, end, ink
    recent: list[list[int]] = []
    for row, start, end in zip(rows[long].tolist(), starts[long].tolist(), ends[long].tolist(), strict=True):
        recent = [stroke for stroke in recent if stroke[1] >= row - 1]
        for stroke in recent:
            if start < stroke[3] + 8 and end > stroke[2] - 8:
                stroke[1:] = row, min(stroke[2], start), max(stroke[3], end), stroke[4] + end - start
                break
        else:
            strokes.append([row, row, start, end, end - start])
            recent.append(strokes[-1])
    return [
        Rule((first + last - 1) / 2, start, end)
        for first, last, start, end, area in strokes
        if area < _THICKEST * (end - start) and not _is_lettering(ink, first, last, start, end)
    ]


def _is_lettering(ink: Ink, first: int, last: int, start: int, end: int) -> bool:
    """The serifs of bold letters run together into a line, but one with stems standing all along it."""
    beside = ink[max(first - 3, 0), start:end].mean(), ink[min(last + 2, len(ink) - 1), start:end].mean()
    return bool(end - start < 400 and max(beside) > 0.25)


def erase(grey: Grey, ink: Ink, rules: list[Rule]) -> None:
    """Wipe out rules that run along the rows of `grey`, but not the letters that stand on them."""
    for at, start, end in rules:
        span = slice(max(int(start) - 3, 0), int(end) + 3)
        first = max(int(at) - 8, 0)
        filled = np.flatnonzero(ink[first : int(at) + 9, span].mean(axis=1) > 0.5) + first
        top, bottom = (filled[0], filled[-1]) if filled.size else (int(at) - 2, int(at) + 2)
        grey[max(top - 2, 0) : bottom + 3, span] = 255
