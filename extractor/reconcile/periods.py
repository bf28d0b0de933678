"""The coupon periods: from stated bounds, formulas, lengths and recurring dates."""

import calendar
import datetime as dt
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import count as counting
from typing import NamedTuple

from extractor.model.moments import add_months
from extractor.reconcile.agreement import START, Json, as_date, compare, rough_days, shifted
from extractor.reconcile.draft import Draft
from extractor.reconcile.ledger import BASE, RECITED, Choice, Fact, narrowest, vote

# A daily coupon for a century.
_MOST_PERIODS = 40_000
_LONGEST_LIFE = 40_000
_NAMING_FIELDS = ("/period/start", "/period/end", "/period/rate", "/period/amount", "/period/spread", "/period/length")


class Bound(NamedTuple):
    moment: Json
    facts: list[Fact]
    # The vote, where a document states this very bound.
    choice: Choice | None = None


@dataclass
class Schedule:
    count: int | None = None
    count_facts: list[Fact] = field(default_factory=list)
    count_choice: Choice | None = None
    # By coupon number.
    starts: dict[int, Bound | None] = field(default_factory=dict)
    ends: dict[int, Bound | None] = field(default_factory=dict)
    # A period's own stated start and end, where a later document's length or formula took their place.
    overruled: dict[int, tuple[Bound, Bound]] = field(default_factory=dict)
    # Where periods are not all listed, the ends of others that a call names.
    unlisted_ends: dict[int, Bound | None] = field(default_factory=dict)


def plan_periods(draft: Draft, maturity: Choice | None) -> Schedule:
    """All periods where the documents define all, else those that are stated."""
    planner = _Planner(draft, maturity)
    schedule = Schedule()
    stated = draft.choose("/coupons/count")
    last = max(planner.explicit["/period/end"], default=0)
    last_layer = max((fact.layer for fact in planner.explicit["/period/end"].get(last, ())), default=0)
    if stated and stated.value <= _MOST_PERIODS and not (last > stated.value and last_layer > max(stated.layer, BASE)):
        schedule.count, schedule.count_choice = stated.value, stated
        planner.count = stated.value
        last = max(stated.value, last if last_layer >= stated.layer else 0)
    elif reached := planner.count_to_maturity():
        schedule.count = last = planner.count = reached
        final = planner.end(reached)
        schedule.count_facts = [*(final.facts[:3] if final else ()), *(maturity.facts[:1] if maturity else ())]
    elif last > 1 and last_layer >= BASE and planner.matures and all(map(planner.end, range(1, last + 1))):
        schedule.count = planner.count = last
        schedule.count_facts = planner.explicit["/period/end"][last][:1]
    numbers = range(1, last + 1) if schedule.count is not None else _named_coupons(draft)
    for number in numbers:
        schedule.starts[number], schedule.ends[number] = planner.start(number), planner.end(number)
        if own := planner.overruled(number):
            schedule.overruled[number] = own
    for call in draft.ledger["/call/at"] if schedule.count is None else ():
        schedule.unlisted_ends |= {n: planner.end(n) for n in call.value.get("numbers", ()) if n > 0}
    return schedule


def _named_coupons(draft: Draft) -> list[int]:
    facts = [fact for name in _NAMING_FIELDS for fact in draft.ledger[name] if fact.layer >= RECITED]
    named = [fact.coupons for fact in facts if fact.coupons and fact.value != {"type": "unset"}]
    return sorted({number for coupons in named if not coupons.onward for number in coupons.numbers if number > 0})


