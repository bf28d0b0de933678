"""Extraction as one function call."""

import datetime as dt
import os
import warnings
from collections.abc import Iterable
from pathlib import Path

from extractor.errors import ReadError
from extractor.model import TermFile
from extractor.readers.discovery import discover, read_bytes
from extractor.readers.members import read_members
from extractor.rules.sources import grammar_sources

AnyPath = str | os.PathLike[str]


def extract(
    paths: AnyPath | Iterable[AnyPath], *, grammars: Iterable[AnyPath] = (), as_of: dt.date | None = None
) -> list[TermFile]:
    """The term files of every bond in these files and folders, sorted by id."""
    from extractor.reading import load_grammar, read_filings
    from extractor.reconcile import group_filings, reconcile

    grammar = load_grammar(grammar_sources(map(Path, grammars)))
    filings = []
    for file in discover([paths] if isinstance(paths, str | os.PathLike) else paths):
        try:
            data = read_bytes(file)
        except ReadError as error:
            warnings.warn(f"{file.name}: {error}", stacklevel=2)
            continue
        for member in read_members(data, file.name):
            if member.error:
                warnings.warn(f"{file.name}{member.suffix}: {member.error}", stacklevel=2)
            for reading in read_filings(member.document, grammar) if member.document else ():
                reading.filing.path, reading.filing.sha256 = file.name + member.suffix, member.sha256
                filings.append(reading.filing)
    return [term_file for bond in group_filings(filings) if (term_file := reconcile(bond, as_of))]
