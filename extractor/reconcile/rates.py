"""Each period's rate."""

from collections.abc import Iterable
from decimal import Decimal

from extractor.model.values import plain
from extractor.reconcile.agreement import Json
from extractor.reconcile.draft import Draft
from extractor.reconcile.ledger import RECITED, Choice, Fact, narrowest, vote

_UNSET: Json = {"type": "unset"}
# Percent a year. Bonds of the 1990s paid hundreds; none has paid thousands.
_HIGHEST_RATE = 500
_PARTS = ("spread", "floor", "cap", "lag", "reset")
_WHY_UNREAD = {
    "whole": "the rate's formula is not an index plus a spread; it is kept as quoted text",
    "index": "the rate follows an index that the term file has no name for; it is kept as quoted text",
    "fixing": "the index is averaged or compounded, which the term file cannot hold; the words are kept as quoted text",
}


def write_rates(draft: Draft, places: Iterable[int] | None = None) -> None:
    """For the periods at these places in the list, else for all."""
    _Rates(draft).write(places)


class _Rates:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._periods: list[Json] = draft.get("/coupons/periods") or []
        self._count: int | None = draft.get("/coupons/count")
        self._reported: set[Fact] = set()

    def write(self, places: Iterable[int] | None) -> None:
        for place in range(len(self._periods)) if places is None else places:
            self._periods[place]["rate"] = self._rate(self._periods[place]["number"], f"/coupons/periods/{place}/rate")
        if self._periods or self._count == 0:
            return
        stray = [fact for fact in self._draft.ledger["/period/rate"] if fact.value != _UNSET and fact.layer >= RECITED]
        if stray and self._draft.get("/coupons/recurring") is None:
            message = "a coupon rate is stated, but no coupon period that it could belong to"
            self._draft.doubt("unread_term", "warning", "/coupons/periods", message, stray[:2])

    def _rate(self, number: int, pointer: str) -> Json:
        choice = vote(self._standing(number, pointer))
        spread = self._part("spread", number)
        if (
            spread
            and spread.layer >= RECITED
            and (choice is None or (choice.value == _UNSET and spread.layer > choice.layer))
        ):
            choice = Choice({"type": "floating", "index": None}, spread.facts, [])
        if choice is None:
            return dict(_UNSET)
        formulas = self._draft.ledger.for_coupon("/period/formula", number, self._count)
        # A formula of several indices names them all; that is no conflict.
        self._cite(pointer, choice._replace(rivals=[]) if formulas and choice.value["type"] == "floating" else choice)
        rate: Json = dict(choice.value)
        if rate["type"] == "floating":
            rate = self._floating(rate, number, pointer)
        elif rate["type"] == "same_as":
            rate = self._same_as(rate, choice, pointer)
        return rate

    def _standing(self, number: int, pointer: str) -> list[Fact]:
        """The statements that decide a coupon's rate: a known number outranks a way to find it."""
        facts = self._draft.ledger.for_coupon("/period/rate", number, self._count)
        facts = [f for f in facts if f.value["type"] != "same_as" or f.value["coupon"] != number]
        by_type = {
            kind: [f for f in facts if f.value["type"] == kind] for kind in ("fixed", "same_as", "floating", "unset")
        }
        fixed = self._plausible(by_type["fixed"], pointer)
        is_set = any(not fact.reported for fact in fixed) or any(
            fact.listed and self._known(fact.value["coupon"])[0]["type"] == "fixed"
            for fact in narrowest(by_type["same_as"])
        )
        # A report of a payment tells a rate that is not known; one that was set, it can only dispute.
        fixed = narrowest(fact for fact in fixed if not (is_set and fact.reported))
        ways = narrowest(by_type["same_as"] + by_type["floating"])
        ways = [fact for fact in ways if fact.value["type"] == "same_as"] or ways
        if fixed and ways:
            if ways[0].layer == fixed[0].layer or ways[0].of_notice:
                wins = ways[0].narrowness > fixed[0].narrowness and ways[0].layer >= fixed[0].layer
            else:
                wins = ways[0].layer > fixed[0].layer and bool(ways[0].narrowness or not fixed[0].narrowness)
            best = ways if wins else fixed
        else:
            best = fixed or ways
        unset = narrowest(by_type["unset"])
        if not best or not unset:
            return best or unset
        only_some = any(not unset[0].covers(period["number"], self._count) for period in self._periods)
        overrules = best[0].layer < RECITED <= unset[0].layer or (
            only_some and not best[0].narrowness and unset[0].layer >= best[0].layer
        )
        return unset if overrules else best

    def _plausible(self, fixed: list[Fact], pointer: str) -> list[Fact]:
        absurd = [fact for fact in fixed if Decimal(fact.value["percent"]) > _HIGHEST_RATE]
        if absurd and absurd[0] not in self._reported:
            self._reported.add(absurd[0])
            message = f"no bond pays {absurd[0].value['percent']}% a year, so this rate is not kept"
            self._draft.doubt("implausible", "error", pointer, message, absurd)
        return [fact for fact in fixed if fact not in absurd]

    def _known(self, number: int) -> tuple[Json, list[Fact]]:
        """An earlier coupon's rate, and a fact behind it."""
        self._draft.followed.add(number)
        place = next((place for place, period in enumerate(self._periods) if period["number"] == number), None)
        if place is None or "rate" not in self._periods[place]:
            return _UNSET, []
        return self._periods[place]["rate"], self._draft.stated.get(f"/coupons/periods/{place}/rate", [])[:1]

    def _floating(self, rate: Json, number: int, pointer: str) -> Json:
        formulas = narrowest(self._draft.ledger.for_coupon("/period/formula", number, self._count))
        formula = min(formulas, key=lambda fact: list(_WHY_UNREAD).index(fact.value), default=None)
        held = (
            ()
            if formula and formula.value == "whole"
            else _PARTS[:3]
            if formula and formula.value == "fixing"
            else _PARTS
        )
        for name in held:
            if part := self._part(name, number):
                rate[name] = part.value
                self._cite(pointer, part, name)
        if held and "spread" not in rate and (discount := self._part("discount", number)):
            rate["spread"] = plain(-Decimal(discount.value))
            self._cite(pointer, discount, "spread")
        if formula:
            rate["formula"] = " ".join(quote.text for quote in formula.quotes)
            rate["index"] = "other" if formula.value == "whole" else rate["index"]
            self._draft.stated[pointer].append(formula)
            self._report(formula, pointer, _WHY_UNREAD[formula.value])
        return rate

    def _same_as(self, rate: Json, choice: Choice, pointer: str) -> Json:
        shift = Decimal(rate.pop("plus", 0)) - Decimal(rate.pop("minus", 0))
        other, facts = self._known(rate["coupon"])
        if other["type"] == "fixed":
            self._draft.computed[pointer] = facts
            self._draft.stated[pointer] = self._draft.stated[pointer][:3]
            return {"type": "fixed", "percent": plain(Decimal(other["percent"]) + shift)}
        if shift:
            self._report(
                choice.facts[0],
                pointer,
                "the rate is another coupon's plus or minus a margin, and that one is not known yet",
            )
            return dict(_UNSET)
        if other["type"] == "floating" and other.get("reset") == "daily":
            self._draft.computed[pointer] = facts
            return dict(other)
        return rate

    def _part(self, name: str, number: int) -> Choice | None:
        return vote(narrowest(self._draft.ledger.for_coupon(f"/period/{name}", number, self._count)))

    def _cite(self, pointer: str, choice: Choice, part: str = "") -> None:
        """Statements about many coupons are all cited at the first of them; the others cite one."""
        repeated = choice.facts[0] in self._reported
        self._reported.add(choice.facts[0])
        self._draft.stated.setdefault(pointer, []).extend(choice.facts[:1] if repeated else choice.facts)
        self._draft.contest(f"{pointer}/{part}" if part else pointer, choice)

    def _report(self, fact: Fact, pointer: str, message: str) -> None:
        if not any(doubt.message == message and doubt.facts == [fact] for doubt in self._draft.doubts):
            self._draft.doubt("unread_term", "error", pointer, message, [fact])
