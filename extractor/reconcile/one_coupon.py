"""Brings single coupons of a draft up to date, without working out the whole bond again."""

from collections.abc import Iterator

from extractor.model import Change
from extractor.model.terms import Period
from extractor.reconcile.agreement import Json
from extractor.reconcile.amounts import write_amounts
from extractor.reconcile.draft import Draft
from extractor.reconcile.history import changes_between
from extractor.reconcile.ledger import Fact
from extractor.reconcile.rates import write_rates

_OF_NO_TERM = ("/filing/", "/unread")
_OF_ONE_COUPON = ("/period/rate", "/period/amount", "/period/total", "/period/holdings", "/period/start", "/period/end")


def coupons_touched(draft: Draft, facts: list[Fact]) -> set[int] | None:
    """The listed coupons that these facts are about; None where they may change anything else."""
    facts = [fact for fact in facts if not fact.field.startswith(_OF_NO_TERM)]
    if any(fact.field not in _OF_ONE_COUPON or not fact.listed or fact.spelled is not None for fact in facts):
        return None
    numbers = {number for fact in facts for number in fact.listed}
    periods = draft.get("/coupons/periods") or []
    for number in numbers:
        period = periods[number - 1] if 0 < number <= len(periods) else {}
        if period.get("number") != number or not period["start"] or not period["end"]:
            return None
    return numbers if draft.followed.isdisjoint(numbers) else None


def rewrite_coupons(draft: Draft, numbers: set[int]) -> Iterator[Change]:
    places = [number - 1 for number in sorted(numbers)]
    periods = draft.get("/coupons/periods")
    before = [_as_written(periods[place]) for place in places]
    write_rates(draft, places)
    write_amounts(draft, places)
    for place, was in zip(places, before, strict=True):
        yield from changes_between(was, _as_written(periods[place]), f"/coupons/periods/{place}")


def _as_written(period: Json) -> Json:
    return Period.model_validate(period).model_dump(mode="json")
