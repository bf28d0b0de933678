"""What every reader gives: paragraphs and table rows, each with its place."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Block(NamedTuple):
    """A paragraph (one cell) or a table row (several).

    Cell text has no markup, and its white space is folded; a line feed separates paragraphs inside a cell.
    """

    cells: tuple[str, ...]
    page: int | None = None
    line: int | None = None
    ocr: bool = False
    # True for a printed line of a fixed-width table that no rule parts from the line above.
    may_go_on: bool = False


@dataclass
class Document:
    """One file's content, in reading order."""

    blocks: list[Block]
    # True where a block is a printed line, not a paragraph, so that layout must join them.
    hard_wrapped: bool = False
    # What could not be read, such as scanned pages without Tesseract. The file then counts as failed.
    gaps: list[str] = field(default_factory=list)
    # True for plain text, where page numbers stand among the words and blank lines may mark a page's end.
    is_plain: bool = False


@dataclass
class Member:
    """What became of one file, or of one member of an archive. Exactly one of the last three is set."""

    # "" for the file itself, "!/member.docx" for a member: what follows the file's own name in a source path.
    suffix: str
    sha256: str
    document: Document | None = None
    error: str | None = None
    skipped: str | None = None
