"""7z archives."""

import io
from pathlib import PurePosixPath

import py7zr
from py7zr.exceptions import PasswordRequired, UnsupportedCompressionMethodError
from py7zr.io import BytesIOFactory

from extractor.errors import ReadError
from extractor.readers import limits
from extractor.readers.archives.archive import PASSWORD, Archive, Entry


def open_7z(data: bytes) -> Archive:
    entries = []
    stream = None
    with _open(data) as archive:
        refusal = PASSWORD if archive.needs_password() else None
        for position, file in enumerate(archive.files):
            if not (file.is_directory or file.is_symlink or file.is_socket):
                solid = not file.emptystream and file.folder is stream
                entries.append(Entry(position, file.filename or "", file.uncompressed, refusal, solid))
            stream = stream if file.emptystream else file.folder
    return Archive(entries, lambda batch: _unpack(data, batch))


def _open(data: bytes) -> py7zr.SevenZipFile:
    try:
        return py7zr.SevenZipFile(io.BytesIO(data))
    except PasswordRequired as error:
        raise ReadError(PASSWORD) from error


def _unpack(data: bytes, batch: list[Entry]) -> list[bytes]:
    memory = BytesIOFactory(limits.MAX_FILE_BYTES)
    targets = [str(entry.position) for entry in batch]
    with _open(data) as archive:
        # py7zr picks files by name and gives up on one such as "../a". Numbers are unique and harmless.
        for position, file in enumerate(archive.files):
            file.file_properties()["filename"] = str(position)
        try:
            archive.extract(targets=targets, factory=memory)
        except UnsupportedCompressionMethodError as error:
            raise ReadError("this 7z compression method is not supported: unpack the archive first") from error
    files = {PurePosixPath(name).name: file for name, file in memory.products.items()}
    memory.products.clear()
    for unpacked in files.values():
        unpacked.seek(0)
    return [files.pop(target).read() for target in targets]
