"""Each period's money per bond, with arithmetic as the witness."""

from collections.abc import Iterable
from decimal import Decimal

from extractor.reconcile.agreement import Json, as_date, compare, span_between
from extractor.reconcile.draft import Draft
from extractor.reconcile.ledger import Choice, Fact, narrowest, vote

_LIKELY_A_TOTAL = 100_000
_KOPECK = Decimal("0.0101")
_YEAR = {None: 365, "ACT/365F": 365, "ACT/360": 360}


def write_amounts(draft: Draft, places: Iterable[int] | None = None) -> None:
    """For the periods at these places in the list, else for all."""
    periods = draft.get("/coupons/periods") or []
    for place in range(len(periods)) if places is None else places:
        _Coupon(draft, periods[place], f"/coupons/periods/{place}").write()


class _Coupon:
    def __init__(self, draft: Draft, period: Json, pointer: str) -> None:
        self._draft, self._period, self._pointer = draft, period, pointer

    def write(self) -> None:
        draft, pointer = self._draft, f"{self._pointer}/amount"
        # More than the nominal is the whole issue's money.
        too_much = Decimal(draft.get("/nominal") or _LIKELY_A_TOTAL)
        stated = [fact for fact in self._facts("/period/amount") if Decimal(fact.value) < too_much]
        due = self._due() if stated else None
        right = [fact for fact in stated if due is not None and abs(Decimal(fact.value) - due) <= _KOPECK]
        latest = vote(narrowest(stated))
        choice = vote(narrowest(right)) or latest
        self._weigh_reported_rates(is_proved=bool(right))
        if choice is None or latest is None:
            return
        self._period["amount"] = choice.value
        draft.cite(pointer, choice)
        if right:
            draft.proved |= {pointer, f"{self._pointer}/rate"}
            self._note_misprints(choice, [fact for fact in stated if fact not in right and fact.weight])
        elif due is not None:
            message = (
                f"coupon {self._period['number']} is stated as {choice.value} a bond, "
                f"but {self._period['rate']['percent']}% for its days gives {due:.2f}"
            )
            facts = choice.facts[:2] + draft.behind(f"{self._pointer}/rate")
            draft.doubt("amount_mismatch", "error", pointer, message, facts)
        self._check_sum_paid(choice, is_proved=bool(right))

    def _facts(self, field: str) -> list[Fact]:
        return self._draft.ledger.for_coupon(field, self._period["number"], self._draft.get("/coupons/count"))

    def _due(self) -> Decimal | None:
        """Rate × days × outstanding nominal, where all are known."""
        draft, period = self._draft, self._period
        year, nominal = _YEAR.get(draft.get("/coupons/day_count")), draft.get("/nominal")
        if period["rate"]["type"] != "fixed" or not (year and nominal and period["start"] and period["end"]):
            return None
        first, last = (as_date(period[bound], draft.start) for bound in ("start", "end"))
        days = (
            (last - first).days if first and last else (span_between(period["start"], period["end"]) or {}).get("days")
        )
        left = Decimal(100)
        for instalment in draft.get("/amortisation") or []:
            order = compare(instalment["at"], period["start"], draft.start)
            if order is None:
                return None
            left -= Decimal(instalment["percent"]) if order <= 0 else 0
        return Decimal(nominal) * left * Decimal(period["rate"]["percent"]) * days / (10_000 * year) if days else None

    def _note_misprints(self, choice: Choice, wrong: list[Fact]) -> None:
        # What an earlier document said before the rate was changed is no misprint.
        rate_layer = max((fact.layer for fact in self._draft.behind(f"{self._pointer}/rate")), default=0)
        if wrong := [fact for fact in wrong if fact.layer >= rate_layer]:
            message = (
                f"coupon {self._period['number']} is stated as both {choice.value} and {wrong[0].value} a bond; "
                "arithmetic confirms the first, which is kept"
            )
            # A later document that sets another amount may mean it.
            is_settled = all(fact.reported or fact.layer <= choice.layer or fact.of_notice for fact in wrong)
            facts = choice.facts[:1] + wrong[:3]
            self._draft.doubt(
                "amount_mismatch", "info" if is_settled else "error", f"{self._pointer}/amount", message, facts
            )

    def _weigh_reported_rates(self, *, is_proved: bool) -> None:
        rate = self._period["rate"]
        reported = [fact for fact in self._facts("/period/rate") if fact.reported and fact.value["type"] == "fixed"]
        if rate["type"] == "fixed" and (rivals := [fact for fact in reported if fact.value != rate]):
            outcome = "the amount paid confirms the first" if is_proved else "the first is kept"
            message = (
                f"the rate is {rate['percent']}%, but a payment is reported at {rivals[0].value['percent']}%; {outcome}"
            )
            facts = self._draft.behind(f"{self._pointer}/rate") + rivals[:3]
            self._draft.doubt("conflict", "info" if is_proved else "error", f"{self._pointer}/rate", message, facts)

    def _check_sum_paid(self, amount: Choice, *, is_proved: bool) -> None:
        """Against the number of bonds that the same notice gives: the issuer's own earn nothing."""
        holdings = {fact.source: fact for fact in self._facts("/period/holdings")}
        totals = [fact for fact in self._facts("/period/total") if fact.source in holdings]
        if not totals:
            return
        pointer, total = f"{self._pointer}/amount", totals[-1]
        product = Decimal(amount.value) * holdings[total.source].value
        if any(Decimal(amount.value) * holdings[fact.source].value == Decimal(fact.value) for fact in totals):
            self._draft.proved.add(pointer)
            return
        message = (
            f"{holdings[total.source].value:,} bonds at {amount.value} make {product:,f}, but the sum is stated as "
            f"{Decimal(total.value):,f}" + ("; the rate confirms the amount a bond" if is_proved else "")
        )
        facts = [*amount.facts[:1], holdings[total.source], total]
        self._draft.doubt("amount_mismatch", "info" if is_proved else "warning", pointer, message, facts)
