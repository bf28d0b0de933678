"""One spelling for text that looks the same."""

import re
import unicodedata

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\xad\u200b-\u200f\u2060\ufeff\ufffe\ud800-\udfff]")
_HYPHEN = re.compile("[\u2010\u2011]")
# Maths letters, ligatures and full-width forms. Whole NFKC would also turn № into No.
_COMPATIBILITY = re.compile("[\U0001d400-\U0001d7ff\ufb00-\ufb06\uff01-\uff5e\u210e\u2080-\u209c\u1d62\u2c7c]+")
_USUAL = re.compile("[ -~А-яЁё«»“”–—№…\n\t\xa0]*")


def fold(text: str) -> str:
    """Compose letters, drop invisible marks and fold white space. Line feeds stay, one between paragraphs."""
    if not _USUAL.fullmatch(text):
        text = _HYPHEN.sub("-", _INVISIBLE.sub("", unicodedata.normalize("NFC", text))).replace("∗", "*")
        text = _COMPATIBILITY.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)
    if "\n" not in text:
        return " ".join(text.split())
    return "\n".join(filter(None, (" ".join(line.split()) for line in text.split("\n"))))
