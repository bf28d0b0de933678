"""What changed between two states of the terms."""

from collections.abc import Iterator
from typing import Any

from extractor.model import Change
from extractor.reconcile.agreement import Json

_GROUPS = ("/issuer", "/depository", "/placement", "/coupons", "/early_redemption")


def changes_between(before: Json, after: Json, parent: str = "") -> Iterator[Change]:
    """Each change at the narrowest pointer that holds a whole value. Both are whole terms, as in the JSON."""
    for key in after | before:
        pointer, old, new = f"{parent}/{key}", _at(before, key), _at(after, key)
        if old == new or (old, new) == (None, []):
            continue
        if pointer in _GROUPS or (pointer == "/put" and new and any(new.values())):
            yield from changes_between(old or {}, new, pointer)
        elif pointer == "/coupons/periods" and _numbers(old) == _numbers(new):
            for place, (was, now) in enumerate(zip(old, new, strict=True)):
                yield from changes_between(was, now, f"{pointer}/{place}")
        else:
            yield Change(field=pointer, old=old, new=new)


def _at(node: Json, key: str) -> Any:
    return node.get(key)


def _numbers(periods: Any) -> list[int]:
    return [period["number"] for period in periods]
