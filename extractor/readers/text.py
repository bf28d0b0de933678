"""Plain text and Markdown, as converters leave it."""

import html
import re

from extractor.readers.characters import fold
from extractor.readers.document import Block, Document
from extractor.readers.typed_tables import typed_lines

_BREAK_TAG = re.compile(r"</?(?:p|br|li|ul|ol|div|h[1-6]|tr|table)\b[^<>]{0,200}>", re.IGNORECASE)
_STRUCK_OUT = re.compile(r"~~[^~]{1,2000}~~|<(del|s|strike)>[^<>]{0,2000}</\1>")
_FOOTNOTE = re.compile(r"<sup>\W{0,3}\d{1,2}\W{0,3}</sup>")
_TAG = re.compile(
    r"</?(?:[biusa]|em|strong|su[bp]|span|font|math|t[dh]|tbody|thead|ins|mark|img)(?:\s[^<>]{0,200})?/?>", re.I
)
_LINK = re.compile(r"!?\[([^\[\]]{0,200})\]\([^()\s]{1,300}\)")
_LATEX_WRAPPER = re.compile(r"\\(?:text|mathrm|mathit|mathbf)\{([^{}]{0,80})\}")
_LATEX_TIMES = re.compile(r"\\(?:times|cdot)\b")
_STARS = re.compile(r"(?<!\\)\*+")
_UNDERSCORES = re.compile(r"(?<![\w\\])(_{1,3})(?=[^\W_])([^_]{1,1000}[^\s_\\])\1(?!\w)")
_ESCAPE = re.compile(r"\\([^\w\s]|_)")
_LINE_MARK = re.compile(r"^(?:#{1,6}|>) +")
_MARKUP = re.compile(r"[<*\\$_#&\[>~]")
_SEPARATOR = re.compile(r"[-=─━:|+\s]*")
_OPERAND_END = re.compile(r"[\dA-Za-z)%]")
_OPERAND_START = re.compile(r"[\dA-Za-z(]|[А-Я]\b")
_MOST_WRAP_WIDTH = 160


def read_text(text: str) -> Document:
    """One block for each line that holds words; form feeds count pages."""
    blocks = []
    page = 1 if "\f" in text else None
    cells_of: dict[str, tuple[str, ...]] = {}
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    typed = typed_lines(lines)
    for number, line in enumerate(lines, 1):
        if page is not None:
            page += line.count("\f")
        if in_table := typed.get(number - 1):
            if any(row := tuple(map(_plain, in_table.cells))):
                blocks.append(Block(row, page, number, may_go_on=in_table.may_go_on))
            continue
        cells = cells_of.get(line)
        if cells is None:
            cells = cells_of[line] = _cells(line)
        # In a number typed one character to a line, a dash is no separator.
        if not cells and line.strip() == "-" and blocks and len(blocks[-1].cells[0]) == 1:
            cells = ("-",)
        if cells:
            blocks.append(Block(cells, page, number))
    return Document(blocks, hard_wrapped=_is_hard_wrapped(blocks), is_plain=True)


def _cells(line: str) -> tuple[str, ...]:
    if _SEPARATOR.fullmatch(line):
        return ()
    stripped = line.strip()
    if stripped.startswith("|") and stripped.count("|") > 1:
        parts = re.split(r"(?<!\\)\|", stripped[1:].removesuffix("|"))
    elif "\t" in line:
        parts = line.split("\t")
    else:
        parts = line.split(" | ")
    cells = tuple(map(_plain, parts))
    return cells if any(cells) else ()


def _plain(cell: str) -> str:
    if _MARKUP.search(cell):
        cell = _STRUCK_OUT.sub("", cell)
        cell = _TAG.sub("", _BREAK_TAG.sub("\n", _FOOTNOTE.sub("", _LINE_MARK.sub("", cell.strip()))))
        cell = _LATEX_TIMES.sub("×", _LATEX_WRAPPER.sub(r"\1", _LINK.sub(r"\1", cell)))
        if cell.count("$") > 1:
            cell = cell.replace("$", "")
        cell = _UNDERSCORES.sub(r"\2", _STARS.sub(_star, cell))
        cell = html.unescape(_ESCAPE.sub(r"\1", cell))
    return fold(cell)


def _star(match: re.Match[str]) -> str:
    """Keep a multiplication sign; drop emphasis, which may be all that parts two words."""
    text, (start, end) = match.string, match.span()
    before, after = text[max(start - 1, 0) : start], text[end : end + 2]
    if end - start == 1 and before and after:
        if before == " " and after[0] == " ":
            return "*"
        if (_OPERAND_END.match(before) or before.isupper()) and _OPERAND_START.match(after):
            return "*"
    return "\n" if end - start > 2 and before.isalnum() and after[:1].isalnum() else ""


def _is_hard_wrapped(blocks: list[Block]) -> bool:
    """Whether lines stop at a margin, in mid-sentence."""
    lines = [block.cells[0] for block in blocks if len(block.cells) == 1 and len(block.cells[0]) > 40]
    too_long = sum(len(line) > _MOST_WRAP_WIDTH for line in lines)
    unfinished = sum(line[-1] not in ".:;" for line in lines)
    return too_long * 50 <= len(lines) and unfinished * 5 > len(lines) * 2
