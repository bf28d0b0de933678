"""Reading and validating a corrections file."""

import os
import re
from pathlib import Path
from typing import Any

from extractor.corrections.collection import Corrections
from extractor.corrections.entry import FORMAT_VERSION, Correction
from extractor.corrections.memory import Memory
from extractor.corrections.schema import check_pointer, checked_value
from extractor.errors import UsageError
from extractor.printable import printable

_FILE_KEYS = ("version", "corrections", "checked")
_REQUIRED_KEYS = ("bond", "pointer", "value", "reason")


def load_corrections(path: str | os.PathLike[str]) -> Corrections:
    """Read a corrections file. Raises `UsageError` naming the file, the entry and the cause."""
    from extractor.corrections.plain_yaml import parse

    path = Path(path)
    try:
        sections = _sections(parse(path.read_bytes()))
        entries, ticks = _entries(sections.get("corrections") or []), _ticks(sections.get("checked") or {})
    except OSError as error:
        raise UsageError(f"{path}: {error.strerror}") from error
    except ValueError as error:
        raise UsageError(printable(f"{path}: {error}")) from error
    return Corrections(entries, ticks, Memory.beside(path))


def _sections(data: Any) -> dict[str, Any]:
    if data is None or isinstance(data, list):
        return {"corrections": data}
    if not isinstance(data, dict):
        raise ValueError(f"not a corrections file, whose keys are {', '.join(_FILE_KEYS)}")
    version = str(data.get("version", FORMAT_VERSION))
    if not re.fullmatch(r"[1-9][0-9]{0,8}", version):
        raise ValueError(f"the version should be {FORMAT_VERSION}")
    if int(version) > FORMAT_VERSION:
        raise ValueError(f"version {version} is newer than this bondterms reads ({FORMAT_VERSION}); upgrade bondterms")
    _refuse_unknown(data, _FILE_KEYS)
    return data


def _entries(items: Any) -> list[Correction]:
    if not isinstance(items, list):
        raise ValueError("corrections should be a list, each entry starting with «- bond:»")
    entries: list[Correction] = []
    numbers: dict[tuple[str, str], int] = {}
    for number, item in enumerate(items, 1):
        try:
            entry = _entry(item)
            if (first := numbers.setdefault((entry.bond, entry.pointer), number)) != number:
                raise ValueError(f"entry {first} already corrects {entry.pointer} of {entry.bond}")
        except ValueError as error:
            line = f" (line {item.line})" if hasattr(item, "line") else ""
            raise ValueError(f"entry {number}{line}: {error}") from error
        entries.append(entry)
    return entries


def _entry(item: Any) -> Correction:
    if not isinstance(item, dict):
        raise ValueError(f"it should have the keys {', '.join(_REQUIRED_KEYS)}")
    _refuse_unknown(item, (*_REQUIRED_KEYS, "was"))
    for key in _REQUIRED_KEYS:
        if key not in item:
            raise ValueError(f"it has no {key}")
        if key != "value" and not (isinstance(item[key], str) and item[key].strip()):
            raise ValueError(f"its {key} should be text, and not empty")
    bond, pointer = item["bond"].strip(), item["pointer"].strip()
    try:
        check_pointer(pointer)
    except ValueError as error:
        raise ValueError(f"{bond}: {pointer}: {error}") from error
    try:
        value = checked_value(pointer, item["value"])
    except ValueError as error:
        raise ValueError(f"{bond}: {pointer}: bad value: {error}") from error
    return Correction(bond, pointer, value, " ".join(item["reason"].split()), _was(pointer, item), "was" in item)


def _was(pointer: str, item: dict[str, Any]) -> Any:
    """What was extracted may be just what the checks refuse; it is only ever compared."""
    try:
        return checked_value(pointer, item.get("was"))
    except ValueError:
        return item.get("was")


def _ticks(ticks: Any) -> dict[str, str]:
    if not isinstance(ticks, dict):
        raise ValueError("checked should map bond ids to fingerprints, as a review page writes it")
    for bond, fingerprint in ticks.items():
        if not isinstance(fingerprint, str) or not re.fullmatch(r"[0-9a-f]{16}", fingerprint):
            raise ValueError(f"checked: {bond}: not a fingerprint of terms; tick the bond on its review page")
    return dict(ticks)


def _refuse_unknown(mapping: dict[str, Any], known: tuple[str, ...]) -> None:
    for key in mapping:
        if key not in known:
            raise ValueError(f"unknown key {key!r}; the keys are {', '.join(known)}")
