"""Small filings for tests, and ways to look into a term file."""

import datetime as dt
import hashlib
import json

from extractor.identify import group_filings
from extractor.readers.text import read_text
from extractor.reading import load_grammar, read_filings
from extractor.reconcile import reconcile
from extractor.rules.sources import grammar_sources

GRAMMAR = load_grammar(grammar_sources())
ISSUER = "Акционерное общество «Ветряные мельницы»"
NUMBER = "4B02-01-90210-A"
SCHEDULE = "9.3. Порядок определения дохода\nОблигации имеют 6 купонных периодов по 182 дня."


def day(number):
    return f"{number}-й день с даты начала размещения"


def decision(*clauses, issuer=ISSUER, series="БО-01", number=NUMBER, maturity=1092, schedule=SCHEDULE):
    return "\n".join(
        [
            "Зарегистрировано 10 февраля 2015 г.",
            f"Идентификационный номер {number}" if number else "",
            "РЕШЕНИЕ О ВЫПУСКЕ ЦЕННЫХ БУМАГ",
            issuer,
            f"биржевые облигации серии {series} номинальной стоимостью 1 000 рублей каждая в количестве 2 000 штук",
            "9.2. Срок погашения облигаций",
            f"Облигации погашаются в {day(maturity)}." if maturity else "",
            schedule,
            *clauses,
        ]
    )


def amendment(*edits, date="01.06.2016", issuer=ISSUER, series="серии БО-01", number=NUMBER):
    about = f"биржевые облигации {series}" + (f", идентификационный номер {number}" if number else "")
    return "\n".join([f"Утверждены {date}", "ИЗМЕНЕНИЯ В РЕШЕНИЕ О ВЫПУСКЕ ЦЕННЫХ БУМАГ", issuer, about, *edits])


def edit(clause, old, new):
    return f"Внести изменения в пункт {clause}:\nТекст изменяемой редакции:\n{old}\nТекст новой редакции:\n{new}"


def notice(text, date="01.03.2015"):
    return "\n".join(
        [
            "Сообщение о существенном факте",
            "1. Общие сведения",
            f"1.1. Полное фирменное наименование эмитента: {ISSUER}",
            f"1.7. Дата наступления события: {date}",
            "2. Содержание сообщения",
            f"2.1. Биржевые облигации серии БО-01, регистрационный номер {NUMBER}.",
            f"2.2. {text}",
        ]
    )


def bonds(*texts, as_of=None):
    """The term files of these texts, one file each, as plain JSON."""
    filings = []
    for place, text in enumerate(texts):
        document = read_text(text)
        document.hard_wrapped = False
        for reading in read_filings(document, load_grammar(grammar_sources())):
            reading.filing.path, reading.filing.sha256 = f"{place}.txt", hashlib.sha256(text.encode()).hexdigest()
            filings.append(reading.filing)
    found = [
        reconcile(bond, as_of and dt.date.fromisoformat(as_of), lambda: GRAMMAR) for bond in group_filings(filings)
    ]
    return [json.loads(term_file.to_json()) for term_file in found if term_file]


def bond(*texts, **options):
    (only,) = bonds(*texts, **options)
    return only


def codes(term_file):
    return [finding["code"] for finding in term_file["findings"]]


def changes(term_file):
    return [(c["field"], c["old"], c["new"]) for entry in term_file["history"] for c in entry["changes"]]


def column(term_file, name):
    return [period.get(name) for period in term_file["terms"]["coupons"]["periods"]]


def leaves(node, pointer=""):
    """Every value that is not empty, by pointer."""
    if isinstance(node, dict | list):
        items = node.items() if isinstance(node, dict) else enumerate(node)
        return {at: value for key, item in items for at, value in leaves(item, f"{pointer}/{key}").items()}
    return {} if node is None else {pointer: node}
