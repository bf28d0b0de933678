"""QuantLib as a second opinion. It builds its own dates, so month ends are checked too."""

import calendar
import datetime as dt
import random
import re
from decimal import Decimal
from pathlib import Path

import pytest
import QuantLib as ql

from extractor.cashflows import schedule
from tests.cashflows.bonds import bond, fixed

ROOT = Path(__file__).resolve().parents[2]
DAY_COUNTS = {
    "ACT/365F": ql.Actual365Fixed(),
    "ACT/360": ql.Actual360(),
    "ACT/ACT": ql.ActualActual(ql.ActualActual.ISDA),
    "30/360": ql.Thirty360(ql.Thirty360.BondBasis),
}


@pytest.fixture
def unrounded(monkeypatch):
    """Keep ten places of a coupon, where the product keeps two."""
    from extractor.cashflows import interest, money

    monkeypatch.setattr(interest, "half_up", lambda value, places=10: money.half_up(value, places))


@pytest.mark.parametrize("day_count", DAY_COUNTS)
@pytest.mark.parametrize("amortising", [False, True])
@pytest.mark.parametrize("unit", ["days", "months"])
def test_random_bonds_agree_before_rounding(unit, amortising, day_count, unrounded):
    chance = random.Random(f"{unit} {amortising} {day_count}")
    for _ in range(25):
        year, month = chance.randint(2005, 2030), chance.randint(1, 12)
        start = dt.date(year, month, min(chance.choice([1, 15, 28, 29, 30, 31]), calendar.monthrange(year, month)[1]))
        count = chance.randint(4, 30)
        length = chance.choice([30, 91, 182, 183, 364] if unit == "days" else [1, 3, 6, 12])
        rates = [Decimal(chance.randint(1, 3000)) / 100 for _ in range(count)]
        nominal = chance.choice([500, 1000, 200_000])
        early = chance.sample(range(1, count), 3 if amortising else 0)
        repaid = {number: Decimal(chance.randint(1, 300)) / 10 for number in sorted(early)}
        repaid[count] = 100 - sum(repaid.values())
        parts = [{"at": {unit: number * length}, "percent": percent} for number, percent in repaid.items()]

        tenor = ql.Period(length, ql.Days if unit == "days" else ql.Months)
        first = ql.Date.from_date(start)
        rules = (ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Forward, False)
        dates = ql.Schedule(first, first + tenor * count, tenor, *rules)
        left = [nominal * float(100 - sum(p for n, p in repaid.items() if n <= at)) / 100 for at in range(count)]
        leg = ql.FixedRateLeg(dates, DAY_COUNTS[day_count], left, [float(rate) / 100 for rate in rates])
        theirs = ql.Bond(0, ql.NullCalendar(), first, leg)
        day = start + dt.timedelta(chance.randrange(dates.endDate() - first))

        terms = {"nominal": nominal, "coupons": {"day_count": day_count}, "amortisation": parts if amortising else []}
        ours = schedule(bond([fixed(rate) for rate in rates], length, unit, start, **terms), accrued_on=day)
        for flows, due, expected in ((ours.coupons, "end", leg), (ours.redemptions, "date", theirs.redemptions())):
            assert [getattr(flow, due) for flow in flows] == [flow.date().to_date() for flow in expected]
            amounts = [flow.amount() for flow in expected]
            assert [float(flow.amount) for flow in flows] == pytest.approx(amounts, abs=1e-8, rel=0)
        accrued = ql.CashFlows.accruedAmount(leg, False, ql.Date.from_date(day))
        assert float(ours.accrued.amount) == pytest.approx(accrued, abs=1e-8, rel=0)


def test_the_docs_page_prints_what_it_says(monkeypatch, capsys):
    page = (ROOT / "docs" / "quantlib.md").read_text(encoding="utf-8")
    (code,) = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    (printed,) = re.findall(r"```text\n(.*?)```", page, re.DOTALL)
    monkeypatch.chdir(ROOT)
    exec(code, {})
    assert capsys.readouterr().out == printed
