"""A table of old and new text that a word processor saved cell after cell, with nothing between the two."""

import re

from extractor.layout.rows import Line

_WORD = re.compile(r"\w+")
_LEAST_LIKENESS = 0.5


def unflatten(lines: list[Line]) -> tuple[list[Line], list[Line]]:
    """The old and new sides. The new text starts where the first paragraph comes again, nearly the same."""
    words = [words_of(line[0].text) for line in lines]
    scores = [likeness(words[0], other) for other in words[1:]]
    if max(scores, default=0) < _LEAST_LIKENESS / (2 if len(lines) == 2 else 1):
        return [], lines
    start = scores.index(max(scores)) + 1
    # A table of several rows gives old and new by turns.
    pairs = zip(words[::2], words[1::2], strict=False)
    if start == 1 and len(lines) % 2 == 0 and all(likeness(*pair) >= _LEAST_LIKENESS for pair in pairs):
        return lines[::2], lines[1::2]
    return lines[:start], lines[start:]


def words_of(text: str) -> set[str]:
    return set(_WORD.findall(text[:400].lower()))


def likeness(first: set[str], second: set[str]) -> float:
    return 2 * len(first & second) / (len(first) + len(second) or 1)
