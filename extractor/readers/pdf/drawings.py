"""What a page draws besides text: table rules and pictures."""

import ctypes
import math
from dataclasses import dataclass, field
from typing import Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from extractor.readers.pdf.frame import Frame
from extractor.readers.pdf.native import drawn_objects
from extractor.readers.pdf.sheet import Rule

_THICKEST_RULE = 4.5
_MOST_SEGMENTS = 4000
_DEEPEST_FORM = 8


@dataclass
class Drawings:
    # Boxes of thin straight strokes in PDF space, flat: left, top, right, bottom.
    strokes: list[float] = field(default_factory=list)
    picture_area: float = 0
    # Segments of curves and slanted lines. Many of them, on a page without text, are letters drawn as outlines.
    curves: int = 0

    def rules(self, frame: Frame) -> tuple[list[Rule], list[Rule]]:
        """The rules across the sheet and those down it."""
        across, down = [], []
        for left, top, right, bottom in zip(*(frame.side(self.strokes, side) for side in range(4)), strict=True):
            if not math.isfinite(left + top + right + bottom):
                continue
            if right - left > max(bottom - top, _THICKEST_RULE):
                across.append(Rule((top + bottom) / 2, left, right))
            elif bottom - top > _THICKEST_RULE:
                down.append(Rule((left + right) / 2, top, bottom))
        return across, down


def read_drawings(page: Any) -> Drawings:
    drawings = Drawings()
    _collect(drawn_objects(page), None, drawings, 0)
    return drawings


def _collect(objects: list[Any], outer: Any, drawings: Drawings, depth: int) -> None:
    left, bottom, right, top = sides = [ctypes.c_float() for _ in range(4)]
    for item in objects:
        kind = raw.FPDFPageObj_GetType(item)
        if kind == raw.FPDF_PAGEOBJ_FORM and depth < _DEEPEST_FORM:
            inner = [raw.FPDFFormObj_GetObject(item, index) for index in range(raw.FPDFFormObj_CountObjects(item))]
            _collect(inner, _matrix(item, outer), drawings, depth + 1)
        elif kind in (raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE) and raw.FPDFPageObj_GetBounds(item, *sides):
            bounds = left.value, bottom.value, right.value, top.value
            x0, y0, x1, y1 = bounds if outer is None else outer.on_rect(*bounds)
            if min(x1 - x0, y1 - y0) <= _THICKEST_RULE:
                drawings.strokes += x0, y1, x1, y0
            if kind == raw.FPDF_PAGEOBJ_IMAGE:
                drawings.picture_area += (x1 - x0) * (y1 - y0)
            elif min(x1 - x0, y1 - y0) > _THICKEST_RULE:
                _trace(item, _matrix(item, outer), drawings)


def _matrix(item: Any, outer: Any) -> Any:
    values = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(item, values)
    matrix = pdfium.PdfMatrix.from_raw(values)
    return matrix if outer is None else matrix.multiply(outer)


def _trace(path: Any, matrix: Any, drawings: Drawings) -> None:
    """Take rules from a path that is more than one line: a box, or a whole grid."""
    count = raw.FPDFPath_CountSegments(path)
    fill, stroked = ctypes.c_int(), ctypes.c_int()
    raw.FPDFPath_GetDrawMode(path, fill, stroked)
    if count > _MOST_SEGMENTS:
        drawings.curves += count
        return
    figures: list[list[tuple[float, float]]] = []
    x, y = ctypes.c_float(), ctypes.c_float()
    for index in range(count):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        kind = raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_BEZIERTO:
            drawings.curves += count
            return
        if kind == raw.FPDF_SEGMENT_MOVETO or not figures:
            figures.append([])
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        figures[-1].append(matrix.on_point(x.value, y.value))
    for points in figures:
        # A filled figure is a rule only if it is thin; a wide one is a cell's shading.
        for stroke in [points[at : at + 2] for at in range(len(points) - 1)] if stroked.value else [points]:
            xs, ys = zip(*stroke, strict=True)
            if min(max(xs) - min(xs), max(ys) - min(ys)) <= _THICKEST_RULE:
                drawings.strokes += min(xs), max(ys), max(xs), min(ys)
