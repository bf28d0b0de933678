"""Filings as JSON. The form follows the dataclass's annotations, so a new field needs nothing here."""

from functools import cache

from pydantic import TypeAdapter

from extractor.rules.statement import Filing


def dump_filing(filing: Filing) -> bytes:
    return _adapter().dump_json(filing, exclude_defaults=True)


def load_filing(content: bytes | str, path: str, sha256: str) -> Filing:
    """Filings are stored without their place, since the same bytes may lie under many names."""
    filing = _adapter().validate_json(content)
    filing.path, filing.sha256 = path, sha256
    return filing


@cache
def _adapter() -> TypeAdapter[Filing]:
    return TypeAdapter(Filing)
