"""Day counts and rounding. Sums are exact fractions until the one rounding at the end."""

import calendar
import datetime as dt
from decimal import Decimal
from fractions import Fraction

from extractor.model.terms import DayCount


def year_fraction(day_count: DayCount, start: dt.date, end: dt.date) -> Fraction:
    if day_count == "ACT/ACT":
        return _in_years(end) - _in_years(start)
    if day_count == "30/360":
        first = min(start.day, 30)
        last = min(end.day, 30) if first == 30 else end.day
        return Fraction(360 * (end.year - start.year) + 30 * (end.month - start.month) + last - first, 360)
    return Fraction((end - start).days, 365 if day_count == "ACT/365F" else 360)


def _in_years(day: dt.date) -> Fraction:
    return day.year + Fraction(day.timetuple().tm_yday - 1, 365 + calendar.isleap(day.year))


def half_up(value: Fraction, places: int = 2) -> Decimal:
    """Round as the filings do. The caller's decimal context has no say in it."""
    units = int(abs(value) * 10**places + Fraction(1, 2))
    return Decimal(f"{units if value >= 0 else -units}E-{places}")
