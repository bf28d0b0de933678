"""What a run changed since the last one that ended: new bonds, and the terms that moved, by which filing."""

import contextlib
import json
from collections.abc import Collection, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from extractor.diff.difference import Difference
from extractor.diff.terms import differences
from extractor.errors import ReadError
from extractor.model import Source, TermFile
from extractor.model.pointers import evidence_for, is_within
from extractor.model.storage import load
from extractor.output.atomic import write_atomically
from extractor.output.folder import PREVIOUS, RUN_REPORT, term_file_name


@dataclass(frozen=True)
class MovedTerm:
    field: str
    # For a run of like periods: its first and last coupon.
    coupons: tuple[int, int] | None
    old: Any
    new: Any
    text: str
    # The filings that came, or else went, and bear on it. None did where rules, corrections or flags moved it.
    filings: list[str]
    withdrawn_filings: list[str]


@dataclass(frozen=True)
class MovedBond:
    id: str
    old_verdict: str | None
    verdict: str | None
    terms: list[MovedTerm]


@dataclass
class WhatChanged:
    new: list[str] = field(default_factory=list)
    gone: list[str] = field(default_factory=list)
    changed: list[MovedBond] = field(default_factory=list)

    def to_json(self) -> bytes:
        return (json.dumps(asdict(self), ensure_ascii=False, indent=2) + "\n").encode("utf-8", "backslashreplace")


def keep_previous(output: Path, bond_id: str, content: bytes) -> None:
    """Set aside the term file that `content` is about to replace. It stays until a run ends, however many are cut."""
    kept = output / PREVIOUS / f"{bond_id}.json"
    if kept.exists() or not (output / RUN_REPORT).exists():
        return
    try:
        previous = (output / term_file_name(bond_id)).read_bytes()
    except OSError:
        previous = b""
    if previous != content:
        write_atomically(kept, previous)


def since_last_run(output: Path, bond_ids: Collection[str]) -> WhatChanged | None:
    """None where no run has ended in this folder yet."""
    before = last_runs_bonds(output)
    if before is None:
        return None
    changes = WhatChanged(gone=sorted(before.difference(bond_ids)))
    kept = {path.stem: path for path in (output / PREVIOUS).glob("*.json")}
    for bond_id in sorted(bond_ids):
        if bond_id not in before:
            changes.new.append(bond_id)
        elif bond_id in kept:
            try:
                moved = _moved_bond(load(kept[bond_id]), load(output / term_file_name(bond_id)))
            except ReadError:  # Its term file was deleted or spoilt, so all that it holds is news.
                changes.new.append(bond_id)
                continue
            if moved.terms or moved.verdict != moved.old_verdict:
                changes.changed.append(moved)
    return changes


def last_runs_bonds(output: Path) -> set[str] | None:
    with contextlib.suppress(OSError, ValueError, LookupError, TypeError):
        return {bond["id"] for bond in json.loads((output / RUN_REPORT).read_bytes())["bonds"] if bond["files"]}
    return None


def _moved_bond(old: TermFile, new: TermFile) -> MovedBond:
    moved = [
        MovedTerm(
            field=each.field,
            coupons=each.coupons,
            old=each.old,
            new=each.new,
            text=each.text,
            filings=_filings_behind(new, each, each.new_pointers, absent_from=old.sources),
            withdrawn_filings=_filings_behind(old, each, each.old_pointers, absent_from=new.sources),
        )
        for each in differences(old.terms.model_dump(mode="json"), new.terms.model_dump(mode="json"))
    ]
    return MovedBond(new.id, old.verdict, new.verdict, moved)


def _filings_behind(
    term_file: TermFile, difference: Difference, pointers: tuple[str, ...], absent_from: list[Source]
) -> list[str]:
    """The filings of this side alone that changed the term, else those that its evidence cites."""
    shared = {source.sha256 for source in absent_from}
    own = {place: source.path for place, source in enumerate(term_file.sources) if source.sha256 not in shared}
    places = pointers or (difference.field,)
    changing = [
        entry.source
        for entry in term_file.history
        if entry.source is not None
        and entry.source in own
        and any(is_within(c.field, at) or is_within(at, c.field) for c in entry.changes for at in places)
    ]
    sources: Sequence[int | None] = changing or [
        item.source for at in pointers for item in evidence_for(term_file.evidence, at)
    ]
    return list(dict.fromkeys(own[source] for source in sources if source in own))
