"""Joins what a margin or a page cut apart: wrapped lines, sentences and table rows."""

import re
from dataclasses import replace

from extractor.language.organisations import is_legal_form
from extractor.layout.boxed_dates import with_date_joined
from extractor.layout.furniture import remove_furniture
from extractor.layout.line_ends import LIST_ITEM, ends_in_hyphen, is_closed, is_open_ended, join_wrapped
from extractor.layout.rows import Row
from extractor.layout.typed_rows import TypedRows
from extractor.layout.wordings import Wordings
from extractor.readers.document import Block, Document

_CLAUSE_ALONE = re.compile(r"\d{1,2}(?:\.\d{1,2})+\.?|[-–—−•·]")
_LABEL = re.compile(
    r"[^:.,()]{3,45}:|ИНН|ОГРН|[Уу]казыва[ею]тся|[^_]{3,50} _{5}|\w{1,4}(?:\([^()]{1,8}\))? ?(?:=|[-–—] )"
)
_WORDS_IN_BRACKETS = re.compile(r"\((?:[А-Я][а-я]+[ )]|(?i:открытое|закрытое|публичное|акционерное|общество с) )")
_LONGEST_PARAGRAPH = 20_000
_FULL_LINE = 0.72
_TITLE_WORD = re.compile("ОТЧ[ЕЁ]Т|УВЕДОМЛЕНИЕ|РЕШЕНИЕ|ИЗМЕНЕНИЯ|СЕРТИФИКАТ")


def repair(words: Wordings, document: Document) -> list[Row]:
    document = replace(document, blocks=list(map(with_date_joined, document.blocks)))
    blocks = remove_furniture(document)
    width = _wrap_width(blocks) if document.hard_wrapped else None
    # A quote may run over a wrapped line, but not over a page number that was taken out.
    follows = {id(after): before for before, after in zip(document.blocks, document.blocks[1:], strict=False)}
    rows: list[Row] = []
    previous: Block | None = None
    typed = TypedRows(words)
    for block in blocks:
        block_before = follows.get(id(block))
        # Converters part the two halves of a cut table with a separator line and a blank one.
        far = document.is_plain and previous is not None and (block.line or 0) - (previous.line or 0) > 2
        if previous is not None and block.may_go_on:
            joined = typed.carry_on(rows[-1], previous, block)
        else:
            cut = block_before is not previous
            joined = previous is not None and _join(rows[-1], previous, block, width, cut=cut, far=far)
        if not joined:
            rows.append(Row(len(rows), list(block.cells), block))
            _attach_clause_number(rows[-1])
        previous = block
    return rows


def _wrap_width(blocks: list[Block]) -> int:
    lengths = sorted(len(block.cells[0]) for block in blocks if len(block.cells) == 1)
    return max(40, lengths[len(lengths) * 9 // 10]) if lengths else 80


def _attach_clause_number(row: Row) -> None:
    """A tab after a clause number or a bullet makes no table."""
    if len(row.cells) > 1 and row.cells[1][:1].isalpha():
        first = row.cells[0]
        if _CLAUSE_ALONE.fullmatch(first) or (len(row.cells) == 2 and re.fullmatch(r"\d{1,2}\.", first)):
            row.cells[:2] = [f"{first} {row.cells[1]}"]


def _join(row: Row, previous: Block, block: Block, width: int | None, *, cut: bool, far: bool) -> bool:
    if (
        len(block.cells) > 1
        and len(block.cells) == len(row.cells)
        and _row_goes_on(row, block, after_a_page=far or block.page != previous.page)
    ):
        for cell, text in enumerate(block.cells):
            if text:
                row.join(cell, text, block, cut=True)
        return True
    if any(block.cells[:-1]) or any(row.cells[:-1]) or not block.cells[-1] or not row.cells[-1]:
        return False
    head, tail, last = previous.cells[-1], block.cells[-1], len(row.cells) - 1
    cut = cut or block.page != previous.page
    next_line = cut or (block.line or 0) - (previous.line or 0) == 1
    if len(row.cells[last]) > _LONGEST_PARAGRAPH or not _paragraph_goes_on(head, tail, width if next_line else None):
        return False
    join_wrapped(row, last, tail, block, cut=cut)
    return True


def _paragraph_goes_on(head: str, tail: str, width: int | None) -> bool:
    if ends_in_hyphen(head) or (tail[0] in '«"“' and is_legal_form(head)):
        return True
    if is_closed(head) or (_TITLE_WORD.match(tail) and head[-12:] != head[-12:].upper()):
        return False
    full_line = width is not None and len(head) + len(tail.partition(" ")[0]) >= width * _FULL_LINE
    if LIST_ITEM.match(tail):
        return full_line and (head.endswith(("п.", "пункте", "пункта")) or (tail[0] in "-–—" and head[-1] != ","))
    if is_open_ended(head):
        return full_line or tail[0].isdigit() or tail[0] in "«(" or not (tail[0].isupper() and head[-1].isalpha())
    if _WORDS_IN_BRACKETS.match(tail) and (head[-1].isdigit() or head[-1] in '»"%'):
        return True
    if _LABEL.match(tail) and not (full_line and tail[0].islower()):
        return False
    if tail[0].islower():
        return width is not None or len(head) > 50 or head[-1] in ",.)" or head[-1].isdigit()
    return full_line and not (tail.isupper() and not head.isupper() and tail[0].isalpha() and len(tail) > 20)


def _every_sentence_goes_on(row: Row, block: Block) -> bool:
    """A cut that left no other trace: cell after cell stops in mid-sentence and goes on below."""
    pairs = [(head, tail) for head, tail in zip(row.cells, block.cells, strict=True) if head and tail]
    cut = [
        len(head) > 25 and head[0].isupper() and head[-1] not in ".;:" and (tail[0].islower() or tail[0] == "(")
        for head, tail in pairs
    ]
    return sum(cut) > 1 and cut[0]


def _row_goes_on(row: Row, block: Block, *, after_a_page: bool) -> bool:
    """Whether a row is the rest of the one before it, cut by a page."""
    if not after_a_page:
        return _every_sentence_goes_on(row, block)
    pairs = [(head, tail) for head, tail in zip(row.cells, block.cells, strict=True) if head and tail]
    open_cells = [tail[0].islower() or tail[0] == "(" for head, tail in pairs if head[-1] not in ".;:"]
    if not block.cells[0]:
        return len(row.cells) > 2 or any(open_cells)
    head, tail = row.cells[0], block.cells[0]
    if len(head) < 20 or head[-1] in ":" or head[:12] == tail[:12]:
        return False
    if tail[0].islower() or tail[0] == "(":
        return head[0].isupper() or head[0].isdigit() or len(head) > 100
    return head[-1] != "." and (sum(open_cells) > 1 or is_open_ended(head))
