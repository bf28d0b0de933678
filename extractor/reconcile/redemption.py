"""Instalments, call dates and the put."""

from dataclasses import replace
from decimal import Decimal
from functools import cmp_to_key
from typing import NamedTuple

from extractor.language.tokens import LAST_COUPON
from extractor.model.values import plain
from extractor.reconcile.agreement import Json, compare
from extractor.reconcile.draft import Draft
from extractor.reconcile.ledger import BASE, RECITED, Choice, Fact, vote
from extractor.reconcile.periods import Schedule

_WHOLE = Decimal(100)


class Part(NamedTuple):
    """An instalment: when, and the vote on its percent."""

    at: Json
    percent: Choice
    computed: bool


def _numbers(coupons: Json, count: int | None) -> list[int]:
    numbers = [count or 0 if number == LAST_COUPON else number for number in coupons["numbers"]]
    if coupons["onward"] or not numbers:
        numbers += range(max(numbers, default=0) + 1, (count or 0) + 1)
    return numbers


def moments_of(at: Json, schedule: Schedule) -> list[Json | None]:
    """«At the end of coupon 8» is that period's end."""
    if "numbers" not in at:
        return list(at.get("each", [at]))
    ends = [schedule.ends.get(number) or schedule.unlisted_ends.get(number) for number in _numbers(at, schedule.count)]
    return [end.moment if end else None for end in ends] or [None]


def plan_instalments(draft: Draft, schedule: Schedule, maturity: Choice | None) -> list[Part]:
    """The latest document's instalments where they are complete; else it changes only those that it names."""
    bullet = max((fact.layer for fact in draft.ledger["/bullet"]), default=0)
    facts = [fact for fact in draft.ledger["/amortisation"] if fact.layer >= (bullet if bullet > BASE else 0)]
    top = max((fact.layer for fact in facts), default=0)
    parts = _instalments(draft, [fact for fact in facts if fact.layer == top], schedule)
    if total_of(parts) != _WHOLE:
        parts = _instalments(draft, facts, schedule)
    rest = _WHOLE - total_of(parts)
    stated_rest = draft.ledger["/rest"] or [fact for fact in facts if "outstanding" in fact.value]
    is_due = parts and rest > 0 and stated_rest and maturity and "perpetual" not in maturity.value
    if is_due and maturity and compare(parts[-1].at, maturity.value, draft.start) != 0:
        parts.append(Part(maturity.value, Choice(plain(rest), stated_rest[:1] + maturity.facts[:1], []), True))
    return parts


def total_of(parts: list[Part]) -> Decimal:
    return sum((Decimal(part.percent.value) for part in parts), Decimal(0))


def _instalments(draft: Draft, facts: list[Fact], schedule: Schedule) -> list[Part]:
    start, nominal = draft.start, Decimal(draft.get("/nominal") or 0)
    by_moment: list[tuple[Json, list[Fact]]] = []
    own_share: dict[tuple[Fact, str], Json] = {}
    for fact in facts:
        moments = moments_of(fact.value["at"], schedule)
        percents = [_WHOLE / len(moments)] * len(moments) if "equal" in fact.value else fact.value.get("percents", [])
        if percents and len(percents) != len(moments):
            continue
        for place, moment in enumerate(moments):
            if moment is None:
                continue
            if percents:
                own_share[fact, str(moment)] = {"percent": percents[place]}
            known = next((there for at, there in by_moment if compare(at, moment, start) == 0), None)
            if known is None:
                by_moment.append((moment, [fact]))
            else:
                known.append(fact)
    by_moment.sort(key=cmp_to_key(lambda first, second: compare(first[0], second[0], start) or 0))  # type: ignore[index]
    parts: list[Part] = []
    for at, there in by_moment:
        left = _WHOLE - total_of(parts)
        shares = {
            replace(fact, value=plain(share)): fact
            for fact in there
            if (share := _share(own_share.get((fact, str(at)), fact.value), nominal, left))
        }
        # «100% at maturity» beside instalments means all that is left.
        partial = {share: fact for share, fact in shares.items() if share.value != "100" or not parts}
        if choice := vote(list(partial)):
            originals = Choice(choice.value, [shares[f] for f in choice.facts], [shares[f] for f in choice.rivals])
            parts.append(Part(at, originals, computed="percent" not in originals.facts[0].value))
        elif shares and left > 0:
            parts.append(Part(at, Choice(plain(left), list(shares.values()), []), computed=True))
    return parts


