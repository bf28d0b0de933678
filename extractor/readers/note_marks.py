"""Footnote numbers typed as superscript."""

import re

_NOTE_MARK = re.compile(r"\W{0,3}\d{1,2}\W{0,3}")


def without_note_mark(raised: str) -> str:
    """Superscript text, less a footnote number, which would become a digit of the figure before it."""
    if not _NOTE_MARK.fullmatch(raised):
        return raised
    return "" if raised == raised.strip() else " "
