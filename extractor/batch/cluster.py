"""Reading on a Dask cluster. Bytes and grammars travel with each task, so no disk is shared."""

import asyncio
import logging
import queue
import warnings
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from extractor.batch import documents
from extractor.batch.cache import Shelf
from extractor.batch.faults import RunError
from extractor.batch.file_task import FileTask
from extractor.batch.progress import tell
from extractor.batch.records import MemberRecord
from extractor.batch.remote import Parcel, read_remotely
from extractor.batch.settings import Limits
from extractor.batch.stamps import code_stamp
from extractor.batch.worker import Result
from extractor.errors import BondtermsError, ReadError, UsageError

_CONNECT_SECONDS = 10
_POLL_SECONDS = 1
# The scheduler holds every unfinished task's bytes, so only enough are sent to keep the workers busy.
_TASKS_PER_THREAD = 2
_MOST_BYTES_SENT = 1024**3
_SAME_INSTALL = "install the same bondterms[cluster] on the scheduler and on every worker"


class Cluster:
    def __init__(self, address: str, limits: Limits) -> None:
        try:
            from distributed import Client
        except ImportError as error:
            raise UsageError("--scheduler needs Dask: pip install 'bondterms[cluster]'") from error
        # Dask logs tracebacks for faults that are told plainly here.
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        warnings.filterwarnings("ignore", module="distributed")
        connect: Any = Client
        try:
            asyncio.run(_knock(address))
            self._client = connect(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except OSError as error:
            raise UsageError(f"--scheduler: no Dask scheduler answers at {address}") from error
        except (ValueError, TypeError, RuntimeError) as error:
            raise UsageError(f"--scheduler: {address!r} cannot be used: {error}") from error
        self._address, self._limits, self._stamp = address, limits, code_stamp()

    def read(self, tasks: Sequence[FileTask]) -> Iterator[tuple[FileTask, Result[MemberRecord]]]:
        waiting = deque(tasks)
        sent: dict[Any, FileTask] = {}
        finished: queue.SimpleQueue[Any] = queue.SimpleQueue()
        threads, idle = self._threads(), 0
        while waiting or sent:
            while waiting and len(sent) < _TASKS_PER_THREAD * threads and _has_room(sent):
                task = waiting.popleft()
                try:
                    future = self._submit(task)
                except ReadError as error:
                    yield task, Result(fault=str(error))
                else:
                    sent[future] = task
                    future.add_done_callback(finished.put)
            try:
                future = finished.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                future = None
            threads = self._threads()
            idle = 0 if threads else idle + _POLL_SECONDS
            self._mind_idleness(idle)
            if future:
                task = sent.pop(future)
                yield task, self._receive(future, task)

    def close(self) -> None:
        self._client.close()

    def _submit(self, task: FileTask) -> Any:
        kept = _kept_documents(task)
        content = b"" if kept and kept.packed else task.read_bytes()
        # A path object of one system cannot be rebuilt on another, and the worker has no use for it.
        nowhere: Any = None
        travelling = replace(task, file=task.file._replace(path=nowhere), results=Shelf(), documents=kept)
        travelling.content = content
        try:
            return self._client.submit(read_remotely, travelling, self._limits, self._stamp, pure=False)
        except Exception as error:
            raise self._lost() from error

    def _receive(self, future: Any, task: FileTask) -> Result[MemberRecord]:
        from distributed import KilledWorker

        try:
            result: Result[Parcel] = future.result()
        except KilledWorker:
            return Result(fault="every cluster worker that tried the file died")
        except BondtermsError:
            raise
        except Exception as error:
            self._threads()
            raise RunError(f"the cluster cannot read files ({type(error).__name__}): {_SAME_INSTALL}") from error
        finally:
            future.release()
        for parcel in result.steps:
            for shelf, entries in ((task.results, parcel.results), (task.documents, parcel.documents)):
                for key, entry in entries.items():
                    if shelf:
                        shelf.save_packed(key, entry)
        return Result([parcel.member for parcel in result.steps if parcel.member], result.fault)

    def _threads(self) -> int:
        try:
            return int(sum(self._client.nthreads(callback_timeout=6 * _CONNECT_SECONDS).values()))
        except Exception as error:
            raise self._lost() from error

    def _mind_idleness(self, seconds: int) -> None:
        if seconds == _POLL_SECONDS:
            tell(f"waiting for a worker to join {self._address}")
        if seconds > self._limits.seconds:
            raise RunError(f"the cluster at {self._address} has had no workers for {self._limits.seconds:g} seconds")

    def _lost(self) -> RunError:
        return RunError(f"the scheduler at {self._address} was lost; run again to carry on")


async def _knock(address: str) -> None:
    """A `Client` that fails to start hangs at exit and prints a traceback, so the address is tried without one."""
    import distributed

    dask: Any = distributed
    arguments = dask.Security().get_connection_args("client")
    connection = await dask.comm.connect(address, timeout=_CONNECT_SECONDS, **arguments)
    await connection.close()


def _has_room(sent: dict[Any, FileTask]) -> bool:
    return sum(task.file.size for task in sent.values()) < _MOST_BYTES_SENT


def _kept_documents(task: FileTask) -> Shelf | None:
    """A scan that was recognised before travels as its text."""
    if task.documents is None:
        return None
    entries = documents.kept_entries(task.documents, task.key)
    return Shelf(packed={key: task.documents.load_packed(key) for key in ([task.key, *entries] if entries else ())})
