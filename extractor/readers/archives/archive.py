"""What every kind of archive offers, and unpacking that confines a fault to its member."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from extractor.errors import ReadError
from extractor.readers import limits
from extractor.readers.encoding import best_code_page
from extractor.readers.faults import guarded

PASSWORD = "the file is password-protected"
_DAMAGED = "the archive is damaged here: this file cannot be unpacked"


class Entry(NamedTuple):
    """A file in an archive."""

    # Its place in the archive's own list, which holds folders too.
    position: int
    name: str
    size: int
    # Why it cannot be unpacked, where the list already tells.
    refusal: str | None = None
    # Packed in one stream with the entry before, so lost if that one is damaged.
    solid: bool = False


class Archive(NamedTuple):
    entries: list[Entry]
    unpack: Callable[[list[Entry]], list[bytes]]
    # A solid stream is decoded from its start on each call, so entries are asked for this many bytes at a time.
    batch_bytes: int = 128 * 1024 * 1024


def contents(archive: Archive) -> Iterator[tuple[Entry, bytes | ReadError]]:
    """Each entry with its bytes or its fault. At most one batch is in memory."""
    broken = False
    pending = list(_batches(archive))[::-1]
    while pending:
        batch = pending.pop()
        first = batch[0]
        if refusal := _refusal(first):
            yield first, ReadError(refusal)
            continue
        try:
            if broken and first.solid:
                raise ReadError(_DAMAGED)
            with guarded(_DAMAGED):
                unpacked = archive.unpack(batch)[::-1]
        except ReadError as error:
            if len(batch) > 1:
                # Halve the batch until the fault has one owner.
                pending += batch[len(batch) // 2 :], batch[: len(batch) // 2]
            else:
                broken = True
                yield first, error
            continue
        broken = broken and not any(entry.size for entry in batch)
        for entry in batch:
            yield entry, unpacked.pop()


def decode_names(names: list[bytes]) -> list[str]:
    """Names that declare no encoding: UTF-8 if valid, else the code page that suits them all, cp866 first."""
    legacy = {name for name in names if name.decode("utf-8", "ignore").encode("utf-8") != name}
    code_page = best_code_page(b" ".join(sorted(legacy)), ("cp866", "cp1251"))
    return [name.decode(code_page if name in legacy else "utf-8", "replace") for name in names]


def _batches(archive: Archive) -> Iterator[list[Entry]]:
    batch: list[Entry] = []
    size = 0
    for entry in archive.entries:
        if batch and (size + entry.size >= archive.batch_bytes or _refusal(entry) or _refusal(batch[0])):
            yield batch
            batch, size = [], 0
        batch.append(entry)
        size += entry.size
    if batch:
        yield batch


def _refusal(entry: Entry) -> str | None:
    return limits.too_large("the file", limits.MAX_FILE_BYTES) if entry.size > limits.MAX_FILE_BYTES else entry.refusal
