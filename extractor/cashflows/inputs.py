"""Dates, numbers and coupon ranges as people type them."""

import contextlib
import datetime as dt
import re
import sys
from collections.abc import Callable
from decimal import Decimal
from typing import TypeVar

from extractor.errors import UsageError

_T = TypeVar("_T")

_MIDNIGHT = r"(?:[ T]0?0:00(?::00(?:\.0+)?)?)?"
_DATES = (
    re.compile(r"(?P<year>\d{4})([-./])(?P<month>\d\d?)\2(?P<day>\d\d?)" + _MIDNIGHT),
    # Only with dots: 01/06/2015 is June in Russia and January in America.
    re.compile(r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})" + _MIDNIGHT),
)
_NUMBER = re.compile(r"[-+]?\d{1,15}(\.\d{1,20})?")
_COUPONS = re.compile(r"(\d{1,6})\s*(?:([-–])\s*(\d{1,6})?)?")
_WORKING = {"1": True, "true": True, "yes": True, "да": True, "истина": True}
_WORKING |= {"0": False, "false": False, "no": False, "нет": False, "ложь": False}
OPEN_END = sys.maxsize


def option(flag: str, parse: Callable[[object], _T], value: object) -> _T:
    """Parse a flag's value; a fault names the flag."""
    try:
        return parse(value)
    except ValueError as error:
        raise UsageError(f"{flag}: {error}") from error


def parse_date(value: object) -> dt.date:
    if isinstance(value, dt.date):
        return dt.date(value.year, value.month, value.day)
    for pattern in _DATES:
        if match := pattern.fullmatch(str(value).strip()):
            with contextlib.suppress(ValueError):
                return dt.date(int(match["year"]), int(match["month"]), int(match["day"]))
    raise ValueError(f"{value!r} is not a date like 2015-06-01 or 01.06.2015")


def parse_percent(value: object) -> Decimal:
    # A float goes through its shortest spelling, so 12.1 is 12.1 and not 12.0999...
    text = format(value, "f") if isinstance(value, Decimal) else str(value)
    text = text.strip().removesuffix("%").rstrip().replace(",", ".").replace("−", "-")
    if not _NUMBER.fullmatch(text):
        raise ValueError(f"{value!r} is not a number like 12.5 or 12,5")
    return Decimal(text)


def parse_rate(value: object) -> Decimal:
    if (percent := parse_percent(value)) < 0:
        raise ValueError(f"{value} is below zero")
    return abs(percent)


def parse_nominal(value: object) -> Decimal:
    text = re.sub(r"\s", "", format(value, "f") if isinstance(value, Decimal) else str(value))
    # Three digits after a mark may be thousands: 1,000.
    if not re.fullmatch(r"\d{1,15}([.,]\d\d?)?", text) or not parse_percent(text):
        raise ValueError(f"{value!r} is not a sum like 1000 or 416,70")
    return parse_percent(text)


def parse_working(value: object) -> bool:
    if (working := _WORKING.get(re.sub(r"[.,]0+$", "", str(value).strip().lower()))) is None:
        raise ValueError(f"{value!r} is neither 1 (a working day) nor 0 (a day off)")
    return working


def parse_coupons(value: object) -> range:
    """`3`, `1-10`, or `11-` for all from the eleventh."""
    if match := _COUPONS.fullmatch(str(value).strip()):
        first = int(match[1])
        stop = int(match[3]) + 1 if match[3] else OPEN_END if match[2] else first + 1
        if 0 < first < stop:
            return range(first, stop)
    raise ValueError(f"{value!r} is not a coupon or a range like 3, 1-10 or 11-")
