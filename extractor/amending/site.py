"""An edit, and the part of a text that its address names."""

import re
from itertools import pairwise
from typing import Literal

from extractor.amending.address import Address
from extractor.amending.parts import Anchor, Parts
from extractor.amending.search import Haystack, words_of
from extractor.amending.splicing import Splicer
from extractor.amending.text import Paragraph, Text
from extractor.layout.edits import EditText
from extractor.layout.rows import Line, Piece, text_of

# `present`: the text already reads as the edit would have it.
Outcome = Literal["placed", "present", "several", "nowhere"]
# Fewer words than this may well stand elsewhere by chance.
TELLING_WORDS = 6


class Site:
    def __init__(
        self, text: Text, edit: EditText, address: Address, amendment: int, anchor: Anchor | None = None
    ) -> None:
        self.paragraphs, self.edit, self.address, self.by = text.paragraphs, edit, address, amendment
        self.parts, self.splicer = (
            Parts(text.paragraphs, address, amendment, anchor),
            Splicer(text, amendment, amendment if edit.printed_in is None else edit.printed_in),
        )
        self.everywhere = list(range(len(text.paragraphs)))
        self.scope = self.everywhere if address.everywhere and not address.clauses else self.parts.scope()
        self.anchor = anchor
        # How often the amendment has yet to give this same edit: once for each place of the old text.
        self.times = 1
        self.is_stand_in = text.kind == "amendment"

    def new(self, lines: list[Line]) -> list[Paragraph]:
        return self.splicer.paragraphs_of(
            [each for line in lines if words_of(text_of([line])) for each in _items(line)]
        )

    def haystack(self, places: list[int]) -> Haystack:
        return Haystack(self.paragraphs, places, without=self.by)

    def holds(self, text: str) -> bool:
        """Whether an amendment has already put these words there."""
        amended = [place for place in self.scope or self.everywhere if self.paragraphs[place].amended_by]
        return bool(Haystack(self.paragraphs, amended).exactly(text))


def trimmed(piece: Piece) -> Piece:
    text = piece.text
    return piece.part(len(text) - len(text.lstrip()), len(text.rstrip())) if text.strip() else piece


def _items(line: Line) -> list[Line]:
    """A cell of a typed table cannot hold a line break, so «Купон № 7. … Купон № 8. …» runs on in it."""
    opening = re.match(r"\w+ № ?(?=\d+\.)", line[0].text) if len(line) == 1 else None
    if opening is None:
        return [line]
    starts = [0, *(found.end() for found in re.finditer(rf"\. (?={opening[0]}\d+\.)", line[0].text))]
    return [(trimmed(line[0].part(start, end)),) for start, end in pairwise([*starts, len(line[0].text)])]
