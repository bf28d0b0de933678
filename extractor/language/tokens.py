"""What the lexer gives."""

from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Any, NamedTuple


class Kind(StrEnum):
    WORD = auto()  # punctuation too
    NUMBER = auto()
    PERCENT = auto()
    ANNUAL = auto()  # percent a year
    MONEY = auto()
    DATE = auto()
    DAY_OF_YEAR = auto()  # «24 февраля»
    SPAN = auto()  # «182 дня»
    LASTING = auto()  # «182-дневный»
    DAY = auto()  # «182-й день»
    RELATIVE = auto()  # «5 дней с даты получения»: counted from something other than the start of placement
    OFFSET = auto()  # «182-й день с даты начала размещения»
    MOMENTS = auto()  # «в 910-й и 1092-й дни с даты начала размещения»
    PERCENTS = auto()  # «10% и 9,5% годовых соответственно»
    START = auto()  # «дата начала размещения»
    COUPONS = auto()  # «купоны с 1-го по 6-й»
    COUPON_COUNT = auto()  # «20 купонных периодов»
    COUPON_OR_COUNT = auto()  # «4 купона»
    FORMULA = auto()  # «182 * (j - 1)»
    SERIES = auto()
    PROGRAMME_SERIES = auto()
    REGISTRATION = auto()
    PROGRAMME = auto()
    ISIN = auto()
    LICENCE = auto()
    CLAUSE = auto()  # «п. 9.3»
    ORGANISATION = auto()


@dataclass(slots=True)
class Token:
    """A word or a typed value. `text` is a word's folded form, or a number's digits as typed."""

    kind: Kind
    start: int
    end: int
    text: str = ""
    value: Any = None
    # What the words say, where they disagree with the digits.
    spelled: Any = None
    ordinal: bool = False


class CouponSet(NamedTuple):
    """Some coupons by number; with `onward`, all later ones too. No numbers means all. -1 is the last coupon."""

    numbers: tuple[int, ...] = ()
    onward: bool = False

    def as_value(self) -> dict[str, Any]:
        """The form that a statement's value has."""
        return {"numbers": list(self.numbers), "onward": self.onward}


LAST_COUPON = -1
MOST_COUPONS = 2000


def word_at(tokens: list[Token], index: int) -> str:
    """The word at an index; "" past the end, or where a value stands there."""
    if 0 <= index < len(tokens) and tokens[index].kind is Kind.WORD:
        return tokens[index].text
    return ""
