"""One file's bytes to its documents: itself, or each member if it is an archive."""

import hashlib
from collections.abc import Iterator

from extractor.readers.document import Member
from extractor.readers.text import read_text


def read_members(data: bytes, name: str) -> Iterator[Member]:
    """Never raises: what cannot be read is a `Member` with an error."""
    sha256 = hashlib.sha256(data).hexdigest()
    if not data:
        yield Member("", sha256, error="the file is empty")
        return
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        yield Member("", sha256, error="not a document: binary data")
    else:
        yield Member("", sha256, document=read_text(text))
