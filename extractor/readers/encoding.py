"""Bytes to text: marks and declarations first, then which code page spells Russian."""

import codecs
import math
import re
from collections import Counter
from collections.abc import Sequence

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1251", "koi8-r", "cp866")
_SAMPLE = 32_768
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c\x1d]")
_NOT_ASCII = re.compile(rb"[\x80-\xff]")
# A ruled line of one code page is a run of a common letter in another.
_RULE = re.compile(rb"([\x80-\xff])\1{2,}")
_STRAY = re.compile("[\udc80-\udcff]+")
# A capital inside a word, or Cyrillic touching Latin: what a wrong code page makes.
_MISSPELT = re.compile("[а-яё](?=[А-ЯЁA-Za-z])|[А-ЯЁ](?=[a-z])|[A-Za-z](?=[а-яё])")
# Russian letters by how common they are, each group with its rough share of running text.
_SHARES = {"оеаи": 0.085, "нтсрвл": 0.052, "кмдпуя": 0.027, "ыьгзбчй": 0.016, "хжшюц": 0.007, "щэф": 0.003, "ъё": 4e-4}
_WEIGHTS = {letter: math.log(share * 100) for group, share in _SHARES.items() for letter in group + group.upper()}
_WEIGHTS |= dict.fromkeys("«»“”„–—№…•·×§°\xa0\xad─│", 0.5)
# Letter counts alone cannot place a word or two, such as a file's name.
_ENDING = re.compile(r"(?:[еиоы]й|[иы][ехм]|[аи]я|ии|о[вм]|ого|ть|ся)\b", re.IGNORECASE)
_ODD_CHARACTER, _USUAL_ENDING = -3.0, 4.0
_USUAL_BONUS, _DECLARED_BONUS = 2.5, 30.0


def decode(data: bytes, declared: str | None = None) -> str:
    """The text of a file. `declared`, the charset that the file names, wins unless the bytes plainly belie it."""
    if wide := wide_encoding(data):
        return data.decode(wide, "ignore")
    data = data.removeprefix(codecs.BOM_UTF8)
    text = _as_utf8(data)
    if text is not None:
        return text
    return data.decode(best_code_page(data, _CODE_PAGES, _known(declared)), "replace")


def is_text(data: bytes) -> bool:
    """Whether the start of the file is free of the control codes that fill binary data."""
    sample = data[:_SAMPLE]
    if wide := wide_encoding(sample):
        sample = sample.decode(wide, "ignore").encode("ascii", "replace")
    # Some programs pad a file with zeros.
    sample = sample.rstrip(b"\0")
    return bool(sample) and len(_CONTROL.findall(sample)) <= (len(sample) + 80) // 100


def wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32 by its mark; UTF-16 also by its high bytes, 0 for Latin and 4 for Cyrillic."""
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    even, odd = data[0:_SAMPLE:2], data[1:_SAMPLE:2]
    for name, high, low in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        if (high.count(0) + high.count(4)) * 10 > len(high) * 7 and low.count(0) * 10 < len(low):
            return name
    return None


def best_code_page(data: bytes, candidates: Sequence[str], declared: str | None = None) -> str:
    """The candidate under which the bytes look most like Russian; the first, the usual one, on a near tie."""
    first = _NOT_ASCII.search(data)
    start = max(first.start() - 1, 0) if first else 0
    sample = _RULE.sub(b" ", data[start : start + 8 * _SAMPLE])
    scores = {name: _score(sample.decode(name, "replace")) for name in candidates}
    scores[candidates[0]] += _USUAL_BONUS
    if declared:
        scores[declared] = _score(sample.decode(declared, "replace")) + _DECLARED_BONUS
    return max(scores, key=scores.__getitem__)


def _score(text: str) -> float:
    counts = Counter(text)
    letters = sum(_WEIGHTS.get(letter, _ODD_CHARACTER) * n for letter, n in counts.items() if not letter.isascii())
    return letters + _ODD_CHARACTER * len(_MISSPELT.findall(text)) + _USUAL_ENDING * len(_ENDING.findall(text))


def _as_utf8(data: bytes) -> str | None:
    """UTF-8, also when cut inside its last character or holding a few bytes of cp1251."""
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        text = codecs.getincrementaldecoder("utf-8")("surrogateescape").decode(data, final=False)
    sound = text.encode("utf-8", "ignore")
    stray = len(text) - len(sound.decode("utf-8"))
    # Legacy code pages form valid sequences by chance, but hardly ever those of Cyrillic letters.
    if sound.count(0xD0) + sound.count(0xD1) <= stray:
        return None
    return _STRAY.sub(lambda run: run[0].encode("utf-8", "surrogateescape").decode("cp1251", "replace"), text)


def _known(charset: str | None) -> str | None:
    """Python's name for a declared charset, if it is a code page that keeps ASCII as it is."""
    label = re.sub(r"^(?:x-)?(?:win(?:dows)?|cp)[-_]?(?=\d)|^x-", lambda m: "" if m[0] == "x-" else "cp", charset or "")
    try:
        name = codecs.lookup(label).name
    except (LookupError, ValueError):
        return None
    if name == "iso8859-1":
        return "cp1252"
    return name if name.startswith(("cp125", "cp8", "koi8", "iso8859", "mac-")) else None
