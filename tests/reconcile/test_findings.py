import pytest

from tests.support import bond, codes, column, day, decision, notice


def finding(term_file):
    (only,) = term_file["findings"]
    assert only["evidence"]
    return only["code"], only["severity"], only["field"]


def test_a_sound_filing_has_none():
    assert codes(bond(decision())) == []


@pytest.mark.parametrize(
    "typed", ["1092-й (Одна тысяча девятьсот второй) день", "1902-й (Одна тысяча девяносто второй) день"]
)
def test_the_schedule_decides_between_digits_and_words(typed):
    found = bond(decision().replace("1092-й день", typed))
    assert found["terms"]["maturity"] == {"days": 1092}
    assert finding(found) == ("digits_words_mismatch", "info", "/maturity")


def test_with_nothing_to_decide_the_digits_stay_under_an_error():
    found = bond(decision().replace("2 000 штук", "2 000 (Три тысячи) штук"))
    assert found["terms"]["quantity"] == 2000
    assert finding(found) == ("digits_words_mismatch", "error", "/quantity")


def test_of_two_statements_the_one_that_the_schedule_confirms_is_kept():
    found = bond(decision(f"9.4. Дата погашения – {day(1092)}.", maturity=1029))
    assert found["terms"]["maturity"] == {"days": 1092}
    assert finding(found) == ("conflict", "error", "/maturity")
    assert {"1029", "1092"} <= {
        word.strip("-й") for each in found["findings"][0]["evidence"] for word in each["quote"].split()
    }


@pytest.mark.parametrize(
    ("other", "expected"), [("город Тверь", []), ("170100, г. Тверь, ул. Новая, д. 4", []), ("г. Тула", ["conflict"])]
)
def test_a_fuller_address_is_no_conflict(other, expected):
    assert (
        codes(bond(decision("Место нахождения эмитента: г. Тверь.", f"Место нахождения эмитента: {other}.")))
        == expected
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (decision(maturity=1274), ("schedule_inconsistent", "error", "/maturity")),
        (
            decision(
                f"Второй купонный период заканчивается в {day(364)}.",
                f"Третий купонный период начинается в {day(365)}.",
            ),
            ("schedule_inconsistent", "error", "/coupons/periods/2/start"),
        ),
        (
            decision("12. Общая номинальная стоимость – 3 000 000 рублей."),
            ("total_mismatch", "error", "/total_nominal"),
        ),
        (decision("ИНН эмитента: 6900000015."), ("bad_identifier", "error", "/issuer/inn")),
        (decision("ISIN RU000A0ZZZZ0"), ("bad_identifier", "error", "/isin")),
        (decision(maturity=None), ("unread_term", "error", "/maturity")),
    ],
)
def test_cross_checks(text, expected):
    assert expected in [
        (each["code"], each["severity"], each["field"]) for each in bond(text)["findings"] if each["evidence"]
    ]


def test_instalments_must_add_up():
    found = bond(decision(schedule=f"Номинал погашается частями: 40% в {day(546)}, 50% в {day(1092)}."))
    assert "total_mismatch" in codes(found)


def test_a_formula_that_the_model_cannot_hold_is_not_bent():
    formula = "Ставка купонов с 1 по 6 равна 0,75 * ключевая ставка + 2%."
    found = bond(decision(formula))
    rate = column(found, "rate")[0]
    assert (rate["index"], rate["spread"], rate["formula"]) == ("other", None, formula)
    assert codes(found) == ["unread_term"]


def test_a_notice_that_describes_another_maturity_changes_nothing_but_says_so():
    found = bond(decision(), notice(f"Срок погашения – {day(1820)}."))
    assert (found["terms"]["maturity"], codes(found)) == ({"days": 1092}, ["conflict"])


def test_a_call_at_the_end_of_an_unknown_period_is_reported():
    call = "Эмитент вправе досрочно погасить облигации в дату окончания 9-го купонного периода."
    found = bond(decision(call))
    assert [(each["code"], each["field"]) for each in found["findings"]] == [("unread_term", "/early_redemption/calls")]
