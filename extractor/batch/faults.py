"""Which faults end a run, which fail one file or bond, and how each is told."""

import re
import traceback
from pathlib import Path

from extractor.errors import BondtermsError

_PACKAGE = Path(__file__).resolve().parent.parent
_ADDRESS = re.compile(r" at 0x[0-9a-fA-F]+")
_LONGEST_CAUSE = 200
# Words of the readers' causes that lie in the machine, not in the file.
_OF_THE_MACHINE = ("Tesseract", "not enough memory", "reinstall bondterms")


class RunError(BondtermsError):
    """The run cannot go on, whatever the file at hand: a full disk, a lost cluster, a broken installation."""


def cannot_write(path: Path, error: OSError) -> RunError:
    return RunError(f"{path}: cannot be written: {(error.strerror or 'input/output error').lower()}")


def describe(error: BaseException) -> str:
    """An exception as one line that is the same on every machine."""
    if isinstance(error, BondtermsError):
        return str(error)
    if isinstance(error, MemoryError):
        return "there is not enough memory"
    frames = [(Path(frame.filename).resolve(), frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    places = [f"{path.relative_to(_PACKAGE).as_posix()}:{line}" for path, line in frames if _PACKAGE in path.parents]
    cause = " ".join(_ADDRESS.sub("", str(error)).split())[:_LONGEST_CAUSE]
    where = f" at {places[-1]}" if places else ""
    return f"a fault in bondterms{where} ({type(error).__name__}: {cause}); please report it with the file"


def may_pass(cause: str) -> bool:
    """Whether the same bytes might be read on another day, once the machine is mended."""
    return any(words in cause for words in _OF_THE_MACHINE)
