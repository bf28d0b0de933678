"""A word-level redline: what an edit keeps, strikes and inserts."""

import re
from collections.abc import Hashable, Iterator, Sequence
from typing import Literal, NamedTuple

# A word, a number with its groups of digits and its fraction, or one mark, each with the spaces after it.
_TOKEN = re.compile(r"(?:(?:\d{1,3}(?: \d{3})+(?!\d)|\w+)(?:[.,]\d+|-\w+)*|\n|\S)[^\S\n]*|[^\S\n]+")
# The table of one comparison, in bits: 50 MB.
_MOST_CELLS = 400_000_000
# Fewer kept letters than this between two changes are chance, and only chop the changes up.
_LEAST_KEPT = 4


class Piece(NamedTuple):
    fate: Literal["kept", "struck", "inserted"]
    text: str


class _Stretch(NamedTuple):
    is_kept: bool
    old: str
    new: str


def redline(old: str, new: str) -> list[Piece]:
    """The kept and inserted pieces make up the new text; the kept and struck ones the old, spacing aside."""
    stretches: list[_Stretch] = []
    # Whole paragraphs are matched first, so that a changed one is not pieced together from its neighbours' words.
    for paragraphs in _aligned(_paragraphs(old), _paragraphs(new)):
        if paragraphs.is_kept:
            stretches.append(paragraphs)
        else:
            stretches += _without_chance_matches(
                _aligned(_TOKEN.findall(paragraphs.old), _TOKEN.findall(paragraphs.new))
            )
    pieces = []
    for is_kept, before, after in stretches:
        pieces += [Piece("kept", after)] if is_kept else [Piece("struck", before), Piece("inserted", after)]
    return [piece for piece in pieces if piece.text]


def _paragraphs(text: str) -> list[str]:
    return [f"{paragraph}\n" for paragraph in text.split("\n")] if text else []


def _aligned(old: list[str], new: list[str]) -> list[_Stretch]:
    runs: list[tuple[bool, list[str], list[str]]] = []
    at_old = at_new = 0
    matches = _common([token.strip(" ") for token in old], [token.strip(" ") for token in new])
    for in_old, in_new in [*matches, (len(old), len(new))]:
        if (in_old, in_new) != (at_old, at_new):
            runs.append((False, old[at_old:in_old], new[at_new:in_new]))
        if in_old < len(old):
            if not runs or not runs[-1][0]:
                runs.append((True, [], []))
            runs[-1][1].append(old[in_old])
            runs[-1][2].append(new[in_new])
        at_old, at_new = in_old + 1, in_new + 1
    return [_Stretch(is_kept, "".join(before), "".join(after)) for is_kept, before, after in runs]


def _common(old: Sequence[Hashable], new: Sequence[Hashable]) -> Iterator[tuple[int, int]]:
    """The places of a longest common subsequence, earliest first.

    This is the bit-parallel form of the usual table, a row to an integer. On a table of coupons, where every line
    repeats the same words, difflib takes cubic time.
    """
    if len(old) * len(new) > _MOST_CELLS:
        half_old, half_new = len(old) // 2, len(new) // 2
        yield from _common(old[:half_old], new[:half_new])
        yield from ((i + half_old, j + half_new) for i, j in _common(old[half_old:], new[half_new:]))
        return
    wanted = set(old)
    masks: dict[Hashable, int] = {}
    for bit, token in enumerate(reversed(new)):
        if token in wanted:
            masks[token] = masks.get(token, 0) | 1 << bit
    rows = [ones := (1 << len(new)) - 1]
    for token in reversed(old):
        hits = rows[-1] & masks.get(token, 0)
        rows.append(((rows[-1] + hits) | (rows[-1] - hits)) & ones)
    i = j = 0
    while i < len(old) and j < len(new):
        if old[i] == new[j]:
            yield i, j
            i, j = i + 1, j + 1
        elif rows[len(old) - i] >> (len(new) - j - 1) & 1:  # Passing over this new token loses no match.
            j += 1
        else:
            i += 1


def _without_chance_matches(stretches: list[_Stretch]) -> list[_Stretch]:
    merged: list[_Stretch] = []
    for index, stretch in enumerate(stretches):
        is_slight = "\n" not in stretch.new and len(stretch.new.strip()) < _LEAST_KEPT
        is_kept = stretch.is_kept and not (is_slight and 0 < index < len(stretches) - 1)
        if not is_kept and merged and not merged[-1].is_kept:
            merged[-1] = _Stretch(False, merged[-1].old + stretch.old, merged[-1].new + stretch.new)
        else:
            merged.append(stretch._replace(is_kept=is_kept))
    return merged
