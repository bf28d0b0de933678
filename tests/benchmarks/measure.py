"""Timing a whole process, and timing a call."""

import contextlib
import gc
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import psutil

_MB = 1024 * 1024
_SAMPLE_SECONDS = 0.2


class Cost(NamedTuple):
    seconds: float
    # Resident memory: of the largest process, and of all of them at one moment.
    largest_mb: float
    total_mb: float


def command(*arguments: str | Path) -> Cost:
    """Run `bondterms extract`, from the interpreter's start to its exit."""
    began = time.perf_counter()
    line = [sys.executable, "-m", "extractor", "extract", *map(str, arguments)]
    process = psutil.Popen(line, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    samples, over = [[0.0]], threading.Event()

    def sample() -> None:
        while not over.wait(_SAMPLE_SECONDS):
            with contextlib.suppress(psutil.Error):
                samples.append([each.memory_info().rss / _MB for each in (process, *process.children(recursive=True))])

    threading.Thread(target=sample, daemon=True).start()
    _, errors = process.communicate()
    seconds = time.perf_counter() - began
    over.set()
    if process.returncode:
        raise SystemExit(f"bondterms extract failed:\n{errors.decode()}")
    return Cost(seconds, max(map(max, samples)), max(map(sum, samples)))


def best_of(repeats: int, call: Callable[[], object], before: Callable[[], object] = lambda: None) -> float:
    """The least processor time, which other work on the machine disturbs least."""
    times = []
    for _ in range(repeats):
        before()
        gc.collect()
        began = time.process_time()
        call()
        times.append(time.process_time() - began)
    return min(times)


def others_seconds() -> float:
    """Processor time that other programs have taken so far. Windows does not count ours with our children's."""
    machine = psutil.cpu_times()
    return machine.user + machine.system + getattr(machine, "steal", 0) - sum(os.times()[:4])


def forget_memos() -> None:
    """Empty every memo of text. The compiled grammar, the dictionary and the validators count as imports."""
    from extractor import reading

    for name, module in list(sys.modules.items()):
        if name.startswith("extractor."):
            for memo in vars(module).values():
                is_memo = hasattr(memo, "cache_clear") and memo is not reading._compile
                if is_memo and memo.__wrapped__.__code__.co_argcount and memo.__name__ != "_adapter":
                    memo.cache_clear()
