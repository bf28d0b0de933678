"""JSON Pointers into terms held as plain JSON. No field's name has a slash or a tilde, so nothing is escaped."""

import copy
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from extractor.model.term_file import Change, Evidence

# Moments, spans and rates: their parts mean nothing alone.
_WHOLE_VALUE = re.compile(
    r".*?/(?:maturity|length|window|settlement|record_date|start|end|at|rate|after_coupons|dates|recurring)(?=/|$)"
)


def is_within(pointer: str, parent: str) -> bool:
    return pointer == parent or pointer.startswith(parent + "/")


def is_whole_value(pointer: str) -> bool:
    return _WHOLE_VALUE.fullmatch(pointer) is not None


def whole_value_of(pointer: str) -> str:
    """`/maturity` for `/maturity/days`; most pointers are their own answer."""
    match = _WHOLE_VALUE.match(pointer)
    return match[0] if match else pointer


def value_at(terms: Any, pointer: str) -> Any:
    """The value at a pointer; None where there is none."""
    for step in pointer.split("/")[1:]:
        if isinstance(terms, list) and step.isdecimal() and int(step) < len(terms):
            terms = terms[int(step)]
        elif isinstance(terms, dict):
            terms = terms.get(step)
        else:
            return None
    return terms


def with_value(node: Any, pointer: str, value: Any) -> Any:
    """A copy with the value set. Absent parents are made, and a list may grow by one; else it raises `LookupError`."""
    if not pointer:
        return copy.deepcopy(value)
    step, slash, rest = pointer[1:].partition("/")
    if not step.isdecimal() and isinstance(node, dict | None):
        return {**(node or {}), step: with_value((node or {}).get(step), slash + rest, value)}
    if not step.isdecimal() or not isinstance(node, list | None):
        raise LookupError(f"there is no {step} there")
    items, index = node or [], int(step)
    if index > len(items):
        raise LookupError(f"the list has {len(items)} items, and item {index} was asked for, counting from 0")
    item = with_value(items[index] if index < len(items) else None, slash + rest, value)
    return [*items[:index], *([] if item is None else [item]), *items[index + 1 :]]


def undone(terms: Any, changes: Iterable[Change]) -> Any:
    """The terms as they were before these changes."""
    for change in reversed(list(changes)):
        try:
            terms = with_value(terms, change.field, change.old)
        except LookupError:
            continue  # An amendment without its decision may quote a period that the terms do not list.
    return terms


def leaves(value: Any, pointer: str = "") -> Iterator[tuple[str, str | int | bool]]:
    """Each scalar that is not null, with its pointer."""
    if isinstance(value, dict | list):
        for step, part in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(part, f"{pointer}/{step}")
    elif value is not None:
        yield pointer, value


def evidence_key(evidence: Mapping[str, list[Evidence]], pointer: str) -> str | None:
    """The pointer itself or its nearest parent that has evidence."""
    while pointer and not evidence.get(pointer):
        pointer = pointer.rpartition("/")[0]
    return pointer or None


def evidence_for(evidence: Mapping[str, list[Evidence]], pointer: str) -> list[Evidence]:
    """A value's own evidence and that of its parts; failing both, its nearest parent's."""
    found = list(evidence.get(pointer, ()))
    below = pointer + "/"
    found += [item for key, items in evidence.items() if key.startswith(below) for item in items]
    if not found and (key := evidence_key(evidence, pointer)):
        found = evidence[key]
    return distinct(found)


def distinct(evidence: Iterable[Evidence]) -> list[Evidence]:
    seen: dict[object, Evidence] = {}
    for item in evidence:
        seen.setdefault((item.source, item.page, item.line, item.block, item.cell, item.quote), item)
    return list(seen.values())
