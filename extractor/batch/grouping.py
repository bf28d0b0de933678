"""Which filings make which bond, decided from their mentions alone, so that an archive's worth fits in memory."""

import json
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from extractor.batch.files import ReadFile
from extractor.identify import Gap, Mention, group_mentions
from extractor.identify.failures import note_failures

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
    gaps: list[Gap]

    def entry_keys(self, *, with_excerpts: bool) -> list[str]:
        excerpts = [part.excerpt_key for part in self.parts if with_excerpts and part.excerpt_key]
        return [part.statements_key for part in self.parts] + excerpts


@dataclass
class Grouping:
    plans: list[BondPlan] = field(default_factory=list)
    programmes: set[Place] = field(default_factory=set)
    # By path, the bonds that a filing fits, where it fits several.
    ambiguous: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))


def group(files: list[ReadFile]) -> Grouping:
    mentions: list[Mention] = []
    parts: dict[tuple[str, str, int], Part] = {}
    failures: dict[str, str] = {}
    for file, members in files:
        for member in members:
            place = {"path": file.name + member.suffix, "sha256": member.sha256 or ""}
            failures |= {place["path"]: member.error} if member.error else {}
            for record in member.filings:
                mentions += (Mention(**each | place) for each in json.loads(record.mentions))
                parts[mentions[-1].place] = Part(*mentions[-1].place, record.statements_key, record.excerpt_key)
    groups = group_mentions(mentions)
    note_failures(groups, failures)
    grouping = Grouping(programmes={(mention.path, mention.sha256) for mention in mentions if mention.of_programme})
    for each in groups:
        grouping.plans.append(BondPlan(each.id, each.series, [parts[place] for place in each.places], each.gaps))
        for gap in each.gaps:
            if gap.code == "bond_ambiguous":
                grouping.ambiguous[gap.path].append(each.id)
    return grouping
