import hashlib
import io
import tracemalloc
import zipfile
from functools import partial

import py7zr
import pytest

from extractor.readers import limits
from extractor.readers.archives.archive import Archive, Entry, contents
from extractor.readers.members import read_members
from tests.readers.build import SENTENCE, docx_of, only, paragraph, rar_of, seven_zip_of, zip_of

TEXT = SENTENCE.encode()
PACKERS = {
    "zip": zip_of,
    "7z": seven_zip_of,
    "rar4": partial(rar_of, format="rar29"),
    "rar4 solid": partial(rar_of, format="rar29", solid=True),
    "rar5": partial(rar_of, format="rar50"),
    "rar5 solid": partial(rar_of, format="rar50", solid=True),
}
every_packer = pytest.mark.parametrize("pack", PACKERS.values(), ids=list(PACKERS))


def outcomes(data):
    return {
        member.suffix: member.error or member.skipped or member.document.blocks[0].cells[0]
        for member in read_members(data, "archive")
    }


@every_packer
def test_members_are_read_named_and_hashed(pack):
    files = {
        "Выпуск/решение.docx": docx_of(paragraph("Решение")),
        "a.txt": (TEXT + b"\n") * 200,
        "b.txt": b"",
        "c": b"\0\1",
    }
    data = pack(files)
    assert len(data) < len(files["a.txt"])
    assert outcomes(data) == {
        "!/Выпуск/решение.docx": "Решение",
        "!/a.txt": SENTENCE,
        "!/b.txt": "the file is empty",
        "!/c": "not a document: binary data",
    }
    assert [m.sha256 for m in read_members(data, "a")] == [hashlib.sha256(file).hexdigest() for file in files.values()]


def test_nested():
    data = zip_of({"b.7z": seven_zip_of({"c.rar": rar_of({"d.txt": TEXT})}), "cut.zip": zip_of({"a": TEXT})[:-30]})
    assert outcomes(data) == {"!/b.7z!/c.rar!/d.txt": SENTENCE, "!/cut.zip": "the ZIP archive is truncated or damaged"}


@pytest.mark.parametrize("encoding", ["cp866", "cp1251", "utf-8"])
@pytest.mark.parametrize("name", ["Решение о выпуске.txt", "ИЗМЕНЕНИЯ.txt", "БО-04.txt"])
def test_names_that_declare_no_encoding(name, encoding):
    raw = name.encode(encoding)
    stand_in = "x" * len(raw)
    assert list(outcomes(zip_of({stand_in: TEXT}).replace(stand_in.encode(), raw))) == [f"!/{name}"]
    assert list(outcomes(rar_of({raw: TEXT}, format="rar29"))) == [f"!/{name}"]


def test_hostile_and_repeated_names_are_only_labels(tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    names = ["../a.txt", "/a.txt", "..\\b\n.txt"]
    buffer = io.BytesIO()
    with py7zr.SevenZipFile(buffer, "w") as archive:
        for index in range(len(names)):
            archive.writestr(str(index), str(index))
        for file, name in zip(archive.files, names, strict=True):
            file.file_properties()["filename"] = name
    for data in (buffer.getvalue(), zip_of({name: str(index) for index, name in enumerate(names)})):
        assert outcomes(data) == {"!/a.txt": "0", "!/a.txt (2)": "1", "!/b_.txt": "2"}
    assert [path.name for path in tmp_path.rglob("*")] == ["work"]


@pytest.mark.parametrize("pack", [partial(zip_of, method=zipfile.ZIP_STORED), partial(rar_of, store=True)])
def test_a_damaged_member_loses_nothing_else(pack):
    found = outcomes(pack({"a": b"first", "b": b"second", "c": b"third"}).replace(b"second", b"sec0nd"))
    assert found == {"!/a": "first", "!/b": "the archive is damaged here: this file cannot be unpacked", "!/c": "third"}


def test_damage_in_a_solid_stream_keeps_the_members_before_it():
    data = seven_zip_of({"a": b"first", "b": b"second", "c": b"third"}, filters=[{"id": py7zr.FILTER_COPY}])
    first, second, third = outcomes(data.replace(b"second", b"sec0nd")).values()
    assert first == "first"
    assert second == third == "the archive is damaged here: this file cannot be unpacked"


def test_a_broken_solid_stream_is_not_decoded_once_for_each_member():
    calls = []

    def unpack(batch):
        calls.append(batch)
        if batch[-1].position >= 3:
            raise ValueError
        return [b"a"] * len(batch)

    entries = [Entry(index, "a", 1, solid=index > 0) for index in range(1000)]
    assert [content == b"a" for _, content in contents(Archive(entries, unpack))] == [True] * 3 + [False] * 997
    assert len(calls) < 30


def encrypted_zip():
    data = bytearray(zip_of({"a.txt": TEXT}))
    data[data.index(b"PK\1\2") + 8] |= 1
    return bytes(data)


@pytest.mark.parametrize(
    "build",
    [
        encrypted_zip,
        partial(seven_zip_of, {"a.txt": TEXT}, password="secret"),
        partial(seven_zip_of, {"a.txt": TEXT}, password="secret", header_encryption=True),
        partial(rar_of, {"a.txt": TEXT}, password="secret", format="rar29"),
        partial(rar_of, {"a.txt": TEXT}, password="secret", encrypt_headers=True),
    ],
)
def test_password(build):
    assert only(build()).error == "the file is password-protected"


@every_packer
def test_truncated(pack):
    data = pack({"a.txt": TEXT})
    assert only(data[: len(data) // 2]).error.endswith("archive is truncated or damaged")


def test_empty():
    assert only(zip_of({"folder/": b""})).error == "the archive is empty"


@every_packer
def test_unpacked_size_and_member_size_are_limited(pack, monkeypatch):
    data = pack({"big.txt": b"a" * (2**20 + 1), "small.txt": TEXT})
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 2**20)
    assert outcomes(data) == {"!/big.txt": "the file is larger than the limit of 1 MiB", "!/small.txt": SENTENCE}
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 2**20)
    assert outcomes(data) == {"": "the unpacked archive is larger than the limit of 1 MiB"}


def test_members_of_nested_archives_count_together(monkeypatch):
    monkeypatch.setattr(limits, "MAX_MEMBERS", 5)
    inner = zip_of({"a": b"1", "b": b"2"})
    assert outcomes(zip_of({"x": inner, "y": inner})) == {
        "!/x!/a": "1",
        "!/x!/b": "2",
        "!/y": "the archive holds more files than the limit of 5",
    }


def test_nesting_is_limited():
    data = TEXT
    for _ in range(limits.MAX_NESTING):
        data = zip_of({"a": data})
    assert only(data).document
    assert "nested deeper than the limit" in only(zip_of({"a": data})).error


def test_memory_stays_flat():
    data = zip_of({f"{index}.bin": bytes(2**20) for index in range(40)})
    tracemalloc.start()
    count = sum(1 for _ in read_members(data, "a.zip"))
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert count == 40
    assert peak < 8 * 2**20
