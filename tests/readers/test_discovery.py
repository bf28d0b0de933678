import itertools
import os
import sys
from pathlib import Path

import pytest

from extractor.errors import ReadError, UsageError
from extractor.readers import limits
from extractor.readers.discovery import discover, read_bytes

posix_only = pytest.mark.skipif(sys.platform != "linux", reason="needs links, pipes and names of any bytes")


@pytest.fixture
def folder(tmp_path):
    root = tmp_path / "in"
    for name in ("b.txt", "a/z.txt", "out/x.json"):
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(b"text")
    return root


def names(*paths, **options):
    return [file.name for file in discover(paths, **options)]


def test_files_are_sorted_and_named_within_their_folder(folder):
    assert [file[1:] for file in discover([folder], exclude=folder / "out")] == [
        ("a/z.txt", 4, False),
        ("b.txt", 4, False),
    ]
    assert [file[1:] for file in discover([str(folder / "a/z.txt")])] == [("z.txt", 4, True)]


def test_an_input_is_not_excluded_for_being_the_output_folder(folder):
    assert names(folder / "a", exclude=folder / "a") == ["z.txt"]


def test_each_file_comes_once_in_any_argument_order(folder):
    results = {tuple(discover(order)) for order in itertools.permutations([folder, folder / "a", folder / "a/z.txt"])}
    (files,) = results
    assert [(file.name, file.named) for file in files] == [("a/z.txt", True), ("b.txt", False), ("out/x.json", False)]


@pytest.mark.parametrize("path", ["absent", "", "a\0b"])
def test_missing_path(path):
    with pytest.raises(UsageError):
        discover([path])


@posix_only
def test_links_do_not_loop_or_repeat(folder):
    (folder.parent / "beside.txt").write_bytes(b"text")
    (folder / "a/loop").symlink_to(folder)
    (folder / "up").symlink_to(folder.parent)
    (folder / "0").symlink_to(folder / "a")
    assert names(folder) == ["a/z.txt", "b.txt", "out/x.json"]


@posix_only
def test_a_pipe_is_never_opened(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    assert names(tmp_path) == []
    with pytest.raises(ReadError, match="not a regular file"):
        read_bytes(*discover([tmp_path / "pipe"]))


@posix_only
def test_a_broken_link_is_a_failure(tmp_path):
    (tmp_path / "a.txt").symlink_to(tmp_path / "absent")
    with pytest.raises(ReadError, match="cannot be read"):
        read_bytes(*discover([tmp_path]))


@posix_only
def test_a_name_that_is_not_utf8(tmp_path):
    (tmp_path / os.fsdecode(b"\xe0.txt")).write_bytes(b"text")
    (file,) = discover([tmp_path])
    assert (file.name, read_bytes(file)) == ("\\xe0.txt", b"text")


def test_an_unreadable_folder_is_a_failure(folder, monkeypatch):
    def scandir(path, real=os.scandir):
        if Path(path).name == "a":
            raise PermissionError
        return real(path)

    # Permission bits do not stop an administrator.
    monkeypatch.setattr(os, "scandir", scandir)
    assert names(folder) == ["a", "b.txt", "out/x.json"]
    with pytest.raises(ReadError, match="folder cannot be listed"):
        read_bytes(discover([folder])[0])


def test_size_is_limited(folder, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 3)
    with pytest.raises(ReadError, match="larger than the limit"):
        read_bytes(*discover([folder / "b.txt"]))
