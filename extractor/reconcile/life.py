"""A bond's life: its documents applied in order, and the term file that results."""

import datetime as dt
from collections.abc import Callable
from typing import NamedTuple

from extractor.identify import Bond
from extractor.identify.scope import scoped
from extractor.layout.rows import Quote
from extractor.model import Evidence, Finding, Source, TermFile, Terms
from extractor.model.verdict import verdict_of
from extractor.reconcile.checks import check_plain
from extractor.reconcile.draft import Doubt, Draft
from extractor.reconcile.gaps import missing_documents, unusable_files
from extractor.reconcile.ledger import Fact
from extractor.reconcile.recitals import corroborate, settled_by_later_filings
from extractor.reconcile.safety import unconfirmed_by_ocr, unread_terms
from extractor.reconcile.sources import in_order
from extractor.reconcile.support import support_of, weak_money_terms
from extractor.reconcile.timeline import Timeline
from extractor.reconcile.unaccounted import unaccounted
from extractor.rules.grammar import Grammar
from extractor.rules.statement import Filing

_SEVERITIES = ("error", "warning", "info")


class Life(NamedTuple):
    """`counted` are the filings that repeat no other, by their place among all."""

    filings: list[Filing]
    duplicate_of: dict[int, int]
    counted: dict[int, Filing]
    timeline: Timeline


def follow(bond: Bond, as_of: dt.date | None, grammar: Callable[[], Grammar]) -> Life | None:
    """Apply the bond's filings in order; None where it had none of its own yet on that date."""

    def is_to_come(filing: Filing) -> bool:
        return bool(as_of and filing.date and filing.date > as_of.isoformat())

    in_force = [filing for filing in bond.filings if not is_to_come(filing)]
    own = [filing for filing in in_force if not filing.of_programme]
    # An undated filing cannot be older than the decision that it follows.
    is_unborn = any(filing.kind in ("decision", "conditions") and is_to_come(filing) for filing in bond.filings)
    if not own or (is_unborn and not any(filing.date for filing in own)):
        return None
    filings, duplicate_of = in_order([scoped(filing, bond.series) for filing in in_force])
    counted = {source: filing for source, filing in enumerate(filings) if source not in duplicate_of}
    timeline = Timeline(counted, bond.series, grammar)
    for source in counted:
        timeline.add(source)
    timeline.finish_programme()
    return Life(filings, duplicate_of, counted, timeline)


def reconcile(bond: Bond, as_of: dt.date | None, grammar: Callable[[], Grammar]) -> TermFile | None:
    """The bond's term file, if it was in force."""
    if (followed := follow(bond, as_of, grammar)) is None:
        return None
    filings, duplicate_of, counted, life = followed
    draft = life.settled()
    corroborate(draft, counted)
    checks = [
        Doubt(f.code, f.severity, f.field, f.message, _behind(draft, f.field or "")) for f in check_plain(draft.terms)
    ]
    doubts = [*draft.doubts, *life.doubts, *checks, *unread_terms(draft, counted), *missing_documents(counted, as_of)]
    doubts = [settled_by_later_filings(doubt, draft, counted) for doubt in doubts]
    doubts += [*unaccounted(draft, counted, life.watched), *unusable_files(bond.gaps)]
    doubts = _once_for_each_cause(doubts, life.doubts)
    doubts += unconfirmed_by_ocr(draft, {doubt.code for doubt in doubts})
    support = support_of(draft, {doubt.code for doubt in doubts if doubt.severity != "info"})
    doubts += weak_money_terms(draft, support)
    findings = [
        Finding(code=d.code, severity=d.severity, field=d.field, message=d.message, evidence=_evidence(d.facts))
        for d in sorted(doubts, key=lambda doubt: _SEVERITIES.index(doubt.severity))
    ]
    sources = [
        Source.model_validate(
            {
                "path": f.path,
                "sha256": f.sha256,
                "kind": f.kind,
                "filing": f.index,
                "date": f.date,
                "duplicate_of": duplicate_of.get(place),
            }
        )
        for place, f in enumerate(filings)
    ]
    evidence = {
        pointer: _evidence(draft.stated.get(pointer, [])) + _evidence(draft.computed.get(pointer, []), computed=True)
        for pointer in draft.stated | draft.computed
    }
    terms = Terms.model_validate(draft.terms)
    return TermFile(
        id=bond.id,
        verdict=verdict_of(findings, support),
        terms=terms,
        history=life.history,
        findings=findings,
        sources=sources,
        evidence=evidence,
        support=support,
    )


def _once_for_each_cause(doubts: list[Doubt], of_amendments: list[Doubt]) -> list[Doubt]:
    """An edit that was not understood also leaves its sentence unread, and its section empty."""
    causes = [doubt for doubt in of_amendments if doubt.code == "unread_term"]
    fields = {doubt.field for doubt in causes} - {None}
    quoted = {quote.text for doubt in causes for fact in doubt.facts for quote in fact.quotes}

    def is_an_effect(doubt: Doubt) -> bool:
        quotes = {quote.text for fact in doubt.facts for quote in fact.quotes}
        is_empty_section = doubt.field in fields and all(fact.rule.startswith("section.") for fact in doubt.facts)
        return (
            doubt.code == "unread_term"
            and doubt not in causes
            and (is_empty_section or (bool(quotes) and quotes <= quoted))
        )

    return [doubt for doubt in doubts if not is_an_effect(doubt)]


def _behind(draft: Draft, pointer: str) -> list[Fact]:
    """The words behind a failed cross-check."""
    if pointer == "/total_nominal":
        return draft.behind(pointer, "/quantity", "/nominal")
    if pointer == "/amortisation":
        return draft.behind(*(f"{pointer}/{place}" for place in range(len(draft.get(pointer)))))[:8]
    last_end = f"/coupons/periods/{len(draft.get('/coupons/periods') or []) - 1}/end"
    periods = draft.behind(last_end) or draft.behind("/coupons/periods")
    return (draft.behind(pointer) + (periods if pointer in ("/maturity", "/coupons/count") else [])) or periods[:3]


def _evidence(facts: list[Fact], *, computed: bool = False) -> list[Evidence]:
    cited: dict[tuple[int, Quote], str] = {}
    for fact in facts:
        for quote in fact.quotes:
            source = fact.source if quote.source is None else quote.source
            cited.setdefault((source, quote._replace(source=None)), fact.rule)
    return [
        Evidence(
            source=source,
            page=quote.page,
            line=quote.line,
            quote=quote.text,
            rule=rule,
            block=quote.block,
            cell=quote.cell or None,
            origin="computed" if computed else None,
            ocr=quote.ocr or None,
        )
        for (source, quote), rule in cited.items()
    ]
