"""A form prints a date in boxes: “ | 14 | ” | марта | 201 | 3 | г."""

import re

from extractor.readers.document import Block

_BOXED_DATE = re.compile(
    r"[\D]{0,90}?\d ?\d?[\s\"”»_]+(?:янв|фев|мар|апр|ма[яй]|июн|июл|авг|сен|окт|ноя|дек)[а-я]*"
    r"[\s_]+2[\s_]*0[\s_]*\d[\s_]*\d[\s_]*"
    r"(?:г\.?|года)?"
)
_WHOLE_DATE = re.compile(r"\d[\s\"”»_]+[а-я]{3,8}[\s_]+\d{4}")


def with_date_joined(block: Block) -> Block:
    """A row that holds nothing but a label and a date spread over its cells becomes one line."""
    if len(block.cells) < 3 or any(map(_WHOLE_DATE.search, block.cells)):
        return block
    text = " ".join(filter(None, block.cells))
    return block._replace(cells=(text,)) if _BOXED_DATE.fullmatch(text) else block
