"""A number with its unit and its repetition in words: «1 000 (Одна тысяча) рублей»."""

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Any

import regex

from extractor.language.numerals import NUMBER_WORDS, SCALES, read_numeral
from extractor.language.tokens import Kind, Token, word_at

_SHORT_SCALES = SCALES | {"тыс": 10**3, "млн": 10**6, "млрд": 10**9}
_CURRENCIES = {
    "RUB": r"(?:российск\w+ )?(?:рубл\w+|руб(?: \.)?)(?: рф| российской федерации)?|₽|rub|rur",
    "USD": r"(?:доллар\w*|долл(?: \.)?)(?: сша)?|американск\w+ доллар\w*|usd",
    "EUR": r"евро|eur|€",
    "CNY": r"(?:китайск\w+ )?юан\w+(?: кнр)?|cny",
    "CHF": r"швейцарск\w+ франк\w*|chf",
    "GBP": r"(?:английск\w+ |британск\w+ )?фунт\w* стерлингов|gbp",
    "JPY": r"(?:японск\w+ )?[ий]ен\w{0,3}|jpy",
    "KZT": r"(?:казахстанск\w+ )?тенге|kzt",
    "BYN": r"белорусск\w+ рубл\w+|byn",
    "AED": r"дирхам\w*(?: оаэ)?|aed",
    "HKD": r"гонконгск\w+ доллар\w*|hkd",
}
_DAY = r"(?:день|дня|дни|дней|дню|дням|днем|днями|днях|дне|дн(?: \.)?)"
_UNITS = _CURRENCIES | {
    "percent": r"процентн\w+ пункт\w*|п \. п(?: \.)?|(?:% )?процент(?:а|ов|у|ам|ами|ом|ах)?|%",
    "points": r"базисн\w+ пункт\w*|б \. п(?: \.)?|бп",
    "working_days": rf"(?:последн\w+ )?(?:рабоч|банковск|торгов)\w+ {_DAY}",
    "days": rf"(?:последних )?(?:календарн\w+ )?{_DAY}",
    "months": r"(?:календарн\w+ )?(?:месяц\w*|мес(?: \.)?)",
    "years": r"(?:календарн\w+ )?(?:год|года|году|годам|лет)",
    "lasting_days": r"(?:- )?дневн\w+",
    "lasting_months": r"(?:- )?месячн\w+",
    "cents": r"копе\w+|коп(?: \.)?|цент(?:а|ов)?",
}
_UNIT = regex.compile("(?:" + "|".join(f"(?P<{unit}>{words})" for unit, words in _UNITS.items()) + ") ")
_LONGEST_GLOSS = 16


@dataclass(slots=True)
class _Quantity:
    number: Decimal
    ordinal: bool
    in_words: bool
    next: int
    unit: str | None = None
    spelled: Decimal | None = None


def currency_named(text: str) -> str | None:
    """The ISO code of the currency that these folded words name."""
    match = _UNIT.match(text + " ")
    return match.lastgroup if match and match.lastgroup in _CURRENCIES else None


def read_quantity(tokens: list[Token], index: int) -> tuple[Token, int] | None:
    """The value that starts at `index`, and the index after it."""
    quantity = _quantity(tokens, index, glossed=True)
    if quantity is None:
        return None
    kind = _kind(quantity)
    if kind is Kind.PERCENT and word_at(tokens, quantity.next) == "годовых":
        kind, quantity.next = Kind.ANNUAL, quantity.next + 1
        _take_gloss(tokens, quantity)
    elif kind is Kind.PERCENT and (word_at(tokens, quantity.next), word_at(tokens, quantity.next + 1)) == ("в", "год"):
        kind, quantity.next = Kind.ANNUAL, quantity.next + 2
    elif kind is Kind.PERCENT and word_at(tokens, quantity.next - 2) == "годовых":
        kind = Kind.ANNUAL
    first = tokens[index]
    token = Token(kind, first.start, tokens[quantity.next - 1].end, first.text, ordinal=quantity.ordinal)
    token.value = _value(kind, quantity.number, quantity.unit)
    if quantity.spelled is not None and quantity.spelled != quantity.number:
        token.spelled = _value(kind, quantity.spelled, quantity.unit)
    return token, quantity.next


def _quantity(tokens: list[Token], index: int, *, glossed: bool) -> _Quantity | None:
    quantity = _number(tokens, index)
    if quantity is None:
        return None
    if glossed:
        _take_gloss(tokens, quantity)
    _take_scale(tokens, quantity)
    if found := _unit(tokens, quantity.next):
        quantity.unit, quantity.next = found
        if quantity.unit in _CURRENCIES:
            _take_cents(tokens, quantity)
        if glossed and _take_gloss(tokens, quantity):
            # «12% (двенадцать) процентов» names its unit twice.
            again = _unit(tokens, quantity.next)
            quantity.next = again[1] if again and again[0] == quantity.unit else quantity.next
    return quantity


def _number(tokens: list[Token], index: int) -> _Quantity | None:
    if index >= len(tokens):
        return None
    token = tokens[index]
    if token.kind is not Kind.NUMBER:
        numeral = read_numeral(tokens, index)
        return _Quantity(numeral.value, numeral.ordinal, True, numeral.next) if numeral else None
    return _split_digits(tokens, index) or _Quantity(token.value, token.ordinal, False, index + 1)


