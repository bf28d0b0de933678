"""Pages that are read by Tesseract."""

import subprocess
from difflib import SequenceMatcher

import pytest
from PIL import Image, ImageDraw

from extractor.errors import ReadError
from extractor.readers import limits
from extractor.readers.document import Block
from extractor.readers.pdf import ocr_available, read_image, read_pdf, slips, tesseract
from tests.readers.pdf_samples import (
    COUPONS,
    HEADER,
    NEW,
    OLD,
    PROSE,
    Pdf,
    font,
    needs_ocr,
    rows,
    saved,
    scanned,
    texts,
)

# Half a page keeps the tests quick.
SMALL = (595, 300)


def prose():
    return Pdf(SMALL).wrapped(57, 100, PROSE)


def flat(document):
    return [tuple(cell.replace("\n", " ") for cell in row) for row in rows(document)]


@pytest.fixture(scope="module")
def scan():
    return scanned(prose().data())


@pytest.fixture
def no_tesseract(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("PROGRAMFILES", raising=False)


@needs_ocr
def test_a_scanned_title_page_before_a_digital_body(scan):
    pdf = Pdf(SMALL).picture(scan).text(57, 280, "Документ подписан электронной подписью").page()
    document = read_pdf(pdf.wrapped(57, 100, OLD).data())
    title, *_, body = document.blocks
    assert SequenceMatcher(None, title.cells[0], PROSE, autojunk=False).ratio() > 0.98
    assert (title.page, title.ocr, body, document.gaps) == (1, True, Block((OLD,), 2), [])


@needs_ocr
@pytest.mark.parametrize(("rules", "skew"), [("top sides rows", 1.5), ("top sides rows", -3), ("", -0.7)])
def test_old_and_new_columns_survive(rules, skew):
    pdf = Pdf(SMALL).wrapped(57, 60, PROSE).table([52, 297, 542], 110, [HEADER, (OLD, NEW)], rules=rules)
    assert flat(read_image(saved(scanned(pdf.data(), skew), "PNG"))) == [(PROSE,), HEADER, (OLD, NEW)]


@needs_ocr
@pytest.mark.parametrize("rules", ["top sides rows", ""])
def test_a_coupon_table(rules):
    data = Pdf(SMALL).table([52, 120, 240, 380, 542], 100, COUPONS, rules=rules).data()
    assert rows(read_image(saved(scanned(data), "JPEG"))) == COUPONS


@needs_ocr
@pytest.mark.parametrize("languages", [{"rus"}, {"rus", "eng"}], ids=["rus", "rus and eng"])
def test_boxed_registration_numbers(monkeypatch, languages):
    installed = set(filter(tesseract.has_language, languages))
    monkeypatch.setattr(tesseract, "has_language", installed.__contains__)
    numbers = ["4B02-04-00013-A", "4-18-36975-R-001P", "4B020802272B"]
    pdf = Pdf(SMALL).text(57, 60, "Регистрационный номер выпуска")
    for at, number in enumerate(numbers):
        pdf.table(list(range(60, 61 + 20 * len(number), 20)), 80 + 50 * at, [tuple(number)])
    assert rows(read_image(saved(scanned(pdf.data()), "PNG")))[1:] == [tuple(number) for number in numbers]


@needs_ocr
def test_latin_codes_in_russian_text():
    if not tesseract.has_language("eng"):
        pytest.skip("Tesseract has no English model")
    line = "Ставка купона по облигациям серии БО-04 равна ставке RUONIA за предыдущий день."
    assert texts(read_image(saved(scanned(Pdf(SMALL).text(57, 100, line).data()), "PNG"))) == [line]


@needs_ocr
def test_a_tiff_of_pages_turned_every_way(scan):
    turned = [scan.rotate(angle, expand=True) for angle in (90, 180, 270)]
    document = read_image(saved(turned[0], "TIFF", save_all=True, append_images=turned[1:]))
    assert [(block.cells, block.page, block.ocr) for block in document.blocks] == [
        ((PROSE,), n, True) for n in (1, 2, 3)
    ]


@needs_ocr
def test_black_edges_round_the_paper(scan):
    image = scan.copy()
    ImageDraw.Draw(image).polygon(
        [(0, 0), (70, 0), (40, image.height - 40), (image.width, image.height - 20), image.size, (0, image.height)], 10
    )
    assert texts(read_image(saved(image, "PNG"))) == [PROSE]


@needs_ocr
def test_a_black_and_white_scan_at_200_dpi():
    image = scanned(prose().data(), dpi=200).point(lambda value: 255 * (value > 160)).convert("1")
    assert texts(read_image(saved(image, "TIFF", dpi=(200, 200), compression="group4"))) == [PROSE]


@needs_ocr
def test_a_layer_in_the_wrong_code_page_is_recognised_instead():
    data = Pdf(SMALL, pageCompression=0).wrapped(57, 100, PROSE).data()
    # The font's map to Unicode now gives Latin-1 letters; the glyphs are as they were.
    for letter in set(PROSE) - set(" ,."):
        data = data.replace(b"> <%04X>" % ord(letter), b"> <%04X>" % letter.encode("cp1251")[0])
    assert [(block.cells, block.ocr) for block in read_pdf(data).blocks] == [((PROSE,), True)]


def test_a_scanners_own_hidden_text_is_used_and_marked(scan, no_tesseract):
    pdf = Pdf(SMALL).picture(scan)
    pdf.canvas.setFont(font(), 11)
    pdf.canvas.drawString(57, 200, "Эмитент обязуется обеспечить права владельцев", mode=3)
    (block,) = read_pdf(pdf.data()).blocks
    assert (block.cells, block.ocr) == (("Эмитент обязуется обеспечить права владельцев",), True)


def test_without_tesseract_the_pages_are_named_and_the_rest_is_read(scan, no_tesseract):
    pdf = Pdf(SMALL).picture(scan).page().picture(scan).page().wrapped(57, 100, OLD).page().picture(scan)
    document = read_pdf(pdf.data())
    (gap,) = document.gaps
    assert not ocr_available()
    assert gap.startswith("pages 1-2, 4 not read") and "tesseract-ocr-rus" in gap
    assert texts(document) == [OLD]
    assert read_image(saved(scan, "JPEG")).gaps[0].startswith("page 1 not read")


@needs_ocr
def test_a_page_on_which_tesseract_hangs_is_a_gap(scan, monkeypatch):
    def hang(command, *, timeout, env, **_):
        assert env["OMP_THREAD_LIMIT"] == "1"
        raise subprocess.TimeoutExpired(command, timeout)

    monkeypatch.setattr(subprocess, "run", hang)
    assert read_image(saved(scan, "JPEG")).gaps == ["page 1 not read: Tesseract did not finish in 180 seconds"]


@needs_ocr
@pytest.mark.parametrize(("size", "shade"), [((900, 1200), 255), ((900, 1200), 0), ((1, 1), 0), ((3000, 2), 128)])
def test_an_empty_picture_is_no_success(size, shade):
    with pytest.raises(ReadError, match="no text"):
        read_image(saved(Image.new("L", size, shade), "PNG"))


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "TIFF"])
def test_a_truncated_picture(scan, kind):
    data = saved(scan, kind)
    with pytest.raises(ReadError, match="corrupt or truncated"):
        read_image(data[: len(data) // 2])


def test_limits_on_pages_and_pixels(monkeypatch):
    page = Image.new("1", (100, 100), 1)
    data = saved(page, "TIFF", save_all=True, append_images=[page, page])
    monkeypatch.setattr(limits, "MAX_PAGES", 2)
    with pytest.raises(ReadError, match="3 pages, more than the limit of 2"):
        read_image(data)
    monkeypatch.setattr(Image, "MAX_IMAGE_PIXELS", 9_000)
    with pytest.raises(ReadError, match="limit of 9,000 pixels"):
        read_image(data)


@pytest.mark.parametrize(
    ("read", "meant"),
    [
        ("в 1092-и день", "в 1092-й день"),
        ("до 5-и дней", "до 5-и дней"),
        ("в1 820-й день", "в\xa01 820-й день"),
        ("в З (Три) дня", "в 3 (Три) дня"),
        ("сведения 0б эмитенте", "сведения об эмитенте"),
    ],
)
def test_habitual_slips(read, meant):
    assert slips.mend(read.split()) == meant.split(" ")
