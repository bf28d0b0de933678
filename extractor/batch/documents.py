"""A file's documents, kept apart from what the rules make of them, so that a change of grammar repeats no OCR."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import fields

from extractor.batch.cache import Shelf
from extractor.batch.faults import RunError, may_pass
from extractor.batch.stamps import digest
from extractor.readers.document import Block, Document, Member


def kept_entries(shelf: Shelf, key: str) -> list[str] | None:
    """The entries that hold a file's members; None unless all are there and sound."""
    listing = shelf.load(key)
    entries: list[str] = json.loads(listing) if listing else []
    return entries if entries and all(shelf.load(entry) for entry in entries) else None


def kept_members(shelf: Shelf, entries: list[str]) -> Iterator[Member]:
    for entry in entries:
        content = shelf.load(entry)
        if content is None:
            raise RunError("the cache was changed during the run: run again")
        member = json.loads(content)
        if document := member["document"]:
            blocks = [Block(tuple(cells), *place) for cells, *place in document["blocks"]]
            member["document"] = Document(**document | {"blocks": blocks})
        yield Member(**member)


def keeping(members: Iterable[Member], shelf: Shelf, key: str) -> Iterator[Member]:
    """Pass members on, and keep those of a scan or an archive (which may hold one). Others are quick to read again."""
    entries, complete = [], True
    for member in members:
        causes = [member.error or "", *(member.document.gaps if member.document else ())]
        complete = complete and not any(map(may_pass, causes))
        if complete and (member.suffix or _may_be_a_scan(member)):
            content = json.dumps(member, default=_as_dict).encode()
            entries.append(digest(content))
            shelf.save(entries[-1], content)
        yield member
    if complete and entries:
        shelf.save(key, json.dumps(entries).encode())


def _may_be_a_scan(member: Member) -> bool:
    return any(block.ocr for block in member.document.blocks) if member.document else bool(member.error)


def _as_dict(value: Member | Document) -> dict[str, object]:
    return {field.name: getattr(value, field.name) for field in fields(value)}
