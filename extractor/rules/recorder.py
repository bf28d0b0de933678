"""Turns the hits that fit their place into statements, each about its own coupons, series and party."""

import re
from dataclasses import dataclass, replace
from typing import Any

from extractor.language.identifiers import series_key
from extractor.language.organisations import name_key
from extractor.language.tokens import CouponSet, Token
from extractor.layout.rows import Piece, Quote
from extractor.rules.accounting import WATCHED, is_accounting, left_over
from extractor.rules.hits import Hit
from extractor.rules.instalments import Instalments
from extractor.rules.matching import Matcher
from extractor.rules.outline import Outline
from extractor.rules.parties import Naming, Parties
from extractor.rules.sentence import Lexed
from extractor.rules.statement import Statement

_DESCRIBING = frozenset(("/nominal", "/quantity", "/total_nominal", "/maturity"))
# These are stated of one coupon; a sentence that names none is about the coupon at hand or nothing.
_OF_ONE_COUPON = ("/period/start", "/period/end", "/period/amount", "/period/total", "/period/holdings")
# A table's cell may hold a bare number whose unit stands in the header.
_BARE_NUMBERS = {
    "/total_roubles": "/total_nominal",
    "/period/days": "/period/length",
    "/period/roubles": "/period/amount",
    "/instalment/roubles": "/instalment/amount",
}
_OF_ANY_SECURITY = _DESCRIBING | {
    "/isin",
    "/cfi",
    "/registration_date",
    "/currency",
    "/period/rate",
    "/form",
    "/unread",
}
_EVERY_SERIES = re.compile(r"(?:каждой|любой) (?:из )?сери|(?:все|обеи)[хм] (?:\w+ )?сери")
_OPENS_A_GLOSS = re.compile(r"(?i) \((?:\w+ ){0,3}сери\w+ ")
_BETWEEN_LISTED_SERIES = re.compile(r"(?i).{0,11}|(?:,| и) (?:\w+ ){0,2}облигаци\w+ серии ")


@dataclass(slots=True)
class Placed:
    """A sentence where it stands."""

    lexed: Lexed
    piece: Piece


