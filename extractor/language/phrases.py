"""Values of several tokens: offsets from the start of placement, and references to coupons.

Each token is written as one letter, so that a phrase is a regular expression over letters.
"""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache

import regex

from extractor.language.tokens import LAST_COUPON, MOST_COUPONS, CouponSet, Kind, Token

_LETTER_OF_WORD = {
    "k": r"купон(?:а|у|ом|е)?",
    "K": r"купон(?:ы|ов|ам|ами|ах)",
    "a": r"(?:купонн|процентн)(?:ый|ого|ому|ым|ом)",
    "A": r"(?:купонн|процентн)(?:ые|ых|ыми)",
    "m": r"отчетн\w+",
    "p": r"период(?:а|у|ом|е)?",
    "P": r"период(?:ы|ов|ам|ами|ах)",
    "s": r"с|со",
    "f": r"от|после",
    "t": r"по|до",
    "b": r"начиная|считая|исчисляем\w+|отсчитываем\w+",
    "v": r"включительно",
    "i": r"и|или|либо",
    "d": r"дат[аыеу]|датой|день|дня|днем|момента",
    "n": r"начала",
    "r": r"размещения",
    "y": r"выпуска|эмиссии",
    "e": r"их|его|ее",
    "R": r"днр",
    "l": r"последн\w+",
    "w": r"кажд\w+|все|всех|всем|любо\w+|остальн\w+|проч\w+",
    "u": r"последующ\w+|далее|дальнейш\w+",
    "g": r"следующ\w+",
    "E": r"конца|окончания",
    "j": r"одновременно|вместе",
    "z": r"из",
    "q": r"последовательн\w+|равн\w+|ежемесячн\w+|\w*квартальн\w+|полугодов\w+|годов\w+",
    "#": r"№|n|номер\w*",
    "o": r"облигаци\w+|биржев\w+|коммерческ\w+",
    "x": r"кроме|исключением",
    "L": r"длительностью|продолжительностью|длится|длиной",
    "c": r"соответственно",
    "h": r"т|то|есть|что|соответствует|приходится|на|в",
}
_WORD_LETTER = re.compile("|".join(f"({words})" for words in _LETTER_OF_WORD.values()))
_LETTERS = list(_LETTER_OF_WORD)
_LETTER_OF_KIND = {Kind.SPAN: "S", Kind.DAY: "S", Kind.DATE: "D", Kind.ANNUAL: "Y", Kind.PERCENT: "%"}

