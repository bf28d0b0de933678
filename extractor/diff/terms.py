"""What differs between two sets of terms, each given as plain JSON."""

from collections.abc import Iterator
from typing import Any

from extractor.diff.difference import Difference, comparable
from extractor.diff.periods import PERIODS, period_differences
from extractor.model.pointers import is_whole_value
from extractor.model.wording import describe


def differences(old: Any, new: Any, pointer: str = "") -> Iterator[Difference]:
    """Each difference at the narrowest pointer that holds a whole value, in the order of the schema."""
    if comparable(old) == comparable(new) or (pointer == "/series" and _same_series(old, new)):
        return
    if pointer == PERIODS:
        yield from period_differences(old or [], new or [])
    elif steps := _shared_steps(old, new, pointer):
        for step in steps:
            yield from differences(old[step], new[step], f"{pointer}/{step}")
    else:
        yield Difference(pointer, old, new, describe(pointer, old), describe(pointer, new), (pointer,), (pointer,))


def _shared_steps(old: Any, new: Any, pointer: str) -> list[Any]:
    if is_whole_value(pointer):
        return []
    if isinstance(old, dict) and isinstance(new, dict) and old.keys() == new.keys():
        return list(old)
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return list(range(len(old)))
    return []


def _same_series(old: str | None, new: str | None) -> bool:
    from extractor.language.identifiers import series_key

    return old is not None and new is not None and series_key(old) == series_key(new)
