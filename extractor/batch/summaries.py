"""The last stage of a run: the files that are about all bonds at once."""

import hashlib
import json
import shutil
from collections.abc import Callable
from pathlib import Path

from extractor.batch.bond_task import BondRecord, write_output
from extractor.batch.bonds import BondStage
from extractor.batch.faults import RunError, cannot_write
from extractor.batch.settings import TableFormat
from extractor.batch.stamps import digest
from extractor.errors import BondtermsError
from extractor.model.storage import load
from extractor.output import folder
from extractor.output.run_report import RunReport
from extractor.output.tables import summary_csv, write_tables
from extractor.output.what_changed import WhatChanged, since_last_run


def write_summaries(stage: BondStage, records: list[BondRecord], report: RunReport) -> None:
    """`run.json` goes last, so that it never describes files that are yet to be written."""
    settings = stage.settings
    written = [record for record in records if record.files]
    all_terms = digest(*(record.files[folder.term_file_name(record.id)] for record in written))

    def unless_on_disk(name: str, write: Callable[[], dict[str, str]]) -> None:
        """Tables are worth remembering: pandas takes longer to load than an unchanged run takes."""
        key = digest(name, all_terms)
        known = stage.results.load(key)
        if not known or not stage.is_on_disk(json.loads(known)):
            stage.results.save(key, json.dumps(write()).encode())

    unless_on_disk("summary", lambda: _summary(written, settings.output))
    if form := settings.tables:
        try:
            unless_on_disk(form, lambda: _tables(written, settings.output, form))
        except RunError:
            raise
        except BondtermsError as error:  # They do not fit the format; all else is still worth having.
            report.errors.append(f"--tables {form}: {error}")
    if settings.review:
        from extractor.review import index_page

        page = index_page(
            [record.index_row for record in written if record.index_row],
            report.troubles(),
            report.notes,
            corrections=stage.corrections.to_json() if stage.corrections else None,
        )
        write_output(settings.output / folder.REVIEW_INDEX, page)
    report.changes = since_last_run(settings.output, [record.id for record in written])
    write_output(settings.output / folder.WHAT_CHANGED, (report.changes or WhatChanged()).to_json())
    write_output(settings.output / folder.RUN_REPORT, report.to_json())
    shutil.rmtree(settings.output / folder.PREVIOUS, ignore_errors=True)


def _summary(records: list[BondRecord], output: Path) -> dict[str, str]:
    content = summary_csv(record.summary_row for record in records)
    return {folder.SUMMARY: write_output(output / folder.SUMMARY, content)}


def _tables(records: list[BondRecord], output: Path, form: TableFormat) -> dict[str, str]:
    try:
        write_tables((load(output / folder.term_file_name(record.id)) for record in records), output, form)
    except OSError as error:
        raise cannot_write(output / folder.table_names(form)[0], error) from error
    return {name: hashlib.sha256((output / name).read_bytes()).hexdigest() for name in folder.table_names(form)}
