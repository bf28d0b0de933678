"""A bond's documents in force: finds each edit its document, applies it, and tells what now reads otherwise."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, takewhile
from typing import Literal, NamedTuple

from extractor.amending.address import Address, address_above, address_of, documents_named, documents_of
from extractor.amending.clauses import Clauses
from extractor.amending.operations import apply
from extractor.amending.parts import Anchor
from extractor.amending.rereading import Readings, reread
from extractor.amending.site import Outcome, Site
from extractor.amending.text import Paragraph, Text, Zone
from extractor.language.organisations import has_legal_form
from extractor.layout.edits import EditText, edits_of
from extractor.layout.packing import unpack
from extractor.layout.quotations import unquoted
from extractor.layout.rows import Line, text_of
from extractor.rules.grammar import Grammar
from extractor.rules.matching import Matcher
from extractor.rules.statement import Edit, Filing

# `no_document`: the one that it amends is not at hand. `no_text`: it tells a change in its own words.
Placement = Outcome | Literal["no_document", "no_text"]
Kinds = tuple[str, ...]
DECISION, _CERTIFICATE = ("decision", "conditions"), ("certificate",)
_BEST_FIRST: tuple[Outcome, ...] = ("placed", "present", "several")


@dataclass
class Applied:
    source: int
    edit: Edit
    text: EditText
    outcome: Placement
    is_for_the_decision: bool
    # The documents that now read as it would have them.
    taken_by: tuple[int, ...] = ()


class Amended(NamedTuple):
    edits: list[Applied]
    # With the source of the document that was read again.
    readings: list[tuple[int, Readings]]


class Documents:
    def __init__(self, grammar: Grammar, filings: dict[int, Filing]) -> None:
        self.matcher, self._words = Matcher(grammar), grammar.wordings
        self._filings = {s: f for s, f in filings.items() if f.kind not in ("amendment", "notice") and f.text}
        self._texts: dict[int, Text] = {}
        self._stand_ins: list[Text] = []
        self.applied: list[Applied] = []
        # The address of the amendment's last edit, and where in each document a numbered paragraph was last found.
        self._address: Address | None = None
        self._anchors: dict[int, Anchor | None] = {}
        self._to_come: Counter[tuple[str, str]] = Counter()

    def text(self, source: int) -> Text:
        if source not in self._texts:
            self._texts[source] = _text_of(self._filings[source], source)
        return self._texts[source]

    def amend(self, source: int, filing: Filing) -> Amended:
        printed = unpack(filing.text)
        edit_texts = edits_of(self._words, printed.body)
        title = " ".join(
            line[0].text[:200] for line in printed.title_page[:1] + list(takewhile(_is_title, printed.title_page[1:4]))
        )
        amended = documents_named(self._words, title) or [("programme",) if filing.of_programme else DECISION]
        self._address, self._anchors = address_above(printed.title_page), {}
        if not any(base.kind in DECISION for base in self._filings.values()) and not filing.of_programme:
            # An amendment's title page describes the bond before the change.
            front = [Paragraph.of(line, source, "title") for line in printed.title_page]
            self._stand_ins.append(Text(source, "amendment", front, printed.issuer))
        self._to_come = Counter(_sides(edit_texts[edit.index]) for edit in filing.edits)
        edits = []
        for edit in filing.edits:
            edits.append(self._apply(source, filing, edit, edit_texts[edit.index], amended))
            self._to_come[_sides(edit_texts[edit.index])] -= 1
        _mark_repeats(edits)
        texts = [*self._texts.values(), *self._stand_ins]
        readings = [(text.source, each) for text in texts for each in reread(self.matcher, text, source)]
        for each in edits:
            if each.outcome not in ("placed", "present") and each.text.new and not each.text.fragment:
                new = [Paragraph.of(line, source) for line in unquoted(each.text.new)]
                sections, coupons = tuple(each.edit.sections), each.edit.coupons
                self._stand_ins.append(Text(source, "amendment", new, sections=sections, coupons=coupons))
        self.applied += edits
        return Amended(edits, readings)

    def _apply(self, source: int, filing: Filing, edit: Edit, text: EditText, amended: list[Kinds]) -> Applied:
        self._address = address = address_of(self._words, text, edit, self._address)
        heading, as_printed = " ".join(piece.text for piece in text.heading[-1:]), text
        if (cited := self._words["of_an_amendment"].search(heading)) and (earlier := self._item(cited["item"])):
            # The clause is the earlier amendment's, so the words are where that put them.
            address = address_of(self._words, earlier.text, earlier.edit, None)
            text = (_undoing(earlier) or text) if text.revokes else text
            if text.new and not text.old:
                # Its new text is an instruction, and no text of the decision.
                return Applied(source, edit, text, "nowhere", earlier.is_for_the_decision)
        in_heading = documents_of(self._words, text)
        # The specimen certificate is amended together with the decision.
        amended = [kinds for kinds in in_heading if kinds in amended or kinds == _CERTIFICATE] or amended
        amended = [_CERTIFICATE] if text.refers and _CERTIFICATE in amended else amended
        is_for_the_decision = DECISION in amended and not filing.of_programme
        if text.is_plain or not (text.old or text.new or text.deletes or text.renumbers or text.refers or text.revokes):
            return Applied(source, edit, text, "no_text", is_for_the_decision)
        own = [s for s, base in self._filings.items() if base.of_programme == filing.of_programme]
        at_hand = [[s for s in own if self._filings[s].kind in kinds] for kinds in amended]
        borrowed = self._referred(address, source) if text.refers else None
        address = Address(address.clauses[:1]) if text.refers else address
        outcomes: dict[int, Outcome] = {}
        for base in chain(*at_hand):
            site = Site(self.text(base), text, address, source, self._anchors.get(base))
            site.times = self._to_come[_sides(as_printed)]
            outcomes[base] = apply(site, borrowed) if borrowed != [] else "nowhere"
            self._anchors[base] = site.anchor
        if text.old and set(outcomes.values()) == {"nowhere"} and is_for_the_decision:
            # The specimen certificate is an annex to it.
            annexes = (s for s in own if self._filings[s].kind in _CERTIFICATE and s not in outcomes)
            outcomes |= {s: apply(Site(self.text(s), text, address, source)) for s in list(annexes)}
        if not outcomes and amended != [_CERTIFICATE]:
            outcomes = dict(self._apply_to_others(own, text, address, source))
        # Of several documents that are named, the edit may be for one that is missing.
        may_be_elsewhere = not all(
            found or kinds == _CERTIFICATE for kinds, found in zip(amended, at_hand, strict=True)
        )
        outcome: Placement = "no_document" if may_be_elsewhere or not outcomes else "nowhere"
        outcome = next((each for each in _BEST_FIRST if each in outcomes.values()), outcome)
        if outcome == "several" and not any(at_hand):
            outcome = "no_document"
        taken_by = tuple(base for base, each in outcomes.items() if each in ("placed", "present"))
        return Applied(source, edit, as_printed, outcome, is_for_the_decision, taken_by)

    def _item(self, number: str) -> Applied | None:
        """The edit that bears this number in the last amendment."""
        last = [each for each in self.applied if each.source == self.applied[-1].source and each.text.heading]
        found = [each for each in last if re.match(rf"{number}[.)] ", each.text.heading[-1].text)]
        return found[0] if len(found) == 1 else None

    def _apply_to_others(
        self, own: list[int], text: EditText, address: Address, source: int
    ) -> Iterator[tuple[int, Outcome]]:
        """Where its document is missing, quoted words are looked for in the others, and in earlier amendments."""
        if not text.fragment:
            return
        for other in own:
            yield other, apply(Site(self.text(other), text, address, source))
        for place, stand_in in enumerate(self._stand_ins):
            if _may_hold(stand_in, address):
                yield -1 - place, apply(Site(stand_in, text, address, source))

    def _referred(self, address: Address, source: int) -> list[Paragraph]:
        """The present text of the decision's clause that an edit names last."""
        for text in (self.text(s) for s, base in self._filings.items() if base.kind in DECISION):
            if address.clauses and (within := Clauses(text.paragraphs).range_of(address.clauses[-1])):
                own = [text.paragraphs[place] for place in within if any(text.paragraphs[place].texts)]
                return [paragraph.copied(source) for paragraph in own]
        return []


