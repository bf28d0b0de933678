"""A sentence to tokens: words, and typed values that each stand for several words."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache

import regex

from extractor.language.dates import find_dates
from extractor.language.identifiers import find_identifiers, find_series
from extractor.language.numerals import NUMBER_WORDS
from extractor.language.organisations import find_organisations
from extractor.language.phrases import merge_phrases
from extractor.language.quantities import read_quantity
from extractor.language.tokens import CouponSet, Kind, Token

_ORDINAL_ENDINGS = "ого|его|ому|ему|ый|ой|ий|ым|ом|ем|ая|ое|ую|го|му|й|м|я|е|ю"
_PIECE = re.compile(
    r"(?! )(?:[А-Яа-яё][а-яё]*+(?![^\W_])|(?:ИНН|ОГРН|КПП)(?=\d{9})|[^\W\d_][^\W_]*+"
    r"|(?P<digits>[0-9]{1,3}(?: [0-9]{3}){1,5}(?![0-9])(?:[.,][0-9]{1,8})?"
    r"|(?P<grouped>[0-9]{1,3}(?:[.,][0-9]{3}){2,5})(?![0-9])|[0-9]{1,20}(?:[.,][0-9]{1,8}(?![0-9]|,[0-9]))?)"
    rf"(?i:(?:(?P<ordinal>(?: ?[-–] ?)?(?:{_ORDINAL_ENDINGS}))|-?(?:ти|ми|ух|ех|х))\b)?"
    r"|[^\s_«»“”„\"'])",
)
_CLAUSE = re.compile(
    r"(?=[пПрРсС])\b(?i:пп?\.(?: ?п\.)?|(?:под)?пункт\w{0,3}|раздел\w{0,3}|стать\w{1,2}|ст\.) ?"
    r"(?P<number>\d{1,3}(?:\.\d{1,2}){0,4})\.?(?!\d)"
)
_INDEX = r"[ijnkm]"
_TIMES = r" ?(?:дн\w+ |мес\w+ )?[*×xх·∙] ?"
_STEP = rf"(?:\( ?{_INDEX} ?[-–—−] ?(?P<back>\d) ?\)|{_INDEX}\b)"
_FORMULA = regex.compile(
    rf"(?<![\w.,])(?:(?P<base>\d{{1,4}})(?: дн\w+)? ?\+ ?\(?)?"
    rf"(?:(?P<step>\d{{1,4}}){_TIMES}{_STEP}|{_STEP}{_TIMES}(?P<step>\d{{1,4}})\b)"
    r"(?:\)? ?\+ ?(?P<base>\d{1,4})\b)?\)?(?:-?(?:й|ый|го)\b)?(?: (?:календарн\w+ )?(?:дн\w+|день|(?P<months>мес\w+)))?"
)
_INDEX_RANGE = regex.compile(
    rf"\b{_INDEX} ?(?:= ?|от )(?P<first>\d{{1,3}})(?:, ?\d{{1,3}}){{0,3}}"
    rf"(?:,? ?(?:…|\.\.+)[ .,]{{0,4}}| ?[-–÷] ?| до )(?:(?P<last>\d{{1,3}})|[nN])\b"
)
_RATE_CHAIN = regex.compile(
    r"\b(?P<left>(?:[СC]\(?(?P<number>\d{1,3})\)? ?= ?)+)(?P<right>[СC]\(?(?P<other>\d{1,3})\)?)(?! ?[*×+(-])"
)
_THEN_A_FIGURE = re.compile(r" ?= ?\d")
_INDEX_FROM = re.compile(rf"{_INDEX}(?: ?=| от )")
_RATE_SYMBOL = regex.compile(r"тавк\w ([СC]\(?([1-9]\d{0,2})\)?)(?= \w)")
_DIGIT = re.compile("[0-9]")
_TIMES_SIGNS = (*"*×x·∙", " х ")
_CYRILLIC = re.compile("[а-я]")
_LATIN = re.compile("[a-z]")
_TO_CYRILLIC = str.maketrans("aeopcxykmthb", "аеорсхукмтнв")
_PUNCTUATION = {
    "–": "-",
    "—": "-",
    "−": "-",
    "×": "*",
    "·": "*",
    "∙": "*",
    "[": "(",
    "{": "(",
    "]": ")",
    "}": ")",
    "c": "с",
    "o": "о",
    "a": "а",
}


def lex(text: str) -> list[Token]:
    """The tokens of one sentence. Quotation marks and blanks («___») give none."""
    tokens: list[Token] = []
    done = 0
    for entity in sorted(_entities(text), key=lambda token: (token.start, -token.end)):
        if entity.start >= done:
            tokens += _pieces(text, done, entity.start)
            tokens.append(entity)
            done = entity.end
    tokens += _pieces(text, done, len(text))
    return merge_phrases(_merge_quantities(tokens))


@lru_cache(maxsize=50_000)
def fold_word(word: str) -> str:
    """Lower case, «е» for «ё», one dash, and no Latin look-alikes in a Russian word."""
    word = word.lower().replace("ё", "е")
    if len(word) == 1:
        return _PUNCTUATION.get(word, word)
    return word.translate(_TO_CYRILLIC) if _LATIN.search(word) and _CYRILLIC.search(word) else word


def _entities(text: str) -> Iterator[Token]:
    """Values that are told by their characters, not by their words."""
    yield from find_organisations(text)
    if any(map(text.__contains__, ("ери", "ЕРИ", "О-", "P-", "Р-"))):
        yield from find_series(text)
    if not _DIGIT.search(text):
        return
    yield from find_identifiers(text)
    yield from find_dates(text)
    for clause in _CLAUSE.finditer(text):
        yield Token(Kind.CLAUSE, *clause.span(), value=clause["number"])
    for match in _INDEX_RANGE.finditer(text) if ("=" in text or " от " in text) and _INDEX_FROM.search(text) else ():
        first = int(match["first"])
        numbers = tuple(range(first, int(match["last"] or first) + 1))
        if numbers and first:
            yield Token(Kind.COUPONS, *match.span(), value=CouponSet(numbers, onward=not match["last"]))
    for match in _RATE_CHAIN.finditer(text) if "=" in text else ():
        if _THEN_A_FIGURE.match(text, match.end()):
            numbers = tuple(sorted(map(int, (*match.captures("number"), match["other"]))))
            yield Token(Kind.COUPONS, *match.span(), value=CouponSet(numbers))
            continue
        left_end = match.start() + len(match["left"].rstrip(" ="))
        yield Token(
            Kind.COUPONS, match.start(), left_end, value=CouponSet(tuple(sorted(map(int, match.captures("number")))))
        )
        yield Token(Kind.COUPONS, *match.span("right"), value=CouponSet((int(match["other"]),)))
    for match in _RATE_SYMBOL.finditer(text) if "тавк" in text else ():
        yield Token(Kind.COUPONS, *match.span(1), value=CouponSet((int(match[2]),)))
    if any(map(text.__contains__, _TIMES_SIGNS)):
        for match in _FORMULA.finditer(text):
            formula = {name: int(match[name] or 0) for name in ("base", "step", "back")}
            unit = "months" if match["months"] or "мес" in match[0] else "days"
            yield Token(Kind.FORMULA, *match.span(), value=formula | {"unit": unit})


def _pieces(text: str, start: int, end: int) -> list[Token]:
    word = Kind.WORD
    return [
        _digits(match) if match.lastindex else Token(word, match.start(), match.end(), fold_word(match[0]))
        for match in _PIECE.finditer(text, start, end)
    ]


def _digits(match: re.Match[str]) -> Token:
    digits = match["digits"]
    number = re.sub("[.,]", "", digits) if match["grouped"] else digits.replace(" ", "").replace(",", ".")
    return Token(Kind.NUMBER, *match.span(), digits, Decimal(number), ordinal=bool(match["ordinal"]))


def _merge_quantities(tokens: list[Token]) -> list[Token]:
    merged: list[Token] = []
    done = 0
    number = Kind.NUMBER
    for index in [i for i, token in enumerate(tokens) if token.kind is number or token.text in NUMBER_WORDS]:
        if index >= done and (found := read_quantity(tokens, index)):
            merged += tokens[done:index]
            merged.append(found[0])
            done = found[1]
    return merged + tokens[done:]
