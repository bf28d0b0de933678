"""What runs on a cluster's worker: the same reading, in the same kind of watched process."""

import threading
from collections.abc import Iterator
from typing import NamedTuple

from extractor.batch.cache import Shelf
from extractor.batch.faults import RunError
from extractor.batch.file_task import FileTask, read_file
from extractor.batch.records import MemberRecord
from extractor.batch.settings import Limits
from extractor.batch.stamps import code_stamp
from extractor.batch.worker import Result, Worker

_of_thread = threading.local()


class Parcel(NamedTuple):
    """A member's record, with the cache entries that a local worker would have written itself."""

    member: MemberRecord | None
    results: dict[str, bytes]
    documents: dict[str, bytes]


def read_remotely(task: FileTask, limits: Limits, stamp: str) -> Result[Parcel]:
    if not hasattr(_of_thread, "worker"):
        _of_thread.worker = Worker()
    worker: Worker = _of_thread.worker
    return worker.run(_read_into_parcels, (task, stamp), limits)


def _read_into_parcels(order: tuple[FileTask, str]) -> Iterator[Parcel | None]:
    task, stamp = order
    if stamp != code_stamp():
        raise RunError("a cluster worker runs another build of bondterms: install the same one there, and restart it")
    # Documents that came with the task are read from their shelf and need no journey back.
    made = Shelf() if task.documents is None or task.documents.packed else task.documents
    for member in read_file(task):
        yield Parcel(member, _emptied(task.results), _emptied(made)) if member else None
    yield Parcel(None, {}, _emptied(made))


def _emptied(shelf: Shelf) -> dict[str, bytes]:
    entries, shelf.packed = shelf.packed, {}
    return entries
