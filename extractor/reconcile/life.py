"""A bond's life: its documents applied in order, and the term file that results."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import replace
from itertools import dropwhile

from extractor.model import Evidence, Finding, HistoryEntry, Source, TermFile, Terms
from extractor.reconcile.agreement import Json, agree
from extractor.reconcile.amending import Amendment
from extractor.reconcile.checks import check_plain
from extractor.reconcile.draft import Doubt, Draft, severity_of, shown
from extractor.reconcile.grouping import Bond
from extractor.reconcile.history import changes_between
from extractor.reconcile.ledger import BASE, PROGRAMME, RECITED, Fact, Ledger
from extractor.reconcile.readings import Arbiter
from extractor.reconcile.safety import unconfirmed_by_ocr, unread_terms
from extractor.reconcile.scope import scoped
from extractor.reconcile.sources import in_order, is_later
from extractor.rules.statement import Filing

# What a notice can set. All else in it only recites the bond.
_SET_BY_NOTICE = (
    "/placement/start_date", "/placement/price", "/period/rate", "/period/amount", "/period/spread",
    "/period/discount", "/period/floor", "/period/cap", "/period/formula", "/put", "/call/", "/amortisation",
    "/rest", "/unread",
)  # fmt: skip
# A later document that gives another value for these shows that it has changed; for the next, that something is amiss.
_MAY_MOVE = ("/issuer/name", "/issuer/short_name", "/issuer/address")
_MUST_HOLD = ("/nominal", "/maturity", "/coupons/count", "/issuer/inn", "/issuer/ogrn", "/isin")
_BASES = ("decision", "conditions", "certificate", "prospectus")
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
    life = _Life()
    for source, filing in counted.items():
        life.add(source, filing)
    life.finish_programme()
    draft = life.draft or life.arbiter.settle()
    checks = [
        Doubt(f.code, f.severity, f.field, f.message, _behind(draft, f.field or "")) for f in check_plain(draft.terms)
    ]
    doubts = [*draft.doubts, *life.doubts, *checks, *unread_terms(draft, counted), *_missing_documents(counted, as_of)]
    doubts += unconfirmed_by_ocr(draft, {doubt.code for doubt in doubts})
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
        id=bond.id, terms=terms, history=life.history, findings=findings, sources=sources, evidence=evidence
    )


class _Life:
    def __init__(self) -> None:
        self.ledger = Ledger()
        self.arbiter = Arbiter(self.ledger)
        # The terms after the last amendment or notice.
        self.draft: Draft | None = None
        self.history: list[HistoryEntry] = []
        self.doubts: list[Doubt] = []
        self._of_programme: list[tuple[int, Filing]] = []

    def add(self, source: int, filing: Filing) -> None:
        if is_later(filing) and filing.of_programme:
            # Its changes show only against the issue's own documents, which come next.
            self._of_programme.append((source, filing))
        elif is_later(filing):
            self._follow(source, filing, BASE + 1 + source)
        else:
            for statement in filing.statements:
                self.ledger.add(Fact.of(statement, source, PROGRAMME if filing.of_programme else BASE))

    def finish_programme(self) -> None:
        waiting, self._of_programme = self._of_programme, []
        for source, filing in waiting:
            self._follow(source, filing, min(PROGRAMME + 1 + source, RECITED - 1))

    def _follow(self, source: int, filing: Filing, layer: int) -> None:
        self.finish_programme()
        is_notice = filing.kind == "notice"
        facts = [
            Fact.of(s, source, RECITED if layer > BASE else PROGRAMME, of_notice=is_notice) for s in filing.statements
        ]
        enacted = _enacted_by_notice(facts) if is_notice else set()
        recited = [fact for fact in facts if fact not in enacted]
        recited += [replace(f, field="/placement/start_date") for f in recited if f.field == "/placement/former_start"]
        amendment = Amendment(self.ledger, filing.edits, source, layer)
        amendment.quote_old_text()
        restated = {new.field for edit in filing.edits for new in edit.new} - {
            old.field for edit in filing.edits for old in edit.old
        }
        self.ledger.fill([f for f in recited if is_notice or f.field not in restated or f.field not in _MAY_MOVE])
        before = self.arbiter.settle()
        amendment.apply(before)
        for fact in facts if layer > BASE else []:
            if fact not in recited or (not amendment.touches(fact.field) and self._supersedes(fact, before)):
                self.ledger.add(replace(fact, layer=layer))
        self.draft = self.arbiter.settle()
        self.doubts += amendment.doubts
        changes = list(changes_between(_whole(before), _whole(self.draft)))
        self.history.append(
            HistoryEntry.model_validate(
                {"source": source, "kind": filing.kind, "date": filing.date, "changes": changes}
            )
        )

    def _supersedes(self, fact: Fact, before: Draft) -> bool:
        value = before.get(fact.field) if fact.field in (*_MAY_MOVE, *_MUST_HOLD, "/quantity") else None
        if value is None or not fact.weight or fact.quotes[0].ocr or agree(fact.field, fact.value, value, before.start):
            return False
        if any(other.source == fact.source for other in before.behind(fact.field)):
            return False
        if fact.field in _MAY_MOVE or (
            fact.field == "/quantity" and fact.of_notice and before.get("/quantity_is_approximate")
        ):
            return True
        # A title page may keep to the bond's first description through every amendment.
        was_so = any(
            agree(fact.field, fact.value, other.value, before.start)
            for other in self.ledger[fact.field]
            if other is not fact
        )
        if not was_so and fact.field != "/quantity" and all(doubt.field != fact.field for doubt in self.doubts):
            message = (
                f"a later document describes the bond with {shown(fact.value)}, but {shown(value)} is in force; an "
                f"amendment may be missing"
            )
            self.doubts.append(
                Doubt("conflict", severity_of(fact.field), fact.field, message, [*before.behind(fact.field), fact])
            )
        return False


def _enacted_by_notice(facts: list[Fact]) -> set[Fact]:
    """A notice that goes on to sum up a registered amendment sets what that amendment does."""
    summary = dropwhile(lambda fact: fact.field != "/filing/amends", facts)
    amended = {fact for fact in summary if fact.weight and fact.field in ("/maturity", "/coupons/count")}
    return amended | {fact for fact in facts if fact.field.startswith(_SET_BY_NOTICE)}


def _whole(draft: Draft) -> Json:
    return Terms.model_validate(draft.terms).model_dump(mode="json")


def _behind(draft: Draft, pointer: str) -> list[Fact]:
    """The words behind a failed cross-check."""
    if pointer == "/total_nominal":
        return draft.behind(pointer, "/quantity", "/nominal")
    if pointer == "/amortisation":
        return draft.behind(*(f"{pointer}/{place}" for place in range(len(draft.get(pointer)))))[:8]
    last_end = f"/coupons/periods/{len(draft.get('/coupons/periods') or []) - 1}/end"
    periods = draft.behind(last_end) or draft.behind("/coupons/periods")
    return (draft.behind(pointer) + (periods if pointer in ("/maturity", "/coupons/count") else [])) or periods[:3]


def _missing_documents(filings: dict[int, Filing], as_of: dt.date | None) -> Iterator[Doubt]:
    own = [filing for filing in filings.values() if not filing.of_programme]
    relying = [
        Fact.of(statement, source, BASE)
        for source, filing in filings.items()
        for statement in filing.statements
        if filing.kind in ("decision", "conditions") and statement.field in ("/filing/programme", "/programme_number")
    ]
    if not any(filing.kind in _BASES for filing in own):
        kinds = " and ".join(dict.fromkeys(filing.kind.replace("_", " ") for filing in own))
        yield Doubt(
            "base_missing",
            "warning",
            None,
            f"the decision on issue is not among the documents; the terms come from the {kinds} alone",
            [],
        )
    elif relying and not any(filing.kind == "programme" for filing in filings.values()):
        message = (
            "the programme that the issue relies on is not among the documents; the terms that it sets are missing"
        )
        yield Doubt("base_missing", "warning", None, message, relying[:1])
    amendments = [filing for filing in own if filing.kind == "amendment"]
    for filing in own:
        if is_later(filing) and not filing.date and (as_of or (filing.kind == "amendment" and len(amendments) > 1)):
            yield Doubt(
                "unread_term", "warning", None, f"no date was read in {filing.path}, so it was applied last", []
            )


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
