import unicodedata

import pytest

from extractor.readers.encoding import decode
from tests.readers.build import SENTENCE, blocks, texts

PLAIN = SENTENCE.replace("«", '"').replace("»", '"')
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "koi8-r", "cp866"]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("case", [str, str.upper, str.lower])
@pytest.mark.parametrize("text", [PLAIN, "Решение о выпуске", "Облигации", "ISIN RU000A0ZZZZ0, 1000 рублей"])
def test_encodings_are_told_apart(text, case, encoding):
    assert texts(case(text).encode(encoding)) == [case(text)]


@pytest.mark.parametrize("encoding", ["cp1251", "koi8-r", "cp866"])
def test_russian_after_a_long_latin_start(encoding):
    assert texts(("1;2;3\n" * 60_000 + PLAIN).encode(encoding))[-1] == PLAIN


def test_a_table_drawn_in_box_characters():
    text = "┌" + "─" * 70 + "┐\n│ Решение о выпуске │\n└" + "─" * 70 + "┘"
    assert decode(text.encode("cp866")) == decode(text.encode("koi8-r")) == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_cut_inside_a_character(encoding):
    assert texts("Срок погашения".encode(encoding)[:-1]) == ["Срок погашени"]


def test_stray_bytes_in_utf8_are_read_as_cp1251():
    assert texts(SENTENCE.encode().replace("«".encode(), b"\xab").replace("»".encode(), b"\xbb")) == [SENTENCE]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_line_ends(end):
    assert [(block.cells, block.line) for block in blocks(f"а{end}{end}б".encode())] == [(("а",), 1), (("б",), 3)]


def test_decomposed_and_maths_letters():
    assert texts((unicodedata.normalize("NFD", "Расчётный ") + "𝐶𝑗").encode()) == ["Расчётный Cj"]


def test_dos_end_mark_and_zero_padding():
    assert texts(PLAIN.encode("cp866") + b"\x1a" + bytes(400)) == [PLAIN]
