"""From the paths that a user names to the files under them."""

import os
import stat
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from extractor.errors import ReadError, UsageError
from extractor.readers import limits


class InputFile(NamedTuple):
    """A file to read. A folder that cannot be listed is one too, so that `read_bytes` reports it."""

    path: Path
    # Relative to the input folder, with forward slashes; the bare file name for a file given directly.
    name: str
    size: int
    # Given directly, not found in a folder.
    named: bool


def discover(paths: Iterable[str | os.PathLike[str]], exclude: Path | None = None) -> list[InputFile]:
    """Every file once, sorted by name, whatever the order of `paths`. Files of two inputs may share a name.

    `exclude` is a folder to stay out of when it lies inside an input.
    """
    found: list[InputFile] = []
    excluded = {os.path.realpath(exclude)} if exclude else set()
    for path in map(_existing, paths):
        if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a path that may not be looked at)
            found.extend(_walk(path, excluded))
        else:
            found.append(InputFile(path, _printable(path.name), _size(path), named=True))
    # Of a file's several names, keep the fullest, so that naming a file beside its folder changes nothing.
    named = {os.path.realpath(file.path) for file in found if file.named}
    unique: dict[str, InputFile] = {}
    for file in sorted(found, key=lambda file: (file.named, -file.name.count("/"), file.name, file.path)):
        real = os.path.realpath(file.path)
        unique.setdefault(real, file._replace(named=real in named))
    return sorted(unique.values(), key=lambda file: (file.name, file.path))


def read_bytes(file: InputFile) -> bytes:
    """The file's content, or a `ReadError` with the cause."""
    try:
        status = file.path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise ReadError("the folder cannot be listed: check its permissions")
        if not stat.S_ISREG(status.st_mode):
            raise ReadError("not a regular file: a pipe, socket or device")
        if status.st_size > limits.MAX_FILE_BYTES:
            raise ReadError(limits.too_large("the file", limits.MAX_FILE_BYTES))
        return file.path.read_bytes()
    except OSError as error:
        raise ReadError(f"the file cannot be read: {(error.strerror or 'input/output error').lower()}") from error


def _existing(given: str | os.PathLike[str]) -> Path:
    if not os.fspath(given):
        raise UsageError("an input path is empty")
    path = Path(given)
    try:
        path.stat()
    except PermissionError:
        pass  # It may well be there: reading it gives the cause.
    except (OSError, ValueError) as error:
        raise UsageError(f"no such file or folder: {_printable(str(path))}") from error
    return path


def _walk(root: Path, excluded: set[str]) -> Iterator[InputFile]:
    """Links to folders are followed last, so that a file keeps its own name; no folder is entered twice."""
    seen = excluded - {os.path.realpath(root)}
    folders, links = [root], list[Path]()
    while folders or links:
        folder = folders.pop() if folders else links.pop()
        real = os.path.realpath(folder)
        # A link to a folder above the input would bring in everything beside the input.
        if real in seen or (folder != root and Path(os.path.realpath(root)).is_relative_to(real)):
            continue
        seen.add(real)
        try:
            with os.scandir(folder) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError:
            yield InputFile(folder, _name(folder, root), 0, named=False)
            continue
        for entry in entries:
            path = Path(entry.path)
            try:
                status = entry.stat()
            except OSError:
                yield InputFile(path, _name(path, root), 0, named=False)
                continue
            if stat.S_ISDIR(status.st_mode):
                (links if entry.is_symlink() else folders).append(path)
            elif stat.S_ISREG(status.st_mode):
                yield InputFile(path, _name(path, root), status.st_size, named=False)


def _name(path: Path, root: Path) -> str:
    return _printable(path.relative_to(root).as_posix() if path != root else root.absolute().name)


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError:
        return 0


def _printable(name: str) -> str:
    """Bytes of a name that are not UTF-8 become escapes such as \\xe0, so that two such names stay apart."""
    try:
        return name.encode("utf-8", "surrogateescape").decode("utf-8", "backslashreplace")
    except UnicodeEncodeError:
        return name.encode("utf-8", "backslashreplace").decode("utf-8")
