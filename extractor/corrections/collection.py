"""All of a file's corrections and ticks, by bond."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from typing import Any

from extractor.corrections.applying import corrected, stale
from extractor.corrections.entry import FORMAT_VERSION, Correction
from extractor.corrections.memory import Memory
from extractor.model import Finding, TermFile
from extractor.model.wording import counted


class Corrections:
    """What `load_corrections` gives. It can be pickled for workers."""

    def __init__(self, entries: Iterable[Correction], ticks: Mapping[str, str], memory: Memory | None = None) -> None:
        self._entries = list(entries)
        self._ticks = dict(ticks)
        self._memory = memory or Memory()
        self._by_bond: dict[str, list[Correction]] = {}
        for entry in self._entries:
            self._by_bond.setdefault(entry.bond, []).append(entry)

    def apply(self, term_file: TermFile) -> TermFile:
        """An extracted term file with its corrections and tick. The argument is left as it is."""
        entries, tick = self._by_bond.get(term_file.id, []), self._ticks.get(term_file.id)
        return corrected(term_file, entries, tick, self._memory) if entries or tick else term_file

    def key(self, bond_id: str) -> str:
        """Changes when this bond's corrections or tick do; empty where it has none."""
        entries, tick = self._by_bond.get(bond_id, []), self._ticks.get(bond_id)
        if not entries and not tick:
            return ""
        # A copy of the file in another place has its own memory, which only applying it can fill.
        memory = None if all(entry.has_was for entry in entries) else str(self._memory.path)
        return hashlib.sha256(json.dumps([[entry.to_json() for entry in entries], tick, memory]).encode()).hexdigest()

    def orphans(self, bond_ids: Iterable[str]) -> list[Finding]:
        """A finding for each bond that the file names and the run did not find."""
        findings = []
        for bond in sorted((self._by_bond.keys() | self._ticks.keys()) - set(bond_ids)):
            if pointers := [entry.pointer for entry in self._by_bond.get(bond, [])]:
                unused = f"{counted(len(pointers), 'correction')} not applied ({', '.join(pointers)})"
                findings.append(stale("warning", None, f"bond {bond} is not in this run: {unused}"))
            else:
                findings.append(stale("info", None, f"bond {bond} is ticked as checked, but is not in this run"))
        return findings

    def to_json(self) -> dict[str, Any]:
        """The file's content, for review pages to carry into the file that they offer."""
        entries = [entry.to_json() for entry in self._entries]
        return {"version": FORMAT_VERSION, "corrections": entries, "checked": dict(self._ticks)}
