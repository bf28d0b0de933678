"""When holders may sell the bond back to its issuer."""

from collections.abc import Callable, Sequence

from extractor.cashflows.notes import Notes
from extractor.cashflows.periods import DatedPeriod
from extractor.cashflows.results import PutWindow
from extractor.cashflows.workdays import DAY, Calendar
from extractor.model import Put, Span, Terms, UnsetRate


def put_windows(
    terms: Terms, periods: Sequence[DatedPeriod], is_given: Callable[[int], bool], calendar: Calendar, notes: Notes
) -> list[PutWindow]:
    """Puts after the coupons that a document names, and where the rates set so far run out."""
    if terms.put is None:
        return []
    unset = {period.number for period in terms.coupons.periods if isinstance(period.rate, UnsetRate)}
    already_set = {period.number for period in terms.coupons.periods} - unset
    given = {period.number for period in periods if is_given(period.number)}
    # Both with and without the caller's rates: a guess at a later coupon does not take a put away.
    numbers = {*terms.put.after_coupons, *_last_set(already_set, unset), *_last_set(already_set | given, unset - given)}
    if not numbers and unset - given:
        notes.add("the bond has a put, but its date is not known until the first rates are set")
    elif not numbers:
        notes.add("the bond has a put, but no document names a coupon for it and no rate is left unset")
    by_number = {period.number: period for period in periods}
    for number in sorted(numbers - by_number.keys()):
        notes.add("the put at the end of the period is left out, as the period has no dates", number)
    return [_window(terms.put, by_number[number], calendar, notes) for number in sorted(numbers & by_number.keys())]


def _last_set(already_set: set[int], unset: set[int]) -> list[int]:
    return sorted(number for number in already_set if number + 1 in unset)[:1]


def _window(put: Put, period: DatedPeriod, calendar: Calendar, notes: Notes) -> PutWindow:
    first = last = settlement = None
    provisional = False
    if put.price_percent is None:
        notes.add("the term file does not give the put's price")
    if put.window is None:
        notes.add("the term file does not give the length of the put's window", period.number)
    else:
        # The period's end is its last day, so count back from the day after.
        first, last = calendar.shift(period.end + DAY, put.window, -1), period.end
        if put.window.working_days:
            last = calendar.shift(period.end + DAY, Span(working_days=1), -1)
            provisional = calendar.is_provisional(first, period.end)
        if put.settlement:
            settlement = calendar.following(calendar.shift(last, put.settlement))
            provisional = provisional or calendar.is_provisional(last, settlement)
    return PutWindow(
        window_start=first,
        window_end=last,
        price_percent=put.price_percent,
        after_coupon=period.number,
        settlement_date=settlement,
        provisional=provisional,
    )
