"""What a coupon period earns."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from extractor.cashflows.floating import Index, Unpriced, floating_rates
from extractor.cashflows.money import half_up, year_fraction
from extractor.cashflows.notes import Notes
from extractor.cashflows.periods import DatedPeriod
from extractor.cashflows.principal import Principal
from extractor.cashflows.results import Accrued, Coupon
from extractor.cashflows.workdays import Calendar
from extractor.errors import UsageError
from extractor.model import FixedRate, FloatingRate, Period, Rate, SameAsRate, UnsetRate
from extractor.model.terms import DayCount
from extractor.model.values import plain


@dataclass(frozen=True)
class Interest:
    stated: dict[int, Period]
    given: Sequence[tuple[range, Decimal]]
    principal: Principal
    day_count: DayCount | None
    index: Index | None
    calendar: Calendar
    notes: Notes

    def given_rate(self, number: int) -> FixedRate | None:
        """The caller's rate for a coupon; the last one given wins."""
        return next((FixedRate(percent=percent) for span, percent in reversed(self.given) if number in span), None)

    def coupon(self, period: DatedPeriod) -> Coupon:
        stated = self._stated_amount(period.number)
        rate = amount = None
        try:
            rates = self._rates(period, period.end)
            rate = half_up(sum(rates.values(), Fraction(0)) / len(rates), 10 if len(rates) == 1 else 6)
            amount = half_up(self._earned(period, rates))
        except Unpriced as reason:
            outcome = "no amount" if stated is None else "the amount is the one stated, unchecked"
            self.notes.add(f"{outcome}: {reason}", period.number)
        if amount is not None and stated is not None and amount != stated:
            self.notes.add(f"a document states {stated} a bond, but the terms give {amount}", period.number)
        payment_date = self.calendar.following(period.end)
        return Coupon(
            number=period.number,
            start=period.start,
            end=period.end,
            payment_date=payment_date,
            days=(period.end - period.start).days,
            outstanding=self.principal.outstanding(period.start),
            rate=None if rate is None else Decimal(plain(rate)),
            amount=stated if amount is None else amount,
            provisional=self.calendar.is_provisional(period.end, payment_date),
        )

    def accrued(self, periods: Sequence[DatedPeriod], day: dt.date) -> Accrued:
        """On a period's last day its coupon is paid and the next one starts from nothing."""
        running = [period for period in periods if period.start <= day < period.end]
        period = next(iter(running or [period for period in periods if period.end == day]), None)
        if period is None:
            known = f", which run from {periods[0].start} to {periods[-1].end}" if periods else ""
            raise UsageError(f"--accrued-on: {day} is in none of the known coupon periods{known}")
        if day in (period.start, period.end):
            return Accrued(date=day, coupon=period.number, days=0, amount=Decimal("0.00"))
        amount = None
        try:
            amount = half_up(self.earned(period, day))
        except Unpriced as reason:
            self.notes.add(f"no accrued interest on {day}: {reason}")
        return Accrued(date=day, coupon=period.number, days=(day - period.start).days, amount=amount)

    def earned(self, period: DatedPeriod, day: dt.date) -> Fraction:
        """Interest from the period's start to `day`, before rounding."""
        return self._earned(period, self._rates(period, day))

    def _earned(self, period: DatedPeriod, rates: dict[dt.date, Fraction]) -> Fraction:
        if self.day_count is None:
            raise Unpriced("the term file has no day count; give it with --day-count")
        last = max(rates)
        repaid_within = [day for day in self.principal.repayments if period.start < day < last]
        if repaid_within:
            self.notes.add("an instalment falls inside the period and earns up to its date", period.number)
        total = elapsed = Fraction(0)
        outstanding = self.principal.outstanding(period.start)
        for day in sorted({*rates, *repaid_within}):
            if outstanding is None:
                raise Unpriced("the term file has no nominal; give it with --nominal")
            if outstanding <= 0:
                raise Unpriced("the nominal is repaid before the period ends")
            # Measured from the period's start, because 30/360 does not add up day by day.
            years = year_fraction(self.day_count, period.start, day)
            total += Fraction(outstanding) * rates.get(day, rates[last]) * (years - elapsed) / 100
            elapsed = years
            if day in repaid_within:
                outstanding = self.principal.outstanding(day)
        return total

    def _rates(self, period: DatedPeriod, day: dt.date) -> dict[dt.date, Fraction]:
        if period.end <= period.start:
            raise Unpriced("the period does not end after it starts")
        rate = self._rate(period.number)
        if isinstance(rate, FixedRate):
            return {day: Fraction(rate.percent)}
        if not isinstance(rate, FloatingRate):
            raise Unpriced("the rate is not set; give it with --rate")
        if self._own_rate(period.number) is not rate:  # The same percentage or the same formula? It does not say.
            raise Unpriced("the rate equals another coupon's floating one; give it with --rate")
        return floating_rates(rate, period.start, day, self.index, self.calendar)

    def _own_rate(self, number: int) -> Rate:
        return self.given_rate(number) or (self.stated[number].rate if number in self.stated else UnsetRate())

    def _rate(self, number: int) -> Rate:
        seen = {number}
        rate = self._own_rate(number)
        while isinstance(rate, SameAsRate) and rate.coupon not in seen:
            seen.add(rate.coupon)
            rate = self._own_rate(rate.coupon)
        return rate

    def _stated_amount(self, number: int) -> Decimal | None:
        """A document's amount, unless the caller has put another rate in place of the document's."""
        period = self.stated.get(number)
        if period is None or self.given_rate(number) not in (None, period.rate):
            return None
        return period.amount
