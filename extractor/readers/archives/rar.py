"""RAR archives of every version, solid ones included."""

import rars

from extractor.errors import ReadError
from extractor.readers import limits
from extractor.readers.archives.archive import PASSWORD, Archive, Entry, decode_names

_SPLIT = "the file runs over several RAR volumes: unpack the archive first"


def open_rar(data: bytes) -> Archive:
    try:
        archive = rars.RarFile.from_bytes(data)
    except rars.PasswordRequired as error:
        raise ReadError(PASSWORD) from error
    infos = archive.infolist()
    names = decode_names([bytes(info.orig_filename_bytes) for info in infos])
    entries = [
        Entry(position, name, info.file_size, _refusal(info), info.is_solid)
        for position, (name, info) in enumerate(zip(names, infos, strict=True))
        if not info.is_dir() and not _is_link(archive, info)
    ]
    # RAR5 may leave a size unstated, so the decoder is held to the sizes that were checked against the limits.
    options = rars.ReadOptions(
        max_total_output_bytes=min(sum(info.file_size for info in infos), limits.MAX_UNPACKED_BYTES),
        max_reader_workspace_bytes=limits.MAX_UNPACKED_BYTES,
    )

    def unpack(batch: list[Entry]) -> list[bytes]:
        return list(archive.read_many([infos[entry.position] for entry in batch], options=options))

    return Archive(entries, unpack)


def _is_link(archive: rars.RarFile, info: rars.RarInfo) -> bool:
    """A link, or a reference to an identical member: it has no content of its own."""
    try:
        archive.readlink(info)
    except rars.Error:
        return False
    return True


def _refusal(info: rars.RarInfo) -> str | None:
    if info.is_encrypted:
        return PASSWORD
    return _SPLIT if info.is_split_before or info.is_split_after else None
