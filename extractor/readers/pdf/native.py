"""PDFium's per-character calls, made in bulk: through the typed bindings they would take most of a page's time."""

import ctypes
import math
import re
from collections import deque
from collections.abc import Sequence
from itertools import repeat
from typing import Any

import pypdfium2.raw as raw

_SURROGATE_PAIR = re.compile("[\ud800-\udbff][\udc00-\udfff]")


def _as_one_character(pair: re.Match[str]) -> str:
    """PDFium counts an equation's letter as two characters; a zero-width space keeps the second one's index."""
    return pair[0].encode("utf-16-le", "surrogatepass").decode("utf-16-le") + "\u200b"


def _untyped(function: Any, result: Any = ctypes.c_int) -> Any:
    """The same C function, without ctypes' check of each argument and its release of the interpreter lock."""
    bare: Any = ctypes.PYFUNCTYPE(result)(ctypes.cast(function, ctypes.c_void_p).value or 0)
    bare.argtypes = None
    return bare


_LOOSE_BOX = _untyped(raw.FPDFText_GetLooseCharBox)
_ORIGIN = _untyped(raw.FPDFText_GetCharOrigin)
_MATRIX = _untyped(raw.FPDFText_GetMatrix)
_FONT_SIZE = _untyped(raw.FPDFText_GetFontSize, ctypes.c_double)
_UNICODE = _untyped(raw.FPDFText_GetUnicode, ctypes.c_uint)
_ANGLE = _untyped(raw.FPDFText_GetCharAngle, ctypes.c_float)
_OBJECT = _untyped(raw.FPDFPage_GetObject, ctypes.c_void_p)
_KIND = _untyped(raw.FPDFPageObj_GetType)

# One buffer for all results, since PDFium allows one caller at a time anyway. A slot holds a box, a point or a matrix.
_BATCH, _SLOT_BYTES = 512, 24
_BUFFER = (ctypes.c_double * (_BATCH * _SLOT_BYTES // 8))()
_SLOTS = [ctypes.byref(_BUFFER, _SLOT_BYTES * slot) for slot in range(_BATCH)]
_SECOND_DOUBLES = [ctypes.byref(_BUFFER, _SLOT_BYTES * slot + 8) for slot in range(_BATCH)]
_FLOATS, _DOUBLES = memoryview(_BUFFER).cast("B").cast("f"), memoryview(_BUFFER).cast("B").cast("d")


class Characters:
    """The characters of one page. An index into `text` is an index of a character."""

    def __init__(self, text_page: Any) -> None:
        self._handle = repeat(ctypes.byref(text_page.contents))
        count = max(raw.FPDFText_CountChars(text_page), 0)
        buffer = (ctypes.c_ushort * (2 * count + 1))()
        written = raw.FPDFText_GetText(text_page, 0, count, buffer)
        self.text = bytes(buffer)[: 2 * max(written - 1, 0)].decode("utf-16-le", "surrogatepass")
        if len(self.text) != count:
            codes = map(_UNICODE, self._handle, range(count))
            self.text = "".join(chr(code) if 0 < code < 0x110000 else "\ufffd" for code in codes)
            self.text = _SURROGATE_PAIR.sub(_as_one_character, self.text)

    def origins(self, indexes: Sequence[int]) -> list[list[float]]:
        """The x and the y at which each character starts on its baseline."""
        return self._fields(_ORIGIN, indexes, _DOUBLES, (0, 1), _SECOND_DOUBLES)

    def side(self, indexes: Sequence[int], side: int) -> list[float]:
        """The left, top, right or bottom of each character. Fonts misstate their height: trust only the width."""
        return self._fields(_LOOSE_BOX, indexes, _FLOATS, (side,))[0]

    def sizes(self, indexes: Sequence[int]) -> list[float]:
        """The size of the type as printed, in points."""
        scales = map(math.hypot, *self._fields(_MATRIX, indexes, _FLOATS, (2, 3)))
        return [abs(size) * scale for size, scale in zip(map(_FONT_SIZE, self._handle, indexes), scales, strict=True)]

    def angles(self, indexes: Sequence[int]) -> list[float]:
        """Clockwise, in radians."""
        return list(map(_ANGLE, self._handle, indexes))

    def _fields(
        self, function: Any, indexes: Sequence[int], view: Any, fields: Sequence[int], *more: list[Any]
    ) -> list[list[float]]:
        found: list[list[float]] = [[] for _ in fields]
        stride = _SLOT_BYTES // view.itemsize
        for start in range(0, len(indexes), _BATCH):
            batch = indexes[start : start + _BATCH]
            deque(map(function, self._handle, batch, _SLOTS, *more), 0)
            for values, field in zip(found, fields, strict=True):
                values += view[field : stride * len(batch) : stride].tolist()
        return found


def drawn_objects(page: Any) -> list[Any]:
    """The page's objects other than text."""
    addresses = map(_OBJECT, repeat(ctypes.byref(page.contents)), range(raw.FPDFPage_CountObjects(page)))
    return [
        ctypes.cast(handle, raw.FPDF_PAGEOBJECT)
        for handle in map(ctypes.c_void_p, addresses)
        if _KIND(handle) != raw.FPDF_PAGEOBJ_TEXT
    ]
