"""A worker's part in reconciling: one bond's statements to its term file and review page."""

from __future__ import annotations

import datetime as dt
import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from extractor.batch.cache import Shelf
from extractor.batch.faults import cannot_write, describe
from extractor.batch.filing_json import load_filing
from extractor.batch.grouping import BondPlan
from extractor.identify import Bond
from extractor.model import TermFile
from extractor.model.excerpt import Excerpt
from extractor.output.atomic import write_atomically
from extractor.output.folder import PREVIOUS, term_file_name
from extractor.output.overview import overview_of
from extractor.output.tables import bond_row
from extractor.output.what_changed import keep_previous
from extractor.reading import load_grammar
from extractor.reconcile import reconcile

if TYPE_CHECKING:
    from extractor.corrections import Corrections


@dataclass
class BondTask:
    plan: BondPlan
    as_of: dt.date | None
    corrections: Corrections | None
    review: bool
    results: Shelf
    output: Path
    grammars: dict[str, bytes]


@dataclass
class BondRecord:
    """What the run's summaries need of a bond. With no `files`, it failed or was not yet in force."""

    id: str
    # The SHA-256 of each file written, by its path in the output folder.
    files: dict[str, str] = field(default_factory=dict)
    summary_row: dict[str, Any] = field(default_factory=dict)
    index_row: dict[str, Any] = field(default_factory=dict)
    overview: dict[str, Any] = field(default_factory=dict)
    error: str | None = None
    # Cache entries that must be made anew before this bond can be.
    damaged: list[str] = field(default_factory=list)


def write_bond(task: BondTask) -> Iterator[BondRecord | None]:
    yield None
    plan = task.plan
    entries = {key: task.results.load(key) for key in plan.entry_keys(with_excerpts=task.review)}
    sound = {key: content for key, content in entries.items() if content}
    record = BondRecord(plan.id, damaged=[key for key in entries if key not in sound])
    if not record.damaged and (term_file := make_term_file(plan, sound, task.as_of, task.corrections, task.grammars)):
        record.summary_row, record.overview = bond_row(term_file), overview_of(term_file)
        files = {term_file_name(plan.id): term_file.to_json().encode()}
        if task.review:
            try:
                files |= _review(term_file, task, sound, record)
            except Exception as error:  # The terms are sound, and are the product.
                record.error = f"no review page: {describe(error)}"
        try:
            keep_previous(task.output, plan.id, files[term_file_name(plan.id)])
        except OSError as error:
            raise cannot_write(task.output / PREVIOUS, error) from error
        record.files = {name: write_output(task.output / name, content) for name, content in files.items()}
    yield record


def make_term_file(
    plan: BondPlan,
    entries: dict[str, bytes],
    as_of: dt.date | None,
    corrections: Corrections | None,
    grammars: dict[str, bytes],
) -> TermFile | None:
    term_file = reconcile(bond_of(plan, entries), as_of, lambda: load_grammar(grammars))
    return corrections.apply(term_file) if term_file and corrections else term_file


def bond_of(plan: BondPlan, entries: dict[str, bytes]) -> Bond:
    filings = [load_filing(entries[part.statements_key], part.path, part.sha256) for part in plan.parts]
    return Bond(plan.id, filings, plan.series, plan.gaps)


def write_output(path: Path, content: bytes) -> str:
    """Write a file of the output folder, and give its SHA-256."""
    try:
        write_atomically(path, content)
    except OSError as error:
        raise cannot_write(path, error) from error
    return hashlib.sha256(content).hexdigest()


def _review(term_file: TermFile, task: BondTask, entries: dict[str, bytes], record: BondRecord) -> dict[str, bytes]:
    from extractor.review import bond_page, index_row, page_name

    keys = {(part.path, part.sha256, part.filing): part.excerpt_key for part in task.plan.parts}
    excerpts = {
        number: Excerpt.model_validate_json(entries[key])
        for number, source in enumerate(term_file.sources)
        if (key := keys.get((source.path, source.sha256, source.filing)))
    }
    page = bond_page(term_file, excerpts, corrections=task.corrections.to_json() if task.corrections else None)
    record.index_row = index_row(term_file)
    return {f"review/{page_name(term_file.id)}": page}
