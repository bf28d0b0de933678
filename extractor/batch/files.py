"""The first stage of a run: a record for every input, from the cache or from a worker."""

import hashlib
from collections.abc import Callable, Collection, Generator, Sequence
from contextlib import closing
from dataclasses import dataclass
from typing import NamedTuple

from extractor.batch.cache import Shelf
from extractor.batch.file_task import FileTask, file_key
from extractor.batch.fingerprints import Fingerprints
from extractor.batch.progress import stage
from extractor.batch.records import MemberRecord, pack_members, unpack_members
from extractor.batch.worker import Result
from extractor.errors import ReadError
from extractor.readers.discovery import InputFile, read_bytes

Reader = Callable[[Sequence[FileTask]], Generator[tuple[FileTask, Result[MemberRecord]], None, None]]

# What a file costs however small it is, in bytes of a large one.
_LEAST_WEIGHT = 10_000


class ReadFile(NamedTuple):
    file: InputFile
    members: list[MemberRecord]


@dataclass
class FileStage:
    reader: Reader
    grammars: dict[str, bytes]
    with_excerpts: bool
    results: Shelf
    documents: Shelf | None
    fingerprints: Fingerprints
    # How many files needed no worker.
    cached_count: int = 0

    def run(self, files: list[InputFile], damaged: Collection[str] = ()) -> list[ReadFile]:
        """Files with the same content are read once. A record that points to a `damaged` entry is made anew."""
        keys: list[str] = []
        records: dict[str, list[MemberRecord]] = {}
        tasks: dict[str, FileTask] = {}
        with stage("checking", "files", list(map(_weight, files))) as advance:
            for file in files:
                keys.append(self._look_up(file, damaged, records, tasks))
                advance(_weight(file))
        self.fingerprints.save()
        cached = sum(key in records and records[key][0].sha256 is not None for key in keys)
        self.cached_count = min(cached, self.cached_count) if damaged else cached
        # The largest go first, so that no worker is left with a long one at the end.
        ordered = sorted(tasks.values(), key=lambda task: -task.file.size)
        with (
            stage("reading", "files", [_weight(task.file) for task in ordered]) as advance,
            closing(self.reader(ordered)) as results,
        ):
            for task, result in results if ordered else ():
                members = records[task.key] = members_of(result, task.sha256)
                if all(member.final for member in members):
                    self.results.save(task.key, pack_members(members))
                advance(_weight(task.file))
        return [ReadFile(file, records[key]) for file, key in zip(files, keys, strict=True)]

    def _look_up(
        self,
        file: InputFile,
        damaged: Collection[str],
        records: dict[str, list[MemberRecord]],
        tasks: dict[str, FileTask],
    ) -> str:
        """Put the file's record in `records`, or its task in `tasks`, and give its key."""
        try:
            sha256 = self.fingerprints.sha256(file.path) or hashlib.sha256(read_bytes(file)).hexdigest()
        except ReadError as error:
            records[str(error)] = [MemberRecord("", None, error=str(error))]
            return str(error)
        key = file_key(file, sha256)
        if key not in records and key not in tasks:
            cached = self.results.load(key)
            if cached and self._is_enough(members := unpack_members(cached), damaged):
                records[key] = members
            else:
                tasks[key] = FileTask(file, sha256, self.grammars, self.with_excerpts, self.results, self.documents)
        return key

    def _is_enough(self, members: list[MemberRecord], damaged: Collection[str]) -> bool:
        return not any(
            (self.with_excerpts and filing.excerpt_key is None)
            or filing.statements_key in damaged
            or filing.excerpt_key in damaged
            for member in members
            for filing in member.filings
        )


def members_of(result: Result[MemberRecord], sha256: str) -> list[MemberRecord]:
    """An archive that stops its worker keeps the members that came before."""
    if result.fault is None:
        return result.steps
    rest = f"; nothing after {result.steps[-1].suffix.removeprefix('!/')} was read" if result.steps else ""
    return [*result.steps, MemberRecord("", sha256, error=result.fault + rest, final=False)]


def _weight(file: InputFile) -> int:
    return file.size + _LEAST_WEIGHT
