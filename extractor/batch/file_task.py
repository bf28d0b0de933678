"""A worker's part in reading: one file to its statements."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from extractor.batch import documents
from extractor.batch.cache import Shelf
from extractor.batch.faults import RunError, describe, may_pass
from extractor.batch.records import FilingRecord, MemberRecord
from extractor.batch.stamps import digest
from extractor.errors import ReadError
from extractor.readers.discovery import InputFile, read_bytes
from extractor.readers.document import Member

if TYPE_CHECKING:
    from extractor.reading import Reading
    from extractor.rules.grammar import Grammar


@dataclass
class FileTask:
    file: InputFile
    sha256: str
    grammars: dict[str, bytes]
    with_excerpts: bool
    results: Shelf
    # None where there is no cache.
    documents: Shelf | None
    # Given where the worker cannot reach the file.
    content: bytes | None = None

    @property
    def key(self) -> str:
        return file_key(self.file, self.sha256)

    def read_bytes(self) -> bytes:
        content = read_bytes(self.file) if self.content is None else self.content
        if hashlib.sha256(content).hexdigest() != self.sha256:
            raise ReadError("the file changed during the run: run again")
        return content


def file_key(file: InputFile, sha256: str) -> str:
    """The ending counts because it decides whether an unreadable file is an error or is skipped."""
    return digest(sha256, *file.name.lower().rpartition(".")[1:] if "." in file.name else ())


def read_file(task: FileTask) -> Iterator[MemberRecord | None]:
    """Yields None when the grammar is loaded, then a record for the file or for each of its members."""
    from extractor.reading import load_grammar

    grammar = load_grammar(task.grammars)
    yield None
    for member in _members(task):
        yield _record(member, grammar, task)


def _members(task: FileTask) -> Iterator[Member]:
    from extractor.readers.members import read_members

    if task.documents and (entries := documents.kept_entries(task.documents, task.key)):
        return documents.kept_members(task.documents, entries)
    members = read_members(task.read_bytes(), task.file.name)
    return documents.keeping(members, task.documents, task.key) if task.documents else members


def _record(member: Member, grammar: Grammar, task: FileTask) -> MemberRecord:
    from extractor.reading import read_filings

    error = "; ".join(member.document.gaps) if member.document else member.error
    record = MemberRecord(member.suffix, member.sha256, [], error or None, member.skipped, not may_pass(error or ""))
    if member.document:
        try:
            record.filings = [_store(reading, task) for reading in read_filings(member.document, grammar)]
        except RunError:
            raise
        except Exception as fault:
            record.error, record.final = describe(fault), False
    return record


def _store(reading: Reading, task: FileTask) -> FilingRecord:
    from extractor.batch.filing_json import dump_filing
    from extractor.identify import mentions_in

    def keep(content: bytes) -> str:
        key = digest(content)
        task.results.save(key, content)
        return key

    return FilingRecord(
        mentions=json.dumps([vars(mention) for mention in mentions_in(reading.filing)], ensure_ascii=False),
        statements_key=keep(dump_filing(reading.filing)),
        excerpt_key=keep(reading.excerpt().model_dump_json().encode()) if task.with_excerpts else None,
    )
