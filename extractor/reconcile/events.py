"""What happened to a bond after its issue, and the covenants that it carries."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from extractor.reconcile.agreement import compare
from extractor.reconcile.draft import Draft
from extractor.reconcile.ledger import BASE, RECITED, Choice, Fact, vote
from extractor.reconcile.periods import Schedule
from extractor.reconcile.redemption import moments_of


def write_events(draft: Draft, schedule: Schedule) -> None:
    _write_early_redemption(draft, schedule)
    _write_list(draft, "/purchases", _purchases(draft))
    _write_list(draft, "/missed_payments", _missed_payments(draft))


def write_covenants(draft: Draft) -> None:
    """One of each kind and limit; a kind named again without its limit is the same covenant."""
    facts = [fact for fact in draft.ledger["/covenant"] if fact.layer >= RECITED] or draft.ledger["/covenant"]
    rights = draft.choose("/early_redemption/by_holders")
    facts = [fact for fact in facts if not rights or rights.value or fact.layer > rights.layer or draft.get("/put")]
    limited = {fact.value["kind"]: fact.layer for fact in facts if "limit" in fact.value}
    covenants: dict[tuple[str, ...], list[Fact]] = defaultdict(list)
    for fact in facts:
        kind = fact.value["kind"]
        if kind not in limited or ("limit" in fact.value and fact.layer == limited[kind]):
            covenants[tuple(fact.value.values())].append(fact)
    _write_list(draft, "/covenants", (Choice(same[0].value, same[:3], []) for same in covenants.values()))


def _write_list(draft: Draft, pointer: str, items: Iterator[Choice]) -> None:
    chosen = list(items)
    if chosen:
        draft.set(pointer, [item.value for item in chosen])
    for place, item in enumerate(chosen):
        draft.cite(f"{pointer}/{place}", item)


def _by_notice(draft: Draft, field: str) -> dict[int, list[Fact]]:
    facts: dict[int, list[Fact]] = defaultdict(list)
    for fact in draft.ledger[field]:
        facts[fact.source].append(fact)
    return facts


def _write_early_redemption(draft: Draft, schedule: Schedule) -> None:
    waived = max((fact.layer for fact in draft.ledger["/redeemed/whole"] if not fact.value), default=BASE)
    resolved = [fact for fact in draft.ledger["/redeemed/whole"] if fact.value and fact.layer > waived]
    sources = {fact.source for fact in resolved}
    if not sources:
        _write_reported_redemption(draft)
        return
    dates, reported, prices = (
        [fact for fact in draft.ledger[field] if fact.source in sources]
        for field in ("/redeemed/at", "/redeemed/on", "/redeemed/price")
    )
    dated = [replace(fact, value=at) for fact in dates if (at := moments_of(fact.value, schedule)[0])]
    when = vote(dated or [replace(fact, value={"date": fact.value}) for fact in reported], draft.start)
    if when is None:
        message = "a notice says that the issue is redeemed early, but its date was not read"
        draft.doubt("unread_term", "error", "/redeemed_early", message, resolved[:2])
        return
    at, maturity = when.value, draft.get("/maturity")
    if maturity and "perpetual" not in maturity and compare(at, maturity, draft.start) == 0:
        return
    draft.set("/redeemed_early/at", at)
    draft.cite("/redeemed_early/at", when._replace(facts=when.facts + resolved[-1:]))
    draft.take("/redeemed_early/price_percent", vote(prices))


def _write_reported_redemption(draft: Draft) -> None:
    day, maturity = vote(draft.ledger["/redeemed/on"]), draft.get("/maturity")
    if not day or not maturity:
        return
    at = {"date": day.value}
    if "perpetual" in maturity or (compare(at, maturity, draft.start) or 0) < 0:
        draft.set("/redeemed_early/at", at)
        draft.cite("/redeemed_early/at", day._replace(value=at))


def _purchases(draft: Draft) -> Iterator[Choice]:
    """A notice that gives a date again corrects the earlier one."""
    dates, by_date = _by_notice(draft, "/purchase/date"), {}
    for source, facts in _by_notice(draft, "/purchase/quantity").items():
        quantity, date = vote(facts), vote(dates.get(source, []))
        if quantity and quantity.value and date:
            value = {"date": date.value, "quantity": quantity.value}
            by_date[date.value] = Choice(value, quantity.facts + date.facts, [])
    return (by_date[date] for date in sorted(by_date))


def _missed_payments(draft: Draft) -> Iterator[Choice]:
    failures, dates, missed = _by_notice(draft, "/missed/any"), _by_notice(draft, "/missed/due"), {}
    payments = _by_notice(draft, "/missed/payment")
    for source, failure in failures.items():
        due = vote(dates.get(source, []))
        if due is None or source not in payments:
            message = "a notice reports a missed payment, but what was due, or when, was not read"
            draft.doubt("unread_term", "warning", "/missed_payments", message, failure[:1])
            continue
        for payment in payments[source]:
            value = {"due": due.value, "payment": payment.value}
            missed[due.value, payment.value] = Choice(value, [failure[0], payment, *due.facts], [])
    return (missed[key] for key in sorted(missed))
