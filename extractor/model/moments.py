"""Date arithmetic on moments."""

import calendar
import datetime as dt

from extractor.model.values import Moment


def add_months(start: dt.date, months: int) -> dt.date:
    """The same day of a later month, or that month's last day."""
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    return dt.date(year, month + 1, min(start.day, calendar.monthrange(year, month + 1)[1]))


def date_of(moment: Moment, start: dt.date) -> dt.date:
    """The calendar date of a moment, given the start of placement."""
    if moment.date is not None:
        return moment.date
    if moment.days is not None:
        return start + dt.timedelta(days=moment.days)
    return add_months(start, (moment.months or 0) + 12 * (moment.years or 0))