def _split_digits(tokens: list[Token], index: int) -> _Quantity | None:
    """Digits parted by stray spaces («36 40-й») are one number where the words say so."""
    end = index + 1
    while end < min(len(tokens), index + 6) and tokens[end].kind is Kind.NUMBER:
        end += 1
    if end == index + 1 or word_at(tokens, end) != "(":
        return None
    words = read_numeral(tokens, end + 1)
    if words and str(words.value) == "".join(token.text for token in tokens[index:end]).replace(" ", ""):
        return _Quantity(words.value, tokens[end - 1].ordinal, False, end)
    return None


def _take_scale(tokens: list[Token], quantity: _Quantity) -> None:
    word = word_at(tokens, quantity.next)
    if not quantity.in_words and word in _SHORT_SCALES:
        quantity.number *= _SHORT_SCALES[word]
        quantity.spelled = quantity.spelled and quantity.spelled * _SHORT_SCALES[word]
        quantity.next += 1 + (word not in SCALES and word_at(tokens, quantity.next + 1) == ".")


def _take_cents(tokens: list[Token], quantity: _Quantity) -> None:
    cents = _number(tokens, quantity.next)
    if cents is None:
        return
    _take_gloss(tokens, cents)
    found = _unit(tokens, cents.next)
    if found and found[0] == "cents":
        # «59,84 (Пятьдесят девять) рублей 84 коп.» gives its kopecks twice.
        quantity.number += cents.number / 100 if quantity.number % 1 != cents.number / 100 else 0
        if quantity.spelled is not None and not quantity.spelled % 1:
            quantity.spelled += (cents.number if cents.spelled is None else cents.spelled) / 100
        quantity.next = found[1]


def _take_gloss(tokens: list[Token], quantity: _Quantity) -> bool:
    """Take the same number in the other notation, in brackets."""
    opening = quantity.next
    if word_at(tokens, opening) != "(" or quantity.spelled is not None:
        return False
    gloss = _quantity(tokens, opening + 1, glossed=False)
    closing = gloss.next + (word_at(tokens, gloss.next) == "годовых") if gloss else 0
    if gloss is None or word_at(tokens, closing) != ")":
        return _skip_misspelt_gloss(tokens, quantity)
    if gloss.in_words == quantity.in_words or (quantity.unit and gloss.unit and quantity.unit != gloss.unit):
        return False
    digits, words = (gloss, quantity) if quantity.in_words else (quantity, gloss)
    # «1,000 (Одна тысяча)»: the comma parts thousands.
    grouped = digits.number.as_tuple().exponent == -3 and digits.number * 1000 == words.number
    quantity.number, quantity.spelled = words.number if grouped else digits.number, words.number
    quantity.ordinal |= gloss.ordinal
    quantity.unit = quantity.unit or gloss.unit
    quantity.next = closing + 1
    return True


def _skip_misspelt_gloss(tokens: list[Token], quantity: _Quantity) -> bool:
    """A typo in the words must not cost the digits their unit."""
    has_numeral = False
    for position in range(quantity.next + 1, min(len(tokens), quantity.next + _LONGEST_GLOSS)):
        word = word_at(tokens, position)
        if word == ")":
            if not (has_numeral or (quantity.unit is None and _unit(tokens, position + 1))):
                break
            quantity.next = position + 1
            return True
        if word == "(" or (not word and not has_numeral):
            break
        has_numeral |= word in NUMBER_WORDS and position <= quantity.next + 2
    return False


def _unit(tokens: list[Token], index: int) -> tuple[str, int] | None:
    found = _unit_of(" ".join([token.text or "#" for token in tokens[index : index + 4]]) + " ")
    return found and (found[0], index + found[1])


@lru_cache(maxsize=10_000)
def _unit_of(words: str) -> tuple[str, int] | None:
    match = _UNIT.match(words)
    return (match.lastgroup, match[0].count(" ")) if match and match.lastgroup else None


def _kind(quantity: _Quantity) -> Kind:
    unit, number = quantity.unit, quantity.number
    if unit in ("percent", "points"):
        return Kind.PERCENT
    if unit in _CURRENCIES:
        return Kind.MONEY
    if unit in ("days", "working_days", "months") and number == int(number):
        return Kind.DAY if quantity.ordinal else Kind.SPAN
    if unit in ("lasting_days", "lasting_months") and number == int(number):
        return Kind.LASTING
    if unit == "years" and number <= 100 and number * 12 == int(number * 12):
        return Kind.SPAN
    return Kind.NUMBER


def _value(kind: Kind, number: Decimal, unit: str | None) -> Any:
    if kind is Kind.MONEY:
        # No currency has thousandths, so «1,000 долларов» is a thousand.
        return (number * 1000 if number.as_tuple().exponent == -3 and number < 1000 else number, unit)
    if kind is Kind.LASTING:
        return {str(unit).removeprefix("lasting_"): int(number)}
    if kind in (Kind.SPAN, Kind.DAY):
        return {unit: int(number)} if number == int(number) else {"months": int(number * 12)}
    return number / 100 if unit == "points" else number
