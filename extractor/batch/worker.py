"""One worker process, watched from outside: a task that hangs, crashes or swells fails alone.

It is a plain subprocess, not `multiprocessing`'s, because a Dask worker is a daemon and may have none of those.
"""

import contextlib
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import IO, Any, Generic, TypeVar

import psutil

from extractor.batch.child import Signal
from extractor.batch.faults import RunError
from extractor.batch.settings import Limits

Task = TypeVar("Task")
Step = TypeVar("Step")

_MB = 1024 * 1024
_TICK_SECONDS = 0.25
_LOADING_SECONDS = 300
# A process that a large file has swollen does not shrink again, so it is replaced.
_SWOLLEN_MB = 450
_START = "import sys; sys.path[:] = sys.argv[1:]; from extractor.batch.child import serve; serve()"
# The workers already fill the cores.
_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


@dataclass
class Result(Generic[Step]):
    """What a task yielded, and why it stopped short, if it did."""

    steps: list[Step] = field(default_factory=list)
    fault: str | None = None


class Worker:
    """Runs one task at a time. A task is a generator that yields `None` once it has loaded its code, then its steps.

    The time limit is for one step. It starts again with each program that the step runs: a scan takes as long as it
    needs, so long as Tesseract moves from page to page.
    """

    def __init__(self) -> None:
        self._process: _Process | None = None
        self._closed = False
        self._lock = threading.Lock()

    @property
    def started(self) -> bool:
        return self._process is not None

    def run(self, function: Callable[[Task], Iterator[Step | None]], task: Task, limits: Limits) -> Result[Step]:
        order = pickle.dumps((function, task))
        # The system may end an innocent process when memory is short, so a crash counts only when it happens twice.
        for _ in range(2):
            process = self._ready()
            result: Result[Step] = Result()
            ending = process.run(order, result, limits)
            if ending is not Signal.DONE or process.megabytes() > min(_SWOLLEN_MB, limits.megabytes):
                self._stop()
            if ending is not Signal.GONE:
                return result
        if not process.has_spoken:
            raise RunError(f"a worker process could not be started: {result.fault}")
        return result

    def close(self) -> None:
        """End the process for good. Safe to call from another thread while a task runs."""
        self._closed = True
        self._stop()

    def _ready(self) -> "_Process":
        with self._lock:
            if self._closed:
                raise RunError("the run was stopped")
            try:
                self._process = self._process or _Process()
            except OSError as error:
                raise RunError(f"a worker process could not be started: {error.strerror}") from error
            return self._process

    def _stop(self) -> None:
        with self._lock:
            if self._process:
                self._process.kill()
            self._process = None


class _Process:
    def __init__(self) -> None:
        self._popen = subprocess.Popen(
            [sys.executable, "-c", _START, *map(str, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            # Parsers complain there, at times in a document's own words.
            stderr=subprocess.DEVNULL,
            env=os.environ | _ONE_THREAD,
        )
        assert self._popen.stdin and self._popen.stdout
        self._orders = self._popen.stdin
        self._watched = psutil.Process(self._popen.pid)
        self._messages: queue.SimpleQueue[tuple[Signal, Any]] = queue.SimpleQueue()
        self.has_spoken = False
        threading.Thread(target=self._listen, args=(self._popen.stdout,), daemon=True).start()

    def run(self, order: bytes, result: Result[Any], limits: Limits) -> Signal:
        with contextlib.suppress(OSError, ValueError):  # The listener reports a dead process.
            pickle.dump(order, self._orders)
            self._orders.flush()
        seconds = max(limits.seconds, _LOADING_SECONDS)
        while True:
            kind, content = self._next_message(seconds, limits.megabytes)
            if kind is Signal.FATAL:
                raise content
            if kind is not Signal.STEP:
                result.fault = _crash(self._popen.wait()) if kind is Signal.GONE else content
                return kind
            seconds = limits.seconds
            if content is not None:
                result.steps.append(content)

    def megabytes(self, programs: list[psutil.Process] | None = None) -> float:
        total = 0
        for process in (self._watched, *(programs or ())):
            with contextlib.suppress(psutil.Error):
                total += process.memory_info().rss
        return total / _MB

    def kill(self) -> None:
        programs = self._programs()
        self._popen.kill()
        for program in programs:
            with contextlib.suppress(psutil.Error):
                program.kill()
        self._popen.wait()
        with contextlib.suppress(OSError):
            self._orders.close()

    def _next_message(self, seconds: float, megabytes: int) -> tuple[Signal, Any]:
        # Ticks are counted, not read off a clock, so that a suspended laptop fails no file.
        waited, known = 0.0, list[psutil.Process]()
        while waited < seconds:
            with contextlib.suppress(queue.Empty):
                return self._messages.get(timeout=_TICK_SECONDS)
            programs = self._programs()
            if self.megabytes(programs) > megabytes:
                return Signal.FAULT, f"it needed more than {megabytes} MB of memory (--memory-limit)"
            waited = 0.0 if set(programs) - set(known) else waited + _TICK_SECONDS
            known = programs
        return Signal.FAULT, f"it took longer than {seconds:g} seconds (--time-limit)"

    def _programs(self) -> list[psutil.Process]:
        try:
            return self._watched.children(recursive=True)
        except psutil.Error:
            return []

    def _listen(self, pipe: IO[bytes]) -> None:
        try:
            with pipe, contextlib.suppress(EOFError, OSError):
                while True:
                    message = pickle.load(pipe)
                    self.has_spoken = True
                    self._messages.put(message)
        except Exception:  # Half a message: nothing more that the process says can be understood.
            self._popen.kill()
        self._messages.put((Signal.GONE, None))


def _crash(code: int) -> str:
    name = next((known.name for known in signal.Signals if known == -code), None)
    if name == "SIGKILL":
        return "the worker process was killed, most likely by the system for want of memory"
    return f"the worker process crashed ({name or f'exit code {code}'})"
