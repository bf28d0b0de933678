"""Damaged and hostile input gives a document or a plain error, soon."""

import io
import random
import time
import zipfile

import pytest

from extractor.readers.members import read_members
from tests.readers.build import SENTENCE, docx_of, rar_of, seven_zip_of, zip_of
from tests.readers.word_samples import EVERYWHERE, IN_WORD_FORMATS, NUMBERING

ROUNDS = 100
MOST_SECONDS = 10
FILES = {"a.txt": SENTENCE.encode() * 20, "b.zip": zip_of({"c.html": f"<p>{SENTENCE}"})}
DOCX = docx_of("".join(body for body, _ in (EVERYWHERE | IN_WORD_FORMATS).values()), NUMBERING)
BUILT = {
    "utf-8": SENTENCE.encode() * 20,
    "utf-16": SENTENCE.encode("utf-16") * 20,
    "docx": DOCX,
    "zip": zip_of(FILES),
    "7z": seven_zip_of(FILES),
    "rar4": rar_of(FILES, format="rar29", solid=True),
    "rar5": rar_of(FILES, format="rar50", solid=True),
}


def mutated(data, rng):
    data = bytearray(data)
    match rng.choice(["cut", "flip", "flip", "splice"]):
        case "cut":
            del data[rng.randrange(len(data)) :]
        case "flip":
            for _ in range(rng.choice([1, 4, 30])):
                data[rng.randrange(len(data))] ^= 1 << rng.randrange(8)
        case "splice":
            source, target, size = rng.randrange(len(data)), rng.randrange(len(data)), rng.randrange(1, 300)
            data[target : target + rng.choice([0, size])] = data[source : source + size]
    return bytes(data)


def check(data):
    started = time.process_time()
    members = list(read_members(data, "a.doc"))
    assert time.process_time() - started < MOST_SECONDS
    assert members
    for member in members:
        assert sum(part is not None for part in (member.document, member.error, member.skipped)) == 1
        text = "".join(cell for block in member.document.blocks for cell in block.cells) if member.document else ""
        (member.suffix + text).encode("utf-8")


@pytest.mark.parametrize("kind", [*BUILT, "doc", "rtf", "html"])
def test_mutated_file(kind, rendered):
    data, rng = BUILT.get(kind) or rendered(kind), random.Random(kind)
    for _ in range(ROUNDS):
        check(mutated(data, rng))


def test_mutated_xml_inside_a_sound_docx():
    """Damage to the packed bytes stops at the checksum and never reaches the walk."""
    with zipfile.ZipFile(io.BytesIO(DOCX)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    rng = random.Random(0)
    for _ in range(ROUNDS):
        name = rng.choice(["word/document.xml", "word/numbering.xml"])
        check(zip_of(parts | {name: mutated(parts[name], rng)}, zipfile.ZIP_STORED))


@pytest.mark.parametrize(
    ("start", "unit", "end"),
    [
        *(("", unit, "") for unit in ("1", "(", "[", "<", " ", "a:", "<!--", "<?")),
        *(("<html>", unit, "") for unit in ("1", " ", "<a ", "<!--", "<b>", "<table><td>", "&", "<meta ")),
        *((r"{\rtf1 ", unit, "}") for unit in ("1", " ", "{", "\\", r"\u1040?", r"\bin1 xxxxxxxxxx")),
    ],
)
def test_a_megabyte_long_line(start, unit, end):
    check((start + unit * (2**20 // len(unit)) + end).encode())
