"""What became of a run's inputs and bonds, and `run.json`, which records it."""

import datetime as dt
import json
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, get_args

from extractor.model import Finding
from extractor.model.term_file import Verdict
from extractor.model.wording import counted
from extractor.output.what_changed import WhatChanged

Outcome = Literal["read", "no_bond", "skipped", "failed"]


class InputOutcome(NamedTuple):
    """A file, or a member of an archive."""

    path: str
    sha256: str | None
    outcome: Outcome
    message: str | None
    bonds: list[str]


class BondOutcome(NamedTuple):
    id: str
    # Paths in the output folder.
    files: list[str]
    error: str | None
    # From `overview_of`; empty where there is no term file.
    overview: dict[str, Any]


@dataclass
class RunReport:
    version: str
    as_of: dt.date | None
    inputs: list[InputOutcome]
    bonds: list[BondOutcome]
    notes: list[Finding]
    # These two depend on earlier runs, so they are shown but never written.
    cached_files: int
    stale: list[str]
    # Outputs about all bonds that could not be made.
    errors: list[str] = field(default_factory=list)
    # None in a first run. It too depends on earlier runs, and has a file of its own.
    changes: WhatChanged | None = None

    @property
    def has_failures(self) -> bool:
        return bool(self.errors or self.outcomes()["failed"] or any(bond.error for bond in self.bonds))

    @property
    def has_error_findings(self) -> bool:
        return bool(self.findings()["error"]) or any(note.severity == "error" for note in self.notes)

    def outcomes(self) -> dict[str, int]:
        return {outcome: sum(file.outcome == outcome for file in self.inputs) for outcome in get_args(Outcome)}

    def findings(self) -> dict[str, int]:
        counts = [bond.overview["findings"] for bond in self.bonds if bond.overview]
        return {severity: sum(count[severity] for count in counts) for severity in ("error", "warning", "info")}

    def verdicts(self) -> dict[str, int]:
        given = [bond.overview["verdict"] for bond in self.bonds if bond.overview]
        return {verdict: given.count(verdict) for verdict in get_args(Verdict)}

    def short_of_ready(self) -> str | None:
        """Why the run's bonds may not all go to a calculator unread. An empty archive is no success either."""
        others = len(self.bonds) - self.verdicts()["ready"]
        if others:
            return f"{others} of {counted(len(self.bonds), 'bond')} not ready"
        return None if self.bonds else "no bond was found"

    def troubles(self) -> list[dict[str, str]]:
        """What failed or held no bond."""
        bonds = [(f"bond {bond.id}", "failed", bond.error) for bond in self.bonds if bond.error]
        files = [(f.path, f.outcome, f.message or "") for f in self.inputs if f.outcome in ("failed", "no_bond")]
        return [dict(zip(("path", "outcome", "message"), trouble, strict=True)) for trouble in bonds + files]

    def to_json(self) -> bytes:
        bonds = [
            {
                "id": bond.id,
                "outcome": "failed" if bond.error else "written",
                "message": bond.error,
                "files": bond.files,
                "findings": bond.overview.get("findings"),
                "verdict": bond.overview.get("verdict"),
            }
            for bond in self.bonds
        ]
        report = {
            "bondterms": self.version,
            "as_of": self.as_of and self.as_of.isoformat(),
            "counts": {"inputs": self.outcomes(), "term_files": sum(bool(bond.files) for bond in self.bonds)},
            "inputs": [file._asdict() for file in self.inputs],
            "bonds": bonds,
            "findings": [note.model_dump(mode="json", exclude={"evidence"}) for note in self.notes],
            "errors": self.errors,
        }
        return (json.dumps(report, ensure_ascii=False, indent=2) + "\n").encode("utf-8", "backslashreplace")
