"""What a run is asked to do."""

import datetime as dt
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

TableFormat = Literal["xlsx", "csv", "parquet"]


class Limits(NamedTuple):
    """What one worker may spend on one document, one scanned page or one bond."""

    seconds: float = 300
    megabytes: int = 4096


def cores() -> int:
    """The cores that this process may use, which in a container are fewer than the machine's."""
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


@dataclass(frozen=True)
class Settings:
    paths: list[str]
    output: Path
    grammars: list[Path] = field(default_factory=list)
    as_of: dt.date | None = None
    corrections: Path | None = None
    tables: TableFormat | None = None
    review: bool = True
    jobs: int = field(default_factory=cores)
    limits: Limits = field(default_factory=Limits)
    use_cache: bool = True
    # None means inside the output folder.
    cache_folder: Path | None = None
    scheduler: str | None = None
