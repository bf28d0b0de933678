from decimal import Decimal

import pytest

from extractor.cashflows import schedule
from extractor.errors import ReadError, UsageError
from tests.cashflows.bonds import bond, column, floating, warned

# On a nominal of 36 500, a day earns as many roubles as the rate has percent.
INDEX = {"2024-06-01": "10", "2024-07-01": "20", "2024-07-15": "20"}


def floater(count=1, **parts):
    return bond([floating(**parts)] * count, length=10, start="2024-07-01", nominal="36500")


@pytest.mark.parametrize(
    ("parts", "amount"),
    [
        ({}, 6 * 12 + 4 * 22),  # 2 to 11 July read 25 June to 4 July.
        ({"lag": {"days": 0}}, 10 * 22),
        ({"lag": {"working_days": 5}}, 4 * 12 + 6 * 22),  # Five working days before Saturday the 6th is the 1st.
        ({"floor": "15"}, 6 * 15 + 4 * 22),
        ({"cap": "21"}, 6 * 12 + 4 * 21),
        ({"spread": "-1.5"}, 6 * 8.5 + 4 * 18.5),
        ({"reset": "period"}, 10 * 12),
        ({"reset": "period", "lag": {"days": 0}}, 10 * 22),
        ({"reset": "period", "lag": {"months": 1}, "floor": "13"}, 10 * 13),
    ],
)
def test_lag_reset_floor_and_cap(parts, amount):
    result = schedule(floater(**parts), index=INDEX)
    assert (result.coupons[0].amount, result.coupons[0].rate, result.warnings) == (amount, Decimal(amount) / 10, [])


def test_past_the_last_date_the_amount_is_empty_but_interest_accrues_up_to_it():
    result = schedule(floater(3), index=INDEX, accrued_on="2024-07-22")
    assert column(result.coupons, "amount") == ["160", "220", None]
    assert warned(result, "coupon 3", "ends on 2024-07-15")
    assert result.accrued.amount == 22
    assert schedule(floater(3), index=INDEX, accrued_on="2024-07-23").accrued.amount is None


def test_days_are_not_rounded_one_by_one():
    term_file = bond([floating()], length=10, start="2024-07-08")
    assert schedule(term_file, index=INDEX).coupons[0].amount == Decimal("6.03")  # Not 10 times 0.60.


@pytest.mark.parametrize(
    ("parts", "index", "words"),
    [
        ({}, None, "--index"),
        ({"spread": None}, INDEX, "spread"),
        ({"lag": None, "reset": None}, INDEX, "lag or reset"),
        ({"formula": "max(КС; ИПЦ)"}, INDEX, "formula"),
        ({"lag": {"days": 40}}, INDEX, "starts only on 2024-06-01"),
        ({"index": "ruonia"}, INDEX, "no values for over two weeks"),
        ({"spread": "-11"}, INDEX, "below zero"),
    ],
)
def test_nothing_is_guessed(parts, index, words):
    result = schedule(floater(**parts), index=index)
    assert (result.coupons[0].amount, result.coupons[0].rate) == (None, None)
    assert warned(result, words)
    assert schedule(floater(**parts), index=index, rates={1: 5}).coupons[0].amount == 50


def test_an_index_in_the_wrong_unit_is_doubted():
    assert warned(schedule(floater(), index=dict.fromkeys(INDEX, "0.16")), "not as fractions")
    assert warned(schedule(floater(index="cpi"), index=dict.fromkeys(INDEX, "107.4")), "less 100")


def test_the_rate_is_picked_from_a_wide_export(tmp_path):
    rows = [f"{day:02}.07.2024;20,00;512,30" for day in range(12, 0, -1)]
    heading = "Дата ставки;Ставка RUONIA, %;Объем сделок RUONIA, млрд руб."
    (tmp_path / "index.csv").write_text("\n".join([heading, *rows]), encoding="utf-8")
    assert schedule(floater(index="ruonia", lag={"days": 1}), index=tmp_path / "index.csv").coupons[0].amount == 220


def test_one_file_does_not_price_another_index(tmp_path):
    two = bond([floating(), floating(index="cpi")], length=10, start="2024-07-01", nominal="36500")
    assert column(schedule(two, index=INDEX).coupons, "amount") == ["160", None]
    (tmp_path / "index.csv").write_text("date,RUONIA\n2024-06-01,10\n2024-08-01,10\n", encoding="utf-8")
    assert warned(schedule(floater(), index=tmp_path / "index.csv"), "follows key_rate, but --index holds ruonia")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("date,value\n2024-06-01,10\n2024-07-01,20\n2024-07-15,20\n", "utf-8"),
        ("2024-06-01,10\n2024-07-01,20\n2024-07-15,20", "utf-8-sig"),
        ("Дата;Ставка\r\n15.07.2024;20,00\r\n01.07.2024;20,00\r\n01.06.2024;10,00\r\n", "cp1251"),
        ("Ставки на 15.07.2024\n\nДата\tСтавка\n15.07.2024\t20%\n1.7.2024\t20%\n1.6.2024\t10%\n\t\n", "utf-16"),
        ('value,date\n"10,0",2024-06-01 00:00:00\n"20,0",2024-07-01\n"20,0",2024-07-15\n', "utf-8"),
        ("Дата;Инфляция;Ключевая ставка, %\n01.06.2024;8;10\n01.07.2024;9;20\n15.07.2024;9;20\n", "utf-8"),
    ],
)
def test_an_index_file_as_people_save_it(text, encoding, tmp_path):
    (tmp_path / "index.csv").write_bytes(text.encode(encoding))
    assert schedule(floater(), index=tmp_path / "index.csv").coupons[0].amount == 160


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "no row has a date and a value"),
        ("PK\x03\x04", "workbook"),
        ("date,value\n2024-06-01,10,5\n", "line 2: too many cells"),
        ("2024-06-01,10\n2024-07-01,10,5\n", "line 2: too many cells"),
        ("2024-06-01,10,5\n", "which column"),
        ("2024-06-31,10\n2024-07-01,20\n", "line 1: '2024-06-31' is not a date"),
        ("06/01/2024,10\n", "not a date"),
        ("июнь,10\n2024-07-01,20\n", "line 1: .* not a date"),
        ("2024-06-01,\n2024-07-01,20\n", "line 1: '' is not a number"),
        ("2024-06-01,10\n2024-07-01,н/д\n", "line 2: 'н/д' is not a number"),
        ("2024-06-01,10\n01.06.2024,11\n", "line 2: 2024-06-01 is given twice"),
    ],
)
def test_a_faulty_index_file_is_refused(text, words, tmp_path):
    (tmp_path / "index.csv").write_text(text, encoding="utf-8")
    with pytest.raises(ReadError, match=rf"index\.csv: .*{words}"):
        schedule(floater(), index=tmp_path / "index.csv")


def test_a_calendar_file_changes_the_lag_and_must_say_working(tmp_path):
    path = tmp_path / "days.csv"
    path.write_text("date;working\n06.07.2024;1\n11.07.2024;0\n", encoding="utf-8")
    (coupon,) = schedule(floater(lag={"working_days": 6}), index=INDEX, calendar=path).coupons
    assert (coupon.amount, str(coupon.payment_date)) == (5 * 12 + 5 * 22, "2024-07-12")
    path.write_text("date;holiday\n11.07.2024;1\n", encoding="utf-8")
    with pytest.raises(UsageError, match="1 must mean a working day"):
        schedule(floater(), calendar=path)
