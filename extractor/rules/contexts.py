"""What the words around a match say of its value: its force, whose it is, and its unit."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from extractor.rules.pattern import Pattern
from extractor.rules.spec import FieldSpec

_NEAR = 4


@dataclass(frozen=True)
class Context:
    name: str
    near: Pattern | None = None
    before: Pattern | None = None
    anywhere: Pattern | None = None
    after: Pattern | None = None
    column: Pattern | None = None

    @property
    def patterns(self) -> list[Pattern]:
        return [each for each in (self.near, self.before, self.anywhere, self.after, self.column) if each]

    def holds(self, code: str, start: int, end: int, origin: int, column: str | None = None) -> bool:
        """Whether it holds for `code[start:end]`. The sentence begins at `origin`, after its label."""
        near = max(start - _NEAR, origin if start >= origin else 0)
        return bool(
            (self.near and self.near.found_in(code, near, end))
            or (self.before and self.before.found_in(code, 0, end))
            or (self.anywhere and self.anywhere.found_in(code, min(start, origin)))
            or (self.after and self.after.expression.match(code, end))
            or (self.column and column and self.column.found_in(column))
        )


def barred_for(sets: dict[str, Any], fields: Iterable[FieldSpec], *, loose: bool) -> list[str]:
    """The contexts in which a rule that sets these fields is silent."""
    keys = {key for field, value in sets.items() for key in (field, *(f"{field}={each}" for each in _kinds(value)))}
    entries = [entry for entry in fields if not keys.isdisjoint(entry.of)]
    return list(dict.fromkeys(name for entry in entries for name in entry.never + entry.loosely * loose))


def _kinds(value: Any) -> list[str]:
    if isinstance(value, dict):
        return [value["type"]] if "type" in value else list(value)
    return [str(value).lower()]
