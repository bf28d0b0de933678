"""What a page needs to tell whether a tick still holds."""

from typing import Any

from extractor.corrections.entry import terms_fingerprint
from extractor.model import TermFile
from extractor.model.pointers import undone


def extracted_terms(term_file: TermFile, terms: dict[str, Any]) -> Any:
    """The terms beneath the corrections. `terms` is the term file's own, as plain JSON."""
    changes = [change for entry in term_file.history if entry.kind == "correction" for change in entry.changes]
    return undone(terms, changes)


def fingerprints(term_file: TermFile, terms: dict[str, Any]) -> list[str]:
    """That of the terms in force, then that of the extracted terms if they differ."""
    extracted = extracted_terms(term_file, terms)
    return [terms_fingerprint(terms), *([] if extracted is terms else [terms_fingerprint(extracted)])]
