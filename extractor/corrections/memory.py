"""What lay beneath each hand-written correction when it was first applied.

The user's file is never rewritten, so this is kept beside it, like a lock file. Lines are only appended, as several
workers may write at once.
"""

import contextlib
import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

from extractor.corrections.entry import Correction


@dataclass
class Memory:
    path: Path | None = None
    seen: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def beside(cls, corrections: Path) -> Self:
        if not corrections.is_file():  # A pipe has no place beside it.
            return cls()
        path = corrections.absolute().with_name(f"{corrections.name}.seen")
        memory = cls(path)
        with contextlib.suppress(OSError):
            for line in path.read_bytes().splitlines():
                with contextlib.suppress(ValueError, LookupError, TypeError, RecursionError):
                    note = json.loads(line)
                    memory.seen.setdefault(_key(note["bond"], note["pointer"], note["value"]), note["was"])
        return memory

    def first_beneath(self, correction: Correction, extracted: Any) -> Any:
        """The value that was first seen beneath a correction; the first time, this one."""
        key = _key(correction.bond, correction.pointer, correction.value)
        if key not in self.seen:
            self.seen[key] = extracted
            note = {"bond": correction.bond, "pointer": correction.pointer, "value": correction.value, "was": extracted}
            if self.path:
                # In a read-only folder the correction still applies; only the watch on it is lost.
                with contextlib.suppress(OSError), self.path.open("ab", buffering=0) as file:
                    file.write(json.dumps(note, ensure_ascii=False).encode() + b"\n")
        return self.seen[key]


def _key(bond: str, pointer: str, value: Any) -> str:
    return json.dumps([bond, pointer, value], sort_keys=True)
