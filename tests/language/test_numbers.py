"""Numbers in digits and words, against an independent speller."""

from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from num2words import num2words

from extractor.language.lexer import lex
from extractor.language.tokens import Kind

CASES = st.sampled_from(["nominative", "genitive", "dative", "accusative", "instrumental", "prepositional"])
GENDERS = st.sampled_from(["masculine", "feminine", "neuter"])


def one(text):
    (token,) = lex(text)
    return token


@given(st.integers(0, 10**12), CASES, GENDERS)
def test_cardinals_in_every_case(number, case, gender):
    assert one(num2words(number, lang="ru", case=case, gender=gender, animate=False)).value == number


# num2words misspells larger ordinals.
@given(st.integers(1, 9_999), CASES, GENDERS)
def test_ordinals_in_every_case(number, case, gender):
    token = one(num2words(number, lang="ru", to="ordinal", case=case, gender=gender))
    assert (token.value, token.ordinal) == (number, True)


@given(st.integers(0, 99), st.integers(1, 999).filter(lambda part: part % 10))
def test_fractions(whole, part):
    number = Decimal(f"{whole}.{part}")
    assert one(num2words(number, lang="ru") + " процента").value == number


@given(st.integers(1, 10**11), st.integers(0, 3))
def test_words_that_disagree_with_digits_are_kept(number, slip):
    token = one(f"{number:,} ({num2words(number + slip, lang='ru')}) рублей".replace(",", " "))
    assert (token.value, token.spelled) == ((number, "RUB"), (number + slip, "RUB") if slip else None)


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("1092-й день с даты начала размещения", Kind.OFFSET, {"days": 1092}),
        ("1 092-ой (Одна тысяча девяносто второй) день с даты начала размещения", Kind.OFFSET, {"days": 1092}),
        ("36 40 (Три тысячи шестьсот сороковой) день с даты начала размещения", Kind.OFFSET, {"days": 3640}),
        ("двенадцать тысяч семьсот сороковой день с даты начала размещения", Kind.OFFSET, {"days": 12740}),
        ("182-го дня со дня начала размещения", Kind.OFFSET, {"days": 182}),
        ("10 (Десяти) лет с даты начала размещения", Kind.OFFSET, {"years": 10}),
        ("728-й день с даты начала размещения (15.05.2027)", Kind.DATE, "2027-05-15"),
        ("5 (Пяти) последних рабочих дней", Kind.SPAN, {"working_days": 5}),
        ("трех месяцев", Kind.SPAN, {"months": 3}),
        ("182-дневных", Kind.LASTING, {"days": 182}),
        ("59 рублей 84 копейки", Kind.MONEY, (Decimal("59.84"), "RUB")),
        ("2,5 млрд руб.", Kind.MONEY, (2_500_000_000, "RUB")),
        ("200 000 долларов США", Kind.MONEY, (200_000, "USD")),
        ("1 000 китайских юаней", Kind.MONEY, (1000, "CNY")),
        ("7,35 (семь целых тридцать пять сотых) процента годовых", Kind.ANNUAL, Decimal("7.35")),
        ("185 базисных пунктов", Kind.PERCENT, Decimal("1.85")),
        ("“ 29 ” августа 201 1 г.", Kind.DATE, "2011-08-29"),
        ("«07» октября 2013 года", Kind.DATE, "2013-10-07"),
        ("19.02.2009", Kind.DATE, "2009-02-19"),
    ],
)
def test_typed_values(text, kind, value):
    token = one(text)
    assert (token.kind, token.value) == (kind, value)


@pytest.mark.parametrize("text", ["«__» ________ 20__ г.", "«___» августа 2011 г.", "31.02.2020"])
def test_a_blank_or_impossible_date_is_no_date(text):
    assert Kind.DATE not in [token.kind for token in lex(text)]


@pytest.mark.parametrize(
    ("text", "numbers", "onward"),
    [
        ("двадцать первого купона", (21,), False),
        ("купонам с 1-го по 3-й", (1, 2, 3), False),
        ("второму, третьему и пятому купонам", (2, 3, 5), False),
        ("7–9 купонам", (7, 8, 9), False),
        ("первые два купона", (1, 2), False),
        ("начиная с 12-го купона", (12,), True),
        ("j = 2,...,4", (2, 3, 4), False),
    ],
)
def test_coupons(text, numbers, onward):
    assert one(text).value == (numbers, onward)
