"""Finding and running Tesseract."""

import io
import os
import shutil
import subprocess
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from extractor.errors import ReadError

if TYPE_CHECKING:
    from PIL.Image import Image

TIMEOUT_SECONDS = 180
_MISSING = (
    "there is no usable text layer, and Tesseract with Russian is not installed. Install it: "
    "`apt install tesseract-ocr tesseract-ocr-rus` (Debian, Ubuntu), `brew install tesseract tesseract-lang` (macOS), "
    "or its Windows installer with Russian ticked"
)


class Word(NamedTuple):
    """In pixels of the picture that it was read from. Top and bottom are its line's."""

    left: int
    top: int
    right: int
    bottom: int
    text: str
    confidence: float


def _program() -> str | None:
    # The Windows installer does not add its folder to PATH.
    programs = os.environ.get("PROGRAMFILES")
    found = shutil.which("tesseract")
    return found or (shutil.which("tesseract", path=Path(programs, "Tesseract-OCR")) if programs else None)


@cache
def _languages_of(program: str, _data_folder: str | None) -> frozenset[str]:
    try:
        done = subprocess.run([program, "--list-langs"], capture_output=True, timeout=30, check=False)
    except (OSError, subprocess.SubprocessError):
        return frozenset()
    return frozenset((done.stdout + done.stderr).decode("utf-8", "replace").split())


def has_language(language: str) -> bool:
    program = _program()
    return program is not None and language in _languages_of(program, os.environ.get("TESSDATA_PREFIX"))


def require() -> None:
    if not has_language("rus"):
        raise ReadError(_MISSING)


def recognise(pictures: Sequence["Image"], language: str = "rus", *, alphabet: str = "") -> list[list[Word]]:
    """The words of each picture, read as one block of text. One run for all, since starting costs more than a cell."""
    found: list[list[Word]] = [[] for _ in pictures]
    if not pictures:
        return found
    pack = io.BytesIO()
    pictures[0].save(pack, "TIFF", save_all=True, append_images=pictures[1:], compression="packbits")
    command = [_program() or "tesseract", "stdin", "stdout", "-l", language, "--psm", "6", "--dpi", "300"]
    settings = ["tessedit_create_tsv=1", "tessedit_do_invert=0", f"tessedit_char_whitelist={alphabet}"]
    try:
        done = subprocess.run(
            command + [part for setting in settings for part in ("-c", setting)],
            input=pack.getvalue(),
            capture_output=True,
            timeout=TIMEOUT_SECONDS,
            # Its own threads make it slower, and much slower beside other workers.
            env={**os.environ, "OMP_THREAD_LIMIT": "1"},
            check=True,
        )
    except subprocess.TimeoutExpired:
        raise ReadError(f"Tesseract did not finish in {TIMEOUT_SECONDS} seconds") from None
    except subprocess.CalledProcessError as error:
        raise ReadError(f"Tesseract failed with exit code {error.returncode}") from None
    except OSError as error:
        raise ReadError(f"Tesseract could not be started: {error.strerror}") from None
    line = (0, 0)
    for record in done.stdout.decode("utf-8", "replace").splitlines():
        fields = record.split("\t")
        if len(fields) == 12 and fields[0] in ("4", "5"):
            left, top, width, height = map(int, fields[6:10])
            if fields[0] == "4":
                line = top, top + height
            elif text := fields[11].strip():
                found[int(fields[1]) - 1].append(Word(left, line[0], left + width, line[1], text, float(fields[10])))
    return found
