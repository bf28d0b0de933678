"""Tables with and without rules, and over page breaks."""

from itertools import zip_longest

import pytest

from extractor.readers.pdf import read_pdf
from tests.readers.pdf_samples import COUPONS, HEADER, NEW, OLD, PITCH, PROSE, Pdf, font, printed, rows, wrap

EDGES = [52, 297, 542]
LABELS = [
    ("Номинальная стоимость", "1 000 рублей"),
    (
        "Возможность досрочного погашения по требованию владельцев облигаций и по усмотрению эмитента",
        "не предусмотрена",
    ),
    ("Дата погашения", "в 1092-й день с даты начала размещения облигаций выпуска среди первых владельцев"),
    ("Серия", "БО-04"),
]
TABLES = {
    "sides": (EDGES, [HEADER, (OLD, NEW)]),
    "longer old side": (EDGES, [HEADER, (NEW, OLD)]),
    "coupons": ([52, 120, 240, 380, 542], COUPONS),
    "labels": (EDGES, LABELS),
}


@pytest.mark.parametrize("rules", ["top sides rows", "top rows", ""])
@pytest.mark.parametrize("name", TABLES)
def test_a_table_between_paragraphs(name, rules):
    edges, table = TABLES[name]
    pdf = Pdf().wrapped(57, 100, PROSE).text(57, 150, "Внести изменения:").table(edges, 160, table, rules=rules)
    found = read_pdf(pdf.text(57, 290, "10. Иные сведения").wrapped(57, 310, PROSE).data())
    assert rows(found) == [(PROSE,), ("Внести изменения:",), *table, ("10. Иные сведения",), (PROSE,)]


@pytest.mark.parametrize("drop", [0, 6])
def test_unruled_columns_drawn_line_by_line(drop):
    pdf = Pdf().text(57, 100, HEADER[0]).text(302, 100, HEADER[1])
    for at, (old, new) in enumerate(zip_longest(wrap(OLD, 235), wrap(NEW, 235), fillvalue="")):
        pdf.text(57, 120 + PITCH * at, old).text(302, 120 + PITCH * at + drop, new)
    assert rows(read_pdf(pdf.data())) == [HEADER, (OLD, NEW)]


def test_spanning_rows_and_empty_cells():
    table = [("Внести изменения в пункт 9.2",), HEADER, ("", NEW), (OLD, "")]
    assert rows(read_pdf(Pdf().table(EDGES, 100, table).data())) == table


def test_a_cell_merged_downwards_is_read_whole_in_its_first_row():
    pdf = Pdf().table([297, 420, 542], 100, [("1", "10%"), ("2", "11%")]).lines(57, 113, wrap(OLD[:70], 235))
    pdf.rule(52, 100, 297, 100).rule(52, 138, 297, 138).rule(52, 100, 52, 138)
    first, second = rows(read_pdf(pdf.data()))
    assert (first[0].replace("\n", " "), first[1:], second) == (OLD[:70].strip(), ("1", "10%"), ("", "2", "11%"))


def test_a_nested_table_keeps_its_side():
    pdf = Pdf().table(EDGES, 100, [(NEW, "Ставки:")]).table([305, 400, 530], 122, [("1", "10%"), ("2", "11%")])
    assert rows(read_pdf(pdf.data())) == [(NEW, "Ставки:\n1 | 10%\n2 | 11%")]


def test_a_frame_round_the_page_is_not_a_table():
    pdf = Pdf().wrapped(57, 100, PROSE).table(EDGES, 200, [HEADER, (OLD, NEW)])
    pdf.canvas.rect(30, 30, 535, 782)
    assert rows(read_pdf(pdf.data())) == [(PROSE,), HEADER, (OLD, NEW)]


def test_a_table_inside_a_moved_form_object():
    pdf = Pdf()
    pdf.canvas.beginForm("table")
    pdf.table(EDGES, 100, [HEADER, ("", NEW)]).canvas.endForm()
    pdf.canvas.translate(20, -200)
    pdf.canvas.doForm("table")
    assert rows(read_pdf(pdf.data())) == [HEADER, ("", NEW)]


