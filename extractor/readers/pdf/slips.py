"""Tesseract's habitual slips in Russian, where only one reading is possible. A digit is never changed for another."""

import re

_SLIPS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"(?<=\d-)(?:Й|ий|йи|Йй|йЙ)\b", "й"),
        # «5-и дней» is a real spelling; «1092-и день» is not.
        (r"(?<=\d-)[иИ]\b(?! \w+(?:ей|ов|[ыи]х|лет)\b)", "й"),
        (r"(?<=\b[Оо]б)ш(?=еств)", "щ"),
        (r"(?<![\w,.-])0б(?= [А-Яа-я])", "об"),
        (r"(?<![^ (])([вс])(?=\d+(?:-[а-я]|,\d|[ \xa0]\(?[\dА-Яа-я]))", "\\1\xa0"),
        (r"^З$|(?<![^ ])З(?= \(|-[а-я]{1,2}\b)", "3"),
        (r"\bRU[O0]{3,4}(?=[A-Z]\w{6}\b)", "RU000"),
        (r"(?<![^ ])[-—]{2}(?![^ ])", "—"),
        (r"(?<=\d)[ОO](?=\d)", "0"),
        (r"(?<=[а-я]{2})0(?=[а-я])", "о"),
    )
]


def mend(words: list[str]) -> list[str]:
    """The words of one line, as many as were given."""
    line = " ".join(word.replace(" ", "\xa0") for word in words)
    for pattern, replacement in _SLIPS:
        line = pattern.sub(replacement, line)
    return line.split(" ")
