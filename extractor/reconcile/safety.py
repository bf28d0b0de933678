"""The safety net: terms that the text promises and no rule read, and values that only OCR vouches for."""

import re
from collections.abc import Iterator
from decimal import Decimal

from extractor.reconcile.draft import Doubt, Draft, severity_of
from extractor.reconcile.ledger import BASE, PROGRAMME, RECITED, Fact
from extractor.reconcile.support import is_spelt_out
from extractor.rules.statement import Filing

_POINTER_OF_SECTION = {
    "nominal": "/nominal",
    "quantity": "/quantity",
    "maturity": "/maturity",
    "coupons": "/coupons/periods",
}
_RATE_PARTS = ("/period/spread", "/period/discount", "/period/floor", "/period/cap")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


def unread_terms(draft: Draft, filings: dict[int, Filing]) -> Iterator[Doubt]:
    yield from _empty_sections(draft, filings)
    yield from _unmarked_amendments(filings)
    yield from _expected_terms(draft)
    unread: dict[str, list[Fact]] = {}
    for fact in draft.ledger["/unread"]:
        if fact.layer >= RECITED and not _is_known_rate(draft, fact):
            unread.setdefault(fact.value, []).append(fact)
    for pointer, facts in unread.items():
        yield Doubt(
            "unread_term",
            severity_of(pointer),
            pointer,
            "a clause states this term in a way that no rule read",
            facts[:6],
        )


def _unmarked_amendments(filings: dict[int, Filing]) -> Iterator[Doubt]:
    """Taken from the filings, since the ledger keeps only the first of like recitals."""
    message = "no old or new text could be told in this amendment, so all its text was taken as new"
    for source, filing in filings.items():
        for statement in filing.statements:
            if statement.field == "/filing/unmarked":
                yield Doubt("unread_term", "error", None, message, [Fact.of(statement, source, BASE)])


def _expected_terms(draft: Draft) -> Iterator[Doubt]:
    """One finding for each term that the text provides for and that stayed empty."""
    empty: dict[str, Fact] = {}
    for fact in draft.ledger["/expected"]:
        is_in_force = fact.layer >= RECITED or fact.layer == PROGRAMME
        if is_in_force and not draft.get(fact.value) and not _is_moot(fact, draft):
            empty.setdefault(fact.value, fact)
    for pointer, fact in empty.items():
        message = "the text provides for this term, but no rule read its figures"
        yield Doubt("unread_term", "error", pointer, message, [fact])


def _is_moot(expected: Fact, draft: Draft) -> bool:
    """Whether the term is rightly empty: redemption was restated or waived, or there is no put."""
    if expected.value == "/amortisation":
        return any(other.layer > expected.layer for other in draft.ledger["/bullet"] + draft.ledger["/maturity"])
    if expected.value == "/redeemed_early":
        return any(not said.value for said in draft.ledger["/redeemed/whole"])
    return bool(expected.value.startswith("/put/")) and draft.get("/put") is None


def _empty_sections(draft: Draft, filings: dict[int, Filing]) -> Iterator[Doubt]:
    issue_documents = {s: f for s, f in filings.items() if f.kind not in ("amendment", "notice") and not f.of_programme}
    maturity = draft.get("/maturity") or {}
    for section, pointer in _POINTER_OF_SECTION.items():
        value = draft.get(pointer)
        if section == "coupons":
            dated = value and all(period["end"] for period in value) and (draft.get("/coupons/count") or not maturity)
            value = (
                dated or draft.get("/coupons/count") == 0 or ("perpetual" in maturity and draft.get("/coupons/length"))
            )
        if value or any(doubt.field == pointer and doubt.code == "unread_term" for doubt in draft.doubts):
            continue
        headings = [
            Fact("", None, f"section.{section}", [filing.sections[section]], 1, None, None, source, BASE)
            for source, filing in issue_documents.items()
            if section in filing.sections
        ]
        must_state = section != "quantity" and any(
            f.kind in ("decision", "conditions") for f in issue_documents.values()
        )
        if headings:
            yield Doubt(
                "unread_term", "error", pointer, "the section that must hold this term yields none", headings[:2]
            )
        elif section == "coupons" and draft.get("/coupons/count") and issue_documents and not must_state:
            message = "the number of coupons was read, but not when their periods end"
            yield Doubt("unread_term", "error", pointer, message, draft.behind("/coupons/count")[:1])
        elif must_state and "perpetual" not in maturity:
            yield Doubt(
                "unread_term", "error", pointer, "a decision on issue must state this term, but no rule found it", []
            )


def _is_known_rate(draft: Draft, fact: Fact) -> bool:
    """A rate that was read elsewhere is only repeated here."""
    number = _NUMBER.search(fact.quotes[0].text)
    if fact.value != "/coupons/periods" or number is None:
        return False
    known = [other.value.get("percent") for other in draft.ledger["/period/rate"]]
    known += [other.value for field in _RATE_PARTS for other in draft.ledger[field]]
    return Decimal(number[0].replace(",", ".")) in map(Decimal, filter(None, known))


def unconfirmed_by_ocr(draft: Draft, faulty: set[str]) -> Iterator[Doubt]:
    """A value from a scan stands unchallenged only where its words, a repeat or a cross-check agrees."""
    periods = draft.get("/coupons/periods") or [{}]
    confirmed = ["/kind", "/form", "/currency", "/placement/method", "/payment_shift", "/coupons/day_count"]
    if (
        all(draft.stated.get(pointer) for pointer in ("/nominal", "/quantity", "/total_nominal"))
        and "total_mismatch" not in faulty
    ):
        confirmed += ["/nominal", "/quantity", "/total_nominal"]
    is_regular = draft.get("/coupons/length") and periods[-1].get("end") == draft.get("/maturity")
    if is_regular and "schedule_inconsistent" not in faulty:
        confirmed += ["/maturity", "/coupons/count", "/coupons/length", "/start", "/end"]
    doubted: dict[str, list[Fact]] = {}
    for pointer, facts in draft.stated.items():
        if not facts or not all(quote.ocr for fact in facts for quote in fact.quotes):
            continue
        if (
            pointer.endswith((*confirmed, "/inn", "/ogrn", "/isin"))
            or pointer == "/put"
            or isinstance(draft.get(pointer), bool)
        ):
            continue
        for field in dict.fromkeys(fact.field for fact in facts):
            own = [fact for fact in facts if fact.field == field]
            is_text = field.endswith(("name", "address", "authority", "series", "_number"))
            has_figures = any(_NUMBER.search(str(fact.value)) for fact in own)
            if is_text or (has_figures and len({fact.quotes[0] for fact in own}) < 2 and not is_spelt_out(own[0])):
                doubted.setdefault(re.sub(r"/\d.*", "", pointer), []).append(own[0])
    for pointer, facts in doubted.items():
        message = "read from a scan, and nothing else in the documents confirms it"
        yield Doubt("ocr_unconfirmed", "warning", pointer, message, list(dict.fromkeys(facts))[:6])
