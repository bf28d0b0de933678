"""What is known of a file once it is read. It is small: statements and texts stay in the cache, under their digests."""

import json
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self


class FilingRecord(NamedTuple):
    # As JSON, its mentions of bonds.
    mentions: str
    statements_key: str
    excerpt_key: str | None


@dataclass
class MemberRecord:
    """A file, or one member of an archive. With an `error` it counts as failed, though its filings are used."""

    suffix: str
    sha256: str | None
    filings: list[FilingRecord] = field(default_factory=list)
    error: str | None = None
    skipped: str | None = None
    # False where another try might give more.
    final: bool = True

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Self:
        data["filings"] = [FilingRecord(*filing) for filing in data["filings"]]
        return cls(**data)


def pack_members(members: list[MemberRecord]) -> bytes:
    return json.dumps([vars(member) for member in members], ensure_ascii=False).encode("utf-8", "surrogatepass")


def unpack_members(content: bytes) -> list[MemberRecord]:
    return [MemberRecord.from_json(member) for member in json.loads(content)]
