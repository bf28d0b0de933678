"""In RTF the font decides which code page a byte of text is in."""

import re

_SYMBOL, _LATIN, _CYRILLIC = 2, 0, 204
_CODE_PAGES = {_CYRILLIC: "cp1251", 161: "cp1253", 238: "cp1250", 255: "cp866"}
_DOCUMENT_CODE_PAGES = {866: "cp866", 10007: "mac-cyrillic", 20866: "koi8-r", 65001: "utf-8"}
_CYRILLIC_WORD = re.compile(rb"[\xc0-\xff]{3}")


class Fonts:
    def __init__(self) -> None:
        self.code_page = 1251
        self.default = 0
        self._charsets: dict[int, int] = {}
        self._has_cyrillic = False

    def declare(self, font: int, charset: int) -> None:
        self._charsets[font] = charset
        self._has_cyrillic |= charset == _CYRILLIC

    def decode(self, text: bytes, font: int | None) -> str:
        font = self.default if font is None else font
        charset = self._charsets.get(font)
        if charset == _SYMBOL:
            return "".join(chr(0xF000 + byte) for byte in text)
        # Report generators often write Russian in a font that they call Latin.
        if charset == _LATIN and self._has_cyrillic:
            if not _CYRILLIC_WORD.search(text):
                return text.decode("cp1252", "replace")
            self._charsets[font] = _CYRILLIC
        code_page = _CODE_PAGES.get(charset or 0) or _DOCUMENT_CODE_PAGES.get(self.code_page, "cp1251")
        return text.decode(code_page, "replace")
