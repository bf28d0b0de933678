"""What an amendment changes: the difference between two readings of each stretch of text."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from extractor.amending.documents import Amended, Applied
from extractor.amending.rereading import Readings
from extractor.identify.scope import scoped
from extractor.layout.rows import Quote
from extractor.model.term_file import Severity
from extractor.reconcile.draft import Doubt
from extractor.reconcile.ledger import Fact, Ledger
from extractor.rules.accounting import WATCHED
from extractor.rules.amendment import bears_on_terms, unread_figures
from extractor.rules.matching import Matcher
from extractor.rules.statement import Filing, Statement

# In these a programme sets only limits, which are no terms of its issues.
_LIMITS_OF_A_PROGRAMME = frozenset(("title", "maturity", "quantity"))
_POINTER_OF_SECTION = {
    "purchase": "/put",
    "security": "/guarantors",
    "early": "/early_redemption",
    "coupons": "/coupons",
    "maturity": "/maturity",
}
_NO_PLACE = {
    "nowhere": "this edit finds no place in the document that it amends",
    "several": "this edit fits several places in the document that it amends",
}


@dataclass
class Difference:
    old: list[Statement]
    new: list[Statement]
    sections: frozenset[str]
    # For text in force, the facts whose words are gone. None where an edit's own two sides stand in for it.
    gone: list[Fact] | None = None
    deletes: bool = False
    unread: list[Quote] = field(default_factory=list)
    unsided: list[Statement] = field(default_factory=list)
    # What the same stretch says in both readings.
    kept: list[Statement] = field(default_factory=list)


def key_of(said: Statement | Fact, source: int) -> str:
    """Equal for one reading of the same words, in the printed text and in the amended one."""
    places = [(source if q.source is None else q.source, q.block, q.cell, q.text) for q in said.quotes]
    return json.dumps([said.field, said.value, said.coupons, places], sort_keys=True, ensure_ascii=False)


def of_text(source: int, filing: Filing, readings: Readings, series: str | None, ledger: Ledger) -> Difference:
    """`filing` is the document that was read again, and `source` its place."""
    sides = [scoped(replace(filing, statements=side, edits=[]), series).statements for side in readings[:2]]
    before, after = ({key_of(s, source): s for s in side if not s.field.startswith("/filing/")} for side in sides)
    same = before.keys() & after.keys()
    if any(said.field.startswith("/call/") for key, said in after.items() if key not in same):
        # Dates are paired with prices of the same standing, so a clause's calls are entered together.
        same = {key for key in same if not after[key].field.startswith("/call/")}
    old = {key: said for key, said in before.items() if key not in same}
    new = [said for key, said in after.items() if key not in same]
    fields = {said.field for said in old.values()}
    gone = [fact for name in sorted(fields) for fact in ledger[name] if key_of(fact, fact.source) in old]
    gone += [fact for fact in _cut_out(readings, ledger) if fact not in gone]
    return Difference(
        list(old.values()), new, readings.sections, gone, kept=[after[key] for key in after if key in same]
    )


def _cut_out(readings: Readings, ledger: Ledger) -> Iterator[Fact]:
    """The whole document may have given a fact that one clause, read apart, does not. It goes with its words."""
    cut = {
        (span.source, span.printed.row.number)
        for paragraph in readings.paragraphs
        for span in paragraph.spans()
        if span.removed_by is not None
    }
    standing = "\n".join(text for paragraph in readings.paragraphs for text in paragraph.texts)
    for fact in ledger:
        quote = fact.quotes[0]
        is_here = (fact.source if quote.source is None else quote.source, quote.block) in cut
        if is_here and not fact.of_notice and quote.text not in standing and _was_in(quote, readings):
            yield fact


def _was_in(quote: Quote, readings: Readings) -> bool:
    printed = ("".join(span.text for span in cell) for each in readings.paragraphs for cell in each.cells)
    return any(quote.text in text for text in printed)


def of_edit(applied: Applied, amended: Amended, matcher: Matcher, *, of_programme: bool) -> Difference:
    """A placed edit changes what its text does, and is only checked for figures that nothing read there."""
    edit, sections = applied.edit, frozenset(applied.edit.sections)
    is_of_limits = of_programme and bool(sections) and sections <= _LIMITS_OF_A_PROGRAMME
    if applied.outcome != "placed":
        unread = edit.reservations + ([] if applied.outcome == "present" or is_of_limits else edit.unread)
        return Difference(edit.old, edit.new, sections, None, edit.deletes, unread, edit.unsided)
    read = [
        replace(said, quotes=[quote for quote in said.quotes if quote.source == applied.source])
        for _, readings in amended.readings
        for said in readings.after
        if said.field != WATCHED
    ]
    unread = edit.reservations + ([] if is_of_limits else unread_figures(matcher, applied.text, read, sections))
    # A party's new details may be more than the document has a place for.
    details = [said for said in edit.new if said.field.startswith(("/issuer/", "/depository/"))]
    return Difference([], [], sections, [], unread=unread, unsided=edit.unsided + details)


def unplaced(applied: Applied, layer: int, *, of_programme: bool) -> Iterator[Doubt]:
    is_lost = applied.text.revokes and applied.outcome == "no_document"
    if message := _NO_PLACE.get("nowhere" if is_lost else applied.outcome):
        text = applied.text
        sides = (
            applied.edit.heading,
            *([q for line in side[:2] for q in line[0].quotes()] for side in (text.old, text.new)),
        )
        fact = Fact(
            "", None, "amendment.unplaced", [q for side in sides for q in side], 1, None, None, applied.source, layer
        )
        message += "; only what its new text plainly states is applied"
        severity: Severity = "info" if _is_beside_the_terms(applied, of_programme=of_programme) else "warning"
        yield Doubt("old_text_mismatch" if text.old else "unread_term", severity, None, message, [fact])
    elif applied.outcome == "no_document" and (pointer := _term_of_deleted_clause(applied)):
        fact = Fact("", None, "amendment.deletion", applied.edit.heading, 1, None, None, applied.source, layer)
        message = "the amendment deletes text about this term without quoting it; the term is left as it was"
        yield Doubt("unread_term", "error", pointer, message, [fact])


def _is_beside_the_terms(applied: Applied, *, of_programme: bool) -> bool:
    """Most of a prospectus is about its issuer, and a programme's limits are not its issues'. Both texts were read."""
    edit = applied.edit
    sections = set(edit.sections) - (_LIMITS_OF_A_PROGRAMME | {"nominal"} if of_programme else set())
    says_nothing = bool(applied.text.old) and not (edit.old or edit.new or edit.unread or edit.reservations)
    return says_nothing and not applied.is_for_the_decision and not bears_on_terms(sections)


def _term_of_deleted_clause(applied: Applied) -> str | None:
    is_unquoted = applied.edit.deletes and applied.edit.clauses and not applied.text.old
    return next(filter(None, map(_POINTER_OF_SECTION.get, applied.edit.sections)), None) if is_unquoted else None
