"""Results kept between runs: compressed JSON, one file an entry, each written in one step and checked when read."""

import contextlib
import os
import re
import shutil
import time
import zlib
from dataclasses import dataclass, field
from pathlib import Path

from extractor.batch.faults import cannot_write
from extractor.output.atomic import write_atomically

_SHELF = re.compile(r"(documents|results)-[0-9a-f]{16}")
_UNUSED_SECONDS = 30 * 24 * 3600


@dataclass
class Shelf:
    """The entries made under one stamp, by hexadecimal key. With no folder they are held in `packed`, for travel."""

    folder: Path | None = None
    packed: dict[str, bytes] = field(default_factory=dict)

    def load(self, key: str) -> bytes | None:
        """None where the entry is absent or damaged."""
        try:
            entry = zlib.decompress(self.load_packed(key))
        except zlib.error:
            return None
        # zlib's checksum finds damage; the key inside finds a sound entry under a wrong name.
        label, _, content = entry.partition(b"\n")
        return content if label == key.encode() else None

    def save(self, key: str, content: bytes) -> None:
        self.save_packed(key, zlib.compress(key.encode() + b"\n" + content, 1))

    def load_packed(self, key: str) -> bytes:
        if self.folder is None:
            return self.packed.get(key, b"")
        try:
            return self.folder.joinpath(key[:2], key).read_bytes()
        except OSError:
            return b""

    def save_packed(self, key: str, entry: bytes) -> None:
        if self.folder is None:
            self.packed[key] = entry
            return
        try:
            write_atomically(self.folder.joinpath(key[:2], key), entry)
        except OSError as error:
            raise cannot_write(self.folder, error) from error


def open_shelf(root: Path, kind: str, stamp: str) -> Shelf:
    folder = root / f"{kind}-{stamp[:16]}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(root, error) from error
    with contextlib.suppress(OSError):
        os.utime(folder)
    return Shelf(folder.absolute())


def drop_unused_shelves(root: Path) -> None:
    """Remove what other code or grammars left, once no run has opened it for a month."""
    for folder in root.iterdir():
        with contextlib.suppress(OSError):
            if _SHELF.fullmatch(folder.name) and time.time() - folder.stat().st_mtime > _UNUSED_SECONDS:
                shutil.rmtree(folder)
