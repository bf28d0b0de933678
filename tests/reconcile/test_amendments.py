import pytest

from tests.support import ISSUER, amendment, bond, bonds, changes, codes, column, day, decision, edit, notice

OLD, NEW = (f"Облигации погашаются в {day(days)}." for days in (1092, 1820))
MORE_COUPONS = "2. В пункте 9.3 слова «6 купонных периодов» заменить словами «10 купонных периодов»."
PUT = (
    "10. Сведения о приобретении облигаций\n10.1. Эмитент обязан приобрести облигации по требованиям, "
    "заявленным в последние 5 дней периода."
)


def prolonging(old, new, coupons, date):
    maturity = edit("9.2", *(f"Облигации погашаются в {day(days)}." for days in (old, new)))
    return amendment(
        maturity,
        f"Пункт 9.3 изложить в следующей редакции: «Облигации имеют {coupons} купонных периодов по 182 дня».",
        date=date,
    )


@pytest.mark.parametrize(
    "form",
    [
        edit("9.2", OLD, NEW),
        f"1. Пункт 9.2:\nТекст изменяемой редакции\tТекст новой редакции\n{OLD}\t{NEW}",
        f"№\tПункт\tНовая редакция\tПрежняя редакция\n1\tп. 9.2\t{NEW}\t{OLD}",
        f"1. Пункт 9.2.\nБыло: {OLD}\nСтало: {NEW}",
        f"1. Пункт 9.2 изложить в следующей редакции:\n«{NEW}»",
        "1. В пункте 9.2 слова «1092-й день» заменить словами «1820-й день».",
        "1. По всему тексту слова «в 1092-й день» следует читать как «в 1820-й день».",
        f"1. В пункте 9.2\nнапечатано: «в {day(1092)}»;\nследует читать: «в {day(1820)}».",
    ],
)
def test_every_usual_form(form):
    found = bond(decision(), amendment(form, MORE_COUPONS))
    assert ("/maturity", {"days": 1092}, {"days": 1820}) in changes(found)
    assert column(found, "end") == [{"days": 182 * number} for number in range(1, 11)]
    assert codes(found) == []


def test_amendments_apply_by_their_own_dates_and_as_of_stops_them():
    texts = prolonging(1820, 3640, 20, "01.06.2018"), decision(), prolonging(1092, 1820, 10, "01.06.2016")
    assert [entry["date"] for entry in bond(*texts)["history"]] == ["2016-06-01", "2018-06-01"]
    assert codes(bond(*texts)) == []
    in_force = [
        bond(*texts, as_of=date)["terms"]["maturity"]["days"] for date in ("2016-05-31", "2016-06-01", "2030-01-01")
    ]
    assert in_force == [1092, 1820, 3640]
    assert bonds(*texts, as_of="2015-01-01") == []


def test_a_missing_link_is_reported_and_the_new_value_applied():
    found = bond(decision(), prolonging(1820, 3640, 20, "01.06.2018"))
    assert codes(found) == ["old_text_mismatch"]
    assert ("/maturity", {"days": 1092}, {"days": 3640}) in changes(found)


def test_without_the_base_the_old_value_is_the_one_quoted():
    found = bond(amendment(edit("9.2", OLD, NEW)))
    assert (changes(found), codes(found)) == ([("/maturity", {"days": 1092}, {"days": 1820})], ["base_missing"])


def test_the_same_amendment_twice_counts_once():
    text = prolonging(1092, 1820, 10, "01.06.2016")
    found = bond(decision(), text, text.replace("Облигации погашаются", "Облигации  погашаются"))
    assert (len(found["history"]), codes(found)) == (1, [])
    assert [source.get("duplicate_of") for source in found["sources"]] == [None, None, 1]


def test_a_deleted_clause_takes_its_terms_along():
    found = bond(decision(PUT), amendment("1. Пункт 10.1 исключить."))
    assert found["terms"]["put"] is None
    assert [field for field, _, _ in changes(found)] == ["/put"]


def test_a_deleted_clause_that_is_not_at_hand_is_reported():
    assert "unread_term" in codes(bond(amendment("1. Пункт 10.1 исключить.")))


def test_an_added_clause_adds_its_terms():
    added = "1. Дополнить пункт 10 абзацем следующего содержания:\n«" + PUT.split("10.1. ")[1] + "»"
    assert changes(bond(decision(), amendment(added))) == [("/put/window", None, {"days": 5})]


def test_a_restated_clause_drops_the_instalments_that_it_leaves_out():
    parts = f"Номинал погашается частями: 40% в {day(546)}, 60% в {day(1092)}."
    base = decision(maturity=None, schedule=parts)
    assert [part["percent"] for part in bond(base)["terms"]["amortisation"]] == ["40", "60"]
    found = bond(base, amendment(f"1. Пункт 9.2 изложить в следующей редакции:\n«{OLD}»"))
    assert (found["terms"]["amortisation"], found["terms"]["maturity"]) == ([], {"days": 1092})


def test_changed_figures_that_no_rule_reads_are_an_error():
    found = bond(decision(), amendment(edit("9.2", OLD, "Расчет с держателями откладывается на 730 дней.")))
    assert [(each["code"], each["severity"]) for each in found["findings"]] == [("unread_term", "error")]
    assert "730 дней" in found["findings"][0]["evidence"][0]["quote"]
    assert found["terms"]["maturity"] is None