@pytest.mark.parametrize("as_one_string", [False, True])
def test_a_boxed_registration_number(as_one_string):
    number = "4-01-00013-A"
    cells = tuple(" " * len(number) if as_one_string else number)
    pdf = Pdf().table(list(range(100, 101 + 20 * len(number), 20)), 100, [cells])
    if as_one_string:
        pdf.canvas.setFont(font(), 11)
        pdf.canvas.grid(list(range(100, 101 + 20 * len(number), 20)), [742, 722])
        pdf.canvas.drawString(108, 727, number, charSpace=15)
    assert rows(read_pdf(pdf.data())) == [tuple(number)]


@pytest.mark.parametrize("rules", ["sides rows", "sides", ""])
@pytest.mark.parametrize("side", [0, 1])
def test_a_row_that_goes_on_in_one_column_keeps_its_cells(rules, side):
    rest = "а также " + NEW[0].lower() + NEW[1:]
    row = ("", rest) if side else (rest, "")
    pdf = Pdf().table(EDGES, 690, [HEADER, (OLD, NEW[:-1])], rules=rules and "top sides").page()
    found = read_pdf(pdf.table(EDGES, 57, [row], rules=rules).wrapped(57, 200, PROSE).data())
    assert [block.cells for block in found.blocks if block.page == 2] == [row, (PROSE,)]


@pytest.mark.parametrize("rules", ["top sides rows", ""])
def test_a_repeated_header_goes(rules):
    pdf = Pdf()
    for top, row in zip((740, 57, 57), COUPONS[1:], strict=True):
        pdf.table([52, 120, 240, 380, 542], top, [COUPONS[0], row], rules=rules).page()
    assert rows(read_pdf(pdf.data())) == COUPONS


def test_the_header_of_a_new_table_stays():
    pdf = Pdf().table(EDGES, 600, [HEADER, (OLD, NEW)]).text(57, 760, "Внести изменения в пункт 9.3:").page()
    assert rows(read_pdf(pdf.table(EDGES, 57, [HEADER, (NEW, OLD)]).data())).count(HEADER) == 2


def _html(table, attributes, align="left"):
    cells = ("".join(f'<td align="{align}">{cell}</td>' for cell in row) for row in table)
    body = "".join(f"<tr>{row}</tr>" for row in cells)
    return f'<p align="justify">{PROSE}</p><table {attributes}>{body}</table><p align="justify">{PROSE}</p>'


STYLES = {
    "ruled": ('border="1" width="100%"', "left"),
    "plain": ("", "left"),
    "justified": ('width="100%" cellpadding="6"', "justify"),
    "centred": ('width="100%" cellpadding="6"', "center"),
}


@pytest.fixture(scope="module")
def from_writer(tmp_path_factory):
    pages = {f"{name} {style}": _html(TABLES[name][1], *STYLES[style]) for name in TABLES for style in STYLES}
    pages["long"] = _html([HEADER, (f"<p>{OLD}</p>" * 25, f"<p>{NEW}</p>" * 30)], 'width="100%" cellpadding="6"')
    return printed(pages, tmp_path_factory.mktemp("writer"))


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("name", TABLES)
def test_tables_printed_by_a_word_processor(from_writer, name, style):
    found = [tuple(cell.replace("\n", " ") for cell in row) for row in rows(read_pdf(from_writer[f"{name} {style}"]))]
    assert found == [(PROSE,), *TABLES[name][1], (PROSE,)]


def test_unruled_sides_that_run_over_pages(from_writer):
    first, header, *table, last = read_pdf(from_writer["long"]).blocks
    assert (first.cells, header.cells, last.cells) == ((PROSE,), HEADER, (PROSE,))
    assert len({block.page for block in table}) > 2
    old, new = (" ".join(side).split() for side in zip(*(block.cells for block in table), strict=True))
    assert (old, new) == (OLD.split() * 25, NEW.split() * 30)


def test_real_parameter_tables_are_label_and_value_rows(shared):
    files = sorted(shared.glob("cases/summary-*/input/*.pdf"))
    assert files
    for path in files:
        values = {row[0]: row[1] for row in rows(read_pdf(path.read_bytes())) if len(row) == 2}
        assert len(values["Код ISIN"]) == 12
        assert "000" in values["Номинальная стоимость"]


def test_a_registration_number_in_boxes_that_are_not_drawn():
    number = tuple("4B02-01-00013-A")
    pdf = Pdf().text(57, 90, "Номер выпуска").table(list(range(52, 360, 20)), 100, [number], rules="")
    assert rows(read_pdf(pdf.data())) == [("Номер выпуска",), number]
