"""Reading a number printed one character to a box. Tesseract needs the characters side by side, as a word."""

from collections import Counter

import numpy as np
from PIL import Image, ImageDraw, ImageOps

from extractor.readers.pdf import tesseract
from extractor.readers.pdf.grid import Band
from extractor.readers.pdf.ink import Grey, ink_of

_DIGITS = "0123456789"
_RUSSIAN, _LATIN = "АВЕКМНРСТХЯ", "ABEKMHPCTXR"
# Registration numbers have neither I nor O, which would pass for digits.
_ALPHABETS = {"eng": _DIGITS + "-ABCDEFGHJKLMNPRSTUVWXYZ", "rus": _DIGITS + "-" + _RUSSIAN}
_TO_LATIN = str.maketrans(_RUSSIAN, _LATIN)


def is_boxed(band: Band) -> bool:
    """A row of many small cells. The band is in points."""
    widths = np.diff(band.edges)
    return len(widths) >= 7 and float(np.median(widths)) < 45 and band.bottom - band.top < 40


def holds_one_character(glyph: Grey) -> bool:
    height, width = glyph.shape
    return bool(width < max(1.35 * height, 36))


def is_dash(glyph: Grey) -> bool:
    height, width = glyph.shape
    return bool(height < 12 and 1.5 * height < width < 70)


def read_boxes(glyphs: list[Grey]) -> list[str]:
    """One character for each glyph; "?" where it cannot be read."""
    language = "eng" if tesseract.has_language("eng") else "rus"
    strips = [_strip(glyphs, gap, scale) for gap, scale in ((6, 1.0), (12, 1.0), (9, 1.4), (18, 0.8))]
    texts = _read(strips, language)
    whole = [text for text in texts if len(text) == len(glyphs)]
    if whole:
        votes = [list(column) for column in zip(*whole, strict=True)]
    else:
        # A character alone is often passed over, so each is read three times in a row.
        votes = [list(text) or ["?"] for text in _read([_strip([glyph] * 3, 8, 1.0) for glyph in glyphs], language)]
    return [_by_shape(Counter(vote).most_common(1)[0][0], glyph) for vote, glyph in zip(votes, glyphs, strict=True)]


def _read(strips: list[Image.Image], language: str) -> list[str]:
    found = tesseract.recognise(strips, language, alphabet=_ALPHABETS[language])
    return ["".join(word.text for word in words).translate(_TO_LATIN) for words in found]


def _strip(glyphs: list[Grey], gap: int, scale: float) -> Image.Image:
    height = max(len(glyph) for glyph in glyphs)
    strip = Image.new("L", (sum(glyph.shape[1] + gap for glyph in glyphs), height), 255)
    left = 0
    for glyph in glyphs:
        strip.paste(Image.fromarray(glyph), (left, (height - len(glyph)) * 6 // 10))
        left += glyph.shape[1] + gap
    return ImageOps.scale(ImageOps.expand(strip, 20, 255), scale)


def _by_shape(char: str, glyph: Grey) -> str:
    """Settle by outline what Tesseract mixes up: Russian has no R, and B is much like 8."""
    if is_dash(glyph):
        return "-"
    if char not in "8BKRPEH":
        return char
    ink = ink_of(glyph)
    height, width = ink.shape
    holes = _holes(glyph)
    if holes == 1 and char != "8":
        has_leg = ink[height * 4 // 5 :, width * 2 // 3 :].any()
        return "R" if has_leg else "P"
    if holes == 2 and char in "8B":
        has_stem = ink[height // 8 : -(height // 8) or None, : width // 2].all(axis=0).sum() > 1
        edge = ink[height // 5 : height * 4 // 5].argmax(axis=1)
        return "B" if has_stem and np.ptp(edge) <= 2 else "8"
    return char


def _holes(glyph: Grey) -> int:
    paper = Image.fromarray(np.pad(np.where(ink_of(glyph), 0, 255).astype(np.uint8), 1, constant_values=255)).copy()
    areas = []
    while len(white := np.argwhere(np.asarray(paper) == 255)):
        ImageDraw.floodfill(paper, (int(white[0][1]), int(white[0][0])), 0)
        areas.append(len(white) - np.count_nonzero(np.asarray(paper) == 255))
    return sum(int(area) > 12 for area in areas[1:])