def test_text_of_no_certain_side_does_not_overrule_a_certain_one():
    table = f"1. Пункт 9.2:\nТекст изменяемой редакции\tТекст новой редакции\n{OLD}\t{NEW}\n{OLD}"
    assert bond(amendment(table))["terms"]["maturity"] == {"days": 1820}


def test_one_amendment_changes_each_series_in_its_own_way():
    bases = [decision(series=series, number=None) for series in ("БО-01", "БО-02")]
    only_second = edit("9.2 Решения о выпуске облигаций серии БО-02", OLD, NEW)
    found = bonds(*bases, amendment(only_second, series="серий БО-01 и БО-02", number=None))
    assert [each["terms"]["maturity"]["days"] for each in found] == [1092, 1820]


def test_a_renamed_issuer_is_followed_without_a_number():
    name = "Публичное акционерное общество «Попутный ветер»"
    renaming = amendment(f"1. По всему тексту слова «{ISSUER}» заменить словами «{name}».", number=None)
    later = amendment(edit("9.2", OLD, NEW), MORE_COUPONS, date="01.06.2017", issuer=name, number=None)
    found = bond(decision(number=None), renaming, later)
    assert (found["terms"]["issuer"]["name"], found["terms"]["maturity"]) == (name, {"days": 1820})


def test_a_restated_way_to_set_rates_keeps_the_rate_that_was_set():
    way = "Ставка первого купона определяется на конкурсе."
    rate = notice("Ставка первого купона – 9,5% годовых.")
    found = bond(decision(way), rate, amendment(edit("9.3", way, f"{way} Конкурс проводит биржа.")))
    assert column(found, "rate")[0] == {"type": "fixed", "percent": "9.5"}


def test_a_change_told_in_plain_words_is_applied():
    found = bond(decision(), amendment(f"1. Дата погашения переносится на {day(1274)}."))
    assert found["terms"]["maturity"] == {"days": 1274}


def test_a_change_told_in_plain_words_that_no_rule_reads_is_reported():
    found = bond(decision(), amendment(f"1. Расчет по основному долгу переносится на {day(1274)}."))
    assert found["terms"]["maturity"] == {"days": 1092} and "unread_term" in codes(found)


def test_a_notices_amount_for_each_period_belongs_to_the_coupons_that_it_rates():
    text = "Установить ставку 2-3 купонов в размере 10% годовых, доход за каждый купон – 49,86 руб. на одну облигацию."
    assert column(bond(decision(), notice(text)), "amount") == [None, "49.86", "49.86", None, None, None]


def test_an_instruction_with_no_text_to_apply_is_reported():
    found = bond(decision(PUT), amendment("1. В пункте 10.1 срок предъявления изменить на указанный в протоколе."))
    assert codes(found) == ["unread_term"] and changes(found) == []


def test_a_quotation_under_an_unknown_verb_is_the_new_text():
    found = bond(decision(), amendment("1. Пункт 9.2 отныне гласит:", f"«{NEW}»"))
    assert found["terms"]["maturity"] == {"days": 1820}


def test_an_amendment_with_no_marked_edit_is_taken_as_new_text_and_reported():
    found = bond(decision(), amendment(f"9.2. {NEW}"))
    assert found["terms"]["maturity"] == {"days": 1820} and "unread_term" in codes(found)


def test_an_amendments_own_labels_for_old_and_new_text_are_learnt():
    found = bond(amendment("1. Пункт 9.2", "Прежде стояло:", OLD, "Отныне:", NEW))
    assert changes(found) == [("/maturity", {"days": 1092}, {"days": 1820})]


def test_an_undated_filing_makes_no_bond_before_its_decision():
    undated = amendment(edit("9.2", OLD, NEW), date="")
    assert bonds(decision(), undated, as_of="2015-01-01") == []
    assert len(bonds(decision(), undated, as_of="2015-03-01")) == 1


def test_an_instruction_in_a_row_with_an_empty_cell_is_applied():
    row = f"\tПункт 9.2 изложить в следующей редакции: «{NEW}»\tсогласовано"
    assert bond(decision(), amendment("1. Общее", row))["terms"]["maturity"] == {"days": 1820}


def unmarked_sources(term_file):
    cited = [each for finding in term_file["findings"] for each in finding["evidence"]]
    return sorted({each["source"] for each in cited if each["rule"] == "amendment.unmarked"})


def test_every_unmarked_amendment_is_reported_whatever_else_is_unread():
    base = decision("Ставка дохода за вторую половину срока – 9% годовых.")
    later = amendment(f"9.2. Облигации погашаются в {day(2002)}.", date="01.07.2016")
    assert unmarked_sources(bond(base, amendment(f"9.2. {NEW}"), later)) == [1, 2]


def test_an_unmarked_amendment_to_a_programme_is_reported():
    programme = "идентификационный номер программы 4-90210-A-001P-02E"
    changed = "\n".join(["Утверждены 01.06.2016", "ИЗМЕНЕНИЯ В ПРОГРАММУ БИРЖЕВЫХ ОБЛИГАЦИЙ", ISSUER, programme, PUT])
    base = decision().replace("2 000 штук", f"2 000 штук, размещаемые в рамках программы, {programme}")
    assert unmarked_sources(bond(base, changed)) == [0]
