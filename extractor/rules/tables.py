"""Which header and which row label a table's cell stands under."""

import re
from dataclasses import dataclass
from itertools import dropwhile

from extractor.language.tokens import MOST_COUPONS, CouponSet, Kind
from extractor.layout.rows import Line
from extractor.rules.matching import Matcher
from extractor.rules.sentence import Lexed

_BOUNDS = (Kind.START, Kind.OFFSET, Kind.DATE, Kind.DAY)
_BEFORE_A_BOUND = frozenset(("дата", ",", "в", "которую", "истекает", "истечения"))
_LONGEST_HEADER = 220


_ITEM_NUMBER = re.compile(r"\d{1,2}(?:\.\d{1,2})*\. (?=[А-Я])(?!Купон\b)")
# The end of «на 1 облигацию», which a header's line break can leave in a row of its own.
_ONE_BOND = re.compile(r"^1 облигаци[ию]\b")
_BARE_NUMBER = re.compile(r"\d[\d ,.]*(?:-?й)?(?: \([^()]+\))?")
_UNIT_IN_LABEL = re.compile(
    r"(?P<label>.{4,200}?)(?:,| \() ?(?:в )?"
    r"(?P<unit>(?:(?:тыс|млн|млрд)\.? )?(?:руб|долл|евро|юан|шт|дн|день|месяц|лет|%|процент)[^,"
    r"()]{0,40})\)?"
)


@dataclass
class TableRow:
    columns: list[Lexed | None]
    # The first cell, where it names what the others hold.
    label: int | None
    # The coupons that the first cell names.
    key: CouponSet | None


class Tables:
    def __init__(self, matcher: Matcher) -> None:
        self._matcher = matcher
        self._header: list[Lexed] = []
        self._after_header = False

    def close(self) -> None:
        self._header = []

    def visit(self, line: Line) -> TableRow | None:
        """None for a header, which is remembered for the rows below it."""
        cells = [self._matcher.lexed(_opening(piece.text, is_first=not place)) for place, piece in enumerate(line)]
        if len(line) == 2 and (numbered := _ITEM_NUMBER.match(line[0].text)):
            cells[0] = self._matcher.lexed(_opening(line[0].text[numbered.end() :], is_first=True))
        if self._is_header(line, cells):
            self._header = self._merged(cells) if self._after_header else cells
            self._after_header = True
            # Two words side by side are as likely a label and its value.
            if len(line) > 2:
                return None
            return TableRow([None, None], 0, None)
        self._after_header = False
        columns: list[Lexed | None] = [*self._header] if len(self._header) == len(line) else [None] * len(line)
        self._name_bounds(cells, columns)
        key = _key(cells[0])
        if key and cells[0].tokens[-1].kind is Kind.NUMBER and "," in cells[0].tokens[-1].text:
            # A figure has slipped into the key's cell, so the others no longer stand under their headers.
            columns = [None] * len(line)
        first = (
            1 if key and len(line) == 3 and not cells[1].has_figures and _holds_any_value(columns[2], cells[1]) else 0
        )
        is_label = bool(cells[first].tokens) and (
            not cells[first].has_figures or (len(line) == 2 and len(cells[0].tokens) > 3)
        )
        return TableRow(columns, first if is_label else None, None if first else key)

    def _is_header(self, line: Line, cells: list[Lexed]) -> bool:
        if any(len(piece.text) > _LONGEST_HEADER for piece in line) or _key(cells[0]):
            return False
        values = (cell for cell in cells if not _ONE_BOND.search(cell.text))
        if any(cell.has_organisation or (cell.has_figures and len(cell.tokens) < 4) for cell in values):
            return False
        figures = {token.kind for cell in cells if cell.has_figures for token in cell.tokens}
        if not figures <= {Kind.WORD, Kind.NUMBER, Kind.START, Kind.COUPONS, Kind.SERIES}:
            return False
        return self._after_header or len(self._header) != len(line) or len(line) == 2 or cells[0] is self._header[0]

    def _merged(self, lower: list[Lexed]) -> list[Lexed]:
        """A header in two tiers: the lower one says more."""
        if len(lower) != len(self._header) or len(lower) == 2:
            return lower
        pairs = zip(lower, self._header, strict=True)
        # One that starts in lower case is only the rest of the upper one.
        return [
            cell if cell.text[:1].isupper() else self._matcher.lexed(f"{up.text} {cell.text}".strip())
            for cell, up in pairs
        ]

    def _name_bounds(self, cells: list[Lexed], columns: list[Lexed | None]) -> None:
        """The official form's header is often lost; two moments side by side are a period's start and end."""
        bounds = list(map(_is_bound, cells))
        first = next((place for place in range(len(cells) - 1) if bounds[place] and bounds[place + 1]), None)
        if first is None:
            return
        header = columns[first]
        lost = header is None or (
            "период" in header.text.lower() and not re.search("начал|оконч|предъяв", header.text.lower())
        )
        if lost and cells[first].text != cells[first + 1].text:
            columns[first : first + 2] = self._matcher.lexed("Дата начала"), self._matcher.lexed("Дата окончания")


def _is_bound(cell: Lexed) -> bool:
    tokens = list(dropwhile(lambda token: token.text in _BEFORE_A_BOUND, cell.tokens))
    return bool(tokens) and tokens[0].kind in _BOUNDS and len(tokens) < 6


def _opening(cell: str, *, is_first: bool) -> str:
    """Enough of a cell to tell its role: a long one is neither a header nor a key."""
    return cell[: _LONGEST_HEADER if len(cell) <= _LONGEST_HEADER else 60 if is_first else 12].replace("\n", " ")


def split_unit(label: str, cell: str) -> tuple[str, str] | None:
    """A row's label and the unit that it gives to a bare number: «Номинал, руб.»."""
    match = _UNIT_IN_LABEL.fullmatch(label) if _BARE_NUMBER.fullmatch(cell) else None
    return (match["label"], match["unit"]) if match else None


def offset_unit(header: str, cell: str) -> str | None:
    """What a column's bare numbers count: «Окончание, день с даты начала размещения», or that unit alone."""
    if "с даты" not in header:
        return None
    if header.startswith("День с даты") and _BARE_NUMBER.fullmatch(cell):
        return header.lower()
    return parted[1] if (parted := split_unit(header, cell)) else None


def _holds_any_value(column: Lexed | None, label: Lexed) -> bool:
    """In a numbered table of parameters, the second cell names what the third holds."""
    if column is None:
        return len(label.tokens) > 1
    return column.text.lower().startswith(("значени", "описани", "сведени", "услови", "содержани", "характеристик"))


def _key(cell: Lexed) -> CouponSet | None:
    tokens = [token for token in cell.tokens if token.text not in ("с", "со", "№")]
    if len(tokens) == 1 and tokens[0].kind in (Kind.COUPONS, Kind.COUPON_OR_COUNT):
        coupons: CouponSet = tokens[0].value
        return coupons
    is_range = len(tokens) == 3 and tokens[1].text in ("-", "по")
    if (len(tokens) == 1 or is_range) and all(
        t.kind is Kind.NUMBER and 0 < t.value < MOST_COUPONS for t in tokens[::2]
    ):
        return CouponSet(tuple(range(int(tokens[0].value), int(tokens[-1].value) + 1)) or (int(tokens[0].value),))
    return None
