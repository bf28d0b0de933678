"""Runs the rules over one sentence and its label."""

import re
from typing import Any, NamedTuple

from extractor.language.tokens import CouponSet, Kind, Token
from extractor.rules.grammar import Grammar, Rule, fill
from extractor.rules.sentence import Lexed
from extractor.rules.slots import SLOT_TYPES

_OPTIONS = ("/form", "/placement/method")
_BRIEF = 36
_CONTEXT = frozenset(("/focus", "/topic"))
_COUPON_KINDS = (Kind.COUPONS, Kind.COUPON_OR_COUNT)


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
    # The tokens that its slots took.
    places: tuple[int, ...]


def find_hits(
    grammar: Grammar, sentence: Lexed, label: Lexed | None, column: Lexed | None, allowed: int, only: Rule | None
) -> list[Hit]:
    """`allowed` is the grammar's for the setting. With `only`, no other rule reads that rule's fields."""
    code = (label.code if label else "") + grammar.colon + sentence.code
    met = (label.met if label else 0) | grammar.met_by_colon | sentence.met
    origin = len(code) - len(sentence.code)
    hits: list[Hit] = []
    for place in grammar.sieve.rules(met, allowed):
        rule = grammar.rules[place]
        if only and rule is not only and rule.spec.sets.keys() & only.spec.sets.keys():
            continue
        if rule.spec.brief and len(sentence.tokens) > _BRIEF:
            continue
        if rule.column and not (column and rule.column.found_in(column.code)):
            continue
        if rule.with_ and not all(pattern.seldom_in(code) for pattern in rule.with_):
            continue
        header = column.code if column else None
        position = 0
        while position < len(code) and (match := rule.pattern.expression.search(code, position)):
            if _borrows_needlessly(rule, match, origin):
                position = origin
                continue
            stands = match.end() > origin and _stands(grammar, rule, match, origin, header)
            found = _hit(rule, match, origin, sentence, label) if stands else []
            hits += found
            # A failed match that began in the label must not hide one in the sentence.
            retry = not found and match.start() < origin < match.end()
            position = origin if retry else max(match.end(), position + 1)
    if len(hits) < 2:
        return hits
    hits = [hit for hit in hits if "/unread" not in hit.values or not _is_read(hit, hits)]
    hits = [hit for hit in hits if not _is_outdone(hit, hits) and not _is_taken(hit, hits)]
    # A column's header says more about a cell than its row's label does.
    by_column = [hit for hit in hits if hit.rule.column and "/instalment/outstanding" in hit.values]
    hits = [hit for hit in hits if not by_column or "/instalment/percent" not in hit.values]
    # What a sentence is about is settled before its values are read.
    return sorted(hits, key=lambda hit: (_CONTEXT.isdisjoint(hit.values), hit.value_at, -hit.rule.spec.weight))


def _stands(grammar: Grammar, rule: Rule, match: re.Match[str], origin: int, header: str | None) -> bool:
    code, (start, end) = match.string, match.span()
    is_hedged = not rule.spec.hedged and (
        grammar.hedge.found_in(code, min(start, origin), end) or grammar.aside.found_in(code, 0, origin)
    )
    return not is_hedged and not any(context.holds(code, start, end, origin, header) for context in rule.contexts)


def _is_outdone(hit: Hit, hits: list[Hit]) -> bool:
    """One sentence gives no two answers to one question: a form's list of options chooses none, and a denial wins."""
    weight = hit.rule.spec.weight
    return any(
        other.rule.spec.weight >= weight if value is True or field in _OPTIONS else other.rule.spec.weight > weight
        for field, value in hit.values.items()
        if isinstance(value, bool) or field in _OPTIONS
        for other in hits
        if other.values.get(field, value) != value
    )


def _is_taken(hit: Hit, hits: list[Hit]) -> bool:
    """A figure is read once: by a firm rule before a weak one; an instalment by its share, and by the fullest match."""
    rivals = [other for other in hits if other is not hit and not set(other.places).isdisjoint(hit.places)]
    if rank := _instalment_rank(hit):
        return any((_instalment_rank(other) or rank) > rank for other in rivals)
    return not hit.rule.spec.weight and any(
        other.rule.spec.weight and other.values.keys() >= hit.values.keys() for other in rivals
    )


def _instalment_rank(hit: Hit) -> tuple[bool, bool, int, int] | None:
    if not any(field.startswith("/instalment/") for field in hit.values):
        return None
    has_share = not {"/instalment/percent", "/instalment/percents", "/instalment/outstanding"}.isdisjoint(hit.values)
    return bool(hit.rule.spec.weight), has_share, len(hit.places), hit.end - hit.start


def _borrows_needlessly(rule: Rule, match: re.Match[str], origin: int) -> bool:
    """Whether a match takes a value from the label, though the sentence is whole without it."""
    if match.start() >= origin or not any(0 <= match.start(group) < origin for group in range(1, match.re.groups + 1)):
        return False
    own = rule.pattern.expression.search(match.string, origin)
    return own is not None and own.start() < match.end()


def _is_read(doubt: Hit, hits: list[Hit]) -> bool:
    """Whether another rule took the value that a safety-net rule points at."""
    readers = (hit for hit in hits if hit.values.keys() - {"/unread", "/watched", *_CONTEXT})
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
    start, end, taken = match.start() - origin, match.end() - origin, tuple(place - origin for place in places)
    return [Hit(rule, start, end, at - origin, values, spelled, coupons, text_end, taken)]


def _nearest_coupons(tokens: list[Token], end: int, origin: int, taken: list[int]) -> CouponSet | None:
    """The coupons last named before a match ends, else the next named; the sentence's before the label's."""
    # «… на одну облигацию за второй период» names its own, whatever came before.
    own = (end + 1,) if end + 1 < len(tokens) and tokens[end].text == "за" else ()
    for place in (*own, *range(end - 1, origin - 1, -1), *range(end, len(tokens)), *range(origin - 1)):
        if tokens[place].kind in _COUPON_KINDS and place not in taken:
            coupons: CouponSet = tokens[place].value
            return coupons
    return None
