"""The term files of a run, for the commands that go over all its bonds."""

import sys
from collections.abc import Iterator
from pathlib import Path

from extractor.errors import BondtermsError, UsageError
from extractor.model import TermFile
from extractor.model.storage import load
from extractor.printable import printable


class TermFolder:
    """A file that does not load is kept in `faults`, and costs no other."""

    def __init__(self, folder: Path) -> None:
        inner = folder / "terms"
        self._paths = sorted((inner if inner.is_dir() else folder).glob("*.json"))
        if not self._paths and not inner.is_dir():
            raise UsageError(f"{folder}: no term files here; name the folder that extract wrote")
        self.faults: list[str] = []

    def __iter__(self) -> Iterator[TermFile]:
        for path in self._paths:
            try:
                yield load(path)
            except BondtermsError as error:
                self.faults.append(str(error))

    def report_faults(self) -> int:
        """Prints them, and gives the exit code."""
        for fault in self.faults:
            print(f"bondterms: {printable(fault)}", file=sys.stderr)
        return 1 if self.faults else 0
