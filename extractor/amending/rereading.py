"""Reads the clauses that an amendment has touched, as they were and as they are."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from extractor.amending.clauses import Clauses
from extractor.amending.text import Paragraph, Text
from extractor.language.organisations import name_key
from extractor.language.tokens import CouponSet
from extractor.layout.titles import name_alone
from extractor.rules.matching import Matcher
from extractor.rules.outline import Outline
from extractor.rules.statement import TITLE_WEIGHT, Statement
from extractor.rules.walker import Walker


class Readings(NamedTuple):
    before: list[Statement]
    after: list[Statement]
    sections: frozenset[str]
    paragraphs: list[Paragraph]


def reread(matcher: Matcher, text: Text, amendment: int) -> Iterator[Readings]:
    paragraphs = text.paragraphs
    touched = {place for place, paragraph in enumerate(paragraphs) if amendment in paragraph.amended_by}
    if not touched:
        return
    clauses = Clauses(paragraphs, amendment)
    # A clause's first paragraph parts two stretches only if it opens a clause in both readings.
    present = Clauses(paragraphs).starts
    starts = {place for place, number in clauses.starts.items() if present.get(place) == number}
    starts |= {at for at, each in enumerate(paragraphs) if not at or each.zone != paragraphs[at - 1].zone}
    for start, stop in pairwise([*sorted(starts), len(paragraphs)]):
        if not touched.isdisjoint(range(start, stop)):
            above, own = [paragraphs[place] for place in clauses.above(start)], paragraphs[start:stop]
            before, sections = _read(matcher, text, above, own, amendment)
            yield Readings(before, _read(matcher, text, above, own, None)[0], sections, own)


def _read(
    matcher: Matcher, text: Text, above: list[Paragraph], own: list[Paragraph], before: int | None
) -> tuple[list[Statement], frozenset[str]]:
    """The statements, and the sections that the paragraphs pass through."""
    zone = own[0].zone
    if zone == "body":
        outline = Outline(matcher, list(text.sections), always=text.sections[:-1])
    else:
        is_stamp = zone == "stamp" and text.kind != "certificate"
        outline = Outline(matcher, ["stamp" if is_stamp else "title"], fixed=text.titled or zone == "stamp")
    issuer = next(_issuer(text, text.paragraphs, before), None)
    walker = Walker(matcher, text.kind, outline, name_key(issuer.value) if issuer else "")
    context = len(walker.read([line for paragraph in above if (line := paragraph.line(before))]))
    lines = [line for paragraph in own if (line := paragraph.line(before))]
    outline.passed = set()
    statements = walker.read(lines, CouponSet(text.coupons) if text.coupons else None)[context:]
    sections = frozenset(outline.passed | outline.sections) if text.sections or zone != "body" else outline.passed
    return [*_issuer(text, own, before), *statements], frozenset(sections)


def _issuer(text: Text, paragraphs: list[Paragraph], before: int | None) -> Iterator[Statement]:
    """The name under the title is told by its place, not by a rule. A new one follows the one that it replaces."""
    issuer = text.issuer
    is_reached = False
    for paragraph in paragraphs if issuer else ():
        printed = (span.printed for span in paragraph.spans() if span.source == text.source)
        is_own = any(issuer and each.row is issuer.row and each.end > issuer.start for each in printed)
        if (is_reached := is_reached or is_own) and (line := paragraph.line(before)):
            if name := name_alone(line[0]):
                yield Statement("/issuer/name", name.text, "title.issuer", name.quotes(), TITLE_WEIGHT)
            return