class _Planner:
    def __init__(self, draft: Draft, maturity: Choice | None) -> None:
        self._draft, self._maturity = draft, maturity
        self.count: int | None = None
        self.matures = maturity is None or "perpetual" not in maturity.value
        self.explicit: dict[str, dict[int, list[Fact]]] = {}
        for name in ("/period/start", "/period/end"):
            self.explicit[name] = by_number = defaultdict[int, list[Fact]](list)
            for fact in draft.ledger[name]:
                by_number[fact.coupons.numbers[0] if fact.coupons else 0].append(fact)
        self._recurring = _recurring_ends(draft, maturity)
        self._ends: list[Bound | None] = []
        self._votes: dict[tuple[str, int, bool], Bound | None] = {}

    def count_to_maturity(self) -> int | None:
        if self._maturity is None or not self.matures:
            return None
        for number in range(1, _MOST_PERIODS):
            end = self.end(number)
            gap = compare(end.moment, self._maturity.value, self._draft.start) if end else None
            if gap == 0:
                return number
            if end is None or (gap or 0) > 0 or (gap is None and rough_days(end.moment) > _LONGEST_LIFE):
                break
        return None

    def start(self, number: int) -> Bound | None:
        stated = self._stated("/period/start", number)
        before = self.end(number - 1) if number > 1 else self._opening()
        if number == 1 and stated and stated.facts[0].of_notice and self._is_counted_from_start():
            return before
        # A bound that a later document moved takes its neighbour with it.
        if stated and not (before and layer_of(before) > layer_of(stated) and before.moment != stated.moment):
            return (
                stated
                if number > 1 or before is None or stated.moment != START
                else stated._replace(moment=before.moment)
            )
        return before._replace(choice=None) if before else None

    def end(self, number: int) -> Bound | None:
        # In order, so that a long schedule makes no deep recursion.
        while len(self._ends) < number:
            self._ends.append(self._end(len(self._ends) + 1))
        return self._ends[number - 1]

    def overruled(self, number: int) -> tuple[Bound, Bound] | None:
        stated, end = self._stated("/period/end", number), self.end(number)
        if not (stated and end) or layer_of(stated) < BASE or stated.moment == end.moment:
            return None
        before = self._stated("/period/end", number - 1) if number > 1 else self._opening()
        start = self._stated("/period/start", number) or before
        return (start, stated) if start else None

    def _is_counted_from_start(self) -> bool:
        """Whether the issue's own documents give the first period as an offset, which a notice's date leaves so."""
        own = [fact for fact in self.explicit["/period/end"].get(1, []) if not fact.of_notice]
        if own:
            return "date" not in own[0].value
        lengths = self._draft.ledger["/period/length"] + self._draft.ledger["/period/bounds"]
        return any(fact.layer > RECITED for fact in lengths)

    def _opening(self) -> Bound | None:
        """The start of placement: day 0, or its date in a table of dates."""
        first = self._stated("/period/end", 1)
        lengths = self._draft.ledger["/period/length"]
        overruled = first and any(
            fact.layer > layer_of(first) for fact in lengths + self._draft.ledger["/period/bounds"]
        )
        if (self._recurring or (first and "date" in first.moment and not overruled)) and self._draft.start:
            return Bound({"date": self._draft.start}, self._draft.behind("/placement/start_date"))
        return Bound(START, [])

    def _end(self, number: int) -> Bound | None:
        following = self._stated("/period/start", number + 1)
        candidates = [
            self._stated("/period/end", number),
            following._replace(choice=None) if following else None,
            self._by_formula(number),
            self._by_length(number),
        ]
        if found := [bound for bound in candidates if bound]:
            best = max(found, key=lambda bound: (layer_of(bound), bound.facts[0].weight > 0))
            return next(bound for bound in found if bound.moment == best.moment)
        if recurring := self._next_recurring(number):
            return recurring
        is_last = number == self.count and self._maturity and self.matures
        return Bound(self._maturity.value, self._maturity.facts[:1]) if is_last and self._maturity else None

    def _next_recurring(self, number: int) -> Bound | None:
        """A long first period passes over some of the recurring dates."""
        before = self.end(number - 1) if number > 1 and self._recurring else None
        if before is None or "date" not in before.moment:
            return self._recurring[number - 1] if number <= len(self._recurring) else None
        return next((bound for bound in self._recurring if bound.moment["date"] > before.moment["date"]), None)

    def _stated(self, name: str, number: int) -> Bound | None:
        if (key := (name, number, number == self.count)) not in self._votes:
            self._votes[key] = self._vote(name, number)
        return self._votes[key]

    def _vote(self, name: str, number: int) -> Bound | None:
        facts = self.explicit[name].get(number, []) + (self.explicit[name].get(-1, []) if number == self.count else [])
        choice = vote(facts, self._draft.start)
        return Bound(choice.value, choice.facts, choice) if choice else None

    def _by_formula(self, number: int) -> Bound | None:
        ends = []
        for fact in narrowest(self._draft.ledger.for_coupon("/period/bounds", number, self.count)):
            base, step, back = (fact.value[part] for part in ("base", "step", "back"))
            gives_starts = back == 2 or (back == 1 and base == 0)
            ends.append(
                (gives_starts, Bound({fact.value["unit"]: base + step * (number + gives_starts - back)}, [fact]))
            )
        return min(ends, key=lambda end: end[0])[1] if ends else None

    def _by_length(self, number: int) -> Bound | None:
        length = length_of(self._draft, number, self.count)
        start = self.start(number) if length else None
        end = shifted(start.moment, length.value) if start and length else None
        if end is None or length is None or start is None:
            return None
        return Bound(end, length.facts[:1] + [fact for fact in start.facts[:3] if fact is not length.facts[0]])


