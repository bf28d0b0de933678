"""The name of a bond's term file."""

import hashlib
import re
from collections import Counter

from extractor.identify.mentions import Mention

_LATIN = "a b v g d e zh z i y k l m n o p r s t u f kh ts ch sh shch - y - e yu ya"
_TRANSLITERATION = {ord("а") + place: letters.strip("-") for place, letters in enumerate(_LATIN.split())} | {
    ord("ё"): "e"
}


def bond_ids(bonds: list[list[Mention]]) -> list[str]:
    """Bonds that would share a name are told apart by their first filing's content."""
    ids = list(map(_bond_id, bonds))
    uses = Counter(name.lower() for name in ids)
    return [
        name if uses[name.lower()] == 1 else f"{name}-{_fingerprint(mentions[0])}"
        for name, mentions in zip(ids, bonds, strict=True)
    ]


def _bond_id(mentions: list[Mention]) -> str:
    """The registration number, else the ISIN, else the issuer and series in ASCII."""
    numbers = [(not m.is_scanned, len(m.number), m.number) for m in mentions if m.number]
    if numbers:
        return max(numbers, key=lambda number: number[:2])[2]
    if isin := next((mention.isin for mention in mentions if mention.isin), None):
        return isin
    issuer = next((mention.issuer for mention in mentions if mention.issuer), "")
    quoted = re.search(r"[«“„\"].*[»”“\"]", issuer)
    series = _ascii(next((mention.printed_series for mention in mentions if mention.printed_series), ""))
    name = _ascii(quoted[0] if quoted else issuer)[:60].strip("-") or "bond"
    return f"{name}-{series[:40] or _fingerprint(mentions[0])}"


def _fingerprint(mention: Mention) -> str:
    return hashlib.sha256(f"{mention.sha256}{mention.index}{mention.series}".encode()).hexdigest()[:8]


def _ascii(text: str) -> str:
    # A series is typed with a Latin or a Cyrillic «Р» after its digits, and must give one name.
    text = re.sub(r"(?<=\d)р", "p", text.lower())
    return "-".join(re.findall(r"[a-z0-9]+", text.translate(_TRANSLITERATION)))
