"""A run survives its files, and its outputs survive the run's end, however it comes."""

import json
import os
import shutil
import signal

from extractor.output.folder import OutputFolder
from tests.batch.filings import Issue, write_files
from tests.batch.running import extract, has_ended, inputs_of, outputs, posix_only, sabotage, start, wait_for
from tests.readers.build import zip_of

MISCHIEF = """
if b"HANG" in data: time.sleep(600)
if b"CRASH" in data: os._exit(9)
if b"RAISE" in data:
    import extractor.reading
    real = extractor.reading.read_filings
    def once(document, grammar, real=real, module=extractor.reading):
        module.read_filings = real
        raise ZeroDivisionError("division by zero")
    extractor.reading.read_filings = once
"""


def test_a_hang_a_crash_and_an_exception_fail_alone(plain, tmp_path, monkeypatch):
    good = Issue(5)
    pack = zip_of({"1.txt": good.decision().encode(), "2.txt": b"HANG", "3.txt": b"unreached"})
    write_files(plain.source, {"hang.zip": pack, "crash.txt": "CRASH", "raise.txt": "RAISE"})
    monkeypatch.setenv(*sabotage(tmp_path / "site", MISCHIEF).popitem())
    done = extract(plain.source, "-o", plain.output, "--time-limit", 2, "--jobs", 2)
    failed = {path: entry["message"] for path, entry in inputs_of(plain.output).items() if entry["outcome"] == "failed"}
    assert done.code == 1
    assert "(ZeroDivisionError: division by zero)" in failed.pop("raise.txt")
    assert failed == {
        "crash.txt": "the worker process crashed (exit code 9)",
        "hang.zip": "it took longer than 2 seconds (--time-limit); nothing after 1.txt was read",
    }
    assert "bondterms: crash.txt: the worker process crashed" in done.err
    assert "4 term files" in done.out and inputs_of(plain.output)["hang.zip!/1.txt"]["bonds"] == [good.id]

    monkeypatch.delenv("PYTHONPATH")
    assert extract(plain.source, "-o", plain.output).code == 0


def test_a_bond_that_cannot_be_reconciled_fails_alone(plain, tmp_path, monkeypatch):
    victim = Issue(1).id
    fault = f"""
import extractor.reconcile as module
def reconcile(bond, as_of, grammar, real=module.reconcile):
    return 1 / 0 if bond.id == {victim!r} else real(bond, as_of, grammar)
module.reconcile = reconcile
"""
    monkeypatch.setenv("PYTHONPATH", str(write_files(tmp_path / "site", {"sitecustomize.py": fault})))
    shutil.rmtree(plain.output / "terms")
    done = extract(plain.source, "-o", plain.output)
    assert done.code == 1 and f"bond {victim}: a fault in bondterms" in done.err
    bonds = json.loads((plain.output / "run.json").read_bytes())["bonds"]
    assert [bond["outcome"] for bond in bonds] == ["written", "failed", "written"]
    assert len(list((plain.output / "terms").iterdir())) == 2


@posix_only
def test_after_ctrl_c_and_kill_the_next_run_carries_on_to_the_same_bytes(plain, tmp_path):
    output, mark = tmp_path / "resumed", tmp_path / "mark"
    stall = f"if b'garden club' in data: pathlib.Path({str(mark)!r}).touch(); time.sleep(600)"
    environment = os.environ | sabotage(tmp_path / "site", stall)
    for stop in (lambda run: os.killpg(run.pid, signal.SIGINT), lambda run: run.kill()):
        run = start(plain.source, "-o", output, "--jobs", 1, env=environment, start_new_session=True)
        try:
            wait_for(mark.exists)
            (worker,) = run.children()
        finally:
            stop(run)
        _, errors = run.communicate()
        assert (run.returncode, errors) in ((130, "bondterms: interrupted\n"), (-signal.SIGKILL, ""))
        wait_for(lambda worker=worker: has_ended(worker))
        mark.unlink()
    write_files(output, {f"terms/.{'0' * 32}.part": '{"half'})
    # The smallest file, on which both runs stalled, is the last to be read.
    assert "(6 files from the cache)" in extract(plain.source, "-o", output).out
    assert outputs(output) == plain.files


@posix_only
def test_a_full_disk_leaves_nothing_half_written(plain):
    import resource

    def fill_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    shutil.rmtree(plain.output / "terms")
    run = start(plain.source, "-o", plain.output, preexec_fn=fill_disk)
    _, errors = run.communicate()
    assert run.returncode == 1 and "cannot be written: file too large" in errors and "Traceback" not in errors
    assert outputs(plain.output).items() < plain.files.items()
    assert extract(plain.source, "-o", plain.output).code == 0
    assert outputs(plain.output) == plain.files


def test_a_second_run_in_one_folder_waits_for_the_first(plain):
    (plain.output / "run.json").unlink()
    with OutputFolder(plain.output).claimed(on_wait=lambda: None):
        run = start(plain.source, "-o", plain.output)
        assert "waiting for another run" in run.stderr.readline()
        assert not (plain.output / "run.json").exists()
    run.communicate()
    assert run.returncode == 0 and outputs(plain.output) == plain.files
