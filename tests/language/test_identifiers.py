import csv

import pytest

from extractor.language.identifiers import series_key
from extractor.language.lexer import lex
from extractor.language.tokens import Kind
from tests.support import bond, decision

CYRILLIC = str.maketrans("ABEKMHOPCTX", "АВЕКМНОРСТХ")
LATIN = {value: key for key, value in CYRILLIC.items()}


def found(text, kind):
    return [token.value for token in lex(text) if token.kind is kind]


def test_every_published_number_is_read_whole(shared):
    with (shared / "reference/identifiers.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) > 2000
    misread = [
        typed
        for row in rows
        for column, kind in (("registration_number", Kind.REGISTRATION), ("isin", Kind.ISIN))
        for typed in (row[column], row[column].translate(CYRILLIC))
        if found(f"Выпуску присвоен номер {typed} от 01.02.2020.", kind) != [row[column].translate(LATIN)]
    ]
    assert misread == []


@pytest.mark.parametrize(
    "typed", ["4В02-04-71530-Н", "4 В 0 2 - 0 4 - 7 1 5 3 0 - Н", "4ВО2–04–71530–H", "4B02 - 04 - 71530 - H"]
)
def test_spellings_of_one_number(typed):
    assert found(f"номер {typed}.", Kind.REGISTRATION) == ["4B02-04-71530-H"]


def test_a_number_with_one_character_to_a_cell():
    assert bond(decision(number="\n" + "\t".join("4В02-04-71530-Н")))["id"] == "4B02-04-71530-H"


def test_look_alike_series_are_one():
    assert series_key("001Р-02") == series_key("001P-02") != series_key("001P-03")
