"""A bond's page."""

from collections.abc import Mapping
from typing import Any

from extractor.model import TermFile
from extractor.model.excerpt import Excerpt
from extractor.review.markup import tag


def bond_page(
    term_file: TermFile, excerpts: Mapping[int, Excerpt], *, corrections: Mapping[str, Any] | None = None
) -> bytes:
    """The page of one bond. `excerpts` holds the text of its sources, by their index; any may be missing."""
    return ('<!doctype html><meta charset="utf-8">' + tag("pre", term_file.to_json())).encode()
