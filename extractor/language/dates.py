"""Calendar dates, also with the stray spaces of a filled-in form. A blank is no date."""

import datetime as dt
import re
from collections.abc import Iterator

import regex

from extractor.language.tokens import Kind, Token

_MONTHS = (
    "января", "февраля", "марта", "апреля", "мая", "июня", "июля", "августа", "сентября",
    "октября", "ноября", "декабря",
)  # fmt: skip
_MONTH = f"(?P<name>{'|'.join(_MONTHS)})"
_YEAR_WORD = r"(?: ?(?:года|год|г)\b\.?)?"
_MAY_HOLD_ONE = re.compile(
    r"\d(?:[./-]\d\d[./-]|(?:-?го|-е)?[ _»”\"“']{0,9}(?i:янв|фев|ма[ря]|апр|ию|авг|сен|окт|ноя|дек))"
)
_DATE = regex.compile(
    r"(?<![\d.,])(?:(?P<day>\d\d?)[./](?P<month>\d\d)[./] ?(?P<year>(?:19|2\d)\d\d|\d\d(?= ?г\b))(?!\d|\.\d)"
    r"|(?P<year>(?:19|2\d)\d\d)-(?P<month>\d\d)-(?P<day>\d\d)\b"
    r"|(?:[«“\"„'][ _]{0,4}(?P<day>\d ?\d?)[ _]{0,4}[»”\"“']|(?P<day>\d\d?)(?:-?го|-е)?)[ _]{0,4}"
    rf"{_MONTH}(?:[ _]{{0,4}}(?P<year>(?:1 ?9|2 ?[01])[ _]{{0,4}}\d ?\d)(?!\d))?){_YEAR_WORD}",
    regex.IGNORECASE,
)
# «25-го числа каждого января, апреля, июля и октября»
_DAY_OF_MONTHS = regex.compile(
    rf"\b(?P<day>[12]\d|3[01]|0?[1-9])(?:-?го)? числа (?:каждого )?{_MONTH}(?:(?:,| и) {_MONTH}){{1,11}}"
)


def find_dates(text: str) -> Iterator[Token]:
    for listed in _DAY_OF_MONTHS.finditer(text) if " числа " in text else ():
        for place, (start, end) in enumerate(listed.spans("name")):
            day_of_year = [_MONTHS.index(text[start:end]) + 1, int(listed["day"])]
            yield Token(Kind.DAY_OF_YEAR, start if place else listed.start(), end, value=day_of_year)
    for match in _DATE.finditer(text) if _MAY_HOLD_ONE.search(text) else ():
        day = int(match["day"].replace(" ", ""))
        month = _MONTHS.index(match["name"].lower()) + 1 if match["name"] else int(match["month"])
        year = int((match["year"] or "2000").replace(" ", "").replace("_", ""))
        try:
            date = dt.date(year if year > 99 else 2000 + year, month, day)
        except ValueError:
            continue
        if match["year"]:
            yield Token(Kind.DATE, *match.span(), value=date.isoformat())
        else:
            yield Token(Kind.DAY_OF_YEAR, *match.span(), value=[month, day])
