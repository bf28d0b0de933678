"""What a later document sets, and what it only recites about the bond."""

from collections.abc import Iterator
from itertools import dropwhile, islice

from extractor.reconcile.agreement import agree
from extractor.reconcile.draft import Doubt, Draft, severity_of, shown
from extractor.reconcile.ledger import RECITED, Fact
from extractor.rules.fields import DIRECT, SET_BY_NOTICE
from extractor.rules.statement import Filing

# A later document that gives another value for these shows that it has changed; for the next, that something is amiss.
MAY_MOVE = ("/issuer/name", "/issuer/short_name", "/issuer/address")
_MUST_HOLD = ("/nominal", "/maturity", "/coupons/count", "/issuer/inn", "/issuer/ogrn", "/isin")
_AMENDMENT_MISSING = "an amendment may be missing"


def enacted_by_notice(facts: list[Fact]) -> set[Fact]:
    """A notice that goes on to sum up a registered amendment sets what that amendment does."""
    summary = dropwhile(lambda fact: fact.field != "/filing/amends", facts)
    amended = {fact for fact in summary if fact.weight and fact.field in ("/maturity", "/coupons/count")}
    return amended | {fact for fact in facts if fact.field.startswith(SET_BY_NOTICE)}


def supersedes(fact: Fact, before: Draft, doubts: list[Doubt]) -> bool:
    value = before.get(fact.field) if fact.field in (*MAY_MOVE, *_MUST_HOLD, "/quantity") else None
    if value is None or not fact.weight or fact.quotes[0].ocr or agree(fact.field, fact.value, value, before.start):
        return False
    if any(other.source == fact.source for other in before.behind(fact.field)):
        return False
    if fact.field in MAY_MOVE or (
        fact.field == "/quantity" and fact.of_notice and before.get("/quantity_is_approximate")
    ):
        return True
    # A title page may keep to the bond's first description through every amendment.
    was_so = any(
        agree(fact.field, fact.value, other.value, before.start)
        for other in before.ledger[fact.field]
        if other is not fact
    )
    if not was_so and fact.field != "/quantity" and all(doubt.field != fact.field for doubt in doubts):
        message = (
            f"a later document describes the bond with {shown(fact.value)}, but {shown(value)} is in force; "
            f"{_AMENDMENT_MISSING}"
        )
        doubts.append(
            Doubt("conflict", severity_of(fact.field), fact.field, message, [*before.behind(fact.field), fact])
        )
    return False


def corroborate(draft: Draft, filings: dict[int, Filing]) -> None:
    """Where only a scan or a loose rule gives a value, cite another filing that recites it."""
    for pointer, facts in draft.stated.items():
        if pointer in DIRECT and facts and all(not fact.weight or fact.quotes[0].ocr for fact in facts):
            sources = {fact.source for fact in facts}
            others = (fact for fact in _recitals_of(pointer, draft, filings) if fact.source not in sources)
            facts += islice(others, 1)


def settled_by_later_filings(doubt: Doubt, draft: Draft, filings: dict[int, Filing]) -> Doubt:
    """A recital that differs is a misprint, if a filing after it gives the value in force again."""
    if doubt.code != "conflict" or doubt.field not in _MUST_HOLD or _AMENDMENT_MISSING not in doubt.message:
        return doubt
    odd = doubt.facts[-1].source
    later = next((fact for fact in _recitals_of(doubt.field, draft, filings) if fact.source > odd), None)
    if later is None:
        return doubt
    message = doubt.message.replace(_AMENDMENT_MISSING, "a still later one gives that again")
    return doubt._replace(severity="info", message=message, facts=[*doubt.facts, later])


def _recitals_of(pointer: str, draft: Draft, filings: dict[int, Filing]) -> Iterator[Fact]:
    value = draft.get(pointer)
    for source, filing in filings.items():
        for said in filing.statements:
            if said.field == pointer and value and agree(pointer, said.value, value, draft.start):
                yield Fact.of(said, source, RECITED)
