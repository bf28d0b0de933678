"""What the identify stage hands on."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from extractor.rules.statement import Filing


class Gap(NamedTuple):
    """A file that may be about a bond, and could not be used for it."""

    code: Literal["bond_ambiguous", "source_unread"]
    path: str
    # The other bonds that it fits, or why it failed.
    detail: str
    may_change_money: bool = True


@dataclass
class Bond:
    """One issue's filings, its programme's included. Its term file depends on nothing else."""

    id: str
    filings: list[Filing]
    series: str | None
    gaps: list[Gap] = field(default_factory=list)
