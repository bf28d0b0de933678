"""Terms being put together, with the facts behind each and the doubts met on the way."""

import json
from collections.abc import Iterable, MutableSet
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from extractor.model.term_file import FindingCode, Severity
from extractor.reconcile.agreement import Json
from extractor.reconcile.ledger import Choice, Fact, Ledger, vote

_MONEY_BEARING = (
    "/nominal", "/quantity", "/total_nominal", "/currency", "/maturity", "/coupons", "/amortisation",
    "/placement/start_date", "/put", "/registration_number", "/isin", "/redeemed_early",
)  # fmt: skip


class Doubt(NamedTuple):
    """A finding whose evidence is still facts."""

    code: FindingCode
    severity: Severity
    field: str | None
    message: str
    facts: list[Fact]


@dataclass
class Draft:
    ledger: Ledger
    terms: Json = field(default_factory=dict)
    # By pointer: the facts that state the value, and those that it was computed from.
    stated: dict[str, list[Fact]] = field(default_factory=dict)
    computed: dict[str, list[Fact]] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    # The facts that lost a vote, by pointer.
    rivals: dict[str, list[Fact]] = field(default_factory=dict)
    # The pointers of the values that arithmetic confirms.
    proved: MutableSet[str] = field(default_factory=set)
    # The coupons whose rate another coupon takes.
    followed: MutableSet[int] = field(default_factory=set)

    @property
    def start(self) -> str | None:
        start: str | None = self.get("/placement/start_date")
        return start

    def get(self, pointer: str) -> Any:
        return lookup(self.terms, pointer)

    def set(self, pointer: str, value: Any) -> None:
        *parents, key = pointer[1:].split("/")
        node = self.terms
        for parent in parents:
            node = node.setdefault(parent, {})
        node[key] = value

    def choose(self, pointer: str) -> Choice | None:
        return vote(self.ledger[pointer], self.start)

    def take(self, pointer: str, choice: Choice | None) -> None:
        if choice:
            self.set(pointer, choice.value)
            self.cite(pointer, choice)

    def derive(self, pointer: str, value: Any, facts: Iterable[Fact]) -> None:
        self.set(pointer, value)
        self.stated.pop(pointer, None)
        self.computed[pointer] = list(facts)

    def cite(self, pointer: str, choice: Choice) -> None:
        self.stated.setdefault(pointer, []).extend(choice.facts)
        self.contest(pointer, choice)

    def contest(self, pointer: str, choice: Choice) -> None:
        """Report the facts against a value; the same dispute over many coupons is reported once."""
        if not choice.rivals or choice.rivals in self.rivals.values():
            return
        self.rivals[pointer] = choice.rivals
        others = ", ".join(dict.fromkeys(shown(fact.value) for fact in choice.rivals))
        message = (
            f"the documents give both {shown(choice.value)} and {others}; the first is better supported and is kept"
        )
        self.doubt("conflict", severity_of(pointer), pointer, message, choice.facts[:3] + choice.rivals[:6])

    def doubt(
        self, code: FindingCode, severity: Severity, pointer: str | None, message: str, facts: list[Fact]
    ) -> None:
        self.doubts.append(Doubt(code, severity, pointer, message, facts))

    def behind(self, *pointers: str) -> list[Fact]:
        """The first fact behind each value, or all that it was computed from."""
        return [
            fact for pointer in pointers for fact in self.stated.get(pointer, [])[:1] or self.computed.get(pointer, [])
        ]


def lookup(node: Any, pointer: str) -> Any:
    for key in pointer[1:].split("/"):
        if isinstance(node, list):
            node = node[int(key)] if int(key) < len(node) else None
        elif node is not None:
            node = node.get(key)
    return node


def severity_of(pointer: str) -> Severity:
    return "error" if pointer.startswith(_MONEY_BEARING) else "warning"


def shown(value: Any) -> str:
    """A value in a message."""
    if isinstance(value, dict) and len(value) == 1:
        ((unit, size),) = value.items()
        return str(size) if unit == "date" else unit if size is True else f"{size} {unit.replace('_', ' ')}"
    if isinstance(value, dict) and value.get("type") == "fixed":
        return f"{value['percent']}%"
    if isinstance(value, str):
        return f"«{value}»" if " " in value else value
    return json.dumps(value, ensure_ascii=False)
