"""Walks a filing's lines in order, and turns the hits that fit their place into statements."""

import re
from dataclasses import replace
from typing import Any, NamedTuple

from extractor.language.identifiers import series_key
from extractor.language.organisations import name_key
from extractor.language.sentences import has_predicate
from extractor.language.tokens import CouponSet, Token
from extractor.layout.rows import Line, Piece, Quote
from extractor.rules.grammar import Setting
from extractor.rules.matching import Hit, Lexed, Matcher, Visit
from extractor.rules.outline import Outline, is_series_label, series_of
from extractor.rules.parties import Naming, Parties
from extractor.rules.statement import Statement
from extractor.rules.tables import Tables, split_unit

_LONGEST_LABEL = 30
_DESCRIBING = frozenset(("/nominal", "/quantity", "/total_nominal", "/maturity"))
# These are stated of one coupon; a sentence that names none is about the coupon at hand or nothing.
_OF_ONE_COUPON = ("/period/start", "/period/end", "/period/amount")
# A table's cell may hold a bare number whose unit stands in the header.
_BARE_NUMBERS = {
    "/total_roubles": "/total_nominal",
    "/period/days": "/period/length",
    "/period/roubles": "/period/amount",
    "/instalment/roubles": "/instalment/amount",
}


class Placed(NamedTuple):
    """A sentence where it stands."""

    lexed: Lexed
    piece: Piece


