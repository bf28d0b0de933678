"""An index's history, and the rate that a floating coupon takes from it."""

import datetime as dt
import re
from bisect import bisect_right
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction

from extractor.cashflows.workdays import DAY, Calendar
from extractor.model import FloatingRate

# How a file's heading names each index.
HEADINGS = {
    "key_rate": r"ключев|key.?rate",
    "refinancing_rate": r"рефинанс|refinanc",
    "ruonia": r"^(?!.*(объ[её]м|колич|volume|number)).*ruonia|^ruo$",
    "cpi": r"^инфляция|^inflation|\bcpi\b|ипц",
    "mosprime": r"mosprime",
}
# These are published every working day, so a hole longer than the New Year holidays is missing data.
_DAILY_INDICES = ("ruonia", "mosprime", "ofz_curve")
_LONGEST_BREAK = dt.timedelta(days=14)


class Unpriced(Exception):
    """Why an amount is left empty."""


class Index:
    """Percent a year by date; a value holds until the next one."""

    def __init__(self, name: str | None, values: Mapping[dt.date, Decimal], heading: str = "") -> None:
        self._values = values
        self._dates = sorted(values)
        # A file that says which index it holds is believed.
        named = [index for index, pattern in HEADINGS.items() if re.search(pattern, heading, re.IGNORECASE)]
        self.name = named[0] if named and name in HEADINGS and name not in named else name

    def on(self, day: dt.date) -> Decimal:
        if day > self._dates[-1]:
            raise Unpriced(f"the index ends on {self._dates[-1]}")
        if day < self._dates[0]:
            raise Unpriced(f"the index starts only on {self._dates[0]}")
        published = self._dates[bisect_right(self._dates, day) - 1]
        if self.name in _DAILY_INDICES and day - published > _LONGEST_BREAK:
            raise Unpriced(f"the index has no values for over two weeks after {published}")
        return self._values[published]


def floating_rates(
    rate: FloatingRate, start: dt.date, end: dt.date, index: Index | None, calendar: Calendar
) -> dict[dt.date, Fraction]:
    """Percent a year from `start` to `end`, keyed by the last day that each applies to."""
    if rate.formula is not None:
        raise Unpriced("the rate is a formula that cannot be computed here; give it with --rate")
    if rate.spread is None or rate.lag is None or rate.reset is None:
        missing = " or ".join(part for part in ("spread", "lag", "reset") if getattr(rate, part) is None)
        raise Unpriced(f"the term file does not give the floating rate's {missing}")
    if index is None:
        raise Unpriced(f"the rate follows {rate.index or 'an index'}; give its values with --index FILE")
    if index.name != rate.index:
        raise Unpriced(f"the rate follows {rate.index or 'an unnamed index'}, but --index holds {index.name}")
    daily = rate.reset == "daily"
    rates = {}
    for day in (start + DAY * offset for offset in range(1, (end - start).days + 1)) if daily else (end,):
        percent = Fraction(index.on(calendar.shift(day if daily else start, rate.lag, -1))) + Fraction(rate.spread)
        if rate.floor is not None:
            percent = max(percent, Fraction(rate.floor))
        if rate.cap is not None:
            percent = min(percent, Fraction(rate.cap))
        if percent < 0:
            raise Unpriced("the index plus the spread is below zero")
        rates[day] = percent
    return rates
