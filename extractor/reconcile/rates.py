"""Each period's rate, and its money per bond."""

from decimal import Decimal

from extractor.model.values import plain
from extractor.reconcile.agreement import Json
from extractor.reconcile.draft import Draft
from extractor.reconcile.ledger import RECITED, Choice, Fact, narrowest, vote

_UNSET: Json = {"type": "unset"}
_LIKELY_A_TOTAL = 100_000
_PARTS = ("spread", "floor", "cap", "lag", "reset")
_WHY_UNREAD = {
    "whole": "the rate's formula is not an index plus a spread; it is kept as quoted text",
    "index": "the rate follows an index that the term file has no name for; it is kept as quoted text",
    "fixing": "the index is averaged or compounded, which the term file cannot hold; the words are kept as quoted text",
}


def write_rates(draft: Draft) -> None:
    _Rates(draft).write()


class _Rates:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._periods: list[Json] = draft.get("/coupons/periods") or []
        self._count: int | None = draft.get("/coupons/count")
        self._known: dict[int, tuple[Json, list[Fact]]] = {}
        self._reported: set[Fact] = set()

    def write(self) -> None:
        # More than the nominal is the whole issue's money.
        too_much = Decimal(self._draft.get("/nominal") or _LIKELY_A_TOTAL)
        for place, period in enumerate(self._periods):
            pointer = f"/coupons/periods/{place}"
            period["rate"] = self._rate(period["number"], f"{pointer}/rate")
            amounts = self._draft.ledger.for_coupon("/period/amount", period["number"], self._count)
            if amount := vote(narrowest(fact for fact in amounts if Decimal(fact.value) < too_much)):
                period["amount"] = amount.value
                self._draft.cite(f"{pointer}/amount", amount)
        stray = [fact for fact in self._draft.ledger["/period/rate"] if fact.value != _UNSET and fact.layer >= RECITED]
        if stray and not self._periods and self._count != 0:
            message = "a coupon rate is stated, but no coupon period that it could belong to"
            self._draft.doubt("unread_term", "warning", "/coupons/periods", message, stray[:2])

    def _rate(self, number: int, pointer: str) -> Json:
        choice = vote(self._standing(number))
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
        self._known[number] = rate, self._draft.stated.get(pointer, [])[:1]
        return rate

    def _standing(self, number: int) -> list[Fact]:
        """The statements that decide a coupon's rate: a known number outranks a way to find it."""
        facts = self._draft.ledger.for_coupon("/period/rate", number, self._count)
        facts = [f for f in facts if f.value["type"] != "same_as" or f.value["coupon"] != number]
        by_type = {
            kind: [f for f in facts if f.value["type"] == kind] for kind in ("fixed", "same_as", "floating", "unset")
        }
        fixed = narrowest(by_type["fixed"])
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
        other, facts = self._known.get(rate["coupon"], (_UNSET, []))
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
