"""A PDF's pages as sheets, one at a time, each by the cheapest means that reads it."""

import math
import threading
from collections.abc import Generator
from typing import Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from extractor.errors import ReadError
from extractor.readers import limits
from extractor.readers.pdf import integrity, tesseract
from extractor.readers.pdf.drawings import read_drawings
from extractor.readers.pdf.garbage import is_garbage
from extractor.readers.pdf.layer import Layer
from extractor.readers.pdf.native import Characters
from extractor.readers.pdf.overprint import GlyphReader, has_overlaps
from extractor.readers.pdf.sheet import Sheet
from extractor.readers.pdf.unread import Unread

# PDFium must not be entered by two threads, even for different files.
_PDFIUM = threading.RLock()
# A scan may carry this many digital characters: a page number, or the stamp of an electronic signature.
_MOST_STAMP_CHARACTERS = 400
_LEAST_OUTLINE_SEGMENTS = 300
# PDFium keeps what it has parsed until the file is closed.
_PAGES_PER_OPENING = 250


def pdf_sheets(data: bytes, unread: Unread) -> Generator[Sheet, None, None]:
    with _PDFIUM:
        pdf = _open(data)
        glyphs = GlyphReader(data)
        try:
            if len(pdf) > limits.MAX_PAGES:
                raise ReadError(f"the PDF has {len(pdf):,} pages, more than the limit of {limits.MAX_PAGES:,}")
            if raw.FPDF_GetSecurityHandlerRevision(pdf) < 0:
                integrity.check_streams(data)
            for index in range(len(pdf)):
                if index and index % _PAGES_PER_OPENING == 0:
                    pdf.close()
                    pdf = _open(data)
                try:
                    yield _read_page(pdf, index, glyphs)
                except ReadError as error:
                    unread.add(index + 1, str(error))
        finally:
            glyphs.close()
            pdf.close()


def _open(data: bytes) -> Any:
    if b"%PDF-" not in data[:1030]:
        raise ReadError("the PDF is corrupt: its header is missing")
    integrity.check_whole(data)
    try:
        return pdfium.PdfDocument(data)
    except pdfium.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise ReadError("the PDF is password-protected") from None
        raise ReadError("the PDF is corrupt: its structure cannot be read") from None


def _read_page(pdf: Any, index: int, glyphs: GlyphReader) -> Sheet:
    page = raw.FPDF_LoadPage(pdf, index)
    text_page = raw.FPDFText_LoadPage(page) if page else None
    try:
        bounds = raw.FS_RECTF()
        if not text_page or not raw.FPDF_GetPageBoundingBox(page, bounds):
            raise ReadError("the PDF is corrupt there")
        area = (bounds.right - bounds.left) * (bounds.top - bounds.bottom)
        if not 1 < area < math.inf:
            raise ReadError("the PDF is corrupt there")
        characters, drawings = Characters(text_page), read_drawings(page)
        size, pictured = len(characters.text.strip()), drawings.picture_area / area
        if (
            (pictured > 0.5 and size < _MOST_STAMP_CHARACTERS and not _is_hidden(text_page, characters))
            or (size < 20 and (pictured > 0.05 or drawings.curves > _LEAST_OUTLINE_SEGMENTS))
            or is_garbage(characters.text)
        ):
            return _recognise(pdf, index)
        layer = Layer(characters, (bounds.left, bounds.top, bounds.right, bounds.bottom))
        across, down = drawings.rules(layer.frame)
        ruled = None
        if down:
            xs, tops, bottoms = zip(*down, strict=True)
            ruled = min(xs), min(tops), max(xs), max(bottoms)
        pieces = layer.pieces(ruled)
        recognised = pictured > 0.5 and _is_hidden(text_page, characters)
        if not recognised and has_overlaps(pieces):
            pieces = glyphs.untangle(pieces, index, layer.frame, raw.FPDFPage_GetRotation(page))
        return Sheet(index + 1, *layer.frame.size, pieces, across, down, ocr=recognised)
    finally:
        if text_page:
            raw.FPDFText_ClosePage(text_page)
        if page:
            raw.FPDF_ClosePage(page)


def _is_hidden(text_page: Any, characters: Characters) -> bool:
    """Whether the text is invisible, as that which a scanner's own recognition lays over its picture."""
    middle = len(characters.text[: len(characters.text) // 2 + 1].rstrip()) - 1
    item = raw.FPDFText_GetTextObject(text_page, middle)
    return bool(item and raw.FPDFTextObj_GetTextRenderMode(item) == raw.FPDF_TEXTRENDERMODE_INVISIBLE)


def _recognise(pdf: Any, index: int) -> Sheet:
    tesseract.require()
    from extractor.readers.pdf import scan

    page = pdf[index]
    try:
        width, height = page.get_size()
        scale = scan.scale_for(width, height)
        picture = page.render(scale=scale, grayscale=True).to_pil().convert("L")
    except (pdfium.PdfiumError, ValueError):
        raise ReadError("the PDF is corrupt there") from None
    finally:
        page.close()
    return scan.read_scan(picture, index + 1)
