"""A statement knows its unit, party, force, document and date: one test for each kind of real fault."""

import pytest

from tests.support import ISSUER, NUMBER, SCHEDULE, bond, bonds, codes, column, day, decision, notice

RATE = f"{SCHEDULE}\nСтавка купонов с 1 по 6 составляет 10% годовых."
START = "Дата начала размещения облигаций: 02.03.2015."
UNSET = {"type": "unset"}


def paid(coupon, amount, total, date):
    return notice(
        f"Отчетный период, за который выплачивались доходы: {coupon}-й купонный период.\n"
        f"2.3. Общий размер выплаченных доходов: {total} руб.\n"
        f"2.4. Размер доходов, выплаченных по одной облигации: {amount} руб.",
        date,
    )


def test_a_notice_tells_the_rate_the_amount_and_the_total_apart():
    found = bond(
        decision(),
        notice(
            "Размер процентов по 1-му купону: 10% годовых, что составляет 49,86 руб. на одну облигацию.\n"
            "2.3. Общий размер процентов по 1-му купону: 99 720 руб."
        ),
    )
    assert (column(found, "rate")[0], column(found, "amount")[0]) == ({"type": "fixed", "percent": "10"}, "49.86")
    assert codes(found) == []


def test_an_amount_that_the_rate_does_not_give_is_an_alarm():
    found = bond(decision(schedule=RATE), notice("Размер дохода по 1-му купону на одну облигацию: 94,86 руб."))
    assert (codes(found), found["verdict"]) == (["amount_mismatch"], "review")


def test_a_payment_that_agrees_with_the_rate_raises_nothing():
    found = bond(decision(schedule=RATE), paid(1, "49,86", "99 720", "31.08.2015"))
    assert (column(found, "amount")[0], codes(found)) == ("49.86", [])


def test_a_rate_that_no_bond_has_is_an_alarm():
    assert "implausible" in codes(bond(decision(schedule=f"{SCHEDULE}\nСтавка 1-го купона составляет 950% годовых.")))


@pytest.mark.parametrize(
    "sentence",
    [
        "Эмитент может принять решение о том, что ставка 2-го купона равна ставке первого купона.",
        "Сведения, включая номера купонов, ставка по которым устанавливается равной ставке первого купона, "
        "доводятся до покупателей.",
        "За просрочку выплаты купона начисляется неустойка по ставке 12% годовых.",
    ],
)
def test_what_is_only_allowed_or_described_sets_no_rate(sentence):
    assert column(bond(decision(sentence)), "rate") == [UNSET] * 6


def test_a_ceiling_is_no_maturity():
    ceiling = f"Максимальный срок погашения облигаций по программе: не позднее чем в {day(3640)}."
    assert bond(decision(ceiling, maturity=None, schedule=""))["terms"]["maturity"] is None


def test_a_purchase_by_agreement_is_no_put():
    text = "10. Сведения о приобретении облигаций\nЭмитент вправе приобретать облигации по соглашению с владельцами."
    assert bond(decision(text))["terms"]["put"] is None


def test_a_denial_does_not_secure_a_bond():
    text = "12. Сведения об обеспечении\nОблигации не являются облигациями с обеспечением."
    assert bond(decision(text))["terms"]["secured"] is False


def test_an_underwriter_is_not_the_issuer():
    text = (
        "8.3. Порядок размещения\nАндеррайтером выступает:\n"
        "Полное фирменное наименование: Акционерное общество «Брокерский двор»\nИНН: 5407941635"
    )
    issuer = bond(decision(text))["terms"]["issuer"]
    assert (issuer["name"], issuer["inn"]) == (ISSUER, None)


def test_a_notice_is_not_dated_by_a_date_that_it_cites():
    found = bond(decision(), notice(f"{START} Основание: приказ от 20.01.2015.", date="25.02.2015"))
    assert [source["date"] for source in found["sources"] if source["kind"] == "notice"] == ["2015-02-25"]


@pytest.mark.parametrize("date", ["«10» февраля 20 15 г.", "«10» февраля 20__15 г.", "“\t10\t”\tфевраля\t201\t5\tг."])
def test_a_date_is_read_however_a_form_spaces_it(date):
    found = bond(decision().replace("10 февраля 2015 г.", date))
    assert found["terms"]["registration_date"] == "2015-02-10"


def test_a_registration_number_is_no_series():
    found = bond(decision().replace(f"Идентификационный номер {NUMBER}", f"серия БО-01: {NUMBER}"))
    assert (found["terms"]["series"], found["terms"]["registration_number"]) == ("БО-01", NUMBER)


def test_a_notice_without_a_number_joins_its_bond_by_issuer_and_series():
    found = bond(decision(), notice(START).replace(f", регистрационный номер {NUMBER}", ""))
    assert found["terms"]["placement"]["start_date"] == "2015-03-02"


def test_a_notice_that_fits_two_bonds_invents_none():
    unnumbered = notice(START).replace(f", регистрационный номер {NUMBER}", "")
    found = bonds(decision(), decision(number="4B02-02-90210-A"), unnumbered)
    assert [each["terms"]["placement"]["start_date"] for each in found] == [None, None]
    assert all("bond_ambiguous" in codes(each) for each in found)


def test_issuers_with_different_inns_never_merge():
    first, second = (decision(issuer=f"{ISSUER}\nИНН {inn}", number=None) for inn in ("5407941635", "5203894754"))
    assert sorted(each["terms"]["issuer"]["inn"] for each in bonds(first, second)) == ["5203894754", "5407941635"]


def test_the_names_and_order_of_files_change_no_term():
    texts = [decision(schedule=RATE), notice(START), paid(1, "49,86", "99 720", "31.08.2015")]
    assert bond(*texts)["terms"] == bond(*texts[::-1])["terms"]


def test_an_early_redemption_is_read_from_its_notice():
    text = (
        "Эмитент принял решение о досрочном погашении облигаций в полном объеме. Дата досрочного погашения: 29.02.2016."
    )
    found = bond(decision(), notice(START), notice(text, "10.02.2016"))
    assert found["terms"]["redeemed_early"]["at"] == {"date": "2016-02-29"}


def test_a_header_broken_before_one_bond_tells_the_amount_from_the_total():
    table = (
        "Купон\tСтавка,\tДоход, подлежащий\tДоход на\n"
        "\t% годовых\tвыплате, руб.\t1 облигацию\n"
        "Первый купон\t10\t49 860 000,00\t49,86"
    )
    found = bond(decision(), notice(f"Начисленные доходы по биржевым облигациям серии БО-01:\n{table}"))
    assert (found["terms"]["coupons"]["periods"][0]["amount"], codes(found)) == ("49.86", [])
