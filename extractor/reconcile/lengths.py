"""The length of coupon periods, and whether their bounds agree with it."""

from extractor.reconcile.agreement import Json, rough_days, span_between
from extractor.reconcile.draft import Draft, shown
from extractor.reconcile.ledger import Choice, vote
from extractor.reconcile.periods import Bound, Schedule, layer_of, length_of

# «Six months» is said of periods of 180 to 184 days, and «a month» of 28 to 31.
_SLACK_DAYS = 7


def write_length(draft: Draft, schedule: Schedule) -> None:
    periods = draft.get("/coupons/periods") or []
    general = vote([fact for fact in draft.ledger["/period/length"] if not fact.narrowness])
    lengths: list[Json | None] = []
    for place, period in enumerate(periods):
        stated = length_of(draft, period["number"], schedule.count)
        unit = next(iter(stated.value)) if stated else "months" if draft.ledger["/coupons/payment_day"] else ""
        span = span_between(period["start"], period["end"], unit)
        lengths.append(span or (stated.value if stated else None))
        end = schedule.ends[period["number"]]
        if stated is None:
            continue
        draft.contest("/coupons/length", stated)
        is_odd_last = period["number"] == schedule.count and not stated.facts[0].narrowness
        if is_odd_last:
            continue
        if span and end and stated.layer >= layer_of(end) and _differs(span, stated.value):
            _misfit(draft, place, period["number"], span, stated, end)
        elif own := schedule.overruled.get(period["number"]):
            _check_overruled(draft, place, period["number"], stated, *own)
    if general and schedule.count != 0 and all(length in (general.value, None) for length in lengths):
        if all(
            fact.value == general.value
            for fact in draft.ledger["/period/length"]
            if fact.layer >= general.layer and fact.narrowness
        ):
            draft.take("/coupons/length", general)
    elif (
        schedule.count
        and lengths
        and lengths[0]
        and lengths.count(lengths[0]) == len(lengths)
        and min(lengths[0].values()) > 0
    ):
        stated_lengths = [fact for fact in draft.ledger["/period/length"] if fact.value == lengths[0]]
        first_end = schedule.ends[periods[0]["number"]]
        draft.derive("/coupons/length", lengths[0], stated_lengths[:3] or (first_end.facts[:3] if first_end else []))


def _differs(span: Json, length: Json) -> bool:
    if span.keys() == length.keys():
        return span != length
    return "working_days" not in length and abs(rough_days(span) - rough_days(length)) > _SLACK_DAYS


def _check_overruled(draft: Draft, place: int, number: int, length: Choice, start: Bound, end: Bound) -> None:
    """An amendment that only repeats the length does not settle a period that was at odds with it before."""
    earlier = (fact for fact in draft.ledger.ever() if fact.field == "/period/length" and fact.layer <= layer_of(end))
    if not any(fact.value == length.value and not fact.narrowness for fact in earlier):
        return
    span = span_between(start.moment, end.moment, next(iter(length.value)))
    if span is None and "date" not in start.moment | end.moment:
        span = {"days": rough_days(end.moment) - rough_days(start.moment)}
    if span and _differs(span, length.value):
        _misfit(draft, place, number, span, length, end)


def _misfit(draft: Draft, place: int, number: int, span: Json, length: Choice, end: Bound) -> None:
    if not any(doubt.code == "schedule_inconsistent" for doubt in draft.doubts):
        message = f"period {number} lasts {shown(span)}, but its stated length is {shown(length.value)}"
        facts = length.facts[:1] + end.facts[:1]
        draft.doubt("schedule_inconsistent", "error", f"/coupons/periods/{place}", message, facts)
