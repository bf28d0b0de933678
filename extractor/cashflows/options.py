"""What the caller adds to a term file, parsed and checked."""

import datetime as dt
import os
from collections.abc import Callable, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any, TypeVar, cast, get_args

from extractor.cashflows.dated_csv import read_dated
from extractor.cashflows.floating import HEADINGS, Index
from extractor.cashflows.inputs import (
    OPEN_END,
    option,
    parse_coupons,
    parse_date,
    parse_percent,
    parse_rate,
    parse_working,
)
from extractor.cashflows.notes import Notes
from extractor.cashflows.workdays import Calendar
from extractor.errors import UsageError
from extractor.model import FloatingRate, Perpetual, Terms
from extractor.model.terms import DayCount

_T = TypeVar("_T")
DatedValues = str | os.PathLike[str] | Mapping[Any, Any]


def given_rates(rates: Mapping[Any, Any], terms: Terms) -> list[tuple[range, Decimal]]:
    if not hasattr(rates, "items"):
        raise UsageError('rates must map coupons to percent a year, like {"1-10": "12.5"}')
    last = max([terms.coupons.count or 0, *(period.number for period in terms.coupons.periods)])
    given = []
    for coupons, percent in rates.items():
        span = option("--rate", parse_coupons, coupons)
        highest = span.start if span.stop == OPEN_END else span.stop - 1
        if highest > last and not isinstance(terms.maturity, Perpetual):
            raise UsageError(f"--rate: there is no coupon {highest}; the term file has {last or 'none'}")
        given.append((span, option("--rate", parse_rate, percent)))
    return given


def given_index(source: DatedValues | None, terms: Terms, notes: Notes) -> Index | None:
    """The values of the index that the bond's first floating coupon follows."""
    if source is None:
        return None
    names = [period.rate.index for period in terms.coupons.periods if isinstance(period.rate, FloatingRate)]
    if not names:
        notes.add("--index is not used: the bond has no floating coupon")
    name = names[0] if names else None
    headings = [r"^(value|значение)$", HEADINGS.get(name or "", "^value$"), r"^(rate|ставка)(,? ?%.*)?$"]
    values, heading = _dated_values("--index", source, parse_percent, headings)
    if not values:
        raise UsageError("--index: there are no values")
    if all(0 < value < 1 for value in values.values()):
        notes.add("every value of --index is below 1; they are read as percent a year, not as fractions")
    if name == "cpi" and all(value > 90 for value in values.values()):
        notes.add("every value of --index is above 90; they are read as yearly inflation, the price index less 100")
    return Index(name, values, heading)


def given_calendar(source: DatedValues | None) -> Calendar:
    if source is None:
        return Calendar()
    values, heading = _dated_values("--calendar", source, parse_working, [r"^(value|working)$", r"^рабоч"])
    if any(word in heading.lower() for word in ("holiday", "off", "non", "выходн", "праздн", "нерабоч")):
        raise UsageError(f"--calendar: {source}: the column is headed {heading!r}, but 1 must mean a working day")
    return Calendar(values)


def parse_day_count(value: object) -> DayCount:
    name = str(value).upper()
    if name not in get_args(DayCount):
        raise ValueError(f"{value!r} is not one of {', '.join(get_args(DayCount))}")
    return cast(DayCount, name)


def _dated_values(
    flag: str, source: DatedValues, parse: Callable[[object], _T], headings: list[str]
) -> tuple[dict[dt.date, _T], str]:
    if isinstance(source, str | os.PathLike):
        return read_dated(Path(source), parse, headings)
    if not hasattr(source, "items"):
        raise UsageError(f"{flag}: give a CSV file's path, or a mapping of dates to values")
    return {option(flag, parse_date, day): option(flag, parse, value) for day, value in source.items()}, ""
