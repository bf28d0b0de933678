"""All of a run that follows the reading of its files."""

from extractor.batch import stamps
from extractor.batch.bond_task import BondRecord
from extractor.batch.bonds import BondStage
from extractor.batch.files import FileStage, ReadFile
from extractor.batch.grouping import group
from extractor.batch.outcomes import input_outcomes
from extractor.batch.summaries import write_summaries
from extractor.output.folder import OutputFolder
from extractor.output.run_report import BondOutcome, RunReport

_STILL_DAMAGED = "the cache is damaged as soon as it is written: check the disk"


def finish(files: list[ReadFile], file_stage: FileStage, bond_stage: BondStage) -> RunReport:
    settings, corrections = bond_stage.settings, bond_stage.corrections
    grouping = group(files)
    records = bond_stage.run(grouping.plans)
    # Entries are checked only when a bond needs them, so damage comes to light late and costs a second round.
    if damaged := {key for record in records for key in record.damaged}:
        files = file_stage.run([file for file, _ in files], damaged)
        grouping = group(files)
        records = bond_stage.run(grouping.plans)
    bond_stage.pool.close()

    ids = {record.id for record in records}
    bonds = [outcome for outcome in map(_outcome, records) if outcome.files or outcome.error]
    report = RunReport(
        version=stamps.version("bondterms"),
        as_of=settings.as_of,
        inputs=input_outcomes(files, grouping, not_in_force=ids - {bond.id for bond in bonds}),
        bonds=bonds,
        notes=corrections.orphans(ids) if corrections else [],
        cached_files=file_stage.cached_count,
        stale=OutputFolder(settings.output).stale_term_files([bond.id for bond in bonds if bond.files]),
    )
    write_summaries(bond_stage, records, report)
    return report


def _outcome(record: BondRecord) -> BondOutcome:
    error = _STILL_DAMAGED if record.damaged else record.error
    return BondOutcome(record.id, list(record.files), error, record.overview)
