"""Damaged text raises nothing, and endless lines cost no more than their length."""

import random
import sys

import pytest

from tests.support import bonds, decision

SPLICES = [
    "\t",
    "\n",
    "(",
    ")",
    "«",
    "»",
    " 0 ",
    "99999999999 ",
    "-й ",
    "%",
    ":",
    "|",
    " с даты начала размещения ",
    "\f",
]


def mutated(text, others, pick):
    for _ in range(pick.randrange(1, 12)):
        at, size = pick.randrange(len(text)), pick.choice([1, 3, 20, 400])
        other = pick.choice(others)
        start = pick.randrange(len(other))
        inserted = pick.choice(["", pick.choice(SPLICES), str(pick.randrange(10)), other[start : start + size]])
        text = text[:at] + inserted + text[at + pick.choice([0, size]) :] or " "
    return text


@pytest.mark.parametrize("seed", range(8))
def test_cut_flipped_and_spliced_filings_raise_nothing(corpus, seed):
    pick = random.Random(seed)
    cases = [[path.read_text("utf-8") for path in sorted(folder.glob("*.txt"))] for folder in sorted(corpus.glob("*/"))]
    others = [text for case in cases for text in case]
    made = [bonds(*(mutated(text, others, pick) for text in pick.choice(cases))) for _ in range(10)]
    assert sum(map(bool, made)) >= 5


def calls_to_read(text):
    calls = 0

    def count(*_):
        nonlocal calls
        calls += 1

    sys.setprofile(count)
    try:
        found = bonds(decision(text))
    finally:
        sys.setprofile(None)
    assert found[0]["terms"]["maturity"] == {"days": 1092}
    return calls


@pytest.mark.parametrize("unit", ["1", "1 ", "(", "(1", " ", "«", "1-й, ", "купон 1 "])
def test_an_endless_line_takes_steps_in_proportion(unit):
    short, long = (calls_to_read("Прочее " + unit * (size // len(unit))) for size in (10_000, 40_000))
    assert long < 5 * short


@pytest.mark.parametrize("unit", ["1", "(", " ", ")("])
def test_a_megabyte_line_is_read(unit):
    assert bonds(decision("Прочее " + unit * (2**20 // len(unit))))[0]["terms"]["quantity"] == 2000
