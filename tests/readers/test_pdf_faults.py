"""Damaged, locked and oversized files."""

import contextlib
import random
import re
import subprocess
import sys
import time

import pytest
from reportlab import rl_config
from reportlab.lib.pdfencrypt import StandardEncryption

from extractor.errors import ReadError
from extractor.readers import limits
from extractor.readers.pdf import read_pdf, tesseract
from extractor.readers.pdf.garbage import is_garbage
from tests.readers.pdf_samples import COUPONS, HEADER, NEW, OLD, PROSE, Pdf, texts


@pytest.fixture(autouse=True)
def binary_streams(monkeypatch):
    monkeypatch.setattr(rl_config, "useA85", 0)


def sample(**options):
    pdf = Pdf(**options).wrapped(57, 100, PROSE).table([52, 297, 542], 200, [HEADER, (OLD, NEW)]).page()
    pdf.text(57, 80, "182 дня").text(57.9, 80, "182 дня")
    return pdf.table([52, 120, 240, 380, 542], 100, COUPONS, rules="").data()


@pytest.mark.parametrize("share", [0.1, 0.6, 0.99])
def test_a_truncated_file(share):
    data = sample()
    with pytest.raises(ReadError, match="truncated"):
        read_pdf(data[: int(len(data) * share)])


@pytest.mark.parametrize("data", [b"", b"%PDF-1.4\nnothing here\n%%EOF\n"])
def test_a_file_without_structure(data):
    with pytest.raises(ReadError, match="corrupt"):
        read_pdf(data)


def test_damage_inside_a_page_is_not_passed_over():
    data = bytearray(sample())
    data[data.rindex(b"endstream") - 60] ^= 0x10
    with pytest.raises(ReadError, match="corrupt"):
        read_pdf(bytes(data))


def test_a_password():
    with pytest.raises(ReadError, match="password-protected"):
        read_pdf(sample(encrypt=StandardEncryption("secret")))


def test_a_file_locked_only_against_changes_is_read():
    assert PROSE in texts(read_pdf(sample(encrypt=StandardEncryption("", "owner", canModify=0))))


def test_too_many_pages(monkeypatch):
    monkeypatch.setattr(limits, "MAX_PAGES", 1)
    with pytest.raises(ReadError, match="2 pages, more than the limit of 1"):
        read_pdf(sample())


def test_blank_pages_alone_are_no_success():
    with pytest.raises(ReadError, match="no text"):
        read_pdf(Pdf().page().page().data())


@pytest.mark.parametrize(
    "text",
    [
        PROSE.encode("cp1251").decode("latin-1"),
        PROSE.encode("cp1251").decode("koi8-r"),
        PROSE.encode("koi8-r").decode("cp1251"),
        PROSE.encode().decode("cp1251", "replace"),
        "".join(f"(cid:{ord(char) % 90})" for char in PROSE),
        "".join(char if char == " " else chr(ord(char) % 64 + 58) for char in PROSE),
        "".join(chr(ord(char) % 30 + 0xE000) for char in PROSE),
    ],
    ids=["latin-1", "koi8-r", "cp1251", "utf-8", "cid", "glyph numbers", "private use"],
)
def test_garbage_layers(text):
    assert is_garbage(text)


@pytest.mark.parametrize(
    "text",
    [
        PROSE,
        PROSE.upper(),
        "Interest shall accrue on each Note from its Issue Date, payable semi-annually in arrear.",
        " ".join(cell for row in COUPONS for cell in row) * 9,
        "RU000A0JVFD4 4B02-04-00013-A XS1843437036 C1=12,5% Nom*(T1-T0)/365",
        "ИЗМЕНЕНИЯ",
        "",
    ],
    ids=["prose", "capitals", "English", "figures", "codes", "title", "empty"],
)
def test_sound_layers(text):
    assert not is_garbage(text)


@pytest.mark.parametrize("packed", [0, 1])
def test_mutated_files_are_read_or_refused(monkeypatch, packed):
    monkeypatch.setattr(tesseract, "has_language", lambda _: False)
    data, chance = sample(pageCompression=packed), random.Random(packed)
    # Most of the file is its font; the pages' own streams come last.
    pages = data.rindex(b"/Producer")
    outcomes = set()
    for _ in range(200):
        mutant = bytearray(data)
        at, other = (chance.randrange(chance.choice((0, pages)), len(data)) for _ in range(2))
        match chance.choice(("cut", "flip", "flip", "splice")):
            case "cut":
                del mutant[at : at + chance.choice((1, 30, 3000))]
            case "flip":
                for place in range(at, len(data), chance.choice((37, 400, 10**6))):
                    mutant[place] ^= 1 << chance.randrange(8)
            case "splice":
                mutant[at:at] = data[other : other + chance.randrange(400)]
        started = time.process_time()
        try:
            document = read_pdf(bytes(mutant))
            assert document.blocks or document.gaps
            outcomes.add("read")
        except ReadError:
            outcomes.add("refused")
        assert time.process_time() - started < 5
    assert outcomes == {"read", "refused"}


def test_wild_coordinates_are_read_or_refused(monkeypatch):
    monkeypatch.setattr(tesseract, "has_language", lambda _: False)
    data, chance = sample(pageCompression=0), random.Random(2)
    pages = data.rindex(b"/Producer")
    numbers = list(re.finditer(rb"(?<= )[\d.]+(?= )", data[pages : data.rindex(b"endstream")]))
    read = 0
    for _ in range(150):
        mutant = bytearray(data)
        for number in chance.sample(numbers, chance.choice((1, 5, 25))):
            # Of the same length, so that the file's offsets stay true.
            wild = "".join(chance.choices("0019-.", k=len(number[0])))
            mutant[pages + number.start() : pages + number.end()] = wild.encode()
        with contextlib.suppress(ReadError):
            read += bool(read_pdf(bytes(mutant)).blocks)
    assert read > 100


_PEAK = """
import pathlib, psutil, sys
from extractor.readers.pdf import flow, read_pdf
peak, rows = 0, flow.Flow.rows
def watched(self, sheet):
    global peak
    peak = max(peak, psutil.Process().memory_info().rss)
    return rows(self, sheet)
flow.Flow.rows = watched
read_pdf(pathlib.Path(sys.argv[1]).read_bytes())
print(peak, "pdfplumber" in sys.modules)
"""


def test_memory_is_flat_in_pages_and_plain_pages_need_no_pdfplumber(tmp_path):
    peaks = []
    for count in (20, 600):
        pdf = Pdf()
        for _ in range(count):
            pdf.wrapped(57, 150, PROSE).table([52, 297, 542], 200, [(OLD, NEW)] * 4).page()
        (path := tmp_path / f"{count}.pdf").write_bytes(pdf.data())
        done = subprocess.run([sys.executable, "-c", _PEAK, path], capture_output=True, text=True, check=True)
        peak, loaded = done.stdout.split()
        assert loaded == "False"
        peaks.append(int(peak))
    # The text itself is 4 kB a page; a page left open would take over 200 kB.
    assert peaks[1] - peaks[0] < 580 * 25_000
