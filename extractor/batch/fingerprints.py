"""The hashes of files, remembered so that a re-run does not read a whole archive to learn that it is unchanged."""

import hashlib
import json
import os
import stat
import time
from pathlib import Path

from extractor.batch.cache import Shelf
from extractor.batch.stamps import digest
from extractor.readers import limits

# File times can be this coarse, so a file written just now may change again and keep its times.
_SETTLING_NANOSECONDS = 2_000_000_000


class Fingerprints:
    """A file is taken to be unchanged while its size, times and inode are."""

    def __init__(self, shelf: Shelf, owner: Path) -> None:
        self._shelf = shelf
        self._key = digest("fingerprints", str(owner.absolute()))
        self._known: dict[str, list[str]] = json.loads(shelf.load(self._key) or b"{}")
        self._changed = False

    def sha256(self, path: Path) -> str | None:
        """None where the file is absent, unreadable, or not one to read at all."""
        name = os.path.abspath(path)  # noqa: PTH100 (several times faster than Path.absolute)
        try:
            status = path.stat()
            if not stat.S_ISREG(status.st_mode) or status.st_size > limits.MAX_FILE_BYTES:
                return None
            mark = f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns} {status.st_ino}"
            known_mark, known_hash = self._known.get(name, ("", ""))
            if known_mark == mark:
                return known_hash
            settled = time.time_ns() - max(status.st_mtime_ns, status.st_ctime_ns) > _SETTLING_NANOSECONDS
            with path.open("rb") as file:
                sha256 = hashlib.file_digest(file, "sha256").hexdigest()
        except OSError:
            return None
        if settled:
            self._known[name] = [mark, sha256]
            self._changed = True
        return sha256

    def save(self) -> None:
        if self._changed:
            self._shelf.save(self._key, json.dumps(self._known).encode())
            self._changed = False