class Recorder:
    def __init__(self, matcher: Matcher, kind: str, outline: Outline, issuer_key: str) -> None:
        self._is_notice, self._outline = kind == "notice", outline
        self._parties = Parties(matcher, issuer_key)
        self._parties.enter_section(outline.party)
        self.statements: list[Statement] = []
        self._instalments = Instalments(self.statements)
        self.in_row = False
        # The series and the sections that the paragraph at hand is about, whatever its heading.
        self.series: tuple[str, ...] = ()
        self._topics: set[str] = set()
        self._is_of_other_security = False
        self._last_named: CouponSet | None = None
        # The coupons that the text is about; a rate, once settled, ends the second.
        self._focus: CouponSet | None = None
        self._rate_focus: CouponSet | None = None
        # A notice about several series names each one's coupon once.
        self._focus_by_series: dict[tuple[str, ...], CouponSet] = {}
        self._sentence_began = 0

    def focus_on(self, coupons: CouponSet | None) -> None:
        self._focus = self._rate_focus = coupons
        if coupons and coupons.numbers:
            self._last_named = coupons

    def start_line(self, *, is_row: bool) -> None:
        self.in_row, self.series = is_row, ()
        self._topics.clear()
        self._is_of_other_security = False
        self._parties.start_paragraph()

    def start_row(self, key: CouponSet | None) -> None:
        self._instalments.forget()
        if key:
            self.focus_on(key)

    def end_row(self, key: CouponSet | None, first_cell: Piece) -> None:
        if key:
            self._instalments.date_by_coupons(key, first_cell)
            self._rate_focus = None
        self._instalments.forget()

    def enter_clause(self, *, numbered: bool) -> None:
        self._parties.enter_section(self._outline.party, keep=True)
        self._instalments.forget()
        # A notice is about one coupon from end to end.
        if numbered and not self._is_notice:
            self.focus_on(None)

    def record(self, placed: Placed, label: Placed | None, hits: list[Hit], *, is_label: bool) -> None:
        sentence = placed.lexed
        if self._is_notice and sentence.series and (focus := self._focus_by_series.get(sentence.series_keys)):
            self.focus_on(focus)
        for naming in self._parties.visit(sentence, label.lexed if label else None, is_label=is_label):
            self._name(naming, placed)
        self._sentence_began = len(self.statements)
        # One by one, since a hit that sets the topic decides which of the next ones fit.
        fitting = (hit for hit in hits if not is_accounting(hit) and self._fits(hit, sentence))
        read = [hit for hit in fitting if self._apply(hit, placed, label)]
        if not self._is_of_other_security:
            self._watch([hit for hit in hits if is_accounting(hit) and self._fits(hit, sentence)], read, placed)
        self.series = sentence.series_keys or self.series

    def _watch(self, hits: list[Hit], read: list[Hit], placed: Placed) -> None:
        for hit, seen in left_over(hits, read):
            statement = Statement(WATCHED, seen, hit.rule.spec.id, placed.piece.quotes(), 1, hit.coupons)
            statement.series, statement.number = self._series_at(hit, placed.lexed), placed.lexed.number
            self.statements.append(statement)

    def introduce(self, opening: Lexed) -> None:
        self._parties.introduce(opening)

    def _name(self, naming: Naming, placed: Placed) -> None:
        party, organisation = naming.party, naming.organisation
        token = placed.lexed.tokens[naming.at]
        is_short = organisation.short and party.role != "guarantor"
        pointer = party.pointer("short_name" if is_short else "name")
        if pointer and (naming.certain or (party.role != "issuer" and not is_short)) and (party.key or is_short):
            firm = party.role != "issuer" and organisation.as_printed and not organisation.short
            quotes = placed.piece.part(token.start, token.end).quotes()
            statement = Statement(pointer, organisation.name, "party.name", quotes, int(firm))
            statement.series = self._outline.series if party.role == "guarantor" else ()
            self.statements.append(statement)

    def _fits(self, hit: Hit, sentence: Lexed) -> bool:
        spec, sections = hit.rule.spec, self._outline.sections
        if self._is_notice and sentence.series and not _DESCRIBING.isdisjoint(hit.values):
            # Whatever a notice's item is about, the words around a series describe the bond.
            sections = frozenset(("notice", "identity"))
        elif self._is_notice and any(field.startswith("/period/") for field in hit.values):
            # A notice of early redemption also gives the coupon that is paid with it.
            sections -= {"early"}
        in_place = not spec.section or not (sections.isdisjoint(spec.section) and self._topics.isdisjoint(spec.section))
        return in_place and sections.isdisjoint(spec.not_section)

    def _apply(self, hit: Hit, placed: Placed, label: Placed | None) -> bool:
        """Whether the hit found a place: a rate of no known coupon does not."""
        spec, sentence, is_placed = hit.rule.spec, placed.lexed, True
        quotes: list[Quote] = []
        for field, value in hit.values.items():
            if field == "/topic":
                self._topics.add(value)
            elif field == "/subject":
                self._is_of_other_security = value == "other"
            elif self._is_of_other_security and field in _OF_ANY_SECURITY:
                continue
            elif field == "/focus":
                self._focus_by_series[sentence.series_keys] = focus = CouponSet(
                    tuple(value["numbers"]), value["onward"]
                )
                self.focus_on(focus)
            else:
                # A formula that is kept as text is kept whole; and a loose rule's «не» alone would show nothing.
                is_whole = field == "/period/formula" or (spec.brief and isinstance(value, bool))
                quotes = placed.piece.quotes() if is_whole else quotes or _quotes(hit, placed, label)
                statement = Statement(
                    _BARE_NUMBERS.get(field, field),
                    {"days": value} if field == "/period/days" else value,
                    spec.id,
                    quotes,
                    spec.weight,
                    series=self._series_at(hit, sentence),
                    spelled=hit.spelled.get(field),
                    number=sentence.number,
                )
                self._place(statement, hit, sentence, label.lexed if label else None)
                is_placed &= statement.coupons is not None or not statement.field.startswith("/period/")
        return is_placed

    def _place(self, statement: Statement, hit: Hit, sentence: Lexed, label: Lexed | None) -> None:
        field = statement.field
        if field.startswith("/instalment/"):
            self._instalments.add(statement)
        elif field in ("/period/rates", "/coupons/ends"):
            self.statements += _one_for_each_coupon(statement, hit.coupons)
            statement.coupons = CouponSet()
        elif field == "/series":
            self.series = self.series if sentence.series else tuple(map(series_key, statement.value))
            self.statements += [replace(statement, value=code, series=(series_key(code),)) for code in statement.value]
        elif field.startswith("/party/"):
            if pointer := self._parties.owner(hit, sentence, label).pointer(field.removeprefix("/party/")):
                self._add(replace(statement, field=pointer, series=()))
        elif field.startswith("/period/"):
            statement.coupons = self._coupons(field, statement.value, hit)
            if statement.coupons is not None:
                self._add(statement)
        elif field == "/guarantor":
            self._add(replace(statement, field=f"/guarantors/{name_key(statement.value)}/name"))
        else:
            if field == "/issuer/name" and statement.weight:
                self._parties.learn_issuer(statement.value)
            self._add(statement)

    def _add(self, new: Statement) -> None:
        """Two rules that read one value in one sentence are one witness."""
        for said in self.statements[self._sentence_began :]:
            if (said.field, said.value, said.coupons, said.series) == (
                new.field,
                new.value,
                new.coupons,
                new.series,
            ) and said.weight >= new.weight:
                return
        self.statements.append(new)

    def _coupons(self, field: str, value: Any, hit: Hit) -> CouponSet | None:
        """Those that the sentence names, else those that the text has been about, else all or none."""
        mode = hit.rule.spec.coupons
        if mode == "all":
            return hit.coupons or CouponSet()
        if field in _OF_ONE_COUPON:
            coupons = hit.coupons or self._focus
            if coupons and not coupons.numbers and field == "/period/amount":
                # «За каждый купонный период»: those that the sentence has just given a rate, else the notice's own.
                rated = (said for said in self.statements[self._sentence_began :] if said.field == "/period/rate")
                coupons = next((said.coupons for said in rated), self._last_named if self._is_notice else None)
            count = len(coupons.numbers) if coupons and not coupons.onward else 0
            return coupons if count == 1 or (count and field == "/period/amount") else None
        coupons = hit.coupons or (self._focus if field == "/period/length" else self._rate_focus)
        if self._is_notice and coupons and not coupons.numbers and hit.start < -1:
            coupons = None  # «За каждый период» in a form's label.
        is_settled = field == "/period/rate" and value["type"] != "floating"
        if is_settled and not self._is_notice and not self.in_row:
            # A formula that follows is about the other coupons.
            self._rate_focus = None
        # A notice's bare «12% годовых» is about some coupon, never about all.
        return coupons or (None if mode == "key" or (is_settled and self._is_notice) else CouponSet())

    def _series_at(self, hit: Hit, sentence: Lexed) -> tuple[str, ...]:
        """The series last named before a value, else the next named, else those of its paragraph or heading."""
        if not sentence.series:
            around = self.series or self._outline.series
            is_of_all = len(around) == 1 and "сери" in sentence.text and _EVERY_SERIES.search(sentence.text)
            return () if is_of_all else around
        offset = sentence.tokens[max(hit.value_at, 0)].start
        named = [token for token in sentence.series if token.start <= offset][-1:] or [sentence.series[0]]
        # «… (облигации серии 06)» is about what stands before the bracket.
        value_end = sentence.tokens[max(hit.value_at, 0)].end
        glossing = [t for t in sentence.series if _OPENS_A_GLOSS.fullmatch(sentence.text, value_end, t.start)]
        named = glossing or named
        for token in sentence.series:
            if any(token is not other and _are_listed(sentence, token, other) for other in named):
                named.append(token)
        return tuple(dict.fromkeys(series_key(code) for token in named for code in token.value))


