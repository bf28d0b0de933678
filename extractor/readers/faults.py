"""Parsers fail on damaged input in ways of their own; a user needs one plain cause."""

from collections.abc import Iterator
from contextlib import contextmanager

from extractor.errors import ReadError


@contextmanager
def guarded(cause: str) -> Iterator[None]:
    """Turn whatever a parser raises into a `ReadError` with this cause."""
    try:
        yield
    except ReadError:
        raise
    except MemoryError as error:
        raise ReadError("there is not enough memory to read the file") from error
    except ImportError as error:
        raise ReadError(f"a package that this format needs is missing ({error.name}): reinstall bondterms") from error
    except BaseException as error:
        # A panic in a Rust extension is no `Exception`, and its class cannot be imported.
        if isinstance(error, Exception) or type(error).__name__ == "PanicException":
            raise ReadError(cause) from error
        raise
