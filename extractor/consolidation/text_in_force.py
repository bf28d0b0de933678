"""The amended decision of one bond, with what its reader must be told."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from extractor.amending.documents import DECISION, Applied
from extractor.amending.text import Paragraph
from extractor.errors import BondtermsError
from extractor.identify import Bond
from extractor.layout.rows import text_of
from extractor.reconcile.life import follow
from extractor.rules.grammar import Grammar
from extractor.rules.statement import Filing

UNOFFICIAL = "Неофициальный сводный текст. Составлен программой; силу имеют только подлинные документы."
# The grammar passes over a section under this heading, so that the notes are not read as terms.
NOTES = "Примечания к сводному тексту"
_WHY_NOT = {
    "nowhere": "место не найдено",
    "several": "подходит несколько мест",
    "no_text": "новый текст не приведен",
    "no_document": "место не найдено",
}
_LONGEST_QUOTE = 400


@dataclass
class Consolidated:
    bond: str
    paragraphs: list[Paragraph]
    # By source.
    amendments: dict[int, Filing]
    notes: list[str]
    unplaced: int

    def name_of(self, source: int) -> str:
        return _name(self.amendments[source])

    def runs(self) -> Iterator[tuple[bool, list[Paragraph]]]:
        """Prose and tables in turn; true for a table."""
        for is_table, run in groupby(self.paragraphs, lambda paragraph: len(paragraph.cells) > 1):
            yield is_table, list(run)


def consolidated(bond: Bond, as_of: dt.date | None, grammar: Grammar) -> Consolidated:
    life = follow(bond, as_of, lambda: grammar)
    filings = life.counted if life else {}
    decisions = [source for source, filing in filings.items() if filing.kind in DECISION]
    if life is None or not decisions:
        raise BondtermsError(f"{bond.id}: its decision on issue is not among the files" + " on that date" * bool(as_of))
    documents = life.timeline.documents
    edits = [each for each in documents.applied if each.is_for_the_decision]
    # Of several copies, the one that took most edits.
    base = max(decisions, key=lambda source: sum(source in each.taken_by for each in edits))
    amendments = {each.source: filings[each.source] for each in documents.applied}
    left = [each for each in edits if base not in each.taken_by]
    notes = [f"Исходный документ: {_name(filings[base])}."]
    notes += [f"Текст дан по состоянию на {as_of:%d.%m.%Y}."] if as_of else []
    notes += [f"Учтены изменения: {_name(filings[source])}." for source in dict.fromkeys(e.source for e in edits)]
    notes += [_left_out(each, filings[each.source]) for each in left]
    return Consolidated(bond.id, documents.text(base).paragraphs, amendments, notes, len(left))


def _name(filing: Filing) -> str:
    return filing.path + (f" от {dt.date.fromisoformat(filing.date):%d.%m.%Y}" if filing.date else "")


def _left_out(edit: Applied, filing: Filing) -> str:
    text = edit.text
    heading = "" if text.is_plain else " ".join(piece.text for piece in text.heading[-1:]).removesuffix("«")
    sides = {"": heading, "было: ": text_of(text.old), "стало: ": text_of(text.new), "текст: ": text_of(text.unsided)}
    quoted = "; ".join(label + _shortened(words) for label, words in sides.items() if words)
    return f"В текст не внесено ({_WHY_NOT.get(edit.outcome, _WHY_NOT['nowhere'])}), {_name(filing)} – {quoted}"


def _shortened(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"