def _one_for_each_coupon(statement: Statement, coupons: CouponSet | None) -> list[Statement]:
    """A list of rates for the coupons named, or of dates for all the coupons, in turn."""
    if statement.field == "/coupons/ends":
        field, values = "/period/end", dict(enumerate(statement.value["each"], 1))
    elif coupons and len(coupons.numbers) == len(statement.value):
        rates = ({"type": "fixed", "percent": percent} for percent in statement.value)
        field, values = "/period/rate", dict(zip(coupons.numbers, rates, strict=True))
    else:
        return [replace(statement, field="/unread", value="/coupons/periods")]
    return [
        replace(statement, field=field, value=value, coupons=CouponSet((number,))) for number, value in values.items()
    ]


def _are_listed(sentence: Lexed, token: Token, other: Token) -> bool:
    """«серии 01 и серии 02» is one list."""
    return bool(
        _BETWEEN_LISTED_SERIES.fullmatch(sentence.text[min(token.end, other.end) : max(token.start, other.start)])
    )


def _quotes(hit: Hit, placed: Placed, label: Placed | None) -> list[Quote]:
    tokens, (row, cell, origin, _) = placed.lexed.tokens, placed.piece
    start, end = origin + tokens[max(hit.start, 0)].start, origin + (hit.text_end or tokens[hit.end - 1].end)
    if label is None or hit.start >= -1:
        return row.quotes(cell, start, end)
    words = label.piece.part(label.lexed.tokens[hit.start + 1].start)
    if words.row is row and words.cell == cell and row.cells[cell][words.end : start] in ("", " ", " «"):
        return row.quotes(cell, words.start, end)
    return row.quotes(cell, start, end) + words.quotes()
