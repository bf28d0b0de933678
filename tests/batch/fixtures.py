"""One plain run, which the tests of the command and of its workers compare with or carry on from."""

import shutil
from pathlib import Path
from typing import NamedTuple

import pytest

from tests.batch.filings import write_files
from tests.batch.running import ARCHIVE, Done, extract, outputs


class Run(NamedTuple):
    source: Path
    output: Path
    done: Done
    files: dict[str, bytes]


@pytest.fixture(scope="session")
def first_run(tmp_path_factory) -> Run:
    folder = tmp_path_factory.mktemp("plain")
    source, output = write_files(folder / "in", ARCHIVE), folder / "out"
    done = extract(source, "-o", output, "--jobs", 1)
    assert done.code == 0, done.err
    return Run(source, output, done, outputs(output))


@pytest.fixture
def plain(first_run, tmp_path) -> Run:
    """A copy of that run's input and output, cache included."""
    run = first_run
    source, output = (shutil.copytree(folder, tmp_path / folder.name) for folder in (run.source, run.output))
    return run._replace(source=source, output=output)
