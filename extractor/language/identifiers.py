"""Registration numbers, ISINs, licence numbers and series, typed in either alphabet or one character to a box."""

import re
from collections.abc import Iterator

import regex

from extractor.language.tokens import Kind, Token

_TO_LATIN = str.maketrans("АВЕКМНОРСТХУ–—−", "ABEKMHOPCTXY---")
_SHAPES = {
    Kind.REGISTRATION: r"""
        (?:4B[0O]2|4CDE|[456])-\d{2,4}-\d{5}-[A-Z](?:-\d{3}[PD]){0,2}
      | 4(?:B[0O]2|CDE)?\d{7,8}[A-Z](?:\d{3}[PD]){0,2} | 4[ ]\d\d[ ]\d{5}[ ][A-Z] | \d{8}V | \d{5}RMFS
      | RU\d{5}[A-Z]{3}[\dO]? | [A-Z]{2}-\d-[A-Z]{2}-\d{3}""",
    Kind.PROGRAMME: r"[46]-\d{5}-[A-Z]-\d{3}P(?:-\d\d[A-Z])? | [46]\d{5}[A-Z]\d{3}P(?:\d\d[A-Z])?",
    Kind.LICENCE: r"\d{3}-\d{5}-\d{6}",
    # Wider than a true ISIN, so that one of the wrong length is reported, not lost.
    Kind.ISIN: r"[A-Z]{2}(?=[A-Z]{0,2}\d)[A-Z\d]{8,11}",
}
_ANY_SHAPE = "|".join(f"(?P<{kind}>{shape})" for kind, shape in _SHAPES.items())
_IDENTIFIER = regex.compile(r"(?<!\w-?)(?:" + regex.sub(r"-(?!Z)", "[ ]?-[ ]?", _ANY_SHAPE) + r")(?!\w)", regex.VERBOSE)
_BOXED = regex.compile(r"(?<!\S)(?:[\dA-Z-] ){8,40}[\dA-Z](?!\w)")
_LOOK_ALIKE = re.compile(f"[{''.join(map(chr, _TO_LATIN))}]+")
_MAY_HOLD_ONE = re.compile(r"\d(?:\d{4}|\d\d ?[-–—−]| \S \d|-\w\w-|\w{7})")

_SPACED_DASH = r" ?[-–] ?(?=\d{2,3}(?![\d,%]| [\d(])|\d{3}[PР])"
_CODE = rf"[\dA-ZА-Я][\dA-Za-zА-я]{{0,11}}(?:(?:[-–/_]|(?<=[A-ZА-Я]){_SPACED_DASH})[\dA-Za-zА-я]{{1,10}}){{0,5}}"
_SERIES = regex.compile(
    r"\b(?:(?i:облигаци\w{1,3}) (?=(?:П?БО|КО|БСО|00\d[PР])-)"
    r"|(?i:сери(?:я|и|й|ю|ей|ям|ями)(?: выпуска| программы| (?:биржевых )?облигаций)?)(?::| [-–—])? (?:№ ?)?[«\"]?)"
    rf"\K(?P<code>{_CODE})(?:[»\"]?(?:, | [иИ] )[«\"]?(?P<code>{_CODE}))*"
)
# «серии БО-03в количестве»
_GLUED_WORD = regex.compile(r"(?<=\d)(?:в|с|со|на|и|[а-я]{4,})$")
_WHOLE_CODE = regex.compile(_CODE)
_OF_PROGRAMME = regex.compile(
    r"(?i)программ\w+(?: \w+(?:ых|их|ий)| на предъявителя| с \w+ \w+ \w+(?: прав)?| облигаций){0,8}"
    r"(?: [^«\"“.;:()]{2,40}[«\"“][^«»\"”]{1,60}[»\"”])?"
    r" сери\w+:? ?[«\"]?$|сери\w+ программы\W+$"
)
_OF_ANOTHER_THING = regex.compile(r"(?i)(?:свидетельств|паспорт|бланк|лицензи)[^.;]{0,80}$")


def latin(text: str) -> str:
    """Upper-case Cyrillic look-alikes and dashes as their ASCII twins."""
    # Four times quicker on a Russian sentence than translating all of it.
    return text if text.isascii() else _LOOK_ALIKE.sub(lambda twin: twin[0].translate(_TO_LATIN), text)


def series_key(series: str) -> str:
    """The same for two spellings of one series."""
    return latin(series.upper()).replace(" ", "")


def is_series(text: str) -> bool:
    """Whether the text has the form of a series: «03», «БО-04», «А»."""
    if _IDENTIFIER.fullmatch(latin(text)):
        return False
    return bool(_WHOLE_CODE.fullmatch(text)) and (any(map(str.isdigit, text)) or (text.isupper() and len(text) < 4))


def find_identifiers(text: str) -> Iterator[Token]:
    if not _MAY_HOLD_ONE.search(text):
        return
    twin = latin(text)
    for boxed in _BOXED.finditer(twin):
        if match := _IDENTIFIER.match(boxed[0].replace(" ", "")):
            yield _token(match, boxed.start(), boxed.start() + 2 * match.end() - 1)
    for match in _IDENTIFIER.finditer(twin):
        yield _token(match, *match.span())


def _token(match: regex.Match[str], start: int, end: int) -> Token:
    value = regex.sub(r"(?<=^4B)O|(?<=^RU\d{5}[A-Z]{3})O$", "0", match[0].replace(" ", ""))
    return Token(Kind(str(match.lastgroup)), start, end, value=value)


def find_series(text: str) -> Iterator[Token]:
    """The codes after the word «серия»; a list of them is one token."""
    for match in _SERIES.finditer(text):
        codes: list[str] = []
        end = 0
        for code, (_, code_end) in zip(match.captures("code"), match.spans("code"), strict=True):
            if glued := _GLUED_WORD.search(code):
                code, code_end = code[: glued.start()], code_end - len(glued[0])
            is_amount = code.isdigit() and regex.match(r" \d{3}|,\d", text[code_end : code_end + 4])
            if is_amount or not is_series(code) or (codes and not _alike(code, codes[0])):
                break
            codes.append(code.replace(" ", ""))
            end = code_end
        before = text[max(0, match.start() - 200) : match.start()]
        if codes and not _OF_ANOTHER_THING.search(before):
            # An issue's series under a programme has a second part: 001P-02.
            of_programme = _OF_PROGRAMME.search(before) and not regex.search(r"\d{3}[PР]-\d", codes[0])
            yield Token(Kind.PROGRAMME_SERIES if of_programme else Kind.SERIES, match.start(), end, value=codes)


def _alike(code: str, first: str) -> bool:
    """A later code of a list looks like the first; else it is the next thing in the sentence."""
    if code.isdigit() or first.isdigit():
        return code.isdigit() and first.isdigit() and len(code) == len(first)
    return abs(len(code) - len(first)) <= 5 and code[0].isdigit() == first[0].isdigit()
