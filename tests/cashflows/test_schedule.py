import datetime as dt
import decimal
from decimal import Decimal

import pytest

from extractor.cashflows import schedule
from extractor.errors import BondtermsError, UsageError
from tests.cashflows.bonds import UNSET, bond, column, fixed, warned

TWELVE = [fixed(12)] * 4
PUT = {"window": {"days": 5}, "price_percent": "100", "settlement": {"working_days": 3}}


def same_as(coupon):
    return {"type": "same_as", "coupon": coupon}


def instalments(*pairs):
    return [{"at": {"days": days}, "percent": percent} for days, percent in pairs]


def test_a_complete_term_file_needs_no_flags_and_gives_no_warnings():
    result = schedule(bond(TWELVE))
    assert column(result.coupons, "amount") == ["59.84"] * 4
    assert result.redemptions[0].model_dump(mode="json") == {
        "date": "2017-05-29",
        "payment_date": "2017-05-29",
        "amount": "1000",
    }
    assert result.warnings == []


def test_half_a_kopeck_rounds_up_whatever_the_decimal_context():
    with decimal.localcontext(prec=2, rounding=decimal.ROUND_DOWN):
        result = schedule(bond([fixed("10.0025")], length=73))
    assert result.coupons[0].amount == Decimal("20.01")  # 20.005


def test_an_unset_rate_is_empty_and_a_zero_rate_is_zero():
    result = schedule(bond(), rates={2: 0})
    assert column(result.coupons, "amount") == [None, "0", None, None]
    assert warned(result, "coupons 1, 3-4", "--rate")


def test_flags_override_the_term_file_and_the_last_rate_wins():
    result = schedule(bond(TWELVE), start="01.07.2016", rates={"2-": "12,5", 3: 10.1})
    assert result.coupons[0].start == dt.date(2016, 7, 1)
    assert column(result.coupons, "rate") == ["12", "12.5", "10.1", "12.5"]


def test_same_as_follows_a_given_rate_and_a_loop_stays_unset():
    result = schedule(bond([UNSET, same_as(1), same_as(2), same_as(5), same_as(4)]), rates={1: "9"})
    assert column(result.coupons, "rate") == ["9", "9", "9", None, None]


def test_months_count_from_the_start():
    ends = ["2023-11-30", "2024-02-29", "2024-05-31", "2024-08-31"]
    assert column(schedule(bond(TWELVE, 3, "months", "2023-08-31")).coupons, "end") == ends
    from_length = bond(TWELVE, 3, "months", "2023-08-31", coupons={"periods": [{"number": 2, "end": {"months": 6}}]})
    assert column(schedule(from_length).coupons, "end") == ends


@pytest.mark.parametrize(
    ("due", "paid", "provisional"),
    [
        ("2014-03-08", "2014-03-11", False),
        ("2024-04-27", "2024-04-27", False),  # A working Saturday.
        ("2024-12-29", "2025-01-09", False),
        ("2020-04-06", "2020-04-06", False),
        ("2060-06-12", "2060-06-15", True),  # A holiday on a Saturday frees the Monday.
        ("2060-06-16", "2060-06-16", True),
    ],
)
def test_a_payment_moves_off_a_day_off_and_earns_no_more(due, paid, provisional):
    result = schedule(bond([fixed(12)], start=dt.date.fromisoformat(due) - dt.timedelta(182)))
    for flow in (result.coupons[0], result.redemptions[0]):
        assert (str(flow.payment_date), flow.provisional) == (paid, provisional)
    assert result.coupons[0].amount == Decimal("59.84")
    assert warned(result, "decreed") == (due == "2020-04-06")


def test_a_calendar_overrides_days_and_settles_them():
    term_file = bond([fixed(12)], length=15, start="2060-06-01")
    (coupon,) = schedule(term_file, calendar={"2060-06-16": False, dt.date(2060, 6, 17): True}).coupons
    assert (str(coupon.payment_date), coupon.provisional) == ("2060-06-17", False)
    assert schedule(term_file, calendar={"2060-06-16": False}).coupons[0].provisional


