"""An amendment edits the text, and the terms are what the text then says."""

import pytest

from tests.support import amendment, bond, codes, column, day, decision, edit

FLOATING = "Ставка купонов с 1 по 6 определяется как ключевая ставка Банка России плюс 3% годовых."
SCHEDULE = f"9.3. Порядок определения дохода\nОблигации имеют 6 купонных периодов по 182 дня.\n{FLOATING}"
DUTY = (
    "Эмитент обязан приобрести облигации по требованиям владельцев, заявленным в последние 7 дней "
    "2-го купонного периода."
)
PRICE = "Цена приобретения составляет 100% номинальной стоимости."
OTHER = "12. Иные сведения\nОтчеты публикуются в газете."
BASE = decision(
    f"10. Сведения о приобретении облигаций\n10.1. Приобретение по требованию\n{DUTY}\n{PRICE}",
    OTHER,
    schedule=SCHEDULE,
)


def amended(*edits, base=BASE):
    return bond(base, amendment(*edits))


def at(term_file, pointer):
    node = term_file["terms"]
    for key in pointer.split("/")[1:]:
        node = node[int(key) if key.isdecimal() else key]
    return node


@pytest.mark.parametrize(
    ("change", "pointer", "value"),
    [
        ("В пункте 9.3 слово «плюс» заменить словом «минус».", "/coupons/periods/0/rate/spread", "-3"),
        ("По всему тексту слово «рублей» заменить словом «евро».", "/currency", "EUR"),
        ("В пункте 10.1 слово «дней» заменить словами «рабочих дней».", "/put/window", {"working_days": 7}),
        ("Пункт 10.1 исключить.", "/put", None),
        ("Пункт 10.1 исключить. Пункт 9.2 остается в силе.", "/maturity", {"days": 1092}),
        ("Абзацы первый и второй пункта 10.1 исключить.", "/put", None),
        ("Пункт 10.1 изложить в следующей редакции:\n«Эмитент вправе покупать облигации по соглашению.»", "/put", None),
        (
            f"Последний абзац пункта 10.1 изложить в новой редакции:\n«{PRICE.replace('100', '98')}»",
            "/put/price_percent",
            "98",
        ),
        (
            f"Абзац пункта 10.1, начинающийся со слов «Цена приобретения», изложить в "
            f"редакции:\n«{PRICE.replace('100', '97')}»",
            "/put/price_percent",
            "97",
        ),
        ("В пункте 10.1 после слов «последние 7» дополнить словами «рабочих».", "/put/window", {"working_days": 7}),
        (
            edit(
                "10.1",
                "Эмитент обязан приобрести … 2-го купонного периода.",
                "Эмитент обязан приобрести … 4-го купонного периода.",
            ),
            "/put/after_coupons",
            [4],
        ),
        (
            edit("10.1", DUTY.replace("владельцев", "владелъцев"), DUTY.replace("2-го", "3-го")),
            "/put/after_coupons",
            [3],
        ),
    ],
)
def test_an_edit_changes_what_the_text_says(change, pointer, value):
    found = amended(f"1. {change}")
    assert (at(found, pointer), codes(found)) == (value, [])
    assert found["history"][0]["changes"]


def test_a_sentence_of_two_documents_cites_both():
    found = amended("1. В пункте 10.1 слово «дней» заменить словами «рабочих дней».")
    cited = [(found["sources"][each["source"]]["kind"], each["quote"]) for each in found["evidence"]["/put/window"]]
    assert cited[:2] == [("decision", "последние 7"), ("amendment", "рабочих дней")]


@pytest.mark.parametrize(
    ("change", "code", "quoted"),
    [
        (
            "В пункте 10.1 слова «в течение месяца» заменить словами «в течение года».",
            "old_text_mismatch",
            "в течение месяца",
        ),
        (edit("10.1", DUTY.replace("обязан", "не обязан"), DUTY.replace("7", "9")), "old_text_mismatch", "не обязан"),
        ("Абзац девятый пункта 10.1 исключить.", "unread_term", "Абзац девятый"),
        ("В пункте 9.3 цифру «6» заменить цифрой «8».", "old_text_mismatch", "8"),
    ],
)
def test_an_edit_with_no_place_or_several_holds_the_bond_back(change, code, quoted):
    found = amended(f"1. {change}")
    (finding,) = (each for each in found["findings"] if each["message"].startswith("this edit"))
    assert (finding["code"], found["verdict"]) == (code, "review")
    assert any(quoted in each["quote"] for each in finding["evidence"])


