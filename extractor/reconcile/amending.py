"""Enters what an amendment changes in the ledger."""

from dataclasses import replace

from extractor.reconcile.agreement import agree, compare
from extractor.reconcile.differences import Difference
from extractor.reconcile.draft import Doubt, Draft, shown
from extractor.reconcile.ledger import QUOTED, RECITED, Fact, Ledger, narrowest, vote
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
_ALSO_STATED_BY = {
    "/maturity": "/amortisation",
    "/coupons/count": "/period/end",
    "/put/price_percent": "/put/price_amount",
}
# What a section has ceased to say is gone from its copies too. Any other section only mentions these.
_TERMS_OF_SECTION = {
    "maturity": ("/maturity", "/amortisation", "/bullet", "/rest"),
    "coupons": ("/period/", "/coupons/"),
    "purchase": ("/put",),
    "early": ("/call/", "/early_redemption/", "/covenant"),
    "quantity": ("/quantity", "/total_nominal"),
    "nominal": ("/nominal",),
    "security": ("/guarantors/", "/secured"),
}
_TERMS_OF_ANY_SECTION = tuple(field for fields in _TERMS_OF_SECTION.values() for field in fields)


class Amendment:
    def __init__(self, ledger: Ledger, differences: list[Difference], source: int, layer: int) -> None:
        self._ledger, self._differences, self._source, self._layer = ledger, differences, source, layer
        # A programme's amendment stays below all that the issue's own documents say.
        self._quoted = QUOTED if layer > QUOTED else 0
        self._changed = [old for each in differences for old in each.old if old.weight and _is_changed(old, each)]
        self.doubts: list[Doubt] = []

    def touches(self, field: str) -> bool:
        return any(statement.field == field for each in self._differences for statement in each.old + each.new)

    def quote_old_text(self) -> list[Fact]:
        """Where no earlier document is at hand, the old text is what was in force."""
        olds = [old for each in self._differences if each.gone is None for old in each.old if old.field not in _NOTES]
        return self._ledger.fill([self._fact(old, self._quoted) for old in olds])

    def apply(self, edits: list[Edit], before: Draft) -> None:
        """`edits` are the amendment's own words, whose old figures must be the ones in force."""
        for edit in edits:
            self._check_old_text(edit, before)
        for difference in self._differences:
            self._withdraw(difference, before)
        for difference in self._differences:
            for new in difference.new:
                self._enact(new, difference, before)
        self._report_unread()
        # Text of no certain side may say what nothing else does, unless it is the old text.
        unsided = [s for each in self._differences for s in each.unsided if s.field not in _NOTES + _LISTS]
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
            if value is None or not old.weight or not (old.field in _FIGURES or _is_changed(old, edit)):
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

    def _withdraw(self, difference: Difference, before: Draft) -> None:
        """Take out what the old text said and the new one does not, and its copies in other places."""
        owned = tuple(field for section in difference.sections for field in _TERMS_OF_SECTION.get(section, ()))
        for old in difference.old:
            is_item = _is_item(old.field)
            if any(_same_place(old, new) and (old.value == new.value or not is_item) for new in difference.new):
                continue
            is_restated = is_item and any(_family(new.field) == _family(old.field) for new in difference.new)
            if difference.gone is None:
                # Where a quoted edit's new text was not understood, the old value stays, under a finding.
                is_dropped = difference.deletes or (is_restated and not difference.unread)
            else:
                is_own = is_restated or old.field.startswith(owned if difference.sections else _TERMS_OF_ANY_SECTION)
                is_dropped = is_own and not _still_says(difference, old)
            if is_dropped and old.field not in _IDENTITY:
                earlier = (f for f in self._ledger[old.field] if f.layer < self._layer)
                self._ledger.withdraw([f for f in earlier if _is_quoted(f, old, before.start)])
        self._ledger.withdraw(difference.gone or [])

    def _enact(self, new: Statement, edit: Difference, before: Draft) -> None:
        fact = self._fact(new, self._layer)
        same = (f for f in edit.gone or () if (f.field, f.coupons, f.value) == (new.field, new.coupons, new.value))
        if new.field not in _LISTS and (was := next(same, None)):
            # Said again in other words, it keeps its standing: a notice may have overruled it since.
            self._ledger.add(replace(fact, layer=was.layer))
            return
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

    def _report_unread(self) -> None:
        lost = {old.field: (old, each) for each in self._differences for old in self._lost(each)}
        for difference in (each for each in self._differences if each.unread):
            # A term that is lost where the new text was not understood is one cause, not two.
            alike = (name for name, (_, each) in lost.items() if each is difference or each.gone is not None)
            lost.pop(field := next(alike, ""), None)
            fact = Fact("", None, "amendment.unread", difference.unread[:4], 1, None, None, self._source, self._layer)
            message = "the amendment makes a change that no rule read"
            self.doubts.append(Doubt("unread_term", "error", field or None, message, [fact]))
        for old, difference in lost.values():
            message = "the old text states this term, and no rule read it in the new text"
            message += "; the old value is left" * (difference.gone is None)
            if not difference.deletes:
                self.doubts.append(Doubt("unread_term", "error", old.field, message, [self._fact(old, 0)]))

    def _lost(self, difference: Difference) -> list[Statement]:
        """The terms that every bond or put has, and that only the old text states."""
        stated = {new.field for other in self._differences for new in other.new}
        stated |= {field for field, other in _ALSO_STATED_BY.items() if other in stated}
        lost = [old for old in difference.old if old.weight and old.field in _STATED_ONCE and old.field not in stated]
        if difference.gone is None:
            return [old for old in lost if not (old.field.startswith("/put") and "/put" in stated)]
        has_put = any(fact.value for fact in self._ledger["/put"]) or bool(self._ledger["/put/window"])
        return [old for old in lost if not self._ledger[old.field] and (has_put or "/put" not in old.field)]


def _still_says(difference: Difference, old: Statement) -> bool:
    return any(_same_place(old, kept) and kept.value == old.value for kept in difference.kept)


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


def _is_changed(old: Statement, edit: Edit | Difference) -> bool:
    news = [new for new in edit.new if _same_place(new, old)]
    return bool(news) and not any(agree(old.field, old.value, new.value) for new in news)


def _is_quoted(fact: Fact, old: Statement, start: str | None) -> bool:
    """Whether a fact in force is what an old text says."""
    if old.field == "/amortisation":
        at, other = fact.value["at"], old.value["at"]
        return bool(at == other or ({"numbers", "each"}.isdisjoint(at | other) and compare(at, other, start) == 0))
    return fact.coupons == old.coupons and not fact.of_notice and agree(old.field, fact.value, old.value, start)
