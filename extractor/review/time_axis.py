"""One scale for a bond's moments, which may be offsets, dates, or both."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

from extractor.model import Moment, Terms

# Only a drawing depends on these, so the mean year is exact enough.
_YEAR = 365.25
_MONTH = _YEAR / 12
_STEPS_IN_MONTHS = (1, 3, 6, 12, 24, 60, 120, 240, 600, 1200)
_MOST_TICKS = 7
_LATEST_DAY = 366_000


@dataclass
class TimeAxis:
    # The date of day 0, where dates are drawn.
    origin: dt.date | None
    shows_offsets: bool
    length: float = 1

    @classmethod
    def spanning(cls, versions: list[Terms]) -> Self:
        """The last of the versions is the one in force."""
        moments = [moment for terms in versions for moment in moments_of(terms)]
        dates = [moment.date for moment in moments if moment.date]
        starts = [terms.placement.start_date for terms in reversed(versions)]
        firsts = [period for terms in reversed(versions) for period in terms.coupons.periods if period.number == 1]
        starts += [period.start.date for period in firsts if period.start]
        if start := next(filter(None, starts), None):
            axis = cls(start, shows_offsets=True)
        elif 2 * len(dates) > len(moments):
            # With no start, dates and offsets share no scale: the more numerous are drawn.
            known = dates + [terms.registration_date for terms in versions if terms.registration_date]
            axis = cls(min(dates) if len(set(dates)) > 1 else min(known), shows_offsets=False)
        else:
            axis = cls(None, shows_offsets=True)
        axis.length = max((day for moment in moments if (day := axis.day(moment))), default=0)
        return axis

    def day(self, moment: Moment | None) -> float | None:
        if moment is None or not (self.origin if moment.date else self.shows_offsets):
            return None
        if moment.date and self.origin:
            return max((moment.date - self.origin).days, 0)
        days, months = moment.days or 0, (moment.months or 0) + 12 * (moment.years or 0)
        return max(min(days, _LATEST_DAY) + min(months, _LATEST_DAY // 30) * _MONTH, 0)

    def percent(self, day: float) -> str:
        return f"{100 * day / self.length:.2f}%"

    def ticks(self) -> Iterator[tuple[float, str]]:
        months = self.length / _MONTH
        step = next((step for step in _STEPS_IN_MONTHS if months / step <= _MOST_TICKS), 12_000)
        if self.origin is None:
            for month in range(0, int(months + 0.5) + 1, step):
                name = f"{month // 12} y" if step >= 12 else f"{month} mo"
                yield min(month * _MONTH, self.length), name if month else "start"
            return
        first = self.origin.year * 12 + self.origin.month - 1
        for month in range(first - first % step, min(first + int(months) + 2, 12 * dt.MAXYEAR), step):
            date = dt.date(max(month // 12, 1), month % 12 + 1, 1)
            if 0 <= (day := (date - self.origin).days) <= self.length:
                yield day, str(date.year) if step >= 12 else date.isoformat()[:7]


def moments_of(terms: Terms) -> list[Moment]:
    moments = [moment for period in terms.coupons.periods for moment in (period.start, period.end)]
    moments += [instalment.at for instalment in terms.amortisation] + [call.at for call in terms.early_redemption.calls]
    return [moment for moment in (*moments, terms.maturity) if isinstance(moment, Moment)]
