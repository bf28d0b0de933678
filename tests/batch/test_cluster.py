"""A real Dask scheduler and two workers, on loopback."""

import contextlib
import hashlib
import json
import os
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import psutil
import pytest

from extractor.batch import cluster
from extractor.batch.cache import Shelf
from extractor.batch.faults import RunError
from extractor.batch.file_task import FileTask
from extractor.batch.remote import _read_into_parcels
from extractor.batch.stamps import code_stamp
from extractor.readers.discovery import discover
from extractor.rules.sources import grammar_sources
from tests.batch.filings import Issue, write_files
from tests.batch.running import extract, inputs_of, outputs, sabotage, start, term_file, wait_for
from tests.batch.test_cache import RULE

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@pytest.fixture
def dask(tmp_path):
    """Starts a `dask` command in a folder that holds no input, and ends it with the test."""
    pytest.importorskip("distributed")
    started = []
    (tmp_path / "elsewhere").mkdir()

    def launch(*arguments, **variables):
        line = [sys.executable, "-m", "dask", *map(str, arguments), *LOOPBACK]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        variables["DASK_TEMPORARY_DIRECTORY"] = str(tmp_path / "elsewhere")
        started.append(psutil.Popen(line, cwd=tmp_path / "elsewhere", env=os.environ | variables, **quiet))
        return started[-1]

    yield launch
    for process in started:
        with contextlib.suppress(psutil.Error):
            for each in (process, *process.children(recursive=True)):
                each.kill()
        process.wait()


def test_a_cluster_gives_the_same_bytes_though_a_worker_is_killed(plain, dask, tmp_path, monkeypatch):
    card, busy, killed = tmp_path / "scheduler.json", tmp_path / "busy", tmp_path / "killed"
    scheduler = dask("scheduler", "--port", 0, "--scheduler-file", card)
    # One worker stalls on its first file; the other holds back until that one is dead.
    stall = f"pathlib.Path({str(busy)!r}).touch(); time.sleep(600)"
    hold_back = f"while not os.path.exists({str(killed)!r}): time.sleep(0.05)"
    joining = ("worker", "--scheduler-file", card, "--nthreads", 1)
    victim = dask(*joining, "--no-nanny", **sabotage(tmp_path / "victim", stall))
    dask(*joining, **sabotage(tmp_path / "survivor", hold_back))
    wait_for(lambda: card.exists() and card.read_bytes().endswith(b"}"))
    flags = ("--scheduler", json.loads(card.read_bytes())["address"])

    def kill_the_busy_worker():
        try:
            wait_for(busy.exists)
            victim.kill()
        finally:
            killed.touch()

    monkeypatch.chdir(tmp_path)
    with ThreadPoolExecutor() as threads:
        killing = threads.submit(kill_the_busy_worker)
        done = extract("in", "-o", "clustered", *flags)
        killing.result()
    assert done.code == 0, done.err
    assert outputs(tmp_path / "clustered") == plain.files
    assert "(7 files from the cache)" in extract("in", "-o", "clustered").out

    issue = Issue(4)
    text = issue.decision().replace("Облигации погашаются", "Расплата наступит")
    write_files(tmp_path, {"own/decision.txt": text, "own/empty.txt": "", "rules/own.yaml": RULE})
    assert extract("own", "-o", "ruled", "--grammars", "rules", *flags).code == 1
    assert term_file(tmp_path / "ruled", issue)["evidence"]["/maturity"][0]["rule"] == "own.maturity"
    assert inputs_of(tmp_path / "ruled")["empty.txt"]["message"] == "the file is empty"

    def receive_and_lose_the_scheduler(*arguments, real=cluster.Cluster._receive):
        result = real(*arguments)
        scheduler.kill()
        return result

    monkeypatch.setattr(cluster.Cluster, "_receive", receive_and_lose_the_scheduler)
    done = extract("in", "-o", "lost", "--grammars", "rules", *flags)
    assert done.code == 1 and "was lost; run again to carry on" in done.err


def test_kept_documents_travel_in_place_of_the_file(plain):
    (file,) = discover([plain.source / "c"])
    sha256 = hashlib.sha256(file.path.read_bytes()).hexdigest()
    task = FileTask(file, sha256, grammar_sources(), False, Shelf(), Shelf())
    first = [parcel for parcel in _read_into_parcels((task, code_stamp())) if parcel]
    home = Shelf(packed={key: entry for parcel in first for key, entry in parcel.documents.items()})
    again = replace(task, content=b"", documents=cluster._kept_documents(replace(task, documents=home)))
    second = [parcel for parcel in _read_into_parcels((again, code_stamp())) if parcel]
    assert [parcel.member for parcel in second] == [parcel.member for parcel in first]
    assert first[0].member.filings and not any(parcel.documents for parcel in second)


def test_a_worker_with_other_code_is_refused():
    with pytest.raises(RunError, match="another build of bondterms"):
        next(_read_into_parcels((None, "another stamp")))


def test_a_scheduler_that_does_not_answer_is_a_wrong_call(plain, tmp_path, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.3)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        done = extract(plain.source, "-o", tmp_path / "new", "--scheduler", address)
    assert (done.code, done.err) == (2, f"bondterms: --scheduler: no Dask scheduler answers at {address}\n")


def test_a_malformed_address_gives_one_line(plain, tmp_path):
    pytest.importorskip("distributed")
    run = start(plain.source, "-o", tmp_path / "new", "--scheduler", "pigeon://127.0.0.1")
    (line,) = run.communicate()[1].splitlines()
    assert run.returncode == 2 and "cannot be used" in line
