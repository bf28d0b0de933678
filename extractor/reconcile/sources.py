"""A bond's filings in the order in which they apply, with repeats marked."""

import json
from itertools import groupby
from typing import NamedTuple

from extractor.amending.search import likeness
from extractor.layout.packing import unpack
from extractor.layout.rows import text_of
from extractor.rules.statement import Filing, Statement

_LEAST_SHARED = 0.8
_LEAST_LIKENESS = 95


class Ordered(NamedTuple):
    filings: list[Filing]
    # For a filing that repeats another, the place of that one.
    duplicate_of: dict[int, int]


def is_later(filing: Filing) -> bool:
    return filing.kind in ("amendment", "notice")


def in_order(filings: list[Filing]) -> Ordered:
    """The programme and its amendments, the issue's own documents, then its amendments and notices by date."""

    def moment(filing: Filing) -> tuple[bool, bool, str]:
        return not filing.of_programme, is_later(filing), (filing.date or "9") if is_later(filing) else ""

    ordered = [filing for _, day in groupby(sorted(filings, key=moment), moment) for filing in _of_one_day(list(day))]
    if len(ordered) == 1:
        return Ordered(ordered, {})
    contents = [_content(filing) for filing in ordered]
    duplicate_of: dict[int, int] = {}
    originals: list[int] = []
    # Of two copies, the one that was not scanned and gave more is read.
    for place in sorted(range(len(ordered)), key=lambda place: (_is_scanned(ordered[place]), -len(contents[place]))):
        original = next(
            (
                other
                for other in originals
                if _repeats(ordered[place], ordered[other], contents[place], contents[other])
            ),
            None,
        )
        if original is None:
            originals.append(place)
        else:
            duplicate_of[place] = original
    return Ordered(ordered, duplicate_of)


def _of_one_day(filings: list[Filing]) -> list[Filing]:
    """By what they say: one that names a value as former follows the one that set it, and corrections come last."""
    if len(filings) < 2 or not is_later(filings[0]):
        return filings
    changes = {id(filing): _before_and_after(filing) for filing in filings}
    waiting = sorted(filings, key=lambda filing: any(said.field == "/filing/corrects" for said in filing.statements))
    ordered = []
    while waiting:
        is_free = (
            not any(changes[id(filing)][0] & changes[id(other)][1] for other in waiting if other is not filing)
            for filing in waiting
        )
        ordered.append(waiting.pop(next((place for place, free in enumerate(is_free) if free), 0)))
    return ordered


def _before_and_after(filing: Filing) -> tuple[set[str], set[str]]:
    old = _said([said for edit in filing.edits for said in edit.old])
    new = _said([said for edit in filing.edits for said in edit.new])
    former = {said.value for said in filing.statements if said.field == "/placement/former_start"}
    start = {said.value for said in filing.statements if said.field == "/placement/start_date"}
    return (old - new) | former, (new - old) | start


def _said(statements: list[Statement]) -> set[str]:
    return {
        json.dumps([s.field, s.value, s.coupons], sort_keys=True)
        for s in statements
        if not s.field.endswith(("name", "address", "/watched"))
    }


def _content(filing: Filing) -> set[str]:
    """What a filing says; for an amendment, what it changes."""
    changes = {f"{old}>{new}" for old, new in filing.replaced_words()}
    for edit in filing.edits:
        old, new = _said(edit.old), _said(edit.new)
        changes |= {f"+{said}" for said in new - old} | {f"-{said}" for said in old - new}
        changes |= {f"+{s.value}" for s in edit.new if s.field.endswith(("name", "address"))}
    return changes if filing.kind == "amendment" else _said(filing.statements)


def _is_scanned(filing: Filing) -> bool:
    return any(quote.ocr for statement in filing.statements for quote in statement.quotes)


def _repeats(copy: Filing, original: Filing, said: set[str], said_before: set[str]) -> bool:
    if (copy.sha256, copy.index) == (original.sha256, original.index):
        return True
    if (copy.kind, copy.date) != (original.kind, original.date):
        return False
    if copy.kind == "amendment" and copy.date and len(copy.edits) == len(original.edits) and _is_scanned(copy):
        return len(said & said_before) >= _LEAST_SHARED * len(said)
    if copy.kind == "amendment" and not said:
        # Changes in words alone show only in the text.
        return likeness(*(text_of(unpack(each.text).body) for each in (copy, original))) >= _LEAST_LIKENESS
    return said <= said_before and len(said) >= _LEAST_SHARED * len(said_before) and bool(said or copy.date)