def test_what_an_unplaced_edit_plainly_states_is_applied():
    found = amended(
        edit("9.2", "Долг возвращается разом, без рассрочки и без отсрочки.", f"Облигации погашаются в {day(910)}.")
    )
    assert at(found, "/maturity") == {"days": 910} and "old_text_mismatch" in codes(found)


def test_an_amendment_edits_the_words_of_an_earlier_one_under_their_new_number():
    first = amendment(
        "1. В пункте 10.1 слова «7 дней» заменить словами «9 дней».", "2. Пункт 10.1 считать пунктом 10.4."
    )
    second = amendment("1. В пункте 10.4 слова «9 дней» заменить словами «11 дней».", date="01.07.2016")
    found = bond(BASE, second, first)
    assert (at(found, "/put/window"), codes(found)) == ({"days": 11}, [])
    assert [entry["changes"][0]["old"] for entry in found["history"]] == [{"days": 7}, {"days": 9}]


def test_two_amendments_of_one_date_both_apply_and_a_copy_applies_once():
    sign = amendment("1. Абзац первый пункта 12 изложить в новой редакции:\n«Отчеты публикуются на сайте.»")
    other = amendment("1. Пункт 10.1 исключить.")
    found = bond(BASE, sign, other, other + "\n")
    assert (at(found, "/put"), len(found["history"]), codes(found)) == (None, 2, [])


def test_a_certificate_s_unedited_copy_is_superseded():
    certificate = BASE.replace("РЕШЕНИЕ О ВЫПУСКЕ ЦЕННЫХ БУМАГ", "СЕРТИФИКАТ")
    change = amendment("1. В пункте 10.1 слова «2-го купонного» заменить словами «5-го купонного».")
    found = bond(BASE, certificate, change)
    assert (at(found, "/put/after_coupons"), codes(found)) == ([5], [])


def test_a_clause_is_restated_as_another_stands():
    base = decision("10. Сведения о приобретении облигаций", f"10.1. {DUTY}", f"10.2. {DUTY.replace('2-го', '4-го')}")
    assert at(bond(base), "/put/after_coupons") == [2, 4]
    found = amended("1. Пункт 10.1 изложить в редакции, аналогичной пункту 10.2.", base=base)
    assert (at(found, "/put/after_coupons"), codes(found)) == ([4], [])


def test_a_plain_item_after_a_quoted_one_is_applied():
    found = amended(
        "1. Пункт 12 изложить в редакции:\n«Отчетов нет.»", "2. Установить ставку 6-го купона в размере 9% годовых."
    )
    assert column(found, "rate")[-1] == {"type": "fixed", "percent": "9"}


def test_a_premium_on_the_nominal_is_no_spread():
    call = (
        "9.5. Эмитент может досрочно погасить облигации по своему усмотрению в дату окончания 4-го купонного периода."
    )
    found = bond(decision(f"{call} Они погашаются с уплатой премии в размере 2% номинальной стоимости."))
    assert (at(found, "/early_redemption/calls/0/price_percent"), column(found, "rate")[0]) == (
        "102",
        {"type": "unset"},
    )


@pytest.mark.parametrize(("document", "severity"), [("ПРОСПЕКТ", "info"), ("РЕШЕНИЕ О ВЫПУСКЕ", "warning")])
def test_only_a_prospectus_may_be_misquoted_beside_the_terms(document, severity):
    change = amendment(edit("12", "Средства пойдут на постройку новой мельницы.", "Средства пойдут на закупку зерна."))
    prospectus = BASE.replace("РЕШЕНИЕ О ВЫПУСКЕ", "ПРОСПЕКТ")
    found = bond(BASE, prospectus, change.replace("РЕШЕНИЕ О ВЫПУСКЕ", document))
    assert [each["severity"] for each in found["findings"] if each["code"] == "old_text_mismatch"] == [severity]
