"""Tables typed in a fixed-width font: columns set apart by spaces, or by bars between ruled lines."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

_GAP = re.compile(r"(?<=\S) {3,}(?=\S)")
_WORDS = re.compile(r"\S+(?: \S+)*")
_RULE = re.compile(r"\s*(?:[┌├└╔╠╚╟│].*[─═]{3}.*|\+[-=+]{3,}\+)\s*")
_BAR = re.compile("[│║|]")
_PAGE_NUMBER = re.compile(r"\s*+[-–]? ?\d{1,4} ?[-–]?\s*+")
_LEAST_GUTTER = 2
_MOST_BLANK_LINES = 6
_WIDEST = 400


class TypedLine(NamedTuple):
    """One printed line of a table. Whether it opens a row or carries one on is left to layout, unless a rule tells."""

    cells: list[str]
    may_go_on: bool


def typed_lines(lines: list[str]) -> dict[int, TypedLine]:
    """The lines that belong to such tables, by their place. A ruled line has no cells."""
    found = dict(_boxed(lines)) if any(map("".join(lines).__contains__, ("│", "║", "+--", "+=="))) else {}
    for place in [place for place, line in enumerate(lines) if "   " in line]:
        if place not in found:
            found |= _spaced(lines, place, found)
    return found


def _boxed(lines: list[str]) -> Iterator[tuple[int, TypedLine]]:
    in_table = after_rule = False
    for place, line in enumerate(lines):
        text = line.strip() if in_table or line.lstrip()[:1] in "┌╔│║+" else ""
        if text and len(text) <= _WIDEST and _RULE.fullmatch(text) and not any(map(str.isalnum, text)):
            yield place, TypedLine([], False)
            in_table = after_rule = True
        elif text and _BAR.match(text) and (in_table or text[0] != "|"):
            yield place, TypedLine(_BAR.split(text[1:].rstrip().removesuffix(text[0])), not after_rule)
            in_table, after_rule = True, False
        else:
            in_table = False


def _spaced(lines: list[str], first: int, taken: dict[int, TypedLine]) -> dict[int, TypedLine]:
    """The table that starts at this line: its gaps stay open in the lines below."""
    if not _is_typed(lines[first]) or _is_justified(lines[first].strip()):
        return {}
    gutters = [gap.span() for gap in _GAP.finditer(lines[first].replace("\f", ""))]
    rows: dict[int, list[tuple[int, str]]] = {}
    last = first
    for place in range(first, len(lines)) if gutters else ():
        line = lines[place]
        if place in taken or not _is_typed(line):
            break
        if _PAGE_NUMBER.fullmatch(line) and _is_at_an_edge(lines, place):
            continue
        words = [(match.start(), match[0]) for match in _WORDS.finditer(line.replace("\f", ""))]
        narrowed = [_narrowed(gutter, words) for gutter in gutters]
        is_open = [end - start >= _LEAST_GUTTER for start, end in narrowed]
        is_crowded = any(is_open) and not all(is_open)
        if is_crowded:
            # A wide header may leave one space before a column, where other columns show that the table goes on.
            words = _parted_at([end for _, end in gutters], words)
            narrowed, is_open = gutters, [start < end for start, end in (_narrowed(each, words) for each in gutters)]
        # A short line after a blank one, alone at the margin, is the text that follows the table.
        resumes = (place - 1 not in rows or "\f" in line) and len(words) == 1 and words[0][0] < gutters[0][0]
        if resumes or not all(is_open):
            break
        if words:
            gutters, rows[place], last = narrowed, words, place
        elif place - last > _MOST_BLANK_LINES:
            break
    table = {place: TypedLine(_cells(words, gutters), place > first) for place, words in rows.items()}
    return table if sum(sum(map(bool, line.cells)) > 1 for line in table.values()) > 1 else {}


def _is_typed(line: str) -> bool:
    return len(line) <= _WIDEST and "\t" not in line and "|" not in line


def _is_justified(line: str) -> bool:
    """Prose stretched to the margin has wide gaps too: among double ones, or between all its words."""
    gaps = [len(gap) for gap in re.findall(" +", line)]
    is_even = len(gaps) > 1 and min(gaps) > 1 and max(gaps) - min(gaps) < 2
    return gaps.count(2) > 1 or (is_even and sum(word[0].islower() for word in line.split()) > 1)


def _parted_at(columns: list[int], words: list[tuple[int, str]]) -> list[tuple[int, str]]:
    parts = []
    for at, text in words:
        cuts = [0, *(column - at for column in columns if 0 < column - at < len(text) and text[column - at - 1] == " ")]
        parts += [(at + start, text[start:end].rstrip()) for start, end in pairwise((*cuts, len(text)))]
    return parts


def _narrowed(gutter: tuple[int, int], words: list[tuple[int, str]]) -> tuple[int, int]:
    """The widest part of a gutter that these words leave blank."""
    start, end = gutter
    blanks = []
    for at, text in words:
        blanks.append((start, min(at, end)))
        start = max(start, at + len(text))
    return max([*blanks, (start, end)], key=lambda blank: blank[1] - blank[0])


def _cells(words: list[tuple[int, str]], gutters: list[tuple[int, int]]) -> list[str]:
    cells = [""] * (len(gutters) + 1)
    for at, text in words:
        cells[sum(at >= end for _, end in gutters)] += f" {text}"
    return [cell.strip() for cell in cells]


def _is_at_an_edge(lines: list[str], place: int) -> bool:
    """Whether a line is the first or last of a page, or stands alone."""
    above, below = lines[place - 1].strip(), "".join(lines[place + 1 : place + 2]).strip()
    return not (above or below) or any("\f" in line for line in lines[place : place + 3])
