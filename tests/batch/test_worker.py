"""A task that misbehaves fails alone."""

from contextlib import closing

import psutil
import pytest

from extractor.batch.faults import RunError
from extractor.batch.pool import Pool
from extractor.batch.settings import Limits
from extractor.batch.worker import Result, Worker
from extractor.errors import UsageError
from tests.batch import tasks


@pytest.fixture
def worker():
    with closing(Worker()) as worker:
        yield worker


@pytest.mark.parametrize(
    ("how", "limits", "cause"),
    [
        ("hang", Limits(seconds=0.5), "it took longer than 0.5 seconds (--time-limit)"),
        ("crash", Limits(), "the worker process crashed (exit code 7)"),
        ("swell", Limits(megabytes=150), "it needed more than 150 MB of memory (--memory-limit)"),
        ("raise", Limits(), "a fault in bondterms at batch/child.py"),
    ],
)
def test_a_fault_keeps_earlier_steps_and_spares_the_next_task(worker, how, limits, cause):
    result = worker.run(tasks.misbehave, how, limits)
    assert result.steps == ["begun"]
    assert result.fault.startswith(cause)
    assert "0x" not in result.fault
    assert worker.run(tasks.misbehave, "well", Limits()) == Result(["begun", "ended"])


def test_a_single_crash_is_forgiven(worker, tmp_path):
    assert worker.run(tasks.crash_once, tmp_path / "mark", Limits()) == Result(["ended"])


def test_the_time_limit_starts_again_with_each_program(worker):
    assert worker.run(tasks.run_programs, 5, Limits(seconds=2)) == Result(["ended"])


def test_a_worker_that_cannot_start_ends_the_run(worker, monkeypatch):
    monkeypatch.setattr("sys.path", [])
    with pytest.raises(RunError, match="a worker process could not be started"):
        worker.run(tasks.misbehave, "well", Limits())


def test_a_wrong_call_ends_the_run():
    with closing(Pool(2, Limits())) as pool, pytest.raises(UsageError, match="a faulty rule"):
        list(pool.run(tasks.misbehave, ["well", "refuse", "hang"]))


def test_a_pool_keeps_its_order_and_its_process_and_leaves_none():
    with closing(Pool(1, Limits())) as pool:
        results = [*pool.run(tasks.own_process, [3, 2]), *pool.run(tasks.own_process, [1])]
    assert [task for task, _ in results] == [3, 2, 1]
    (process,) = {result.steps[0] for _, result in results}
    assert not psutil.pid_exists(process)
