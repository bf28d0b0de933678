"""One run of `bondterms extract`. Whatever needs pydantic is imported late, so that the workers start first."""

from __future__ import annotations

import os
import threading
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from extractor.batch import stamps
from extractor.batch.cache import drop_unused_shelves, open_shelf
from extractor.batch.file_task import FileTask, read_file
from extractor.batch.files import FileStage, Reader
from extractor.batch.fingerprints import Fingerprints
from extractor.batch.pool import Pool
from extractor.batch.progress import tell
from extractor.batch.records import MemberRecord
from extractor.batch.settings import Settings
from extractor.batch.worker import Result
from extractor.output.folder import CACHE, SCRATCH, OutputFolder, is_output
from extractor.readers.discovery import InputFile, discover
from extractor.rules.sources import grammar_sources

if TYPE_CHECKING:
    from extractor.corrections import Corrections
    from extractor.output.run_report import RunReport

_NEEDED_LATER = ("extractor.batch.finish", "extractor.review", "pandas")


def run(settings: Settings) -> RunReport:
    """Write everything that can be written. What failed alone is in the report; what ends the run is raised."""
    grammars = grammar_sources(settings.grammars)
    corrections = _corrections(settings.corrections) if settings.corrections else None
    inputs = _inputs(settings)
    output = OutputFolder(settings.output)
    cache = (settings.cache_folder or output.path / CACHE) if settings.use_cache else output.path / SCRATCH
    with (
        output.claimed(on_wait=lambda: tell(f"waiting for another run in {output.path} to end")),
        closing(Pool(settings.jobs, settings.limits)) as pool,
    ):
        results = open_shelf(cache, "results", stamps.result_stamp(grammars))
        documents = open_shelf(cache, "documents", stamps.reader_stamp())
        fingerprints = Fingerprints(documents, output.path)
        kept_documents = documents if settings.use_cache else None
        reader = _reader(settings, pool)
        file_stage = FileStage(reader, grammars, settings.review, results, kept_documents, fingerprints)
        files = file_stage.run(inputs)

        from extractor.batch.bonds import BondStage
        from extractor.batch.finish import finish

        report = finish(files, file_stage, BondStage(pool, settings, corrections, results, fingerprints, grammars))
        fingerprints.save()
        drop_unused_shelves(cache)
    return report


def _corrections(path: Path) -> Corrections:
    from extractor.corrections import load_corrections

    return load_corrections(path)


def _inputs(settings: Settings) -> list[InputFile]:
    """Discovery keeps out of an output folder inside an input; here go the cache, and outputs among the inputs."""
    output = os.path.join(os.path.realpath(settings.output), "")  # noqa: PTH118 (strings, for 50,000 paths)
    cache = os.path.join(os.path.realpath(settings.cache_folder or Path(output, CACHE)), "")  # noqa: PTH118

    def is_ours(file: InputFile) -> bool:
        path = os.path.realpath(file.path)
        if path.startswith((f"{cache}results-", f"{cache}documents-")):
            return True
        return path.startswith(output) and is_output(path.removeprefix(output).replace(os.sep, "/"))

    return [file for file in discover(settings.paths, exclude=settings.output) if file.named or not is_ours(file)]


def _reader(settings: Settings, pool: Pool) -> Reader:
    """The cluster is called on only when there is something to read."""

    def read(tasks: Sequence[FileTask]) -> Generator[tuple[FileTask, Result[MemberRecord]], None, None]:
        if settings.scheduler is None:
            with _loading(_NEEDED_LATER):
                yield from pool.run(read_file, tasks)
        else:
            from extractor.batch.cluster import Cluster

            with closing(Cluster(settings.scheduler, settings.limits)) as cluster:
                yield from cluster.read(tasks)

    return read


@contextmanager
def _loading(modules: Sequence[str]) -> Iterator[None]:
    """Import modules while this process would only wait for its workers."""

    def load() -> None:
        with suppress(Exception):  # Whoever needs a module meets the fault again.
            for module in modules:
                import_module(module)

    thread = threading.Thread(target=load)
    thread.start()
    yield
    thread.join()
