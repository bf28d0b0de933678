"""Tables that were typed in a fixed-width font, or saved cell after cell."""

import html
import textwrap
from itertools import zip_longest

import pytest

import extractor
from extractor.layout.repair import repair
from extractor.readers.text import read_text
from tests.support import GRAMMAR, amendment, bond, changes, codes, column, day, decision

OLD, NEW = "Текст изменяемой редакции:", "Текст новой редакции с изменениями:"
PERIODS = [
    ["№", "Дата начала купонного периода", "Дата окончания купонного периода", "Ставка, % годовых"],
    ["1", "дата начала размещения", day(546), "9,5"],
    ["2", day(546), day(1092), "8,25"],
]


def printed(row, width):
    lines = zip_longest(*(textwrap.wrap(cell, width) for cell in row), fillvalue="")
    return [[cell.ljust(width) for cell in line] for line in lines]


def spaced(rows, width=24):
    return "\n".join("   ".join(line).rstrip() for row in rows for line in printed(row, width)) + "\n"


def boxed(rows, bar="│", rule="├─┼┤", width=24, between_rows=True):
    ruled = rule[0] + rule[2].join([rule[1] * width] * len(rows[0])) + rule[3]
    lines = [ruled.replace("├", "┌")]
    for place, row in enumerate(rows):
        lines += [bar + bar.join(line) + bar for line in printed(row, width)]
        lines += [ruled] * (between_rows or place in (0, len(rows) - 1))
    return "\n".join(lines)


STYLES = {
    "spaces": spaced,
    "box": boxed,
    "box with one rule": lambda rows: boxed(rows, between_rows=False),
    "ascii": lambda rows: boxed(rows, "|", "+-++"),
}


@pytest.mark.parametrize("style", STYLES)
def test_a_table_of_periods_is_read_by_its_columns(style):
    found = bond(decision(schedule=f"9.3. Порядок определения дохода\n{STYLES[style](PERIODS)}"))
    assert column(found, "end") == [{"days": 546}, {"days": 1092}]
    assert [rate["percent"] for rate in column(found, "rate")] == ["9.5", "8.25"]
    assert codes(found) == []


@pytest.mark.parametrize("style", STYLES)
def test_old_and_new_columns_stay_apart_and_are_quoted_by_line(style):
    sides = [f"Биржевые облигации погашаются в {day(number)} Биржевых облигаций." for number in (1092, 1820)]
    text = amendment("Внести изменения в пункт 9.2:", STYLES[style]([[OLD, NEW], sides]))
    found = bond(text)
    assert changes(found) == [("/maturity", {"days": 1092}, {"days": 1820})]
    assert all(each["quote"] in text.split("\n")[each["line"] - 1] for each in found["evidence"]["/maturity"])


def test_a_header_may_leave_one_space_between_columns():
    text = "Номер    Длитель-    Ставка,\nкупона   ность, дней % годовых\n  1      182         8,9"
    assert [row.cells for row in repair(GRAMMAR.wordings, read_text(text))] == [
        ["Номер купона", "Длительность, дней", "Ставка, % годовых"],
        ["1", "182", "8,9"],
    ]


def test_a_row_runs_over_a_page():
    lines = spaced([[OLD, NEW], [f"Облигации погашаются в {day(number)}." for number in (1092, 1820)]]).split("\n")
    lines[3:4] = ["", " " * 24 + "- 2 -", "\f" + lines[3]]
    found = bond(amendment("Внести изменения в пункт 9.2:", *lines))
    assert changes(found) == [("/maturity", {"days": 1092}, {"days": 1820})]


def test_a_preformatted_table_in_a_web_page(tmp_path):
    text = decision(schedule=f"9.3. Порядок определения дохода\n{boxed(PERIODS)}")
    (tmp_path / "a.html").write_text(f"<html><body><pre>{html.escape(text)}</pre></body></html>", "utf-8")
    (found,) = extractor.extract([tmp_path])
    assert [period.end.days for period in found.terms.coupons.periods] == [546, 1092]


@pytest.mark.parametrize("width", [66, 75])
def test_text_justified_with_spaces_is_no_table(corpus, width):
    lines = []
    for paragraph in " ".join(path.read_text("utf-8") for path in sorted(corpus.glob("*/*.txt"))).split("\n"):
        for line in textwrap.wrap(" ".join(paragraph.replace("|", "").split()), width)[:-1]:
            *words, last = line.split()
            wide, wider = divmod(width - len(line), len(words) or 1)
            lines.append("".join(word + " " * (1 + wide + (at < wider)) for at, word in enumerate(words)) + last)
    assert len(lines) > 500
    assert [row.cells for row in repair(GRAMMAR.wordings, read_text("\n".join(lines))) if len(row.cells) > 1] == []


@pytest.mark.parametrize("by_turns", [False, True])
def test_a_table_saved_cell_after_cell_is_parted_where_its_text_starts_again(by_turns):
    old, new = (
        [f"Облигации погашаются в {day(182 * count)}.", f"Облигации имеют {count} купонных периодов по 182 дня."]
        for count in (6, 10)
    )
    cells = [old[0], new[0], old[1], new[1]] if by_turns else old + new
    found = bond(decision(), amendment("Внести изменения в пункт 9.2:", OLD, NEW, *cells))
    assert changes(found)[:2] == [("/maturity", {"days": 1092}, {"days": 1820}), ("/coupons/count", 6, 10)]
    assert codes(found) == []


def test_a_number_typed_one_character_to_a_line_keeps_its_dashes():
    found = bond(decision(number="\n" + "\n".join("4B02-01-90210-A")))
    assert found["id"] == "4B02-01-90210-A"