def test_instalments_lower_the_next_coupon_and_add_up_to_the_nominal():
    parts = instalments((364, "33.3333"), (546, "33.3333"), (728, "33.3334"))
    result = schedule(bond(TWELVE, amortisation=parts))
    assert column(result.coupons, "outstanding") == ["1000", "1000", "666.67", "333.34"]
    assert column(result.redemptions, "amount") == ["333.33", "333.33", "333.34"]
    assert result.warnings == []


def test_an_instalment_inside_a_period_earns_up_to_its_date():
    result = schedule(bond([fixed("36.5")], length=100, amortisation=instalments((40, 50), (100, 50))))
    assert result.coupons[0].amount == 40 + 30
    assert warned(result, "inside the period")


@pytest.mark.parametrize(
    ("terms", "words", "amount"),
    [
        ({"nominal": None}, "--nominal", None),
        ({"coupons": {"day_count": None}}, "--day-count", None),
        ({"maturity": None}, "no maturity", "59.84"),
        ({"maturity": {"days": 800}}, "matures on", "59.84"),
        ({"amortisation": instalments((364, 25))}, "the rest is put at maturity", "44.88"),
        ({"amortisation": instalments((364, 25), (728, 70))}, "add up to 95%", "44.88"),
        ({"amortisation": instalments((182, 60), (364, 60))}, "add up to 120%", None),
        ({"payment_shift": None, "start": "2015-06-06"}, "what happens on a day off", "59.84"),
        ({"currency": "USD"}, "Russian calendar only", "59.84"),
        ({"findings": [{"code": "conflict", "severity": "error", "message": "two sums"}]}, "error finding", "59.84"),
        (
            {"findings": [{"code": "unread_term", "severity": "warning", "field": "/amortisation", "message": "?"}]},
            "unread_term at /amortisation",
            "59.84",
        ),
    ],
)
def test_what_is_missing_or_doubtful_is_said(terms, words, amount):
    result = schedule(bond(TWELVE, **terms))
    assert warned(result, words)
    assert column(result.coupons, "amount")[-1] == amount


def test_nominal_and_day_count_can_be_supplied():
    result = schedule(bond(TWELVE, nominal=None, coupons={"day_count": None}), nominal="1 000", day_count="act/360")
    assert (result.coupons[0].amount, result.warnings) == (Decimal("60.67"), [])


def test_a_stated_amount_is_a_check_and_a_last_resort():
    term_file = bond([fixed(12), fixed(12), UNSET, fixed(12)])
    for period, amount in zip(term_file.terms.coupons.periods, ["59.84", "59.48", "50", "59.84"], strict=True):
        period.amount = Decimal(amount)
    result = schedule(term_file, rates={4: "10"})
    assert column(result.coupons, "amount") == ["59.84", "59.84", "50", "49.86"]
    assert [warning.split(":")[0] for warning in result.warnings] == ["coupon 2", "coupon 3"]
    assert warned(result, "states 59.48", "give 59.84")


def test_a_notice_alone_needs_no_start():
    period = {"number": 9, "start": {"date": "2024-01-10"}, "end": {"date": "2024-07-10"}, "rate": fixed(12)}
    result = schedule(bond(start=None, maturity=None, coupons={"count": None, "length": None, "periods": [period]}))
    assert [(coupon.number, str(coupon.amount)) for coupon in result.coupons] == [(9, "59.84")]
    assert warned(result, "coupons 1-8: left out")


def test_missing_bounds_come_from_neighbours_and_faulty_ones_are_said():
    periods = [
        {"number": 1},
        {"number": 2, "start": {"days": 100}, "end": {"date": "2016-06-01"}},
        {"number": 3, "start": {"months": 13}, "end": {"days": 300}},
        {"number": 4},
    ]
    term_file = bond(coupons={"length": None, "periods": periods})
    result = schedule(term_file, rates={"1-4": 12})
    assert column(result.coupons, "days") == [100, 266, -96, 428]
    assert result.coupons[2].amount is None
    assert warned(result, "coupon 3", "does not start where")
    assert warned(schedule(term_file, start="2015-07-01"), "do not move with --start")


def test_a_discount_bond_is_one_redemption():
    result = schedule(bond([], start=None, maturity={"date": "2019-06-20"}, coupons={"day_count": None}))
    assert (result.coupons, column(result.redemptions, "amount"), result.warnings) == ([], ["1000"], [])


