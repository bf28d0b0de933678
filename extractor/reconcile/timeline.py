"""A bond's documents applied in order, and what each of them changed."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from extractor.amending.documents import Documents
from extractor.model import Change, HistoryEntry, Terms
from extractor.reconcile.agreement import Json
from extractor.reconcile.amending import Amendment
from extractor.reconcile.differences import Difference, key_of, of_edit, of_text, unplaced
from extractor.reconcile.draft import Doubt, Draft
from extractor.reconcile.history import changes_between
from extractor.reconcile.ledger import BASE, PROGRAMME, RECITED, Fact, Ledger
from extractor.reconcile.notices import Notice
from extractor.reconcile.one_coupon import coupons_touched, rewrite_coupons
from extractor.reconcile.readings import Arbiter
from extractor.reconcile.recitals import MAY_MOVE, supersedes
from extractor.reconcile.sources import is_later
from extractor.rules.accounting import WATCHED
from extractor.rules.grammar import Grammar
from extractor.rules.statement import Filing


class Timeline:
    def __init__(self, filings: dict[int, Filing], series: str | None, grammar: Callable[[], Grammar]) -> None:
        """The grammar is loaded only for a bond that has an amendment."""
        self._filings, self._series, self._grammar = filings, series, grammar
        # By source: the text in force that could state a money term, and that no rule read.
        self.watched = {s: [said for said in f.statements if said.field == WATCHED] for s, f in filings.items()}
        self.ledger = Ledger()
        self.arbiter = Arbiter(self.ledger)
        # The terms after the last amendment or notice. Their evidence may be stale.
        self._draft: Draft | None = None
        # True where nothing has entered the ledger since that draft was made whole.
        self._is_settled = False
        self.history: list[HistoryEntry] = []
        self.doubts: list[Doubt] = []
        self._of_programme: list[tuple[int, Filing]] = []

    @cached_property
    def documents(self) -> Documents:
        return Documents(self._grammar(), self._filings)

    def add(self, source: int) -> None:
        filing = self._filings[source]
        filing = replace(filing, statements=[said for said in filing.statements if said.field != WATCHED])
        if is_later(filing) and filing.of_programme:
            # Its changes show only against the issue's own documents, which come next.
            self._of_programme.append((source, filing))
        elif is_later(filing):
            self._follow(source, filing, BASE + 1 + source)
        else:
            self._is_settled = False
            for statement in filing.statements:
                self.ledger.add(Fact.of(statement, source, PROGRAMME if filing.of_programme else BASE))

    def finish_programme(self) -> None:
        waiting, self._of_programme = self._of_programme, []
        for source, filing in waiting:
            self._follow(source, filing, min(PROGRAMME + 1 + source, RECITED - 1))

    def settled(self) -> Draft:
        self.finish_programme()
        return self.arbiter.settle()

    def _follow(self, source: int, filing: Filing, layer: int) -> None:
        self.finish_programme()
        if filing.kind == "notice":
            changes = self._notice(Notice(filing, source, layer))
        else:
            changes = self._changes_since(self._amend(source, filing, layer))
        self._is_settled = filing.kind != "notice"
        entry = {"source": source, "kind": filing.kind, "date": filing.date, "changes": changes}
        self.history.append(HistoryEntry.model_validate(entry))

    def _notice(self, notice: Notice) -> list[Change]:
        """Most notices touch one coupon. Only that one is worked out again, so that many cost no more each."""
        recited = notice.recite(self.ledger)
        before = self._draft
        if before is None or coupons_touched(before, recited) is None:
            before = self.arbiter.settle()
        numbers = coupons_touched(before, notice.enact(self.ledger, before, self.doubts))
        if numbers is None:
            return self._changes_since(before)
        self._draft = before
        return list(rewrite_coupons(before, numbers))

    def _changes_since(self, before: Draft) -> list[Change]:
        self._draft = self.arbiter.settle()
        return list(changes_between(_whole(before), _whole(self._draft)))

    def _amend(self, source: int, filing: Filing, layer: int) -> Draft:
        facts = [Fact.of(s, source, RECITED if layer > BASE else PROGRAMME) for s in filing.statements]
        amended = self.documents.amend(source, filing)
        differences = [
            of_edit(each, amended, self.documents.matcher, of_programme=filing.of_programme) for each in amended.edits
        ]
        for base, readings in amended.readings:
            difference = of_text(base, self._filings[base], readings, self._series, self.ledger)
            differences.append(self._without_watched(difference, base))
        amendment = Amendment(self.ledger, differences, source, layer)
        quoted = amendment.quote_old_text()
        restated = {new.field for edit in filing.edits for new in edit.new} - {
            old.field for edit in filing.edits for old in edit.old
        }
        recited = self.ledger.fill([f for f in facts if f.field not in restated or f.field not in MAY_MOVE])
        is_as_left = self._is_settled and not quoted and all(fact.field.startswith("/filing/") for fact in recited)
        before = self._draft if self._draft and is_as_left else self.arbiter.settle()
        amendment.apply(filing.edits, before)
        for fact in facts if layer > BASE else []:
            if not amendment.touches(fact.field) and supersedes(fact, before, self.doubts):
                self.ledger.add(replace(fact, layer=layer))
        self.doubts += amendment.doubts
        for each in amended.edits:
            self.doubts += unplaced(each, layer, of_programme=filing.of_programme)
        return before

    def _without_watched(self, difference: Difference, base: int) -> Difference:
        """Unread text that an amendment takes out is unread no more, and what it puts in is watched in its turn."""
        gone = {key_of(said, base) for said in difference.old if said.field == WATCHED}
        self.watched[base] = [said for said in self.watched[base] if key_of(said, base) not in gone]
        if self._filings[base].kind != "amendment":
            self.watched[base] += [said for said in difference.new if said.field == WATCHED]
        old, new = ([said for said in side if said.field != WATCHED] for side in (difference.old, difference.new))
        return replace(difference, old=old, new=new)


def _whole(draft: Draft) -> Json:
    return Terms.model_validate(draft.terms).model_dump(mode="json")
