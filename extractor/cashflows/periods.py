"""Giving coupon periods their dates."""

import datetime as dt
from dataclasses import dataclass
from itertools import pairwise

from extractor.cashflows.notes import Notes
from extractor.errors import BondtermsError, UsageError
from extractor.model import Moment, Perpetual, Span, Terms
from extractor.model.moments import add_months, date_of

# Far beyond any bond: it stops a misread count from running for hours.
_MOST_PERIODS = 20_000


@dataclass(frozen=True)
class DatedPeriod:
    number: int
    start: dt.date
    end: dt.date


def dated(moment: Moment, start: dt.date | None) -> dt.date:
    if moment.date is not None:
        return moment.date
    if start is None:
        raise _no_start()
    return date_of(moment, start)


def date_periods(terms: Terms, start: dt.date | None, horizon: dt.date | None, notes: Notes) -> list[DatedPeriod]:
    """Every period that can be dated; a perpetual's go on to the one running at `horizon`."""
    coupons = terms.coupons
    stated = {period.number: period for period in coupons.periods}
    if len(stated) < len(coupons.periods):
        raise BondtermsError("two coupon periods have the same number")
    starts = {number: dated(period.start, start) for number, period in stated.items() if period.start}
    # ends[0] is where the first period starts.
    ends = {0: start} if start else {}
    ends |= {number - 1: day for number, day in starts.items()}
    ends |= {number: dated(period.end, start) for number, period in stated.items() if period.end}
    maturity = dated(terms.maturity, start) if isinstance(terms.maturity, Moment) else None
    last = max(coupons.count or 0, *stated, 0)
    if last > _MOST_PERIODS:
        raise BondtermsError(f"{last} coupons are too many to be true")
    if maturity and coupons.count:
        ends.setdefault(coupons.count, maturity)

    endless = horizon if isinstance(terms.maturity, Perpetual) else None
    if coupons.length and (coupons.length.days or coupons.length.months or 0) > 0:
        if not ends and (last or endless):
            raise _no_start()
        last = _fill(ends, coupons.length, last, endless)

    periods = []
    for number in range(1, last + 1):
        begin, end = starts.get(number, ends.get(number - 1)), ends.get(number)
        if begin and end:
            periods.append(DatedPeriod(number, begin, end))
        elif number == 1 and end and number in stated:
            raise _no_start()
        else:
            notes.add("left out, as the term file does not give the dates", number)
    if not last and coupons.count != 0:
        notes.add("the term file has no coupon periods, and does not say that the bond has no coupons")
    _check(periods, maturity, endless, notes)
    return periods


def _fill(ends: dict[int, dt.date], length: Span, last: int, horizon: dt.date | None) -> int:
    """Add the ends that follow from the common length. Returns the last coupon's number."""

    def after(base: int, number: int) -> dt.date:
        steps = number - base
        return add_months(ends[base], steps * (length.months or 0)) + dt.timedelta(steps * (length.days or 0))

    # Months count from the earliest end in step, so that 31 August gives 28 February and then 31 August again.
    base = number = min(ends, default=last)
    while number < last or (horizon and ends[number] <= horizon):
        number += 1
        if number > _MOST_PERIODS:
            raise UsageError(f"--until {horizon} gives more than {_MOST_PERIODS} coupons")
        if ends.setdefault(number, after(base, number)) != after(base, number):
            base = number
    return number


def _check(periods: list[DatedPeriod], maturity: dt.date | None, horizon: dt.date | None, notes: Notes) -> None:
    for earlier, later in pairwise(periods):
        if later.number == earlier.number + 1 and later.start != earlier.end:
            notes.add("the period does not start where the one before it ends", later.number)
    if periods and maturity and periods[-1].end != maturity:
        notes.add(f"the last known period ends on {periods[-1].end}, but the bond matures on {maturity}")
    if periods and horizon and periods[-1].end < horizon:
        notes.add(f"the term file gives no periods after {periods[-1].end}, and no length to go on with")


def _no_start() -> UsageError:
    return UsageError("the term file has no start of placement to count its dates from: give it with --start DATE")
