"""Applies an amendment's edits to the ledger, and checks its old text against the terms in force."""

from extractor.reconcile.agreement import agree, compare
from extractor.reconcile.draft import Doubt, Draft, shown
from extractor.reconcile.ledger import QUOTED, RECITED, Fact, Ledger, narrowest, vote
from extractor.reconcile.replacing import replace_words
from extractor.rules.fields import DIRECT
from extractor.rules.statement import Edit, Statement

_LISTS = ("/amortisation", "/call/at", "/call/priced", "/put/after_coupons", "/coupons/payment_day")
_FIGURES = (
    "/nominal",
    "/quantity",
    "/total_nominal",
    "/maturity",
    "/coupons/count",
    "/period/start",
    "/period/end",
    "/period/length",
)
_NOTES = ("/unread", "/expected")
_IDENTITY = (
    "/series",
    "/registration_number",
    "/programme_number",
    "/registration_date",
    "/kind",
    "/form",
    "/currency",
    "/issuer/name",
)
_STATED_ONCE = ("/nominal", "/quantity", "/maturity", "/coupons/count", "/put/window", "/put/price_percent")


class Amendment:
    def __init__(self, ledger: Ledger, edits: list[Edit], source: int, layer: int) -> None:
        self._ledger, self._edits, self._source, self._layer = ledger, edits, source, layer
        # A programme's amendment stays below all that the issue's own documents say.
        self._quoted = QUOTED if layer > QUOTED else 0
        self._changed = [old for edit in edits for old in edit.old if old.weight and _is_changed(old, edit)]
        self.doubts: list[Doubt] = []

    def touches(self, field: str) -> bool:
        return any(statement.field == field for edit in self._edits for statement in edit.old + edit.new)

    def quote_old_text(self) -> None:
        """Where no earlier document is at hand, the old text is what was in force."""
        olds = [old for edit in self._edits for old in edit.old if old.field not in _NOTES]
        self._ledger.fill([self._fact(old, self._quoted) for old in olds])

    def apply(self, before: Draft) -> None:
        for edit in self._edits:
            self._check_old_text(edit, before)
        for edit in self._edits:
            self._withdraw(edit, before)
        for edit in self._edits:
            for new in edit.new:
                self._enact(new, edit, before)
        replaced = replace_words(self._ledger, self._edits, self._source, self._layer)
        for edit in self._edits:
            self._report_unread(edit, is_replaced=id(edit) in replaced)
        # Text of no certain side may say what nothing else does, unless it is the old text.
        unsided = [s for edit in self._edits for s in edit.unsided if s.field not in _NOTES and s.field not in _LISTS]
        unsided = [s for s in unsided if not any(_same_place(s, other) and other.value != s.value for other in unsided)]
        self._ledger.fill([self._fact(s, min(RECITED, self._quoted)) for s in unsided if not self.touches(s.field)])

    def _fact(self, statement: Statement, layer: int) -> Fact:
        return Fact.of(statement, self._source, layer)

    def _in_force(self, statement: Statement, before: Draft) -> tuple[str, object]:
        """The pointer that a statement is about, and the value there; None where there is none to compare with."""
        field = statement.field
        if field in DIRECT:
            return field, before.get(field)
        if field == "/period/length" and not (statement.coupons and statement.coupons.numbers):
            return "/coupons/length", before.get("/coupons/length")
        name = field.removeprefix("/period/")
        for place, period in enumerate(before.get("/coupons/periods") or [] if statement.coupons else []):
            if self._fact(statement, 0).covers(period["number"], before.get("/coupons/count")):
                value = period["rate"].get(name) if name == "spread" else period.get(name)
                is_comparable = name != "rate" or value["type"] == statement.value["type"] == "fixed"
                return (
                    f"/coupons/periods/{place}/{'rate' if name == 'spread' else name}",
                    value if is_comparable else None,
                )
        return field, None

    def _check_old_text(self, edit: Edit, before: Draft) -> None:
        if self._layer < QUOTED:
            return
        for old in edit.old:
            pointer, value = self._in_force(old, before)
            if value is None or not old.weight or not (old.field in _FIGURES or old in self._changed):
                continue
            quoted = [other for other in edit.old if _same_place(other, old)]
            readings = [reading for other in quoted for reading in (other.value, other.spelled) if reading is not None]
            if any(agree(old.field, reading, value, before.start) for reading in readings):
                continue
            family = pointer.split("/")[:3] if "/periods/" in pointer else pointer
            if all(family not in (doubt.field, str(doubt.field).split("/")[:3]) for doubt in self.doubts):
                message = (
                    f"the amendment quotes {shown(old.value)} as the old value, but {shown(value)} was in force; an "
                    f"earlier amendment may be missing"
                )
                self.doubts.append(
                    Doubt(
                        "old_text_mismatch",
                        "warning",
                        pointer,
                        message,
                        [self._fact(old, 0), *before.behind(pointer)[:1]],
                    )
                )

    def _withdraw(self, edit: Edit, before: Draft) -> None:
        """Take out what the old text said and the new one does not."""
        for old in edit.old:
            is_item = _is_item(old.field)
            if any(_same_place(old, new) and (old.value == new.value or not is_item) for new in edit.new):
                continue
            # Where the new text was not understood, the old value stays, under a finding.
            understood = edit.deletes or (
                is_item and not edit.unread and any(_family(new.field) == _family(old.field) for new in edit.new)
            )
            if understood and old.field not in _IDENTITY:
                quoted = [
                    f for f in self._ledger[old.field] if f.layer < self._layer and _is_quoted(f, old, before.start)
                ]
                self._ledger.withdraw(quoted)
        if edit.deleted:
            # Out of their clause, the deleted words may say less to the rules than they did in it.
            self._ledger.withdraw([fact for fact in self._ledger if self._is_deleted(fact, edit)])
        if edit.is_whole and not self._withdraw_clauses(edit) and edit.deletes:
            self._report_deletion(edit)
        if not (edit.is_whole or edit.old or edit.adds):
            self._report_items_left(edit)

    def _report_items_left(self, edit: Edit) -> None:
        """A part of a clause is restated unquoted: nothing tells whether its earlier dates stood in that part."""
        for field, pointer in (("/call/at", "/early_redemption/calls"), ("/put/after_coupons", "/put")):
            values = [new.value for new in edit.new if new.field == field]
            earlier = [f for f in self._ledger[field] if f.layer < self._layer and f.clause in edit.clauses]
            if values and (left := [fact for fact in earlier if fact.value not in values]):
                message = "the amendment restates a part of this clause unquoted; these earlier dates may be gone"
                self.doubts.append(Doubt("unread_term", "error", pointer, message, left))

    def _is_deleted(self, fact: Fact, edit: Edit) -> bool:
        in_place = fact.layer < self._layer and fact.clause in edit.clauses and fact.field not in _IDENTITY
        return in_place and all(quote.text in edit.deleted for quote in fact.quotes)

    def _withdraw_clauses(self, edit: Edit) -> bool:
        """Take out what a deleted or restated clause said; tell whether the documents at hand have that clause."""
        within = tuple(f"{clause}." for clause in edit.clauses)
        floor = QUOTED if self._layer > QUOTED else 0
        said = [
            f
            for f in self._ledger
            if floor <= f.layer < self._layer and not f.of_notice and f"{f.clause}.".startswith(within)
        ]
        restated = {_family(new.field) for new in edit.new} if not edit.unread else set()
        kept = {(new.field, new.coupons) for new in edit.new}
        for fact in said:
            is_dropped = _is_item(fact.field) and _family(fact.field) in restated
            is_dropped = is_dropped and (fact.field in _LISTS or (fact.field, fact.coupons) not in kept)
            if fact.field not in _IDENTITY and (edit.deletes or is_dropped):
                self._ledger.withdraw([fact])
        return bool(said)

    def _report_deletion(self, edit: Edit) -> None:
        heading = Fact("", None, "amendment.deletion", edit.heading, 1, None, None, self._source, self._layer)
        pointers = {
            "purchase": "/put",
            "security": "/guarantors",
            "early": "/early_redemption",
            "coupons": "/coupons",
            "maturity": "/maturity",
        }
        if pointer := next(filter(None, map(pointers.get, edit.sections)), None):
            message = "the amendment deletes text about this term without quoting it; the term is left as it was"
            self.doubts.append(Doubt("unread_term", "error", pointer, message, [heading]))

    def _enact(self, new: Statement, edit: Edit, before: Draft) -> None:
        fact = self._fact(new, self._layer)
        unchanged = any(_same_place(old, new) and old.value == new.value for old in edit.old)
        if unchanged and new.field not in _LISTS:
            if any(_same_place(old, new) and old.value == new.value for old in self._changed):
                return
            _, value = self._in_force(new, before)
            if not (
                new.weight
                and new.field in _FIGURES
                and value is not None
                and not agree(new.field, new.value, value, before.start)
            ):
                # Restated, not changed: more evidence for what stands.
                standing = vote(
                    narrowest(f for f in self._ledger[new.field] if f.coupons == new.coupons and f.layer < self._layer)
                )
                if standing and not agree(new.field, standing.value, new.value, before.start):
                    return
                fact.layer = standing.layer if standing else self._quoted
        elif new.field in _IDENTITY and not any(old.field == new.field for old in edit.old) and not new.weight:
            fact.layer = min(RECITED, self._quoted)
        self._ledger.add(fact)

    def _report_unread(self, edit: Edit, *, is_replaced: bool) -> None:
        if is_replaced and not edit.reservations:
            return
        stated = {new.field for other in self._edits for new in other.new}
        lost = [old for old in edit.old if old.weight and old.field in _STATED_ONCE and old.field not in stated]
        lost = [
            old
            for old in lost
            if not (old.field == "/maturity" and "/amortisation" in stated)
            and not (old.field == "/coupons/count" and "/period/end" in stated)
        ]
        lost = [old for old in lost if not (old.field.startswith("/put") and "/put" in stated)]
        if edit.unread:
            fact = Fact("", None, "amendment.unread", edit.unread[:4], 1, None, None, self._source, self._layer)
            message = "the amendment makes a change that no rule read"
            self.doubts.append(Doubt("unread_term", "error", lost[0].field if lost else None, message, [fact]))
        elif lost and not edit.deletes:
            message = "the old text states this term, and no rule read it in the new text; the old value is left"
            self.doubts.append(Doubt("unread_term", "error", lost[0].field, message, [self._fact(lost[0], 0)]))


def _is_item(field: str) -> bool:
    """Whether a field holds one of many, so that a new text may drop it without a word."""
    return field in (*_LISTS, "/bullet", "/rest") or field.startswith(("/period/", "/guarantors/", "/call/"))


def _same_place(first: Statement, second: Statement) -> bool:
    return first.field == second.field and first.coupons == second.coupons


def _family(field: str) -> str:
    if field in ("/maturity", "/amortisation", "/bullet", "/rest"):
        return "redemption"
    return {"coupons": "period", "call": "early_redemption", "secured": "guarantors"}.get(
        head := field.split("/")[1], head
    )


def _is_changed(old: Statement, edit: Edit) -> bool:
    news = [new for new in edit.new if _same_place(new, old)]
    return bool(news) and not any(agree(old.field, old.value, new.value) for new in news)


def _is_quoted(fact: Fact, old: Statement, start: str | None) -> bool:
    """Whether a fact in force is what an old text says."""
    if old.field == "/amortisation":
        at, other = fact.value["at"], old.value["at"]
        return bool(at == other or ({"numbers", "each"}.isdisjoint(at | other) and compare(at, other, start) == 0))
    return fact.coupons == old.coupons and not fact.of_notice and agree(old.field, fact.value, old.value, start)
