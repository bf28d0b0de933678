"""Opening a Word file and finding its body, styles and numbering."""

import io
import zipfile
from collections.abc import Callable
from typing import Any

from docx.opc.part import XmlPart
from docx.package import Package
from lxml import etree

from extractor.errors import ReadError
from extractor.readers import limits
from extractor.readers.document import Document
from extractor.readers.flow import Flow, from_blocks, to_document
from extractor.readers.word.body import BodyReader
from extractor.readers.word.elements import Element, child
from extractor.readers.word.numbering import Numbering


def read_docx(data: bytes, read_embedded: Callable[[bytes], Document]) -> Document:
    """`read_embedded` reads a whole HTML, RTF or Word file that the document includes."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        _check_size(archive.infolist())
        try:
            main = Package.open(io.BytesIO(data)).main_document_part
        except (KeyError, zipfile.BadZipFile):
            # python-docx loads every part, so it fails on a lost or damaged picture; it also knows no strict DOCX.
            return _read_usual_parts(archive)
    related = {rel.reltype.rpartition("/")[2]: rel.target_part for rel in main.rels.values() if not rel.is_external}
    numbering, styles = (_root(related[name]) if name in related else None for name in ("numbering", "styles"))
    gaps: list[str] = []

    def embedded(key: str) -> Flow:
        part = read_embedded(main.related_parts[key].blob)
        gaps.extend(part.gaps)
        return from_blocks(part.blocks)

    return Document(_read(child(_root(main), "body"), numbering, styles, embedded).blocks, gaps=gaps)


def read_word_xml(data: bytes) -> Document:
    """Word 2003 XML, or a DOCX laid out as one XML file."""
    root = _parse(data)
    body, numbering, styles = (next(root.iter("{*}" + name), None) for name in ("body", "numbering", "styles"))
    return _read(body, numbering, styles, _no_embedded)


def _read_usual_parts(archive: zipfile.ZipFile) -> Document:
    names = set(archive.namelist())
    document, numbering, styles = (
        _parse(archive.read(name)) if name in names else None
        for name in ("word/document.xml", "word/numbering.xml", "word/styles.xml")
    )
    return _read(child(document, "body"), numbering, styles, _no_embedded)


def _read(
    body: Element | None, numbering: Element | None, styles: Element | None, embedded: Callable[[str], Flow]
) -> Document:
    if body is None:
        raise ReadError("the Word file is damaged: it has no body")
    return to_document(BodyReader(Numbering(numbering, styles), embedded).flow(body))


def _check_size(parts: list[zipfile.ZipInfo]) -> None:
    """zipfile gives no more than a part's declared size, so the declared sizes can be trusted."""
    if sum(part.file_size for part in parts) > limits.MAX_FILE_BYTES:
        raise ReadError(limits.too_large("the unpacked document", limits.MAX_FILE_BYTES))
    if sum(part.file_size for part in parts if part.filename.endswith((".xml", ".rels"))) > limits.MAX_MARKUP_BYTES:
        raise ReadError(limits.too_large("the document's text", limits.MAX_MARKUP_BYTES))


def _root(part: Any) -> Element:
    root: Element = part.element if isinstance(part, XmlPart) else _parse(part.blob)
    return root


def _parse(xml: bytes) -> Element:
    # huge_tree admits the long base64 pictures of single-file XML.
    return etree.fromstring(xml, etree.XMLParser(resolve_entities=False, no_network=True, huge_tree=True))


def _no_embedded(key: str) -> Flow:
    raise ReadError("the Word file is damaged: a part that it includes cannot be found")
