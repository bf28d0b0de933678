"""PDF files and scans. Each page becomes a `Sheet` of placed words and rules; one layout reads them all."""

from collections.abc import Iterable
from contextlib import closing

from extractor.errors import ReadError
from extractor.readers.characters import fold
from extractor.readers.document import Block, Document
from extractor.readers.pdf import hyphens, tesseract
from extractor.readers.pdf.flow import Flow
from extractor.readers.pdf.furniture import without_furniture
from extractor.readers.pdf.sheet import Sheet
from extractor.readers.pdf.unread import Unread

__all__ = ["ocr_available", "read_image", "read_pdf"]


def read_pdf(data: bytes) -> Document:
    from extractor.readers.pdf.pages import pdf_sheets

    unread = Unread()
    with closing(pdf_sheets(data, unread)) as sheets:
        return _document(sheets, unread)


def read_image(data: bytes) -> Document:
    """A scan as TIFF (of any number of pages), PNG or JPEG."""
    from extractor.readers.pdf.images import image_sheets

    unread = Unread()
    return _document(image_sheets(data, unread), unread)


def ocr_available() -> bool:
    """Whether Tesseract with Russian is installed. It is asked once in a process."""
    return tesseract.has_language("rus")


def _document(sheets: Iterable[Sheet], unread: Unread) -> Document:
    blocks = []
    flow = Flow()
    for sheet in without_furniture(sheets):
        for row in flow.rows(sheet):
            cells = tuple(map(fold, row))
            if any(cells):
                blocks.append(Block(cells, sheet.number, None, sheet.ocr))
    hyphens.settle(blocks)
    gaps = unread.messages()
    if not blocks and not gaps:
        raise ReadError("no text was found on any page")
    return Document(blocks, gaps=gaps)
