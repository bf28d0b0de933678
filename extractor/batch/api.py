"""Extraction as one function call: the command's own steps, in this process and in memory."""

import datetime as dt
import hashlib
import os
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from extractor.batch.bond_task import make_term_file
from extractor.batch.cache import Shelf
from extractor.batch.collector import collecting_seldom
from extractor.batch.faults import describe
from extractor.batch.file_task import FileTask, read_file
from extractor.batch.files import ReadFile
from extractor.batch.grouping import BondPlan, group
from extractor.batch.incomplete import Failure, IncompleteError
from extractor.batch.outcomes import input_outcomes
from extractor.batch.records import MemberRecord
from extractor.cashflows.inputs import option, parse_date
from extractor.corrections import load_corrections
from extractor.errors import ReadError
from extractor.model import TermFile
from extractor.readers.discovery import InputFile, discover, read_bytes
from extractor.rules.sources import grammar_sources

AnyPath = str | os.PathLike[str]


@collecting_seldom()
def extract(
    paths: AnyPath | Iterable[AnyPath],
    *,
    grammars: AnyPath | Iterable[AnyPath] = (),
    as_of: dt.date | str | None = None,
    corrections: AnyPath | None = None,
) -> list[TermFile]:
    """The term files of every bond in these files, archives and folders, sorted by id.

    `grammars` are folders of your own rules, `as_of` gives the terms in force on a date, and `corrections` is a
    reviewer's file. A file that holds no bond adds nothing.

    Where a file cannot be read or a bond cannot be made, all the rest is still done, and then `IncompleteError` is
    raised with the `failures` and the `term_files`. A wrong call raises `BondtermsError` before anything is read.
    """
    day = None if as_of is None else option("as_of", parse_date, as_of)
    sources = grammar_sources(map(Path, _listed(grammars)))
    overrides = None if corrections is None else load_corrections(corrections)
    found = read_bonds(_listed(paths), sources)
    term_files, failures = [], found.failures
    for plan in found.plans:
        try:
            if term_file := make_term_file(plan, found.entries(plan), day, overrides, sources):
                term_files.append(term_file)
        except Exception as error:
            failures.append(Failure(f"bond {plan.id}", describe(error)))
    for orphan in overrides.orphans(plan.id for plan in found.plans) if overrides else ():
        warnings.warn(orphan.message, stacklevel=3)
    if failures:
        raise IncompleteError(failures, term_files)
    return term_files


class FoundBonds(NamedTuple):
    plans: list[BondPlan]
    failures: list[Failure]
    files: list[Path]
    shelf: Shelf

    def entries(self, plan: BondPlan) -> dict[str, bytes]:
        return {key: self.shelf.load(key) or b"" for key in plan.entry_keys(with_excerpts=False)}


def read_bonds(paths: Iterable[AnyPath], grammars: dict[str, bytes]) -> FoundBonds:
    """Read the files in this process, with no cache, and group their filings."""
    shelf = Shelf()
    files = [ReadFile(file, _read(file, grammars, shelf)) for file in discover(paths)]
    grouping = group(files)
    outcomes = input_outcomes(files, grouping, not_in_force=())
    failures = [Failure(outcome.path, outcome.message or "") for outcome in outcomes if outcome.outcome == "failed"]
    return FoundBonds(grouping.plans, failures, [each.file.path for each in files], shelf)


def _listed(paths: AnyPath | Iterable[AnyPath]) -> Iterable[AnyPath]:
    return [paths] if isinstance(paths, str | os.PathLike) else paths


def _read(file: InputFile, grammars: dict[str, bytes], shelf: Shelf) -> list[MemberRecord]:
    try:
        content = read_bytes(file)
    except ReadError as error:
        return [MemberRecord("", None, error=str(error))]
    sha256 = hashlib.sha256(content).hexdigest()
    task = FileTask(file, sha256, grammars, with_excerpts=False, results=shelf, documents=None, content=content)
    return [member for member in read_file(task) if member]