class Walker:
    def __init__(
        self, matcher: Matcher, kind: str, outline: Outline, issuer_key: str, *, fragment: bool = False
    ) -> None:
        self._matcher, self._kind, self._outline, self._fragment = matcher, kind, outline, fragment
        self._parties = Parties(matcher, issuer_key)
        self._parties.enter_section(outline.party)
        self._tables = Tables(matcher)
        self._statements: list[Statement] = []
        self._label: Placed | None = None
        # The last label that opened a paragraph.
        self._heading: Placed | None = None
        # True while the label heads a list, and so outlives one sentence.
        self._in_list = False
        self._label_is_used = False
        self._in_row = self._row_is_instalment = False
        self._focus: CouponSet | None = None
        self._rate_focus: CouponSet | None = None
        # A notice about several series names each one's coupon once.
        self._focus_by_series: dict[tuple[str, ...], CouponSet] = {}
        self._series: tuple[str, ...] = ()
        # The sections that the paragraph at hand is about, whatever its heading.
        self._topics: set[str] = set()
        self._instalment: dict[str, Statement] = {}
        self._said: list[tuple[object, int]] = []

    def read(self, lines: list[Line], focus: CouponSet | None = None) -> list[Statement]:
        self._focus = self._rate_focus = focus
        for line in lines:
            self._series, self._topics = (), set()
            self._parties.start_paragraph()
            self._in_row = len(line) > 1
            if len(line) == 1:
                self._paragraph(line[0], None, in_table=False)
            else:
                self._row(line)
        return self._statements

    def _row(self, line: Line) -> None:
        row = self._tables.visit(line)
        if row is None:
            return
        self._instalment, self._row_is_instalment = {}, False
        if row.key:
            self._focus = self._rate_focus = row.key
        label = None
        for place, (piece, column) in enumerate(zip(line, row.columns, strict=True)):
            row_series = self._series
            if column and column.series:
                self._series = series_of(column)
            self._label, self._in_list, self._label_is_used = label, True, False
            unit = ""
            if label and (parted := split_unit(label.lexed.text, piece.text)):
                self._label, unit = Placed(self._matcher.lexed(parted[0]), label.piece), f" {parted[1]}"
            for paragraph in piece.split("\n"):
                last = self._paragraph(paragraph, column, in_table=place != row.label or len(line) > 3, unit=unit)
                label = last if place == row.label and last else label
            if column and column.series:
                self._series = row_series
        if row.key and self._instalment and "at" not in self._instalment and not self._row_is_instalment:
            share = next(iter(self._instalment.values()))
            at = {"numbers": list(row.key.numbers), "onward": False}
            self._add_instalment_part(
                replace(share, field="/instalment/at", value=at, quotes=line[0].quotes(), spelled=None)
            )
        self._label, self._instalment = None, {}
        self._rate_focus = None if row.key else self._rate_focus

    def _paragraph(self, piece: Piece, column: Lexed | None, *, in_table: bool, unit: str = "") -> Placed | None:
        outline, placed, is_instruction = self._outline, None, False
        for order, (place, sentence) in enumerate(self._matcher.sentences(piece.text + unit)):
            first = order == 0 and not in_table
            if outline.visit(piece, place, sentence, first=first):
                self._new_clause(numbered=place.clause is not None)
            is_instruction = sentence.is_instruction or (is_instruction and piece.text[place.start - 2] == ";")
            if self._matcher.visits is not None:
                here = piece.part(place.start, place.end)
                self._matcher.visits.append(Visit(here, sentence, outline.sections, is_instruction or outline.ignored))
            if is_instruction or outline.ignored:
                continue
            if is_series_label(sentence):
                self._series, self._label = series_of(sentence), self._heading
                continue
            if first and not self._in_list and self._label and self._label.lexed.text[-1] == ";":
                self._label = None
            ending = sentence.text[-1]
            is_heading = (
                first and not place.bullet and not sentence.has_figures and len(sentence.tokens) <= _LONGEST_LABEL
            )
            is_heading = is_heading and (
                ending not in ".;," or (ending == "." and (place.clause is not None or len(sentence.tokens) < 6))
            )
            is_heading = is_heading and not (ending == "." and has_predicate(sentence.text))
            label = self._label
            allowed = self._matcher.grammar.allowed_in(
                Setting(self._kind, outline.sections, self._fragment, column is not None)
            )
            hits = self._matcher.hits(sentence, label.lexed if label else None, column, allowed)
            placed = Placed(sentence, piece.part(place.start, place.end))
            if sentence.series and self._kind == "notice" and (focus := self._focus_by_series.get(series_of(sentence))):
                self._focus = self._rate_focus = focus
            namings = self._parties.visit(
                sentence, label.lexed if label else None, is_label=ending == ":" or is_heading
            )
            for naming in namings:
                self._name(naming, placed)
            self._said = []
            for hit in hits:
                # «Место нахождения:» labels one address, not all that follows it.
                if not (hit.text_end and hit.start < -1 and self._label_is_used):
                    self._apply(hit, placed, label)
            if sentence.series:
                self._series = series_of(sentence)
            self._label_is_used = not (ending == ":" or is_heading)
            if ending == ":" and label and self._in_row and len(sentence.tokens) < 3 and has_predicate(sentence.text):
                continue  # «Предусмотрено:» only opens the value of its row's label.
            if ending == ":" or is_heading:
                self._label, self._in_list = placed, ending == ":"
                self._heading = placed if first else self._heading
            elif not (
                self._in_list
                and (ending in ";," or place.bullet or (label and "следующ" in label.lexed.text and first))
            ):
                self._label, self._in_list = placed if ending == ";" else None, False
        return placed

    def _new_clause(self, *, numbered: bool) -> None:
        self._parties.enter_section(self._outline.party, keep=True)
        self._instalment = {}
        if numbered:
            self._label = self._heading = None
            self._tables.close()
            # A notice is about one coupon from end to end.
            if self._kind != "notice":
                self._focus = self._rate_focus = None

    def _name(self, naming: Naming, placed: Placed) -> None:
        party, organisation = naming.party, naming.organisation
        token = placed.lexed.tokens[naming.at]
        is_short = organisation.short and party.role != "guarantor"
        pointer = party.pointer("short_name" if is_short else "name")
        if pointer and (naming.certain or (party.role != "issuer" and not is_short)) and (party.key or is_short):
            firm = party.role != "issuer" and organisation.as_printed and not organisation.short
            quotes = placed.piece.part(token.start, token.end).quotes()
            series = self._outline.series if party.role == "guarantor" else ()
            self._statements.append(
                Statement(
                    pointer,
                    organisation.name,
                    "party.name",
                    quotes,
                    int(firm),
                    series=series,
                    clause=self._outline.clause,
                )
            )

    def _apply(self, hit: Hit, placed: Placed, label: Placed | None) -> None:
        spec, sections = hit.rule.spec, self._outline.sections
        if self._kind == "notice" and placed.lexed.series and not _DESCRIBING.isdisjoint(hit.values):
            # Whatever a notice's item is about, the words around a series describe the bond.
            sections = frozenset(("notice", "identity"))
        if (
            spec.section and sections.isdisjoint(spec.section) and self._topics.isdisjoint(spec.section)
        ) or not sections.isdisjoint(spec.not_section):
            return
        quotes = _quotes(hit, placed, label)
        for field, value in hit.values.items():
            if field in _BARE_NUMBERS:
                field, value = _BARE_NUMBERS[field], {"days": value} if field == "/period/days" else value
            if field == "/topic":
                self._topics.add(value)
                continue
            if field == "/focus":
                self._focus = self._rate_focus = CouponSet(tuple(value["numbers"]), value["onward"])
                self._focus_by_series[series_of(placed.lexed)] = self._focus
                continue
            statement = Statement(field, value, spec.id, quotes, spec.weight, spelled=hit.spelled.get(field))
            statement.series, statement.clause = self._series_at(hit, placed.lexed), self._outline.clause
            statement.number = placed.lexed.number
            self._place(statement, hit, placed.lexed, label.lexed if label else None)

    def _place(self, statement: Statement, hit: Hit, sentence: Lexed, label: Lexed | None) -> None:
        field = statement.field
        if field.startswith("/party/"):
            statement.field = self._parties.owner(hit, sentence, label).pointer(field.removeprefix("/party/")) or ""
            statement.series = ()
        elif field in ("/period/rates", "/coupons/ends"):
            self._statements += _one_for_each_coupon(statement, hit.coupons)
            return
        elif field.startswith("/period/"):
            statement.coupons = self._coupons(field, statement.value, hit)
            statement.field = field if statement.coupons is not None else ""
        elif field == "/issuer/name" and statement.weight:
            self._parties.learn_issuer(statement.value)
        elif field == "/guarantor":
            statement.field = f"/guarantors/{name_key(statement.value)}/name"
        elif field == "/series":
            self._series = self._series if sentence.series else tuple(map(series_key, statement.value))
            self._statements += [replace(statement, value=code, series=(series_key(code),)) for code in statement.value]
            return
        # Two rules that read one value in one sentence are one witness.
        said = (statement.field, statement.value, statement.coupons, statement.series)
        if field.startswith("/instalment/"):
            self._add_instalment_part(statement)
        elif statement.field and not any(said == other and weight >= statement.weight for other, weight in self._said):
            self._said.append((said, statement.weight))
            self._statements.append(statement)

    def _coupons(self, field: str, value: Any, hit: Hit) -> CouponSet | None:
        """Those that the sentence names, else those that the text has been about, else all or none."""
        mode = hit.rule.spec.coupons
        if mode == "all":
            return hit.coupons or CouponSet()
        if field in _OF_ONE_COUPON:
            coupons = hit.coupons if hit.coupons and hit.coupons.numbers else None if hit.coupons else self._focus
            count = len(coupons.numbers) if coupons and not coupons.onward else 0
            return coupons if count == 1 or (count and field == "/period/amount") else None
        coupons = hit.coupons or (self._focus if field == "/period/length" else self._rate_focus)
        is_settled = field == "/period/rate" and value["type"] != "floating"
        if is_settled and self._kind != "notice" and not self._in_row:
            # A formula that follows is about the other coupons.
            self._rate_focus = None
        # A notice's bare «12% годовых» is about some coupon, never about all.
        return coupons or (None if mode == "key" or (is_settled and self._kind == "notice") else CouponSet())

    def _add_instalment_part(self, part: Statement) -> None:
        """A date and a share may stand in two cells or two sentences; together they are an instalment."""
        name = part.field.removeprefix("/instalment/")
        if name == "at" or not self._instalment.keys() - {"at"} or name in self._instalment:
            self._instalment[name] = part
        if "at" in self._instalment and len(self._instalment) > 1:
            parts, self._instalment = self._instalment, {}
            self._row_is_instalment = True
            value = {key: statement.value for key, statement in parts.items()}
            doubted = {key: statement.spelled for key, statement in parts.items() if statement.spelled is not None}
            quotes = list(dict.fromkeys(quote for statement in parts.values() for quote in statement.quotes))
            weight = max(statement.weight for statement in parts.values())
            spelled = value | doubted if doubted else None
            self._statements.append(
                replace(part, field="/amortisation", value=value, quotes=quotes, weight=weight, spelled=spelled)
            )

    def _series_at(self, hit: Hit, sentence: Lexed) -> tuple[str, ...]:
        """The series last named before a value, else the next named, else those of its paragraph or heading."""
        if not sentence.series:
            return self._series or self._outline.series
        offset = sentence.tokens[max(hit.value_at, 0)].start
        named = [token for token in sentence.series if token.start <= offset][-1:] or sentence.series[:1]
        # «серии 01 и серии 02» is one list.
        for token in sentence.series:
            if any(
                0 < max(token.start - other.end, other.start - token.end) < 12 or _is_listed(sentence, token, other)
                for other in named
            ):
                named.append(token)
        return tuple(dict.fromkeys(series_key(code) for token in named for code in token.value))