_FROM_START = r",?b?[sf](?:d?e?ne?r|de?[ry]|den|R)"
_OFFSET = rf"S{_FROM_START}"
_OF_BONDS = r"o{0,2}y?"
_NUMBER = r"\#{0,2}[NO]"
_RANGE = rf"(?:(?:,?b)?s{_NUMBER}t(?:{_NUMBER}|l)|{_NUMBER}(?:-{_NUMBER})?)"
_NUMBERS = rf"{_RANGE}(?:[,i]{_RANGE}){{0,60}}(?:v|\(v\))?"
_NOUN = r"(?:(?:[aA](?:\([aAm]\))?|m\([aA]\))[pP]|[kK]|[pP])"
_ONWARD = rf"(?:,?b)?s{_NUMBER}"
_PHRASE = regex.compile(
    rf"""(?P<dated>{_OFFSET}{_OF_BONDS}(?:\(h{{0,3}}D\)|(?:-|,h{{1,3}})D)|D(?:\(h{{0,3}}{_OFFSET}{_OF_BONDS}\)|,h{{1,3}}{_OFFSET}))
    |(?P<moments>(?:[OMS],h?){{0,30}}[OMS]ih?S{_FROM_START}|(?:[OM],h?){{0,30}}[OM]ih?S(?=[,i]t?%)
       |(?:D,){{0,60}}D(?:i|,D,)D(?!-[%Y]))
    |(?P<percents>c(?:[N%Y],){{0,30}}[N%Y]i[%Y]|(?:[N%Y],){{0,30}}[N%Y]i[%Y](?=\.{{0,3}},?c))
    |(?P<elided>(?<=[,!i]|,\.)[Ol](?=(?:,\.,)?(?:-t?|Lt?)S)|(?<=E)O(?=[,i-]%))
    |(?P<offset>{_OFFSET})
    |(?P<relative>S(?=[sft]d|f|t(?![SD])|s[\.e]?d|sE))
    |(?P<start>de?ne?r|R)
    |(?P<coupons>(?:wz?)?(?:
        (?:,?b)?s{_NUMBER}{_NOUN}i?t(?:{_NUMBER}|l){_NOUN}?v?
       |^N!k(?:!N)?(?=!|$)|(?:ap)?{_NUMBERS}q?{_NOUN}(?:\(k\))?v?(?![NO]k)
       |(?:s{_NUMBER}t(?:{_NUMBER}|l)v?(?=-?[Y%])|(?:[NO]-[NO]|O(?:[,i]O){{0,9}})(?=-(?:t\.)?Y))
       |u?{_NOUN},s{_NUMBER}t(?:{_NUMBER}|l)v?
       |{_NOUN}{_OF_BONDS}(?:s?\#)?(?:{_NUMBERS}|\({_NUMBERS}\))(?:\){_NOUN})?
    ))
    |(?P<onward>{_ONWARD}{_NOUN}|{_ONWARD}(?=(?:it\.)?-Y)|(?:wz?)?{_NOUN}{_OF_BONDS}{_ONWARD}|{_NUMBER}(?:{_NOUN})?iw?u(?:{_NOUN}|(?=-))|(?:wz?)?{_NOUN},x[O])
    |(?P<first>(?:ON|NO)q?{_NOUN})
    |(?P<until>tE{_NUMBER}{_NOUN}v)
    |(?P<last>l(?:\([NO]\))?{_NOUN})
    |(?P<every>(?:wz?[ug]?|u){_NOUN}|w?[uw](?=-Y))""",
    regex.VERBOSE | regex.POSIX,
)
_MAY_HOLD_ONE = re.compile(r"[SkKpPrRY%]|D[,i]D")
_STRETCH = re.compile(r"(?:[^.]|(?<=[,ts])\.|\.(?=\.{0,2},?c))+")
_COUNT = regex.compile(r"(?:wz?)?Nq?(?:A(?:\(A\))?[pP]|a?[PK])(?:\(k\))?")
_ITEM = regex.compile(r"s#*([NO])[akp]{0,2}i?t#*([NOl])|([NO])-#*([NO])|[NO]")
_PLURAL_THEN_NUMBER = regex.compile(r"A?[PK]o*N")
_NUMBER_OR_COUNT = regex.compile(r"Nq?(?:k|a?p)")
_NAMES_A_PERIOD = regex.compile(r"[kKpP]")


@lru_cache(maxsize=50_000)
def _word_letter(word: str) -> str:
    if word in ",-()":
        return word
    if word in ".:":
        return "!"
    match = _WORD_LETTER.fullmatch(word)
    return _LETTERS[(match.lastindex or 1) - 1] if match else "."


def _letter(token: Token) -> str:
    if token.kind is Kind.NUMBER and token.value == int(token.value) and 0 < token.value <= MOST_COUPONS:
        return "O" if token.ordinal else "N"
    return "M" if token.ordinal and token.kind is Kind.NUMBER else _LETTER_OF_KIND.get(token.kind, ".")


def merge_phrases(tokens: list[Token]) -> list[Token]:
    word = Kind.WORD
    letters = "".join([_word_letter(token.text) if token.kind is word else _letter(token) for token in tokens])
    # «Вместе с пятым купоном» is not «from the fifth on».
    letters = letters.replace("js", "..")
    if not _MAY_HOLD_ONE.search(letters):
        return tokens
    merged: list[Token] = []
    done = 0
    for name, start, end in _phrases(letters):
        start += letters[start] == ","
        if name == "elided" and not _NAMES_A_PERIOD.search(letters):
            continue
        token = _BUILDERS[name](tokens[start:end], letters[start:end])
        if token is not None:
            merged += [*tokens[done:start], token]
            done = end
    return merged + tokens[done:]


def _phrases(letters: str) -> Iterator[tuple[str, int, int]]:
    """No phrase spans many unknown words, so only the stretches between them are searched."""
    for stretch in _STRETCH.finditer(letters):
        if _MAY_HOLD_ONE.search(stretch[0]):
            # The letter before the stretch tells whether it opens the sentence.
            lead = min(stretch.start(), 1)
            for name, start, end in _phrases_in("." * lead + stretch[0] + letters[stretch.end() : stretch.end() + 1]):
                yield name, stretch.start() - lead + start, stretch.start() - lead + end


@lru_cache(maxsize=10_000)
def _phrases_in(letters: str) -> list[tuple[str, int, int]]:
    return [(str(match.lastgroup), *match.span()) for match in _PHRASE.finditer(letters)]


def _spanning(kind: Kind, parts: list[Token], value: object, spelled: object = None) -> Token:
    return Token(kind, parts[0].start, parts[-1].end, value=value, spelled=spelled)


