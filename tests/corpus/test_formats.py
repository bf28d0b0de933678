"""The corpus gives the same terms in every format, and nearly all of them from a scan."""

import io
import itertools
import json
import re
import shutil
import subprocess

import docx
import pypdfium2 as pdfium
import pytest
from docx.shared import Pt

import extractor
from extractor.readers.pdf import ocr_available
from tests.readers.pdf_samples import scanned
from tests.support import leaves

SCANNED = ("decision-and-amendment", "certificates")


def to_word(source, target):
    document = docx.Document()
    document.styles["Normal"].font.name, document.styles["Normal"].font.size = "Liberation Serif", Pt(11)
    text = re.sub(r"(?m)^[|: -]+$", "", source.read_text("utf-8"))
    lines = [re.split(r"\t| ?\| ?", line.strip("| ")) for line in text.split("\n")]
    for width, group in itertools.groupby(lines, len):
        table = document.add_table(0, width, "Table Grid") if width > 1 else None
        for cells in group:
            if table is None:
                document.add_paragraph(cells[0])
                continue
            for cell, text in zip(table.add_row().cells, cells, strict=True):
                cell.text = text
    document.save(target)


@pytest.fixture(scope="module")
def render(corpus, tmp_path_factory):
    """A folder of the whole corpus in a format, as LibreOffice saves it."""
    soffice = shutil.which("soffice") or pytest.skip("LibreOffice is not installed")
    root = tmp_path_factory.mktemp("formats")
    (root / "docx").mkdir()
    for source in corpus.glob("*/*.txt"):
        to_word(source, root / "docx" / f"{source.parent.name}-{source.stem}.docx")

    def folder_of(kind):
        if not (root / kind).exists():
            profile = f"-env:UserInstallation={(root / 'profile').as_uri()}"
            command = [soffice, profile, "--headless", "--convert-to", kind, "--outdir", root / kind]
            subprocess.run([*command, *(root / "docx").iterdir()], check=True, capture_output=True, timeout=300)
        return root / kind

    return folder_of


def values(*paths):
    return {each.id: leaves(each.terms.model_dump(mode="json")) for each in extractor.extract(paths)}


@pytest.mark.parametrize("kind", ["docx", "pdf", "doc", "rtf", "html"])
def test_the_same_terms_from_each_format(corpus, render, kind):
    assert values(render(kind)) == values(corpus)


def scan(source, target):
    pages = []
    with pdfium.PdfDocument(source) as whole:
        for number in range(len(whole)):
            page, file = pdfium.PdfDocument.new(), io.BytesIO()
            page.import_pages(whole, [number])
            page.save(file)
            pages.append(scanned(file.getvalue(), skew=0.7 * (-1) ** number))
    pages[0].save(target, resolution=300, save_all=True, append_images=pages[1:], quality=80)


def test_a_scan_gives_95_percent_and_no_silent_wrong_value(corpus, render, tmp_path):
    if not ocr_available():
        pytest.skip("Tesseract with Russian is not installed")
    for source in [path for name in SCANNED for path in render("pdf").glob(f"{name}-*.pdf")]:
        scan(source, tmp_path / source.name)
    wanted = values(*(corpus / name for name in SCANNED))
    found = {each.id: json.loads(each.to_json()) for each in extractor.extract([tmp_path])}
    assert found.keys() == wanted.keys()
    right, silent = 0, []
    for name, term_file in found.items():
        doubted = tuple(finding["field"] for finding in term_file["findings"] if finding["field"])
        for pointer, value in leaves(term_file["terms"]).items():
            right += wanted[name].get(pointer) == value
            if wanted[name].get(pointer) != value and not pointer.startswith(doubted):
                silent.append((name, pointer, value))
        assert all(each["ocr"] for group in term_file["evidence"].values() for each in group)
    print(f"{right} of {sum(map(len, wanted.values()))} values")
    assert silent == []
    assert right >= 0.95 * sum(map(len, wanted.values()))
