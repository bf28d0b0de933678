"""Which filings make which bond, decided from a small part of each, so that an archive's worth fits in memory."""

from dataclasses import dataclass, field
from typing import NamedTuple

from extractor.batch.faults import describe
from extractor.batch.files import ReadFile
from extractor.batch.filing_json import load_filing
from extractor.reconcile import group_filings
from extractor.rules.statement import Filing

# A document's path and SHA-256.
Place = tuple[str, str | None]


class Part(NamedTuple):
    """One filing of a bond, and the cache entries that hold it."""

    path: str
    sha256: str
    filing: int
    statements_key: str
    excerpt_key: str | None


class BondPlan(NamedTuple):
    id: str
    series: str | None
    parts: list[Part]

    def entry_keys(self, *, with_excerpts: bool) -> list[str]:
        excerpts = [part.excerpt_key for part in self.parts if with_excerpts and part.excerpt_key]
        return [part.statements_key for part in self.parts] + excerpts


@dataclass
class Grouping:
    plans: list[BondPlan] = field(default_factory=list)
    programmes: set[Place] = field(default_factory=set)
    # Documents that had to be left out, with the cause.
    faults: dict[Place, str] = field(default_factory=dict)


def group(files: list[ReadFile]) -> Grouping:
    filings: list[Filing] = []
    parts: dict[tuple[str, str, int], Part] = {}
    for file, members in files:
        for member in members:
            for record in member.filings:
                filing = load_filing(record.identity, file.name + member.suffix, member.sha256 or "")
                filings.append(filing)
                parts[_name(filing)] = Part(*_name(filing), record.statements_key, record.excerpt_key)
    grouping = Grouping(programmes={(filing.path, filing.sha256) for filing in filings if filing.of_programme})
    try:
        bonds = group_filings(filings)
    except Exception:
        bonds = group_filings([filing for filing in filings if _can_be_grouped(filing, grouping.faults)])
    grouping.plans = [BondPlan(bond.id, bond.series, [parts[_name(f)] for f in bond.filings]) for bond in bonds]
    return grouping


def _name(filing: Filing) -> tuple[str, str, int]:
    return filing.path, filing.sha256, filing.index


def _can_be_grouped(filing: Filing, faults: dict[Place, str]) -> bool:
    try:
        group_filings([filing])
    except Exception as error:
        faults[filing.path, filing.sha256] = describe(error)
        return False
    return True
