"""The quotation marks that an amendment puts around a whole text."""

import re

from extractor.layout.rows import Line

_OPENING = ("«", '"', "“")
# A remark may follow: «…» (ранее – 12%).
_CLOSING = re.compile(r"[»\"”](?: \([^()]*\))?[.;,]?$")


def is_closed_quotation(lines: list[Line]) -> bool:
    if not lines or not lines[0][0].text.startswith(_OPENING) or not _CLOSING.search(lines[-1][-1].text):
        return False
    text = "".join(piece.text for line in lines for piece in line)
    return text.count("«") <= text.count("»") and text.count('"') % 2 == 0


def unquoted(lines: list[Line]) -> list[Line]:
    """Each of several paragraphs may have marks of its own."""
    plain: list[Line] = []
    start = 0
    for end in range(1, len(lines) + 1):
        opens_another = end < len(lines) and lines[end][0].text.startswith(_OPENING)
        if end == len(lines) or (opens_another and is_closed_quotation(lines[start:end])):
            plain += _without_marks(lines[start:end])
            start = end
    return [line for line in plain if any(piece.text.strip() for piece in line)]


def _without_marks(lines: list[Line]) -> list[Line]:
    if not lines[0][0].text.startswith(_OPENING):
        return lines
    text = "".join(piece.text for line in lines for piece in line)
    closing = _CLOSING.search(lines[-1][-1].text)
    if not closing and text[0] == "«" and text.count("«") == text.count("»"):
        return lines  # It opens with a name.
    if closing:
        # One mark may close both the text and a name that ends it.
        end = closing.start() + (text.count("«") > text.count("»"))
        lines = [*lines[:-1], (*lines[-1][:-1], lines[-1][-1].part(0, end))]
    return [(lines[0][0].part(1), *lines[0][1:]), *lines[1:]]
