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


class _Setting(NamedTuple):
    """How a run of lines was set."""

    left: float
    right: float
    # Paragraphs are set apart by space, so a line with none above it likely goes on.
    is_spaced: bool
    # Wrapped lines are stretched to the margin, so a line that is not has ended its paragraph.
    is_justified: bool


def paragraphs(lines: list[Line], left: float, right: float, pitch: float) -> list[Paragraph]:
    """`left` and `right` are the margins that the lines were wrapped at."""
    apart = [
        line.bottom - above.bottom > (pitch + 0.17) * max(line.bottom - line.top, above.bottom - above.top)
        for above, line in pairwise(lines)
    ]
    rooms = [right - line.right for line in lines if right - line.right < 0.08 * (right - left)]
    flush = sum(abs(room) < 1.5 for room in rooms)
    setting = _Setting(left, right, sum(apart) > 2, flush >= max(3, 0.65 * len(rooms)))
    found: list[Paragraph] = []
    for line, is_apart in zip(lines, [True, *apart], strict=False):
        if not is_apart and _continues(found[-1].lines, line, setting):
            found[-1].lines.append(line)
        else:
            found.append(Paragraph([line]))
    return found


def _continues(before: list[Line], line: Line, setting: _Setting) -> bool:
    above, text = before[-1], line.text
    left, right = setting.left, setting.right
    height, room = line.bottom - line.top, right - above.right
    stopped = above.text[-1:] in ".:;!?"
    long = above.right - left > 0.55 * (right - left)
    lower = text[:1].islower() and text[1:2] != ")"
    if lower and long and not stopped and not setting.is_justified:
        return True
    if not 0.8 < height / (above.bottom - above.top) < 1.25:
        return False
    centred = above.left - left > 2 * height and abs(above.left - left - room) < 2 * height
    is_full = (2 * room if centred else room) < _first_word_width(line) + 0.6 * height
    if _HANGING.search(above.text[-12:]) and (long or is_full):
        return True
    if _ITEM.match(text) and (stopped or _CLAUSE.match(text) or text[0] == before[0].text[0] or not is_full):
        return False
    if centred and not stopped and not is_full:
        # A title's lines are broken by hand.
        is_level = abs(line.left + line.right - above.left - above.right) < height
        return is_level and (lower or (text.isupper() and above.text.isupper() and long))
    # One paragraph may be ragged on a justified page.
    is_ragged = len(before) > 1 and right - before[-2].right > 0.3 * height
    if setting.is_justified and room > 0.3 * height and not centred and not is_ragged:
        # A list may have a margin of its own.
        in_list = bool(_ITEM.match(before[0].text)) and not _LABEL.match(text)
        return is_full and not stopped and (lower or text[0].isdigit() or in_list)
    if is_full:
        return lower or _full_line_goes_on(before, line, setting)
    # Words tied by no-break spaces move down together and leave a line short.
    nearly = len(before) > 1 and not stopped and room < 0.25 * (right - left) and line.left < above.left + 0.5 * height
    return (nearly or (above.text.endswith(",") and long)) and not _LABEL.match(text)


def _full_line_goes_on(before: list[Line], line: Line, setting: _Setting) -> bool:
    """A paragraph may end just at the margin."""
    above, text, height = before[-1], line.text, line.bottom - line.top
    left, right = setting.left, setting.right
    stopped = above.text[-1:] in ".:;!?"
    is_short = line.right - left < 0.7 * (right - left)
    if _LABEL.match(text) and (stopped or (is_short and text[-1] == ":" and not setting.is_spaced)):
        return False
    if _LABEL.match(text) and len(before) < 3 and _LABEL.match(before[0].text):
        return False
    if stopped:
        is_flush = right - above.right < 0.3 * height
        is_heading = is_short and text[0].isupper() and text[-1] not in ".;"
        is_wrapped = setting.is_spaced or is_flush or not is_heading or bool(_REFERENCE.search(above.text[-16:]))
        return is_wrapped and line.left < above.left + 0.5 * height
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
