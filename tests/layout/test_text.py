"""Text as converters leave it gives the same terms, and evidence on the right line."""

import textwrap

import pytest

from extractor.layout.repair import repair
from extractor.readers.text import read_text
from tests.support import GRAMMAR, bond, bonds, day, decision


def rows(text):
    return [row.cells for row in repair(GRAMMAR.wordings, read_text(text))]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("## **Срок** <b>погашения</b>&nbsp;_облигаций_", [["Срок погашения облигаций"]]),
        ("К = C * N * T / 365", [["К = C * N * T / 365"]]),
        ("| Купон | Ставка |\n|---|---|\n| 1 | 7,5 |", [["Купон", "Ставка"], ["1", "7,5"]]),
        ("<p>Один.</p><p>Два.</p>\tТри.", [["Один.\nДва.", "Три."]]),
        ("Облигации погашаются в\n\n- 12 -\n\n1092-й день.", [["Облигации погашаются в 1092-й день."]]),
        ("9.2.\tСрок погашения", [["9.2. Срок погашения"]]),
        ("Срок – ~~7~~ <u>10</u> лет, <del>14</del> 20 купонов", [["Срок – 10 лет, 20 купонов"]]),
    ],
)
def test_markup_and_page_furniture_go(text, expected):
    assert rows(text) == expected


def test_a_table_row_cut_by_a_page_is_joined():
    head = "Датой начала купонного периода является\tДатой окончания купонного периода"
    assert rows(f"{head}\n182-й день.\tявляется 364-й день.\n")[0][0].startswith("Датой начала")
    assert rows(f"{head}\nдата начала размещения.\tявляется 182-й день.") == [
        [
            "Датой начала купонного периода является дата начала размещения.",
            "Датой окончания купонного периода является 182-й день.",
        ]
    ]


def test_evidence_is_on_the_line_where_its_words_start():
    cut = f"Облигации этого выпуска погашаются в\n\n- 2 -\n\n{day(1092)}."
    text = decision(maturity=None, schedule=cut)
    lines = text.split("\n")
    evidence = bond(text)["evidence"]["/maturity"]
    assert [each["quote"] for each in evidence][:2] == ["Облигации этого выпуска погашаются в", day(1092)]
    assert all(each["quote"] in lines[each["line"] - 1] for each in evidence)


@pytest.mark.parametrize("width", [60, 72, 100])
def test_hard_wrapping_changes_no_term(corpus, tmp_path, width):
    import extractor

    source = corpus / "certificates/certificates.txt"
    wrapped = "\n".join(textwrap.fill(line, width) for line in source.read_text("utf-8").split("\n"))
    (tmp_path / "wrapped.txt").write_text(wrapped, "utf-8")
    assert [each.terms for each in extractor.extract([tmp_path])] == [
        each.terms for each in extractor.extract([source])
    ]


@pytest.mark.parametrize(
    "text",
    [
        "The notes mature on 15 May 2027 and bear interest at 5 per cent.",
        "Договор поставки\nПоставщик передает 2 000 штук товара до 15 мая 2027 года.",
        "РЕШЕНИЕ О ВЫПУСКЕ ЦЕННЫХ БУМАГ\nАО «Ветер»\nакции обыкновенные номинальной стоимостью 10 рублей",
        "РЕШЕНИЕ О ВЫПУСКЕ ЦИФРОВЫХ ФИНАНСОВЫХ АКТИВОВ\nАО «Ветер»\nДата погашения: 10.02.2025. Это не облигации.",
    ],
)
def test_what_is_no_bond_makes_no_term_file(text):
    assert bonds(text) == []
