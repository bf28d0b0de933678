"""Python's cycle collector, tuned for reading filings."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_ALLOCATIONS_BETWEEN_SCANS = 500_000


@contextmanager
def collecting_seldom() -> Iterator[None]:
    """Filings make millions of objects and few cycles; by default a fifth of the time goes on scanning them."""
    thresholds = gc.get_threshold()
    gc.set_threshold(thresholds[0] and max(thresholds[0], _ALLOCATIONS_BETWEEN_SCANS))
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
