"""Numbers written in words: cardinal and ordinal, in every case, with decimal fractions."""

from decimal import Decimal
from typing import NamedTuple

from extractor.language.tokens import Token, word_at

_IRREGULAR = {
    0: "ноль нуль ноля нуля нолю нулю нолем нулем ноле нуле",
    1: "один одна одно одного одной одному одним одном одну одною",
    2: "два две двух двум двумя",
    3: "три трех трем тремя",
    4: "четыре четырех четырем четырьмя",
    8: "восемь восьми восемью восьмью",
    40: "сорок сорока",
    50: "пятьдесят пятидесяти пятьюдесятью",
    60: "шестьдесят шестидесяти шестьюдесятью",
    70: "семьдесят семидесяти семьюдесятью",
    80: "восемьдесят восьмидесяти восемьюдесятью восьмьюдесятью",
    90: "девяносто девяноста",
    100: "сто ста",
    200: "двести двухсот двумстам двумястами двухстах",
    300: "триста трехсот тремстам тремястами трехстах",
    400: "четыреста четырехсот четыремстам четырьмястами четырехстах",
    800: "восемьсот восьмисот восьмистам восемьюстами восьмьюстами восьмистах",
}
_SOFT_STEMS = {
    5: "пят", 6: "шест", 7: "сем", 9: "девят", 10: "десят", 11: "одиннадцат", 12: "двенадцат", 13: "тринадцат",
    14: "четырнадцат", 15: "пятнадцат", 16: "шестнадцат", 17: "семнадцат", 18: "восемнадцат", 19: "девятнадцат",
    20: "двадцат", 30: "тридцат",
}  # fmt: skip
_ORDINAL_STEMS = _SOFT_STEMS | {
    1: "перв", 2: "втор", 4: "четверт", 7: "седьм", 8: "восьм", 40: "сороков", 50: "пятидесят", 60: "шестидесят",
    70: "семидесят", 80: "восьмидесят", 90: "девяност", 100: "сот", 200: "двухсот", 300: "трехсот",
    400: "четырехсот", 500: "пятисот", 600: "шестисот", 700: "семисот", 800: "восьмисот", 900: "девятисот",
}  # fmt: skip
_ORDINAL_ENDINGS = ("ый", "ой", "ого", "ому", "ым", "ом", "ая", "ую", "ое", "ые", "ых", "ыми")
_THIRD = ("ий", "ьего", "ьему", "ьим", "ьем", "ья", "ьей", "ью", "ье", "ьи", "ьих", "ьими")


def _cardinals() -> dict[str, int]:
    forms = {form: value for value, words in _IRREGULAR.items() for form in words.split()}
    for value, stem in _SOFT_STEMS.items():
        forms |= {stem + ending: value for ending in ("ь", "и", "ью")}
        if value < 10:
            forms |= {stem + ending: value * 100 for ending in ("ьсот", "исот", "истам", "ьюстами", "истах")}
    return forms


def _ordinals() -> dict[str, int]:
    forms = {stem + ending: value for value, stem in _ORDINAL_STEMS.items() for ending in _ORDINAL_ENDINGS}
    forms |= {"трет" + ending: 3 for ending in _THIRD}
    thousands = {"": 1, "одно": 1} | {form: n for form, n in _CARDINALS.items() if n <= 30 and form[-1] in "хи"}
    return forms | {
        f"{prefix}тысячн{ending}": n * 1000 for prefix, n in thousands.items() for ending in _ORDINAL_ENDINGS
    }


_CARDINALS = _cardinals()
_ORDINALS = _ordinals()
SCALES = {"тысяч" + ending: 10**3 for ending in ("", "а", "и", "е", "у", "ей", "ью", "ам", "ами", "ах")} | {
    stem + ending: scale
    for stem, scale in (("миллион", 10**6), ("миллиард", 10**9), ("триллион", 10**12))
    for ending in ("", "а", "у", "ом", "е", "ы", "ов", "ам", "ами", "ах")
}
NUMBER_WORDS = frozenset(_CARDINALS | _ORDINALS | SCALES)
_WHOLE = frozenset(("целых", "целая", "целой", "целую", "целые", "целым", "целыми"))
_FRACTIONS = {
    stem + ending: places
    for places, stem in enumerate(("десят", "сот", "тысячн", "десятитысячн"), 1)
    for ending in ("ых", "ая", "ой", "ую", "ые", "ым", "ыми")
}


class Numeral(NamedTuple):
    value: Decimal
    ordinal: bool
    next: int


def read_numeral(tokens: list[Token], index: int) -> Numeral | None:
    """The number whose words start at `index`."""
    whole = _integer(tokens, index, ordinals=True)
    if whole is None or whole.ordinal:
        return whole
    if word_at(tokens, whole.next) not in _WHOLE:
        return whole
    after = whole.next + 1
    first = after + (word_at(tokens, after) in ("и", ","))
    part = _integer(tokens, first, ordinals=False)
    if part and (places := _FRACTIONS.get(word_at(tokens, part.next))):
        return Numeral(whole.value + part.value.scaleb(-places), False, part.next + 1)
    return Numeral(whole.value, False, after)


def _integer(tokens: list[Token], index: int, *, ordinals: bool) -> Numeral | None:
    """Each part must be smaller than the one before, so that «пять шесть» is two numbers."""
    total = group = 0
    room, last_scale, position = 1000, 10**15, index
    while word := word_at(tokens, position):
        if (scale := SCALES.get(word)) and scale < last_scale:
            total, group, room, last_scale = total + (group or 1) * scale, 0, 1000, scale
        elif (value := _CARDINALS.get(word)) is not None and value < room and (value or position == index):
            group += value
            room = 100 if value >= 100 else 10 if value >= 20 else 0
        elif ordinals and (value := _ORDINALS.get(word)) and (value < room or position == index):
            return Numeral(Decimal(total + group + value), True, position + 1)
        else:
            break
        position += 1
    return Numeral(Decimal(total + group), False, position) if position > index else None


def ordinal_of(word: str) -> int | None:
    return _ORDINALS.get(word.replace("ё", "е"))
