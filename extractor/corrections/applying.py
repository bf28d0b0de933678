"""One bond's corrections, carried into its terms, history, evidence and findings."""

import json
from decimal import Decimal
from typing import Any

from pydantic import ValidationError

from extractor.corrections.entry import Correction, draft_fingerprint, terms_fingerprint
from extractor.corrections.memory import Memory
from extractor.model import Change, Evidence, Finding, HistoryEntry, TermFile, Terms
from extractor.model.pointers import evidence_for, is_within, leaves, value_at, whole_value_of, with_value
from extractor.model.storage import first_fault
from extractor.model.term_file import Severity
from extractor.model.values import plain
from extractor.model.wording import describe

_CROSS_CHECKED = ("schedule_inconsistent", "total_mismatch", "bad_identifier")
_WORST_FIRST = ("error", "warning", "info")
_MOST_CITED = 12


def corrected(term_file: TermFile, entries: list[Correction], tick: str | None, memory: Memory) -> TermFile:
    bond = _Bond(term_file)
    applied = []
    for entry in sorted(entries, key=_parents_and_early_items_first):
        beneath = value_at(bond.extracted, entry.pointer)
        if bond.correct(entry):
            applied.append(entry)
            bond.watch(entry, entry.was if entry.has_was else memory.first_beneath(entry, beneath), beneath)
    bond.follow_known_rates()
    bond.follow_computed_total()
    terms = Terms.model_validate(bond.terms) if applied else term_file.terms
    if bond.changes:
        bond.cross_check(terms)
    signed = (terms_fingerprint(bond.terms), draft_fingerprint(terms_fingerprint(bond.extracted), applied))
    if tick and tick not in signed:
        bond.findings.append(stale("warning", None, "the terms have changed since they were ticked as checked"))
    history = [HistoryEntry(kind="correction", changes=bond.changes)] if bond.changes else []
    return term_file.model_copy(
        update={
            "terms": terms,
            "history": [*term_file.history, *history],
            "findings": sorted(bond.findings, key=lambda finding: _WORST_FIRST.index(finding.severity)),
            "evidence": bond.evidence,
            "checked": True if tick in signed else None,
        }
    )


def stale(severity: Severity, field: str | None, message: str, evidence: list[Evidence] | None = None) -> Finding:
    return Finding(code="correction_stale", severity=severity, field=field, message=message, evidence=evidence or [])


def _parents_and_early_items_first(entry: Correction) -> list[str]:
    return [step.zfill(9) if step.isdecimal() else step for step in entry.pointer.split("/")]


