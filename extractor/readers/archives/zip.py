"""ZIP archives."""

import io
import stat
import zipfile

from extractor.readers.archives.archive import PASSWORD, Archive, Entry, decode_names

_ENCRYPTED, _UTF8_NAME = 0x1, 0x800
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA)


def open_zip(data: bytes) -> Archive:
    archive = zipfile.ZipFile(io.BytesIO(data))
    infos = archive.infolist()
    # zipfile reads a name that is not marked as UTF-8 as cp437, which gives the bytes back unharmed.
    names = decode_names([i.orig_filename.encode("utf-8" if i.flag_bits & _UTF8_NAME else "cp437") for i in infos])
    entries = [
        Entry(position, name, info.file_size, _refusal(info))
        for position, (name, info) in enumerate(zip(names, infos, strict=True))
        if not name.endswith(("/", "\\")) and not stat.S_ISLNK(info.external_attr >> 16)
    ]

    def read(entry: Entry) -> bytes:
        with archive.open(infos[entry.position]) as member:
            # With no size given, a member that lies about its size is inflated whole before it is cut.
            return member.read(entry.size + 1)

    return Archive(entries, lambda batch: list(map(read, batch)), batch_bytes=0)


def _refusal(info: zipfile.ZipInfo) -> str | None:
    if info.flag_bits & _ENCRYPTED:
        return PASSWORD
    if info.compress_type not in _METHODS:
        return f"ZIP compression method {info.compress_type} is not supported: unpack the archive first"
    return None
