"""The Russian working-day calendar."""

import datetime as dt
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from extractor.model import Span
from extractor.model.moments import add_months

DAY = dt.timedelta(days=1)

# 8 March 2014 was a Saturday, so the Monday was off; `holidays` misses it.
_CORRECTIONS = {dt.date(2014, 3, 10): False}
# Of these years, some had no days moved by the government and are published all the same.
_PAST_YEARS = range(1991, 2026)
# "Non-working days with pay kept", by presidential decree. They are not days off under the Labour Code.
_DECREED = (
    (dt.date(2020, 3, 30), dt.date(2020, 5, 8)),
    (dt.date(2020, 6, 24), dt.date(2020, 6, 24)),
    (dt.date(2020, 7, 1), dt.date(2020, 7, 1)),
    (dt.date(2021, 5, 4), dt.date(2021, 5, 7)),
    (dt.date(2021, 11, 1), dt.date(2021, 11, 3)),
)


class _Year(NamedTuple):
    exceptions: dict[dt.date, bool]
    published: bool


@cache
def _year(year: int) -> _Year:
    import holidays

    known = holidays.country_holidays("RU", years=year, language="en_US")
    exceptions = dict.fromkeys(known, False) | dict.fromkeys(known.weekend_workdays, True) | _CORRECTIONS
    published = year in _PAST_YEARS or any("substituted" in name for name in known.values())
    if not published:
        # Labour Code, article 112: a holiday on a weekend frees the next weekday, January's aside.
        for holiday in known:
            if holiday.month > 1 and holiday.weekday() >= 5:
                exceptions[holiday + DAY * (7 - holiday.weekday())] = False
    return _Year(exceptions, published)


class Calendar:
    """The built-in calendar under a user's own days (true for a working day)."""

    def __init__(self, overrides: Mapping[dt.date, bool] | None = None) -> None:
        self._overrides = overrides or {}

    def is_working(self, day: dt.date) -> bool:
        if day in self._overrides:
            return self._overrides[day]
        return _year(day.year).exceptions.get(day, day.weekday() < 5)

    def is_decreed(self, day: dt.date) -> bool:
        """Whether the day is a working one here though a decree called it non-working."""
        return day not in self._overrides and self.is_working(day) and any(a <= day <= b for a, b in _DECREED)

    def is_provisional(self, first: dt.date, last: dt.date) -> bool:
        """Whether any of these days may yet change."""
        days = (first + DAY * offset for offset in range((last - first).days + 1))
        return any(day not in self._overrides and not _year(day.year).published for day in days)

    def following(self, day: dt.date) -> dt.date:
        return self.shift(day - DAY, Span(working_days=1))

    def shift(self, day: dt.date, span: Span, sign: int = 1) -> dt.date:
        """The day a span later, or earlier with a sign of -1."""
        if span.working_days is None:
            return add_months(day, sign * (span.months or 0)) + DAY * sign * (span.days or 0)
        step = DAY * (sign if span.working_days > 0 else -sign)
        for _ in range(abs(span.working_days)):
            day += step
            while not self.is_working(day):
                day += step
        return day
