"""Cross-checks that need only the terms, so that corrected terms go through them too."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from stdnum import isin
from stdnum.ru import inn, ogrn

from extractor.model import Finding, Terms
from extractor.model.values import plain
from extractor.reconcile.agreement import START, Json, compare, span_between
from extractor.reconcile.draft import shown

_VALIDATORS = {"inn": inn.is_valid, "ogrn": ogrn.is_valid, "isin": isin.is_valid}


def cross_check(terms: Terms) -> list[Finding]:
    """Every `schedule_inconsistent`, `total_mismatch` and `bad_identifier` finding, without evidence."""
    return list(check_plain(terms.model_dump(mode="json")))


def check_plain(terms: Json) -> Iterator[Finding]:
    """The same for terms as plain JSON values, in which an empty field may be absent."""
    for pointer, message in _schedule_faults(terms):
        yield Finding(code="schedule_inconsistent", severity="error", field=pointer, message=message)
    for pointer, message in _total_faults(terms):
        yield Finding(code="total_mismatch", severity="error", field=pointer, message=message)
    parties = {"": terms, "/issuer": terms.get("issuer", {}), "/depository": terms.get("depository", {})}
    parties |= {f"/guarantors/{place}": party for place, party in enumerate(terms.get("guarantors", []))}
    for parent, party in parties.items():
        for name, is_valid in _VALIDATORS.items():
            if party.get(name) and not is_valid(party[name]):
                message = f"{name.upper()} {party[name]} has the wrong length or fails its check digit"
                yield Finding(code="bad_identifier", severity="error", field=f"{parent}/{name}", message=message)


def _schedule_faults(terms: Json) -> Iterator[tuple[str, str]]:
    coupons, maturity = terms.get("coupons", {}), terms.get("maturity")
    start = terms.get("placement", {}).get("start_date")
    periods, count, length = coupons.get("periods", []), coupons.get("count"), coupons.get("length")
    faults = list(_period_faults(periods, length, start))
    if faults:
        more = f" (and {len(faults) - 1} more such faults)" if len(faults) > 1 else ""
        yield faults[0][0], faults[0][1] + more
    if count is not None and periods and len(periods) != count:
        yield "/coupons/count", f"{len(periods)} periods are stated, but the stated count is {count}"
    last = periods[-1] if periods else {}
    gap = (
        compare(last["end"], maturity, start) if last.get("end") and maturity and "perpetual" not in maturity else None
    )
    if gap and (gap > 0 or (count is not None and last["number"] >= count)):
        yield "/maturity", f"the last period ends at {shown(last['end'])}, but maturity is {shown(maturity)}"
    instalments = terms.get("amortisation", [])
    gap = compare(instalments[-1]["at"], maturity, start) if instalments and maturity else None
    if gap and (gap > 0 or sum(Decimal(part["percent"]) for part in instalments) == 100):
        yield (
            "/amortisation",
            f"the last instalment is at {shown(instalments[-1]['at'])}, but maturity is {shown(maturity)}",
        )


def _period_faults(periods: list[Json], length: Json | None, start: str | None) -> Iterator[tuple[str, str]]:
    first = periods[0] if periods else {}
    if first.get("number") == 1 and first.get("start") and compare(first["start"], START, start):
        yield "/coupons/periods/0/start", f"period 1 starts at {shown(first['start'])}, not at the start of placement"
    for place, (before, period) in enumerate(pairwise(periods), 1):
        adjacent = period["number"] == before["number"] + 1 and before.get("end") and period.get("start")
        if gap := compare(period["start"], before["end"], start) if adjacent else None:
            yield (
                f"/coupons/periods/{place}/start",
                f"period {before['number']} ends at {shown(before['end'])}, but period {period['number']} starts at "
                f"{shown(period['start'])}: {'a gap' if gap > 0 else 'an overlap'}",
            )
    for place, period in enumerate(periods):
        span = span_between(period.get("start"), period.get("end"), next(iter(length or [""])))
        if span and min(span.values()) <= 0:
            yield f"/coupons/periods/{place}/end", f"period {period['number']} does not end after it starts"
        elif span and length and span.keys() == length.keys() and span != length:
            yield f"/coupons/periods/{place}/end", f"period {period['number']} lasts {shown(span)}, not {shown(length)}"


def _total_faults(terms: Json) -> Iterator[tuple[str, str]]:
    nominal, quantity, total = (terms.get(name) for name in ("nominal", "quantity", "total_nominal"))
    if nominal and quantity and total and (product := Decimal(nominal) * quantity) != Decimal(total):
        yield (
            "/total_nominal",
            f"{quantity:,} bonds of {Decimal(nominal):,} make {product:,f}, but the stated total is {Decimal(total):,}",
        )
    shares = [Decimal(part["percent"]) for part in terms.get("amortisation", [])]
    if shares and sum(shares) != 100:
        yield "/amortisation", f"the instalments add up to {plain(sum(shares, Decimal(0)))}%, not 100%"
