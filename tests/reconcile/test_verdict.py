"""What `ready` promises: text that could state a money term and was not read holds a bond back."""

import json

import pytest

import extractor
from tests.support import SCHEDULE, amendment, bond, codes, column, day, decision, edit, notice

RATE = f"{SCHEDULE}\nСтавка купонов с 1 по 6 составляет 10% годовых."


def loaded(term_file):
    return extractor.TermFile.model_validate_json(json.dumps(term_file))


def test_a_bond_that_was_read_whole_is_ready():
    found = bond(decision(schedule=RATE))
    assert (found["verdict"], codes(found)) == ("ready", [])
    assert found["support"].keys() == found["evidence"].keys()


def test_a_rate_that_the_issuer_has_yet_to_set_does_not_prevent_it():
    assert bond(decision())["verdict"] == "ready"


def test_a_bond_without_its_decision_is_partial():
    found = bond(notice("Дата начала размещения облигаций: 02.03.2015."))
    assert (found["verdict"], codes(found)) == ("partial", ["base_missing"])


@pytest.mark.parametrize(
    "sentence",
    [
        f"Четверть долга отдается держателям в {day(364)}.",
        "С 4-го купона держателям причитается на 2% больше.",
        "Ставка 5-го купона не составляет 10% годовых.",
        "Ставка 5-го купона составляет 10% годовых, за исключением облигаций второго транша.",
        "Ставка 5-го купона не равна ставке первого купона.",
        "Купон составляет 10% в месяц.",
    ],
)
def test_unread_words_on_money_hold_it_back_and_are_quoted(sentence):
    found = bond(decision(sentence, schedule=RATE))
    quotes = [item["quote"] for each in found["findings"] if each["code"] == "unread_term" for item in each["evidence"]]
    assert found["verdict"] == "review"
    assert any(quote in sentence for quote in quotes)


@pytest.mark.parametrize(
    "sentence",
    [
        "Доход выплачивается по правилам закона от 22.04.1996.",
        "Сообщение о ставке публикуется не позднее 2 дней с даты решения.",
        f"Последний купон выплачивается в {day(1092)}.",
    ],
)
def test_statute_procedure_and_repeats_do_not(sentence):
    assert bond(decision(sentence, schedule=RATE))["verdict"] == "ready"


def test_a_bare_figure_in_a_coupons_row_of_a_notice_is_not_passed_over():
    found = bond(decision(), notice("Выплачен доход:\nПервый купон\t40,15"))
    assert (found["verdict"], codes(found)) == ("review", ["unread_term"])


def test_a_schedule_states_the_verdict_and_its_reasons():
    ready = extractor.schedule(loaded(bond(decision(schedule=RATE))), start="2015-03-02")
    assert ready.verdict == "ready" and not any("verdict" in line for line in ready.warnings)
    held = extractor.schedule(
        loaded(bond(decision("Купон составляет 10% в месяц.", schedule=RATE))), start="2015-03-02"
    )
    assert held.verdict == "review"
    assert "the verdict is `review`" in held.warnings[0] and "unread_term" in held.warnings[1]


def test_a_term_file_with_no_verdict_is_not_taken_for_ready():
    stored = {key: value for key, value in bond(decision(schedule=RATE)).items() if key not in ("verdict", "support")}
    flows = extractor.schedule(loaded(stored), start="2015-03-02")
    assert flows.verdict is None and "no verdict" in flows.warnings[0]


def test_a_call_date_goes_with_the_paragraph_that_is_restated():
    right = "Эмитент вправе досрочно погасить Облигации в дату окончания {} купонного периода."
    clause = "9.5. Порядок и условия досрочного погашения облигаций\n" + right.format("2-го")
    edit = "Абзац первый пункта 9.5 изложить в следующей редакции:\n«" + right.format("3-го либо 4-го") + "»"
    found = bond(decision(clause, schedule=RATE), amendment(edit))
    assert [call["at"]["days"] for call in found["terms"]["early_redemption"]["calls"]] == [546, 728]
    assert (found["verdict"], codes(found)) == ("ready", [])


