"""What a file is, told from its bytes alone."""

import enum
import io
import json
import re
import zipfile

from extractor.readers.encoding import decode, is_text


class Format(enum.Enum):
    """What can be read. The value names it in messages."""

    TEXT = "text file"
    HTML = "HTML page"
    MHT = "web archive"
    DOCX = "DOCX file"
    WORD_XML = "Word XML file"
    DOC = "DOC file"
    RTF = "RTF file"
    PDF = "PDF file"
    IMAGE = "picture"
    ZIP = "ZIP archive"
    SEVEN_ZIP = "7z archive"
    RAR = "RAR archive"


class Other(enum.Enum):
    """What is known to be no filing. The value is the reason for skipping it."""

    SIGNATURE = "a digital signature or certificate"
    LOCK = "an office program's lock file"
    SYSTEM = "a file that the operating system keeps for itself"
    SPREADSHEET = "a spreadsheet"
    PRESENTATION = "a presentation"
    DATA = "JSON or XML data"
    SMALL_PICTURE = "a picture too small to be a scanned page"


class Unreadable(enum.Enum):
    """What may hold a filing but cannot be read. The value is the cause."""

    PASSWORD = "the file is password-protected"
    ODT = "ODT files are not read: save it as DOCX"
    OTHER_ARCHIVE = "only ZIP, 7z and RAR archives are read: unpack this one first"


class Unknown(enum.Enum):
    """What the bytes do not settle: a fault if the name promises a document, else something to skip."""

    EMPTY = "the file is empty"
    BINARY = "not a document: binary data"
    COMPOUND = "not a Word document, or a truncated or damaged one"


Kind = Format | Other | Unreadable | Unknown

_HEAD = 8192
_LEAST_PAGE_PIXELS = 500
_SIGNATURES: tuple[tuple[bytes, Kind], ...] = (
    (rb"7z\xbc\xaf\x27\x1c", Format.SEVEN_ZIP),
    (rb"Rar!\x1a\x07", Format.RAR),
    (rb"(?:\xef\xbb\xbf)?\s*\{\\rtf", Format.RTF),
    # DER: the object identifier of PKCS #7, or the version field of a certificate.
    (rb"\x30[\x80-\x84].{0,4}(?:\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x07|\x30\x82..\xa0\x03\x02\x01)", Other.SIGNATURE),
    (rb"\x00\x05\x16\x07|\x00\x00\x00\x01Bud1", Other.SYSTEM),
    (rb"\x1f\x8b\x08|BZh[1-9]1AY&SY|\xfd7zXZ\x00|.{257}ustar[\x00 ]", Unreadable.OTHER_ARCHIVE),
)
_IMAGE = re.compile(rb"\x89PNG\r\n|\xff\xd8\xff|II\*\x00|MM\x00\*|GIF8[79]a|BM.{4}\x00{4}|RIFF.{4}WEBP", re.DOTALL)
_PDF = re.compile(rb"%PDF-\d\.\d\s*(?:%|\d+ \d+ obj)")
_TEXTS: tuple[tuple[str, Kind], ...] = (
    (r"-----BEGIN (?:PKCS ?#?7|CMS|CERTIFICATE|SIGN|PGP SIGNATURE)|MI[A-Z][A-Za-z0-9+/]{57}", Other.SIGNATURE),
    (r"\[(?:\.ShellClassInfo|LocalizedFileNames|ViewState|InternetShortcut)\]", Other.SYSTEM),
    (r"[^,\n]*,[^,\n]*,[^,\n]*,[\d. :]+,file:[^\n]*;$", Other.LOCK),
    (r"(?=[\w-]+:)(?:[^\n]+\n){0,20}?Content-Type: ?multipart/related", Format.MHT),
)
_PROLOGUE = re.compile(r"(?>(?:<\?[^>]*>|<!--.*?-->|\s+)*)", re.DOTALL)
_FIRST_TAG = re.compile(r"<(!doctype\s+)?([^\W\d][\w:.-]*)[\s/>]", re.IGNORECASE)
_PAGE_TAGS = re.compile("html|head|body|meta|title|style|script|link|base")
_FRAGMENT_TAGS = re.compile("p|div|table|pre|h[1-6]|center|font|span|b|i|strong|a|br|ol|ul|section|article|main")
_PAGE_INSIDE = re.compile(r"<(?:!doctype html|html|body)[\s>]", re.IGNORECASE)
_ANY_TAG = re.compile(r"<[^<>]{1,2000}>")
_MARKDOWN = re.compile(r"^(?:#{1,6} |\*\*\w|\|.*\|\r?$)", re.MULTILINE)


