"""One correction, and the fingerprints that tie a tick to terms."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from extractor.model.pointers import leaves

FORMAT_VERSION = 1
# Frozen: ticks that users keep were made over exactly these.
_COVERED = re.compile(
    r"""
    /(series | registration_(number|date) | programme_number | isin | kind | form | convertible | secured | subordinated
      | additional_income | currency | nominal | quantity | quantity_is_approximate | total_nominal | payment_shift)
    | /(issuer | depository | guarantors/\d+)
        /(name | inn | ogrn | short_name | address | postal_address | kpp | licence_(number|date|authority))
    | /placement/(method | start_date | price_percent)
    | /maturity/\w+
    | /coupons/(count | length/\w+ | day_count)
    | /coupons/periods/\d+
        /(number | amount | (start|end)/\w+ | rate/(type|percent|index|spread|floor|cap|lag/\w+|reset|formula|coupon))
    | /amortisation/\d+/(at/\w+ | percent)
    | /early_redemption/(by_issuer | by_holders | partial | calls/\d+/(at/\w+ | price_percent))
    | /put/((window|settlement)/\w+ | price_percent | after_coupons/\d+)
    """,
    re.VERBOSE,
)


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
    """It covers the fields that there were when version 1 was released, so a tick outlives a new field."""
    # A put of which no detail is known is all nulls, yet differs from no put.
    put = [("/put", True)] if terms.get("put") is not None else []
    covered = [(pointer, leaf) for pointer, leaf in leaves(terms) if _COVERED.fullmatch(pointer)]
    return hashlib.sha256(_lines([*covered, *put]).encode()).hexdigest()[:16]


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
