"""What a later document sets, and what it only recites about the bond."""

from itertools import dropwhile

from extractor.reconcile.agreement import agree
from extractor.reconcile.draft import Doubt, Draft, severity_of, shown
from extractor.reconcile.ledger import Fact
from extractor.rules.fields import SET_BY_NOTICE

# A later document that gives another value for these shows that it has changed; for the next, that something is amiss.
MAY_MOVE = ("/issuer/name", "/issuer/short_name", "/issuer/address")
_MUST_HOLD = ("/nominal", "/maturity", "/coupons/count", "/issuer/inn", "/issuer/ogrn", "/isin")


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
            f"a later document describes the bond with {shown(fact.value)}, but {shown(value)} is in force; an "
            f"amendment may be missing"
        )
        doubts.append(
            Doubt("conflict", severity_of(fact.field), fact.field, message, [*before.behind(fact.field), fact])
        )
    return False
