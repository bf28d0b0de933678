"""Digests of whatever a cached result depends on besides its input: code, libraries and grammars."""

import hashlib
from collections.abc import Mapping
from functools import cache
from importlib import metadata
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
_NOT_CODE = frozenset({"__pycache__", "grammars"})
# All that decides a document's text. A change anywhere else leaves recognised scans in the cache.
_READER_CODE = ("readers/", "batch/documents.py")
_READER_LIBRARIES = ("firecrawl-anydoc", "lxml", "pdfplumber", "pillow", "pypdfium2", "python-docx")
_OTHER_LIBRARIES = ("pydantic", "pymorphy3", "pymorphy3-dicts-ru", "python-stdnum", "regex", "spacy")


def digest(*parts: str | bytes) -> str:
    """One SHA-256 for several parts, which cannot run into each other."""
    whole = hashlib.sha256()
    for part in parts:
        data = part.encode("utf-8", "backslashreplace") if isinstance(part, str) else part
        whole.update(b"%d:" % len(data))
        whole.update(data)
    return whole.hexdigest()


def code_stamp() -> str:
    """The package's own files: the same in a checkout and in a wheel, on any system."""
    return digest(*(part for item in _code().items() for part in item))


def reader_stamp() -> str:
    code = [part for name, content in _code().items() if name.startswith(_READER_CODE) for part in (name, content)]
    return digest(*code, *map(version, _READER_LIBRARIES))


def result_stamp(grammars: Mapping[str, bytes]) -> str:
    """Grammars count by content and order alone, so that moving their folder costs nothing."""
    libraries = map(version, ("bondterms", *_READER_LIBRARIES, *_OTHER_LIBRARIES))
    return digest(code_stamp(), *libraries, *grammars.values())


@cache
def version(distribution: str) -> str:
    try:
        return metadata.version(distribution)
    except metadata.PackageNotFoundError:
        return "unknown"


@cache
def _code() -> dict[str, str]:
    files = {path.relative_to(_PACKAGE).as_posix(): path for path in _PACKAGE.rglob("[!.]*")}
    return {
        name: digest(path.read_bytes().replace(b"\r\n", b"\n"))
        for name, path in sorted(files.items())
        if _NOT_CODE.isdisjoint(name.split("/")) and path.is_file()
    }
