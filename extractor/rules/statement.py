"""What rules give and the reconciler takes. All of it survives a trip through JSON."""

from dataclasses import dataclass
from typing import Any

from extractor.language.tokens import CouponSet
from extractor.layout.rows import Quote

# A statement of this weight fills a gap, but never contradicts another.
WEAK = 0
TITLE_WEIGHT = 3


@dataclass(slots=True)
class Statement:
    """One rule's reading of one value."""

    field: str
    value: Any
    rule: str
    quotes: list[Quote]
    weight: int = 1
    # The coupons that a /period field is about.
    coupons: CouponSet | None = None
    # The series that it is about; none means all of the filing's.
    series: tuple[str, ...] = ()
    # Set where a number's digits and words disagree: the value by the words, or the same value if there is no other.
    spelled: Any = None
    # The registration number that its sentence names, which may be another issue's.
    number: str = ""


@dataclass(slots=True)
class Edit:
    """An amendment's edit, with what each of its own sides says. They stand in for a document that is not at hand."""

    # Its place among the amendment's edits.
    index: int
    sections: list[str]
    series: tuple[str, ...]
    old: list[Statement]
    new: list[Statement]
    unsided: list[Statement]
    deletes: bool
    # Figures that the edit changes in a clause about terms, and that no rule read.
    unread: list[Quote]
    # Words that limit the instruction itself.
    reservations: list[Quote]
    heading: list[Quote]
    # The coupons and the clauses that its heading names.
    coupons: tuple[int, ...] = ()
    clauses: tuple[str, ...] = ()
    # The words that it exchanges, where they are few.
    replaced: tuple[str, str] | None = None


@dataclass(slots=True)
class Filing:
    """One filing's statements."""

    kind: str
    # Its place in its file.
    index: int
    date: str | None
    statements: list[Statement]
    edits: list[Edit]
    # The heading of each section that was seen.
    sections: dict[str, Quote]
    # The series that its title page names.
    series: list[str]
    # True where it is about a programme as a whole: the programme, its prospectus, or an amendment to it.
    of_programme: bool = False
    path: str = ""
    sha256: str = ""
    # The series that a notice names only in passing.
    in_passing: tuple[str, ...] = ()
    # As `layout.packing` stores it. A notice has none, since nothing edits it.
    text: str = ""

    def edited_statements(self) -> list[Statement]:
        return [statement for edit in self.edits for statement in edit.old + edit.new]

    def replaced_words(self) -> list[tuple[str, str]]:
        return [edit.replaced for edit in self.edits if edit.replaced]
