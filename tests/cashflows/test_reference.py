"""Against published figures, which lie in ../shared/reference with their credits."""

import csv
import datetime as dt
import json
from decimal import Decimal

import extractor
from extractor.cashflows import schedule
from extractor.cashflows.moex import as_moex
from extractor.cashflows.workdays import DAY, Calendar
from extractor.cli import main
from tests.cashflows.bonds import UNSET, bond, fixed


def read_csv(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def test_bashneft_from_its_amendment(shared, tmp_path, capsys):
    published = read_csv(shared / "reference" / "bashneft-bo-04-coupons.csv")
    (term_file,) = extractor.extract([shared / "cases" / "bashneft-bo-04-amendment" / "input"])
    (tmp_path / "bond.json").write_text(term_file.to_json(), encoding="utf-8")
    rates = [f"--rate={row['number']}={row['rate']}" for row in published]
    assert main(["schedule", str(tmp_path / "bond.json"), "--start", "2015-06-01", *rates, "--format", "json"]) == 0
    coupons = json.loads(capsys.readouterr().out)["coupons"]
    assert len(published) == 20
    assert [(coupon["end"], Decimal(coupon["amount"])) for coupon in coupons] == [
        (row["end"], Decimal(row["amount"])) for row in published
    ]


def test_every_priced_coupon_of_the_exchange(shared):
    listed = json.loads((shared / "reference" / "exchange-coupons.json").read_bytes(), parse_float=Decimal)
    compared = 0
    for secid, feed in listed.items():
        nominal = Decimal(feed["coupons"][0]["initialfacevalue"])
        periods = [
            {
                "number": number,
                "start": {"date": row["startdate"]},
                "end": {"date": row["coupondate"]},
                "rate": UNSET if row["valueprc"] is None else fixed(row["valueprc"]),
            }
            for number, row in enumerate(feed["coupons"], 1)
        ]
        # The feed rounds an instalment's percent to two places (2.69 for 26.91 of 1000); its money is exact.
        parts = [
            {"at": {"date": row["amortdate"]}, "percent": 100 * Decimal(row["value"]) / nominal}
            for row in feed["amortizations"]
        ]
        coupons = {"count": None, "length": None, "periods": periods}
        result = schedule(bond(start=None, nominal=nominal, maturity=None, coupons=coupons, amortisation=parts))
        for ours, theirs in zip(result.coupons, feed["coupons"], strict=True):
            assert ours.amount == (None if theirs["valueprc"] is None else theirs["value"]), (secid, ours)
            compared += ours.amount is not None
    assert compared == 935


def test_the_calendar_but_for_the_decreed_days(shared):
    path = shared / "reference" / "working-days.csv"
    listed = {dt.date.fromisoformat(row["date"]): row["working"] == "1" for row in read_csv(path)}
    first, last = dt.date(2013, 1, 1), dt.date(2026, 12, 31)
    days = [first + DAY * offset for offset in range((last - first).days + 1)]
    calendar = Calendar()
    different = [day for day in days if calendar.is_working(day) != listed.get(day, day.weekday() < 5)]
    assert different == [day for day in days if calendar.is_decreed(day)]
    assert len(different) == 36
    assert not calendar.is_provisional(first, last)


def test_the_exchange_reply_is_rebuilt_from_terms(shared):
    theirs = json.loads((shared / "reference" / "exchange-reply.json").read_bytes())
    rows = [dict(zip(theirs["coupons"]["columns"], row, strict=True)) for row in theirs["coupons"]["data"]]
    periods = [
        {"number": number, "start": {"date": row["startdate"]}, "end": {"date": row["coupondate"]}, "rate": fixed(6.1)}
        for number, row in enumerate(rows, 1)
    ]
    term_file = bond(
        start=None,
        isin=rows[0]["isin"],
        total_nominal=rows[0]["issuevalue"],
        maturity={"date": "2035-07-18"},
        coupons={"count": None, "length": None, "periods": periods},
    )
    ours = json.loads(as_moex(schedule(term_file), term_file.terms, term_file.terms.nominal))
    assert list(ours) == list(theirs)
    for name, block in theirs.items():
        assert list(ours[name]) == list(block)
        assert (ours[name]["metadata"], ours[name]["columns"]) == (block["metadata"], block["columns"])
        own = {"name", "recorddate", "secid", "primary_boardid"}
        known = [at for at, title in enumerate(block["columns"]) if title not in own]
        ours_known, theirs_known = ([[row[at] for at in known] for row in side["data"]] for side in (ours[name], block))
        assert ours_known == theirs_known