def _undoing(applied: Applied) -> EditText | None:
    edit = applied.text
    return replace(edit, old=edit.new, new=edit.old, printed_in=applied.source) if edit.old and edit.new else None


def _is_title(line: Line) -> bool:
    return not has_legal_form(line[0].text)


def _may_hold(stand_in: Text, address: Address) -> bool:
    return bool(stand_in.paragraphs) and (stand_in.paragraphs[0].zone == "body" or not address.names_a_part)


def _sides(edit: EditText) -> tuple[str, str]:
    return text_of(edit.old), text_of(edit.new)


def _mark_repeats(edits: list[Applied]) -> None:
    """An edit may be given again for another copy of the same words, which the first has changed too."""
    placed = {
        _sides(each.text): each.taken_by
        for each in edits
        if each.outcome == "placed" and (each.text.old or each.text.new)
    }
    for each in edits:
        if each.outcome != "placed" and _sides(each.text) in placed:
            each.outcome, each.taken_by = "placed", placed[_sides(each.text)]


def _text_of(filing: Filing, source: int) -> Text:
    printed = unpack(filing.text)
    zones: dict[Zone, list[Line]] = {"stamp": printed.stamp, "title": printed.title_page, "body": printed.body}
    paragraphs = [Paragraph.of(line, source, zone) for zone, lines in zones.items() for line in lines]
    return Text(source, filing.kind, paragraphs, printed.issuer, printed.titled)
