"""Worker processes on this machine."""

import contextlib
import queue
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence

from extractor.batch.settings import Limits
from extractor.batch.worker import Result, Step, Task, Worker

# A worker costs seconds and over 100 MB to start, so all but the first few wait to see whether the work lasts.
_EAGER_WORKERS = 2
_PATIENCE_SECONDS = 3


class Pool:
    """A worker is started by its first task, and kept from one stage of a run to the next."""

    def __init__(self, jobs: int, limits: Limits) -> None:
        self._jobs = jobs
        self._limits = limits
        self._workers: list[Worker] = []

    def run(
        self, function: Callable[[Task], Iterator[Step | None]], tasks: Sequence[Task]
    ) -> Iterator[tuple[Task, Result[Step]]]:
        """Start the tasks in their order, and give each result as it comes."""
        waiting = deque(tasks)
        finished: queue.SimpleQueue[tuple[Task, Result[Step]] | BaseException] = queue.SimpleQueue()
        over = threading.Event()

        def drain(worker: Worker, patience: float) -> None:
            over.wait(patience)
            while not over.is_set():
                try:
                    task = waiting.popleft()
                except IndexError:
                    return
                try:
                    finished.put((task, worker.run(function, task, self._limits)))
                except BaseException as error:
                    finished.put(error)
                    return

        needed = min(self._jobs, len(tasks))
        self._workers += [Worker() for _ in range(needed - len(self._workers))]
        for number, worker in enumerate(self._workers[:needed]):
            patience = 0 if worker.started or number < _EAGER_WORKERS else _PATIENCE_SECONDS
            threading.Thread(target=drain, args=(worker, patience), daemon=True).start()
        try:
            for _ in tasks:
                item = _next(finished)
                if isinstance(item, BaseException):
                    raise item
                yield item
        finally:
            over.set()

    def close(self) -> None:
        for worker in self._workers:
            worker.close()


def _next(items: queue.SimpleQueue[Step]) -> Step:
    while True:
        with contextlib.suppress(queue.Empty):
            # On Windows, Ctrl-C does not break an endless wait.
            return items.get(timeout=0.25)
