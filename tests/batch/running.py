"""Running the command, and making its workers misbehave."""

import contextlib
import io
import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

import psutil
import pytest

from extractor.cli import main
from tests.batch.filings import ENGLISH, UNRELATED, Issue
from tests.readers.build import zip_of

posix_only = pytest.mark.skipif(os.name != "posix", reason="it needs POSIX signals or scripts")

FIRST, SECOND, THIRD = Issue(0), Issue(1), Issue(2)
ARCHIVE = {
    "a/decision.txt": FIRST.decision(),
    "b/amendment.txt": FIRST.amendment(),
    "b/second.txt": SECOND.decision(),
    "c/pack.zip": zip_of({"third.txt": THIRD.decision().encode("cp1251"), "third.bin": bytes(range(256))}),
    "english.txt": ENGLISH,
    "programme.txt": Issue(9).programme(),
    "recipe.txt": UNRELATED,
}


class Done(NamedTuple):
    code: int
    out: str
    err: str


def extract(*arguments) -> Done:
    """The command in this process; its workers are real."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            code = main(["extract", *map(str, arguments)])
        except SystemExit as stop:
            code = stop.code
    return Done(code, out.getvalue(), err.getvalue())


def start(*arguments, **options) -> psutil.Popen:
    line = [sys.executable, "-m", "extractor", "extract", *map(str, arguments)]
    return psutil.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8", **options)


def outputs(folder: Path) -> dict[str, bytes]:
    files = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.is_file()}
    of_earlier_runs = (".cache/", ".bondterms-lock", ".bondterms-previous/", "what-changed.json")
    return {name: path.read_bytes() for name, path in files.items() if not name.startswith(of_earlier_runs)}


def inputs_of(folder: Path) -> dict[str, dict]:
    return {entry["path"]: entry for entry in json.loads((folder / "run.json").read_bytes())["inputs"]}


def term_file(folder: Path, issue: Issue) -> dict:
    return json.loads((folder / "terms" / f"{issue.id}.json").read_bytes())


def wait_for(condition, seconds: float = 120) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)


def has_ended(process: psutil.Process) -> bool:
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def sabotage(folder: Path, code: str) -> dict[str, str]:
    """An environment in which every new Python process runs `code` before it reads a document, given as `data`."""
    folder.mkdir(exist_ok=True)
    (folder / "sitecustomize.py").write_text(
        f"""
import os, pathlib, time
from extractor.readers import members

def read_document(data, kind, real=members.read_document):
    exec({code!r}, globals(), {{"data": data}})
    return real(data, kind)

members.read_document = read_document
""",
        encoding="utf-8",
    )
    return {"PYTHONPATH": os.pathsep.join([str(folder), str(Path(__file__).resolve().parents[2])])}
