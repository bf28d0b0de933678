import base64
import gzip
import io
import random

import openpyxl
import pytest
from PIL import Image

from extractor.readers import limits
from extractor.readers.recognition import Format, recognise
from tests.readers.build import SENTENCE, docx_of, only, paragraph, zip_of

NOISE = random.Random(1).randbytes(2000)
SIGNATURE = b"\x30\x82\x07\xdb\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x07\x02" + NOISE
COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504)


def picture(size, kind="PNG"):
    buffer = io.BytesIO()
    Image.new("L", size, 255).save(buffer, kind)
    return buffer.getvalue()


def workbook():
    buffer = io.BytesIO()
    openpyxl.Workbook().save(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize("name", ["a.doc", "a.pdf", "a.sig", "a"])
def test_the_name_does_not_choose_the_reader(name):
    files = [
        SENTENCE.encode(),
        f"<!-- saved -->\n<!DOCTYPE html><p>{SENTENCE}".encode("cp1251"),
        f"<p>{SENTENCE}</p>".encode(),
        f"{{\\rtf1 {SENTENCE}}}".encode("cp1251"),
        docx_of(paragraph(SENTENCE)),
    ]
    assert [only(data, name).document.blocks[0].cells for data in files] == [(SENTENCE,)] * len(files)


@pytest.mark.parametrize(
    ("data", "kind"),
    [
        (b"%PDF-1.4\n", Format.PDF),
        (b"\r\n\r\n%PDF-1.4\n1 0 obj", Format.PDF),
        (zip_of({"a.pdf": b"%PDF-1.4\n1 0 obj"}, method=0), Format.ZIP),
        *((picture((1200, 1700), kind), Format.IMAGE) for kind in ("PNG", "JPEG", "TIFF")),
        ("<b>Решение</b>\n\n## Срок\n\nТекст".encode(), Format.TEXT),
        ("[Проект] Решение".encode(), Format.TEXT),
        ("<Решение о выпуске>".encode(), Format.TEXT),
        (("1. " + "а" * 78).encode("utf-16-le"), Format.TEXT),
    ],
    ids=range(10),
)
def test_format(data, kind):
    assert recognise(data) is kind


@pytest.mark.parametrize(
    ("name", "data", "reason"),
    [
        ("a.docx.sig", SIGNATURE, "signature"),
        ("a.sgn", base64.encodebytes(SIGNATURE), "signature"),
        ("a.p7s", b"-----BEGIN CMS-----\n" + base64.encodebytes(SIGNATURE), "signature"),
        ("~$a.docx", (b"\x04user".ljust(54, b"\0") + "\x04user".encode("utf-16-le")).ljust(162, b"\0"), "lock"),
        ("~$b.doc", (b"\x04user".ljust(54) + "\x04user".ljust(54).encode("utf-16-le")), "lock"),
        (".~lock.a.docx#", b",user,host,01.02.2020 10:00,file:///profile;", "lock"),
        ("._a.docx", b"\x00\x05\x16\x07\x00\x02\x00\x00", "operating system"),
        ("desktop.ini", "[.ShellClassInfo]\r\nIconIndex=1".encode("utf-16"), "operating system"),
        ("Thumbs.db", COMPOUND, "not a Word document"),
        ("a.xlsx", workbook(), "spreadsheet"),
        ("a.json", b'{"series": "1"}', "data"),
        ("a.xml", b'<?xml version="1.0"?><files/>', "data"),
        ("logo.png", picture((120, 40)), "too small"),
        ("a.bin", NOISE, "binary"),
        (".keep", b"", "empty"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_non_documents_are_skipped(name, data, reason):
    member = only(data, name)
    assert reason in member.skipped
    assert member.error is member.document is None


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.TXT", b"", "the file is empty"),
        ("a.rar", b"", "the file is empty"),
        ("a.pdf", NOISE, "not a document: binary data"),
        ("a.doc", bytes(999), "not a document: binary data"),
        ("a.txt", b" \r\n", "the file is empty"),
        ("a.txt", b"-----", "the text file holds no text"),
        ("a.docx", COMPOUND + "EncryptedPackage".encode("utf-16-le"), "the file is password-protected"),
        ("a.gz", gzip.compress(b"text"), "only ZIP, 7z and RAR archives are read: unpack this one first"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_promises_a_document_is_an_error(name, data, cause):
    assert only(data, name).error == cause


@pytest.mark.parametrize("limit", ["MAX_FILE_BYTES", "MAX_MARKUP_BYTES"])
def test_size_is_limited(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 2**20)
    assert only(b"a" * 2**20).document
    assert only(b"a" * (2**20 + 1)).error.endswith("is larger than the limit of 1 MiB")
