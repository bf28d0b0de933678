"""Paragraphs, hyphens, fake bold, turned pages and page furniture."""

import io

import pypdfium2 as pdfium
import pytest
from reportlab.pdfbase.pdfmetrics import stringWidth

from extractor.readers.document import Block
from extractor.readers.pdf import read_pdf
from tests.readers.pdf_samples import HEADER, NEW, OLD, PITCH, PROSE, Pdf, font, rows, texts, wrap


def test_lines_join_into_paragraphs_that_keep_their_page():
    data = Pdf().wrapped(57, 100, PROSE).wrapped(57, 150, OLD).page().wrapped(57, 100, NEW).data()
    assert read_pdf(data).blocks == [Block((PROSE,), 1), Block((OLD,), 1), Block((NEW,), 2)]


def test_headings_labels_and_list_items_stand_alone_without_any_spacing():
    wanted = ["9.2. Порядок погашения", PROSE, "Серия: БО-04", "Срок: 1092 дня", "- именные;", "- процентные.", OLD]
    lines = [line for text in wanted for line in wrap(text, 480)]
    assert texts(read_pdf(Pdf().lines(57, 100, lines).data())) == wanted


def test_hanging_list_numbers_are_not_a_column():
    pdf = Pdf()
    for at, text in enumerate((PROSE, OLD, NEW)):
        pdf.text(57, 100 + 50 * at, f"{at + 1}.").wrapped(90, 100 + 50 * at, text, 450)
    assert texts(read_pdf(pdf.data())) == [f"1. {PROSE}", f"2. {OLD}", f"3. {NEW}"]


@pytest.mark.parametrize(
    ("end", "start", "mended"),
    [
        ("разме-", "щения", "размещения"),
        ("информационно-", "го", "информационного"),
        ("1092-", "й день", "1092-й день"),
        ("БО-", "04", "БО-04"),
        ("БО-", "П15", "БО-П15"),
        ("4B02-04-", "00013-A", "4B02-04-00013-A"),
        ("каких-", "либо", "каких-либо"),
        ("Санкт-", "Петербург", "Санкт-Петербург"),
        ("информационно-", "правовой", "информационно-правовой"),
        ("двух-", "и трёхлетних", "двух- и трёхлетних"),
        ("далее -", "облигации", "далее - облигации"),
    ],
)
def test_a_hyphen_at_the_end_of_a_line(end, start, mended):
    lead = "Эмитент обязуется обеспечить права владельцев облигаций при соблюдении ими порядка для"
    data = Pdf().lines(57, 100, [f"{lead} {end}", f"{start} и так далее."]).data()
    assert texts(read_pdf(data)) == [f"{lead} {mended} и так далее."]


def test_the_documents_own_spelling_decides_a_doubtful_hyphen():
    lead = "Эмитент обязуется обеспечить права владельцев облигаций и назначить для этого платёжного"
    pdf = Pdf().lines(57, 100, [f"{lead} агент-", "банка."]).text(57, 200, "Адрес агент-банка: Москва")
    assert texts(read_pdf(pdf.data()))[0] == f"{lead} агент-банка."


@pytest.mark.parametrize("unit", ["character", "word", "line", "kerning"])
def test_fake_bold_is_undone_and_true_doubles_stay(unit):
    line = "Купонный период 182 дня, ставка 11 процентов, 1100 штук"
    pdf, x = Pdf(), 57.0
    if unit == "kerning":
        # One string, in which each character steps back over itself.
        text = pdf.canvas.beginText(x, 742)
        text.setFont(font(), 11)
        for char in line:
            text.setCharSpace(0.9 - stringWidth(char, font(), 11))
            text.textOut(char)
            text.setCharSpace(-0.9)
            text.textOut(char)
        pdf.canvas.drawText(text)
    else:
        parts = {"character": list(line), "word": [f"{word} " for word in line.split()], "line": [line]}[unit]
        for part in parts:
            pdf.text(x, 100, part).text(x + 0.9, 100.3, part)
            x += stringWidth(part, font(), 11)
    assert texts(read_pdf(pdf.wrapped(57, 150, PROSE).data())) == [line, PROSE]


def test_a_paragraph_printed_twice_is_read_once():
    # Too far apart in the file for PDFium to notice, so this is pdfplumber's work.
    pdf = Pdf()
    for shift in (0, 0.4):
        pdf.wrapped(57 + shift, 100, PROSE, 150)
    assert " ".join(texts(read_pdf(pdf.data()))) == PROSE


