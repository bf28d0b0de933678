"""Runs rules over one sentence and its label. Nothing here depends on where the sentence stands, so it is memoised."""

import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from extractor.language.lexer import lex
from extractor.language.sentences import Sentence, split_sentences
from extractor.language.tokens import CouponSet, Kind, Token
from extractor.layout.rows import Piece
from extractor.rules.grammar import Grammar, Rule, fill
from extractor.rules.phrasebook import Phrase
from extractor.rules.slots import SLOT_TYPES

_FORM_NOTE = re.compile(r"\([^()]{0,200}[Уу]казыва[ею]тся[^()]{0,300}\)")
_LABEL_NOTE = re.compile(r"\((?:если|в случае) [^()\d]{0,300}\)")
_NEAR = 4
_BRIEF = 36
_CONTEXT = frozenset(("/focus", "/topic"))
_STOPS = frozenset(".:;,!…")
_COUPON_KINDS = (Kind.COUPONS, Kind.COUPON_OR_COUNT)
_NOT_FIGURES = (Kind.WORD, Kind.START, Kind.CLAUSE, Kind.COUPONS, Kind.SERIES, Kind.PROGRAMME_SERIES, Kind.ORGANISATION)


@dataclass(slots=True, eq=False)
class Lexed:
    """A sentence's tokens, without its closing stops."""

    text: str
    tokens: list[Token]
    code: str
    # The needs of rules that it meets.
    met: int
    is_instruction: bool
    has_figures: bool
    series: list[Token]
    has_organisation: bool
    # The registration number, where it names just one.
    number: str
    roles: list[Phrase] | None = None
    headings: list[Phrase] | None = None
    hits: dict[tuple["Lexed | None", "Lexed | None", int], list["Hit"]] = field(default_factory=dict)


class Hit(NamedTuple):
    """A rule's match. Places count the sentence's tokens; those of its label are negative, and -1 parts the two."""

    rule: Rule
    start: int
    end: int
    # The first slot, or the start where there is none.
    value_at: int
    values: dict[str, Any]
    spelled: dict[str, Any]
    coupons: CouponSet | None
    # Where the words of a text slot end, as an offset in the sentence.
    text_end: int | None


class Visit(NamedTuple):
    """A sentence as the walker met it, for `bondterms explain`."""

    piece: Piece
    sentence: Lexed
    sections: frozenset[str]
    passed_over: bool


class Matcher:
    """One document's memo: filings repeat whole paragraphs."""

    def __init__(self, grammar: Grammar, visits: list[Visit] | None = None) -> None:
        self.grammar, self.visits = grammar, visits
        # The rule whose examples are being run.
        self.only: Rule | None = None
        grammar.alphabet.forget()
        self._paragraphs: dict[str, list[tuple[Sentence, Lexed]]] = {}
        self._sentences: dict[str, Lexed] = {}
        self._colon = grammar.alphabet.encode([Token(Kind.WORD, 0, 0, ":")])
        self._met_by_colon = grammar.sieve.met(self._colon)

    def sentences(self, paragraph: str) -> list[tuple[Sentence, Lexed]]:
        found = self._paragraphs.get(paragraph)
        if found is None:
            found = [(place, self.lexed(paragraph[place.start : place.end])) for place in split_sentences(paragraph)]
            self._paragraphs[paragraph] = found = [pair for pair in found if pair[1].tokens]
        return found

    def lexed(self, text: str) -> Lexed:
        if known := self._sentences.get(text):
            return known
        plain = _FORM_NOTE.sub(_blank, text) if "казыва" in text else text
        tokens = lex(_LABEL_NOTE.sub(_blank, plain) if text[-1:] == ":" else plain)
        while tokens and tokens[-1].text in _STOPS:
            tokens.pop()
        code = self.grammar.alphabet.encode(tokens)
        word = Kind.WORD
        values = [token for token in tokens if token.kind is not word]
        numbers = {token.value for token in values if token.kind is Kind.REGISTRATION}
        is_caption = text[:1] == "(" and text.find(")") == len(text) - 1 and not values
        self._sentences[text] = lexed = Lexed(
            text,
            tokens,
            code,
            self.grammar.sieve.met(code),
            is_instruction=is_caption or self.grammar.instruction.found_in(code),
            has_figures=any(token.kind not in _NOT_FIGURES and not _is_article(token) for token in values),
            series=[token for token in values if token.kind is Kind.SERIES],
            has_organisation=any(token.kind is Kind.ORGANISATION for token in values),
            number=numbers.pop() if len(numbers) == 1 else "",
        )
        return lexed

    def roles(self, sentence: Lexed) -> list[Phrase]:
        if sentence.roles is None:
            sentence.roles = self.grammar.parties.find(sentence.tokens)
        return sentence.roles

    def headings(self, sentence: Lexed) -> list[Phrase]:
        if sentence.headings is None:
            sentence.headings = self.grammar.headings.find(sentence.tokens[:30])
        return sentence.headings

    def hits(self, sentence: Lexed, label: Lexed | None, column: Lexed | None, allowed: int) -> list[Hit]:
        found = sentence.hits.get((label, column, allowed))
        if found is None:
            found = sentence.hits[label, column, allowed] = self._match(sentence, label, column, allowed)
        return found

    def all_hits(self) -> list[Hit]:
        return [hit for sentence in self._sentences.values() for hits in sentence.hits.values() for hit in hits]

    def _match(self, sentence: Lexed, label: Lexed | None, column: Lexed | None, allowed: int) -> list[Hit]:
        code = (label.code if label else "") + self._colon + sentence.code
        met = (label.met if label else 0) | self._met_by_colon | sentence.met
        origin = len(code) - len(sentence.code)
        hits = []
        for place in self.grammar.sieve.rules(met, allowed):
            rule = self.grammar.rules[place]
            if self.only and rule is not self.only and rule.spec.sets.keys() & self.only.spec.sets.keys():
                continue
            if rule.spec.brief and len(sentence.tokens) > _BRIEF:
                continue
            if rule.column and not (column and rule.column.found_in(column.code)):
                continue
            if rule.with_ and not all(pattern.found_in(code) for pattern in rule.with_):
                continue
            if column and rule.column and rule.unless and rule.unless.found_in(column.code):
                continue
            position = 0
            while position < len(code) and (match := rule.pattern.expression.search(code, position)):
                if _borrows_needlessly(rule, match, origin):
                    position = origin
                    continue
                stands = match.end() > origin and self._stands(rule, match, origin)
                found = _hit(rule, match, origin, sentence, label) if stands else []
                hits += found
                # A failed match that began in the label must not hide one in the sentence.
                retry = not found and match.start() < origin < match.end()
                position = origin if retry else max(match.end(), position + 1)
        hits = [hit for hit in hits if "/unread" not in hit.values or not _is_read(hit, hits)]
        # A column's header says more about a cell than its row's label does.
        by_column = [hit for hit in hits if hit.rule.column and "/instalment/outstanding" in hit.values]
        hits = [hit for hit in hits if not by_column or "/instalment/percent" not in hit.values]
        # What a sentence is about is settled before its values are read.
        return sorted(hits, key=lambda hit: (_CONTEXT.isdisjoint(hit.values), hit.value_at, -hit.rule.spec.weight))

    def _stands(self, rule: Rule, match: re.Match[str], origin: int) -> bool:
        code, start = match.string, min(match.start(), origin)
        near = max(match.start() - _NEAR, origin if match.start() >= origin else 0)
        return not (
            (rule.unless and rule.unless.found_in(code, start))
            or (rule.unless_near and rule.unless_near.found_in(code, near, match.end()))
            or (rule.unless_before and rule.unless_before.found_in(code, 0, match.end()))
            or (not rule.spec.hedged and self.grammar.hedge.found_in(code, start, match.end()))
            or (not rule.spec.hedged and self.grammar.aside.found_in(code, 0, origin))
        )