def _dated(parts: list[Token], letters: str) -> Token:
    """Where one clause gives both an offset and a date, the date is kept."""
    return _spanning(Kind.DATE, parts, parts[letters.index("D")].value)


def _offset(parts: list[Token], letters: str) -> Token:
    span = parts[0]
    in_calendar = letters[0] == "S" and len(parts) > 1 and "working_days" not in span.value
    return _spanning(Kind.OFFSET if in_calendar else Kind.RELATIVE, parts, span.value, span.spelled)


def _moments(parts: list[Token], letters: str) -> Token | None:
    if "D" in letters:
        return _spanning(
            Kind.MOMENTS, parts, {"each": [{"date": part.value} for part in parts if part.kind is Kind.DATE]}
        )
    (unit,) = parts[letters.rindex("S")].value
    items = [
        part.value if letter == "S" else {unit: int(part.value)}
        for part, letter in zip(parts, letters, strict=True)
        if letter in "OMS"
    ]
    return (
        _spanning(Kind.MOMENTS, parts, {"each": items}) if all("working_days" not in item for item in items) else None
    )


def _percents(parts: list[Token], letters: str) -> Token:
    return _spanning(
        Kind.PERCENTS, parts, [part.value for part, letter in zip(parts, letters, strict=True) if letter in "N%Y"]
    )


def _elided(parts: list[Token], letters: str) -> Token:
    """«…, двадцатого – 98 дней»"""
    return _spanning(Kind.COUPONS, parts, CouponSet((LAST_COUPON if letters == "l" else int(parts[0].value),)))


def _coupons(parts: list[Token], letters: str) -> Token | None:
    figures = [part for part, letter in zip(parts, letters, strict=True) if letter in "NO"]
    doubt = next((figure.spelled for figure in figures if figure.spelled is not None), None)
    if _COUNT.fullmatch(letters):
        return _spanning(Kind.COUPON_COUNT, parts, int(figures[0].value), doubt and int(doubt))
    numbers: list[int] = []
    for item in _ITEM.finditer(letters):
        bounds = [int(parts[place].value) for place in range(*item.span()) if letters[place] in "NO"]
        if item[2] == "l":
            return _spanning(Kind.COUPONS, parts, CouponSet((*numbers, bounds[0]), onward=True))
        numbers += range(bounds[0], bounds[-1] + 1)
    if not numbers or _PLURAL_THEN_NUMBER.fullmatch(letters):
        return None
    kind = Kind.COUPON_OR_COUNT if _NUMBER_OR_COUNT.fullmatch(letters) else Kind.COUPONS
    spelled = doubt and CouponSet((int(doubt),))
    return _spanning(kind, parts, CouponSet(tuple(sorted(set(numbers)))), spelled)


def _onward(parts: list[Token], letters: str) -> Token | None:
    first = next(int(part.value) for part, letter in zip(parts, letters, strict=True) if letter in "NO")
    if "x" in letters and first != 1:
        return None
    return _spanning(Kind.COUPONS, parts, CouponSet((first + ("x" in letters),), onward=True))


def _first(parts: list[Token], letters: str) -> Token | None:
    """«первые четыре купона»"""
    first, count = parts[letters.index("O")], parts[letters.index("N")]
    return (
        _spanning(Kind.COUPONS, parts, CouponSet(tuple(range(1, int(count.value) + 1)))) if first.value == 1 else None
    )


def _until(parts: list[Token], letters: str) -> Token:
    """«до конца пятого периода включительно»"""
    last = next(int(part.value) for part, letter in zip(parts, letters, strict=True) if letter in "NO")
    return _spanning(Kind.COUPONS, parts, CouponSet(tuple(range(1, last + 1))))


def _last(parts: list[Token], letters: str) -> Token:
    number = int(parts[2].value) if letters[1] == "(" else LAST_COUPON
    return _spanning(Kind.COUPONS, parts, CouponSet((number,)))


_BUILDERS: dict[str, Callable[[list[Token], str], Token | None]] = {
    "dated": _dated,
    "moments": _moments,
    "percents": _percents,
    "elided": _elided,
    "offset": _offset,
    "relative": _offset,
    "start": lambda parts, _: _spanning(Kind.START, parts, {"days": 0}),
    "coupons": _coupons,
    "onward": _onward,
    "first": _first,
    "until": _until,
    "last": _last,
    "every": lambda parts, _: _spanning(Kind.COUPONS, parts, CouponSet()),
}
