"""Characters typed in the Symbol font, which Word stores in a private range."""

import re

_PRIVATE = re.compile("[\uf020-\uf0ff]")
_SIGNS = {0x44: "Δ", 0x53: "Σ", 0xA3: "≤", 0xB1: "±", 0xB3: "≥", 0xB4: "×", 0xB8: "÷", 0xBE: "—", 0xD7: "·", 0xE5: "∑"}
_SIGNS |= {ord(sign): sign for sign in "!%()*+,-./0123456789:;<=>?[]"}


def from_symbol_font(text: str) -> str:
    """Keep the signs that a formula needs; the rest, mostly bullets, become spaces."""
    return _PRIVATE.sub(lambda match: _SIGNS.get(ord(match[0]) & 0xFF, " "), text)
