"""A second reading, in English, of codes and formulas: the Russian model has no Latin letters."""

import re

from PIL import Image, ImageOps

from extractor.readers.pdf import tesseract
from extractor.readers.pdf.tesseract import Word

_SURE = 88
_MOST_WORDS = 80
_MIXED = re.compile(r"\d[-/]?[А-Я]|[А-Я]\d")
_PLAIN_NUMBER = re.compile(r"[\W\d]+|\W*\d+-[а-яё]{1,3}\W*")
# A Latin word that Cyrillic letters could not have spelt.
_ONLY_LATIN = re.compile(r"[DFGIJLNQRSUVWZ]")
_ENGLISH = re.compile(r"\W*[A-Z]?[a-z]{3,}\W*")
_SMALL_RUSSIAN = re.compile(r"\W*[А-Я]?[а-яё]{2,}\W*")
_CODE = re.compile(r"\W?(?=(?:\D*\d){3})[A-Z\d-]{10,}\W{0,2}")


def reread(pictures: list[Image.Image], found: list[list[Word]]) -> None:
    """Replace the words of `found` that read better in English, if that model is installed."""
    doubtful = [
        (index, at)
        for index, words in enumerate(found)
        for at, word in enumerate(words)
        if (word.confidence < _SURE or _MIXED.search(word.text)) and not _PLAIN_NUMBER.fullmatch(word.text)
    ][:_MOST_WORDS]
    if not doubtful or not tesseract.has_language("eng"):
        return
    crops = [ImageOps.expand(pictures[index].crop(_box(found[index][at])), 16, 255) for index, at in doubtful]
    for (index, at), words in zip(doubtful, tesseract.recognise(crops, "eng"), strict=True):
        old, text = found[index][at], " ".join(word.text for word in words)
        confidence = min((word.confidence for word in words), default=0)
        if _SMALL_RUSSIAN.fullmatch(old.text) and text.isupper():
            continue  # small Cyrillic letters look like Latin capitals
        if _CODE.fullmatch(code := text.replace(" ", "")):
            # Tesseract is never sure of a code, having no word to compare it with.
            text, confidence = code, confidence + 30
        if (_ONLY_LATIN.search(text) and confidence > max(old.confidence + 5, 60)) or (
            _ENGLISH.fullmatch(text) and confidence > max(old.confidence + 10, 80)
        ):
            found[index][at] = old._replace(text=text, confidence=confidence)


def _box(word: Word) -> tuple[int, int, int, int]:
    return word.left - 3, word.top - 3, word.right + 3, word.bottom + 3
