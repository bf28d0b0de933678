"""How far a run is: a bar on a terminal, a plain line now and then elsewhere. All of it goes to standard error."""

import datetime as dt
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from extractor.printable import printable

_LINE_SECONDS = 10


def tell(message: str) -> None:
    print(f"bondterms: {printable(message)}", file=sys.stderr, flush=True)


class _Tally:
    """Work is weighed, since the largest files go first and a count alone would overstate the time left."""

    def __init__(self, noun: str, count: int, weight: int) -> None:
        self._noun, self._count, self._weight = noun, count, weight
        self._done = self.weight_done = 0
        self._began = time.monotonic()

    def add(self, weight: int) -> None:
        self._done += 1
        self.weight_done += weight

    def __str__(self) -> str:
        text = f"{self._done:,} of {self._count:,} {self._noun}"
        elapsed = time.monotonic() - self._began
        if not self.weight_done or not elapsed:
            return text
        left = dt.timedelta(seconds=round(elapsed * (self._weight / self.weight_done - 1)))
        rate = self._done / elapsed
        speed = f"{rate:,.1f} a second" if rate >= 1 else f"{60 * rate:.1f} a minute"
        return f"{text}, {speed}, {left} left"


@contextmanager
def stage(verb: str, noun: str, weights: list[int]) -> Iterator[Callable[[int], None]]:
    """Show one stage of a run. Gives the function to call with each finished item's weight."""
    tally = _Tally(noun, len(weights), sum(weights))
    if not weights or not sys.stderr.isatty():
        yield _lines(verb, tally)
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn

    columns = TextColumn(verb), BarColumn(bar_width=24), TextColumn("{task.fields[tally]}")
    with Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as bar:
        task = bar.add_task(verb, total=sum(weights), tally=tally)

        def advance(weight: int) -> None:
            tally.add(weight)
            bar.update(task, completed=tally.weight_done)

        yield advance


def _lines(verb: str, tally: _Tally) -> Callable[[int], None]:
    last = time.monotonic()

    def advance(weight: int) -> None:
        nonlocal last
        tally.add(weight)
        if time.monotonic() - last >= _LINE_SECONDS:
            last = time.monotonic()
            tell(f"{verb}: {tally}")

    return advance
