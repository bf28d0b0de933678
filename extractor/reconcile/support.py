"""How well each value is supported, and a finding wherever a money term rests on weak support."""

import re
from collections import defaultdict
from collections.abc import Iterator

from extractor.language.numerals import NUMBER_WORDS
from extractor.model.term_file import Support
from extractor.model.verdict import concerns_money
from extractor.reconcile.draft import Doubt, Draft
from extractor.reconcile.ledger import Fact

_LEVELS: tuple[Support, ...] = ("weak", "stated", "confirmed")
_WITH_CHECK_DIGIT = ("/isin", "/inn", "/ogrn")
_BOUNDS = ("start", "end")
_GLOSS = re.compile(r"\(([^\d()]{3,200})\)")


def support_of(draft: Draft, faulty: set[str]) -> dict[str, Support]:
    """`faulty` are the codes of the findings raised: a check that failed confirms nothing."""
    proved = {*draft.proved, *_by_arithmetic(draft, faulty)}
    if "bad_identifier" not in faulty:
        proved.update(pointer for pointer in draft.stated if pointer.endswith(_WITH_CHECK_DIGIT))
    # A value computed from a confirmed one is as good as it.
    sound = {id(fact) for pointer in proved for fact in draft.stated.get(pointer) or draft.computed.get(pointer, [])}
    levels = {pointer: _level(facts, sound) for pointer, facts in draft.stated.items() if facts}
    sound |= {id(fact) for pointer, level in levels.items() if level != "weak" for fact in draft.stated[pointer]}
    for pointer, facts in draft.computed.items():
        if pointer not in levels:
            levels[pointer] = "weak" if _level(facts, sound) == "weak" else "stated"
    return {p: "confirmed" if p in proved else levels.get(p, "stated") for p in draft.stated | draft.computed}


def weak_money_terms(draft: Draft, support: dict[str, Support]) -> Iterator[Doubt]:
    weak: dict[str, list[Fact]] = defaultdict(list)
    for pointer, level in support.items():
        if level == "weak" and concerns_money(pointer):
            facts = draft.stated.get(pointer) or draft.computed[pointer]
            weak[re.sub(r"/\d.*", "", pointer)] += [fact for fact in facts if not _is_firm(fact)]
    for pointer, facts in weak.items():
        message = "this rests on a loose rule, a scan or a recital alone: check it against these words"
        yield Doubt("weakly_supported", "info", pointer, message, list(dict.fromkeys(facts))[:6])


def is_spelt_out(fact: Fact) -> bool:
    glosses = [gloss.lower().replace("ё", "е").split() for gloss in _GLOSS.findall(fact.quotes[0].text)]
    return fact.field != "/amortisation" and any(words and NUMBER_WORDS.issuperset(words) for words in glosses)


def _by_arithmetic(draft: Draft, faulty: set[str]) -> Iterator[str]:
    size = ("/nominal", "/quantity", "/total_nominal")
    if all(draft.stated.get(pointer) for pointer in size) and "total_mismatch" not in faulty:
        yield from (*size, "/currency")
    if "schedule_inconsistent" in faulty:
        return
    periods, instalments = draft.get("/coupons/periods") or [], draft.get("/amortisation") or []
    last_end = f"/coupons/periods/{len(periods) - 1}/end"
    maturity = draft.stated.get("/maturity", [])
    # The periods end at maturity; that proves nothing where either was computed from the other.
    witnesses = draft.stated.get(last_end) or draft.computed.get(last_end, [])
    if maturity and witnesses and set(map(id, maturity)).isdisjoint(map(id, witnesses)):
        yield "/maturity"
        if draft.stated.get("/coupons/count"):
            yield from ("/coupons/count", *(["/coupons/length"] if draft.get("/coupons/length") else []))
    # Stated bounds were checked against the stated length.
    if length := draft.stated.get("/coupons/length"):
        for pointer in (f"/coupons/periods/{place}/{bound}" for place in range(len(periods)) for bound in _BOUNDS):
            if (facts := draft.stated.get(pointer)) and _blocks(facts).isdisjoint(_blocks(length)):
                yield pointer
    pointers = [f"/amortisation/{place}" for place in range(len(instalments))]
    if len(pointers) > 1 and not any(quote.ocr for fact in draft.behind(*pointers) for quote in fact.quotes):
        yield from (pointer for pointer in pointers if draft.stated.get(pointer))


def _blocks(facts: list[Fact]) -> set[tuple[int, int]]:
    return {(fact.source, fact.quotes[0].block) for fact in facts}


def _is_firm(fact: Fact) -> bool:
    has_figure = any(character.isdigit() for character in str(fact.value))
    # A put's mere existence and an unset rate weigh nothing only so that any figure outvotes them.
    is_strict = bool(fact.weight) or fact.field == "/put" or fact.value == {"type": "unset"}
    return is_strict and (not fact.quotes[0].ocr or not has_figure or is_spelt_out(fact))


def _level(facts: list[Fact], sound: set[int]) -> Support:
    """A value made of several statements, such as an index and a spread, is as strong as the weakest."""
    by_field: dict[str, list[Fact]] = defaultdict(list)
    for fact in facts:
        by_field[fact.field].append(fact)
    return min((_level_of_one(own, sound) for own in by_field.values()), key=_LEVELS.index, default="stated")


def _level_of_one(facts: list[Fact], sound: set[int]) -> Support:
    # A copy of a sentence is no second witness, and nor is one sentence read by two rules.
    wordings = {" ".join(fact.quotes[0].text.lower().split()) for fact in facts}
    places = {(fact.source, fact.quotes[0].block, fact.quotes[0].cell) for fact in facts}
    if len(wordings) > 1 and len(places) > 1:
        return "confirmed"
    return "stated" if any(_is_firm(fact) or id(fact) in sound for fact in facts) else "weak"
