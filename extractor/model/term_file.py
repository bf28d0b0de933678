"""The term file: terms with their history, findings, sources and evidence."""

import datetime as dt
from typing import Literal

from pydantic import Field, JsonValue

from extractor.model.terms import Terms
from extractor.model.values import Model, sparse, stated

SCHEMA_VERSION = 1

SourceKind = Literal[
    "decision", "certificate", "programme", "conditions", "placement_terms", "prospectus", "amendment", "notice"
]
Severity = Literal["error", "warning", "info"]
FindingCode = Literal[
    "digits_words_mismatch",
    "conflict",
    "schedule_inconsistent",
    "total_mismatch",
    "bad_identifier",
    "base_missing",
    "old_text_mismatch",
    "unread_term",
    "ocr_unconfirmed",
    "correction_stale",
    "amount_mismatch",
    "implausible",
    "bond_ambiguous",
    "source_unread",
    "weakly_supported",
]
Verdict = Literal["ready", "review", "partial"]
Support = Literal["confirmed", "stated", "weak"]


class Evidence(Model):
    """Words of a source that support a value."""

    source: int | None = stated("An index into sources; null for a correction.")
    page: int | None = stated("The page, from 1, where the format has pages.")
    line: int | None = stated("The line, from 1, in a text file.")
    quote: str = Field(description="The source's words, markup removed and white space folded; a correction's reason.")
    rule: str = Field(description="The id of the rule that read them.")
    block: int | None = sparse("The paragraph or table row of the file, from 0, as `bondterms explain` numbers them.")
    cell: int | None = sparse("The cell of that row, from 0.")
    origin: Literal["computed", "corrected"] | None = sparse(
        "Absent where the quote states the value; else the value was computed from it, or set by a reviewer."
    )
    ocr: Literal[True] | None = sparse("Present where the words were recognised from a scan.")


class Finding(Model):
    """Something that a reviewer should look at."""

    code: FindingCode = Field(description="The kind of finding.")
    severity: Severity = Field(description="error means: do not use the value unread.")
    field: str | None = stated("A JSON Pointer into terms; null where it concerns the whole bond.")
    message: str = Field(description="What is wrong, in plain words.")
    evidence: list[Evidence] = Field(default_factory=list, description="The words concerned.")


class Change(Model):
    """One field's change."""

    field: str = Field(description="A JSON Pointer into terms.")
    old: JsonValue = Field(description="The value that was in force.")
    new: JsonValue = Field(description="The value put in force.")
    reason: str | None = sparse("A correction's reason.")


class HistoryEntry(Model):
    """What one amendment, notice or set of corrections changed."""

    source: int | None = stated("An index into sources; null for corrections.")
    kind: Literal["amendment", "notice", "correction"] = Field(description="What made the changes.")
    date: dt.date | None = stated("The document's own date.")
    changes: list[Change] = Field(default_factory=list, description="The changed fields.")


class Source(Model):
    """One filing that the terms were read from."""

    path: str = Field(description="Relative to the input; an archive's member is archive.zip!/member.")
    sha256: str = Field(description="The hash of the file's bytes.")
    kind: SourceKind = Field(description="The kind of filing.")
    filing: int = Field(default=0, description="Which filing of the file it is, from 0.")
    date: dt.date | None = stated("The filing's own date.")
    duplicate_of: int | None = sparse("The source that this one repeats; it was not counted again.")


class TermFile(Model):
    """Everything that the documents at hand say about one bond issue."""

    schema_version: Literal[1] = Field(default=1, description="The version of this format.")
    id: str = Field(description="The registration number, else the ISIN, else a name made of issuer and series.")
    verdict: Verdict | None = sparse(
        "ready: the money terms may go to a calculator unread; review: a person must look first; partial: a document "
        "that they rest on is absent. Absent in a file from before verdicts were given."
    )
    terms: Terms = Field(description="The terms in force after every document was applied.")
    history: list[HistoryEntry] = Field(default_factory=list, description="Changes, in the order applied.")
    findings: list[Finding] = Field(default_factory=list, description="Doubts and faults, worst first.")
    sources: list[Source] = Field(default_factory=list, description="The filings that were read.")
    evidence: dict[str, list[Evidence]] = Field(
        default_factory=dict, description="By JSON Pointer into terms; a value's evidence may stand on a parent."
    )
    support: dict[str, Support] = Field(
        default_factory=dict,
        exclude_if=lambda support: not support,
        description="For each pointer of evidence: confirmed independently, stated once in a known wording, or weak.",
    )
    checked: Literal[True] | None = sparse("Present where a reviewer has signed off exactly these terms.")

    def to_json(self) -> str:
        """The file's text: the same for the same content."""
        return self.model_dump_json(indent=2) + "\n"