def test_a_perpetual_goes_on_until_the_date():
    term_file = bond([fixed(12)], 6, "months", maturity={"perpetual": True}, coupons={"count": None})
    result = schedule(term_file, until="2017-06-01", rates={"3-": 8})
    assert column(result.coupons, "end") == ["2015-12-01", "2016-06-01", "2016-12-01", "2017-06-01"]
    assert (column(result.coupons, "rate"), result.redemptions) == (["12", None, "8", "8"], [])
    assert schedule(term_file, accrued_on="2017-06-11", rates={5: "36.5"}).accrued.amount == 10
    with pytest.raises(UsageError, match="--until"):
        schedule(term_file)
    term_file.terms.coupons.length = None
    assert warned(schedule(term_file, until="2017-06-01"), "no periods after 2015-12-01")


@pytest.mark.parametrize(
    ("day", "coupon", "amount"),
    [("2015-06-01", 1, "0"), ("2015-11-29", 1, "59.51"), ("2015-11-30", 2, "0"), ("2015-12-01", 2, None)],
)
def test_accrued_interest(day, coupon, amount):
    accrued = schedule(bond(), rates={1: 12}, accrued_on=day).accrued
    assert (accrued.coupon, column([accrued], "amount")) == (coupon, [amount])


@pytest.mark.parametrize(
    ("rates", "given", "named", "after"),
    [
        ([UNSET] * 4, {}, [], []),
        ([UNSET] * 4, {"1-2": 9}, [], [2]),
        ([UNSET] * 4, {"1-4": 9}, [3], [3]),
        ([UNSET, same_as(1), UNSET, UNSET], {}, [2], [2]),
        ([fixed(9), UNSET, UNSET, UNSET], {"2-3": 9}, [], [1, 3]),
        (TWELVE, {}, [], []),
    ],
)
def test_where_puts_fall(rates, given, named, after):
    result = schedule(bond(rates, put=PUT | {"after_coupons": named}), rates=given)
    assert column(result.puts, "after_coupon") == after
    assert warned(result, "has a put, but") == (not after)
    assert schedule(bond(rates), rates=given).puts == []


@pytest.mark.parametrize(
    ("window", "dates"),
    [
        ({"days": 5}, ["2024-04-26", "2024-04-30", "2024-05-06"]),
        ({"working_days": 5}, ["2024-04-23", "2024-04-27", "2024-05-06"]),
        (None, [None, None, None]),
    ],
)
def test_a_put_window_is_the_last_days_of_the_period(window, dates):
    puts = schedule(bond([fixed(9), UNSET], 29, start="2024-04-01", put=PUT | {"window": window})).puts
    assert [column(puts, name)[0] for name in ("window_start", "window_end", "settlement_date")] == dates


@pytest.mark.parametrize(
    ("terms", "call", "words"),
    [
        ({"start": None}, {}, "--start DATE"),
        ({"start": None, "maturity": None, "coupons": {"periods": []}}, {}, "--start DATE"),
        ({}, {"start": "31.02.2015"}, "--start: '31.02.2015' is not a date"),
        ({}, {"start": "01/06/2015"}, "not a date"),
        ({}, {"start": "9999-06-01"}, "dates cannot be computed"),
        ({}, {"rates": {"1-5": 9}}, "no coupon 5"),
        ({}, {"rates": {"3-1": 9}}, "not a coupon or a range"),
        ({}, {"rates": {0: 9}}, "not a coupon or a range"),
        ({}, {"rates": {1: "NaN"}}, "not a number"),
        ({}, {"rates": {1: "-1"}}, "below zero"),
        ({}, {"rates": ["1=9"]}, "must map"),
        ({}, {"nominal": "1,000"}, "not a sum"),
        ({}, {"day_count": "365"}, "ACT/365F"),
        ({}, {"until": "2014-01-01"}, "before the start"),
        ({}, {"accrued_on": "2017-05-30"}, "run from 2015-06-01 to 2017-05-29"),
        ({"coupons": {"count": 10**9}}, {}, "too many"),
        ({"coupons": {"periods": [{"number": 1}, {"number": 1}]}}, {}, "same number"),
    ],
)
def test_a_wrong_call_is_refused_plainly(terms, call, words):
    with pytest.raises(BondtermsError, match=words):
        schedule(bond(**terms), **call)
