"""Dated cash flows from a term file."""

import datetime as dt
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from extractor.cashflows import caveats, options
from extractor.cashflows.inputs import option, parse_date, parse_nominal
from extractor.cashflows.interest import Interest
from extractor.cashflows.notes import Notes
from extractor.cashflows.periods import date_periods
from extractor.cashflows.principal import Principal
from extractor.cashflows.puts import put_windows
from extractor.cashflows.results import Redemption, Schedule
from extractor.errors import BondtermsError, UsageError
from extractor.model import Perpetual, TermFile

__all__ = ["Schedule", "schedule"]


def schedule(
    term_file: TermFile,
    *,
    start: dt.date | str | None = None,
    rates: Mapping[Any, Decimal | str | float] | None = None,
    until: dt.date | str | None = None,
    accrued_on: dt.date | str | None = None,
    index: options.DatedValues | None = None,
    calendar: options.DatedValues | None = None,
    nominal: Decimal | str | int | None = None,
    day_count: str | None = None,
) -> Schedule:
    """The coupons, redemptions and puts of one bond, with dates and money.

    `start`, `rates`, `nominal` and `day_count` supply or override the term file's own. `rates` maps coupons to percent
    a year: `{"1-10": "12.00", 11: "5.6"}`. `until` drops what falls due later; a perpetual bond needs it. `index`
    (percent a year) and `calendar` (true for a working day) are CSV paths or mappings by date.

    What cannot be known is `None`, with the reason in `warnings`. A wrong call raises `BondtermsError`.
    """
    if not isinstance(term_file, TermFile):
        raise UsageError(f"a schedule is made of one term file, not of {type(term_file).__name__}")
    terms, notes = term_file.terms, Notes()
    begin = terms.placement.start_date if start is None else option("--start", parse_date, start)
    cutoff = dt.date.max if until is None else option("--until", parse_date, until)
    accrual_day = None if accrued_on is None else option("--accrued-on", parse_date, accrued_on)
    horizon = accrual_day if until is None else max(cutoff, accrual_day or cutoff)
    if horizon is None and isinstance(terms.maturity, Perpetual):
        raise UsageError("the bond is perpetual: say where to stop with --until DATE")
    if begin and cutoff < begin:
        raise UsageError(f"--until: {cutoff} is before the start of placement, {begin}")
    face = terms.nominal if nominal is None else option("--nominal", parse_nominal, nominal)
    basis = terms.coupons.day_count if day_count is None else option("--day-count", options.parse_day_count, day_count)
    workdays = options.given_calendar(calendar)

    caveats.note_verdict(term_file, notes)
    caveats.note_findings(term_file, notes)
    caveats.note_start(terms, begin, notes)
    if face is None:
        notes.add("the term file has no nominal; give it with --nominal")
    if basis == "ACT/ACT":
        notes.add("ACT/ACT is taken as ISDA, each day over its own year's length; check that the filing means this")
    try:
        periods = date_periods(terms, begin, horizon, notes)
        principal = Principal(terms, begin, face, notes)
        interest = Interest(
            stated={period.number: period for period in terms.coupons.periods},
            given=options.given_rates({} if rates is None else rates, terms),
            principal=principal,
            day_count=basis,
            index=options.given_index(index, terms, notes),
            calendar=workdays,
            notes=notes,
        )
        coupons = [interest.coupon(period) for period in periods if period.end <= cutoff]
        redemptions = []
        for due, amount in principal.repayments.items():
            if due <= cutoff:
                paid = workdays.following(due)
                provisional = workdays.is_provisional(due, paid)
                redemptions.append(Redemption(date=due, payment_date=paid, amount=amount, provisional=provisional))
        puts = put_windows(terms, periods, lambda number: interest.given_rate(number) is not None, workdays, notes)
        accrued = interest.accrued(periods, accrual_day) if accrual_day else None
    except (OverflowError, ValueError) as error:  # What date arithmetic raises.
        raise BondtermsError(f"the dates cannot be computed: {error}") from error

    payments = [(coupon.end, coupon.payment_date) for coupon in coupons]
    caveats.note_payments(terms, payments + [(part.date, part.payment_date) for part in redemptions], workdays, notes)
    listed = {coupon.number for coupon in coupons}
    return Schedule(
        id=term_file.id,
        currency=terms.currency,
        coupons=coupons,
        redemptions=redemptions,
        puts=[put for put in puts if put.after_coupon in listed or (put.window_start or dt.date.max) <= cutoff],
        accrued=accrued,
        warnings=notes.lines(),
        verdict=term_file.verdict,
    )