def recognise(data: bytes) -> Kind:
    if not data or data.isspace():
        return Unknown.EMPTY
    head = data[:_HEAD]
    if head.startswith((b"PK\x03\x04", b"PK\x05\x06", b"PK\x07\x08", b"PK00PK")):
        return _zip_kind(data)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        return _compound_kind(data)
    for signature, kind in _SIGNATURES:
        if re.match(signature, head, re.DOTALL):
            return kind
    if _IMAGE.match(head):
        return _image_kind(data)
    # A PDF may start with a few bytes left by a server or a mail program.
    if head.startswith(b"%PDF-") or _PDF.search(head, 0, 1100):
        return Format.PDF
    # The owner's name, led by its length and padded, once in a code page and once in UTF-16.
    if len(data) in (162, 165) and 0 < data[0] <= 54 and data[data[0] + 1] in b"\0 " and data.count(0) > 1:
        return Other.LOCK if data[1] not in b"\0\4" else _text_kind(data)
    return _text_kind(data)


def _zip_kind(data: bytes) -> Kind:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
    except Exception:
        # Cut short: only the message depends on which of the two it was.
        return Format.DOCX if re.search(rb"word/|\[Content_Types\]|_rels/\.rels", data[:_HEAD]) else Format.ZIP
    if "[Content_Types].xml" in names:
        folders = {name.partition("/")[0] for name in names}
        for folder, kind in (("word", Format.DOCX), ("xl", Other.SPREADSHEET), ("ppt", Other.PRESENTATION)):
            if folder in folders:
                return kind
    if "mimetype" in names and "content.xml" in names:
        if b"opendocument.text" in data[:200]:
            return Unreadable.ODT
        return Other.SPREADSHEET if b"opendocument.spreadsheet" in data[:200] else Other.PRESENTATION
    return Format.ZIP


def _compound_kind(data: bytes) -> Kind:
    """The container of DOC, XLS, Thumbs.db, and of any Office file with a password."""
    import anydoc

    kinds: dict[str | None, Kind] = {"doc": Format.DOC, "xlsx": Other.SPREADSHEET, "ppt": Other.PRESENTATION}
    if kind := kinds.get(anydoc.format_from_bytes(data)):
        return kind
    return Unreadable.PASSWORD if "EncryptedPackage".encode("utf-16-le") in data else Unknown.COMPOUND


def _image_kind(data: bytes) -> Kind:
    """Logos and buttons lie beside every saved web page."""
    from PIL import Image

    try:
        with Image.open(io.BytesIO(data)) as image:
            return Other.SMALL_PICTURE if max(image.size) < _LEAST_PAGE_PIXELS else Format.IMAGE
    except Exception:
        return Format.IMAGE  # Its reader gives the cause.


def _text_kind(data: bytes) -> Kind:
    if not is_text(data):
        return Unknown.BINARY
    head = decode(data[: 4 * _HEAD]).lstrip()
    for pattern, kind in _TEXTS:
        if re.match(pattern, head):
            return kind
    if head.startswith(("{", "[")) and _is_json(data):
        return Other.DATA
    prologue = _PROLOGUE.match(head)
    tag = _FIRST_TAG.match(head, prologue.end() if prologue else 0)
    if not tag:
        return Format.HTML if _PAGE_INSIDE.search(head, 0, 1000) else Format.TEXT
    name = tag[2].lower()
    if name.endswith(":worddocument") or (name == "pkg:package" and "word/" in head):
        return Format.WORD_XML
    if _PAGE_TAGS.fullmatch(name) or _PAGE_INSIDE.search(head):
        return Format.HTML
    if _FRAGMENT_TAGS.fullmatch(name):
        return Format.TEXT if _is_markdown(head) else Format.HTML
    return Other.DATA if head.startswith("<?xml") or "xmlns" in head[:1000] else Format.TEXT


def _is_markdown(head: str) -> bool:
    """Converters leave a few tags in plain text, and one may come first."""
    return bool(_MARKDOWN.search(head)) or len(_ANY_TAG.findall(head)) * 5 < head.count("\n")


def _is_json(data: bytes) -> bool:
    try:
        json.loads(decode(data))
    except (ValueError, RecursionError):
        return False
    return True
