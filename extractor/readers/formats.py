"""The reader for each format. Each is imported when first needed, so that a run on text loads none."""

from extractor.errors import ReadError
from extractor.readers import limits
from extractor.readers.archives.archive import Archive
from extractor.readers.document import Document
from extractor.readers.encoding import decode
from extractor.readers.faults import guarded
from extractor.readers.recognition import Format, recognise
from extractor.readers.text import read_text

ARCHIVES = frozenset({Format.ZIP, Format.SEVEN_ZIP, Format.RAR})
_MARKUP = frozenset({Format.TEXT, Format.HTML, Format.MHT, Format.WORD_XML, Format.RTF})


def read_document(data: bytes, kind: Format) -> Document:
    """Raises `ReadError` and nothing else. A document with no text is a fault, never an empty success."""
    if kind in _MARKUP and len(data) > limits.MAX_MARKUP_BYTES:
        raise ReadError(limits.too_large(f"the {kind.value}", limits.MAX_MARKUP_BYTES))
    with guarded(_damaged(kind)):
        document = _read(data, kind)
    if not document.blocks and not document.gaps:
        raise ReadError(f"the {kind.value} holds no text")
    return document


def open_archive(data: bytes, kind: Format) -> Archive:
    """Reads the list of members only. Raises `ReadError` and nothing else."""
    with guarded(_damaged(kind)):
        if kind is Format.SEVEN_ZIP:
            from extractor.readers.archives.seven_zip import open_7z

            return open_7z(data)
        if kind is Format.RAR:
            from extractor.readers.archives.rar import open_rar

            return open_rar(data)
        from extractor.readers.archives.zip import open_zip

        return open_zip(data)


def _read(data: bytes, kind: Format) -> Document:
    match kind:
        case Format.PDF | Format.IMAGE:
            from extractor.readers.pdf import read_image, read_pdf

            return read_pdf(data) if kind is Format.PDF else read_image(data)
        case Format.DOCX | Format.WORD_XML:
            from extractor.readers.word import read_docx, read_word_xml

            return read_docx(data, _read_embedded) if kind is Format.DOCX else read_word_xml(data)
        case Format.HTML | Format.MHT:
            from extractor.readers.html import read_html, read_mht

            return read_html(data) if kind is Format.HTML else read_mht(data)
        case Format.DOC:
            from extractor.readers.doc import read_doc

            return read_doc(data)
        case Format.RTF:
            from extractor.readers.rtf import read_rtf

            return read_rtf(data)
        case _:
            return read_text(decode(data))


def _read_embedded(data: bytes) -> Document:
    kind = recognise(data)
    if not isinstance(kind, Format) or kind in ARCHIVES:
        return Document([], gaps=["a file included in the document is of a kind that cannot be read"])
    return _read(data, kind)


def _damaged(kind: Format) -> str:
    return f"the {kind.value} is truncated or damaged"