@pytest.mark.parametrize(
    ("parts", "wanted"),
    [
        ((("Номинал 1 000", 11, 0), ("2", 7, 4), (", срок 182 дня", 11, 0)), "Номинал 1 000, срок 182 дня"),
        ((("Номинал 1 000", 11, 0), ("12", 7, 4), (" рублей", 11, 0)), "Номинал 1 000 рублей"),
        ((("КД = C", 11, 0), ("1", 7, -3), (" * (T", 11, 0), ("10", 7, -3), (")", 11, 0)), "КД = C1 * (T10)"),
    ],
)
def test_a_footnote_mark_goes_and_an_index_stays(parts, wanted):
    pdf = Pdf()
    text = pdf.canvas.beginText(57, 742)
    for part, size, rise in parts:
        text.setFont(font(), size)
        text.setRise(rise)
        text.textOut(part)
    pdf.canvas.drawText(text)
    assert texts(read_pdf(pdf.data())) == [wanted]


@pytest.mark.parametrize("is_bold", [False, True])
@pytest.mark.parametrize(("drawn", "shown"), [(0, 0), (0, 90), (90, 90), (90, 0), (180, 0), (270, 270), (270, 180)])
def test_landscape_and_turned_pages(drawn, shown, is_bold):
    pdf = Pdf((842, 595) if drawn % 180 == 0 else (595, 842))
    pdf.canvas.translate(*{0: (0, 0), 90: (595, 0), 180: (842, 595), 270: (0, 842)}[drawn])
    pdf.canvas.rotate(drawn)
    pdf.height = 595
    for shift in (0, 0.9) if is_bold else (0,):
        pdf.text(57 + shift, 80, "Изменения в решение")
    data = pdf.table([57, 420, 783], 100, [HEADER, (OLD, NEW)]).data()
    with pdfium.PdfDocument(data) as document:
        document[0].set_rotation(shown)
        document.save(file := io.BytesIO())
    assert rows(read_pdf(file.getvalue())) == [("Изменения в решение",), HEADER, (OLD, NEW)]


def test_a_watermark_and_a_stamp_in_the_margin_stay_out_of_sentences():
    pdf = Pdf().wrapped(57, 400, PROSE)
    for angle, x, y, size, text in ((45, 200, 350, 60, "КОПИЯ"), (90, 30, 380, 9, "Подписано электронной подписью")):
        pdf.canvas.saveState()
        pdf.canvas.translate(x, y)
        pdf.canvas.rotate(angle)
        pdf.text(0, pdf.height, text, size).canvas.restoreState()
    assert texts(read_pdf(pdf.data())) == [PROSE]


@pytest.mark.parametrize("number", ["{}", "- {} -", "Страница {} из 9", "АО «Ясень», стр. {}"])
def test_page_numbers_and_running_heads_go(number):
    pdf = Pdf()
    for page, text in enumerate((PROSE, OLD, NEW), 3):
        pdf.text(57, 40, "Решение о выпуске облигаций АО «Ясень»", 9).wrapped(57, 100, text)
        pdf.text(280, 780, number.format(page), 9).page()
    assert texts(read_pdf(pdf.data())) == [PROSE, OLD, NEW]


def test_a_title_on_every_page_stays():
    pdf = Pdf()
    for text in (PROSE, OLD, NEW):
        pdf.text(250, 70, "СЕРТИФИКАТ").wrapped(57, 110, text).page()
    assert texts(read_pdf(pdf.data())).count("СЕРТИФИКАТ") == 3


def test_content_that_repeats_at_the_edge_of_full_pages_stays():
    pdf, formula = Pdf(), "КД = C * Nom * T / 365"
    for page in range(3):
        pdf.lines(57, 70, [formula, *(f"Строка {page}-{at}." for at in range(700 // PITCH)), "182"]).page()
    found = texts(read_pdf(pdf.data()))
    assert (found.count(formula), found.count("182")) == (3, 3)


def test_justified_text_is_no_table_and_ends_where_a_line_falls_short():
    wanted = [PROSE, "Акционерное общество «Ясеневский завод подъёмных и дорожных машин»", "облигации серии 01", NEW]
    pdf, y = Pdf(), 100
    for text in wanted * 3:
        *stretched, last = wrap(text, 420)
        for line in stretched:
            space = (480 - stringWidth(line, font(), 11)) / line.count(" ")
            x = 57.0
            for word in line.split():
                pdf.text(x, y, word)
                x += stringWidth(f"{word} ", font(), 11) + space
            y += PITCH
        pdf.text(57, y, last)
        y += PITCH
    assert rows(read_pdf(pdf.data())) == [(text,) for text in wanted * 3]