def _one_for_each_coupon(statement: Statement, coupons: CouponSet | None) -> list[Statement]:
    """A list of rates for the coupons named, or of dates for all the coupons, in turn."""
    if statement.field == "/coupons/ends":
        ends = enumerate(statement.value["each"], 1)
        return [
            replace(statement, field="/period/end", value=end, coupons=CouponSet((number,))) for number, end in ends
        ]
    if coupons is None or len(coupons.numbers) != len(statement.value):
        return [replace(statement, field="/unread", value="/coupons/periods")]
    return [
        replace(
            statement, field="/period/rate", value={"type": "fixed", "percent": percent}, coupons=CouponSet((number,))
        )
        for number, percent in zip(coupons.numbers, statement.value, strict=True)
    ]


def _is_listed(sentence: Lexed, token: Token, other: Token) -> bool:
    between = sentence.text[min(token.end, other.end) : max(token.start, other.start)]
    return bool(re.fullmatch(r"(?i)(?:,| и) (?:\w+ ){0,2}облигаци\w+ серии ", between))


def _quotes(hit: Hit, placed: Placed, label: Placed | None) -> list[Quote]:
    tokens, piece = placed.lexed.tokens, placed.piece
    own = piece.part(tokens[max(hit.start, 0)].start, hit.text_end or tokens[hit.end - 1].end)
    if label is None or hit.start >= -1:
        return own.quotes()
    words = label.piece.part(label.lexed.tokens[hit.start + 1].start)
    if words.row is own.row and words.cell == own.cell and 0 <= own.start - words.end < 3:
        return Piece(own.row, own.cell, words.start, own.end).quotes()
    return own.quotes() + words.quotes()