@pytest.mark.parametrize(
    ("code", "severity", "field"),
    [
        ("bond_ambiguous", "warning", None),
        ("conflict", "warning", "/currency"),
        ("conflict", "warning", "/early_redemption/calls"),
        ("conflict", "warning", "/nominal"),
        ("source_unread", "error", None),
    ],
)
def test_a_schedule_gives_each_reason_against_a_bond_once(code, severity, field):
    finding = {"code": code, "severity": severity, "field": field, "message": "look at this", "evidence": []}
    held = bond(decision(schedule=RATE)) | {"verdict": "review", "findings": [finding]}
    warnings = extractor.schedule(loaded(held), start="2015-03-02").warnings
    assert " ".join(warnings).count("look at this") == 1


SECOND_PERIOD = "Второй купонный период начинается в {} и заканчивается в {}."
CALL = "9.5. Досрочное погашение\nЭмитент может досрочно погасить облигации в дату окончания 4-го купонного периода"
CALLED = "Эмитент решил досрочно погасить все облигации в дату окончания 4-го купонного периода, по цене 100% номинала."


@pytest.mark.parametrize(("end", "verdict"), [(364, "ready"), (370, "review")])
def test_a_length_that_an_amendment_repeats_does_not_hide_a_period_at_odds_with_it(end, verdict):
    third = f"Третий купонный период начинается в {day(364)}."
    base = decision(SECOND_PERIOD.format(day(182), day(end)), third, schedule=RATE)
    count = "Облигации имеют {} купонных периодов по 182 дня."
    longer = amendment(
        edit("9.2", f"Облигации погашаются в {day(1092)}.", f"Облигации погашаются в {day(1456)}."),
        edit("9.3", count.format(6), count.format(8)),
    )
    assert bond(base, longer)["verdict"] == verdict


@pytest.mark.parametrize(("length", "verdict"), [("6 месяцев", "ready"), ("182 месяца", "review")])
def test_a_length_in_months_is_checked_against_bounds_in_days(length, verdict):
    schedule = "9.3. Порядок определения дохода\nОблигации имеют 2 купонных периода по " + length + "."
    first = f"Первый купонный период заканчивается в {day(182)}."
    text = decision(first, SECOND_PERIOD.format(day(182), day(364)), schedule=schedule, maturity=364)
    assert bond(text)["verdict"] == verdict


@pytest.mark.parametrize(("price", "verdict"), [(100, "ready"), (103, "review")])
def test_a_notice_cannot_change_the_price_that_the_decision_sets_for_a_call(price, verdict):
    found = bond(decision(f"{CALL} по цене {price}% номинальной стоимости.", schedule=RATE), notice(CALLED))
    assert (found["terms"]["early_redemption"]["calls"][0]["price_percent"], found["verdict"]) == (str(price), verdict)


@pytest.mark.parametrize(("tail", "verdict"), [("", "ready"), (", кроме облигаций нерезидентов", "review")])
def test_an_exception_to_a_replacement_holds_the_bond_back(tail, verdict):
    change = amendment(f"В пункте 9.3 слова «10% годовых» заменить словами «12% годовых»{tail}.")
    assert bond(decision(schedule=RATE), change)["verdict"] == verdict


def test_all_outstanding_bonds_are_this_issue():
    text = (
        "Эмитент решил досрочно погасить все находящиеся в обращении облигации в дату окончания 3-го купонного периода."
    )
    assert bond(decision(), notice(text))["terms"]["redeemed_early"]["at"] == {"days": 546}


def test_a_form_s_amount_for_each_period_goes_to_the_periods_that_it_reports_on():
    form = (
        "Отчетный (купонный) период: второй и третий купонные периоды.\n"
        "2.3. Размер процентов, подлежащих выплате по одной облигации: 49 руб. 86 коп. за каждый период."
    )
    assert column(bond(decision(schedule=RATE), notice(form)), "amount") == [None, "49.86", "49.86", None, None, None]


def test_naming_coupons_does_not_count_as_reading_their_rate():
    rates = "Ставка первого купона составляет 10% годовых.\nСтавки 2-6 купонов вторят ставке первого купона."
    assert codes(bond(decision(rates))) == ["unread_term"]
