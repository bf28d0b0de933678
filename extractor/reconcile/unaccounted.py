"""Text that the watch rules saw and no rule read. A figure that only repeats its term's value is accounted for."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from extractor.reconcile.agreement import as_date, compare, months_of, span_between
from extractor.reconcile.draft import Doubt, Draft, severity_of
from extractor.reconcile.ledger import BASE, Fact
from extractor.rules.fields import money_term_of
from extractor.rules.statement import Filing, Statement

# A sentence on one of these terms may repeat the figures of the others.
_KIN = {
    "/maturity": ("/maturity", "/amortisation", "/redeemed_early", "/placement/start_date"),
    "/coupons": ("/coupons", "/maturity", "/placement/start_date"),
    "/nominal": ("/nominal", "/total_nominal", "/amortisation"),
    "/early_redemption/calls": ("/early_redemption/calls", "/redeemed_early", "/maturity", "/amortisation"),
}
# A programme only sets limits for the others.
_LEFT_TO_A_PROGRAMME = ("/put",)
_MOST_QUOTES = 6


def unaccounted(draft: Draft, filings: dict[int, Filing], watched: dict[int, list[Statement]]) -> Iterator[Doubt]:
    echoes = _Echoes(draft)
    unread: dict[str, list[Fact]] = defaultdict(list)
    for source, filing in filings.items():
        if filing.in_passing:
            continue
        for said in watched[source]:
            if filing.of_programme and said.value["term"] not in _LEFT_TO_A_PROGRAMME:
                continue
            if not echoes.repeats(said):
                unread[_term_of(said, draft)].append(Fact.of(said, source, BASE))
    if draft.get("/put") is None and not any(fact.layer >= BASE for fact in draft.ledger["/put"]):
        # A price with no put to go with it: the words that grant the put were not read.
        for fact in draft.ledger["/put/price_percent"]:
            if fact.layer == BASE:
                unread["/put"].append(fact)
    # A sentence that another finding already quotes is one cause, not two.
    quoted = {q.text for doubt in draft.doubts if doubt.severity != "info" for f in doubt.facts for q in f.quotes}
    for term, seen in unread.items():
        if not (facts := [fact for fact in seen if fact.quotes[0].text not in quoted]):
            continue
        message = "these words could state or change this term, and no rule read them whole"
        yield Doubt("unread_term", severity_of(term), term, message, facts[:_MOST_QUOTES])


def _term_of(said: Statement, draft: Draft) -> str:
    """A repayment that is in part, or before maturity, is an instalment."""
    term: str = said.value["term"]
    figure, maturity = said.value.get("figure"), draft.get("/maturity")
    if term != "/maturity" or not figure or not maturity:
        return term
    return "/amortisation" if isinstance(figure, str) or (compare(figure, maturity, draft.start) or 0) < 0 else term


class _Echoes:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._known: dict[str, set[Any]] = defaultdict(set)
        for term in {*_KIN, *(kin for all_kin in _KIN.values() for kin in all_kin), "/put"}:
            self._known[term].update(self._figures(draft.get(term)))
        # Values that a later filing has changed are known too.
        for fact in draft.ledger.ever():
            if stated := money_term_of(fact.field):
                self._known[stated].update(self._figures(fact.value))
        if not draft.get("/amortisation"):
            self._known["/maturity"].add(Decimal(100))
        periods = draft.get("/coupons/periods") or []
        self._known["/coupons"].update(self._figures([span_between(p["start"], p["end"]) or {} for p in periods]))

    def repeats(self, said: Statement) -> bool:
        term, figures = said.value["term"], set(self._figures(said.value.get("figure")))
        if not figures:
            return False
        numbers = said.coupons.numbers if said.coupons and term == "/coupons" else ()
        named = [period for period in self._draft.get("/coupons/periods") or [] if period["number"] in numbers]
        if named and not figures.isdisjoint(self._figures(named)):
            return True
        if len(numbers) == 1 and named and isinstance(said.value["figure"], str):
            return False
        return all(any(figure in self._known[kin] for kin in _KIN.get(term, (term,))) for figure in figures)

    def _figures(self, value: Any) -> Iterator[Any]:
        """Every figure in a value, in a form that compares equal however it was written."""
        if isinstance(value, list):
            for item in value:
                yield from self._figures(item)
        elif isinstance(value, dict) and len(value) == 1 and value.keys() <= {"date", "days", "months", "years"}:
            yield as_date(value, self._draft.start) or (months_of(value), value.get("days"))
        elif isinstance(value, dict):
            for key, item in value.items():
                if key not in ("number", "coupon", "formula"):
                    yield from self._figures(item)
        elif isinstance(value, str) and value.replace(".", "", 1).isdecimal():
            yield Decimal(value)
        elif isinstance(value, str) and len(value) == len("2020-01-01") and value.replace("-", "").isdecimal():
            yield as_date({"date": value}, None)
        elif type(value) is int:
            yield "count", value
