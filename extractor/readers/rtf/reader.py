"""What RTF's control words mean for the text as it prints with all changes accepted."""

from dataclasses import dataclass

from lxml import etree

from extractor.errors import ReadError
from extractor.readers.characters import fold
from extractor.readers.document import Document
from extractor.readers.flow import to_document
from extractor.readers.note_marks import without_note_mark
from extractor.readers.rtf.fonts import Fonts
from extractor.readers.rtf.story import Story
from extractor.readers.rtf.tokens import tokens
from extractor.readers.word.elements import Element
from extractor.readers.word.equations import equation_text

_CHARACTERS = {
    b"tab": " ", b"~": " ", b"emspace": " ", b"enspace": " ", b"qmspace": " ", b"line": "\n", b"page": "\n",
    b"_": "-", b"emdash": "—", b"endash": "–", b"bullet": "•",
    b"lquote": "‘", b"rquote": "’", b"ldblquote": "“", b"rdblquote": "”",
}  # fmt: skip
# Groups that do not print in the body. So is any group marked \* but those in _READ_IF_STARRED.
_SKIPPED = frozenset(
    {
        b"colortbl", b"stylesheet", b"listtable", b"listoverridetable", b"revtbl", b"info", b"pict", b"sp", b"pn",
        b"header", b"headerl", b"headerr", b"headerf", b"footer", b"footerl", b"footerr", b"footerf",
        b"footnote", b"annotation", b"fldinst", b"xe", b"tc", b"nonesttables", b"shprslt", b"mmathPict",
    }
)  # fmt: skip
_READ_IF_STARRED = frozenset({b"shpinst", b"do", b"nesttableprops", b"moMath", b"moMathPara"})
_MOST_OPEN_GROUPS = 10_000


@dataclass
class _Group:
    """What a group inherits from its parent and gives back when it closes."""

    story: Story
    font: int | None = None
    fallback_length: int = 1
    table_depth: int = 0
    deleted: bool = False
    hidden: bool = False
    raised: bool = False
    # In the font table or a drawing: control words count, text does not.
    mute: bool = False
    label: list[str] | None = None
    maths: Element | None = None

    def copy(self) -> "_Group":
        return _Group(**self.__dict__)


def read_rtf(data: bytes) -> Document:
    return _Reader().read(data)


