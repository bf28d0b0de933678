"""The inside of a worker process: take a task from one pipe, send what it yields down another."""

import contextlib
import os
import pickle
import queue
import signal
import threading
from enum import Enum, auto
from typing import Any, BinaryIO

from extractor.batch.collector import collecting_seldom
from extractor.batch.faults import RunError, describe
from extractor.errors import UsageError


class Signal(Enum):
    STEP = auto()
    DONE = auto()
    # This task failed.
    FAULT = auto()
    # Every task would fail.
    FATAL = auto()
    # The pipe is closed.
    GONE = auto()


@collecting_seldom()
def serve() -> None:
    # Ctrl-C is for the parent, which then ends its workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    inbox, outbox = _take_pipes()
    tasks: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(inbox, tasks), daemon=True).start()

    def send(kind: Signal, content: Any = None) -> None:
        outbox.write(pickle.dumps((kind, content)))
        outbox.flush()

    while True:
        try:
            function, task = pickle.loads(tasks.get())
            for step in function(task):
                send(Signal.STEP, step)
        except (UsageError, RunError) as error:
            send(Signal.FATAL, error)
        except ImportError as error:
            send(Signal.FATAL, RunError(f"a package cannot be loaded ({error}): reinstall bondterms"))
        except Exception as error:
            send(Signal.FAULT, describe(error))
        else:
            send(Signal.DONE)


def _take_pipes() -> tuple[BinaryIO, BinaryIO]:
    """Move the pipes off the standard streams, where a library that prints would corrupt them."""
    inbox, outbox = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    return inbox, outbox


def _listen(inbox: BinaryIO, tasks: queue.SimpleQueue[bytes]) -> None:
    """The pipe closes however the parent ends, `kill -9` included; no worker outlives it."""
    try:
        with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
            while True:
                tasks.put(pickle.load(inbox))
        import psutil

        for program in psutil.Process().children(recursive=True):
            program.kill()
    finally:
        os._exit(0)
