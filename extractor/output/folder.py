"""The output folder: where each file goes, and having it to oneself."""

import contextlib
import errno
import os
import re
import shutil
import sys
import time
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from extractor.errors import UsageError

SUMMARY = "summary.csv"
RUN_REPORT = "run.json"
WHAT_CHANGED = "what-changed.json"
REVIEW_INDEX = "review/index.html"
CACHE = ".cache"
# Stands in for the cache while a run with --no-cache lasts.
SCRATCH = ".bondterms-scratch"
# Holds the term files that a run has replaced, until it ends.
PREVIOUS = ".bondterms-previous"
_LOCK = ".bondterms-lock"
_TABLES = ("bonds", "periods", "changes", "findings", "purchases", "missed_payments", "covenants")
_HALF_WRITTEN = re.compile(r"\.[0-9a-f]{32}\.part")
_HELD = (errno.EAGAIN, errno.EACCES, errno.EDEADLK)


def term_file_name(bond_id: str) -> str:
    return f"terms/{bond_id}.json"


def table_names(format: str) -> list[str]:
    return ["tables.xlsx"] if format == "xlsx" else [f"{table}.{format}" for table in _TABLES]


def is_output(name: str) -> bool:
    """Whether a run writes to this path, given relative to the output folder."""
    tables = [table for format in ("xlsx", "csv", "parquet") for table in table_names(format)]
    return (
        name in (SUMMARY, RUN_REPORT, WHAT_CHANGED, _LOCK, *tables)
        or name.startswith((f"{CACHE}/", f"{SCRATCH}/", f"{PREVIOUS}/"))
        or re.fullmatch(r"terms/[^/]+\.json|review/[^/]+\.html", name) is not None
    )


@dataclass(frozen=True)
class OutputFolder:
    path: Path

    @contextlib.contextmanager
    def claimed(self, on_wait: Callable[[], None]) -> Iterator[None]:
        """Wait for any other run in this folder to end. The system frees the lock however a run ends."""
        try:
            (self.path / "terms").mkdir(parents=True, exist_ok=True)
            lock = (self.path / _LOCK).open("ab")
        except OSError as error:
            cause = "it is not a folder" if self.path.is_file() else (error.strerror or "").lower()
            raise UsageError(f"{self.path}: cannot be the output folder: {cause}") from error
        with lock:
            if not _try_lock(lock):
                on_wait()
                while not _try_lock(lock):
                    time.sleep(0.2)
            self._sweep()
            try:
                yield
            finally:
                self._sweep()

    def stale_term_files(self, bond_ids: Collection[str]) -> list[str]:
        """The names of the term files here that this run did not make."""
        current = {f"{bond_id}.json" for bond_id in bond_ids}
        return sorted(path.name for path in (self.path / "terms").glob("*.json") if path.name not in current)

    def _sweep(self) -> None:
        """Remove the temporary files of a killed run or worker."""
        shutil.rmtree(self.path / SCRATCH, ignore_errors=True)
        for folder in (self.path, self.path / "terms", self.path / "review"):
            with contextlib.suppress(OSError), os.scandir(folder) as entries:
                for entry in entries:
                    if _HALF_WRITTEN.fullmatch(entry.name):
                        Path(entry.path).unlink()


def _try_lock(file: IO[bytes]) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        # Some network file systems have no locks; a run must still be possible there.
        return error.errno not in _HELD
    return True
