"""HTML, and the single-file web archives (MHT) that Word and browsers save."""

import email
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from lxml import etree

from extractor.errors import ReadError
from extractor.readers.counters import spell
from extractor.readers.document import Document
from extractor.readers.encoding import decode
from extractor.readers.flow import Flow, Paragraph, Row, from_blocks, to_document
from extractor.readers.html_tables import Table
from extractor.readers.note_marks import without_note_mark
from extractor.readers.symbols import from_symbol_font
from extractor.readers.text import read_text

_CHARSET = re.compile(rb"<(?:meta|\?xml)[^<>]{0,300}?(?:charset|encoding) ?= ?[\"']?([\w-]{1,40})", re.IGNORECASE)
_BLOCKS = frozenset(
    "address article aside blockquote body caption center dd details div dl dt fieldset figcaption figure "  # noqa: SIM905
    "footer form h1 h2 h3 h4 h5 h6 header hr legend li main ol p pre section summary table td th tr ul".split()
)
_UNSEEN = frozenset({"del", "nav", "noscript", "script", "select", "style", "svg", "template", "title", "xml"})
# Hidden text, Word's footnote marks, and the page heads and notes that Word and LibreOffice set in the body.
_UNSEEN_STYLE = re.compile(r"display: ?none|mso-footnote-id|mso-element: ?(?:header|footer|footnote|endnote|comment)")
_UNSEEN_ID = re.compile(r"sd(?:foot|end)note\d+")
_LIST_STYLES = {"a": "lowerLetter", "A": "upperLetter", "i": "lowerRoman", "I": "upperRoman"}
_NUMBER = re.compile(r"\s*\d{1,9}\s*")
_MENU_SEPARATORS = " |·•\t\n\xa0"
_MOST_OPEN_TAGS = 20_000
_MOST_NESTED_TABLES = 100


def read_html(data: bytes, charset: str | None = None) -> Document:
    """`charset` is one declared outside the page, in a web archive's header."""
    if not charset and (declared := _CHARSET.search(data, 0, 65_536)):
        charset = declared[1].decode("ascii")
    source = decode(data, charset and charset.lower()).replace("\0", "")
    page = _Page()
    # Events, not a tree: a tree stops at a fixed depth, which the unclosed tags of old pages pass.
    parser = etree.HTMLParser(target=page, encoding="utf-8", huge_tree=True)  # type: ignore[arg-type]
    for page.fed_lines, line in enumerate(source.encode("utf-8", "ignore").splitlines(), 1):
        parser.feed(line + b"\n")
    parser.close()
    document = to_document(page.flow)
    document.is_plain = document.hard_wrapped = page.wrapped_blocks * 2 > len(document.blocks)
    return document


def read_mht(data: bytes) -> Document:
    """The archive's first page; lines are counted within that page."""
    for part in email.message_from_bytes(data).walk():
        content = part.get_payload(decode=True)
        if part.get_content_type() == "text/html" and isinstance(content, bytes) and content:
            return read_html(content, part.get_content_charset())
    raise ReadError("the web archive holds no page")


@dataclass
class _List:
    style: str
    count: int = 0


