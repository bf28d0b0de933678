"""A bond's life: its documents applied in order, and the term file that results."""

import datetime as dt
from dataclasses import replace

from extractor.identify import Bond
from extractor.identify.scope import scoped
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
from extractor.rules.accounting import WATCHED
from extractor.rules.statement import Filing

_SEVERITIES = ("error", "warning", "info")


def reconcile(bond: Bond, as_of: dt.date | None = None) -> TermFile | None:
    """The bond's term file; None where it had no filing of its own yet on that date."""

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
    life = Timeline()
    for source, filing in counted.items():
        life.add(source, replace(filing, statements=[s for s in filing.statements if s.field != WATCHED]))
    draft = life.settled()
    corroborate(draft, counted)
    checks = [
        Doubt(f.code, f.severity, f.field, f.message, _behind(draft, f.field or "")) for f in check_plain(draft.terms)
    ]
    doubts = [*draft.doubts, *life.doubts, *checks, *unread_terms(draft, counted), *missing_documents(counted, as_of)]
    doubts = [settled_by_later_filings(doubt, draft, counted) for doubt in doubts]
    doubts += [*unaccounted(draft, counted), *unusable_files(bond.gaps)]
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
    cited = {(fact.source, quote): fact.rule for fact in reversed(facts) for quote in reversed(fact.quotes)}
    order = dict.fromkeys((fact.source, quote) for fact in facts for quote in fact.quotes)
    return [
        Evidence(
            source=source,
            page=quote.page,
            line=quote.line,
            quote=quote.text,
            rule=cited[source, quote],
            block=quote.block,
            cell=quote.cell or None,
            origin="computed" if computed else None,
            ocr=quote.ocr or None,
        )
        for source, quote in order
    ]