def _blank(note: re.Match[str]) -> str:
    """The form's note in brackets states nothing, but the words around it do."""
    return " " * len(note[0])


def _is_article(token: Token) -> bool:
    """«Одной облигации» states no figure."""
    return token.kind is Kind.NUMBER and token.text.startswith(("одн", "один")) and token.value == 1


def _borrows_needlessly(rule: Rule, match: re.Match[str], origin: int) -> bool:
    """Whether a match takes a value from the label, though the sentence is whole without it."""
    if match.start() >= origin or not any(0 <= match.start(group) < origin for group in range(1, match.re.groups + 1)):
        return False
    own = rule.pattern.expression.search(match.string, origin)
    return own is not None and own.start() < match.end()


def _is_read(doubt: Hit, hits: list[Hit]) -> bool:
    """Whether another rule took the value that a safety-net rule points at."""
    readers = (hit for hit in hits if hit.values.keys() - {"/unread", *_CONTEXT})
    return doubt.start == doubt.end - 1 and any(hit.start <= doubt.value_at < hit.end for hit in readers)


def _hit(rule: Rule, match: re.Match[str], origin: int, sentence: Lexed, label: Lexed | None) -> list[Hit]:
    tokens = [*(label.tokens if label else ()), Token(Kind.WORD, 0, 0, ":"), *sentence.tokens]
    slots: dict[str, Any] = {}
    by_words: dict[str, Any] = {}
    places, text_end = [], None
    for group, slot in enumerate(rule.pattern.slots, 1):
        place = match.start(group)
        if place < 0 or slot.name is None:
            continue
        token, kind = tokens[place], SLOT_TYPES[slot.type]
        if kind.kinds:
            value = kind.convert(token.text if slot.type == "digits" else token.value)
        else:
            # The lexer drops quotation marks, and a name may open with one.
            start = token.start - (sentence.text[token.start - 1 : token.start] in ("«", '"') and slot.type == "text")
            value = kind.convert(sentence.text[start:]) if place >= origin else None
            text_end = (
                sentence.text.find(value, start) + len(value) if slot.type in ("text", "address") and value else None
            )
        if value is None:
            return []
        slots[slot.name] = value
        places.append(place)
        if token.spelled is not None and slot.type != "digits":
            by_words[slot.name] = kind.convert(token.spelled) or value
    values, spelled = {}, {}
    for name, template in rule.spec.sets.items():
        try:
            values[name] = fill(template, slots)
        except KeyError:
            continue
        other = fill(template, slots | by_words)
        if other != values[name] or ("n" in by_words and name.startswith("/period/")):
            spelled[name] = other
    coupons = None
    if "n" in slots and isinstance(slots["n"], dict) and "numbers" in slots["n"]:
        coupons = CouponSet(tuple(slots["n"]["numbers"]), slots["n"]["onward"])
    elif rule.spec.coupons != "all":
        coupons = _nearest_coupons(tokens, match.end(), origin, places)
    at = min(places, default=match.start())
    return [Hit(rule, match.start() - origin, match.end() - origin, at - origin, values, spelled, coupons, text_end)]


def _nearest_coupons(tokens: list[Token], end: int, origin: int, taken: list[int]) -> CouponSet | None:
    """The coupons last named before a match ends, else the next named; the sentence's before the label's."""
    for place in (*range(end - 1, origin - 1, -1), *range(end, len(tokens)), *range(origin - 1)):
        if tokens[place].kind in _COUPON_KINDS and place not in taken:
            coupons: CouponSet = tokens[place].value
            return coupons
    return None