def layer_of(bound: Bound) -> int:
    return bound.facts[0].layer if bound.facts else -1


def length_of(draft: Draft, number: int, count: int | None) -> Choice | None:
    return vote(narrowest(draft.ledger.for_coupon("/period/length", number, count)))


def _recurring_ends(draft: Draft, maturity: Choice | None) -> list[Bound]:
    """Period ends on the same days of each year, from the first payment to maturity."""
    days, first, every = (
        draft.ledger["/coupons/payment_day"],
        draft.choose("/coupons/first_end"),
        draft.choose("/coupons/every"),
    )
    final = as_date(maturity.value, draft.start) if maturity else None
    since = as_date(first.value, None) if first else as_date({"days": 1}, draft.start)
    if final is None or since is None or maturity is None or not (days or (first and every)):
        return []
    if days:
        pairs = sorted({(fact.value[0], fact.value[1]) for fact in days})
        years = range(since.year, final.year + 1)
        dates = [dt.date(y, month, min(day, calendar.monthrange(y, month)[1])) for y in years for month, day in pairs]
    else:
        step = every.value.get("months", 12) if every else 12
        dates = [add_months(since, months) for months in range(0, (final.year - since.year + 1) * 12, step)]
    ends = sorted({date for date in (*dates, *([since] if first else [])) if since <= date < final} | {final})
    facts = [*days[:4], *(first.facts[:1] if first else ()), *(every.facts[:1] if every and not days else ())]
    return [Bound({"date": date.isoformat()}, facts + maturity.facts[:1]) for date in ends[:_MOST_PERIODS]]


def write_periods(draft: Draft, schedule: Schedule) -> None:
    stated = draft.choose("/coupons/count")
    if stated and stated.value > _MOST_PERIODS:
        message = f"{stated.value:,} coupons are stated; no more than {_MOST_PERIODS:,} periods are worked out"
        draft.doubt("implausible", "error", "/coupons/count", message, stated.facts[:2])
    if days := sorted({f"{fact.value[0]:02}-{fact.value[1]:02}" for fact in draft.ledger["/coupons/payment_day"]}):
        draft.take("/coupons/recurring", Choice({"days_of_year": days}, draft.ledger["/coupons/payment_day"], []))
    if schedule.count_choice:
        draft.take("/coupons/count", schedule.count_choice)
    elif schedule.count is not None:
        draft.derive("/coupons/count", schedule.count, schedule.count_facts)
    periods: list[Json] = []
    basis = draft.behind("/coupons/count")
    for place, number in zip(counting(), schedule.ends):
        periods.append({"number": number})
        for name, bound in (("start", schedule.starts[number]), ("end", schedule.ends[number])):
            periods[-1][name] = bound.moment if bound else None
            pointer = f"/coupons/periods/{place}/{name}"
            if bound and bound.choice:
                draft.cite(pointer, bound.choice)
            elif bound and bound.facts and bound.facts[0].field in ("/period/start", "/period/end"):
                draft.computed[pointer] = bound.facts[:1]
            elif bound:
                basis += bound.facts
            _check_against_notices(draft, pointer, number, bound)
    if periods:
        named = (
            fact for name in _NAMING_FIELDS for fact in draft.ledger[name] if fact.coupons and fact.coupons.numbers
        )
        draft.derive("/coupons/periods", periods, dict.fromkeys(basis or [next(named)]))


def _check_against_notices(draft: Draft, pointer: str, number: int, bound: Bound | None) -> None:
    if bound is None or layer_of(bound) > BASE:
        return
    recited = [fact for fact in draft.ledger["/period/" + pointer.rpartition("/")[2]] if fact.of_notice and fact.weight]
    rivals = [f for f in recited if f.covers(number, None) and compare(f.value, bound.moment, draft.start)]
    # Dates counted from a planned start, before the true one was announced, are superseded;
    # and one notice is disputed once.
    starts = draft.ledger["/placement/start_date"]
    moved_by = min((fact.source for fact in starts if fact.value == draft.start), default=0)
    disputed = {fact.source for facts in draft.rivals.values() for fact in facts if fact.field.startswith("/period/")}
    rivals = [fact for fact in rivals if fact.source >= moved_by and fact.source not in disputed]
    draft.contest(pointer, Choice(bound.moment, bound.facts, rivals))
