"""The typed values that a pattern can capture: which tokens fit, and the JSON value that they give."""

from collections.abc import Callable
from typing import Any, NamedTuple

import regex

from extractor.language.identifiers import is_series
from extractor.language.quantities import currency_named
from extractor.language.tokens import MOST_COUPONS, CouponSet, Kind
from extractor.model.values import plain

_NEXT_DETAIL = regex.compile(
    r"(?i)[,;.]? ?(?:\(?\b(?:тел(?:ефон(?:ы|а|ов)?\b|\.|:)|факс|контактн(?:ы[йе]|ое|ая инф)|инн\b|огрн\b|кпп\b"
    r"|почтовый адрес|адрес для|место нахождения"
    r"|лицензи[яию]\b|номер (?:лицензии|телефона|факса)|действующ|далее\b|e-mail|основной государств|идентификационный"
    r"|срок действия|(?:генеральный )?директор\b|бессрочно|без ограничения)"
    r"|\+ ?7\b|\b8 ?\(\d|\(\d{3,5}\)|;)"
)
_REST_OF_A_NAME = regex.compile(r'[\w -]{1,60}[»"](?!\w)')
_LOOKS_LIKE_AN_ADDRESS = regex.compile(
    r"(?i)\d{6}|\bг\.|\bгород|\bул\.|област|росси|республик|москва|петербург|\bкрай\b|\d"
)
_AUTHORITY = regex.compile(
    r"(?:ФСФР|ФКЦБ|ЦБ|Банком|Федеральной|Центральным)(?: (?!без|бессрочно|на\b|от\b|сроком)\p{L}+){0,7}"
)


class SlotType(NamedTuple):
    kinds: tuple[Kind, ...]
    # Takes a token's value; where `kinds` is empty, the text from the slot to the end of the sentence. None rejects.
    convert: Callable[[Any], Any]
    sample: Any


def _same(value: Any) -> Any:
    return value


def _moment(value: Any) -> Any:
    if isinstance(value, str):
        return {"date": value}
    return None if "working_days" in value else value


def _span(value: dict[str, int]) -> dict[str, int]:
    return {"months": value["years"] * 12} if "years" in value else value


def _delay(span: dict[str, int]) -> dict[str, int] | None:
    return span if span.get("days", span.get("working_days", 99)) <= 31 else None


def _day_before(span: dict[str, int]) -> dict[str, int] | None:
    """The working day before the Nth one before a date is the N+1th."""
    return {"working_days": span["working_days"] + 1} if span.get("working_days", 99) < 31 else None


def _period_length(span: dict[str, int]) -> dict[str, int] | None:
    """A span that could be a coupon period's, unlike the notice periods and year's days around it."""
    days = span.get("days", 0)
    return _span(span) if (28 <= days <= 1100 and days not in (360, 365, 366)) or "months" in span else None


def _coupons(first: Any, last: Any) -> dict[str, Any] | None:
    is_a_coupon = last == int(last) and 0 < last <= MOST_COUPONS
    return CouponSet(tuple(range(int(first), int(last) + 1))).as_value() if is_a_coupon else None


def _text(text: str) -> str | None:
    """The rest of the sentence, up to the party's next detail or the bracket that encloses it."""
    details = (detail for detail in _NEXT_DETAIL.finditer(text) if not _is_in_a_name(text, detail.start()))
    if following := next(details, None):
        text = text[: following.start()]
    depth = 0
    for place, character in enumerate(text):
        depth += (character == "(") - (character == ")")
        if depth < 0:
            text = text[:place]
            break
    text = text.strip(" ,;:._…-–—")
    while text.endswith("»") and text.count("»") > text.count("«"):
        text = text[:-1].rstrip(".…")
    return text if 1 < len(text) < 300 and any(map(str.isalpha, text)) else None


def _is_in_a_name(text: str, place: int) -> bool:
    before = text[max(0, place - 60) : place]
    is_open = before.rfind("«") > before.rfind("»") or before.count('"') % 2 == 1
    return is_open and bool(_REST_OF_A_NAME.match(text, place))


def _address(text: str) -> str | None:
    address = _text(text)
    return address if address and _LOOKS_LIKE_AN_ADDRESS.search(address) and "http" not in address else None


def _authority(text: str) -> str | None:
    """A licensing body, named in the instrumental («выдана Банком России»)."""
    match = _AUTHORITY.match(text)
    return (
        match[0]
        .replace("Банком", "Банк")
        .replace("ной службой", "ная служба")
        .replace("ной комиссией", "ная комиссия")
        .replace("ным банком", "ный банк")
        if match
        else None
    )


def _code(text: str) -> list[str] | None:
    code = text.strip(' .;«»"')
    return [code] if is_series(code) else None


def _cfi(text: str) -> str | None:
    code = regex.match(r"[ :–-]*(D[A-Z]{5})\b", text)
    return code[1] if code else None


