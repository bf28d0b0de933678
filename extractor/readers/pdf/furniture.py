"""Page numbers and running heads and feet."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from extractor.readers.pdf.sheet import Line, Sheet, lines_of

_PAGE_NUMBER = re.compile(r"[-–— ]*(стр\.?|страница|лист|page)? ?(\d{1,4})( ?(?:из|/|of) ?\d{1,4})?[-–— ]*", re.I)
_NUMBER = re.compile(r"(?<![\d.,-])\d{1,4}(?![\d.,-])")
# Shares of the page's height: where heads may stand, and where nothing else does.
_EDGE, _MARGIN = 0.14, 0.06
_MOST_LINES = 3
_NEIGHBOURS = 2


class _Page(NamedTuple):
    sheet: Sheet
    # The lines at the top and at the bottom, each from the edge inwards.
    edges: tuple[list[Line], list[Line]]
    body_height: float


def without_furniture(sheets: Iterable[Sheet]) -> Iterator[Sheet]:
    """Holds only a few pages at a time."""
    seen: deque[_Page] = deque(maxlen=_NEIGHBOURS)
    waiting: deque[_Page] = deque()

    def release() -> Sheet:
        page = waiting.popleft()
        others = [*seen, *waiting]
        dropped = {id(p) for side in (0, 1) for line in _furniture(page, others, side) for p in line.pieces}
        if dropped:
            page.sheet.pieces = [piece for piece in page.sheet.pieces if id(piece) not in dropped]
        seen.append(page)
        return page.sheet

    for sheet in sheets:
        waiting.append(_survey(sheet))
        if len(waiting) > _NEIGHBOURS:
            yield release()
    while waiting:
        yield release()


def _survey(sheet: Sheet) -> _Page:
    pieces = sorted(sheet.pieces, key=lambda piece: piece.bottom)
    # Enough lines to see the first of the body too.
    top = lines_of(pieces[:24])[: _MOST_LINES + 1]
    bottom = lines_of(pieces[-24:])[::-1][: _MOST_LINES + 1]
    heights = sorted(piece.bottom - piece.top for piece in pieces)
    return _Page(sheet, (top, bottom), heights[len(heights) // 2] if heights else 0)


def _depth(line: Line, sheet: Sheet, side: int) -> float:
    """How far in from the page's edge the line's middle is."""
    middle = (line.top + line.bottom) / 2 / sheet.height
    return 1 - middle if side else middle


def _furniture(page: _Page, others: list[_Page], side: int) -> list[Line]:
    lines, sheet = page.edges[side], page.sheet
    count = 0
    for at, line in enumerate(lines[:_MOST_LINES]):
        if _depth(line, sheet, side) > _EDGE or _in_table(line, sheet):
            break
        inner = lines[at + 1] if at + 1 < len(lines) else None
        gap = max(inner.top - line.bottom, line.top - inner.bottom) / (line.bottom - line.top) if inner else 9
        if _is_page_number(line, gap, page, others, side):
            count = at + 1
        elif not _is_running(line, page, others, side):
            break
        elif gap > 0.6 or _depth(line, sheet, side) < _MARGIN:
            # Where the body's first line repeats too, the pages are copies of one form and this is its title.
            is_form = (
                inner and len(inner.pieces) == 1 and not _in_table(inner, sheet) and _twins(inner, page, others, side)
            )
            if not is_form or _is_marginal(line, page, side):
                count = at + 1
    return lines[:count]


def _in_table(line: Line, sheet: Sheet) -> bool:
    # A frame round the whole page has two sides only.
    middle = (line.top + line.bottom) / 2
    return len({round(rule.at / 8) for rule in sheet.down if rule.start < middle < rule.end}) > 2


def _is_page_number(line: Line, gap: float, page: _Page, others: list[_Page], side: int) -> bool:
    match = _PAGE_NUMBER.fullmatch(line.text)
    if not match:
        return False
    sheet = page.sheet
    if match[1] or _depth(line, sheet, side) < _MARGIN:
        return True
    for other in others:
        for twin in other.edges[side][:2]:
            number = _PAGE_NUMBER.fullmatch(twin.text)
            if number and int(number[2]) - int(match[2]) == other.sheet.number - sheet.number:
                return True
    is_offset = line.left > 0.4 * sheet.width
    return gap > 0.6 and (int(match[2]) == sheet.number or (is_offset and gap > 1.2 and len(match[2]) < 4))


def _is_marginal(line: Line, page: _Page, side: int) -> bool:
    return _depth(line, page.sheet, side) < _MARGIN or line.bottom - line.top < 0.9 * page.body_height


def _is_running(line: Line, page: _Page, others: list[_Page], side: int) -> bool:
    twins = _twins(line, page, others, side)
    if not twins or line.bottom - line.top > 1.1 * page.body_height:
        return False
    if _is_marginal(line, page, side):
        return True
    # In the body's type and place, a head must be on every page round about, and those pages must be full.
    later = [other for other in others if other.sheet.number > 1]
    if (
        len(twins) < len(later)
        or line.text.endswith((":", ";", ","))
        or len(line.pieces) > 1 + any(map(str.isdigit, line.text))
    ):
        return False
    pages = sorted([page, *twins], key=lambda each: each.sheet.number)
    return all(_depth(each.edges[1][-1], each.sheet, 1) < 0.3 for each in pages[:-1])


def _twins(line: Line, page: _Page, others: list[_Page], side: int) -> list[_Page]:
    """The neighbours that have the same line in the same place, but for a page number."""
    depth = _depth(line, page.sheet, side) * page.sheet.height
    reach = 14 if page.sheet.ocr else 2
    return [
        other
        for other in others
        if any(
            abs(_depth(twin, other.sheet, side) * other.sheet.height - depth) < reach
            and _is_same(line.text, twin.text, other.sheet.number - page.sheet.number)
            for twin in other.edges[side]
        )
    ]


def _is_same(text: str, other: str, distance: int) -> bool:
    if text == other:
        return True
    if text[:3] != other[:3] and text[-3:] != other[-3:]:
        return False
    if _NUMBER.sub("0", text) != _NUMBER.sub("0", other):
        return False
    pairs = zip(_NUMBER.finditer(text), _NUMBER.finditer(other), strict=False)
    changed = [(mine, theirs) for mine, theirs in pairs if mine[0] != theirs[0]]
    if len(changed) != 1 or int(changed[0][1][0]) - int(changed[0][0][0]) != distance:
        return False
    # «Приложение 2» and «Купон № 3» count up as pages do, but are content.
    before = text[: changed[0][0].start()].lower().split()
    return not before or before[-1] not in ("№", "приложение", "купон", "серия", "серии", "раздел", "таблица")
