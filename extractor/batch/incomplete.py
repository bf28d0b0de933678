"""How `extract` reports what it could not do without losing what it did."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from extractor.errors import BondtermsError
from extractor.printable import printable

if TYPE_CHECKING:
    from extractor.model import TermFile

_MOST_NAMED = 5


class Failure(NamedTuple):
    # An input's path, or "bond" and an id.
    name: str
    message: str


class IncompleteError(BondtermsError):
    """Some files or bonds failed. `term_files` holds all that was made; any of them may lack a failed amendment."""

    def __init__(self, failures: list[Failure], term_files: list[TermFile]) -> None:
        super().__init__(failures, term_files)
        self.failures = failures
        self.term_files = term_files

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"

    def __str__(self) -> str:
        named = [f"{name}: {message}" for name, message in self.failures[:_MOST_NAMED]]
        rest = len(self.failures) - len(named)
        return printable("; ".join([*named, f"and {rest} more"] if rest else named))
