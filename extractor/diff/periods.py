"""Two coupon schedules compared by coupon number, with each run of like periods folded to one difference."""

import datetime as dt
from collections.abc import Callable, Iterable, Iterator
from typing import Any, Literal, NamedTuple

from extractor.diff.difference import Difference, comparable
from extractor.model.moments import add_months
from extractor.model.wording import NOT_STATED, counted, describe

PERIODS = "/coupons/periods"
_Period = dict[str, Any]


class _Listed(NamedTuple):
    pointer: str
    period: _Period


class _Pair(NamedTuple):
    number: int
    old: _Listed | None
    new: _Listed | None


def period_differences(old: list[_Period], new: list[_Period]) -> list[Difference]:
    before, after = _by_number(old), _by_number(new)
    pairs = [_Pair(key[0], before.get(key), after.get(key)) for key in sorted(before.keys() | after.keys())]
    found = list(_whole_periods([pair for pair in pairs if not (pair.old and pair.new)]))
    shared = [pair for pair in pairs if pair.old and pair.new]
    found += [*_dates(shared), *_values(shared, "rate"), *_values(shared, "amount")]
    return sorted(found, key=lambda difference: difference.coupons or (0, 0))


def _by_number(periods: list[_Period]) -> dict[tuple[int, int], _Listed]:
    """A faulty schedule may list a number twice; neither period may be lost."""
    listed: dict[tuple[int, int], _Listed] = {}
    for index, period in enumerate(periods):
        key = (period["number"], 0)
        while key in listed:
            key = (key[0], key[1] + 1)
        listed[key] = _Listed(f"{PERIODS}/{index}", period)
    return listed


def _whole_periods(pairs: list[_Pair]) -> Iterator[Difference]:
    def likenesses(period: _Period) -> set[str]:
        return {f"{length} {period.get('rate')} {period.get('amount')}" for length in _lengths(period) or {""}}

    def text(periods: list[_Period]) -> str:
        rate, amount = periods[0].get("rate"), periods[0].get("amount")
        parts = [_stretch(periods), f"rate {describe('/rate', rate)}", amount and f"{amount} a bond"]
        return ", ".join(part for part in parts if part and part != NOT_STATED)

    for run in _runs(pairs, likenesses):
        yield _difference(run, "period", ("",), lambda periods: periods, text)


def _dates(pairs: list[_Pair]) -> Iterator[Difference]:
    def dates(periods: list[_Period]) -> list[_Period]:
        return [{"start": period.get("start"), "end": period.get("end")} for period in periods]

    for run in _runs(_differing(pairs, "start", "end"), lambda period: _lengths(period) or {""}):
        yield _difference(run, "dates", ("/end", "/start"), dates, _stretch)


def _values(pairs: list[_Pair], name: Literal["rate", "amount"]) -> Iterator[Difference]:
    def shared(periods: list[_Period]) -> Any:
        return periods[0].get(name)

    for run in _runs(_differing(pairs, name), lambda period: {str(period.get(name))}):
        yield _difference(run, name, (f"/{name}",), shared, lambda periods: describe(f"/{name}", shared(periods)))


def _differing(pairs: list[_Pair], *names: str) -> list[_Pair]:
    def parts(side: _Listed | None) -> object:
        return side and comparable([side.period.get(name) for name in names])

    return [pair for pair in pairs if parts(pair.old) != parts(pair.new)]


def _runs(pairs: Iterable[_Pair], likenesses: Callable[[_Period], set[str]]) -> list[list[_Pair]]:
    """Pairs of adjoining coupons that share a likeness on each side."""
    runs: list[list[_Pair]] = []
    shared: list[set[str]] = []
    for pair in pairs:
        own = [likenesses(side.period) if side else {"absent"} for side in (pair.old, pair.new)]
        shared = [earlier & this for earlier, this in zip(shared, own, strict=False)]
        if runs and all(shared) and runs[-1][-1].number + 1 == pair.number:
            runs[-1].append(pair)
        else:
            runs.append([pair])
            shared = own
    return runs


def _difference(
    run: list[_Pair],
    aspect: Literal["period", "dates", "rate", "amount"],
    parts: tuple[str, ...],
    value: Callable[[list[_Period]], Any],
    text: Callable[[list[_Period]], str],
) -> Difference:
    def side(listed: list[_Listed]) -> tuple[Any, str, tuple[str, ...]]:
        if not listed:
            return None, "none", ()
        periods = [item.period for item in listed]
        return value(periods), text(periods), tuple(item.pointer + part for item in listed for part in parts)

    old, old_text, old_pointers = side([pair.old for pair in run if pair.old])
    new, new_text, new_pointers = side([pair.new for pair in run if pair.new])
    coupons = (run[0].number, run[-1].number)
    return Difference(PERIODS, old, new, old_text, new_text, old_pointers, new_pointers, coupons, aspect)


def _stretch(periods: list[_Period]) -> str:
    start, end = periods[0].get("start"), periods[-1].get("end")
    if not start and not end:
        return NOT_STATED
    lengths = sorted(set.intersection(*map(_lengths, periods)))
    each = f", {lengths[0]}{' each' if len(periods) > 1 else ''}" if lengths else ""
    return f"{describe('/start', start)} to {describe('/end', end)}{each}"


def _lengths(period: _Period) -> set[str]:
    """Between two dates it may be both: 182 days, and 6 months."""
    start, end = comparable(period.get("start") or {}), comparable(period.get("end") or {})
    if start == {"days": 0} and "months" in end:
        start = {"months": 0}
    if "date" not in start or "date" not in end:
        return {counted(end[unit] - start[unit], unit.removesuffix("s")) for unit in start.keys() & end.keys()}
    first, last = dt.date.fromisoformat(start["date"]), dt.date.fromisoformat(end["date"])
    months = 12 * (last.year - first.year) + last.month - first.month
    in_months = first == add_months(last, -months) or last == add_months(first, months)
    return {counted((last - first).days, "day"), *([counted(months, "month")] if in_months else [])}