@dataclass
class _Page:
    """The parser's target: builds paragraphs and rows from its events."""

    flow: Flow = field(default_factory=list)
    fed_lines: int = 1
    wrapped_blocks: int = 0
    _line: int = 1
    _parts: list[str] = field(default_factory=list)
    _first_line: int | None = None
    _label: str = ""
    _tables: list[Table] = field(default_factory=list)
    _lists: list[_List] = field(default_factory=list)
    _depth: int = 0
    # The depth at which an unseen element, a link or preformatted text opened; 0 outside one.
    _unseen: int = 0
    _link: int = 0
    _pre: int = 0
    _raised_from: int | None = None

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        self._line = self.fed_lines
        self._depth += 1
        if self._depth > _MOST_OPEN_TAGS or len(self._tables) > _MOST_NESTED_TABLES:
            raise ReadError("the page's tags are nested too deeply")
        if self._unseen:
            return
        if tag in _UNSEEN or (attributes and _is_unseen(attributes)):
            self._unseen = self._depth
        elif tag == "br":
            self._parts.append("\n")
        elif tag == "sup":
            self._raised_from = len(self._parts)
        elif tag == "a" and "href" in attributes:
            self._link = self._depth
        elif tag in _BLOCKS:
            self._flush()
            self._open_block(tag, attributes)

    def end(self, tag: str) -> None:
        self._line = self.fed_lines
        if self._unseen:
            pass
        elif tag == "sup" and self._raised_from is not None:
            self._parts[self._raised_from :] = [without_note_mark("".join(self._parts[self._raised_from :]))]
            self._raised_from = None
        elif tag in _BLOCKS:
            self._flush()
            self._close_block(tag)
        self._depth -= 1
        self._unseen, self._link, self._pre = (
            depth if depth <= self._depth else 0 for depth in (self._unseen, self._link, self._pre)
        )

    def data(self, text: str) -> None:
        if not self._unseen:
            if words := text.lstrip():
                self._first_line = self._first_line or self._line + text.count("\n", 0, len(text) - len(words))
                if self._tables and not self._link and words.strip(_MENU_SEPARATORS):
                    self._tables[-1].note_words()
            self._parts.append(text if self._pre else text.replace("\n", " "))
        self._line += text.count("\n")

    def comment(self, text: str) -> None:
        self._line = self.fed_lines

    def close(self) -> None:
        self._flush()
        while self._tables:
            self._close_block("table")

    def _open_block(self, tag: str, attributes: Mapping[str, str]) -> None:
        if tag == "table":
            self._tables.append(Table())
        elif tag == "tr" and self._tables:
            self._tables[-1].start_row()
        elif tag in ("td", "th") and self._tables:
            self._tables[-1].start_cell(_number(attributes, "rowspan", 1), _number(attributes, "colspan", 1))
        elif tag in ("ol", "ul"):
            style = _LIST_STYLES.get(attributes.get("type", ""), "decimal") if tag == "ol" else "bullet"
            self._lists.append(_List(style, _number(attributes, "start", 1) - 1))
        elif tag == "li" and self._lists:
            items = self._lists[-1]
            items.count = _number(attributes, "value", items.count + 1)
            self._label = "" if items.style == "bullet" else f"{spell(items.count, items.style)}. "
        elif tag == "pre":
            self._pre = self._pre or self._depth

    def _close_block(self, tag: str) -> None:
        if tag == "table" and self._tables:
            table = self._tables.pop()
            self._add(table.finish())
            if self._tables and table.has_words:
                self._tables[-1].note_words()
        elif tag in ("td", "th") and self._tables:
            self._tables[-1].end_cell()
        elif tag in ("ol", "ul") and self._lists:
            self._lists.pop()
        elif tag == "li":
            self._label = ""

    def _flush(self) -> None:
        if self._first_line:
            text = from_symbol_font(self._label + "".join(self._parts).lstrip("\n "))
            self._label = ""
            if self._pre:
                lines = read_text(text)
                self.wrapped_blocks += len(lines.blocks) if lines.hard_wrapped else 0
                self._add(from_blocks(lines.blocks, self._first_line))
            else:
                # An empty line made of two breaks parts paragraphs, on pages that have no others.
                self._add([Paragraph(part, self._first_line) for part in re.split(r"\n[^\S\n]*\n", text)])
        self._parts, self._first_line, self._raised_from = [], None, None

    def _add(self, items: list[Paragraph | Row]) -> None:
        (self._tables[-1].current if self._tables else self.flow).extend(items)


def _is_unseen(attributes: Mapping[str, str]) -> bool:
    return bool(
        "hidden" in attributes
        or _UNSEEN_STYLE.search(attributes.get("style", "").lower())
        or attributes.get("title") in ("header", "footer")
        or _UNSEEN_ID.fullmatch(attributes.get("id", ""))
    )


def _number(attributes: Mapping[str, str], name: str, default: int) -> int:
    text = attributes.get(name, "")
    return int(text) if _NUMBER.fullmatch(text) else default
