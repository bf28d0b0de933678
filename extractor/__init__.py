"""bondterms: Russian bond filings in, term files out."""

from importlib import import_module
from typing import TYPE_CHECKING

from extractor.errors import BondtermsError

if TYPE_CHECKING:
    from extractor.batch.api import extract
    from extractor.batch.incomplete import IncompleteError
    from extractor.cashflows import schedule
    from extractor.model import TermFile
    from extractor.model.storage import load
    from extractor.output.tables import to_frames

__all__ = ["BondtermsError", "IncompleteError", "TermFile", "extract", "load", "schedule", "to_frames"]

# Imported on first use, so that `bondterms --help` and a worker pay only for what they need.
_HOMES = {
    "IncompleteError": "extractor.batch.incomplete",
    "TermFile": "extractor.model",
    "extract": "extractor.batch.api",
    "load": "extractor.model.storage",
    "schedule": "extractor.cashflows",
    "to_frames": "extractor.output.tables",
}

if not TYPE_CHECKING:  # A type checker would take any misspelt name for one of these.

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