def _share(instalment: Json, nominal: Decimal, left: Decimal) -> Decimal | None:
    if "percent" in instalment:
        return round(Decimal(instalment["percent"]), 8)
    if "outstanding" in instalment:
        return left - Decimal(instalment["outstanding"])
    amount = instalment.get("amount")
    return (Decimal(amount) * 100 / nominal).quantize(Decimal("1e-8")) if nominal and amount else None


def write_instalments(draft: Draft, parts: list[Part], schedule: Schedule) -> None:
    nominal = draft.get("/nominal")
    lost = [
        fact
        for fact in draft.ledger["/amortisation"]
        if fact.weight and (None in moments_of(fact.value["at"], schedule) or ("amount" in fact.value and not nominal))
    ]
    if lost and total_of(parts) != _WHOLE:
        message = "an instalment is stated, but the coupon period or the nominal that it refers to is not known"
        draft.doubt("unread_term", "error", "/amortisation", message, lost[:3])
    if not parts or (len(parts) == 1 and total_of(parts) == _WHOLE):
        return
    draft.set("/amortisation", [{"at": part.at, "percent": part.percent.value} for part in parts])
    for place, part in enumerate(parts):
        (draft.computed if part.computed else draft.stated)[f"/amortisation/{place}"] = part.percent.facts
        draft.contest(f"/amortisation/{place}", part.percent)


def write_calls(draft: Draft, schedule: Schedule) -> None:
    denial = draft.choose("/early_redemption/by_issuer")
    floor = max(RECITED, denial.layer + 1 if denial and not denial.value else 0)
    priced = [fact for fact in draft.ledger["/call/priced"] if fact.layer >= floor]
    facts = [fact for fact in draft.ledger["/call/at"] if fact.layer >= floor]
    facts += [replace(fact, value=fact.value["at"]) for fact in priced]
    # «At the end of any period» fixes no date.
    facts = [fact for fact in facts if fact.value.get("numbers", True)]
    if undated := [fact for fact in facts if None in moments_of(fact.value, schedule)]:
        message = "a call date is stated, but the end of the coupon period that it refers to is not known"
        draft.doubt("unread_term", "warning", "/early_redemption/calls", message, undated[:3])
    maturity = draft.get("/maturity")
    calls: list[tuple[Json, list[Fact]]] = []
    for fact in facts:
        for moment in filter(None, moments_of(fact.value, schedule)):
            known = next((there for at, there in calls if compare(at, moment, draft.start) == 0), None)
            if known is not None:
                known.append(fact)
            elif (
                not maturity
                or (compare(moment, maturity, draft.start) or 0) < 0
                or compare(moment, maturity, draft.start) is None
            ):
                calls.append((moment, [fact]))
    if not calls:
        return
    calls.sort(key=cmp_to_key(lambda first, second: compare(first[0], second[0], draft.start) or 0))  # type: ignore[index]
    written = []
    for place, (at, there) in enumerate(calls):
        pointer = f"/early_redemption/calls/{place}"
        own = [
            replace(fact, value=percent)
            for fact in priced
            if at in moments_of(fact.value["at"], schedule)
            and (percent := _price_of(fact.value, draft.get("/nominal")))
        ]
        price = _price_at(draft, own, there[0])
        written.append({"at": at, "price_percent": price.value if price else None})
        draft.stated[pointer] = there
        if price:
            draft.cite(f"{pointer}/price_percent", price)
    draft.set("/early_redemption/calls", written)
    if not draft.get("/early_redemption/by_issuer"):
        draft.derive("/early_redemption/by_issuer", True, facts[:1])


