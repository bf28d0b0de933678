"""A table of old and new text that a word processor saved cell after cell, with nothing between the two."""

import re

from extractor.layout.rows import Line

_WORD = re.compile(r"\w+")
_LEAST_LIKENESS = 0.5


def unflatten(lines: list[Line]) -> tuple[list[Line], list[Line]]:
    """The old and new sides. The new text starts where the first paragraph comes again, nearly the same."""
    words = [set(_WORD.findall(line[0].text[:400].lower())) for line in lines]
    likeness = [_likeness(words[0], other) for other in words[1:]]
    if max(likeness, default=0) < _LEAST_LIKENESS / (2 if len(lines) == 2 else 1):
        return [], lines
    start = likeness.index(max(likeness)) + 1
    # A table of several rows gives old and new by turns.
    pairs = zip(words[::2], words[1::2], strict=False)
    if start == 1 and len(lines) % 2 == 0 and all(_likeness(*pair) >= _LEAST_LIKENESS for pair in pairs):
        return lines[::2], lines[1::2]
    return lines[:start], lines[start:]


def _likeness(first: set[str], second: set[str]) -> float:
    return 2 * len(first & second) / (len(first) + len(second) or 1)
