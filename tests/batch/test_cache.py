"""A re-run costs only what is new, and gives what a first run would."""

import os
import shutil
import zlib

import pytest

from extractor.batch import fingerprints, stamps
from extractor.batch.cache import Shelf, drop_unused_shelves, open_shelf
from extractor.batch.pool import Pool
from tests.batch.filings import write_files
from tests.batch.running import FIRST, SECOND, extract, inputs_of, outputs, posix_only, term_file
from tests.readers.pdf_samples import Pdf, needs_ocr, saved, scanned

RULE = """
rules:
  - id: own.maturity
    pattern: "расплата наступит [в] {at:moment}"
    sets: {/maturity: $at}
    examples: {"Расплата наступит в 700-й день с даты начала размещения.": {days: 700}}
    not: ["Расплата наступит нескоро."]
"""


@pytest.fixture
def work(monkeypatch):
    """The names of the files and bonds that go to workers."""
    names = []

    def run(pool, function, tasks, real=Pool.run):
        names.extend(task.file.name if hasattr(task, "file") else task.plan.id for task in tasks)
        return real(pool, function, tasks)

    monkeypatch.setattr(Pool, "run", run)
    return names


def test_an_unchanged_run_does_no_work(plain, work):
    done = extract(plain.source, "-o", plain.output)
    assert "(7 files from the cache)" in done.out
    assert not work
    assert outputs(plain.output) == plain.files


def test_a_new_amendment_updates_its_bond_alone(plain, work):
    write_files(plain.source, {"new.txt": SECOND.amendment(), "same.txt": SECOND.amendment()})
    assert extract(plain.source, "-o", plain.output).code == 0
    assert work == ["new.txt", SECOND.id]
    assert term_file(plain.output, SECOND)["terms"]["maturity"] == {"days": SECOND.amended_days}
    assert inputs_of(plain.output)["same.txt"]["bonds"] == [SECOND.id]


def test_a_removed_amendment_is_undone_without_reading(plain, work):
    (plain.source / "b/amendment.txt").unlink()
    extract(plain.source, "-o", plain.output)
    assert work == [FIRST.id]
    assert term_file(plain.output, FIRST)["terms"]["maturity"] == {"days": FIRST.days}


def test_lost_or_edited_outputs_are_made_again(plain, work):
    (plain.output / "terms" / f"{FIRST.id}.json").write_bytes(b"{}")
    (plain.output / "review" / f"{SECOND.id}.html").unlink()
    (plain.output / "summary.csv").unlink()
    extract(plain.source, "-o", plain.output)
    assert work == [FIRST.id, SECOND.id]
    assert outputs(plain.output) == plain.files


def test_damaged_statements_are_made_anew(plain, work):
    entries = [path for path in (plain.output / ".cache").rglob("*") if path.is_file()]
    (entry,) = [p for p in entries if b'\n{"kind":"amendment"' in zlib.decompress(p.read_bytes())]
    entry.write_bytes(entry.read_bytes()[:-9])
    shutil.rmtree(plain.output / "terms")
    assert extract(plain.source, "-o", plain.output).code == 0
    assert [name for name in work if "." in name] == ["b/amendment.txt"]
    assert outputs(plain.output) == plain.files


def test_an_entry_that_is_cut_altered_or_misplaced_is_absent(tmp_path):
    shelf = Shelf(tmp_path)
    shelf.save("aa11", b'{"days": 1092}')
    sound = shelf.load_packed("aa11")
    assert shelf.load("aa11") == b'{"days": 1092}'
    for place in range(2, len(sound)):
        for damaged in (sound[:place], sound[:place] + bytes([sound[place] ^ 1]) + sound[place + 1 :]):
            shelf.save_packed("aa11", damaged)
            assert shelf.load("aa11") in (None, b'{"days": 1092}')
    shelf.save_packed("bb22", sound)
    assert shelf.load("bb22") is None


def test_only_shelves_long_unused_are_dropped(tmp_path):
    old, new = (open_shelf(tmp_path, "results", letter * 64).folder for letter in "ab")
    (tmp_path / "mine").mkdir()
    for folder in (old, tmp_path / "mine"):
        os.utime(folder, (0, 0))
    drop_unused_shelves(tmp_path)
    assert sorted(tmp_path.iterdir()) == [tmp_path / "mine", new]


def test_a_hash_is_remembered_until_the_file_changes(tmp_path, monkeypatch):
    monkeypatch.setattr(fingerprints, "_SETTLING_NANOSECONDS", -(10**9))
    shelf, path = Shelf(), write_files(tmp_path, {"a": "1092"}) / "a"
    os.utime(path, (1, 1))
    first = fingerprints.Fingerprints(shelf, tmp_path)
    before = first.sha256(path)
    first.save()
    with monkeypatch.context() as patch:
        patch.delattr("hashlib.file_digest")
        assert fingerprints.Fingerprints(shelf, tmp_path).sha256(path) == before
    path.write_bytes(b"3640")
    assert fingerprints.Fingerprints(shelf, tmp_path).sha256(path) != before


def test_stamps_follow_the_code_and_the_grammars(tmp_path, monkeypatch):
    monkeypatch.setattr(stamps, "_PACKAGE", tmp_path)
    monkeypatch.setattr(stamps, "_code", stamps._code.__wrapped__)

    def after(files, grammar=b"rules"):
        write_files(tmp_path, files)
        return stamps.reader_stamp(), stamps.result_stamp({"a.yaml": grammar})

    readers, results = after({"readers/pdf.py": "1\n", "rules/walker.py": "1\n"})
    assert after({"rules/__pycache__/walker.pyc": "1", "readers/pdf.py": "1\r\n"}) == (readers, results)
    for changed in (after({}, b"other rules"), after({"rules/walker.py": "2\n"})):
        assert changed[0] == readers and changed[1] != results
    assert after({"readers/pdf.py": "2\n"})[0] != readers


@needs_ocr
@posix_only
def test_a_scan_is_read_once_tesseract_is_there_and_never_again(tmp_path, monkeypatch):
    lines = [
        "РЕШЕНИЕ О ВЫПУСКЕ ЦЕННЫХ БУМАГ",
        "Акционерное общество «Тихий омут»",
        "биржевые облигации серии 03",
        "Расплата наступит в 910-й день с даты начала размещения.",
    ]
    page = Pdf((595, 300))
    for number, line in enumerate(lines):
        page.wrapped(57, 60 + 40 * number, line)
    write_files(tmp_path, {"in/scan.png": saved(scanned(page.data()), "PNG"), "rules/own.yaml": RULE})
    output = tmp_path / "out"

    def run(*flags, tesseract):
        with monkeypatch.context() as patch:
            if not tesseract:
                patch.setenv("PATH", str(tmp_path))
            return extract(tmp_path / "in", "-o", output, *flags)

    without = run(tesseract=False)
    assert without.code == 1 and "Tesseract" in without.err
    assert run(tesseract=True).code == 0
    assert run("--grammars", tmp_path / "rules", tesseract=False).code == 0
    (written,) = (output / "terms").iterdir()
    assert '"rule": "own.maturity"' in written.read_text(encoding="utf-8")
