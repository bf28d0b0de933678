"""One file's bytes to its documents: itself, or each member if it is an archive."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass

from extractor.errors import ReadError
from extractor.readers import limits
from extractor.readers.archives.archive import Archive, contents
from extractor.readers.document import Member
from extractor.readers.faults import guarded
from extractor.readers.formats import ARCHIVES, open_archive, read_document
from extractor.readers.recognition import Format, Other, Unknown, recognise

_PROMISING = (
    ".txt", ".md", ".htm", ".html", ".mht", ".mhtml", ".doc", ".docx", ".docm", ".rtf", ".odt", ".pdf",
    ".zip", ".7z", ".rar",
)  # fmt: skip
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


@dataclass
class _Spent:
    """What one input file's archives have taken so far, at every depth."""

    members: int = 0
    size: int = 0


def read_members(data: bytes, name: str) -> Iterator[Member]:
    """Each document in the file, one at a time. Never raises: what cannot be read is a `Member` with an error.

    The name decides only whether an empty or unrecognisable file is an error or is skipped.
    A member that cannot be unpacked carries the digest of its archive.
    """
    return _members(data, name, "", 0, _Spent())


def _members(data: bytes, name: str, suffix: str, depth: int, spent: _Spent) -> Iterator[Member]:
    member = Member(suffix, hashlib.sha256(data).hexdigest())
    archive = None
    try:
        if len(data) > limits.MAX_FILE_BYTES:
            raise ReadError(limits.too_large("the file", limits.MAX_FILE_BYTES))
        with guarded("the file is damaged"):
            kind = recognise(data)
        if isinstance(kind, Format) and kind in ARCHIVES:
            archive = _admit(data, kind, depth, spent)
        elif isinstance(kind, Format):
            member.document = read_document(data, kind)
        elif isinstance(kind, Other) or (isinstance(kind, Unknown) and not name.lower().endswith(_PROMISING)):
            member.skipped = kind.value
        else:
            member.error = kind.value
    except ReadError as error:
        member.error = str(error)
    if archive is None:
        yield member
        return
    taken: dict[str, int] = {}
    for entry, content in contents(archive):
        inner = f"{suffix}!/{_label(entry.name, taken)}"
        if isinstance(content, ReadError):
            yield Member(inner, member.sha256, error=str(content))
        else:
            yield from _members(content, entry.name, inner, depth + 1, spent)


def _admit(data: bytes, kind: Format, depth: int, spent: _Spent) -> Archive:
    """Check an archive's own list against the limits, so that a refusal unpacks nothing."""
    if depth >= limits.MAX_NESTING:
        raise ReadError(f"archives are nested deeper than the limit of {limits.MAX_NESTING}")
    archive = open_archive(data, kind)
    size = sum(entry.size for entry in archive.entries)
    if not archive.entries:
        raise ReadError("the archive is empty")
    if spent.members + len(archive.entries) > limits.MAX_MEMBERS:
        raise ReadError(f"the archive holds more files than the limit of {limits.MAX_MEMBERS:,}")
    if spent.size + size > limits.MAX_UNPACKED_BYTES:
        raise ReadError(limits.too_large("the unpacked archive", limits.MAX_UNPACKED_BYTES))
    spent.members += len(archive.entries)
    spent.size += size
    return archive


def _label(name: str, taken: dict[str, int]) -> str:
    """A member's name as a relative, printable path that no other member of the archive has."""
    parts = _UNPRINTABLE.sub("_", name).replace("\\", "/").split("/")
    label = path = "/".join(part for part in parts if part not in ("", ".", "..")) or "unnamed"
    while label in taken:
        taken[path] += 1
        label = f"{path} ({taken[path]})"
    taken[label] = 1
    return label
