"""Joining printed lines into paragraphs."""

import re
from itertools import pairwise
from typing import NamedTuple

from extractor.readers.pdf.hyphens import join_lines
from extractor.readers.pdf.sheet import Line

MARKER = re.compile(r"[-–—−•·▪■●○◦*✓]|\(?(?:\d{1,2}|[а-яa-z]|[ivx]{2,4}|[А-ЯA-Z])\)|\d{1,2}(?:\.\d{1,2}){0,4}\.")
_ITEM = re.compile(rf"(?:{MARKER.pattern}|\d{{1,2}}(?:\.\d{{1,2}}){{1,4}}(?= [А-Я])) ")
_CLAUSE = re.compile(r"\d{1,2}(?:\.\d{1,2}){0,4}\.? [А-Я][а-я ]|[•·▪■●○◦✓]")
_LABEL = re.compile(r"[А-ЯЁA-Z][^.:;,«»]{1,70}:(?: |$)")
# No paragraph ends with one of these.
_HANGING = re.compile(
    r"(?:(?<![^\s(])(?:[вксуоиа]|на|по|от|до|за|из|со|об|не|для|при|или|пункт\w*|№|пп?\.|п\.п\.|ст\.|ул\.|д\.|[АО]АО|[ЗП]АО|ООО)"
    r"|(?<!\d )(?<![\w.])г\.|[(«–—]|\S-)$"
)
_REFERENCE = re.compile(r"\bп\. ?[\d.]+$")
_DIGIT_GROUP = re.compile(r"\d{3}\b")


class Paragraph(NamedTuple):
    lines: list[Line]

    @property
    def text(self) -> str:
        return join_lines([line.text for line in self.lines])


def usual_pitch(lines: list[Line]) -> float | None:
    """From one line of a paragraph to the next, in line heights."""
    pitches = sorted(
        (line.bottom - above.bottom) / (line.bottom - line.top)
        for above, line in pairwise(lines)
        if line.text[:1].islower() and above.text[-1:].isalpha() and len(above.text) > 15
    )
    return min(pitches[len(pitches) // 3], 2.3) if len(pitches) > 1 else None


def paragraphs(lines: list[Line], left: float, right: float, pitch: float) -> list[Paragraph]:
    """`left` and `right` are the margins that the lines were wrapped at."""
    found: list[Paragraph] = []
    apart = [_is_apart(above, line, pitch) for above, line in pairwise(lines)]
    is_spaced = sum(apart) > 2
    for line, is_apart in zip(lines, [True, *apart], strict=False):
        if not is_apart and _continues(found[-1].lines, line, left, right, is_spaced):
            found[-1].lines.append(line)
        else:
            found.append(Paragraph([line]))
    return found


def _is_apart(above: Line, line: Line, pitch: float) -> bool:
    return line.bottom - above.bottom > (pitch + 0.17) * max(line.bottom - line.top, above.bottom - above.top)


def _continues(before: list[Line], line: Line, left: float, right: float, is_spaced: bool) -> bool:
    """`is_spaced` says that paragraphs here are set apart by space, so a line with none above it likely goes on."""
    above = before[-1]
    height, above_height = line.bottom - line.top, above.bottom - above.top
    text, end = line.text, above.text[-1:]
    stopped = end in ".:;!?"
    long = above.right - left > 0.55 * (right - left)
    if text[:1].islower() and text[1:2] != ")" and long and not stopped:
        return True
    if not 0.8 < height / above_height < 1.25:
        return False
    room = right - above.right
    centred = above.left - left > 3 * height and abs(above.left - left - room) < 2 * height
    is_full = (2 * room if centred else room) < _first_word_width(line) + 0.6 * height
    if _HANGING.search(above.text[-12:]) and (long or is_full):
        return True
    if _ITEM.match(text) and (stopped or _CLAUSE.match(text) or text[0] == before[0].text[0] or not is_full):
        return False
    if not is_full:
        if centred and not stopped and abs(line.left + line.right - above.left - above.right) < height:
            # A title's lines are broken by hand.
            return text[0].islower() or (text.isupper() and above.text.isupper() and long)
        # Words tied by no-break spaces move down together and leave a line short.
        nearly = not stopped and room < 0.25 * (right - left) and line.left < above.left + 0.5 * height
        return ((end == "," and long) or (nearly and len(before) > 1)) and not _LABEL.match(text)
    if text[0].islower():
        return True
    if _LABEL.match(text) and (stopped or (len(before) < 3 and _LABEL.match(before[0].text))):
        return False
    if stopped:
        is_wrapped = is_spaced or room < 0.3 * height or not text[0].isupper() or _REFERENCE.search(above.text[-16:])
        is_heading = line.right - left < 0.7 * (right - left) and text[-1] not in ".;"
        return bool(is_wrapped or not is_heading) and line.left < above.left + 0.5 * height
    indented = line.left - above.left > height and abs(line.left - left - (right - line.right)) > height
    return not (indented and len(before) > 1) and not (above.text.isupper() and text[1:2].islower())


def _first_word_width(line: Line) -> float:
    """Up to the first place where the line could have been broken: a number's groups are often tied together."""
    piece, count = line.pieces[0], 1
    words = piece.words
    while count < len(words) and (
        words[count - 1] == "№" or (words[count - 1][-1:].isdigit() and _DIGIT_GROUP.match(words[count]))
    ):
        count += 1
    return piece.rights[count - 1] - piece.left
