"""«Пункты 5–8 считать пунктами 6–9», and the like for sub-items and a table's rows."""

import re

from extractor.amending.clauses import number_of
from extractor.amending.parts import Parts
from extractor.amending.search import Point, Stretch
from extractor.amending.splicing import Splicer
from extractor.amending.text import Paragraph
from extractor.layout.rows import Piece

_MARK = r"(?:\d+(?:\.\d+)*|[«\"(]?[а-я][»\")])"
_UNIT = r"(?P<unit>(?:под)?пункт|раздел|строк|абзац)\w*"
_MARKS = rf"{_UNIT} (?:соответственно )?(?P<marks>{_MARK}(?:(?:,| и| ?[-–—]) ?{_MARK})*)?"
_LONGEST_RANGE = 100


def renumber(paragraphs: list[Paragraph], instruction: Piece, parts: Parts, splicer: Splicer) -> bool:
    """Whether every number was found."""
    named = list(re.finditer(_MARKS, instruction.text.lower()))
    old, new = (named[0], named[-1]) if len(named) > 1 else (None, None)
    if old and old["unit"] == "абзац":
        return True  # Paragraphs bear no number.
    olds, news = (_listed(side["marks"] or "") if side else [] for side in (old, new))
    if not old or not olds or len(olds) != len(news):
        return False
    is_clause = old["unit"] != "строк" and olds[0][0].isdigit()
    found = [_of_clause(parts, mark) if is_clause else _of_item(paragraphs, parts, mark) for mark in olds]
    for places, mark, new_mark in zip(found, olds, news, strict=True) if all(found) else ():
        for place in places:
            if (start := paragraphs[place].texts[0][:12].find(mark)) >= 0:
                stretch = Stretch(Point(place, 0, start), Point(place, 0, start + len(mark)))
                splicer.words(stretch, [splicer.span(instruction, new_mark)])
    return all(found)


def _listed(text: str) -> list[str]:
    marks: list[str] = []
    for dash, mark in re.findall(rf"([-–—] ?)?({_MARK})", text):
        (stem, _, last), first = mark.rpartition("."), marks[-1].rpartition(".")[2] if marks else ""
        if dash and last.isdecimal() and first.isdecimal() and int(last) - int(first) < _LONGEST_RANGE:
            marks += [f"{stem}.{number}".lstrip(".") for number in range(int(first) + 1, int(last))]
        marks.append(mark.strip('«»"()'))
    return marks


def _of_clause(parts: Parts, mark: str) -> list[int]:
    return [place for place in parts.clauses.range_of(number_of(mark)) or () if place in parts.clauses.starts]


def _of_item(paragraphs: list[Paragraph], parts: Parts, mark: str) -> list[int]:
    opening = re.compile(rf"\(?{re.escape(mark)}(?:\)|\.?$)")
    places = [place for place in parts.scope() or () if opening.match(paragraphs[place].texts[0])]
    return places if len(places) == 1 else []
