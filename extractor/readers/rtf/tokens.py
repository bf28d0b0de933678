"""RTF's syntax: groups, control words and bytes of text."""

import re
from collections.abc import Iterator

_TOKEN = re.compile(
    rb"""
    ((?>(?:\\u\d{1,5}\ ?(?:\\'[0-9a-f]{2}|\?)){2,}))  # Unicode letters, each with a stand-in: most of a Russian file
    | \\([a-zA-Z]{1,32})(-?\d{1,10})?\ ?
    | ((?>(?:[^\\{}\r\n]++|\\'[0-9a-fA-F]{2}|\\[\\{}])+))
    | \\(.)
    | ([{}])
    """,
    re.DOTALL | re.VERBOSE,
)
_LETTER = re.compile(rb"u(\d+)")
_ESCAPE = re.compile(rb"\\'(..)|\\(.)")


def tokens(data: bytes) -> Iterator[tuple[bytes, int | None] | bytes | str]:
    """Text as bytes, or as a string where it is Unicode; a brace or a control as its name and number."""
    position: int | None = 0
    while position is not None:
        start, position = position, None
        for match in _TOKEN.finditer(data, start):
            letters, word, number, text, symbol, brace = match.groups()
            if letters:
                yield "".join([chr(int(code) & 0xFFFF) for code in _LETTER.findall(letters)])
            elif text:
                yield _ESCAPE.sub(_unescape, text) if b"\\" in text else text
            elif word == b"bin":
                # Raw bytes follow, and may look like anything.
                position = match.end() + max(int(number or 0), 0)
                break
            else:
                yield word or symbol or brace, int(number) if number else None


def _unescape(match: re.Match[bytes]) -> bytes:
    return bytes([int(match[1], 16)]) if match[1] else match[2]
