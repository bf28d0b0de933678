from tests.support import ISSUER, bond, bonds, codes, column, decision, notice

PROGRAMME = f"""Идентификационный номер 4-90210-A-001P-02E
ПРОГРАММА БИРЖЕВЫХ ОБЛИГАЦИЙ
{ISSUER}
биржевые облигации общей номинальной стоимостью до 90 000 000 рублей со сроком погашения не позднее 3640 дней
9.3. Порядок определения дохода
Купон равен N * C * T / 365 / 100%.
9.5. Досрочное погашение
Предусмотрена возможность досрочного погашения по усмотрению Эмитента."""
UNDER_IT = "серии БО-01, размещаемые в рамках программы 4-90210-A-001P-02E,"


def test_two_issuers_series_of_one_name_stay_apart():
    texts = decision(number=None), decision(number=None, issuer="Акционерное общество «Водяные мельницы»")
    assert [each["id"] for each in bonds(*texts)] == ["vetryanye-melnitsy-bo-01", "vodyanye-melnitsy-bo-01"]


def test_namesakes_with_other_numbers_stay_apart():
    assert len(bonds(decision(), decision(number="4B02-01-90211-A"))) == 2
    texts = [decision(f"ИНН эмитента: {inn}.", number=None) for inn in ("7709441209", "3912047185")]
    assert len({each["id"] for each in bonds(*texts)}) == 2


def test_a_programme_fills_gaps_but_gives_no_limits_and_no_term_file():
    assert bonds(PROGRAMME) == []
    issue = decision("9.5. Досрочное погашение по усмотрению Эмитента не предусмотрено.").replace(
        "серии БО-01", UNDER_IT
    )
    terms = bond(PROGRAMME, issue)["terms"]
    assert (terms["coupons"]["day_count"], terms["early_redemption"]["by_issuer"]) == ("ACT/365F", False)
    assert (terms["total_nominal"], terms["maturity"]) == ("2000000", {"days": 1092})
    assert (codes(bond(PROGRAMME, issue)), codes(bond(issue))) == ([], ["base_missing"])


def test_a_notice_sets_the_start_and_the_rates_and_offsets_stay_offsets():
    base = decision("Ставки купонов со 2 по 3 равны ставке первого купона.")
    assert column(bond(base), "rate")[1] == {"type": "same_as", "coupon": 1}
    found = bond(base, notice("Дата начала размещения – 05.03.2015. Ставка первого купона – 9,5% годовых."))
    assert [rate.get("percent") for rate in column(found, "rate")] == ["9.5"] * 3 + [None] * 3
    assert (found["terms"]["placement"]["start_date"], column(found, "end")[0]) == ("2015-03-05", {"days": 182})


def test_what_is_said_of_the_issuers_other_bonds_is_left_out():
    others = (
        "Ставка первого купона облигаций серии БО-07 – 12% годовых. Выпуск 4-02-90210-A имеет ставку купона 8% годовых."
    )
    found = bond(decision(others))
    assert (column(found, "rate"), codes(found)) == ([{"type": "unset"}] * 6, [])


def test_each_party_keeps_its_own_details():
    parties = (
        "9.6. Платежный агент: Акционерное общество «Посредник», ИНН 3912047185.",
        "12. Сведения об обеспечении\nПоручитель: Акционерное общество «Опора», ИНН 6900000014.",
    )
    terms = bond(decision(*parties))["terms"]
    assert terms["issuer"]["inn"] is None
    assert terms["guarantors"] == [{"name": "Акционерное общество «Опора»", "inn": "6900000014", "ogrn": None}]
