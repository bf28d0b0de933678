"""Warnings about what a schedule rests on: the term file's findings, its dates and the calendar."""

import datetime as dt
from collections.abc import Sequence

from extractor.cashflows.notes import Notes
from extractor.cashflows.workdays import Calendar
from extractor.model import Moment, TermFile, Terms
from extractor.model.term_file import Finding
from extractor.model.verdict import reasons_against

_CASH_FLOW_TERMS = ("/nominal", "/maturity", "/coupons", "/amortisation", "/put", "/placement/start_date")


def note_verdict(term_file: TermFile, notes: Notes) -> None:
    """Why a bond is not `ready`, as far as `note_findings` does not say it."""
    if term_file.verdict is None:
        notes.add("the term file has no verdict, being of an earlier release; run `extract` again to get one")
    elif term_file.verdict != "ready":
        weak = [finding for finding in term_file.findings if finding.code == "weakly_supported"]
        reasons = [f.message for f in [*reasons_against(term_file.findings), *weak] if not _has_own_note(f)]
        notes.add("; ".join([f"the verdict is `{term_file.verdict}`, so check the terms before use", *reasons]))


def note_findings(term_file: TermFile, notes: Notes) -> None:
    """Every error, and the warnings on terms that the figures are made of."""
    for finding in term_file.findings:
        if _has_own_note(finding):
            kind = "an error" if finding.severity == "error" else "a warning"
            place = f" at {finding.field}" if finding.field else ""
            notes.add(f"the term file has {kind} finding ({finding.code}{place}): {finding.message}")


def _has_own_note(finding: Finding) -> bool:
    on_cash_flows = (finding.field or "").startswith(_CASH_FLOW_TERMS)
    return finding.severity == "error" or (finding.severity == "warning" and on_cash_flows)


def note_start(terms: Terms, start: dt.date | None, notes: Notes) -> None:
    """A start of the caller's own moves offsets but not calendar dates."""
    first = next((period.start.date for period in terms.coupons.periods if period.number == 1 and period.start), None)
    known = terms.placement.start_date or first
    moments = [terms.maturity, *(instalment.at for instalment in terms.amortisation)]
    moments += [moment for period in terms.coupons.periods for moment in (period.start, period.end)]
    if known and start and start != known and any(isinstance(moment, Moment) and moment.date for moment in moments):
        notes.add(f"the term file starts on {known}; the calendar dates that it states do not move with --start")


def note_payments(terms: Terms, payments: Sequence[tuple[dt.date, dt.date]], calendar: Calendar, notes: Notes) -> None:
    """`payments` are pairs of the day due and the day paid."""
    if terms.payment_shift is None and any(due != paid for due, paid in payments):
        notes.add("the term file does not say what happens on a day off; payments are moved to the next working day")
    if payments and (terms.kind == "foreign" or terms.currency not in (None, "RUB")):
        notes.add("payment dates follow the Russian calendar only; add other days off with --calendar")
    if decreed := sorted({str(paid) for _, paid in payments if calendar.is_decreed(paid)}):
        notes.add(f"decreed non-working days count as working (change with --calendar): {', '.join(decreed)}")
