"""Reading a stored term file back."""

import json
import os
from pathlib import Path

from pydantic import ValidationError

from extractor.errors import ReadError
from extractor.model.term_file import SCHEMA_VERSION, TermFile


def load(path: str | os.PathLike[str]) -> TermFile:
    """Read a term file. Raises `BondtermsError` naming the file and the cause."""
    try:
        data = json.loads(Path(path).read_bytes())
    except OSError as error:
        raise ReadError(f"{path}: {error.strerror}") from error
    except (ValueError, RecursionError) as error:
        raise ReadError(f"{path}: not JSON: {error}") from error
    version = data.get("schema_version") if isinstance(data, dict) else None
    if not isinstance(version, int):
        raise ReadError(f"{path}: not a term file: it has no schema_version")
    if version > SCHEMA_VERSION:
        raise ReadError(
            f"{path}: schema version {version} is newer than this bondterms reads ({SCHEMA_VERSION}); upgrade bondterms"
        )
    try:
        return TermFile.model_validate(data)
    except ValidationError as error:
        raise ReadError(f"{path}: not a valid term file: {first_fault(error)}") from error


def first_fault(error: ValidationError) -> str:
    """The first of pydantic's complaints, on one line."""
    fault = error.errors()[0]
    return f"/{'/'.join(map(str, fault['loc']))}: {fault['msg']}"