class _Bond:
    def __init__(self, term_file: TermFile) -> None:
        self.extracted: dict[str, Any] = term_file.terms.model_dump(mode="json")
        self.extracted_evidence = term_file.evidence
        self.terms = self.extracted
        self.evidence = dict(term_file.evidence)
        self.findings = list(term_file.findings)
        self.changes: list[Change] = []

    def correct(self, entry: Correction) -> bool:
        try:
            terms = Terms.model_validate(with_value(self.terms, entry.pointer, entry.value)).model_dump(mode="json")
        except (LookupError, ValidationError) as error:
            cause = first_fault(error) if isinstance(error, ValidationError) else error
            message = f"the correction of {entry.pointer} does not fit the extracted terms and is not applied: {cause}"
            self.findings.append(stale("error", entry.pointer, message))
            return False
        self._record(self._changed_place(entry.pointer), terms, entry.reason)
        return True

    def watch(self, entry: Correction, was: Any, beneath: Any) -> None:
        """Report a change of the extracted value; where there is none, the correction settles the doubts about it."""
        pointer = whole_value_of(entry.pointer)
        cited = evidence_for(self.extracted_evidence, pointer)[:_MOST_CITED]
        if _scalars(was) == _scalars(beneath):
            self.findings = [_settled(finding, pointer) for finding in self.findings]
        elif beneath == entry.value:
            message = f"the extracted value is now {describe(entry.pointer, beneath)}, so the correction can be removed"
            self.findings.append(stale("info", pointer, message, cited))
        else:
            then, now, kept = (describe(entry.pointer, value) for value in (was, beneath, entry.value))
            change = f"from {then} to {now}" if then != now else "in its details"
            written = json.dumps(beneath, ensure_ascii=False)
            by_hand = f", or write «was: {written}» in its entry" if len(written) < 100 else ""
            message = (
                f"the extracted value beneath a correction has changed {change}; the correction ({kept}) still stands: "
                f"to confirm it, save it again on the review page{by_hand}"
            )
            self.findings.append(stale("warning", pointer, message, cited))

    def follow_known_rates(self) -> None:
        """A rate that is «the same as coupon N» becomes that rate once a correction supplies it."""
        places = {period["number"]: index for index, period in enumerate(self.terms["coupons"]["periods"])}
        for index in places.values() if self.changes else ():
            pointer = f"/coupons/periods/{index}/rate"
            coupon = value_at(self.terms, f"{pointer}/coupon")
            if coupon not in places:
                continue
            leader = f"/coupons/periods/{places[coupon]}/rate"
            if value_at(self.terms, f"{leader}/type") in ("fixed", "floating"):
                self._follow(pointer, value_at(self.terms, leader), f"equal to the rate of coupon {coupon}")

    def follow_computed_total(self) -> None:
        """A total that no document states is the product of count and nominal, and stays so."""
        nominal, quantity = self.terms["nominal"], self.terms["quantity"]
        is_stated = any(item.origin != "computed" for item in self.evidence.get("/total_nominal", ()))
        factors_changed = (nominal, quantity) != (self.extracted["nominal"], self.extracted["quantity"])
        if factors_changed and nominal and quantity and not is_stated:
            total = plain(Decimal(nominal) * quantity)
            self._follow("/total_nominal", total, "the number of bonds times the nominal")

    def cross_check(self, terms: Terms) -> None:
        from extractor.reconcile.checks import cross_check

        earlier = {(finding.code, finding.field, finding.message): finding.evidence for finding in self.findings}
        self.findings = [finding for finding in self.findings if finding.code not in _CROSS_CHECKED]
        for finding in cross_check(terms):
            cited = earlier.get((finding.code, finding.field, finding.message))
            if not cited and finding.field:
                cited = evidence_for(self.evidence, finding.field)[:_MOST_CITED]
            self.findings.append(finding.model_copy(update={"evidence": cited or []}))

    def _changed_place(self, pointer: str) -> str:
        """Where history can undo it: the whole value, or the put or list item that the correction brings into being."""
        steps = whole_value_of(pointer).split("/")
        parents = ("/".join(steps[:end]) for end in range(2, len(steps)))
        return next((parent for parent in parents if value_at(self.terms, parent) is None), "/".join(steps))

    def _follow(self, pointer: str, value: Any, reason: str) -> None:
        self._record(pointer, with_value(self.terms, pointer, value), reason)

    def _record(self, pointer: str, terms: dict[str, Any], reason: str) -> None:
        old, new = value_at(self.terms, pointer), value_at(terms, pointer)
        if old != new:
            self.changes.append(Change(field=pointer, old=old, new=new, reason=reason))
        # The overruled words stay behind the reason, so that the next reviewer can weigh one against the other.
        overruled = self.evidence.get(pointer, [])
        for key in [key for key in self.evidence if key.startswith(pointer + "/")]:
            if value_at(self.terms, key) != value_at(terms, key):
                del self.evidence[key]
        self.evidence[pointer] = [Evidence(quote=reason, rule="correction", origin="corrected"), *overruled]
        self.terms = terms


def _scalars(value: Any) -> dict[str, str]:
    return {pointer: str(leaf) for pointer, leaf in leaves(value)}


def _settled(finding: Finding, pointer: str) -> Finding:
    about_it = finding.field is not None and is_within(finding.field, pointer)
    if not about_it or finding.severity == "info" or finding.code in (*_CROSS_CHECKED, "correction_stale"):
        return finding
    return finding.model_copy(update={"severity": "info", "message": f"settled by a correction: {finding.message}"})
