"""A filing's text, kept apart from its statements because only review pages need it."""

from pydantic import BaseModel


class ExcerptRow(BaseModel):
    """A paragraph (one cell) or a table row. A line feed separates paragraphs inside a cell."""

    block: int
    cells: list[str]
    page: int | None
    line: int | None


class ExcerptEdit(BaseModel):
    """One edit of an amendment. `unsided` is text that could belong to either side."""

    block: int
    heading: str
    old: str
    new: str
    unsided: str


class Excerpt(BaseModel):
    """The text of one filing. An evidence quote stands in `cells[evidence.cell or 0]` of the row of its block."""

    rows: list[ExcerptRow]
    edits: list[ExcerptEdit]
