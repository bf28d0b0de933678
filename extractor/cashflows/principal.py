"""When the nominal is repaid, and how much of it is left."""

import datetime as dt
from collections import defaultdict
from decimal import Decimal
from fractions import Fraction

from extractor.cashflows.money import half_up
from extractor.cashflows.notes import Notes
from extractor.cashflows.periods import dated
from extractor.model import Moment, Terms
from extractor.model.values import plain


class Principal:
    """`repayments` holds the money due by date, in order: null where the nominal is unknown."""

    def __init__(self, terms: Terms, start: dt.date | None, nominal: Decimal | None, notes: Notes) -> None:
        self._nominal = nominal
        self.repayments: dict[dt.date, Decimal | None] = {}
        repaid = Fraction(0)
        for day, percent in sorted(_percents(terms, start, notes).items()):
            repaid += percent
            if nominal is None:
                self.repayments[day] = None
            elif repaid == 100:  # The last instalment takes up the kopecks that rounding left.
                self.repayments[day] = self.outstanding(day)
            else:
                self.repayments[day] = half_up(Fraction(nominal) * percent / 100)

    def outstanding(self, day: dt.date) -> Decimal | None:
        """What is left after that day's repayment."""
        if self._nominal is None:
            return None
        repaid = sum(Fraction(amount or 0) for due, amount in self.repayments.items() if due <= day)
        places = max(2, len(plain(self._nominal).partition(".")[2]))
        return half_up(Fraction(self._nominal) - repaid, places)


def _percents(terms: Terms, start: dt.date | None, notes: Notes) -> dict[dt.date, Fraction]:
    maturity = dated(terms.maturity, start) if isinstance(terms.maturity, Moment) else None
    percents: dict[dt.date, Fraction] = defaultdict(Fraction)
    for instalment in terms.amortisation:
        percents[dated(instalment.at, start)] += Fraction(instalment.percent)
    if not percents:
        if terms.maturity is None:
            notes.add("the term file has no maturity, so no redemption is listed")
        return {maturity: Fraction(100)} if maturity else {}
    total, last = sum(percents.values(), Fraction(0)), max(percents)
    shortfall = f"the instalments add up to {plain(half_up(total, 6))}% of the nominal, not 100%"
    if total < 100 and maturity and maturity > last:
        notes.add(f"{shortfall}; the rest is put at maturity")
        percents[maturity] = 100 - total
    elif total != 100:
        notes.add(shortfall)
    elif maturity and maturity != last:
        notes.add(f"the last instalment is due on {last}, but the bond matures on {maturity}")
    return percents
