"""Date arithmetic on moments."""

import calendar
import datetime as dt

from extractor.model.terms import Terms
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


def start_of(terms: Terms) -> dt.date | None:
    """The start of placement: as stated, else as it follows from a dated period."""
    if terms.placement.start_date:
        return terms.placement.start_date
    # Months are not counted back: a period that starts on 28 February may stem from the 28th or the 31st.
    length = terms.coupons.length.days if terms.coupons.length else None
    starts = set()
    for period in terms.coupons.periods:
        for bound, elapsed in ((period.start, period.number - 1), (period.end, period.number)):
            if bound and bound.date and not elapsed:
                return bound.date
            if bound and bound.date and length and length * elapsed < bound.date.toordinal():
                starts.add(bound.date - dt.timedelta(days=length * elapsed))
    return starts.pop() if len(starts) == 1 else None
