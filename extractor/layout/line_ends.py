"""What the end of one printed line and the start of the next say about whether they are one sentence."""

import re

from extractor.language.sentences import ends_in_abbreviation
from extractor.layout.rows import Row
from extractor.readers.document import Block

LIST_ITEM = re.compile(r"[-–—−•·▪●\uf000-\uf8ff] |\(?(?:\d{1,2}|[а-яa-z])\)\.? |\d{1,2}(?:\.\d{1,2})*\.? [А-ЯЁ]")
_AWAITS_MORE = re.compile(
    r"(?:\b(?:в|во|с|со|по|на|за|от|до|и|или|к|о|об|из|для|при|не|серии|является|составляет|размере|количестве|равной|"
    r"стоимостью|истекает|имеют|(?i:ответственностью|общество|банк|компания)|ИНН|ОГРН|КПП|ISIN)|[№(«–—+=×]|\d-[а-я]{1,3})$"
)


def is_closed(text: str) -> bool:
    return text[-1] in ":;!?" or (text[-1] == "." and not ends_in_abbreviation(text[-15:-1]))


def is_open_ended(text: str) -> bool:
    """Whether a line stops after a word that awaits another, or inside brackets or quotation marks."""
    end = text[-200:]
    is_inside = end.rfind("(") > end.rfind(")") or end.rfind("«") > end.rfind("»")
    return is_inside or bool(_AWAITS_MORE.search(end, max(0, len(end) - 17)))


def ends_in_hyphen(text: str) -> bool:
    return len(text) > 1 and text[-1] == "-" and text[-2].isalnum()


def join_wrapped(row: Row, cell: int, tail: str, origin: Block, *, cut: bool) -> None:
    """Add the next line to a cell, mending a word that a hyphen split."""
    head = row.cells[cell]
    if not ends_in_hyphen(head):
        row.join(cell, tail, origin, cut=cut)
        return
    if head[-2].islower() and tail[0].islower():
        row.cells[cell] = head[:-1]
    row.join(cell, tail, origin, cut=True, glue="")
