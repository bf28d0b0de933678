"""A page's characters as words, without the twins of fake bold and without footnote marks."""

import math
import re
from itertools import accumulate, compress
from operator import sub
from typing import NamedTuple

from extractor.readers.pdf.native import Characters
from extractor.readers.symbols import from_symbol_font

# Holds the place of a dropped character, so that indexes stay true.
_DROPPED = "\u200b"
_SPACES = re.compile(r"(\s+)")
# PDFium marks a hyphen at a line's end and then leaves the line break out.
_SPACES_OR_HYPHEN = re.compile(r"(\s+|(?<=[\x02\ufffe])(?=\S))")
_HYPHEN_MARK = re.compile(r"[\x02\ufffe]|\xad$")
_SYMBOL_FONT = re.compile("[\uf020-\uf0ff]")
# One or two digits at the end of a word.
_LAST_DIGIT = re.compile(r"[0-9](?<=\S.)(?=[.,;:)]{0,2}(?!\S))")
_BREAK_BEFORE_STOP = re.compile(r"\r\n(?=[.,;:)])")
# A ligature gives its letters one place, so "ff" is no sign of overprinting.
_TWICE = re.compile(r"([^\sf])(?=\1)")


class Words(NamedTuple):
    texts: list[str]
    # The indexes of each word's first and last character.
    starts: list[int]
    lasts: list[int]


def read_words(characters: Characters) -> Words:
    text = characters.text
    if dropped := _twins(characters) + _footnote_marks(characters):
        chars = list(text)
        for at in dropped:
            chars[at] = _DROPPED
        text = "".join(chars)
    if _SYMBOL_FONT.search(text):
        text = _SYMBOL_FONT.sub(lambda match: from_symbol_font(match[0]).replace(" ", "•"), text)
    if "\x02" in text or "\ufffe" in text or "\xad" in text:
        parts = [part if part.isalnum() else _HYPHEN_MARK.sub("-", part) for part in _SPACES_OR_HYPHEN.split(text)]
    else:
        parts = _SPACES.split(text)
    offsets = list(accumulate(map(len, parts), initial=0))
    texts = [part.replace(_DROPPED, "") for part in parts[::2]] if _DROPPED in text else parts[::2]
    lasts = [end - 1 for end in compress(offsets[1::2], texts)]
    return Words(list(filter(None, texts)), list(compress(offsets[::2], texts)), lasts)


def _twins(characters: Characters) -> list[int]:
    """Characters drawn again a hair's breadth from where they stand."""
    firsts = [match.start() for match in _TWICE.finditer(characters.text)]
    (xs, ys), (next_xs, next_ys) = characters.origins(firsts), characters.origins([at + 1 for at in firsts])
    steps = map(math.hypot, map(sub, xs, next_xs), map(sub, ys, next_ys))
    sizes = characters.sizes(firsts)
    return [at + 1 for at, step, size in zip(firsts, steps, sizes, strict=True) if step < 0.17 * size]


def _footnote_marks(characters: Characters) -> list[int]:
    """A small raised digit after «1 000» must not make it «1 0001»."""
    text = characters.text
    digits = [match.start() for match in _LAST_DIGIT.finditer(text)]
    # The character before the mark, whether the mark has one digit or two.
    bases = [at - 2 if at > 1 and not text[at - 2].isspace() else at - 1 for at in digits]
    marks: list[int] = []
    for at, base, size, base_size in zip(digits, bases, characters.sizes(digits), characters.sizes(bases), strict=True):
        if size < 0.85 * base_size:
            (x0, x1), (y0, y1) = characters.origins([base, at])
            angle = characters.angles([base])[0]
            if (y1 - y0) * math.cos(angle) + (x1 - x0) * math.sin(angle) > 0.2 * base_size:
                marks += [at - 1, at] if characters.sizes([at - 1])[0] < 0.85 * base_size else [at]
                # PDFium takes the step down after the mark for a new line.
                marks += [at + 1, at + 2] if _BREAK_BEFORE_STOP.match(text, at + 1) else []
    return marks
