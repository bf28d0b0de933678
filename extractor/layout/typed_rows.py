"""Gathers the printed lines of a fixed-width table into its rows."""

import re

from extractor.layout.line_ends import LIST_ITEM, ends_in_hyphen, is_closed, is_open_ended, join_wrapped
from extractor.layout.markers import opens_edit, side_marker
from extractor.layout.rows import Row
from extractor.layout.wordings import Wordings
from extractor.readers.document import Block

_ROW_NUMBER = re.compile(r"\d{1,3}(?:\.\d{1,2})*\.?(?: |$)")
# Defined terms have a capital wherever they stand, but only the nominative opens a row.
_TERM_IN_MID_SENTENCE = re.compile(r"(?:Биржев|Коммерческ)(?:ых|ым|ой)|Облигаци(?:й|ям)|Эмитент(?:а|ом)\b|Российской")
_AWAITS_MORE = (",", "ая", "ого", "ой", "ых", "ое")
_SHORT_LABEL = 16
_LONGEST_CELL = 20_000


class TypedRows:
    def __init__(self, words: Wordings) -> None:
        self._words = words
        # The width of the last table of old and new text. Its columns run on, each at its own pace.
        self._side_by_side = 0

    def carry_on(self, row: Row, previous: Block, block: Block) -> bool:
        """Join a line to the row above, unless it opens a row of its own."""
        if len(row.cells) != len(block.cells) or max(map(len, row.cells)) > _LONGEST_CELL:
            return False
        if self._opens_a_row(row, block, after_a_gap=(block.line or 0) - (previous.line or 0) > 1):
            return False
        for cell, (head, tail) in enumerate(zip(row.cells, block.cells, strict=True)):
            if head and tail and (is_closed(head) or (LIST_ITEM.match(tail) and not is_open_ended(head))):
                row.join(cell, tail, block, cut=True, glue=" " if tail[0].islower() or tail[0] in "–—" else "\n")
            elif tail:
                join_wrapped(row, cell, tail, block, cut=True)
        return True

    def _opens_a_row(self, row: Row, block: Block, *, after_a_gap: bool) -> bool:
        head, tail = row.cells[0], block.cells[0]
        if all(side_marker(self._words, text) for text in row.cells[-2:]) and not any(
            text[:1].islower() for text in block.cells
        ):
            self._side_by_side = len(row.cells)
            return True
        if tail and side_marker(self._words, tail):
            return True
        if self._side_by_side == len(row.cells) == 2:
            return not block.cells[1] and bool(tail) and tail[0].isupper() and opens_edit(self._words, tail)
        if not (head and tail):
            return bool(tail) or after_a_gap
        if _ROW_NUMBER.fullmatch(tail) and len(head) < _SHORT_LABEL:
            return True
        is_next_label = len(head) < _SHORT_LABEL and tail[:2].istitle() and all(block.cells)
        is_open = ends_in_hyphen(head) or (not is_next_label and is_open_ended(head))
        if is_open or _TERM_IN_MID_SENTENCE.match(tail):
            return False
        if len(head) > _SHORT_LABEL and head.endswith(_AWAITS_MORE):
            return False
        return is_closed(head) or not (tail[0].islower() or tail[0] in "(«")
