"""One correction, and the fingerprints that tie a tick to terms."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from extractor.model.pointers import leaves

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Correction:
    """Values are plain JSON, in the form that a term file gives them."""

    bond: str
    pointer: str
    value: Any
    reason: str
    # The extracted value that the reviewer saw. It may well be null, hence the flag.
    was: Any = None
    has_was: bool = False

    def to_json(self) -> dict[str, Any]:
        entry = {"bond": self.bond, "pointer": self.pointer, "value": self.value, "reason": self.reason}
        return entry | ({"was": self.was} if self.has_was else {})


def terms_fingerprint(terms: Any) -> str:
    """Nulls are left out, so a tick outlives a new field of the schema."""
    # A put of which no detail is known is all nulls, yet differs from no put.
    put = [("/put", True)] if terms.get("put") is not None else []
    return hashlib.sha256(_lines([*leaves(terms), *put]).encode()).hexdigest()[:16]


def draft_fingerprint(extracted: str, corrections: Iterable[Correction]) -> str:
    """What a page writes for a bond that is ticked before its corrections were run: see `fingerprint` in desk.js.

    It is FNV-1a, since a browser offers SHA-256 only to some origins.
    """
    scalars: list[tuple[str, str | int | bool]] = [("", extracted)]
    for correction in corrections:
        scalars += [(correction.pointer, "corrected"), *leaves(correction.value, correction.pointer)]
    digest = 0xCBF29CE484222325
    for byte in _lines(scalars).encode():
        digest = (digest ^ byte) * 0x100000001B3 % 2**64
    return f"{digest:016x}"


def _lines(scalars: Iterable[tuple[str, str | int | bool]]) -> str:
    return "\n".join(sorted(f"{key}={str(leaf).lower() if isinstance(leaf, bool) else leaf}" for key, leaf in scalars))
