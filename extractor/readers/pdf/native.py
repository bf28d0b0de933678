"""PDFium's per-character calls, made in bulk: through the typed bindings they would take most of a page's time."""

import ctypes
from collections import deque
from collections.abc import Sequence
from itertools import repeat
from typing import Any

import pypdfium2.raw as raw


def _untyped(function: Any, result: Any) -> Any:
    """The same C function without ctypes' checks of each argument and its release of the interpreter lock."""
    bare = ctypes.PYFUNCTYPE(result)(ctypes.cast(function, ctypes.c_void_p).value or 0)
    bare.argtypes = None  # type: ignore[assignment]
    return bare


_LOOSE_BOX = _untyped(raw.FPDFText_GetLooseCharBox, ctypes.c_int)
_UNICODE = _untyped(raw.FPDFText_GetUnicode, ctypes.c_uint)
_ANGLE = _untyped(raw.FPDFText_GetCharAngle, ctypes.c_float)
_OBJECT = _untyped(raw.FPDFPage_GetObject, ctypes.c_void_p)
_KIND = _untyped(raw.FPDFPageObj_GetType, ctypes.c_int)
_BATCH = 1024


class Characters:
    """The characters of one page. An index into `text` is an index of a character."""

    # Shared by all pages: PDFium itself allows one caller at a time.
    _floats = (ctypes.c_float * (4 * _BATCH))()
    _slots: Sequence[Any] = ()

    def __init__(self, text_page: Any) -> None:
        if not self._slots:
            Characters._slots = [ctypes.byref(self._floats, 16 * slot) for slot in range(_BATCH)]
        self._handle = ctypes.byref(text_page.contents)
        count = max(raw.FPDFText_CountChars(text_page), 0)
        buffer = (ctypes.c_ushort * (2 * count + 1))()
        written = raw.FPDFText_GetText(text_page, 0, count, buffer)
        self.text = bytes(buffer)[: 2 * max(written - 1, 0)].decode("utf-16-le", "surrogatepass")
        if len(self.text) != count:
            codes = map(_UNICODE, repeat(self._handle), range(count))
            self.text = "".join(chr(code) if 0 < code < 0x110000 else "\ufffd" for code in codes)

    def boxes(self, indexes: Sequence[int]) -> list[float]:
        """Left, top, right and bottom of each character's whole line height, flat, with y upwards."""
        found: list[Any] = []
        view = memoryview(self._floats).cast("B").cast("f")
        for start in range(0, len(indexes), _BATCH):
            batch = indexes[start : start + _BATCH]
            deque(map(_LOOSE_BOX, repeat(self._handle), batch, self._slots), 0)
            found += view[: 4 * len(batch)].tolist()
        return found

    def angles(self, indexes: Sequence[int]) -> list[float]:
        """Clockwise, in radians."""
        return list(map(_ANGLE, repeat(self._handle), indexes))


def drawn_objects(page: Any) -> list[Any]:
    """The page's objects other than text."""
    addresses = map(_OBJECT, repeat(ctypes.byref(page.contents)), range(raw.FPDFPage_CountObjects(page)))
    return [
        ctypes.cast(handle, raw.FPDF_PAGEOBJECT)
        for handle in map(ctypes.c_void_p, addresses)
        if _KIND(handle) != raw.FPDF_PAGEOBJ_TEXT
    ]