def _price_of(call: Json, nominal: str | None) -> str | None:
    if "premium_amount" in call:
        share = _share({"amount": call["premium_amount"]}, Decimal(nominal or 0), _WHOLE)
        return None if share is None else plain(_WHOLE + share)
    return str(call["price"]) if "price" in call else plain(_WHOLE + Decimal(call["premium"]))


def _price_at(draft: Draft, own: list[Fact], call: Fact) -> Choice | None:
    """`own` are prices stated together with this call's date."""
    dated, general = vote([fact for fact in own if fact.layer >= call.layer]), _call_price(draft, call)
    if dated and general and not call.of_notice and all(fact.of_notice for fact in dated.facts):
        # A notice reports the price; it cannot change one that the decision sets beside the date.
        place = call.source, call.quotes[0].block
        if dated.value != general.value and any((f.source, f.quotes[0].block) == place for f in general.facts):
            return Choice(general.value, general.facts, dated.facts)
    return dated or general


def _call_price(draft: Draft, call: Fact) -> Choice | None:
    premiums = [replace(fact, value=plain(_WHOLE + Decimal(fact.value))) for fact in draft.ledger["/call/premium"]]
    prices = premiums + [fact for fact in draft.ledger["/call/price"] if fact.value != "100" or not premiums]
    # Where dates have prices of their own, each stands in the same paragraph as its date.
    beside = [fact for fact in prices if fact.source == call.source and fact.quotes[0].block == call.quotes[0].block]
    dates = [
        fact
        for fact in draft.ledger["/call/at"]
        if fact.source == call.source and fact.quotes[0].block == call.quotes[0].block
    ]
    if len(beside) == len(dates) > 1:
        beside = [beside[dates.index(call)]]
    return vote(beside or prices)


def write_put(draft: Draft, schedule: Schedule) -> None:
    ledger = draft.ledger
    details = ledger["/put/window"] + ledger["/put/after_coupons"]
    affirming = details + [fact for fact in ledger["/put"] if fact.value]
    denying = [fact for fact in ledger["/put"] if not fact.value]
    affirmed, denied = (max((fact.layer for fact in facts), default=-1) for facts in (affirming, denying))
    if affirmed < denied or not affirming or (affirmed == denied and all(fact.layer < denied for fact in details)):
        return
    draft.set("/put", {})
    draft.cite(
        "/put",
        Choice(
            True,
            [fact for fact in affirming if fact.layer == affirmed][:3],
            [f for f in denying if f.layer == affirmed],
        ),
    )
    for pointer in ("/put/window", "/put/price_percent", "/put/settlement"):
        draft.take(pointer, draft.choose(pointer))
    _write_price_in_money(draft)
    named = [
        fact for fact in ledger["/put/after_coupons"] if fact.value["numbers"] and fact.layer >= max(denied, RECITED)
    ]
    if numbers := sorted({number for fact in named for number in _numbers(fact.value, schedule.count) if number}):
        draft.take("/put/after_coupons", Choice(numbers, named, []))
    if dated := [fact for fact in ledger["/put/dates"] if fact.layer >= max(denied, RECITED)]:
        draft.take("/put/dates", Choice(sorted({fact.value for fact in dated}), dated, []))


def _write_price_in_money(draft: Draft) -> None:
    """Under instalments the nominal that a sum is a percent of depends on the day, so the sum is left unread."""
    amount, percent = vote(draft.ledger["/put/price_amount"]), draft.choose("/put/price_percent")
    if amount is None or (percent and percent.layer >= amount.layer):
        return
    share = _share({"amount": amount.value}, Decimal(draft.get("/nominal") or 0), _WHOLE)
    if share is None or draft.get("/amortisation"):
        message = "the price is a sum of money, and the nominal outstanding on that day is not known"
        draft.doubt("unread_term", "error", "/put/price_percent", message, amount.facts)
    else:
        draft.take("/put/price_percent", Choice(plain(share), amount.facts, amount.rivals))