class _Reader:
    def __init__(self) -> None:
        self._group = _Group(Story())
        self._outer: list[_Group] = []
        self._fonts = Fonts()
        # Characters yet to drop: the stand-in for a Unicode letter, written for old programs.
        self._fallback = 0
        self._raised: list[str] = []
        self._columns = 0
        self._absorbed: set[int] = set()

    def read(self, data: bytes) -> Document:
        skipping, starred = 0, False
        for token in tokens(data[data.find(b"{") : data.rfind(b"}") + 1]):
            if not isinstance(token, tuple):
                if not skipping:
                    self._text(token if isinstance(token, str) else self._decoded(token))
                continue
            word, number = token
            if skipping:
                skipping += (word == b"{") - (word == b"}")
                if skipping:
                    continue
            if word == b"{":
                self._open()
            elif word == b"}":
                # Some writers close more groups than they open; what follows is still text.
                if self._outer:
                    self._close()
            elif word in _SKIPPED or (starred and word not in _READ_IF_STARRED):
                skipping = 1
            else:
                self._control(word, number)
            starred = word == b"*"
        if self._outer or skipping:
            raise ReadError("the RTF file is truncated: it ends in mid-text")
        return to_document(self._group.story.finish())

    def _open(self) -> None:
        if len(self._outer) >= _MOST_OPEN_GROUPS:
            raise ReadError("the RTF file's groups are nested too deeply")
        self._outer.append(self._group)
        self._group = self._group.copy()
        self._fallback = 0

    def _close(self) -> None:
        self._lower()
        closed, self._group = self._group, self._outer.pop()
        self._fallback = 0
        if closed.story is not self._group.story:
            self._group.story.boxes += closed.story.finish()
        elif closed.label is not None and self._group.label is None:
            label = "".join(closed.label).strip()
            # A bullet is a sign or a lone letter.
            if any(sign.isdigit() for sign in label) or (len(label) > 1 and any(map(str.isalpha, label))):
                self._group.story.label = label
        elif closed.maths is not None and self._group.maths is None:
            self._text(equation_text(closed.maths))

    def _control(self, word: bytes, number: int | None) -> None:
        group = self._group
        if word == b"u":
            self._text(chr((number or 0) & 0xFFFF))
            self._fallback = group.fallback_length
        elif word in _CHARACTERS:
            self._text(_CHARACTERS[word])
        elif word == b"moMath":
            group.maths = etree.Element("oMath")
        elif group.maths is not None and word.startswith(b"m") and number is None:
            # Word's equations have the same structure here as in DOCX.
            group.maths = etree.SubElement(group.maths, word[1:].decode("ascii") or "m")
        elif word in (b"shptxt", b"dptxbxtext"):
            group.story, group.mute, group.table_depth = Story(), False, 0
        elif word in (b"fonttbl", b"shp", b"shpgrp", b"do"):
            group.mute = True
        elif word in (b"listtext", b"pntext"):
            group.label = []
        else:
            self._format(word, number)
            self._structure(word, number)

    def _format(self, word: bytes, number: int | None) -> None:
        group = self._group
        match word:
            case b"f":
                group.font = number
            case b"plain":
                group.font, group.deleted, group.hidden, group.raised = None, False, False, False
            case b"deleted" | b"mvf":
                group.deleted = number != 0
            case b"v":
                group.hidden = number != 0
            case b"super" | b"sub" | b"nosupersub":
                group.raised = word == b"super" and number != 0
            case b"uc":
                group.fallback_length = max(number or 0, 0)
            case b"fcharset":
                self._fonts.declare(group.font or 0, number or 0)
            case b"deff":
                self._fonts.default = number or 0
            case b"ansicpg":
                self._fonts.code_page = number or 0

    def _structure(self, word: bytes, number: int | None) -> None:
        group = self._group
        match word:
            case b"pard" if group.label is None:
                group.table_depth = 0
            case b"intbl":
                group.table_depth = max(group.table_depth, 1)
            case b"itap":
                group.table_depth = max(number or 0, 0)
            case b"par" | b"sect" | b"\n" | b"\r" if not group.deleted:
                self._lower()
                group.story.end_paragraph(group.table_depth)
            case b"cell" | b"nestcell":
                self._lower()
                group.story.end_cell(1 if word == b"cell" else max(group.table_depth, 2))
            case b"row":
                group.story.end_row(1, self._columns, self._absorbed)
            case b"nestrow":
                group.story.end_row(max(group.table_depth, 2), self._columns, self._absorbed)
                self._columns, self._absorbed = 0, set()
            case b"trowd":
                self._columns, self._absorbed = 0, set()
            case b"clmrg":
                self._absorbed.add(self._columns)
            case b"cellx":
                self._columns += 1

    def _decoded(self, text: bytes) -> str:
        text, self._fallback = text[self._fallback :], max(self._fallback - len(text), 0)
        return self._fonts.decode(text, self._group.font)

    def _text(self, text: str) -> None:
        group = self._group
        if not text or group.mute or group.deleted or group.hidden:
            return
        if group.maths is not None:
            # A property's value is text here, and an attribute in DOCX.
            text = fold(text) or " "
            etree.SubElement(group.maths, "t").text = text
            group.maths.set("val", text)
        elif group.label is not None:
            group.label.append(text)
        elif group.raised:
            self._raised.append(text)
        else:
            self._lower()
            group.story.parts.append(text)

    def _lower(self) -> None:
        """End a stretch of superscript."""
        if self._raised:
            self._group.story.parts.append(without_note_mark("".join(self._raised)))
            self._raised = []
