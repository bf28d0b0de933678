"""The statements in force for one bond, and the vote among them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from extractor.language.tokens import LAST_COUPON, CouponSet
from extractor.layout.rows import Quote
from extractor.reconcile.agreement import agree
from extractor.rules.statement import Statement

# A fact of a higher layer overrules those below it. A programme's amendments lie above PROGRAMME,
# and the bond's own amendments and notices above BASE, in the order of their dates.
PROGRAMME = 0
# What an amendment's title page or a notice recites about the bond.
RECITED = 1000
# What an amendment quotes as the old text.
QUOTED = 1001
BASE = 1002


@dataclass(slots=True, eq=False)
class Fact:
    """A statement with its source and its standing."""

    field: str
    value: Any
    rule: str
    quotes: list[Quote]
    weight: int
    coupons: CouponSet | None
    spelled: Any
    source: int
    layer: int
    of_notice: bool = False
    # The other terms confirm this reading against a rival.
    confirmed: bool = False
    # Its notice reports a payment made, and so sets nothing that was set before.
    reported: bool = False

    @classmethod
    def of(cls, statement: Statement, source: int, layer: int, *, of_notice: bool = False) -> "Fact":
        s = statement
        return cls(s.field, s.value, s.rule, s.quotes, s.weight, s.coupons, s.spelled, source, layer, of_notice)

    def covers(self, number: int, count: int | None) -> bool:
        if self.coupons is None or not self.coupons.numbers:
            return True
        numbers = self.coupons.numbers
        return (
            number in numbers
            or (self.coupons.onward and number > numbers[-1])
            or (number == count and LAST_COUPON in numbers)
        )

    @property
    def listed(self) -> tuple[int, ...]:
        """Its coupons, where it names them all by number."""
        coupons = self.coupons
        return () if coupons is None or coupons.onward or LAST_COUPON in coupons.numbers else coupons.numbers

    @property
    def narrowness(self) -> float:
        """Named coupons come before «from the fifth on», and that before «every coupon»."""
        if self.coupons is None or not self.coupons.numbers:
            return 0
        return self.coupons.numbers[-1] if self.coupons.onward else float("inf")


class Choice(NamedTuple):
    """The winning value, the facts behind it, and the firm facts against it."""

    value: Any
    facts: list[Fact]
    rivals: list[Fact]

    @property
    def layer(self) -> int:
        return self.facts[0].layer


def vote(facts: list[Fact], start: str | None = None) -> Choice | None:
    """The best supported value of the highest layer; in a tie, the first stated."""
    if not facts:
        return None
    if len(facts) == 1:
        return Choice(facts[0].value, [facts[0]], [])
    top = max(fact.layer for fact in facts)
    camps: list[list[Fact]] = []
    for fact in sorted((fact for fact in facts if fact.layer == top), key=lambda fact: -fact.weight):
        camp = next((camp for camp in camps if agree(fact.field, camp[0].value, fact.value, start)), None)
        if camp is None:
            camps.append([fact])
        else:
            camp.append(fact)
    best = max(camps, key=lambda camp: (any(f.confirmed for f in camp), sum(f.weight for f in camp), len(camp)))
    # Weak facts give way to firm ones in silence, but two weak ones that disagree are still a doubt.
    least = min(best[0].weight, 1)
    doubted = least or not isinstance(best[0].value, bool)
    rivals = [fact for camp in camps if camp is not best for fact in camp if fact.weight >= least and doubted]
    return Choice(_fullest(best), best, rivals)


def _fullest(camp: list[Fact]) -> Any:
    """Where one document gives both an offset and a date, the date is kept."""
    first = camp[0]
    if first.field == "/maturity":
        beside = (fact for fact in camp if fact.source == first.source)
        return next((fact.value for fact in beside if "date" in fact.value), first.value)
    return first.value


def narrowest(facts: Iterable[Fact]) -> list[Fact]:
    """Those of the highest layer that name their coupons most closely."""
    ranked = [((fact.layer, fact.narrowness), fact) for fact in facts]
    best = max((rank for rank, _ in ranked), default=None)
    return [fact for rank, fact in ranked if rank == best]


class Ledger:
    def __init__(self) -> None:
        self._facts: dict[str, list[Fact]] = defaultdict(list)
        # By field and coupon number; under None, the facts whose coupons cannot be listed.
        self._by_coupon: dict[tuple[str, int | None], list[Fact]] = defaultdict(list)
        self._order: dict[Fact, int] = {}

    def __iter__(self) -> Iterator[Fact]:
        return (fact for facts in list(self._facts.values()) for fact in facts)

    def __getitem__(self, field: str) -> list[Fact]:
        return self._facts.get(field, [])

    def ever(self) -> Iterator[Fact]:
        """Withdrawn facts too."""
        return iter(self._order)

    def fields(self) -> list[str]:
        return [field for field, facts in self._facts.items() if facts]

    def add(self, fact: Fact) -> None:
        self._facts[fact.field].append(fact)
        self._order[fact] = len(self._order)
        for number in fact.listed or (None,):
            self._by_coupon[fact.field, number].append(fact)

    def fill(self, facts: list[Fact]) -> list[Fact]:
        """Add the facts of which nothing of equal or higher standing speaks yet, and give them."""
        gaps = [new for new in facts if not any(_speaks_of(fact, new) for fact in self._beside(new))]
        for fact in gaps:
            self.add(fact)
        return gaps

    def withdraw(self, facts: list[Fact]) -> None:
        for fact in facts:
            self._facts[fact.field] = [other for other in self[fact.field] if other is not fact]
            for key in ((fact.field, number) for number in fact.listed or (None,)):
                self._by_coupon[key] = [other for other in self._by_coupon[key] if other is not fact]

    def for_coupon(self, field: str, number: int, count: int | None) -> list[Fact]:
        general = [fact for fact in self._by_coupon.get((field, None), ()) if fact.covers(number, count)]
        return sorted(general + self._by_coupon.get((field, number), []), key=self._order.__getitem__)

    def _beside(self, fact: Fact) -> list[Fact]:
        return self._by_coupon.get((fact.field, fact.listed[0]), []) if fact.listed else self[fact.field]


def _speaks_of(fact: Fact, new: Fact) -> bool:
    if new.field == "/amortisation" and fact.layer <= QUOTED:
        return bool(fact.value["at"] == new.value["at"] or fact.source != new.source)
    return fact.layer >= new.layer and fact.coupons == new.coupons