_SPANS = (Kind.SPAN, Kind.DAY, Kind.RELATIVE, Kind.OFFSET)
_COUPONS = (Kind.COUPONS, Kind.COUPON_OR_COUNT)
_FIRST_COUPON = CouponSet((1,)).as_value()
SLOT_TYPES = {
    "number": SlotType((Kind.NUMBER,), plain, "1"),
    # With no unit beside it, a larger number is a sum of money.
    "bare_rate": SlotType((Kind.NUMBER,), lambda number: plain(number) if number < 1000 else None, "1"),
    "integer": SlotType((Kind.NUMBER,), lambda number: int(number) if number == int(number) else None, 1),
    # As typed, with any leading zeros: the engine passes the token's text.
    "digits": SlotType(
        (Kind.NUMBER,), lambda text: text.replace(" ", "") if len(text) > 7 and text[0].isdigit() else None, "1"
    ),
    "percent": SlotType((Kind.PERCENT, Kind.ANNUAL), plain, "1"),
    "annual": SlotType((Kind.ANNUAL,), plain, "1"),
    "share": SlotType((Kind.PERCENT,), plain, "1"),
    "money": SlotType(
        (Kind.MONEY,),
        lambda money: {"amount": plain(money[0]), "currency": money[1]},
        {"amount": "1", "currency": "RUB"},
    ),
    "date": SlotType((Kind.DATE,), _same, "2020-01-01"),
    "day_of_year": SlotType((Kind.DAY_OF_YEAR,), _same, [1, 1]),
    "span": SlotType(_SPANS, _span, {"days": 1}),
    "duration": SlotType((Kind.SPAN,), _span, {"days": 1}),
    "lasting": SlotType((Kind.LASTING,), _same, {"days": 1}),
    "next_working_day": SlotType(
        _SPANS, lambda span: span if span == {"working_days": 1} else None, {"working_days": 1}
    ),
    "period_length": SlotType(_SPANS, _period_length, {"days": 30}),
    "delay": SlotType(_SPANS, _delay, {"days": 1}),
    "day_before": SlotType(_SPANS, _day_before, {"working_days": 2}),
    "nth_day": SlotType((Kind.DAY, Kind.RELATIVE), _delay, {"days": 1}),
    "many": SlotType((Kind.NUMBER,), lambda number: int(number) if number == int(number) >= 20 else None, 20),
    "moment": SlotType((Kind.OFFSET, Kind.DATE, Kind.DAY), _moment, {"days": 1}),
    "moments": SlotType((Kind.MOMENTS,), _same, {"each": [{"days": 1}]}),
    "percents": SlotType((Kind.PERCENTS,), lambda numbers: list(map(plain, numbers)), ["1"]),
    "bound": SlotType((Kind.OFFSET, Kind.DATE, Kind.DAY, Kind.START), _moment, {"days": 1}),
    "offset": SlotType((Kind.OFFSET,), _moment, {"days": 1}),
    "term": SlotType((Kind.OFFSET, Kind.SPAN, Kind.DAY), _moment, {"days": 1}),
    "start": SlotType((Kind.START,), _same, {"days": 0}),
    "coupons": SlotType(_COUPONS, CouponSet.as_value, _FIRST_COUPON),
    "nth": SlotType((Kind.NUMBER,), lambda number: _coupons(number, number), _FIRST_COUPON),
    "first_few": SlotType((Kind.NUMBER,), lambda number: _coupons(1, number), _FIRST_COUPON),
    "coupon": SlotType(
        _COUPONS, lambda coupons: coupons.numbers[0] if len(coupons.numbers) == 1 and not coupons.onward else None, 1
    ),
    "count": SlotType(
        (Kind.COUPON_COUNT, Kind.COUPON_OR_COUNT),
        lambda count: count if isinstance(count, int) else count.numbers[0],
        1,
    ),
    "plural_count": SlotType((Kind.COUPON_COUNT,), _same, 1),
    "formula": SlotType((Kind.FORMULA,), _same, {"base": 0, "step": 1, "back": 0, "unit": "days"}),
    "series": SlotType((Kind.SERIES,), _same, ["01"]),
    "programme_series": SlotType((Kind.PROGRAMME_SERIES,), lambda codes: codes[0], "001P"),
    "registration": SlotType((Kind.REGISTRATION,), _same, "4-01-00001-A"),
    "programme": SlotType((Kind.PROGRAMME,), _same, "4-00001-A-001P-02E"),
    "isin": SlotType((Kind.ISIN,), _same, "RU000A000000"),
    "licence": SlotType((Kind.LICENCE,), _same, "000-00000-000000"),
    "clause": SlotType((Kind.CLAUSE,), _same, "1"),
    "organisation": SlotType((Kind.ORGANISATION,), lambda organisation: organisation.name, "АО «А»"),
    "text": SlotType((), _text, "а"),
    "address": SlotType((), _address, "а"),
    "authority": SlotType((), _authority, "а"),
    "code": SlotType((), _code, ["01"]),
    "cfi": SlotType((), _cfi, "DBFUFB"),
    "currency": SlotType((), lambda text: currency_named(text.lower().strip(" .;")), "RUB"),
}
